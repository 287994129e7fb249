/* One sheet of an xlsx workbook. */
#include "stream/source.h"
#include "table/sheet-limits.h"
#include "table/workbook/workbook-parts.h"

#define BLOCK_SIZE (64 << 10)
#define LONGEST_MERGE_TAG 128
#define MAX_MERGES 10000000

typedef struct {
    const HomWorkbookParts *parts;
    HomWorkbookRows *rows;

    /* The cell that is being read. */
    guint column, next_column;
    char type; /* 's' shared string, 'b' boolean, 'n' number, 'd' date, 'e' error, 't' text */
    int style;
    gboolean has_formula;
    GString *text;
} Reader;

/* Passes the letters of a place such as B7, and returns their number from 1, or 0. */
static guint parse_column(const char **place)
{
    guint number = 0;

    for (; g_ascii_isalpha(**place) && number <= HOM_SHEET_MAX_COLUMNS; (*place)++)
        number = 26 * number + g_ascii_toupper(**place) - 'A' + 1;
    return number;
}

static gboolean parse_place(const char **place, guint *line, guint *column)
{
    char *end = NULL;

    *column = parse_column(place) - 1;
    guint64 number = g_ascii_strtoull(*place, &end, 10);
    *line = MIN(number, HOM_SHEET_MAX_ROWS);
    *place = end;
    return *line > 0 && *column < HOM_SHEET_MAX_COLUMNS;
}

/* `tag` is what follows the element's name, such as ref="A2:A5". */
static void add_merge(GArray *merges, const char *tag)
{
    const char *at = tag + strspn(tag, " \t\r\n");
    HomMerge merge = {0};

    if (!g_str_has_prefix(at, "ref"))
        return;
    at += strspn(at, "ref =\"'");
    if (parse_place(&at, &merge.first_line, &merge.first_column) && *at++ == ':' &&
        parse_place(&at, &merge.last_line, &merge.last_column))
        g_array_append_val(merges, merge);
}

/* They stand behind the cells. Searching the bytes takes a small part of the time that parsing twice would.
 */
GArray *hom_workbook_parts_find_merges(const HomWorkbookParts *parts, guint sheet, GError **error)
{
    static const char name[] = "mergeCell";
    g_autoptr(HomSource) source =
        hom_source_open_member(parts->archive, parts->sheet_members->pdata[sheet], parts->work, error);
    g_autoptr(GArray) merges = g_array_new(FALSE, FALSE, sizeof(HomMerge));
    g_autofree char *block = g_malloc(BLOCK_SIZE + 1);

    for (gsize kept = 0; source != NULL; kept = LONGEST_MERGE_TAG) {
        gssize count = hom_source_read(source, block + kept, BLOCK_SIZE - kept, error);
        if (count < 0)
            break;
        gboolean last = kept + count < BLOCK_SIZE;
        const char *end = last ? block + kept + count : block + BLOCK_SIZE - LONGEST_MERGE_TAG;

        block[kept + count] = '\0';
        for (const char *at = block; *at != '\0' && (at = strstr(at + 1, name)) != NULL && at <= end;)
            if (at[-1] == '<' || at[-1] == ':')
                add_merge(merges, at + strlen(name));
        if (merges->len > MAX_MERGES) {
            hom_workbook_rows_refuse_as_too_large(&(HomWorkbookRows){hom_archive_path(parts->archive)},
                                                  error);
            break;
        }
        if (last)
            return g_steal_pointer(&merges);
        memmove(block, end, LONGEST_MERGE_TAG);
    }
    return NULL;
}

static gboolean start_row(Reader *reader, HomXml *xml, GError **error)
{
    reader->next_column = 0;
    return hom_workbook_rows_start(reader->rows,
                                   hom_workbook_parts_get_number(xml, "r", reader->rows->line + 1), error);
}

static char parse_type(const char *type)
{
    if (type == NULL)
        return 'n';
    return type[0] != '\0' && type[1] == '\0' && strchr("sbnde", type[0]) != NULL ? type[0] : 't';
}

static gboolean start_cell(Reader *reader, HomXml *xml, GError **error)
{
    const GArray *styles = reader->parts->styles;
    const char *place = hom_xml_attribute(xml, "r");
    guint64 style = hom_workbook_parts_get_number(xml, "s", 0);
    guint number = place != NULL ? parse_column(&place) : 0;

    reader->column = number > 0 ? number - 1 : reader->next_column;
    if (reader->column < reader->next_column)
        return hom_workbook_rows_refuse_as_damaged(reader->rows, error);

    reader->next_column = reader->column + 1;
    reader->type = parse_type(hom_xml_attribute(xml, "t"));
    reader->style = style < styles->len ? g_array_index(styles, int, style) : HOM_STYLE_PLAIN;
    reader->has_formula = FALSE;
    g_string_truncate(reader->text, 0);
    return reader->column < HOM_SHEET_MAX_COLUMNS ||
           hom_workbook_rows_refuse_as_too_large(reader->rows, error);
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

static gboolean end_cell(Reader *reader, GError **error)
{
    const GPtrArray *strings = reader->parts->strings;
    HomWorkbookRows *rows = reader->rows;
    guint64 index = 0;

    if (reader->text->len == 0) {
        if (reader->has_formula && reader->type != 't')
            hom_tally_add(&rows->uncomputed, rows->line);
        return TRUE;
    }
    if (reader->type == 'e') {
        hom_tally_add(&rows->errors, rows->line);
        return TRUE;
    }
    if (reader->type == 's' &&
        (!g_ascii_string_to_unsigned(reader->text->str, 10, 0, G_MAXUINT, &index, NULL) ||
         index >= strings->len))
        return hom_workbook_rows_refuse_as_damaged(rows, error);
    if (reader->type == 'n')
        hom_workbook_style_apply(reader->style, reader->parts->counts_days_from_1904, reader->text);
    else if (reader->type == 'b')
        g_string_assign(reader->text, *reader->text->str == '0' ? "FALSE" : "TRUE");
    return hom_workbook_rows_add(rows, reader->column,
                                 reader->type == 's' ? strings->pdata[index] : reader->text->str,
                                 reader->style, error);
}

static gboolean end_element(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;

    if (g_str_equal(element, "v") || g_str_equal(element, "t"))
        return hom_workbook_parts_append_text(reader->parts, xml, reader->text, error);
    if (g_str_equal(element, "c"))
        return end_cell(reader, error);
    return !g_str_equal(element, "row") || hom_workbook_rows_end(reader->rows, error);
}

gboolean hom_workbook_parts_read_sheet(const HomWorkbookParts *parts, guint sheet, HomWorkbookRows *rows,
                                       GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {parts, rows, .text = text};

    return hom_workbook_parts_parse(parts, parts->sheet_members->pdata[sheet], start_element, end_element,
                                    &reader, error);
}
