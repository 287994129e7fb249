#include "predict/prediction.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/random.h"
#include "network/vector-notes.h"

#define HALF_OF_THE_VOTE 0.5

/* A node differs from its homologues if its label has at most the first share of their vote, and another at
 * least the second. */
#define MOST_FOR_SUSPECT 0.1
#define LEAST_AGAINST_SUSPECT 0.8

/* Nodes × labels, with 1 for each label of a node's own, whatever weight its annotation has. */
static HomSparse *own_labels(const HomLabelling *labelling)
{
    const HomSparse *all = labelling->matrix;
    HomSparse *own = hom_sparse_new(all->n_rows, all->n_columns, hom_sparse_n_entries(all));

    for (guint32 node = 0; node < all->n_rows; node++) {
        for (gsize entry = all->starts[node]; entry < all->starts[node + 1]; entry++)
            if (all->columns[entry] != labelling->none_label)
                hom_sparse_append(own, all->columns[entry], 1);
        hom_sparse_end_row(own);
    }
    return own;
}

/* Rows × labels. A row that is adrift has none, and so does not vote. */
static HomSparse *labels_of_rows(const HomVectors *vectors, const HomLabelling *labelling)
{
    g_autoptr(HomSparse) own = own_labels(labelling);
    HomSparse *labels = hom_sparse_new(vectors->rows->count, own->n_columns, hom_sparse_n_entries(own));

    for (guint32 row = 0; row < vectors->rows->count; row++) {
        if (vectors->is_adrift[row])
            hom_sparse_end_row(labels);
        else
            hom_sparse_append_row(labels, own, hom_rows_node(vectors->rows, row));
    }
    return labels;
}

/* Of those that are not adrift. */
static GArray *list_rows(const HomVectors *vectors, gboolean labelled)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 row = 0; row < vectors->rows->count; row++)
        if (!vectors->is_adrift[row] &&
            hom_labelling_has_label(vectors->labelling, hom_rows_node(vectors->rows, row)) == labelled)
            g_array_append_val(rows, row);
    return rows;
}

static HomRowSet as_set(const GArray *rows)
{
    return (HomRowSet){(const guint32 *) rows->data, rows->len};
}

static gboolean check_voters(const HomVectors *vectors, GError **error)
{
    if (vectors->rows->merged) {
        hom_error_suggest(error, HOM_ERROR_INPUT, NULL, 0, "--merge-by", "%s",
                          _("Labels are predicted for single nodes, but the nodes are merged here. Predict "
                            "without merging them."));
        return FALSE;
    }

    g_autoptr(GArray) labelled = list_rows(vectors, TRUE);
    if (labelled->len < 2 && vectors->n_adrift > 0) {
        g_autofree char *advice = hom_vector_notes_advise_on_adrift(vectors);
        hom_error_suggest(
            error, HOM_ERROR_INPUT, NULL, 0, HOM_ADRIFT_OPTION,
            _("Fewer than two of the clustered nodes have both a “%s” and a “%s”, so there is nobody "
              "to vote. %s"),
            vectors->labelling->name, vectors->options.relative->name, advice);
        return FALSE;
    }
    if (labelled->len < 2) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("Fewer than two of the clustered nodes have a “%s” of their own, so there is nobody to "
                      "vote. Cluster labelled and unlabelled nodes together."),
                    vectors->labelling->name);
        return FALSE;
    }
    return TRUE;
}

gboolean hom_prediction_has_many_labels(const HomLabelling *labelling)
{
    for (guint32 node = 0; node < labelling->matrix->n_rows; node++)
        if (hom_sparse_row_length(labelling->matrix, node) > 1)
            return TRUE;
    return FALSE;
}

int hom_guess_compare_confidence(gconstpointer a, gconstpointer b)
{
    double first = ((const HomGuess *) a)->confidence, second = ((const HomGuess *) b)->confidence;
    if (first != second)
        return first > second ? -1 : 1;
    return hom_indices_compare(&((const HomGuess *) a)->label, &((const HomGuess *) b)->label);
}

/* Appends the labels that the vote on a query gives to `row`, the winner first. */
static void add_guesses(GArray *guesses, const HomSparse *votes, guint32 query, guint32 row,
                        const guint32 *counts, gboolean many)
{
    guint32 winner = hom_vote_winner(votes, query, counts);
    if (winner == HOM_NONE)
        return;

    HomGuess guess = {row, winner, hom_sparse_get(votes, query, winner)};
    guint first_other = g_array_append_val(guesses, guess)->len;
    for (gsize entry = votes->starts[query]; many && entry < votes->starts[query + 1]; entry++) {
        guess = (HomGuess){row, votes->columns[entry], votes->values[entry]};
        if (guess.label != winner && guess.confidence >= HALF_OF_THE_VOTE)
            g_array_append_val(guesses, guess);
    }
    qsort(&g_array_index(guesses, HomGuess, first_other), guesses->len - first_other, sizeof guess,
          hom_guess_compare_confidence);
}

