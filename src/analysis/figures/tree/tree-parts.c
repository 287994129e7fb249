#include "figures/tree/tree-parts.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "figures/figures.h"
#include "network/attribute-builder.h"
#include "pipeline/wording.h"
#include "results/layers/layering.h"

/* As in the tables that we write. Any other separator must be given with --split. */
#define LIST_SEPARATOR "|"

static gboolean same_option(const HomSettings *a, const HomSettings *b, HomOptionId id)
{
    return g_strv_equal(hom_settings_get_list(a, id), hom_settings_get_list(b, id));
}

static gboolean same_heatmap(const HomSettings *a, const HomSettings *b)
{
    return same_option(a, b, HOM_OPTION_COLUMN_ORDER) && same_option(a, b, HOM_OPTION_COLUMNS) &&
           same_option(a, b, HOM_OPTION_IN_NAME) && same_option(a, b, HOM_OPTION_OUT_NAME) &&
           same_option(a, b, HOM_OPTION_LABEL_NAME);
}

static gboolean same_layers(const HomSettings *a, const HomSettings *b)
{
    return hom_settings_equal(a, b, &hom_layer_options) && same_option(a, b, HOM_OPTION_SEED);
}

gboolean hom_tree_parts_agree(const HomSettings *a, const HomSettings *b)
{
    return same_heatmap(a, b) && same_layers(a, b) && same_option(a, b, HOM_OPTION_LEAF_NAMES) &&
           same_option(a, b, HOM_OPTION_STRIP);
}

/* Takes over `cause`. Returns TRUE if the work may go on without the part that failed. */
static gboolean tolerate(const HomTreePartsInput *input, GError *cause, GError **error)
{
    g_assert(cause != NULL);
    if (!input->is_lenient || g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        g_propagate_error(error, cause);
        return FALSE;
    }
    hom_notes_suggest(input->problems, HOM_NOTE_WARNING, hom_error_get_option(cause), "%s", cause->message);
    g_error_free(cause);
    return TRUE;
}

static HomLeafNames *make_names(const HomTreePartsInput *input, GError **error)
{
    const HomAnalysis *analysis = input->analysis;
    GError *cause = NULL;
    GStrv names = hom_wording_row_names(analysis, input->settings, &cause);
    if (!names) {
        if (!tolerate(input, cause, error))
            return NULL;
        g_autoptr(HomSettings) plain = hom_settings_new();
        names = hom_wording_row_names(analysis, plain, NULL);
    }

    guint32 *prominence = g_new0(guint32, analysis->vectors->rows->count);
    for (guint32 row = 0; row < analysis->vectors->rows->count; row++)
        prominence[row] = hom_wording_prominence(analysis, row);
    return hom_leaf_names_new_take(names, prominence);
}

static guint32 count_nameable(const HomSettings *settings, const HomCut *cut, const HomLeafNames *names)
{
    HomPageSetup setup = hom_figures_page_setup(settings);
    gboolean across = g_str_equal(hom_settings_get(settings, HOM_OPTION_ORIENTATION), "across");
    double length = across ? (setup.height > 0 ? setup.height : setup.preset->max_height) : setup.width;
    guint n_strips = g_strv_length((GStrv) hom_settings_get_list(settings, HOM_OPTION_STRIP));
    gboolean has_brackets = !hom_settings_lists(settings, HOM_OPTION_HIDE, "brackets") &&
                            !hom_settings_lists(settings, HOM_OPTION_HIDE, "clusters");
    return hom_tree_scene_nameable_columns(&setup.theme, across,
                                           length > 0 ? length - 2 * setup.preset->margin : 0, n_strips,
                                           has_brackets ? cut : NULL, names);
}

static HomHeatmap *make_heatmap(const HomTreePartsInput *input, guint32 nameable)
{
    const HomVectors *vectors = input->analysis->vectors;
    const char *columns = hom_settings_get(input->settings, HOM_OPTION_COLUMNS);
    HomHeatmapOptions options = {hom_settings_get_choice(input->settings, HOM_OPTION_COLUMN_ORDER),
                                 HOM_COLUMNS_AUTO, nameable, input->selected,
                                 input->analysis->network->terms};
    options.label_name = hom_wording_label_name(input->analysis, input->settings);
    if (g_str_equal(columns, "all"))
        options.max_columns = HOM_COLUMNS_ALL;
    else if (!g_str_equal(columns, "auto"))
        options.max_columns = hom_settings_get_integer(input->settings, HOM_OPTION_COLUMNS);
    g_autofree const char **titles = g_new(const char *, vectors->n_shown);
    for (guint i = 0; i < vectors->n_shown; i++)
        titles[i] = hom_wording_block_title(input->settings, vectors->shown[i]);
    options.titles = titles;
    return hom_heatmap_new(vectors, input->analysis->tree, &options);
}

