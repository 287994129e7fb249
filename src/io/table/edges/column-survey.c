#include "table/edges/column-survey.h"

#include "table/headings.h"
#include "table/spelling.h"

#define NOT_AN_END                                                                                           \
    "weight syncount value count score interaction interactiontype type directed predicate relation "        \
    "relationship sign"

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

/* Signs such as + and -> name nothing, and neither do measurements and dates. */
static gboolean is_unfit(const char *text)
{
    return (*text != '\0' && text[strspn(text, "+-<>=|?")] == '\0') || is_fraction(text) || is_date(text);
}

/* What the heading says, unless the cells are counts or ticks, as under "bee" in a matrix. */
static HomSense hear_heading(const HomTable *table, const HomEndColumn *column)
{
    guint n_ticks = 0, n_zeros = 0, n_lower = 0;

    if (table->header == NULL || table->header->extent <= 2 ||
        g_str_equal(column->heading, hom_row_text(table->header, column->position + 1)))
        return (HomSense){0};

    HomSense sense = hom_heading_sense(column->heading);
    if (sense.side == HOM_PARTY_NONE)
        return sense;
    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column->position);
        n_ticks += hom_spelling_is_tick(text) || hom_spelling_is_one_of(text, "yes no y n true false");
        n_zeros += g_str_equal(text, "0") || hom_text_is_missing(text);
        n_lower += g_ascii_islower(*text) && strpbrk(text, "_ ") == NULL;
    }
    /* Numbers under "plant" are ids, unlike those under "visitors" or among zeros. */
    if (column->numeric && sense.level == HOM_LEVEL_NAME && n_zeros == 0 &&
        !g_str_has_suffix(column->heading, "s"))
        sense.level = HOM_LEVEL_CODE;
    if (2 * n_ticks >= column->n_filled || (column->numeric && sense.level != HOM_LEVEL_CODE))
        return (HomSense){0};

    /* Beside the genus, "species" may be only the second half of the name. */
    HomSense before = hom_heading_sense(hom_row_text(table->header, column->position - 1));
    if (sense.level == HOM_LEVEL_NAME && before.level == HOM_LEVEL_GENUS && 2 * n_lower > column->n_filled)
        sense.level = HOM_LEVEL_GENUS;
    return sense;
}

/* Sets all that a column's own cells and heading tell. */
static void judge_cells(const HomTable *table, HomEndColumn *column)
{
    guint n_rows = table->sample->len, n_unfit = 0, n_empty = 0, n_counting = 0, n_years = 0, n_large = 0,
          n_words = 0;
    guint64 start = 0;

    for (guint i = 0; i < n_rows; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column->position);
        n_unfit += is_unfit(text);
        n_empty += *text == '\0';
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
    column->sense = hear_heading(table, column);
    /* Field records have rows for the watches in which no visitor came. */
    n_unfit += column->sense.side == HOM_PARTY_NONE ? n_empty : 0;
    if (2 * n_unfit > n_rows || (column->n_filled == 0 && n_rows > 1) ||
        (column->heading != NULL &&
         (hom_spelling_is_one_of(column->heading, NOT_AN_END) ||
          (column->position == 0 && (*column->heading == '\0' || hom_table_has_row_numbers(table))))))
        column->flaw = HOM_FLAW_NO_END;
    else if (column->counts_rows || (n_years == n_rows && n_rows >= 2 * column->n_different))
        column->flaw = HOM_FLAW_COUNTS;
    else if (column->heading != NULL && *column->heading == '\0')
        column->flaw = HOM_FLAW_NO_HEADING;
}

static HomEndColumn survey_column(const HomTable *table, guint position, HomNames *ids)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autofree guint8 *seen = g_new0(guint8, ids->count + table->sample->len + 1);
    guint n_runs = 0;
    HomEndColumn column = {
        .position = position,
        .heading = table->header != NULL ? hom_row_text(table->header, position) : NULL,
        .ids = hom_indices_new_none(table->sample->len),
        .numeric = hom_table_column_is_numeric(table, position),
    };

    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), position);
        if (hom_text_is_missing(text))
            continue;
        column.n_filled++;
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
static gboolean tells(const HomColumnSurvey *survey, const HomEndColumn *column, const HomEndColumn *other)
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

gboolean hom_column_survey_tells(const HomColumnSurvey *survey, const HomEndColumn *column,
                                 const HomEndColumn *other)
{
    return column->n_different + 1 < column->n_filled && tells(survey, column, other);
}

gboolean hom_column_survey_are_twins(const HomColumnSurvey *survey, const HomEndColumn *a,
                                     const HomEndColumn *b)
{
    return a->n_different == b->n_different && tells(survey, a, b);
}

HomColumnSurvey *hom_column_survey_new(const HomTable *table, guint centre)
{
    g_autoptr(HomNames) ids = hom_names_new();
    HomColumnSurvey *survey = g_new(HomColumnSurvey, 1);

    *survey = (HomColumnSurvey){table, table->sample->len};
    for (guint at = 0; at < table->n_columns; at++) {
        gboolean far = at + HOM_SURVEY_REACH < centre || at >= centre + HOM_SURVEY_REACH;
        if (far && (table->header == NULL || at >= HOM_SURVEY_WIDTH))
            continue;
        HomEndColumn column = survey_column(table, at, ids);
        column.far = far;
        if (far && (column.flaw != HOM_FLAW_NONE || (column.numeric && column.sense.side == HOM_PARTY_NONE)))
            g_free(column.ids);
        else
            survey->columns[survey->n_columns++] = column;
    }
    survey->n_ids = ids->count;

    for (HomEndColumn *column = survey->columns; column < survey->columns + survey->n_columns; column++) {
        survey->has_sides |= column->sense.side != HOM_PARTY_NONE && column->flaw == HOM_FLAW_NONE;
        for (const HomEndColumn *earlier = survey->columns; earlier < column && !column->describes; earlier++)
            column->describes = earlier->n_different > column->n_different &&
                                hom_column_survey_tells(survey, earlier, column);
    }
    return survey;
}

void hom_column_survey_free(HomColumnSurvey *survey)
{
    for (guint i = 0; i < survey->n_columns; i++)
        g_free(survey->columns[i].ids);
    g_free(survey);
}
