/* Has FreeXL decode the numbers and the shared texts of an xls workbook.
 *
 * FreeXL is given a copy with only these, never the user's file. It trusts lengths and chains, so that a
 * damaged file overruns its buffers or keeps it busy for ever. It also gives up on a sound one that has a
 * chart in a sheet or an empty text, and turns numbers into dates by the letters of their unit. */
#pragma once

#include <glib.h>

typedef struct HomXlsValues HomXlsValues;

HomXlsValues *hom_xls_values_new(void);
void hom_xls_values_free(HomXlsValues *values);

/* Adds the next shared text, of `size` bytes. FALSE if it is too long, or one too many. */
gboolean hom_xls_values_add_text(HomXlsValues *values, const guint8 *utf16, guint size);

/* Adds a record of up to 256 cells, and returns the place of the first, which the others follow. HOM_NONE if
 * there is no room. */
guint32 hom_xls_values_add(HomXlsValues *values, guint type, const guint8 *data, guint size, guint n_cells);

/* Once all are added. */
gboolean hom_xls_values_decode(HomXlsValues *values, const char *path, GError **error);

/* Sets `text`, or else `number`. FALSE if there is no such value. */
gboolean hom_xls_values_get(const HomXlsValues *values, guint32 place, const char **text, double *number);
