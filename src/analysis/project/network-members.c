#include "project/network-members.h"

#include <math.h>

#include "network/network-builder.h"

static json_t *write_attribute(HomArchiveWriter *writer, const char *folder, const HomAttribute *attribute)
{
    const HomSparse *sets = attribute->sets;

    hom_members_add_texts(writer, folder, "values", attribute->values->strings, attribute->values->count);
    if (sets == NULL) {
        hom_members_add_array(writer, folder, "codes", attribute->codes, attribute->n_items, sizeof(guint32));
        return json_pack("{s:s}", "name", attribute->name);
    }

    gsize count = hom_sparse_n_entries(sets);
    g_autofree guint32 *items = g_new(guint32, count + 1);
    for (guint32 item = 0; item < sets->n_rows; item++)
        for (gsize entry = sets->starts[item]; entry < sets->starts[item + 1]; entry++)
            items[entry] = item;
    hom_members_add_array(writer, folder, "items", items, count, sizeof(guint32));
    hom_members_add_array(writer, folder, "codes", sets->columns, count, sizeof(guint32));
    hom_members_add_array(writer, folder, "weights", sets->values, count, sizeof(double));
    return json_pack("{s:s, s:I}", "name", attribute->name, "pairs", (json_int_t) count);
}

static HomSparse *read_sets(HomMemberReader *reader, const char *folder, gint64 count, guint32 n_items,
                            guint32 n_values)
{
    g_autofree guint32 *items = hom_members_read_indices(reader, folder, "items", count, n_items, FALSE);
    g_autofree guint32 *codes = hom_members_read_indices(reader, folder, "codes", count, n_values, FALSE);
    g_autofree double *weights = hom_members_read_array(reader, folder, "weights", count, sizeof(double));

    for (gint64 i = 0; weights != NULL && i < count; i++)
        if (!isfinite(weights[i]) || weights[i] <= 0)
            hom_members_fail(reader, folder);
    if (reader->error != NULL)
        return NULL;
    return hom_sparse_new_from_entries(n_items, n_values, count, items, codes, weights, HOM_REPEATS_LARGEST);
}

static HomAttribute *read_attribute(HomMemberReader *reader, const char *folder, json_t *description,
                                    gsize n_items)
{
    const char *name = NULL;
    json_int_t n_pairs = -1;
    if (json_unpack(description, "{s:s, s?I}", "name", &name, "pairs", &n_pairs) != 0)
        hom_members_fail(reader, folder);

    g_autoptr(HomNames) values = hom_members_read_names(reader, folder, "values");
    if (values == NULL)
        return NULL;
    if (n_pairs < 0) {
        guint32 *codes = hom_members_read_indices(reader, folder, "codes", n_items, values->count, TRUE);
        return codes != NULL ? hom_attribute_new_take(name, n_items, g_steal_pointer(&values), codes, NULL)
                             : NULL;
    }

    HomSparse *sets = read_sets(reader, folder, n_pairs, n_items, values->count);
    if (sets == NULL)
        return NULL;
    guint32 *first_codes = hom_indices_new_none(n_items);
    for (guint32 item = 0; item < n_items; item++)
        if (hom_sparse_row_length(sets, item) > 0)
            first_codes[item] = sets->columns[sets->starts[item]];
    return hom_attribute_new_take(name, n_items, g_steal_pointer(&values), first_codes, sets);
}

static json_t *write_attributes(HomArchiveWriter *writer, const char *parent, const GPtrArray *attributes)
{
    json_t *descriptions = json_array();

    for (guint i = 0; i < attributes->len; i++) {
        g_autofree char *folder = g_strdup_printf("%s/%u", parent, i);
        const HomAttribute *attribute = attributes->pdata[i];
        json_t *description = write_attribute(writer, folder, attribute);
        if (attribute->from_edges)
            json_object_set_new(description, "from_edges", json_true());
        json_array_append_new(descriptions, description);
    }
    return descriptions;
}

static void read_attributes(HomMemberReader *reader, const char *parent, json_t *descriptions, gsize n_items,
                            GPtrArray *attributes)
{
    for (guint i = 0; reader->error == NULL && i < json_array_size(descriptions); i++) {
        g_autofree char *folder = g_strdup_printf("%s/%u", parent, i);
        json_t *description = json_array_get(descriptions, i);
        HomAttribute *attribute = read_attribute(reader, folder, description, n_items);
        if (attribute != NULL) {
            attribute->from_edges = json_is_true(json_object_get(description, "from_edges"));
            g_ptr_array_add(attributes, attribute);
        }
    }
}

