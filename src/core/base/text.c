#include "base/text.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/names.h"

#define NO_BREAK_SPACE "\xc2\xa0"
#define LONGEST_LISTED_ITEM 60

gboolean hom_text_parse_number(const char *text, double *number)
{
    /* strtod() would also take hexadecimal, "inf" and leading space. */
    if (*text == '\0' || text[strspn(text, G_CSET_DIGITS "+-.eE")] != '\0')
        return FALSE;

    char *end = NULL;
    double value = g_ascii_strtod(text, &end);
    if (*end != '\0' || !isfinite(value))
        return FALSE;
    if (number != NULL)
        *number = value;
    return TRUE;
}

const char *hom_text_format_number(char buffer[HOM_NUMBER_SIZE], double number)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};

    /* Most numbers in a table are counts, which need no trials. */
    if (number >= 1 && number <= G_MAXUINT32 && number == (guint32) number) {
        g_snprintf(buffer, HOM_NUMBER_SIZE, "%u", (guint32) number);
        return buffer;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strtod(g_ascii_formatd(buffer, HOM_NUMBER_SIZE, formats[i], number), NULL) == number)
            break;
    return buffer;
}

gboolean hom_text_is_missing(const char *text)
{
    /* Case matters: Na is sodium, and NAN an airport. */
    static const char *const spellings[] = {"", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", NULL};
    return g_strv_contains(spellings, text);
}

gsize hom_text_length_without_zero_fraction(const char *text)
{
    const char *digits = text + (*text == '-');
    const char *point = digits + strspn(digits, G_CSET_DIGITS);

    if (point > digits && point[0] == '.' && point[1] == '0' && point[1 + strspn(point + 1, "0")] == '\0')
        return point - text;
    return strlen(text);
}

void hom_text_trim(const char **text, gsize *length)
{
    const char *begin = *text, *end = begin + *length;

    while (begin < end) {
        if (g_ascii_isspace(*begin))
            begin++;
        else if (end - begin >= 2 && memcmp(begin, NO_BREAK_SPACE, 2) == 0)
            begin += 2;
        else
            break;
    }
    while (begin < end) {
        if (g_ascii_isspace(end[-1]))
            end--;
        else if (end - begin >= 2 && memcmp(end - 2, NO_BREAK_SPACE, 2) == 0)
            end -= 2;
        else
            break;
    }
    *text = begin;
    *length = end - begin;
}

/* Compares the runs of digits at `*a` and `*b` by value, and moves past them. */
static int compare_digit_runs(const char **a, const char **b)
{
    const char *first = *a + strspn(*a, "0"), *second = *b + strspn(*b, "0");
    gsize first_length = strspn(first, G_CSET_DIGITS), second_length = strspn(second, G_CSET_DIGITS);

    *a = first + first_length;
    *b = second + second_length;
    if (first_length != second_length)
        return first_length < second_length ? -1 : 1;
    return memcmp(first, second, first_length);
}

int hom_text_compare_natural(const char *a, const char *b)
{
    const char *first = a, *second = b;

    while (*first != '\0' || *second != '\0') {
        int order;
        if (g_ascii_isdigit(*first) && g_ascii_isdigit(*second))
            order = compare_digit_runs(&first, &second);
        else
            order = (guchar) g_ascii_tolower(*first++) - (guchar) g_ascii_tolower(*second++);
        if (order != 0)
            return order;
    }
    return strcmp(a, b);
}

char *hom_text_shorten(const char *text, glong most)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    if (g_utf8_strlen(valid, -1) <= most)
        return g_steal_pointer(&valid);
    *g_utf8_offset_to_pointer(valid, most) = '\0';
    return g_strconcat(valid, "…", NULL);
}

char *hom_text_list(const char *const *items, gsize count, gsize shown)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (gsize i = 0; i < MIN(count, shown); i++) {
        g_autofree char *item = hom_text_shorten(items[i], LONGEST_LISTED_ITEM);
        g_string_append_printf(g_string_append(list, i > 0 ? ", " : ""), _("“%s”"), item);
    }
    if (count <= shown)
        return g_strdup(list->str);
    return g_strdup_printf(ngettext("%s and %zu more", "%s and %zu more", count - shown), list->str,
                           count - shown);
}

char *hom_text_list_distinct(const char *const *items, gsize count, gsize shown)
{
    g_autoptr(HomNames) distinct = hom_names_new();

    for (gsize i = 0; i < count; i++)
        hom_names_add(distinct, items[i], -1);
    return hom_text_list(distinct->strings, distinct->count, shown);
}

void hom_text_add_sentence(GString *text, const char *format, ...)
{
    va_list arguments;

    if (text->len > 0)
        g_string_append_c(text, ' ');
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}
