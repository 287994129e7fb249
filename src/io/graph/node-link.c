/* JSON with a list of nodes and a list of edges: that of NetworkX, D3 and their kin, and that of
 * Cytoscape.js, which wraps the fields of each element in "data". */
#include "graph/json.h"

#include <glib/gi18n.h>

#include "base/text.h"

/* Of a node's fields, so many are tried as its id. */
#define MOST_ID_CANDIDATES 32

typedef struct {
    HomDraft *draft;
    HomTally *nested;
    json_t *items[2];   /* by domain: a list of objects, or of bare ids and of pairs of them */
    const char *id_key; /* NULL if the nodes go by their positions */
    const char *end_keys[2];
    gboolean by_position; /* the ends are positions in the list of nodes */
    gboolean directed, direction_stated, is_cytoscape;
    GString *buffers[2];
} Reader;

static const char *const id_keys[] = {"id", "key", "name", "label", NULL};
static const char *const proper_id_keys[] = {"id", "key", NULL};
static const char *const source_keys[] = {"source", "from", "src", "source_id", "sourceId", "pre", NULL};
static const char *const target_keys[] = {"target",    "to",       "dst",  "dest", "tgt",
                                          "target_id", "targetId", "post", NULL};

/* The first of `words` that is a key of `object` in any case, as it is spelled there; or NULL. */
static const char *find_key(json_t *object, const char *const *words)
{
    for (; *words != NULL; words++) {
        if (json_object_get(object, *words) != NULL)
            return *words;
        for (void *at = json_object_iter(object); at != NULL; at = json_object_iter_next(object, at))
            if (g_ascii_strcasecmp(json_object_iter_key(at), *words) == 0)
                return json_object_iter_key(at);
    }
    return NULL;
}

static json_t *get_member(const json_t *object, const char *key)
{
    return key != NULL ? json_object_get(object, key) : NULL;
}

static json_t *get_edge_list(json_t *graph)
{
    return get_member(graph, find_key(graph, (const char *const[]){"links", "edges", NULL}));
}

static json_t *get_node_list(json_t *graph)
{
    return get_member(graph, find_key(graph, (const char *const[]){"nodes", "vertices", NULL}));
}

/* Adds one element without its wrapping. `key` is what a map of nodes files it under, or NULL. */
static void add_element(Reader *reader, HomDraftDomain domain, json_t *element, const char *key)
{
    json_t *data = json_object_get(element, "data"), *classes = json_object_get(element, "classes");

    if (json_is_object(data) && find_key(element, source_keys) == NULL &&
        find_key(element, id_keys) == NULL) {
        reader->is_cytoscape = TRUE;
        if (json_string_length(classes) > 0 || json_array_size(classes) > 0)
            json_object_set(data, "classes", classes);
        element = data;
    }
    if (key != NULL && !json_is_object(element)) {
        json_array_append_new(reader->items[domain], json_string(key));
        return;
    }
    if (key != NULL && json_object_get(element, "id") == NULL)
        json_object_set_new(element, "id", json_string(key));
    json_array_append(reader->items[domain], element);
}

static void add_elements(Reader *reader, HomDraftDomain domain, json_t *list)
{
    for (gsize i = 0; i < json_array_size(list); i++)
        add_element(reader, domain, json_array_get(list, i), NULL);
    for (void *at = json_object_iter(list); at != NULL; at = json_object_iter_next(list, at))
        add_element(reader, domain, json_object_iter_value(at),
                    domain == HOM_DRAFT_NODES ? json_object_iter_key(at) : NULL);
}

static void add_mixed_elements(Reader *reader, const json_t *list)
{
    for (gsize i = 0; i < json_array_size(list); i++) {
        json_t *element = json_array_get(list, i), *data = json_object_get(element, "data");
        const char *group = json_string_value(json_object_get(element, "group"));
        json_t *fields = json_is_object(data) ? data : element;
        gboolean has_ends = find_key(fields, source_keys) != NULL && find_key(fields, target_keys) != NULL;
        gboolean is_edge = g_strcmp0(group, "edges") == 0 || (has_ends && g_strcmp0(group, "nodes") != 0);
        add_element(reader, is_edge ? HOM_DRAFT_EDGES : HOM_DRAFT_NODES, element, NULL);
    }
}

