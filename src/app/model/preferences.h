/* What the program remembers from one launch to the next: the window's shape and the recent files. They are
 * small files in the user's state folder, so that the program needs no installed schema. Where those cannot
 * be read or written, nothing is remembered and nothing fails. */
#pragma once

#include "settings/settings.h"

/* The path of `name` in the program's state folder. Free it with g_free(). */
char *hom_preferences_build_path(const char *name);

typedef struct {
    int width, height; /* 0 if unknown */
    int is_maximised, hides_left_pane, hides_right_pane;
    int colour_scheme; /* an AdwColorScheme */
} HomWindowShape;

HomWindowShape hom_preferences_get_shape(void);
void hom_preferences_set_shape(const HomWindowShape *shape);

/* The HomSettings that open each recent file as it was opened before, newest first. Files that are gone are
 * left out. Free them with g_ptr_array_unref(). */
GPtrArray *hom_preferences_list_recent(void);
void hom_preferences_add_recent(const HomSettings *settings);
void hom_preferences_clear_recent(void);
