/* Gene sets, as MSigDB, g:Profiler and Enrichr publish them. */
#include <glib/gi18n.h>

#include "annotation/gene-sets.h"
#include "annotation/lines.h"
#include "base/error.h"
#include "base/text.h"
#include "network/network-builder.h"
#include "table/file-notes.h"

typedef struct {
    HomFacts *facts;
    HomAttributeBuilder *labels;
    HomTerms *terms;
    GRegex *accession;
    gsize n_members;
    guint32 max_members;
} Reader;

gboolean hom_gmt_is_likely(const char *start)
{
    return g_regex_match_simple("^[^\\t\\r\\n]+\\thttps?://[^\\t\\r\\n]*\\t[^\\t\\r\\n]+\\t", start,
                                G_REGEX_RAW, 0);
}

static gboolean read_set(char *line, guint64 number, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *name = hom_lines_cut(&line, '\t'), *description = hom_lines_cut(&line, '\t');

    if (description == NULL || *name == '\0')
        return hom_error_at(
            error, HOM_ERROR_INPUT, reader->facts->path, number,
            _("This is not a line of a GMT file, which has a set's name, a description and the "
              "genes, with tabs between them."));
    if (!hom_text_is_missing(description) && !g_str_equal(description, "na") &&
        strstr(description, "://") == NULL && g_regex_match(reader->accession, name, 0, NULL))
        hom_terms_set_name(reader->terms, name, description);

    for (char *gene; (gene = hom_lines_cut(&line, '\t')) != NULL;) {
        /* Enrichr's older files give every gene a weight of one. */
        gssize length = g_str_has_suffix(gene, ",1.0") ? strlen(gene) - strlen(",1.0") : strlen(gene);
        if (length == 0)
            continue;
        guint32 item = hom_facts_add_item(reader->facts, gene, length, number, error);
        if (item == HOM_NONE || !hom_file_check_row_count(++reader->n_members, reader->max_members,
                                                          reader->facts->path, number, error))
            return FALSE;
        hom_attribute_builder_add(reader->labels, item, name, -1, 1);
    }
    return TRUE;
}

HomFacts *hom_gmt_read(HomInput *input, HomTerms *terms, GError **error)
{
    g_autoptr(HomFacts) facts = hom_facts_new(hom_input_path(input));
    g_autoptr(HomAttributeBuilder) labels =
        hom_attribute_builder_new(HOM_ATTRIBUTE_ANNOTATION, HOM_VALUES_CATEGORIES);
    g_autoptr(GRegex) accession = g_regex_new("^[A-Za-z:-]*\\d{3,}$", G_REGEX_RAW, 0, NULL);
    Reader reader = {facts, labels, terms, accession, .max_members = hom_network_max_edges()};

    if (!hom_lines_read(input, '#', read_set, &reader, error))
        return NULL;
    g_ptr_array_add(facts->attributes, hom_attribute_builder_finish(labels, facts->items->count, NULL));
    return g_steal_pointer(&facts);
}
