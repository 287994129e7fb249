/* The Network page: the nodes by layer, or the clusters and the links between them. */
#pragma once

#include "pages/page.h"
#include "widgets/actions.h"

#define HOM_TYPE_NETWORK_PAGE (hom_network_page_get_type())
G_DECLARE_FINAL_TYPE(HomNetworkPage, hom_network_page, HOM, NETWORK_PAGE, GtkBox)

GtkWidget *hom_network_page_new(HomDocument *document, HomActions *actions);
