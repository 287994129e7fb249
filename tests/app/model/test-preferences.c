#include <glib/gstdio.h>

#include "app/documents.h"
#include "model/preferences.h"
#include "support/scratch.h"

static void add_file(const char *name)
{
    g_autoptr(HomSettings) settings = hom_settings_new();
    hom_settings_set_path(settings, scratch_file(name, "", -1));
    hom_preferences_add_recent(settings);
}

static void test_recent_files(void)
{
    g_autoptr(HomSettings) web = web_settings();
    hom_settings_set_list(web, HOM_OPTION_ONLY,
                          (const char *const[]){"habitat=open sea", "tags=a;b\\%\n", NULL}, NULL);

    hom_preferences_add_recent(web);
    add_file("latin \xe9.csv");
    add_file("gone.csv");
    hom_preferences_add_recent(web);
    g_assert_no_errno(g_unlink(scratch_path("gone.csv")));

    g_autoptr(GPtrArray) recent = hom_preferences_list_recent();
    g_assert_cmpuint(recent->len, ==, 2);
    g_assert_true(hom_settings_equal(recent->pdata[0], web, NULL));
    g_assert_cmpstr(hom_settings_get_path(recent->pdata[1]), ==, scratch_path("latin \xe9.csv"));
}

static void test_damaged_files(void)
{
    g_autofree char *recent_path = hom_preferences_build_path("recent.ini");
    g_autofree char *shape_path = hom_preferences_build_path("window.ini");

    hom_preferences_set_shape(&(HomWindowShape){.width = 900, .hides_left_pane = TRUE});
    g_assert_cmpint(hom_preferences_get_shape().width, ==, 900);
    g_assert_true(hom_preferences_get_shape().hides_left_pane);

    g_assert_true(g_file_set_contents(shape_path, "[Window]\nwidth=-5\nheight=tall", -1, NULL));
    g_assert_true(
        g_file_set_contents(recent_path, "[A]\nPath=%zz;\ncut=9;\nnew-option=1;\n[B]\nPath=\n[C]", -1, NULL));
    g_autoptr(GPtrArray) recent = hom_preferences_list_recent();
    g_assert_cmpuint(recent->len, ==, 0);
    g_assert_cmpint(hom_preferences_get_shape().width, ==, 0);
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/preferences/recent-files", test_recent_files);
    g_test_add_func("/preferences/damaged-files", test_damaged_files);
    return g_test_run();
}
