/* What spreadsheets do to ids: SEPT2 becomes 2-Sep, and 720575940621039145 becomes 7.20576E+17. */
#pragma once

#include <glib.h>

/* Sentences on the damage that some of `ids` seem to have suffered, or NULL. Free them with g_free(). */
char *hom_damage_describe(const char *const *ids, gsize count);
