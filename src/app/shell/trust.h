/* Keeps the document's overlays of stability and of pinned clusters in step with its cut, and adds the
 * actions of this folder's dialogs. It lives as long as the window. */
#pragma once

#include "shell/window.h"

void hom_trust_attach(HomWindow *window);