/* Returns the number of (term, parent) pairs. */
static json_t *write_terms(HomArchiveWriter *writer, const HomTerms *terms)
{
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 term = 0; term < terms->ids->count; term++) {
        const GArray *parents = terms->parents->pdata[term];
        for (guint i = 0; parents != NULL && i < parents->len; i++)
            g_array_append_vals(pairs, (guint32[]){term, g_array_index(parents, guint32, i)}, 2);
    }
    hom_members_add_texts(writer, "terms", "ids", terms->ids->strings, terms->ids->count);
    hom_members_add_texts(writer, "terms", "names", (const char *const *) terms->names->pdata,
                          terms->ids->count);
    hom_members_add_array(writer, "terms", "parents", pairs->data, pairs->len, sizeof(guint32));
    return json_integer(pairs->len / 2);
}

static HomTerms *read_terms(HomMemberReader *reader, gint64 n_pairs)
{
    g_autoptr(GPtrArray) ids = hom_members_read_texts(reader, "terms", "ids");
    g_autoptr(GPtrArray) names = hom_members_read_texts(reader, "terms", "names");
    if (ids == NULL || names == NULL || ids->len != names->len || n_pairs > HOM_MAX_EDGES) {
        hom_members_fail(reader, "terms");
        return NULL;
    }
    g_autofree guint32 *pairs =
        hom_members_read_indices(reader, "terms", "parents", 2 * n_pairs, ids->len, FALSE);
    if (pairs == NULL)
        return NULL;

    HomTerms *terms = hom_terms_new();
    for (guint i = 0; i < ids->len; i++) {
        const char *name = names->pdata[i];
        hom_terms_set_name(terms, ids->pdata[i], *name != '\0' ? name : NULL);
    }
    for (gint64 i = 0; i < n_pairs; i++)
        hom_terms_add_parent(terms, ids->pdata[pairs[2 * i]], ids->pdata[pairs[2 * i + 1]]);
    return terms;
}

static json_t *write_notes(const HomNotes *notes)
{
    json_t *list = json_array();

    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        json_array_append_new(list, json_pack("{s:s, s:b, s:s?}", "text", note->text, "warning",
                                              note->level == HOM_NOTE_WARNING, "option", note->option));
    }
    return list;
}

/* Older projects have no "option": their notes have it within the text, in brackets. */
static void add_older_note(HomNotes *notes, HomNoteLevel level, const char *stored)
{
    g_autoptr(GString) text = g_string_new(stored);
    g_autoptr(GString) option = g_string_new(NULL);

    for (const char *open, *close; (open = strstr(text->str, " (--")) && (close = strchr(open, ')'));) {
        g_string_append_printf(option, "%s%.*s", option->len > 0 ? ", " : "", (int) (close - open - 2),
                               open + 2);
        g_string_erase(text, open - text->str, close + 1 - open);
    }
    hom_notes_suggest(notes, level, option->len > 0 ? option->str : NULL, "%s", text->str);
}

static void read_notes(json_t *list, HomNotes *notes)
{
    for (gsize i = 0; i < json_array_size(list); i++) {
        const char *text = NULL;
        int is_warning = FALSE;
        json_t *option = NULL;
        if (json_unpack(json_array_get(list, i), "{s:s, s:b, s?o}", "text", &text, "warning", &is_warning,
                        "option", &option) != 0)
            continue;

        HomNoteLevel level = is_warning ? HOM_NOTE_WARNING : HOM_NOTE_INFO;
        if (option != NULL)
            hom_notes_suggest(notes, level, json_string_value(option), "%s", text);
        else
            add_older_note(notes, level, text);
    }
}

