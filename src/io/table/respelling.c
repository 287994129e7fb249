#include "table/respelling.h"

#include <glib/gi18n.h>

#include "network/attribute-builder.h"
#include "network/special-attributes.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define LISTED_TWINS 6

/* For each name, the first of its twins, which may be itself. `kinds`, if given, keeps names apart. */
static guint32 *find_firsts(const HomNames *names, const HomAttribute *kinds)
{
    g_autoptr(HomNames) seen = hom_names_new();
    g_autoptr(GString) key = g_string_new(NULL);
    g_autofree guint32 *by_key = hom_indices_new_none(names->count);
    guint32 *firsts = hom_indices_new_none(names->count);

    for (guint32 i = 0; i < names->count; i++) {
        if (g_str_has_suffix(hom_spelling_fold_id(names->strings[i], key), "."))
            g_string_truncate(key, key->len - 1);
        if (kinds != NULL)
            g_string_append_printf(key, " %u", kinds->codes[i]);
        guint32 number = hom_names_add(seen, key->str, key->len);
        if (by_key[number] == HOM_NONE)
            by_key[number] = i;
        firsts[i] = by_key[number];
    }
    return firsts;
}

char *hom_respelling_list_twins(const HomNames *names)
{
    g_autofree guint32 *firsts = find_firsts(names, NULL);
    g_autoptr(GPtrArray) twins = g_ptr_array_new_with_free_func(g_free);

    for (guint32 i = 0; i < names->count; i++) {
        if (firsts[i] != i) {
            g_ptr_array_add(twins, hom_spelling_reveal(names->strings[firsts[i]]));
            g_ptr_array_add(twins, hom_spelling_reveal(names->strings[i]));
        }
    }
    return twins->len > 0
               ? hom_text_list_distinct((const char *const *) twins->pdata, twins->len, LISTED_TWINS)
               : NULL;
}

/* Decides between spellings that are equally common: "Apis mellifera" is better than "APIS MELLIFERA". */
static int rate_tidiness(const char *name)
{
    return 2 * (strstr(name, "  ") == NULL) +
           (strpbrk(name, G_CSET_A_2_Z) != NULL && strpbrk(name, G_CSET_a_2_z) != NULL);
}

typedef struct {
    guint32 *kept;   /* by name: the twin that stands for it */
    guint32 count;   /* of the names that give way */
    guint32 example; /* the first of them */
} Merger;

static void clear_merger(Merger *merger)
{
    g_free(merger->kept);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Merger, clear_merger)

static Merger choose_spellings(const HomNames *names, const HomAttribute *kinds, const gsize *uses)
{
    Merger merger = {.kept = find_firsts(names, kinds)};
    g_autofree guint32 *best = hom_indices_new_none(names->count);

    for (guint32 i = 0; i < names->count; i++) {
        guint32 rival = best[merger.kept[i]];
        if (rival == HOM_NONE || uses[i] > uses[rival] ||
            (uses[i] == uses[rival] &&
             rate_tidiness(names->strings[i]) > rate_tidiness(names->strings[rival])))
            best[merger.kept[i]] = i;
    }
    for (guint32 i = 0; i < names->count; i++) {
        merger.kept[i] = best[merger.kept[i]];
        if (merger.kept[i] != i && merger.count++ == 0)
            merger.example = i;
    }
    return merger;
}

/* Gives `item` of `builder` what `old_item` has in `attribute`, with each value spelled as `kept` says. */
static void copy_values(HomAttributeBuilder *builder, guint32 item, const HomAttribute *attribute,
                        guint32 old_item, const guint32 *kept)
{
    const HomSparse *sets = attribute->sets;
    const char **strings = attribute->values->strings;
    guint32 code = attribute->codes[old_item];

    if (sets == NULL) {
        if (code != HOM_NONE)
            hom_attribute_builder_set(builder, item, strings[kept != NULL ? kept[code] : code], -1);
        return;
    }
    for (gsize entry = sets->starts[old_item]; entry < sets->starts[old_item + 1]; entry++) {
        code = sets->columns[entry];
        hom_attribute_builder_add(builder, item, strings[kept != NULL ? kept[code] : code], -1,
                                  sets->values[entry]);
    }
}

static HomAttribute *finish_like(HomAttributeBuilder *builder, const HomAttribute *model, gsize n_items)
{
    HomAttribute *attribute = hom_attribute_builder_finish(builder, n_items, NULL);

    attribute->from_edges = model->from_edges;
    return attribute;
}

