#include "config.h"

#include "report/methods.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "canvas/marks.h"
#include "figures/network/network-figure.h"
#include "figures/tree/tree-parts.h"
#include "pipeline/marking.h"
#include "pipeline/wording.h"
#include "results/cut-advice/auto-cut.h"
#include "results/enrichment/findings.h"
#include "results/test/sentences.h"

#define MOST_LISTED 12

static void describe_network(GString *text, const HomSnapshot *project)
{
    const HomAnalysis *analysis = project->analysis;
    const HomSettings *settings = project->settings;

    hom_text_add_sentence(text,
                          analysis->adjacency->directed
                              ? _("The network of %'u nodes and %'zu edges was analysed as directed.")
                              : _("The network of %'u nodes and %'zu edges was analysed as undirected."),
                          analysis->network->ids->count, analysis->network->edges->count);
    if (analysis->network->bipartite)
        hom_text_add_sentence(text, _("It was bipartite: every edge joined nodes of two different kinds."));
    hom_mention(
        text, settings, HOM_OPTION_MERGE_SPELLINGS,
        _("Names that differed only in case, spaces or a final full stop were taken to be the same."));
    hom_mention(text, settings, HOM_OPTION_EDGES_WHERE, _("Only edges with %s were used."));
    if (analysis->adjacency->n_skipped > 0)
        hom_text_add_sentence(
            text,
            ngettext(
                "%'zu edge was left out because its weight was empty, negative or not a usable number.",
                "%'zu edges were left out because their weights were empty, negative or not usable numbers.",
                analysis->adjacency->n_skipped),
            analysis->adjacency->n_skipped);
    if (analysis->adjacency->directed)
        hom_mention(text, settings, HOM_OPTION_REVERSE, _("The direction of every edge was reversed."));
    if (analysis->weight != NULL)
        hom_text_add_sentence(text, _("Edges were weighted by “%s”, summed over repeats of a pair."),
                              analysis->weight);
    else
        hom_text_add_sentence(text, _("Edges were unweighted, each linked pair counting once."));
    hom_mention(text, settings, HOM_OPTION_MIN_WEIGHT,
                analysis->weight != NULL ? _("Pairs with a total weight below %s were dropped.")
                                         : _("Pairs linked fewer than %s times were dropped."));
}

static void describe_labels(GString *text, const HomSnapshot *project)
{
    const HomSettings *settings = project->settings;
    const HomLabelling *labelling = project->analysis->vectors->labelling;
    guint32 n_labels = labelling->labels->count - (labelling->none_label != HOM_NONE);
    guint32 n_unlabelled = labelling->none_label != HOM_NONE ? labelling->counts[labelling->none_label] : 0;
    const char *file = hom_settings_get(settings, HOM_OPTION_ANNOTATIONS);
    g_autofree char *file_name = file != NULL ? g_filename_display_basename(file) : NULL;

    if (file != NULL && g_strcmp0(project->analysis->labels, HOM_ATTRIBUTE_ANNOTATION) == 0)
        hom_text_add_sentence(text,
                              ngettext("Nodes were labelled by the annotations in “%s” (%'u label).",
                                       "Nodes were labelled by the annotations in “%s” (%'u labels).",
                                       n_labels),
                              file_name, n_labels);
    else if (project->analysis->labels != NULL)
        hom_text_add_sentence(text,
                              ngettext("Nodes were labelled by “%s” (%u label).",
                                       "Nodes were labelled by “%s” (%u labels).", n_labels),
                              project->analysis->labels, n_labels);
    hom_mention(text, settings, HOM_OPTION_LABELS_VIA,
                _("Each node was labelled by its neighbours with %s."));
    if (project->analysis->labels != NULL || hom_settings_is_set(settings, HOM_OPTION_TERMS_FROM))
        hom_mention(text, settings, HOM_OPTION_SPLIT, _("Several labels of one node were separated at %s."));
    if (file != NULL && !project->analysis->network->plain_annotations) {
        hom_mention(text, settings, HOM_OPTION_ASPECT, _("Only annotations of the aspect %s were used."));
        hom_mention(text, settings, HOM_OPTION_SKIP_EVIDENCE,
                    _("Annotations with the evidence codes %s were skipped."));
    }
    if (hom_settings_get_integer(settings, HOM_OPTION_MIN_LABEL_COUNT) > 1)
        hom_mention(text, settings, HOM_OPTION_MIN_LABEL_COUNT,
                    _("Labels on fewer than %s nodes were dropped."));
    if (n_unlabelled > 0)
        hom_text_add_sentence(text,
                              ngettext("%'u node had no label, and counted as “%s”.",
                                       "%'u nodes had no label, and counted together as “%s”.", n_unlabelled),
                              n_unlabelled, labelling->labels->strings[labelling->none_label]);
    for (guint i = 0; i < project->edits->attributes->len; i++)
        hom_text_add_sentence(text, _("Values of “%s” were entered by hand."),
                              ((HomTypedAttribute *) project->edits->attributes->pdata[i])->name);
}

