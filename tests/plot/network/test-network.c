#include "../canvas/sheet.h"
#include "base/random.h"
#include "canvas/text.h"
#include "network/network-scene.h"
#include "network/ordering.h"

#define SIDE 30

static guint count_crossings(const HomSparse *out, const guint32 *positions)
{
    guint count = 0;

    for (guint32 a = 0; a < SIDE; a++)
        for (guint32 b = 0; b < SIDE; b++)
            for (gsize i = out->starts[a]; positions[a] < positions[b] && i < out->starts[a + 1]; i++)
                for (gsize j = out->starts[b]; j < out->starts[b + 1]; j++)
                    count += positions[out->columns[i]] > positions[out->columns[j]];
    return count;
}

/* Two layers that can be drawn as a zigzag, with their nodes shuffled. */
static void test_ordering(void)
{
    for (guint64 seed = 0; seed < 5; seed++) {
        HomRandom random = hom_random_stream(seed, "test", 0);
        guint32 nodes[2 * SIDE], groups[2 * SIDE], positions[2 * SIDE], sources[2 * SIDE], targets[2 * SIDE];

        for (guint32 i = 0; i < 2 * SIDE; i++) {
            nodes[i] = positions[i] = i;
            groups[i] = i / SIDE;
        }
        hom_random_shuffle(&random, nodes, SIDE);
        hom_random_shuffle(&random, nodes + SIDE, SIDE);
        for (guint32 i = 0; i < 2 * SIDE - 1; i++) {
            sources[i] = nodes[i / 2];
            targets[i] = nodes[SIDE + (i + 1) / 2];
        }

        g_autoptr(HomSparse) out = hom_sparse_new_from_entries(2 * SIDE, 2 * SIDE, 2 * SIDE - 1, sources,
                                                               targets, NULL, HOM_REPEATS_SUM);
        g_autoptr(HomAdjacency) adjacency = hom_adjacency_new_from_matrix(out, TRUE, FALSE);
        g_autofree guint32 *order = hom_ordering_new(adjacency, groups);
        guint before = count_crossings(out, positions);

        for (guint32 i = 0; i < 2 * SIDE; i++) {
            g_assert_cmpuint(groups[order[i]], ==, i / SIDE);
            positions[order[i]] = i;
        }
        g_assert_cmpuint(count_crossings(out, positions), <, before / 5);
    }
}

/* A chain of vertices with names of many lengths, in equal groups. */
static HomScene *new_scene(HomDiagramShape shape, guint32 count, guint32 n_groups)
{
    HomDiagram *diagram = hom_diagram_new(shape, count);

    diagram->axis_title = g_strdup("Layer");
    diagram->members = hom_sparse_new(count, count, count);
    diagram->links = hom_sparse_new(count, count, count);
    for (guint32 group = 0; group < n_groups; group++)
        g_ptr_array_add(diagram->group_titles, g_strdup_printf("%u", group));
    for (guint32 i = 0; i < count; i++) {
        diagram->vertices[i] =
            (HomVertex){.name = g_strdup_printf("v%u %.*s", i, (int) (i * 7 % 12), "abcdefghijkl"),
                        .group = i * n_groups / count};
        hom_sparse_append(diagram->members, i, 1);
        hom_sparse_end_row(diagram->members);
        hom_sparse_append(diagram->links, (i + 1) % count, 1);
        hom_sparse_end_row(diagram->links);
    }
    return hom_network_scene_new(diagram);
}

/* Draws on paper, and checks that names lie apart, on the page, and on their vertices. Returns their number.
 */
static guint check_names(HomScene *scene, const HomViewport *viewport)
{
    HomTheme theme = hom_theme_get(HOM_THEME_PAPER);
    g_autoptr(HomCanvas) canvas = hom_canvas_new(&theme);
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);
    guint count = 0;

    hom_canvas_begin(canvas, cr);
    hom_scene_draw(scene, canvas, viewport);
    hom_canvas_end(canvas);

    const GArray *texts = hom_canvas_text_records(canvas);
    for (guint i = 0; i < texts->len; i++) {
        const HomTextRecord *text = &g_array_index(texts, HomTextRecord, i);
        HomRect box = hom_rect_inset(text->box, 0.01);

        g_assert_cmpfloat(MIN(box.x, box.y), >=, 0);
        g_assert_cmpfloat(box.x + box.width, <=, viewport->width);
        g_assert_cmpfloat(box.y + box.height, <=, viewport->height);
        for (guint other = 0; other < i; other++)
            g_assert_false(hom_rect_overlaps(box, g_array_index(texts, HomTextRecord, other).box));
        if (text->text[0] != 'v')
            continue;
        count++;
        if (hom_canvas_omitted_names(canvas) == 0)
            g_assert_cmpuint(
                hom_scene_hit(scene, canvas, viewport, box.x + box.width / 2, box.y + box.height / 2).item,
                ==, g_ascii_strtoull(text->text + 1, NULL, 10));
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return count;
}

