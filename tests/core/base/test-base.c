#include <math.h>
#include <sched.h>

#include "base/error.h"
#include "base/names.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/sparse.h"
#include "base/text.h"

static void test_names_keep_their_numbers_until_sorted(void)
{
    g_autoptr(HomNames) names = hom_names_new();
    char text[16];

    for (guint i = 0; i < 1000; i++) {
        g_snprintf(text, sizeof text, "%03u,rest", 999 - i);
        g_assert_cmpuint(hom_names_add(names, text, 3), ==, i);
    }
    g_assert_cmpuint(hom_names_add(names, "998", -1), ==, 1);
    g_assert_cmpuint(hom_names_find(names, "99", -1), ==, HOM_NONE);

    g_autofree guint32 *sorted = hom_names_sort(names);
    for (guint i = 0; i < 1000; i++) {
        g_snprintf(text, sizeof text, "%03u", i);
        g_assert_cmpuint(hom_names_find(names, text, -1), ==, i);
        g_assert_cmpstr(names->strings[i], ==, text);
        g_assert_cmpuint(sorted[999 - i], ==, i);
    }
}

static void test_names_differ_by_any_byte_at_any_length(void)
{
    g_autoptr(HomNames) names = hom_names_new();

    for (guint pass = 0; pass < 2; pass++) {
        guint32 expected = 0;
        for (gsize length = 0; length < 40; length++) {
            for (gsize changed = 0; changed <= length; changed++) {
                g_autofree char *text = g_strnfill(length, 'a');
                if (changed < length)
                    text[changed] = 'b';
                g_assert_cmpuint(hom_names_add(names, text, -1), ==, expected++);
            }
        }
    }
}

static void test_sparse_agrees_with_a_dense_sum(void)
{
    enum {
        ROWS = 7,
        COLUMNS = 9,
        COUNT = 80
    };
    HomRandom random = hom_random_stream(1, "test", 0);
    guint32 rows[COUNT], columns[COUNT];
    double values[COUNT], dense[ROWS][COLUMNS] = {0};

    for (int i = 0; i < COUNT; i++) {
        rows[i] = hom_random_below(&random, ROWS);
        columns[i] = hom_random_below(&random, COLUMNS);
        values[i] = 1 + hom_random_below(&random, 5);
        dense[rows[i]][columns[i]] += values[i];
    }
    g_autoptr(HomSparse) matrix =
        hom_sparse_new_from_entries(ROWS, COLUMNS, COUNT, rows, columns, values, HOM_REPEATS_SUM);
    g_autoptr(HomSparse) turned = hom_sparse_transpose(matrix);
    g_autoptr(HomSparse) back = hom_sparse_transpose(turned);

    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++) {
            g_assert_cmpfloat(hom_sparse_get(matrix, row, column), ==, dense[row][column]);
            g_assert_cmpfloat(hom_sparse_get(turned, column, row), ==, dense[row][column]);
        }
    }
    g_assert_true(hom_sparse_equal(matrix, back));
    back->values[0]++;
    g_assert_false(hom_sparse_equal(matrix, back));
}

static void test_numbers_read_back_exactly(void)
{
    HomRandom random = hom_random_stream(2, "test", 0);
    char buffer[HOM_NUMBER_SIZE];

    for (int i = 0; i < 5000; i++) {
        double number = ldexp(hom_random_uniform(&random) - 0.5, (int) hom_random_below(&random, 200) - 100),
               read = 0;
        g_assert_true(hom_text_parse_number(hom_text_format_number(buffer, number), &read));
        g_assert_cmpfloat(read, ==, number);
    }
    g_assert_cmpstr(hom_text_format_number(buffer, 0.1), ==, "0.1");
    g_assert_cmpstr(hom_text_format_number(buffer, 140000), ==, "140000");

    const char *const not_numbers[] = {"", "inf", "nan", "0x10", " 1", "1,5", "1e999", "1-2"};
    for (gsize i = 0; i < G_N_ELEMENTS(not_numbers); i++)
        g_assert_false(hom_text_parse_number(not_numbers[i], NULL));
}

