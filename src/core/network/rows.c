#include "network/rows.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "network/attribute-builder.h"
#include "network/condition.h"

#define LISTED_IDS 5

/* The `chosen` rows of `members` and of `ids`, whose strings live in `storage`. */
static HomRows *new_rows(const HomSparse *members, const char *const *ids, const HomNames *storage,
                         const guint32 *chosen, guint32 count, const char *merged_by)
{
    HomRows *rows = g_atomic_rc_box_new0(HomRows);
    rows->count = count;
    rows->ids = g_new(const char *, count + 1);
    rows->members = hom_sparse_select_rows(members, chosen, count);
    rows->row_of_node = hom_indices_new_none(members->n_columns);
    rows->merged = merged_by != NULL;
    rows->merged_by = g_strdup(merged_by != NULL ? merged_by : "");
    rows->id_storage = hom_names_ref(storage);
    rows->row_of_id = hom_indices_new_none(storage->count);

    for (guint32 row = 0; row < count; row++) {
        rows->ids[row] = ids[chosen[row]];
        rows->row_of_id[hom_names_find(storage, rows->ids[row], -1)] = row;
        for (gsize entry = rows->members->starts[row]; entry < rows->members->starts[row + 1]; entry++)
            rows->row_of_node[rows->members->columns[entry]] = row;
    }
    rows->ids[count] = NULL;
    return rows;
}

static gboolean keep_listed(const HomNetwork *network, const char *const *ids, guint8 *passes,
                            HomNotes *notes, GError **error)
{
    g_autofree guint8 *listed = g_new0(guint8, network->ids->count + 1);
    g_autoptr(HomNames) unknown = hom_names_new();
    gboolean any_known = FALSE;

    for (gsize i = 0; ids[i] != NULL; i++) {
        guint32 node = hom_names_find(network->ids, ids[i], -1);
        if (node != HOM_NONE)
            listed[node] = any_known = TRUE;
        else
            hom_names_add(unknown, ids[i], -1);
    }
    for (guint32 node = 0; node < network->ids->count; node++)
        passes[node] &= listed[node];

    if (unknown->count == 0)
        return TRUE;

    g_autofree char *list = hom_text_list(unknown->strings, unknown->count, LISTED_IDS);
    if (!any_known && network->ids->count > 0) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("None of the listed ids is in the network: %s. Its own ids look like “%s”."), list,
                    network->ids->strings[0]);
        return FALSE;
    }
    hom_notes_add(notes, HOM_NOTE_WARNING,
                  ngettext("%u of the listed ids is not in the network: %s.",
                           "%u of the listed ids are not in the network: %s.", unknown->count),
                  unknown->count, list);
    return TRUE;
}

static guint8 *filter_nodes(const HomNetwork *network, const HomAdjacency *adjacency,
                            const HomRowOptions *options, HomNotes *notes, GError **error)
{
    g_autofree guint8 *passes = hom_condition_match_nodes(network, options->only, error);
    if (passes == NULL)
        return NULL;

    if (options->only_ids != NULL && !keep_listed(network, options->only_ids, passes, notes, error))
        return NULL;
    for (guint32 node = 0; node < network->ids->count; node++) {
        if (options->only_sources && hom_sparse_row_length(adjacency->out, node) == 0)
            passes[node] = FALSE;
        if (passes[node] && options->min_degree > 0)
            passes[node] = hom_adjacency_degree(adjacency, node) >= options->min_degree;
    }
    return g_steal_pointer(&passes);
}

/* A matrix row for each value of `merge_by` or, without it, for each node: the passing nodes that belong
 * there. */
static HomSparse *gather_members(const HomNetwork *network, const guint8 *passes,
                                 const HomAttribute *merge_by, HomNotes *notes)
{
    guint32 n_nodes = network->ids->count, n_without = 0;
    g_autoptr(HomSparse) places =
        hom_sparse_new(n_nodes, merge_by != NULL ? merge_by->values->count : n_nodes, n_nodes);

    for (guint32 node = 0; node < n_nodes; node++) {
        guint32 place = merge_by != NULL ? merge_by->codes[node] : node;
        if (passes[node] && place != HOM_NONE)
            hom_sparse_append(places, place, 1);
        n_without += passes[node] && place == HOM_NONE;
        hom_sparse_end_row(places);
    }
    if (merge_by != NULL && n_without > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%u node has no “%s” to be merged by, and is left out.",
                               "%u nodes have no “%s” to be merged by, and are left out.", n_without),
                      n_without, merge_by->name);
    return hom_sparse_transpose(places);
}

