#include "base/notes.h"

static void free_note(gpointer data)
{
    HomNote *note = data;
    g_free(note->text);
    g_free(note);
}

HomNotes *hom_notes_new(void)
{
    return g_ptr_array_new_with_free_func(free_note);
}

void hom_notes_add(HomNotes *notes, HomNoteLevel level, const char *format, ...)
{
    if (notes == NULL)
        return;

    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    HomNote *note = g_new(HomNote, 1);
    *note = (HomNote){level, g_utf8_make_valid(text, -1)};
    g_ptr_array_add(notes, note);
}

void hom_notes_extend(HomNotes *notes, const HomNotes *others)
{
    for (guint i = 0; others != NULL && i < others->len; i++) {
        const HomNote *note = others->pdata[i];
        hom_notes_add(notes, note->level, "%s", note->text);
    }
}
