#include "charts/numbers.h"

#include <math.h>

#define SMALLEST_PLAIN 1e-4
#define SMALLEST_SHOWN 1e-300

const char *hom_format_decimals(char buffer[HOM_STATISTIC_SIZE], double number, int decimals)
{
    char format[16], digits[G_ASCII_DTOSTR_BUF_SIZE];

    g_snprintf(format, sizeof format, "%%.%df", decimals);
    g_ascii_formatd(digits, sizeof digits, format, fabs(number));
    gboolean negative = number < 0 && strpbrk(digits, "123456789") != NULL;
    g_snprintf(buffer, HOM_STATISTIC_SIZE, "%s%s", negative ? "−" : "", digits);
    return buffer;
}

const char *hom_format_probability(char buffer[HOM_STATISTIC_SIZE], double p)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (isnan(p) || p < SMALLEST_SHOWN) {
        g_strlcpy(buffer, isnan(p) ? "" : "< 10⁻³⁰⁰", HOM_STATISTIC_SIZE);
        return buffer;
    }
    if (p >= SMALLEST_PLAIN)
        return g_ascii_formatd(buffer, HOM_STATISTIC_SIZE, "%.2g", p);

    g_ascii_formatd(digits, sizeof digits, "%.1e", p);
    g_snprintf(buffer, HOM_STATISTIC_SIZE, "%.3s × 10⁻", digits);
    const char *exponent = digits + strlen("1.2e-");
    for (exponent += *exponent == '0'; *exponent != '\0'; exponent++)
        g_strlcat(buffer, raised[*exponent - '0'], HOM_STATISTIC_SIZE);
    return buffer;
}

const char *hom_format_null_p(char buffer[HOM_STATISTIC_SIZE], const HomNullSummary *summary)
{
    char number[HOM_STATISTIC_SIZE];
    guint32 leading = summary->runs;

    while (leading >= 10 && leading % 10 == 0)
        leading /= 10;
    gboolean is_bound = summary->at_least == 0 && leading == 1 && summary->runs > 1;
    g_snprintf(buffer, HOM_STATISTIC_SIZE, "p %s %s", is_bound ? "<" : "=",
               hom_format_probability(number, is_bound ? 1.0 / summary->runs : summary->p));
    return buffer;
}
