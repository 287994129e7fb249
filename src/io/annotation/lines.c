#include "annotation/lines.h"

#include "network/network-builder.h"
#include "table/file-notes.h"

gboolean hom_lines_read(HomInput *input, char comment_mark, HomLineFunc func, gpointer data, GError **error)
{
    const char *path = hom_input_path(input);
    guint32 max_lines = hom_network_max_edges();
    gsize n_idle = 0, n_lines = 0;

    for (char *line = NULL; hom_input_read_line(input, &line, error);) {
        guint64 number = hom_input_line_number(input);
        if (line == NULL)
            return TRUE;

        char first = line[strspn(line, " \t")];
        if (first == '\0' || first == comment_mark) {
            if (!hom_file_count_idle_line(&n_idle, path, number, error))
                return FALSE;
        } else if (!hom_input_check_value_size(input, strlen(line), number, error) ||
                   !hom_file_check_row_count(++n_lines, max_lines, path, number, error) ||
                   !func(line, number, data, error)) {
            return FALSE;
        }
    }
    return FALSE;
}

char *hom_lines_cut(char **rest, char separator)
{
    char *field = *rest, *end = field != NULL ? strchr(field, separator) : NULL;

    *rest = end != NULL ? end + 1 : NULL;
    if (end != NULL)
        *end = '\0';
    if (field == NULL)
        return NULL;

    /* A spreadsheet puts quotes around a field with a comma. */
    gsize length = strlen(g_strstrip(field));
    if (length >= 2 && field[0] == '"' && field[length - 1] == '"') {
        field[length - 1] = '\0';
        field++;
    }
    return field;
}
