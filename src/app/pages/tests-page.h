/* The Tests page: silhouettes of a grouping against null models. */
#pragma once

#include "widgets/actions.h"

#define HOM_TYPE_TESTS_PAGE (hom_tests_page_get_type())
G_DECLARE_FINAL_TYPE(HomTestsPage, hom_tests_page, HOM, TESTS_PAGE, GtkBox)

GtkWidget *hom_tests_page_new(HomDocument *document, HomActions *actions);
