/* The two lanes beyond the heatmap, in which leaves are bracketed and named: the user's names and marks, on a
 * level for each depth of nesting, and the branches that the scene was given. */
#include "tree/parts.h"

#include <math.h>

#include "canvas/marks.h"
#include "tree/spread.h"

/* In ems: the bracket and the leader to its title, a mark, half of a title that lies along it, and what parts
 * two levels. */
#define BRACKET_DEPTH 1.3
#define MARK_DEPTH 1.3
#define ALONG_DEPTH 0.7
#define LEVEL_GAP 0.4

#define LEAST_TITLE 2.5  /* ems; less would say nothing */
#define LETTER_WIDTH 0.6 /* ems, on average in bold */

#define MOST_OFFERED 200 /* titles, in one lane */

typedef struct {
    HomRun run;
    const char *title; /* NULL for a mark alone */
    const char *const *lines;
    HomColour colour;
    gboolean faint;
    guint32 mark;      /* or HOM_NONE */
    gboolean is_outer; /* it holds others, and its title lies along it, so as to leave the heatmap its room */
    guint n_lines;     /* that are drawn */
    gboolean lies_along; /* the title lies along its bracket, as it may under a tree on top */
    const char *gap;     /* the space at which the title is broken, or NULL */
} Item;

static HomTextStyle title_style(const HomTreeLayout *layout, const Item *item)
{
    if (item->faint)
        return (HomTextStyle){.size = layout->theme->small_font_size, .colour = layout->theme->muted};
    return (HomTextStyle){
        .size = item->lines && layout->paper ? (layout->em + layout->theme->small_font_size) / 2 : layout->em,
        .bold = TRUE};
}

static double measure_title(const HomTreeLayout *layout, const Item *item)
{
    HomTextStyle style = title_style(layout, item);
    return (item->title ? hom_canvas_text_width(layout->canvas, item->title, &style) + 1 : 0) +
           (item->mark != HOM_NONE ? MARK_DEPTH * layout->em : 0);
}

/* In the colour of the cluster that holds all of its leaves, or else in plain ink. */
static Item make_caption(const HomTreeLayout *layout, const HomCaption *caption)
{
    HomRun run = {caption->first, caption->first + caption->count};
    guint32 cluster = hom_tree_scene_cluster_at(layout->scene, run.begin);
    HomColour colour = cluster == hom_tree_scene_cluster_at(layout->scene, run.end - 1)
                           ? hom_tree_scene_cluster_colour(layout->scene, cluster)
                           : layout->theme->foreground;
    return (Item){run, caption->title, NULL, colour, FALSE, caption->mark};
}

/* What a bracket and a title along it cover, in leaves. */
static HomSpan measure_reach(const HomTreeLayout *layout, const Item *item)
{
    double middle = (item->run.begin + (double) item->run.end) / 2;
    double half =
        fmax(item->run.end - item->run.begin, (measure_title(layout, item) + layout->em) / layout->pitch) / 2;
    return (HomSpan){middle - half, middle + half};
}

/* A title may reach beyond its bracket, if it comes near no other. */
static void lay_titles_along(const HomTreeLayout *layout, GArray *items)
{
    guint count = MIN(items->len, MOST_OFFERED);
    HomSpan reaches[MOST_OFFERED];

    for (guint i = 0; i < count; i++)
        reaches[i] = measure_reach(layout, &g_array_index(items, Item, i));
    for (guint i = 0; i < count; i++) {
        Item *item = &g_array_index(items, Item, i);
        gboolean is_alone = hom_span_length(reaches[i]) * layout->pitch <= hom_span_length(layout->leaves);
        for (guint j = 0; is_alone && j < count; j++)
            is_alone = j == i || reaches[j].end <= reaches[i].begin || reaches[j].begin >= reaches[i].end;
        item->is_outer = item->title && (is_alone || reaches[i].begin >= item->run.begin);
    }
}

static gboolean shows_captions(const HomTreeScene *scene)
{
    return hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS | HOM_TREE_PART_BRACKETS);
}

