/* Tables that speak of a network's nodes: a row of attributes for each, or a row for each of its labels. */
#pragma once

#include "annotation/facts.h"
#include "table/table.h"

/* The column whose cells name the most of `known_ids` (folded, or NULL), unless `choice` names one. */
guint hom_fact_tables_find_id_column(const HomTable *table, const char *choice, const HomNames *known_ids,
                                     GError **error);

/* The id column, and the one that goes with it: the user's second choice, or the first whose heading is among
 * `headings` (lists of words, best first, ended by NULL), or else the first other one. */
gboolean hom_fact_tables_find_pair(const HomTable *table, const char *const choices[2],
                                   const HomNames *known_ids, const char *const *headings, guint columns[2],
                                   GError **error);

/* Every other column becomes an attribute. */
HomFacts *hom_fact_tables_read_nodes(HomTable *table, guint id_column, HomNotes *notes, GError **error);

/* What the user says for the ids or the labels of a wide table. Their column is then HOM_NONE. */
#define HOM_ALL_COLUMNS "all"

enum {
    HOM_COLUMN_ID,
    HOM_COLUMN_LABEL,
    HOM_COLUMN_WEIGHT, /* HOM_NONE if there is none, which the user says with "none" */
};

gboolean hom_fact_tables_find_label_columns(const HomTable *table,
                                            const char *const choices[HOM_TABLE_CHOSEN_COLUMNS],
                                            const HomNames *known_ids,
                                            guint columns[HOM_TABLE_CHOSEN_COLUMNS], GError **error);

/* Gives the one attribute HOM_ATTRIBUTE_ANNOTATION. */
HomFacts *hom_fact_tables_read_labels(HomTable *table, const guint columns[HOM_TABLE_CHOSEN_COLUMNS],
                                      HomNotes *notes, GError **error);
