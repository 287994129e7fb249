/* Statistics as people read them, the same in charts, sentences and the window. Each returns `buffer`. */
#pragma once

#include "stats/null-test.h"

#define HOM_STATISTIC_SIZE 48

/* With a true minus sign, and none on a number that rounds to zero. */
const char *hom_format_decimals(char buffer[HOM_STATISTIC_SIZE], double number, int decimals);

/* Two significant digits: "0.034" or "1.2 × 10⁻⁷". NaN is nothing. */
const char *hom_format_probability(char buffer[HOM_STATISTIC_SIZE], double p);

/* "p = 0.034"; or "p < 0.001" if none of 1,000 runs reached the observed score. */
const char *hom_format_null_p(char buffer[HOM_STATISTIC_SIZE], const HomNullSummary *summary);
