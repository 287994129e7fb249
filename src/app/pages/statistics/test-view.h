/* The tests in a document's results, and one that is running: their histograms side by side, or the chosen
 * one's silhouettes, over what it found in words. */
#pragma once

#include <adwaita.h>

#include "pages/page.h"
#include "results/test/test-result.h"

typedef enum {
    HOM_TEST_PICTURE_NULLS,
    HOM_TEST_PICTURE_GROUPS,
    HOM_TEST_PICTURE_NODES,
    HOM_N_TEST_PICTURES,
} HomTestPicture;

#define HOM_TYPE_TEST_VIEW (hom_test_view_get_type())
G_DECLARE_FINAL_TYPE(HomTestView, hom_test_view, HOM, TEST_VIEW, AdwBin)

/* `menu` is for a right click. */
HomTestView *hom_test_view_new(HomDocument *document, GMenuModel *menu);

/* One test's JSON by itself. */
HomTestView *hom_test_view_new_alone(json_t *test);

/* The test that is running, as far as it has come; NULL once it has ended. */
void hom_test_view_set_running(HomTestView *self, const HomTestResult *so_far);

/* The finished tests, as HomTestResult. */
const GPtrArray *hom_test_view_get_results(HomTestView *self);

/* The finished test that is chosen, or NULL. */
HomTestResult *hom_test_view_get_chosen(HomTestView *self);

HomTestPicture hom_test_view_get_picture(HomTestView *self);
void hom_test_view_set_picture(HomTestView *self, HomTestPicture picture);
HomViewport hom_test_view_get_viewport(HomTestView *self);

/* FALSE if there is no picture to take the focus. */
gboolean hom_test_view_focus(HomTestView *self);

void hom_test_view_zoom(HomTestView *self, HomZoom zoom);
void hom_test_view_reveal(HomTestView *self, gboolean zoom);

/* Which of the scores' rows are selected. Free it with g_free(). */
guint8 *hom_test_view_mark_selection(const HomGroupScores *scores, const HomSelection *selection);

/* Adds a test's JSON to the document's results, in place of an earlier version of the same test. */
void hom_test_view_store(HomDocument *document, json_t *test);

/* TRUE for a stored test that is shown only with a warning, and must not be exported. */
gboolean hom_test_view_is_untrue(HomTestView *self, const HomTestResult *test);
