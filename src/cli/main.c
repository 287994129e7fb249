/* homologue-cli: finds the command, parses its options, opens its network or project, and runs it. */
#include "config.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "commands/effects.h"
#include "console.h"
#include "destination.h"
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
    HomSettings *given;    /* the options that were typed */
    HomSettings *settings; /* those, over an example's */
    GStrv files, outputs, examples;
    const char *output;
    gboolean help;
} Arguments;

static void clear_arguments(Arguments *arguments)
{
    hom_settings_unref(arguments->given);
    g_clear_pointer(&arguments->settings, hom_settings_unref);
    g_strfreev(arguments->files);
    g_strfreev(arguments->outputs);
    g_strfreev(arguments->examples);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arguments, clear_arguments)

/* An example stands for a network and its options, which the user's own prevail over. */
static gboolean take_example(Arguments *arguments, const char *name, GError **error)
{
    if (name != NULL && arguments->files != NULL) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Name either a network or an example."));
        return FALSE;
    }
    arguments->settings = name != NULL ? hom_example_settings(name, error) : hom_settings_new();
    if (arguments->settings == NULL)
        return FALSE;

    hom_settings_overlay(arguments->settings, arguments->given);
    if (name != NULL)
        arguments->files = g_strdupv((char *[]){(char *) hom_settings_get_path(arguments->settings), NULL});
    return TRUE;
}

static const char *take_last(GStrv values, const char *flag, HomNotes *notes)
{
    for (; values != NULL && values[1] != NULL; values++)
        hom_command_line_warn_of_repeat(notes, flag, values[0], values[1]);
    return values != NULL ? values[0] : NULL;
}

/* `words` starts with the command's name. */
static gboolean parse(const HomCommand *command, char **words, Arguments *arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->outputs},
        {"example", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->examples},
        {"help", 'h', 0, G_OPTION_ARG_NONE, &arguments->help},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->files},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_auto(GStrv) copy = g_strdupv(words);

    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(command->groups) && command->groups[i] != NULL; i++)
        g_option_context_add_group(context,
                                   hom_command_line_group_new(command->groups[i], arguments->given, notes));
    for (gsize i = 0; hom_shared_option_groups[i] != NULL; i++)
        g_option_context_add_group(
            context, hom_command_line_group_new(hom_shared_option_groups[i], arguments->given, notes));
    if (!g_option_context_parse_strv(context, &copy, error))
        return FALSE;

    const char *example = take_last(arguments->examples, "--example", notes);
    arguments->output = take_last(arguments->outputs, "-o", notes);
    hom_console_notes(notes);
    return take_example(arguments, example, error);
}

static gboolean check_files(const HomCommand *command, const Arguments *arguments, GError **error)
{
    const char *fault = NULL;

    if (arguments->files == NULL)
        fault = command->files != NULL ? _("Name the files to read.") : _("Name a network or a project.");
    else if (command->files == NULL && arguments->files[1] != NULL)
        fault = _("Name only one network or project. A table of the nodes goes after --nodes.");

    if (fault != NULL)
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, fault);
    return fault == NULL;
}

static gboolean check_output(const HomCommand *command, const Arguments *arguments, GError **error)
{
    const char *output = arguments->output;
    gboolean saves_in_place = command == &hom_command_save && hom_project_is_project(output);

    return (saves_in_place ||
            hom_destination_spares_files(output, (const char *const *) arguments->files, error)) &&
           hom_destination_spares(output, arguments->settings, NULL, error) &&
           hom_destination_check(command, output, error);
}

static void warn_of_idle_options(const HomCommand *command, const HomInvocation *invocation,
                                 const HomSettings *given)
{
    g_autoptr(HomNotes) notes = hom_notes_new();
    HomPurpose purpose = {command->name, invocation->settings, invocation->output, invocation->analysis,
                          invocation->project != NULL};

    hom_effects_warn(&purpose, given, notes);
    hom_console_notes(notes);
}

static gboolean run(const HomCommand *command, const Arguments *arguments, GError **error)
{
    HomWork work = {.threads = hom_settings_get_integer(arguments->settings, HOM_OPTION_THREADS),
                    .progress = hom_console_progress};
    const char *path = command->files == NULL ? arguments->files[0] : NULL;
    g_autoptr(HomNotes) notes = hom_notes_new();
    HomInvocation invocation = {
        .settings = arguments->settings,
        .files = (const char *const *) arguments->files,
        .output = g_strcmp0(arguments->output, "-") != 0 || command->needs_output ? arguments->output : NULL,
        .work = &work,
        .notes = notes,
    };
    g_autoptr(HomSnapshot) project = NULL;
    g_autoptr(HomSettings) settings = hom_invocation_open(&invocation, path, &project, error);
    invocation.settings = settings;
    invocation.project = project;
    if (settings == NULL || (command->check != NULL && !command->check(&invocation, error)))
        return FALSE;

    /* All that can be said about the options is said before the long work. */
    g_autoptr(HomAnalysis) linked = NULL;
    g_autoptr(HomAnalysis) analysis = NULL;
    if (path != NULL && (linked = hom_invocation_run_to(&invocation, HOM_STAGE_ADJACENCY, error)) == NULL)
        return FALSE;
    invocation.analysis = linked;
    warn_of_idle_options(command, &invocation, arguments->given);
    if (path != NULL && (analysis = hom_invocation_run_to(&invocation, command->stage, error)) == NULL)
        return FALSE;

    invocation.analysis = analysis;
    gboolean succeeded = command->run(&invocation, error);
    hom_console_clear();
    hom_console_notes(notes);
    return succeeded;
}

static int run_command(const HomCommand *command, char **words)
{
    g_auto(Arguments) arguments = {.given = hom_settings_new()};
    g_autoptr(GError) error = NULL;
    gboolean parsed = parse(command, words, &arguments, &error);

    if (parsed && arguments.help) {
        hom_help_print_command(command);
        return EXIT_SUCCESS;
    }
    if (parsed && check_files(command, &arguments, &error) && check_output(command, &arguments, &error) &&
        run(command, &arguments, &error))
        return EXIT_SUCCESS;

    hom_console_error(error->message, hom_error_get_option(error));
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
    hom_console_error(message, NULL);
    fputs(_("Usage: homologue-cli COMMAND NETWORK|PROJECT [OPTION…]\nSee “homologue-cli --help”.\n"), stderr);
    return EXIT_USAGE;
}
