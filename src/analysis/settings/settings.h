/* The user's choices: the network's file, and a value for any option of the table in option.h. Values are
 * kept as the text of the command line and checked when they are set. Reference-counted: change a copy, and
 * treat shared settings as immutable. */
#pragma once

#include "settings/option.h"

typedef struct HomSettings HomSettings;

HomSettings *hom_settings_new(void);
HomSettings *hom_settings_copy(const HomSettings *settings);
HomSettings *hom_settings_ref(const HomSettings *settings);
void hom_settings_unref(HomSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSettings, hom_settings_unref)

/* The network's file, or NULL. */
const char *hom_settings_get_path(const HomSettings *settings);
void hom_settings_set_path(HomSettings *settings, const char *path);

/* Replaces an option's values; NULL takes it back to its fallback. A flag is "true" or "false". Setting one
 * of several alternatives (--cut, --height and --count; --labels and --labels-via) clears the others. */
gboolean hom_settings_set(HomSettings *settings, HomOptionId id, const char *value, GError **error);
gboolean hom_settings_set_list(HomSettings *settings, HomOptionId id, const char *const *values,
                               GError **error);

/* For values that the program made itself. A number is brought into the option's range. */
void hom_settings_set_flag(HomSettings *settings, HomOptionId id, gboolean value);
void hom_settings_set_number(HomSettings *settings, HomOptionId id, double value);

/* One more value for a repeatable option; for any other, the same as hom_settings_set(). */
gboolean hom_settings_add(HomSettings *settings, HomOptionId id, const char *value, GError **error);

/* Gives an option the values that it has in `others`, even none. */
void hom_settings_take(HomSettings *settings, const HomSettings *others, HomOptionId id);
void hom_settings_take_group(HomSettings *settings, const HomSettings *others, const HomOptionGroup *group);

/* Takes over every option that is set in `others`. */
void hom_settings_overlay(HomSettings *settings, const HomSettings *others);

gboolean hom_settings_is_set(const HomSettings *settings, HomOptionId id);

/* The value, or else the option's fallback, or else NULL, FALSE or 0. */
const char *hom_settings_get(const HomSettings *settings, HomOptionId id);
gboolean hom_settings_get_flag(const HomSettings *settings, HomOptionId id);
guint64 hom_settings_get_integer(const HomSettings *settings, HomOptionId id);
double hom_settings_get_number(const HomSettings *settings, HomOptionId id);
int hom_settings_get_choice(const HomSettings *settings, HomOptionId id);

/* All values, ended by NULL; never NULL itself. */
const char *const *hom_settings_get_list(const HomSettings *settings, HomOptionId id);

/* TRUE if `value` is among them. */
gboolean hom_settings_lists(const HomSettings *settings, HomOptionId id, const char *value);

/* Compares one group's options or, if `group` is NULL, all of them and the path. */
gboolean hom_settings_equal(const HomSettings *a, const HomSettings *b, const HomOptionGroup *group);

/* TRUE if they have the same path, and agree in every group that feeds `stage` or one before it. */
gboolean hom_settings_agree_up_to(const HomSettings *a, const HomSettings *b, HomStage stage);

/* The same for that stage alone, whatever the path. */
gboolean hom_settings_agree_on(const HomSettings *a, const HomSettings *b, HomStage stage);
