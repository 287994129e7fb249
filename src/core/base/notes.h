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

    /* The option that answers it, as the command line spells it ("--header none"); or several; or NULL. It is
     * no part of the text, because the window has controls in its place. */
    char *option;
} HomNote;

/* An array of HomNote pointers, which it owns. */
typedef GPtrArray HomNotes;

HomNotes *hom_notes_new(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNotes, g_ptr_array_unref)

/* `notes` may be NULL, where nobody listens. */
void hom_notes_suggest(HomNotes *notes, HomNoteLevel level, const char *option, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
#define hom_notes_add(notes, level, ...) hom_notes_suggest(notes, level, NULL, __VA_ARGS__)

/* Appends copies of `others`, which may be NULL. */
void hom_notes_extend(HomNotes *notes, const HomNotes *others);

/* The text of a note or an error with its option, if any, in brackets. Free it with g_free(). */
char *hom_message_with_option(const char *text, const char *option);
