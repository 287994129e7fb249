#include "pipeline/analysis.h"

#include "pipeline/adding.h"
#include "pipeline/rereading.h"
#include "pipeline/stages.h"

static HomAnalysis *new_analysis(const HomSettings *settings, const HomEdits *edits)
{
    HomAnalysis *analysis = g_atomic_rc_box_new0(HomAnalysis);
    analysis->settings = hom_settings_copy(settings);
    analysis->edits = edits != NULL ? hom_edits_copy(edits) : hom_edits_new();
    for (int stage = 0; stage < HOM_N_STAGES; stage++)
        analysis->notes[stage] = hom_notes_new();
    return analysis;
}

HomAnalysis *hom_analysis_ref(const HomAnalysis *analysis)
{
    return g_atomic_rc_box_acquire((HomAnalysis *) analysis);
}

static void clear_analysis(gpointer data)
{
    HomAnalysis *analysis = data;
    hom_settings_unref(analysis->settings);
    hom_edits_unref(analysis->edits);
    g_clear_pointer(&analysis->loaded, hom_network_unref);
    g_clear_pointer(&analysis->network, hom_network_unref);
    g_clear_pointer(&analysis->adjacency, hom_adjacency_unref);
    g_clear_pointer(&analysis->vectors, hom_vectors_unref);
    g_clear_pointer(&analysis->tree, hom_tree_unref);
    g_clear_pointer(&analysis->listed_ids, g_ptr_array_unref);
    g_free(analysis->weight);
    g_free(analysis->labels);
    for (int stage = 0; stage < HOM_N_STAGES; stage++)
        g_ptr_array_unref(analysis->notes[stage]);
}

void hom_analysis_unref(HomAnalysis *analysis)
{
    g_atomic_rc_box_release_full(analysis, clear_analysis);
}

gboolean hom_analysis_has_read(const HomAnalysis *analysis, const HomSettings *settings)
{
    return hom_settings_agree_up_to(analysis->settings, settings, HOM_STAGE_NETWORK);
}

gboolean hom_analysis_is_current(const HomAnalysis *analysis, const HomSettings *settings,
                                 const HomEdits *edits)
{
    return hom_settings_agree_up_to(analysis->settings, settings, HOM_STAGE_TREE) &&
           (edits != NULL ? hom_edits_equal_attributes(analysis->edits, edits)
                          : analysis->edits->attributes->len == 0);
}

static gboolean get_network(HomAnalysis *analysis, const HomAnalysis *previous, const HomWork *work,
                            GError **error)
{
    gboolean is_read = previous != NULL && hom_analysis_has_read(previous, analysis->settings);

    if (is_read)
        analysis->loaded = hom_network_ref(previous->loaded);
    else if (previous != NULL && hom_adding_is_needed(previous->settings, analysis->settings))
        analysis->loaded =
            hom_adding_join(previous->settings, previous->loaded, analysis->settings, work, error);
    else if (previous != NULL)
        analysis->loaded =
            hom_rereading_load(previous->settings, previous->loaded, analysis->settings, work, error);
    else
        analysis->loaded = hom_reading_load(analysis->settings, work, error);
    if (analysis->loaded == NULL)
        return FALSE;
    analysis->network = is_read && hom_edits_equal_attributes(analysis->edits, previous->edits)
                            ? hom_network_ref(previous->network)
                            : hom_edits_apply_attributes(analysis->edits, analysis->loaded);
    hom_notes_extend(analysis->notes[HOM_STAGE_NETWORK], analysis->loaded->notes);

    if (previous != NULL && previous->listed_ids != NULL &&
        hom_settings_is_set(analysis->settings, HOM_OPTION_ONLY_IDS) &&
        g_strcmp0(hom_settings_get(analysis->settings, HOM_OPTION_ONLY_IDS),
                  hom_settings_get(previous->settings, HOM_OPTION_ONLY_IDS)) == 0)
        analysis->listed_ids = g_ptr_array_ref(previous->listed_ids);
    return TRUE;
}

static gboolean reuse_adjacency(HomAnalysis *analysis, const HomAnalysis *previous)
{
    if (previous->loaded != analysis->loaded ||
        !hom_settings_agree_on(analysis->settings, previous->settings, HOM_STAGE_ADJACENCY) ||
        hom_stage_is_undirected(analysis->settings) != hom_stage_is_undirected(previous->settings))
        return FALSE;
    analysis->adjacency = hom_adjacency_ref(previous->adjacency);
    analysis->weight = g_strdup(previous->weight);
    return TRUE;
}

static gboolean reuse_vectors(HomAnalysis *analysis, const HomAnalysis *previous)
{
    if (previous->network != analysis->network || previous->adjacency != analysis->adjacency ||
        !hom_settings_agree_on(analysis->settings, previous->settings, HOM_STAGE_VECTORS))
        return FALSE;
    analysis->vectors = hom_vectors_ref(previous->vectors);
    analysis->labels = g_strdup(previous->labels);
    return TRUE;
}

