#include "table/decimals.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "network/attribute-builder.h"
#include "table/file-notes.h"
#include "table/spelling.h"

/* The length of the mark between thousands at `at`, or 0. */
static gsize measure_group_mark(const char *at, char decimal_mark)
{
    static const char *const marks[] = {" ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", "’"};

    if (*at == (decimal_mark == ',' ? '.' : ','))
        return 1;
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (g_str_has_prefix(at, marks[i]))
            return strlen(marks[i]);
    return 0;
}

/* Writes `text` as a plain number, if it is a number under this decimal mark. */
static gboolean respell(const char *text, char decimal_mark, GString *plain)
{
    g_string_truncate(plain, 0);
    if (*text == '-' || *text == '+')
        g_string_append_c(plain, *text++);

    gsize n_digits = strspn(text, G_CSET_DIGITS);
    gboolean may_group = n_digits >= 1 && n_digits <= 3 && *text != '0';
    g_string_append_len(plain, text, n_digits);
    text += n_digits;
    for (gsize mark; may_group && (mark = measure_group_mark(text, decimal_mark)) > 0; text += mark + 3) {
        if (strspn(text + mark, G_CSET_DIGITS) != 3)
            return FALSE;
        g_string_append_len(plain, text + mark, 3);
    }
    if (*text == decimal_mark) {
        g_string_append_c(plain, '.');
        text++;
    }
    return strchr(text, '.') == NULL && hom_text_parse_number(g_string_append(plain, text)->str, NULL);
}

typedef struct {
    guint32 n_point_only, n_comma_only, n_words;
    const char *two_ways;  /* a value such as 1,234, which is another number under each mark */
    const char *respelled; /* a value that is not a plain number */
} Evidence;

static Evidence weigh(const HomNames *values, gboolean quantities)
{
    g_autoptr(GString) by_point = g_string_new(NULL);
    g_autoptr(GString) by_comma = g_string_new(NULL);
    Evidence evidence = {0};

    for (guint32 code = 0; code < values->count && (quantities || evidence.n_words == 0); code++) {
        const char *text = values->strings[code];
        gboolean point = respell(text, '.', by_point), comma = respell(text, ',', by_comma);
        evidence.n_point_only += point && !comma;
        evidence.n_comma_only += comma && !point;
        evidence.n_words += !point && !comma && !hom_text_is_missing(text);
        if (point && comma && !g_string_equal(by_point, by_comma))
            evidence.two_ways = text;
        if ((point || comma) && !(point && g_str_equal(by_point->str, text)))
            evidence.respelled = text;
    }
    return evidence;
}

/* The decimal mark of a column, or 0 to leave it as it is. */
static char choose_mark(const HomTable *table, const char *name, const Evidence *evidence,
                        gboolean quantities, HomNotes *notes)
{
    if (table->decimal != HOM_DECIMAL_GUESS)
        return table->decimal == HOM_DECIMAL_COMMA ? ',' : '.';
    if (evidence->n_comma_only > 0)
        return evidence->n_point_only == 0 ? ',' : 0;
    if (evidence->n_point_only > 0 || evidence->two_ways == NULL)
        return '.';

    /* Where commas part the cells, numbers have a point; semicolons are used where they have a comma. */
    gboolean has_comma = strchr(evidence->two_ways, ',') != NULL;
    if (quantities && (has_comma || table->separator == ';'))
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, table->path, _("--decimal point or --decimal comma"),
                              _("In “%s”, a number such as %s could have decimals or thousands. Say which "
                                "mark the decimals have."),
                              name, evidence->two_ways);
    if (!has_comma || table->separator == ',')
        return '.';
    return table->separator == ';' ? ',' : 0;
}

static HomAttribute *respell_all(const HomAttribute *column, char mark)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(column->name, HOM_VALUES_VERBATIM);
    g_autoptr(GString) plain = g_string_new(NULL);

    for (gsize item = 0; item < column->n_items; item++) {
        const char *text = hom_attribute_text(column, item);
        if (text != NULL)
            hom_attribute_builder_set(builder, item, respell(text, mark, plain) ? plain->str : text, -1);
    }
    return hom_attribute_builder_finish(builder, column->n_items, NULL);
}

static HomAttribute *settle_marks(const HomTable *table, const HomAttribute *column, gboolean quantities,
                                  HomNotes *notes)
{
    if (column->sets != NULL ||
        (!quantities && table->separator == ',' && table->decimal == HOM_DECIMAL_GUESS))
        return hom_attribute_ref(column);

    /* One word among weights must not hide the others' meaning, or the wrong row would be refused. */
    Evidence evidence = weigh(column->values, quantities);
    if (evidence.n_words > (quantities ? column->values->count / 2 : 0))
        return hom_attribute_ref(column);

    char mark = choose_mark(table, column->name, &evidence, quantities, notes);
    const char *example = evidence.respelled == NULL && mark == ',' ? evidence.two_ways : evidence.respelled;
    g_autoptr(GString) plain = g_string_new(NULL);
    if (mark == 0 || example == NULL)
        return hom_attribute_ref(column);
    if (respell(example, mark, plain))
        hom_file_note(notes, HOM_NOTE_INFO, table->path, _("In “%s”, numbers such as %s were read as %s."),
                      column->name, example, plain->str);
    return respell_all(column, mark);
}

