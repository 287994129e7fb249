/* Reads the files as loading would, but keeps what is found about each apart, and goes on past a bad one. */
#include <glib/gi18n.h>

#include "import/import.h"
#include "network/adjacency.h"
#include "pipeline/organisms.h"
#include "pipeline/weight-notes.h"
#include "table/edges/relations.h"
#include "table/matrix/matrix.h"
#include "table/neighbour-lists.h"

static void clear_file(gpointer data)
{
    HomFilePreview *file = data;

    g_clear_pointer(&file->file, hom_data_file_free);
    g_clear_error(&file->error);
    g_strfreev(file->members);
    g_clear_pointer(&file->notes, g_ptr_array_unref);
    g_clear_pointer(&file->report, hom_join_report_free);
}

static void clear_preview(gpointer data)
{
    HomImportPreview *preview = data;

    g_array_unref(preview->files);
    g_clear_pointer(&preview->network, hom_network_unref);
    g_free(preview->weight);
    g_strfreev(preview->one_organism);
    g_ptr_array_unref(preview->weight_notes);
    g_clear_error(&preview->weight_error);
}

HomImportPreview *hom_import_preview_ref(HomImportPreview *preview)
{
    return g_atomic_rc_box_acquire(preview);
}

void hom_import_preview_unref(HomImportPreview *preview)
{
    g_atomic_rc_box_release_full(preview, clear_preview);
}

static void look_into(HomImportPreview *preview, HomFilePreview *shown, const HomLoadItem *item,
                      const HomLoadOptions *options, gboolean whole, const HomWork *work)
{
    g_autoptr(HomNames) known = hom_load_known_ids(preview->network, item->role, options);

    shown->notes = hom_notes_new();
    shown->members = item->options.member != NULL ? hom_origin_list_members(item->options.path, work) : NULL;
    shown->file = hom_data_file_open(&item->options, item->role, known, shown->notes, work, &shown->error);
    if (shown->file == NULL || item->role == HOM_ROLE_UNUSED ||
        !hom_data_file_assign(shown->file, &item->options, item->role, known, &shown->error))
        return;
    if (whole && (preview->network != NULL || hom_role_is_network(item->role)))
        hom_load_file(&preview->network, shown->file, options, shown->notes, &shown->report, &shown->error);
}

static void check_weights(HomImportPreview *preview, const HomSettings *settings)
{
    const HomAttribute *weight = NULL;

    if (!hom_reading_find_weight(settings, preview->network, &weight, &preview->weight_error))
        return;
    hom_weight_notes_add(preview->network, weight != NULL ? weight->name : NULL, settings,
                         preview->weight_notes);
    if (weight == NULL)
        return;

    HomAdjacencyOptions options = {.weight = weight->name,
                                   .where = hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE),
                                   .skip_bad_weights =
                                       hom_settings_get_flag(settings, HOM_OPTION_SKIP_BAD_WEIGHTS)};
    HomAdjacency *adjacency =
        hom_adjacency_new(preview->network, &options, preview->weight_notes, &preview->weight_error);
    preview->weight = g_strdup(weight->name);
    g_clear_pointer(&adjacency, hom_adjacency_unref);
}

static void check_organisms(HomImportPreview *preview, const HomSettings *settings)
{
    /* The offer stays when it has been taken, so that it can be taken back. */
    preview->one_organism = hom_organisms_check(preview->network, NULL, NULL);
    g_strfreev(hom_organisms_check(preview->network, hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE),
                                   preview->weight_notes));
}