static gboolean is_graph(json_t *value)
{
    return get_edge_list(value) != NULL || json_object_get(value, "elements") != NULL;
}

/* The network may be wrapped in an object, or be one of a list. */
static json_t *find_graph(HomDraft *draft, json_t *root)
{
    static const char *const wrappers[] = {"graph", "graphs", "network", "data", NULL};
    json_t *inner = is_graph(root) || json_is_array(root) ? root : get_member(root, find_key(root, wrappers));

    if (!is_graph(json_array_get(inner, 0)))
        return inner == root || is_graph(inner) ? inner : NULL;
    if (json_array_size(inner) > 1)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("The file holds several networks. Only the first was read."));
    return json_array_get(inner, 0);
}

/* TRUE for a list of two ends each, which a weight or an object of attributes may follow. */
static gboolean are_pairs(const json_t *edges)
{
    for (gsize i = 0; i < json_array_size(edges); i++) {
        const json_t *edge = json_array_get(edges, i), *third = json_array_get(edge, 2);
        if (json_array_size(edge) != 2 + (gsize) (json_is_number(third) || json_is_object(third)))
            return FALSE;
    }
    return json_is_array(edges);
}

/* FALSE if this is no network. */
static gboolean collect(Reader *reader, json_t *graph)
{
    json_t *elements = json_object_get(graph, "elements"), *lists = elements != NULL ? elements : graph;

    if (json_is_array(lists))
        add_mixed_elements(reader, lists);
    add_elements(reader, HOM_DRAFT_NODES, get_node_list(lists));
    add_elements(reader, HOM_DRAFT_EDGES, get_edge_list(lists));

    json_t *edge = json_array_get(reader->items[HOM_DRAFT_EDGES], 0);
    reader->end_keys[0] = find_key(edge, source_keys);
    reader->end_keys[1] = find_key(edge, target_keys);
    if (edge != NULL)
        return (reader->end_keys[0] != NULL && reader->end_keys[1] != NULL) ||
               are_pairs(get_edge_list(lists));
    return json_is_array(get_edge_list(lists)) || (elements != NULL && reader->is_cytoscape);
}

/* After a simulation, D3 has put the node itself in place of its id. */
static const json_t *get_end(const Reader *reader, gsize edge, int side)
{
    const json_t *fields = json_array_get(reader->items[HOM_DRAFT_EDGES], edge);
    json_t *end = reader->end_keys[side] != NULL ? json_object_get(fields, reader->end_keys[side])
                                                 : json_array_get(fields, side);

    if (!json_is_object(end))
        return end;
    return json_object_get(end, "id") == NULL && json_object_get(end, "index") != NULL
               ? json_object_get(end, "index")
               : get_member(end, find_key(end, id_keys));
}

static const json_t *get_id(const Reader *reader, gsize node, const char *key)
{
    const json_t *fields = json_array_get(reader->items[HOM_DRAFT_NODES], node);
    return json_is_object(fields) ? get_member(fields, key) : fields;
}

/* How well the nodes' values of one field serve as their ids. */
typedef struct {
    const char *key;
    gsize n_ends;      /* that are among them */
    gboolean distinct; /* every node has one of its own */
    gboolean in_order; /* the sources follow the list of nodes */
} Fit;

