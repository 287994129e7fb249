#include "predict/vote.h"

#include "cluster/twins.h"

/* Different vectors to look at: room for ties with the last voter, and for the query's own. */
#define N_NEAREST (3 * HOM_VOTERS + 1)

/* A twin's distance of 0 counts as this part of the next voter's: it outweighs the other four, but does not
 * make the vote unanimous. */
#define TWIN_DISTANCE 0.1

#define LEAST_SHARE 0.05
#define ROUNDING 1e-9

/* One vote while it is counted. */
typedef struct {
    double *weights; /* by label */
    guint8 *in_use;
    GArray *labels;
    double total;
} Ballot;

/* The voters with one vector, who vote as a block. */
typedef struct {
    HomTwins *twins;
    HomSparse *tallies; /* groups of twins × labels: the voters with that label */
    guint32 *sizes;     /* by group: its voters */
    GArray *speakers;   /* a row for each group that has voters */
} Blocks;

typedef struct {
    guint32 group, size;
    double distance;
} Voice;

static Ballot ballot_new(guint32 n_labels)
{
    return (Ballot){g_new0(double, n_labels + 1), g_new0(guint8, n_labels + 1),
                    g_array_new(FALSE, FALSE, sizeof(guint32))};
}

static void ballot_clear(Ballot *ballot)
{
    g_free(ballot->weights);
    g_free(ballot->in_use);
    g_array_unref(ballot->labels);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ballot, ballot_clear)

static void ballot_add(Ballot *ballot, const HomSparse *labels, guint32 row, double weight)
{
    for (gsize entry = labels->starts[row]; entry < labels->starts[row + 1]; entry++) {
        guint32 label = labels->columns[entry];
        if (!ballot->in_use[label])
            g_array_append_val(ballot->labels, label);
        ballot->in_use[label] = TRUE;
        ballot->weights[label] += weight * labels->values[entry];
    }
}

/* Writes the next row of `votes`, and empties the ballot. */
static void ballot_close(Ballot *ballot, HomSparse *votes)
{
    double most = 0;

    g_array_sort(ballot->labels, hom_indices_compare);
    for (guint i = 0; i < ballot->labels->len; i++)
        most = MAX(most, ballot->weights[g_array_index(ballot->labels, guint32, i)]);

    double least = MIN(most * (1 - ROUNDING), LEAST_SHARE * ballot->total);
    for (guint i = 0; i < ballot->labels->len; i++) {
        guint32 label = g_array_index(ballot->labels, guint32, i);
        if (ballot->weights[label] >= least)
            hom_sparse_append(votes, label, MIN(ballot->weights[label] / ballot->total, 1));
        ballot->weights[label] = 0;
        ballot->in_use[label] = FALSE;
    }
    hom_sparse_end_row(votes);
    g_array_set_size(ballot->labels, 0);
    ballot->total = 0;
}

static Blocks blocks_new(const HomSparse *points, const HomSparse *labels)
{
    Blocks blocks = {hom_twins_find(points), .speakers = g_array_new(FALSE, FALSE, sizeof(guint32))};
    g_autofree guint32 *groups = g_new(guint32, hom_sparse_n_entries(labels) + 1);
    blocks.sizes = g_new0(guint32, blocks.twins->count + 1);

    for (guint32 row = 0; row < points->n_rows; row++) {
        guint32 group = blocks.twins->groups[row];
        for (gsize entry = labels->starts[row]; entry < labels->starts[row + 1]; entry++)
            groups[entry] = group;
        if (hom_sparse_row_length(labels, row) > 0 && hom_sparse_row_length(points, row) > 0 &&
            blocks.sizes[group]++ == 0)
            g_array_append_val(blocks.speakers, row);
    }
    blocks.tallies =
        hom_sparse_new_from_entries(blocks.twins->count, labels->n_columns, hom_sparse_n_entries(labels),
                                    groups, labels->columns, labels->values, HOM_REPEATS_SUM);
    return blocks;
}

static void blocks_clear(Blocks *blocks)
{
    hom_twins_free(blocks->twins);
    hom_sparse_unref(blocks->tallies);
    g_free(blocks->sizes);
    g_array_unref(blocks->speakers);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Blocks, blocks_clear)

