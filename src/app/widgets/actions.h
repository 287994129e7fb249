/* What the user can ask of one window. From one line of a table, an action gets its name on the bus
 * ("win.NAME"), its menu entry, its key and its line in the shortcuts window, and is enabled when the
 * document has what it needs. Each part of the window adds a table of its own. */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"

typedef enum {
    HOM_MENU_FILE,
    HOM_MENU_EXPORT,
    HOM_MENU_EDIT,
    HOM_MENU_SELECTION, /* also the context menu of pictures */
    HOM_MENU_CLUSTERS,  /* likewise */
    HOM_MENU_ANALYSE,
    HOM_MENU_VIEW,
    HOM_MENU_GO,
    HOM_MENU_HELP,
    HOM_N_MENUS,
} HomMenu;

typedef enum {
    HOM_NEEDS_NOTHING,
    HOM_NEEDS_NETWORK,
    HOM_NEEDS_TREE,
    HOM_NEEDS_SELECTION, /* at least one row */
    HOM_NEEDS_CLUSTER,   /* a selection within one cluster */
} HomNeeds;

typedef struct {
    const char *name; /* NULL for a key that a widget handles itself: it is only listed among the shortcuts */
    const char *title; /* marked with N_(), in Title Case */
    const char
        *keys; /* such as "<Control>e"; alternatives are parted by spaces. A focused entry goes first */
    HomMenu menu;
    HomNeeds needs;
    void (*activate)(gpointer owner);
    gboolean (*is_enabled)(gpointer owner); /* optional: a further condition, asked after every change */
    gboolean repeats; /* a held key does it again and again, as suits a step; otherwise just once */
} HomAction;

#define HOM_TYPE_ACTIONS (hom_actions_get_type())
G_DECLARE_FINAL_TYPE(HomActions, hom_actions, HOM, ACTIONS, GObject)

HomActions *hom_actions_new(GtkApplicationWindow *window, HomDocument *document);

/* `table` is static, and ends with an entry without a title. `owner` lives as long as the window. */
void hom_actions_add(HomActions *self, const HomAction *table, gpointer owner);

/* Asks `is_enabled` again, after a change that the document does not know of. */
void hom_actions_update(HomActions *self);

GMenuModel *hom_actions_get_menu(HomActions *self, HomMenu menu);
const char *hom_actions_menu_title(HomMenu menu);

/* The selection's and the clusters' actions, for a right click on a picture. */
GMenuModel *hom_actions_get_context_menu(HomActions *self);

GtkWindow *hom_actions_new_shortcuts_window(HomActions *self);