GArray *hom_prediction_guess_unlabelled(const HomVectors *vectors, const HomWork *work, GError **error)
{
    if (!check_voters(vectors, error))
        return NULL;

    g_autoptr(GArray) rows = list_rows(vectors, FALSE);
    g_autoptr(HomSparse) labels = labels_of_rows(vectors, vectors->labelling);
    g_autoptr(HomSparse) votes =
        hom_vote_of_homologues(vectors->points, labels, as_set(rows), work, _("Predicting labels"), error);
    if (votes == NULL)
        return NULL;

    gboolean many = hom_prediction_has_many_labels(vectors->labelling);
    GArray *guesses = g_array_new(FALSE, FALSE, sizeof(HomGuess));
    for (guint32 i = 0; i < rows->len; i++)
        add_guesses(guesses, votes, i, g_array_index(rows, guint32, i), vectors->labelling->counts, many);
    return guesses;
}

/* A label on only a few nodes cannot fill a vote, so to lose one says nothing against it. */
static gboolean is_outvoted(const HomSparse *labels, guint32 row, const HomSparse *votes, guint32 query,
                            const guint32 *counts)
{
    gboolean could_win = FALSE;

    for (gsize entry = labels->starts[row]; entry < labels->starts[row + 1]; entry++) {
        if (hom_sparse_get(votes, query, labels->columns[entry]) > MOST_FOR_SUSPECT)
            return FALSE;
        could_win |= counts[labels->columns[entry]] > (HOM_VOTERS + 1) / 2;
    }
    return could_win;
}

GArray *hom_prediction_find_suspects(const HomVectors *vectors, const HomWork *work, GError **error)
{
    if (!check_voters(vectors, error))
        return NULL;

    g_autoptr(GArray) rows = list_rows(vectors, TRUE);
    g_autoptr(HomSparse) labels = labels_of_rows(vectors, vectors->labelling);
    g_autoptr(HomSparse) votes =
        hom_vote_of_homologues(vectors->points, labels, as_set(rows), work, _("Checking the labels"), error);
    if (votes == NULL)
        return NULL;

    g_autofree guint32 *counts = hom_sparse_count_columns(labels);
    GArray *suspects = g_array_new(FALSE, FALSE, sizeof(HomGuess));
    for (guint32 i = 0; i < rows->len; i++) {
        guint32 row = g_array_index(rows, guint32, i), winner = hom_vote_winner(votes, i, counts);
        HomGuess guess = {row, winner, hom_sparse_get(votes, i, winner)};
        if (guess.confidence >= LEAST_AGAINST_SUSPECT && is_outvoted(labels, row, votes, i, counts))
            g_array_append_val(suspects, guess);
    }
    g_array_sort(suspects, hom_guess_compare_confidence);
    return suspects;
}

/* The labelling in which the fold's nodes look like any others without a label. */
static HomLabelling *hide_labels(const HomLabelling *labelling, HomRowSet nodes)
{
    const HomSparse *all = labelling->matrix;
    g_autofree guint8 *hidden = g_new0(guint8, all->n_rows + 1);
    g_autoptr(HomSparse) shown = hom_sparse_new(all->n_rows, all->n_columns, hom_sparse_n_entries(all));

    for (guint32 i = 0; i < nodes.count; i++)
        hidden[nodes.rows[i]] = TRUE;
    for (guint32 node = 0; node < all->n_rows; node++) {
        if (!hidden[node]) {
            hom_sparse_append_row(shown, all, node);
            continue;
        }
        if (labelling->none_label != HOM_NONE)
            hom_sparse_append(shown, labelling->none_label, 1);
        hom_sparse_end_row(shown);
    }
    return hom_labelling_new_like(labelling, shown);
}

HomFoldVotes *hom_prediction_vote_on_fold(const HomVectors *vectors, HomRowSet fold, const HomWork *work,
                                          GError **error)
{
    g_autofree guint32 *fold_nodes = g_new0(guint32, fold.count + 1);
    for (guint32 i = 0; i < fold.count; i++)
        fold_nodes[i] = hom_rows_node(vectors->rows, fold.rows[i]);
    HomRowSet nodes = {fold_nodes, fold.count};

    g_autoptr(HomLabelling) known = hide_labels(vectors->labelling, nodes);
    g_autoptr(GPtrArray) labellings = g_ptr_array_new();
    g_ptr_array_extend(labellings, vectors->labellings, NULL, NULL);
    labellings->pdata[0] = known;
    g_autoptr(HomSparse) points =
        hom_vectors_rebuild_points(vectors, vectors->adjacencies, labellings, work, error);
    if (points == NULL)
        return NULL;

    g_autoptr(HomSparse) by_row = labels_of_rows(vectors, known);
    HomSparse *of_homologues = hom_vote_of_homologues(points, by_row, fold, work, NULL, error);
    if (of_homologues == NULL)
        return NULL;

    g_autoptr(HomSparse) by_node = own_labels(known);
    HomFoldVotes *votes = g_new(HomFoldVotes, 1);
    *votes = (HomFoldVotes){of_homologues, hom_vote_of_neighbours(vectors->adjacency, by_node, nodes),
                            hom_sparse_count_columns(by_node)};
    return votes;
}

