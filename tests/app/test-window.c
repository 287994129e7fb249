/* Tests of a whole window in this process. They need a display, which tests/gui provides, and they write into
 * the working folder. */

#include "app/documents.h"
#include "app/layout.h"
#include "app/monkey.h"
#include "base/error.h"
#include "dialogs/node-grid.h"
#include "fields/fields.h"
#include "model/document-private.h"
#include "panes/cut-bar.h"
#include "program.h"
#include "settings/command-line.h"
#include "support/scratch.h"
#include "widgets/accessibility.h"
#include "widgets/file-chooser.h"

#define DEFAULT_STEPS 2000
#define PATIENCE (10 * G_TIME_SPAN_SECOND)
#define TURNS_PER_STEP 4
#define STEPS_IN_A_DIALOG 8

static GtkApplication *application;

typedef struct {
    HomFilesFunc func;
    gpointer owner; /* weak */
    const char *path;
} Answer;

static Answer answer;

static void prepare_answer(HomFilesFunc func, gpointer owner, const char *name)
{
    answer.func = func;
    answer.path = scratch_path(name);
    g_set_weak_pointer(&answer.owner, owner);
}

static void give_answer(void)
{
    gpointer owner = answer.owner;
    g_clear_weak_pointer(&answer.owner);
    if (owner != NULL)
        answer.func(owner, (const char *const[]){answer.path, NULL});
}

/* The linker sends the window's requests for files here, so that the next step can answer them. */
G_GNUC_UNUSED __typeof__(hom_file_chooser_open) __wrap_hom_file_chooser_open;
G_GNUC_UNUSED __typeof__(hom_file_chooser_save) __wrap_hom_file_chooser_save;

void __wrap_hom_file_chooser_open(GtkWidget *parent, const char *title, gboolean several, HomFilesFunc func,
                                  gpointer owner)
{
    static const char *const names[] = {"web.csv", "web-nodes.csv", "saved.homologue", "missing.csv"};
    static guint turn;
    prepare_answer(func, owner, names[turn++ % G_N_ELEMENTS(names)]);
}

void __wrap_hom_file_chooser_save(GtkWidget *parent, const char *title, const char *name,
                                  const char *extensions, HomFilesFunc func, gpointer owner)
{
    g_autofree char *file = extensions != NULL
                                ? g_strdup_printf("saved.%.*s", (int) strcspn(extensions, " "), extensions)
                                : g_strdup("folder");
    prepare_answer(func, owner, file);
}

static HomWindow *open_window(void)
{
    g_autoptr(HomSettings) settings = web_settings();
    HomWindow *window = hom_window_new(application);

    hom_settings_set(settings, HOM_OPTION_RUNS, "20", NULL);
    gtk_window_set_default_size(GTK_WINDOW(window), 1024, 640);
    gtk_window_present(GTK_WINDOW(window));
    hom_window_open(window, settings);
    settle(hom_window_get_document(window));
    return window;
}

static void close_window(HomWindow *window)
{
    gpointer document = hom_window_get_document(window);
    g_object_add_weak_pointer(document, &document);
    gtk_window_destroy(GTK_WINDOW(window));
    hom_jobs_wait_for_all();

    /* GTK holds on to a widget while it shows a press. */
    gint64 deadline = g_get_monotonic_time() + PATIENCE;
    while (document != NULL && g_get_monotonic_time() < deadline) {
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(G_TIME_SPAN_MILLISECOND);
    }
    g_assert_null(document);
}

static GtkWidget *find_of_type(GtkWidget *widget, GType type)
{
    GtkWidget *found = G_TYPE_CHECK_INSTANCE_TYPE(widget, type) ? widget : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); found == NULL && child != NULL;
         child = gtk_widget_get_next_sibling(child))
        found = find_of_type(child, type);
    return found;
}

/* Opening hides the cut bar, and with it the popover that has the focus. */
static void test_hiding_the_focus_leaks_nothing(void)
{
    g_autoptr(HomSettings) settings = web_settings();
    HomWindow *window = open_window();
    GtkWidget *bar = find_of_type(GTK_WIDGET(window), HOM_TYPE_CUT_BAR);

    monkey_wait_for_layout(GTK_WINDOW(window));
    gtk_menu_button_popup(GTK_MENU_BUTTON(find_of_type(bar, GTK_TYPE_MENU_BUTTON)));
    g_assert_true(gtk_widget_is_ancestor(gtk_window_get_focus(GTK_WINDOW(window)), bar));
    hom_document_open(hom_window_get_document(window), settings);
    settle(hom_window_get_document(window));
    close_window(window);
}

