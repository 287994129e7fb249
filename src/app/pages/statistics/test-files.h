/* Opens what `homologue-cli test` or `merge` wrote, or all the shards of a test. */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"

/* If the document has a tree, the result joins its tests and the Tests page comes up. Otherwise it gets a
 * window of its own, over that of `parent`. `paths` ends with NULL. FALSE, and nothing happens, if the first
 * file is no result. */
gboolean hom_test_files_open(GtkWidget *parent, HomDocument *document, const char *const *paths);
