/* The parts of an xlsx workbook that its sheets refer to. For workbook.c. */
#pragma once

#include "stream/xml.h"

/* How a cell is shown: plainly, as a date, as text that was typed behind an apostrophe, or (any positive
 * value) padded with zeros to that many digits. */
#define HOM_STYLE_PLAIN 0
#define HOM_STYLE_DATE (-1)
#define HOM_STYLE_QUOTED (-2)

typedef struct {
    HomArchive *archive;
    const HomWork *work;
    GPtrArray *sheet_names, *sheet_members; /* hidden sheets come last */
    GPtrArray *strings;                     /* those that cells share, within `storage` */
    GStringChunk *storage;
    GArray *styles; /* of int */
    gboolean counts_days_from_1904;
} HomWorkbookParts;

/* Clear `parts` afterwards, even on failure. */
gboolean hom_workbook_parts_read(HomWorkbookParts *parts, const char *path, const HomWork *work,
                                 GError **error);
void hom_workbook_parts_clear(HomWorkbookParts *parts);

gboolean hom_workbook_parts_parse(const HomWorkbookParts *parts, const char *member, HomXmlFunc start,
                                  HomXmlFunc end, gpointer data, GError **error);

/* Adds the text that `xml` has kept to `text`, with escapes such as _x000D_ undone. Fails if that gets too
 * long. */
gboolean hom_workbook_parts_append_text(const HomWorkbookParts *parts, HomXml *xml, GString *text,
                                        GError **error);

/* The value of an attribute that is a whole number, or `fallback`. */
guint64 hom_workbook_parts_get_number(HomXml *xml, const char *attribute, guint64 fallback);