static gboolean holds_lists(const HomAttribute *attribute)
{
    for (guint32 code = 0; !attribute->sets && code < attribute->values->count; code++)
        if (strstr(attribute->values->strings[code], LIST_SEPARATOR))
            return TRUE;
    return FALSE;
}

static HomStrip *make_strip(const HomTreePartsInput *input, const char *name, const HomWork *work,
                            GError **error)
{
    const HomAnalysis *analysis = input->analysis;
    const HomVectors *vectors = analysis->vectors;
    if (g_str_equal(name, HOM_STRIP_LABELLED_SHARE))
        return hom_strip_new_shares(_("labelled share"), vectors->labelled_share, vectors->rows->count);

    g_autoptr(HomAttribute) of_nodes =
        hom_layering_node_attribute(analysis, input->settings, name, work, error);
    if (!of_nodes)
        return NULL;
    g_autoptr(HomAttribute) split =
        holds_lists(of_nodes) ? hom_attribute_split(of_nodes, LIST_SEPARATOR) : NULL;
    g_autoptr(HomAttribute) of_rows = hom_rows_attribute(vectors->rows, split ? split : of_nodes);
    return hom_strip_new(of_rows, analysis->network->terms);
}

static gboolean add_strips(HomTreeParts *parts, const HomTreePartsInput *input, const HomTreeParts *previous,
                           const HomWork *work, GError **error)
{
    gboolean may_borrow = previous && same_layers(previous->settings, input->settings);
    for (const char *const *name = hom_settings_get_list(input->settings, HOM_OPTION_STRIP); *name; name++) {
        GError *cause = NULL;
        guint index;
        HomStrip *strip =
            may_borrow && g_ptr_array_find_with_equal_func(previous->strip_names, *name, g_str_equal, &index)
                ? hom_strip_ref(previous->strips->pdata[index])
                : make_strip(input, *name, work, &cause);
        if (strip) {
            g_ptr_array_add(parts->strips, strip);
            g_ptr_array_add(parts->strip_names, g_strdup(*name));
        } else if (!tolerate(input, cause, error)) {
            return FALSE;
        }
    }
    return TRUE;
}

HomTreeParts *hom_tree_parts_new(const HomTreePartsInput *input, const HomWork *work, GError **error)
{
    const HomSettings *settings = input->settings;
    const HomTreeParts *previous =
        input->previous && input->previous->analysis == input->analysis ? input->previous : NULL;

    g_autoptr(HomTreeParts) parts = g_atomic_rc_box_new0(HomTreeParts);
    parts->analysis = hom_analysis_ref(input->analysis);
    parts->settings = hom_settings_ref(settings);
    parts->strips = g_ptr_array_new_with_free_func((GDestroyNotify) hom_strip_unref);
    parts->strip_names = g_ptr_array_new_with_free_func(g_free);

    parts->names = previous && same_option(previous->settings, settings, HOM_OPTION_LEAF_NAMES)
                       ? hom_leaf_names_ref(previous->names)
                       : make_names(input, error);
    if (!parts->names || !add_strips(parts, input, previous, work, error) || !hom_work_check(work, error))
        return NULL;

    gboolean follows_selection =
        hom_settings_get_choice(settings, HOM_OPTION_COLUMN_ORDER) == HOM_COLUMNS_BY_SELECTION;
    parts->nameable = input->printed ? count_nameable(settings, input->printed, parts->names) : 0;
    parts->heatmap = previous && previous->nameable == parts->nameable &&
                             same_heatmap(previous->settings, settings) && !follows_selection
                         ? hom_heatmap_ref(previous->heatmap)
                         : make_heatmap(input, parts->nameable);
    return g_steal_pointer(&parts);
}

HomTreeParts *hom_tree_parts_ref(const HomTreeParts *parts)
{
    return g_atomic_rc_box_acquire((HomTreeParts *) parts);
}

static void clear_parts(gpointer data)
{
    HomTreeParts *parts = data;
    hom_analysis_unref(parts->analysis);
    hom_settings_unref(parts->settings);
    g_clear_pointer(&parts->names, hom_leaf_names_unref);
    g_clear_pointer(&parts->heatmap, hom_heatmap_unref);
    g_ptr_array_unref(parts->strips);
    g_ptr_array_unref(parts->strip_names);
}

void hom_tree_parts_unref(HomTreeParts *parts)
{
    g_atomic_rc_box_release_full(parts, clear_parts);
}