/* The export cannot end before the main loop runs again. */
static void start_export(HomWindow *window, const char *path)
{
    g_action_group_activate_action(G_ACTION_GROUP(window), "export-newick", NULL);
    answer.path = path;
    give_answer();
    g_assert_true(hom_jobs_is_exporting(hom_document_get_jobs(hom_window_get_document(window))));
}

static void test_closing_waits_for_an_export(void)
{
    g_autoptr(HomWindow) window = g_object_ref(open_window());
    HomDocument *document = hom_window_get_document(window);
    const char *path = scratch_path("last.nwk");

    start_export(window, scratch_path("no-such-folder/last.nwk"));
    gtk_window_close(GTK_WINDOW(window));
    hom_jobs_wait_for_all();
    g_assert_nonnull(hom_document_get_error(document));
    g_assert_true(gtk_widget_get_visible(GTK_WIDGET(window)));

    start_export(window, path);
    gtk_window_close(GTK_WINDOW(window));
    g_assert_true(gtk_widget_get_visible(GTK_WIDGET(window)));
    hom_jobs_wait_for_all();
    g_assert_true(g_file_test(path, G_FILE_TEST_IS_REGULAR));
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(window)));
}

/* Returns the number of entries in the menu, its sections included. */
static guint check_keys(GMenuModel *menu, GHashTable *owners)
{
    guint count = 0;
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, i, G_MENU_LINK_SECTION);
        for (int j = 0; j < g_menu_model_get_n_items(section); j++, count++) {
            g_autofree char *action = NULL, *keys = NULL;
            guint key = 0;
            GdkModifierType modifiers = 0;

            g_menu_model_get_item_attribute(section, j, G_MENU_ATTRIBUTE_ACTION, "s", &action);
            if (!g_menu_model_get_item_attribute(section, j, "accel", "s", &keys) ||
                !gtk_accelerator_parse(keys, &key, &modifiers)) {
                g_test_fail_printf("%s has no key", action);
                g_printerr("%s has no key\n", action);
                continue;
            }
            char *name = gtk_accelerator_name(key, modifiers);
            if (g_hash_table_contains(owners, name)) {
                g_test_fail();
                g_printerr("%s is the key of %s and of %s\n", name, action,
                           (char *) g_hash_table_lookup(owners, name));
            }
            g_hash_table_insert(owners, name, g_steal_pointer(&action));
        }
    }
    return count;
}

static void test_every_action_has_an_entry_and_a_key(void)
{
    HomWindow *window = open_window();
    g_autoptr(GHashTable) owners = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(window));
    guint n_entries = 0;

    for (int menu = 0; menu < HOM_N_MENUS; menu++)
        n_entries += check_keys(hom_actions_get_menu(hom_window_get_actions(window), menu), owners);
    g_assert_cmpuint(n_entries, ==, g_strv_length(actions));
    close_window(window);
}

static void test_every_shared_option_has_a_field(void)
{
    g_autoptr(GHashTable) offered = g_hash_table_new(NULL, NULL);
    for (const HomFieldSection *section = hom_field_sections; section->fields != NULL; section++) {
        for (const HomField *field = section->fields; field->option != HOM_OPTION_NONE; field++)
            g_hash_table_add(offered, (gpointer) hom_option_get(field->option));
    }
    g_assert_false(g_hash_table_contains(offered, NULL));

    /* The cut has its bar, and the import dialog has the rest of how files are read. */
    for (const HomOptionGroup *const *group = hom_shared_option_groups; *group != NULL; group++) {
        if (*group == &hom_cut_options || *group == &hom_reading_options)
            continue;
        for (const HomOption *option = (*group)->options; option->name != NULL; option++) {
            if (!g_hash_table_contains(offered, option))
                g_test_fail_printf("--%s is not in the side pane", option->name);
        }
    }
}