/* The blocks that vote on a query, its own twins first. Returns their number. */
static guint gather_voices(const Blocks *blocks, guint32 own_group, gboolean is_voter, const guint32 *nearest,
                           const double *distances, Voice *voices)
{
    guint32 n_voters = blocks->sizes[own_group] - is_voter;
    guint count = 0;

    if (n_voters > 0)
        voices[count++] = (Voice){own_group, n_voters, 0};
    for (guint i = 0; i < N_NEAREST && nearest[i] != HOM_NONE; i++) {
        guint32 group = blocks->twins->groups[nearest[i]];
        if (group == own_group)
            continue;
        if (n_voters >= HOM_VOTERS && distances[i] > voices[count - 1].distance * (1 + ROUNDING))
            break;
        voices[count++] = (Voice){group, blocks->sizes[group], distances[i]};
        n_voters += blocks->sizes[group];
    }
    return count;
}

static void vote_on_row(const Blocks *blocks, const HomSparse *labels, guint32 row, const guint32 *nearest,
                        const double *distances, Ballot *ballot)
{
    guint32 own_group = blocks->twins->groups[row];
    Voice voices[N_NEAREST + 1] = {0};
    guint count =
        gather_voices(blocks, own_group, hom_sparse_row_length(labels, row) > 0, nearest, distances, voices);
    double twin_distance = count > 1 ? TWIN_DISTANCE * voices[1].distance : 1;

    for (guint i = 0; i < count; i++) {
        double weight = 1 / MAX(voices[i].distance > 0 ? voices[i].distance : twin_distance, ROUNDING);
        ballot_add(ballot, blocks->tallies, voices[i].group, weight);
        if (voices[i].group == own_group)
            ballot_add(ballot, labels, row, -weight);
        ballot->total += voices[i].size * weight;
    }
}

HomSparse *hom_vote_of_homologues(const HomSparse *points, const HomSparse *labels, HomRowSet queries,
                                  const HomWork *work, const char *stage, GError **error)
{
    g_auto(Blocks) blocks = blocks_new(points, labels);
    HomRowSet speakers = {(const guint32 *) blocks.speakers->data, blocks.speakers->len};
    g_autoptr(HomNearest) nearest =
        hom_nearest_find(points, queries, speakers, N_NEAREST, work, stage, error);
    if (nearest == NULL)
        return NULL;

    g_auto(Ballot) ballot = ballot_new(labels->n_columns);
    HomSparse *votes = hom_sparse_new(queries.count, labels->n_columns, queries.count);
    for (gsize query = 0; query < queries.count; query++) {
        guint32 row = queries.rows != NULL ? queries.rows[query] : query;
        if (hom_sparse_row_length(points, row) > 0)
            vote_on_row(&blocks, labels, row, &nearest->rows[query * N_NEAREST],
                        &nearest->distances[query * N_NEAREST], &ballot);
        ballot_close(&ballot, votes);
    }
    return votes;
}

HomSparse *hom_vote_of_neighbours(const HomAdjacency *adjacency, const HomSparse *labels, HomRowSet nodes)
{
    const HomSparse *sides[] = {adjacency->out, adjacency->in};
    g_auto(Ballot) ballot = ballot_new(labels->n_columns);
    HomSparse *votes = hom_sparse_new(nodes.count, labels->n_columns, nodes.count);

    for (guint32 i = 0; i < nodes.count; i++) {
        guint32 node = nodes.rows != NULL ? nodes.rows[i] : i;
        for (int side = 0; side < (adjacency->directed ? 2 : 1); side++) {
            const HomSparse *links = sides[side];
            for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
                if (hom_sparse_row_length(labels, links->columns[link]) == 0)
                    continue;
                ballot_add(&ballot, labels, links->columns[link], links->values[link]);
                ballot.total += links->values[link];
            }
        }
        ballot_close(&ballot, votes);
    }
    return votes;
}

guint32 hom_vote_winner(const HomSparse *votes, guint32 row, const guint32 *counts)
{
    guint32 winner = HOM_NONE;
    double most = 0;

    for (gsize entry = votes->starts[row]; entry < votes->starts[row + 1]; entry++)
        most = MAX(most, votes->values[entry]);
    for (gsize entry = votes->starts[row]; entry < votes->starts[row + 1]; entry++) {
        guint32 label = votes->columns[entry];
        if (votes->values[entry] >= most * (1 - ROUNDING) &&
            (winner == HOM_NONE || counts[label] > counts[winner]))
            winner = label;
    }
    return winner;
}
