/* How well a file fitted the network: what was found, what was not, and the likely reason. */
#pragma once

#include "annotation/facts.h"
#include "network/network.h"

typedef struct {
    char *path;
    guint32 n_nodes, n_found; /* in a bipartite network, of the one kind that the file speaks of */
    char *summary;            /* "4,721 of 5,124 nodes were found." */
    GPtrArray *details;       /* sentences: how they were found, and why others were not */
    char *better_key; /* a sentence, if an attribute would match more nodes than their ids do; or NULL */
    GPtrArray *missing_nodes;  /* ids of the network that the file lacks */
    GPtrArray *unmatched_rows; /* ids of the file that the network lacks */
    gboolean doubtful;
} HomJoinReport;

/* `links` is nodes × items. `match_on` is what the nodes went by, or NULL for their ids. */
HomJoinReport *hom_join_report_new(const HomNetwork *network, const HomFacts *facts, const HomSparse *links,
                                   const HomAttribute *match_on);
void hom_join_report_free(HomJoinReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomJoinReport, hom_join_report_free)

void hom_join_report_add(HomJoinReport *report, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The whole report as one note, with the first few of each list. */
void hom_join_report_tell(const HomJoinReport *report, HomNotes *notes);
