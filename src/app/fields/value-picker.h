/* The popover in which a field's values are ticked: for conditions, an attribute and then its values,
 * commonest first and narrowed by typing. It emits "toggled" with a value, and changes nothing itself. */
#pragma once

#include "fields/fields.h"

#define HOM_TYPE_VALUE_PICKER (hom_value_picker_get_type())
G_DECLARE_FINAL_TYPE(HomValuePicker, hom_value_picker, HOM, VALUE_PICKER, GtkPopover)

HomValuePicker *hom_value_picker_new(const HomField *field);
void hom_value_picker_update(HomValuePicker *self, const HomFieldContext *context);
