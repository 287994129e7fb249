/* The window's fields, for the files that make it up. */
#pragma once

#include "dialogs/exporter.h"
#include "model/recovery.h"
#include "shell/window.h"
#include "widgets/banner.h"
#include "widgets/toast.h"

struct _HomWindow {
    AdwApplicationWindow parent_instance;

    HomDocument *document;
    HomActions *actions;
    HomExporter *exporter;
    GtkWindow *prediction_dialog, *cross_table_dialog; /* weak */
    HomRecovery *recovery;
    HomLeftWork *left_work; /* what `recovery_banner` offers */

    /* What waits for a question about unsaved work, and for a save. */
    void (*after_settling)(HomWindow *self);
    void (*after_saving)(HomWindow *self);
    HomSettings *to_open;
    GtkWindow *question; /* weak */

    gint64 busy_since; /* when the work that is running began, or 0 */

    /* From the template */
    GtkStack *titles, *content;
    GtkWidget *back_button, *history_buttons, *left_toggle, *right_toggle, *search_toggle;
    GtkMenuButton *export_button, *menu_button;
    AdwBin *notes_slot, *search_slot, *left_pane, *clusters_slot, *inspector_slot, *cut_slot;
    HomBanner *problem_banner, *recovery_banner;
    GtkWidget *right_pane;
    HomToast *toast;
    GtkOverlay *overlay;
    AdwViewStack *pages;
    AdwStatusPage *placeholder;
    GtkBox *remedies;

    AdwBin *curve_slot;
};

/* window-parts.c: adds the pages, the inspector and their actions. */
void hom_window_add_parts(HomWindow *self);
void hom_window_add_import_actions(HomWindow *window);

/* Opens a project or a single graph file at once, and anything else through the import dialog. Tables that
 * only describe nodes are offered to the network that is open. `choices` may be NULL. */
void hom_window_import(HomWindow *window, const char *const *paths, const HomSettings *choices);

/* window-files.c: opening, closing and recovery. */
void hom_window_add_file_actions(HomWindow *self);
void hom_window_add_closing_actions(HomWindow *self);

/* window-saving.c: saves the project, asking for a name if it has none, and calls `func` if that goes well.
 */
void hom_window_save_then(HomWindow *self, void (*func)(HomWindow *self));
void hom_window_save_as(HomWindow *self);

/* Calls `next` once there is no unsaved work, or the user has given it up. */
void hom_window_settle_unsaved_work(HomWindow *self, void (*next)(HomWindow *self));

/* A dialog that replaces any question still open. It is not presented yet. */
AdwMessageDialog *hom_window_new_question(HomWindow *self, const char *heading, GCallback on_response);

/* window-editing.c: undo, the selection and the clusters. */
void hom_window_add_editing_actions(HomWindow *self);

/* window-export.c and window-analysing.c: those menus. */
void hom_window_add_export_actions(HomWindow *self);
void hom_window_add_analysing_actions(HomWindow *self);

/* window-command.c: "Copy as Command". */
void hom_window_add_command_actions(HomWindow *self);

/* window-view.c: pages, zoom, the panes and the window's remembered shape. */
void hom_window_add_view_actions(HomWindow *self);
void hom_window_show_panes(HomWindow *self);
void hom_window_restore_shape(HomWindow *self);
void hom_window_store_shape(HomWindow *self);

/* window-problems.c: errors, with their remedies. */
void hom_window_watch_problems(HomWindow *self);

/* window-notification.c: tells the desktop when long work ends while the user is elsewhere. */
void hom_window_watch_long_work(HomWindow *self);

/* window-help.c */
void hom_window_add_help_actions(HomWindow *self);
