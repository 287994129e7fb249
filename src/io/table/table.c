#include "table/table.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "network/network-builder.h"
#include "table/delimited.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/preamble.h"
#include "table/relay.h"
#include "table/spelling.h"
#include "table/workbook/workbook.h"

#define SAMPLE_ROWS 4000
#define SAMPLE_SIZE (16 << 20)
#define TOP_ROWS 6
#define LISTED_NAMES 40

/* Every cell of an attribute takes memory, filled or not, so a few bytes must not be able to claim gigabytes.
 */
#define CELLS_WITHOUT_LIMIT 20000000
#define CELLS_FOR_EACH_REACHED 50

typedef struct HomTableSource {
    HomInput *input;
    HomDelimited *text;
    HomWorkbook *workbook;
    guint sheet;
    HomNotes *notes;
    guint n_threads;

    gsize sample_size;
    guint64 last_sampled_line;

    /* While the rows are read. */
    HomRowFunc func;
    gpointer data;
    gsize n_rows, n_short, n_idle, n_reached;
    guint32 max_rows;
    HomTally comments, tagged, repeated_headers;
} Source;

static gboolean scan(Source *source, HomRowFunc func, gpointer data, GError **error)
{
    if (source->text != NULL)
        return hom_delimited_read(source->text, func, data, error);
    return hom_workbook_read(source->workbook, source->sheet, func, data, error);
}

static gboolean add_to_sample(const HomRow *row, gpointer data, GError **error)
{
    HomTable *table = data;

    g_ptr_array_add(table->sample, hom_row_copy(row));
    table->source->last_sampled_line = row->line;
    table->source->sample_size += hom_row_size(row);
    return table->sample->len < SAMPLE_ROWS && table->source->sample_size < SAMPLE_SIZE;
}

