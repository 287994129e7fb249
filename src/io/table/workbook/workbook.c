#include "table/workbook/workbook.h"

#include <glib/gi18n.h>

#include "table/file-notes.h"
#include "table/workbook/workbook-parts.h"
#include "table/workbook/xls-container.h"
#include "table/workbook/xls.h"

struct HomWorkbook {
    char *path;
    HomXls *xls; /* or else it is xlsx, and `parts` serves */
    HomWorkbookParts parts;

    /* Of the sheet read last. */
    guint sheet;
    GArray *merges;
    HomTally uncomputed, errors;
};

gboolean hom_workbook_is_workbook(const char *path)
{
    g_autoptr(HomArchive) archive = hom_archive_is_archive(path) ? hom_archive_open(path, NULL) : NULL;
    return archive != NULL ? hom_archive_has(archive, "xl/workbook.xml")
                           : hom_xls_container_is_container(path);
}

HomWorkbook *hom_workbook_open(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomWorkbook) workbook = g_new0(HomWorkbook, 1);

    workbook->path = g_strdup(path);
    workbook->sheet = G_MAXUINT;
    if (!hom_xls_container_is_container(path))
        return hom_workbook_parts_read(&workbook->parts, path, work, error) ? g_steal_pointer(&workbook)
                                                                            : NULL;
    workbook->xls = hom_xls_open(path, work, error);
    return workbook->xls != NULL ? g_steal_pointer(&workbook) : NULL;
}

void hom_workbook_free(HomWorkbook *workbook)
{
    if (workbook->parts.sheet_names != NULL)
        hom_workbook_parts_clear(&workbook->parts);
    g_clear_pointer(&workbook->xls, hom_xls_free);
    g_clear_pointer(&workbook->merges, g_array_unref);
    g_free(workbook->path);
    g_free(workbook);
}

GStrv hom_workbook_list_sheets(const HomWorkbook *workbook)
{
    return workbook->xls != NULL ? hom_xls_list_sheets(workbook->xls)
                                 : g_strdupv((GStrv) workbook->parts.sheet_names->pdata);
}

guint hom_workbook_count_visible(const HomWorkbook *workbook)
{
    guint count = workbook->xls != NULL ? hom_xls_count_visible(workbook->xls) : workbook->parts.n_visible;
    return MAX(count, 1);
}

static gboolean find_merges(HomWorkbook *workbook, guint sheet, GError **error)
{
    if (workbook->merges != NULL && workbook->sheet == sheet)
        return TRUE;
    g_clear_pointer(&workbook->merges, g_array_unref);
    workbook->sheet = sheet;
    workbook->merges = workbook->xls != NULL ? hom_xls_find_merges(workbook->xls, sheet)
                                             : hom_workbook_parts_find_merges(&workbook->parts, sheet, error);
    return workbook->merges != NULL;
}

gboolean hom_workbook_read(HomWorkbook *workbook, guint sheet, HomRowFunc func, gpointer data, GError **error)
{
    if (!find_merges(workbook, sheet, error))
        return FALSE;

    g_autoptr(GError) failure = NULL;
    g_auto(HomWorkbookRows) rows = {workbook->path, func, data, workbook->merges};
    hom_workbook_rows_init(&rows);
    gboolean whole = workbook->xls != NULL
                         ? hom_xls_read_sheet(workbook->xls, sheet, &rows, &failure)
                         : hom_workbook_parts_read_sheet(&workbook->parts, sheet, &rows, &failure);

    workbook->uncomputed = rows.uncomputed;
    workbook->errors = rows.errors;
    if (!whole && !rows.stopped)
        g_propagate_error(error, g_steal_pointer(&failure));
    return whole;
}

void hom_workbook_add_notes(const HomWorkbook *workbook, HomNotes *notes)
{
    hom_tally_note(
        &workbook->uncomputed, notes, HOM_NOTE_WARNING, workbook->path,
        _("A formula was saved without its value, and was read as an empty cell. Open the workbook in "
          "your spreadsheet program and save it again."));
    hom_tally_note(&workbook->errors, notes, HOM_NOTE_WARNING, workbook->path,
                   _("A cell shows an error, such as #N/A or #REF!, and was read as an empty cell."));
}
