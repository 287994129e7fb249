#include "table/preamble.h"

#include "base/text.h"
#include "table/edges/known-layouts.h"
#include "table/headings.h"
#include "table/matrix/matrix.h"
#include "table/spelling.h"

#define MOST_TITLES 50    /* rows that are judged before the search is given up */
#define LOOKAHEAD 12      /* rows in which a plainer header may still turn up */
#define JUDGED_COLUMNS 32 /* of a wide table */
#define JUDGED_ROWS 200   /* that show what a column holds */

typedef struct {
    const GPtrArray *rows;
    const HomNames *known_ids;
    guint extent;    /* the usual one */
    gboolean ragged; /* many rows have another, and none has a gap */
} Search;

/* How a cell compares with the column below it. */
typedef struct {
    guint n_filled, n_numbers, n_ticks, n_same_shape, n_known;
} Column;

static const HomRow *row_at(const Search *search, guint position)
{
    return search->rows->pdata[position];
}

gboolean hom_preamble_is_comment(const HomRow *row, guint n_columns)
{
    if (!row->marked)
        return FALSE;
    const char *rest = row->cells[0].text + strspn(row->cells[0].text, "#%!/");
    return *rest == '\0' || *rest == ' ' || row->n_cells < n_columns || row->extent > n_columns ||
           (row->extent == 1 && n_columns > 1);
}

guint hom_preamble_usual_extent(const GPtrArray *rows, guint first)
{
    g_autoptr(GArray) extents = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (int with_marked = 0; with_marked < 2 && extents->len == 0; with_marked++) {
        for (guint i = first; i < rows->len; i++) {
            const HomRow *row = rows->pdata[i];
            if (with_marked || !row->marked)
                g_array_append_val(extents, row->extent);
        }
    }
    g_array_sort(extents, hom_indices_compare);
    return extents->len > 0 ? g_array_index(extents, guint32, extents->len / 2) : 0;
}

static Column survey_column(const Search *search, guint position, guint index, const char *top)
{
    Column column = {0};

    for (guint i = position + 1; i < MIN(search->rows->len, position + JUDGED_ROWS); i++) {
        const char *text = hom_row_text(row_at(search, i), index);
        if (row_at(search, i)->marked || hom_text_is_missing(text))
            continue;
        column.n_filled++;
        column.n_numbers += hom_spelling_is_number(text);
        column.n_ticks += hom_spelling_is_tick(text);
        column.n_same_shape += hom_spelling_have_same_shape(top, text);
        column.n_known += search->known_ids != NULL && hom_spelling_is_among(search->known_ids, text);
    }
    return column;
}

static gboolean are_equal(const HomRow *a, const HomRow *b)
{
    for (guint column = 0; column < MIN(a->extent, JUDGED_COLUMNS); column++)
        if (!g_str_equal(a->cells[column].text, hom_row_text(b, column)))
            return FALSE;
    return TRUE;
}

/* TRUE if a cell comes again in its column or, as the end of an edge may, in the other of the first two. */
static gboolean recurs(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);

    for (guint i = position + 1; i < search->rows->len; i++) {
        const HomRow *other = row_at(search, i);
        /* Files that were strung together repeat their header. */
        if (are_equal(row, other))
            continue;
        for (guint column = 0; column < MIN(row->extent, JUDGED_COLUMNS); column++) {
            const char *text = row->cells[column].text;
            if (*text != '\0' && (g_str_equal(text, hom_row_text(other, column)) ||
                                  (column < 2 && g_str_equal(text, hom_row_text(other, 1 - column)))))
                return TRUE;
        }
    }
    return FALSE;
}

/* TRUE if a row below lists this one's first or last cell, or begins with another of its cells, as in lists
 * of neighbours. */
static gboolean is_linked_below(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);

    for (guint i = position + 1; i < search->rows->len && row->cells[0].length > 0 && row->extent > 1; i++) {
        const HomRow *other = row_at(search, i);
        for (guint column = 1; column < JUDGED_COLUMNS && other->cells[0].length > 0; column++)
            if (g_str_equal(row->cells[0].text, hom_row_text(other, column)) ||
                g_str_equal(other->cells[0].text, hom_row_text(row, column)) ||
                (g_str_equal(row->cells[row->extent - 1].text, hom_row_text(other, column)) &&
                 !are_equal(row, other)))
                return TRUE;
    }
    return FALSE;
}

