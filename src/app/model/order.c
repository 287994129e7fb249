#include "model/order.h"

#include "figures/tree/tree-parts.h"

HomOrder *hom_order_new(HomDocument *document, HomFigureKind kind, HomFigureUse use)
{
    HomSnapshot now = hom_document_peek(document);
    HomFigureSpec spec = {kind, now.settings, use,
                          .selection = (HomSelection *) hom_document_get_selection(document)};
    return hom_order_copy(&(HomOrder){&now, spec});
}

HomOrder *hom_order_copy(const HomOrder *order)
{
    HomOrder copy = {hom_snapshot_copy(order->snapshot, NULL), order->spec, hom_notes_new()};

    copy.spec.settings = hom_settings_copy(order->spec.settings);
    if (copy.spec.selection != NULL)
        hom_selection_ref(copy.spec.selection);
    if (copy.spec.parts != NULL)
        hom_tree_parts_ref(copy.spec.parts);
    return g_memdup2(&copy, sizeof copy);
}

void hom_order_free(gpointer order)
{
    HomOrder *self = order;
    hom_snapshot_free(self->snapshot);
    hom_settings_unref(self->spec.settings);
    g_clear_pointer(&self->spec.selection, hom_selection_unref);
    g_clear_pointer(&self->spec.parts, hom_tree_parts_unref);
    g_ptr_array_unref(self->notes);
    g_free(self);
}

gpointer hom_order_draw(gpointer order, const HomWork *work, GError **error)
{
    const HomOrder *self = order;
    return hom_figures_build(self->snapshot, &self->spec, self->notes, work, error);
}

static gboolean is_part(HomSpan span)
{
    return span.end > span.begin && span.end - span.begin < 1 - 1e-6;
}

gboolean hom_order_has_scope(const HomOrder *order, HomScope scope)
{
    if (scope == HOM_SCOPE_VIEW)
        return is_part(order->spec.x) || is_part(order->spec.y);
    return scope == HOM_SCOPE_WHOLE || order->spec.selection->n_rows > 0;
}
