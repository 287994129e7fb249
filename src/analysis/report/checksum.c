#include "report/checksum.h"

#include <glib/gstdio.h>

#define BLOCK_SIZE 16384

char *hom_checksum_file(const char *path, const HomWork *work)
{
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rb") : NULL;
    if (file == NULL)
        return NULL;

    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    guchar block[BLOCK_SIZE];
    for (gsize length; hom_work_check(work, NULL) && (length = fread(block, 1, BLOCK_SIZE, file)) > 0;)
        g_checksum_update(checksum, block, length);

    gboolean is_whole = feof(file);
    fclose(file);
    return is_whole ? g_strdup(g_checksum_get_string(checksum)) : NULL;
}

void hom_checksum_append_line(GString *list, const char *checksum, const char *path)
{
    g_autoptr(GString) escaped = g_string_new(path);
    guint escapes = g_string_replace(escaped, "\\", "\\\\", 0);

    escapes += g_string_replace(escaped, "\n", "\\n", 0);
    g_string_append_printf(list, "%s%s  %s\n", escapes > 0 ? "\\" : "", checksum, escaped->str);
}