/* TRUE for the head of a matrix whose columns are numbered: after a corner of words, 1, 2, 3 and so on. */
static gboolean numbers_columns(const HomRow *row)
{
    guint first = hom_spelling_is_whole_number(hom_row_text(row, 1)) ? 1 : 2, count = 0;
    double last = -1, number = 0;

    while (hom_spelling_is_whole_number(hom_row_text(row, first + count)) &&
           hom_text_parse_number(hom_row_text(row, first + count), &number) && number > last) {
        last = number;
        count++;
    }
    return count >= 3 && first + count + 2 >= row->extent && !hom_spelling_is_number(row->cells[0].text);
}

/* TRUE for the 0, 1, 2 that pandas writes over columns without names. */
static gboolean counts_from_zero(const HomRow *row)
{
    for (guint column = 0; column < row->extent; column++)
        if (row->cells[column].length != 1 || row->cells[column].text[0] != '0' + (int) column)
            return FALSE;
    return TRUE;
}

/* TRUE for "Gadus morhua", but not for "Plant species". */
static gboolean is_binomial(const char *text)
{
    const char *space = strchr(text, ' ');
    return space != NULL && hom_headings_rank_as_id(space + 1) == 0 &&
           g_regex_match_simple("^[A-Z][a-z]+ [a-z]+(a|ae|i|is|us|um|ens|ans|x|es|o|ar|or|er)$", text,
                                G_REGEX_RAW, 0);
}

/* TRUE if this row and the next begin with two species. "Plant taxa" and "Bee taxa" share a word. */
static gboolean names_two_species(const Search *search, guint position)
{
    for (guint i = position; i < position + 2; i++)
        if (i == search->rows->len || !is_binomial(hom_row_text(row_at(search, i), 0)) ||
            !is_binomial(hom_row_text(row_at(search, i), 1)))
            return FALSE;
    return !g_str_equal(strchr(row_at(search, position)->cells[0].text, ' '),
                        strchr(row_at(search, position)->cells[1].text, ' '));
}

/* TRUE if this row and the next begin with two symbols such as TP53 and ATM. "ID1" and "ID2" share a word. */
static gboolean names_two_genes(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    const char *first = row->cells[0].text, *second = hom_row_text(row, 1);

    for (guint i = position; i < position + 2; i++)
        for (guint column = 0; column < 2; column++)
            if (i == search->rows->len ||
                !g_regex_match_simple("^[A-Z][A-Z0-9-]+$", hom_row_text(row_at(search, i), column),
                                      G_REGEX_RAW, 0))
                return FALSE;
    return (strpbrk(first, G_CSET_DIGITS) != NULL || strpbrk(second, G_CSET_DIGITS) != NULL) &&
           strncmp(first, second, strlen(first) - 1) != 0;
}

static gboolean looks_like_data(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    gboolean word_over_numbers = FALSE, number_over_words = FALSE, alike = FALSE, known = FALSE;

    for (guint index = 0; index < MIN(row->extent, JUDGED_COLUMNS); index++) {
        const char *text = row->cells[index].text;
        if (hom_text_is_missing(text))
            continue;
        Column column = survey_column(search, position, index, text);
        gboolean number = hom_spelling_is_number(text);
        gboolean numeric = column.n_filled > 0 && column.n_numbers >= 0.9 * column.n_filled;
        word_over_numbers |=
            !number && (numeric || (column.n_ticks > 0 && column.n_ticks == column.n_filled && index > 0 &&
                                    row->cells[index].length > 1));
        number_over_words |= number && column.n_numbers == 0 && column.n_filled > 0;
        alike |= (number && (numeric || column.n_filled == 0)) || 2 * column.n_same_shape > column.n_filled;
        known |= search->known_ids != NULL && 2 * column.n_known >= column.n_filled &&
                 hom_spelling_is_among(search->known_ids, text);
    }
    if (word_over_numbers || row->cells[0].length == 0 || (number_over_words && counts_from_zero(row)))
        return FALSE;
    if (search->known_ids != NULL ? known : numbers_columns(row))
        return known;
    return alike || recurs(search, position) || hom_known_layouts_is_edge(row) ||
           names_two_species(search, position) || names_two_genes(search, position) ||
           (search->ragged && is_linked_below(search, position));
}

