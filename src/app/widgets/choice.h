/* One thing that the user can choose, for drop-downs and lists. */
#pragma once

#include <gtk/gtk.h>

#define HOM_TYPE_CHOICE (hom_choice_get_type())
G_DECLARE_FINAL_TYPE(HomChoice, hom_choice, HOM, CHOICE, GObject)

struct _HomChoice {
    GObject parent_instance;
    char *value; /* for the option; NULL leaves it unset */
    char *title;
    char *detail; /* a second line, or NULL */
};

/* An empty array of HomChoice. Free it with g_ptr_array_unref(). */
GPtrArray *hom_choices_new(void);
void hom_choices_add(GPtrArray *choices, const char *value, const char *title, const char *detail);

/* The position of the choice with this value, or GTK_INVALID_LIST_POSITION. */
guint hom_choices_find(const GPtrArray *choices, const char *value);

/* A drop-down that never grows with its titles, and shows the details in its list. */
GtkDropDown *hom_choice_drop_down_new(void);
void hom_choice_drop_down_show(GtkDropDown *drop_down, const GPtrArray *choices, guint selected);
