#include "pipeline/rereading.h"

#include <glib/gi18n.h>

#include "pipeline/adding.h"

static gboolean same_memory(gconstpointer a, gconstpointer b, gsize size)
{
    return size == 0 || memcmp(a, b, size) == 0;
}

static gboolean same_names(const HomNames *a, const HomNames *b)
{
    for (guint32 i = 0; a->count == b->count && i < a->count; i++)
        if (!g_str_equal(a->strings[i], b->strings[i]))
            return FALSE;
    return a->count == b->count;
}

static gboolean same_attribute(gconstpointer first, gconstpointer second)
{
    const HomAttribute *a = first, *b = second;
    return g_str_equal(a->name, b->name) && a->n_items == b->n_items && same_names(a->values, b->values) &&
           same_memory(a->codes, b->codes, a->n_items * sizeof *a->codes) &&
           (a->sets != NULL && b->sets != NULL ? hom_sparse_equal(a->sets, b->sets) : a->sets == b->sets);
}

/* In any order, since that depends on when each table was added. */
static gboolean same_attributes(GPtrArray *a, GPtrArray *b)
{
    for (guint i = 0; i < a->len; i++)
        if (!g_ptr_array_find_with_equal_func(b, a->pdata[i], same_attribute, NULL))
            return FALSE;
    return a->len == b->len;
}

gboolean hom_rereading_agree(const HomNetwork *a, const HomNetwork *b)
{
    gsize count = a->edges->count;
    return same_names(a->ids, b->ids) && count == b->edges->count &&
           same_memory(a->edges->sources, b->edges->sources, count * sizeof(guint32)) &&
           same_memory(a->edges->targets, b->edges->targets, count * sizeof(guint32)) &&
           same_memory(a->edges->directed, b->edges->directed, count) &&
           same_attributes(a->node_attributes, b->node_attributes) &&
           same_attributes(a->edge_attributes, b->edge_attributes);
}

HomNetwork *hom_rereading_load(const HomSettings *before, const HomNetwork *network,
                               const HomSettings *settings, const HomWork *work, GError **error)
{
    if (g_strcmp0(hom_settings_get_path(before), hom_settings_get_path(settings)) != 0)
        return hom_reading_load(settings, work, error);

    g_autoptr(HomNetwork) fresh = hom_reading_load(settings, work, error);
    if (fresh == NULL) {
        if (hom_adding_lacks_files(before) && hom_adding_lacks_files(settings))
            g_prefix_error(error, "%s ",
                           _("Reading the data in another way needs the files that they came from."));
        return NULL;
    }

    g_autoptr(HomNetwork) as_before = hom_settings_agree_on(before, settings, HOM_STAGE_NETWORK)
                                          ? hom_network_ref(fresh)
                                          : hom_reading_load(before, work, NULL);
    if (as_before == NULL || !hom_rereading_agree(as_before, network))
        hom_notes_add(
            fresh->notes, HOM_NOTE_WARNING,
            _("The files had to be read again, and they have changed since they were last read. What "
              "is in them now (%'u nodes, %'zu edges) takes the place of the earlier data (%'u nodes, "
              "%'zu edges), attributes included."),
            fresh->ids->count, fresh->edges->count, network->ids->count, network->edges->count);
    return hom_work_check(work, error) ? g_steal_pointer(&fresh) : NULL;
}
