/* Scores each two columns as the ends of the edges, by the network that they would make of the sample. */
#include "base/pair-set.h"
#include "table/headings.h"
#include "table/scores.h"
#include "table/spelling.h"

#define REACH 8 /* columns that are tried, from the first or on either side of a given one */
#define NOT_AN_END "weight syncount value count score interaction type directed predicate relation"

/* What each sign adds to a score. */
enum {
    SHARED_NAMES = 6,
    SOME_SHARED_NAMES = 3,
    SHARED_NUMBERS = 2, /* which may agree by chance */
    COMMON_HEADINGS = 1,
    UNLIKE_ENDS = -1, /* names at one, numbers at the other */
    FEW_SOURCES = -1,
    FEW_VALUES = -2,  /* as a kind of interaction has */
    FOLLOWS = -2,     /* one end tells the other, as an id tells its name or its class */
    COUNTS_ROWS = -3, /* 1, 2, 3 and so on, as ids may also do */
    PASSES_OVER = -3, /* a column between the ends that could be one */
    STARTS_LATE = -5, /* the same before the source */
    NO_END = -8,      /* by its heading, or since it is empty or holds measurements */
};

typedef struct {
    guint position;
    guint32 *ids; /* by row, numbered alike in all columns; HOM_NONE for an empty cell */
    guint n_different;
    gboolean numeric, few, common;
    int fault; /* whatever the other end may be */
} Column;

typedef struct {
    guint n_rows, n_ids, n_columns;
    Column columns[2 * REACH];
} Survey;

/* What two columns make of the sample. */
typedef struct {
    guint n_rows, n_edges, n_loops; /* rows with both ends; different edges; rows with one node at both */
    guint n_ends[2], n_shared;      /* different nodes, apart from those of the loops */
    guint n_ahead;                  /* if the source counts the rows: those that point to no earlier one */
} Outcome;

static gboolean is_fraction(const char *text)
{
    const char *mark = strpbrk(text, ".,");
    char whole[HOM_NUMBER_SIZE];

    return mark != NULL && mark[1 + strspn(mark + 1, "0")] != '\0' && hom_spelling_is_number(text) &&
           hom_spelling_expand_number(text, strlen(text), whole) == NULL;
}

static int find_fault(const HomTable *table, guint position)
{
    guint n_rows = table->sample->len, n_empty = 0, n_fractions = 0, n_counting = 0;
    guint start = n_rows > 0 && g_str_equal(hom_row_text(hom_table_sample_row(table, 0), position), "1");
    const char *heading = table->header != NULL ? hom_row_text(table->header, position) : NULL;

    for (guint i = 0; i < n_rows; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), position);
        n_empty += *text == '\0';
        n_fractions += is_fraction(text);
        n_counting += hom_spelling_is_whole_number(text) && g_ascii_strtoull(text, NULL, 10) == start + i;
    }
    if (heading != NULL && (hom_spelling_is_one_of(heading, NOT_AN_END) ||
                            (position == 0 && (*heading == '\0' || hom_table_has_row_numbers(table)))))
        return NO_END;
    if (2 * n_empty > n_rows || 2 * n_fractions > n_rows)
        return NO_END;
    return position == 0 && n_rows > 4 && n_counting == n_rows ? COUNTS_ROWS : 0;
}

static Column survey_column(const HomTable *table, guint position, HomNames *ids)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autofree guint8 *seen = g_new0(guint8, ids->count + table->sample->len + 1);
    Column column = {
        .position = position,
        .ids = hom_indices_new_none(table->sample->len),
        .numeric = hom_table_column_is_numeric(table, position),
        .common = table->header != NULL && hom_headings_is_common(hom_row_text(table->header, position)),
        .fault = find_fault(table, position),
    };

    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), position);
        if (*text == '\0')
            continue;
        column.ids[i] = hom_names_add(ids, hom_spelling_fold_id(text, folded), -1);
        column.n_different += !seen[column.ids[i]];
        seen[column.ids[i]] = TRUE;
    }
    /* The start of a long, sorted table may well have few sources. */
    column.few = column.n_different <= 3 && table->sample->len >= 2 * column.n_different &&
                 (table->whole || position > 0);
    return column;
}

static Outcome try_columns(const Survey *survey, const Column *source, const Column *target)
{
    g_autofree guint8 *sides = g_new0(guint8, survey->n_ids + 1);
    HomPairSet edges = {0};
    Outcome outcome = {0};

    for (guint i = 0; i < survey->n_rows; i++) {
        guint32 from = source->ids[i], to = target->ids[i];
        if (from == HOM_NONE || to == HOM_NONE)
            continue;
        hom_pair_set_add(&edges, (guint64) from << 32 | to);
        outcome.n_rows++;
        outcome.n_ahead += from <= to && to < survey->n_rows;
        outcome.n_loops += from == to;
        sides[from] |= from != to ? 1 : 0;
        sides[to] |= from != to ? 2 : 0;
    }
    for (guint id = 0; id < survey->n_ids; id++) {
        outcome.n_ends[0] += (sides[id] & 1) != 0;
        outcome.n_ends[1] += (sides[id] & 2) != 0;
        outcome.n_shared += sides[id] == 3;
    }
    outcome.n_edges = edges.count;
    g_free(edges.slots);
    return outcome;
}

