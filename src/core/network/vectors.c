#include "network/vectors.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/parallel.h"
#include "network/vector-notes.h"

#define N_RELATIONS 3
#define WORD_BITS 64

/* Rows are handed to threads in pieces of about this many edges. */
#define EDGES_PER_PIECE 50000

/* One half of one row while it is summed: dense, with a record of the columns in use. */
typedef struct {
    double *sums;
    guint64 *in_use;
    guint32 *columns;
    guint32 count;
} Accumulator;

typedef struct {
    const HomVectors *vectors; /* gives the rows, the layout and the options */
    const HomAdjacency *adjacency;
    const HomLabelling *labelling;
    gsize grain;
    Accumulator *accumulators; /* by thread */
    HomSparse **pieces;
} Product;

static const HomSparse *links_of_half(const HomAdjacency *adjacency, HomHalf half)
{
    return half == HOM_HALF_IN ? adjacency->in : adjacency->out;
}

static HomRelation relate(const HomAttribute *relative, guint32 node, guint32 neighbour)
{
    if (relative == NULL || relative->codes[node] == HOM_NONE || relative->codes[neighbour] == HOM_NONE)
        return HOM_RELATION_PLAIN;
    return relative->codes[node] == relative->codes[neighbour] ? HOM_RELATION_SAME : HOM_RELATION_OTHER;
}

static void add_neighbours(const Product *product, const HomSparse *links, guint32 node, Accumulator *half)
{
    const HomSparse *labels = product->labelling->matrix;
    const HomAttribute *relative = product->vectors->options.relative;
    const guint n_relations = product->vectors->n_relations;
    double *restrict sums = half->sums;
    guint32 count = half->count;

    for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
        guint32 neighbour = links->columns[link];
        HomRelation relation = relate(relative, node, neighbour);
        double weight = links->values[link];

        for (gsize entry = labels->starts[neighbour], end = labels->starts[neighbour + 1]; entry < end;
             entry++) {
            guint32 column = labels->columns[entry] * n_relations + relation;
            double before = sums[column];
            sums[column] = before + weight * labels->values[entry];
            /* Without a branch, which would be mispredicted: the slot is kept only for a new column. */
            half->columns[count] = column;
            count += before == 0 && sums[column] != 0;
        }
    }
    half->count = count;
}

/* A bitmap sorts faster than comparisons do, unless it is nearly empty. */
static void sort_columns(Accumulator *half, guint32 width)
{
    guint32 n_words = width / WORD_BITS + 1;
    if ((gsize) half->count * WORD_BITS < n_words) {
        qsort(half->columns, half->count, sizeof *half->columns, hom_indices_compare);
        return;
    }

    for (guint32 i = 0; i < half->count; i++)
        half->in_use[half->columns[i] / WORD_BITS] |= (guint64) 1 << half->columns[i] % WORD_BITS;
    for (guint32 word = 0, i = 0; i < half->count; word++) {
        for (guint64 bits = half->in_use[word]; bits != 0; bits &= bits - 1)
            half->columns[i++] = word * WORD_BITS + __builtin_ctzll(bits);
        half->in_use[word] = 0;
    }
}

/* Appends the half's shares to the row being written, and empties the accumulator. */
static void append_shares(const Product *product, Accumulator *half, guint32 first_column, HomSparse *shares)
{
    const HomVectors *vectors = product->vectors;
    double total = 0;

    sort_columns(half, vectors->half_width);
    for (guint32 i = 0; i < half->count; i++) {
        guint32 column = half->columns[i];
        if (vectors->options.balance) {
            guint32 label = column / vectors->n_relations;
            half->sums[column] /= product->labelling->counts[label];
        }
        total += half->sums[column];
    }
    for (guint32 i = 0; i < half->count; i++) {
        double share = half->sums[half->columns[i]] / total;
        if (share > 0)
            hom_sparse_append(shares, first_column + half->columns[i], share);
        half->sums[half->columns[i]] = 0;
    }
    half->count = 0;
}

