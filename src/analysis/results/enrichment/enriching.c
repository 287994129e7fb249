#include "results/enrichment/enriching.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "network/attribute-builder.h"
#include "results/fingerprint.h"
#include "table/table-writer.h"

#define USUAL_SHUFFLES 1000
#define SHUFFLES_OF_LARGE_TREES 200
#define LARGE_TREE 10000

guint32 hom_enriching_choose_shuffles(const HomAnalysis *analysis, const HomSettings *settings)
{
    guint32 asked = hom_settings_get_integer(settings, HOM_OPTION_CALIBRATE);

    if (asked >= HOM_FEWEST_SHUFFLES)
        return asked;
    return analysis->tree->n_leaves < LARGE_TREE ? USUAL_SHUFFLES : SHUFFLES_OF_LARGE_TREES;
}

static HomLabelling *choose_terms(const HomAnalysis *analysis, const HomSettings *settings, GError **error)
{
    const char *name = hom_settings_get(settings, HOM_OPTION_TERMS_FROM);
    if (name == NULL)
        return hom_labelling_ref(analysis->vectors->labelling);

    g_autoptr(HomAttribute) whole = hom_analysis_node_attribute(analysis, name, error);
    if (whole == NULL)
        return NULL;
    const char *separator = hom_settings_get(analysis->settings, HOM_OPTION_SPLIT);
    g_autoptr(HomAttribute) attribute = separator != NULL && whole->sets == NULL
                                            ? hom_attribute_split(whole, separator)
                                            : hom_attribute_ref(whole);
    HomLabellingOptions options = {
        .min_count = hom_settings_get_integer(analysis->settings, HOM_OPTION_MIN_LABEL_COUNT)};
    return hom_labelling_new(attribute, &options);
}

static HomAnnotations *collect_annotations(const HomAnalysis *analysis, const HomSettings *settings,
                                           HomNotes *notes, GError **error)
{
    g_autoptr(HomLabelling) terms = choose_terms(analysis, settings, error);
    if (terms == NULL)
        return NULL;

    gboolean propagate = hom_settings_get_flag(settings, HOM_OPTION_PROPAGATE);
    if (propagate && !hom_annotations_can_propagate(analysis->network->terms)) {
        hom_error_suggest(error, HOM_ERROR_INPUT, NULL, 0, "--terms", "%s",
                          _("Broader terms cannot be counted, because the terms' ancestors are not known. "
                            "They come from an ontology: an OBO file."));
        return NULL;
    }

    HomAnnotations *annotations =
        hom_annotations_new(analysis->vectors->rows, terms, analysis->network->terms, propagate);
    if (annotations->ids->count == 0)
        hom_notes_add(
            notes, HOM_NOTE_WARNING,
            _("None of the tree's leaves has any “%s” of its own, so nothing can be enriched. Take the terms "
              "from another attribute."),
            terms->name);
    return annotations;
}

/* Of a search that leaves out no branch, which is what projects from release 0.1.0 hold for any tree. */
static guint64 fingerprint_full_search(const HomTree *tree, const HomAnnotations *annotations,
                                       const HomSettings *settings)
{
    guint64 digest = hom_fingerprint_add_indices(0, tree->parents, hom_tree_root(tree));
    digest = hom_fingerprint_add_matrix(digest, annotations->matrix);
    digest = hom_fingerprint_add_number(digest, hom_settings_get_number(settings, HOM_OPTION_ALPHA));
    return hom_fingerprint_add(digest, hom_settings_get_integer(settings, HOM_OPTION_SEED));
}

static guint64 fingerprint_search(const HomTree *tree, const HomAnnotations *annotations,
                                  const HomSettings *settings)
{
    guint64 digest = fingerprint_full_search(tree, annotations, settings);

    for (guint32 node = tree->n_leaves; node < hom_tree_root(tree); node++)
        if (hom_tree_is_accident(tree, node))
            digest = hom_fingerprint_add(digest, node);
    return digest;
}

