/* The entries of the Analyse menu that belong to no page. */

#include <glib/gi18n.h>

#include "dialogs/cross-table-dialog.h"
#include "dialogs/prediction-dialog.h"
#include "model/results.h"
#include "shell/window-private.h"

static void measure_stability(gpointer self)
{
    hom_results_run(HOM_WINDOW(self)->document, HOM_RESULT_STABILITY, NULL);
}

static gboolean shows_stability(gpointer self)
{
    return hom_results_get(HOM_WINDOW(self)->document, HOM_RESULT_STABILITY) != NULL;
}

static void clear_stability(gpointer self)
{
    hom_results_set_stored(HOM_WINDOW(self)->document, HOM_RESULT_STABILITY, NULL);
}

static void pin(gpointer self)
{
    hom_results_run(HOM_WINDOW(self)->document, HOM_RESULT_COMPARISON, NULL);
}

static gboolean has_pinned(gpointer self)
{
    return hom_results_get_latest(HOM_WINDOW(self)->document, HOM_RESULT_COMPARISON) != NULL;
}

static void unpin(gpointer self)
{
    hom_results_drop(HOM_WINDOW(self)->document, HOM_RESULT_COMPARISON);
    hom_results_set_stored(HOM_WINDOW(self)->document, HOM_RESULT_COMPARISON, NULL);
}

static void present(HomWindow *self, GtkWindow **dialog, GtkWindow *(*make)(HomDocument *, HomExporter *) )
{
    /* One that was closed may linger while something holds a reference. */
    if (*dialog == NULL || !gtk_widget_get_visible(GTK_WIDGET(*dialog))) {
        g_set_weak_pointer(dialog, make(self->document, self->exporter));
        gtk_window_set_transient_for(*dialog, GTK_WINDOW(self));
        gtk_window_set_destroy_with_parent(*dialog, TRUE);
    }
    gtk_window_present(*dialog);
}

static void predict(gpointer self)
{
    present(self, &HOM_WINDOW(self)->prediction_dialog, hom_prediction_dialog_new);
}

static void show_make_up(gpointer self)
{
    present(self, &HOM_WINDOW(self)->cross_table_dialog, hom_cross_table_dialog_new);
}

void hom_window_add_analysing_actions(HomWindow *self)
{
    static const HomAction table[] = {
        {"measure-stability", N_("Measure Stability"), "r", HOM_MENU_ANALYSE, HOM_NEEDS_TREE,
         measure_stability},
        {"clear-stability", N_("Clear Stability"), "<Shift>r", HOM_MENU_ANALYSE, HOM_NEEDS_TREE,
         clear_stability, shows_stability},
        {"pin", N_("Pin Clusters to Compare"), "i", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, pin},
        {"unpin", N_("Unpin Clusters"), "<Shift>i", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, unpin, has_pinned},
        {"make-up-table", N_("Count Clusters by Attribute…"), "u", HOM_MENU_ANALYSE, HOM_NEEDS_TREE,
         show_make_up},
        {"predict", N_("Predict Labels…"), "l", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, predict},
        {0},
    };
    hom_actions_add(self->actions, table, self);
}
