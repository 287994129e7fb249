/* What the window asks of a page. Every method is optional. A page is made with the window's document, and
 * computes only while it is mapped. Without a tree the window shows no page. */
#pragma once

#include <gtk/gtk.h>

#include "model/order.h"
#include "widgets/scene-view.h"

#define HOM_TYPE_PAGE (hom_page_get_type())
G_DECLARE_INTERFACE(HomPage, hom_page, HOM, PAGE, GtkWidget)

struct _HomPageInterface {
    GTypeInterface parent_interface;

    /* Makes the order one for the picture that it shows, with the part in view. FALSE while there is none or,
     * `for_table`, while that has no table. */
    gboolean (*describe)(HomPage *self, HomOrder *order, gboolean for_table);

    void (*zoom)(HomPage *self, HomZoom zoom);

    /* Brings the document's selection into view, close enough to read; with `zoom`, it fills the view. */
    void (*reveal)(HomPage *self, gboolean zoom);

    /* For "Copy as Command": the command of homologue-cli that gives the page's result, and its own option
     * groups, ended by NULL. The page may set options in `settings`, a copy of the document's. */
    const char *(*command)(HomPage *self, HomSettings *settings, const HomOptionGroup *const **groups);
};

gboolean hom_page_describe(HomPage *self, HomOrder *order, gboolean for_table);
void hom_page_zoom(HomPage *self, HomZoom zoom);
void hom_page_reveal(HomPage *self, gboolean zoom);

/* "clusters" for a page without a command of its own. */
const char *hom_page_command(HomPage *self, HomSettings *settings, const HomOptionGroup *const **groups);
