#include "widgets/actions.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "widgets/keyboard.h"

typedef struct {
    const HomAction *action;
    gpointer owner;
    HomDocument *document;
    GSimpleAction *handle; /* NULL for a key that is only listed */
} Entry;

struct _HomActions {
    GObject parent_instance;
    GtkApplicationWindow *window; /* owns us, and the controller */
    GtkShortcutController *keys;
    HomDocument *document;
    GPtrArray *entries;
    GMenu *menus[HOM_N_MENUS];
    GMenu *context_menu;
};

G_DEFINE_FINAL_TYPE(HomActions, hom_actions, G_TYPE_OBJECT)

static void free_entry(gpointer data)
{
    Entry *entry = data;
    if (entry->handle != NULL) {
        g_signal_handlers_disconnect_by_data(entry->handle, entry);
        g_object_unref(entry->handle);
    }
    g_free(entry);
}

/* The window disposes of us before its parts go, so that none of them is asked anything afterwards. */
static void hom_actions_dispose(GObject *object)
{
    g_ptr_array_set_size(HOM_ACTIONS(object)->entries, 0);
    G_OBJECT_CLASS(hom_actions_parent_class)->dispose(object);
}

static void hom_actions_finalize(GObject *object)
{
    HomActions *self = HOM_ACTIONS(object);
    for (int menu = 0; menu < HOM_N_MENUS; menu++)
        g_object_unref(self->menus[menu]);
    g_object_unref(self->context_menu);
    g_object_unref(self->document);
    g_ptr_array_unref(self->entries);
    G_OBJECT_CLASS(hom_actions_parent_class)->finalize(object);
}

static void hom_actions_class_init(HomActionsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = hom_actions_dispose;
    G_OBJECT_CLASS(class)->finalize = hom_actions_finalize;
}

static void hom_actions_init(HomActions *self)
{
    self->entries = g_ptr_array_new_with_free_func(free_entry);
    for (int menu = 0; menu < HOM_N_MENUS; menu++)
        self->menus[menu] = g_menu_new();

    self->context_menu = g_menu_new();
    g_menu_append_section(self->context_menu, NULL, G_MENU_MODEL(self->menus[HOM_MENU_SELECTION]));
    g_menu_append_section(self->context_menu, NULL, G_MENU_MODEL(self->menus[HOM_MENU_CLUSTERS]));
}

static gboolean has_what_it_needs(HomDocument *document, HomNeeds needs)
{
    const HomSelection *selection = hom_document_get_selection(document);

    switch (needs) {
    case HOM_NEEDS_NETWORK:
        return hom_document_get_network(document) != NULL;
    case HOM_NEEDS_TREE:
        return hom_document_get_analysis(document) != NULL;
    case HOM_NEEDS_SELECTION:
        return selection != NULL && selection->n_rows > 0;
    case HOM_NEEDS_CLUSTER:
        return selection != NULL &&
               hom_selection_cluster(selection, hom_document_get_cut(document)) != HOM_NONE;
    default:
        return TRUE;
    }
}

static void update_entry(HomActions *self, const Entry *entry)
{
    const HomAction *action = entry->action;
    if (entry->handle != NULL)
        g_simple_action_set_enabled(entry->handle,
                                    has_what_it_needs(self->document, action->needs) &&
                                        (action->is_enabled == NULL || action->is_enabled(entry->owner)));
}

void hom_actions_update(HomActions *self)
{
    for (guint i = 0; i < self->entries->len; i++)
        update_entry(self, self->entries->pdata[i]);
}

static void on_document_changed(gpointer self, HomChange changes)
{
    hom_actions_update(self);
}

HomActions *hom_actions_new(GtkApplicationWindow *window, HomDocument *document)
{
    HomActions *self = g_object_new(HOM_TYPE_ACTIONS, NULL);
    self->window = window;
    self->document = g_object_ref(document);
    hom_document_observe(document, HOM_CHANGE_ALL, on_document_changed, self);
    g_signal_connect_object(hom_document_get_jobs(document), "changed", G_CALLBACK(hom_actions_update), self,
                            G_CONNECT_SWAPPED);

    /* The application's own accelerators would take Ctrl+C and Ctrl+Z from a focused entry. */
    self->keys = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(self->keys));
    return self;
}

static void on_activate(GSimpleAction *handle, GVariant *parameter, gpointer data)
{
    const Entry *entry = data;
    entry->action->activate(entry->owner);
}

