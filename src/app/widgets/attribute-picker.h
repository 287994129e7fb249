/* A drop-down of the node attributes by which clusters can be counted. It follows the document's analysis,
 * and the project remembers the choice. Emits "changed" when the user chooses. */
#pragma once

#include <adwaita.h>

#include "model/document.h"

#define HOM_TYPE_ATTRIBUTE_PICKER (hom_attribute_picker_get_type())
G_DECLARE_FINAL_TYPE(HomAttributePicker, hom_attribute_picker, HOM, ATTRIBUTE_PICKER, AdwBin)

/* Make it before observing the document yourself, so that it is up to date when you are told of a change. */
GtkWidget *hom_attribute_picker_new(HomDocument *document);

/* NULL if the nodes have no attribute. */
const char *hom_attribute_picker_get_name(HomAttributePicker *self);
