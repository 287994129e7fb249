/* Writes a tree in the Newick format, for tree viewers, Biopython and ape. */
#pragma once

#include "cluster/tree.h"

/* `names` are by leaf, and may hold anything; an apostrophe becomes ’ and a line break a space. A branch is
 * as long as its two ends differ in height. Identical leaves are the prongs of one fork. A NULL `path` is
 * standard output. */
gboolean hom_newick_write(const HomTree *tree, const char *const *names, const char *path, GError **error);
