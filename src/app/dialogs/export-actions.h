/* The Export menu: the page's figure, every table and tree, and the report. */
#pragma once

#include "shell/window.h"

void hom_export_actions_add(HomWindow *window);