HomAttribute *hom_respelling_merge_values(const HomAttribute *attribute, const char *path, HomNotes *notes)
{
    const HomNames *values = attribute->values;
    g_autoptr(HomSparse) matrix = hom_attribute_to_matrix(attribute);
    g_autofree gsize *uses = g_new0(gsize, values->count + 1);

    for (gsize entry = 0; entry < matrix->starts[matrix->n_rows]; entry++)
        uses[matrix->columns[entry]]++;
    g_auto(Merger) merger = choose_spellings(values, NULL, uses);
    if (merger.count == 0)
        return hom_attribute_ref(attribute);

    g_autofree char *merged = hom_spelling_reveal(values->strings[merger.example]);
    g_autofree char *kept = hom_spelling_reveal(values->strings[merger.kept[merger.example]]);
    hom_file_note(notes, HOM_NOTE_INFO, path,
                  ngettext("%u value of “%s” was merged with another spelling: “%s” with “%s”.",
                           "%u values of “%s” were merged with other spellings, such as “%s” with “%s”.",
                           merger.count),
                  merger.count, attribute->name, merged, kept);
    g_autoptr(HomAttributeBuilder) builder =
        hom_attribute_builder_new(attribute->name, HOM_VALUES_CATEGORIES);
    for (guint32 item = 0; item < attribute->n_items; item++)
        copy_values(builder, item, attribute, item, merger.kept);
    return finish_like(builder, attribute, attribute->n_items);
}

/* Where twins disagree, the one whose spelling is kept prevails. */
static HomAttribute *merge_items(const HomAttribute *attribute, const guint32 *kept, const guint32 *numbers,
                                 guint32 count)
{
    g_autoptr(HomAttributeBuilder) builder =
        hom_attribute_builder_new(attribute->name, HOM_VALUES_CATEGORIES);

    for (guint32 node = 0; node < attribute->n_items; node++)
        if (kept[node] == node || attribute->codes[kept[node]] == HOM_NONE)
            copy_values(builder, numbers[node], attribute, node, NULL);
    return finish_like(builder, attribute, count);
}

static HomEdges renumber_edges(const HomEdges *old, const guint32 *numbers)
{
    HomEdges edges = {old->count, g_new(guint32, old->count + 1), g_new(guint32, old->count + 1),
                      g_memdup2(old->directed, old->count),
                      g_memdup2(old->lines, old->count * sizeof(guint32))};

    for (gsize edge = 0; edge < old->count; edge++) {
        edges.sources[edge] = numbers[old->sources[edge]];
        edges.targets[edge] = numbers[old->targets[edge]];
    }
    return edges;
}

HomNetwork *hom_respelling_merge_nodes(const HomNetwork *network, HomNotes *notes)
{
    const HomNames *old_ids = network->ids;
    g_autofree gsize *uses = g_new0(gsize, old_ids->count + 1);

    for (gsize edge = 0; edge < network->edges->count; edge++) {
        uses[network->edges->sources[edge]]++;
        uses[network->edges->targets[edge]]++;
    }
    g_auto(Merger) merger = choose_spellings(old_ids, hom_network_kinds(network), uses);
    if (merger.count > 0) {
        g_autofree char *merged = hom_spelling_reveal(old_ids->strings[merger.example]);
        g_autofree char *kept = hom_spelling_reveal(old_ids->strings[merger.kept[merger.example]]);
        hom_file_note(notes, HOM_NOTE_INFO, network->origin,
                      ngettext("%u id was merged with another spelling: “%s” with “%s”.",
                               "%u ids were merged with other spellings, such as “%s” with “%s”.",
                               merger.count),
                      merger.count, merged, kept);
    }

    /* The ids that are kept are still in byte order. */
    HomNames *ids = hom_names_new();
    g_autofree guint32 *numbers = hom_indices_new_none(old_ids->count);
    for (guint32 node = 0; node < old_ids->count; node++)
        if (merger.kept[node] == node)
            numbers[node] = hom_names_add(ids, old_ids->strings[node], -1);
    for (guint32 node = 0; node < old_ids->count; node++)
        numbers[node] = numbers[merger.kept[node]];

    HomEdges edges = renumber_edges(network->edges, numbers);
    HomNetwork *merged = hom_network_new_take(network->origin, ids, &edges, network->directed);
    merged->bipartite = network->bipartite;
    merged->orientation = network->orientation;
    merged->name_attribute = g_strdup(network->name_attribute);
    for (guint i = 0; i < network->edge_attributes->len; i++)
        g_ptr_array_add(merged->edge_attributes, hom_attribute_ref(network->edge_attributes->pdata[i]));
    for (guint i = 0; i < network->node_attributes->len; i++)
        g_ptr_array_add(merged->node_attributes,
                        merge_items(network->node_attributes->pdata[i], merger.kept, numbers, ids->count));
    return merged;
}
