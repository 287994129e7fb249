/* One pass from files to tree, as the settings ask: what both programs compute. Reference-counted and
 * immutable. */
#pragma once

#include "network/vectors.h"
#include "pipeline/edits.h"
#include "settings/settings.h"

typedef struct {
    HomStage stage;        /* the last one that was run; the results of later ones are NULL */
    HomSettings *settings; /* as they were asked for */
    HomEdits *edits;

    HomNetwork *loaded;  /* as the files have it */
    HomNetwork *network; /* with typed values */
    HomAdjacency *adjacency;
    HomVectors *vectors; /* which hold the rows and the labelling */
    HomTree *tree;

    GPtrArray *listed_ids; /* the contents of --only-ids, ended by NULL; or NULL */

    /* What was used, whether chosen or guessed. */
    char *weight; /* the edge attribute, or NULL if unweighted */
    char *labels; /* the node attribute, or NULL with --labels-via */

    HomNotes *notes[HOM_N_STAGES];
} HomAnalysis;

/* Runs the stages up to `stage`, and takes from `previous` each result whose inputs are unchanged, even of
 * later stages. `edits` and `previous` may be NULL. To keep the network when a later stage may fail, as a
 * window must, run to HOM_STAGE_NETWORK first, and then complete it. */
HomAnalysis *hom_analysis_run(const HomSettings *settings, const HomEdits *edits, const HomAnalysis *previous,
                              HomStage stage, const HomWork *work, GError **error);

/* Runs the remaining stages. `earlier` has a tree, which serves again if the vectors come out the same; or is
 * NULL. */
HomAnalysis *hom_analysis_complete(const HomAnalysis *begun, const HomAnalysis *earlier, const HomWork *work,
                                   GError **error);

/* The same with `edits`, but NULL where a tree would have to be built, or a stage fails. */
HomAnalysis *hom_analysis_borrow_tree(const HomAnalysis *begun, const HomEdits *edits,
                                      const HomAnalysis *earlier, const HomWork *work);

/* For a project's reader: an analysis of data that was read earlier, to pass as `previous`; and the same
 * analysis, at HOM_STAGE_VECTORS, with the tree that was built then. `listed_ids` may be NULL. */
HomAnalysis *hom_analysis_new_loaded(const HomSettings *settings, const HomNetwork *network,
                                     GPtrArray *listed_ids);
HomAnalysis *hom_analysis_new_with_tree(const HomAnalysis *analysis, const HomTree *tree);

HomAnalysis *hom_analysis_ref(const HomAnalysis *analysis);
void hom_analysis_unref(HomAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAnalysis, hom_analysis_unref)

/* TRUE if `settings` name the files that it has read, to be read in the same way. */
gboolean hom_analysis_has_read(const HomAnalysis *analysis, const HomSettings *settings);

/* TRUE if running `settings` and `edits` would give the same network, vectors and tree. */
gboolean hom_analysis_is_current(const HomAnalysis *analysis, const HomSettings *settings,
                                 const HomEdits *edits);

/* The notes of all stages, in order. Free them with g_ptr_array_unref(). */
HomNotes *hom_analysis_collect_notes(const HomAnalysis *analysis);

/* A node attribute, cut at --split if it is the one that holds the labels. Unref it. */
HomAttribute *hom_analysis_node_attribute(const HomAnalysis *analysis, const char *name, GError **error);
