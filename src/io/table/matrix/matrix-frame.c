#include "table/matrix/matrix-frame.h"

#include "table/headings.h"
#include "table/matrix/matrix.h"
#include "table/spelling.h"

#define MOST_HEADING_ROWS 12
#define MOST_NAME_COLUMNS 6
#define JUDGED_CELLS 60 /* of a row or a column */
#define MANY_SPECIES 6

/* A part of one row or one column. */
typedef struct {
    const char *texts[JUDGED_CELLS];
    guint length;
    guint n_blank, n_words, n_different;
    guint n_genera, n_epithets; /* words like "Apis", and like "mellifera" */
} Strip;

static const HomRow *row_at(const GPtrArray *rows, guint position)
{
    return rows->pdata[position];
}

static gboolean has_text(const Strip *strip, const char *text)
{
    for (guint i = 0; i < strip->length; i++)
        if (g_str_equal(strip->texts[i], text))
            return TRUE;
    return FALSE;
}

static void add_text(Strip *strip, const char *text)
{
    gboolean word = hom_matrix_is_word(text);

    strip->n_blank += hom_matrix_is_blank(text);
    strip->n_words += word;
    strip->n_different += *text != '\0' && !has_text(strip, text);
    strip->n_genera += word && g_ascii_isupper(text[0]) && g_ascii_isalpha(text[1]) && !strchr(text, ' ');
    strip->n_epithets += word && g_ascii_islower(*text);
    strip->texts[strip->length++] = text;
}

static Strip cut_row(const HomRow *row, guint first, guint end)
{
    Strip strip = {0};

    for (guint column = first; column < MIN(end, first + JUDGED_CELLS); column++)
        add_text(&strip, hom_row_text(row, column));
    return strip;
}

static Strip cut_column(const GPtrArray *rows, guint column, guint first)
{
    Strip strip = {0};

    for (guint i = first; i < MIN(rows->len, first + JUDGED_CELLS); i++)
        add_text(&strip, hom_row_text(row_at(rows, i), column));
    return strip;
}

static guint count_shared(const Strip *a, const Strip *b)
{
    guint count = 0;

    for (guint i = 0; i < a->length; i++)
        count += *a->texts[i] != '\0' && has_text(b, a->texts[i]);
    return count;
}

static gboolean are_binomials(const Strip *genera, const Strip *species)
{
    return 2 * genera->n_genera > genera->n_words && 2 * species->n_epithets > species->length;
}

static gboolean counts_up(const Strip *strip)
{
    for (guint i = 0; i < strip->length; i++)
        if (!g_ascii_string_to_unsigned(strip->texts[i], 10, i + 1, i + 1, NULL, NULL))
            return FALSE;
    return strip->length > 2;
}

static gboolean says_number(const char *label)
{
    return *label != '\0' &&
           (hom_headings_is_row_number(label) || hom_spelling_is_one_of(label, "id number"));
}