static void test_dropping_a_file(void)
{
    HomWindow *window = open_window();
    HomDocument *document = hom_window_get_document(window);
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    g_autoptr(GFile) file = g_file_new_for_path(scratch_file("dropped.sif", "a eats b\nb eats c\n", -1));
    g_auto(GValue) files = G_VALUE_INIT;
    gboolean is_taken = FALSE;

    g_value_take_boxed(g_value_init(&files, GDK_TYPE_FILE_LIST), gdk_file_list_new_from_array(&file, 1));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &files, 0.0, 0.0, &is_taken);
    }
    settle(document);
    g_assert_true(is_taken);
    g_assert_cmpuint(hom_document_get_network(document)->ids->count, ==, 3);
    g_assert_error(hom_document_get_error(document), HOM_ERROR, HOM_ERROR_NO_LABELS);
    close_window(window);
}

static void test_everything_fits(void)
{
    HomWindow *window = hom_window_new(application);
    gtk_window_set_default_size(GTK_WINDOW(window), 1024, 640);
    gtk_window_present(GTK_WINDOW(window));
    layout_check_window(window);
    close_window(window);

    window = open_window();
    layout_check_window(window);
    layout_check_pages(window);
    layout_check_dialogs(window);
    close_window(window);
}

static void fire_an_action(HomWindow *window, GRand *random, GHashTable *fired)
{
    /* Those that end the test or start another program, and those that are slow to show and hold nothing of
     * the document. */
    static const char *const left_out[] = {"close", "quit", "manual", NULL};
    static const char *const only_once[] = {"new-window", "about", "shortcuts", "switch-style", NULL};
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(window));
    const char *action = actions[g_rand_int_range(random, 0, (gint32) g_strv_length(actions))];

    if (g_strv_contains(left_out, action) ||
        !g_action_group_get_action_enabled(G_ACTION_GROUP(window), action) ||
        (g_strv_contains(only_once, action) && g_hash_table_contains(fired, action)))
        return;
    g_test_message("win.%s", action);
    g_hash_table_add(fired, g_strdup(action));
    g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
}

static void pick_something(HomDocument *document, GRand *random)
{
    const HomAnalysis *analysis = hom_document_get_analysis(document);
    if (analysis == NULL)
        return;

    guint32 branch = g_rand_int_range(random, 0, (gint32) hom_tree_root(analysis->tree) + 1);
    guint32 column = g_rand_int_range(random, 0, (gint32) analysis->vectors->shares->n_columns);
    guint32 node = g_rand_int_range(random, 0, (gint32) analysis->network->ids->count);
    int kind = g_rand_int_range(random, 0, 4);
    g_autoptr(HomSelection) picked = kind == 0   ? hom_selection_new_cell(analysis, branch, column)
                                     : kind == 1 ? hom_selection_new_nodes(analysis, &node, 1)
                                                 : hom_selection_new_branch(analysis, branch);
    hom_document_select(document, picked,
                        g_rand_boolean(random) ? HOM_SELECT_REPLACE : g_rand_int_range(random, 1, 3));
}

static void check_consistency(HomDocument *document)
{
    const HomAnalysis *analysis = hom_document_get_analysis(document);
    if (analysis == NULL) {
        g_assert_null(hom_document_get_cut(document));
        g_assert_null(hom_document_get_selection(document));
        return;
    }
    g_assert_true(hom_document_get_cut(document)->tree == analysis->tree);
    g_assert_true(hom_document_get_selection(document)->analysis == analysis);
    g_assert_true(hom_document_get_hits(document)->analysis == analysis);

    /* A file that is chosen again may have changed, though the settings have not. */
    g_assert_true(document->unread == 0 || hom_document_is_computing(document));
    g_assert_cmpint(hom_document_is_current(document), ==,
                    document->unread == 0 &&
                        hom_analysis_is_current(analysis, hom_document_get_settings(document),
                                                hom_document_get_edits(document)));
}

/* A reference to a window other than the main one, or NULL. */
static GtkWindow *find_dialog(HomWindow *main_window)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (window != GTK_WINDOW(main_window) && gtk_widget_get_visible(GTK_WIDGET(window)))
            return g_steal_pointer(&window);
    }
    return NULL;
}

