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
    PROFILES,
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
    const char *options; /* those that matter only for it, each between spaces; NAME=VALUE for one value */
} subjects[N_SUBJECTS] = {
    /* Translators: these complete "It matters only for …". */
    [NETWORK] = {N_("a command that reads a network"),
        " nodes annotations terms bipartite merge-spellings layout source-column target-column sheet separator"
        " header decimal weight edges-where min-weight "},
    [NODE_TABLES] = {N_("tables of nodes (--nodes)"), " nodes-id-column nodes-sheet nodes-separator nodes-header "},
    [ANNOTATIONS] = {N_("annotations (--annotations)"),
        " match-on aspect skip-evidence annotations-id-column annotations-label-column annotations-weight-column"
        " annotations-sheet annotations-separator annotations-header "},
    [TERMS] = {N_("the names of labels (--terms)"),
        " terms-id-column terms-name-column terms-sheet terms-separator terms-header "},
    [WEIGHTS] = {N_("edges with weights (--weight)"), " skip-bad-weights "},
    [DIRECTED] = {N_("directed edges"), " reverse "},
    [DIRECTION] = {N_("the nodes' profiles"), " direction "},
    [LABELS] = {N_("the nodes' profiles"), " labels labels-via "},
    [LABEL_LISTS] = {N_("labels that come from an attribute"), " split "},
    [PROFILES] = {N_("the nodes' profiles"),
        " min-label-count balance unlabelled relative merge-by only only-ids only-id only-sources min-degree "},
    [DISTANCES] = {N_("the distances between profiles"), " metric "},
    [TREE] = {N_("the tree"), " linkage "},
    [CUT] = {N_("the tree's clusters"), " cut height count "},
    [CHANCE] = {N_("random runs"), " seed "},
    [RUNS] = {N_("the runs of a test, and of the command “layers”"), " runs "},
    [TEST] = {N_("a test"), " groups "},
    [NULL_RUNS] = {N_("the random runs of a test (--groups)"), " null identity "},
    [SHARD] = {N_("the runs of the command “test”"), " shard "},
    [SILHOUETTES] = {N_("a table or a figure of silhouettes"), " by-node "},
    [LAYERS] = {N_("layers"), " from divisor correction "},
    [ENRICHMENT] = {N_("enrichment"), " terms-from alpha calibrate propagate "},
    [NODE_TABLE] = {N_("a row for each node"), " links "},
    [PLAIN_NODE_TABLE] = {N_("a table, since GraphML has all attributes anyway"), " with-attributes "},
    [STABILITY] = {N_("a row for each node, or a picture of the tree"), " support "},
    [LEAF_NAMES] = {N_("pictures that name nodes, and Newick files"), " leaf-names "},
    [MARKS] = {N_("pictures that show marks"), " highlight "},
    [TREE_PICTURE] = {N_("a picture of the tree"), " branch orientation hide "},
    [NAMED_LEAVES] = {N_("a picture of the tree with the leaves' names"), " call-out "},
    [MEASURED_PICTURE] = {N_("a picture of the tree with its stability (--support)"), " hide=stability hide=doubts "},
    [MARKED_HEATMAP] = {N_("a heatmap with marked clusters (--highlight)"), " column-order=selection "},
    [WINDOW] = {N_("the window"), " hide=minimap "},
    [BRANCHES] = {N_("a picture of the tree with its branches"), " height-scale "},
    [STRIPS] = {N_("a picture of the tree with its strips"), " strip "},
    [HEATMAP] = {N_("the heatmap"), " colour-scale palette heatmap-rows column-order columns label-name "},
    [IN_HALF] = {N_("the heatmap of the neighbours whose edges come in"), " in-name "},
    [OUT_HALF] = {N_("the heatmap of the neighbours that edges go out to"), " out-name "},
    [NETWORK_PICTURE] = {N_("the picture of the network (--kind layers)"), " colour-by draw "},
    [SHEET] = {N_("the presets “a4” and “letter”"), " landscape "},
    [PIXELS] = {N_("PNG and TIFF files"), " dpi "},
    [PAGES] = {N_("a figure with a row for each node"), " paginate "},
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
    has[ENRICHMENT] = is_one_of(command, " enrich report ") || draws(purpose, " enrichment ");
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
    has[PROFILES] = !is_one_of(command, " info layers ");
    has[DIRECTION] = has[PROFILES] || hom_stage_is_undirected(settings);
    has[LABELS] = has[PROFILES] || g_str_equal(command, "info");
    has[LABEL_LISTS] = has[LABELS] && (!hom_settings_is_set(settings, HOM_OPTION_LABELS_VIA) ||
                                       hom_settings_is_set(settings, HOM_OPTION_TERMS_FROM));
    has[DISTANCES] = has[PROFILES] && !g_str_equal(command, "vectors");
    find_pictures(purpose, has);
    find_results(purpose, has);
}

/* The options of `given` that matter only for `subject`, as "NAME" or "NAME VALUE". */
static GStrv list_given(const HomSettings *given, Subject subject)
{
    g_auto(GStrv) names = g_strsplit(subjects[subject].options, " ", -1);
    g_autoptr(GStrvBuilder) found = g_strv_builder_new();

    for (gsize i = 0; names[i] != NULL; i++) {
        g_auto(GStrv) parts = g_strsplit(names[i], "=", 2);
        if (parts[0] != NULL && hom_settings_is_set(given, parts[0]) &&
            (parts[1] == NULL || hom_settings_lists(given, parts[0], parts[1])))
            g_strv_builder_add(found, g_strdelimit(names[i], "=", ' '));
    }
    return g_strv_builder_end(found);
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

static void drop(HomSettings *given, const char *idle)
{
    g_auto(GStrv) parts = g_strsplit(idle, " ", 2);
    g_autoptr(GStrvBuilder) others = g_strv_builder_new();

    for (const char *const *value = hom_settings_get_list(given, parts[0]);
         parts[1] != NULL && *value != NULL; value++)
        if (!g_str_equal(*value, parts[1]))
            g_strv_builder_add(others, *value);

    g_auto(GStrv) kept = g_strv_builder_end(others);
    hom_settings_set_list(given, parts[0], (const char *const *) kept, NULL);
}

void hom_effects_drop_idle(const HomPurpose *purpose, HomSettings *given)
{
    gboolean has[N_SUBJECTS] = {0};
    find_subjects(purpose, has);

    for (Subject subject = 0; subject < N_SUBJECTS; subject++) {
        g_auto(GStrv) idle = list_given(given, subject);
        for (gsize i = 0; !has[subject] && idle[i] != NULL; i++)
            drop(given, idle[i]);
    }
}