/* A menu shows what is disabled, but a key would just seem not to work. */
static gboolean explain_key(HomDocument *document, HomNeeds needs)
{
    if (!has_what_it_needs(document, HOM_NEEDS_TREE) || has_what_it_needs(document, needs))
        return FALSE;
    hom_document_tell(document, "%s",
                      needs == HOM_NEEDS_CLUSTER
                          ? _("Select one cluster first, in the picture or in the list")
                          : _("Select some nodes first"));
    return TRUE;
}

static gboolean on_key(GtkWidget *window, GVariant *arguments, gpointer data)
{
    const Entry *entry = data;

    if (hom_keyboard_is_repeating() && !entry->action->repeats)
        return TRUE;
    if (!g_action_get_enabled(G_ACTION(entry->handle)))
        return explain_key(entry->document, entry->action->needs);
    g_action_activate(G_ACTION(entry->handle), NULL);
    return TRUE;
}

static void install(HomActions *self, Entry *entry, GMenu *section)
{
    const HomAction *action = entry->action;
    g_autofree char *detailed_name = g_strconcat("win.", action->name, NULL);
    g_auto(GStrv) keys = g_strsplit(action->keys != NULL ? action->keys : "", " ", -1);

    entry->handle = g_simple_action_new(action->name, NULL);
    g_signal_connect(entry->handle, "activate", G_CALLBACK(on_activate), entry);
    update_entry(self, entry);
    g_action_map_add_action(G_ACTION_MAP(self->window), G_ACTION(entry->handle));

    for (guint i = 0; keys[i] != NULL; i++)
        gtk_shortcut_controller_add_shortcut(self->keys,
                                             gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys[i]),
                                                              gtk_callback_action_new(on_key, entry, NULL)));

    g_autoptr(GMenuItem) item = g_menu_item_new(_(action->title), detailed_name);
    if (keys[0] != NULL)
        g_menu_item_set_attribute(item, "accel", "s", keys[0]);
    g_menu_append_item(section, item);
}

void hom_actions_add(HomActions *self, const HomAction *table, gpointer owner)
{
    GMenu *sections[HOM_N_MENUS] = {NULL};

    for (const HomAction *action = table; action->title != NULL; action++) {
        Entry *entry = g_new0(Entry, 1);
        *entry = (Entry){action, owner, self->document};
        g_ptr_array_add(self->entries, entry);
        if (action->name == NULL)
            continue;
        if (sections[action->menu] == NULL)
            sections[action->menu] = g_menu_new();
        install(self, entry, sections[action->menu]);
    }
    for (int menu = 0; menu < HOM_N_MENUS; menu++) {
        g_autoptr(GMenu) section = sections[menu];
        if (section != NULL)
            g_menu_append_section(self->menus[menu], NULL, G_MENU_MODEL(section));
    }
}

GMenuModel *hom_actions_get_menu(HomActions *self, HomMenu menu)
{
    return G_MENU_MODEL(self->menus[menu]);
}

const char *hom_actions_menu_title(HomMenu menu)
{
    static const char *const titles[HOM_N_MENUS] = {
        N_("File"),    N_("Export"), N_("Edit"),  N_("Selection"), N_("Clusters"),
        N_("Analyse"), N_("View"),   N_("Go To"), N_("General"),
    };
    return _(titles[menu]);
}

GMenuModel *hom_actions_get_context_menu(HomActions *self)
{
    return G_MENU_MODEL(self->context_menu);
}

static GtkWidget *new_shortcut_row(const HomAction *action)
{
    g_autofree char *title = g_markup_escape_text(_(action->title), -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, NULL);
    g_auto(GStrv) keys = g_strsplit(action->keys, " ", -1);

    /* An action's other keys are for other keyboards and habits. A widget's own keys go together. */
    GtkWidget *label = gtk_shortcut_label_new(action->name != NULL ? keys[0] : action->keys);
    gtk_widget_set_valign(label, GTK_ALIGN_CENTER);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), label);
    return row;
}

/* GtkShortcutsWindow would spread this many keys over pages that do not fit a small screen. */
GtkWindow *hom_actions_new_shortcuts_window(HomActions *self)
{
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
    for (int menu = 0; menu < HOM_N_MENUS; menu++) {
        AdwPreferencesGroup *group =
            g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", hom_actions_menu_title(menu), NULL);
        adw_preferences_page_add(page, group);
        for (guint i = 0; i < self->entries->len; i++) {
            const HomAction *action = ((const Entry *) self->entries->pdata[i])->action;
            if (action->menu == (HomMenu) menu && action->keys != NULL)
                adw_preferences_group_add(group, new_shortcut_row(action));
        }
    }

    AdwPreferencesWindow *window =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for",
                     self->window, "destroy-with-parent", TRUE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(window), "shortcuts");
    adw_preferences_window_add(window, page);
    return GTK_WINDOW(window);
}