json_t *hom_network_members_write(HomArchiveWriter *writer, const HomNetwork *network)
{
    const HomEdges *edges = network->edges;
    g_autofree char *origin = g_filename_display_basename(network->origin);

    hom_members_add_texts(writer, "nodes", "ids", network->ids->strings, network->ids->count);
    hom_members_add_array(writer, "edges", "sources", edges->sources, edges->count, sizeof(guint32));
    hom_members_add_array(writer, "edges", "targets", edges->targets, edges->count, sizeof(guint32));
    hom_members_add_array(writer, "edges", "directed", edges->directed, edges->count, sizeof(guint8));
    hom_members_add_array(writer, "edges", "lines", edges->lines, edges->count, sizeof(guint32));

    json_t *description =
        json_pack("{s:s, s:I, s:b, s:b, s:s*, s:o}", "origin", origin, "edges", (json_int_t) edges->count,
                  "directed", network->directed, "bipartite", network->bipartite, "name_attribute",
                  network->name_attribute, "notes", write_notes(network->notes));
    json_object_set_new(description, "plain_annotations", json_boolean(network->plain_annotations));
    json_object_set_new(description, "orientation", json_integer(network->orientation));
    json_object_set_new(description, "node_attributes",
                        write_attributes(writer, "nodes", network->node_attributes));
    json_object_set_new(description, "edge_attributes",
                        write_attributes(writer, "edges", network->edge_attributes));
    if (network->partition != NULL)
        json_object_set_new(description, "partition", json_string(network->partition));
    if (network->vertices != NULL) {
        hom_members_add_array(writer, "nodes", "vertices", network->vertices->data, network->vertices->len,
                              sizeof(guint32));
        json_object_set_new(description, "vertices", json_true());
    }
    if (network->terms != NULL)
        json_object_set_new(description, "term_parents", write_terms(writer, network->terms));
    return description;
}

static GArray *read_vertices(HomMemberReader *reader, guint32 n_nodes)
{
    g_autofree guint32 *nodes =
        hom_members_read_indices(reader, "nodes", "vertices", n_nodes, n_nodes, FALSE);

    return nodes != NULL ? g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(guint32)), nodes, n_nodes)
                         : NULL;
}

HomNetwork *hom_network_members_read(HomMemberReader *reader, json_t *description)
{
    const char *origin = NULL, *name_attribute = NULL;
    json_int_t count = 0, n_term_parents = -1;
    int directed = FALSE, bipartite = FALSE;
    if (json_unpack(description, "{s:s, s:I, s:b, s:b, s?s, s?I}", "origin", &origin, "edges", &count,
                    "directed", &directed, "bipartite", &bipartite, "name_attribute", &name_attribute,
                    "term_parents", &n_term_parents) != 0)
        hom_members_fail(reader, "network");

    HomNames *ids = hom_members_read_names(reader, "nodes", "ids");
    if (ids == NULL)
        return NULL;
    HomEdges edges = {.count = count};
    edges.sources = hom_members_read_indices(reader, "edges", "sources", count, ids->count, FALSE);
    edges.targets = hom_members_read_indices(reader, "edges", "targets", count, ids->count, FALSE);
    edges.directed = hom_members_read_array(reader, "edges", "directed", count, sizeof(guint8));
    edges.lines = hom_members_read_array(reader, "edges", "lines", count, sizeof(guint32));
    for (gsize edge = 0; reader->error == NULL && edge < edges.count; edge++)
        if (edges.directed[edge] > directed)
            hom_members_fail(reader, "edges");

    g_autoptr(HomNetwork) network = hom_network_new_take(origin, ids, &edges, directed);
    network->bipartite = bipartite;
    network->plain_annotations = json_is_true(json_object_get(description, "plain_annotations"));
    json_int_t orientation = json_integer_value(json_object_get(description, "orientation"));
    if (orientation > 0 && orientation <= HOM_ORIENTATION_FROM_RECEIVER)
        network->orientation = orientation;
    network->name_attribute = g_strdup(name_attribute);
    network->partition = g_strdup(json_string_value(json_object_get(description, "partition")));
    if (json_is_true(json_object_get(description, "vertices")))
        network->vertices = read_vertices(reader, ids->count);
    network->terms = n_term_parents >= 0 ? read_terms(reader, n_term_parents) : NULL;
    read_attributes(reader, "nodes", json_object_get(description, "node_attributes"), ids->count,
                    network->node_attributes);
    read_attributes(reader, "edges", json_object_get(description, "edge_attributes"), count,
                    network->edge_attributes);
    read_notes(json_object_get(description, "notes"), network->notes);
    return reader->error == NULL ? g_steal_pointer(&network) : NULL;
}
