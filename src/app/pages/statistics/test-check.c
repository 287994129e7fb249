#include "pages/statistics/test-check.h"

#include <glib/gi18n.h>

#include "results/fingerprint.h"
#include "results/test/testing.h"

struct HomTestCheck {
    HomAnalysis *analysis;
    HomSettings *settings;
    GPtrArray *results;

    guint64 digest;    /* of the vectors */
    GPtrArray *untrue; /* some of the results */
};

HomTestCheck *hom_test_check_new(HomDocument *document, GPtrArray *results)
{
    HomTestCheck *check = g_atomic_rc_box_new0(HomTestCheck);

    check->analysis = hom_analysis_ref(hom_document_get_analysis(document));
    check->settings = hom_settings_ref(hom_document_get_settings(document));
    check->results = g_ptr_array_ref(results);
    check->untrue = g_ptr_array_new();
    return check;
}

HomTestCheck *hom_test_check_ref(HomTestCheck *check)
{
    return g_atomic_rc_box_acquire(check);
}

static void clear_check(gpointer data)
{
    HomTestCheck *check = data;

    hom_analysis_unref(check->analysis);
    hom_settings_unref(check->settings);
    g_ptr_array_unref(check->results);
    g_ptr_array_unref(check->untrue);
}

void hom_test_check_unref(HomTestCheck *check)
{
    g_atomic_rc_box_release_full(check, clear_check);
}

void hom_test_check_run(HomTestCheck *check, const HomWork *work)
{
    check->digest = hom_fingerprint_of_vectors(check->analysis->vectors);
    for (guint i = 0; i < check->results->len; i++) {
        HomTestResult *test = check->results->pdata[i];
        if (test->vectors_digest == check->digest &&
            hom_testing_has_untrue_layers(test, check->analysis, check->settings, work))
            g_ptr_array_add(check->untrue, test);
    }
}

gboolean hom_test_check_is_untrue(const HomTestCheck *check, const HomTestResult *test)
{
    return check != NULL && g_ptr_array_find(check->untrue, test, NULL);
}

const char *hom_test_check_find_objection(const HomTestCheck *check, const HomTestResult *test)
{
    if (hom_test_check_is_untrue(check, test))
        return _("This test has nodes without an edge in layer 0, but they have no layer. Run it again. ");
    if (check != NULL && test->vectors_digest != check->digest)
        return _("This test is of other profiles than the present tree's. ");
    return NULL;
}
