#include "pipeline/stages.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "cluster/linkage.h"
#include "network/attribute-builder.h"
#include "network/guess.h"
#include "pipeline/organisms.h"
#include "pipeline/reading.h"
#include "pipeline/weight-notes.h"
#include "pipeline/wording.h"

#define LISTED_NAMES 6

gboolean hom_stage_is_undirected(const HomSettings *settings)
{
    return hom_settings_get_choice(settings, HOM_OPTION_DIRECTION) == HOM_DIRECTION_UNDIRECTED;
}

static void note_direction(const HomAnalysis *analysis, gboolean reverse)
{
    const HomNetwork *network = analysis->network;
    if (network->orientation == HOM_ORIENTATION_UNTOLD || !analysis->adjacency->directed)
        return;
    gsize edge = hom_guess_example_edge(network);
    if (edge == G_MAXSIZE)
        return;

    HomNotes *notes = analysis->notes[HOM_STAGE_ADJACENCY];
    const char *first = hom_wording_node_name(network, network->edges->sources[edge]);
    const char *second = hom_wording_node_name(network, network->edges->targets[edge]);
    const char *source = reverse ? second : first, *target = reverse ? first : second;

    if (network->orientation == HOM_ORIENTATION_FROM_ROWS)
        hom_notes_suggest(notes, HOM_NOTE_INFO, "--reverse",
                          reverse ? _("Edges were turned round, and run from columns to rows, as from “%s” "
                                      "to “%s”. In a food web that should be from prey to predator.")
                                  : _("Edges run from rows to columns, as from “%s” to “%s”. In a food web "
                                      "that should be from prey to predator; if it is not, turn them round."),
                          source, target);
    else if (network->orientation == HOM_ORIENTATION_FROM_RECEIVER && reverse)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      _("Edges run from columns to rows, as the matrix's labels say: from “%s” to “%s”."),
                      source, target);
    else if (network->orientation == HOM_ORIENTATION_FROM_RECEIVER)
        hom_notes_suggest(notes, HOM_NOTE_WARNING, "--reverse",
                          _("The matrix's labels say that its columns send, but edges run from rows to "
                            "columns, as from “%s” to “%s”. Turn them round."),
                          source, target);
    else if (reverse == (network->orientation == HOM_ORIENTATION_FROM_PREDATOR))
        hom_notes_add(notes, HOM_NOTE_INFO, _("Edges run from prey to predator: “%s” is eaten by “%s”."),
                      source, target);
    else
        hom_notes_suggest(
            notes, HOM_NOTE_WARNING, "--reverse",
            reverse ? _("Edges now run from predator to prey, as from “%s” to “%s”, so the layers stand on "
                        "their head. They were read from prey to predator already: do not turn them round.")
                    : _("Edges seem to run from predator to prey, as from “%s” to “%s”. If so, turn them "
                        "round, or the layers will stand on their head."),
            source, target);
}

gboolean hom_stage_run_adjacency(HomAnalysis *analysis, const HomWork *work, GError **error)
{
    const HomSettings *settings = analysis->settings;
    const HomNetwork *network = analysis->network;
    const HomAttribute *weight = NULL;

    if (!hom_reading_find_weight(settings, network, &weight, error))
        return FALSE;
    analysis->weight = weight != NULL ? g_strdup(weight->name) : NULL;
    hom_weight_notes_add(network, analysis->weight, settings, analysis->notes[HOM_STAGE_ADJACENCY]);

    HomAdjacencyOptions options = {
        .weight = analysis->weight,
        .where = hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE),
        .min_weight = hom_settings_get_number(settings, HOM_OPTION_MIN_WEIGHT),
        .reverse = hom_settings_get_flag(settings, HOM_OPTION_REVERSE),
        .undirected = hom_stage_is_undirected(settings),
        .skip_bad_weights = hom_settings_get_flag(settings, HOM_OPTION_SKIP_BAD_WEIGHTS),
    };
    hom_work_report(work, _("Linking the nodes"), 0);
    analysis->adjacency = hom_adjacency_new(network, &options, analysis->notes[HOM_STAGE_ADJACENCY], error);
    if (analysis->adjacency == NULL)
        return FALSE;
    note_direction(analysis, options.reverse);
    g_strfreev(hom_organisms_check(network, options.where, analysis->notes[HOM_STAGE_ADJACENCY]));
    return TRUE;
}

