/* Standard error: notes, errors, and a progress bar if it is a terminal. Text is written as UTF-8, whatever
 * the locale, with control characters from users' files made harmless. */
#pragma once

#include "base/notes.h"

/* A HomProgressFunc. */
void hom_console_progress(const char *stage, double fraction, gpointer unused);

/* Takes the progress bar away. */
void hom_console_clear(void);

void hom_console_notes(const HomNotes *notes);
void hom_console_error(const char *message, const char *option);