static gboolean names_ends(const HomRow *row)
{
    guint ends[2];
    return hom_headings_find_ends(row, ends) > HOM_ENDS_NUMBERED;
}

static gboolean names_id(const Search *search, const HomRow *row)
{
    return row->extent >= search->extent && hom_headings_rank_as_id(row->cells[0].text) == 2;
}

/* R leaves out the heading of its row names, and people that of a last column, so that a header may be one
 * cell short. */
static gboolean is_short_header(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    gboolean lacks_one =
        row->extent + 1 == search->extent && (row->n_cells == row->extent || row->extent > 1);

    return lacks_one && position + 1 < search->rows->len && !row_at(search, position + 1)->after_gap &&
           looks_like_data(search, position + 1);
}

/* TRUE for a wide row with a name and then only numbers, between gaps. */
static gboolean is_sparse_row(const HomRow *row)
{
    guint n_filled = hom_row_count_filled(row);

    for (guint column = 1; column < row->extent; column++)
        if (row->cells[column].length > 0 && !hom_spelling_is_number(row->cells[column].text))
            return FALSE;
    return row->cells[0].length > 0 && row->n_cells > 5 && n_filled > 1 && n_filled < row->extent;
}

static gboolean is_title(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    guint n_filled = hom_row_count_filled(row);

    /* R's header for row names and one attribute is a single word. */
    if (row->n_cells == 1 && search->known_ids != NULL && strchr(row->cells[0].text, ' ') == NULL &&
        is_short_header(search, position))
        return FALSE;
    /* R and pandas write a single series of values under an empty corner. */
    if (search->extent == 2 && row->extent == 2 && position == 0 && n_filled == 1)
        return FALSE;
    if (n_filled == 1 && search->extent > 1)
        return search->known_ids == NULL || !hom_spelling_is_among(search->known_ids, row->cells[0].text);
    if (position + 1 < search->rows->len && is_sparse_row(row) && is_sparse_row(row_at(search, position + 1)))
        return FALSE;
    if (search->ragged &&
        (search->known_ids != NULL ? hom_spelling_is_among(search->known_ids, row->cells[0].text)
                                   : is_linked_below(search, position)))
        return FALSE;
    return row->extent < search->extent && !is_short_header(search, position) && !recurs(search, position);
}

/* TRUE if the row has only words over columns of numbers, and one of those words names a row below. */
static gboolean heads_matrix(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    gboolean names_row = FALSE;

    for (guint index = 1; index < MIN(row->extent, JUDGED_COLUMNS); index++) {
        const char *text = row->cells[index].text;
        Column column = survey_column(search, position, index, text);
        if (hom_spelling_is_number(text) || column.n_numbers < 0.9 * column.n_filled)
            return FALSE;
        for (guint i = position + 1; i < MIN(search->rows->len, position + JUDGED_ROWS); i++)
            names_row |= *text != '\0' && g_str_equal(text, row_at(search, i)->cells[0].text);
    }
    return names_row && row->extent > 2;
}

/* A title with commas in it, or "Author, Smith", is as wide as a narrow table. What gives it away is a row
 * further down that is plainly the header. */
