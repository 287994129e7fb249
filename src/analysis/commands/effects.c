#include "commands/effects.h"

#include <glib/gi18n.h>

#include "base/path.h"
#include "pipeline/stages.h"
#include "results/layers/layering.h"
#include "results/test/test-result.h"

/* What a run may involve. */
typedef enum {
    NETWORK,
    NODE_TABLES,
    ANNOTATIONS,
    TERMS,
    WEIGHTS,
    DIRECTED,
    DIRECTION,
    LABELS,
    LABEL_LISTS,
    VECTORS,
    DISTANCES,
    TREE,
    CUT,
    CHANCE,
    RUNS,
    TEST,
    NULL_RUNS,
    SHARD,
    SILHOUETTES,
    LAYERS,
    ENRICHMENT,
    NODE_TABLE,
    PLAIN_NODE_TABLE,
    STABILITY,
    LEAF_NAMES,
    MARKS,
    TREE_PICTURE,
    BRACKETS,
    NAMED_LEAVES,
    MEASURED_PICTURE,
    MARKED_HEATMAP,
    WINDOW,
    BRANCHES,
    STRIPS,
    HEATMAP,
    IN_HALF,
    OUT_HALF,
    NETWORK_PICTURE,
    SHEET,
    PIXELS,
    PAGES,
    N_SUBJECTS,
} Subject;