static GArray *list_captions(const HomTreeLayout *layout, guint level)
{
    const HomTreeScene *scene = layout->scene;
    GArray *items = g_array_new(FALSE, FALSE, sizeof(Item));
    for (guint i = 0; shows_captions(scene) && i < scene->captions->len; i++) {
        const HomCaption *caption = &g_array_index(scene->captions, HomCaption, i);
        if (caption->level != level)
            continue;
        Item item = make_caption(layout, caption);
        if (item.run.begin < scene->run.end && item.run.end > scene->run.begin)
            g_array_append_val(items, item);
    }
    if (level > 0)
        lay_titles_along(layout, items);
    return items;
}

static GArray *list_brackets(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    GArray *items = g_array_new(FALSE, FALSE, sizeof(Item));
    guint n_strong = 0;
    for (guint i = 0; hom_tree_scene_shows(scene, HOM_TREE_PART_BRACKETS) && i < scene->brackets->len; i++) {
        const HomKeptBracket *bracket = &g_array_index(scene->brackets, HomKeptBracket, i);
        HomColour colour = bracket->faint ? layout->theme->muted : layout->theme->foreground;
        HomRun run = hom_tree_run(scene->tree, bracket->node);
        Item item = {run,    bracket->title, (const char *const *) bracket->lines,
                     colour, bracket->faint, HOM_NONE};
        if (run.begin < scene->run.end && run.end > scene->run.begin)
            g_array_insert_val(items, item.faint ? items->len : n_strong++, item);
    }
    return items;
}

static double wanted_depth(const HomTreeLayout *layout, const GArray *items)
{
    const guint most_measured = 12;
    HomTextStyle small = {.size = layout->theme->small_font_size};
    double widest = 0;
    for (guint i = 0; i < MIN(items->len, 4 * most_measured); i++) {
        const Item *item = &g_array_index(items, Item, i);
        widest = fmax(widest, item->is_outer ? ALONG_DEPTH * layout->em : measure_title(layout, item));
        for (guint j = 0; item->lines && j < most_measured && item->lines[j]; j++)
            widest = fmax(widest, hom_canvas_text_width(layout->canvas, item->lines[j], &small) + 1);
    }
    return items->len > 0 ? widest + BRACKET_DEPTH * layout->em : 0;
}

/* Returns their sum. */
static double measure_levels(const HomTreeLayout *layout, double depths[HOM_CAPTION_LEVELS])
{
    double sum = 0;
    for (guint level = 0; level < HOM_CAPTION_LEVELS; level++) {
        g_autoptr(GArray) items = list_captions(layout, level);
        depths[level] = wanted_depth(layout, items);
        depths[level] += depths[level] > 0 && sum > 0 ? LEVEL_GAP * layout->em : 0;
        sum += depths[level];
    }
    return sum;
}

static double limit_depth(double wanted, gboolean is_nested, double whole)
{
    return fmin(wanted, (is_nested ? 0.3 : 0.17) * whole);
}

double hom_tree_captions_depth(const HomTreeLayout *layout, double whole)
{
    double depths[HOM_CAPTION_LEVELS], sum = measure_levels(layout, depths);
    return limit_depth(sum, sum > depths[0], whole);
}

double hom_tree_captions_guess_depth(const HomCut *cut, double em, double whole)
{
    g_autoptr(GArray) captions = hom_captions_new(cut, cut->marks);
    double innermost = 0;
    guint n_outer = 0;

    for (guint i = 0; i < captions->len; i++) {
        const HomCaption *caption = &g_array_index(captions, HomCaption, i);
        double title =
            (caption->title != NULL ? LETTER_WIDTH * (double) g_utf8_strlen(caption->title, -1) : 0) +
            (caption->mark != HOM_NONE ? MARK_DEPTH : 0);
        if (caption->level == 0)
            innermost = fmax(innermost, BRACKET_DEPTH + title);
        n_outer = MAX(n_outer, caption->level);
    }
    return limit_depth((innermost + n_outer * (LEVEL_GAP + BRACKET_DEPTH + ALONG_DEPTH)) * em, n_outer > 0,
                       whole);
}

