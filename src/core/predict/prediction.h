/* Labels for the unlabelled, by the vote of their nearest labelled homologues, and how well that works. Rows
 * that are adrift take no part: they do not vote, get no guess and are not tested. */
#pragma once

#include "network/vectors.h"
#include "predict/vote.h"

#define HOM_FOLDS 10

typedef struct {
    guint32 row, label;
    double confidence; /* the label's share of the vote */
} HomGuess;

/* For sorting: the more confident guess first, then the first label. */
int hom_guess_compare_confidence(gconstpointer a, gconstpointer b);

/* TRUE if some node has several labels, so that each label gets a vote of its own. */
gboolean hom_prediction_has_many_labels(const HomLabelling *labelling);

/* A GArray of HomGuess, by row and then by falling confidence. Each unlabelled row gets the winner of its
 * vote and, where nodes have many labels, every other label that half of the vote is for. */
GArray *hom_prediction_guess_unlabelled(const HomVectors *vectors, const HomWork *work, GError **error);

/* A GArray of HomGuess, most confident first: the labelled rows whose homologues hardly ever have a label of
 * theirs, and agree on another. */
GArray *hom_prediction_find_suspects(const HomVectors *vectors, const HomWork *work, GError **error);

/* Each is the share of the tested rows whose first guess is a label of theirs. */
typedef struct {
    guint32 n_tested;
    guint32 n_adrift;      /* the rows for which none of this holds */
    double accuracy;       /* by the vote of homologues */
    double neighbour_vote; /* by the vote of direct neighbours */
    double majority;       /* by always giving the label that most of them have */

    /* Over all the labels that the homologues give, which differs where nodes have many. */
    double precision, recall;
} HomEvaluation;

/* An evaluation's `majority` and, unless that is NULL, its `n_tested`. They need no folds. */
double hom_prediction_measure_majority(const HomVectors *vectors, guint32 *n_tested);

/* Cross-validation over the labelled rows, in HOM_FOLDS folds that `seed` draws. */
gboolean hom_prediction_evaluate(const HomVectors *vectors, guint64 seed, HomEvaluation *evaluation,
                                 const HomWork *work, GError **error);

/* The votes on the rows of one fold, whose labels are hidden before any vector is built. */
typedef struct {
    HomSparse *of_homologues, *of_neighbours;
    guint32 *counts; /* by label: the nodes outside the fold that have it */
} HomFoldVotes;

HomFoldVotes *hom_prediction_vote_on_fold(const HomVectors *vectors, HomRowSet fold, const HomWork *work,
                                          GError **error);
void hom_fold_votes_free(HomFoldVotes *votes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomFoldVotes, hom_fold_votes_free)
