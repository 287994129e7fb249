/* The lane of names. Where every leaf has a line it holds their names. Elsewhere each cluster, or bracketed
 * branch, lists its most prominent members, and chosen leaves are called out. */
#include "tree/parts.h"

#include <math.h>

#include "tree/spread.h"

#define MOST_MEMBERS 120
#define MOST_SCREEN_LINES 5
#define MOST_PAPER_LINES 6 /* unless more lines name every member */
#define MOST_SELECTED_CALL_OUTS 3
#define FEW_LABELS 4     /* among which there is room for landmarks */
#define MOST_OFFERED 200 /* clusters, for a label */
#define LENS_REACH 5     /* leaves on either side */

/* What leads from the leaves to their label, in ems. */
#define LEADER 1.0

typedef enum {
    CALL_OUT,
    LANDMARK,
    MEMBERS,
} LabelKind;

typedef struct {
    LabelKind kind;
    HomRun run;
    guint32 number; /* of its cluster, or 0 */
    gboolean shows_number;
    GPtrArray *lines;
    guint n_named; /* the leaves in those lines */
} Label;

typedef struct {
    const HomTreeLayout *layout;
    HomSpan lane; /* of the text */
    HomTextStyle style;
    double line;
    GArray *labels; /* of Label */
    GArray *places; /* of HomSpreadLabel */
} Plan;

static const char *name_at(const HomTreeScene *scene, guint32 position)
{
    return scene->names->names[scene->tree->leaves[position]];
}

static gboolean is_called_out(const HomTreeScene *scene, guint32 position)
{
    return g_array_binary_search(scene->call_outs, &position, hom_indices_compare, NULL);
}

static void draw_names(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    for (guint32 position = layout->visible.begin; position < layout->visible.end; position++) {
        HomTextStyle style = {.size = layout->name_size};
        if (is_called_out(scene, position)) {
            style.bold = TRUE;
            style.colour = layout->theme->emphasis;
        }
        double along = hom_tree_layout_along(layout, position + 0.5), half = 0.4 * style.size;
        if (along - half >= layout->leaves.begin && along + half <= layout->leaves.end)
            hom_tree_layout_lane_text(layout, name_at(scene, position), along, layout->names, style);
    }
}

static gboolean add_label(Plan *plan, Label label, double slack)
{
    HomSpreadLabel place = {hom_tree_layout_extent(plan->layout, label.run), plan->line, slack,
                            plan->labels->len};
    if (!hom_spread_add(plan->places, place, plan->layout->leaves))
        return FALSE;
    label.lines = g_ptr_array_new_with_free_func(g_free);
    g_array_append_val(plan->labels, label);
    return TRUE;
}

static void add_leaf(Plan *plan, guint32 position, LabelKind kind, double slack)
{
    if (!add_label(plan, (Label){kind, {position, position + 1}}, slack))
        return;
    Label *label = &g_array_index(plan->labels, Label, plan->labels->len - 1);
    g_ptr_array_add(label->lines, g_strdup(name_at(plan->layout->scene, position)));
    label->n_named = 1;
}