/* The level that names the fewest leaves as whole clusters; of equals, the innermost. */
static guint find_spare_level(const HomTreeScene *scene, const double depths[HOM_CAPTION_LEVELS])
{
    guint32 named[HOM_CAPTION_LEVELS + 1] = {0};
    guint spare = HOM_CAPTION_LEVELS;

    for (guint i = 0; i < scene->captions->len; i++) {
        const HomCaption *caption = &g_array_index(scene->captions, HomCaption, i);
        if (scene->cut->clusters[hom_tree_scene_cluster_at(scene, caption->first)].root == caption->node)
            named[caption->level] += caption->count;
    }
    for (guint level = 0; level < HOM_CAPTION_LEVELS; level++)
        if (depths[level] > 0 && (spare == HOM_CAPTION_LEVELS || named[level] < named[spare]))
            spare = level;
    return spare;
}

/* Where the levels must make do with less than they would like, long titles give way first, and then whole
 * levels, whose lanes stay empty. */
static void place_levels(const HomTreeLayout *layout, HomSpan lanes[HOM_CAPTION_LEVELS])
{
    double depths[HOM_CAPTION_LEVELS], sum = measure_levels(layout, depths), begin = layout->captions.begin;
    double room = hom_span_length(layout->captions), least = 0;
    double slim = (LEVEL_GAP + BRACKET_DEPTH + MARK_DEPTH + LEAST_TITLE) * layout->em;
    guint n_levels = 0;

    for (guint level = 0; level < HOM_CAPTION_LEVELS; level++) {
        least += fmin(depths[level], slim);
        n_levels += depths[level] > 0;
    }
    for (; n_levels > 1 && least > room + HOM_WIDTH_TOLERANCE; n_levels--) {
        guint spare = find_spare_level(layout->scene, depths);
        least -= fmin(depths[spare], slim);
        sum -= depths[spare];
        depths[spare] = 0;
    }

    double scale = sum > least + HOM_WIDTH_TOLERANCE ? CLAMP((room - least) / (sum - least), 0, 1) : 0;
    for (guint level = 0; level < HOM_CAPTION_LEVELS; level++) {
        double gap = depths[level] > 0 && begin > layout->captions.begin ? LEVEL_GAP * layout->em : 0;
        double depth = fmin(fmin(depths[level], slim), room) + fmax(depths[level] - slim, 0) * scale;
        lanes[level] = (HomSpan){begin + gap, begin + depth};
        begin = lanes[level].end;
    }
}

guint32 hom_tree_caption_at(const HomTreeLayout *layout, guint32 position, double depth)
{
    HomSpan lanes[HOM_CAPTION_LEVELS];
    place_levels(layout, lanes);
    for (guint i = 0; i < layout->scene->captions->len; i++) {
        const HomCaption *caption = &g_array_index(layout->scene->captions, HomCaption, i);
        if (caption->level < HOM_CAPTION_LEVELS && hom_span_contains(lanes[caption->level], depth) &&
            position - caption->first < caption->count)
            return caption->node;
    }
    return HOM_NONE;
}

double hom_tree_brackets_depth(const HomTreeLayout *layout)
{
    g_autoptr(GArray) items = list_brackets(layout);
    return wanted_depth(layout, items);
}

static void draw_bracket(const HomTreeLayout *layout, const Item *item, HomSpan extent, HomSpan lane)
{
    double width = layout->theme->line_width * (item->faint ? 1 : 2), back = lane.begin + 0.35 * layout->em;
    double inset = fmin(width, hom_span_length(extent) / 4);
    double begin = hom_canvas_snap(layout->canvas, extent.begin + inset, width);
    double end = hom_canvas_snap(layout->canvas, extent.end - inset, width);
    back = hom_canvas_snap(layout->canvas, back, width);

    hom_tree_layout_move_to(layout, begin, lane.begin);
    hom_tree_layout_line_to(layout, begin, back);
    hom_tree_layout_line_to(layout, end, back);
    hom_tree_layout_line_to(layout, end, lane.begin);
    hom_canvas_set_colour(layout->canvas, item->colour);
    cairo_set_line_width(hom_canvas_cairo(layout->canvas), width);
    cairo_stroke(hom_canvas_cairo(layout->canvas));
}

