#include "table/xls-records.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "table/xls-container.h"

#define MAX_RECORD_SIZE 8224
#define MAX_SHEETS 10000
#define BIFF_8 0x600

/* FreeXL makes room for every cell that a sheet claims, filled or not. */
#define CELLS_WITHOUT_LIMIT 20000000

enum {
    FORMULA = 0x06,
    END = 0x0a,
    DATE_MODE = 0x22,
    PASSWORD = 0x2f,
    CODE_PAGE = 0x42,
    SHEET = 0x85,
    SHORT_NUMBERS = 0xbd,
    RICH_LABEL = 0xd6,
    CELL_FORMAT = 0xe0,
    MERGES = 0xe5,
    SHARED_LABEL = 0xfd,
    DIMENSIONS = 0x200,
    NUMBER = 0x203,
    LABEL = 0x204,
    BOOLEAN_OR_ERROR = 0x205,
    FORMULA_TEXT = 0x207,
    SHORT_NUMBER = 0x27e,
    FORMAT = 0x41e,
    BEGIN = 0x809,
};

typedef struct {
    HomXlsRecords *records;
    gboolean is_biff_8;
    guint code_page, n_sheets, depth;
    GHashTable *formats; /* number of a format → its style */
    GArray *styles;      /* of int */
    HomXlsSheet *sheet;  /* that is being read, or NULL */
    guint64 n_claimed;

    guint type, size;
    guint8 data[MAX_RECORD_SIZE]; /* zeros follow a record that is too short */
} Reader;

/* A text that has its length in the two bytes before `start`; NULL if the record does not hold it. */
static char *decode(const Reader *reader, guint start, gboolean short_length)
{
    const guint8 *at = reader->data + start;
    gboolean wide = reader->is_biff_8 && (*at & 1) != 0;
    guint size = (short_length ? at[-1] : hom_xls_get_16(at - 2)) << wide;
    g_autofree char *code_page = g_strdup_printf("CP%u", reader->code_page);
    const char *encoding = wide                         ? "UTF-16LE"
                           : reader->is_biff_8          ? "ISO-8859-1"
                           : reader->code_page == 10000 ? "MACINTOSH"
                                                        : code_page;

    if (start + reader->is_biff_8 + size > reader->size)
        return NULL;
    return g_convert((const char *) at + reader->is_biff_8, size, "UTF-8", encoding, NULL, NULL, NULL);
}

static const char *keep_text(const Reader *reader, guint start, gboolean short_length)
{
    g_autofree char *text = decode(reader, start, short_length);
    return text != NULL ? g_string_chunk_insert(reader->records->storage, text) : NULL;
}

static void add_format(Reader *reader)
{
    g_autofree char *code = decode(reader, reader->is_biff_8 ? 4 : 3, !reader->is_biff_8);

    if (code != NULL)
        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(hom_xls_get_16(reader->data)),
                            GINT_TO_POINTER(hom_workbook_style_of_code(code)));
}

static void add_style(Reader *reader)
{
    guint number = hom_xls_get_16(reader->data + 2);
    int style = hom_workbook_style_of_number(number);
    gpointer found = NULL;

    if (g_hash_table_lookup_extended(reader->formats, GUINT_TO_POINTER(number), NULL, &found))
        style = GPOINTER_TO_INT(found);
    if (style == HOM_STYLE_PLAIN && (reader->data[4] & 8) != 0)
        style = HOM_STYLE_QUOTED;
    g_array_append_val(reader->styles, style);
}

static void add_sheet(Reader *reader)
{
    HomXlsRecords *records = reader->records;
    HomXlsSheet sheet = {reader->n_sheets++, hom_xls_get_32(reader->data), keep_text(reader, 7, TRUE)};
    gboolean hidden = (reader->data[4] & 3) != 0, has_cells = reader->data[5] == 0;

    if (!has_cells || sheet.name == NULL)
        return;
    sheet.cells = g_array_new(FALSE, FALSE, sizeof(HomXlsCell));
    sheet.merges = g_array_new(FALSE, FALSE, sizeof(HomMerge));
    g_array_insert_vals(records->sheets, hidden ? records->sheets->len : records->n_visible++, &sheet, 1);
}