/* TRUE if every number but 0 ends in %. Beside 60%, a plain 40 could mean either 40 or 0.4. */
static gboolean holds_percentages(const HomAttribute *column)
{
    gboolean found = FALSE;

    for (guint32 code = 0; code < column->values->count; code++) {
        const char *text = column->values->strings[code];
        if (g_ascii_isdigit(*text) && g_str_has_suffix(text, "%"))
            found = TRUE;
        else if (text[strspn(text, "0.,")] != '\0' && !hom_text_is_missing(text))
            return FALSE;
    }
    return found;
}

static void drop_percent_sign(GString *text)
{
    if (g_str_has_suffix(text->str, "%"))
        g_string_truncate(text, text->len - 1);
}

/* Moving the point in the text is exact, where a division would round a second time. */
static void divide_by_hundred(GString *text)
{
    g_autofree char *shifted = g_strconcat(text->str, "e-2", NULL);
    char buffer[HOM_NUMBER_SIZE];
    double number = 0;

    if (hom_text_parse_number(shifted, &number))
        g_string_assign(text, hom_text_format_number(buffer, number));
    else if (!hom_text_is_missing(text->str))
        g_string_append_c(text, '%');
}

static HomAttribute *rewrite_all(const HomAttribute *column, void (*rewrite)(GString *text))
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(column->name, HOM_VALUES_VERBATIM);
    g_autoptr(GString) text = g_string_new(NULL);

    for (gsize item = 0; item < column->n_items; item++) {
        if (hom_attribute_text(column, item) == NULL)
            continue;
        rewrite(g_string_assign(text, hom_attribute_text(column, item)));
        hom_attribute_builder_set(builder, item, text->str, text->len);
    }
    return hom_attribute_builder_finish(builder, column->n_items, NULL);
}

HomAttribute *hom_decimals_settle(const HomTable *table, const HomAttribute *column, gboolean quantities,
                                  HomNotes *notes)
{
    if (!quantities || column->sets != NULL || !holds_percentages(column))
        return settle_marks(table, column, quantities, notes);

    g_autoptr(HomAttribute) bare = rewrite_all(column, drop_percent_sign);
    g_autoptr(HomAttribute) plain = settle_marks(table, bare, TRUE, notes);
    hom_file_note(notes, HOM_NOTE_INFO, table->path, _("In “%s”, percentages were read as fractions of 1."),
                  column->name);
    return rewrite_all(plain, divide_by_hundred);
}

void hom_decimals_settle_all(const HomTable *table, GPtrArray *columns, HomNotes *notes)
{
    for (guint i = 0; i < columns->len; i++) {
        g_autoptr(HomAttribute) written = columns->pdata[i];
        columns->pdata[i] = hom_decimals_settle(table, written, TRUE, notes);
    }
}

/* The first cell after the ends of an edge that could be the whole part of a number whose decimals are the
 * next cell; or HOM_NONE. */
static guint find_cut_number(const HomRow *row)
{
    for (guint column = 2; column + 1 < row->extent; column++) {
        const char *whole = row->cells[column].text, *decimals = row->cells[column + 1].text;
        if (hom_spelling_is_whole_number(whole + (*whole == '-')) && g_ascii_isdigit(*decimals) &&
            decimals[strspn(decimals, G_CSET_DIGITS "eE+-%")] == '\0')
            return column;
    }
    return HOM_NONE;
}

gboolean hom_decimals_check_commas(const HomTable *table, GError **error)
{
    guint width = table->header != NULL ? table->n_headings : 3, n_wide = 0, n_below_one = 0;
    const HomRow *first = NULL;

    for (guint i = 0; i < table->sample->len && table->separator == ','; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        if (row->extent <= width)
            continue;
        guint column = find_cut_number(row);
        if (column == HOM_NONE || (table->header == NULL && row->extent > width + 1))
            return TRUE;
        n_below_one += g_str_equal(row->cells[column].text, "0");
        first = n_wide++ == 0 ? row : first;
    }
    if (first == NULL)
        return TRUE;

    /* Whole numbers leave some rows shorter. If all are too long, R's row names or a last column may lack
     * their heading, but then the cut would not fall under that of the weights. */
    gboolean mixed = n_wide < table->sample->len;
    if (table->header == NULL
            ? !mixed || n_below_one == 0
            : !mixed && (hom_table_has_row_numbers(table) || find_cut_number(first) >= width ||
                         (n_below_one == 0 && hom_table_find_heading(table, "weight") == HOM_NONE) ||
                         (n_below_one == 0 && *table->header->cells[0].text == '\0')))
        return TRUE;
    g_autofree char *quoted = hom_row_quote(first);
    return hom_error_at(error, HOM_ERROR_INPUT, table->path, first->line,
                        _("This row has too many cells, as if a comma in a number had cut it in two: %s. "
                          "Write numbers with a decimal point, or save the table with semicolons between "
                          "its cells."),
                        quoted);
}