/* The space that parts a title most evenly, if it has one and is too long for its lane. */
static const char *find_gap(const HomTreeLayout *layout, const Item *item, HomSpan lane)
{
    HomTextStyle style = title_style(layout, item);
    double room =
        hom_span_length(lane) - (BRACKET_DEPTH + (item->mark != HOM_NONE ? MARK_DEPTH : 0)) * layout->em;
    if (!item->title || hom_canvas_text_width(layout->canvas, item->title, &style) <= room)
        return NULL;

    const char *middle = item->title + strlen(item->title) / 2, *best = NULL;
    for (const char *gap = strchr(item->title, ' '); gap; gap = strchr(gap + 1, ' '))
        if (!best || ABS(gap - middle) < ABS(best - middle))
            best = gap;
    return best;
}

/* What a name takes if it lies along its bracket, or infinity if it cannot. */
static double measure_along(const HomTreeLayout *layout, const Item *item)
{
    if (!(layout->across || item->is_outer) || !item->title || item->lines)
        return INFINITY;
    return measure_title(layout, item) + layout->em;
}

/* Beside a tree that runs down the page, it reads from the bottom up. */
static void draw_along(const HomTreeLayout *layout, const Item *item, double middle, double depth)
{
    HomTextStyle style = title_style(layout, item);
    double em = layout->em, forwards = layout->across ? 1 : -1;
    double along = middle - forwards * measure_title(layout, item) / 2;

    if (item->mark != HOM_NONE) {
        double centre = along + forwards * 0.5 * em;
        hom_canvas_draw_mark(layout->canvas, item->mark, layout->across ? centre : depth,
                             layout->across ? depth : centre, 1.1 * em, item->colour);
        along += forwards * MARK_DEPTH * em;
    }
    style.angle = layout->across ? 0 : HOM_ANGLE_UP;
    hom_canvas_draw_text(layout->canvas, item->title, layout->across ? along : depth,
                         layout->across ? depth : along, &style);
}

static void draw_caption(const HomTreeLayout *layout, const Item *item, const HomSpreadLabel *place,
                         HomSpan lane)
{
    HomTextStyle style = title_style(layout, item),
                 small = {.size = layout->theme->small_font_size, .colour = style.colour};
    double em = layout->em, line = 1.25 * style.size, along = place->begin + line / 2;
    HomSpan text = {lane.begin + BRACKET_DEPTH * em, lane.end};

    if (item->lies_along) {
        draw_along(layout, item, place->begin + place->size / 2, text.begin);
        return;
    }

    double from = CLAMP(along, place->home.begin, place->home.end);
    hom_tree_layout_draw_line(layout, (HomSpan){from, along},
                              (HomSpan){lane.begin + 0.35 * em, text.begin - 0.25 * em}, item->colour,
                              layout->theme->thin_line_width);

    for (guint i = 0; item->lines != NULL && i < item->n_lines; i++)
        hom_tree_layout_lane_text(layout, item->lines[i], place->begin + line + (i + 0.5) * 1.25 * small.size,
                                  text, small);
    if (item->mark != HOM_NONE) {
        double depth = text.begin + 0.5 * em;
        hom_canvas_draw_mark(layout->canvas, item->mark, layout->across ? along : depth,
                             layout->across ? depth : along, 1.1 * em, item->colour);
        text.begin += MARK_DEPTH * em;
    }
    if (item->gap) {
        g_autofree char *first = g_strndup(item->title, item->gap - item->title);
        hom_tree_layout_lane_text(layout, first, along, text, style);
        hom_tree_layout_lane_text(layout, item->gap + 1, along + line, text, style);
    } else if (item->title) {
        hom_tree_layout_lane_text(layout, item->title, along, text, style);
    }
}

/* Whether a lane is deep enough for what the item shows: its mark, and a few letters of its title. */
static gboolean has_room(const HomTreeLayout *layout, const Item *item, HomSpan lane)
{
    double room = hom_span_length(lane) - BRACKET_DEPTH * layout->em + HOM_WIDTH_TOLERANCE;
    double least = ((item->mark != HOM_NONE ? MARK_DEPTH : 0) + LEAST_TITLE) * layout->em;
    return room >= (item->lies_along ? ALONG_DEPTH * layout->em : fmin(measure_title(layout, item), least));
}

