/* homologue-cli: finds the command, parses its options, opens its network or project, and runs it. */
#include "config.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "base/path.h"
#include "console.h"
#include "help.h"
#include "program.h"
#include "settings/command-line.h"
#include "settings/examples.h"

#define EXIT_USAGE 2

/* In the order of --help. */
static const HomCommand *const commands[] = {
    // clang-format off
    &hom_command_info,
    &hom_command_vectors,
    &hom_command_tree,
    &hom_command_clusters,
    &hom_command_layers,

    &hom_command_test,
    &hom_command_merge,
    &hom_command_enrich,

    &hom_command_similar,
    &hom_command_predict,
    &hom_command_compare,

    &hom_command_figure,

    &hom_command_save,
    &hom_command_report,
    NULL,
    // clang-format on
};

typedef struct {
    HomSettings *settings;
    GStrv files;
    char *output, *example;
    gboolean help;
} Arguments;

static void clear_arguments(Arguments *arguments)
{
    hom_settings_unref(arguments->settings);
    g_strfreev(arguments->files);
    g_free(arguments->output);
    g_free(arguments->example);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arguments, clear_arguments)

/* An example stands for a network and its options, which the user's own prevail over. */
static gboolean take_example(Arguments *arguments, GError **error)
{
    if (arguments->files != NULL) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Name either a network or an example."));
        return FALSE;
    }
    g_autoptr(HomSettings) own = arguments->settings;
    HomSettings *example = hom_example_settings(arguments->example, error);
    arguments->settings = example != NULL ? example : hom_settings_new();
    if (example == NULL)
        return FALSE;

    hom_settings_overlay(example, own);
    arguments->files = g_strdupv((char *[]){(char *) hom_settings_get_path(example), NULL});
    return TRUE;
}

/* `words` starts with the command's name. */
static gboolean parse(const HomCommand *command, char **words, Arguments *arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &arguments->output},
        {"example", 0, 0, G_OPTION_ARG_FILENAME, &arguments->example},
        {"help", 'h', 0, G_OPTION_ARG_NONE, &arguments->help},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->files},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_auto(GStrv) copy = g_strdupv(words);

    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(command->groups) && command->groups[i] != NULL; i++)
        g_option_context_add_group(context,
                                   hom_command_line_group_new(command->groups[i], arguments->settings));
    for (gsize i = 0; hom_shared_option_groups[i] != NULL; i++)
        g_option_context_add_group(
            context, hom_command_line_group_new(hom_shared_option_groups[i], arguments->settings));
    return g_option_context_parse_strv(context, &copy, error) &&
           (arguments->example == NULL || take_example(arguments, error));
}

static gboolean are_same_file(const char *a, const char *b)
{
    GStatBuf first, second;
    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static gboolean is_an_input(const Arguments *arguments, const char *path)
{
    for (gsize i = 0; arguments->files[i] != NULL; i++)
        if (are_same_file(arguments->files[i], path))
            return TRUE;
    for (gsize i = 0; hom_shared_option_groups[i] != NULL; i++)
        for (const HomOption *option = hom_shared_option_groups[i]->options; option->name != NULL; option++)
            for (const char *const *value = hom_settings_get_list(arguments->settings, option->name);
                 option->type == HOM_OPTION_FILE && *value != NULL; value++)
                if (are_same_file(*value, path))
                    return TRUE;
    return FALSE;
}

/* An extension that means nothing to us, as of a pipe or a scratch file, gets the command's usual format. */
static gboolean check_format(const HomCommand *command, const char *output, GError **error)
{
    if (command->formats == NULL || output == NULL ||
        !hom_path_has_suffix(output, ".csv", ".tsv", ".xlsx", ".xls", ".ods", ".json", ".nwk", ".graphml",
                             ".gexf", ".gml", ".pdf", ".svg", ".eps", ".png", ".tiff", ".html", ".gz", ".zip",
                             HOM_PROJECT_SUFFIX, NULL))
        return TRUE;

    g_auto(GStrv) formats = g_strsplit(command->formats, " ", -1);
    for (gsize i = 0; formats[i] != NULL; i++)
        if (hom_path_has_suffix(output, formats[i], NULL))
            return TRUE;
    g_autofree char *list = g_strjoinv(", ", formats);
    g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("“%s” cannot write %s files. It writes %s."),
                command->name, strrchr(output, '.'), list);
    return FALSE;
}

