#include "base/notes.h"

static void free_note(gpointer data)
{
    HomNote *note = data;
    g_free(note->text);
    g_free(note->option);
    g_free(note);
}

HomNotes *hom_notes_new(void)
{
    return g_ptr_array_new_with_free_func(free_note);
}

void hom_notes_suggest(HomNotes *notes, HomNoteLevel level, const char *option, const char *format, ...)
{
    if (notes == NULL)
        return;

    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    HomNote *note = g_new(HomNote, 1);
    *note = (HomNote){level, g_utf8_make_valid(text, -1), g_strdup(option)};
    g_ptr_array_add(notes, note);
}

void hom_notes_extend(HomNotes *notes, const HomNotes *others)
{
    for (guint i = 0; others != NULL && i < others->len; i++) {
        const HomNote *note = others->pdata[i];
        hom_notes_suggest(notes, note->level, note->option, "%s", note->text);
    }
}

char *hom_message_with_option(const char *text, const char *option)
{
    int length = (int) strlen(text) - g_str_has_suffix(text, ".");
    return option != NULL ? g_strdup_printf("%.*s (%s)%s", length, text, option, text + length)
                          : g_strdup(text);
}
