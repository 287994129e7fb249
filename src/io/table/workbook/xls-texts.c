#include "table/workbook/xls-texts.h"

#include "table/workbook/xls-format.h"

gboolean hom_xls_texts_have_more(HomXlsTexts *texts)
{
    while (texts->at == texts->end_of_record) {
        if (!hom_xls_is_record(texts->at, texts->end_of_stream) ||
            hom_xls_get_16(texts->at) != HOM_XLS_RECORD_CONTINUE)
            return FALSE;
        texts->end_of_record = texts->at + 4 + hom_xls_get_16(texts->at + 2);
        texts->at += 4;
    }
    return TRUE;
}

/* `bytes` may be NULL. */
static gboolean take_bytes(HomXlsTexts *texts, guint8 *bytes, guint64 count)
{
    for (guint64 i = 0; i < count; i++, texts->at++) {
        if (!hom_xls_texts_have_more(texts))
            return FALSE;
        if (bytes != NULL)
            bytes[i] = *texts->at;
    }
    return TRUE;
}

gboolean hom_xls_texts_take(HomXlsTexts *texts, GByteArray *utf16)
{
    guint8 length[2], flags = 0, n_fonts[2] = {0}, phonetics_size[4] = {0};

    if (!take_bytes(texts, length, 2) || !take_bytes(texts, &flags, 1) ||
        ((flags & HOM_XLS_TEXT_HAS_FONTS) != 0 && !take_bytes(texts, n_fonts, 2)) ||
        ((flags & HOM_XLS_TEXT_HAS_PHONETICS) != 0 && !take_bytes(texts, phonetics_size, 4)))
        return FALSE;

    g_byte_array_set_size(utf16, 2 * hom_xls_get_16(length));
    for (guint i = 0; i < utf16->len; i += 2) {
        utf16->data[i + 1] = 0;
        /* Each record says anew how wide the characters are. */
        if ((texts->at == texts->end_of_record && !take_bytes(texts, &flags, 1)) ||
            !take_bytes(texts, utf16->data + i, (flags & HOM_XLS_TEXT_IS_WIDE) != 0 ? 2 : 1))
            return FALSE;
    }
    return take_bytes(texts, NULL, 4 * (guint64) hom_xls_get_16(n_fonts) + hom_xls_get_32(phonetics_size));
}
