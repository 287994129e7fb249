#include <math.h>

#include "base/random.h"
#include "export/print.h"
#include "support/made-up-tree.h"
#include "tree/parts.h"

static HomCanvas *screen_canvas(void)
{
    HomTheme theme = hom_theme_get(HOM_THEME_LIGHT);
    return hom_canvas_new(&theme);
}

static cairo_surface_t *render(HomTreeScene *scene, HomCanvas *canvas, const HomViewport *viewport,
                               const double *pointer)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int) viewport->width, (int) viewport->height);
    cairo_t *cr = cairo_create(image);
    hom_canvas_begin(canvas, cr);
    hom_scene_draw(HOM_SCENE(scene), canvas, viewport);
    if (pointer) {
        HomHit hit = hom_scene_hit(HOM_SCENE(scene), canvas, viewport, pointer[0], pointer[1]);
        hom_scene_draw_hover(HOM_SCENE(scene), canvas, viewport, hit, pointer[0], pointer[1]);
        g_free(hom_scene_describe(HOM_SCENE(scene), hit));
    }
    hom_canvas_end(canvas);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static HomColour pixel_at(cairo_surface_t *image, const HomTreeLayout *layout, double along, double depth)
{
    gsize x = (gsize) (layout->across ? along : depth), y = (gsize) (layout->across ? depth : along);
    return ((const HomColour *) (cairo_image_surface_get_data(image) +
                                 y * cairo_image_surface_get_stride(image)))[x];
}

static HomHit hit_at(const HomTreeLayout *layout, const HomViewport *viewport, double along, double depth)
{
    return hom_scene_hit(HOM_SCENE(layout->scene), layout->canvas, viewport, layout->across ? along : depth,
                         layout->across ? depth : along);
}

/* Everything that a scene can be given, at once. */
static void adorn(HomTreeScene *scene, const MadeUp *made_up)
{
    const HomTree *tree = made_up->tree;
    g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, scene->cut->height);
    static const char *const lines[] = {"response to water deprivation", "regulation of transcription", NULL};
    g_autofree HomBracket *brackets = g_new(HomBracket, cut->count);
    g_autofree double *stability = g_new(double, cut->count);
    for (guint32 i = 0; i < cut->count; i++) {
        g_autofree char *name = g_strdup_printf("Größe %u of a very long name indeed", i);
        if (i % 3 == 0)
            g_ptr_array_add(cut->names,
                            hom_leaf_set_new(tree, name, hom_cut_leaves(cut, i), hom_cut_size(cut, i)));
        brackets[i] = (HomBracket){cut->clusters[i].root, "a title of a bracket", lines, i % 2 == 1};
        stability[i] = 1.0 / (i + 1);
    }
    g_autofree guint8 *flags = g_new(guint8, tree->n_leaves);
    for (guint32 i = 0; i < tree->n_leaves; i++)
        flags[i] = i % 7 == 0;

    /* A name around the others, and marks on a cluster, on scattered leaves and on none. */
    g_ptr_array_insert(cut->names, 0, hom_leaf_set_new(tree, "All of them", tree->leaves, tree->n_leaves));
    g_ptr_array_add(cut->marks, hom_leaf_set_new(tree, NULL, hom_cut_leaves(cut, 0), hom_cut_size(cut, 0)));
    g_ptr_array_add(cut->marks, hom_leaf_set_new(tree, NULL, (guint32[]){0, tree->n_leaves - 1}, 2));
    g_ptr_array_add(cut->marks, hom_leaf_set_new(tree, NULL, (guint32[]){HOM_NONE}, 1));

    hom_tree_scene_set_cut(scene, cut);
    hom_tree_scene_set_brackets(scene, brackets, cut->count);
    hom_tree_scene_set_stability(scene, stability);
    hom_tree_scene_set_doubts(scene, flags, flags);
    hom_tree_scene_set_marks(scene, cut->marks);
    hom_tree_scene_set_call_outs(scene, tree->leaves, MIN(tree->n_leaves, 4));
}

static HomPrintFacts print(HomTreeScene *scene, const HomPageSetup *setup)
{
    g_autoptr(HomPrint) printed = hom_print_new(HOM_SCENE(scene), setup);
    for (guint page = 0; page < hom_print_facts(printed)->n_pages; page++) {
        cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
        cairo_t *cr = cairo_create(surface);
        hom_print_draw(printed, page, cr);
        cairo_destroy(cr);
        cairo_surface_destroy(surface);
    }
    return *hom_print_facts(printed);
}

