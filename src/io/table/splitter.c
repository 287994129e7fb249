#include "table/splitter.h"

#include "stream/input.h"
#include "table/formula.h"

#define LONGEST_TUPLE 200

struct HomSplitter {
    char separator;
    gboolean ends_cell[256];

    /* The row so far. Its text may move, so until it is complete, cells are known by their offsets. */
    char *text;
    gsize size, capacity;
    HomCell *cells;
    gsize *offsets;
    guint n_cells, cell_capacity;
    gboolean marked;
    gboolean whole; /* it ends with its line */

    gboolean open; /* within a quoted cell, which starts at `cell_start` */
    gsize cell_start;
    gsize n_padded;
};

HomSplitter *hom_splitter_new(char separator)
{
    HomSplitter *splitter = g_new0(HomSplitter, 1);
    splitter->separator = separator;
    splitter->ends_cell[0] = splitter->ends_cell[(guchar) separator] = TRUE;
    splitter->ends_cell['\t'] |= separator == ' ';
    return splitter;
}

void hom_splitter_free(HomSplitter *splitter)
{
    g_free(splitter->text);
    g_free(splitter->cells);
    g_free(splitter->offsets);
    g_free(splitter);
}

gsize hom_splitter_count_padded(const HomSplitter *splitter)
{
    return splitter->n_padded;
}

static inline gboolean may_be_padding(char byte)
{
    return (guchar) byte <= ' ' || (guchar) byte >= 0x80;
}

static inline void end_cell(HomSplitter *splitter)
{
    const char *text = splitter->text + splitter->cell_start;
    gsize length = splitter->size - splitter->cell_start;

    if (length > 0 && (may_be_padding(text[0]) || may_be_padding(text[length - 1]))) {
        gsize written = length;
        hom_text_trim(&text, &length);
        splitter->n_padded += length > 0 && length < written && !splitter->marked;
    }
    gsize offset = text - splitter->text;
    splitter->text[offset + length] = '\0';
    if (G_UNLIKELY(*text == '\'') && hom_formula_needs_apostrophe(text + 1)) {
        offset++;
        length--;
    }

    if (G_UNLIKELY(splitter->n_cells == splitter->cell_capacity)) {
        splitter->cell_capacity = 2 * splitter->cell_capacity + 16;
        splitter->cells = g_renew(HomCell, splitter->cells, splitter->cell_capacity);
        splitter->offsets = g_renew(gsize, splitter->offsets, splitter->cell_capacity);
    }
    splitter->offsets[splitter->n_cells] = offset;
    splitter->cells[splitter->n_cells++].length = length;
    splitter->cell_start = ++splitter->size;
}

static inline const char *skip_padding(const HomSplitter *splitter, const char *at)
{
    while (*at == ' ' || (*at == '\t' && splitter->separator != '\t'))
        at++;
    return at;
}

static inline const char *copy_plain(HomSplitter *splitter, const char *at)
{
    char *out = splitter->text + splitter->size;
    while (!splitter->ends_cell[(guchar) *at])
        *out++ = *at++;
    splitter->size = out - splitter->text;
    return at;
}

/* Where the cell ends if the quote before `at` closes it, or NULL if more text follows that quote. */
static const char *find_end_after_quote(const HomSplitter *splitter, const char *at)
{
    if (splitter->separator != ' ')
        at = skip_padding(splitter, at);
    return splitter->ends_cell[(guchar) *at] ? at : NULL;
}

/* Copies the inside of quotes, and returns the end of the cell or of the line. NULL if a lone quote stands in
 * the middle. */
static const char *copy_quoted(HomSplitter *splitter, const char *at)
{
    gboolean backslashed = FALSE; /* R writes \" where others write "" */

    splitter->open = TRUE;
    for (; *at != '\0'; at++) {
        if (at[0] == '\\' && at[1] == '"' &&
            (backslashed || (at[2] != '"' && find_end_after_quote(splitter, at + 2) == NULL))) {
            backslashed = TRUE;
            at++;
        } else if (at[0] == '"' && at[1] == '"') {
            at++;
        } else if (at[0] == '"') {
            splitter->open = FALSE;
            return find_end_after_quote(splitter, at + 1);
        }
        splitter->text[splitter->size++] = *at;
    }
    return at;
}

