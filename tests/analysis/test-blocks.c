/* Vectors of four blocks, on two kinds of edge and two labellings, in all that reads vectors. */
#include <math.h>

#include "network/network-builder.h"
#include "pipeline/wording.h"
#include "portraits/inspection.h"
#include "predict/prediction.h"
#include "stats/contrast.h"
#include "stats/null-test.h"
#include "stats/silhouette.h"
#include "stats/stability.h"
#include "support/scratch.h"
#include "tables/tables.h"
#include "tree/parts.h"

#define N_NODES 40
#define N_CLUSTERS 3

/* Two types out, two types in, the number, and five zones. */
#define NUMBER_COLUMN 4
#define FIRST_ZONE 5
#define N_COLUMNS 10

typedef struct {
    HomAnalysis analysis;
    HomCut *cut;
    double shares[N_NODES][N_COLUMNS];
} Fixture;

static const HomWork one_thread = {.threads = 1};

/* Every node sends an edge to a node with a type. Some have no type, no zone or no gap junction. */
static HomNetwork *make_network(void)
{
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new("made up");
    HomAttributeBuilder *types = hom_network_builder_node_attribute(builder, "type", 0, NULL);
    HomAttributeBuilder *zones = hom_network_builder_node_attribute(builder, "zone", 0, NULL);
    HomAttributeBuilder *kinds = hom_network_builder_edge_attribute(builder, "kind", 0, NULL);
    HomAttributeBuilder *weights = hom_network_builder_edge_attribute(builder, "weight", 0, NULL);
    HomRandom random = hom_random_stream(3, "blocks", 0);
    char text[16];

    for (guint32 node = 0; node < N_NODES; node++) {
        g_snprintf(text, sizeof text, "n%02u", node);
        hom_network_builder_add_node(builder, text, -1, 0, NULL);
        if (node < N_NODES - 6)
            hom_attribute_builder_set(types, node, node % 2 ? "B" : "A", -1);
        g_snprintf(text, sizeof text, "z%u", node % 5);
        if (node % 7 != 0)
            hom_attribute_builder_set(zones, node, text, -1);
    }
    for (guint32 edge = 0; edge < 5 * N_NODES; edge++) {
        guint32 target = hom_random_below(&random, edge < N_NODES ? N_NODES - 6 : N_NODES);
        hom_network_builder_add_edge(builder, edge % N_NODES, target, TRUE, 0, NULL);
        hom_attribute_builder_set(kinds, edge, edge < 4 * N_NODES + 10 ? "chemical" : "gap", -1);
        g_snprintf(text, sizeof text, "%u", 1 + hom_random_below(&random, 9));
        hom_attribute_builder_set(weights, edge, text, -1);
    }
    return hom_network_builder_finish(builder, TRUE);
}

/* It may be negative, zero or above 1, which no share is. */
static double *measure_excess(const HomSparse *links, const HomRows *rows)
{
    double *excess = g_new(double, rows->count);
    for (guint32 row = 0; row < rows->count; row++)
        excess[row] = hom_sparse_row_length(links, hom_rows_node(rows, row)) - 4.0;
    return excess;
}

static void fill_block(const HomSparse *links, const HomLabelling *labelling, guint32 node, double *shares)
{
    double total = 0;
    for (guint32 label = 0; label < labelling->labels->count; label++) {
        shares[label] = 0;
        for (guint32 other = 0; other < N_NODES; other++)
            shares[label] +=
                hom_sparse_get(links, node, other) * hom_sparse_get(labelling->matrix, other, label);
        total += shares[label];
    }
    for (guint32 label = 0; total > 0 && label < labelling->labels->count; label++)
        shares[label] /= total;
}

static void fill_by_hand(const GPtrArray *adjacencies, const GPtrArray *labellings,
                         double shares[N_NODES][N_COLUMNS])
{
    const HomAdjacency *chemical = adjacencies->pdata[0], *gap = adjacencies->pdata[1];
    for (guint32 node = 0; node < N_NODES; node++) {
        fill_block(chemical->out, labellings->pdata[0], node, &shares[node][0]);
        fill_block(chemical->in, labellings->pdata[0], node, &shares[node][2]);
        shares[node][NUMBER_COLUMN] = hom_sparse_row_length(chemical->in, node) - 4.0;
        fill_block(gap->out, labellings->pdata[1], node, &shares[node][FIRST_ZONE]);
    }
}

