#include "annotation/facts.h"

#include "network/network-builder.h"
#include "table/file-notes.h"

HomFacts *hom_facts_new(const char *path)
{
    HomFacts *facts = g_new0(HomFacts, 1);

    facts->path = g_strdup(path);
    facts->items = hom_names_new();
    facts->symbols = g_ptr_array_new_with_free_func(g_free);
    facts->max_items = hom_network_max_nodes();
    facts->attributes = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);
    return facts;
}

void hom_facts_free(HomFacts *facts)
{
    for (guint tier = 0; tier < facts->n_tiers; tier++) {
        hom_names_unref(facts->tiers[tier].names);
        g_array_unref(facts->tiers[tier].name_numbers);
        g_array_unref(facts->tiers[tier].items);
    }
    g_free(facts->path);
    g_free(facts->id_heading);
    hom_names_unref(facts->items);
    g_ptr_array_unref(facts->symbols);
    g_ptr_array_unref(facts->attributes);
    g_free(facts);
}

guint32 hom_facts_add_item(HomFacts *facts, const char *name, gssize length, guint64 line, GError **error)
{
    guint32 item = hom_names_add(facts->items, name, length);
    return hom_file_check_row_count(facts->items->count, facts->max_items, facts->path, line, error)
               ? item
               : HOM_NONE;
}

void hom_facts_add_name(HomFacts *facts, guint tier, const char *name, guint32 item)
{
    for (; facts->n_tiers <= tier; facts->n_tiers++)
        facts->tiers[facts->n_tiers] = (HomTier){hom_names_new(), g_array_new(FALSE, FALSE, sizeof(guint32)),
                                                 g_array_new(FALSE, FALSE, sizeof(guint32))};

    guint32 number = hom_names_add(facts->tiers[tier].names, name, -1);
    g_array_append_val(facts->tiers[tier].name_numbers, number);
    g_array_append_val(facts->tiers[tier].items, item);
}

static gboolean disagree(const HomAttribute *attribute, const HomSparse *members)
{
    for (guint32 row = 0; row < members->n_rows; row++) {
        guint32 first = HOM_NONE;
        for (gsize entry = members->starts[row]; entry < members->starts[row + 1]; entry++) {
            guint32 code = attribute->codes[members->columns[entry]];
            if (code != HOM_NONE && first != HOM_NONE && code != first)
                return TRUE;
            first = MIN(first, code);
        }
    }
    return FALSE;
}

HomAttribute *hom_facts_gather(const HomAttribute *attribute, const HomSparse *members)
{
    g_autoptr(HomAttributeBuilder) builder =
        hom_attribute_builder_new(attribute->name, HOM_VALUES_CATEGORIES);
    g_autoptr(HomSparse) values = hom_attribute_to_matrix(attribute);
    gboolean many = attribute->sets != NULL || disagree(attribute, members);

    for (guint32 row = 0; row < members->n_rows; row++) {
        for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
            guint32 item = members->columns[member];
            for (gsize entry = values->starts[item]; entry < values->starts[item + 1]; entry++) {
                const char *text = attribute->values->strings[values->columns[entry]];
                if (many)
                    hom_attribute_builder_add(builder, row, text, -1, values->values[entry]);
                else
                    hom_attribute_builder_set(builder, row, text, -1);
            }
        }
    }
    return hom_attribute_builder_finish(builder, members->n_rows, NULL);
}
