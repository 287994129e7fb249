#include "network/vectors.h"

#include <glib/gi18n.h>
#include <math.h>

#include "network/shares.h"
#include "network/vector-notes.h"

#define N_RELATIONS 3

static HomSparse *apply_metric(const HomSparse *shares, HomMetric metric)
{
    if (metric == HOM_METRIC_EUCLIDEAN)
        return hom_sparse_ref(shares);

    HomSparse *points = hom_sparse_select_rows(shares, NULL, shares->n_rows);
    for (guint32 row = 0; row < points->n_rows; row++) {
        double *values = &points->values[points->starts[row]], square = 0;
        guint32 count = hom_sparse_row_length(points, row);
        for (guint32 i = 0; i < count; i++)
            square += values[i] * values[i];
        for (guint32 i = 0; i < count; i++)
            values[i] = metric == HOM_METRIC_HELLINGER ? sqrt(values[i]) : values[i] / sqrt(square);
    }
    return points;
}

static double *compute_labelled_shares(const HomVectors *vectors)
{
    const HomSparse *members = vectors->rows->members;
    guint32 n_nodes = members->n_columns;
    g_autofree guint8 *is_labelled = g_new(guint8, n_nodes);
    double *labelled_share = g_new(double, members->n_rows);

    for (guint32 node = 0; node < n_nodes; node++)
        is_labelled[node] = hom_labelling_has_label(vectors->labelling, node);
    for (guint32 row = 0; row < members->n_rows; row++) {
        double labelled = 0, total = 0;
        for (guint i = 0; i < vectors->n_halves; i++) {
            const HomSparse *links = hom_half_links(vectors->adjacency, vectors->halves[i]);
            for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
                guint32 node = members->columns[member];
                for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
                    labelled += is_labelled[links->columns[link]] * links->values[link];
                    total += links->values[link];
                }
            }
        }
        labelled_share[row] = labelled / total;
    }
    return labelled_share;
}

static void find_rows_adrift(HomVectors *vectors)
{
    const HomSparse *members = vectors->rows->members;
    const HomAttribute *relative = vectors->options.relative;

    vectors->is_adrift = g_new0(guint8, members->n_rows);
    for (guint32 row = 0; relative != NULL && row < members->n_rows; row++) {
        gsize member = members->starts[row];
        while (member < members->starts[row + 1] && relative->codes[members->columns[member]] == HOM_NONE)
            member++;
        vectors->is_adrift[row] = member == members->starts[row + 1];
        vectors->n_adrift += vectors->is_adrift[row];
    }
    if (vectors->n_adrift == members->n_rows) {
        memset(vectors->is_adrift, FALSE, members->n_rows);
        vectors->n_adrift = 0;
    }
}

static void lay_out_columns(HomVectors *vectors)
{
    HomDirection direction = vectors->options.direction;

    if (!vectors->adjacency->directed) {
        vectors->halves[vectors->n_halves++] = HOM_HALF_UNDIRECTED;
    } else {
        if (direction != HOM_DIRECTION_IN)
            vectors->halves[vectors->n_halves++] = HOM_HALF_OUT;
        if (direction != HOM_DIRECTION_OUT)
            vectors->halves[vectors->n_halves++] = HOM_HALF_IN;
    }
    vectors->n_relations = vectors->options.relative != NULL ? N_RELATIONS : 1;
    vectors->half_width = vectors->labelling->labels->count * vectors->n_relations;
}

static void drop_zero_rows(HomVectors *vectors)
{
    g_autofree guint32 *kept = g_new(guint32, vectors->rows->count);
    guint32 count = 0;

    for (guint32 row = 0; row < vectors->rows->count; row++)
        if (hom_sparse_row_length(vectors->shares, row) > 0)
            kept[count++] = row;
    if (count == vectors->rows->count)
        return;

    g_autoptr(HomRows) all_rows = vectors->rows;
    g_autoptr(HomSparse) all_shares = vectors->shares;
    vectors->rows = hom_rows_new_subset(all_rows, kept, count);
    vectors->shares = hom_sparse_select_rows(all_shares, kept, count);
}

HomVectors *hom_vectors_new(const HomRows *rows, const HomAdjacency *adjacency, const HomLabelling *labelling,
                            const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                            GError **error)
{
    g_autoptr(HomVectors) vectors = g_atomic_rc_box_new0(HomVectors);
    vectors->rows = hom_rows_ref(rows);
    vectors->adjacency = hom_adjacency_ref(adjacency);
    vectors->labelling = hom_labelling_ref(labelling);
    vectors->options = *options;
    if (options->relative != NULL)
        hom_attribute_ref(options->relative);
    lay_out_columns(vectors);

    vectors->shares =
        hom_shares_compute(vectors, adjacency, labelling, _("Describing the nodes"), work, error);
    if (vectors->shares == NULL || !hom_vector_notes_check_zero_rows(vectors, notes, error))
        return NULL;
    drop_zero_rows(vectors);

    vectors->points = apply_metric(vectors->shares, options->metric);
    vectors->column_counts = hom_sparse_count_columns(vectors->shares);
    vectors->labelled_share = compute_labelled_shares(vectors);
    find_rows_adrift(vectors);
    hom_vector_notes_add_cautions(vectors, notes);
    return g_steal_pointer(&vectors);
}

