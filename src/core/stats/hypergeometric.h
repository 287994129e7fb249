/* The upper tail of the hypergeometric distribution, and the Benjamini–Hochberg procedure.
 *
 * Factorials are kept as a fraction and a power of two: a logarithm whose whole part is exact. Nothing
 * overflows, twelve digits survive for any population and down to the smallest double, and no result passes
 * through exp() or lgamma(), whose last bit depends on the processor. */
#pragma once

#include <glib.h>

/* Draws from one population. Immutable, so threads may share it. */
typedef struct HomHypergeometric HomHypergeometric;

HomHypergeometric *hom_hypergeometric_new(guint32 population);
void hom_hypergeometric_free(HomHypergeometric *distribution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomHypergeometric, hom_hypergeometric_free)

/* The chance that `drawn` members include at least `found` of the `marked` ones. `log10_tail` may be NULL; it
 * is right even where the result underflows to 0. */
double hom_hypergeometric_tail(const HomHypergeometric *distribution, guint32 marked, guint32 drawn,
                               guint32 found, double *log10_tail);

/* TRUE if `p` is at most `limit`, or would be but for rounding. */
static inline gboolean hom_p_is_at_most(double p, double limit)
{
    return p <= limit * (1 + 1e-11);
}

/* How many of `n_hypotheses` are rejected at the rate `alpha`. `p` lists `count` of their p-values in any
 * order, among them all that are at most `alpha`; it is overwritten. */
guint32 hom_benjamini_hochberg_count(double *p, guint32 count, guint32 n_hypotheses, double alpha);

/* The adjusted values of `count` ascending p-values. */
void hom_benjamini_hochberg_adjust(const double *p, guint32 count, double *q);
