#include "model/observers.h"

typedef struct {
    HomChange changes;
    HomChangeFunc func;
    gpointer object; /* weak */
} Observer;

struct HomObservers {
    GPtrArray *entries;
    HomChange pending;
    gboolean delivering;
};

static void free_observer(gpointer data)
{
    Observer *entry = data;
    g_clear_weak_pointer(&entry->object);
    g_free(entry);
}

HomObservers *hom_observers_new(void)
{
    HomObservers *observers = g_new0(HomObservers, 1);
    observers->entries = g_ptr_array_new_with_free_func(free_observer);
    return observers;
}

void hom_observers_free(HomObservers *observers)
{
    g_ptr_array_unref(observers->entries);
    g_free(observers);
}

void hom_observers_add(HomObservers *observers, HomChange changes, HomChangeFunc func, gpointer observer)
{
    Observer *entry = g_new0(Observer, 1);
    entry->changes = changes;
    entry->func = func;
    g_set_weak_pointer(&entry->object, observer);
    g_ptr_array_add(observers->entries, entry);
}

void hom_observers_notify(HomObservers *observers, HomChange changes)
{
    observers->pending |= changes;
    if (observers->delivering)
        return;

    observers->delivering = TRUE;
    while (observers->pending != 0) {
        HomChange round = observers->pending;
        observers->pending = 0;
        for (guint i = 0; i < observers->entries->len;) {
            const Observer *entry = observers->entries->pdata[i];
            if (entry->object == NULL) {
                g_ptr_array_remove_index(observers->entries, i);
                continue;
            }
            if (entry->changes & round)
                entry->func(entry->object, round);
            i++;
        }
    }
    observers->delivering = FALSE;
}

void hom_observers_silence(HomObservers *observers)
{
    g_ptr_array_set_size(observers->entries, 0);
}
