#include <glib/gstdio.h>
#include <unistd.h>

#include "stream/archive-writer.h"
#include "stream/input.h"
#include "stream/output.h"
#include "support/scratch.h"

/* Lines of every length and ending, so that characters and CRLFs fall across the ends of blocks. */
static void test_lines(gconstpointer encoding)
{
    static const char *const endings[] = {"\n", "\r\n", "\r"};
    const int n_lines = 60000;
    g_autoptr(GString) text = g_string_new(NULL);

    for (int i = 0; i < n_lines; i++)
        g_string_append_printf(text, "é%d€%s", i, i + 1 < n_lines ? endings[i % 3] : "");

    gsize size = 0;
    g_autofree char *bytes = g_convert(text->str, text->len, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomInput) input = hom_input_open(scratch_file("lines", bytes, size), notes, NULL, NULL);
    char *line = NULL;

    for (int i = 0; i < n_lines; i++) {
        g_autofree char *expected = g_strdup_printf("é%d€", i);
        g_assert_true(hom_input_read_line(input, &line, NULL));
        g_assert_cmpstr(line, ==, expected);
    }
    g_assert_true(hom_input_read_line(input, &line, NULL));
    g_assert_null(line);
    g_assert_cmpuint(hom_input_line_number(input), ==, n_lines);
    g_assert_cmpuint(notes->len, ==, g_str_equal(encoding, "WINDOWS-1252"));
}

static void test_mixed_encodings(void)
{
    g_autoptr(HomInput) input =
        hom_input_open(scratch_file("mixed", "é \xe9 \x80\x81 €\xff", -1), NULL, NULL, NULL);
    char *line = NULL;

    g_assert_true(hom_input_read_line(input, &line, NULL));
    g_assert_cmpstr(line, ==, "é é €\xc2\x81 €ÿ");
}

static void test_cancelling(void)
{
    g_autofree char *text = g_strnfill(1 << 20, 'x');
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    HomWork work = {.cancellable = cancellable};
    g_autoptr(HomInput) input = hom_input_open(scratch_file("long", text, -1), NULL, &work, NULL);
    g_autoptr(GError) error = NULL;
    char *line = NULL;

    g_cancellable_cancel(cancellable);
    g_assert_false(hom_input_read_line(input, &line, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, expected);
}

static void test_dropped_output(void)
{
    const char *path = scratch_file("kept", "old", -1);
    g_autofree char *text = g_strnfill(1 << 20, 'x'), *folder = g_path_get_dirname(path);
    HomOutput *output = hom_output_open(path, NULL);

    hom_output_write(output, text, -1);
    assert_holds(path, "old");
    hom_output_free(output);
    assert_holds(path, "old");

    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(files), ==, "kept");
    g_assert_null(g_dir_read_name(files));
}

static void test_output_through_links(void)
{
    const char *target = scratch_path("target"), *link = scratch_path("link");
    g_autoptr(GBytes) first = g_bytes_new_static("1", 1);
    g_autoptr(GBytes) second = g_bytes_new_static("2", 1);
    GStatBuf status;

    g_assert_no_errno(symlink("target", link));
    g_assert_true(hom_output_save(link, first, NULL));
    g_assert_no_errno(g_chmod(target, 0640));
    g_assert_true(hom_output_save(link, second, NULL));
    assert_holds(target, "2");
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(g_stat(target, &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
}

static void test_archive(void)
{
    const char *path = scratch_path("a.zip");
    g_autoptr(GBytes) edges = g_bytes_new_static("a,b\n", 4);
    g_autoptr(GBytes) nothing = g_bytes_new_static("", 0);
    g_autoptr(HomArchiveWriter) writer = hom_archive_writer_new();

    hom_archive_writer_add(writer, "README.txt", nothing);
    hom_archive_writer_add(writer, "data/Edges.SIF", edges);
    g_assert_true(hom_archive_writer_save(writer, path, NULL, NULL));

    g_autoptr(HomArchive) archive = hom_archive_open(path, NULL);
    g_autoptr(GBytes) read = hom_archive_read(archive, "data/edges.sif", 4, NULL, NULL);
    g_assert_true(g_bytes_equal(read, edges));
    g_assert_null(hom_archive_read(archive, "data/edges.sif", 3, NULL, NULL));
    g_assert_null(hom_archive_read(archive, "absent", 4, NULL, NULL));
    g_autoptr(GBytes) earlier = hom_archive_read(archive, "README.txt", 4, NULL, NULL);
    g_assert_true(g_bytes_equal(earlier, nothing));

    g_autoptr(HomInput) input = hom_input_open(path, NULL, NULL, NULL);
    g_assert_true(hom_input_has_suffix(input, ".sif"));
}

int main(int argc, char **argv)
{
    static const char *const encodings[] = {"UTF-8",    "UTF-16", "UTF-16BE",
                                            "UTF-16LE", "UTF-32", "WINDOWS-1252"};

    scratch_test_init(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        g_autofree char *name = g_strconcat("/input/lines/", encodings[i], NULL);
        g_test_add_data_func(name, encodings[i], test_lines);
    }
    g_test_add_func("/input/mixed-encodings", test_mixed_encodings);
    g_test_add_func("/input/cancelling", test_cancelling);
    g_test_add_func("/output/dropped", test_dropped_output);
    g_test_add_func("/output/links", test_output_through_links);
    g_test_add_func("/archive/round-trip", test_archive);
    return g_test_run();
}
