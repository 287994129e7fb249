/* A spreadsheet runs a CSV cell such as =1+1. The writer disarms it with a leading apostrophe, and the reader
 * takes that off again; both ask here, so that every text comes back as it was. */
#pragma once

#include "base/text.h"

/* TRUE if `text` is written with one more apostrophe in front. Those that it has already are looked past. */
static inline gboolean hom_formula_needs_apostrophe(const char *text)
{
    text += strspn(text, "'");
    return text[0] != '\0' && text[1] != '\0' && strchr("=+-@\t\r", text[0]) != NULL &&
           !hom_text_parse_number(text, NULL);
}
