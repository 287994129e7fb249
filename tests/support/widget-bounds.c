/* Loaded into the window that tests drive, on GTK 4.10 and later. Those versions place a widget for AT-SPI by
 * adding up the outer corners of its ancestors, which loses all their padding: a click aimed by it lands
 * beside a small button. This reports inner corners, whose sum is right, as GTK 4.8 does. */

/* The project is pinned to an older GTK, which makes newer functions count as deprecated. */
#define GDK_DISABLE_DEPRECATION_WARNINGS
#include <gtk/gtk.h>

#if GTK_CHECK_VERSION(4, 10, 0)

static gboolean get_bounds(GtkAccessible *accessible, int *x, int *y, int *width, int *height)
{
    GtkWidget *widget = GTK_WIDGET(accessible);
    GtkWidget *parent = gtk_widget_get_parent(widget);
    graphene_point_t corner = {0, 0};

    if (parent != NULL && !gtk_widget_compute_point(widget, parent, graphene_point_zero(), &corner))
        return FALSE;

    *x = (int) corner.x;
    *y = (int) corner.y;
    *width = gtk_widget_get_width(widget);
    *height = gtk_widget_get_height(widget);
    return TRUE;
}

/* Before any kind of widget has inherited the function. */
__attribute__((constructor)) static void replace_get_bounds(void)
{
    GtkAccessibleInterface *interface =
        g_type_interface_peek(g_type_class_ref(GTK_TYPE_WIDGET), GTK_TYPE_ACCESSIBLE);

    interface->get_bounds = get_bounds;
    g_unsetenv("LD_PRELOAD");
}

#endif
