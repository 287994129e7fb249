#include "table/delimited.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "table/file-notes.h"
#include "table/splitter.h"

#define SAMPLE_SIZE (256 << 10)
#define SAMPLE_LINES 400
#define NEXT_LINE_SIZE (16 << 10)
#define CELLS_A_LINE 32 /* an empty row of many cells counts as several empty lines */

struct HomDelimited {
    HomInput *input;
    HomSplitter *splitter;
    char separator;
    gsize n_empty;
    guint width; /* of the last row */
    HomTally multiline, stray_quotes;
};

typedef struct {
    double divided; /* the part of the rows that have several cells */
    double even;    /* the part that have the commonest number of several cells */
} Fit;

static Fit measure_fit(GStrv lines, char separator)
{
    g_autoptr(HomSplitter) splitter = hom_splitter_new(separator);
    guint widths[SAMPLE_LINES], n_rows = 0, n_divided = 0, commonest = 0;

    for (gsize i = 0; lines[i] != NULL && n_rows < SAMPLE_LINES; i++) {
        HomRow row;
        HomSplit split = hom_splitter_feed(splitter, lines[i], strlen(lines[i]), &row);
        if (split == HOM_SPLIT_TOO_WIDE || split == HOM_SPLIT_TOO_LONG)
            return (Fit){1, 1};
        if (split == HOM_SPLIT_BAD_QUOTE)
            widths[n_rows++] = 1;
        else if (split == HOM_SPLIT_ROW && (!row.marked || row.n_cells > 1) &&
                 !(row.marked && separator == ' '))
            widths[n_rows++] = row.n_cells;
    }
    for (guint i = 0; i < n_rows; i++) {
        guint alike = 0;
        for (guint j = i; j < n_rows && widths[i] > 1; j++)
            alike += widths[j] == widths[i];
        commonest = MAX(commonest, alike);
        n_divided += widths[i] > 1;
    }
    return (Fit){(double) n_divided / MAX(n_rows, 1), (double) commonest / MAX(n_rows, 1)};
}

/* TRUE if the only commas stand between digits or in brackets, as in: a b 0,5 or (0, 1) (1, 1) */
static gboolean has_only_inner_commas(const char *sample)
{
    int depth = 0;

    for (const char *at = strpbrk(sample, ",()\n"); at != NULL; at = strpbrk(at + 1, ",()\n")) {
        depth = *at == '\n' ? 0 : depth + (*at == '(') - (*at == ')');
        if (*at == ',' && depth <= 0 && (at == sample || !g_ascii_isdigit(at[-1]) || !g_ascii_isdigit(at[1])))
            return FALSE;
    }
    return TRUE;
}

static char guess_separator(const char *sample, GStrv lines)
{
    /* On a tie the rarer character wins: it would hardly be in every row by chance. */
    static const char candidates[] = "\t;,|";
    char best = ',';
    Fit best_fit = {0, 0};

    for (const char *candidate = candidates; *candidate != '\0'; candidate++) {
        Fit fit = strchr(sample, *candidate) != NULL ? measure_fit(lines, *candidate) : (Fit){0, 0};
        if (fit.divided + fit.even > best_fit.divided + best_fit.even) {
            best = *candidate;
            best_fit = fit;
        }
    }

    Fit spaces = measure_fit(lines, ' ');
    if (best == ',' && (has_only_inner_commas(sample) || strstr(sample, " {'") != NULL) &&
        spaces.even >= best_fit.even && spaces.even > 0.5)
        return ' ';
    return best_fit.divided < 0.5 && spaces.divided > 0.5 && spaces.even > best_fit.even ? ' ' : best;
}

/* Sets `*separator` if it is 0, and passes over the line "sep=;" that tells it to Excel. */
static gboolean settle_separator(HomInput *input, char *separator, GError **error)
{
    gsize length = 0;
    const char *start = hom_input_peek(input, SAMPLE_SIZE, &length, error);
    if (start == NULL)
        return FALSE;

    g_autofree char *sample = g_strndup(start, length);
    g_auto(GStrv) lines = g_strsplit_set(sample, "\r\n", 4 * SAMPLE_LINES);
    guint n_lines = g_strv_length(lines);
    if (n_lines > 1 && (length == SAMPLE_SIZE || n_lines == 4 * SAMPLE_LINES))
        *lines[n_lines - 1] = '\0';

    if (n_lines > 0 && g_str_has_prefix(lines[0], "sep=") && strlen(lines[0]) == strlen("sep=;")) {
        char *line = NULL;
        if (*separator == 0)
            *separator = lines[0][strlen("sep=")];
        return hom_input_read_line(input, &line, error);
    }
    if (*separator == 0)
        *separator = guess_separator(sample, lines);
    return TRUE;
}

