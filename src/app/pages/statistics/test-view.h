/* The tests in a document's results, and one that is running: their histograms side by side, or the chosen
 * one's silhouettes, over what it found in words. */
#pragma once

#include <adwaita.h>

#include "pages/page.h"
#include "results/test/tests.h"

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

/* A list of tests as a project keeps it, without a document. */
HomTestView *hom_test_view_new_alone(json_t *stored);

/* The finished test that is chosen, or NULL. */
HomTestResult *hom_test_view_get_chosen(HomTestView *self);

HomTestPicture hom_test_view_get_picture(HomTestView *self);
void hom_test_view_set_picture(HomTestView *self, HomTestPicture picture);

/* As a page does. */
gboolean hom_test_view_describe(HomTestView *self, HomOrder *order);

/* FALSE if there is no picture to take the focus. */
gboolean hom_test_view_focus(HomTestView *self);

void hom_test_view_zoom(HomTestView *self, HomZoom zoom);
void hom_test_view_reveal(HomTestView *self, gboolean zoom);