// clang-format off
static const struct {
    const char *what;
    HomOptionId options[32]; /* those that matter only for it, ended by HOM_OPTION_NONE */
    const char *values[3];   /* if there are any, only these values of its one option */
} subjects[N_SUBJECTS] = {
    /* Translators: these complete "It matters only for …". */
    [NETWORK] = {N_("a command that reads a network"),
        {HOM_OPTION_NODES, HOM_OPTION_ANNOTATIONS, HOM_OPTION_TERMS, HOM_OPTION_BIPARTITE,
         HOM_OPTION_MERGE_SPELLINGS, HOM_OPTION_LAYOUT, HOM_OPTION_SOURCE_COLUMN, HOM_OPTION_TARGET_COLUMN,
         HOM_OPTION_MEMBER, HOM_OPTION_SHEET, HOM_OPTION_SEPARATOR, HOM_OPTION_HEADER, HOM_OPTION_DECIMAL, HOM_OPTION_ENCODING, HOM_OPTION_WEIGHT,
         HOM_OPTION_EDGES_WHERE, HOM_OPTION_MIN_WEIGHT}},
    [NODE_TABLES] = {N_("tables of nodes (--nodes)"),
        {HOM_OPTION_NODES_ID_COLUMN, HOM_OPTION_NODES_MEMBER, HOM_OPTION_NODES_SHEET, HOM_OPTION_NODES_SEPARATOR,
         HOM_OPTION_NODES_HEADER}},
    [ANNOTATIONS] = {N_("annotations (--annotations)"),
        {HOM_OPTION_MATCH_ON, HOM_OPTION_ASPECT, HOM_OPTION_SKIP_EVIDENCE, HOM_OPTION_ANNOTATIONS_ID_COLUMN,
         HOM_OPTION_ANNOTATIONS_LABEL_COLUMN, HOM_OPTION_ANNOTATIONS_WEIGHT_COLUMN,
         HOM_OPTION_ANNOTATIONS_MEMBER, HOM_OPTION_ANNOTATIONS_SHEET, HOM_OPTION_ANNOTATIONS_SEPARATOR, HOM_OPTION_ANNOTATIONS_HEADER}},
    [TERMS] = {N_("the names of labels (--terms)"),
        {HOM_OPTION_TERMS_ID_COLUMN, HOM_OPTION_TERMS_NAME_COLUMN, HOM_OPTION_TERMS_MEMBER, HOM_OPTION_TERMS_SHEET,
         HOM_OPTION_TERMS_SEPARATOR, HOM_OPTION_TERMS_HEADER}},
    [WEIGHTS] = {N_("edges with weights (--weight)"), {HOM_OPTION_SKIP_BAD_WEIGHTS}},
    [DIRECTED] = {N_("directed edges"), {HOM_OPTION_REVERSE}},
    [DIRECTION] = {N_("the nodes' profiles"), {HOM_OPTION_DIRECTION}},
    [LABELS] = {N_("the nodes' profiles"), {HOM_OPTION_LABELS, HOM_OPTION_LABELS_VIA}},
    [LABEL_LISTS] = {N_("labels that come from an attribute"), {HOM_OPTION_SPLIT}},
    [VECTORS] = {N_("the nodes' profiles"),
        {HOM_OPTION_MIN_LABEL_COUNT, HOM_OPTION_BALANCE, HOM_OPTION_UNLABELLED, HOM_OPTION_RELATIVE,
         HOM_OPTION_MERGE_BY, HOM_OPTION_ONLY, HOM_OPTION_ONLY_IDS, HOM_OPTION_ONLY_ID,
         HOM_OPTION_ONLY_SOURCES, HOM_OPTION_MIN_DEGREE}},
    [DISTANCES] = {N_("the distances between profiles"), {HOM_OPTION_METRIC}},
    [TREE] = {N_("the tree"), {HOM_OPTION_LINKAGE}},
    [CUT] = {N_("the tree's clusters"), {HOM_OPTION_CUT, HOM_OPTION_HEIGHT, HOM_OPTION_COUNT}},
    [CHANCE] = {N_("random runs"), {HOM_OPTION_SEED}},
    [RUNS] = {N_("the runs of a test, and of the command “layers”"), {HOM_OPTION_RUNS}},
    [TEST] = {N_("a test"), {HOM_OPTION_GROUPS}},
    [NULL_RUNS] = {N_("the random runs of a test (--groups)"), {HOM_OPTION_NULL, HOM_OPTION_IDENTITY}},
    [SHARD] = {N_("the runs of the command “test”"), {HOM_OPTION_SHARD}},
    [SILHOUETTES] = {N_("a table or a figure of silhouettes"), {HOM_OPTION_BY_NODE}},
    [LAYERS] = {N_("layers"), {HOM_OPTION_FROM, HOM_OPTION_DIVISOR, HOM_OPTION_CORRECTION}},
    [ENRICHMENT] = {N_("enrichment"),
        {HOM_OPTION_TERMS_FROM, HOM_OPTION_ALPHA, HOM_OPTION_CALIBRATE, HOM_OPTION_PROPAGATE}},
    [NODE_TABLE] = {N_("a row for each node"), {HOM_OPTION_LINKS}},
    [PLAIN_NODE_TABLE] = {N_("a table, since GraphML has all attributes anyway"), {HOM_OPTION_WITH_ATTRIBUTES}},
    [STABILITY] = {N_("a row for each node, or a picture of the tree"), {HOM_OPTION_SUPPORT}},
    [LEAF_NAMES] = {N_("pictures that name nodes, and Newick files"), {HOM_OPTION_LEAF_NAMES}},
    [MARKS] = {N_("pictures that show marks"), {HOM_OPTION_HIGHLIGHT}},
    [TREE_PICTURE] = {N_("a picture of the tree"),
        {HOM_OPTION_BRANCH, HOM_OPTION_ORIENTATION, HOM_OPTION_HIDE}},
    [BRACKETS] = {N_("the picture of the tree (--kind tree) with its brackets"), {HOM_OPTION_ENRICHED}},
    [NAMED_LEAVES] = {N_("a picture of the tree with the leaves' names"), {HOM_OPTION_CALL_OUT}},
    [MEASURED_PICTURE] = {N_("a picture of the tree with its stability (--support)"),
        {HOM_OPTION_HIDE}, {"stability", "doubts"}},
    [MARKED_HEATMAP] = {N_("a heatmap with marked clusters (--highlight)"),
        {HOM_OPTION_COLUMN_ORDER}, {"selection"}},
    [WINDOW] = {N_("the window"), {HOM_OPTION_HIDE}, {"minimap"}},
    [BRANCHES] = {N_("a picture of the tree with its branches"), {HOM_OPTION_HEIGHT_SCALE}},
    [STRIPS] = {N_("a picture of the tree with its strips"), {HOM_OPTION_STRIP}},
    [HEATMAP] = {N_("the heatmap"),
        {HOM_OPTION_COLOUR_SCALE, HOM_OPTION_PALETTE, HOM_OPTION_HEATMAP_ROWS, HOM_OPTION_COLUMN_ORDER,
         HOM_OPTION_COLUMNS, HOM_OPTION_LABEL_NAME}},
    [IN_HALF] = {N_("the heatmap of the neighbours whose edges come in"), {HOM_OPTION_IN_NAME}},
    [OUT_HALF] = {N_("the heatmap of the neighbours that edges go out to"), {HOM_OPTION_OUT_NAME}},
    [NETWORK_PICTURE] = {N_("the picture of the network (--kind layers)"),
        {HOM_OPTION_COLOUR_BY, HOM_OPTION_DRAW}},
    [SHEET] = {N_("the presets “a4” and “letter”"), {HOM_OPTION_LANDSCAPE}},
    [PIXELS] = {N_("PNG and TIFF files"), {HOM_OPTION_DPI}},
    [PAGES] = {N_("a figure with a row for each node"), {HOM_OPTION_PAGINATE}},
};
// clang-format on

