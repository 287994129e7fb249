/* What the window asks of a page. Every method is optional. A page is made with the window's document, and
 * computes only while it is mapped. Without a tree the window shows no page. */
#pragma once

#include <gtk/gtk.h>

#include "canvas/scene.h"
#include "model/document.h"

typedef enum {
    HOM_ZOOM_IN,
    HOM_ZOOM_OUT,
    HOM_ZOOM_FIT,
} HomZoom;

/* On any thread. `settings` are the document's with the export dialog's choices over them. `only` is NULL
 * for the whole picture; a picture that cannot show a selection alone marks it. */
typedef HomScene *(*HomBuildFunc)(gpointer data, const HomSettings *settings, const HomSelection *only,
                                  const HomWork *work, GError **error);

/* A page's picture as it is now, to be built anew for paper. */
typedef struct {
    const char *kind; /* as `figure --kind` */
    HomSpan x, y;     /* the part in view */
    HomBuildFunc build;
    gpointer data; /* references to immutable results */
    GDestroyNotify free_data;
} HomFigureOffer;

/* On any thread. The format follows the extension of `path`. */
typedef gboolean (*HomWriteFunc)(gpointer data, const char *path, const HomWork *work, GError **error);

/* A page's table as it is now. */
typedef struct {
    const char *name; /* a word for the file's name, such as "enrichment" */
    HomWriteFunc write;
    gpointer data;
    GDestroyNotify free_data;
} HomTableOffer;

/* An offer takes over `data`. */
HomFigureOffer *hom_figure_offer_new(const char *kind, HomViewport view, HomBuildFunc build, gpointer data,
                                     GDestroyNotify free_data);
HomTableOffer *hom_table_offer_new(const char *name, HomWriteFunc write, gpointer data,
                                   GDestroyNotify free_data);
void hom_figure_offer_free(HomFigureOffer *offer);
void hom_table_offer_free(HomTableOffer *offer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomFigureOffer, hom_figure_offer_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTableOffer, hom_table_offer_free)

#define HOM_TYPE_PAGE (hom_page_get_type())
G_DECLARE_INTERFACE(HomPage, hom_page, HOM, PAGE, GtkWidget)

struct _HomPageInterface {
    GTypeInterface parent_interface;

    /* NULL while there is nothing to export. */
    HomFigureOffer *(*offer_figure)(HomPage *self);
    HomTableOffer *(*offer_table)(HomPage *self);

    void (*zoom)(HomPage *self, HomZoom zoom);

    /* Brings the document's selection into view, close enough to read; with `zoom`, it fills the view. */
    void (*reveal)(HomPage *self, gboolean zoom);

    /* For "Copy as Command": the command of homologue-cli that gives the page's result, and its own option
     * groups, ended by NULL. The page may set options in `settings`, a copy of the document's. */
    const char *(*command)(HomPage *self, HomSettings *settings, const HomOptionGroup *const **groups);
};

HomFigureOffer *hom_page_offer_figure(HomPage *self);
HomTableOffer *hom_page_offer_table(HomPage *self);
void hom_page_zoom(HomPage *self, HomZoom zoom);
void hom_page_reveal(HomPage *self, gboolean zoom);

/* "clusters" for a page without a command of its own. */
const char *hom_page_command(HomPage *self, HomSettings *settings, const HomOptionGroup *const **groups);
