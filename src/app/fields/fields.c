#include "fields/fields.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/guess.h"

#define VALUES_SHOWN 2

static void add_attribute(const HomAttributeFacts *facts, GPtrArray *choices)
{
    const HomNames *values = facts->attribute->values;
    g_autofree char *examples =
        hom_text_list(values->strings, MIN(values->count, VALUES_SHOWN), VALUES_SHOWN);
    g_autofree char *detail = g_strdup_printf(
        ngettext("%'u value: %s", "%'u values, such as %s", values->count), values->count, examples);
    hom_choices_add(choices, facts->attribute->name, facts->attribute->name, detail);
}

void hom_fields_list_attributes(const GArray *facts, GPtrArray *choices)
{
    for (guint i = 0; i < facts->len; i++) {
        const HomAttributeFacts *candidate = &g_array_index(facts, HomAttributeFacts, i);
        if (candidate->attribute->values->count > 0)
            add_attribute(candidate, choices);
    }
}

static void list_node_attributes(const HomFieldContext *context, GPtrArray *choices)
{
    hom_fields_list_attributes(context->survey->of_nodes, choices);
}

static void list_leaf_names(const HomFieldContext *context, GPtrArray *choices)
{
    if (hom_survey_find(context->survey->of_nodes, "id") == NULL)
        hom_choices_add(choices, "id", _("id"), NULL);
    list_node_attributes(context, choices);
}

static const char *name_in_force(const HomFieldContext *context, HomOptionId option, const GArray *facts,
                                 const HomAttribute *guess)
{
    const char *name = hom_settings_get(context->settings, option);
    const HomAttributeFacts *chosen = hom_survey_find(facts, name);
    if (chosen != NULL)
        return chosen->attribute->name;
    return name != NULL || guess == NULL ? name : guess->name;
}

static const char *get_labels(const HomFieldContext *context)
{
    if (hom_settings_is_set(context->settings, HOM_OPTION_LABELS_VIA))
        return NULL;
    return name_in_force(context, HOM_OPTION_LABELS, context->survey->of_nodes,
                         context->survey->labels_guess);
}

static void list_labels(const HomFieldContext *context, GPtrArray *choices)
{
    if (hom_settings_is_set(context->settings, HOM_OPTION_LABELS_VIA))
        hom_choices_add(choices, NULL, _("Linked nodes"), _("As chosen under “Labels”"));
    else if (get_labels(context) == NULL)
        hom_choices_add(choices, NULL, _("No labels yet"), NULL);
    list_node_attributes(context, choices);
}

const char *hom_fields_suggest_split(const HomFieldContext *context)
{
    const HomAttributeFacts *labels = hom_survey_find(context->survey->of_nodes, get_labels(context));
    const char *separator = labels != NULL ? labels->separator : NULL;
    return g_strcmp0(separator, hom_settings_get(context->settings, HOM_OPTION_SPLIT)) != 0 ? separator
                                                                                            : NULL;
}

static const char *get_weight(const HomFieldContext *context)
{
    const char *name =
        name_in_force(context, HOM_OPTION_WEIGHT, context->survey->of_edges, context->survey->weight_guess);
    return name != NULL ? name : "none";
}

/* “none” is how the command line takes back a project's choice. */
static const char *get_relative(const HomFieldContext *context)
{
    const char *name = hom_settings_get(context->settings, HOM_OPTION_RELATIVE);
    return g_strcmp0(name, "none") != 0 || hom_survey_find(context->survey->of_nodes, name) != NULL ? name
                                                                                                    : NULL;
}

static void list_weights(const HomFieldContext *context, GPtrArray *choices)
{
    const GArray *facts = context->survey->of_edges;
    hom_choices_add(choices, "none", _("None"), _("Every neighbour counts the same"));
    for (guint i = 0; i < facts->len; i++) {
        const HomAttributeFacts *candidate = &g_array_index(facts, HomAttributeFacts, i);
        if (hom_guess_is_quantity(candidate->attribute) ||
            g_strcmp0(candidate->attribute->name, get_weight(context)) == 0 ||
            candidate->attribute == context->survey->weight_guess)
            add_attribute(candidate, choices);
    }
}

static void add_half(const HomFieldContext *context, GPtrArray *choices, const char *value, const char *title,
                     const char *detail)
{
    HomOptionId option = g_str_equal(value, "in") ? HOM_OPTION_IN_NAME : HOM_OPTION_OUT_NAME;
    const char *word = hom_settings_get(context->settings, option);
    g_autofree char *named = word != NULL ? g_strdup_printf("%s (%s)", title, word) : NULL;
    hom_choices_add(choices, value, named != NULL ? named : title, detail);
}

static void list_directions(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "both", _("In and out"), _("Two profiles for each node, side by side"));
    add_half(context, choices, "in", _("In only"), _("The neighbours whose edges come to the node"));
    add_half(context, choices, "out", _("Out only"), _("The neighbours that the node’s edges go to"));
    hom_choices_add(choices, "undirected", _("Ignore direction"), _("One profile of all neighbours"));
}

