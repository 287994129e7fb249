#include "help.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "settings/command-line.h"

#define LINE_WIDTH 100
#define COMMAND_COLUMN 12
#define OPTION_COLUMN 30

/* Goes on from `column`, and starts each further line there. */
static void print_wrapped(const char *text, int column)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    glong position = column;

    for (gsize i = 0; words[i] != NULL; i++) {
        glong length = g_utf8_strlen(words[i], -1);
        if (i > 0 && position + 1 + length > LINE_WIDTH) {
            printf("\n%*s", column, "");
            position = column;
        } else if (i > 0) {
            putchar(' ');
            position++;
        }
        fputs(words[i], stdout);
        position += length;
    }
    putchar('\n');
}

/* Indented lines are examples, and stay as they are. */
static void print_paragraphs(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (gsize i = 0; lines[i] != NULL; i++) {
        if (lines[i][0] == ' ')
            puts(lines[i]);
        else
            print_wrapped(lines[i], 0);
    }
}

static void print_entry(const char *term, const char *explanation, int column)
{
    int used = 2 + g_utf8_strlen(term, -1);

    printf("  %s", term);
    if (used + 2 > column)
        printf("\n%*s", column, "");
    else
        printf("%*s", column - used, "");
    print_wrapped(explanation, column);
}

static void print_group(const HomOptionGroup *group)
{
    printf("\n%s:\n", _(group->title));
    for (const HomOption *option = group->options; option->name != NULL; option++) {
        const char *value = option->type == HOM_VALUE_CHOICE ? option->words : option->placeholder;
        g_autofree char *term = g_strconcat("--", option->name, value != NULL ? " " : NULL, value, NULL);
        g_autoptr(GString) explanation = g_string_new(_(option->help));

        if (option->fallback != NULL)
            g_string_append_printf(explanation, _(" (default: %s)"), option->fallback);
        if (option->repeatable)
            g_string_append(explanation, _(" (may be repeated)"));
        print_entry(term, explanation->str, OPTION_COLUMN);
    }
}

void hom_help_print_overview(const HomCommand *const *commands)
{
    print_paragraphs(
        _("Usage: homologue-cli COMMAND NETWORK|PROJECT [OPTION…]\n"
          "\n"
          "Finds homologous nodes: those whose neighbours carry similar labels, such as species with "
          "the same role in a food web. A network is a GraphML, GEXF, GML, Pajek, SIF, XGMML or JSON "
          "file, an edge table or a matrix (CSV, TSV, xlsx or xls), also compressed or in an archive.\n"
          "\n"
          "Commands:"));
    for (gsize i = 0; commands[i] != NULL; i++)
        print_entry(commands[i]->name, _(commands[i]->summary), COMMAND_COLUMN);
    print_paragraphs(
        _("\n"
          "To start:\n"
          "  homologue-cli figure --example us-flights -o flights.pdf\n"
          "  homologue-cli info web.graphml\n"
          "  homologue-cli clusters edges.csv --nodes nodes.csv --labels type --count 12\n"
          "  homologue-cli figure web.graphml --labels type -o figure.pdf\n"
          "\n"
          "Results go to standard output, or to -o FILE in the format of its extension; notes go to "
          "standard error. The exit status is 0 when done, 1 for bad input or a failure, and 2 for bad "
          "usage.\n"
          "\n"
          "“homologue-cli COMMAND --help” lists a command's options, and --version prints the version."));
}

void hom_help_print_command(const HomCommand *command)
{
    printf(_("Usage: homologue-cli %s %s [OPTION…]\n"), command->name,
           command->files != NULL ? command->files : _("NETWORK|PROJECT"));
    printf("\n%s.\n\n", _(command->summary));
    print_paragraphs(_(command->description));

    printf("\n%s:\n", _("Output"));
    print_entry("-o, --output FILE",
                command->needs_output ? _("Where to write. It must be given")
                                      : _("Write to this file, in the format of its extension"),
                OPTION_COLUMN);
    for (gsize i = 0; i < G_N_ELEMENTS(command->groups) && command->groups[i] != NULL; i++)
        print_group(command->groups[i]);
    for (gsize i = 0; command->files == NULL && hom_shared_option_groups[i] != NULL; i++)
        print_group(hom_shared_option_groups[i]);
}
