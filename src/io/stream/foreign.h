/* Files that are told by their first bytes, only to be refused by name. */
#pragma once

#include <glib.h>

/* What the file is and what to do with it, translated; or NULL if it may be text. */
const char *hom_foreign_explain(const char *start, gsize length);
