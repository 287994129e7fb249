#include "stats/hypergeometric.h"

#include <math.h>

/* A term this much smaller than the sum so far cannot change it. */
#define NEGLIGIBLE 1e-18

/* fraction × 2^exponent */
typedef struct {
    double fraction;
    gint64 exponent;
} Scaled;

struct HomHypergeometric {
    guint32 population;
    Scaled *factorials;
};

HomHypergeometric *hom_hypergeometric_new(guint32 population)
{
    HomHypergeometric *distribution = g_new(HomHypergeometric, 1);
    Scaled *factorials = g_new(Scaled, (gsize) population + 1);

    factorials[0] = (Scaled){1, 0};
    for (guint32 n = 1; n <= population; n++) {
        int exponent;
        double fraction = frexp(factorials[n - 1].fraction * n, &exponent);
        factorials[n] = (Scaled){fraction, factorials[n - 1].exponent + exponent};
    }
    *distribution = (HomHypergeometric){population, factorials};
    return distribution;
}

void hom_hypergeometric_free(HomHypergeometric *distribution)
{
    g_free(distribution->factorials);
    g_free(distribution);
}

static inline Scaled multiply(Scaled a, Scaled b)
{
    return (Scaled){a.fraction * b.fraction, a.exponent + b.exponent};
}

/* The tail from `found`, which lies above the mean, so that its terms only fall. */
static Scaled sum_falling_tail(const HomHypergeometric *distribution, guint32 marked, guint32 drawn,
                               guint32 found)
{
    const Scaled *factorial = distribution->factorials;
    guint32 all = distribution->population, neither = all - marked - drawn + found;

    Scaled above = multiply(multiply(factorial[marked], factorial[all - marked]),
                            multiply(factorial[drawn], factorial[all - drawn]));
    Scaled below = multiply(multiply(factorial[found], factorial[marked - found]),
                            multiply(factorial[drawn - found], factorial[neither]));
    below = multiply(below, factorial[all]);

    double sum = 1, term = 1;
    for (guint32 k = found; k < MIN(marked, drawn) && term > NEGLIGIBLE * sum; k++) {
        term *= (double) (marked - k) * (drawn - k) / ((double) (k + 1) * ++neither);
        sum += term;
    }
    return (Scaled){sum * above.fraction / below.fraction, above.exponent - below.exponent};
}

static double to_double(Scaled number)
{
    return ldexp(number.fraction, (int) MAX(number.exponent, G_MININT));
}

double hom_hypergeometric_tail(const HomHypergeometric *distribution, guint32 marked, guint32 drawn,
                               guint32 found, double *log10_tail)
{
    guint32 all = distribution->population;
    Scaled tail = {1, 0};

    if (found > MIN(marked, drawn))
        tail.fraction = 0;
    else if ((guint64) found * all > (guint64) marked * drawn)
        tail = sum_falling_tail(distribution, marked, drawn, found);
    else if (found > 0 && drawn - found < all - marked)
        /* The other tail is that of the unmarked members. */
        tail.fraction -= to_double(sum_falling_tail(distribution, all - marked, drawn, drawn - found + 1));

    if (log10_tail != NULL)
        *log10_tail = log10(tail.fraction) + (double) tail.exponent * G_LOG_2_BASE_10;
    return to_double(tail);
}

guint32 hom_benjamini_hochberg_count(double *p, guint32 count, guint32 n_hypotheses, double alpha)
{
    /* A value above the threshold of the last rank cannot be rejected. Dropping those lowers the last rank,
     * until it is the one that stepping up would find: no sorting is needed. */
    for (guint32 before = 0; count != before && count > 0;) {
        double threshold = alpha * count / n_hypotheses;
        before = count;
        count = 0;
        for (guint32 i = 0; i < before; i++) {
            p[count] = p[i];
            count += hom_p_is_at_most(p[i], threshold);
        }
    }
    return count;
}

void hom_benjamini_hochberg_adjust(const double *p, guint32 count, double *q)
{
    double least = 1;
    for (guint32 rank = count; rank > 0; rank--)
        q[rank - 1] = least = MIN(least, p[rank - 1] * count / rank);
}