static HomSparse *points_by_hand(const GPtrArray *adjacencies, const GPtrArray *labellings)
{
    HomSparse *points = hom_sparse_new(N_NODES, N_COLUMNS, (gsize) N_NODES * N_COLUMNS);
    double shares[N_NODES][N_COLUMNS];

    fill_by_hand(adjacencies, labellings, shares);
    for (guint32 row = 0; row < N_NODES; row++) {
        for (guint32 column = 0; column < N_COLUMNS; column++)
            if (shares[row][column] != 0)
                hom_sparse_append(points, column,
                                  column == NUMBER_COLUMN ? shares[row][column] : sqrt(shares[row][column]));
        hom_sparse_end_row(points);
    }
    return points;
}

static void set_up(Fixture *fixture, gconstpointer data)
{
    HomAnalysis *analysis = &fixture->analysis;
    const HomNetwork *network = analysis->network = make_network();
    analysis->settings = hom_settings_new();
    analysis->adjacency = hom_adjacency_new(network, &(HomAdjacencyOptions){0}, NULL, NULL);

    g_autoptr(HomAdjacency) chemical = hom_adjacency_new(
        network, &(HomAdjacencyOptions){NULL, (const char *[]){"kind=chemical", NULL}}, NULL, NULL);
    g_autoptr(HomAdjacency) gap = hom_adjacency_new(
        network, &(HomAdjacencyOptions){"weight", (const char *[]){"kind=gap", NULL}, .undirected = TRUE},
        NULL, NULL);
    g_autoptr(HomLabelling) types =
        hom_labelling_new(hom_network_node_attribute(network, "type", NULL), &(HomLabellingOptions){0});
    g_autoptr(HomLabelling) zones =
        hom_labelling_new(hom_network_node_attribute(network, "zone", NULL), &(HomLabellingOptions){0});
    g_autoptr(HomRows) rows = hom_rows_new(network, analysis->adjacency, &(HomRowOptions){0}, NULL, NULL);
    const HomBlock blocks[] = {
        {HOM_BLOCK_SHARES, HOM_HALF_OUT, chemical, types},
        {HOM_BLOCK_SHARES, HOM_HALF_IN, chemical, types},
        {HOM_BLOCK_NUMBER, HOM_HALF_IN, chemical, .measure = measure_excess, .tag = "excess"},
        {HOM_BLOCK_SHARES, HOM_HALF_UNDIRECTED, gap, zones, .title = "partners", .tag = "gap"},
    };

    analysis->vectors =
        hom_vectors_new_from_blocks(rows, analysis->adjacency, blocks, G_N_ELEMENTS(blocks),
                                    &(HomVectorOptions){.metric = HOM_METRIC_HELLINGER}, NULL, NULL, NULL);
    g_assert_cmpuint(analysis->vectors->rows->count, ==, N_NODES);
    analysis->tree = hom_linkage_build(analysis->vectors->points, HOM_LINKAGE_WARD, NULL, NULL);
    fixture->cut =
        hom_cut_new_at_height(analysis->tree, hom_cut_height_for_count(analysis->tree, N_CLUSTERS));
    fill_by_hand(analysis->vectors->adjacencies, analysis->vectors->labellings, fixture->shares);
}

static void tear_down(Fixture *fixture, gconstpointer data)
{
    hom_cut_unref(fixture->cut);
    hom_tree_unref(fixture->analysis.tree);
    hom_vectors_unref(fixture->analysis.vectors);
    hom_adjacency_unref(fixture->analysis.adjacency);
    hom_network_unref(fixture->analysis.network);
    hom_settings_unref(fixture->analysis.settings);
}

static void test_points(Fixture *fixture, gconstpointer data)
{
    const HomVectors *vectors = fixture->analysis.vectors;
    g_autoptr(HomSparse) expected = points_by_hand(vectors->adjacencies, vectors->labellings);
    g_assert_true(hom_sparse_equal(vectors->points, expected));

    const HomAdjacency *chemical = vectors->adjacencies->pdata[0], *gap = vectors->adjacencies->pdata[1];
    for (guint32 row = 0; row < N_NODES; row++) {
        double labelled = 0, total = 0;
        for (guint32 other = 0; other < N_NODES; other++) {
            double typed =
                hom_sparse_get(chemical->out, row, other) + hom_sparse_get(chemical->in, row, other);
            double zoned = hom_sparse_get(gap->out, row, other);
            labelled += typed * (other < N_NODES - 6) + zoned * (other % 7 != 0);
            total += typed + zoned;
        }
        g_assert_cmpfloat(vectors->labelled_share[row], ==, labelled / total);
    }
}

