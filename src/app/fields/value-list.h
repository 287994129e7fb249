/* The control of an option with any number of values (conditions, files, ids): each value with a button that
 * removes it, and a button for more. */
#pragma once

#include "fields/fields.h"
#include "model/document.h"

#define HOM_TYPE_VALUE_LIST (hom_value_list_get_type())
G_DECLARE_FINAL_TYPE(HomValueList, hom_value_list, HOM, VALUE_LIST, GtkBox)

/* `document` outlives the list. */
GtkWidget *hom_value_list_new(const HomField *field, HomDocument *document);
void hom_value_list_update(HomValueList *self, const HomFieldContext *context);