static void test_natural_order(void)
{
    const char *const ordered[] = {"", "2", "10", "a", "B", "t02", "t2", "T3", "t10"};

    for (gsize i = 0; i < G_N_ELEMENTS(ordered); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(ordered); j++)
            g_assert_cmpint(hom_text_compare_natural(ordered[i], ordered[j]) < 0, ==, i < j);
}

static void test_shuffles_are_even(void)
{
    enum {
        ROUNDS = 60000
    };
    guint counts[3][3] = {0};

    for (int round = 0; round < ROUNDS; round++) {
        HomRandom random = hom_random_stream(0, "test", round);
        guint32 items[] = {0, 1, 2};
        hom_random_shuffle(&random, items, 3);
        counts[items[0]][items[1]]++;
    }
    for (int first = 0; first < 3; first++)
        for (int second = 0; second < 3; second++)
            g_assert_cmpfloat_with_epsilon(counts[first][second], first == second ? 0 : ROUNDS / 6.0, 400);
}

static void count_visits(gsize begin, gsize end, guint thread, gpointer data)
{
    for (gsize i = begin; i < end; i++)
        ((guint8 *) data)[i]++;
}

static void test_parallel_loop_visits_all_once_unless_cancelled(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    HomWork work = {.cancellable = cancellable, .threads = 5};
    guint8 visits[1003] = {0};

    g_assert_true(hom_parallel_for(&work, NULL, sizeof visits, 10, count_visits, visits, NULL));
    g_cancellable_cancel(cancellable);
    g_assert_false(hom_parallel_for(&work, NULL, sizeof visits, 10, count_visits, visits, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    for (gsize i = 0; i < sizeof visits; i++)
        g_assert_cmpuint(visits[i], ==, 1);
}

static void test_only_allowed_cores_count(void)
{
    cpu_set_t before, one;

    g_assert_cmpint(sched_getaffinity(0, sizeof before, &before), ==, 0);
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    g_assert_cmpint(sched_setaffinity(0, sizeof one, &one), ==, 0);
    g_assert_cmpuint(hom_work_threads(NULL), ==, 1);
    g_assert_cmpuint(hom_work_threads(&(HomWork){.threads = 3}), ==, 3);
    g_assert_cmpint(sched_setaffinity(0, sizeof before, &before), ==, 0);
    g_assert_cmpuint(hom_work_threads(NULL), ==, CPU_COUNT(&before));
}

static void test_an_error_keeps_its_option(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GError) foreign = g_error_new_literal(G_FILE_ERROR, G_FILE_ERROR_IO, "Broken.");

    hom_error_suggest(&error, HOM_ERROR_INPUT, "a.csv", 3, "--header none", "Say %s.", "so");
    g_prefix_error(&error, "No. ");
    g_autoptr(GError) copy = g_error_copy(error);
    g_assert_cmpstr(copy->message, ==, "No. a.csv, line 3: Say so.");
    g_assert_cmpstr(hom_error_get_option(copy), ==, "--header none");
    g_assert_null(hom_error_get_option(foreign));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/base/names", test_names_keep_their_numbers_until_sorted);
    g_test_add_func("/base/names-of-any-length", test_names_differ_by_any_byte_at_any_length);
    g_test_add_func("/base/sparse", test_sparse_agrees_with_a_dense_sum);
    g_test_add_func("/base/numbers", test_numbers_read_back_exactly);
    g_test_add_func("/base/natural-order", test_natural_order);
    g_test_add_func("/base/shuffle", test_shuffles_are_even);
    g_test_add_func("/base/parallel", test_parallel_loop_visits_all_once_unless_cancelled);
    g_test_add_func("/base/cores", test_only_allowed_cores_count);
    g_test_add_func("/base/error-option", test_an_error_keeps_its_option);
    return g_test_run();
}
