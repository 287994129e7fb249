#include "pipeline/reading.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "network/guess.h"

#define GUESS "auto"

/* The options that speak of the files in each role. Those of node tables take a value for each table, or one
 * for all. */
static const struct {
    HomRole role;
    HomOptionId files;
    HomOptionId details[HOM_N_DETAILS];
} roles[] = {
    {HOM_ROLE_NETWORK,
     HOM_OPTION_NONE,
     {HOM_OPTION_MEMBER, HOM_OPTION_SHEET, HOM_OPTION_SEPARATOR, HOM_OPTION_HEADER, HOM_OPTION_SOURCE_COLUMN,
      HOM_OPTION_TARGET_COLUMN}},
    {HOM_ROLE_NODES,
     HOM_OPTION_NODES,
     {HOM_OPTION_NODES_MEMBER, HOM_OPTION_NODES_SHEET, HOM_OPTION_NODES_SEPARATOR, HOM_OPTION_NODES_HEADER,
      HOM_OPTION_NODES_ID_COLUMN}},
    {HOM_ROLE_ANNOTATIONS,
     HOM_OPTION_ANNOTATIONS,
     {HOM_OPTION_ANNOTATIONS_MEMBER, HOM_OPTION_ANNOTATIONS_SHEET, HOM_OPTION_ANNOTATIONS_SEPARATOR,
      HOM_OPTION_ANNOTATIONS_HEADER, HOM_OPTION_ANNOTATIONS_ID_COLUMN, HOM_OPTION_ANNOTATIONS_LABEL_COLUMN,
      HOM_OPTION_ANNOTATIONS_WEIGHT_COLUMN}},
    {HOM_ROLE_TERMS,
     HOM_OPTION_TERMS,
     {HOM_OPTION_TERMS_MEMBER, HOM_OPTION_TERMS_SHEET, HOM_OPTION_TERMS_SEPARATOR, HOM_OPTION_TERMS_HEADER,
      HOM_OPTION_TERMS_ID_COLUMN, HOM_OPTION_TERMS_NAME_COLUMN}},
};

/* In the order of the words of --separator and --layout. */
static const char separators[] = {0, ',', ';', '\t', ' ', '|'};
static const char *const separator_words[] = {GUESS, "comma", "semicolon", "tab", "space", "bar"};
static const char *const layout_words[] = {GUESS, "edges", "matrix", "lists"};

/* The value for the file at `position`, or NULL if it is to be guessed. */
static const char *get_detail(const HomSettings *settings, HomOptionId id, guint position)
{
    const char *const *values = hom_settings_get_list(settings, id);
    guint count = g_strv_length((GStrv) values);
    const char *value = count == 1 ? values[0] : position < count ? values[position] : NULL;
    return g_strcmp0(value, GUESS) != 0 ? value : NULL;
}

static HomLoadItem get_item(const HomSettings *settings, gsize role, const char *path, guint position)
{
    const HomOptionId *ids = roles[role].details;
    const char *separator = get_detail(settings, ids[HOM_DETAIL_SEPARATOR], position);
    const char *header = get_detail(settings, ids[HOM_DETAIL_HEADER], position);
    HomLoadItem item = {roles[role].role,
                        {.path = path,
                         .member = get_detail(settings, ids[HOM_DETAIL_MEMBER], position),
                         .encoding = hom_settings_get(settings, HOM_OPTION_ENCODING),
                         .sheet = get_detail(settings, ids[HOM_DETAIL_SHEET], position),
                         .decimal = hom_settings_get_choice(settings, HOM_OPTION_DECIMAL)}};

    if (item.role == HOM_ROLE_NETWORK)
        item.role = hom_settings_get_choice(settings, HOM_OPTION_LAYOUT);
    if (separator != NULL)
        item.options.separator =
            separators[hom_option_word_index(hom_option_get(ids[HOM_DETAIL_SEPARATOR]), separator)];
    if (header != NULL)
        item.options.header =
            g_str_equal(header, "none") ? HOM_HEADER_NONE : g_ascii_strtoll(header, NULL, 10);
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++)
        item.options.columns[i] = get_detail(settings, ids[HOM_DETAIL_FIRST_COLUMN + i], position);
    for (guint i = 0; i < HOM_N_DETAILS && ids[i] != HOM_OPTION_NONE; i++)
        item.detail_names[i] = hom_option_get(ids[i])->name;
    return item;
}

GArray *hom_reading_get_items(const HomSettings *settings)
{
    GArray *items = g_array_new(FALSE, FALSE, sizeof(HomLoadItem));
    const char *const network[] = {hom_settings_get_path(settings), NULL};

    for (gsize role = 0; role < G_N_ELEMENTS(roles); role++) {
        HomOptionId files = roles[role].files;
        const char *const *paths =
            files != HOM_OPTION_NONE ? hom_settings_get_list(settings, files) : network;
        for (guint position = 0; paths[position] != NULL; position++) {
            HomLoadItem item = get_item(settings, role, paths[position], position);
            g_array_append_val(items, item);
        }
    }
    return items;
}

