/* Annotation tables that spread their labels over many columns. A row may list the labels of a node, or mark
 * them under their names; or each column lists the nodes that have the label at its top. */
#pragma once

#include "annotation/facts.h"
#include "table/table.h"

/* TRUE if each row lists or marks labels in all columns beside `id_column`. */
gboolean hom_wide_labels_are_in_rows(const HomTable *table, guint id_column);

/* TRUE if every column lists some of `known_ids`, which are folded, or NULL. */
gboolean hom_wide_labels_are_in_columns(const HomTable *table, const HomNames *known_ids);

/* `id_column` is HOM_NONE if all columns list nodes. Gives the one attribute HOM_ATTRIBUTE_ANNOTATION. */
HomFacts *hom_wide_labels_read(HomTable *table, guint id_column, HomNotes *notes, GError **error);