HomImportPreview *hom_import_preview_new(const GArray *files, const HomNetwork *base,
                                         const HomSettings *settings, gboolean whole, const HomWork *work,
                                         GError **error)
{
    g_autoptr(HomImportPreview) preview = g_atomic_rc_box_new0(HomImportPreview);
    HomLoadOptions options = hom_reading_get_options(settings);

    preview->weight_notes = hom_notes_new();
    preview->files = g_array_new(FALSE, TRUE, sizeof(HomFilePreview));
    g_array_set_clear_func(preview->files, clear_file);
    g_array_set_size(preview->files, files->len);
    if (base != NULL && hom_import_find_network(files) == HOM_NONE)
        preview->network = hom_network_copy(base);
    for (HomRole role = HOM_ROLE_NETWORK; role <= HOM_ROLE_UNUSED; role++) {
        for (guint i = 0; i < files->len; i++) {
            HomLoadItem item = g_array_index(files, HomLoadItem, i);
            item.options.decimal = hom_settings_get_choice(settings, HOM_OPTION_DECIMAL);
            item.options.encoding = hom_settings_get(settings, HOM_OPTION_ENCODING);
            if (item.role == role)
                look_into(preview, &g_array_index(preview->files, HomFilePreview, i), &item, &options, whole,
                          work);
        }
    }
    if (preview->network != NULL) {
        check_weights(preview, settings);
        check_organisms(preview, settings);
    }
    return hom_work_check(work, error) ? g_steal_pointer(&preview) : NULL;
}

gboolean hom_import_keeps_one_organism(const HomImportPreview *preview, const HomSettings *settings)
{
    return preview->one_organism != NULL &&
           hom_settings_lists(settings, HOM_OPTION_EDGES_WHERE, preview->one_organism[0]) &&
           hom_settings_lists(settings, HOM_OPTION_EDGES_WHERE, preview->one_organism[1]);
}

/* TRUE if two conditions speak of the same attribute. */
static gboolean are_rivals(const char *condition, const char *other)
{
    return strncmp(condition, other, strcspn(other, "=") + 1) == 0;
}

void hom_import_keep_one_organism(const HomImportPreview *preview, HomSettings *settings, gboolean keep)
{
    g_auto(GStrv) before = g_strdupv((GStrv) hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE));

    g_return_if_fail(preview->one_organism != NULL);
    hom_settings_set_list(settings, HOM_OPTION_EDGES_WHERE,
                          keep ? (const char *const *) preview->one_organism : NULL, NULL);
    for (GStrv condition = before; *condition != NULL; condition++)
        if (!are_rivals(*condition, preview->one_organism[0]) &&
            !are_rivals(*condition, preview->one_organism[1]))
            hom_settings_add(settings, HOM_OPTION_EDGES_WHERE, *condition, NULL);
}

void hom_import_suggest_settings(const HomDataFile *network, HomSettings *settings)
{
    const HomTable *table = network->table;
    HomOrientation orientation = HOM_ORIENTATION_UNTOLD;
    gboolean synaptic = FALSE;

    if (network->role == HOM_ROLE_EDGES) {
        HomKnownLayout layout = hom_known_layouts_describe(table, network->edge_columns.ends);
        orientation = hom_relations_find_orientation(table, network->edge_columns.ends, &layout);
        synaptic = (layout.flags & HOM_KNOWN_SYNAPSES) != 0;
        if (layout.flags & HOM_KNOWN_TWO_KINDS)
            hom_settings_set_flag(settings, HOM_OPTION_BIPARTITE, TRUE);
    } else if (network->role == HOM_ROLE_MATRIX) {
        orientation = hom_matrix_find_orientation(table);
    } else if (network->role == HOM_ROLE_LISTS && hom_neighbour_lists_are_diets(table)) {
        orientation = HOM_ORIENTATION_FROM_PREDATOR;
    }

    gboolean trophic =
        orientation == HOM_ORIENTATION_FROM_PREY || orientation == HOM_ORIENTATION_FROM_PREDATOR;
    if (orientation == HOM_ORIENTATION_FROM_PREDATOR || orientation == HOM_ORIENTATION_FROM_RECEIVER)
        hom_settings_set_flag(settings, HOM_OPTION_REVERSE, TRUE);
    if ((trophic || synaptic) && !hom_settings_is_set(settings, HOM_OPTION_IN_NAME) &&
        !hom_settings_is_set(settings, HOM_OPTION_OUT_NAME)) {
        hom_settings_set(settings, HOM_OPTION_IN_NAME, trophic ? _("prey") : _("inputs"), NULL);
        hom_settings_set(settings, HOM_OPTION_OUT_NAME, trophic ? _("predators") : _("outputs"), NULL);
    }
}