static Fit measure_fit(Reader *reader, const char *key)
{
    g_autoptr(HomNames) ids = hom_names_new();
    Fit fit = {key, .in_order = TRUE};
    guint32 last_source = 0;

    for (gsize node = 0; node < json_array_size(reader->items[HOM_DRAFT_NODES]); node++) {
        const char *id = hom_json_text(get_id(reader, node, key), reader->buffers[0]);
        if (id != NULL)
            hom_names_add(ids, id, -1);
    }
    for (gsize i = 0; i < 2 * json_array_size(reader->items[HOM_DRAFT_EDGES]); i++) {
        const char *end = hom_json_text(get_end(reader, i / 2, i % 2), reader->buffers[0]);
        guint32 node = end != NULL ? hom_names_find(ids, end, -1) : HOM_NONE;
        fit.n_ends += node != HOM_NONE;
        fit.in_order &= i % 2 == 1 || node >= last_source;
        last_source = i % 2 == 0 ? node : last_source;
    }
    fit.distinct = ids->count == json_array_size(reader->items[HOM_DRAFT_NODES]);
    return fit;
}

/* The field that names most ends. One with an unusual name must name all and, where the ends could be
 * `positions`, be called something like "node_id". */
static Fit find_id_field(Reader *reader, gboolean positions)
{
    json_t *first = json_array_get(reader->items[HOM_DRAFT_NODES], 0);
    gsize n_ends = 2 * json_array_size(reader->items[HOM_DRAFT_EDGES]), n_tried = 0;
    const char *const *words = positions ? proper_id_keys : id_keys;
    Fit best = {find_key(first, words)};

    if (!json_is_object(first))
        return measure_fit(reader, *id_keys);
    for (; *words != NULL && best.n_ends < n_ends; words++) {
        const char *key = find_key(first, (const char *const[]){*words, NULL});
        Fit fit = key != NULL ? measure_fit(reader, key) : best;
        best = fit.n_ends > best.n_ends ? fit : best;
    }
    for (void *at = json_object_iter(first);
         at != NULL && best.n_ends < n_ends && n_tried < MOST_ID_CANDIDATES;
         at = json_object_iter_next(first, at)) {
        const char *key = json_object_iter_key(at);
        if (positions && !g_str_has_suffix(key, "id") && !g_str_has_suffix(key, "Id") &&
            !g_str_has_suffix(key, "ID"))
            continue;
        Fit fit = measure_fit(reader, key);
        best = fit.distinct && fit.n_ends == n_ends ? fit : best;
        n_tried++;
    }
    return best;
}

/* The place in the list of nodes that an end could stand for, or G_MAXSIZE. */
static gsize get_position(const Reader *reader, gsize edge, int side)
{
    const json_t *end = get_end(reader, edge, side);
    double number = json_number_value(end);

    if (!json_is_number(end) &&
        !(json_is_string(end) && hom_text_parse_number(json_string_value(end), &number)))
        return G_MAXSIZE;
    return number >= 0 && number < (double) json_array_size(reader->items[HOM_DRAFT_NODES]) &&
                   number == (double) (gsize) number
               ? (gsize) number
               : G_MAXSIZE;
}

static gboolean do_sources_ascend(const Reader *reader)
{
    for (gsize edge = 1; edge < json_array_size(reader->items[HOM_DRAFT_EDGES]); edge++)
        if (get_position(reader, edge, 0) < get_position(reader, edge - 1, 0))
            return FALSE;
    return TRUE;
}

static gboolean could_be_positions(const Reader *reader)
{
    for (gsize i = 0; i < 2 * json_array_size(reader->items[HOM_DRAFT_EDGES]); i++)
        if (get_position(reader, i / 2, i % 2) == G_MAXSIZE)
            return FALSE;
    return json_array_size(reader->items[HOM_DRAFT_EDGES]) > 0;
}

/* Ends are ids wherever all of them can be, except that NetworkX 1 wrote positions, source by source. Its
 * early versions have a list for "graph". In its later ones, only the order of the edges tells. */
