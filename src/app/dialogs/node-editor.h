/* A table of the nodes, in which the user types or pastes the values of an attribute. */
#pragma once

#include <adwaita.h>

#include "model/document.h"

#define HOM_TYPE_NODE_EDITOR (hom_node_editor_get_type())
G_DECLARE_FINAL_TYPE(HomNodeEditor, hom_node_editor, HOM, NODE_EDITOR, AdwWindow)

/* The document must have a network. All that is typed becomes one step to undo. */
void hom_node_editor_present(GtkWindow *parent, HomDocument *document);
