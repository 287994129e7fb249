/* The document at one moment and the spec of a figure, for a job to draw or to write. Change it freely until
 * a job has it. */
#pragma once

#include "figures/figures.h"
#include "model/document.h"

typedef struct {
    HomSnapshot *snapshot;
    HomFigureSpec spec; /* holds references, and its own copy of the settings */
    HomNotes *notes;
} HomOrder;

/* With the document's settings and selection. An order for a table needs no particular kind. */
HomOrder *hom_order_new(HomDocument *document, HomFigureKind kind, HomFigureUse use);
HomOrder *hom_order_copy(const HomOrder *order);
void hom_order_free(gpointer order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomOrder, hom_order_free)

/* The `run` of a job that gives the order's scene. */
gpointer hom_order_draw(gpointer order, const HomWork *work, GError **error);

/* FALSE for a view that is not zoomed, and for an empty selection. */
gboolean hom_order_has_scope(const HomOrder *order, HomScope scope);
