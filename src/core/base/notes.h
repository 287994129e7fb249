/* What a stage wants the user to know although it succeeded: what it guessed, skipped or repaired. The
 * command line prints notes on standard error and the window lists them. */
#pragma once

#include <glib.h>

typedef enum {
    HOM_NOTE_INFO,
    HOM_NOTE_WARNING, /* the result may not be what the user meant */
} HomNoteLevel;

typedef struct {
    HomNoteLevel level;
    char *text; /* whole sentences in plain UTF-8, never markup */
} HomNote;

/* An array of HomNote pointers, which it owns. */
typedef GPtrArray HomNotes;

HomNotes *hom_notes_new(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNotes, g_ptr_array_unref)

/* `notes` may be NULL, where nobody listens. */
void hom_notes_add(HomNotes *notes, HomNoteLevel level, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Appends copies of `others`, which may be NULL. */
void hom_notes_extend(HomNotes *notes, const HomNotes *others);
