/* A workbook of Excel 5 to 2003. For workbook.c, whose functions these mirror. */
#pragma once

#include "base/work.h"
#include "table/workbook/workbook-rows.h"

typedef struct HomXls HomXls;

HomXls *hom_xls_open(const char *path, const HomWork *work, GError **error);
void hom_xls_free(HomXls *xls);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomXls, hom_xls_free)

GStrv hom_xls_list_sheets(const HomXls *xls);
guint hom_xls_count_visible(const HomXls *xls);

/* A new reference to the sheet's HomMerge array. */
GArray *hom_xls_find_merges(const HomXls *xls, guint sheet);

gboolean hom_xls_read_sheet(const HomXls *xls, guint sheet, HomWorkbookRows *rows, GError **error);
