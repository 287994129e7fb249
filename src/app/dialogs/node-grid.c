#include "dialogs/node-grid.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "model/search.h"
#include "pipeline/wording.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/keyboard.h"

#define OTHER_COLUMNS 3

struct _HomNodeGrid {
    AdwBin parent_instance;
    GtkColumnView *view;
    GtkSelectionModel *selection; /* of GtkStringObjects, which hold ids */
    GtkFilter *filter;
    GPtrArray *bound; /* the GtkListItems whose entry shows a node */

    const HomNetwork *network;
    HomTyping *typing;
    char *attribute;
    char *wanted; /* folded */
    gboolean only_empty;
    gboolean is_showing;

    guint32 edited; /* the node whose entry is being typed in */
    char *before;   /* its value before that, which Escape brings back; NULL if none is being typed in */
    gboolean is_escape_spent; /* on that; held down, it must not go on to close the dialog */
};

enum {
    CHANGED,
    PASTED,
    N_SIGNALS,
};
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(HomNodeGrid, hom_node_grid, ADW_TYPE_BIN)

static guint32 get_node(HomNodeGrid *self, gpointer object)
{
    return hom_names_find(self->network->ids, gtk_string_object_get_string(object), -1);
}

static HomNodeGrid *get_grid(GtkListItem *item)
{
    return g_object_get_data(G_OBJECT(item), "grid");
}

/* Entries */

static void show_value(HomNodeGrid *self, GtkListItem *item)
{
    g_autofree char *text =
        hom_typing_get(self->typing, self->attribute, get_node(self, gtk_list_item_get_item(item)));

    self->is_showing = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(gtk_list_item_get_child(item)), text);
    self->is_showing = FALSE;
}

void hom_node_grid_show_values(HomNodeGrid *self)
{
    g_clear_pointer(&self->before, g_free);
    for (guint i = 0; i < self->bound->len; i++)
        show_value(self, self->bound->pdata[i]);
}

static gboolean is_edited(HomNodeGrid *self, GtkListItem *item)
{
    return self->before != NULL && gtk_list_item_get_item(item) != NULL &&
           get_node(self, gtk_list_item_get_item(item)) == self->edited;
}

static void on_text_changed(GtkEditable *entry, GtkListItem *item)
{
    HomNodeGrid *self = get_grid(item);

    if (self->is_showing || gtk_list_item_get_item(item) == NULL)
        return;
    if (!is_edited(self, item)) {
        g_free(self->before);
        self->edited = get_node(self, gtk_list_item_get_item(item));
        self->before = hom_typing_get(self->typing, self->attribute, self->edited);
    }
    hom_typing_set(self->typing, self->attribute, self->edited, gtk_editable_get_text(entry));
    g_signal_emit(self, signals[CHANGED], 0);
}

static void on_text_inserted(GtkEditable *entry, const char *text, int length, int *position,
                             GtkListItem *item)
{
    g_autofree char *inserted = length < 0 ? g_strdup(text) : g_strndup(text, length);

    if (get_grid(item)->is_showing || strpbrk(inserted, "\t\r\n") == NULL)
        return;
    g_signal_stop_emission_by_name(entry, "insert-text");
    g_signal_emit(get_grid(item), signals[PASTED], 0, inserted, gtk_list_item_get_position(item));
}

static void focus_row(HomNodeGrid *self, guint row)
{
    if (row >= g_list_model_get_n_items(G_LIST_MODEL(self->selection)) || self->bound->len == 0)
        return;
    gtk_widget_activate_action(gtk_list_item_get_child(self->bound->pdata[0]), "list.scroll-to-item", "u",
                               row);
    for (guint i = 0; i < self->bound->len; i++) {
        if (gtk_list_item_get_position(self->bound->pdata[i]) == row) {
            gtk_widget_grab_focus(gtk_list_item_get_child(self->bound->pdata[i]));
            return;
        }
    }
}

void hom_node_grid_focus_first(HomNodeGrid *self)
{
    focus_row(self, 0);
}

static gboolean on_key_pressed(GtkListItem *item, guint key, guint code, GdkModifierType modifiers)
{
    gboolean down = key == GDK_KEY_Down || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

    if ((modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) != 0 || (!down && key != GDK_KEY_Up))
        return GDK_EVENT_PROPAGATE;
    g_clear_pointer(&get_grid(item)->before, g_free);
    focus_row(get_grid(item), gtk_list_item_get_position(item) + (down ? 1 : -1));
    return GDK_EVENT_STOP;
}

