#include "network/weight.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"

static gboolean overflows(const char *text)
{
    char *end = NULL;
    return strpbrk(text, G_CSET_DIGITS) != NULL && isinf(g_ascii_strtod(text, &end)) && *end == '\0';
}

HomWeightKind hom_weight_parse(const char *text, double *weight)
{
    double number = 0;

    *weight = NAN;
    if (!hom_text_parse_number(text, &number)) {
        if (!overflows(text))
            return HOM_WEIGHT_NO_NUMBER;
        number = g_ascii_strtod(text, NULL);
    }
    if (number < 0)
        return HOM_WEIGHT_NEGATIVE;
    if (number > HOM_LARGEST_WEIGHT)
        return HOM_WEIGHT_TOO_LARGE;

    *weight = number;
    /* 1e-400 is read as 0, but was not written so. */
    return number < HOM_SMALLEST_WEIGHT && strcspn(text, "123456789") < strcspn(text, "eE") ? HOM_WEIGHT_TINY
                                                                                            : HOM_WEIGHT_FINE;
}

const char *hom_weight_warn_of_tiny(void)
{
    return _("A weight below 1e-150 may count as 0, and leave a node without a labelled neighbour. Multiply "
             "all weights by one factor, or give p-values as their negative logarithms.");
}
