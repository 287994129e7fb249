/* The Network page's panel of options: colours, and how the layers are found. */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"
#include "model/survey.h"

#define HOM_TYPE_NETWORK_OPTIONS (hom_network_options_get_type())
G_DECLARE_FINAL_TYPE(HomNetworkOptions, hom_network_options, HOM, NETWORK_OPTIONS, GtkGrid)

/* `document` outlives the panel. */
HomNetworkOptions *hom_network_options_new(HomDocument *document);

/* Shows the document's settings, with the choices that the surveyed network offers. */
void hom_network_options_update(HomNetworkOptions *self, const HomSurvey *survey);