static const HomAttribute *find_labels(const HomAnalysis *analysis, GError **error)
{
    const HomNetwork *network = analysis->network;
    const char *name = hom_settings_get(analysis->settings, HOM_OPTION_LABELS);
    if (name != NULL)
        return hom_network_node_attribute(network, name, error);

    const HomAttribute *guess = hom_guess_labels(network);
    if (guess != NULL || error == NULL)
        return guess;

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < network->node_attributes->len; i++)
        g_ptr_array_add(names, ((const HomAttribute *) network->node_attributes->pdata[i])->name);
    g_autofree char *list = hom_text_list((const char *const *) names->pdata, names->len, LISTED_NAMES);
    if (names->len == 0)
        hom_error_suggest(error, HOM_ERROR_NO_LABELS, network->origin, 0, "--nodes, --annotations", "%s",
                          _("The nodes have no labels, so there is nothing to describe their neighbours by. "
                            "Add a table of the nodes or annotations."));
    else
        hom_error_suggest(error, HOM_ERROR_NO_LABELS, network->origin, 0, "--labels, --nodes",
                          _("No attribute of the nodes looks like labels; they have %s. Choose one all the "
                            "same, or add a table of the nodes."),
                          list);
    return NULL;
}

HomAttribute *hom_analysis_node_attribute(const HomAnalysis *analysis, const char *name, GError **error)
{
    const HomAttribute *attribute = hom_network_node_attribute(analysis->network, name, error);
    const char *separator = hom_settings_get(analysis->settings, HOM_OPTION_SPLIT);

    if (attribute == NULL)
        return NULL;
    if (separator != NULL && !hom_settings_is_set(analysis->settings, HOM_OPTION_LABELS_VIA) &&
        attribute == find_labels(analysis, NULL))
        return hom_attribute_split(attribute, separator);
    return hom_attribute_ref(attribute);
}

static void note_label_choice(const HomAnalysis *analysis, const HomAttribute *attribute)
{
    HomNotes *notes = analysis->notes[HOM_STAGE_VECTORS];
    const char *separator = hom_guess_separator(attribute);

    if (!hom_settings_is_set(analysis->settings, HOM_OPTION_LABELS) && attribute->sets == NULL)
        hom_notes_suggest(notes, HOM_NOTE_INFO, _("--labels chooses"),
                          _("Nodes are described by their neighbours' “%s”. That is a guess."),
                          attribute->name);
    if (separator != NULL && !hom_settings_is_set(analysis->settings, HOM_OPTION_SPLIT))
        hom_notes_suggest(notes, HOM_NOTE_WARNING, "--split",
                          _("Many values of “%s” look like lists parted by “%s”, yet each counts as one "
                            "label. Split them if they are lists."),
                          attribute->name, separator);
}

static HomLabelling *make_labelling(HomAnalysis *analysis, GError **error)
{
    const HomSettings *settings = analysis->settings;
    const char *via = hom_settings_get(settings, HOM_OPTION_LABELS_VIA);
    HomLabellingOptions options = {
        .min_count = hom_settings_get_integer(settings, HOM_OPTION_MIN_LABEL_COUNT),
        .keep_unlabelled = hom_settings_get_choice(settings, HOM_OPTION_UNLABELLED),
    };
    if (via != NULL)
        return hom_labelling_new_via(analysis->network, analysis->adjacency, via, &options, error);

    const HomAttribute *whole = find_labels(analysis, error);
    if (whole == NULL)
        return NULL;
    analysis->labels = g_strdup(whole->name);
    note_label_choice(analysis, whole);

    g_autoptr(HomAttribute) attribute = hom_analysis_node_attribute(analysis, whole->name, NULL);
    return hom_labelling_new(attribute, &options);
}

