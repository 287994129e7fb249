#include "table/spelling.h"

#include <math.h>

/* Normalising takes quadratic time in a run of combining marks, and no real id is this long. */
#define LONGEST_NORMALISED 1000

#define EXACT_DIGITS 15
#define MOST_SHORTENED_DIGITS 10

const char *hom_spelling_expand_number(const char *id, gsize length, char buffer[HOM_NUMBER_SIZE])
{
    double number = 0;

    if (length < strlen("1e+05") || id[length - 3] != '+' || id[length - 4] != 'e' || !g_ascii_isdigit(*id) ||
        id[length] != '\0' || !hom_text_parse_number(id, &number) || number != floor(number) ||
        number >= pow(10, EXACT_DIGITS))
        return NULL;

    /* R uses an exponent only where that is shorter. Other programs use it where they round. */
    gsize n_digits = g_snprintf(buffer, HOM_NUMBER_SIZE, "%.0f", number);
    gboolean shorter = length < n_digits && n_digits <= MOST_SHORTENED_DIGITS;
    return shorter || length > EXACT_DIGITS + strlen(".e+05") ? buffer : NULL;
}

static void squeeze_spaces(GString *text)
{
    gsize kept = 0;

    for (gsize i = 0; i < text->len; i++)
        if (text->str[i] != ' ' || text->str[i + 1] != ' ')
            text->str[kept++] = text->str[i];
    g_string_truncate(text, kept);
}

const char *hom_spelling_fold_id(const char *id, GString *folded)
{
    gsize length = strlen(id);
    char number[HOM_NUMBER_SIZE];

    hom_text_trim(&id, &length);
    g_string_append_len(g_string_truncate(folded, 0), id, length);
    if (G_UNLIKELY(hom_spelling_expand_number(folded->str, length, number) != NULL))
        return g_string_assign(folded, number)->str;
    if (length > LONGEST_NORMALISED || g_str_is_ascii(folded->str)) {
        g_string_ascii_down(folded);
    } else {
        g_autofree char *lower = g_utf8_casefold(id, length);
        g_autofree char *normal = g_utf8_normalize(lower, -1, G_NORMALIZE_ALL_COMPOSE);
        g_string_assign(folded, normal != NULL ? normal : lower);
    }
    squeeze_spaces(folded);
    return g_string_truncate(folded, hom_text_length_without_zero_fraction(folded->str))->str;
}

char *hom_spelling_fold(const char *id)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    return g_strdup(hom_spelling_fold_id(id, folded));
}

char *hom_spelling_reveal(const char *id)
{
    g_autofree char *valid = g_utf8_make_valid(id, -1);
    GString *shown = g_string_new(NULL);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        gboolean is_accent = g_unichar_get_script(character) == G_UNICODE_SCRIPT_INHERITED;
        if (character != ' ' && (!g_unichar_isgraph(character) || g_unichar_isspace(character) || is_accent))
            g_string_append_printf(shown, "<U+%04X>", character);
        else
            g_string_append_unichar(shown, character);
    }
    return g_string_free(shown, FALSE);
}

gboolean hom_spelling_is_among(const HomNames *folded_ids, const char *id)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    return hom_names_find(folded_ids, hom_spelling_fold_id(id, folded), -1) != HOM_NONE;
}

char *hom_spelling_squash(const char *heading)
{
    char *squashed = g_strdup(heading), *out = squashed;

    for (; *heading != '\0'; heading++)
        if (g_ascii_isalnum(*heading) || (guchar) *heading >= 0x80)
            *out++ = g_ascii_tolower(*heading);
    *out = '\0';
    return squashed;
}

gboolean hom_spelling_is_one_of(const char *heading, const char *words)
{
    g_autofree char *squashed = hom_spelling_squash(heading);
    gsize length = strlen(squashed);

    for (const char *word = words; length > 0 && *word != '\0'; word += strspn(word, " ")) {
        gsize word_length = strcspn(word, " ");
        if (word_length == length && memcmp(word, squashed, length) == 0)
            return TRUE;
        word += word_length;
    }
    return FALSE;
}

gboolean hom_spelling_is_number(const char *text)
{
    const char *digits = text + strspn(text, "+-.");
    const char *end = digits + strspn(digits, G_CSET_DIGITS ".,");

    if (end[0] == 'e' || end[0] == 'E')
        return g_ascii_isdigit(*digits) && hom_spelling_is_whole_number(end + 1 + strspn(end + 1, "+-"));
    return g_ascii_isdigit(*digits) && (*end == '\0' || g_str_equal(end, "%"));
}

gboolean hom_spelling_is_whole_number(const char *text)
{
    return *text != '\0' && text[strspn(text, G_CSET_DIGITS)] == '\0';
}

gboolean hom_spelling_is_tick(const char *text)
{
    static const char *const ticks[] = {"x", "X", "+", "*", "×", "✓", "✔", "•", "●", NULL};
    return g_strv_contains(ticks, text);
}

gboolean hom_spelling_have_same_shape(const char *a, const char *b)
{
    gboolean has_digits = FALSE;

    while (*a != '\0' && *b != '\0') {
        GAsciiType type = g_ascii_table[(guchar) *a] & (G_ASCII_DIGIT | G_ASCII_UPPER | G_ASCII_LOWER);
        if (type == 0 ? *a != *b : !(g_ascii_table[(guchar) *b] & type))
            return FALSE;
        has_digits |= type == G_ASCII_DIGIT;
        for (a++; g_ascii_table[(guchar) *a] & type;)
            a++;
        for (b++; g_ascii_table[(guchar) *b] & type;)
            b++;
    }
    return has_digits && *a == *b;
}
