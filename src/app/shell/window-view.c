/* Pages, zoom, the side panes, and the shape that the window remembers. */

#include <glib/gi18n.h>

#include "model/preferences.h"
#include "shell/window-private.h"
#include "widgets/building.h"

/* Of a first window; it is smaller on a screen without that much room. */
#define FIRST_WIDTH 1440
#define FIRST_HEIGHT 880

static gboolean is_active(GtkWidget *toggle)
{
    return gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(toggle));
}

void hom_window_show_panes(HomWindow *self)
{
    gboolean has_network = hom_document_get_network(self->document) != NULL;
    gboolean has_tree = hom_document_get_analysis(self->document) != NULL;

    gtk_widget_set_visible(self->left_toggle, has_network);
    gtk_widget_set_visible(self->right_toggle, has_tree);
    hom_widget_set_shown(GTK_WIDGET(self->left_pane), has_network && is_active(self->left_toggle));
    hom_widget_set_shown(self->right_pane, has_tree && is_active(self->right_toggle));
}

static void fit_to_screen(HomWindow *self, HomWindowShape *shape)
{
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self))), 0);
    GdkRectangle screen = {0, 0, FIRST_WIDTH, FIRST_HEIGHT};
    if (monitor != NULL)
        gdk_monitor_get_geometry(monitor, &screen);
    shape->width = MIN(FIRST_WIDTH, screen.width);
    shape->height = MIN(FIRST_HEIGHT, screen.height);
}

void hom_window_restore_shape(HomWindow *self)
{
    HomWindowShape shape = hom_preferences_get_shape();
    if (shape.width == 0 || shape.height == 0)
        fit_to_screen(self, &shape);

    gtk_window_set_default_size(GTK_WINDOW(self), shape.width, shape.height);
    if (shape.is_maximised)
        gtk_window_maximize(GTK_WINDOW(self));
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->left_toggle), !shape.hides_left_pane);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->right_toggle), !shape.hides_right_pane);
    if (shape.colour_scheme == ADW_COLOR_SCHEME_FORCE_LIGHT ||
        shape.colour_scheme == ADW_COLOR_SCHEME_FORCE_DARK)
        adw_style_manager_set_color_scheme(adw_style_manager_get_default(), shape.colour_scheme);
}

void hom_window_store_shape(HomWindow *self)
{
    HomWindowShape shape = {
        .is_maximised = gtk_window_is_maximized(GTK_WINDOW(self)),
        .hides_left_pane = !is_active(self->left_toggle),
        .hides_right_pane = !is_active(self->right_toggle),
        .colour_scheme = adw_style_manager_get_color_scheme(adw_style_manager_get_default()),
    };
    gtk_window_get_default_size(GTK_WINDOW(self), &shape.width, &shape.height);
    hom_preferences_set_shape(&shape);
}

static void zoom_in(gpointer self)
{
    hom_page_zoom(hom_window_get_page(self), HOM_ZOOM_IN);
}

static void zoom_out(gpointer self)
{
    hom_page_zoom(hom_window_get_page(self), HOM_ZOOM_OUT);
}

static void zoom_to_fit(gpointer self)
{
    hom_page_zoom(hom_window_get_page(self), HOM_ZOOM_FIT);
}

static void focus_picture(gpointer self)
{
    GtkWidget *page = GTK_WIDGET(hom_window_get_page(self));
    gtk_root_set_focus(self, NULL);
    if (page != NULL && !gtk_widget_grab_focus(page))
        gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

static void go_to_page(HomWindow *self, const char *name)
{
    adw_view_stack_set_visible_child_name(self->pages, name);
    focus_picture(self);
}

static void show_tree(gpointer self)
{
    go_to_page(self, "tree");
}

static void show_tests(gpointer self)
{
    go_to_page(self, "tests");
}

static void show_enrichment(gpointer self)
{
    go_to_page(self, "enrichment");
}

static void show_network(gpointer self)
{
    go_to_page(self, "network");
}

static void flip(GtkWidget *toggle)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(toggle), !is_active(toggle));
}

static void toggle_left_pane(gpointer self)
{
    flip(HOM_WINDOW(self)->left_toggle);
}

static void toggle_right_pane(gpointer self)
{
    flip(HOM_WINDOW(self)->right_toggle);
}

static void switch_style(gpointer self)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    gboolean wants_dark = !adw_style_manager_get_dark(manager);

    /* Where the desktop has that style anyway, go back to following it. */
    adw_style_manager_set_color_scheme(manager, ADW_COLOR_SCHEME_DEFAULT);
    if (adw_style_manager_get_dark(manager) != wants_dark)
        adw_style_manager_set_color_scheme(manager, wants_dark ? ADW_COLOR_SCHEME_FORCE_DARK
                                                               : ADW_COLOR_SCHEME_FORCE_LIGHT);
}

static const HomAction page_actions[] = {
    {"show-tree", N_("Tree"), "<Alt>1", HOM_MENU_GO, HOM_NEEDS_TREE, show_tree},
    {"show-tests", N_("Tests"), "<Alt>2", HOM_MENU_GO, HOM_NEEDS_TREE, show_tests},
    {"show-enrichment", N_("Enrichment"), "<Alt>3", HOM_MENU_GO, HOM_NEEDS_TREE, show_enrichment},
    {"show-network", N_("Network"), "<Alt>4", HOM_MENU_GO, HOM_NEEDS_TREE, show_network},
    {"focus-picture", N_("Move the Focus to the Picture"), "F4", HOM_MENU_GO, HOM_NEEDS_TREE, focus_picture},
    {0},
};

static const HomAction zoom_actions[] = {
    {"zoom-in", N_("Zoom In"), "<Control>plus <Control>equal <Control>KP_Add", HOM_MENU_VIEW, HOM_NEEDS_TREE,
     zoom_in, .repeats = TRUE},
    {"zoom-out", N_("Zoom Out"), "<Control>minus <Control>KP_Subtract", HOM_MENU_VIEW, HOM_NEEDS_TREE,
     zoom_out, .repeats = TRUE},
    {"zoom-fit", N_("Show Everything"), "<Control>0", HOM_MENU_VIEW, HOM_NEEDS_TREE, zoom_to_fit},
    {0},
};

static const HomAction pane_actions[] = {
    {"toggle-left-pane", N_("Settings Pane"), "F9", HOM_MENU_VIEW, HOM_NEEDS_NETWORK, toggle_left_pane},
    {"toggle-right-pane", N_("Clusters Pane"), "<Shift>F9", HOM_MENU_VIEW, HOM_NEEDS_TREE, toggle_right_pane},
    {"switch-style", N_("Switch Light and Dark"), "<Control><Alt>d", HOM_MENU_VIEW, HOM_NEEDS_NOTHING,
     switch_style},
    {0},
};

void hom_window_add_view_actions(HomWindow *self)
{
    hom_actions_add(self->actions, page_actions, self);
    hom_actions_add(self->actions, zoom_actions, self);
    hom_actions_add(self->actions, pane_actions, self);
    g_signal_connect_object(self->pages, "notify::visible-child", G_CALLBACK(hom_actions_update),
                            self->actions, G_CONNECT_SWAPPED);
}
