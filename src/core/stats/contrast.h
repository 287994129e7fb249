/* Which columns of the vectors set some rows apart from others. */
#pragma once

#include "base/sparse.h"

typedef struct {
    guint32 column;
    double inside;  /* the mean share among the chosen rows */
    double outside; /* and among the others; 0 if there are none */
} HomContrast;

/* A GArray of HomContrast, for each column that is not zero on both sides: first those most above the others,
 * last those most below. NULL `others` stands for all rows but `rows`. Time is linear in the entries. */
GArray *hom_contrast_columns(const HomSparse *shares, const guint32 *rows, guint32 n_rows,
                             const guint32 *others, guint32 n_others);

/* What two rows have in common: writes to `columns` at most `most` in which both have a share, the largest
 * common share first, and returns their number. */
guint hom_contrast_shared_columns(const HomSparse *shares, guint32 a, guint32 b, guint32 *columns,
                                  guint most);