/* It comes after the entry's own keys, since an input method may want Escape. */
static gboolean on_escape(GtkListItem *item, guint key, guint code, GdkModifierType modifiers)
{
    HomNodeGrid *self = get_grid(item);

    if (key != GDK_KEY_Escape)
        return GDK_EVENT_PROPAGATE;
    if (!is_edited(self, item)) {
        self->is_escape_spent &= hom_keyboard_is_repeating();
        return self->is_escape_spent;
    }

    self->is_escape_spent = TRUE;
    hom_typing_set(self->typing, self->attribute, self->edited, self->before);
    hom_node_grid_show_values(self);
    gtk_editable_select_region(GTK_EDITABLE(gtk_list_item_get_child(item)), 0, -1);
    g_signal_emit(self, signals[CHANGED], 0);
    return GDK_EVENT_STOP;
}

static void on_focus_entered(GtkListItem *item)
{
    if (!is_edited(get_grid(item), item))
        g_clear_pointer(&get_grid(item)->before, g_free);
}

static void set_up_entry(HomNodeGrid *self, GtkListItem *item)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "has-frame", FALSE, NULL);
    GtkEventController *keys = gtk_event_controller_key_new(), *escape = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_object_set_data(G_OBJECT(item), "grid", self);
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_text_changed), item, 0);
    g_signal_connect_object(gtk_editable_get_delegate(GTK_EDITABLE(entry)), "insert-text",
                            G_CALLBACK(on_text_inserted), item, 0);
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_object(keys, "key-pressed", G_CALLBACK(on_key_pressed), item, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, keys);
    g_signal_connect_object(escape, "key-pressed", G_CALLBACK(on_escape), item, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, escape);
    g_signal_connect_object(focus, "enter", G_CALLBACK(on_focus_entered), item, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, focus);
    gtk_list_item_set_child(item, entry);
}

static void bind_entry(HomNodeGrid *self, GtkListItem *item)
{
    guint32 node = get_node(self, gtk_list_item_get_item(item));
    g_autofree char *label = g_strdup_printf(_("Value for %s"), hom_wording_node_name(self->network, node));

    g_ptr_array_add(self->bound, item);
    hom_widget_set_label(gtk_list_item_get_child(item), label);
    show_value(self, item);
}

static void unbind_entry(HomNodeGrid *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->bound, item);
}

/* Columns */

/* Shows the attribute that the factory is named after, or else the node's name. */
static void bind_label(GtkListItemFactory *factory, GtkListItem *item, HomNodeGrid *self)
{
    const char *attribute = g_object_get_data(G_OBJECT(factory), "attribute");
    guint32 node = get_node(self, gtk_list_item_get_item(item));
    g_autofree char *value = attribute != NULL ? hom_typing_get(self->typing, attribute, node) : NULL;
    GtkWidget *label = hom_line_label_new(value != NULL ? value : hom_wording_node_name(self->network, node),
                                          PANGO_ELLIPSIZE_END);

    if (attribute != NULL)
        gtk_widget_add_css_class(label, "dim-label");
    gtk_list_item_set_child(item, label);
}

static void add_column(HomNodeGrid *self, const char *title, GtkListItemFactory *factory, int width)
{
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);

    gtk_column_view_column_set_fixed_width(column, width);
    gtk_column_view_column_set_expand(column, TRUE);
    gtk_column_view_column_set_resizable(column, TRUE);
    gtk_column_view_append_column(self->view, column);
}

static void add_label_column(HomNodeGrid *self, const char *attribute)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();

    g_object_set_data_full(G_OBJECT(factory), "attribute", g_strdup(attribute), g_free);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_label), self);
    add_column(self, attribute != NULL ? attribute : _("Node"), factory, attribute != NULL ? 100 : 200);
}

void hom_node_grid_set_attribute(HomNodeGrid *self, const char *attribute)
{
    GListModel *columns = gtk_column_view_get_columns(self->view);
    const GPtrArray *others = self->network->node_attributes;
    GtkListItemFactory *entries = gtk_signal_list_item_factory_new();

    gtk_column_view_set_model(self->view, NULL);
    for (GtkColumnViewColumn *column; (column = g_list_model_get_item(columns, 0)) != NULL;
         g_object_unref(column))
        gtk_column_view_remove_column(self->view, column);
    g_clear_pointer(&self->before, g_free);
    g_free(self->attribute);
    self->attribute = g_strdup(attribute);

    g_signal_connect_swapped(entries, "setup", G_CALLBACK(set_up_entry), self);
    g_signal_connect_swapped(entries, "bind", G_CALLBACK(bind_entry), self);
    g_signal_connect_swapped(entries, "unbind", G_CALLBACK(unbind_entry), self);
    add_label_column(self, NULL);
    add_column(self, attribute, entries, 180);
    for (guint i = 0; i < others->len && g_list_model_get_n_items(columns) < 2 + OTHER_COLUMNS; i++) {
        const char *name = ((const HomAttribute *) others->pdata[i])->name;
        if (!g_str_equal(name, attribute) && g_strcmp0(name, self->network->name_attribute) != 0)
            add_label_column(self, name);
    }
    gtk_column_view_set_model(self->view, self->selection);
}

/* Rows */

