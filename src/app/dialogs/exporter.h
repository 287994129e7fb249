/* What one window's exports share: the choices for figures, and the files that are waiting to be written.
 * They are written one after the other, so that a quick second export does not cancel a slow first. */
#pragma once

#include "dialogs/figure-form.h"

#define HOM_TYPE_EXPORTER (hom_exporter_get_type())
G_DECLARE_FINAL_TYPE(HomExporter, hom_exporter, HOM, EXPORTER, GObject)

/* On any thread. */
typedef gboolean (*HomWriteFunc)(const HomOrder *order, const char *path, const HomWork *work,
                                 GError **error);

/* `parent`, over which it asks for names of files, outlives it. */
HomExporter *hom_exporter_new(HomDocument *document, GtkWidget *parent);
HomDocument *hom_exporter_get_document(HomExporter *self);
HomFigureChoices *hom_exporter_get_choices(HomExporter *self);

/* A copy of `order` with the choices for figures over it. */
HomOrder *hom_exporter_apply_choices(HomExporter *self, const HomOrder *order);

/* Such as "food-web-clusters", without an extension. Free it with g_free(). */
char *hom_exporter_suggest_name(HomExporter *self, const char *subject);

/* Each of these takes over `order`, works in the background, and tells the user how that ended. */
void hom_exporter_write(HomExporter *self, HomOrder *order, HomWriteFunc write, const char *path);

/* Asks where to write first. `subject` ends the name that it suggests. */
void hom_exporter_ask_and_write(HomExporter *self, HomOrder *order, HomWriteFunc write, const char *title,
                                const char *subject, const char *extensions);
#define HOM_TABLE_FORMATS "csv xlsx tsv"

/* Puts the figure on the clipboard, as PNG and as SVG. */
void hom_exporter_copy_figure(HomExporter *self, HomOrder *order);