HomSparse *hom_vectors_rebuild_points(const HomVectors *vectors, const HomAdjacency *adjacency,
                                      const HomLabelling *labelling, const HomWork *work, GError **error)
{
    g_autoptr(HomSparse) shares = hom_shares_compute(vectors, adjacency, labelling, NULL, work, error);
    return shares != NULL ? apply_metric(shares, vectors->options.metric) : NULL;
}

HomVectors *hom_vectors_ref(const HomVectors *vectors)
{
    return g_atomic_rc_box_acquire((HomVectors *) vectors);
}

static void clear_vectors(gpointer data)
{
    HomVectors *vectors = data;
    hom_rows_unref(vectors->rows);
    hom_adjacency_unref(vectors->adjacency);
    hom_labelling_unref(vectors->labelling);
    if (vectors->options.relative != NULL)
        hom_attribute_unref((HomAttribute *) vectors->options.relative);
    g_clear_pointer(&vectors->shares, hom_sparse_unref);
    g_clear_pointer(&vectors->points, hom_sparse_unref);
    g_free(vectors->column_counts);
    g_free(vectors->labelled_share);
    g_free(vectors->is_adrift);
}

void hom_vectors_unref(HomVectors *vectors)
{
    g_atomic_rc_box_release_full(vectors, clear_vectors);
}

GArray *hom_vectors_list_comparable(const HomVectors *vectors)
{
    GArray *rows = g_array_sized_new(FALSE, FALSE, sizeof(guint32), vectors->rows->count);

    for (guint32 row = 0; row < vectors->rows->count; row++)
        if (!vectors->is_adrift[row])
            g_array_append_val(rows, row);
    return rows;
}

HomColumn hom_vectors_column(const HomVectors *vectors, guint32 column)
{
    guint32 within = column % vectors->half_width;
    return (HomColumn){vectors->halves[column / vectors->half_width], within / vectors->n_relations,
                       within % vectors->n_relations};
}

char *hom_vectors_column_name(const HomVectors *vectors, guint32 column, const HomTerms *terms)
{
    /* Not translated: these are column headers, on which scripts depend. */
    static const char *const suffixes[N_RELATIONS] = {"", " (same)", " (other)"};
    HomColumn parts = hom_vectors_column(vectors, column);

    return g_strconcat(hom_terms_name(terms, vectors->labelling->labels->strings[parts.label]),
                       suffixes[parts.relation], NULL);
}

char *hom_vectors_column_header(const HomVectors *vectors, guint32 column)
{
    static const char *const suffixes[] = {
        [HOM_HALF_OUT] = "_out", [HOM_HALF_IN] = "_in", [HOM_HALF_UNDIRECTED] = ""};
    g_autofree char *name = hom_vectors_column_name(vectors, column, NULL);

    return g_strconcat(name, suffixes[hom_vectors_column(vectors, column).half], NULL);
}

static int compare_neighbours(gconstpointer a, gconstpointer b)
{
    const HomNeighbour *first = a, *second = b;
    if (first->share != second->share)
        return first->share > second->share ? -1 : 1;
    return hom_indices_compare(&first->node, &second->node);
}

/* Lists the edges behind one cell, with shares that are not scaled yet. Returns the sum of those. */
static double list_edges(const HomVectors *vectors, guint32 row, HomColumn column, GArray *edges)
{
    const HomSparse *links = hom_half_links(vectors->adjacency, column.half),
                    *members = vectors->rows->members;
    double total = 0;

    g_array_set_size(edges, 0);
    for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
        guint32 node = members->columns[member];
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            HomNeighbour edge = {links->columns[link], links->values[link]};
            edge.share = edge.weight * hom_sparse_get(vectors->labelling->matrix, edge.node, column.label);
            if (edge.share == 0 ||
                hom_relation_between(vectors->options.relative, node, edge.node) != column.relation)
                continue;
            g_array_append_val(edges, edge);
            total += edge.share;
        }
    }
    return total;
}

GArray *hom_vectors_neighbours(const HomVectors *vectors, const guint32 *rows, guint32 n_rows, guint32 column)
{
    g_autofree guint32 *places = hom_indices_new_none(vectors->adjacency->out->n_rows);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(HomNeighbour));
    GArray *neighbours = g_array_new(FALSE, FALSE, sizeof(HomNeighbour));

    for (guint32 i = 0; i < n_rows; i++) {
        double part = hom_sparse_get(vectors->shares, rows[i], column) / n_rows;
        double total = list_edges(vectors, rows[i], hom_vectors_column(vectors, column), edges);
        for (guint j = 0; j < edges->len; j++) {
            const HomNeighbour *edge = &g_array_index(edges, HomNeighbour, j);
            if (places[edge->node] == HOM_NONE) {
                places[edge->node] = neighbours->len;
                g_array_append_vals(neighbours, &(HomNeighbour){edge->node}, 1);
            }
            HomNeighbour *neighbour = &g_array_index(neighbours, HomNeighbour, places[edge->node]);
            neighbour->weight += edge->weight;
            neighbour->share += part * edge->share / total;
        }
    }
    g_array_sort(neighbours, compare_neighbours);
    return neighbours;
}