static void describe_relations(GString *text, const HomSettings *settings, const HomVectors *vectors)
{
    hom_mention(
        text, settings, HOM_OPTION_RELATIVE,
        _("Each label was counted separately for neighbours that share the node's %s and for those that "
          "do not."));
    if (vectors->n_adrift > 0)
        hom_text_add_sentence(
            text,
            ngettext(
                "%'u clustered node had no “%s”; its neighbours were counted in separate columns, so its "
                "vector is not comparable with the others.",
                "%'u clustered nodes had no “%s”; their neighbours were counted in separate columns, so "
                "their vectors are not comparable with the others.",
                vectors->n_adrift),
            vectors->n_adrift, vectors->options.relative->name);
}

static void describe_vectors(GString *text, const HomSnapshot *project)
{
    const HomSettings *settings = project->settings;
    const HomVectors *vectors = project->analysis->vectors;
    HomHalf half = vectors->blocks[0].half;
    gboolean has_both = FALSE;

    for (guint i = 0; i < vectors->n_shown; i++)
        has_both |= half == HOM_HALF_OUT && vectors->shown[i]->half == HOM_HALF_IN;
    if (has_both)
        hom_text_add_sentence(
            text, _("Each node was described by a vector of the frequencies of these labels among its "
                    "out-neighbours and among its in-neighbours, each half normalised to sum to 1."));
    else
        hom_text_add_sentence(text,
                              _("Each node was described by a vector of the frequencies of these labels "
                                "among its %s, normalised to sum to 1."),
                              half == HOM_HALF_OUT  ? _("out-neighbours")
                              : half == HOM_HALF_IN ? _("in-neighbours")
                                                    : _("neighbours"));
    hom_mention(
        text, settings, HOM_OPTION_BALANCE,
        _("Before normalising, each label's count was divided by the number of nodes with that label."));
    if (vectors->options.relative != NULL)
        describe_relations(text, settings, vectors);
    hom_mention(text, settings, HOM_OPTION_MERGE_BY,
                _("Nodes with the same %s were merged, by adding their counts before normalising."));
    hom_mention(text, settings, HOM_OPTION_ONLY,
                _("Only nodes with %s were clustered; the others still counted as neighbours."));
    if (hom_settings_is_set(settings, HOM_OPTION_ONLY_IDS) ||
        hom_settings_is_set(settings, HOM_OPTION_ONLY_ID))
        hom_text_add_sentence(text, _("Only the nodes on a given list were clustered."));
    hom_mention(text, settings, HOM_OPTION_ONLY_SOURCES,
                _("Only nodes with an outgoing edge were clustered."));
    hom_mention(text, settings, HOM_OPTION_MIN_DEGREE,
                ngettext("Only nodes with at least %s distinct neighbour were clustered.",
                         "Only nodes with at least %s distinct neighbours were clustered.",
                         hom_settings_get_integer(settings, HOM_OPTION_MIN_DEGREE)));
}

static const char *name_linkage(const HomSettings *settings)
{
    static const char *const names[] = {N_("Ward's method"), N_("average linkage"), N_("complete linkage")};
    return _(names[hom_settings_get_choice(settings, HOM_OPTION_LINKAGE)]);
}

static const char *name_metric(const HomVectors *vectors)
{
    static const char *const names[] = {
        [HOM_METRIC_EUCLIDEAN] = N_("Euclidean distances"),
        [HOM_METRIC_HELLINGER] =
            N_("Euclidean distances between the square roots of the vectors (Hellinger)"),
        [HOM_METRIC_COSINE] = N_("Euclidean distances between the vectors scaled to unit length (cosine)"),
    };
    return _(names[vectors->options.metric]);
}

