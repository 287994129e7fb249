/* Scores each two columns as the ends of the edges, by the network that they would make of the sample. */
#include "base/pair-set.h"
#include "table/edges/column-survey.h"
#include "table/scores.h"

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
    SPARSE = -1,             /* most rows lack an end */
    BESIDE_THE_POINT = -2,   /* a site or a family, in a table that names sides */
    SAME_SIDE = -4,          /* the genus of the plant and its species */
    FAR = -2,                /* so far right that only headings would put an end there */
    PASSES_ASIDE = -1,       /* between the ends, a column that is unlike them */
    PASSES_CODES = -2,       /* a few numbers */
    PASSES_END = -3,         /* one that could be an end */
    PASSES_KINDS = -4,       /* four or five words, to reach what may be weights */
    PASSES_TARGET = -6,      /* any other that could be an end, to reach the same */
    STARTS_AFTER_KINDS = -3, /* before the source, a column with a handful of words */
    STARTS_LATER = -2,       /* more, after two such */
    STARTS_LATE = -5,        /* one that could be an end */
};

static const int flaws[] = {[HOM_FLAW_NO_HEADING] = -2, [HOM_FLAW_COUNTS] = -3, [HOM_FLAW_NO_END] = -8};

/* What the heading of an end adds if it names a side. Two names are worth as much as SHARED_NAMES. */
static const int levels[] = {[HOM_LEVEL_NAME] = 3,
                             [HOM_LEVEL_CODE] = 2,
                             [HOM_LEVEL_GENUS] = 1,
                             [HOM_LEVEL_UNKNOWN] = 1,
                             [HOM_LEVEL_GROUP] = 0};

/* What two columns make of the sample. */
typedef struct {
    guint n_rows, n_edges, n_loops; /* rows with both ends; different edges; rows with one node at both */
    guint n_ends[2], n_shared;      /* different nodes, apart from those of the loops */
    guint n_nodes;
    guint n_ahead; /* if the source counts the rows: those that point to no earlier one */
} Outcome;

static Outcome try_columns(const HomColumnSurvey *survey, const HomEndColumn *source,
                           const HomEndColumn *target)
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