/* Returns how many of the brackets in view went without their title or mark. */
static guint draw_lane(const HomTreeLayout *layout, GArray *items, HomSpan lane)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));
    double small_line = 1.25 * layout->theme->small_font_size;
    /* Paper has no table beside it, so the few findings that stand out always get their first line. */
    guint least_lines =
        layout->paper && items->len > 0 && g_array_index(items, Item, items->len - 1).faint ? 1 : 0;

    guint n_offered = 0;

    for (guint i = 0; i < items->len; i++) {
        Item *item = &g_array_index(items, Item, i);
        HomSpan extent = hom_tree_layout_extent(layout, item->run);
        /* A mark that is scattered over a large tree has more runs than there are pixels. */
        if (hom_span_length(extent) <= (n_offered < MOST_OFFERED || item->title ? 0 : layout->grain))
            continue;
        draw_bracket(layout, item, extent, lane);

        double line = 1.25 * title_style(layout, item).size;
        double along_width = measure_along(layout, item);
        item->lies_along = item->is_outer || along_width <= hom_span_length(extent);
        HomSpreadLabel place = {extent, item->lies_along ? along_width : line, (item->faint ? 1.5 : 4) * line,
                                i};
        if (item->is_outer)
            place.slack = along_width;
        if (n_offered++ >= MOST_OFFERED || !has_room(layout, item, lane) ||
            !hom_spread_add(places, place, layout->leaves))
            continue;

        /* Lines that stay beside their bracket go before the titles of later ones. */
        guint count = item->lines ? g_strv_length((GStrv) item->lines) : 0;
        count = (guint) CLAMP((hom_span_length(extent) - line) / small_line, MIN(least_lines, count), count);
        if (count > 0)
            item->n_lines = hom_spread_grow(places, i, small_line, count, layout->leaves);
    }

    /* With the room that is left, a long name takes a second line rather than lose its middle. */
    for (guint i = 0; i < places->len; i++) {
        guint index = g_array_index(places, HomSpreadLabel, i).item;
        Item *item = &g_array_index(items, Item, index);
        const char *gap = item->lines || item->lies_along ? NULL : find_gap(layout, item, lane);
        if (gap &&
            hom_spread_grow(places, index, 1.25 * title_style(layout, item).size, 1, layout->leaves) > 0)
            item->gap = gap;
    }

    for (guint i = 0; i < places->len; i++) {
        const HomSpreadLabel *place = &g_array_index(places, HomSpreadLabel, i);
        draw_caption(layout, &g_array_index(items, Item, place->item), place, lane);
    }
    return n_offered - places->len;
}

void hom_tree_draw_bracket_bands(const HomTreeLayout *layout)
{
    if (hom_tree_scene_shows(layout->scene, HOM_TREE_PART_CLUSTERS) || hom_span_length(layout->names) <= 0)
        return;
    g_autoptr(GArray) items = list_brackets(layout);
    for (guint i = 0; i < items->len; i++) {
        const Item *item = &g_array_index(items, Item, i);
        HomSpan extent = hom_tree_layout_extent(layout, item->run);
        extent.end -= layout->theme->line_width;
        if (hom_span_length(extent) > 0)
            hom_canvas_fill_rect(
                layout->canvas,
                hom_tree_layout_rect(layout, extent, (HomSpan){layout->branches.end, layout->brackets.begin}),
                hom_colour_mix(layout->theme->background, item->colour, item->faint ? 0.05 : 0.14));
    }
}

void hom_tree_draw_brackets(const HomTreeLayout *layout)
{
    if (hom_span_length(layout->captions) + hom_span_length(layout->brackets) <= 0)
        return;

    HomSpan lanes[HOM_CAPTION_LEVELS];
    place_levels(layout, lanes);
    hom_canvas_begin_group(layout->canvas, "brackets");
    for (guint level = 0; level <= HOM_CAPTION_LEVELS; level++) {
        g_autoptr(GArray) captions = list_captions(layout, level);
        gboolean has_lane = level < HOM_CAPTION_LEVELS && hom_span_length(lanes[level]) > 0;
        hom_canvas_report_omitted_titles(layout->canvas, has_lane ? draw_lane(layout, captions, lanes[level])
                                                                  : captions->len);
    }
    g_autoptr(GArray) brackets = list_brackets(layout);
    draw_lane(layout, brackets, layout->brackets);
    hom_canvas_end_group(layout->canvas);
}