static void describe_cut(GString *text, const HomSnapshot *project)
{
    const HomCut *cut = project->cut;
    double top = hom_tree_height(cut->tree, hom_tree_root(cut->tree));
    char height[HOM_NUMBER_SIZE], fraction[HOM_NUMBER_SIZE];

    g_ascii_formatd(height, sizeof height, "%.4g", cut->height);
    g_ascii_formatd(fraction, sizeof fraction, "%.3g", top > 0 ? cut->height / top : 0);
    hom_text_add_sentence(
        text,
        !cut->departs_from_line
            ? ngettext("The tree was cut at height %s (%s of its full height), which gave %u cluster.",
                       "The tree was cut at height %s (%s of its full height), which gave %u clusters.",
                       cut->count)
            : ngettext("The tree was cut at height %s (%s of its full height) and branches were split or "
                       "merged by hand, which gave %u cluster.",
                       "The tree was cut at height %s (%s of its full height) and branches were split or "
                       "merged by hand, which gave %u clusters.",
                       cut->count),
        height, fraction, cut->count);
}

char *hom_methods_describe_tree(const HomSnapshot *project)
{
    const HomVectors *vectors = project->analysis->vectors;
    GString *text = g_string_new(NULL);

    hom_text_add_sentence(
        text,
        _("Homologous nodes were identified by the method of Moon and Ahnert (2025), with Homologue %s."),
        HOM_VERSION);
    describe_network(text, project);
    describe_labels(text, project);
    describe_vectors(text, project);
    hom_text_add_sentence(text,
                          _("The %'u vectors were clustered hierarchically by %s on %s; any node without a "
                            "labelled neighbour was left out."),
                          vectors->rows->count, name_linkage(project->settings), name_metric(vectors));
    describe_cut(text, project);
    if (hom_auto_cut_has_chosen(project->analysis, project->settings, project->cut))
        hom_text_add_sentence(
            text,
            _("The cut was chosen automatically, by the silhouette and the stability of the clusters."));
    return g_string_free(text, FALSE);
}

static gboolean is_shown(const HomSettings *settings, const char *part)
{
    return !hom_settings_lists(settings, HOM_OPTION_HIDE, part);
}

static void caption_strips(GString *text, const HomSettings *settings)
{
    g_autoptr(GPtrArray) titles = g_ptr_array_new();

    for (const char *const *name = hom_settings_get_list(settings, HOM_OPTION_STRIP); *name != NULL; name++)
        g_ptr_array_add(titles, (gpointer) (g_str_equal(*name, HOM_STRIP_LABELLED_SHARE)
                                                ? _("labelled share")
                                                : hom_sentences_name_groups(*name)));
    if (titles->len == 0)
        return;

    g_autofree char *list =
        hom_text_list_distinct((const char *const *) titles->pdata, titles->len, MOST_LISTED);
    hom_text_add_sentence(text, _("Strips beside the leaves show %s."), list);
}

static void caption_heatmap(GString *text, const HomSnapshot *project)
{
    const HomSettings *settings = project->settings;
    const HomVectors *vectors = project->analysis->vectors;
    g_autofree char *titles = g_strdup(hom_wording_block_title(settings, vectors->shown[0]));

    for (guint i = 1; i < vectors->n_shown; i++) {
        g_autofree char *before = titles;
        titles =
            g_strdup_printf(_("%s and its %s"), before, hom_wording_block_title(settings, vectors->shown[i]));
    }
    hom_text_add_sentence(text,
                          g_str_equal(hom_settings_get(settings, HOM_OPTION_HEATMAP_ROWS), "clusters")
                              ? _("The heatmap gives each cluster's mean share of each label among its %s.")
                              : _("The heatmap gives, for each leaf, the share of each label among its %s."),
                          titles);
    if (g_str_equal(hom_settings_get(settings, HOM_OPTION_COLOUR_SCALE), "sqrt"))
        hom_text_add_sentence(text, _("Its colours follow a square-root scale."));
}

static void caption_names(GString *text, const HomCut *cut)
{
    gboolean has_bracket = FALSE, has_count = FALSE;

    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        has_bracket |= set->branch != HOM_NONE;
        has_count |= set->branch != HOM_NONE &&
                     hom_leaf_set_count_in(set, cut->tree, set->branch) < cut->tree->sizes[set->branch];
    }
    if (has_bracket)
        hom_text_add_sentence(text, _("Brackets span groups of nodes that were named by hand."));
    if (has_count)
        hom_text_add_sentence(text, _("A count after a name says how many of the bracketed nodes have it."));
}