static gboolean choose_ids(Reader *reader, const json_t *graph, GError **error)
{
    json_t *first = json_array_get(reader->items[HOM_DRAFT_NODES], 0);
    gsize n_ends = 2 * json_array_size(reader->items[HOM_DRAFT_EDGES]);
    gboolean positions = !reader->is_cytoscape && could_be_positions(reader);
    gboolean quoted = json_is_string(get_end(reader, 0, 0));
    Fit fit = find_id_field(reader, positions && !quoted);

    /* Numbers in quotes are positions only if none of them names a node. */
    positions &= !quoted || fit.n_ends == 0;
    if (positions && quoted)
        fit = find_id_field(reader, TRUE);

    gboolean may_be_old = positions && json_object_get(graph, "links") != NULL && do_sources_ascend(reader);
    gboolean is_early = may_be_old && json_is_array(json_object_get(graph, "graph"));
    gboolean is_later = may_be_old && json_object_get(graph, "multigraph") != NULL && !fit.in_order;
    reader->id_key = fit.key;
    reader->by_position = positions && (fit.n_ends < n_ends || is_early || is_later);
    if (reader->by_position && fit.n_ends > 0 && !is_early)
        hom_notes_add(reader->draft->notes, HOM_NOTE_WARNING,
                      _("The ends of the edges look like ids, but fit better as positions in the list of "
                        "nodes, counted from 0, and were read so. Check an edge that you know."));

    /* Numbers that match only some names are more likely positions that are counted from 1. */
    gboolean some_match =
        fit.n_ends > 0 && (find_key(first, proper_id_keys) != NULL || !json_is_number(get_end(reader, 0, 0)));
    return first == NULL || reader->by_position || fit.n_ends == n_ends || some_match ||
           hom_draft_refuse(reader->draft, 0, error,
                            _("The ends of the edges are neither the ids of nodes nor their positions in the "
                              "list, counted from 0. Give each node an “id” that its edges use."));
}

static const char *get_node_id(const Reader *reader, gsize node, GString *buffer)
{
    if (reader->id_key != NULL)
        return hom_json_text(get_id(reader, node, reader->id_key), buffer);
    g_string_printf(buffer, "%zu", node);
    return buffer->str;
}

static guint32 add_node(Reader *reader, gsize node, GError **error)
{
    const char *id = get_node_id(reader, node, reader->buffers[0]);

    if (id != NULL && *id != '\0')
        return hom_draft_add_node(reader->draft, id, 0, error);
    hom_draft_refuse(reader->draft, 0, error,
                     _("Number %zu in the list of nodes has no “%.60s”. Give it one, or remove it."),
                     node + 1, reader->id_key);
    return HOM_NONE;
}

static guint32 add_edge(Reader *reader, gsize edge, GError **error)
{
    const json_t *fields = json_array_get(reader->items[HOM_DRAFT_EDGES], edge);
    const json_t *own = json_object_get(fields, "directed");
    gboolean directed = json_is_boolean(own) ? json_is_true(own) : reader->directed;
    const char *ends[2];

    reader->draft->arrows_assumed |= !json_is_boolean(own) && !reader->direction_stated;
    for (int side = 0; side < 2; side++) {
        ends[side] = reader->by_position
                         ? get_node_id(reader, get_position(reader, edge, side), reader->buffers[side])
                         : hom_json_text(get_end(reader, edge, side), reader->buffers[side]);
        if (ends[side] == NULL || *ends[side] == '\0') {
            hom_draft_refuse(reader->draft, 0, error,
                             _("Number %zu in the list of edges lacks one of its ends. Add it, or remove "
                               "the edge."),
                             edge + 1);
            return HOM_NONE;
        }
    }
    return hom_draft_add_edge(reader->draft, ends[0], ends[1],
                              directed && !json_is_true(json_object_get(fields, "undirected")), 0, error);
}

static gboolean is_structural(const Reader *reader, HomDraftDomain domain, const char *key)
{
    if (domain == HOM_DRAFT_NODES)
        return g_strcmp0(key, reader->id_key) == 0;
    return g_str_equal(key, "id") || g_strcmp0(key, reader->end_keys[0]) == 0 ||
           g_strcmp0(key, reader->end_keys[1]) == 0;
}