static gboolean take_sample(HomTable *table, GError **error)
{
    g_autoptr(GError) failure = NULL;

    g_ptr_array_set_size(table->sample, 0);
    table->source->sample_size = 0;
    table->whole = scan(table->source, add_to_sample, table, &failure);
    if (failure == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

/* The position of a name, written exactly, in another case, or as a number from 1; or HOM_NONE. */
static guint find_choice(GStrv names, const char *choice)
{
    guint count = g_strv_length(names);
    guint64 number = 0;

    for (guint i = 0; i < count; i++)
        if (g_str_equal(names[i], choice))
            return i;
    for (guint i = 0; i < count; i++)
        if (g_ascii_strcasecmp(names[i], choice + (*choice == '#')) == 0)
            return i;
    return g_ascii_string_to_unsigned(choice, 10, 1, MAX(count, 1), &number, NULL) && count > 0 ? number - 1
                                                                                                : HOM_NONE;
}

static char *list_names(GStrv names)
{
    return hom_text_list((const char *const *) names, g_strv_length(names), LISTED_NAMES);
}

/* Without a choice it is the sheet with a telling name, or else the first that holds more than notes. */
static gboolean sample_sheet(HomTable *table, const char *choice, const HomTableHints *hints, GError **error)
{
    Source *source = table->source;
    g_autofree char *listed = list_names(table->sheets);
    guint n_sheets = g_strv_length(table->sheets), n_visible = table->n_visible;
    guint chosen = choice != NULL ? find_choice(table->sheets, choice) : HOM_NONE;

    if (choice != NULL && chosen == HOM_NONE)
        return hom_error_at(error, HOM_ERROR_INPUT, table->path, 0,
                            _("The workbook has no sheet “%s”. It has: %s."), choice, listed);
    for (guint i = 0; i < n_visible && chosen == HOM_NONE && hints->sheet_words != NULL; i++)
        if (hom_spelling_is_one_of(table->sheets[i], hints->sheet_words))
            chosen = i;

    guint n_tables = 0, first_table = HOM_NONE;
    for (source->sheet = 0; chosen == HOM_NONE && n_sheets > 1 &&
                            source->sheet < (n_tables > 0 ? n_visible : n_sheets) && n_tables < 2;
         source->sheet++) {
        if (!take_sample(table, error))
            return FALSE;
        if (table->sample->len > 1 && hom_preamble_usual_extent(table->sample, 0) > 1 && n_tables++ == 0)
            first_table = source->sheet;
    }
    source->sheet = chosen != HOM_NONE ? chosen : first_table != HOM_NONE ? first_table : 0;
    table->sheet = table->sheets[source->sheet];
    if (choice == NULL && n_sheets > 1)
        hom_file_note_suggest(
            source->notes, n_tables > 1 || source->sheet >= n_visible ? HOM_NOTE_WARNING : HOM_NOTE_INFO,
            table->path, hints->sheet_option,
            _("The sheet “%s” was read. The workbook has %s; choose the sheet if another one was "
              "meant."),
            table->sheet, listed);
    return take_sample(table, error);
}

static gboolean open_source(HomTable *table, const HomTableOptions *options, const HomTableHints *hints,
                            const HomWork *work, GError **error)
{
    Source *source = table->source;

    if (source->input == NULL && hom_workbook_is_workbook(table->path)) {
        source->workbook = hom_workbook_open(table->path, work, error);
        if (source->workbook == NULL)
            return FALSE;
        table->sheets = hom_workbook_list_sheets(source->workbook);
        table->n_visible = hom_workbook_count_visible(source->workbook);
        return sample_sheet(table, options->sheet, hints, error);
    }

    if (source->input == NULL)
        source->input = hom_input_open(table->path, source->notes, work, error);
    if (source->input != NULL)
        source->text = hom_delimited_new(source->input, options->separator, error);
    if (source->text == NULL)
        return FALSE;
    table->separator = hom_delimited_separator(source->text);
    return take_sample(table, error);
}

/* The header without its comment mark, and moved to stand over its columns. */
static HomRow *align_header(const HomTable *table, const HomRow *written)
{
    g_autofree HomCell *cells = g_new(HomCell, written->extent + 1);
    HomRow header = *written;
    guint n_longer = 0;

    cells[0] = (HomCell){"", 0};
    header.cells = memcpy(cells + 1, written->cells, written->extent * sizeof(HomCell));
    gsize mark = written->marked || *cells[1].text == '#' ? strspn(cells[1].text, "#%!/ ") : 0;
    cells[1] = (HomCell){cells[1].text + mark, cells[1].length - mark};

    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        /* The rows of a matrix may end in empty cells. */
        gboolean named = g_str_equal(row->cells[0].text, hom_row_text(written, i));
        n_longer += (named ? row->n_cells : row->extent) == written->n_cells + 1;
    }
    int shift = n_longer > 0 && n_longer >= 0.9 * table->sample->len;
    if (mark > 0 && cells[1].length == 0 &&
        written->extent > MAX(hom_preamble_usual_extent(table->sample, 0), 1))
        shift = -1;
    header.cells -= shift;
    header.extent += shift;
    header.n_cells += shift;
    return hom_row_copy(&header);
}

/* R leaves out the heading of its row names. Anywhere else a short header lacks its last heading, as it does
 * if it names two ends, and the first two columns have names in common. */
static gboolean starts_with_row_names(const HomTable *table, const HomRow *header)
{
    g_autoptr(HomNames) names = hom_table_fold_column(table, 0);
    guint ends[2], n_shared = 0;

    if (names->count < table->sample->len)
        return FALSE;
    if (hom_headings_find_ends(header, ends) == HOM_ENDS_UNKNOWN || ends[0] + ends[1] > 1 ||
        hom_table_column_is_numeric(table, 0))
        return TRUE;
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        n_shared += hom_spelling_is_among(names, hom_row_text(row, 1)) &&
                    !g_str_equal(row->cells[0].text, hom_row_text(row, 1));
    }
    return n_shared == 0;
}