static void test_all_names_have_room(void)
{
    static const guint32 counts[] = {2, 9, 40};

    for (HomDiagramShape shape = HOM_DIAGRAM_BANDS; shape <= HOM_DIAGRAM_COLUMNS; shape++) {
        for (gsize i = 0; i < G_N_ELEMENTS(counts); i++) {
            guint32 count = shape == HOM_DIAGRAM_BANDS ? 4 * counts[i] : counts[i];
            g_autoptr(HomScene) scene = new_scene(shape, count, shape == HOM_DIAGRAM_BANDS ? 5 : 2);

            g_assert_cmpuint(check_names(scene, &HOM_VIEWPORT_WHOLE(250, 450)), ==, count);
            g_assert_cmpuint(check_names(scene, &HOM_VIEWPORT_WHOLE(520, 300)), ==, count);
        }
    }
}

static void test_zooming_into_a_crowd(void)
{
    g_autoptr(HomScene) scene = new_scene(HOM_DIAGRAM_BANDS, 1200, 6);
    HomTheme theme = hom_theme_get(HOM_THEME_PAPER);
    g_autoptr(HomCanvas) canvas = hom_canvas_new(&theme);
    HomViewport viewport = HOM_VIEWPORT_WHOLE(250, 250);
    guint32 node = 700;

    g_assert_cmpuint(check_names(scene, &viewport), <, 120);
    g_assert_false(hom_network_scene_frame_selection(HOM_NETWORK_SCENE(scene), canvas, TRUE, &viewport));
    hom_network_scene_set_selection(HOM_NETWORK_SCENE(scene), &node, 1);
    g_assert_true(hom_network_scene_frame_selection(HOM_NETWORK_SCENE(scene), canvas, TRUE, &viewport));
    g_assert_cmpuint(check_names(scene, &viewport), >, 10);

    HomRect area = hom_scene_content(scene, canvas, &viewport, NULL, NULL);
    g_assert_cmpuint(
        hom_scene_hit(scene, canvas, &viewport, area.x + area.width / 2, area.y + area.height / 2).item, ==,
        node);
}

static void test_a_selected_node_is_named_at_the_edge_of_a_crowd(void)
{
    g_autoptr(HomScene) scene = new_scene(HOM_DIAGRAM_BANDS, 1200, 6);
    guint32 last_of_its_layer = 599;

    hom_network_scene_set_selection(HOM_NETWORK_SCENE(scene), &last_of_its_layer, 1);
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    hom_scene_draw(scene, sheet.canvas, &HOM_VIEWPORT_WHOLE(250, 250));
    g_autofree char *names = sheet_join_lines(&sheet);
    g_assert_nonnull(strstr(names, "v599"));
}

/* The lines of pixels, half-way between two layers, that a selection's edges leave without colour. */
static guint count_gaps(HomScene *scene, guint32 selected)
{
    HomTheme theme = hom_theme_get(HOM_THEME_PAPER);
    g_autoptr(HomCanvas) canvas = hom_canvas_new(&theme);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 200, 400);
    cairo_t *cr = cairo_create(image);
    guint count = 0;

    hom_network_scene_set_selection(HOM_NETWORK_SCENE(scene), &selected, 1);
    hom_canvas_begin(canvas, cr);
    hom_scene_draw(scene, canvas, &HOM_VIEWPORT_WHOLE(200, 400));
    hom_canvas_end(canvas);
    cairo_surface_flush(image);
    for (int y = 150; y < 250; y++) {
        const guint32 *line = (const guint32 *) (cairo_image_surface_get_data(image) +
                                                 (gsize) y * cairo_image_surface_get_stride(image));
        gboolean has_colour = FALSE;
        for (int x = 0; x < 200; x++)
            has_colour |= abs((int) (line[x] >> 16 & 0xff) - (int) (line[x] & 0xff)) > 25;
        count += !has_colour;
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return count;
}

static void test_only_outgoing_edges_are_dashed(void)
{
    HomDiagram *diagram = hom_diagram_new(HOM_DIAGRAM_BANDS, 2);
    const guint32 both[] = {0, 1};

    diagram->directed = TRUE;
    diagram->axis_title = g_strdup("Layer");
    diagram->members = hom_sparse_new_from_entries(2, 2, 2, both, both, NULL, HOM_REPEATS_SUM);
    diagram->links = hom_sparse_new_from_entries(2, 2, 1, &both[0], &both[1], NULL, HOM_REPEATS_SUM);
    for (guint32 i = 0; i < 2; i++) {
        g_ptr_array_add(diagram->group_titles, g_strdup("layer"));
        diagram->vertices[i] = (HomVertex){.name = g_strdup("node"), .group = i};
    }
    g_autoptr(HomScene) scene = hom_network_scene_new(diagram);
    g_assert_cmpuint(count_gaps(scene, 0), >, 10);
    g_assert_cmpuint(count_gaps(scene, 1), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/network/ordering", test_ordering);
    g_test_add_func("/network/names", test_all_names_have_room);
    g_test_add_func("/network/crowd", test_zooming_into_a_crowd);
    g_test_add_func("/network/edge", test_a_selected_node_is_named_at_the_edge_of_a_crowd);
    g_test_add_func("/network/dashes", test_only_outgoing_edges_are_dashed);
    return g_test_run();
}
