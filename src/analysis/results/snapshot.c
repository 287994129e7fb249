#include "results/snapshot.h"

#include "results/stored.h"

const HomResultKind *const hom_result_kinds[HOM_N_RESULTS] = {
    [HOM_RESULT_STABILITY] = &hom_stability_kind,   [HOM_RESULT_COMPARISON] = &hom_comparison_kind,
    [HOM_RESULT_LAYERS] = &hom_layers_kind,         [HOM_RESULT_TESTS] = &hom_tests_kind,
    [HOM_RESULT_ENRICHMENT] = &hom_enrichment_kind, [HOM_RESULT_PREDICTIONS] = &hom_predictions_kind,
    [HOM_RESULT_CUT_CURVE] = &hom_cut_curve_kind,   [HOM_RESULT_CUT_ADVICE] = &hom_cut_advice_kind,
    [HOM_RESULT_GROUPINGS] = &hom_groupings_kind,
};

HomSnapshot *hom_snapshot_new(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                              const HomCut *cut, json_t *view, json_t *stored)
{
    HomSnapshot snapshot = {
        .analysis = analysis != NULL ? hom_analysis_ref(analysis) : NULL,
        .settings = hom_settings_ref(settings),
        .edits = edits != NULL ? hom_edits_ref(edits) : hom_edits_new(),
        .cut = cut != NULL ? hom_cut_ref(cut) : NULL,
        .view = json_is_object(view) ? json_incref(view) : json_object(),
        .stored = json_is_object(stored) ? json_incref(stored) : json_object(),
    };
    return g_memdup2(&snapshot, sizeof snapshot);
}

HomSnapshot *hom_snapshot_copy(const HomSnapshot *snapshot, const HomSettings *settings)
{
    HomSnapshot *copy = hom_snapshot_new(snapshot->analysis, settings != NULL ? settings : snapshot->settings,
                                         snapshot->edits, snapshot->cut, snapshot->view, snapshot->stored);
    for (HomResultId id = 0; id < HOM_N_RESULTS; id++)
        copy->results[id] = snapshot->results[id] != NULL ? hom_result_ref(snapshot->results[id]) : NULL;
    return copy;
}

void hom_snapshot_free(HomSnapshot *snapshot)
{
    for (HomResultId id = 0; id < HOM_N_RESULTS; id++)
        hom_snapshot_put(snapshot, id, NULL);
    g_clear_pointer(&snapshot->analysis, hom_analysis_unref);
    hom_settings_unref(snapshot->settings);
    hom_edits_unref(snapshot->edits);
    g_clear_pointer(&snapshot->cut, hom_cut_unref);
    json_decref(snapshot->view);
    json_decref(snapshot->stored);
    g_free(snapshot);
}

static json_t *find_stored(const HomSnapshot *snapshot, const HomResultKind *kind)
{
    return kind->key != NULL ? json_object_get(snapshot->stored, kind->key) : NULL;
}

HomResult *hom_result_new(HomResultId id, gpointer value, const HomSnapshot *source)
{
    HomResult result = {
        .kind = hom_result_kinds[id],
        .value = value,
        .analysis = source->analysis != NULL ? hom_analysis_ref(source->analysis) : NULL,
        .settings = hom_settings_ref(source->settings),
        .cut = source->cut != NULL ? hom_cut_ref(source->cut) : NULL,
        .stored = json_incref(find_stored(source, hom_result_kinds[id])),
    };
    return g_atomic_rc_box_dup(sizeof result, &result);
}

HomResult *hom_result_ref(HomResult *result)
{
    return g_atomic_rc_box_acquire(result);
}

static void clear_result(gpointer data)
{
    HomResult *result = data;
    g_clear_pointer(&result->value, result->kind->free);
    g_clear_pointer(&result->analysis, hom_analysis_unref);
    hom_settings_unref(result->settings);
    g_clear_pointer(&result->cut, hom_cut_unref);
    json_decref(result->stored);
}

void hom_result_unref(HomResult *result)
{
    g_atomic_rc_box_release_full(result, clear_result);
}

/* An analysis takes over every part whose inputs are unchanged, so addresses tell. */
static gboolean have_same_data(const HomAnalysis *a, const HomAnalysis *b, HomReads reads)
{
    if (a == NULL || b == NULL)
        return a == b;
    return (!(reads & HOM_READS_NETWORK) || (a->network == b->network && a->adjacency == b->adjacency)) &&
           (!(reads & HOM_READS_VECTORS) || a->vectors == b->vectors) &&
           (!(reads & HOM_READS_TREE) || a->tree == b->tree);
}

