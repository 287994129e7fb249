#include "support/scratch.h"

#include <ftw.h>
#include <stdio.h>

#define OPEN_FOLDERS 16

static char *home;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    return remove(path);
}

static void remove_home(void)
{
    nftw(home, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

void scratch_test_init(int *argc, char ***argv)
{
    static const char *const variables[] = {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"};

    home = g_dir_make_tmp("homologue-test-XXXXXX", NULL);
    g_assert_nonnull(home);
    atexit(remove_home);
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++)
        g_setenv(variables[i], home, TRUE);
    g_test_init(argc, argv, NULL);
}

const char *scratch_path(const char *name)
{
    g_autofree char *folder = g_build_filename(home, "scratch", g_test_get_path(), NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    char *path = g_build_filename(folder, name, NULL);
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
