#include "table/workbook.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/text.h"
#include "table/file-notes.h"
#include "table/sheet-limits.h"
#include "table/spelling.h"
#include "table/workbook-parts.h"

#define SECONDS_A_DAY 86400
#define LAST_DAY 2958465 /* 31 December 9999 */

gboolean hom_workbook_is_workbook(const char *path)
{
    g_autoptr(HomArchive) archive = hom_archive_is_archive(path) ? hom_archive_open(path, NULL) : NULL;
    return archive != NULL && hom_archive_has(archive, "xl/workbook.xml");
}

struct HomWorkbook {
    HomWorkbookParts parts;
    HomTally uncomputed; /* rows with a formula whose value was not saved */
};

typedef struct {
    HomWorkbook *workbook;
    HomRowFunc func;
    gpointer data;
    gboolean stopped;

    guint64 line, last_filled_line;
    GArray *cells; /* of HomCell, with their text in `storage` */
    GStringChunk *storage;
    gsize row_size;
    gboolean starts_quoted;

    /* The cell that is being read. */
    guint column, next_column;
    char type; /* 's' shared string, 'b' boolean, 'n' number, 'd' date, 't' text */
    int style;
    gboolean has_formula;
    GString *text;
} Reader;

HomWorkbook *hom_workbook_open(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomWorkbook) workbook = g_new0(HomWorkbook, 1);
    return hom_workbook_parts_read(&workbook->parts, path, work, error) ? g_steal_pointer(&workbook) : NULL;
}

void hom_workbook_free(HomWorkbook *workbook)
{
    hom_workbook_parts_clear(&workbook->parts);
    g_free(workbook);
}

GStrv hom_workbook_list_sheets(const HomWorkbook *workbook)
{
    return g_strdupv((GStrv) workbook->parts.sheet_names->pdata);
}

static gboolean refuse(const Reader *reader, HomError code, const char *message, GError **error)
{
    return hom_error_at(error, code, hom_archive_path(reader->workbook->parts.archive), reader->line, "%s",
                        message);
}

static gboolean refuse_as_damaged(const Reader *reader, GError **error)
{
    return refuse(
        reader, HOM_ERROR_INPUT,
        _("The workbook is damaged in this row. Open it in your spreadsheet program and save it again."),
        error);
}

static gboolean refuse_as_too_large(const Reader *reader, GError **error)
{
    return refuse(reader, HOM_ERROR_LIMIT,
                  _("The sheet passes the limit on the rows, columns or text of a workbook. Save it as CSV."),
                  error);
}

static gboolean start_row(Reader *reader, HomXml *xml, GError **error)
{
    guint64 line = hom_workbook_parts_get_number(xml, "r", reader->line + 1), before = reader->line;

    reader->line = line;
    reader->next_column = reader->row_size = 0;
    g_array_set_size(reader->cells, 0);
    g_string_chunk_clear(reader->storage);
    if (line <= before)
        return refuse_as_damaged(reader, error);
    return line <= HOM_SHEET_MAX_ROWS || refuse_as_too_large(reader, error);
}

static char parse_type(const char *type)
{
    if (type == NULL)
        return 'n';
    return type[0] != '\0' && type[1] == '\0' && strchr("sbnd", type[0]) != NULL ? type[0] : 't';
}

static gboolean start_cell(Reader *reader, HomXml *xml, GError **error)
{
    const GArray *styles = reader->workbook->parts.styles;
    const char *place = hom_xml_attribute(xml, "r");
    guint64 style = hom_workbook_parts_get_number(xml, "s", 0);
    guint number = 0;

    for (; place != NULL && g_ascii_isalpha(*place) && number <= HOM_SHEET_MAX_COLUMNS; place++)
        number = 26 * number + g_ascii_toupper(*place) - 'A' + 1;
    reader->column = number > 0 ? number - 1 : reader->next_column;
    if (reader->column < reader->next_column)
        return refuse_as_damaged(reader, error);

    reader->next_column = reader->column + 1;
    reader->type = parse_type(hom_xml_attribute(xml, "t"));
    reader->style = style < styles->len ? g_array_index(styles, int, style) : HOM_STYLE_PLAIN;
    reader->has_formula = FALSE;
    g_string_truncate(reader->text, 0);
    return reader->column < HOM_SHEET_MAX_COLUMNS || refuse_as_too_large(reader, error);
}

static gboolean start_element(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;

    if (g_str_equal(element, "c"))
        return start_cell(reader, xml, error);
    if (g_str_equal(element, "row"))
        return start_row(reader, xml, error);
    if (g_str_equal(element, "v") || g_str_equal(element, "t"))
        hom_xml_keep_text(xml);
    else if (g_str_equal(element, "f"))
        reader->has_formula = TRUE;
    else if (g_str_equal(element, "rPh") || (hom_xml_depth(xml) == 2 && !g_str_equal(element, "sheetData")))
        hom_xml_skip(xml);
    return TRUE;
}