static void plan_call_outs(Plan *plan)
{
    const HomTreeLayout *layout = plan->layout;
    const HomTreeScene *scene = layout->scene;
    g_autoptr(GArray) chosen = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (guint i = 0; i < scene->call_outs->len; i++) {
        guint32 position = g_array_index(scene->call_outs, guint32, i);
        if (position >= layout->visible.begin && position < layout->visible.end)
            g_array_append_val(chosen, position);
    }
    /* A search with many hits is better told by its ticks. */
    guint capacity = (guint) (hom_span_length(layout->leaves) / plan->line);
    if (!layout->paper && chosen->len > capacity / 2)
        g_array_set_size(chosen, 0);

    for (guint i = 0; scene->n_selected <= MOST_SELECTED_CALL_OUTS && i < scene->selection->len; i++) {
        HomRun run = g_array_index(scene->selection, HomRun, i);
        for (guint32 position = MAX(run.begin, layout->visible.begin);
             position < MIN(run.end, layout->visible.end); position++)
            if (!g_array_binary_search(chosen, &position, hom_indices_compare, NULL)) {
                g_array_append_val(chosen, position);
                g_array_sort(chosen, hom_indices_compare);
            }
    }

    guint count = MIN(chosen->len, capacity);
    for (guint i = 0; i < count; i++)
        add_leaf(plan, g_array_index(chosen, guint32, (guint64) i * chosen->len / count), CALL_OUT, INFINITY);

    /* They go wherever they must, but the clusters' labels may not push them much further. */
    for (guint i = 0; i < plan->places->len; i++) {
        HomSpreadLabel *place = &g_array_index(plan->places, HomSpreadLabel, i);
        place->slack = fabs(place->begin + place->size / 2 - hom_span_middle(place->home)) + plan->line;
    }
}

/* The positions of the most prominent leaves of a run, highest first. Returns how many there are. */
static guint find_prominent(const HomTreeScene *scene, HomRun run, guint32 *found, guint most)
{
    const guint32 *prominence = scene->prominence;
    guint count = 0;
    for (guint32 position = run.begin; position < run.end; position++) {
        if (count == most && prominence[position] <= prominence[found[count - 1]])
            continue;
        guint place = count < most ? count++ : count - 1;
        for (; place > 0 && prominence[found[place - 1]] < prominence[position]; place--)
            found[place] = found[place - 1];
        found[place] = position;
    }
    return count;
}

static double width_of(const Plan *plan, const char *text)
{
    return hom_canvas_text_width(plan->layout->canvas, text, &plan->style);
}

/* Brings the first member whose name needs no shortening to the front. */
static void prefer_fitting(const Plan *plan, guint32 *members, guint count, double width)
{
    for (guint i = 0; i < count; i++) {
        guint32 member = members[i];
        if (width_of(plan, name_at(plan->layout->scene, member)) <= width) {
            memmove(members + 1, members, i * sizeof *members);
            members[0] = member;
            return;
        }
    }
}

/* Such as "Sharks, Tarpon," and "Dolphin +8", in at most `max_lines`. Returns TRUE if that names them all. */
static gboolean list_members(const Plan *plan, Label *label, guint max_lines)
{
    const HomTreeScene *scene = plan->layout->scene;
    HomRun run = {MAX(label->run.begin, scene->run.begin), MIN(label->run.end, scene->run.end)};
    guint32 members[MOST_MEMBERS], size = run.end - run.begin;
    guint n_members = find_prominent(scene, run, members, MIN(5 * max_lines, MOST_MEMBERS)), next = 0;

    /* Widths are estimated from the parts, since shaping every attempt would be slow. */
    double digit = width_of(plan, "0"), comma = 1.2 * digit, count_width = (3 + floor(log10(size))) * digit;
    GPtrArray *lines = label->lines;
    g_ptr_array_set_size(lines, 0);
    while (next < n_members && lines->len < max_lines) {
        GString *text = g_string_new(NULL);
        if (lines->len == 0 && label->shows_number)
            g_string_printf(text, "%u: ", label->number);

        gboolean last_line = lines->len + 1 == max_lines;
        double left = hom_span_length(plan->lane) - text->len * digit;
        prefer_fitting(plan, &members[next], n_members - next,
                       left - (last_line && size > 1 ? count_width : comma));
        for (guint first = next; next < n_members; next++) {
            const char *name = name_at(scene, members[next]);
            gboolean ends_short = (last_line || next + 1 == n_members) && next + 1 < size;
            left -= width_of(plan, name) + comma;
            if (next > first && left < (ends_short ? count_width : 0))
                break;
            g_string_append_printf(text, next > first ? ", %s" : "%s", name);
        }
        if (next < size && (last_line || next == n_members))
            g_string_append_printf(text, " +%u", size - next);
        else if (next < size)
            g_string_append_c(text, ',');
        g_ptr_array_add(lines, g_string_free(text, FALSE));
    }
    label->n_named = next;
    return next == size;
}