static GtkWidget *find_button(GtkWidget *widget, const char *label)
{
    GtkWidget *found =
        GTK_IS_BUTTON(widget) && g_strcmp0(gtk_button_get_label(GTK_BUTTON(widget)), label) == 0 ? widget
                                                                                                 : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); found == NULL && child != NULL;
         child = gtk_widget_get_next_sibling(child))
        found = find_button(child, label);
    return found;
}

static void test_closed_editor_reports_a_failed_export(void)
{
    HomWindow *window = open_window();

    g_action_group_activate_action(G_ACTION_GROUP(window), "edit-nodes", NULL);
    GtkWindow *editor = find_dialog(window);
    g_signal_emit_by_name(find_button(GTK_WIDGET(editor), "_Export…"), "clicked");
    answer.path = scratch_path("no-such-folder/nodes.csv");
    give_answer();
    gtk_window_close(editor);
    g_object_unref(editor);
    hom_jobs_wait_for_all();
    g_assert_nonnull(strstr(hom_document_get_error(hom_window_get_document(window))->message, "nodes.csv"));
    close_window(window);
}

/* No frame comes between the row's removal and the message. */
static void test_a_message_follows_the_removal_of_the_focus(void)
{
    HomWindow *window = open_window();

    g_action_group_activate_action(G_ACTION_GROUP(window), "edit-nodes", NULL);
    GtkWindow *editor = find_dialog(window);
    GtkWidget *grid = find_of_type(GTK_WIDGET(editor), HOM_TYPE_NODE_GRID);
    monkey_wait_for_layout(editor);
    g_assert_true(gtk_widget_grab_focus(find_of_type(grid, GTK_TYPE_ENTRY)));

    hom_node_grid_filter(HOM_NODE_GRID(grid), "no such node", FALSE);
    g_assert_null(find_of_type(grid, GTK_TYPE_ENTRY));
    hom_widget_announce(GTK_WIDGET(editor), "Saved.");
    gtk_window_close(editor);
    g_object_unref(editor);
    close_window(window);
}

static void test_a_picture_is_not_pasted_as_labels(void)
{
    HomWindow *window = open_window();

    g_action_group_activate_action(G_ACTION_GROUP(window), "copy-figure", NULL);
    hom_jobs_wait_for_all();
    g_assert_true(gdk_clipboard_is_local(gtk_widget_get_clipboard(GTK_WIDGET(window))));

    g_action_group_activate_action(G_ACTION_GROUP(window), "edit-nodes", NULL);
    GtkWindow *editor = find_dialog(window);
    GtkLabel *message =
        GTK_LABEL(gtk_widget_get_template_child(GTK_WIDGET(editor), G_OBJECT_TYPE(editor), "message"));
    gtk_label_set_text(message, "");
    gtk_widget_activate_action(GTK_WIDGET(editor), "editor.paste", NULL);
    while (*gtk_label_get_text(message) == '\0')
        g_main_context_iteration(NULL, TRUE);
    g_assert_true(g_str_has_prefix(gtk_label_get_text(message), "There is no text to paste."));
    g_assert_false(hom_document_has_draft(hom_window_get_document(window)));
    gtk_window_close(editor);
    g_object_unref(editor);
    close_window(window);
}

static void take_a_step(HomWindow *window, const HomSettings *web, GRand *random, GHashTable *fired)
{
    HomDocument *document = hom_window_get_document(window);
    g_autoptr(GtkWindow) dialog = find_dialog(window);
    int dice = g_rand_int_range(random, 0, 100);

    monkey_wait_for_layout(dialog != NULL ? dialog : GTK_WINDOW(window));
    if (dialog != NULL && !gtk_widget_get_visible(GTK_WIDGET(dialog)))
        return;
    if (dice < 2) {
        g_test_message("reopening");
        hom_document_open(document, web);
    } else if (dice < 5) {
        hom_jobs_cancel(hom_document_get_jobs(document), NULL);
    } else if (answer.owner != NULL) {
        give_answer();
    } else if (dice < 15) {
        settle(document);
    } else if (dialog != NULL) {
        if (ADW_IS_ABOUT_WINDOW(dialog) || g_rand_int_range(random, 0, STEPS_IN_A_DIALOG) == 0) {
            g_test_message("closing %s", G_OBJECT_TYPE_NAME(dialog));
            monkey_close_popovers(dialog);
            gtk_window_close(dialog);
        } else {
            monkey_use_a_control(dialog, random);
        }
    } else if (dice < 30) {
        pick_something(document, random);
    } else if (dice < 35 && hom_document_get_analysis(document) != NULL) {
        hom_document_set_number(document, HOM_OPTION_CUT, g_rand_double(random));
    } else if (dice < 40) {
        monkey_close_popovers(GTK_WINDOW(window));
    } else if (dice < 60) {
        monkey_use_a_control(GTK_WINDOW(window), random);
    } else {
        monkey_close_popovers(GTK_WINDOW(window));
        fire_an_action(window, random, fired);
    }
}

