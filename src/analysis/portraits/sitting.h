/* What the files that build the inspector's portraits share. */
#pragma once

#include "portraits/inspection.h"

/* One portrait in the making. */
typedef struct {
    const HomInspection *inspection;
    const HomNetwork *network;
    const HomVectors *vectors;
    const HomCut *cut;
    GStrv row_names;
    HomPortrait *portrait;
} HomSitting;

void hom_sitting_portray_overview(const HomSitting *sitting);
void hom_sitting_portray_group(const HomSitting *sitting);
void hom_sitting_portray_cell(const HomSitting *sitting);
void hom_sitting_portray_pair(const HomSitting *sitting);
void hom_sitting_portray_outsiders(const HomSitting *sitting);
gboolean hom_sitting_portray_node(const HomSitting *sitting, const HomWork *work, GError **error);

/* Sections that several portraits have. */
void hom_sitting_add_names(const HomSitting *sitting, guint32 branch);
void hom_sitting_add_make_up(const HomSitting *sitting);
void hom_sitting_add_pinned_make_up(const HomSitting *sitting);
void hom_sitting_add_group_evidence(const HomSitting *sitting);
void hom_sitting_add_node_evidence(const HomSitting *sitting, guint32 row);

/* A warning that counts the group's rows that are adrift; NULL if it has none. */
HomFact *hom_sitting_add_rows_adrift(const HomSitting *sitting, const HomGroup *group);

/* The cluster that is exactly this group, or HOM_NONE. */
guint32 hom_sitting_find_cluster(const HomSitting *sitting, const HomGroup *group);

HomColour hom_sitting_cluster_colour(const HomSitting *sitting, guint32 cluster);
const char *hom_sitting_block_title(const HomSitting *sitting, guint32 column);

/* Free these with g_free(). */
char *hom_sitting_name_group(const HomSitting *sitting, const HomGroup *group);
char *hom_sitting_name_column(const HomSitting *sitting, guint32 column);

/* Facts that select what they name. */
HomFact *hom_sitting_add_row(const HomSitting *sitting, HomSection *section, guint32 row);
HomFact *hom_sitting_add_node(const HomSitting *sitting, HomSection *section, guint32 node);
HomFact *hom_sitting_add_cluster(const HomSitting *sitting, HomSection *section, guint32 cluster);
HomFact *hom_sitting_add_column(const HomSitting *sitting, HomSection *section, guint32 column);

/* A section for one block of the vectors, under the user's name for it. */
HomSection *hom_sitting_add_block(const HomSitting *sitting, const HomBlock *block, guint usual);
