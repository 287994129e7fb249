#include "table/workbook/xls-records.h"

#include "base/index.h"
#include "table/workbook/xls-container.h"
#include "table/workbook/xls-format.h"
#include "table/workbook/xls-texts.h"

#define MAX_SHEETS 10000

typedef struct {
    HomXlsRecords *records;
    const guint8 *start, *end; /* of the stream */
    gsize n_unread;            /* bytes, which sheets that overlap use up */
    gboolean is_biff_8, is_locked, is_too_large;
    char encoding[16];   /* of BIFF 5 */
    GHashTable *formats; /* number of a format → its style */
    GArray *styles;      /* of int */
    HomXlsSheet *sheet;  /* that is being read */

    const guint8 *record;
    guint type, size;
    guint8 data[HOM_XLS_MAX_RECORD_SIZE]; /* zeros follow a record that is too short */
} Reader;

/* A text that has its length in the two bytes before `start`; NULL if the record does not hold it. */
static char *decode(const Reader *reader, guint start, gboolean short_length)
{
    const guint8 *at = reader->data + start;
    gboolean wide = reader->is_biff_8 && (*at & HOM_XLS_TEXT_IS_WIDE) != 0;
    guint size = (short_length ? at[-1] : hom_xls_get_16(at - 2)) << wide;
    const char *encoding = wide ? "UTF-16LE" : reader->is_biff_8 ? "ISO-8859-1" : reader->encoding;

    if (start + reader->is_biff_8 + size > reader->size)
        return NULL;
    return g_convert((const char *) at + reader->is_biff_8, size, "UTF-8", encoding, NULL, NULL, NULL);
}

static const char *keep_text(const Reader *reader, guint start, gboolean short_length)
{
    g_autofree char *text = decode(reader, start, short_length);
    return text != NULL ? g_string_chunk_insert(reader->records->storage, text) : NULL;
}

static void set_code_page(Reader *reader)
{
    guint page = hom_xls_get_16(reader->data);

    if (page == 10000 || page == 32768)
        g_strlcpy(reader->encoding, "MACINTOSH", sizeof reader->encoding);
    else if (page != 367 && page != 1200 && page != 32769)
        g_snprintf(reader->encoding, sizeof reader->encoding, "CP%u", page);
}