static gboolean check_usage(const HomCommand *command, const Arguments *arguments, GError **error)
{
    const char *output = arguments->output, *fault = NULL;

    if (arguments->files == NULL)
        fault = command->files != NULL ? _("Name the files to read.") : _("Name a network or a project.");
    else if (command->files == NULL && arguments->files[1] != NULL)
        fault = _("Name only one network or project. A table of the nodes goes after --nodes.");
    else if (command->needs_output && output == NULL)
        fault = _("Say where to write, with -o.");
    else if (output != NULL && is_an_input(arguments, output) &&
             !(command == &hom_command_save && hom_project_is_project(output)))
        fault = _("The output would overwrite one of the inputs. Choose another name after -o.");

    if (fault != NULL)
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, fault);
    return fault == NULL && check_format(command, output, error);
}

static gboolean run(const HomCommand *command, const Arguments *arguments, GError **error)
{
    HomWork work = {.threads = hom_settings_get_integer(arguments->settings, "threads"),
                    .progress = hom_console_progress};
    const char *path = command->files == NULL ? arguments->files[0] : NULL;
    g_autoptr(HomProject) project = NULL;
    g_autoptr(HomSettings) settings = hom_invocation_open(path, arguments->settings, &work, &project, error);
    if (settings == NULL)
        return FALSE;

    g_autoptr(HomNotes) notes = hom_notes_new();
    HomInvocation invocation = {
        .settings = settings,
        .project = project,
        .files = (const char *const *) arguments->files,
        .output = g_strcmp0(arguments->output, "-") != 0 || command->needs_output ? arguments->output : NULL,
        .work = &work,
        .notes = notes,
    };
    g_autoptr(HomAnalysis) analysis =
        path != NULL ? hom_invocation_run_to(&invocation, command->stage, error) : NULL;
    if (path != NULL && analysis == NULL)
        return FALSE;

    invocation.analysis = analysis;
    gboolean succeeded = command->run(&invocation, error);
    hom_console_clear();
    hom_console_notes(notes);
    return succeeded;
}

static int run_command(const HomCommand *command, char **words)
{
    g_auto(Arguments) arguments = {.settings = hom_settings_new()};
    g_autoptr(GError) error = NULL;
    gboolean parsed = parse(command, words, &arguments, &error);

    if (parsed && arguments.help) {
        hom_help_print_command(command);
        return EXIT_SUCCESS;
    }
    if (parsed && check_usage(command, &arguments, &error) && run(command, &arguments, &error))
        return EXIT_SUCCESS;

    hom_console_error(error->message);
    if (parsed && !g_error_matches(error, HOM_ERROR, HOM_ERROR_USAGE))
        return EXIT_FAILURE;
    fprintf(stderr, _("See “homologue-cli %s --help”.\n"), command->name);
    return EXIT_USAGE;
}

static const HomCommand *find_command(const char *name)
{
    for (gsize i = 0; name != NULL && commands[i] != NULL; i++)
        if (g_str_equal(commands[i]->name, name))
            return commands[i];
    return NULL;
}

int main(int argc, char **argv)
{
    hom_program_start();

    const char *word = argc > 1 ? argv[1] : "";
    const HomCommand *command = find_command(word);
    if (command != NULL)
        return run_command(command, argv + 1);

    if (g_str_equal(word, "--version")) {
        puts("homologue-cli " HOM_VERSION);
        return EXIT_SUCCESS;
    }
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, word)) {
        command = find_command(argv[2]);
        if (command != NULL)
            hom_help_print_command(command);
        else
            hom_help_print_overview(commands);
        return EXIT_SUCCESS;
    }

    g_autofree char *message =
        argc > 1 ? g_strdup_printf(_("“%s” is not a command."), word) : g_strdup(_("Name a command."));
    hom_console_error(message);
    fputs(_("Usage: homologue-cli COMMAND NETWORK|PROJECT [OPTION…]\nSee “homologue-cli --help”.\n"), stderr);
    return EXIT_USAGE;
}
