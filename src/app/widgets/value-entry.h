/* An entry for a value that lives elsewhere. It shows that value except while the user types over it, and
 * hands in what was typed on Enter, on losing the focus and, if it is live, after a pause. Escape takes
 * typing back. */
#pragma once

#include <gtk/gtk.h>

#define HOM_TYPE_VALUE_ENTRY (hom_value_entry_get_type())
G_DECLARE_FINAL_TYPE(HomValueEntry, hom_value_entry, HOM, VALUE_ENTRY, GtkEntry)

/* Returns FALSE if `text` will not do; the entry then shows that. */
typedef gboolean (*HomCommitFunc)(HomValueEntry *entry, const char *text, gpointer owner);

/* `owner` outlives the entry. */
void hom_value_entry_connect(HomValueEntry *self, HomCommitFunc func, gpointer owner, gboolean is_live);

void hom_value_entry_show(HomValueEntry *self, const char *text);

/* A number as people type it, with a decimal point or comma. */
gboolean hom_value_entry_parse_number(const char *text, double *number);
