#include "network/vectors.h"

#include <glib/gi18n.h>
#include <math.h>

#include "network/shares.h"
#include "network/vector-notes.h"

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

/* The points with the blocks of numbers filled in. */
static HomSparse *add_numbers(const HomVectors *vectors, const HomBlock *blocks, const HomSparse *points)
{
    g_autoptr(GPtrArray) numbers = g_ptr_array_new_with_free_func(g_free);
    HomSparse *whole = hom_sparse_new(points->n_rows, points->n_columns, hom_sparse_n_entries(points));

    for (const HomBlock *block = blocks; block < blocks + vectors->n_blocks; block++)
        g_ptr_array_add(numbers, block->kind == HOM_BLOCK_NUMBER
                                     ? block->measure(hom_block_links(block), vectors->rows)
                                     : NULL);
    for (guint32 row = 0; row < points->n_rows; row++) {
        gsize entry = points->starts[row], end = points->starts[row + 1];
        for (guint i = 0; i < vectors->n_blocks; i++) {
            const double *values = numbers->pdata[i];
            if (values != NULL && values[row] != 0)
                hom_sparse_append(whole, blocks[i].first, values[row]);
            for (; entry < end && hom_block_has_column(&blocks[i], points->columns[entry]); entry++)
                hom_sparse_append(whole, points->columns[entry], points->values[entry]);
        }
        hom_sparse_end_row(whole);
    }
    return whole;
}

static HomSparse *make_points(const HomVectors *vectors, const HomBlock *blocks, const HomSparse *shares)
{
    g_autoptr(HomSparse) points = apply_metric(shares, vectors->options.metric);
    return vectors->n_shown < vectors->n_blocks ? add_numbers(vectors, blocks, points)
                                                : g_steal_pointer(&points);
}

static double *compute_labelled_shares(const HomVectors *vectors)
{
    const HomSparse *members = vectors->rows->members;
    g_autofree guint8 *is_labelled = g_new(guint8, members->n_columns);
    g_autofree double *totals = g_new0(double, members->n_rows);
    double *shares = g_new0(double, members->n_rows);

    for (const HomBlock *block = vectors->blocks; block < vectors->blocks + vectors->n_blocks; block++) {
        if (block->kind != HOM_BLOCK_SHARES)
            continue;
        const HomSparse *links = hom_block_links(block);
        for (guint32 node = 0; node < members->n_columns; node++)
            is_labelled[node] = hom_labelling_has_label(block->labelling, node);
        for (guint32 row = 0; row < members->n_rows; row++) {
            double labelled = shares[row], total = totals[row];
            for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
                guint32 node = members->columns[member];
                for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
                    labelled += is_labelled[links->columns[link]] * links->values[link];
                    total += links->values[link];
                }
            }
            shares[row] = labelled;
            totals[row] = total;
        }
    }
    for (guint32 row = 0; row < members->n_rows; row++)
        shares[row] /= totals[row];
    return shares;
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