static gboolean read_fields(Reader *reader, HomDraftDomain domain, guint32 item, json_t *fields,
                            GError **error)
{
    static const char *const holders[] = {"attributes", "metadata", "properties", "data", NULL};
    const char *key = NULL, *inner_key = NULL;
    json_t *value = NULL, *inner = NULL;

    json_object_foreach(fields, key, value)
    {
        if (json_is_object(value) && g_strv_contains(holders, key)) {
            json_object_foreach(value, inner_key, inner)
            {
                if (!hom_json_set(reader->draft, domain, inner_key, item, inner, reader->nested, error))
                    return FALSE;
            }
        } else if (!is_structural(reader, domain, key) &&
                   !hom_json_set(reader->draft, domain, key, item, value, reader->nested, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_items(Reader *reader, HomDraftDomain domain, GError **error)
{
    for (gsize i = 0; i < json_array_size(reader->items[domain]); i++) {
        guint32 item = domain == HOM_DRAFT_EDGES ? add_edge(reader, i, error) : add_node(reader, i, error);
        json_t *fields = json_array_get(reader->items[domain], i);
        if (item == HOM_NONE)
            return FALSE;

        if (domain == HOM_DRAFT_EDGES && json_is_array(fields))
            fields = json_array_get(fields, 2);
        if (domain == HOM_DRAFT_EDGES && json_is_number(fields)
                ? !hom_json_set(reader->draft, domain, HOM_ATTRIBUTE_WEIGHT, item, fields, reader->nested,
                                error)
                : !read_fields(reader, domain, item, fields, error))
            return FALSE;
    }
    return TRUE;
}

/* Graphology says it among its options. Where nothing does, the arrows are kept: a user can ignore them
 * later, but could not bring them back. */
static gboolean read_direction(Reader *reader, const json_t *graph, GError **error)
{
    const char *type = json_string_value(json_object_get(json_object_get(graph, "options"), "type"));
    const json_t *said = json_object_get(graph, "directed");

    if (said == NULL)
        said = json_object_get(json_object_get(graph, "graph"), "directed");

    const char *word = hom_json_text(said, reader->buffers[0]);
    if (word == NULL && type != NULL && (g_str_has_suffix(type, "directed") || g_str_equal(type, "mixed")))
        word = g_str_equal(type, "undirected") ? type : "directed";
    reader->direction_stated = word != NULL;
    reader->directed = TRUE;
    return hom_draft_parse_direction(reader->draft, word, &reader->directed, 0, error);
}

gboolean hom_node_link_read(HomDraft *draft, json_t *root, HomTally *nested, GError **error)
{
    json_auto_t *nodes = json_array();
    json_auto_t *edges = json_array();
    g_autoptr(GString) first = g_string_new(NULL);
    g_autoptr(GString) second = g_string_new(NULL);
    Reader reader = {draft, nested, {nodes, edges}, .buffers = {first, second}};
    json_t *graph = find_graph(draft, root);

    if (!collect(&reader, graph))
        return hom_json_refuse(draft, error);
    draft->declares_nodes = json_array_size(nodes) > 0;
    draft->names_nodes_in_edges = !draft->declares_nodes;
    if (!read_direction(&reader, graph, error) || !choose_ids(&reader, graph, error) ||
        !read_items(&reader, HOM_DRAFT_NODES, error) || !read_items(&reader, HOM_DRAFT_EDGES, error))
        return FALSE;

    /* The ids that Cytoscape exports are its own running numbers, and differ from session to session. */
    if ((reader.id_key == NULL || json_object_get(json_array_get(nodes, 0), "SUID") != NULL) &&
        !hom_draft_identify_by(draft, "name"))
        hom_draft_identify_by(draft, HOM_DRAFT_LABEL);
    return TRUE;
}