static const HomAttribute *find_merge_attribute(const HomNetwork *network, const char *name, GError **error)
{
    const HomAttribute *attribute = hom_network_node_attribute(network, name, error);

    if (attribute != NULL && hom_attribute_is_many_valued(attribute)) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("Nodes cannot be merged by “%s”, because some have several values of it."), name);
        return NULL;
    }
    return attribute;
}

HomRows *hom_rows_new(const HomNetwork *network, const HomAdjacency *adjacency, const HomRowOptions *options,
                      HomNotes *notes, GError **error)
{
    const HomAttribute *merge_by = NULL;
    if (options->merge_by != NULL) {
        merge_by = find_merge_attribute(network, options->merge_by, error);
        if (merge_by == NULL)
            return NULL;
    }
    g_autofree guint8 *passes = filter_nodes(network, adjacency, options, notes, error);
    if (passes == NULL)
        return NULL;

    g_autoptr(HomSparse) members = gather_members(network, passes, merge_by, notes);
    g_autofree guint32 *chosen = g_new(guint32, members->n_rows + 1);
    guint32 count = 0;
    for (guint32 place = 0; place < members->n_rows; place++)
        if (hom_sparse_row_length(members, place) > 0)
            chosen[count++] = place;
    if (count == 0) {
        g_set_error_literal(
            error, HOM_ERROR, HOM_ERROR_INPUT,
            network->ids->count == 0
                ? _("The network has no nodes.")
                : _("No node passes the filters, so there is nothing to cluster. Loosen them."));
        return NULL;
    }

    const HomNames *names = merge_by != NULL ? merge_by->values : network->ids;
    return new_rows(members, names->strings, names, chosen, count, merge_by != NULL ? merge_by->name : NULL);
}

HomRows *hom_rows_new_subset(const HomRows *rows, const guint32 *chosen, guint32 count)
{
    return new_rows(rows->members, rows->ids, rows->id_storage, chosen, count,
                    rows->merged ? rows->merged_by : NULL);
}

HomRows *hom_rows_ref(const HomRows *rows)
{
    return g_atomic_rc_box_acquire((HomRows *) rows);
}

static void clear_rows(gpointer data)
{
    HomRows *rows = data;
    g_free(rows->ids);
    g_free(rows->merged_by);
    hom_sparse_unref(rows->members);
    g_free(rows->row_of_node);
    g_free(rows->row_of_id);
    hom_names_unref(rows->id_storage);
}

void hom_rows_unref(HomRows *rows)
{
    g_atomic_rc_box_release_full(rows, clear_rows);
}

guint32 hom_rows_find(const HomRows *rows, const char *id)
{
    guint32 number = hom_names_find(rows->id_storage, id, -1);
    return number != HOM_NONE ? rows->row_of_id[number] : HOM_NONE;
}

/* `tally` is all zero before and after. */
static guint32 commonest_code(const HomSparse *members, guint32 row, const HomAttribute *attribute,
                              guint32 *tally)
{
    guint32 best = HOM_NONE;

    for (gsize entry = members->starts[row]; entry < members->starts[row + 1]; entry++) {
        guint32 code = attribute->codes[members->columns[entry]];
        if (code == HOM_NONE)
            continue;
        tally[code]++;
        if (best == HOM_NONE || tally[code] > tally[best] || (tally[code] == tally[best] && code < best))
            best = code;
    }
    for (gsize entry = members->starts[row]; entry < members->starts[row + 1]; entry++)
        if (attribute->codes[members->columns[entry]] != HOM_NONE)
            tally[attribute->codes[members->columns[entry]]] = 0;
    return best;
}

HomAttribute *hom_rows_attribute(const HomRows *rows, const HomAttribute *attribute)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(attribute->name, HOM_VALUES_VERBATIM);
    g_autofree guint32 *tally = g_new0(guint32, attribute->values->count + 1);
    const HomSparse *members = rows->members, *sets = attribute->sets;
    const char *const *values = attribute->values->strings;

    for (guint32 row = 0; row < rows->count; row++) {
        if (sets == NULL) {
            guint32 code = commonest_code(members, row, attribute, tally);
            if (code != HOM_NONE)
                hom_attribute_builder_set(builder, row, values[code], -1);
            continue;
        }
        for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
            guint32 node = members->columns[member];
            for (gsize entry = sets->starts[node]; entry < sets->starts[node + 1]; entry++)
                hom_attribute_builder_add(builder, row, values[sets->columns[entry]], -1,
                                          sets->values[entry]);
        }
    }
    return hom_attribute_builder_finish(builder, rows->count, NULL);
}
