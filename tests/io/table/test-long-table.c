/* Tables long enough to be split into rows on one thread and taken on another. */
#include "base/error.h"
#include "support/scratch.h"
#include "table/table.h"

#define N_ROWS 60000

typedef struct {
    guint n_taken;
    guint refused; /* the row to refuse, or N_ROWS */
} Taker;

static gboolean take_row(const HomRow *row, gpointer data, GError **error)
{
    Taker *taker = data;
    g_autofree char *expected = g_strdup_printf("a,%u", taker->n_taken);

    g_assert_cmpstr(hom_row_text(row, 0), ==, expected);
    g_assert_cmpuint(row->line, ==, taker->n_taken + 2);
    if (taker->n_taken++ != taker->refused)
        return TRUE;
    return hom_error_at(error, HOM_ERROR_INPUT, "taker", row->line, "refused");
}

/* The message of the error, or NULL. */
static char *read_table(guint threads, const char *last_line, Taker *taker)
{
    g_autoptr(GString) text = g_string_new("source,target\n");
    for (guint i = 0; i < N_ROWS; i++)
        g_string_append_printf(text, "\"a,%u\",b%u\n", i, i % 97);
    g_string_append(text, last_line);

    HomTableOptions options = {.path = scratch_file("long.csv", text->str, text->len), .header = 1};
    HomWork work = {.threads = threads};
    g_autoptr(GError) error = NULL;
    g_autoptr(HomTable) table = hom_table_open(&options, NULL, &(HomTableHints){0}, NULL, &work, &error);
    g_assert_no_error(error);
    gboolean was_read = hom_table_read(table, take_row, taker, &error);
    g_assert_true(was_read == (error == NULL));
    return error != NULL ? g_strdup(error->message) : NULL;
}

static void test_rows_come_in_order(void)
{
    for (guint threads = 1; threads <= 2; threads++) {
        Taker taker = {.refused = N_ROWS};
        g_autofree char *message = read_table(threads, "", &taker);
        g_assert_null(message);
        g_assert_cmpuint(taker.n_taken, ==, N_ROWS);
    }
}

static void test_the_first_fault_is_reported(void)
{
    static const guint refused[] = {N_ROWS / 2, N_ROWS - 1, N_ROWS};

    for (guint i = 0; i < 2 * G_N_ELEMENTS(refused); i++) {
        Taker taker = {.refused = refused[i / 2]};
        g_autofree char *message = read_table(1 + i % 2, "\"never closed,b\n", &taker);
        g_assert_nonnull(strstr(message, taker.refused < N_ROWS ? "refused" : "never closed"));
        g_assert_cmpuint(taker.n_taken, ==, MIN(taker.refused + 1, N_ROWS));
    }
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/long-table/rows-come-in-order", test_rows_come_in_order);
    g_test_add_func("/long-table/the-first-fault-is-reported", test_the_first_fault_is_reported);
    return g_test_run();
}
