#include "support/scratch.h"

const char *scratch_path(const char *name)
{
    g_assert_cmpint(g_mkdir_with_parents(g_get_user_cache_dir(), 0700), ==, 0);
    char *path = g_build_filename(g_get_user_cache_dir(), name, NULL);
    g_test_queue_free(path);
    return path;
}

const char *scratch_file(const char *name, const char *contents, gssize length)
{
    const char *path = scratch_path(name);
    g_autoptr(GError) error = NULL;
    g_file_set_contents_full(path, contents, length, G_FILE_SET_CONTENTS_NONE, 0600, &error);
    g_assert_no_error(error);
    return path;
}