static void test_nothing_collides(gconstpointer data)
{
    guint32 n_leaves = GPOINTER_TO_UINT(data);
    g_autoptr(MadeUp) made_up = made_up_new(n_leaves, MIN(n_leaves, 10 + n_leaves / 20), 5);
    for (guint variant = 0; variant < 4; variant++) {
        g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.25);
        hom_tree_scene_set_look(scene,
                                &(HomTreeLook){.across = variant % 2 == 1, .height_scale = variant % 3});
        if (variant >= 2)
            adorn(scene, made_up);
        for (HomPresetKind preset = 0; preset < HOM_N_PRESETS; preset++) {
            HomPageSetup setup = hom_page_setup_get(preset);
            HomPrintFacts facts = print(scene, &setup);
            if (facts.collisions > 0)
                g_test_fail_printf("variant %u, preset %d: “%s” collides", variant, preset, facts.colliding);
            g_assert_cmpfloat(facts.smallest_text, >=, setup.theme.small_font_size - 1e-6);
            if (preset == HOM_PRESET_NONE && n_leaves < 300)
                g_assert_cmpuint(facts.omitted_names, ==, 0);
        }
    }
}

static void test_pages_name_every_leaf(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(400, 10, 5);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.25);
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_A4);
    g_assert_cmpuint(print(scene, &setup).omitted_names, >, 0);
    setup.paginate = TRUE;
    HomPrintFacts facts = print(scene, &setup);
    g_assert_cmpuint(facts.omitted_names, ==, 0);
    g_assert_cmpuint(facts.collisions, ==, 0);
}

/* What is drawn at a place, and what a click there picks, are both the data of that leaf and column. */
static void test_cells_and_hits_agree(gconstpointer across)
{
    g_autoptr(MadeUp) made_up = made_up_new(200, 12, 2);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.3);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    hom_tree_scene_set_look(scene, &(HomTreeLook){.across = across != NULL, .hidden = HOM_TREE_PART_MINIMAP});
    HomSpan leaves = {0.301, 0.45}, columns = {0.13, 0.9};
    HomViewport viewport = {900, 800, across ? leaves : columns, across ? columns : leaves};
    HomTreeLayout layout = hom_tree_layout(scene, canvas, &viewport);
    cairo_surface_t *image = render(scene, canvas, &viewport, NULL);

    for (guint32 position = layout.visible.begin + 1; position + 1 < layout.visible.end; position++) {
        guint32 row = made_up->tree->leaves[position], cluster = scene->cut->cluster_of_leaf[row];
        double along = hom_tree_layout_along(&layout, position + 0.5);
        g_assert_cmpuint(hit_at(&layout, &viewport, along, hom_span_middle(layout.names)).item, ==, row);
        g_assert_cmpuint(hit_at(&layout, &viewport, along, hom_span_middle(layout.clusters)).detail, ==,
                         cluster);
        g_assert_cmphex(pixel_at(image, &layout, along, layout.clusters.begin + 1.5), ==,
                        hom_colour_category(cluster));

        for (guint32 column = 4; column < 21; column++) {
            double depth = hom_span_middle(hom_tree_layout_columns(&layout, column, 1));
            HomHit hit = hit_at(&layout, &viewport, along, depth);
            g_assert_true(hit.kind == HOM_TREE_HIT_CELL && hit.item == row && hit.detail == column);

            gboolean missing =
                column < 12 && hom_sparse_row_length(made_up->vectors->adjacency->in, row) == 0;
            double share = hom_sparse_get(made_up->vectors->shares, row, scene->heatmap->sources[column]);
            HomColour expected = missing ? layout.theme->missing : hom_colour_ramp(HOM_RAMP_VIRIDIS, share);
            HomColour drawn = pixel_at(image, &layout, along, depth);
            for (guint shift = 0; shift < 24; shift += 8)
                g_assert_cmpint(abs((int) (drawn >> shift & 0xff) - (int) (expected >> shift & 0xff)), <=, 3);
        }
    }
    cairo_surface_destroy(image);
}