static void multiply_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Product *product = data;
    const HomVectors *vectors = product->vectors;
    const HomSparse *members = vectors->rows->members;
    Accumulator *half = &product->accumulators[thread];
    HomSparse *piece =
        hom_sparse_new(end - begin, vectors->n_halves * vectors->half_width, 16 * (end - begin));

    if (half->sums == NULL) {
        half->sums = g_new0(double, vectors->half_width + 1);
        half->in_use = g_new0(guint64, vectors->half_width / WORD_BITS + 1);
        half->columns = g_new(guint32, vectors->half_width + 1);
    }
    for (gsize row = begin; row < end; row++) {
        for (guint i = 0; i < vectors->n_halves; i++) {
            const HomSparse *links = links_of_half(product->adjacency, vectors->halves[i]);
            for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++)
                add_neighbours(product, links, members->columns[member], half);
            append_shares(product, half, i * vectors->half_width, piece);
        }
        hom_sparse_end_row(piece);
    }
    product->pieces[begin / product->grain] = piece;
}

static HomSparse *stack_pieces(HomSparse *const *pieces, gsize n_pieces, guint32 n_rows)
{
    if (n_pieces == 1)
        return hom_sparse_ref(pieces[0]);

    gsize entries = 0;
    for (gsize i = 0; i < n_pieces; i++)
        entries += hom_sparse_n_entries(pieces[i]);
    HomSparse *whole = hom_sparse_new(n_rows, pieces[0]->n_columns, entries);
    for (gsize i = 0; i < n_pieces; i++)
        for (guint32 row = 0; row < pieces[i]->n_rows; row++)
            hom_sparse_append_row(whole, pieces[i], row);
    return whole;
}

static HomSparse *compute_shares(const HomVectors *vectors, const HomAdjacency *adjacency,
                                 const HomLabelling *labelling, const char *stage, const HomWork *work,
                                 GError **error)
{
    guint32 n_rows = vectors->rows->count;
    guint n_threads = hom_work_threads(work);
    gsize grain = (gsize) n_rows * EDGES_PER_PIECE / (hom_sparse_n_entries(adjacency->out) + 1) + 1;
    gsize n_pieces = (n_rows + grain - 1) / grain;
    g_autofree Accumulator *accumulators = g_new0(Accumulator, n_threads);
    g_autofree HomSparse **pieces = g_new0(HomSparse *, n_pieces);
    Product product = {vectors, adjacency, labelling, grain, accumulators, pieces};

    HomSparse *shares = NULL;
    if (hom_parallel_for(work, stage, n_rows, grain, multiply_rows, &product, error))
        shares = stack_pieces(pieces, n_pieces, n_rows);

    for (gsize i = 0; i < n_pieces; i++)
        g_clear_pointer(&pieces[i], hom_sparse_unref);
    for (guint thread = 0; thread < n_threads; thread++) {
        g_free(accumulators[thread].sums);
        g_free(accumulators[thread].in_use);
        g_free(accumulators[thread].columns);
    }
    return shares;
}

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
            const HomSparse *links = links_of_half(vectors->adjacency, vectors->halves[i]);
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

    vectors->shares = compute_shares(vectors, adjacency, labelling, _("Describing the nodes"), work, error);
    if (vectors->shares == NULL || !hom_vector_notes_check_zero_rows(vectors, notes, error))
        return NULL;
    drop_zero_rows(vectors);

    vectors->points = apply_metric(vectors->shares, options->metric);
    vectors->column_counts = hom_sparse_count_columns(vectors->shares);
    vectors->labelled_share = compute_labelled_shares(vectors);
    hom_vector_notes_add_cautions(vectors, notes);
    return g_steal_pointer(&vectors);
}

HomSparse *hom_vectors_rebuild_points(const HomVectors *vectors, const HomAdjacency *adjacency,
                                      const HomLabelling *labelling, const HomWork *work, GError **error)
{
    g_autoptr(HomSparse) shares = compute_shares(vectors, adjacency, labelling, NULL, work, error);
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
}

void hom_vectors_unref(HomVectors *vectors)
{
    g_atomic_rc_box_release_full(vectors, clear_vectors);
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
    const HomSparse *links = links_of_half(vectors->adjacency, column.half),
                    *members = vectors->rows->members;
    double total = 0;

    g_array_set_size(edges, 0);
    for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
        guint32 node = members->columns[member];
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            HomNeighbour edge = {links->columns[link], links->values[link]};
            edge.share = edge.weight * hom_sparse_get(vectors->labelling->matrix, edge.node, column.label);
            if (edge.share == 0 || relate(vectors->options.relative, node, edge.node) != column.relation)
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