void hom_fold_votes_free(HomFoldVotes *votes)
{
    hom_sparse_unref(votes->of_homologues);
    hom_sparse_unref(votes->of_neighbours);
    g_free(votes->counts);
    g_free(votes);
}

typedef struct {
    gsize by_homologues, by_neighbours; /* rows whose first guess is right */
    gsize given, given_rightly, wanted; /* labels */
} Score;

/* Where nobody votes, the guess is the commonest label outside the fold. */
static void score_fold(const HomFoldVotes *votes, HomRowSet fold, const HomSparse *truth, gboolean many,
                       Score *score)
{
    g_autoptr(GArray) guesses = g_array_new(FALSE, FALSE, sizeof(HomGuess));
    guint32 commonest = 0;
    for (guint32 label = 1; label < truth->n_columns; label++)
        if (votes->counts[label] > votes->counts[commonest])
            commonest = label;

    for (guint32 i = 0; i < fold.count; i++) {
        guint32 row = fold.rows[i];
        guint32 first = hom_vote_winner(votes->of_homologues, i, votes->counts);
        guint32 second = hom_vote_winner(votes->of_neighbours, i, votes->counts);
        score->by_homologues += hom_sparse_get(truth, row, first != HOM_NONE ? first : commonest) > 0;
        score->by_neighbours += hom_sparse_get(truth, row, second != HOM_NONE ? second : commonest) > 0;
        score->wanted += hom_sparse_row_length(truth, row);
        add_guesses(guesses, votes->of_homologues, i, row, votes->counts, many);
    }

    score->given += guesses->len;
    for (guint i = 0; i < guesses->len; i++) {
        const HomGuess *guess = &g_array_index(guesses, HomGuess, i);
        score->given_rightly += hom_sparse_get(truth, guess->row, guess->label) > 0;
    }
}

/* Not by folds: where labels are nearly as common, the one that leads outside a fold is the one that the fold
 * lacks, and guessing it does worse than any one label would. */
double hom_prediction_measure_majority(const HomVectors *vectors, guint32 *n_tested)
{
    g_autoptr(GArray) labelled = list_rows(vectors, TRUE);
    g_autoptr(HomSparse) labels = labels_of_rows(vectors, vectors->labelling);
    g_autofree guint32 *counts = hom_sparse_count_columns(labels);
    guint32 most = 0;

    for (guint32 label = 0; label < labels->n_columns; label++)
        most = MAX(most, counts[label]);
    if (n_tested != NULL)
        *n_tested = labelled->len;
    return (double) most / MAX(labelled->len, 1);
}

gboolean hom_prediction_evaluate(const HomVectors *vectors, guint64 seed, HomEvaluation *evaluation,
                                 const HomWork *work, GError **error)
{
    if (!check_voters(vectors, error))
        return FALSE;

    /* The folds are not balanced by label, which would tell the training folds what the test fold holds. */
    g_autoptr(GArray) labelled = list_rows(vectors, TRUE);
    guint32 *rows = (guint32 *) labelled->data;
    gsize count = labelled->len;
    HomRandom random = hom_random_stream(seed, "folds", 0);
    hom_random_shuffle(&random, rows, count);

    g_autoptr(HomSparse) truth = labels_of_rows(vectors, vectors->labelling);
    gboolean many = hom_prediction_has_many_labels(vectors->labelling);
    Score score = {0};
    for (gsize i = 0; i < HOM_FOLDS; i++) {
        gsize begin = i * count / HOM_FOLDS, end = (i + 1) * count / HOM_FOLDS;
        HomRowSet fold = {&rows[begin], end - begin};
        hom_work_report(work, _("Testing the prediction"), (double) i / HOM_FOLDS);
        g_autoptr(HomFoldVotes) votes = hom_prediction_vote_on_fold(vectors, fold, work, error);
        if (votes == NULL)
            return FALSE;
        score_fold(votes, fold, truth, many, &score);
    }

    *evaluation = (HomEvaluation){
        .n_tested = count,
        .n_adrift = vectors->n_adrift,
        .accuracy = (double) score.by_homologues / (double) count,
        .neighbour_vote = (double) score.by_neighbours / (double) count,
        .majority = hom_prediction_measure_majority(vectors, NULL),
        .precision = (double) score.given_rightly / (double) MAX(score.given, 1),
        .recall = (double) score.given_rightly / (double) score.wanted,
    };
    return TRUE;
}
