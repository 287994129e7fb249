/* Where the parts of a tree scene lie in one viewport. Both orientations are one layout in two coordinates:
 * "along" follows the leaves, and "depth" runs from the root through the lanes that stand side by side.
 * Before the first leaf is the header, with the axis and the titles of the lanes. A plain value that owns
 * nothing. */
#pragma once

#include "canvas/text.h"
#include "tree/scene-private.h"

/* The names of more columns than this are always in the small font. */
#define HOM_TREE_FEW_COLUMNS 30

typedef struct {
    HomTreeScene *scene;
    HomCanvas *canvas;
    const HomTheme *theme;
    gboolean across, paper;
    double em;     /* the font size, from which all lengths derive */
    double margin; /* around the picture */
    double grain;  /* the least that is worth a cell of its own */

    HomSpan leaves; /* along */
    double first;   /* the position at leaves.begin */
    double pitch;   /* from one leaf to the next */
    HomRun visible;
    double name_size; /* the leaf names' font size, or 0 if they do not fit */

    /* In depth; a lane that is not shown is empty. */
    HomSpan branches, weak, clusters, stability, names, strips, heatmap, captions, brackets;
    HomScale heights; /* over `branches` */
    double strip_pitch;
    double first_column, column_pitch, block_gap;

    gboolean key_in_header; /* the heatmap's, where it takes no room from the leaves */
    HomRect footer;         /* for the other keys */
    guint key_lines;        /* the most lines of each legend, or 0 */
    HomRect minimap;        /* empty unless it is shown */
} HomTreeLayout;

HomTreeLayout hom_tree_layout(HomTreeScene *scene, HomCanvas *canvas, const HomViewport *viewport);

/* As HomSceneClass.measure. */
void hom_tree_layout_measure(HomScene *scene, HomCanvas *canvas, double *width, double *height);

static inline double hom_span_length(HomSpan span)
{
    return span.end - span.begin;
}

static inline double hom_span_middle(HomSpan span)
{
    return (span.begin + span.end) / 2;
}

static inline gboolean hom_span_contains(HomSpan span, double value)
{
    return value >= span.begin && value < span.end;
}

static inline double hom_tree_layout_along(const HomTreeLayout *layout, double position)
{
    return layout->leaves.begin + (position - layout->first) * layout->pitch;
}

/* The visible leaf that is nearest to a place. */
guint32 hom_tree_layout_position(const HomTreeLayout *layout, double along);

/* The part of a run that is in view; its length is negative or 0 if there is none. */
HomSpan hom_tree_layout_extent(const HomTreeLayout *layout, HomRun run);

/* Steps through the clusters in view from `*position` on, passing over those that share a grain with the
 * last. Returns HOM_NONE at the end. */
guint32 hom_tree_layout_next_cluster(const HomTreeLayout *layout, guint32 *position);

double hom_tree_layout_depth(const HomTreeLayout *layout, double height);

/* The visible part of some columns, all in one block. */
HomSpan hom_tree_layout_columns(const HomTreeLayout *layout, guint32 first, guint32 count);

/* Where a column begins, in view or not. */
double hom_tree_layout_column_depth(const HomTreeLayout *layout, guint32 column);

/* The column at a depth, or HOM_NONE. */
guint32 hom_tree_layout_column_at(const HomTreeLayout *layout, double depth);

HomSpan hom_tree_layout_strip(const HomTreeLayout *layout, guint strip);

/* The room that lines of text of one size take each, when stacked as closely as reads well. */
double hom_tree_layout_line(const HomTreeLayout *layout, double size);

/* Drawing in the layout's coordinates */

/* On screen its edges lie between pixels. */
HomRect hom_tree_layout_rect(const HomTreeLayout *layout, HomSpan along, HomSpan depth);
void hom_tree_layout_move_to(const HomTreeLayout *layout, double along, double depth);
void hom_tree_layout_line_to(const HomTreeLayout *layout, double along, double depth);
void hom_tree_layout_draw_line(const HomTreeLayout *layout, HomSpan along, HomSpan depth, HomColour colour,
                               double width);

/* Text that runs through a lane, from its beginning. */
void hom_tree_layout_lane_text(const HomTreeLayout *layout, const char *text, double along, HomSpan depth,
                               HomTextStyle style);

/* Text in the header that names what lies at a depth, and leaves `room` free beyond it. */
void hom_tree_layout_header_text(const HomTreeLayout *layout, const char *text, double depth, double room,
                                 HomTextStyle style);

gboolean hom_tree_layout_text_fits(const HomTreeLayout *layout, const char *text, HomRect rect,
                                   const HomTextStyle *style);

/* Level text in the middle of a rectangle, if it fits there. */
void hom_tree_layout_text_within(const HomTreeLayout *layout, const char *text, HomRect rect,
                                 HomTextStyle style);