static void list_unlabelled(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "drop", _("Ignore them"), NULL);
    hom_choices_add(choices, "keep", _("Count them as “(none)”"), NULL);
}

static void list_metrics(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "euclidean", _("Euclidean"), _("Differences between shares, as in the paper"));
    hom_choices_add(choices, "hellinger", _("Hellinger"), _("Gives small shares more say"));
    hom_choices_add(choices, "cosine", _("Cosine"), _("Compares the profiles’ shapes alone"));
}

static void list_linkages(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "ward", _("Ward"), _("Keeps clusters compact, as in the paper"));
    hom_choices_add(choices, "average", _("Average"), _("By the mean distance between members"));
    hom_choices_add(choices, "complete", _("Complete"), _("By the two farthest members"));
}

static void list_aspects(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "P", _("Biological process"), NULL);
    hom_choices_add(choices, "F", _("Molecular function"), NULL);
    hom_choices_add(choices, "C", _("Cellular component"), NULL);
}

static gboolean is_directed(const HomFieldContext *context)
{
    return context->survey->network->directed;
}

static gboolean has_node_attributes(const HomFieldContext *context)
{
    return context->survey->of_nodes->len > 0;
}

static gboolean has_edge_attributes(const HomFieldContext *context)
{
    return context->survey->of_edges->len > 0;
}

/* For an option that a problem's remedy sets, and that is only taken back here. */
static gboolean never(const HomFieldContext *context)
{
    return FALSE;
}

static gboolean has_annotations(const HomFieldContext *context)
{
    return hom_settings_is_set(context->settings, HOM_OPTION_ANNOTATIONS);
}

static const HomField main_fields[] = {
    {HOM_OPTION_LABELS, HOM_FIELD_DROP_DOWN, N_("Describe nodes by their neighbours’"),
     N_("Nodes are alike if their neighbours carry these labels in similar shares"), NULL, NULL, list_labels,
     get_labels},
    {HOM_OPTION_DIRECTION, HOM_FIELD_DROP_DOWN, N_("Direction"), N_("Which neighbours describe a node"), NULL,
     is_directed, list_directions},
    {HOM_OPTION_WEIGHT, HOM_FIELD_DROP_DOWN, N_("Weights"),
     N_("With weights, a neighbour counts as much as its edge"), NULL, has_edge_attributes, list_weights,
     get_weight},
    {HOM_OPTION_ONLY, HOM_FIELD_NODE_CONDITIONS, N_("Nodes to cluster"),
     N_("Which nodes go into the tree. The others still count as neighbours. Values of one attribute mean "
        "“or”; "
        "different attributes mean “and”."),
     N_("All nodes"), has_node_attributes},
    {0},
};

static const HomField node_fields[] = {
    {HOM_OPTION_ONLY_ID, HOM_FIELD_IDS, N_("Only these nodes"),
     N_("Cluster only the nodes in a list of ids or names"), N_("Paste a list")},
    {HOM_OPTION_ONLY_IDS, HOM_FIELD_FILES, N_("Only the nodes in a file"),
     N_("A file with one id on each line"), N_("No file")},
    {HOM_OPTION_MIN_DEGREE, HOM_FIELD_ENTRY, N_("Fewest neighbours"),
     N_("Leave out the nodes with fewer neighbours, whose profiles say little"), N_("Any")},
    {HOM_OPTION_ONLY_SOURCES, HOM_FIELD_CHECK, N_("Only nodes with outgoing edges"),
     N_("Such as the regulators of a gene network"), NULL, is_directed},
    {HOM_OPTION_MERGE_BY, HOM_FIELD_DROP_DOWN, N_("Pool nodes by"),
     N_("Cluster groups, such as cell types, in place of single nodes"), N_("Do not pool"),
     has_node_attributes, list_node_attributes},
    {0},
};

static const HomField label_fields[] = {
    {HOM_OPTION_SPLIT, HOM_FIELD_ENTRY, N_("Split cells at"),
     N_("If a cell holds several labels, the sign between them, such as | or ;"), N_("Never")},
    {HOM_OPTION_MIN_LABEL_COUNT, HOM_FIELD_ENTRY, N_("Fewest nodes per label"),
     N_("Drop the labels that fewer nodes have"), N_("Any")},
    {HOM_OPTION_BALANCE, HOM_FIELD_CHECK, N_("Balance rare and common labels"),
     N_("Divide each label’s count by the number of nodes that have it")},
    {HOM_OPTION_UNLABELLED, HOM_FIELD_DROP_DOWN, N_("Neighbours without a label"),
     N_("Counting them shows how much of a profile is unknown"), NULL, NULL, list_unlabelled},
    {HOM_OPTION_RELATIVE, HOM_FIELD_DROP_DOWN, N_("Tell “same” from “other” by"),
     N_("Count neighbours apart by whether they share the node’s own value, such as its side of the body"),
     N_("Nothing"), has_node_attributes, list_node_attributes, get_relative},
    {HOM_OPTION_LABELS_VIA, HOM_FIELD_NODE_CONDITIONS, N_("Use linked nodes as labels"),
     N_("For a network with several kinds of node: a node’s labels are its neighbours of this kind"),
     N_("No"), has_node_attributes},
    {0},
};

