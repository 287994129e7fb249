/* The picture of a tree: branches, clusters, names, strips, heatmap and brackets, side by side along the
 * leaves. One span of the viewport picks the leaves, and the other the heatmap's columns. Setters are quick,
 * and copy or reference what they are given; NULL takes a thing away. */
#pragma once

#include "canvas/scene.h"
#include "cluster/cut.h"
#include "tree/heatmap.h"
#include "tree/strip.h"

typedef enum {
    HOM_TREE_PART_BRANCHES = 1 << 0,
    HOM_TREE_PART_AXIS = 1 << 1,
    HOM_TREE_PART_CUT = 1 << 2,      /* the line */
    HOM_TREE_PART_CLUSTERS = 1 << 3, /* their strip, names and colours */
    HOM_TREE_PART_NAMES = 1 << 4,
    HOM_TREE_PART_STRIPS = 1 << 5,
    HOM_TREE_PART_HEATMAP = 1 << 6,
    HOM_TREE_PART_LEGENDS = 1 << 7,
    HOM_TREE_PART_BRACKETS = 1 << 8,
    HOM_TREE_PART_MINIMAP = 1 << 9, /* never on paper */
    HOM_TREE_PART_STABILITY = 1 << 10,
    HOM_TREE_PART_DOUBTS = 1 << 11, /* the marks on weak leaves and tied merges */
} HomTreePart;

/* All zeros is a sound look. */
typedef struct {
    gboolean across; /* the tree stands on top, and its leaves run across the page */
    HomScaleKind height_scale, colour_scale;
    HomRamp ramp;
    gboolean cluster_means; /* in the heatmap, in place of each leaf's own row */
    HomTreePart hidden;
} HomTreeLook;

/* A branch that is bracketed and named. Bracketed branches share no leaf. */
typedef struct {
    guint32 node;
    const char *title;
    const char *const *lines; /* ended by NULL, or NULL: as many as fit stand under the title */
    gboolean faint;           /* a finding that is not to be trusted */
} HomBracket;

/* The kinds of HomHit, and what their `item` and `detail` are. */
typedef enum {
    HOM_TREE_HIT_NOTHING,
    HOM_TREE_HIT_BRANCH,  /* a node of the tree, perhaps a leaf */
    HOM_TREE_HIT_LEAF,    /* a row; TRUE if the lens names it */
    HOM_TREE_HIT_CLUSTER, /* the cluster's root; its index */
    HOM_TREE_HIT_STRIP,   /* a row; the strip's index */
    HOM_TREE_HIT_CELL,    /* a row or a cluster's root; a column of the heatmap */
    HOM_TREE_HIT_COLUMN,  /* nothing; a column of the heatmap */
    HOM_TREE_HIT_BRACKET, /* its node; its index */
    HOM_TREE_HIT_CUT,
    HOM_TREE_HIT_AXIS,
    HOM_TREE_HIT_MINIMAP,
} HomTreeHit;

/* What the leaves are called. Reference-counted and immutable. */
typedef struct {
    GStrv names;         /* by row */
    guint32 *prominence; /* by row: where few names fit, the highest stand for their cluster */
} HomLeafNames;

/* Takes over both arrays. */
HomLeafNames *hom_leaf_names_new_take(GStrv names, guint32 *prominence);
HomLeafNames *hom_leaf_names_ref(const HomLeafNames *names);
void hom_leaf_names_unref(HomLeafNames *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomLeafNames, hom_leaf_names_unref)

#define HOM_TYPE_TREE_SCENE (hom_tree_scene_get_type())
G_DECLARE_FINAL_TYPE(HomTreeScene, hom_tree_scene, HOM, TREE_SCENE, HomScene)

/* `heatmap` may be NULL. */
HomTreeScene *hom_tree_scene_new(const HomCut *cut, const HomLeafNames *names, const HomHeatmap *heatmap);

HomTreeLook hom_tree_scene_get_look(HomTreeScene *self);
void hom_tree_scene_set_look(HomTreeScene *self, const HomTreeLook *look);

/* Another cut of the same tree. */
void hom_tree_scene_set_cut(HomTreeScene *self, const HomCut *cut);

/* Draws one branch alone, on a height axis of its own; HOM_NONE is the whole tree. */
void hom_tree_scene_set_branch(HomTreeScene *self, guint32 node);

void hom_tree_scene_set_strips(HomTreeScene *self, HomStrip *const *strips, guint count);

/* The most important first: where their titles do not all fit, the faint and the last go without. */
void hom_tree_scene_set_brackets(HomTreeScene *self, const HomBracket *brackets, guint count);

/* The leaves of the HomLeafSet at index i carry mark i. */
void hom_tree_scene_set_marks(HomTreeScene *self, GPtrArray *marks);

/* Rows that are named even where names do not fit, and stand out where they do. */
void hom_tree_scene_set_call_outs(HomTreeScene *self, const guint32 *rows, guint32 count);

/* `column` is one of the vectors', or HOM_NONE. */
void hom_tree_scene_set_selection(HomTreeScene *self, const guint32 *rows, guint32 count, guint32 column);

/* From 0 to 1, by cluster. A new cut withdraws it. */
void hom_tree_scene_set_stability(HomTreeScene *self, const double *stability);

/* `weak` is by row: its vector rests on one or two neighbours. `tied` is by merge: a tie decided it. */
void hom_tree_scene_set_doubts(HomTreeScene *self, const guint8 *weak, const guint8 *tied);

/* About how many columns of a heatmap can all be named on a page that is `length` wide or, if the leaves run
 * across it, high; 0 is the length that the scene would choose. `named` is the cut whose names are bracketed,
 * or NULL. */
guint32 hom_tree_scene_nameable_columns(const HomTheme *theme, gboolean across, double length, guint n_strips,
                                        const HomCut *named, const HomLeafNames *leaf_names);

/* The height that a point stands for, brought within the axis. */
double hom_tree_scene_height_at(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport, double x,
                                double y);

/* The place among all leaves, from 0 to 1, that a point stands for in the minimap. */
double hom_tree_scene_minimap_at(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport, double x,
                                 double y);

/* The part of the content that `count` leaves take, from a position on. */
HomSpan hom_tree_scene_span(HomTreeScene *self, guint32 position, guint32 count);

/* The largest part of the content that can be in view with every leaf named; it may be above 1. */
double hom_tree_scene_legible_part(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport);

/* A node in words: a leaf's name, or a branch's cluster, size and height. Free it with g_free(). */
char *hom_tree_scene_describe_node(HomTreeScene *self, guint32 node);
