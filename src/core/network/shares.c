#include "network/shares.h"

#include "base/parallel.h"

#define WORD_BITS 64

/* Rows are handed to threads in pieces of about this many edges. */
#define EDGES_PER_PIECE 50000

/* Keeping a list of the columns in use costs each term as much as looking through this many columns later. */
#define LISTING_COST 6

/* One half of one row while it is summed. */
typedef struct {
    double *sums; /* by column, and one more that takes what unlabelled neighbours bring */
    guint64 *in_use;
    guint32 *columns;
    guint32 count;
} Accumulator;

typedef struct {
    const HomVectors *vectors;
    const HomAdjacency *adjacency;
    const HomLabelling *labelling;
    const guint32 *sole_columns; /* by node, if no node has several labels or a weighted one; else NULL */
    gsize many_links;            /* from so many on, a half is summed without a list of its columns */
    gsize grain;
    Accumulator *accumulators; /* by thread */
    HomSparse **pieces;
} Product;

static guint32 *find_sole_columns(const HomVectors *vectors, const HomSparse *labels)
{
    if (vectors->options.relative != NULL)
        return NULL;

    g_autofree guint32 *columns = g_new(guint32, labels->n_rows + 1);
    for (guint32 node = 0; node < labels->n_rows; node++) {
        guint32 length = hom_sparse_row_length(labels, node);
        if (length > 1 || (length == 1 && labels->values[labels->starts[node]] != 1))
            return NULL;
        columns[node] = length == 1 ? labels->columns[labels->starts[node]] : vectors->half_width;
    }
    return g_steal_pointer(&columns);
}

/* Four at a time, so that no look-up waits for the addition before it. */
static void add_sole_labels(const guint32 *sole_columns, const HomSparse *links, guint32 node,
                            double *restrict sums)
{
    const guint32 *neighbour = &links->columns[links->starts[node]],
                  *end = &links->columns[links->starts[node + 1]];
    const double *weight = &links->values[links->starts[node]];

    for (; end - neighbour >= 4; neighbour += 4, weight += 4) {
        guint32 a = sole_columns[neighbour[0]], b = sole_columns[neighbour[1]];
        guint32 c = sole_columns[neighbour[2]], d = sole_columns[neighbour[3]];
        sums[a] += weight[0];
        sums[b] += weight[1];
        sums[c] += weight[2];
        sums[d] += weight[3];
    }
    for (; neighbour < end; neighbour++, weight++)
        sums[sole_columns[*neighbour]] += *weight;
}

