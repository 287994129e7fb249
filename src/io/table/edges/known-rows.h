/* What the fields of a known layout do to the rows of an edge table. For edge-table.c. */
#pragma once

#include "network/network-builder.h"
#include "table/edges/known-layouts.h"

typedef struct HomKnownRows HomKnownRows;

typedef enum {
    HOM_KNOWN_ROW_EDGE,
    HOM_KNOWN_ROW_MUTUAL, /* an edge without a direction */
    HOM_KNOWN_ROW_OTHER,  /* no edge, and dealt with */
    HOM_KNOWN_ROW_FAILED,
} HomKnownRow;

/* NULL if the layout has nothing to do to rows. The arguments must outlive the result. */
HomKnownRows *hom_known_rows_new(HomTable *table, const HomKnownLayout *layout, HomNetworkBuilder *builder);
void hom_known_rows_free(HomKnownRows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomKnownRows, hom_known_rows_free)

/* Judges a row, and narrows the cells of its ends to their ids. */
HomKnownRow hom_known_rows_take(HomKnownRows *rows, const HomRow *row, HomCell ids[2], GError **error);

/* Narrows a cell to its value. FALSE if it has none. */
gboolean hom_known_rows_narrow(const HomKnownRows *rows, guint column, HomCell *cell);

/* Adds its notes to the finished network. */
void hom_known_rows_finish(const HomKnownRows *rows, HomNetwork *network);
