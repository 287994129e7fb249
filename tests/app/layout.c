#include "app/layout.h"

#include <glib/gi18n.h>

#include "app/documents.h"

#define WIDTH 960
#define HEIGHT 640
#define FRAMES_TO_REST 3

/* `top` and all that is shown within it, parents first. */
static GPtrArray *list_shown(gpointer top)
{
    GPtrArray *shown = g_ptr_array_new_with_free_func(g_object_unref);

    g_ptr_array_add(shown, g_object_ref(top));
    for (guint i = 0; i < shown->len; i++) {
        for (GtkWidget *child = gtk_widget_get_first_child(shown->pdata[i]); child != NULL;
             child = gtk_widget_get_next_sibling(child))
            if (gtk_widget_get_mapped(child))
                g_ptr_array_add(shown, g_object_ref(child));
    }
    return shown;
}

static void wait_for_layout(HomWindow *window, GtkWidget *top)
{
    for (int frame = 0; frame < FRAMES_TO_REST; frame++) {
        settle(hom_window_get_document(window));
        gtk_test_widget_wait_for_draw(top);
    }
}

static void report(const char *place, const char *what, const char *fault)
{
    g_printerr("%s: “%s” %s\n", place, what, fault);
    g_test_fail();
}

/* A text that still has a translation was marked with N_(), and shown as it is. */
static void check_language(const char *text, const char *place)
{
    if (text != NULL && *text != '\0' && !g_str_equal(_(text), text))
        report(place, text, "is not translated");
}

static gboolean sticks_out(GtkWidget *label)
{
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(label));

    for (GtkWidget *around = label; around != native;) {
        graphene_rect_t box;
        around = gtk_widget_get_parent(around);
        if (GTK_IS_COLUMN_VIEW(around))
            return FALSE; /* a table scrolls sideways */
        if (gtk_widget_compute_bounds(label, around, &box) &&
            (GTK_IS_SCROLLED_WINDOW(around) || around == native) &&
            (box.origin.x < -1 ||
             box.origin.x + box.size.width > (float) gtk_widget_get_allocated_width(around) + 1))
            return TRUE;
    }
    return FALSE;
}

/* The web's names are short, so a label that is cut short is one of the program's own. Only a status line
 * may be, since its tooltip has the whole text. */
static void check_fit(HomWindow *window, GtkWidget *top, const char *place)
{
    int width = 0, height = 0;

    wait_for_layout(window, top);
    gtk_widget_measure(top, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    gtk_widget_measure(top, GTK_ORIENTATION_VERTICAL, MAX(width, gtk_widget_get_allocated_width(top)),
                       &height, NULL, NULL, NULL);
    if (width > WIDTH || height > HEIGHT) {
        g_autofree char *size = g_strdup_printf("needs %d × %d pixels", width, height);
        report(place, G_OBJECT_TYPE_NAME(top), size);
    }

    g_autoptr(GPtrArray) shown = list_shown(top);
    for (guint i = 0; i < shown->len; i++) {
        check_language(gtk_widget_get_tooltip_text(shown->pdata[i]), place);
        if (!GTK_IS_LABEL(shown->pdata[i]))
            continue;
        GtkLabel *label = shown->pdata[i];
        check_language(gtk_label_get_label(label), place);
        gboolean has_it_all =
            g_strcmp0(gtk_widget_get_tooltip_text(shown->pdata[i]), gtk_label_get_text(label)) == 0;
        if (pango_layout_is_ellipsized(gtk_label_get_layout(label)) && !has_it_all)
            report(place, gtk_label_get_text(label), "is cut short");
        else if (sticks_out(shown->pdata[i]))
            report(place, gtk_label_get_text(label), "sticks out");
    }
}

/* With its expanders open, and then each popover of `part`. */
static void check_part(HomWindow *window, GtkWidget *part, const char *place)
{
    GtkWidget *top = GTK_WIDGET(gtk_widget_get_root(part));
    wait_for_layout(window, top);

    g_autoptr(GPtrArray) shown = list_shown(part);
    for (guint i = 0; i < shown->len; i++) {
        if (GTK_IS_EXPANDER(shown->pdata[i]))
            gtk_expander_set_expanded(shown->pdata[i], TRUE);
    }
    check_fit(window, top, place);

    for (guint i = 0; i < shown->len; i++) {
        if (!GTK_IS_MENU_BUTTON(shown->pdata[i]) || !gtk_widget_get_mapped(shown->pdata[i]))
            continue;
        gtk_menu_button_popup(shown->pdata[i]);
        GtkWidget *popover = GTK_WIDGET(gtk_menu_button_get_popover(shown->pdata[i]));
        if (popover != NULL && gtk_widget_get_mapped(popover))
            check_fit(window, popover, place);
        gtk_menu_button_popdown(shown->pdata[i]);
    }
}

static void fire(HomWindow *window, const char *action)
{
    wait_for_layout(window, GTK_WIDGET(window));
    if (!g_action_group_get_action_enabled(G_ACTION_GROUP(window), action))
        report(action, action, "is not enabled");
    g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
    settle(hom_window_get_document(window));
}

void layout_check_window(HomWindow *window)
{
    check_part(window, GTK_WIDGET(window), "window");
}

void layout_check_pages(HomWindow *window)
{
    static const char *const steps[] = {
        "find",           "fewer-clusters", "next-cluster", "merge-cluster",   "measure-stability", "pin",
        "select-nothing", "show-tests",     "run-test",     "show-enrichment", "show-network"};

    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        fire(window, steps[i]);
        if (g_str_has_prefix(steps[i], "show-"))
            check_part(window, GTK_WIDGET(hom_window_get_page(window)), steps[i]);
        else
            check_fit(window, GTK_WIDGET(window), steps[i]);
    }
}

void layout_check_dialogs(HomWindow *window)
{
    static const char *const openers[] = {"export-figure", "review-files",  "edit-nodes", "cluster-list",
                                          "name-cluster",  "make-up-table", "predict",    "about"};
    GListModel *windows = gtk_window_get_toplevels();

    fire(window, "next-cluster");
    for (gsize i = 0; i < G_N_ELEMENTS(openers); i++) {
        fire(window, openers[i]);
        while (g_list_model_get_n_items(windows) < 2)
            g_main_context_iteration(NULL, TRUE);

        g_autoptr(GtkWidget) dialog = g_list_model_get_item(windows, 1);
        check_part(window, dialog, openers[i]);
        gtk_window_destroy(GTK_WINDOW(dialog));
    }
}
