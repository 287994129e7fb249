/* The menus of the Tree page. They are built anew from the settings each time that they open. */
#include "pages/tree-page-private.h"

#include <glib/gi18n.h>

#include "figures/tree/picture-parts.h"
#include "results/layers/layering.h"
#include "widgets/building.h"

typedef struct {
    const char *value, *title;
} Choice;

/* A menu being built, and the actions behind its items. */
typedef struct {
    HomTreePage *page;
    const HomSettings *settings;
    GSimpleActionGroup *actions;
    guint n_toggles;
} Menus;

static void on_choice(GAction *action, GVariant *value, HomTreePage *self)
{
    hom_document_set_option(self->document, hom_option_find(g_action_get_name(action)),
                            g_variant_get_string(value, NULL));
}

static void on_toggle(GObject *action, GVariant *parameter, HomTreePage *self)
{
    const char *values[] = {g_object_get_data(action, "value"), NULL};
    hom_document_toggle_values(self->document, GPOINTER_TO_UINT(g_object_get_data(action, "option")), values);
}

/* One of several values of an option. `choices` end with one without a value. */
static void add_choices(Menus *menus, GMenu *menu, const char *title, HomOptionId option,
                        const Choice *choices)
{
    const char *name = hom_option_get(option)->name;
    g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
        name, G_VARIANT_TYPE_STRING, g_variant_new_string(hom_settings_get(menus->settings, option)));
    g_signal_connect(action, "activate", G_CALLBACK(on_choice), menus->page);
    g_action_map_add_action(G_ACTION_MAP(menus->actions), G_ACTION(action));

    g_autoptr(GMenu) section = g_menu_new();
    for (const Choice *choice = choices; choice->value; choice++) {
        g_autofree char *target = g_strdup_printf("look.%s::%s", name, choice->value);
        g_menu_append(section, choice->title, target);
    }
    g_menu_append_section(menu, title, G_MENU_MODEL(section));
}

/* One value of a repeatable option, ticked if it is there or, if `inverted`, if it is not. */
static void add_toggle(Menus *menus, GMenu *menu, HomOptionId option, Choice choice, gboolean inverted)
{
    g_autofree char *target = g_strdup_printf("look.toggle-%u", menus->n_toggles++);
    gboolean listed = hom_settings_lists(menus->settings, option, choice.value);
    g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(strchr(target, '.') + 1, NULL,
                                                                   g_variant_new_boolean(listed != inverted));
    g_object_set_data(G_OBJECT(action), "option", GUINT_TO_POINTER(option));
    g_object_set_data_full(G_OBJECT(action), "value", g_strdup(choice.value), g_free);
    g_signal_connect(action, "activate", G_CALLBACK(on_toggle), menus->page);
    g_action_map_add_action(G_ACTION_MAP(menus->actions), G_ACTION(action));

    g_autofree char *title = hom_menu_escape_title(choice.title);
    g_menu_append(menu, title, target);
}

/* The node attributes, and any other value that is set but for those `offered` elsewhere. */
static void add_attributes(Menus *menus, GMenu *menu, HomOptionId option, const char *const *offered)
{
    const HomNetwork *network = hom_document_get_network(menus->page->document);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; network && i < network->node_attributes->len; i++)
        g_ptr_array_add(names, ((HomAttribute *) network->node_attributes->pdata[i])->name);
    for (const char *const *name = hom_settings_get_list(menus->settings, option); *name; name++)
        if (!g_ptr_array_find_with_equal_func(names, *name, g_str_equal, NULL))
            g_ptr_array_add(names, (gpointer) *name);
    for (guint i = 0; i < names->len; i++)
        if (!g_strv_contains(offered, names->pdata[i]))
            add_toggle(menus, menu, option, (Choice){names->pdata[i], names->pdata[i]}, FALSE);
}

/* The new part belongs to `menu`. */
static GMenu *add_part(GMenu *menu, const char *submenu_title)
{
    g_autoptr(GMenu) part = g_menu_new();
    if (submenu_title)
        g_menu_append_submenu(menu, submenu_title, G_MENU_MODEL(part));
    else
        g_menu_append_section(menu, NULL, G_MENU_MODEL(part));
    return part;
}

