/* The parts of an xlsx workbook that its sheets refer to, and the sheets themselves. */
#pragma once

#include "stream/xml.h"
#include "table/workbook/workbook-rows.h"

typedef struct {
    HomArchive *archive;
    const HomWork *work;
    GPtrArray *sheet_names, *sheet_members; /* hidden sheets come last */
    GPtrArray *strings;                     /* those that cells share, within `storage` */
    guint n_visible;
    GStringChunk *storage;
    GArray *styles; /* of int */
    gboolean counts_days_from_1904;
} HomWorkbookParts;

/* Clear `parts` afterwards, even on failure. */
gboolean hom_workbook_parts_read(HomWorkbookParts *parts, const char *path, const HomWork *work,
                                 GError **error);
void hom_workbook_parts_clear(HomWorkbookParts *parts);

/* The merged cells of a sheet, as HomMerge. */
GArray *hom_workbook_parts_find_merges(const HomWorkbookParts *parts, guint sheet, GError **error);

gboolean hom_workbook_parts_read_sheet(const HomWorkbookParts *parts, guint sheet, HomWorkbookRows *rows,
                                       GError **error);

gboolean hom_workbook_parts_parse(const HomWorkbookParts *parts, const char *member, HomXmlFunc start,
                                  HomXmlFunc end, gpointer data, GError **error);

/* Adds the text that `xml` has kept to `text`, with escapes such as _x000D_ undone. Fails if that gets too
 * long. */
gboolean hom_workbook_parts_append_text(const HomWorkbookParts *parts, HomXml *xml, GString *text,
                                        GError **error);

/* The value of an attribute that is a whole number, or `fallback`. */
guint64 hom_workbook_parts_get_number(HomXml *xml, const char *attribute, guint64 fallback);