static gboolean is_one_of(const char *word, const char *words)
{
    g_autofree char *spaced = g_strconcat(" ", word, " ", NULL);
    return strstr(words, spaced) != NULL;
}

/* Of a figure, which is of the last kind that was given. */
static gboolean draws(const HomPurpose *purpose, const char *kinds)
{
    const char *const *given = hom_settings_get_list(purpose->settings, HOM_OPTION_KIND);
    const char *kind = given[0] != NULL ? given[g_strv_length((GStrv) given) - 1] : "tree";
    return g_str_equal(purpose->command, "figure") && is_one_of(kind, kinds);
}

static void find_pictures(const HomPurpose *purpose, gboolean *has)
{
    const HomSettings *settings = purpose->settings;
    const char *direction = hom_settings_get(settings, HOM_OPTION_DIRECTION);
    gboolean is_report = g_str_equal(purpose->command, "report");
    gboolean keeps_all = is_report || g_str_equal(purpose->command, "save");

    has[TREE_PICTURE] = keeps_all || draws(purpose, " tree enrichment ");
    has[BRANCHES] =
        keeps_all || (has[TREE_PICTURE] && !hom_settings_lists(settings, HOM_OPTION_HIDE, "tree"));
    has[STRIPS] =
        keeps_all || (has[TREE_PICTURE] && !hom_settings_lists(settings, HOM_OPTION_HIDE, "strips"));
    has[HEATMAP] =
        keeps_all || (draws(purpose, " tree ") && !hom_settings_lists(settings, HOM_OPTION_HIDE, "heatmap"));
    has[IN_HALF] = keeps_all || (has[HEATMAP] && has[DIRECTED] && !g_str_equal(direction, "out"));
    has[OUT_HALF] = keeps_all || (has[HEATMAP] && has[DIRECTED] && !g_str_equal(direction, "in"));
    has[NETWORK_PICTURE] =
        draws(purpose, " layers ") ||
        (is_report && (purpose->has_project || hom_settings_lists(settings, HOM_OPTION_KIND, "layers") ||
                       hom_settings_is_set(settings, HOM_OPTION_FROM) ||
                       hom_settings_lists(settings, HOM_OPTION_STRIP, HOM_LAYER_ATTRIBUTE) ||
                       hom_settings_lists(settings, HOM_OPTION_GROUPS, HOM_LAYER_ATTRIBUTE)));
    has[MARKS] =
        keeps_all || has[NETWORK_PICTURE] ||
        (has[TREE_PICTURE] &&
         ((!hom_settings_lists(settings, HOM_OPTION_HIDE, "clusters") &&
           (!hom_settings_lists(settings, HOM_OPTION_HIDE, "brackets") || draws(purpose, " enrichment "))) ||
          (has[HEATMAP] && hom_settings_lists(settings, HOM_OPTION_COLUMN_ORDER, "selection"))));
    has[BRACKETS] =
        keeps_all || (draws(purpose, " tree ") && !hom_settings_lists(settings, HOM_OPTION_HIDE, "brackets"));
    has[NAMED_LEAVES] =
        keeps_all || (has[TREE_PICTURE] && !hom_settings_lists(settings, HOM_OPTION_HIDE, "names"));
    has[LEAF_NAMES] =
        has[NAMED_LEAVES] || draws(purpose, " layers ") ||
        (draws(purpose, " silhouette ") && hom_settings_get_flag(settings, HOM_OPTION_BY_NODE)) ||
        hom_path_has_suffix(purpose->output, ".nwk", ".newick", ".tre", NULL);
    /* Where a whole option is idle, its values need no warning of their own. */
    has[MEASURED_PICTURE] = keeps_all || !has[TREE_PICTURE] || purpose->has_project ||
                            hom_settings_is_set(settings, HOM_OPTION_SUPPORT);
    has[MARKED_HEATMAP] = keeps_all || !has[HEATMAP] || purpose->has_project ||
                          hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT);
    has[WINDOW] = keeps_all || !has[TREE_PICTURE];
    has[SHEET] = is_one_of(hom_settings_get(settings, HOM_OPTION_PRESET), " a4 letter ");
    has[PIXELS] = is_report || hom_path_has_suffix(purpose->output, ".png", ".tif", ".tiff", NULL);
    has[PAGES] = draws(purpose, " tree enrichment silhouette ");
}