/* Gives the labels from `first` on, which have a line each, as many as their leaves have room for. */
static void fill_lists(Plan *plan, guint first)
{
    const HomTreeLayout *layout = plan->layout;

    for (guint i = first; i < plan->labels->len; i++) {
        Label *label = &g_array_index(plan->labels, Label, i);
        double room = hom_span_length(hom_tree_layout_extent(layout, label->run)) / plan->line;
        guint lines = (guint) CLAMP(floor(room + (layout->paper ? 0.4 : 0)), 1, MOST_MEMBERS);
        if (!layout->paper || !list_members(plan, label, lines))
            list_members(plan, label, MIN(lines, layout->paper ? MOST_PAPER_LINES : MOST_SCREEN_LINES));
        guint granted =
            1 + hom_spread_grow(plan->places, i, plan->line, label->lines->len - 1, layout->leaves);
        if (granted < label->lines->len)
            list_members(plan, label, granted);
    }

    /* A list that was pushed beside another cluster's number would be read as that cluster's. */
    for (guint i = 0; i < plan->places->len; i++) {
        const HomSpreadLabel *place = &g_array_index(plan->places, HomSpreadLabel, i);
        Label *label = &g_array_index(plan->labels, Label, place->item);
        if (label->number > 0 && !label->shows_number &&
            !(hom_span_contains(place->home, place->begin + plan->line / 2) &&
              hom_span_contains(place->home, place->begin + place->size - plan->line / 2))) {
            label->shows_number = TRUE;
            list_members(plan, label, label->lines->len);
        }
    }
}

/* A line for as many clusters as can have one near them, largest first. */
static void plan_clusters(Plan *plan)
{
    const HomTreeLayout *layout = plan->layout;
    g_autoptr(GArray) clusters = g_array_new(FALSE, FALSE, sizeof(guint32));
    guint32 position = layout->visible.begin, cluster;
    while ((cluster = hom_tree_layout_next_cluster(layout, &position)) != HOM_NONE)
        g_array_append_val(clusters, cluster);
    g_array_sort(clusters, hom_indices_compare);

    /* Among very many clusters, a label for a few of the thin ones would be a matter of chance. */
    gboolean crowded = clusters->len * plan->line > 3.5 * hom_span_length(layout->leaves);
    guint first = plan->labels->len;
    for (guint i = 0; i < MIN(clusters->len, MOST_OFFERED); i++) {
        cluster = g_array_index(clusters, guint32, i);
        HomRun run = hom_tree_scene_cluster_run(layout->scene, cluster);
        if (hom_span_length(hom_tree_layout_extent(layout, run)) > (crowded ? 0.55 : 0.12) * plan->line)
            add_label(plan,
                      (Label){MEMBERS, run, cluster + 1, !hom_tree_cluster_is_numbered(layout, cluster)},
                      0.9 * plan->line);
    }
    fill_lists(plan, first);
}

/* The same for the bracketed branches, in a picture without clusters. */
static void plan_branches(Plan *plan)
{
    const HomTreeLayout *layout = plan->layout;
    const HomTreeScene *scene = layout->scene;
    guint first = plan->labels->len;

    for (guint i = 0; i < MIN(scene->brackets->len, MOST_OFFERED); i++) {
        HomRun run = hom_tree_run(scene->tree, g_array_index(scene->brackets, HomKeptBracket, i).node);
        if (run.begin < layout->visible.end && run.end > layout->visible.begin &&
            hom_span_length(hom_tree_layout_extent(layout, run)) > 0.55 * plan->line)
            add_label(plan, (Label){MEMBERS, run}, 0.2 * plan->line);
    }
    fill_lists(plan, first);
}