static guint find_plainer_header(const Search *search, guint position)
{
    gboolean is_data = looks_like_data(search, position);

    /* Some matrices number their columns above the names. */
    if (numbers_columns(row_at(search, position)) && position + 2 < search->rows->len &&
        row_at(search, position + 1)->extent == row_at(search, position)->extent &&
        !hom_spelling_is_number(hom_row_text(row_at(search, position + 1), 2)) &&
        hom_row_count_filled(row_at(search, position + 1)) + 2 >= row_at(search, position)->extent &&
        !is_data && !looks_like_data(search, position + 1))
        return position + 1;

    for (guint i = position + 1; i < MIN(search->rows->len, position + LOOKAHEAD); i++) {
        const HomRow *row = row_at(search, i);
        if (are_equal(row_at(search, position), row) || row->marked)
            continue;
        if (names_ends(row) || (names_id(search, row) && !looks_like_data(search, i)) ||
            (i <= position + 2 && i + 2 < search->rows->len && heads_matrix(search, i)))
            return i;
        is_data |= looks_like_data(search, i);
        if (!is_data && row->extent >= search->extent && i + 1 < search->rows->len &&
            row->extent != row_at(search, position)->extent && row->after_gap &&
            looks_like_data(search, i + 1))
            return i;
    }
    return HOM_NONE;
}

/* As in SNAP's "# FromNodeId ToNodeId", the last comment may be the header. */
static gboolean is_commented_header(const Search *search, const HomRow *row)
{
    guint n_marks = row->cells[0].text[strspn(row->cells[0].text, "#%!/")] == '\0';
    return row->marked && (names_ends(row) || (row->extent == search->extent + n_marks &&
                                               hom_headings_rank_as_id(hom_row_text(row, n_marks)) > 0));
}

/* TRUE if the row has an empty corner of `width` cells, and then words over columns of numbers. */
static gboolean heads_cells(const Search *search, guint position, guint width)
{
    const HomRow *row = row_at(search, position);

    for (guint index = 0; index < MIN(row->extent, JUDGED_COLUMNS); index++) {
        const char *text = row->cells[index].text;
        Column column = survey_column(search, position, index, text);
        gboolean numeric = column.n_numbers + column.n_ticks >= 0.9 * column.n_filled;
        if (index < width
                ? *text != '\0' || numeric
                : !numeric || *text == '\0' || hom_spelling_is_number(text) || hom_spelling_is_tick(text))
            return FALSE;
    }
    return row->extent > width + 1;
}

static guint count_different(const HomRow *row)
{
    g_autoptr(HomNames) seen = hom_names_new();

    for (guint column = 0; column < row->extent; column++)
        hom_names_add(seen, row->cells[column].text, row->cells[column].length);
    return seen->count;
}

/* TRUE for a row of families or guilds above the names of a matrix's columns. */
static gboolean groups_columns(const Search *search, guint position)
{
    return position + 2 < search->rows->len && row_at(search, position)->cells[0].length == 0 &&
           count_different(row_at(search, position)) < count_different(row_at(search, position + 1)) &&
           (heads_cells(search, position + 1, 1) || heads_cells(search, position + 1, 2));
}

/* TRUE if the row repeats a value or has a fraction, as a matrix's rows do and lists of ids do not. */
static gboolean holds_cells(const HomRow *row)
{
    for (guint column = 1; column < MIN(row->extent, JUDGED_COLUMNS); column++)
        if (strchr(row->cells[column].text, '.') != NULL && hom_spelling_is_number(row->cells[column].text))
            return TRUE;
    return count_different(row) < row->extent;
}

/* TRUE if the row names the columns of a matrix, although its names are numbers or its corner is missing: all
 * differ, and the rows below are one cell longer, begin with those names, or are as many. */
static gboolean names_columns(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);
    guint n_below = search->rows->len - position - 1, n_judged = MIN(n_below, JUDGED_COLUMNS);
    guint n_cells = 0, n_longer = 0, n_named = 0, n_named_after_corner = 0;

    /* A corner that has to be a number is 0, which may be the first name too. */
    guint n_twins = g_str_equal(row->cells[0].text, "0") && g_str_equal(hom_row_text(row, 1), "0");

    if (row->extent < 4 || n_below < 3 || count_different(row) + n_twins < row->extent)
        return FALSE;
    for (guint i = 0; i < n_judged; i++) {
        const HomRow *other = row_at(search, position + 1 + i);
        if (other->n_cells != row->n_cells && other->n_cells != row->n_cells + 1)
            return FALSE;
        n_cells += holds_cells(other);
        n_longer += other->n_cells > row->n_cells;
        n_named += g_str_equal(other->cells[0].text, hom_row_text(row, i));
        n_named_after_corner += g_str_equal(other->cells[0].text, hom_row_text(row, i + 1));
    }
    if (n_twins > 0 && n_named_after_corner < n_judged)
        return FALSE;
    if (n_longer == n_judged && n_named == n_judged)
        return TRUE;
    for (guint column = 0; column < row->extent; column++)
        if (!hom_spelling_is_whole_number(row->cells[column].text))
            return FALSE;
    return 2 * n_cells > n_judged && (n_longer == n_judged || n_named_after_corner == n_judged ||
                                      (n_longer == 0 && n_below == row->extent && row->extent > 4));
}