/* Vectors that were built anew are often the same, as after typing into an attribute that is not the labels.
 */
static gboolean reuse_tree(HomAnalysis *analysis, const HomAnalysis *previous)
{
    if (!hom_settings_agree_on(analysis->settings, previous->settings, HOM_STAGE_TREE) ||
        !hom_sparse_equal(analysis->vectors->points, previous->vectors->points))
        return FALSE;
    analysis->tree = hom_tree_ref(previous->tree);
    return TRUE;
}

static const struct {
    gboolean (*reuse)(HomAnalysis *analysis, const HomAnalysis *previous);
    gboolean (*run)(HomAnalysis *analysis, const HomWork *work, GError **error);
} later_stages[HOM_N_STAGES] = {
    [HOM_STAGE_ADJACENCY] = {reuse_adjacency, hom_stage_run_adjacency},
    [HOM_STAGE_VECTORS] = {reuse_vectors, hom_stage_run_vectors},
    [HOM_STAGE_TREE] = {reuse_tree, hom_stage_run_tree},
};

HomAnalysis *hom_analysis_run(const HomSettings *settings, const HomEdits *edits, const HomAnalysis *previous,
                              HomStage stage, const HomWork *work, GError **error)
{
    g_autoptr(HomAnalysis) analysis = new_analysis(settings, edits);
    if (!get_network(analysis, previous, work, error))
        return NULL;

    for (HomStage next = HOM_STAGE_ADJACENCY; next < HOM_N_STAGES; next++) {
        if (previous != NULL && previous->stage >= next && later_stages[next].reuse(analysis, previous))
            hom_notes_extend(analysis->notes[next], previous->notes[next]);
        else if (next > stage)
            break;
        else if (!hom_work_check(work, error) || !later_stages[next].run(analysis, work, error))
            return NULL;
        analysis->stage = next;
    }
    return g_steal_pointer(&analysis);
}

/* Runs as far as the vectors, and takes over the tree of `earlier` if it is theirs. */
static HomAnalysis *run_with_earlier_tree(const HomAnalysis *begun, const HomEdits *edits,
                                          const HomAnalysis *earlier, const HomWork *work, GError **error)
{
    HomAnalysis *analysis = hom_analysis_run(begun->settings, edits, begun, HOM_STAGE_VECTORS, work, error);

    if (analysis != NULL && analysis->tree == NULL && earlier != NULL && reuse_tree(analysis, earlier)) {
        hom_notes_extend(analysis->notes[HOM_STAGE_TREE], earlier->notes[HOM_STAGE_TREE]);
        analysis->stage = HOM_STAGE_TREE;
    }
    return analysis;
}

HomAnalysis *hom_analysis_complete(const HomAnalysis *begun, const HomAnalysis *earlier, const HomWork *work,
                                   GError **error)
{
    g_autoptr(HomAnalysis) analysis = run_with_earlier_tree(begun, begun->edits, earlier, work, error);
    return analysis != NULL
               ? hom_analysis_run(begun->settings, begun->edits, analysis, HOM_STAGE_TREE, work, error)
               : NULL;
}

HomAnalysis *hom_analysis_borrow_tree(const HomAnalysis *begun, const HomEdits *edits,
                                      const HomAnalysis *earlier, const HomWork *work)
{
    g_autoptr(HomAnalysis) analysis = run_with_earlier_tree(begun, edits, earlier, work, NULL);
    return analysis != NULL && analysis->tree != NULL ? g_steal_pointer(&analysis) : NULL;
}

HomAnalysis *hom_analysis_new_loaded(const HomSettings *settings, const HomNetwork *network,
                                     GPtrArray *listed_ids)
{
    HomAnalysis *analysis = new_analysis(settings, NULL);
    analysis->loaded = hom_network_ref(network);
    analysis->network = hom_network_ref(network);
    analysis->listed_ids = listed_ids != NULL ? g_ptr_array_ref(listed_ids) : NULL;
    return analysis;
}

HomAnalysis *hom_analysis_new_with_tree(const HomAnalysis *analysis, const HomTree *tree)
{
    HomAnalysis *copy =
        hom_analysis_run(analysis->settings, analysis->edits, analysis, HOM_STAGE_VECTORS, NULL, NULL);
    copy->tree = hom_tree_ref(tree);
    copy->stage = HOM_STAGE_TREE;
    return copy;
}

HomNotes *hom_analysis_collect_notes(const HomAnalysis *analysis)
{
    HomNotes *notes = hom_notes_new();
    for (int stage = 0; stage < HOM_N_STAGES; stage++)
        hom_notes_extend(notes, analysis->notes[stage]);
    return notes;
}