static void read_global(Reader *reader)
{
    if (reader->type == DATE_MODE)
        reader->records->counts_days_from_1904 = reader->data[0] != 0;
    else if (reader->type == CODE_PAGE)
        reader->code_page = hom_xls_get_16(reader->data);
    else if (reader->type == FORMAT)
        add_format(reader);
    else if (reader->type == CELL_FORMAT)
        add_style(reader);
    else if (reader->type == SHEET)
        add_sheet(reader);
}

/* The `nth` cell of the record. */
static HomXlsCell *add_cell(Reader *reader, guint nth, HomXlsKind kind)
{
    GArray *cells = reader->sheet->cells;
    guint format = hom_xls_get_16(reader->data + 4 + (gsize) 6 * nth);
    HomXlsCell cell = {
        hom_xls_get_16(reader->data), hom_xls_get_16(reader->data + 2) + nth,
        format < reader->styles->len ? g_array_index(reader->styles, int, format) : HOM_STYLE_PLAIN, kind};

    g_array_append_val(cells, cell);
    return &g_array_index(cells, HomXlsCell, cells->len - 1);
}

static double make_double(guint32 high, guint32 low)
{
    union {
        guint64 bits;
        double number;
    } both = {(guint64) high << 32 | low};
    return both.number;
}

/* A whole number or the upper bits of a double, either of them perhaps in hundredths. */
static double expand_number(guint32 packed)
{
    double number = (packed & 2) != 0 ? (gint32) (packed & ~3U) / 4.0 : make_double(packed & ~3U, 0);
    return (packed & 1) != 0 ? number / 100 : number;
}

static void add_number(Reader *reader)
{
    add_cell(reader, 0, HOM_XLS_NUMBER)->number =
        make_double(hom_xls_get_32(reader->data + 10), hom_xls_get_32(reader->data + 6));
}

static void add_boolean(Reader *reader, gboolean is_error, gboolean value)
{
    add_cell(reader, 0, is_error ? HOM_XLS_ERROR : HOM_XLS_TEXT)->text = value ? "TRUE" : "FALSE";
}

static void add_formula(Reader *reader)
{
    enum {
        IS_TEXT,
        IS_BOOLEAN,
        IS_ERROR,
        IS_EMPTY
    };
    gboolean is_number = hom_xls_get_16(reader->data + 12) != 0xffff;
    guint kind = reader->data[6];

    reader->sheet->has_computed_formulas |= is_number || kind != IS_EMPTY;
    if (is_number)
        add_number(reader);
    else if (kind == IS_BOOLEAN || kind == IS_ERROR)
        add_boolean(reader, kind == IS_ERROR, reader->data[8]);
    else
        add_cell(reader, 0, kind == IS_TEXT ? HOM_XLS_TEXT : HOM_XLS_EMPTY_FORMULA);
}

/* It follows its formula. */
static void set_formula_text(Reader *reader)
{
    GArray *cells = reader->sheet->cells;
    HomXlsCell *last = cells->len > 0 ? &g_array_index(cells, HomXlsCell, cells->len - 1) : NULL;

    if (last != NULL && last->kind == HOM_XLS_TEXT)
        last->text = keep_text(reader, 2, FALSE);
}

static void read_in_sheet(Reader *reader)
{
    const guint8 *data = reader->data;

    switch (reader->type) {
    case LABEL:
    case RICH_LABEL:
        add_cell(reader, 0, HOM_XLS_TEXT)->text = keep_text(reader, 8, FALSE);
        break;
    case SHARED_LABEL:
        add_cell(reader, 0, HOM_XLS_TEXT);
        break;
    case NUMBER:
        add_number(reader);
        break;
    case SHORT_NUMBER:
    case SHORT_NUMBERS:
        for (gsize i = 0; 10 + 6 * i <= reader->size; i++)
            add_cell(reader, i, HOM_XLS_NUMBER)->number = expand_number(hom_xls_get_32(data + 6 + 6 * i));
        break;
    case BOOLEAN_OR_ERROR:
        add_boolean(reader, data[7], data[6]);
        break;
    case FORMULA:
        add_formula(reader);
        break;
    case FORMULA_TEXT:
        set_formula_text(reader);
        break;
    case MERGES:
        for (const guint8 *at = data + 2; at + 8 <= data + reader->size; at += 8) {
            HomMerge merge = {hom_xls_get_16(at) + 1, hom_xls_get_16(at + 2) + 1, hom_xls_get_16(at + 4),
                              hom_xls_get_16(at + 6)};
            g_array_append_val(reader->sheet->merges, merge);
        }
        break;
    default:
        break;
    }
}