static gboolean holds(const char *text, const char *wanted)
{
    g_autofree char *folded = hom_search_fold(text);
    return strstr(folded, wanted) != NULL;
}

static gboolean is_wanted(gpointer object, gpointer data)
{
    HomNodeGrid *self = data;
    guint32 node = get_node(self, object);
    g_autofree char *value = hom_typing_get(self->typing, self->attribute, node);

    return (!self->only_empty || hom_text_is_missing(value)) &&
           (holds(hom_wording_node_name(self->network, node), self->wanted) || holds(value, self->wanted) ||
            holds(self->network->ids->strings[node], self->wanted));
}

void hom_node_grid_filter(HomNodeGrid *self, const char *text, gboolean only_empty)
{
    g_free(self->wanted);
    self->wanted = hom_search_fold(text);
    self->only_empty = only_empty;
    gboolean filters = *text != '\0' || only_empty;
    gtk_custom_filter_set_filter_func(GTK_CUSTOM_FILTER(self->filter), filters ? is_wanted : NULL,
                                      filters ? self : NULL, NULL);
}

void hom_node_grid_set_nodes(HomNodeGrid *self, const HomNetwork *network, HomTyping *typing)
{
    g_autofree const char **ids = g_new0(const char *, network->ids->count + 1);

    self->network = network;
    self->typing = typing;
    memcpy(ids, network->ids->strings, network->ids->count * sizeof *ids);
    GtkFilterListModel *shown =
        gtk_filter_list_model_new(G_LIST_MODEL(gtk_string_list_new(ids)), g_object_ref(self->filter));
    gtk_filter_list_model_set_incremental(shown, TRUE);
    gtk_multi_selection_set_model(GTK_MULTI_SELECTION(self->selection), G_LIST_MODEL(shown));
    g_object_unref(shown);
}

GtkSelectionModel *hom_node_grid_get_selection(HomNodeGrid *self)
{
    return self->selection;
}

static GArray *list_nodes(HomNodeGrid *self, const GtkBitset *rows)
{
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(guint32));
    GtkBitsetIter iter;
    guint row = 0;

    for (gboolean more = gtk_bitset_iter_init_first(&iter, rows, &row); more;
         more = gtk_bitset_iter_next(&iter, &row)) {
        g_autoptr(GObject) object = g_list_model_get_item(G_LIST_MODEL(self->selection), row);
        guint32 node = get_node(self, object);
        g_array_append_val(nodes, node);
    }
    return nodes;
}

GArray *hom_node_grid_list_selected(HomNodeGrid *self)
{
    g_autoptr(GtkBitset) rows = gtk_selection_model_get_selection(self->selection);
    return list_nodes(self, rows);
}

GArray *hom_node_grid_list_from(HomNodeGrid *self, guint row)
{
    guint n_rows = g_list_model_get_n_items(G_LIST_MODEL(self->selection));
    g_autoptr(GtkBitset) rows = gtk_bitset_new_range(row, n_rows - MIN(row, n_rows));
    return list_nodes(self, rows);
}

/* The widget */

static void hom_node_grid_unrealize(GtkWidget *widget)
{
    HomNodeGrid *self = HOM_NODE_GRID(widget);

    gtk_column_view_set_model(self->view, NULL);
    gtk_multi_selection_set_model(GTK_MULTI_SELECTION(self->selection), NULL);
    GTK_WIDGET_CLASS(hom_node_grid_parent_class)->unrealize(widget);
}

static void hom_node_grid_finalize(GObject *object)
{
    HomNodeGrid *self = HOM_NODE_GRID(object);

    g_object_unref(self->selection);
    g_object_unref(self->filter);
    g_ptr_array_unref(self->bound);
    g_free(self->attribute);
    g_free(self->wanted);
    g_free(self->before);
    G_OBJECT_CLASS(hom_node_grid_parent_class)->finalize(object);
}

static void hom_node_grid_class_init(HomNodeGridClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_node_grid_finalize;
    GTK_WIDGET_CLASS(class)->unrealize = hom_node_grid_unrealize;
    signals[CHANGED] =
        g_signal_new("changed", HOM_TYPE_NODE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[PASTED] = g_signal_new("pasted", HOM_TYPE_NODE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_UINT);
}

static void hom_node_grid_init(HomNodeGrid *self)
{
    self->bound = g_ptr_array_new();
    self->filter = GTK_FILTER(gtk_custom_filter_new(NULL, NULL, NULL));
    self->selection = GTK_SELECTION_MODEL(gtk_multi_selection_new(NULL));
    self->view = g_object_new(GTK_TYPE_COLUMN_VIEW, "show-row-separators", TRUE, "show-column-separators",
                              TRUE, "reorderable", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "node-grid");
    hom_widget_set_label(GTK_WIDGET(self->view), _("Nodes"));
    hom_list_make_one_tab_stop(GTK_WIDGET(self->view));
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));
}
