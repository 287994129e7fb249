/* Finds where each shared text of an xls workbook ends. They run on from record to record, and FreeXL follows
 * their lengths without looking whether the record is that long. */
#pragma once

#include <glib.h>

typedef struct {
    const guint8 *at, *end_of_record, *end_of_stream;
} HomXlsTexts;

gboolean hom_xls_texts_have_more(HomXlsTexts *texts);

/* Puts the next text into `utf16`. FALSE if it is cut short. */
gboolean hom_xls_texts_take(HomXlsTexts *texts, GByteArray *utf16);