static void test_minimap_covers_and_moves_nothing(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(200, 12, 2);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.3);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    HomViewport viewport = {900, 800, {0, 1}, {0.3, 0.45}};
    HomTreeLayout with = hom_tree_layout(scene, canvas, &viewport);

    hom_tree_scene_set_look(scene, &(HomTreeLook){.hidden = HOM_TREE_PART_MINIMAP});
    HomTreeLayout without = hom_tree_layout(scene, canvas, &viewport);
    g_assert_cmpfloat(with.minimap.width, >, 0);
    g_assert_cmpfloat(with.minimap.x + with.minimap.width, <=, with.branches.begin);
    g_assert_cmpfloat(with.heatmap.begin, ==, without.heatmap.begin);
}

static void test_a_lit_pooled_cell_names_a_share(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(2000, 500, 2);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 2);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    HomViewport viewport = HOM_VIEWPORT_WHOLE(900, 500);
    HomTreeLayout layout = hom_tree_layout(scene, canvas, &viewport);
    cairo_surface_t *image = render(scene, canvas, &viewport, NULL);
    guint n_lit = 0;

    HomTreeBands bands = hom_tree_bands(&layout);
    guint32 size = (guint32) ceil(2 / layout.column_pitch);
    g_assert_true(bands.size > 1 && size > 1);
    for (guint32 band = 0; band + 1 < bands.count; band++) {
        for (guint32 column = 0; column + size < scene->heatmap->blocks[0].count; column += size) {
            double along = hom_tree_layout_along(&layout, (band + 0.5) * bands.size);
            double depth = hom_span_middle(hom_tree_layout_columns(&layout, column, size));
            HomColour drawn = pixel_at(image, &layout, along, depth);
            if (drawn == hom_colour_ramp(HOM_RAMP_VIRIDIS, 0) || drawn == layout.theme->missing)
                continue;
            HomHit hit = hit_at(&layout, &viewport, along, depth);
            g_assert_cmpint(hit.kind, ==, HOM_TREE_HIT_CELL);
            guint32 position = made_up->tree->positions[hit.item];
            g_assert_cmpfloat(hom_heatmap_mean(scene->heatmap, position, position + 1, hit.detail), >, 0);
            n_lit++;
        }
    }
    g_assert_cmpuint(n_lit, >, 100);
    cairo_surface_destroy(image);
}

static void test_branches_and_cut_can_be_hit(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(40, 6, 4);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.4);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    const HomTree *tree = made_up->tree;
    HomViewport viewport = HOM_VIEWPORT_WHOLE(2000, 800);

    for (HomScaleKind scale = HOM_SCALE_LINEAR; scale <= HOM_SCALE_LOG; scale++) {
        hom_tree_scene_set_look(scene, &(HomTreeLook){.height_scale = scale});
        HomTreeLayout layout = hom_tree_layout(scene, canvas, &viewport);
        double cut = hom_tree_cut_depth(&layout);
        g_assert_cmpint(hit_at(&layout, &viewport, 400, cut + 2).kind, ==, HOM_TREE_HIT_CUT);
        g_assert_cmpfloat_with_epsilon(hom_tree_scene_height_at(scene, canvas, &viewport, cut, 400),
                                       scene->cut->height, 1e-9);

        guint n_tried = 0;
        for (guint32 node = 0; node < hom_tree_root(tree); node++) {
            HomSpan stem = {hom_tree_layout_depth(&layout, hom_tree_height(tree, tree->parents[node])),
                            hom_tree_layout_depth(&layout, hom_tree_height(tree, node))};
            if (hom_span_length(stem) < 8 || fabs(hom_span_middle(stem) - cut) < 8)
                continue;
            HomHit hit = hit_at(&layout, &viewport, hom_tree_layout_along(&layout, scene->middles[node]),
                                hom_span_middle(stem));
            g_assert_cmpint(hit.kind, ==, HOM_TREE_HIT_BRANCH);
            g_assert_cmpuint(hit.item, ==, node);
            n_tried++;
        }
        g_assert_cmpuint(n_tried, >, 30);
    }
}

