/* The inside of a tree scene, which the files that draw its parts share. */
#pragma once

#include "tree/captions.h"
#include "tree/tree-scene.h"

/* The leaves at the positions from `begin` up to `end`. */
typedef struct {
    guint32 begin, end;
} HomRun;

typedef struct {
    guint32 node;
    char *title;
    GStrv lines; /* never NULL */
    gboolean faint;
} HomKeptBracket;

struct _HomTreeScene {
    HomScene parent_instance;

    HomCut *cut;
    const HomTree *tree; /* the cut's */
    HomLeafNames *names;
    HomHeatmap *heatmap;
    HomTreeLook look;

    double *middles;     /* by node: where its stem stands, in positions */
    guint32 *prominence; /* by position */
    guint32 root;        /* of what is drawn */
    HomRun run;          /* its leaves */

    GPtrArray *strips;   /* of HomStrip */
    GArray *brackets;    /* of HomKeptBracket */
    guint32 *bracket_at; /* by position: its bracket, or HOM_NONE; NULL without brackets */
    GPtrArray *marks;    /* of HomLeafSet */
    GArray *captions;    /* of HomCaption */
    GArray *call_outs;   /* of positions, ascending */
    GArray *selection;   /* of HomRun, ascending and apart */
    guint32 n_selected;
    guint32 selected_column; /* of the heatmap, or HOM_NONE */
    double *stability;
    guint8 *weak, *tied;

    /* The widest names, which are slow to find, and the theme that they were measured in. */
    HomTheme measured_in;
    double names_width, column_names_width;

    /* The heatmap's cells in the last frame, block after block, and all that they depend on. */
    HomColour *cells;
    GBytes *cells_key;
};

/* TRUE if all of `part` is shown. */
static inline gboolean hom_tree_scene_shows(const HomTreeScene *self, HomTreePart part)
{
    return (self->look.hidden & part) == 0 && (part != HOM_TREE_PART_HEATMAP || self->heatmap);
}

static inline HomRun hom_tree_run(const HomTree *tree, guint32 node)
{
    return (HomRun){tree->positions[node], tree->positions[node] + tree->sizes[node]};
}

static inline guint32 hom_tree_scene_cluster_at(const HomTreeScene *self, guint32 position)
{
    return self->cut->cluster_of_leaf[self->tree->leaves[position]];
}

static inline HomRun hom_tree_scene_cluster_run(const HomTreeScene *self, guint32 cluster)
{
    return hom_tree_run(self->tree, self->cut->clusters[cluster].root);
}

static inline HomColour hom_tree_scene_cluster_colour(const HomTreeScene *self, guint32 cluster)
{
    return hom_colour_category(self->cut->clusters[cluster].colour);
}

/* The cluster that holds the whole of a node, or HOM_NONE. */
guint32 hom_tree_scene_cluster_of(const HomTreeScene *self, guint32 node);

/* Likewise the bracket. */
guint32 hom_tree_scene_bracket_of(const HomTreeScene *self, guint32 node);

/* Where clusters are hidden, a trusted branch is drawn in full ink: a colour would pass for a cluster's. */
gboolean hom_tree_scene_bracket_stands_out(const HomTreeScene *self, guint32 bracket);

gboolean hom_tree_scene_is_selected(const HomTreeScene *self, HomRun run);

/* The tooltip of a hit. */
char *hom_tree_scene_describe_hit(HomScene *scene, HomHit hit);