/* TRUE if each word after the corner stands over numbers and begins a row below, whatever lies between. */
static gboolean names_rows(const Search *search, guint position)
{
    const HomRow *row = row_at(search, position);

    for (guint index = 1; index < MIN(row->extent, JUDGED_COLUMNS); index++) {
        const char *text = row->cells[index].text;
        gboolean begins_row = FALSE;
        for (guint i = position + 1; i < MIN(search->rows->len, position + JUDGED_ROWS); i++)
            begins_row |= g_str_equal(text, row_at(search, i)->cells[0].text);
        if (!begins_row || !hom_matrix_is_word(text))
            return FALSE;
        Column column = survey_column(search, position, index, text);
        if (2 * column.n_numbers <= column.n_filled)
            return FALSE;
    }
    return row->extent > 3 && count_different(row) == row->extent;
}

static gboolean first_row_matches(const GPtrArray *rows, const char *pattern)
{
    const HomRow *row = rows->len > 0 ? rows->pdata[0] : NULL;
    g_autoptr(GString) line = g_string_new(NULL);

    for (guint column = 0; row != NULL && row->marked && column < row->extent; column++)
        g_string_append_printf(line, "%s ", row->cells[column].text);
    return g_regex_match_simple(pattern, line->str, G_REGEX_RAW, 0);
}

static gboolean are_ragged(const GPtrArray *rows, guint usual_extent)
{
    guint n_rows = 0, n_unusual = 0;

    for (guint i = 0; i < rows->len; i++) {
        const HomRow *row = rows->pdata[i];
        n_rows += !row->marked;
        n_unusual += !row->marked && row->extent != usual_extent;
        if (!row->marked && hom_row_count_filled(row) < row->extent)
            return FALSE;
    }
    return 4 * n_unusual > n_rows;
}

HomPreamble hom_preamble_find(const GPtrArray *rows, const HomNames *known_ids, gboolean headerless)
{
    Search search = {rows, known_ids, hom_preamble_usual_extent(rows, 0)};
    guint position = 0;

    search.ragged = are_ragged(rows, search.extent);

    /* Matrix Market gives its size in a line that looks like an edge. */
    if (first_row_matches(rows, "^%+MatrixMarket matrix coordinate ")) {
        while (position + 1 < rows->len && row_at(&search, position)->marked)
            position++;
        return (HomPreamble){HOM_NONE, position + 1};
    }
    for (guint n_titles = 0; position < rows->len && n_titles < MOST_TITLES; position++) {
        const HomRow *row = row_at(&search, position);
        gboolean numbered = g_str_equal(row->cells[0].text, "#") && row->extent == search.extent &&
                            row->extent > 2 && names_ends(row);
        if (hom_preamble_is_comment(row, search.extent) && !numbered)
            continue;
        if (!headerless && (names_ends(row) || names_id(&search, row) || names_columns(&search, position) ||
                            names_rows(&search, position)))
            return (HomPreamble){position, position + 1};
        if (!is_title(&search, position) && !groups_columns(&search, position))
            break;
        n_titles++;
    }
    if (headerless || position == rows->len)
        return (HomPreamble){HOM_NONE, position};

    guint plainer = find_plainer_header(&search, position);
    if (plainer != HOM_NONE)
        return (HomPreamble){plainer, plainer + 1};
    if (!looks_like_data(&search, position))
        return (HomPreamble){position, position + 1};
    if (position > 0 && is_commented_header(&search, row_at(&search, position - 1)))
        return (HomPreamble){position - 1, position};
    return (HomPreamble){HOM_NONE, position};
}