/* TRUE if the rows that agree in `column`, of which there are some, also agree in the other one. */
static gboolean tells_other(const Column *column, Outcome outcome)
{
    return outcome.n_edges == column->n_different && outcome.n_rows > outcome.n_edges + 1;
}

/* TRUE for an id and its name. */
static gboolean are_twins(const Survey *survey, const Column *a, const Column *b)
{
    if (a == b || a->n_different != b->n_different)
        return a == b;
    return try_columns(survey, a, b).n_edges == a->n_different;
}

static int score_overlap(const Column *source, const Column *target, Outcome outcome)
{
    guint n_nodes = outcome.n_ends[0] + outcome.n_ends[1] - outcome.n_shared;

    /* Two columns of flags or counts share their values too, but make the same few edges over and over. */
    if (outcome.n_shared == 0 || (n_nodes <= 5 && outcome.n_rows > 1.5 * outcome.n_edges))
        return 0;
    if (source->numeric && target->numeric)
        return 4 * outcome.n_shared >= n_nodes && 3 * outcome.n_loops <= outcome.n_rows ? SHARED_NUMBERS : 0;
    return 3 * outcome.n_shared > MIN(outcome.n_ends[0], outcome.n_ends[1]) ? SHARED_NAMES
                                                                            : SOME_SHARED_NAMES;
}

/* Ends come first, and side by side. The more like an end a column is, the odder it is to pass over it. */
static int score_gap(const Survey *survey, const Column *first, const Column *end, const Column *ends[2])
{
    int worst = 0;

    for (const Column *column = first; column < end; column++) {
        gboolean leading = column < ends[0];
        if (column->fault < 0 ||
            (!leading && column->n_different + 1 < survey->n_rows && are_twins(survey, ends[0], column)))
            continue;
        if (column->numeric && !ends[0]->numeric && !ends[1]->numeric)
            worst = MIN(worst, UNLIKE_ENDS);
        else if (column->few)
            worst = MIN(worst, FEW_VALUES);
        else
            worst = MIN(worst, leading && column->n_different < survey->n_rows ? STARTS_LATE : PASSES_OVER);
    }
    return worst;
}

static HomEndPair score_pair(const Survey *survey, const Column *source, const Column *target, guint taken)
{
    const Column *ends[] = {source, target};
    Outcome outcome = try_columns(survey, source, target);
    int overlap = score_overlap(source, target, outcome), score = overlap;

    for (guint side = 0; side < 2; side++) {
        score += ends[side]->fault;
        if (overlap == 0 && (ends[side]->few || tells_other(ends[side], outcome)))
            score += !ends[side]->few ? FOLLOWS : side == 0 ? FEW_SOURCES : FEW_VALUES;
    }
    /* A tree has a row for each node in turn, with a parent that came before. */
    if (source->fault == COUNTS_ROWS && overlap > 0 && outcome.n_ahead == 0)
        score += SHARED_NUMBERS;
    score += source->numeric != target->numeric && overlap == 0 ? UNLIKE_ENDS : 0;
    score += source->common && target->common ? COMMON_HEADINGS : 0;
    score += source->position != taken ? score_gap(survey, survey->columns, source, ends) : 0;
    score += target->position != taken ? score_gap(survey, source + 1, target, ends) : 0;
    return (HomEndPair){{source->position, target->position}, score, overlap > 0};
}

/* TRUE if one of the first `count` pairs makes the same network, with other names for its nodes. */
static gboolean repeats_pair(const Survey *survey, const GArray *pairs, guint count, HomEndPair pair)
{
    const Column *columns = survey->columns;
    guint first = columns[0].position;

    for (guint i = 0; i < count; i++) {
        HomEndPair earlier = g_array_index(pairs, HomEndPair, i);
        if (earlier.overlap && pair.overlap && earlier.ends[0] != pair.ends[0] &&
            are_twins(survey, &columns[earlier.ends[0] - first], &columns[pair.ends[0] - first]) &&
            are_twins(survey, &columns[earlier.ends[1] - first], &columns[pair.ends[1] - first]))
            return TRUE;
    }
    return FALSE;
}

GArray *hom_end_pairs_find(const HomTable *table, guint taken)
{
    g_autoptr(HomNames) ids = hom_names_new();
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(HomEndPair));
    guint centre = taken != HOM_NONE ? taken : 0;
    Survey survey = {table->sample->len};
    int best = G_MININT;

    for (guint at = centre - MIN(centre, REACH); at < MIN(table->n_columns, centre + REACH); at++)
        survey.columns[survey.n_columns++] = survey_column(table, at, ids);
    survey.n_ids = ids->count;

    const Column *end = survey.columns + survey.n_columns;
    for (const Column *source = survey.columns; source < end; source++) {
        for (const Column *target = source + 1; target < end; target++) {
            if (taken != HOM_NONE && source->position != taken && target->position != taken)
                continue;
            HomEndPair pair = score_pair(&survey, source, target, taken);
            g_array_append_val(pairs, pair);
            best = MAX(best, pair.score);
        }
    }
    for (guint i = 0; i < pairs->len;) {
        HomEndPair pair = g_array_index(pairs, HomEndPair, i);
        if (pair.score + HOM_SCORE_CLEAR_LEAD <= best || repeats_pair(&survey, pairs, i, pair))
            g_array_remove_index(pairs, i);
        else
            i++;
    }
    for (guint i = 0; i < survey.n_columns; i++)
        g_free(survey.columns[i].ids);
    return pairs;
}
