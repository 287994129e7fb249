/* The body of hom_panel_sum_distances(). distance-sums.c includes it once for each width of vector, with
 * KERNEL, TARGET, Vector, ROOT(vector) and ANY_BELOW(vector, limits) defined. */

TARGET static void KERNEL(const HomPanel *panel, const HomSite *others, gsize count, double *sums)
{
    const HomSparse *points = panel->points;
    const guint lanes = sizeof(Vector) / sizeof(double);
    const Vector *squares = (const Vector *) panel->squares;
    const Vector *rows = (const Vector *) panel->rows;
    Vector totals[VECTORS_PER_PANEL] = {0};

    HOM_ANNOUNCE_KERNEL();
    for (const HomSite *other = others; other < others + count; other++) {
        Vector products[VECTORS_PER_PANEL] = {0};

        for (gsize entry = points->starts[other->row]; entry < points->starts[other->row + 1]; entry++) {
            const Vector *line = (const Vector *) (panel->cells + panel->offsets[points->columns[entry]]);
            double value = points->values[entry];
#pragma GCC unroll 8
            for (guint i = 0; i < VECTORS_PER_PANEL; i++)
                products[i] += line[i] * value;
        }

        Vector limit = CLOSE * other->square - (Vector){0}, row = (double) other->row - (Vector){0};
#pragma GCC unroll 8
        for (guint i = 0; i < VECTORS_PER_PANEL; i++) {
            /* A row's distance to itself is 0, and needs no correcting. */
            __auto_type differs = rows[i] != row;
            Vector square = ONLY_WHERE(differs, (squares[i] + other->square) - (products[i] + products[i]));
            if (G_UNLIKELY(ANY_BELOW(square, ONLY_WHERE(differs, limit)))) {
                double exact[sizeof(Vector) / sizeof(double)];
                memcpy(exact, &square, sizeof exact);
                correct_close_pairs(panel, i * lanes, lanes, other, exact);
                memcpy(&square, exact, sizeof exact);
            }
            totals[i] += ROOT(square) * other->weight;
        }
    }
    memcpy(sums, totals, sizeof totals);
}

#undef KERNEL
#undef TARGET
#undef Vector
#undef ROOT
#undef ANY_BELOW
