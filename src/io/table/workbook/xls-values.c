#include "table/workbook/xls-values.h"

#include <freexl.h>

#include "base/index.h"
#include "table/workbook/xls-container.h"
#include "table/workbook/xls-format.h"

#define MAX_PLACES (HOM_XLS_COLUMNS << 16)

/* FreeXL's own limits: it follows a text into only one further record. */
#define MAX_TEXTS (1 << 20)
#define TEXT_HEAD_SIZE 3
#define FIRST_PART_SIZE (HOM_XLS_MAX_RECORD_SIZE - TEXT_HEAD_SIZE - 1)
#define LONGEST_TEXT 8000

/* The copy has one sheet, which the cells of all fill row by row: FreeXL makes room for empty ones too. */
struct HomXlsValues {
    GByteArray *texts, *cells; /* records */
    guint32 n_texts, n_places;
    const void *book;
};

HomXlsValues *hom_xls_values_new(void)
{
    HomXlsValues *values = g_new(HomXlsValues, 1);

    *values = (HomXlsValues){g_byte_array_new(), g_byte_array_new()};
    return values;
}

void hom_xls_values_free(HomXlsValues *values)
{
    if (values->book != NULL)
        freexl_close(values->book);
    g_byte_array_unref(values->texts);
    g_byte_array_unref(values->cells);
    g_free(values);
}

/* Returns the record's data in `records`. */
static guint8 *append(GByteArray *records, guint type, const guint8 *data, guint size)
{
    guint8 head[4];

    hom_xls_put_32(head, type | size << 16);
    g_byte_array_append(records, head, sizeof head);
    g_byte_array_append(records, data, size);
    return records->data + records->len - size;
}

gboolean hom_xls_values_add_text(HomXlsValues *values, const guint8 *utf16, guint size)
{
    static const guint8 space[] = {' ', 0};
    guint8 data[HOM_XLS_MAX_RECORD_SIZE];

    /* FreeXL 1.0.6 takes an empty text for an attack. */
    if (size == 0) {
        utf16 = space;
        size = sizeof space;
    }
    if (size / 2 > LONGEST_TEXT || values->n_texts++ == MAX_TEXTS)
        return FALSE;

    guint first = MIN(size, FIRST_PART_SIZE);
    hom_xls_put_32(data, size / 2 | HOM_XLS_TEXT_IS_WIDE << 16);
    memcpy(data + TEXT_HEAD_SIZE, utf16, first);
    append(values->texts, HOM_XLS_RECORD_CONTINUE, data, TEXT_HEAD_SIZE + first);
    if (first < size) {
        data[0] = HOM_XLS_TEXT_IS_WIDE;
        memcpy(data + 1, utf16 + first, size - first);
        append(values->texts, HOM_XLS_RECORD_CONTINUE, data, 1 + size - first);
    }
    return TRUE;
}

guint32 hom_xls_values_add(HomXlsValues *values, guint type, const guint8 *data, guint size, guint n_cells)
{
    guint32 free_in_row = HOM_XLS_COLUMNS - values->n_places % HOM_XLS_COLUMNS;
    guint32 place = values->n_places + (n_cells > free_in_row ? free_in_row : 0);

    if (place + n_cells > MAX_PLACES)
        return HOM_NONE;
    hom_xls_put_32(append(values->cells, type, data, size),
                   place / HOM_XLS_COLUMNS | place % HOM_XLS_COLUMNS << 16);
    values->n_places = place + n_cells;
    return place;
}

static GByteArray *make_stream(const HomXlsValues *values)
{
    static const guint8 begin[16] = {0, HOM_XLS_BIFF_8 >> 8}, sheet[] = {[6] = 1, [8] = 'x'};
    guint8 counts[8] = {0}, extent[14] = {[11] = HOM_XLS_COLUMNS >> 8};
    GByteArray *stream = g_byte_array_new();

    append(stream, HOM_XLS_RECORD_BEGIN, begin, sizeof begin);
    hom_xls_put_32(counts + 4, values->n_texts);
    append(stream, HOM_XLS_RECORD_SHARED_TEXTS, counts, sizeof counts);
    g_byte_array_append(stream, values->texts->data, values->texts->len);
    guint8 *start_of_sheet = append(stream, HOM_XLS_RECORD_SHEET, sheet, sizeof sheet);
    hom_xls_put_32(start_of_sheet, stream->len + 4);
    append(stream, HOM_XLS_RECORD_END, begin, 0);

    append(stream, HOM_XLS_RECORD_BEGIN, begin, sizeof begin);
    hom_xls_put_32(extent + 4, (MAX(values->n_places, 1) - 1) / HOM_XLS_COLUMNS + 1);
    append(stream, HOM_XLS_RECORD_DIMENSIONS, extent, sizeof extent);
    g_byte_array_append(stream, values->cells->data, values->cells->len);
    append(stream, HOM_XLS_RECORD_END, begin, 0);
    return stream;
}

gboolean hom_xls_values_decode(HomXlsValues *values, const char *path, GError **error)
{
    g_autoptr(GByteArray) stream = make_stream(values);
    FILE *copy = hom_xls_container_write(stream, path, error);

    if (copy == NULL)
        return FALSE;
    g_autofree char *name = g_strdup_printf("/dev/fd/%d", fileno(copy));
    /* Opening often succeeds where it has failed, so the sheet is the proof. */
    gboolean read = freexl_open(name, &values->book) == FREEXL_OK &&
                    freexl_select_active_worksheet(values->book, 0) == FREEXL_OK;
    fclose(copy);
    return read || hom_xls_refuse_as_damaged(path, error);
}

gboolean hom_xls_values_get(const HomXlsValues *values, guint32 place, const char **text, double *number)
{
    FreeXL_CellValue cell = {0};

    if (freexl_get_cell_value(values->book, place / HOM_XLS_COLUMNS, place % HOM_XLS_COLUMNS, &cell) !=
        FREEXL_OK)
        return FALSE;
    if (cell.type == FREEXL_CELL_SST_TEXT) {
        *text = cell.value.text_value;
        return TRUE;
    }
    *number = cell.type == FREEXL_CELL_INT ? cell.value.int_value : cell.value.double_value;
    return cell.type == FREEXL_CELL_INT || cell.type == FREEXL_CELL_DOUBLE;
}
