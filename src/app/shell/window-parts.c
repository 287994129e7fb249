/* The one place that knows all parts of the window. Their order here is that of the pages and the menus. */

#include <glib/gi18n.h>

#include "pages/enrichment-page.h"
#include "pages/network-page.h"
#include "pages/statistics/test-files.h"
#include "pages/tests-page.h"
#include "pages/tree-page.h"
#include "panes/cut-guide.h"
#include "panes/inspector.h"
#include "shell/window-private.h"

static void add_page(HomWindow *self, GtkWidget *page, const char *name, const char *title)
{
    g_autofree char *icon = g_strdup_printf("hom-%s-symbolic", name);
    adw_view_stack_add_titled_with_icon(self->pages, page, name, title, icon);
}

void hom_window_add_parts(HomWindow *self)
{
    HomDocument *document = self->document;
    HomActions *actions = self->actions;

    add_page(self, hom_tree_page_new(document, actions), "tree", _("Tree"));
    add_page(self, hom_tests_page_new(document, actions), "tests", _("Tests"));
    add_page(self, hom_enrichment_page_new(document, actions), "enrichment", _("Enrichment"));
    add_page(self, hom_network_page_new(document, actions), "network", _("Network"));

    adw_bin_set_child(self->inspector_slot, hom_inspector_new(document, actions));
    adw_bin_set_child(self->curve_slot, hom_cut_guide_new(document, actions));

    hom_window_add_import_actions(self);
    hom_window_add_export_actions(self);
    hom_window_add_analysing_actions(self);
}

void hom_window_open_files(HomWindow *self, const char *const *paths, const HomSettings *choices)
{
    if (!hom_test_files_open(GTK_WIDGET(self), self->document, paths))
        hom_window_import(self, paths, choices);
}