static HomRows *make_rows(HomAnalysis *analysis, GError **error)
{
    const HomSettings *settings = analysis->settings;
    const char *id_file = hom_settings_get(settings, HOM_OPTION_ONLY_IDS);
    HomRowOptions options = {
        .only = hom_settings_get_list(settings, HOM_OPTION_ONLY),
        .only_sources = hom_settings_get_flag(settings, HOM_OPTION_ONLY_SOURCES),
        .min_degree = hom_settings_get_integer(settings, HOM_OPTION_MIN_DEGREE),
        .merge_by = hom_settings_get(settings, HOM_OPTION_MERGE_BY),
    };

    if (id_file != NULL && analysis->listed_ids == NULL &&
        (analysis->listed_ids = hom_reading_load_ids(id_file, error)) == NULL)
        return NULL;
    if (id_file != NULL)
        options.only_ids = (const char *const *) analysis->listed_ids->pdata;
    else if (hom_settings_is_set(settings, HOM_OPTION_ONLY_ID))
        options.only_ids = hom_settings_get_list(settings, HOM_OPTION_ONLY_ID);
    return hom_rows_new(analysis->network, analysis->adjacency, &options, analysis->notes[HOM_STAGE_VECTORS],
                        error);
}

gboolean hom_stage_run_vectors(HomAnalysis *analysis, const HomWork *work, GError **error)
{
    const HomSettings *settings = analysis->settings;
    const char *relative = hom_settings_get(settings, HOM_OPTION_RELATIVE);
    if (g_strcmp0(relative, "none") == 0 && !hom_network_node_attribute(analysis->network, relative, NULL))
        relative = NULL;
    HomNotes *notes = analysis->notes[HOM_STAGE_VECTORS];
    HomVectorOptions options = {
        .direction = hom_settings_get_choice(settings, HOM_OPTION_DIRECTION),
        .metric = hom_settings_get_choice(settings, HOM_OPTION_METRIC),
        .balance = hom_settings_get_flag(settings, HOM_OPTION_BALANCE),
        .relative = relative != NULL ? hom_network_node_attribute(analysis->network, relative, error) : NULL,
    };
    if (relative != NULL && options.relative == NULL)
        return FALSE;
    if (analysis->network->ids->count == 0)
        return hom_error_at(error, HOM_ERROR_INPUT, analysis->network->origin, 0, "%s",
                            _("The network has no nodes."));

    g_autoptr(HomLabelling) labelling = make_labelling(analysis, error);
    g_autoptr(HomRows) rows = labelling != NULL ? make_rows(analysis, error) : NULL;
    if (rows == NULL)
        return FALSE;

    if (!analysis->adjacency->directed &&
        (options.direction == HOM_DIRECTION_IN || options.direction == HOM_DIRECTION_OUT))
        hom_notes_add(notes, HOM_NOTE_WARNING, "%s",
                      _("The network is undirected, so all neighbours count, whatever the direction."));
    analysis->vectors = hom_vectors_new(rows, analysis->adjacency, labelling, &options, notes, work, error);
    return analysis->vectors != NULL;
}

gboolean hom_stage_run_tree(HomAnalysis *analysis, const HomWork *work, GError **error)
{
    HomLinkage linkage = hom_settings_get_choice(analysis->settings, HOM_OPTION_LINKAGE);
    const HomTree *tree = analysis->tree = hom_linkage_build(analysis->vectors->points, linkage, work, error);

    if (tree != NULL && tree->n_leaves == 1)
        hom_notes_add(analysis->notes[HOM_STAGE_TREE], HOM_NOTE_WARNING, "%s",
                      _("Only one node has a profile, so there is nothing to compare it with."));
    else if (tree != NULL && hom_tree_height(tree, hom_tree_root(tree)) == 0)
        hom_notes_add(
            analysis->notes[HOM_STAGE_TREE], HOM_NOTE_WARNING, "%s",
            _("All nodes have the same profile, so they form one cluster. Another attribute may tell "
              "them apart."));
    return tree != NULL;
}
