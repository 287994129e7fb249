/* A list of ids, in any of the shapes in which people save one. */
#include "annotation/fact-tables.h"
#include "annotation/lines.h"
#include "load/load.h"
#include "table/workbook/workbook.h"

#define JUDGED_SIZE 4096

typedef struct {
    guint column; /* HOM_NONE for every cell */
    GPtrArray *ids;
} Reader;

static gboolean add_ids(const HomRow *row, gpointer data, GError **error)
{
    const Reader *reader = data;

    for (guint column = 0; column < row->extent; column++)
        if ((reader->column == HOM_NONE || column == reader->column) && row->cells[column].length > 0)
            g_ptr_array_add(reader->ids, g_strdup(row->cells[column].text));
    return TRUE;
}

/* Spaces belong to the ids, as in "Blue crab", and so does the comma of "Smith, J." unless all is on one
 * line. Such lines are kept whole by cutting them at tabs; otherwise the separator is left to be guessed. */
static gboolean choose_separator(HomInput *input, char *separator, GError **error)
{
    gsize length = 0;
    const char *peeked = hom_input_peek(input, JUDGED_SIZE, &length, error);
    if (peeked == NULL)
        return FALSE;

    g_autofree char *start = g_strstrip(g_strndup(peeked, length));
    gboolean one_line = strpbrk(start, "\r\n") == NULL;
    start[strcspn(start, "\r\n")] = '\0';
    const char *mark = strpbrk(start, ",;");
    *separator = mark != NULL && (mark[1] != ' ' || one_line) ? 0 : '\t';
    return TRUE;
}

/* A list as Python, R or JSON writes it, or long numbers side by side. */
#define PRINTED_LIST "^\\s*(\\[\\s*([\"']|\\d+\\s*[], ])|c\\(|\\d{5,}( +\\d{5,})+ *(\\R|$))"
#define PRINTED_ID "(?|\"([^\"]+)\"|'([^']+)'|(\\d+))"

static gboolean add_printed_ids(char *line, guint64 number, gpointer data, GError **error)
{
    g_autoptr(GRegex) pattern = g_regex_new(PRINTED_ID, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    for (g_regex_match(pattern, line, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL))
        g_ptr_array_add(data, g_match_info_fetch(match, 1));
    return TRUE;
}

static gboolean is_printed_list(HomInput *input)
{
    gsize length = 0;
    const char *peeked = hom_input_peek(input, JUDGED_SIZE, &length, NULL);
    g_autofree char *start = g_strndup(peeked, length);
    return start != NULL && g_regex_match_simple(PRINTED_LIST, start, G_REGEX_RAW, 0);
}

GStrv hom_load_ids(const char *path, GError **error)
{
    HomTableOptions options = {.path = path};
    g_autoptr(HomInput) input = NULL;
    g_autoptr(GPtrArray) ids = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    if (!hom_workbook_is_workbook(path)) {
        input = hom_input_open(path, NULL, NULL, error);
        if (input == NULL || !choose_separator(input, &options.separator, error))
            return NULL;
        if (is_printed_list(input))
            return hom_lines_read(input, '#', add_printed_ids, ids, error)
                       ? (GStrv) g_ptr_array_free(g_steal_pointer(&ids), FALSE)
                       : NULL;
    }
    g_autoptr(HomTable) table =
        hom_table_open(&options, g_steal_pointer(&input), &(HomTableHints){0}, NULL, NULL, error);
    if (table == NULL)
        return NULL;

    gboolean one_row = table->sample->len + (table->header != NULL) == 1;
    guint column = hom_fact_tables_find_id_column(table, NULL, NULL, NULL);
    Reader reader = {one_row ? HOM_NONE : column, ids};

    /* Without the network to ask, only a word such as "id" is surely a heading and not the first id. */
    if (table->header != NULL && table->header->cells[0].length > 0 &&
        hom_headings_rank_as_id(hom_row_text(table->header, column)) == 0)
        add_ids(table->header, &reader, NULL);
    if (!hom_table_read(table, add_ids, &reader, error))
        return NULL;
    return (GStrv) g_ptr_array_free(g_steal_pointer(&ids), FALSE);
}
