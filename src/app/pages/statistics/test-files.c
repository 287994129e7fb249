#include "pages/statistics/test-files.h"

#include <glib/gi18n.h>

#include "model/results.h"
#include "pages/statistics/test-view.h"
#include "results/test/shards.h"

typedef struct {
    GStrv paths;
    HomDocument *document; /* outlives the job's owner */
} Opening;

static gpointer read_files(gpointer input, const HomWork *work, GError **error)
{
    g_autoptr(HomTestResult) result =
        hom_shards_merge((const char *const *) ((Opening *) input)->paths, work, error);
    return result != NULL ? json_pack("[o]", hom_test_result_to_json(result)) : NULL;
}

static void present_alone(GtkWidget *parent, const char *path, json_t *tests)
{
    g_autofree char *name = g_filename_display_basename(path);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), *header = adw_header_bar_new();
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "title", name, "transient-for",
                                     gtk_widget_get_root(parent), "destroy-with-parent", TRUE,
                                     "default-width", 720, "default-height", 560, "content", content, NULL);

    adw_header_bar_set_title_widget(
        ADW_HEADER_BAR(header), adw_window_title_new(name, _("To export this test, open its network first")));
    gtk_box_append(GTK_BOX(content), header);
    gtk_box_append(GTK_BOX(content), GTK_WIDGET(hom_test_view_new_alone(tests)));
    gtk_window_present(window);
}

static void show_result(gpointer parent, gpointer input, gpointer tests, const GError *error)
{
    const Opening *job = input;

    if (error != NULL) {
        hom_document_set_error(job->document, error);
    } else if (hom_document_get_analysis(job->document) == NULL) {
        present_alone(parent, job->paths[0], tests);
    } else {
        hom_results_set_stored(
            job->document, HOM_RESULT_TESTS,
            hom_tests_kind.merge(hom_results_get_stored(job->document, HOM_RESULT_TESTS), tests));
        hom_document_reveal(job->document, "tests", FALSE);
    }
}

static void free_opening(gpointer input)
{
    g_strfreev(((Opening *) input)->paths);
    g_free(input);
}

static void free_tests(gpointer tests)
{
    json_decref(tests);
}

gboolean hom_test_files_open(GtkWidget *parent, HomDocument *document, const char *const *paths)
{
    static const HomJobKind opening = {N_("Opening the result"), read_files, show_result, free_opening,
                                       free_tests};
    if (paths[0] == NULL || !hom_shards_is_result(paths[0]))
        return FALSE;

    Opening job = {g_strdupv((GStrv) paths), document};
    hom_jobs_start(hom_document_get_jobs(document), &opening, parent, g_memdup2(&job, sizeof job));
    return TRUE;
}