static char *format_detail(const HomTableOptions *options, guint detail)
{
    if (detail == HOM_DETAIL_SEPARATOR) {
        const char *found = memchr(separators, options->separator, sizeof separators);
        return g_strdup(found != NULL ? separator_words[found - separators] : GUESS);
    }
    if (detail == HOM_DETAIL_HEADER && options->header > 0)
        return g_strdup_printf("%" G_GINT64_FORMAT, options->header);
    if (detail == HOM_DETAIL_HEADER)
        return g_strdup(options->header == HOM_HEADER_NONE ? "none" : GUESS);

    const char *text = detail == HOM_DETAIL_MEMBER  ? options->member
                       : detail == HOM_DETAIL_SHEET ? options->sheet
                                                    : options->columns[detail - HOM_DETAIL_FIRST_COLUMN];
    return g_strdup(text != NULL ? text : GUESS);
}

static void set_details(HomSettings *settings, const HomOptionId *ids, const GPtrArray *files)
{
    for (guint detail = 0; detail < HOM_N_DETAILS && ids[detail] != HOM_OPTION_NONE; detail++) {
        g_autoptr(GPtrArray) values = g_ptr_array_new_null_terminated(1, g_free, TRUE);
        gboolean chosen = FALSE;
        for (guint i = 0; i < files->len; i++) {
            g_ptr_array_add(values, format_detail(files->pdata[i], detail));
            chosen |= !g_str_equal(values->pdata[i], GUESS);
        }
        hom_settings_set_list(settings, ids[detail], chosen ? (const char *const *) values->pdata : NULL,
                              NULL);
    }
}

void hom_reading_set_items(HomSettings *settings, const HomLoadItem *items, guint count)
{
    hom_settings_set_path(settings, NULL);
    for (gsize role = 0; role < G_N_ELEMENTS(roles); role++) {
        g_autoptr(GPtrArray) files = g_ptr_array_new();
        if (roles[role].files != HOM_OPTION_NONE)
            hom_settings_set(settings, roles[role].files, NULL, NULL);
        for (const HomLoadItem *item = items; item < items + count; item++) {
            gboolean is_network = hom_role_is_network(item->role);
            if ((is_network ? HOM_ROLE_NETWORK : item->role) != roles[role].role)
                continue;
            g_ptr_array_add(files, (gpointer) &item->options);
            if (is_network) {
                hom_settings_set_path(settings, item->options.path);
                hom_settings_set(settings, HOM_OPTION_LAYOUT,
                                 item->role != HOM_ROLE_NETWORK ? layout_words[item->role] : NULL, NULL);
            } else {
                hom_settings_add(settings, roles[role].files, item->options.path, NULL);
            }
        }
        set_details(settings, roles[role].details, files);
    }
}

HomLoadOptions hom_reading_get_options(const HomSettings *settings)
{
    return (HomLoadOptions){
        .bipartite = hom_settings_get_flag(settings, HOM_OPTION_BIPARTITE),
        .merge_spellings = hom_settings_get_flag(settings, HOM_OPTION_MERGE_SPELLINGS),
        .match_on = hom_settings_get(settings, HOM_OPTION_MATCH_ON),
        .gaf = {hom_settings_get_list(settings, HOM_OPTION_ASPECT),
                hom_settings_get(settings, HOM_OPTION_SKIP_EVIDENCE)},
    };
}

HomNetwork *hom_reading_load(const HomSettings *settings, const HomWork *work, GError **error)
{
    g_autoptr(GArray) items = hom_reading_get_items(settings);
    HomLoadOptions options = hom_reading_get_options(settings);

    if (hom_settings_get_path(settings) == NULL) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("No network was named."));
        return NULL;
    }
    options.items = (const HomLoadItem *) items->data;
    options.n_items = items->len;
    return hom_load_network(&options, work, error);
}

gboolean hom_reading_find_weight(const HomSettings *settings, const HomNetwork *network,
                                 const HomAttribute **weight, GError **error)
{
    const char *name = hom_settings_get(settings, HOM_OPTION_WEIGHT);

    if (name == NULL || g_str_equal(name, "none")) {
        *weight = name == NULL ? hom_guess_weight(network) : NULL;
        return TRUE;
    }
    *weight = hom_network_edge_attribute(network, name, error);
    return *weight != NULL;
}

GPtrArray *hom_reading_load_ids(const char *path, GError **error)
{
    g_autofree char **ids = hom_load_ids(path, error);
    if (ids == NULL)
        return NULL;

    GPtrArray *list = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (gsize i = 0; ids[i] != NULL; i++)
        g_ptr_array_add(list, ids[i]);
    return list;
}

gboolean hom_reading_gives_same_nodes(const HomSettings *a, const HomSettings *b)
{
    HomLoadOptions first = hom_reading_get_options(a), second = hom_reading_get_options(b);
    return first.bipartite == second.bipartite && first.merge_spellings == second.merge_spellings;
}

gboolean hom_reading_concerns_network(const HomSettings *choices)
{
    g_autoptr(HomSettings) none = hom_settings_new();

    for (guint detail = 0; detail < HOM_N_DETAILS; detail++)
        if (hom_settings_is_set(choices, roles[0].details[detail]))
            return TRUE;
    return hom_settings_is_set(choices, HOM_OPTION_LAYOUT) || !hom_reading_gives_same_nodes(choices, none);
}