static void name_columns(HomTable *table)
{
    g_autoptr(HomNames) taken = hom_names_new();

    table->names = g_new0(char *, table->n_columns + 1);
    for (guint column = 0; column < table->n_columns; column++) {
        const char *heading = table->header != NULL ? hom_row_text(table->header, column) : "";
        /* Options refer to these names, so they are the same in every language. */
        char *name = *heading != '\0' ? g_strdup(heading) : g_strdup_printf("column %u", column + 1);
        g_strdelimit(name, "\n", ' ');
        while (hom_names_add(taken, name, -1) != column) {
            g_autofree char *repeated = name;
            name = g_strdup_printf("%s (%u)", repeated, column + 1);
        }
        table->names[column] = name;
    }
}

static void note_titles(const HomTable *table, HomPreamble preamble)
{
    HomTally titles = {0};
    const HomRow *first = NULL;

    for (guint i = 0; i < MIN(preamble.header, preamble.first_data); i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        if (row->marked)
            continue;
        hom_tally_add(&titles, row->line);
        first = first != NULL ? first : row;
    }
    if (first == NULL)
        return;
    g_autofree char *quoted = hom_row_quote(first);
    g_autofree char *text = g_strdup_printf(_("Passed over as a title above the table: %s."), quoted);
    hom_tally_note(&titles, table->source->notes, HOM_NOTE_INFO, table->path, text);
}

static gboolean locate_header(const HomTable *table, gint64 line, const HomNames *known_ids,
                              HomPreamble *preamble, GError **error)
{
    if (line == HOM_HEADER_GUESS || line == HOM_HEADER_NONE) {
        *preamble = hom_preamble_find(table->sample, known_ids, line == HOM_HEADER_NONE);
        return TRUE;
    }
    for (guint i = 0; i < table->sample->len; i++) {
        if (hom_table_sample_row(table, i)->line == (guint64) line) {
            *preamble = (HomPreamble){i, i + 1};
            return TRUE;
        }
    }
    return hom_error_at(error, HOM_ERROR_INPUT, table->path, line,
                        _("No row begins on this line, so it cannot be the header. Choose another line."));
}

/* Returns the header of a matrix that has several rows or columns of headings, or NULL for any other table.
 * One that is about known nodes is taken for such a matrix only if genera and species head it. */
static HomRow *take_frame(HomTable *table, const HomNames *known_ids, HomPreamble *preamble)
{
    HomMatrixFrame frame;
    HomTally lesser = {0};

    if (table->header_is_chosen || !hom_matrix_frame_find(table->sample, &frame) ||
        (known_ids != NULL && frame.top.genera == HOM_NONE))
        return NULL;
    table->row_names = frame.left;
    table->has_split_names = frame.top.genera != HOM_NONE;
    *preamble = (HomPreamble){MIN(frame.top.genera, frame.top.names), frame.top.first_cell};
    for (guint i = frame.top.names + 1; i < frame.top.first_cell; i++)
        hom_tally_add(&lesser, hom_table_sample_row(table, i)->line);
    hom_tally_note(&lesser, table->notes, HOM_NOTE_INFO, table->path,
                   _("Passed over as a further heading below the names of the columns."));
    return hom_matrix_frame_make_header(table->sample, &frame);
}

static void take_header(HomTable *table, const HomNames *known_ids, HomPreamble preamble)
{
    g_autofree HomRow *written = take_frame(table, known_ids, &preamble);

    if (written == NULL && preamble.header != HOM_NONE)
        written = hom_row_copy(hom_table_sample_row(table, preamble.header));
    table->first_line = table->sample->len > 0 ? hom_row_copy(hom_table_sample_row(table, 0)) : NULL;
    for (guint i = preamble.first_data - MIN(preamble.first_data, TOP_ROWS);
         i < MIN(table->sample->len, preamble.first_data + TOP_ROWS); i++)
        g_ptr_array_add(table->top, hom_row_copy(hom_table_sample_row(table, i)));
    note_titles(table, preamble);
    g_ptr_array_remove_range(table->sample, 0, preamble.first_data);
    if (written != NULL) {
        table->n_headings = written->n_cells;
        if (!starts_with_row_names(table, written))
            written->n_cells = MAX(written->n_cells, hom_preamble_usual_extent(table->sample, 0));
        table->header =
            table->row_names.first_cell > 0 ? hom_row_copy(written) : align_header(table, written);
        table->n_columns = table->header->extent;
    }

    /* Cells without a heading belong to the table if the header leaves room for them, or most rows do. */
    guint room = written != NULL ? table->header->n_cells : 0;
    table->n_columns = MAX(table->n_columns, hom_preamble_usual_extent(table->sample, 0));
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        if (written == NULL && i == 0)
            room = row->n_cells;
        if (!row->marked && row->extent <= room)
            table->n_columns = MAX(table->n_columns, row->extent);
    }
    name_columns(table);
}

