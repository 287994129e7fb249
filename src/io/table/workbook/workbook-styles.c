#include "table/workbook/workbook-styles.h"

#include <math.h>

#include "base/text.h"
#include "table/spelling.h"

#define WIDEST_PADDING 30
#define SECONDS_A_DAY 86400
#define LAST_DAY 2958465 /* 31 December 9999 */

int hom_workbook_style_of_number(guint number)
{
    /* From 27 on they are those of Chinese, Japanese, Korean and Thai. */
    static const guint dates[][2] = {{14, 17}, {22, 22}, {27, 36}, {50, 58}, {71, 81}};

    for (guint i = 0; i < G_N_ELEMENTS(dates); i++)
        if (number >= dates[i][0] && number <= dates[i][1])
            return HOM_STYLE_DATE;
    return HOM_STYLE_PLAIN;
}

int hom_workbook_style_of_code(const char *code)
{
    gsize n_zeros = strspn(code, "0");
    if (code[n_zeros] == '\0')
        return MIN(n_zeros, WIDEST_PADDING);

    /* Letters in quotes or brackets, or behind a backslash, are shown as they are. */
    for (const char *at = code; *at != '\0'; at++) {
        const char *closing = *at == '"' || *at == '[' ? strchr(at + 1, *at == '"' ? '"' : ']') : at;
        if (closing == NULL)
            break;
        if (closing != at)
            at = closing;
        else if (strchr("\\_*", *at) != NULL && at[1] != '\0')
            at++;
        else if (strchr("dDyY", *at) != NULL)
            return HOM_STYLE_DATE;
    }
    return HOM_STYLE_PLAIN;
}

static void spell_date(GString *text, double days, gboolean from_1904)
{
    /* Day 1 is 1 January 1900, and the calendar has a 29 February 1900 that never was. */
    GDate date;

    g_date_clear(&date, 1);
    g_date_set_dmy(&date, from_1904 ? 1 : 30, from_1904 ? G_DATE_JANUARY : G_DATE_DECEMBER,
                   from_1904 ? 1904 : 1899);
    g_date_add_days(&date, (guint) days + (!from_1904 && days < 60));
    g_string_printf(text, "%04d-%02d-%02d", g_date_get_year(&date), (int) g_date_get_month(&date),
                    g_date_get_day(&date));

    int seconds = MIN(lround(fmod(days, 1) * SECONDS_A_DAY), SECONDS_A_DAY - 1);
    if (seconds > 0)
        g_string_append_printf(text, " %02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

/* A whole number keeps its digits, however many: it may be an id. */
void hom_workbook_style_apply(int style, gboolean from_1904, GString *text)
{
    char buffer[HOM_NUMBER_SIZE];
    double number = 0;

    if (style == HOM_STYLE_DATE && hom_text_parse_number(text->str, &number) && number >= 1 &&
        number < LAST_DAY)
        spell_date(text, number, from_1904);
    else if (!hom_spelling_is_whole_number(text->str) && hom_text_parse_number(text->str, &number))
        g_string_assign(text, hom_text_format_number(buffer, number));
    while ((gssize) text->len < style && hom_spelling_is_whole_number(text->str))
        g_string_prepend_c(text, '0');
}