static void test_table(Fixture *fixture, gconstpointer data)
{
    const char *path = scratch_path("vectors.csv");
    g_autofree char *text = NULL;
    g_assert_true(hom_tables_write_vectors(&fixture->analysis, path, NULL, NULL));
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpstr(g_strchomp(lines[0]), ==,
                    "id,A_out,B_out,A_in,B_in,excess_in,gap:z0,gap:z1,gap:z2,gap:z3,gap:z4");
    for (guint32 row = 0; row < N_NODES; row++) {
        g_auto(GStrv) cells = g_strsplit(lines[row + 1], ",", -1);
        for (guint32 column = 0; column < N_COLUMNS; column++)
            g_assert_cmpfloat_with_epsilon(g_ascii_strtod(cells[column + 1], NULL),
                                           fixture->shares[row][column], 1e-12);
    }
}

static gboolean is_block_empty(const Fixture *fixture, const HomHeatmap *heatmap, guint32 row, guint32 column)
{
    const HomHeatmapBlock *block = hom_heatmap_block_of(heatmap, column);
    double sum = 0;
    for (guint32 i = 0; i < block->count; i++)
        sum += fixture->shares[row][heatmap->sources[block->first + i]];
    return sum == 0;
}

static void check_cells(const Fixture *fixture, HomTreeScene *scene, HomCanvas *canvas, HomSpan in_view)
{
    const HomHeatmap *heatmap = scene->heatmap;
    HomViewport viewport = {1400, 1000, in_view, {0, 1}};
    HomTreeLayout layout = hom_tree_layout(scene, canvas, &viewport);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1400, 1000);
    cairo_t *cr = cairo_create(image);
    hom_canvas_begin(canvas, cr);
    hom_scene_draw(HOM_SCENE(scene), canvas, &viewport);
    hom_canvas_end(canvas);
    cairo_destroy(cr);
    cairo_surface_flush(image);

    g_assert_false(layout.across);
    g_assert_cmpfloat(layout.block_gap, >, 0);
    for (guint i = 1; i < heatmap->n_blocks; i++) {
        guint32 first = heatmap->blocks[i].first;
        g_assert_cmpfloat_with_epsilon(hom_tree_layout_column_depth(&layout, first) -
                                           hom_tree_layout_column_depth(&layout, first - 1),
                                       layout.column_pitch + layout.block_gap, 1e-9);
    }
    g_assert_cmpfloat_with_epsilon(hom_tree_layout_column_depth(&layout, 8) + layout.column_pitch,
                                   layout.heatmap.end, 1e-9);

    for (guint32 position = 0; position < N_NODES; position++) {
        guint32 row = fixture->analysis.tree->leaves[position];
        double y = hom_tree_layout_along(&layout, position + 0.5);
        const HomColour *pixels = (const HomColour *) (cairo_image_surface_get_data(image) +
                                                       (gsize) y * cairo_image_surface_get_stride(image));
        for (guint32 column = (guint32) ceil(layout.first_column); column < heatmap->n_columns; column++) {
            double x = hom_span_middle(hom_tree_layout_columns(&layout, column, 1));
            HomHit hit = hom_scene_hit(HOM_SCENE(scene), canvas, &viewport, x, y);
            g_assert_true(hit.kind == HOM_TREE_HIT_CELL && hit.item == row && hit.detail == column);

            HomColour expected =
                is_block_empty(fixture, heatmap, row, column)
                    ? layout.theme->missing
                    : hom_colour_ramp(HOM_RAMP_VIRIDIS, fixture->shares[row][heatmap->sources[column]]);
            for (guint shift = 0; shift < 24; shift += 8)
                g_assert_cmpint(
                    abs((int) (pixels[(gsize) x] >> shift & 0xff) - (int) (expected >> shift & 0xff)), <=, 3);
        }
    }
    cairo_surface_destroy(image);
}

