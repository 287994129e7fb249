#include "load/by-position.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "graph/pajek-values.h"

HomFacts *hom_by_position_read(HomNetwork *network, HomDataFile *file, HomNotes *notes, GError **error)
{
    g_autoptr(HomFacts) facts = hom_facts_new(file->path);
    const char *partition = NULL;

    if (network->vertices == NULL) {
        hom_error_at(
            error, HOM_ERROR_INPUT, file->path, 0,
            _("These values go by the order of the vertices in a Pajek network, and this network has "
              "no such order. Open its .net file, or add a table with a column of ids."));
        return NULL;
    }
    if (!hom_pajek_values_read(file->input, network->vertices, facts->attributes, &partition, notes, error))
        return NULL;
    if (network->partition == NULL)
        network->partition = g_strdup(partition);
    hom_names_unref(facts->items);
    facts->items = hom_names_ref(network->ids);
    return g_steal_pointer(&facts);
}