/* TRUE for "Genus", "Plant genus" and "pol_ge". */
static gboolean says_genus(const char *label)
{
    return g_regex_match_simple("genus|_ge$", label, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

/* How many columns the words at the start of a row of data usually take. */
static guint measure_names(const GPtrArray *rows)
{
    guint first = MIN(rows->len / 2, MOST_HEADING_ROWS), counts[MOST_NAME_COLUMNS + 2] = {0}, usual = 1;

    for (guint i = first; i < MIN(rows->len, first + JUDGED_CELLS); i++) {
        guint reach = MOST_NAME_COLUMNS + 1;
        while (reach > 0 && !hom_matrix_is_word(hom_row_text(row_at(rows, i), reach - 1)))
            reach--;
        counts[reach]++;
    }
    for (guint reach = 2; reach < G_N_ELEMENTS(counts); reach++)
        usual = counts[reach] > counts[usual] ? reach : usual;
    return counts[usual] > 0 && usual <= MOST_NAME_COLUMNS ? usual : 0;
}

/* The end of the longest row that has mostly words after its first `left` cells, or 0. */
static guint measure_headings(const GPtrArray *rows, guint left)
{
    guint width = 0;

    for (guint i = 0; i < MIN(rows->len, MOST_HEADING_ROWS); i++) {
        Strip cells = cut_row(row_at(rows, i), left, row_at(rows, i)->extent);
        if (2 * cells.n_words > cells.length && !row_at(rows, i)->marked)
            width = MAX(width, row_at(rows, i)->extent);
    }
    return width;
}

/* TRUE for a row below the columns' names that numbers or groups them, or only heads the rows' names. */
static gboolean is_lesser_heading(const HomRow *row, guint left, guint width)
{
    Strip labels = cut_row(row, 0, left),
          cells = cut_row(row, left + (*hom_row_text(row, left) == '\0' && left > 1), width);

    if (labels.n_different == 0)
        return cells.n_words > 0 || cells.n_blank == 0;
    if (cells.n_blank > 0 && cells.n_different > 0)
        return says_number(hom_row_text(row, left));
    return says_number(hom_row_text(row, left)) || (left > 1 && says_genus(labels.texts[left - 2])) ||
           (counts_up(&cells) && (cells.length >= MANY_SPECIES || says_number(labels.texts[left - 1])));
}

/* The row below the last heading, or 0 if no row of words heads the cells. */
static guint find_first_data(const GPtrArray *rows, guint left, guint width)
{
    guint first = 0;

    for (guint i = 0; i < MIN(rows->len, MOST_HEADING_ROWS); i++) {
        Strip cells = cut_row(row_at(rows, i), left, width);
        if (2 * cells.n_words > cells.length ||
            (first > 0 && is_lesser_heading(row_at(rows, i), left, width)))
            first = i + 1;
        else if (first > 0)
            break;
    }
    return first < rows->len ? first : 0;
}

static gboolean is_labelled(const GPtrArray *rows, guint column, guint first_data,
                            gboolean (*says)(const char *))
{
    for (guint i = 0; i < first_data; i++)
        if (says(hom_row_text(row_at(rows, i), column)))
            return TRUE;
    return FALSE;
}

/* TRUE if the column numbers the rows, or is empty and only labels the headings. */
static gboolean comes_before_cells(const GPtrArray *rows, guint column, guint first_data)
{
    Strip cells = cut_column(rows, column, first_data);

    if (cells.n_different == 0)
        return is_labelled(rows, column, first_data, says_genus);
    return (2 * cells.n_blank < cells.length && is_labelled(rows, column, first_data, says_number)) ||
           (cells.length >= MANY_SPECIES && counts_up(&cells));
}

/* Names are those that the other side has too, or else the words that differ most. */
static guint rank_as_names(const Strip *strip, const Strip *others, guint n_others)
{
    guint shared = 0;

    for (guint i = 0; i < n_others; i++)
        shared = MAX(shared, count_shared(strip, &others[i]));
    return 2 * strip->n_words > strip->length ? strip->n_different * (JUDGED_CELLS + 1) + shared : 0;
}

/* Returns FALSE if another strip would do as well. */
static gboolean choose_names(const Strip *strips, guint count, const Strip *others, guint n_others,
                             HomMatrixBorder *border)
{
    guint best = 0, n_best = 0;

    border->genera = HOM_NONE;
    for (guint i = 0; i < count; i++) {
        guint rank = rank_as_names(&strips[i], others, n_others);
        n_best = rank > best ? 1 : n_best + (rank == best);
        border->names = rank > best ? i : border->names;
        best = MAX(best, rank);
    }
    return n_best == 1;
}

static guint find_genera(const Strip *strips, guint count)
{
    for (guint i = 0; i + 1 < count; i++)
        if (are_binomials(&strips[i], &strips[i + 1]))
            return i;
    return HOM_NONE;
}

/* Small letters below capitals may as well be units or guilds, so something more must speak for species. */
static void split_names(const GPtrArray *rows, const Strip *tops, const Strip *lefts, guint left,
                        HomMatrixFrame *frame)
{
    guint row = find_genera(tops, frame->top.first_cell), column = find_genera(lefts, left);

    if (column != HOM_NONE &&
        (row != HOM_NONE || is_labelled(rows, column, frame->top.first_cell, says_genus)))
        frame->left = (HomMatrixBorder){column, column + 1, frame->left.first_cell};
    if (row != HOM_NONE &&
        (column != HOM_NONE || says_genus(hom_row_text(row_at(rows, row), frame->left.first_cell - 1)) ||
         (tops[row + 1].n_different >= MAX(MANY_SPECIES, tops[row + 1].length / 2) &&
          count_shared(&tops[row], &lefts[frame->left.names]) == 0)))
        frame->top = (HomMatrixBorder){row, row + 1, frame->top.first_cell};
}

static gboolean names_each(const Strip *strips, const HomMatrixBorder *border)
{
    const Strip *names = &strips[border->names];
    return border->genera != HOM_NONE || (names->n_words > 0 && 4 * names->n_different >= 3 * names->length);
}

/* Tables of edges or of traits have numbers beside their names too, but few that are zero or missing. */
static gboolean holds_cells(const GPtrArray *rows, const HomMatrixFrame *frame, guint width)
{
    const HomRow *header = row_at(rows, frame->top.names);
    guint n_cells = 0, n_blank = 0, n_words = 0, ends[2];

    for (guint i = 0; i < frame->top.first_cell; i++)
        if (hom_headings_find_ends(row_at(rows, i), ends) != HOM_ENDS_UNKNOWN &&
            MAX(ends[0], ends[1]) < frame->left.first_cell)
            return FALSE;
    for (guint i = frame->top.first_cell; i < MIN(rows->len, frame->top.first_cell + JUDGED_CELLS); i++) {
        Strip cells = cut_row(row_at(rows, i), frame->left.first_cell, width);
        n_cells += cells.length;
        n_blank += cells.n_blank;
        n_words += cells.n_words;
    }
    if (5 * n_words > n_cells || n_words >= n_cells - n_blank - n_words || header->marked)
        return FALSE;
    /* A header that is one cell short, as R's, does not stand over its columns. */
    return header->cells[0].length == 0 ||
           (4 * n_blank > n_cells && width > frame->left.first_cell + 3 &&
            header->n_cells + 1 != row_at(rows, frame->top.first_cell)->n_cells);
}

gboolean hom_matrix_frame_find(const GPtrArray *rows, HomMatrixFrame *frame)
{
    guint left = measure_names(rows), width = measure_headings(rows, left);
    guint top = left > 0 && width > left + 1 ? find_first_data(rows, left, width) : 0;
    Strip tops[MOST_HEADING_ROWS] = {0}, lefts[MOST_NAME_COLUMNS] = {0};

    if (top == 0)
        return FALSE;
    gboolean numbered = comes_before_cells(rows, left, top);
    *frame = (HomMatrixFrame){.top.first_cell = top, .left.first_cell = left + numbered};
    for (guint i = 0; i < top; i++)
        tops[i] = cut_row(row_at(rows, i), left + numbered, width);
    for (guint column = 0; column < left; column++)
        lefts[column] = cut_column(rows, column, top);

    gboolean is_sure = choose_names(tops, top, lefts, left, &frame->top);
    choose_names(lefts, left, tops, top, &frame->left);
    split_names(rows, tops, lefts, left, frame);

    guint header = frame->top.names;
    gboolean is_deep = header + 1 < top || frame->top.genera != HOM_NONE || frame->left.genera != HOM_NONE ||
                       (left > 1 && header > 0 && tops[header - 1].n_different > 0);
    return is_deep &&
           (is_sure || frame->top.genera != HOM_NONE || row_at(rows, header)->cells[0].length == 0) &&
           names_each(tops, &frame->top) && names_each(lefts, &frame->left) &&
           holds_cells(rows, frame, width);
}

static guint measure_data(const GPtrArray *rows, guint first)
{
    guint width = 0;

    for (guint i = first; i < MIN(rows->len, first + MOST_HEADING_ROWS); i++)
        width = MAX(width, row_at(rows, i)->marked ? 0 : row_at(rows, i)->extent);
    return width;
}

/* A sheet may go on beside the matrix, with sums and other tables, over which few names stand. */
static guint find_end_of_names(const HomRow *names, guint first, guint width)
{
    guint n_later = hom_row_count_filled(names);

    for (guint column = 0; column < names->extent; column++) {
        if (column > first && names->cells[column].length == 0 && 4 * n_later < width - column)
            return column;
        n_later -= names->cells[column].length > 0;
    }
    return names->extent;
}

HomRow *hom_matrix_frame_make_header(const GPtrArray *rows, const HomMatrixFrame *frame)
{
    const HomRow *names = row_at(rows, frame->top.names), *last = row_at(rows, frame->top.first_cell - 1);
    const HomRow *genera = frame->top.genera != HOM_NONE ? row_at(rows, frame->top.genera) : NULL;
    guint width = MAX(names->extent, measure_data(rows, frame->top.first_cell));
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autofree HomCell *cells = g_new(HomCell, width);
    HomRow header = *names;
    const char *genus = "";

    header.extent = find_end_of_names(names, frame->left.first_cell, width);
    header.n_cells = MAX(header.n_cells, width);
    for (guint column = 0; column < header.extent; column++) {
        const char *name = names->cells[column].text,
                   *over = genera != NULL ? hom_row_text(genera, column) : "";
        if (column < frame->left.first_cell) {
            cells[column] = hom_row_cell(genera != NULL ? last : names, column);
            continue;
        }
        /* A merged cell has its text in the first of its columns. */
        if (*over != '\0' || *name == '\0' || hom_matrix_is_summary(name))
            genus = over;
        char *text = g_strstrip(g_strjoin(" ", genus, name, NULL));
        g_ptr_array_add(texts, text);
        cells[column] = (HomCell){text, strlen(text)};
    }
    header.cells = cells;
    return hom_row_copy(&header);
}