G_ALWAYS_INLINE static inline void add_neighbours(const Product *product, const HomSparse *links,
                                                  guint32 node, gboolean listing, Accumulator *half)
{
    const HomSparse *labels = product->labelling->matrix;
    const HomAttribute *relative = product->vectors->options.relative;
    const guint n_relations = product->vectors->n_relations;
    double *restrict sums = half->sums;
    guint32 count = half->count;

    for (gsize link = links->starts[node], last = links->starts[node + 1]; link < last; link++) {
        guint32 neighbour = links->columns[link];
        HomRelation relation = hom_relation_between(relative, node, neighbour);
        double weight = links->values[link];

        for (gsize entry = labels->starts[neighbour], end = labels->starts[neighbour + 1]; entry < end;
             entry++) {
            guint32 column = labels->columns[entry] * n_relations + relation;
            double before = sums[column];
            sums[column] = before + weight * labels->values[entry];
            if (listing) {
                /* Without a branch, which would be mispredicted: the slot is kept only for a new column. */
                half->columns[count] = column;
                count += before == 0 && sums[column] != 0;
            }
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

static void find_columns(Accumulator *half, guint32 width)
{
    guint32 count = 0;

    for (guint32 first = 0; first < width; first += WORD_BITS) {
        guint64 bits = 0;
        for (guint32 column = MIN(first + WORD_BITS, width); column-- > first;)
            bits = 2 * bits + (half->sums[column] > 0);
        for (; bits != 0; bits &= bits - 1)
            half->columns[count++] = first + __builtin_ctzll(bits);
    }
    half->count = count;
}

/* Either way the same terms are added in the same order, and the columns in use are left ascending. */
static void sum_half(const Product *product, guint32 row, const HomSparse *links, Accumulator *half)
{
    const HomSparse *members = product->vectors->rows->members;
    const guint32 *first = &members->columns[members->starts[row]],
                  *end = &members->columns[members->starts[row + 1]];
    gsize n_links = 0;

    for (const guint32 *node = first; node < end; node++)
        n_links += hom_sparse_row_length(links, *node);
    if (n_links >= product->many_links) {
        for (const guint32 *node = first; node < end; node++) {
            if (product->sole_columns != NULL)
                add_sole_labels(product->sole_columns, links, *node, half->sums);
            else
                add_neighbours(product, links, *node, FALSE, half);
        }
        find_columns(half, product->vectors->half_width);
    } else {
        for (const guint32 *node = first; node < end; node++)
            add_neighbours(product, links, *node, TRUE, half);
        sort_columns(half, product->vectors->half_width);
    }
}

/* Appends the half's shares to the row being written, and empties the accumulator. */
static void append_shares(const Product *product, Accumulator *half, guint32 first_column, HomSparse *shares)
{
    const HomVectors *vectors = product->vectors;
    gsize start = shares->starts[shares->n_rows + 1];
    guint32 count = half->count, kept = 0;
    double total = 0;

    if (start + half->count > shares->capacity)
        hom_sparse_reserve(shares, 2 * (start + half->count));
    guint32 *restrict columns = &shares->columns[start];
    double *restrict values = &shares->values[start];

    for (guint32 i = 0; i < count; i++) {
        guint32 column = half->columns[i];
        values[i] = half->sums[column];
        if (vectors->options.balance) {
            guint32 label = column / vectors->n_relations;
            values[i] /= product->labelling->counts[label];
        }
        total += values[i];
    }
    for (guint32 i = 0; i < count; i++)
        half->sums[half->columns[i]] = 0;
    for (guint32 i = 0; i < count; i++) {
        columns[kept] = first_column + half->columns[i];
        values[kept] = values[i] / total;
        /* A share is zero only if it is too small for a double. */
        if (G_LIKELY(values[kept] > 0))
            kept++;
    }
    shares->starts[shares->n_rows + 1] += kept;
    half->count = 0;
}

static void multiply_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Product *product = data;
    const HomVectors *vectors = product->vectors;
    Accumulator half = product->accumulators[thread];
    HomSparse *piece =
        hom_sparse_new(end - begin, vectors->n_halves * vectors->half_width, 16 * (end - begin));

    if (half.sums == NULL)
        half = product->accumulators[thread] = (Accumulator){
            g_new0(double, vectors->half_width + 1),
            g_new0(guint64, vectors->half_width / WORD_BITS + 1),
            g_new0(guint32, vectors->half_width + 1),
        };
    for (gsize row = begin; row < end; row++) {
        for (guint i = 0; i < vectors->n_halves; i++) {
            sum_half(product, row, hom_half_links(product->adjacency, vectors->halves[i]), &half);
            append_shares(product, &half, i * vectors->half_width, piece);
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

HomSparse *hom_shares_compute(const HomVectors *vectors, const HomAdjacency *adjacency,
                              const HomLabelling *labelling, const char *stage, const HomWork *work,
                              GError **error)
{
    const HomSparse *labels = labelling->matrix;
    guint32 n_rows = vectors->rows->count;
    guint n_threads = hom_work_threads(work);
    gsize grain = (gsize) n_rows * EDGES_PER_PIECE / (hom_sparse_n_entries(adjacency->out) + 1) + 1;
    gsize n_pieces = (n_rows + grain - 1) / grain;
    gsize many_links =
        (gsize) vectors->half_width * labels->n_rows / (LISTING_COST * hom_sparse_n_entries(labels) + 1) + 1;
    g_autofree guint32 *sole_columns = find_sole_columns(vectors, labels);
    g_autofree Accumulator *accumulators = g_new0(Accumulator, n_threads);
    g_autofree HomSparse **pieces = g_new0(HomSparse *, n_pieces);
    Product product = {vectors, adjacency, labelling, sole_columns, many_links, grain, accumulators, pieces};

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
