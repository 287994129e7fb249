/* Brings a network's annotations in line with its ontology. */
#include <glib/gi18n.h>

#include "annotation/term-files.h"
#include "base/text.h"
#include "network/attribute-builder.h"
#include "table/file-notes.h"

#define LISTED_TERMS 5

static HomAttribute *use_primary_ids(const HomAttribute *written, const HomTerms *terms)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(written->name, HOM_VALUES_CATEGORIES);
    const HomSparse *sets = written->sets;

    for (guint32 node = 0; node < sets->n_rows; node++) {
        for (gsize entry = sets->starts[node]; entry < sets->starts[node + 1]; entry++) {
            const char *id = written->values->strings[sets->columns[entry]];
            const char *primary = hom_terms_primary(terms, id);
            /* The old terms for "unknown" have become secondary ids of the roots. */
            if (primary == id || !hom_terms_is_root(primary))
                hom_attribute_builder_add(builder, node, primary, -1, sets->values[entry]);
        }
    }
    return hom_attribute_builder_finish(builder, written->n_items, NULL);
}

static char *list(const GPtrArray *ids)
{
    return hom_text_list((const char *const *) ids->pdata, ids->len, LISTED_TERMS);
}

void hom_term_labels_settle(HomNetwork *network, const char *path, HomNotes *notes)
{
    const HomAttribute *written = hom_network_node_attribute(network, HOM_ATTRIBUTE_ANNOTATION, NULL);
    g_autoptr(GPtrArray) secondary = g_ptr_array_new();
    g_autoptr(GPtrArray) obsolete = g_ptr_array_new();

    if (written == NULL || written->sets == NULL || network->terms == NULL)
        return;
    for (guint32 code = 0; code < written->values->count; code++) {
        const char *id = written->values->strings[code], *primary = hom_terms_primary(network->terms, id);
        if (primary != id)
            g_ptr_array_add(secondary, (gpointer) id);
        if (hom_names_find(network->terms->obsolete, primary, -1) != HOM_NONE)
            g_ptr_array_add(obsolete, (gpointer) id);
    }
    if (obsolete->len > 0) {
        g_autofree char *listed = list(obsolete);
        hom_file_note(notes, HOM_NOTE_INFO, path, _("Obsolete terms were kept as labels: %s."), listed);
    }
    if (secondary->len > 0) {
        g_autofree char *listed = list(secondary);
        g_autoptr(HomAttribute) settled = use_primary_ids(written, network->terms);
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      _("Secondary ids count as the terms that they stand for: %s."), listed);
        hom_network_set_node_attribute(network, settled);
    }
}
