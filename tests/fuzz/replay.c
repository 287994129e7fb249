/* Stands in for libFuzzer in the ordinary test run: gives a target each of its seeds, whole and cut short. */
#include "fuzz.h"

#define N_CUTS 16

static void test_seed(gconstpointer path)
{
    g_autofree char *seed = NULL;
    gsize size = 0;

    g_assert_true(g_file_get_contents(path, &seed, &size, NULL));
    for (gsize cut = 0; cut <= N_CUTS; cut++) {
        /* A copy of exactly that size lets AddressSanitizer see a read past its end. */
        gsize length = size * cut / N_CUTS;
        g_autofree uint8_t *data = g_memdup2(seed, MAX(length, 1));
        LLVMFuzzerTestOneInput(data, length);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);

    g_autofree char *program = g_path_get_basename(argv[0]);
    g_autofree char *folder =
        g_test_build_filename(G_TEST_DIST, "fuzz", "seeds", program + strlen("test-fuzz-"), NULL);
    g_autoptr(GDir) seeds = g_dir_open(folder, 0, NULL);

    g_assert_nonnull(seeds);
    for (const char *name; (name = g_dir_read_name(seeds)) != NULL;) {
        g_autofree char *test = g_strconcat("/seeds/", name, NULL);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), test_seed, g_free);
    }
    return g_test_run();
}
