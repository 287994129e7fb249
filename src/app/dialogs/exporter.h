/* What one window's exports share: the choices for figures, and the files that are waiting to be written.
 * They are written one after the other, so that a quick second export does not cancel a slow first. */
#pragma once

#include "dialogs/figure-form.h"

#define HOM_TYPE_EXPORTER (hom_exporter_get_type())
G_DECLARE_FINAL_TYPE(HomExporter, hom_exporter, HOM, EXPORTER, GObject)

HomExporter *hom_exporter_new(HomDocument *document);
HomDocument *hom_exporter_get_document(HomExporter *self);
HomFigureChoices *hom_exporter_get_choices(HomExporter *self);

/* A copy of `settings` with the choices for figures over it. */
HomSettings *hom_exporter_apply_choices(HomExporter *self, const HomSettings *settings);

/* `source` as the choices have it now. */
HomFigureOrder *hom_exporter_order_figure(HomExporter *self, HomFigureSource *source);

/* Such as "food-web-clusters", without an extension. Free it with g_free(). */
char *hom_exporter_suggest_name(HomExporter *self, const char *subject);

/* Takes over `file`, writes it in the background, and tells the user how that ended. */
void hom_exporter_write(HomExporter *self, HomTableOffer *file, const char *path);
