#include "network/shares.h"

#include "base/parallel.h"

#define WORD_BITS 64

/* Rows are handed to threads in pieces of about this many edges. */
#define EDGES_PER_PIECE 50000

/* Keeping a list of the columns in use costs each term as much as looking through this many columns later. */
#define LISTING_COST 6

/* One block of one row while it is summed. */
typedef struct {
    double *sums; /* by column of the widest block, and one more for what unlabelled neighbours bring */
    guint64 *in_use;
    guint32 *columns;
    guint32 count;
} Tally;

/* How one block is summed. */
typedef struct {
    const HomBlock *block;
    guint32 *sole_columns; /* by node, if no node has several labels or a weighted one; else NULL */
    gsize many_links;      /* from so many on, it is summed without a list of its columns */
} Plan;

typedef struct {
    const HomVectors *vectors;
    const Plan *plans; /* for each block of shares */
    guint32 widest, n_columns;
    gsize grain;
    Tally *tallies; /* by thread */
    HomSparse **pieces;
} Product;

static guint32 *find_sole_columns(const HomVectors *vectors, const HomSparse *labels, guint32 spare_column)
{
    if (vectors->options.relative != NULL)
        return NULL;

    g_autofree guint32 *columns = g_new(guint32, labels->n_rows + 1);
    for (guint32 node = 0; node < labels->n_rows; node++) {
        guint32 length = hom_sparse_row_length(labels, node);
        if (length > 1 || (length == 1 && labels->values[labels->starts[node]] != 1))
            return NULL;
        columns[node] = length == 1 ? labels->columns[labels->starts[node]] : spare_column;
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

G_ALWAYS_INLINE static inline void add_neighbours(const HomVectors *vectors, const HomBlock *block,
                                                  guint32 node, gboolean listing, Tally *tally)
{
    const HomSparse *links = hom_block_links(block), *labels = block->labelling->matrix;
    const HomAttribute *relative = vectors->options.relative;
    const guint n_relations = hom_count_relations(vectors);
    double *restrict sums = tally->sums;
    guint32 count = tally->count;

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
                tally->columns[count] = column;
                count += before == 0 && sums[column] != 0;
            }
        }
    }
    tally->count = count;
}

/* A bitmap sorts faster than comparisons do, unless it is nearly empty. */
static void sort_columns(Tally *tally, guint32 width)
{
    guint32 n_words = width / WORD_BITS + 1;
    if ((gsize) tally->count * WORD_BITS < n_words) {
        qsort(tally->columns, tally->count, sizeof *tally->columns, hom_indices_compare);
        return;
    }

    for (guint32 i = 0; i < tally->count; i++)
        tally->in_use[tally->columns[i] / WORD_BITS] |= (guint64) 1 << tally->columns[i] % WORD_BITS;
    for (guint32 word = 0, i = 0; i < tally->count; word++) {
        for (guint64 bits = tally->in_use[word]; bits != 0; bits &= bits - 1)
            tally->columns[i++] = word * WORD_BITS + __builtin_ctzll(bits);
        tally->in_use[word] = 0;
    }
}

static void find_columns(Tally *tally, guint32 width)
{
    guint32 count = 0;

    for (guint32 first = 0; first < width; first += WORD_BITS) {
        guint64 bits = 0;
        for (guint32 column = MIN(first + WORD_BITS, width); column-- > first;)
            bits = 2 * bits + (tally->sums[column] > 0);
        for (; bits != 0; bits &= bits - 1)
            tally->columns[count++] = first + __builtin_ctzll(bits);
    }
    tally->count = count;
}

/* Either way the same terms are added in the same order, and the columns in use are left ascending. */
static void sum_block(const HomVectors *vectors, const Plan *plan, guint32 row, Tally *tally)
{
    const HomSparse *members = vectors->rows->members, *links = hom_block_links(plan->block);
    const guint32 *first = &members->columns[members->starts[row]],
                  *end = &members->columns[members->starts[row + 1]];
    gsize n_links = 0;

    for (const guint32 *node = first; node < end; node++)
        n_links += hom_sparse_row_length(links, *node);
    if (n_links >= plan->many_links) {
        for (const guint32 *node = first; node < end; node++) {
            if (plan->sole_columns != NULL)
                add_sole_labels(plan->sole_columns, links, *node, tally->sums);
            else
                add_neighbours(vectors, plan->block, *node, FALSE, tally);
        }
        find_columns(tally, plan->block->count);
    } else {
        for (const guint32 *node = first; node < end; node++)
            add_neighbours(vectors, plan->block, *node, TRUE, tally);
        sort_columns(tally, plan->block->count);
    }
}