static void find_results(const HomPurpose *purpose, gboolean *has)
{
    const HomSettings *settings = purpose->settings;
    const char *command = purpose->command;
    gboolean is_report = g_str_equal(command, "report"), is_test = g_str_equal(command, "test");
    gboolean is_graphml = hom_path_has_suffix(purpose->output, ".graphml", NULL);
    const char *const *groups = hom_settings_get_list(settings, HOM_OPTION_GROUPS);
    gboolean only_describes = g_strv_equal(groups, (const char *[]){HOM_CLUSTER_GROUPS, NULL});

    has[TEST] = is_test || is_report || draws(purpose, " null silhouette ");
    has[NULL_RUNS] = groups[0] != NULL && !only_describes &&
                     ((is_test && !hom_settings_get_flag(settings, HOM_OPTION_BY_NODE)) || is_report ||
                      draws(purpose, " null "));
    has[SHARD] = is_test && has[NULL_RUNS];
    has[SILHOUETTES] = is_test || draws(purpose, " silhouette ");
    has[RUNS] = has[NULL_RUNS] || g_str_equal(command, "layers");
    has[ENRICHMENT] =
        is_one_of(command, " enrich report ") || draws(purpose, " enrichment ") ||
        (draws(purpose, " tree ") && has[BRACKETS] && hom_settings_get_flag(settings, HOM_OPTION_ENRICHED));
    has[NODE_TABLE] = g_str_equal(command, "clusters") &&
                      !hom_settings_get_flag(settings, HOM_OPTION_PROFILES) &&
                      !hom_settings_is_set(settings, HOM_OPTION_MAKE_UP);
    has[PLAIN_NODE_TABLE] = !is_graphml;
    has[STABILITY] = has[NODE_TABLE] || has[TREE_PICTURE];
    has[LAYERS] = g_str_equal(command, "layers") || has[NETWORK_PICTURE] || (has[NODE_TABLE] && is_graphml) ||
                  (has[TEST] && g_strv_contains(groups, HOM_LAYER_ATTRIBUTE)) ||
                  (has[STRIPS] && hom_settings_lists(settings, HOM_OPTION_STRIP, HOM_LAYER_ATTRIBUTE));

    /* Enriched branches take the place of the clusters, unless some of those are marked or measured. */
    gboolean hides_cut = draws(purpose, " enrichment ") && !purpose->has_project &&
                         !hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT) &&
                         !hom_settings_is_set(settings, HOM_OPTION_SUPPORT);
    has[CUT] = is_one_of(command, " clusters compare ") || (has[TREE_PICTURE] && !hides_cut) ||
               has[NETWORK_PICTURE] || (has[TEST] && g_strv_contains(groups, HOM_CLUSTER_GROUPS));
    has[TREE] = has[CUT] || has[TREE_PICTURE] || is_one_of(command, " tree enrich ");
    has[CHANCE] =
        has[RUNS] || has[LAYERS] || is_one_of(command, " save report compare ") ||
        (has[CUT] && hom_settings_lists(settings, HOM_OPTION_CUT, "auto")) ||
        (has[STABILITY] && (purpose->has_project || hom_settings_is_set(settings, HOM_OPTION_SUPPORT))) ||
        (has[ENRICHMENT] && (purpose->has_project || hom_settings_is_set(settings, HOM_OPTION_CALIBRATE))) ||
        hom_settings_get_flag(settings, HOM_OPTION_EVALUATE);
}

