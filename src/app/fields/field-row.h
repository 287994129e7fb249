/* One field of the side pane as a widget: its title, and the control that changes its option. */
#pragma once

#include "fields/fields.h"
#include "model/document.h"

#define HOM_TYPE_FIELD_ROW (hom_field_row_get_type())
G_DECLARE_FINAL_TYPE(HomFieldRow, hom_field_row, HOM, FIELD_ROW, GtkBox)

/* `document` outlives the row. */
GtkWidget *hom_field_row_new(const HomField *field, HomDocument *document);

/* Shows the option's value and choices, or hides the row. Returns TRUE if the option differs from its
 * default. */
gboolean hom_field_row_update(HomFieldRow *self, const HomFieldContext *context);
