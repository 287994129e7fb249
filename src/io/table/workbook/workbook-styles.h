/* What a cell's format says about its value, in both kinds of workbook. */
#pragma once

#include <glib.h>

/* How a cell is shown: plainly, as a date, as text that was typed behind an apostrophe, or (any positive
 * value) padded with zeros to that many digits. */
#define HOM_STYLE_PLAIN 0
#define HOM_STYLE_DATE (-1)
#define HOM_STYLE_QUOTED (-2)

/* Of a built-in format, and of one such as "d-mmm". */
int hom_workbook_style_of_number(guint number);
int hom_workbook_style_of_code(const char *code);

/* Rewrites the number in `text` as its style shows it. */
void hom_workbook_style_apply(int style, gboolean from_1904, GString *text);
