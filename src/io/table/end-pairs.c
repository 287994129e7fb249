/* Scores each two columns as the ends of the edges, by the network that they would make of the sample. */
#include "base/pair-set.h"
#include "table/headings.h"
#include "table/scores.h"
#include "table/spelling.h"

#define REACH 8 /* columns that are tried, from the first or on either side of a given one */
#define NOT_AN_END                                                                                           \
    "weight syncount value count score interaction interactiontype type directed predicate relation "        \
    "relationship sign"
#define HANDFUL 5       /* of nodes, or of kinds of interaction */
#define MANY_SHARED 40  /* more small numbers than two columns share by chance */
#define PLAIN_COLUMNS 3 /* two ends and a weight */

/* What each sign adds to a score. */
enum {
    SHARED_NAMES = 6,
    SOME_SHARED_NAMES = 3,
    SHARED_NUMBERS = 3, /* small ones, which may agree by chance */
    SOME_SHARED_NUMBERS = 2,
    PAIRED_HEADINGS = 5, /* OrfA and OrfB */
    COMMON_HEADINGS = 1,
    UNLIKE_ENDS = -1, /* names at one, numbers at the other */
    FEW_SOURCES = -1,
    FEW_TARGETS = -2,        /* as a kind of interaction has */
    FOLLOWS = -2,            /* one end tells the other, as an id tells its name or its class */
    FEW_NODES = -2,          /* from a wide table */
    NO_HEADING = -2,         /* where other columns have one */
    COUNTS = -3,             /* rows or years, as ids may also seem to do */
    NO_END = -8,             /* by its heading, or since it is empty or holds measurements, dates or signs */
    PASSES_ASIDE = -1,       /* between the ends, a column that is unlike them */
    PASSES_CODES = -2,       /* a few numbers */
    PASSES_END = -3,         /* one that could be an end */
    PASSES_KINDS = -4,       /* four or five words, to reach what may be weights */
    PASSES_TARGET = -6,      /* any other that could be an end, to reach the same */
    STARTS_AFTER_KINDS = -3, /* before the source, a column with a handful of words */
    STARTS_LATER = -2,       /* more, after two such */
    STARTS_LATE = -5,        /* one that could be an end */
};

typedef struct {
    guint position;
    const char *heading; /* NULL without a header */
    guint32 *ids;        /* by row, numbered alike in all columns; HOM_NONE for an empty cell */
    guint n_different;
    gboolean numeric;
    gboolean wordy;  /* no cell has a digit */
    gboolean large;  /* numbers from 100 on, unlike counts and ratings */
    gboolean common; /* its heading often names nodes */
    gboolean few;    /* two or three values, and not merely since a long table is sorted */
    gboolean counts_rows;
    gboolean describes; /* it follows from an earlier column, as a class does from its members */
    int fault;          /* whatever the other end may be */
} Column;

typedef struct {
    const HomTable *table;
    guint n_rows, n_ids, n_columns;
    Column columns[2 * REACH];
} Survey;

/* What two columns make of the sample. */
typedef struct {
    guint n_rows, n_edges, n_loops; /* rows with both ends; different edges; rows with one node at both */
    guint n_ends[2], n_shared;      /* different nodes, apart from those of the loops */
    guint n_nodes;
    guint n_ahead; /* if the source counts the rows: those that point to no earlier one */
} Outcome;

static gboolean is_fraction(const char *text)
{
    const char *mark = strpbrk(text, ".,");
    char whole[HOM_NUMBER_SIZE];

    return mark != NULL && mark[1 + strspn(mark + 1, "0")] != '\0' && hom_spelling_is_number(text) &&
           hom_spelling_expand_number(text, strlen(text), whole) == NULL;
}

/* TRUE for 2021-03-11 and 11/3/21, with or without a time. */
static gboolean is_date(const char *text)
{
    gsize first = strspn(text, G_CSET_DIGITS);

    if (first == 0 || (text[first] != '-' && text[first] != '/'))
        return FALSE;
    const char *rest = text + first + 1;
    gsize second = strspn(rest, G_CSET_DIGITS);
    return second <= 2 && rest[second] == text[first] &&
           (text[first] == '/' || MAX(first, strspn(rest + second + 1, G_CSET_DIGITS)) == 4);
}

/* Empty cells and signs such as + and -> name nothing, and neither do measurements and dates. */
static gboolean is_unfit(const char *text)
{
    return text[strspn(text, "+-<>=|?")] == '\0' || is_fraction(text) || is_date(text);
}

