/* Asks for files. `func` is called only if the user chose some and the GObject `owner` is still there.
 * However files arrive, one that has no path on this computer is refused with a dialog that says so. */
#pragma once

#include <gtk/gtk.h>

/* `paths` has at least one, and ends with NULL. */
typedef void (*HomFilesFunc)(gpointer owner, const char *const *paths);

/* `parent` is any widget in the window that asks. */
void hom_file_chooser_open(GtkWidget *parent, const char *title, gboolean several, HomFilesFunc func,
                           gpointer owner);

/* `extensions` are those that can be written, such as "csv tsv xlsx". `name` is suggested with the first,
 * and the user can choose another. With NULL, the name is that of a folder to make. */
void hom_file_chooser_save(GtkWidget *parent, const char *title, const char *name, const char *extensions,
                           HomFilesFunc func, gpointer owner);

/* Hands on the files that were dropped on `widget` as `value`, a GdkFileList. FALSE if they were refused. */
gboolean hom_file_chooser_take_drop(const GValue *value, HomFilesFunc func, gpointer widget);

/* The paths that the command line's paths or URIs stand for, or NULL if they were refused. */
GStrv hom_file_chooser_take_arguments(GtkWidget *parent, const char *const *arguments);
