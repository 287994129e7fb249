/* Real numbers, as index.h is for indices. */
#pragma once

/* For qsort(), bsearch() and g_array_sort() on doubles, none of which is NaN. */
static inline int hom_numbers_compare(const void *a, const void *b)
{
    double first = *(const double *) a, second = *(const double *) b;
    return (first > second) - (first < second);
}