static const HomField edge_fields[] = {
    {HOM_OPTION_EDGES_WHERE, HOM_FIELD_EDGE_CONDITIONS, N_("Use"), N_("Which edges count"), N_("All edges"),
     has_edge_attributes},
    {HOM_OPTION_MIN_WEIGHT, HOM_FIELD_ENTRY, N_("Least weight"),
     N_("Drop the pairs of nodes whose edges add up to less, such as fewer than five synapses"), N_("Any")},
    {HOM_OPTION_SKIP_BAD_WEIGHTS, HOM_FIELD_CHECK, N_("Skip unusable weights"),
     N_("Leave out the edges whose weight is empty, negative or no number"), NULL, never},
    {HOM_OPTION_REVERSE, HOM_FIELD_CHECK, N_("Turn every edge round"),
     N_("For a file that names the target first, such as the predator before its prey"), NULL, is_directed},
    {0},
};

static const HomField method_fields[] = {
    {HOM_OPTION_METRIC, HOM_FIELD_DROP_DOWN, N_("Distance"), N_("How two profiles are compared"), NULL, NULL,
     list_metrics},
    {HOM_OPTION_LINKAGE, HOM_FIELD_DROP_DOWN, N_("Linkage"), N_("How two clusters are compared"), NULL, NULL,
     list_linkages},
    {HOM_OPTION_SEED, HOM_FIELD_ENTRY, N_("Random seed"),
     N_("The same seed gives the same tests and layers again")},
    {HOM_OPTION_THREADS, HOM_FIELD_ENTRY, N_("Processor cores"),
     N_("How many to use. It never changes a result."), N_("All")},
    {0},
};

static const HomField word_fields[] = {
    {HOM_OPTION_LEAF_NAMES, HOM_FIELD_SEVERAL, N_("Name the leaves by"),
     N_("What leaves are called in pictures"), N_("Their names"), has_node_attributes, list_leaf_names},
    {HOM_OPTION_IN_NAME, HOM_FIELD_ENTRY, N_("Call in-neighbours"),
     N_("Your word, in figures and sentences, for the neighbours whose edges come to a node"),
     N_("such as prey"), is_directed},
    {HOM_OPTION_OUT_NAME, HOM_FIELD_ENTRY, N_("Call out-neighbours"),
     N_("Your word, in figures and sentences, for the neighbours that a node’s edges go to"),
     N_("such as predators"), is_directed},
    {HOM_OPTION_LABEL_NAME, HOM_FIELD_ENTRY, N_("Call the labels"),
     N_("Your word for the labels, above the heatmap and in its caption"), N_("such as ingredient")},
    {0},
};

static const HomField file_fields[] = {
    {HOM_OPTION_NODES, HOM_FIELD_FILES, N_("Node tables"),
     N_("Tables with a row for each node, joined on its id"), N_("None")},
    {HOM_OPTION_ANNOTATIONS, HOM_FIELD_FILES, N_("Annotations"),
     N_("Many labels for a node: a table of nodes and labels, a GAF or a GMT"), N_("None")},
    {HOM_OPTION_MATCH_ON, HOM_FIELD_DROP_DOWN, N_("Annotations name nodes by"),
     N_("The attribute that the annotations’ first column holds"), N_("id"), has_annotations,
     list_node_attributes},
    {HOM_OPTION_ASPECT, HOM_FIELD_SEVERAL, N_("Gene Ontology aspects"), N_("Which rows of a GAF count"),
     N_("All three"), has_annotations, list_aspects},
    {HOM_OPTION_SKIP_EVIDENCE, HOM_FIELD_ENTRY, N_("Skip evidence codes"),
     N_("Rows of a GAF to leave out, such as ND,IEA for “no data” and electronic annotations"), NULL,
     has_annotations},
    {HOM_OPTION_TERMS, HOM_FIELD_FILES, N_("Names for labels"),
     N_("An OBO file, or a table of ids and names"), N_("None")},
    {HOM_OPTION_BIPARTITE, HOM_FIELD_CHECK, N_("Edges join two kinds of node"),
     N_("Such as plants and pollinators, in a table’s two columns or on a matrix’s two sides")},
    {HOM_OPTION_MERGE_SPELLINGS, HOM_FIELD_CHECK, N_("Merge similar spellings"),
     N_("Ids and labels that differ only in case, spaces or a final full stop are the same")},
    {0},
};

const HomFieldSection hom_field_sections[] = {
    {NULL, main_fields},           {N_("Nodes"), node_fields},
    {N_("Labels"), label_fields},  {N_("Edges"), edge_fields},
    {N_("Method"), method_fields}, {N_("Words"), word_fields},
    {N_("Files"), file_fields},    {0},
};