/* Python writes the id of a node in a grid as (0, 1). Returns the end of such a cell, or NULL. */
static const char *find_end_of_tuple(const HomSplitter *splitter, const char *start)
{
    int depth = 0;

    for (const char *at = start; *at != '\0' && *at != '\t' && at < start + LONGEST_TUPLE; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0)
            return splitter->ends_cell[(guchar) at[1]] && g_strstr_len(start, at - start, ", ") != NULL &&
                           (splitter->n_cells > 0 || at[1] != '\0' || splitter->separator == ' ')
                       ? at + 1
                       : NULL;
    }
    return NULL;
}

/* Returns the end of the cell that starts at `at`, or NULL for a bad quote. */
static inline const char *copy_cell(HomSplitter *splitter, const char *at)
{
    const char *start = skip_padding(splitter, at);
    if (G_UNLIKELY(*start == '{') && splitter->separator == ' ' && splitter->n_cells == 2 &&
        g_str_has_suffix(start, "}")) {
        /* NetworkX ends a line with the edge's attributes, as in {'weight': 2}. */
        splitter->size = g_stpcpy(splitter->text + splitter->size, start) - splitter->text;
        return start + strlen(start);
    }
    if (G_UNLIKELY(*start == '(') && (splitter->separator == ' ' || splitter->separator == ',')) {
        const char *end = find_end_of_tuple(splitter, start);
        if (end != NULL) {
            memcpy(splitter->text + splitter->size, start, end - start);
            splitter->size += end - start;
            return end;
        }
    }
    if (G_LIKELY(*start != '"'))
        return copy_plain(splitter, at);

    const char *end = copy_quoted(splitter, start + 1);
    gboolean lenient = splitter->marked || splitter->whole;
    if (end != NULL && !(splitter->open && lenient))
        return end;

    /* In "Big" fish the quotes are part of the text, as they are anywhere in a comment. */
    if (!lenient && memchr(splitter->text + splitter->cell_start, splitter->separator,
                           splitter->size - splitter->cell_start) != NULL)
        return NULL;
    splitter->open = FALSE;
    splitter->size = splitter->cell_start;
    return copy_plain(splitter, at);
}

static HomSplit finish_row(HomSplitter *splitter, HomRow *row)
{
    row->extent = 0;
    for (guint column = 0; column < splitter->n_cells; column++) {
        splitter->cells[column].text = splitter->text + splitter->offsets[column];
        if (splitter->cells[column].length > 0)
            row->extent = column + 1;
    }
    row->cells = splitter->cells;
    row->n_cells = splitter->n_cells;
    row->marked = splitter->marked;
    return row->extent > 0 ? HOM_SPLIT_ROW : HOM_SPLIT_EMPTY;
}

HomSplit hom_splitter_feed(HomSplitter *splitter, const char *line, gsize length, HomRow *row)
{
    gboolean spaced = splitter->separator == ' ';
    const char *at = line;

    if (!splitter->open) {
        splitter->size = splitter->cell_start = splitter->n_cells = 0;
        splitter->marked = hom_row_has_comment_mark(skip_padding(splitter, line));
    }
    gsize needed = splitter->size + length + 2;
    if (G_UNLIKELY(needed > splitter->capacity)) {
        splitter->capacity = 2 * needed;
        splitter->text = g_realloc(splitter->text, splitter->capacity);
    }
    if (splitter->open) {
        splitter->text[splitter->size++] = '\n';
        at = copy_quoted(splitter, line);
    } else {
        at = copy_cell(splitter, spaced ? skip_padding(splitter, line) : line);
    }

    for (; at != NULL; at = copy_cell(splitter, spaced ? at : at + 1)) {
        if (splitter->size - splitter->cell_start > HOM_MAX_VALUE_SIZE || splitter->size > HOM_MAX_LINE_SIZE)
            return HOM_SPLIT_TOO_LONG;
        if (splitter->open)
            return HOM_SPLIT_OPEN;
        if (splitter->n_cells == HOM_MAX_COLUMNS)
            return HOM_SPLIT_TOO_WIDE;
        end_cell(splitter);
        if (spaced)
            at = skip_padding(splitter, at);
        if (*at == '\0')
            return finish_row(splitter, row);
    }
    return HOM_SPLIT_BAD_QUOTE;
}

HomSplit hom_splitter_feed_whole(HomSplitter *splitter, const char *line, HomRow *row)
{
    splitter->open = FALSE;
    splitter->whole = TRUE;
    HomSplit split = hom_splitter_feed(splitter, line, strlen(line), row);
    splitter->whole = FALSE;
    return split;
}
