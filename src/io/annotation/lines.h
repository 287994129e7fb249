/* What the readers of line-based annotation files share. */
#pragma once

#include "stream/input.h"

/* Returns FALSE, with an error, to stop reading. It may change the line. */
typedef gboolean (*HomLineFunc)(char *line, guint64 number, gpointer data, GError **error);

/* Calls `func` for each line that is neither empty nor starts with `comment_mark`, within the limits on
 * lines. */
gboolean hom_lines_read(HomInput *input, char comment_mark, HomLineFunc func, gpointer data, GError **error);

/* Cuts off the text up to the next `separator`, and returns it trimmed. At the end `*rest` becomes NULL, and
 * from then on the result is NULL too. */
char *hom_lines_cut(char **rest, char separator);