/* NULL unless `stored` is sound, and of this search. `n_shuffles` may be 0 for any number. */
static HomCalibration *read_calibration(json_t *stored, guint64 digest, guint32 n_shuffles, guint32 n_leaves)
{
    char text[HOM_FINGERPRINT_SIZE];
    json_t *values = json_object_get(stored, "smallest_p");
    gsize count = json_array_size(values);
    double covered = json_number_value(json_object_get(stored, "covered"));

    if (count == 0 || (n_shuffles > 0 && count != n_shuffles) || covered < 0 || covered > n_leaves ||
        g_strcmp0(json_string_value(json_object_get(stored, "fingerprint")),
                  hom_fingerprint_format(text, digest)) != 0)
        return NULL;

    g_autoptr(HomCalibration) calibration = g_new(HomCalibration, 1);
    *calibration = (HomCalibration){count, g_new(double, count), covered};
    for (gsize i = 0; i < count; i++) {
        double p = calibration->smallest_p[i] = json_number_value(json_array_get(values, i));
        if (!json_is_number(json_array_get(values, i)) || p < (i > 0 ? calibration->smallest_p[i - 1] : 0))
            return NULL;
    }
    return g_steal_pointer(&calibration);
}

/* The shuffles of a stored calibration that also tested branches inside groups of identical leaves, or 0. */
static guint32 count_outdated_shuffles(json_t *stored, const HomTree *tree, const HomAnnotations *annotations,
                                       const HomSettings *settings)
{
    g_autoptr(HomCalibration) outdated =
        read_calibration(stored, fingerprint_full_search(tree, annotations, settings), 0, tree->n_leaves);
    return outdated != NULL && hom_tree_has_accidents(tree) ? outdated->n_shuffles : 0;
}

static gpointer run(const HomResultRequest *request, GError **error)
{
    const HomAnalysis *analysis = request->analysis;
    const HomSettings *settings = request->settings;
    const HomTree *tree = analysis->tree;
    double alpha = hom_settings_get_number(settings, HOM_OPTION_ALPHA);
    guint32 n_shuffles = hom_settings_get_integer(settings, HOM_OPTION_CALIBRATE);
    g_autoptr(HomAnnotations) annotations = collect_annotations(analysis, settings, request->notes, error);
    if (annotations == NULL)
        return NULL;

    guint32 n_outdated = count_outdated_shuffles(request->stored, tree, annotations, settings);
    if (n_outdated > 0 && !hom_settings_is_set(settings, HOM_OPTION_CALIBRATE))
        n_shuffles = n_outdated;
    if (n_outdated > 0)
        hom_notes_add(request->notes, HOM_NOTE_INFO, "%s",
                      _("The project's search also tested branches inside groups of identical leaves. It is "
                        "repeated without them, so its results may differ."));

    g_autoptr(HomCalibration) calibration = NULL;
    if (n_shuffles > 0 || !hom_settings_is_set(settings, HOM_OPTION_CALIBRATE))
        calibration = read_calibration(request->stored, fingerprint_search(tree, annotations, settings),
                                       n_shuffles, tree->n_leaves);
    if (calibration == NULL && n_shuffles > 0) {
        calibration =
            hom_calibration_new(tree, annotations, alpha, n_shuffles,
                                hom_settings_get_integer(settings, HOM_OPTION_SEED), request->work, error);
        if (calibration == NULL)
            return NULL;
    }
    return hom_enrichment_new(tree, annotations, alpha, calibration, request->work, error);
}

static json_t *store(gconstpointer value, const HomResultRequest *request)
{
    const HomEnrichment *enrichment = value;
    const HomCalibration *calibration = &enrichment->calibration;
    char digest[HOM_FINGERPRINT_SIZE];
    if (calibration->n_shuffles == 0)
        return NULL;

    json_t *values = json_array();
    for (guint32 i = 0; i < calibration->n_shuffles; i++)
        json_array_append_new(values, json_real(calibration->smallest_p[i]));
    hom_fingerprint_format(digest,
                           fingerprint_search(enrichment->tree, enrichment->annotations, request->settings));
    return json_pack("{s:s, s:f, s:o}", "fingerprint", digest, "covered", calibration->covered, "smallest_p",
                     values);
}

/* The ids of the branch's leaves, in byte order. */
static char *join_members(const HomTree *tree, const HomRows *rows, guint32 node)
{
    g_autofree guint32 *members =
        g_memdup2(&tree->leaves[tree->positions[node]], tree->sizes[node] * sizeof(guint32));
    GString *text = g_string_new(NULL);

    qsort(members, tree->sizes[node], sizeof *members, hom_indices_compare);
    for (guint32 i = 0; i < tree->sizes[node]; i++)
        g_string_append(i > 0 ? g_string_append_c(text, '|') : text, rows->ids[members[i]]);
    return g_string_free(text, FALSE);
}