static void spell_date(const Reader *reader, double days)
{
    /* Day 1 is 1 January 1900, and the calendar has a 29 February 1900 that never was. */
    gboolean from_1904 = reader->workbook->parts.counts_days_from_1904;
    GDate date;

    g_date_clear(&date, 1);
    g_date_set_dmy(&date, from_1904 ? 1 : 30, from_1904 ? G_DATE_JANUARY : G_DATE_DECEMBER,
                   from_1904 ? 1904 : 1899);
    g_date_add_days(&date, (guint) days + (!from_1904 && days < 60));
    g_string_printf(reader->text, "%04d-%02d-%02d", g_date_get_year(&date), (int) g_date_get_month(&date),
                    g_date_get_day(&date));

    int seconds = MIN(lround(fmod(days, 1) * SECONDS_A_DAY), SECONDS_A_DAY - 1);
    if (seconds > 0)
        g_string_append_printf(reader->text, " %02d:%02d:%02d", seconds / 3600, seconds / 60 % 60,
                               seconds % 60);
}

/* A whole number keeps its digits, however many: it may be an id. */
static void spell_number(const Reader *reader)
{
    GString *text = reader->text;
    char buffer[HOM_NUMBER_SIZE];
    double number = 0;

    if (reader->style == HOM_STYLE_DATE && hom_text_parse_number(text->str, &number) && number >= 1 &&
        number < LAST_DAY)
        spell_date(reader, number);
    else if (!hom_spelling_is_whole_number(text->str) && hom_text_parse_number(text->str, &number))
        g_string_assign(text, hom_text_format_number(buffer, number));
    while ((gssize) text->len < reader->style && hom_spelling_is_whole_number(text->str))
        g_string_prepend_c(text, '0');
}

static gboolean end_cell(Reader *reader, GError **error)
{
    const GPtrArray *strings = reader->workbook->parts.strings;
    guint64 index = 0;

    if (reader->text->len == 0) {
        if (reader->has_formula && reader->type != 't')
            hom_tally_add(&reader->workbook->uncomputed, reader->line);
        return TRUE;
    }
    if (reader->type == 's' &&
        (!g_ascii_string_to_unsigned(reader->text->str, 10, 0, G_MAXUINT, &index, NULL) ||
         index >= strings->len))
        return refuse_as_damaged(reader, error);
    if (reader->type == 'n')
        spell_number(reader);
    else if (reader->type == 'b')
        g_string_assign(reader->text, *reader->text->str == '0' ? "FALSE" : "TRUE");

    HomCell cell = {reader->type == 's' ? strings->pdata[index] : reader->text->str, 0};
    cell.length = strlen(cell.text);
    reader->row_size += cell.length;
    hom_text_trim(&cell.text, &cell.length);
    if (cell.length == 0 || reader->column < reader->cells->len)
        return TRUE;
    if (reader->column == 0)
        reader->starts_quoted = reader->style == HOM_STYLE_QUOTED;
    cell.text = g_string_chunk_insert_len(reader->storage, cell.text, cell.length);
    while (reader->cells->len < reader->column)
        g_array_append_vals(reader->cells, &(HomCell){"", 0}, 1);
    g_array_append_val(reader->cells, cell);
    return reader->row_size <= HOM_MAX_LINE_SIZE || refuse_as_too_large(reader, error);
}

static gboolean end_row(Reader *reader, GError **error)
{
    if (reader->cells->len == 0)
        return TRUE;

    const HomCell *cells = (const HomCell *) reader->cells->data;
    HomRow row = {
        .cells = cells,
        .n_cells = HOM_SHEET_MAX_COLUMNS,
        .extent = reader->cells->len,
        .line = reader->line,
        .after_gap = reader->line > reader->last_filled_line + 1,
        .marked = !reader->starts_quoted && hom_row_has_comment_mark(cells[0].text),
    };
    g_autoptr(GError) failure = NULL;

    reader->last_filled_line = reader->line;
    if (reader->func(&row, reader->data, &failure))
        return TRUE;

    /* Only an error stops the parser. */
    reader->stopped = failure == NULL;
    if (reader->stopped)
        g_set_error_literal(&failure, G_IO_ERROR, G_IO_ERROR_CANCELLED, "");
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

static gboolean end_element(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;

    if (g_str_equal(element, "v") || g_str_equal(element, "t"))
        return hom_workbook_parts_append_text(&reader->workbook->parts, xml, reader->text, error);
    if (g_str_equal(element, "c"))
        return end_cell(reader, error);
    return !g_str_equal(element, "row") || end_row(reader, error);
}

gboolean hom_workbook_read(HomWorkbook *workbook, guint sheet, HomRowFunc func, gpointer data, GError **error)
{
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HomCell));
    g_autoptr(GStringChunk) storage = g_string_chunk_new(1024);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GError) failure = NULL;
    Reader reader = {workbook, func, data, .cells = cells, .storage = storage, .text = text};

    workbook->uncomputed = (HomTally){0};
    if (hom_workbook_parts_parse(&workbook->parts, workbook->parts.sheet_members->pdata[sheet], start_element,
                                 end_element, &reader, &failure))
        return TRUE;
    if (!reader.stopped)
        g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

void hom_workbook_add_notes(const HomWorkbook *workbook, HomNotes *notes)
{
    hom_tally_note(
        &workbook->uncomputed, notes, HOM_NOTE_WARNING, hom_archive_path(workbook->parts.archive),
        _("A formula was saved without its value, and was read as an empty cell. Open the workbook in "
          "your spreadsheet program and save it again."));
}