static int score_overlap(const HomColumnSurvey *survey, const HomEndColumn *source,
                         const HomEndColumn *target, Outcome outcome)
{
    gboolean many = 3 * outcome.n_shared > MIN(outcome.n_ends[0], outcome.n_ends[1]);

    if (outcome.n_shared == 0 || is_handful(outcome) || (source->describes && target->describes))
        return 0;
    if (outcome.n_nodes <= HANDFUL && outcome.n_rows > HANDFUL && survey->n_columns > PLAIN_COLUMNS)
        return SOME_SHARED_NUMBERS;
    if (source->numeric != target->numeric && survey->n_columns > PLAIN_COLUMNS)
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

static gboolean follows(const HomColumnSurvey *survey, const HomEndColumn *a, const HomEndColumn *b)
{
    return (a->n_different > 3 && hom_column_survey_tells(survey, a, b)) ||
           (b->n_different > 3 && hom_column_survey_tells(survey, b, a));
}

/* What is wrong with a network whose sources are never targets. */
static int score_two_kinds(const HomColumnSurvey *survey, const HomEndColumn *source,
                           const HomEndColumn *target, Outcome outcome)
{
    gboolean one_to_one = outcome.n_rows > HANDFUL && hom_column_survey_are_twins(survey, source, target);
    int score = source->numeric != target->numeric ? UNLIKE_ENDS : 0;

    if (source->few || target->few)
        score += (source->few ? FEW_SOURCES : 0) + (target->few ? FEW_TARGETS : 0);
    else if (one_to_one || follows(survey, source, target))
        score += FOLLOWS;
    return score + (is_handful(outcome) && survey->table->n_columns > HANDFUL ? FEW_NODES : 0);
}

/* TRUE if the column has a handful of words, as kinds of interaction or sites are, and `end` has more. */
static gboolean holds_kinds(const HomColumnSurvey *survey, const HomEndColumn *column,
                            const HomEndColumn *end)
{
    return !column->numeric && (column->few || (column->wordy && column->n_different <= HANDFUL &&
                                                column->n_different < end->n_different &&
                                                survey->n_rows >= 2 * column->n_different));
}

/* Ends come first. The more like an end a column is, the odder it is to start after it. */
static int score_start(const HomColumnSurvey *survey, const HomEndColumn *column, const HomEndColumn *source,
                       const HomEndColumn *target, int overlap)
{
    gboolean is_plain_list =
        survey->n_columns == PLAIN_COLUMNS && overlap == 0 && target->numeric && !target->large;

    if (column->flaw == HOM_FLAW_COUNTS && survey->n_columns == PLAIN_COLUMNS && target->numeric)
        return is_plain_list ? flaws[HOM_FLAW_COUNTS] : overlap > 0 ? PASSES_CODES : 0;
    if (column->flaw != HOM_FLAW_NONE)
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
static int score_passing(const HomColumnSurvey *survey, const HomEndColumn *column,
                         const HomEndColumn *source, const HomEndColumn *target, int overlap)
{
    gboolean may_be_weights = target->numeric && overlap < SHARED_NAMES;

    if (column->flaw != HOM_FLAW_NONE ||
        (column->n_different > 3 && hom_column_survey_tells(survey, source, column)))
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

static gboolean have_paired_headings(const HomColumnSurvey *survey, const HomEndColumn *source,
                                     const HomEndColumn *target)
{
    if (source->heading == NULL || !are_paired(source->heading, target->heading))
        return FALSE;
    /* The columns of a matrix go on to a third. */
    for (const HomEndColumn *other = target + 1; other < survey->columns + survey->n_columns && !other->far;
         other++)
        if (strlen(other->heading) == strlen(target->heading) &&
            strcmp(other->heading, target->heading) > 0 &&
            strncmp(other->heading, target->heading, strlen(target->heading) - 1) == 0)
            return FALSE;
    return TRUE;
}

/* TRUE for the site, the date or a family in a table that names sides. */
static gboolean is_beside_the_point(const HomColumnSurvey *survey, const HomEndColumn *column)
{
    return survey->has_sides && column->sense.level >= HOM_LEVEL_GENUS;
}

static gboolean names_side(const HomEndColumn *column)
{
    HomLevel level = column->sense.level;

    return column->sense.side != HOM_PARTY_NONE && column->flaw == HOM_FLAW_NONE &&
           level != HOM_LEVEL_CIRCUMSTANCE && (!column->describes || level != HOM_LEVEL_GROUP);
}

/* What the heading of `end` adds, opposite a column that names a side; or -1 if it is no other side. A plain
 * "species" may be one. */
static int score_side(const HomColumnSurvey *survey, const HomEndColumn *end, const HomEndColumn *other)
{
    if (names_side(end) && end->sense.side != other->sense.side) {
        gboolean is_specimen = end->sense.level == HOM_LEVEL_CODE && end->n_different == end->n_filled;
        return is_specimen || end->n_different == 1 ? 0 : levels[end->sense.level];
    }
    return end->sense.side == HOM_PARTY_NONE && end->sense.level == HOM_LEVEL_NAME &&
                   end->flaw == HOM_FLAW_NONE && !end->numeric && names_side(other) &&
                   !follows(survey, end, other)
               ? levels[HOM_LEVEL_GENUS]
               : -1;
}

/* By their cells and their place. `taken` is the position of an end that the user chose, or HOM_NONE. */
static HomEndPair score_columns(const HomColumnSurvey *survey, const HomEndColumn *source,
                                const HomEndColumn *target, Outcome outcome, guint taken)
{
    int overlap = score_overlap(survey, source, target, outcome), before = 0, between = 0;
    int score = overlap > 0 ? overlap : score_two_kinds(survey, source, target, outcome);
    /* Records begin with their circumstances, and give a side's family before its species. */
    gboolean is_record = (names_side(source) || names_side(target)) && !source->numeric && !target->numeric;

    for (const HomEndColumn *column = survey->columns; column < target; column++) {
        if (is_record && is_beside_the_point(survey, column))
            continue;
        if (column < source && source->position != taken) {
            int start = score_start(survey, column, source, target, overlap);
            before =
                start == STARTS_LATE && before == STARTS_LATE ? before + STARTS_LATER : MIN(before, start);
        } else if (column > source && target->position != taken) {
            between = MIN(between, score_passing(survey, column, source, target, overlap));
        }
    }
    /* A tree has a row for each node in turn, with a parent that came before. */
    if (source->counts_rows && source->flaw == HOM_FLAW_COUNTS && overlap > 0 && outcome.n_ahead == 0)
        score += SOME_SHARED_NUMBERS;
    score +=
        flaws[source->flaw] + flaws[target->flaw] + before + between + (source->far || target->far ? FAR : 0);

    gboolean paired = before >= PASSES_CODES && have_paired_headings(survey, source, target);
    int headings = paired ? PAIRED_HEADINGS : source->common && target->common ? COMMON_HEADINGS : 0;
    /* Behind the ids of its rows, the counts of a matrix share their values too. */
    gboolean may_be_counts =
        overlap == SHARED_NUMBERS && source->numeric && source->heading != NULL && source->position > 0;
    return (HomEndPair){{source->position, target->position},
                        score + headings,
                        (overlap >= SHARED_NUMBERS && !may_be_counts) || headings > 0 ||
                            survey->table->n_columns <= PLAIN_COLUMNS};
}

static HomEndPair score_pair(const HomColumnSurvey *survey, const HomEndColumn *source,
                             const HomEndColumn *target, guint taken)
{
    Outcome outcome = try_columns(survey, source, target);
    HomEndPair pair = score_columns(survey, source, target, outcome, taken);
    int sides[] = {score_side(survey, source, target), score_side(survey, target, source)};
    int n_beside = is_beside_the_point(survey, source) + is_beside_the_point(survey, target);

    if (sides[0] >= 0 && sides[1] >= 0) {
        /* Headings that name two sides do so wherever they stand. */
        int score = sides[0] + sides[1] + (2 * outcome.n_rows < survey->n_rows ? SPARSE : 0);
        pair.score = MAX(score, outcome.n_shared > 0 && n_beside == 0 ? pair.score : 0);
        pair.n_sides = names_side(source) + names_side(target);
        pair.proven = (pair.n_sides == 2 && n_beside == 0) || (pair.proven && target->position == 1);
    } else if (source->sense.side != HOM_PARTY_NONE && source->sense.side == target->sense.side &&
               source->sense.level != target->sense.level) {
        pair.score = MIN(pair.score, 0) + SAME_SIDE;
    } else if (target->position > 1 || n_beside == 2) {
        /* The first two may well be sites and the plants that grow there. */
        pair.score += n_beside * BESIDE_THE_POINT;
    }
    return pair;
}

/* Few of all headings are known. Two columns that come first, and against which nothing speaks, are not
 * overruled by the headings of others, which become their rivals. A site and a plant give way only to two
 * sides. */
static void defend_first_pair(const HomColumnSurvey *survey, GArray *all)
{
    const HomEndColumn *source = &survey->columns[0], *target = &survey->columns[1];
    HomEndPair *first = &g_array_index(all, HomEndPair, 0);
    gboolean is_odd = is_beside_the_point(survey, source) || is_beside_the_point(survey, target) ||
                      holds_kinds(survey, source, target) ||
                      (source->n_different == survey->n_rows && first->n_sides == 0);

    if (first->score < 0 || (is_odd && !names_side(source) && !names_side(target)))
        return;
    for (guint i = 1; i < all->len; i++) {
        HomEndPair other = g_array_index(all, HomEndPair, i);
        if (other.n_sides == 1 || (other.n_sides == 2 && !is_odd))
            first->score = MAX(first->score, other.score);
    }
}

static const HomEndColumn *find_column(const HomColumnSurvey *survey, guint position)
{
    const HomEndColumn *column = survey->columns;

    while (column->position != position)
        column++;
    return column;
}

/* TRUE if two pairs make the same network, with other names for its nodes. */
static gboolean are_alike(const HomColumnSurvey *survey, HomEndPair a, HomEndPair b)
{
    /* In "plant code, bee code, plant name" the bee is the target of one pair and the source of another. */
    gboolean crossed =
        a.n_sides == 2 && b.n_sides == 2 &&
        find_column(survey, a.ends[0])->sense.side == find_column(survey, b.ends[1])->sense.side;

    for (guint side = 0; side < 2; side++) {
        const HomEndColumn *one = find_column(survey, a.ends[side]);
        const HomEndColumn *other = find_column(survey, b.ends[side ^ crossed]);
        if (one != other &&
            (one->n_different == survey->n_rows || !hom_column_survey_are_twins(survey, one, other)))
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
static int find_clear_lead(const HomColumnSurvey *survey, HomEndPair best)
{
    if (!best.proven && survey->table->header != NULL)
        return -STARTS_LATE;
    return HOM_SCORE_CLEAR_LEAD + (!best.proven && survey->n_columns > PLAIN_COLUMNS + 1);
}

/* `all` are sorted, best first. */
static guint shortlist(const HomColumnSurvey *survey, const GArray *all, HomEndPair pairs[HOM_MOST_END_PAIRS])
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
    g_autoptr(HomColumnSurvey) survey = hom_column_survey_new(table, taken != HOM_NONE ? taken : 0);
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(HomEndPair));
    const HomEndColumn *end = survey->columns + survey->n_columns;

    g_assert(survey->n_columns > 1);
    for (const HomEndColumn *source = survey->columns; source < end; source++) {
        for (const HomEndColumn *target = source + 1; target < end; target++) {
            if (taken != HOM_NONE && source->position != taken && target->position != taken)
                continue;
            HomEndPair pair = score_pair(survey, source, target, taken);
            g_array_append_val(all, pair);
        }
    }
    if (taken == HOM_NONE || taken == 0)
        defend_first_pair(survey, all);
    /* The sort is stable, so that of equal pairs the leftmost comes first. */
    g_array_sort(all, compare_pairs);
    return shortlist(survey, all, pairs);
}
