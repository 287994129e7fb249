#include "settings/examples.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "program.h"

// clang-format off
const HomExample hom_examples[] = {
    {
        "us-flights", N_("US Flights"),
        N_("305 airports, described by the states that their flights come from and go to"),
        "routes.csv",
        {
            {HOM_OPTION_NODES, "airports.csv"},
            {HOM_OPTION_LABELS, "state"},
            {HOM_OPTION_WEIGHT, "count"},
            {HOM_OPTION_IN_NAME, "origins"},
            {HOM_OPTION_OUT_NAME, "destinations"},
            {HOM_OPTION_LEAF_NAMES, "id"},
            {HOM_OPTION_LEAF_NAMES, "city"},
        },
    },
    {
        "debian-sound", N_("Sound Programs"),
        N_("Debian's sound programs, described by the many tags of the packages that they need"),
        "dependencies.csv",
        {
            {HOM_OPTION_NODES, "packages.csv"},
            {HOM_OPTION_LABELS, "tags"},
            {HOM_OPTION_SPLIT, "|"},
            {HOM_OPTION_MIN_LABEL_COUNT, "2"},
            {HOM_OPTION_ONLY, "section=sound"},
            {HOM_OPTION_DIRECTION, "out"},
            {HOM_OPTION_IN_NAME, "dependants"},
            {HOM_OPTION_OUT_NAME, "dependencies"},
        },
    },
    {
        "debian-libraries", N_("Software Libraries"),
        N_("A network of three kinds of node: libraries, described by the fields of the programs that use them"),
        "links.csv.gz",
        {
            {HOM_OPTION_NODES, "nodes.csv.gz"},
            {HOM_OPTION_DIRECTION, "undirected"},
            {HOM_OPTION_LABELS_VIA, "kind=section"},
            {HOM_OPTION_ONLY, "kind=library"},
            {HOM_OPTION_BALANCE, "true"},
        },
    },
    {NULL},
};
// clang-format on

static HomSettings *make_settings(const HomExample *example)
{
    HomSettings *settings = hom_settings_new();
    g_autofree char *examples = hom_program_find_folder(HOM_FOLDER_EXAMPLES);
    g_autofree char *folder = g_build_filename(examples, example->name, NULL);
    g_autofree char *network = g_build_filename(folder, example->network, NULL);

    hom_settings_set_path(settings, network);
    for (const HomOptionValue *given = example->options; given->id != HOM_OPTION_NONE; given++) {
        gboolean is_file = hom_option_get(given->id)->type == HOM_VALUE_FILE;
        g_autofree char *value =
            is_file ? g_build_filename(folder, given->value, NULL) : g_strdup(given->value);
        hom_settings_add(settings, given->id, value, NULL);
    }
    return settings;
}

HomSettings *hom_example_settings(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(hom_examples)];
    gsize count = 0;

    for (const HomExample *example = hom_examples; example->name != NULL; example++) {
        if (g_str_equal(example->name, name))
            return make_settings(example);
        names[count++] = example->name;
    }
    g_autofree char *known = hom_text_list(names, count, count);
    g_autofree char *given = hom_text_list(&name, 1, 1);
    g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("There is no example %s. There are: %s."), given, known);
    return NULL;
}