/* Where nothing else is said about a long stretch, its most prominent leaf is named, like a town on a map. */
static void plan_landmarks(Plan *plan)
{
    const HomTreeLayout *layout = plan->layout;
    const HomTreeScene *scene = layout->scene;
    guint32 size = 1U << g_bit_storage((guint32) fmin(2 * plan->line / layout->pitch, 1e9));
    for (guint32 begin = layout->visible.begin / size * size; begin < layout->visible.end; begin += size) {
        HomRun run = {MAX(begin, scene->run.begin), MIN(begin + size, scene->run.end)};
        guint32 position = run.begin;
        find_prominent(scene, run, &position, 1);
        double along = hom_tree_layout_along(layout, position + 0.5), clearance = INFINITY;
        for (guint i = 0; i < plan->places->len; i++) {
            const HomSpreadLabel *place = &g_array_index(plan->places, HomSpreadLabel, i);
            clearance = fmin(clearance, fabs(place->begin + place->size / 2 - along) - place->size / 2);
        }
        if (clearance > 0.6 * plan->line && hom_span_contains(layout->leaves, along))
            add_leaf(plan, position, LANDMARK, 0.3 * plan->line);
    }
}

/* A tint that flows from a cluster's leaves into its label. */
static void draw_funnel(const Plan *plan, const Label *label, HomSpan to)
{
    const HomTreeLayout *layout = plan->layout;
    HomSpan from = hom_tree_layout_extent(layout, label->run);
    double start = layout->names.begin - 0.35 * layout->em, neck = plan->lane.begin - 0.2 * layout->em;
    double inset = layout->theme->thin_line_width / 2;
    hom_tree_layout_move_to(layout, from.begin, start);
    hom_tree_layout_line_to(layout, to.begin + inset, neck);
    hom_tree_layout_line_to(layout, to.begin + inset, layout->names.end);
    hom_tree_layout_line_to(layout, to.end - inset, layout->names.end);
    hom_tree_layout_line_to(layout, to.end - inset, neck);
    hom_tree_layout_line_to(layout, from.end, start);
    HomColour colour = hom_tree_scene_cluster_colour(layout->scene, label->number - 1);
    hom_canvas_set_colour(layout->canvas, hom_colour_mix(layout->theme->background, colour, 0.2));
    cairo_fill(hom_canvas_cairo(layout->canvas));
}

static void draw_label(const Plan *plan, const HomSpreadLabel *place)
{
    const HomTreeLayout *layout = plan->layout;
    const Label *label = &g_array_index(plan->labels, Label, place->item);
    HomTextStyle style = plan->style;
    if (label->kind != MEMBERS) {
        const HomTheme *theme = layout->theme;
        style.bold = label->kind == CALL_OUT;
        style.colour = !style.bold                                      ? theme->muted
                       : is_called_out(layout->scene, label->run.begin) ? theme->emphasis
                                                                        : theme->accent;
        hom_tree_layout_draw_line(
            layout, (HomSpan){hom_span_middle(place->home), place->begin + place->size / 2},
            (HomSpan){layout->names.begin - 0.35 * layout->em, plan->lane.begin - 0.2 * layout->em},
            style.colour, layout->theme->line_width);
    } else if (label->number > 0) {
        draw_funnel(plan, label, (HomSpan){place->begin, place->begin + place->size});
    }
    for (guint i = 0; i < label->lines->len; i++)
        hom_tree_layout_lane_text(layout, label->lines->pdata[i], place->begin + (i + 0.5) * plan->line,
                                  plan->lane, style);
}

static void clear_label(gpointer data)
{
    g_ptr_array_unref(((Label *) data)->lines);
}

