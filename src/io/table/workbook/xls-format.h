/* The bytes of an xls workbook (MS-XLS): records, each of a type, a size and its data. */
#pragma once

#include <glib.h>

#define HOM_XLS_BIFF_8 0x600 /* the version since Excel 97 */
#define HOM_XLS_COLUMNS 256
#define HOM_XLS_MAX_RECORD_SIZE 8224

enum {
    HOM_XLS_RECORD_FORMULA = 0x06,
    HOM_XLS_RECORD_END = 0x0a,
    HOM_XLS_RECORD_DATE_MODE = 0x22,
    HOM_XLS_RECORD_PASSWORD = 0x2f,
    HOM_XLS_RECORD_CONTINUE = 0x3c,
    HOM_XLS_RECORD_CODE_PAGE = 0x42,
    HOM_XLS_RECORD_SHEET = 0x85,
    HOM_XLS_RECORD_SHORT_NUMBERS = 0xbd,
    HOM_XLS_RECORD_RICH_LABEL = 0xd6,
    HOM_XLS_RECORD_CELL_FORMAT = 0xe0,
    HOM_XLS_RECORD_MERGES = 0xe5,
    HOM_XLS_RECORD_SHARED_TEXTS = 0xfc,
    HOM_XLS_RECORD_SHARED_LABEL = 0xfd,
    HOM_XLS_RECORD_DIMENSIONS = 0x200,
    HOM_XLS_RECORD_NUMBER = 0x203,
    HOM_XLS_RECORD_LABEL = 0x204,
    HOM_XLS_RECORD_BOOLEAN_OR_ERROR = 0x205,
    HOM_XLS_RECORD_FORMULA_TEXT = 0x207,
    HOM_XLS_RECORD_SHORT_NUMBER = 0x27e,
    HOM_XLS_RECORD_FORMAT = 0x41e,
    HOM_XLS_RECORD_BEGIN = 0x809,
};

/* In the byte before a text's characters. */
enum {
    HOM_XLS_TEXT_IS_WIDE = 1,
    HOM_XLS_TEXT_HAS_PHONETICS = 4,
    HOM_XLS_TEXT_HAS_FONTS = 8,
};

static inline guint hom_xls_get_16(const guint8 *at)
{
    return at[0] | (guint) at[1] << 8;
}

static inline guint32 hom_xls_get_32(const guint8 *at)
{
    return hom_xls_get_16(at) | hom_xls_get_16(at + 2) << 16;
}

static inline void hom_xls_put_32(guint8 *at, guint32 value)
{
    for (guint i = 0; i < 4; i++)
        at[i] = value >> 8 * i;
}

/* TRUE if a whole record lies between the two. */
static inline gboolean hom_xls_is_record(const guint8 *at, const guint8 *end)
{
    return end - at >= 4 && hom_xls_get_16(at + 2) <= MIN(HOM_XLS_MAX_RECORD_SIZE, end - at - 4);
}
