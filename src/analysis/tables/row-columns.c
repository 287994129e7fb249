#include "tables/row-columns.h"

#include "stats/cohesion.h"

static void clear_column(gpointer data)
{
    g_free((double *) ((HomRowColumn *) data)->values);
}

/* Returns the values to fill in. */
static double *add_column(GArray *columns, const char *name, guint32 n_rows)
{
    double *values = g_new0(double, n_rows);
    HomRowColumn column = {name, values};
    g_array_append_val(columns, column);
    return values;
}

static void add_stability(GArray *columns, const HomCut *cut, const HomCutStability *stability)
{
    guint32 n_rows = cut->tree->n_leaves;
    double *of_cluster = add_column(columns, "stability", n_rows);
    double *of_node = add_column(columns, "node_stability", n_rows);
    double *weak = add_column(columns, "few_neighbours", n_rows);

    for (guint32 row = 0; row < n_rows; row++) {
        of_cluster[row] = stability->scores[cut->cluster_of_leaf[row]];
        of_node[row] = stability->node_scores[row];
        weak[row] = stability->weak_leaves[row];
    }
}

static void add_links(GArray *columns, const HomVectors *vectors, const HomCut *cut)
{
    guint32 n_rows = cut->tree->n_leaves;
    g_autofree HomCohesion *cohesions =
        hom_cohesion_measure(vectors->adjacency, vectors->rows, cut->cluster_of_leaf, cut->count);
    double *share = add_column(columns, "internal_share", n_rows);
    double *chance = add_column(columns, "internal_chance", n_rows);
    double *community = add_column(columns, "community", n_rows);

    for (guint32 row = 0; row < n_rows; row++) {
        const HomCohesion *cohesion = &cohesions[cut->cluster_of_leaf[row]];
        share[row] = cohesion->share;
        chance[row] = cohesion->chance;
        community[row] = hom_cohesion_is_community(cohesion);
    }
}

GArray *hom_row_columns_new(const HomVectors *vectors, const HomCut *cut, const HomCutStability *stability,
                            gboolean with_links)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(HomRowColumn));

    g_array_set_clear_func(columns, clear_column);
    if (stability != NULL)
        add_stability(columns, cut, stability);
    if (with_links)
        add_links(columns, vectors, cut);
    return columns;
}