/* Appends the block's shares to the row being written, and empties the tally. */
static void append_shares(const HomVectors *vectors, const HomBlock *block, Tally *tally, HomSparse *shares)
{
    gsize start = shares->starts[shares->n_rows + 1];
    guint32 count = tally->count, kept = 0, first_column = block->first;
    double total = 0;

    if (start + tally->count > shares->capacity)
        hom_sparse_reserve(shares, 2 * (start + tally->count));
    guint32 *restrict columns = &shares->columns[start];
    double *restrict values = &shares->values[start];

    for (guint32 i = 0; i < count; i++) {
        guint32 column = tally->columns[i];
        values[i] = tally->sums[column];
        if (vectors->options.balance) {
            guint32 label = column / hom_count_relations(vectors);
            values[i] /= block->labelling->counts[label];
        }
        total += values[i];
    }
    for (guint32 i = 0; i < count; i++)
        tally->sums[tally->columns[i]] = 0;
    for (guint32 i = 0; i < count; i++) {
        columns[kept] = first_column + tally->columns[i];
        values[kept] = values[i] / total;
        /* A share is zero only if it is too small for a double. */
        if (G_LIKELY(values[kept] > 0))
            kept++;
    }
    shares->starts[shares->n_rows + 1] += kept;
    tally->count = 0;
}

static void multiply_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Product *product = data;
    const HomVectors *vectors = product->vectors;
    Tally tally = product->tallies[thread];
    HomSparse *piece = hom_sparse_new(end - begin, product->n_columns, 16 * (end - begin));

    if (tally.sums == NULL)
        tally = product->tallies[thread] = (Tally){
            g_new0(double, product->widest + 1),
            g_new0(guint64, product->widest / WORD_BITS + 1),
            g_new0(guint32, product->widest + 1),
        };
    for (gsize row = begin; row < end; row++) {
        for (const Plan *plan = product->plans; plan < product->plans + vectors->n_shown; plan++) {
            sum_block(vectors, plan, row, &tally);
            append_shares(vectors, plan->block, &tally, piece);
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

HomSparse *hom_shares_compute(const HomVectors *vectors, const HomBlock *blocks, const char *stage,
                              const HomWork *work, GError **error)
{
    guint32 n_rows = vectors->rows->count, widest = 0, n_columns = 0;
    for (guint i = 0; i < vectors->n_blocks; i++) {
        widest = MAX(widest, blocks[i].count);
        n_columns += blocks[i].count;
    }

    g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func(g_free);
    g_autofree Plan *plans = g_new0(Plan, vectors->n_shown);
    for (guint i = 0, count = 0; i < vectors->n_blocks; i++) {
        if (blocks[i].kind != HOM_BLOCK_SHARES)
            continue;
        const HomSparse *labels = blocks[i].labelling->matrix;
        if (count == 0 || blocks[i].labelling != plans[count - 1].block->labelling)
            g_ptr_array_add(tables, find_sole_columns(vectors, labels, widest));
        plans[count++] = (Plan){
            &blocks[i], tables->pdata[tables->len - 1],
            (gsize) blocks[i].count * labels->n_rows / (LISTING_COST * hom_sparse_n_entries(labels) + 1) + 1};
    }

    guint n_threads = hom_work_threads(work);
    gsize grain = (gsize) n_rows * EDGES_PER_PIECE / (hom_sparse_n_entries(vectors->adjacency->out) + 1) + 1;
    gsize n_pieces = (n_rows + grain - 1) / grain;
    g_autofree Tally *tallies = g_new0(Tally, n_threads);
    g_autofree HomSparse **pieces = g_new0(HomSparse *, n_pieces);
    Product product = {vectors, plans, widest, n_columns, grain, tallies, pieces};

    HomSparse *shares = NULL;
    if (hom_parallel_for(work, stage, n_rows, grain, multiply_rows, &product, error))
        shares = stack_pieces(pieces, n_pieces, n_rows);

    for (gsize i = 0; i < n_pieces; i++)
        g_clear_pointer(&pieces[i], hom_sparse_unref);
    for (guint thread = 0; thread < n_threads; thread++) {
        g_free(tallies[thread].sums);
        g_free(tallies[thread].in_use);
        g_free(tallies[thread].columns);
    }
    return shares;
}