static void test_cluster_means(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(100, 5, 8);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.6);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    hom_tree_scene_set_look(scene, &(HomTreeLook){.cluster_means = TRUE});
    HomViewport viewport = HOM_VIEWPORT_WHOLE(800, 700);
    HomTreeLayout layout = hom_tree_layout(scene, canvas, &viewport);
    cairo_surface_t *image = render(scene, canvas, &viewport, NULL);

    HomSpan extent = hom_tree_layout_extent(&layout, hom_tree_scene_cluster_run(scene, 0));
    for (guint32 column = 0; column < scene->heatmap->n_columns; column++) {
        double depth = hom_span_middle(hom_tree_layout_columns(&layout, column, 1));
        g_assert_cmphex(pixel_at(image, &layout, extent.begin + 3, depth), ==,
                        pixel_at(image, &layout, extent.end - 3, depth));
        g_assert_cmpuint(hit_at(&layout, &viewport, extent.begin + 3, depth).item, ==,
                         scene->cut->clusters[0].root);
    }
    cairo_surface_destroy(image);
}

static HomSpan random_span(HomRandom *random)
{
    double size = hom_random_below(random, 3) == 0 ? 1 : pow(1e-4, hom_random_uniform(random));
    double begin = (1 - size) * hom_random_uniform(random);
    return (HomSpan){begin, begin + size};
}

/* Any look, size, zoom and pointer, on trees from one leaf to a comb. Hits stay within the branch that is
 * drawn.
 */
static void test_any_view(void)
{
    static const guint32 sizes[] = {1, 2, 30, 3000};
    HomRandom random = hom_random_stream(3, "views", 0);
    g_autoptr(HomCanvas) canvas = screen_canvas();
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(MadeUp) made_up = made_up_new(sizes[i], MIN(sizes[i], 200), 3);
        if (sizes[i] > 1000)
            made_up_comb(made_up);
        const HomTree *tree = made_up->tree;
        g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.9);
        adorn(scene, made_up);

        for (guint round = 0; round < 80; round++) {
            guint32 bits = hom_random_next(&random), hidden = hom_random_next(&random),
                    branch = hom_random_below(&random, 4 * sizes[i]);
            hom_tree_scene_set_look(scene,
                                    &(HomTreeLook){bits % 2 == 1, bits % 3, bits / 6 % 2, bits / 12 % 2,
                                                   bits / 24 % 2 == 1, hidden & hidden >> 12});
            hom_tree_scene_set_branch(scene, branch);
            hom_tree_scene_set_selection(scene, tree->leaves, hom_random_below(&random, sizes[i] + 1),
                                         round % 3);
            HomViewport viewport = {1 + hom_random_below(&random, 700), 1 + hom_random_below(&random, 500),
                                    random_span(&random), random_span(&random)};
            double pointer[] = {viewport.width * hom_random_uniform(&random),
                                viewport.height * hom_random_uniform(&random)};
            cairo_surface_destroy(render(scene, canvas, &viewport, pointer));

            HomHit hit = hom_scene_hit(HOM_SCENE(scene), canvas, &viewport, pointer[0], pointer[1]);
            if (hit.kind == HOM_TREE_HIT_BRANCH || hit.kind == HOM_TREE_HIT_LEAF ||
                hit.kind == HOM_TREE_HIT_STRIP)
                g_assert_true(hom_tree_contains(tree, MIN(branch, hom_tree_root(tree)), hit.item));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    static const guint sizes[] = {1, 5, 121, 5000};
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autofree char *path = g_strdup_printf("/scene/nothing-collides/%u", sizes[i]);
        g_test_add_data_func(path, GUINT_TO_POINTER(sizes[i]), test_nothing_collides);
    }
    g_test_add_func("/scene/pages-name-every-leaf", test_pages_name_every_leaf);
    g_test_add_data_func("/scene/cells-and-hits-agree/down", NULL, test_cells_and_hits_agree);
    g_test_add_data_func("/scene/cells-and-hits-agree/across", "across", test_cells_and_hits_agree);
    g_test_add_func("/scene/branches-and-cut-can-be-hit", test_branches_and_cut_can_be_hit);
    g_test_add_func("/scene/a-lit-pooled-cell-names-a-share", test_a_lit_pooled_cell_names_a_share);
    g_test_add_func("/scene/cluster-means", test_cluster_means);
    g_test_add_func("/scene/any-view", test_any_view);
    g_test_add_func("/scene/minimap", test_minimap_covers_and_moves_nothing);
    return g_test_run();
}