static gboolean divide_alike(const HomCut *a, const HomCut *b)
{
    for (guint32 cluster = 0; a != b && cluster < a->count; cluster++)
        if (a->count != b->count || a->clusters[cluster].root != b->clusters[cluster].root)
            return FALSE;
    return TRUE;
}

HomFit hom_result_fit(const HomResult *result, const HomSnapshot *snapshot)
{
    if (result == NULL || !have_same_data(result->analysis, snapshot->analysis, result->kind->reads))
        return HOM_FITS_NOT;

    const HomResultKind *kind = result->kind;
    for (gsize i = 0; i < G_N_ELEMENTS(kind->groups) && kind->groups[i] != NULL; i++)
        if (!hom_settings_equal(result->settings, snapshot->settings, kind->groups[i]))
            return HOM_FITS_DATA;
    return result->stored == find_stored(snapshot, kind) &&
                   (!(kind->reads & HOM_READS_CUT) || divide_alike(result->cut, snapshot->cut))
               ? HOM_FITS_FULLY
               : HOM_FITS_OPTIONS;
}

gconstpointer hom_snapshot_get(const HomSnapshot *snapshot, HomResultId id)
{
    const HomResult *result = snapshot->results[id];
    return result != NULL && hom_result_fit(result, snapshot) == HOM_FITS_FULLY ? result->value : NULL;
}

gconstpointer hom_snapshot_get_latest(const HomSnapshot *snapshot, HomResultId id)
{
    const HomResult *result = snapshot->results[id];
    return result != NULL && (result->kind->outlives_tree || hom_result_fit(result, snapshot) != HOM_FITS_NOT)
               ? result->value
               : NULL;
}

void hom_snapshot_put(HomSnapshot *snapshot, HomResultId id, gpointer value)
{
    g_clear_pointer(&snapshot->results[id], hom_result_unref);
    if (value != NULL)
        snapshot->results[id] = hom_result_new(id, value, snapshot);
}

HomResultRequest hom_snapshot_request(const HomSnapshot *snapshot, HomResultId id, HomNotes *notes,
                                      const HomWork *work)
{
    return (HomResultRequest){snapshot->analysis,
                              snapshot->settings,
                              snapshot->cut,
                              find_stored(snapshot, hom_result_kinds[id]),
                              snapshot,
                              notes,
                              work};
}

gconstpointer hom_snapshot_obtain(HomSnapshot *snapshot, HomResultId id, HomNotes *notes, const HomWork *work,
                                  GError **error)
{
    HomResultRequest request = hom_snapshot_request(snapshot, id, notes, work);

    if (hom_snapshot_get(snapshot, id) == NULL)
        hom_snapshot_put(snapshot, id, hom_result_kinds[id]->run(&request, error));
    return hom_snapshot_get(snapshot, id);
}

gboolean hom_snapshot_recall(HomSnapshot *snapshot, HomResultId id, HomNotes *notes, const HomWork *work,
                             GError **error)
{
    const HomResultKind *kind = hom_result_kinds[id];
    HomResultRequest request = hom_snapshot_request(snapshot, id, notes, work);

    if (kind->is_asked_for != NULL && kind->is_asked_for(snapshot->settings))
        return hom_snapshot_obtain(snapshot, id, notes, work, error) != NULL;
    if (request.stored != NULL && kind->restore != NULL && hom_snapshot_get(snapshot, id) == NULL)
        hom_snapshot_put(snapshot, id, kind->restore(&request, NULL));
    return hom_work_check(work, error);
}

void hom_snapshot_store(HomSnapshot *snapshot, HomResultId id)
{
    HomResult *result = snapshot->results[id];
    HomResultRequest request = hom_snapshot_request(snapshot, id, NULL, NULL);
    json_auto_t *value =
        result != NULL && result->kind->key != NULL ? result->kind->store(result->value, &request) : NULL;

    if (value == NULL || json_equal(value, request.stored))
        return;
    hom_stored_replace(&snapshot->stored, result->kind->key, json_incref(value));
    json_decref(result->stored);
    result->stored = json_incref(value);
}

gboolean hom_snapshot_write_table(HomSnapshot *snapshot, HomResultId id, guint32 part, const char *path,
                                  const HomWork *work, GError **error)
{
    HomResultRequest request = hom_snapshot_request(snapshot, id, NULL, work);
    gconstpointer value = hom_snapshot_get_latest(snapshot, id);

    if (value == NULL)
        value = hom_snapshot_obtain(snapshot, id, NULL, work, error);
    return value != NULL && hom_result_kinds[id]->write_table(value, &request, part, path, error);
}
