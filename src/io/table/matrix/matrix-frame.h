/* The headings around a matrix that has several rows or columns of them: order, genus, species, a number. */
#pragma once

#include "table/row.h"

/* Of the rows, or of the columns. Each is a position among them. */
typedef struct {
    guint genera; /* just before `names`, which then holds only the species; or HOM_NONE */
    guint names;
    guint first_cell;
} HomMatrixBorder;

typedef struct {
    HomMatrixBorder top, left;
} HomMatrixFrame;

/* `rows` are the first HomRows of a table. FALSE unless they are plainly such a matrix. */
gboolean hom_matrix_frame_find(const GPtrArray *rows, HomMatrixFrame *frame);

/* One header, with the whole name of each column. Free it with g_free(). */
HomRow *hom_matrix_frame_make_header(const GPtrArray *rows, const HomMatrixFrame *frame);
