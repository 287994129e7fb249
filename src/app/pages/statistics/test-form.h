/* The choices of the next test, each with a sentence that explains it, and the button that runs it. */
#pragma once

#include <gtk/gtk.h>

#include "pipeline/analysis.h"

#define HOM_TYPE_TEST_FORM (hom_test_form_get_type())
G_DECLARE_FINAL_TYPE(HomTestForm, hom_test_form, HOM, TEST_FORM, GtkGrid)

/* Offers the groupings of this analysis, and keeps the chosen one, with a note if it is not there. */
void hom_test_form_offer(HomTestForm *self, const HomAnalysis *analysis, const GArray *groupings);

/* Takes over the choices of `settings`, such as those of the command line. */
void hom_test_form_read(HomTestForm *self, const HomSettings *settings);
void hom_test_form_write(HomTestForm *self, HomSettings *settings);

/* The button fires win.run-test or, while a test runs, win.stop-test. */
void hom_test_form_set_running(HomTestForm *self, gboolean is_running);
