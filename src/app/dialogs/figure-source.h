/* A page's picture, ready to be printed in many ways off the main thread. It keeps the scene that it built
 * last, so that a change of size or font does not compute it again. Reference-counted. */
#pragma once

#include "export/print.h"
#include "pages/page.h"

typedef enum {
    HOM_SCOPE_WHOLE,
    HOM_SCOPE_VIEW,
    HOM_SCOPE_SELECTION,
} HomScope;

typedef struct HomFigureSource HomFigureSource;

/* Takes over `offer`, and a reference to `selection`. */
HomFigureSource *hom_figure_source_new(HomFigureOffer *offer, const HomSelection *selection);
HomFigureSource *hom_figure_source_ref(HomFigureSource *source);
void hom_figure_source_unref(HomFigureSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomFigureSource, hom_figure_source_unref)

/* As `figure --kind`. */
const char *hom_figure_source_kind(const HomFigureSource *source);

/* FALSE for a view that is not zoomed, and for an empty selection. */
gboolean hom_figure_source_has_scope(const HomFigureSource *source, HomScope scope);

/* One way of printing a source. Immutable, so a job may read it. */
typedef struct {
    HomFigureSource *source;
    HomSettings *settings;
    HomScope scope;
} HomFigureOrder;

HomFigureOrder *hom_figure_order_new(HomFigureSource *source, const HomSettings *settings, HomScope scope);
void hom_figure_order_free(HomFigureOrder *order);

/* On any thread: lays the figure out, and returns what `func` makes of it. Orders of one source take turns.
 */
typedef gpointer (*HomPrintFunc)(HomPrint *print, gconstpointer data, const HomWork *work, GError **error);
gpointer hom_figure_order_print(const HomFigureOrder *order, HomPrintFunc func, gconstpointer data,
                                const HomWork *work, GError **error);

/* On any thread, in the format that the extension of `path` names. */
gboolean hom_figure_order_write(const HomFigureOrder *order, const char *path, const HomWork *work,
                                GError **error);

/* Takes over `order`, draws it in the background, and puts it on the clipboard as PNG and as SVG. */
void hom_figure_order_copy(HomFigureOrder *order, HomDocument *document);