/* Sets all that a column's own cells and heading tell. */
static void judge_cells(const HomTable *table, Column *column)
{
    guint n_rows = table->sample->len, n_unfit = 0, n_counting = 0, n_years = 0, n_large = 0, n_words = 0;
    guint64 start = 0;

    for (guint i = 0; i < n_rows; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column->position);
        n_unfit += is_unfit(text);
        n_words += strpbrk(text, G_CSET_DIGITS) == NULL;
        if (!hom_spelling_is_whole_number(text))
            continue;
        guint64 number = g_ascii_strtoull(text, NULL, 10);
        start += i == 0 && number == 1;
        n_counting += number == start + i;
        n_years += number >= 1900 && number <= 2100;
        n_large += number >= 100;
    }
    column->counts_rows = column->position == 0 && n_rows > 4 && n_counting == n_rows;
    column->common = column->heading != NULL && hom_headings_is_common(column->heading);
    column->wordy = n_words == n_rows;
    column->large = n_years < n_rows && n_large > 0.9 * n_rows;
    if (2 * n_unfit > n_rows ||
        (column->heading != NULL &&
         (hom_spelling_is_one_of(column->heading, NOT_AN_END) ||
          (column->position == 0 && (*column->heading == '\0' || hom_table_has_row_numbers(table))))))
        column->fault = NO_END;
    else if (column->counts_rows || (n_years == n_rows && n_rows >= 2 * column->n_different))
        column->fault = COUNTS;
    else if (column->heading != NULL && *column->heading == '\0')
        column->fault = NO_HEADING;
}

static Column survey_column(const HomTable *table, guint position, HomNames *ids)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autofree guint8 *seen = g_new0(guint8, ids->count + table->sample->len + 1);
    guint n_runs = 0;
    Column column = {
        .position = position,
        .heading = table->header != NULL ? hom_row_text(table->header, position) : NULL,
        .ids = hom_indices_new_none(table->sample->len),
        .numeric = hom_table_column_is_numeric(table, position),
    };

    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), position);
        if (*text == '\0')
            continue;
        column.ids[i] = hom_names_add(ids, hom_spelling_fold_id(text, folded), -1);
        column.n_different += !seen[column.ids[i]];
        seen[column.ids[i]] = TRUE;
        n_runs += i == 0 || column.ids[i] != column.ids[i - 1];
    }
    column.few = column.n_different <= 3 && table->sample->len >= 2 * column.n_different &&
                 (table->whole || n_runs > column.n_different);
    judge_cells(table, &column);
    return column;
}

/* TRUE if the rows that agree in `column` also agree in `other`. */
static gboolean tells(const Survey *survey, const Column *column, const Column *other)
{
    g_autofree guint32 *told = hom_indices_new_none(survey->n_ids);

    for (guint i = 0; i < survey->n_rows; i++) {
        guint32 id = column->ids[i];
        if (id == HOM_NONE || other->ids[i] == HOM_NONE)
            continue;
        if (told[id] != HOM_NONE && told[id] != other->ids[i])
            return FALSE;
        told[id] = other->ids[i];
    }
    return TRUE;
}

/* The same, where enough rows agree to show it. */
static gboolean surely_tells(const Survey *survey, const Column *column, const Column *other)
{
    return column->n_different + 1 < survey->n_rows && tells(survey, column, other);
}

/* TRUE for an id and its name. */
static gboolean are_twins(const Survey *survey, const Column *a, const Column *b)
{
    return a->n_different == b->n_different && tells(survey, a, b);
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
        outcome.n_nodes += sides[id] != 0;
    }
    outcome.n_edges = edges.count;
    g_free(edges.slots);
    return outcome;
}

/* Columns of flags or classes share their values too, but make the same few edges over and over. */
static gboolean is_handful(Outcome outcome)
{
    return outcome.n_nodes <= HANDFUL && outcome.n_rows > 1.5 * outcome.n_edges;
}

static int score_overlap(const Survey *survey, const Column *source, const Column *target, Outcome outcome)
{
    gboolean many = 3 * outcome.n_shared > MIN(outcome.n_ends[0], outcome.n_ends[1]);

    if (outcome.n_shared == 0 || is_handful(outcome) || (source->describes && target->describes))
        return 0;
    if (outcome.n_nodes <= HANDFUL && outcome.n_rows > HANDFUL && survey->n_columns > PLAIN_COLUMNS)
        return SOME_SHARED_NUMBERS;
    if (!source->numeric || !target->numeric)
        return many ? SHARED_NAMES : SOME_SHARED_NAMES;
    if ((many && source->large && target->large) ||
        (outcome.n_shared >= MANY_SHARED && outcome.n_shared >= 0.8 * outcome.n_nodes))
        return SHARED_NAMES;
    if (4 * outcome.n_shared < outcome.n_nodes || 3 * outcome.n_loops > outcome.n_rows)
        return 0;
    return 3 * outcome.n_shared >= 2 * outcome.n_nodes ? SHARED_NUMBERS : SOME_SHARED_NUMBERS;
}