static void draw_summaries(const HomTreeLayout *layout)
{
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(Label));
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));
    g_array_set_clear_func(labels, clear_label);
    double size = layout->theme->small_font_size;
    Plan plan = {
        layout,         {layout->names.begin + LEADER * layout->em, layout->names.end - 0.2 * layout->em},
        {.size = size}, (layout->paper ? 1.25 : 1.3) * size,
        labels,         places};

    if (hom_span_length(plan.lane) > 2 * layout->em) {
        plan_call_outs(&plan);
        if (hom_tree_scene_shows(layout->scene, HOM_TREE_PART_CLUSTERS))
            plan_clusters(&plan);
        else if (hom_tree_lists_branches(layout))
            plan_branches(&plan);
        if (!layout->paper &&
            (!hom_tree_scene_shows(layout->scene, HOM_TREE_PART_CLUSTERS) || labels->len < FEW_LABELS))
            plan_landmarks(&plan);
    }
    guint32 count = layout->visible.end - layout->visible.begin, n_named = 0;
    for (guint i = 0; i < places->len; i++) {
        draw_label(&plan, &g_array_index(places, HomSpreadLabel, i));
        n_named += g_array_index(labels, Label, i).n_named;
    }
    hom_canvas_report_omitted_names(layout->canvas, count - MIN(n_named, count));
}

gboolean hom_tree_lists_branches(const HomTreeLayout *layout)
{
    return layout->paper && layout->scene->brackets->len > 0 &&
           hom_tree_scene_shows(layout->scene, HOM_TREE_PART_BRACKETS);
}

void hom_tree_draw_leaf_labels(const HomTreeLayout *layout)
{
    if (!hom_tree_scene_shows(layout->scene, HOM_TREE_PART_NAMES))
        return;
    hom_canvas_begin_group(layout->canvas, "labels");
    if (layout->name_size > 0)
        draw_names(layout);
    else
        draw_summaries(layout);
    hom_canvas_end_group(layout->canvas);
}

void hom_tree_draw_lens(const HomTreeLayout *layout, guint32 position)
{
    const HomTreeScene *scene = layout->scene;
    const HomTheme *theme = layout->theme;
    double em = layout->em, line = round(1.35 * em);
    guint32 reach = (guint32) CLAMP((hom_span_length(layout->leaves) / line - 1) / 2, 0, LENS_REACH);
    HomRun run = {position - MIN(reach, position - scene->run.begin),
                  MIN(position + reach + 1, scene->run.end)};

    double length = (run.end - run.begin) * line;
    double begin = hom_tree_layout_along(layout, position + 0.5) - (position - run.begin + 0.5) * line;
    begin = fmax(layout->leaves.begin, fmin(begin, layout->leaves.end - length));
    HomRect panel = hom_tree_layout_rect(layout, (HomSpan){begin, begin + length}, layout->names);
    hom_canvas_fill_rect(layout->canvas, hom_rect_inset(panel, -3), hom_colour_with_alpha(HOM_RGB(0), 0.12));
    hom_canvas_fill_rect(layout->canvas, hom_rect_inset(panel, -1), theme->muted);
    hom_canvas_fill_rect(layout->canvas, panel, theme->background);

    HomSpan swatch = {layout->names.begin, layout->names.begin + 0.3 * em};
    HomSpan text = {layout->names.begin + 0.6 * em, layout->names.end - 0.2 * em};
    for (guint32 shown = run.begin; shown < run.end; shown++) {
        HomSpan along = {begin + (shown - run.begin) * line, begin + (shown - run.begin + 1) * line};
        HomTextStyle style = {0};
        if (shown == position) {
            hom_canvas_fill_rect(layout->canvas, hom_tree_layout_rect(layout, along, layout->names),
                                 theme->accent);
            style.colour = hom_colour_for_text_on(theme->accent);
        }
        hom_canvas_fill_rect(layout->canvas, hom_tree_layout_rect(layout, along, swatch),
                             hom_tree_scene_cluster_colour(scene, hom_tree_scene_cluster_at(scene, shown)));
        hom_tree_layout_lane_text(layout, name_at(scene, shown), hom_span_middle(along), text, style);
    }
}
