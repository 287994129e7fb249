/* The parts of a tree scene in words, for tooltips and screen readers. */
#include "tree/scene-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define NUMBER_SIZE G_ASCII_DTOSTR_BUF_SIZE
#define MOST_BRACKET_LINES 8

static char *cluster_title(const HomCut *cut, guint32 cluster)
{
    const HomCluster *named = &cut->clusters[cluster];
    if (!named->caption)
        return g_strdup_printf(_("cluster %u"), cluster + 1);
    return g_strdup_printf(named->name ? _("cluster %u “%s”") : _("cluster %u, %s"), cluster + 1,
                           named->caption);
}

char *hom_tree_scene_describe_node(HomTreeScene *self, guint32 node)
{
    const HomTree *tree = self->tree;
    guint32 cluster = hom_tree_scene_cluster_of(self, node), size = tree->sizes[node];
    g_autofree char *title = cluster != HOM_NONE ? cluster_title(self->cut, cluster) : NULL;
    if (node < tree->n_leaves)
        return g_strdup_printf(_("%s, in %s"), self->names->names[node], title);

    char height[NUMBER_SIZE];
    g_ascii_formatd(height, sizeof height, "%.3g", hom_tree_height(tree, node));
    if (cluster == HOM_NONE)
        return g_strdup_printf(_("Branch of %'u nodes, joined at height %s"), size, height);
    if (self->cut->clusters[cluster].root == node)
        return g_strdup_printf(_("All %'u nodes of %s, joined at height %s"), size, title, height);
    return g_strdup_printf(_("Branch of %'u nodes in %s, joined at height %s"), size, title, height);
}

static char *describe_node_fully(HomTreeScene *self, guint32 node)
{
    const HomTree *tree = self->tree;
    GString *text = g_string_new(NULL);
    g_autofree char *summary = hom_tree_scene_describe_node(self, node);
    g_string_append(text, summary);

    guint32 cluster = hom_tree_scene_cluster_of(self, node);
    if (self->stability && cluster != HOM_NONE && self->cut->clusters[cluster].root == node) {
        char number[NUMBER_SIZE];
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Stability %s: how well it comes back when the edges are resampled"),
                               g_ascii_formatd(number, sizeof number, "%.2f", self->stability[cluster]));
    }
    if (node < tree->n_leaves && self->weak && self->weak[node])
        g_string_append_printf(text, "\n%s", _("Its profile rests on only one or two neighbours"));
    if (node >= tree->n_leaves && hom_tree_height(tree, node) == 0)
        g_string_append_printf(text, "\n%s", _("Their profiles are identical"));
    else if (node >= tree->n_leaves && self->tied && self->tied[node - tree->n_leaves])
        g_string_append_printf(text, "\n%s", _("A tie decided this merge: another was just as good"));
    return g_string_free(text, FALSE);
}

static char *describe_cell(HomTreeScene *self, guint32 node, guint32 column)
{
    const HomHeatmap *heatmap = self->heatmap;
    const char *block = hom_heatmap_block_of(heatmap, column)->title;
    HomRun run = hom_tree_run(self->tree, node);
    double share = hom_heatmap_mean(heatmap, run.begin, run.end, column);

    g_autofree char *who = node < self->tree->n_leaves ? g_strdup(self->names->names[node])
                                                       : hom_tree_scene_describe_node(self, node);
    if (isnan(share))
        return g_strdup_printf(_("%s\nNo %s with a label"), who, block);
    char percent[NUMBER_SIZE];
    g_ascii_formatd(percent, sizeof percent, "%.3g", 100 * share);
    return g_strdup_printf(_("%s\n%s: %s%% of its %s"), who, heatmap->names[column], percent, block);
}

static char *describe_strip(HomTreeScene *self, guint32 row, const HomStrip *strip)
{
    g_autofree char *value = hom_strip_describe(strip, row);
    return g_strdup_printf("%s\n%s: %s", self->names->names[row], strip->title, value);
}

static char *describe_bracket(HomTreeScene *self, const HomKeptBracket *bracket)
{
    g_autofree char *branch = hom_tree_scene_describe_node(self, bracket->node);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s\n%s", branch, bracket->title);
    for (guint i = 0; i < MOST_BRACKET_LINES && bracket->lines[i]; i++)
        g_string_append_printf(text, "\n%s", bracket->lines[i]);
    return g_string_free(text, FALSE);
}

char *hom_tree_scene_describe_hit(HomScene *scene, HomHit hit)
{
    HomTreeScene *self = HOM_TREE_SCENE(scene);
    switch (hit.kind) {
    case HOM_TREE_HIT_LEAF:
        return hit.detail ? NULL : describe_node_fully(self, hit.item);
    case HOM_TREE_HIT_BRANCH:
    case HOM_TREE_HIT_CLUSTER:
        return describe_node_fully(self, hit.item);
    case HOM_TREE_HIT_STRIP:
        return describe_strip(self, hit.item, self->strips->pdata[hit.detail]);
    case HOM_TREE_HIT_CELL:
        return describe_cell(self, hit.item, hit.detail);
    case HOM_TREE_HIT_COLUMN:
        return g_strdup_printf("%s: %s", hom_heatmap_block_of(self->heatmap, hit.detail)->title,
                               self->heatmap->names[hit.detail]);
    case HOM_TREE_HIT_BRACKET:
        return describe_bracket(self, &g_array_index(self->brackets, HomKeptBracket, hit.detail));
    case HOM_TREE_HIT_CUT:
        return g_strdup(_("Drag to cut the tree higher or lower"));
    case HOM_TREE_HIT_AXIS:
        return g_strdup(_("The height at which two branches join tells how unlike their neighbours are. "
                          "Click to cut here"));
    case HOM_TREE_HIT_MINIMAP:
        return g_strdup(_("The whole tree. Drag to move through it"));
    default:
        return NULL;
    }
}
