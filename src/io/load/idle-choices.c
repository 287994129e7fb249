#include "load/idle-choices.h"

#include <glib/gi18n.h>

#include "table/file-notes.h"

static void warn(const HomDataFile *file, const char *option, const char *reason, const char *answer,
                 HomNotes *notes)
{
    if (option != NULL)
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, file->path, answer,
                              _("--%s has no effect on this file. %s"), option, reason);
}

/* Another sheet, header or column of ids makes another table of the same file. */
static gboolean repeats(const HomLoadItem *item, const HomLoadItem *earlier)
{
    const HomTableOptions *a = &item->options, *b = &earlier->options;
    return item->role == earlier->role && g_str_equal(a->path, b->path) &&
           g_strcmp0(a->member, b->member) == 0 && g_strcmp0(a->sheet, b->sheet) == 0 &&
           a->header == b->header && g_strcmp0(a->columns[0], b->columns[0]) == 0;
}

gboolean hom_idle_choices_skip_repeat(const HomLoadItem *item, const HomLoadOptions *options, HomNotes *notes)
{
    for (const HomLoadItem *later = item + 1; later < options->items + options->n_items; later++) {
        if (repeats(later, item)) {
            hom_file_note(notes, HOM_NOTE_WARNING, item->options.path,
                          _("%s is given again in the same way, which has no effect."), "--nodes");
            return TRUE;
        }
    }
    return FALSE;
}

void hom_idle_choices_warn(const HomDataFile *file, const HomLoadItem *item, const HomLoadOptions *options,
                           HomNotes *notes)
{
    const HomTableOptions *chosen = &item->options;
    const HomTable *table = file->table;
    HomRole role = hom_role_is_network(file->role) ? HOM_ROLE_NETWORK : file->role;
    const char *const *names = item->detail_names, *no_table = _("It is not a table.");

    if (chosen->member != NULL && file->member == NULL)
        warn(file, names[HOM_DETAIL_MEMBER], _("It is not an archive."), NULL, notes);
    if (chosen->encoding != NULL && table != NULL && table->sheets != NULL && options->n_items == 1 &&
        options->base == NULL)
        warn(file, "encoding", _("It is a workbook."), NULL, notes);
    if (chosen->sheet != NULL && (table == NULL || table->sheets == NULL))
        warn(file, names[HOM_DETAIL_SHEET], _("It is not a workbook."), NULL, notes);
    if (chosen->separator != 0 && (table == NULL || table->sheets != NULL))
        warn(file, names[HOM_DETAIL_SEPARATOR], table == NULL ? no_table : _("It is a workbook."), NULL,
             notes);
    if (chosen->header != HOM_HEADER_GUESS && table == NULL)
        warn(file, names[HOM_DETAIL_HEADER], no_table, NULL, notes);
    if (role == HOM_ROLE_NETWORK && item->role != HOM_ROLE_NETWORK && table == NULL)
        warn(file, "layout", no_table, NULL, notes);
    if (chosen->decimal != HOM_DECIMAL_GUESS && table == NULL && options->n_items == 1 &&
        options->base == NULL)
        warn(file, "decimal", no_table, NULL, notes);
    if (role == HOM_ROLE_ANNOTATIONS && file->format != HOM_DATA_GAF &&
        options->gaf.skipped_evidence != NULL && !g_str_equal(options->gaf.skipped_evidence, HOM_GAF_NO_DATA))
        warn(file, "skip-evidence", _("Only a GAF file has evidence codes."), NULL, notes);

    gboolean has_columns = table != NULL && file->role != HOM_ROLE_MATRIX && file->role != HOM_ROLE_LISTS;
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS && !has_columns; i++)
        if (chosen->columns[i] != NULL)
            warn(file, names[HOM_DETAIL_FIRST_COLUMN + i],
                 table == NULL ? no_table : _("It is not read as a row for each edge."),
                 table == NULL ? NULL : "--layout", notes);
}
