/* The enriched terms of all kept branches, as a table that sorts and filters.
 *
 * Signals, each void (HomFindingsTable *, guint node, gpointer) with the row's branch:
 *   "chosen"    The user selected a row.
 *   "activated" A double click, or Enter. */
#pragma once

#include <adwaita.h>

#include "stats/enrichment.h"

#define HOM_TYPE_FINDINGS_TABLE (hom_findings_table_get_type())
G_DECLARE_FINAL_TYPE(HomFindingsTable, hom_findings_table, HOM, FINDINGS_TABLE, AdwBin)

/* NULL empties it. */
void hom_findings_table_set(HomFindingsTable *self, const HomEnrichment *enrichment);

/* Lists only the terms whose name or id holds `text`, in any case. */
void hom_findings_table_filter(HomFindingsTable *self, const char *text, gboolean only_trusted);

/* Selects a row of this branch and scrolls to it, or selects none if it has none. It emits nothing. */
void hom_findings_table_select(HomFindingsTable *self, guint32 node);

/* Gives `button` a menu that sorts the table, since the keyboard cannot reach its headings. */
void hom_findings_table_offer_sorting(HomFindingsTable *self, GtkMenuButton *button);