static void caption_marks(GString *text, const HomSnapshot *project)
{
    /* Translators: %s is "cluster 2", "clusters 2 and 5" or "14 nodes of cluster 3". */
    static const char *const sentences[HOM_N_MARKS] = {
        N_("A star marks %s."),   N_("A triangle marks %s."), N_("A diamond marks %s."),
        N_("A square marks %s."), N_("A circle marks %s."),   N_("An inverted triangle marks %s."),
        N_("A cross marks %s."),
    };
    g_autoptr(GPtrArray) marks = hom_marking_find(project->settings, project->cut, NULL);

    for (guint i = 0; i < marks->len; i++) {
        const HomLeafSet *mark = marks->pdata[i];
        g_autofree char *marked = mark->count > 0 ? hom_marking_describe(mark, project->cut) : NULL;
        if (marked != NULL)
            hom_text_add_sentence(text, _(sentences[i % HOM_N_MARKS]), marked);
    }
}

char *hom_methods_caption_tree(const HomSnapshot *project)
{
    const HomSettings *settings = project->settings;
    const HomVectors *vectors = project->analysis->vectors;
    GString *text = g_string_new(NULL);

    hom_text_add_sentence(
        text, _("Hierarchical clustering of %'u nodes by the labels (%s) of their neighbours, by %s on %s."),
        vectors->rows->count, hom_wording_label_name(project->analysis, settings), name_linkage(settings),
        name_metric(vectors));
    describe_cut(text, project);
    HomScaleKind heights = hom_settings_get_choice(settings, HOM_OPTION_HEIGHT_SCALE);
    if (heights != HOM_SCALE_LINEAR && is_shown(settings, "tree"))
        hom_text_add_sentence(text, heights == HOM_SCALE_SQRT
                                        ? _("Heights are drawn on a square-root scale.")
                                        : _("Heights are drawn on a logarithmic scale."));
    if (is_shown(settings, "cut") && is_shown(settings, "tree"))
        hom_text_add_sentence(text, _("The dashed line is the cut."));
    if (is_shown(settings, "clusters"))
        hom_text_add_sentence(text, _("Clusters are numbered by size, largest first."));
    if (is_shown(settings, "clusters") && is_shown(settings, "brackets")) {
        caption_names(text, project->cut);
        caption_marks(text, project);
    }
    const HomEnrichment *enrichment = hom_snapshot_get(project, HOM_RESULT_ENRICHMENT);
    if (enrichment != NULL && hom_settings_get_flag(settings, HOM_OPTION_ENRICHED) &&
        is_shown(settings, "brackets")) {
        g_autofree char *findings = hom_findings_caption(enrichment);
        hom_text_add_sentence(text, "%s", findings);
    }
    if (hom_snapshot_get(project, HOM_RESULT_STABILITY) != NULL && is_shown(settings, "stability"))
        hom_text_add_sentence(text, _("“Stays in cluster” shows how firmly each node keeps its cluster when "
                                      "the edges are resampled."));
    if (hom_snapshot_get(project, HOM_RESULT_COMPARISON) != NULL && is_shown(settings, "strips"))
        hom_text_add_sentence(text, _("“Pinned” shows the clusters of an earlier cut."));
    if (is_shown(settings, "strips"))
        caption_strips(text, settings);
    if (is_shown(settings, "heatmap"))
        caption_heatmap(text, project);
    return g_string_free(text, FALSE);
}

char *hom_methods_caption_network(const HomSnapshot *project, gboolean by_layer)
{
    GString *text = g_string_new(NULL);

    if (by_layer) {
        hom_text_add_sentence(text, _("The nodes are arranged by layer: the mean number of steps in which a "
                                      "signal that spreads from layer 0 along the edges reaches them."));
    } else {
        g_autofree char *links = hom_network_figure_explain_links(
            &(HomFigureInput){project->analysis, project->settings, project->cut});
        hom_text_add_sentence(text, _("The clusters of the tree are drawn as circles. %s"), links);
    }
    hom_mention(text, project->settings, HOM_OPTION_COLOUR_BY, _("Colours show %s."));
    if (!hom_settings_is_set(project->settings, HOM_OPTION_COLOUR_BY))
        hom_text_add_sentence(text, _("Colours and numbers are those of the clusters."));
    caption_marks(text, project);
    return g_string_free(text, FALSE);
}