HomDelimited *hom_delimited_new(HomInput *input, char separator, GError **error)
{
    if (!settle_separator(input, &separator, error))
        return NULL;

    HomDelimited *reader = g_new(HomDelimited, 1);
    *reader = (HomDelimited){.input = input, .splitter = hom_splitter_new(separator), .separator = separator};
    return reader;
}

void hom_delimited_free(HomDelimited *reader)
{
    hom_splitter_free(reader->splitter);
    g_free(reader);
}

char hom_delimited_separator(const HomDelimited *reader)
{
    return reader->separator;
}

static gboolean refuse(const HomDelimited *reader, HomSplit split, guint64 line, GError **error)
{
    const char *path = hom_input_path(reader->input);

    if (split == HOM_SPLIT_TOO_WIDE)
        return hom_error_at(error, HOM_ERROR_LIMIT, path, line,
                            _("The row passes the limit of %d cells. Save a large matrix as a table with one "
                              "row for each edge."),
                            HOM_MAX_COLUMNS);
    if (split == HOM_SPLIT_TOO_LONG && line == hom_input_line_number(reader->input))
        return hom_input_check_value_size(reader->input, G_MAXSIZE, line, error);
    return hom_error_at(error, HOM_ERROR_INPUT, path, line,
                        _("A cell opens with a quote (\") that is never closed. Close it or take it out; or "
                          "fetch the file again, if it was cut short."));
}

static guint count_tabbed_cells(const char *line, gsize length)
{
    guint count = 1;

    for (gsize i = 0; i < length && line[i] != '\n' && line[i] != '\r'; i++)
        count += line[i] == '\t';
    return count;
}

/* Databases such as STRING part cells with tabs and never quote them, so a description may begin with a quote
 * that nothing closes. That is plain if this line and the next are both whole rows as they stand. */
static gboolean mend_stray_quote(HomDelimited *reader, const char *line, HomRow *row, HomSplit *split,
                                 GError **error)
{
    if (reader->separator != '\t' || reader->width < 2 ||
        count_tabbed_cells(line, strlen(line)) != reader->width)
        return TRUE;

    g_autofree char *kept = g_strdup(line);
    gsize length = 0;
    const char *next = hom_input_peek(reader->input, NEXT_LINE_SIZE, &length, error);
    if (next != NULL && count_tabbed_cells(next, length) == reader->width) {
        *split = hom_splitter_feed_whole(reader->splitter, kept, row);
        hom_tally_add(&reader->stray_quotes, row->line);
    }
    return next != NULL;
}

gboolean hom_delimited_read(HomDelimited *reader, HomRowFunc func, gpointer data, GError **error)
{
    HomRow row = {0};
    HomSplit split = HOM_SPLIT_EMPTY;

    for (char *line = NULL; hom_input_read_line(reader->input, &line, error);) {
        gboolean continued = split == HOM_SPLIT_OPEN;
        if (line == NULL)
            return !continued || refuse(reader, split, row.line, error);
        if (!continued)
            row.line = hom_input_line_number(reader->input);

        split = hom_splitter_feed(reader->splitter, line, hom_input_line_length(reader->input), &row);
        if (G_UNLIKELY(split == HOM_SPLIT_OPEN || split == HOM_SPLIT_BAD_QUOTE) && !continued &&
            !mend_stray_quote(reader, line, &row, &split, error))
            return FALSE;
        if (split == HOM_SPLIT_ROW) {
            reader->width = row.n_cells;
            if (continued)
                hom_tally_add(&reader->multiline, row.line);
            if (!func(&row, data, error))
                return FALSE;
            row.after_gap = FALSE;
        } else if (split == HOM_SPLIT_EMPTY) {
            row.after_gap = TRUE;
            reader->n_empty += row.n_cells / CELLS_A_LINE;
            if (!hom_file_count_idle_line(&reader->n_empty, hom_input_path(reader->input), row.line, error))
                return FALSE;
        } else if (split != HOM_SPLIT_OPEN) {
            return refuse(reader, split, row.line, error);
        }
    }
    return FALSE;
}

void hom_delimited_add_notes(const HomDelimited *reader, HomNotes *notes)
{
    const char *path = hom_input_path(reader->input);
    gsize n_padded = hom_splitter_count_padded(reader->splitter);

    if (n_padded > 0)
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      ngettext("The spaces around %zu cell were trimmed.",
                               "The spaces around %zu cells were trimmed.", n_padded),
                      n_padded);
    hom_tally_note(&reader->stray_quotes, notes, HOM_NOTE_INFO, path,
                   _("A quote (\") that its line does not close was read as plain text."));
    hom_tally_note(&reader->multiline, notes, HOM_NOTE_WARNING, path,
                   _("Text in quotes runs over several lines, and was read as one cell. If those lines are "
                     "rows, a quote is out of place."));
}
