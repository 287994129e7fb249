#include "pipeline/organisms.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/condition.h"
#include "table/edges/known-layouts.h"

#define LISTED_NAMES 4

/* The ids that stand for genes of several organisms. */
static HomNames *find_shared_ids(const HomNetwork *network, const guint8 *chosen,
                                 const HomAttribute *of_source, const HomAttribute *of_target)
{
    const guint32 *nodes[] = {network->edges->sources, network->edges->targets};
    g_autofree const char **homes = g_new0(const char *, network->ids->count + 1);
    HomNames *shared = hom_names_new();

    for (guint side = 0; side < 2; side++) {
        for (gsize edge = 0; edge < network->edges->count; edge++) {
            const char *organism = hom_attribute_text(side == 0 ? of_source : of_target, edge);
            guint32 node = nodes[side][edge];
            if (!chosen[edge] || organism == NULL || organism == homes[node])
                continue;
            if (homes[node] != NULL && !g_str_equal(homes[node], organism))
                hom_names_add(shared, network->ids->strings[node], -1);
            homes[node] = organism;
        }
    }
    return shared;
}

/* The organism that has the most edges within it, or NULL. */
static const char *find_commonest(const HomAttribute *const organisms[2], const guint8 *chosen)
{
    g_autofree gsize *counts = g_new0(gsize, organisms[0]->values->count + 1);
    guint32 best = 0;

    for (gsize edge = 0; edge < organisms[0]->n_items; edge++) {
        guint32 code = organisms[0]->codes[edge];
        if (chosen[edge] && code != HOM_NONE &&
            g_strcmp0(hom_attribute_text(organisms[0], edge), hom_attribute_text(organisms[1], edge)) == 0 &&
            ++counts[code] > counts[best])
            best = code;
    }
    return counts[best] > 0 ? organisms[0]->values->strings[best] : NULL;
}

GStrv hom_organisms_check(const HomNetwork *network, const char *const *conditions, HomNotes *notes)
{
    const HomAttribute *organisms[2];

    if (!hom_known_layouts_find_organisms(network, organisms))
        return NULL;
    g_autofree guint8 *chosen = hom_condition_match_edges(network, conditions, NULL);
    if (chosen == NULL)
        return NULL;

    /* The user may have taken the table's second end for the source. */
    g_autoptr(HomNames) as_written = find_shared_ids(network, chosen, organisms[0], organisms[1]);
    g_autoptr(HomNames) swapped = find_shared_ids(network, chosen, organisms[1], organisms[0]);
    const HomNames *shared = swapped->count == 0 ? swapped : as_written;
    if (shared->count == 0)
        return NULL;

    const char *commonest = find_commonest(organisms, chosen);
    g_autofree char *listed = hom_text_list(shared->strings, shared->count, LISTED_NAMES);
    if (commonest == NULL) {
        hom_notes_suggest(notes, HOM_NOTE_WARNING, "--source-column, --target-column",
                          _("Genes of different organisms have the same name, and share a node: %s. Choose "
                            "columns of ids for the ends."),
                          listed);
        return NULL;
    }

    GStrv keeping = g_new0(char *, 3);
    for (guint side = 0; side < 2; side++)
        keeping[side] = g_strconcat(organisms[side]->name, "=", commonest, NULL);
    g_autofree char *option =
        g_strdup_printf("--edges-where \"%s\" --edges-where \"%s\"", keeping[0], keeping[1]);
    hom_notes_suggest(notes, HOM_NOTE_WARNING, option,
                      _("Genes of different organisms have the same name, and share a node: %s. Keep only "
                        "the edges within one organism, such as %s."),
                      listed, commonest);
    return keeping;
}