/* What is wrong with a network whose sources are never targets. */
static int score_two_kinds(const Survey *survey, const Column *source, const Column *target, Outcome outcome)
{
    gboolean one_to_one = outcome.n_rows > HANDFUL && are_twins(survey, source, target);
    int score = source->numeric != target->numeric ? UNLIKE_ENDS : 0;

    if (source->few || target->few)
        score += (source->few ? FEW_SOURCES : 0) + (target->few ? FEW_TARGETS : 0);
    else if (one_to_one || (source->n_different > 3 && surely_tells(survey, source, target)) ||
             (target->n_different > 3 && surely_tells(survey, target, source)))
        score += FOLLOWS;
    return score + (is_handful(outcome) && survey->table->n_columns > HANDFUL ? FEW_NODES : 0);
}

/* TRUE if the column has a handful of words, as kinds of interaction or sites are, and `end` has more. */
static gboolean holds_kinds(const Survey *survey, const Column *column, const Column *end)
{
    return !column->numeric && (column->few || (column->wordy && column->n_different <= HANDFUL &&
                                                column->n_different < end->n_different &&
                                                survey->n_rows >= 2 * column->n_different));
}

/* Ends come first. The more like an end a column is, the odder it is to start after it. */
static int score_start(const Survey *survey, const Column *column, const Column *source, const Column *target,
                       int overlap)
{
    gboolean is_plain_list =
        survey->n_columns == PLAIN_COLUMNS && overlap == 0 && target->numeric && !target->large;

    if (column->fault == COUNTS && survey->n_columns == PLAIN_COLUMNS && target->numeric)
        return is_plain_list ? COUNTS : overlap > 0 ? PASSES_CODES : 0;
    if (column->fault < 0)
        return 0;
    if (is_plain_list)
        return PASSES_TARGET;
    if ((column->numeric && !source->numeric && !target->numeric &&
         (overlap > 0 || target->n_different > HANDFUL)) ||
        (!column->common && source->common && target->common))
        return PASSES_ASIDE;
    if (column->few)
        return PASSES_CODES;
    return holds_kinds(survey, column, source) || column->n_different == survey->n_rows ? STARTS_AFTER_KINDS
                                                                                        : STARTS_LATE;
}

/* Likewise, they stand side by side. */
static int score_passing(const Survey *survey, const Column *column, const Column *source,
                         const Column *target, int overlap)
{
    gboolean may_be_weights = target->numeric && overlap < SHARED_NAMES;

    if (column->fault < 0 || (column->n_different > 3 && surely_tells(survey, source, column)))
        return 0;
    if (column->numeric && !source->numeric && !target->numeric)
        return PASSES_ASIDE;
    if (may_be_weights && overlap == 0 && !target->large)
        return PASSES_TARGET;
    if (holds_kinds(survey, column, target))
        return may_be_weights && !target->large && !column->few ? PASSES_KINDS : PASSES_ASIDE;
    return column->few ? PASSES_CODES : may_be_weights && !target->large ? PASSES_TARGET : PASSES_END;
}

/* TRUE if the headings are the same, or differ only as 1 and 2, or A and B, do. */
static gboolean are_paired(const char *first, const char *second)
{
    gsize at = 0;

    while (first[at] != '\0' && first[at] == second[at])
        at++;
    if (first[at] == '\0')
        return at > 0 && second[at] == '\0';
    return strchr("1AaXxi", first[at]) != NULL && second[at] == first[at] + 1 && strlen(first) > 2 &&
           g_str_equal(first + at + 1, second + at + 1);
}

static gboolean have_paired_headings(const Survey *survey, const Column *source, const Column *target)
{
    if (source->heading == NULL || !are_paired(source->heading, target->heading))
        return FALSE;
    /* The columns of a matrix go on to a third. */
    for (const Column *other = target + 1; other < survey->columns + survey->n_columns; other++)
        if (strlen(other->heading) == strlen(target->heading) &&
            strcmp(other->heading, target->heading) > 0 &&
            strncmp(other->heading, target->heading, strlen(target->heading) - 1) == 0)
            return FALSE;
    return TRUE;
}

