/* A node table with a left and a right id in each row, as for the neurons of a brain. Both nodes get the
 * row's values, and each its side and its pair. */
#pragma once

#include "table/table.h"

typedef struct HomPairedIds HomPairedIds;

/* NULL unless the heading of `id_column` names a side, and another differs from it only in that. */
HomPairedIds *hom_paired_ids_find(const HomTable *table, guint id_column);
void hom_paired_ids_free(HomPairedIds *pairs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPairedIds, hom_paired_ids_free)

gboolean hom_paired_ids_has_column(const HomPairedIds *pairs, guint column);

/* How many ids the row has. */
guint hom_paired_ids_take(HomPairedIds *pairs, const HomRow *row, HomCell ids[2]);

/* Adds the two attributes, with an item for each id that was taken. */
void hom_paired_ids_finish(HomPairedIds *pairs, GPtrArray *attributes, HomNotes *notes);
