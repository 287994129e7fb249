#include "graph/words.h"

/* A closing quote is one that a separator follows, so that a name may have quotes inside it. */
static char *find_closing_quote(char *text, const char *separators)
{
    for (char *quote = strchr(text, '"'); quote != NULL; quote = strchr(quote + 1, '"'))
        if (quote[-1] != '\\' && strchr(separators, quote[1]) != NULL)
            return quote;
    return NULL;
}

/* igraph writes a quote inside a name as \" or as &#34;. */
static void unescape_quotes(char *word)
{
    char *to = word;

    for (const char *from = word; *from != '\0'; to++) {
        gsize length = strncmp(from, "\\\"", 2) == 0 ? 2 : strncmp(from, "&#34;", 5) == 0 ? 5 : 1;
        *to = length > 1 ? '"' : *from;
        from += length;
    }
    *to = '\0';
}

char *hom_words_next(char **rest, const char *separators)
{
    char *word = *rest;

    while (*word != '\0' && (*word == ' ' || strchr(separators, *word) != NULL))
        word++;
    if (*word == '\0')
        return NULL;

    gboolean quoted = *word == '"';
    word += quoted;
    char *end = quoted ? find_closing_quote(word, separators) : word + strcspn(word, separators);
    if (end == NULL) {
        /* A quote that is never closed takes the rest of the line. */
        end = word + strlen(word);
        end -= end > word && end[-1] == '"';
    }
    *rest = end + (*end != '\0');
    *end = '\0';
    if (quoted)
        unescape_quotes(word);
    return g_strchomp(word);
}