static void test_heatmap(Fixture *fixture, gconstpointer data)
{
    const HomAnalysis *analysis = &fixture->analysis;
    HomHeatmapOptions options = {HOM_COLUMNS_BY_NAME,
                                 .titles = (const char *[]){"inputs", "outputs", "partners"},
                                 .label_name = "class"};
    g_autoptr(HomHeatmap) heatmap = hom_heatmap_new(analysis->vectors, analysis->tree, &options);
    const guint32 sources[] = {2, 3, 0, 1, 5, 6, 7, 8, 9};

    g_assert_cmpmem(heatmap->sources, heatmap->n_columns * sizeof(guint32), sources, sizeof sources);
    g_assert_cmpuint(heatmap->n_blocks, ==, 3);
    g_assert_cmpstr(heatmap->blocks[1].labels, ==, "class");
    g_assert_cmpstr(heatmap->blocks[2].labels, ==, "zone");
    g_assert_true(heatmap->has_empty);

    g_autoptr(HomLeafNames) names = hom_leaf_names_new_take(
        hom_wording_row_names(analysis, analysis->settings, NULL), g_new0(guint32, N_NODES));
    g_autoptr(HomTreeScene) scene = hom_tree_scene_new(fixture->cut, names, heatmap);
    HomTheme theme = hom_theme_get(HOM_THEME_LIGHT);
    g_autoptr(HomCanvas) canvas = hom_canvas_new(&theme);
    /* The first two views differ only in the last block, whose cells must not be kept. */
    check_cells(fixture, scene, canvas, (HomSpan){0.85, 1});
    check_cells(fixture, scene, canvas, (HomSpan){0.65, 1});
    check_cells(fixture, scene, canvas, (HomSpan){0, 1});

    g_autofree char *tooltip = hom_scene_describe(HOM_SCENE(scene), (HomHit){HOM_TREE_HIT_COLUMN, 0, 5});
    g_assert_cmpstr(tooltip, ==, "partners: z1");
}

static void check_null_run(const Fixture *fixture, HomNullModel model, const GPtrArray *adjacencies,
                           const GPtrArray *labellings)
{
    HomNullTest test = {fixture->analysis.vectors,
                        fixture->cut->cluster_of_leaf,
                        N_CLUSTERS,
                        model,
                        HOM_IDENTITY_PRESERVING,
                        .seed = 5};
    g_autoptr(HomSparse) points = points_by_hand(adjacencies, labellings);
    g_autoptr(HomSilhouette) expected =
        hom_silhouette_new(points, test.groups, N_CLUSTERS, &one_thread, NULL);
    double score = NAN;

    g_assert_cmpuint(hom_null_test_run(&test, 0, 1, &score, NULL, NULL, &one_thread), ==, 1);
    g_assert_cmpfloat_with_epsilon(score, expected->mean, 1e-12);
}

static void test_labels_move_together(Fixture *fixture, gconstpointer data)
{
    const HomVectors *vectors = fixture->analysis.vectors;
    HomRandom random = hom_random_stream(5, "null", 0);
    guint32 donors[N_NODES];
    g_autoptr(GPtrArray) shuffled = hom_null_shuffle_labels(vectors->labellings, &random, donors);

    /* The first has no label at all, and the second only a zone. */
    g_assert_cmpuint(donors[35], ==, 35);
    g_assert_cmpuint(donors[36], !=, 36);
    for (guint i = 0; i < 2; i++) {
        g_autoptr(HomSparse) expected =
            hom_sparse_select_rows(((HomLabelling *) vectors->labellings->pdata[i])->matrix, donors, N_NODES);
        g_assert_true(hom_sparse_equal(((HomLabelling *) shuffled->pdata[i])->matrix, expected));
    }
    check_null_run(fixture, HOM_NULL_LABELS, vectors->adjacencies, shuffled);

    /* Groups may travel with the labels if the two labellings together decide them. */
    guint32 groups[N_NODES];
    HomNullTest test = {vectors, groups, 2, HOM_NULL_LABELS, HOM_IDENTITY_CONSISTENT};
    for (guint32 row = 0; row < N_NODES; row++)
        groups[row] = row % 7 == 0;
    g_assert_null(hom_null_test_forbids_consistency(&test));
    groups[1] = 1;
    g_assert_nonnull(hom_null_test_forbids_consistency(&test));
}

