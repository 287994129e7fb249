/* Who wants to hear of which changes. Unlike a signal's, deliveries never nest: a change that an observer
 * makes waits until all have heard of the one before. */
#pragma once

#include "model/document.h"

typedef struct HomObservers HomObservers;

HomObservers *hom_observers_new(void);
void hom_observers_free(HomObservers *observers);

/* Until the GObject `observer` is disposed. */
void hom_observers_add(HomObservers *observers, HomChange changes, HomChangeFunc func, gpointer observer);
void hom_observers_notify(HomObservers *observers, HomChange changes);

/* Nobody hears of anything from now on. */
void hom_observers_silence(HomObservers *observers);