static void begin(Reader *reader, guint position)
{
    GArray *sheets = reader->records->sheets;

    if (position == 0)
        reader->is_biff_8 = hom_xls_get_16(reader->data) == BIFF_8;
    /* A chart within a sheet begins and ends in the same way. */
    if (reader->depth++ > 0)
        return;
    reader->sheet = NULL;
    for (guint i = 0; i < sheets->len; i++)
        if (g_array_index(sheets, HomXlsSheet, i).start == position)
            reader->sheet = &g_array_index(sheets, HomXlsSheet, i);
}

static guint64 count_claimed(const Reader *reader)
{
    const guint8 *data = reader->data;
    return reader->is_biff_8 ? (guint64) hom_xls_get_32(data + 4) * hom_xls_get_16(data + 10)
                             : (guint64) hom_xls_get_16(data + 2) * hom_xls_get_16(data + 6);
}

static gboolean walk(Reader *reader, const GByteArray *stream, const char *path, GError **error)
{
    guint n_parts = 0;

    for (guint at = 0; at + 4 <= stream->len; at += 4 + reader->size) {
        reader->type = hom_xls_get_16(stream->data + at);
        reader->size = hom_xls_get_16(stream->data + at + 2);
        if (reader->depth == 0 && reader->type != BEGIN)
            break;
        if (reader->size > MIN(MAX_RECORD_SIZE, stream->len - at - 4))
            return hom_xls_refuse_as_damaged(path, error);
        memset(reader->data, 0, 16);
        memcpy(reader->data, stream->data + at + 4, reader->size);

        if (reader->type == PASSWORD)
            return hom_xls_refuse_as_locked(path, error);
        if (reader->type == BEGIN) {
            n_parts += reader->depth == 0;
            begin(reader, at);
        } else if (reader->type == END) {
            reader->depth--;
        } else if (reader->type == DIMENSIONS) {
            reader->n_claimed += count_claimed(reader);
        } else if (n_parts == 1) {
            read_global(reader);
        } else if (reader->depth == 1 && reader->sheet != NULL) {
            read_in_sheet(reader);
        }
        if (MAX(reader->n_sheets, n_parts) > MAX_SHEETS ||
            reader->n_claimed > CELLS_WITHOUT_LIMIT + stream->len)
            return hom_error_at(error, HOM_ERROR_LIMIT, path, 0,
                                _("The workbook passes the limit on its text, sheets or styles. Save the "
                                  "sheet that you need as CSV."));
    }
    guint n_sheets = reader->records->sheets->len;
    return (reader->depth == 0 && n_sheets > 0 && n_parts > n_sheets) ||
           hom_xls_refuse_as_damaged(path, error);
}

static void clear_sheet(gpointer data)
{
    HomXlsSheet *sheet = data;

    g_array_unref(sheet->cells);
    g_array_unref(sheet->merges);
}

gboolean hom_xls_records_read(HomXlsRecords *records, const char *path, GError **error)
{
    g_autoptr(GByteArray) stream = hom_xls_container_read(path, error);
    g_autoptr(GHashTable) formats = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(int));
    Reader reader = {records, .code_page = 1252, .formats = formats, .styles = styles};

    *records =
        (HomXlsRecords){g_array_new(FALSE, FALSE, sizeof(HomXlsSheet)), .storage = g_string_chunk_new(4096)};
    g_array_set_clear_func(records->sheets, clear_sheet);
    return stream != NULL && walk(&reader, stream, path, error);
}

void hom_xls_records_clear(HomXlsRecords *records)
{
    g_array_unref(records->sheets);
    g_string_chunk_free(records->storage);
}
