#include "config.h"

#include "program.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "stream/leftovers.h"

void hom_program_start(void)
{
    g_autofree char *translations = hom_program_find_folder(HOM_FOLDER_TRANSLATIONS);

    setlocale(LC_ALL, "");

    /* Options, tables and figures have decimal points in every language, so the numbers shown beside them do
     * too. */
    if (!g_str_equal(localeconv()->decimal_point, "."))
        setlocale(LC_NUMERIC, "C");
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    hom_leftovers_watch();
}

char *hom_program_find_folder(HomFolder folder)
{
    static const struct {
        const char *installed, *built;
    } places[] = {
        [HOM_FOLDER_EXAMPLES] = {HOM_DATA_DIR "/examples", "data/examples"},
        [HOM_FOLDER_MANUAL] = {HOM_DATA_DIR "/manual", "docs/manual"},
        [HOM_FOLDER_TRANSLATIONS] = {HOM_LOCALE_DIR, "po"},
    };
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (program == NULL)
        return g_canonicalize_filename(places[folder].installed, HOM_PREFIX);

    /* A program is either BUILD/src/FOLDER/PROGRAM or PREFIX/bin/PROGRAM. */
    g_autofree char *build = g_canonicalize_filename("../../..", program);
    g_autofree char *build_mark = g_build_filename(build, "meson-info", NULL);
    if (g_file_test(build_mark, G_FILE_TEST_IS_DIR))
        return g_build_filename(build, places[folder].built, NULL);

    g_autofree char *prefix = g_canonicalize_filename("../..", program);
    g_autofree char *beside = g_canonicalize_filename(places[folder].installed, prefix);
    return g_file_test(beside, G_FILE_TEST_IS_DIR)
               ? g_steal_pointer(&beside)
               : g_canonicalize_filename(places[folder].installed, HOM_PREFIX);
}