static void test_swaps_reach_every_block(Fixture *fixture, gconstpointer data)
{
    const HomVectors *vectors = fixture->analysis.vectors;
    HomRandom for_edges = hom_random_stream(5, "null", 0), for_labels = for_edges;
    g_autoptr(GPtrArray) adjacencies = g_ptr_array_new_with_free_func((GDestroyNotify) hom_adjacency_unref);
    g_autoptr(GPtrArray) labellings = g_ptr_array_new_with_free_func((GDestroyNotify) hom_labelling_unref);

    for (guint i = 0; i < 2; i++) {
        g_ptr_array_add(adjacencies,
                        hom_null_swap_edges(vectors->adjacencies->pdata[i], NULL, &for_edges, NULL));
        g_ptr_array_add(labellings,
                        hom_null_swap_memberships(vectors->labellings->pdata[i], &for_labels, NULL));
    }
    check_null_run(fixture, HOM_NULL_EDGES, adjacencies, vectors->labellings);
    check_null_run(fixture, HOM_NULL_MEMBERSHIPS, vectors->adjacencies, labellings);
}

static void test_stability(Fixture *fixture, gconstpointer data)
{
    const HomVectors *vectors = fixture->analysis.vectors;
    g_autoptr(GPtrArray) drawn = hom_stability_resample(vectors->adjacencies, 7, 0);
    for (guint i = 0; i < 2; i++)
        g_assert_cmpuint(hom_sparse_n_entries(((HomAdjacency *) drawn->pdata[i])->out), <,
                         hom_sparse_n_entries(((HomAdjacency *) vectors->adjacencies->pdata[i])->out));

    /* The cut of the one run's own tree, and only that, comes back whole. */
    g_autoptr(HomSparse) points = points_by_hand(drawn, vectors->labellings);
    g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
    g_autoptr(HomCut) of_run = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, 12));
    g_autoptr(GPtrArray) results =
        hom_stability_measure(vectors, (const HomCut *[]){of_run, fixture->cut}, 2,
                              &(HomStabilityOptions){HOM_LINKAGE_WARD, 1, 7}, NULL, NULL);
    g_assert_cmpfloat(((HomStability *) results->pdata[0])->mean, ==, 1);
    g_assert_cmpfloat(((HomStability *) results->pdata[1])->mean, <, 1);
}

static void test_a_fold_hides_only_what_is_predicted(Fixture *fixture, gconstpointer data)
{
    const HomVectors *vectors = fixture->analysis.vectors;
    HomRowSet fold = {(const guint32[]){0, 1, 2, 3}, 4};
    g_autoptr(HomSparse) known = hom_sparse_new(N_NODES, 2, N_NODES);
    for (guint32 node = 0; node < N_NODES; node++) {
        if (node >= fold.count && node < N_NODES - 6)
            hom_sparse_append(known, node % 2, 1);
        hom_sparse_end_row(known);
    }
    g_autoptr(HomLabelling) types = hom_labelling_new_like(vectors->labelling, known);
    g_autoptr(GPtrArray) labellings = g_ptr_array_new();
    g_ptr_array_add(labellings, types);
    g_ptr_array_add(labellings, vectors->labellings->pdata[1]);

    g_autoptr(HomSparse) points = points_by_hand(vectors->adjacencies, labellings);
    g_autoptr(HomSparse) expected = hom_vote_of_homologues(points, known, fold, NULL, NULL, NULL);
    g_autoptr(HomFoldVotes) votes = hom_prediction_vote_on_fold(vectors, fold, NULL, NULL);
    g_assert_true(hom_sparse_equal(votes->of_homologues, expected));
}

static HomPortrait *portray(const Fixture *fixture, HomGroup selected, HomGroup compared, guint32 column)
{
    HomInspection inspection = {&fixture->analysis,
                                fixture->analysis.settings,
                                fixture->cut,
                                .selected = selected,
                                .compared = compared,
                                .nodes = selected.rows,
                                .n_nodes = selected.n_rows,
                                .column = column};
    return hom_inspection_portray(&inspection, NULL, NULL);
}

