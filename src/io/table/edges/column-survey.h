/* What the sample shows of each column that could be an end of the edges. */
#pragma once

#include "table/edges/heading-senses.h"
#include "table/table.h"

#define HOM_SURVEY_REACH                                                                                     \
    8 /* columns that are always tried, from the first or on either side of a given one */
#define HOM_SURVEY_WIDTH 64 /* under a header, those up to here are tried if they hold names */

typedef enum {
    HOM_FLAW_NONE,
    HOM_FLAW_NO_HEADING, /* where other columns have one */
    HOM_FLAW_COUNTS,     /* rows or years, as ids may also seem to do */
    HOM_FLAW_NO_END,     /* by its heading, or since it is empty or holds measurements, dates or signs */
} HomFlaw;

typedef struct {
    guint position;
    const char *heading; /* NULL without a header */
    HomSense sense;      /* of the heading, as far as the cells bear it out */
    HomFlaw flaw;
    guint32 *ids; /* by row, numbered alike in all columns; HOM_NONE for an empty cell or NA */
    guint n_filled, n_different;
    gboolean far; /* beyond the reach */
    gboolean numeric;
    gboolean wordy;  /* no cell has a digit */
    gboolean large;  /* numbers from 100 on, unlike counts and ratings */
    gboolean common; /* its heading often names nodes */
    gboolean few;    /* two or three values, and not merely since a long table is sorted */
    gboolean counts_rows;
    gboolean describes; /* it follows from an earlier column, as a class does from its members */
} HomEndColumn;

typedef struct {
    const HomTable *table;
    guint n_rows, n_ids, n_columns;
    gboolean has_sides; /* a heading names one, as "plant" does */
    HomEndColumn columns[HOM_SURVEY_WIDTH + 2 * HOM_SURVEY_REACH];
} HomColumnSurvey;

/* Surveys the columns around `centre`, from left to right. The table must outlive the result. */
HomColumnSurvey *hom_column_survey_new(const HomTable *table, guint centre);
void hom_column_survey_free(HomColumnSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomColumnSurvey, hom_column_survey_free)

/* TRUE if the rows that agree in `column` also agree in `other`, and enough of them agree to show it. */
gboolean hom_column_survey_tells(const HomColumnSurvey *survey, const HomEndColumn *column,
                                 const HomEndColumn *other);

/* TRUE for an id and its name. */
gboolean hom_column_survey_are_twins(const HomColumnSurvey *survey, const HomEndColumn *a,
                                     const HomEndColumn *b);
