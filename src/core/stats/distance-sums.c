#include "stats/distance-sums.h"

#include <math.h>

#include "cluster/instructions.h"

/* Enough independent sums to hide the latency of an addition. */
#define VECTORS_PER_PANEL 8
#define ALIGNMENT 64

/* |x|² + |y|² − 2xy loses digits when x and y are close. Below this part of |y|², the differences are summed
 * instead, which keeps every distance right to 1e-12. */
#define CLOSE 1e-7

/* The square of a distance that is only rounding. */
#define NOTHING 1e-24

typedef void (*Kernel)(const HomPanel *panel, const HomSite *others, gsize count, double *sums);

struct HomPanel {
    const HomSparse *points;
    Kernel kernel;
    guint width;

    const HomSite *sites;
    guint count;
    double *squares, *rows; /* by lane */

    /* A line of `width` cells for each column that the sites use. The first line is zero, and serves all the
     * other columns. */
    double *cells;
    gsize capacity;
    gsize *offsets; /* by column: where its line starts */
};

static double sum_squared_differences(const HomSparse *points, guint32 first, guint32 second)
{
    gsize a = points->starts[first], a_end = points->starts[first + 1];
    gsize b = points->starts[second], b_end = points->starts[second + 1];
    double square = 0;

    while (a < a_end || b < b_end) {
        guint32 a_column = a < a_end ? points->columns[a] : HOM_NONE;
        guint32 b_column = b < b_end ? points->columns[b] : HOM_NONE;
        double difference = a_column <= b_column ? points->values[a++] : 0;
        difference -= b_column <= a_column ? points->values[b++] : 0;
        square += difference * difference;
    }
    return square > NOTHING ? square : 0;
}

G_GNUC_NO_INLINE static void correct_close_pairs(const HomPanel *panel, guint first_lane, guint count,
                                                 const HomSite *other, double *squares)
{
    for (guint i = 0; i < count && first_lane + i < panel->count; i++) {
        guint32 row = panel->sites[first_lane + i].row;
        if (squares[i] < CLOSE * other->square)
            squares[i] = row == other->row ? 0 : sum_squared_differences(panel->points, row, other->row);
    }
}

#define ONLY_WHERE(flags, vector) ((Vector) ((__typeof__(flags)) (vector) & (flags)))

typedef double Pair __attribute__((vector_size(2 * sizeof(double)), may_alias));

#define KERNEL sum_portably
#define TARGET
#define Vector Pair
#define ROOT(vector) ((Pair){sqrt((vector)[0]), sqrt((vector)[1])})
#define ANY_BELOW(vector, limits) ((vector)[0] < (limits)[0] || (vector)[1] < (limits)[1])
#include "stats/distance-sums-kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL sum_with_avx2
#define TARGET __attribute__((target("avx2")))
#define Vector __m256d
#define ROOT _mm256_sqrt_pd
#define ANY_BELOW(vector, limits) _mm256_movemask_pd(_mm256_cmp_pd(vector, limits, _CMP_LT_OQ))
#include "stats/distance-sums-kernel.h"

#define KERNEL sum_with_avx512
#define TARGET __attribute__((target("avx512f")))
#define Vector __m512d
#define ROOT _mm512_sqrt_pd
#define ANY_BELOW(vector, limits) _mm512_cmp_pd_mask(vector, limits, _CMP_LT_OQ)
#include "stats/distance-sums-kernel.h"
#endif

static Kernel choose_kernel(guint *width)
{
#ifdef __x86_64__
    HomInstructions instructions = hom_instructions_choose();
    if (instructions == HOM_INSTRUCTIONS_AVX512) {
        *width = VECTORS_PER_PANEL * 8;
        return sum_with_avx512;
    }
    if (instructions == HOM_INSTRUCTIONS_AVX2) {
        *width = VECTORS_PER_PANEL * 4;
        return sum_with_avx2;
    }
#endif
    *width = VECTORS_PER_PANEL * 2;
    return sum_portably;
}

guint hom_panel_width(void)
{
    guint width;
    choose_kernel(&width);
    return width;
}

HomPanel *hom_panel_new(const HomSparse *points)
{
    HomPanel *panel = g_new0(HomPanel, 1);
    panel->points = points;
    panel->kernel = choose_kernel(&panel->width);
    panel->squares = g_aligned_alloc(panel->width, sizeof(double), ALIGNMENT);
    panel->rows = g_aligned_alloc(panel->width, sizeof(double), ALIGNMENT);
    panel->offsets = g_new0(gsize, points->n_columns + 1);
    return panel;
}

void hom_panel_free(HomPanel *panel)
{
    g_aligned_free(panel->squares);
    g_aligned_free(panel->rows);
    g_aligned_free(panel->cells);
    g_free(panel->offsets);
    g_free(panel);
}

/* Gives each column in use a line, and returns the number of cells. */
static gsize assign_lines(HomPanel *panel)
{
    const HomSparse *points = panel->points;
    gsize n_cells = panel->width;

    memset(panel->offsets, 0, points->n_columns * sizeof *panel->offsets);
    for (const HomSite *site = panel->sites; site < panel->sites + panel->count; site++)
        for (gsize entry = points->starts[site->row]; entry < points->starts[site->row + 1]; entry++)
            panel->offsets[points->columns[entry]] = 1;
    for (guint32 column = 0; column < points->n_columns; column++) {
        if (panel->offsets[column] != 0) {
            panel->offsets[column] = n_cells;
            n_cells += panel->width;
        }
    }
    return n_cells;
}

void hom_panel_load(HomPanel *panel, const HomSite *sites, guint count)
{
    const HomSparse *points = panel->points;

    panel->sites = sites;
    panel->count = count;
    gsize n_cells = assign_lines(panel);
    if (n_cells > panel->capacity) {
        g_aligned_free(panel->cells);
        panel->capacity = n_cells + n_cells / 4;
        panel->cells = g_aligned_alloc(panel->capacity, sizeof(double), ALIGNMENT);
    }
    memset(panel->cells, 0, n_cells * sizeof(double));

    for (guint lane = 0; lane < panel->width; lane++) {
        panel->squares[lane] = lane < count ? sites[lane].square : 0;
        panel->rows[lane] = lane < count ? sites[lane].row : HOM_NONE;
    }
    for (guint lane = 0; lane < count; lane++)
        for (gsize entry = points->starts[sites[lane].row]; entry < points->starts[sites[lane].row + 1];
             entry++)
            panel->cells[panel->offsets[points->columns[entry]] + lane] = points->values[entry];
}

void hom_panel_sum_distances(const HomPanel *panel, const HomSite *others, gsize count,
                             double sums[HOM_MAX_PANEL_WIDTH])
{
    panel->kernel(panel, others, count, sums);
}