static void fill_strips(Menus *menus, GMenu *menu)
{
    static const char *const computed[] = {HOM_LAYER_ATTRIBUTE, HOM_STRIP_LABELLED_SHARE, NULL};
    add_attributes(menus, add_part(menu, NULL), HOM_OPTION_STRIP, computed);
    GMenu *section = add_part(menu, NULL);
    add_toggle(menus, section, HOM_OPTION_STRIP,
               (Choice){HOM_STRIP_LABELLED_SHARE, _("Share of Labelled Neighbours")}, FALSE);
    add_toggle(menus, section, HOM_OPTION_STRIP, (Choice){HOM_LAYER_ATTRIBUTE, _("Layer")}, FALSE);
}

static void fill_look(Menus *menus, GMenu *menu)
{
    add_choices(menus, menu, NULL, HOM_OPTION_ORIENTATION,
                (const Choice[]){{"down", _("Tree on the Left")}, {"across", _("Tree on Top")}, {NULL}});
    add_choices(
        menus, menu, NULL, HOM_OPTION_HEATMAP_ROWS,
        (const Choice[]){{"leaves", _("A Row for Each Leaf")}, {"clusters", _("Cluster Means")}, {NULL}});

    GMenu *more = add_part(menu, NULL);
    add_choices(menus, add_part(more, _("Height Axis")), NULL, HOM_OPTION_HEIGHT_SCALE,
                (const Choice[]){
                    {"linear", _("Linear")}, {"sqrt", _("Square Root")}, {"log", _("Logarithmic")}, {NULL}});

    GMenu *columns = add_part(more, _("Heatmap Columns"));
    add_choices(menus, columns, _("Order"), HOM_OPTION_COLUMN_ORDER,
                (const Choice[]){{"tree", _("By the Tree")},
                                 {"name", _("By Name")},
                                 {"selection", _("By What Sets the Selection Apart")},
                                 {NULL}});
    add_choices(menus, columns, _("Show in Each Half"), HOM_OPTION_COLUMNS,
                (const Choice[]){{"auto", _("As Many as Matter")},
                                 {"10", _("The 10 Most Telling")},
                                 {"25", _("The 25 Most Telling")},
                                 {"100", _("The 100 Most Telling")},
                                 {"all", _("All")},
                                 {NULL}});

    GMenu *colours = add_part(more, _("Heatmap Colours"));
    add_choices(menus, colours, NULL, HOM_OPTION_COLOUR_SCALE,
                (const Choice[]){
                    {"sqrt", _("Square Root (Shows Small Shares)")}, {"linear", _("Linear Scale")}, {NULL}});
    add_choices(menus, colours, NULL, HOM_OPTION_PALETTE,
                (const Choice[]){{"viridis", _("Viridis")}, {"cividis", _("Cividis")}, {NULL}});

    GMenu *names = add_part(more, _("Name Leaves By"));
    add_toggle(menus, names, HOM_OPTION_LEAF_NAMES, (Choice){"id", _("Id")}, FALSE);
    add_attributes(menus, names, HOM_OPTION_LEAF_NAMES, (const char *const[]){"id", NULL});

    GMenu *shown = add_part(more, _("Parts Shown"));
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++)
        add_toggle(menus, shown, HOM_OPTION_HIDE,
                   (Choice){hom_picture_parts[i].word, _(hom_picture_parts[i].title)}, TRUE);
}

static void build_menu(GtkMenuButton *button, gpointer data)
{
    HomTreePage *self = data;
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_autoptr(GMenu) menu = g_menu_new();
    Menus menus = {self, hom_document_get_settings(self->document), actions};
    if (button == self->strips_button)
        fill_strips(&menus, menu);
    else
        fill_look(&menus, menu);
    gtk_menu_button_set_menu_model(button, NULL);
    gtk_widget_insert_action_group(GTK_WIDGET(button), "look", G_ACTION_GROUP(actions));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void hom_tree_page_init_menus(HomTreePage *self)
{
    gtk_menu_button_set_create_popup_func(self->strips_button, build_menu, self, NULL);
    gtk_menu_button_set_create_popup_func(self->look_button, build_menu, self, NULL);
}
