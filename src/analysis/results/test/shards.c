#include "results/test/shards.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "stream/input.h"

#define MOST_RANGES_NAMED 40
#define SNIFFED_BYTES 256

gboolean hom_shards_parse(const char *text, guint32 *shard, guint32 *n_shards, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "/", -1);
    guint64 index = 0, count = 0;

    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_unsigned(parts[1], 10, 1, HOM_MOST_SHARDS, &count, NULL) ||
        !g_ascii_string_to_unsigned(parts[0], 10, 1, count, &index, NULL)) {
        g_autofree char *shown = g_utf8_make_valid(text, -1);
        g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE,
                    _("--shard takes I/N with I from 1 to N, such as 3/20, and not “%s”."), shown);
        return FALSE;
    }
    *shard = index;
    *n_shards = count;
    return TRUE;
}

gboolean hom_shards_is_result(const char *path)
{
    char start[SNIFFED_BYTES + 1] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rb") : NULL;
    if (file == NULL)
        return FALSE;

    gboolean is_json = fread(start, 1, SNIFFED_BYTES, file) > 0 && start[0] == '{';
    fclose(file);
    return is_json && strstr(start, HOM_TEST_FORMAT) != NULL;
}

typedef struct {
    HomInput *input;
    GError *error;
} Source;

static size_t read_source(void *buffer, size_t size, void *data)
{
    Source *source = data;
    return (size_t) hom_input_read(source->input, buffer, size, &source->error);
}

static HomTestResult *read_result(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomInput) input = hom_input_open(path, NULL, work, error);
    if (input == NULL)
        return NULL;

    Source source = {input};
    json_error_t syntax;
    json_auto_t *stored = json_load_callback(read_source, &source, 0, &syntax);
    if (source.error != NULL) {
        g_propagate_error(error, source.error);
        return NULL;
    }
    if (stored == NULL && json_error_code(&syntax) == json_error_premature_end_of_input) {
        hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s",
                     _("the file ends too early. Run this part again."));
        return NULL;
    }

    g_autoptr(GError) fault = NULL;
    HomTestResult *result = hom_test_result_from_json(stored, &fault);
    if (result == NULL)
        hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s", fault->message);
    return result;
}

static gboolean check_same_test(const HomTestResult *first, const char *first_path, const HomTestResult *next,
                                const char *path, GError **error)
{
    g_autofree char *other = g_filename_display_name(first_path);
    HomOptionId option = hom_test_result_find_difference(first, next);

    if (first->n_shards == 0 || next->n_shards == 0)
        return hom_error_at(error, HOM_ERROR_INPUT, first->n_shards == 0 ? first_path : path, 0, "%s",
                            _("this is a whole test, not a shard, so it cannot be merged with others."));
    if (option == HOM_OPTION_NONE && first->planned != next->planned)
        option = HOM_OPTION_RUNS;
    if (option == HOM_OPTION_NONE && first->n_shards != next->n_shards)
        return hom_error_at(
            error, HOM_ERROR_INPUT, path, 0,
            _("this is one of %u shards, but %s is one of %u: they are of different analyses."),
            next->n_shards, other, first->n_shards);
    if (option != HOM_OPTION_NONE && option != HOM_DIFFERENT_DATA)
        return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                            _("this shard is of a different analysis than %s: they differ in --%s."), other,
                            hom_option_get(option)->name);
    if (option != HOM_OPTION_NONE)
        return hom_error_at(
            error, HOM_ERROR_INPUT, path, 0,
            _("this shard is of a different analysis than %s: the networks differ, or the options "
              "that build the vectors."),
            other);
    return TRUE;
}

/* `files` is by shard, from 0. The list is written as Slurm's --array takes it. */
static gboolean check_complete(const char *const *files, guint32 n_shards, GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    guint32 n_missing = 0, n_ranges = 0;

    for (guint32 first = 0, end = 0; first < n_shards; first = ++end) {
        while (end < n_shards && files[end] == NULL)
            end++;
        n_missing += end - first;
        if (end == first || ++n_ranges > MOST_RANGES_NAMED)
            continue;
        g_string_append_printf(list, "%s%u", n_ranges > 1 ? "," : "", first + 1);
        if (end - first > 1)
            g_string_append_printf(list, "%c%u", end - first > 2 ? '-' : ',', end);
    }
    if (n_missing > 0)
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    ngettext("Shard %s%s of %u is missing. Run it, and merge again.",
                             "Shards %s%s of %u are missing. Run them, and merge again.", n_missing),
                    list->str, n_ranges > MOST_RANGES_NAMED ? ",…" : "", n_shards);
    return n_missing == 0;
}

static void free_scores(gpointer scores)
{
    if (scores != NULL)
        g_bytes_unref(scores);
}

HomTestResult *hom_shards_merge(const char *const *paths, const HomWork *work, GError **error)
{
    g_autoptr(HomTestResult) first = read_result(paths[0], work, error);
    if (first == NULL || (first->n_shards == 0 && paths[1] == NULL))
        return g_steal_pointer(&first);

    g_autofree const char **files = g_new0(const char *, first->n_shards + 1);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(free_scores);
    g_ptr_array_set_size(parts, (int) first->n_shards);
    for (gsize i = first->n_shards == 0; paths[i] != NULL; i++) {
        g_autoptr(HomTestResult) next =
            i == 0 ? hom_test_result_ref(first) : read_result(paths[i], work, error);
        if (next == NULL || !check_same_test(first, paths[0], next, paths[i], error))
            return NULL;
        if (files[next->shard - 1] != NULL) {
            g_autofree char *other = g_filename_display_name(files[next->shard - 1]);
            hom_error_at(error, HOM_ERROR_INPUT, paths[i], 0, _("shard %u is given twice: %s holds it too."),
                         next->shard, other);
            return NULL;
        }
        files[next->shard - 1] = paths[i];
        parts->pdata[next->shard - 1] = g_bytes_new(next->scores, next->n_scores * sizeof(double));
    }
    if (!check_complete(files, first->n_shards, error))
        return NULL;

    g_autoptr(GArray) scores = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < parts->len; i++)
        g_array_append_vals(scores, g_bytes_get_data(parts->pdata[i], NULL),
                            g_bytes_get_size(parts->pdata[i]) / sizeof(double));
    HomTestResult *whole = hom_test_result_new(first, (const double *) scores->data, scores->len);
    whole->shard = whole->n_shards = 0;
    return whole;
}