static gboolean repeats_header(const HomTable *table, const HomRow *row)
{
    const HomRow *header = table->header;

    if (header == NULL || row->extent != header->extent)
        return FALSE;
    for (guint column = row->extent; column-- > 0;)
        if (row->cells[column].length != header->cells[column].length ||
            !g_str_equal(row->cells[column].text, header->cells[column].text))
            return FALSE;
    return TRUE;
}

/* The line that Markdown and database shells draw below a header, or Markdown's fence around a table. */
static gboolean is_rule(const HomRow *row)
{
    if (row->extent == 1 && g_str_has_prefix(row->cells[0].text, "```"))
        return TRUE;
    for (guint column = row->extent; column-- > 0;) {
        HomCell cell = row->cells[column];
        if (cell.length > 0 &&
            (cell.length < 3 || *cell.text > '=' || strspn(cell.text, "-=:+") < cell.length))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_data(HomTable *table, const HomRow *row)
{
    Source *source = table->source;
    HomTally *tally = NULL;

    if (G_UNLIKELY((row->marked && hom_preamble_is_comment(row, table->n_columns)) || is_rule(row)))
        tally = &source->comments;
    else if (G_UNLIKELY(repeats_header(table, row)))
        tally = &source->repeated_headers;
    if (tally != NULL)
        hom_tally_add(tally, row->line);
    return tally == NULL;
}

HomTable *hom_table_open(const HomTableOptions *options, HomInput *input, const HomTableHints *hints,
                         HomNotes *notes, const HomWork *work, GError **error)
{
    g_autoptr(HomTable) table = g_new0(HomTable, 1);
    HomPreamble preamble = {0};

    table->path = g_strdup(options->path);
    table->decimal = options->decimal;
    table->notes = notes;
    table->header_is_chosen = options->header != HOM_HEADER_GUESS;
    table->sample = g_ptr_array_new_with_free_func(g_free);
    table->top = g_ptr_array_new_with_free_func(g_free);
    table->source = g_new(Source, 1);
    *table->source = (Source){.input = input,
                              .notes = notes,
                              .n_threads = hom_work_threads(work),
                              .max_rows = hom_network_max_edges()};
    if (!open_source(table, options, hints, work, error) ||
        !locate_header(table, options->header, hints->known_ids, &preamble, error))
        return NULL;

    take_header(table, hints->known_ids, preamble);
    for (guint i = 0; i < table->sample->len;) {
        if (is_data(table, hom_table_sample_row(table, i)))
            i++;
        else
            g_ptr_array_remove_index(table->sample, i);
    }
    if (table->n_columns > 0)
        return g_steal_pointer(&table);
    hom_error_at(error, HOM_ERROR_INPUT, table->path, 0,
                 _("There is no table here: it is empty, or holds only comments. Check that it is the right "
                   "file and sheet."));
    return NULL;
}

void hom_table_free(HomTable *table)
{
    g_clear_pointer(&table->source->text, hom_delimited_free);
    g_clear_pointer(&table->source->input, hom_input_free);
    g_clear_pointer(&table->source->workbook, hom_workbook_free);
    g_free(table->source);
    g_free(table->path);
    g_strfreev(table->sheets);
    g_free(table->header);
    g_free(table->first_line);
    g_strfreev(table->names);
    g_ptr_array_unref(table->top);
    g_ptr_array_unref(table->sample);
    g_free(table);
}

static gboolean deliver(HomTable *table, const HomRow *row, GError **error)
{
    Source *source = table->source;

    if (G_UNLIKELY(row->extent > table->n_columns) && !table->may_be_ragged) {
        g_autofree char *quoted = hom_row_quote(row);
        return hom_error_at(
            error, HOM_ERROR_INPUT, table->path, row->line,
            _("This row has %u cells, but the table has %u columns: %s. Put a value that holds "
              "the separator in quotes, or give the extra column a heading."),
            row->extent, table->n_columns, quoted);
    }
    source->n_reached += row->extent;
    if (G_UNLIKELY(source->n_rows * table->n_columns >
                   CELLS_WITHOUT_LIMIT + CELLS_FOR_EACH_REACHED * source->n_reached) &&
        !table->may_be_sparse)
        return hom_error_at(error, HOM_ERROR_LIMIT, table->path, row->line,
                            _("The table passes the limit on empty cells: nearly all of its %u columns are "
                              "empty. Take those out."),
                            table->n_columns);
    table->cut_line =
        row->n_cells < table->n_columns && source->n_short++ == 0 && source->n_rows > 1 ? row->line : 0;
    if (G_UNLIKELY(row->marked) && *row->cells[0].text == '#')
        hom_tally_add(&source->tagged, row->line);
    if (G_UNLIKELY(++source->n_rows > source->max_rows))
        return source->func(row, source->data, error) &&
               hom_file_check_row_count(source->n_rows, source->max_rows, table->path, row->line, error);
    return source->func(row, source->data, error);
}

static gboolean deliver_unsampled(const HomRow *row, gpointer data, GError **error)
{
    HomTable *table = data;

    /* A sheet is read from its start again. */
    if (row->line <= table->source->last_sampled_line)
        return TRUE;
    if (is_data(table, row))
        return deliver(table, row, error);
    return hom_file_count_idle_line(&table->source->n_idle, table->path, row->line, error);
}

static gboolean deliver_the_rest(HomTable *table, GError **error)
{
    if (table->source->n_threads == 1)
        return scan(table->source, deliver_unsampled, table, error);

    g_autoptr(GError) failure = NULL;
    HomRelay *relay = hom_relay_new(deliver_unsampled, table);
    gboolean scanned = scan(table->source, hom_relay_take, relay, &failure);

    /* A row that is refused lies before whatever the reading has met since. */
    if (!hom_relay_finish(relay, error))
        return FALSE;
    if (failure != NULL)
        g_propagate_error(error, g_steal_pointer(&failure));
    return scanned;
}

gboolean hom_table_read(HomTable *table, HomRowFunc func, gpointer data, GError **error)
{
    Source *source = table->source;

    source->func = func;
    source->data = data;
    for (guint i = 0; i < table->sample->len; i++)
        if (!deliver(table, hom_table_sample_row(table, i), error))
            return FALSE;
    if (!table->whole && !deliver_the_rest(table, error))
        return FALSE;

    if (source->text != NULL)
        hom_delimited_add_notes(source->text, source->notes);
    else
        hom_workbook_add_notes(source->workbook, source->notes);
    hom_tally_note(&source->comments, source->notes, HOM_NOTE_INFO, table->path,
                   _("Passed over as a comment."));
    hom_tally_note(&source->repeated_headers, source->notes, HOM_NOTE_INFO, table->path,
                   _("The header is repeated, and was passed over."));
    hom_tally_note(&source->tagged, source->notes, HOM_NOTE_WARNING, table->path,
                   _("The row starts with # but has all of its cells, so it was read as data. To make it a "
                     "comment, put a space after the #."));
    return TRUE;
}

guint hom_table_find_column(const HomTable *table, const char *choice, GError **error)
{
    guint column = find_choice(table->names, choice);

    if (column == HOM_NONE) {
        g_autofree char *listed = list_names(table->names);
        hom_error_at(error, HOM_ERROR_INPUT, table->path, 0, _("The table has no column “%s”. It has: %s."),
                     choice, listed);
    }
    return column;
}
