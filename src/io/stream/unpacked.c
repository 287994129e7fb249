#include "stream/unpacked.h"

#include <glib/gstdio.h>

#include "stream/leftovers.h"
#include "stream/output.h"

#define BLOCK_SIZE (256 << 10)

/* The folder's path follows the file's in the same block, since leftovers are known by their addresses. */
static const char *folder_of(const char *path)
{
    return path + strlen(path) + 1;
}

static gboolean copy(HomSource *source, const char *path, GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    g_autofree char *block = g_malloc(BLOCK_SIZE);
    gssize length = -1;

    while (output != NULL && (length = hom_source_read(source, block, BLOCK_SIZE, error)) > 0)
        hom_output_write(output, block, length);
    return length == 0 && hom_output_commit(output, error);
}

char *hom_unpacked_new(HomSource *source, const char *name, GError **error)
{
    char *path = NULL;

    hom_leftovers_hold();
    g_autofree char *folder = g_dir_make_tmp("homologue-XXXXXX", error);
    if (folder != NULL) {
        path = g_strdup_printf("%s" G_DIR_SEPARATOR_S "%s%c%s", folder, name, '\0', folder);
        hom_leftovers_add(folder_of(path));
        hom_leftovers_add(path);
    }
    hom_leftovers_release();
    if (path != NULL && !copy(source, path, error))
        g_clear_pointer(&path, hom_unpacked_free);
    return path;
}

void hom_unpacked_free(char *path)
{
    hom_leftovers_remove(path);
    hom_leftovers_remove(folder_of(path));
    g_free(path);
}