static void add_format(Reader *reader)
{
    g_autofree char *code = decode(reader, reader->is_biff_8 ? 4 : 3, !reader->is_biff_8);
    guint number = hom_xls_get_16(reader->data);

    /* The first is "General" in any language, and "Standard" would pass for a date. */
    if (code != NULL && number > 0)
        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(number),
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

static gboolean add_sheet(Reader *reader)
{
    HomXlsRecords *records = reader->records;
    HomXlsSheet sheet = {hom_xls_get_32(reader->data), keep_text(reader, 7, TRUE)};
    gboolean hidden = (reader->data[4] & 3) != 0, has_cells = reader->data[5] == 0;

    if (!has_cells || sheet.name == NULL)
        return !has_cells;
    sheet.cells = g_array_new(FALSE, FALSE, sizeof(HomXlsCell));
    sheet.merges = g_array_new(FALSE, FALSE, sizeof(HomMerge));
    g_array_insert_vals(records->sheets, hidden ? records->sheets->len : records->n_visible++, &sheet, 1);
    reader->is_too_large = records->sheets->len > MAX_SHEETS;
    return !reader->is_too_large;
}

static gboolean add_texts(Reader *reader)
{
    g_autoptr(GByteArray) text = g_byte_array_new();
    HomXlsTexts texts = {reader->record + 4 + MIN(reader->size, 8), reader->record + 4 + reader->size,
                         reader->end};

    /* Some programs claim more than they write. */
    for (guint32 left = hom_xls_get_32(reader->data + 4); left > 0 && hom_xls_texts_have_more(&texts);
         left--) {
        if (!hom_xls_texts_take(&texts, text))
            return FALSE;
        reader->is_too_large = !hom_xls_values_add_text(reader->records->values, text->data, text->len);
        if (reader->is_too_large)
            return FALSE;
    }
    return TRUE;
}

static gboolean read_global(Reader *reader)
{
    switch (reader->type) {
    case HOM_XLS_RECORD_BEGIN:
        reader->is_biff_8 = hom_xls_get_16(reader->data) == HOM_XLS_BIFF_8;
        return TRUE;
    case HOM_XLS_RECORD_PASSWORD:
        reader->is_locked = TRUE;
        return FALSE;
    case HOM_XLS_RECORD_DATE_MODE:
        reader->records->counts_days_from_1904 = reader->data[0] != 0;
        return TRUE;
    case HOM_XLS_RECORD_CODE_PAGE:
        set_code_page(reader);
        return TRUE;
    case HOM_XLS_RECORD_FORMAT:
        add_format(reader);
        return TRUE;
    case HOM_XLS_RECORD_CELL_FORMAT:
        add_style(reader);
        return TRUE;
    case HOM_XLS_RECORD_SHEET:
        return add_sheet(reader);
    case HOM_XLS_RECORD_SHARED_TEXTS:
        return add_texts(reader);
    default:
        return TRUE;
    }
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

/* Passes the first `size` bytes of the record on to FreeXL, as one of `type`. */
static gboolean add_values(Reader *reader, guint type, guint size, guint count)
{
    if (reader->size < size || count == 0 || count > HOM_XLS_COLUMNS)
        return FALSE;

    guint32 place = hom_xls_values_add(reader->records->values, type, reader->data, size, count);
    for (guint i = 0; i < count; i++)
        add_cell(reader, i, HOM_XLS_VALUE)->place = place + i;
    reader->is_too_large = place == HOM_NONE;
    return !reader->is_too_large;
}

static void add_boolean(Reader *reader, gboolean is_error, gboolean value)
{
    add_cell(reader, 0, is_error ? HOM_XLS_ERROR : HOM_XLS_TEXT)->text = value ? "TRUE" : "FALSE";
}

static gboolean add_formula(Reader *reader)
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
        return add_values(reader, HOM_XLS_RECORD_NUMBER, 14, 1);
    if (kind == IS_BOOLEAN || kind == IS_ERROR)
        add_boolean(reader, kind == IS_ERROR, reader->data[8]);
    else
        add_cell(reader, 0, kind == IS_TEXT ? HOM_XLS_TEXT : HOM_XLS_EMPTY_FORMULA)->text = NULL;
    return TRUE;
}

/* It follows its formula. */
static void set_formula_text(Reader *reader)
{
    GArray *cells = reader->sheet->cells;
    HomXlsCell *last = cells->len > 0 ? &g_array_index(cells, HomXlsCell, cells->len - 1) : NULL;

    if (last != NULL && last->kind == HOM_XLS_TEXT)
        last->text = keep_text(reader, 2, FALSE);
}

static void add_merges(Reader *reader)
{
    for (const guint8 *at = reader->data + 2; at + 8 <= reader->data + reader->size; at += 8) {
        HomMerge merge = {hom_xls_get_16(at) + 1, hom_xls_get_16(at + 2) + 1, hom_xls_get_16(at + 4),
                          hom_xls_get_16(at + 6)};
        g_array_append_val(reader->sheet->merges, merge);
    }
}

static gboolean read_in_sheet(Reader *reader)
{
    switch (reader->type) {
    case HOM_XLS_RECORD_SHARED_LABEL:
    case HOM_XLS_RECORD_SHORT_NUMBER:
        return add_values(reader, reader->type, 10, 1);
    case HOM_XLS_RECORD_NUMBER:
        return add_values(reader, reader->type, 14, 1);
    case HOM_XLS_RECORD_SHORT_NUMBERS:
        return add_values(reader, reader->type, reader->size / 6 * 6, reader->size / 6 - 1);
    case HOM_XLS_RECORD_FORMULA:
        return add_formula(reader);
    case HOM_XLS_RECORD_FORMULA_TEXT:
        set_formula_text(reader);
        return TRUE;
    case HOM_XLS_RECORD_LABEL:
    case HOM_XLS_RECORD_RICH_LABEL:
        add_cell(reader, 0, HOM_XLS_TEXT)->text = keep_text(reader, 8, FALSE);
        return TRUE;
    case HOM_XLS_RECORD_BOOLEAN_OR_ERROR:
        add_boolean(reader, reader->data[7], reader->data[6]);
        return TRUE;
    case HOM_XLS_RECORD_MERGES:
        add_merges(reader);
        return TRUE;
    default:
        return TRUE;
    }
}

/* Reads from a beginning to its end, but not the charts within, which begin and end in the same way. */
static gboolean walk(Reader *reader, guint32 position, gboolean (*read)(Reader *))
{
    const guint8 *at = reader->start + MIN(position, reader->end - reader->start);

    for (guint depth = 0; hom_xls_is_record(at, reader->end); at += 4 + reader->size) {
        reader->record = at;
        reader->type = hom_xls_get_16(at);
        reader->size = hom_xls_get_16(at + 2);
        depth += reader->type == HOM_XLS_RECORD_BEGIN;
        if (depth == 0 || reader->n_unread < 4 + reader->size)
            return FALSE;
        reader->n_unread -= 4 + reader->size;
        memset(reader->data, 0, 16);
        memcpy(reader->data, at + 4, reader->size);
        if (depth == 1 && !read(reader))
            return FALSE;
        if (reader->type == HOM_XLS_RECORD_END && --depth == 0)
            return TRUE;
    }
    return FALSE;
}

static int compare_cells(gconstpointer first, gconstpointer second)
{
    const HomXlsCell *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

static gboolean read_sheets(Reader *reader)
{
    GArray *sheets = reader->records->sheets;

    for (guint i = 0; i < sheets->len; i++) {
        reader->sheet = &g_array_index(sheets, HomXlsSheet, i);
        if (!walk(reader, reader->sheet->start, read_in_sheet))
            return FALSE;
        g_array_sort(reader->sheet->cells, compare_cells);
    }
    return sheets->len > 0;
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

    *records = (HomXlsRecords){g_array_new(FALSE, FALSE, sizeof(HomXlsSheet)),
                               .storage = g_string_chunk_new(4096), .values = hom_xls_values_new()};
    g_array_set_clear_func(records->sheets, clear_sheet);
    if (stream == NULL)
        return FALSE;

    Reader reader = {records,         stream->data,         stream->data + stream->len,
                     stream->len,     .encoding = "CP1252", .formats = formats,
                     .styles = styles};
    if (walk(&reader, 0, read_global) && read_sheets(&reader))
        return TRUE;
    return reader.is_locked      ? hom_xls_refuse_as_locked(path, error)
           : reader.is_too_large ? hom_xls_refuse_as_too_large(path, error)
                                 : hom_xls_refuse_as_damaged(path, error);
}

void hom_xls_records_clear(HomXlsRecords *records)
{
    g_array_unref(records->sheets);
    g_string_chunk_free(records->storage);
    hom_xls_values_free(records->values);
}