static void find_subjects(const HomPurpose *purpose, gboolean *has)
{
    const HomSettings *settings = purpose->settings;
    const HomAnalysis *analysis = purpose->analysis;
    const char *command = purpose->command;
    if (g_str_equal(command, "merge"))
        return;

    has[NETWORK] = TRUE;
    has[NODE_TABLES] = analysis == NULL || hom_settings_is_set(settings, HOM_OPTION_NODES);
    has[ANNOTATIONS] = analysis == NULL || hom_settings_is_set(settings, HOM_OPTION_ANNOTATIONS);
    has[TERMS] = analysis == NULL || hom_settings_is_set(settings, HOM_OPTION_TERMS);
    has[WEIGHTS] = analysis == NULL || analysis->weight != NULL;
    has[DIRECTED] = analysis == NULL || analysis->adjacency->directed;
    has[VECTORS] = !is_one_of(command, " info layers ");
    has[DIRECTION] = has[VECTORS] || hom_stage_is_undirected(settings);
    has[LABELS] = has[VECTORS] || g_str_equal(command, "info");
    has[LABEL_LISTS] = has[LABELS] && (!hom_settings_is_set(settings, HOM_OPTION_LABELS_VIA) ||
                                       hom_settings_is_set(settings, HOM_OPTION_TERMS_FROM));
    has[DISTANCES] = has[VECTORS] && !g_str_equal(command, "vectors");
    find_pictures(purpose, has);
    find_results(purpose, has);
}

/* The options of `given` that matter only for `subject`, as "NAME" or "NAME VALUE". */
static GStrv list_given(const HomSettings *given, Subject subject)
{
    const char *const *values = subjects[subject].values;
    g_autoptr(GPtrArray) found = g_ptr_array_new();

    for (const HomOptionId *id = subjects[subject].options; *id != HOM_OPTION_NONE; id++) {
        if (values[0] == NULL && hom_settings_is_set(given, *id))
            g_ptr_array_add(found, g_strdup(hom_option_get(*id)->name));
        for (gsize i = 0; values[i] != NULL; i++)
            if (hom_settings_lists(given, *id, values[i]))
                g_ptr_array_add(found, g_strconcat(hom_option_get(*id)->name, " ", values[i], NULL));
    }
    g_ptr_array_add(found, NULL);
    return (GStrv) g_ptr_array_steal(found, NULL);
}

void hom_effects_warn(const HomPurpose *purpose, const HomSettings *given, HomNotes *notes)
{
    gboolean has[N_SUBJECTS] = {0};
    find_subjects(purpose, has);

    for (Subject subject = 0; subject < N_SUBJECTS; subject++) {
        g_auto(GStrv) idle = list_given(given, subject);
        if (has[subject] || idle[0] == NULL)
            continue;
        g_autofree char *list = g_strjoinv(", --", idle);
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("--%s has no effect here. It matters only for %s.",
                               "--%s have no effect here. They matter only for %s.", g_strv_length(idle)),
                      list, _(subjects[has[NETWORK] ? subject : NETWORK].what));
    }
}

/* Without `values`, all of them. */
static void drop(HomSettings *given, HomOptionId id, const char *const *values)
{
    g_autoptr(GStrvBuilder) others = g_strv_builder_new();

    for (const char *const *value = hom_settings_get_list(given, id); values[0] != NULL && *value != NULL;
         value++)
        if (!g_strv_contains(values, *value))
            g_strv_builder_add(others, *value);

    g_auto(GStrv) kept = g_strv_builder_end(others);
    hom_settings_set_list(given, id, (const char *const *) kept, NULL);
}

void hom_effects_drop_idle(const HomPurpose *purpose, HomSettings *given)
{
    gboolean has[N_SUBJECTS] = {0};
    find_subjects(purpose, has);

    for (Subject subject = 0; subject < N_SUBJECTS; subject++)
        for (const HomOptionId *id = subjects[subject].options; !has[subject] && *id != HOM_OPTION_NONE; id++)
            drop(given, *id, subjects[subject].values);
}