static void lay_out_blocks(HomVectors *vectors, const HomBlock *blocks, guint n_blocks)
{
    guint32 n_columns = 0;

    vectors->blocks = g_memdup2(blocks, n_blocks * sizeof *blocks);
    vectors->n_blocks = n_blocks;
    vectors->shown = g_new(const HomBlock *, n_blocks);
    vectors->adjacencies = g_ptr_array_new_with_free_func((GDestroyNotify) hom_adjacency_unref);
    vectors->labellings = g_ptr_array_new_with_free_func((GDestroyNotify) hom_labelling_unref);

    for (HomBlock *block = vectors->blocks; block < vectors->blocks + n_blocks; block++) {
        gboolean is_number = block->kind == HOM_BLOCK_NUMBER;
        block->title = g_intern_string(block->title);
        block->tag = g_intern_string(block->tag);
        block->first = n_columns;
        block->count = is_number ? 1 : block->labelling->labels->count * hom_count_relations(vectors);
        n_columns += block->count;
        if (!g_ptr_array_find(vectors->adjacencies, block->adjacency, NULL))
            g_ptr_array_add(vectors->adjacencies, hom_adjacency_ref(block->adjacency));
        if (is_number)
            continue;
        if (!g_ptr_array_find(vectors->labellings, block->labelling, NULL))
            g_ptr_array_add(vectors->labellings, hom_labelling_ref(block->labelling));

        guint place = vectors->n_shown++;
        if (place > 0 && block->half == HOM_HALF_IN && vectors->shown[place - 1]->half == HOM_HALF_OUT) {
            vectors->shown[place] = vectors->shown[place - 1];
            place--;
        }
        vectors->shown[place] = block;
    }
    vectors->labelling = vectors->labellings->pdata[0];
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

HomVectors *hom_vectors_new_from_blocks(const HomRows *rows, const HomAdjacency *adjacency,
                                        const HomBlock *blocks, guint n_blocks,
                                        const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                                        GError **error)
{
    g_autoptr(HomVectors) vectors = g_atomic_rc_box_new0(HomVectors);
    vectors->rows = hom_rows_ref(rows);
    vectors->adjacency = hom_adjacency_ref(adjacency);
    vectors->options = *options;
    if (options->relative != NULL)
        hom_attribute_ref(options->relative);
    lay_out_blocks(vectors, blocks, n_blocks);

    vectors->shares = hom_shares_compute(vectors, vectors->blocks, _("Describing the nodes"), work, error);
    if (vectors->shares == NULL || !hom_vector_notes_check_zero_rows(vectors, notes, error))
        return NULL;
    drop_zero_rows(vectors);

    vectors->points = make_points(vectors, vectors->blocks, vectors->shares);
    vectors->column_counts = hom_sparse_count_columns(vectors->points);
    vectors->labelled_share = compute_labelled_shares(vectors);
    find_rows_adrift(vectors);
    hom_vector_notes_add_cautions(vectors, notes);
    return g_steal_pointer(&vectors);
}

HomVectors *hom_vectors_new(const HomRows *rows, const HomAdjacency *adjacency, const HomLabelling *labelling,
                            const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                            GError **error)
{
    HomBlock blocks[2];
    guint count = 0;

    if (!adjacency->directed)
        blocks[count++] = (HomBlock){HOM_BLOCK_SHARES, HOM_HALF_UNDIRECTED, adjacency, labelling};
    if (adjacency->directed && options->direction != HOM_DIRECTION_IN)
        blocks[count++] = (HomBlock){HOM_BLOCK_SHARES, HOM_HALF_OUT, adjacency, labelling};
    if (adjacency->directed && options->direction != HOM_DIRECTION_OUT)
        blocks[count++] = (HomBlock){HOM_BLOCK_SHARES, HOM_HALF_IN, adjacency, labelling};
    return hom_vectors_new_from_blocks(rows, adjacency, blocks, count, options, notes, work, error);
}

static gconstpointer find_stand_in(GPtrArray *own, const GPtrArray *others, gconstpointer item)
{
    guint place;
    return g_ptr_array_find(own, item, &place) ? others->pdata[place] : NULL;
}

HomSparse *hom_vectors_rebuild_points(const HomVectors *vectors, const GPtrArray *adjacencies,
                                      const GPtrArray *labellings, const HomWork *work, GError **error)
{
    g_autofree HomBlock *blocks = g_memdup2(vectors->blocks, vectors->n_blocks * sizeof *blocks);
    for (guint i = 0; i < vectors->n_blocks; i++) {
        blocks[i].adjacency = find_stand_in(vectors->adjacencies, adjacencies, blocks[i].adjacency);
        blocks[i].labelling = find_stand_in(vectors->labellings, labellings, blocks[i].labelling);
    }

    g_autoptr(HomSparse) shares = hom_shares_compute(vectors, blocks, NULL, work, error);
    return shares != NULL ? make_points(vectors, blocks, shares) : NULL;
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
    g_ptr_array_unref(vectors->adjacencies);
    g_ptr_array_unref(vectors->labellings);
    g_free(vectors->blocks);
    g_free(vectors->shown);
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

void hom_vectors_add_row(const HomVectors *vectors, guint32 row, double *sums)
{
    hom_sparse_add_row(vectors->shares, row, sums);
    for (const HomBlock *block = vectors->blocks; block < vectors->blocks + vectors->n_blocks; block++)
        if (block->kind == HOM_BLOCK_NUMBER)
            sums[block->first] += hom_sparse_get(vectors->points, row, block->first);
}

HomColumn hom_vectors_column(const HomVectors *vectors, guint32 column)
{
    const HomBlock *block = vectors->blocks;
    while (column >= block->first + block->count)
        block++;

    guint32 within = column - block->first, n_relations = hom_count_relations(vectors);
    return (HomColumn){block, within / n_relations, within % n_relations};
}

char *hom_vectors_column_name(const HomVectors *vectors, guint32 column, const HomTerms *terms)
{
    /* Not translated: these are column headers, on which scripts depend. */
    static const char *const suffixes[] = {"", " (same)", " (other)"};
    HomColumn parts = hom_vectors_column(vectors, column);

    if (parts.block->kind == HOM_BLOCK_NUMBER)
        return g_strdup(parts.block->tag);
    return g_strconcat(hom_terms_name(terms, parts.block->labelling->labels->strings[parts.label]),
                       suffixes[parts.relation], NULL);
}

char *hom_vectors_column_header(const HomVectors *vectors, guint32 column)
{
    static const char *const suffixes[] = {
        [HOM_HALF_OUT] = "_out", [HOM_HALF_IN] = "_in", [HOM_HALF_UNDIRECTED] = ""};
    const HomBlock *block = hom_vectors_column(vectors, column).block;
    g_autofree char *name = hom_vectors_column_name(vectors, column, NULL);

    if (block->kind == HOM_BLOCK_SHARES && block->tag != NULL)
        return g_strconcat(block->tag, ":", name, suffixes[block->half], NULL);
    return g_strconcat(name, suffixes[block->half], NULL);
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
    const HomSparse *links = hom_block_links(column.block), *members = vectors->rows->members;
    double total = 0;

    g_array_set_size(edges, 0);
    for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
        guint32 node = members->columns[member];
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            HomNeighbour edge = {links->columns[link], links->values[link]};
            edge.share =
                edge.weight * hom_sparse_get(column.block->labelling->matrix, edge.node, column.label);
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