static gboolean write_table(gconstpointer value, const HomResultRequest *request, guint32 part,
                            const char *path, GError **error)
{
    static const char *const headers[] = {"rank", "size", "term", "name", "k", "K", "p", "q", "members"};
    const HomEnrichment *enrichment = value;
    const HomAnnotations *annotations = enrichment->annotations;
    gboolean is_calibrated = enrichment->calibration.n_shuffles > 0;
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    for (gsize i = 0; i < G_N_ELEMENTS(headers); i++)
        hom_table_writer_text(writer, headers[i]);
    if (is_calibrated)
        hom_table_writer_text(writer, "p_tree");
    hom_table_writer_header(writer, "branch", "log10_p", "letter", NULL);

    for (guint32 rank = 0; rank < enrichment->n_branches; rank++) {
        const HomEnrichedBranch *branch = &enrichment->branches[rank];
        g_autofree char *members =
            join_members(enrichment->tree, request->analysis->vectors->rows, branch->node);
        char letter[HOM_BRANCH_LETTER_SIZE];

        for (const HomFinding *finding = branch->findings; finding < branch->findings + branch->n_findings;
             finding++) {
            hom_table_writer_number(writer, rank + 1);
            hom_table_writer_number(writer, enrichment->tree->sizes[branch->node]);
            hom_table_writer_text(writer, annotations->ids->strings[finding->term]);
            hom_table_writer_text(writer, hom_annotations_term_name(annotations, finding->term));
            hom_table_writer_number(writer, finding->in_branch);
            hom_table_writer_number(writer, finding->in_tree);
            hom_table_writer_number(writer, finding->p);
            hom_table_writer_number(writer, finding->q);
            hom_table_writer_text(writer, members);
            if (is_calibrated)
                hom_table_writer_number(writer, finding->p_tree);
            hom_table_writer_number(writer, branch->node);
            hom_table_writer_number(writer, finding->log10_p);
            hom_table_writer_text(writer, hom_enrichment_letter(letter, rank));
            hom_table_writer_end_row(writer);
        }
    }
    return hom_table_writer_commit(writer, error);
}

static gboolean is_asked_for(const HomSettings *settings)
{
    return hom_settings_get_flag(settings, HOM_OPTION_ENRICHED);
}

static void fill_in(const HomAnalysis *analysis, HomSettings *settings)
{
    hom_settings_set_number(settings, HOM_OPTION_CALIBRATE,
                            hom_enriching_choose_shuffles(analysis, settings));
}

/* Since that takes a search, only for the brackets on the tree. */
static gpointer restore(const HomResultRequest *request, GError **error)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(request->settings);
    HomResultRequest as_stored = *request;

    hom_settings_set(settings, HOM_OPTION_CALIBRATE, NULL, NULL);
    as_stored.settings = settings;
    g_autoptr(HomEnrichment) enrichment = is_asked_for(settings) ? run(&as_stored, NULL) : NULL;
    return enrichment != NULL && enrichment->calibration.n_shuffles > 0 ? g_steal_pointer(&enrichment) : NULL;
}

static gpointer run_for_report(const HomResultRequest *request, GError **error)
{
    g_autoptr(HomSettings) none = hom_settings_new();
    gboolean is_wanted = request->stored != NULL || is_asked_for(request->settings) ||
                         hom_settings_lists(request->settings, HOM_OPTION_KIND, "enrichment") ||
                         !hom_settings_equal(request->settings, none, &hom_enrichment_options);
    return is_wanted ? run(request, error) : NULL;
}

void hom_enriching_apply(const HomEnrichment *enrichment, const HomSettings *settings, HomSettings *options)
{
    hom_settings_take_group(options, settings, &hom_enrichment_options);
    if (enrichment->calibration.n_shuffles > 0)
        hom_settings_set_number(options, HOM_OPTION_CALIBRATE, enrichment->calibration.n_shuffles);
}

static void present(gconstpointer value, const HomResultRequest *request, HomExhibits *exhibits)
{
    hom_enriching_apply(value, request->settings, exhibits->options);
    hom_findings_present(value, exhibits);
}

const HomResultKind hom_enrichment_kind = {
    .title = N_("Searching the branches"),
    .reads = HOM_READS_ANALYSIS,
    .groups = {&hom_enrichment_options, &hom_run_options},
    .run = run,
    .free = (GDestroyNotify) hom_enrichment_unref,
    .is_asked_for = is_asked_for,
    .fill_in = fill_in,
    .key = "enrichment",
    .store = store,
    .restore = restore,
    .write_table = write_table,
    .run_for_report = run_for_report,
    .absence = N_("The report has no enriched branches."),
    .present = present,
};