static guint get_number(const char *variable, guint fallback)
{
    return g_getenv(variable) != NULL ? (guint) g_ascii_strtoull(g_getenv(variable), NULL, 10) : fallback;
}

static void test_random_actions(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(get_number("HOMOLOGUE_MONKEY_SEED", 1));
    g_autoptr(GHashTable) fired = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    HomWindow *window = open_window();
    HomDocument *document = hom_window_get_document(window);
    g_autoptr(HomSettings) web = hom_settings_ref(hom_document_get_settings(document));
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(window));

    for (guint step = get_number("HOMOLOGUE_MONKEY_STEPS", DEFAULT_STEPS); step > 0; step--) {
        take_a_step(window, web, random, fired);
        gdk_display_sync(gdk_display_get_default());
        for (int turn = 0; turn < TURNS_PER_STEP && g_main_context_iteration(NULL, FALSE); turn++)
            continue;
        check_consistency(document);
    }
    g_assert_cmpuint(g_hash_table_size(fired), >, g_strv_length(actions) / 2);

    for (GtkWindow *dialog; (dialog = find_dialog(window)) != NULL; g_object_unref(dialog))
        gtk_window_destroy(dialog);
    hom_document_open(document, web);
    close_window(window);
}

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib abandons its first table of quarks on purpose, once a program has as many as this one. That table is
 * made before main(), and its stack is too short for a suppression, so nothing made that early counts as a
 * leak. */
__attribute__((section(".preinit_array"), used)) static void (*const before_libraries)(void) = __lsan_disable;

__attribute__((constructor)) static void after_libraries(void)
{
    __lsan_enable();
}

/* GTK 4.8 never frees its task for a request that the clipboard cannot meet. That stack is too short too. */
G_GNUC_UNUSED __typeof__(gdk_clipboard_read_text_async) __wrap_gdk_clipboard_read_text_async,
    __real_gdk_clipboard_read_text_async;

void __wrap_gdk_clipboard_read_text_async(GdkClipboard *clipboard, GCancellable *cancellable,
                                          GAsyncReadyCallback callback, gpointer user_data)
{
    __lsan_disable();
    __real_gdk_clipboard_read_text_async(clipboard, cancellable, callback, user_data);
    __lsan_enable();
}
#endif

int main(int argc, char **argv)
{
    hom_program_start();
    gtk_disable_setlocale();
    scratch_test_init(&argc, &argv);
    g_test_add_func("/window/every-shared-option-has-a-field", test_every_shared_option_has_a_field);
    g_test_add_func("/window/closing-waits-for-an-export", test_closing_waits_for_an_export);
    g_test_add_func("/window/every-action-has-an-entry-and-a-key", test_every_action_has_an_entry_and_a_key);
    g_test_add_func("/window/closed-editor-reports-a-failed-export",
                    test_closed_editor_reports_a_failed_export);
    g_test_add_func("/window/a-message-follows-the-removal-of-the-focus",
                    test_a_message_follows_the_removal_of_the_focus);
    g_test_add_func("/window/a-picture-is-not-pasted-as-labels", test_a_picture_is_not_pasted_as_labels);
    g_test_add_func("/window/hiding-the-focus-leaks-nothing", test_hiding_the_focus_leaks_nothing);
    g_test_add_func("/window/dropping-a-file", test_dropping_a_file);
    g_test_add_func("/window/everything-fits", test_everything_fits);
    g_test_add_func("/window/random-actions", test_random_actions);

    application = GTK_APPLICATION(adw_application_new("org.homologue.Homologue", G_APPLICATION_NON_UNIQUE));
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
    return g_test_run();
}
