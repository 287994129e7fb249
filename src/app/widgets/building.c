#include "widgets/building.h"

/* The width that a label asks for. It must be more than its widest letter. */
#define NARROW_CHARS 6

/* GTK 4.8 mismeasures a label that is shorter than its own ellipsis. */
#define ELLIPSIS_CHARS 3

void hom_box_remove_all(GtkBox *box)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box))) != NULL;)
        gtk_box_remove(box, child);
}

void hom_list_box_remove_all(GtkListBox *list)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0)) != NULL;)
        gtk_list_box_remove(list, GTK_WIDGET(row));
}

void hom_widget_set_shown(GtkWidget *widget, gboolean shown)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;
    gboolean loses_focus =
        !shown && focus != NULL && (focus == widget || gtk_widget_is_ancestor(focus, widget));

    if (loses_focus)
        gtk_root_set_focus(root, NULL);
    gtk_widget_set_visible(widget, shown);
    while (loses_focus && (widget = gtk_widget_get_parent(widget)) != NULL)
        loses_focus = !gtk_widget_child_focus(widget, GTK_DIR_TAB_FORWARD);
}

void hom_widget_set_label(GtkWidget *widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

GtkWidget *hom_icon_button_new(const char *icon, const char *title)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", title, "has-frame",
                                     FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    hom_widget_set_label(button, title);
    return button;
}

GtkWidget *hom_wrapping_label_new(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "width-chars", NARROW_CHARS,
                                    "max-width-chars", NARROW_CHARS, "hexpand", TRUE, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    return label;
}

GtkWidget *hom_line_label_new(const char *text, PangoEllipsizeMode where)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", where, "single-line-mode",
                        TRUE, "width-chars", ELLIPSIS_CHARS, "max-width-chars", NARROW_CHARS, "hexpand", TRUE,
                        NULL);
}

void hom_status_page_set_message(AdwStatusPage *page, const char *message)
{
    g_autofree char *text = message != NULL ? g_utf8_make_valid(message, -1) : NULL;
    g_autofree char *markup = text != NULL ? g_markup_escape_text(text, -1) : NULL;
    adw_status_page_set_description(page, markup);
}

char *hom_menu_escape_title(const char *title)
{
    GString *escaped = g_string_new(title);
    g_string_replace(escaped, "_", "__", 0);
    return g_string_free(escaped, FALSE);
}

GdkRGBA hom_colour_to_rgba(HomColour colour)
{
    return (GdkRGBA){(colour >> 16 & 0xff) / 255.0F, (colour >> 8 & 0xff) / 255.0F, (colour & 0xff) / 255.0F,
                     (colour >> 24) / 255.0F};
}
