/* What went wrong, and the buttons that mend it: in a banner above the work, which stays on screen, or in
 * place of the picture where there is no tree to keep. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "shell/window-private.h"
#include "widgets/building.h"

static gboolean has_error(HomDocument *document, HomError code)
{
    return g_error_matches(hom_document_get_error(document), HOM_ERROR, code);
}

static void go_on_with(HomWindow *self, HomOptionId option, const char *value)
{
    const HomSettings *refused = hom_document_get_refused(self->document);
    if (refused == NULL) {
        hom_document_set_option(self->document, option, value);
        return;
    }
    g_autoptr(HomSettings) settings = hom_settings_copy(refused);
    hom_settings_set(settings, option, value, NULL);
    hom_window_open(self, settings);
}

static void go_on_unweighted(HomWindow *self)
{
    go_on_with(self, HOM_OPTION_WEIGHT, "none");
}

static void skip_bad_weights(HomWindow *self)
{
    go_on_with(self, HOM_OPTION_SKIP_BAD_WEIGHTS, "true");
}

static GtkWidget *add_button(GtkBox *box, const char *label, const char *action)
{
    GtkWidget *button = gtk_button_new_with_label(label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_box_append(box, button);
    return button;
}

static void add_remedies(HomWindow *self, GtkBox *box)
{
    HomDocument *document = self->document;
    gboolean is_behind = hom_document_get_refused(document) == NULL && !hom_document_is_current(document);

    if (has_error(document, HOM_ERROR_WEIGHT))
        g_signal_connect_swapped(add_button(box, _("Leave Such Edges Out"), NULL), "clicked",
                                 G_CALLBACK(skip_bad_weights), self);
    if (has_error(document, HOM_ERROR_WEIGHT) || has_error(document, HOM_ERROR_NO_WEIGHTS)) {
        g_signal_connect_swapped(add_button(box, _("Go On Unweighted"), NULL), "clicked",
                                 G_CALLBACK(go_on_unweighted), self);
    } else if (has_error(document, HOM_ERROR_NO_LABELS)) {
        add_button(box, _("Type Labels…"), "win.edit-nodes");
        add_button(box, _("Add a Table…"), "win.import");
    } else if (hom_document_get_error(document) == NULL) {
        add_button(box, _("Build the Tree"), "win.build-tree");
    }
    if (is_behind && hom_document_get_analysis(document) == NULL && has_error(document, HOM_ERROR_INPUT))
        add_button(box, _("Check the Files…"), "win.review-files");
    if (is_behind && hom_document_can_undo(document))
        add_button(box, _("Undo the Change"), "win.undo");
}

static void show_placeholder(HomWindow *self, const GError *error)
{
    gboolean is_computing = hom_document_is_computing(self->document);
    gboolean lacks_labels = g_error_matches(error, HOM_ERROR, HOM_ERROR_NO_LABELS);

    adw_status_page_set_icon_name(
        self->placeholder, error != NULL && !lacks_labels ? "dialog-warning-symbolic" : "hom-tree-symbolic");
    adw_status_page_set_title(self->placeholder, is_computing   ? _("Building the Tree…")
                                                 : lacks_labels ? _("The Nodes Need Labels")
                                                                : _("No Tree Yet"));
    hom_status_page_set_message(self->placeholder, error != NULL ? error->message : NULL);
    hom_box_remove_all(self->remedies);
    if (!is_computing)
        add_remedies(self, self->remedies);

    GtkWidget *first = gtk_widget_get_first_child(GTK_WIDGET(self->remedies));
    if (first != NULL)
        gtk_widget_add_css_class(first, "suggested-action");
}

static void on_status_changed(gpointer data, HomChange changes)
{
    HomWindow *self = data;
    HomDocument *document = self->document;
    const GError *error = hom_document_get_error(document);
    gboolean has_tree = hom_document_get_analysis(document) != NULL;
    const char *text = NULL;

    if (!has_tree && hom_document_get_network(document) != NULL) {
        show_placeholder(self, hom_document_get_refused(document) == NULL ? error : NULL);
        if (hom_document_get_refused(document) == NULL)
            error = NULL;
    }
    if (error != NULL)
        text = error->message;
    else if (has_tree && !hom_document_is_current(document) && !hom_document_is_computing(document))
        text = _("This is still the tree from before the last change of settings.");

    hom_banner_show(self->problem_banner, text, error != NULL);
    if (text != NULL)
        add_remedies(self, hom_banner_get_buttons(self->problem_banner));
}

static void on_dismissed(HomWindow *self)
{
    hom_document_set_error(self->document, NULL);
}

static void build_tree(gpointer self)
{
    hom_document_compute(HOM_WINDOW(self)->document);
}

static gboolean can_build_tree(gpointer self)
{
    HomDocument *document = HOM_WINDOW(self)->document;
    return !hom_document_is_current(document) && !hom_document_is_computing(document);
}

static void cancel(gpointer self)
{
    hom_jobs_cancel(hom_document_get_jobs(HOM_WINDOW(self)->document), NULL);
}

static gboolean can_cancel(gpointer self)
{
    return hom_jobs_get_progress(hom_document_get_jobs(HOM_WINDOW(self)->document), NULL, NULL) != NULL;
}

void hom_window_watch_problems(HomWindow *self)
{
    static const HomAction table[] = {
        {"build-tree", N_("Build the Tree"), "F5", HOM_MENU_ANALYSE, HOM_NEEDS_NETWORK, build_tree,
         can_build_tree},
        {"cancel", N_("Cancel the Work"), "<Control>period", HOM_MENU_ANALYSE, HOM_NEEDS_NOTHING, cancel,
         can_cancel},
        {0},
    };

    hom_actions_add(self->actions, table, self);
    hom_document_observe(self->document, HOM_CHANGE_STATUS, on_status_changed, self);
    g_signal_connect_swapped(self->problem_banner, "dismissed", G_CALLBACK(on_dismissed), self);
}