/* The sections of the blocks: their titles, and bars that add up to those of `row`. */
static void check_sections(const Fixture *fixture, const HomPortrait *portrait, guint32 row)
{
    static const char *const names[N_COLUMNS] = {"A", "B", "A", "B", NULL, "z0", "z1", "z2", "z3", "z4"};
    static const struct {
        const char *title;
        guint32 first, end;
    } blocks[] = {{"In-neighbours", 2, 4}, {"Out-neighbours", 0, 2}, {"Partners", FIRST_ZONE, N_COLUMNS}};
    gboolean is_taken[HOM_N_TOPICS] = {0};
    guint count = 0;

    for (guint i = 0; i < portrait->sections->len; i++) {
        const HomSection *section = portrait->sections->pdata[i];
        if (section->topic < HOM_TOPIC_BLOCK)
            continue;
        g_assert_cmpuint(count, <, G_N_ELEMENTS(blocks));
        g_assert_false(is_taken[section->topic]);
        is_taken[section->topic] = TRUE;
        g_assert_cmpstr(section->title, ==, blocks[count].title);
        for (guint32 column = blocks[count].first; column < blocks[count].end; column++) {
            double bar = 0;
            for (guint j = 0; j < section->facts->len; j++) {
                const HomFact *fact = section->facts->pdata[j];
                bar += g_str_equal(fact->text, names[column]) ? fact->bar : 0;
            }
            g_assert_cmpfloat(bar, ==, fixture->shares[row][column]);
        }
        count++;
    }
    g_assert_cmpuint(count, ==, G_N_ELEMENTS(blocks));
}

static void test_portraits(Fixture *fixture, gconstpointer data)
{
    const guint32 other = 0;
    const HomGroup nobody = {.branch = HOM_NONE};

    for (guint32 row = 1; row < N_NODES; row++) {
        HomGroup group = {&row, 1, row};
        g_autoptr(HomPortrait) node = portray(fixture, group, nobody, HOM_NONE);
        g_autoptr(HomPortrait) pair = portray(fixture, (HomGroup){&other, 1, other}, group, HOM_NONE);
        check_sections(fixture, node, row);
        check_sections(fixture, pair, row);

        g_autoptr(HomPortrait) cell = portray(fixture, group, nobody, FIRST_ZONE + 2);
        const GPtrArray *facts = ((HomSection *) cell->sections->pdata[0])->facts;
        g_assert_true(g_str_has_prefix(cell->subtitle, "among the partners of"));
        g_assert_cmpint(facts->len > 0, ==, fixture->shares[row][FIRST_ZONE + 2] > 0);
        for (guint i = 0; i < facts->len; i++) {
            const HomFact *fact = facts->pdata[i];
            g_assert_cmpuint(g_array_index(fact->rows, guint32, 0) % 5, ==, 2);
            g_assert_true(g_str_has_prefix(fact->aside, "weight"));
        }
    }
}

static void test_contrast(Fixture *fixture, gconstpointer data)
{
    guint32 rows[N_NODES], count = 0;
    for (guint32 row = 0; row < N_NODES; row++)
        if (fixture->shares[row][FIRST_ZONE + 3] > 0.5)
            rows[count++] = row;
    g_assert_cmpuint(count, >, 1);

    g_autoptr(GArray) contrasts =
        hom_contrast_columns(fixture->analysis.vectors->shares, rows, count, NULL, 0);
    g_assert_cmpuint(contrasts->len, ==, N_COLUMNS - 1);
    for (guint i = 0; i < contrasts->len; i++) {
        const HomContrast *contrast = &g_array_index(contrasts, HomContrast, i);
        double sum = 0;
        for (guint32 j = 0; j < count; j++)
            sum += fixture->shares[rows[j]][contrast->column];
        g_assert_cmpfloat_with_epsilon(contrast->inside, sum / count, 1e-12);
    }

    g_autoptr(HomPortrait) portrait =
        portray(fixture, (HomGroup){rows, count, HOM_NONE}, (HomGroup){.branch = HOM_NONE}, HOM_NONE);
    g_assert_true(g_str_has_prefix(portrait->summary, "Their partners are mostly “z3”"));
    g_assert_nonnull(strstr(portrait->summary, " in-neighbours are"));
    g_assert_nonnull(strstr(portrait->summary, " out-neighbours are"));
}

int main(int argc, char **argv)
{
    static const struct {
        const char *path;
        void (*run)(Fixture *fixture, gconstpointer data);
    } tests[] = {
        {"/blocks/points", test_points},
        {"/blocks/table", test_table},
        {"/blocks/heatmap", test_heatmap},
        {"/blocks/labels-move-together", test_labels_move_together},
        {"/blocks/swaps", test_swaps_reach_every_block},
        {"/blocks/stability", test_stability},
        {"/blocks/fold", test_a_fold_hides_only_what_is_predicted},
        {"/blocks/portraits", test_portraits},
        {"/blocks/contrast", test_contrast},
    };

    scratch_test_init(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(tests); i++)
        g_test_add(tests[i].path, Fixture, NULL, set_up, tests[i].run, tear_down);
    return g_test_run();
}