static HomEndPair score_pair(const Survey *survey, const Column *source, const Column *target, guint taken)
{
    Outcome outcome = try_columns(survey, source, target);
    int overlap = score_overlap(survey, source, target, outcome), before = 0, between = 0;
    int score = overlap > 0 ? overlap : score_two_kinds(survey, source, target, outcome);

    for (const Column *column = survey->columns; column < source && source->position != taken; column++) {
        int start = score_start(survey, column, source, target, overlap);
        before = start == STARTS_LATE && before == STARTS_LATE ? before + STARTS_LATER : MIN(before, start);
    }
    for (const Column *column = source + 1; column < target && target->position != taken; column++)
        between = MIN(between, score_passing(survey, column, source, target, overlap));
    /* A tree has a row for each node in turn, with a parent that came before. */
    if (source->counts_rows && source->fault == COUNTS && overlap > 0 && outcome.n_ahead == 0)
        score += SOME_SHARED_NUMBERS;

    gboolean paired = before >= PASSES_CODES && have_paired_headings(survey, source, target);
    int headings = paired ? PAIRED_HEADINGS : source->common && target->common ? COMMON_HEADINGS : 0;
    return (HomEndPair){{source->position, target->position},
                        score + headings + source->fault + target->fault + before + between,
                        overlap >= SHARED_NUMBERS || headings > 0 ||
                            survey->table->n_columns <= PLAIN_COLUMNS};
}

/* TRUE if two pairs make the same network, with other names for its nodes. */
static gboolean are_alike(const Survey *survey, HomEndPair a, HomEndPair b)
{
    for (guint side = 0; side < 2; side++) {
        const Column *one = &survey->columns[a.ends[side] - survey->columns[0].position];
        const Column *other = &survey->columns[b.ends[side] - survey->columns[0].position];
        if (one != other && (one->n_different == survey->n_rows || !are_twins(survey, one, other)))
            return FALSE;
    }
    return TRUE;
}

static int compare_pairs(gconstpointer a, gconstpointer b)
{
    return ((const HomEndPair *) b)->score - ((const HomEndPair *) a)->score;
}

/* It takes more to win by place alone. A header allows the columns any order; without one, a table of up to
 * four has its ends first by custom. */
static int find_clear_lead(const Survey *survey, HomEndPair best)
{
    if (!best.proven && survey->table->header != NULL)
        return -STARTS_LATE;
    return HOM_SCORE_CLEAR_LEAD + (!best.proven && survey->n_columns > PLAIN_COLUMNS + 1);
}

/* `all` are sorted, best first. */
static guint shortlist(const Survey *survey, const GArray *all, HomEndPair pairs[HOM_MOST_END_PAIRS])
{
    HomEndPair best = g_array_index(all, HomEndPair, 0);
    int bar = best.score - find_clear_lead(survey, best);
    guint count = 0;

    for (guint i = 0; i < all->len && count < HOM_MOST_END_PAIRS; i++) {
        HomEndPair pair = g_array_index(all, HomEndPair, i);
        gboolean is_new = pair.score > bar;
        for (guint j = 0; j < count && is_new; j++)
            is_new = !are_alike(survey, pairs[j], pair);
        if (is_new)
            pairs[count++] = pair;
    }
    return count;
}

guint hom_end_pairs_find(const HomTable *table, guint taken, HomEndPair pairs[HOM_MOST_END_PAIRS])
{
    g_autoptr(HomNames) ids = hom_names_new();
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(HomEndPair));
    guint centre = taken != HOM_NONE ? taken : 0;
    Survey survey = {table, table->sample->len};

    for (guint at = centre - MIN(centre, REACH); at < MIN(table->n_columns, centre + REACH); at++)
        survey.columns[survey.n_columns++] = survey_column(table, at, ids);
    g_assert(survey.n_columns > 1);
    survey.n_ids = ids->count;

    const Column *end = survey.columns + survey.n_columns;
    for (Column *column = survey.columns; column < end; column++)
        for (const Column *earlier = survey.columns; earlier < column; earlier++)
            column->describes |=
                earlier->n_different > column->n_different && surely_tells(&survey, earlier, column);

    for (const Column *source = survey.columns; source < end; source++) {
        for (const Column *target = source + 1; target < end; target++) {
            if (taken != HOM_NONE && source->position != taken && target->position != taken)
                continue;
            HomEndPair pair = score_pair(&survey, source, target, taken);
            g_array_append_val(all, pair);
        }
    }
    /* The sort is stable, so that of equal pairs the leftmost comes first. */
    g_array_sort(all, compare_pairs);

    guint count = shortlist(&survey, all, pairs);
    for (guint i = 0; i < survey.n_columns; i++)
        g_free(survey.columns[i].ids);
    return count;
}
