#include "app/monkey.h"

static const char *const texts[] = {"",     "0",       "1", "3",  "0.5",           "12",
                                    "-1",   "1e400",   "|", "n1", "n01\nn02\nn07", "guild=bird",
                                    "<b>&", "Größe 鱼"};

static gboolean is_control(GtkWidget *widget)
{
    /* The buttons of the title bar end the test, and a link would start a browser. */
    if (GTK_IS_LINK_BUTTON(widget) || gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS) != NULL)
        return FALSE;
    return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
           GTK_IS_SWITCH(widget) || GTK_IS_EXPANDER(widget) || GTK_IS_TEXT(widget) ||
           GTK_IS_TEXT_VIEW(widget) || GTK_IS_LIST_VIEW(widget) || GTK_IS_LIST_BOX_ROW(widget);
}

/* The widgets that are mapped and sensitive; with `popovers_only`, the open popovers. */
static GPtrArray *list_widgets(gpointer top, gboolean popovers_only)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GPtrArray) stack = g_ptr_array_new();

    g_ptr_array_add(stack, top);
    while (stack->len > 0) {
        GtkWidget *widget = g_ptr_array_steal_index(stack, stack->len - 1);
        if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget))
            continue;
        if (popovers_only ? GTK_IS_POPOVER(widget) : is_control(widget))
            g_ptr_array_add(found, g_object_ref(widget));
        if (GTK_IS_DROP_DOWN(widget))
            continue;
        for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
             child = gtk_widget_get_next_sibling(child))
            g_ptr_array_add(stack, child);
    }
    return found;
}

static guint pick_item(gpointer model, GRand *random)
{
    guint count = model != NULL ? g_list_model_get_n_items(model) : 0;
    return count > 0 ? (guint) g_rand_int_range(random, 0, (gint32) count) : GTK_INVALID_LIST_POSITION;
}

static void use_list(GtkListView *list, GRand *random)
{
    guint item = pick_item(gtk_list_view_get_model(list), random);
    if (item == GTK_INVALID_LIST_POSITION)
        return;
    if (g_rand_boolean(random))
        gtk_widget_activate_action(GTK_WIDGET(list), "list.activate-item", "u", item);
    else
        gtk_widget_activate_action(GTK_WIDGET(list), "list.select-item", "(ubb)", item,
                                   g_rand_boolean(random), FALSE);
}

static void use(GtkWidget *widget, GRand *random)
{
    const char *text = texts[g_rand_int_range(random, 0, G_N_ELEMENTS(texts))];

    if (GTK_IS_DROP_DOWN(widget)) {
        gtk_drop_down_set_selected(GTK_DROP_DOWN(widget),
                                   pick_item(gtk_drop_down_get_model(GTK_DROP_DOWN(widget)), random));
    } else if (GTK_IS_TEXT(widget)) {
        gtk_editable_set_text(GTK_EDITABLE(widget), text);
        g_signal_emit_by_name(widget, "activate");
    } else if (GTK_IS_TEXT_VIEW(widget)) {
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), text, -1);
    } else if (GTK_IS_LIST_VIEW(widget)) {
        use_list(GTK_LIST_VIEW(widget), random);
    } else if (GTK_IS_BUTTON(widget)) {
        /* A real click leaves the focus somewhere, on which GTK's popovers rely. */
        if (gtk_root_get_focus(gtk_widget_get_root(widget)) == NULL)
            gtk_widget_grab_focus(widget);
        g_signal_emit_by_name(widget, "clicked");
    } else {
        gtk_widget_activate(widget);
    }
}

/* A button may open a popover, which GTK cannot place beside something that is scrolled far out of view. */
static gboolean is_in_reach(GtkWidget *widget)
{
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(widget));
    graphene_rect_t bounds;
    return !GTK_IS_BUTTON(widget) ||
           (gtk_widget_compute_bounds(widget, native, &bounds) && bounds.origin.y >= 0 &&
            bounds.origin.y < (float) gtk_widget_get_height(native));
}

void monkey_wait_for_layout(GtkWindow *window)
{
    g_autoptr(GPtrArray) controls = list_widgets(window, FALSE);
    gboolean is_laid_out = TRUE;
    for (guint i = 0; i < controls->len; i++)
        is_laid_out &=
            !GTK_IS_BUTTON(controls->pdata[i]) || gtk_widget_get_allocated_width(controls->pdata[i]) > 0;
    if (is_laid_out)
        return;

    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
    while (gtk_widget_get_mapped(GTK_WIDGET(window)) && gdk_frame_clock_get_frame_counter(clock) == frame)
        g_main_context_iteration(NULL, TRUE);
}

void monkey_use_a_control(GtkWindow *window, GRand *random)
{
    /* An open popover takes all input. */
    g_autoptr(GPtrArray) popovers = list_widgets(window, TRUE);
    g_autoptr(GPtrArray) controls =
        list_widgets(popovers->len > 0 ? popovers->pdata[popovers->len - 1] : window, FALSE);
    if (controls->len == 0)
        return;

    GtkWidget *widget = controls->pdata[g_rand_int_range(random, 0, (gint32) controls->len)];
    g_test_message("%s in %s", G_OBJECT_TYPE_NAME(widget), G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)));
    if (is_in_reach(widget))
        use(widget, random);
}

void monkey_close_popovers(GtkWindow *window)
{
    g_autoptr(GPtrArray) popovers = list_widgets(window, TRUE);
    for (guint i = popovers->len; i-- > 0;)
        gtk_popover_popdown(popovers->pdata[i]);
}
