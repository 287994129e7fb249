/* GraphML. All graphs of a file, nested or side by side, become one network. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "graph/keys.h"
#include "stream/xml.h"

#define PARENT_ATTRIBUTE "parent group"
#define GRAPH_ATTRIBUTE "graph"
#define SECOND_LABEL_ATTRIBUTE "drawn label"

typedef enum {
    IN_DOCUMENT, /* the root, a graph, or an element that we do not know */
    IN_KEY,
    IN_DEFAULT,
    IN_NODE,
    IN_EDGE,
    IN_DATA,
    IN_DATA_PART, /* an element inside data */
    IN_DRAWN_LABEL,
} Place;

/* What holds for an open element. Each starts as a copy of its parent's. */
typedef struct {
    Place place;
    gboolean directed, in_graph;
    guint32 node; /* the nearest around it, or HOM_NONE */
    HomDraftDomain domain;
    guint32 item; /* what data here belongs to */
    HomKey *key;
} Frame;

typedef struct {
    char *id;
    guint32 first_edge;
} Graph;

typedef struct {
    HomDraft *draft;
    HomKeys *keys;
    Frame frames[HOM_MAX_NESTING + 1]; /* by depth */
    gboolean data_has_parts;

    GArray *graphs; /* the outermost */
    gsize n_graphs;
    guint32 n_edges;
    gboolean declared_directed;
    HomTally hyperedges, locators, nested, unknown;
} Reader;

static gboolean start_key(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    const char *name = hom_xml_attribute(xml, "attr.name");
    HomKeyDeclaration declaration = {
        .id = hom_xml_attribute(xml, "id"),
        .name = name != NULL ? name : hom_xml_attribute(xml, "name"),
        .scope = hom_xml_attribute(xml, "for"),
        .type = hom_xml_attribute(xml, "attr.type"),
        /* yEd has the first mark; other programs made with yFiles the second, even on the user's own data. */
        .drawing = hom_xml_attribute(xml, "yfiles.type") != NULL ||
                   (hom_xml_attribute(xml, "attr.uri") != NULL && g_strcmp0(name, "UserTags") != 0),
    };

    frame->place = IN_KEY;
    frame->key = hom_keys_declare(reader->keys, &declaration, hom_xml_line(xml), error);
    return frame->key != NULL;
}

static gboolean start_graph(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    const char *direction = hom_xml_attribute(xml, "edgedefault"), *id = hom_xml_attribute(xml, "id");

    if (!hom_draft_parse_direction(reader->draft, direction, &frame->directed, hom_xml_line(xml), error))
        return FALSE;
    if (frame->in_graph) {
        hom_tally_add(&reader->nested, hom_xml_line(xml));
        return TRUE;
    }

    frame->in_graph = TRUE;
    reader->declared_directed |= frame->directed;
    reader->draft->direction_assumed |= direction == NULL || *direction == '\0';
    reader->n_graphs++;
    /* Graphs without edges take no room, however many there are. */
    guint count = reader->graphs->len;
    if (count > 0 && g_array_index(reader->graphs, Graph, count - 1).first_edge == reader->n_edges)
        g_array_remove_index(reader->graphs, count - 1);

    Graph graph = {id != NULL && *id != '\0' ? g_strdup(id) : g_strdup_printf("%zu", reader->n_graphs),
                   reader->n_edges};
    g_array_append_val(reader->graphs, graph);
    return TRUE;
}

/* Some programs write values into the tag itself, where the standard has none. */
static gboolean take_tag_values(Reader *reader, HomXml *xml, const Frame *frame, const char *const *names,
                                GError **error)
{
    for (; *names != NULL; names++) {
        const char *value = hom_xml_attribute(xml, *names);
        if (value != NULL && !hom_draft_set_named(reader->draft, frame->domain, *names, frame->item, value,
                                                  hom_xml_line(xml), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean start_node(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    static const char *const tag_values[] = {"name", HOM_DRAFT_LABEL, "labels", "type", NULL};
    HomDraft *draft = reader->draft;
    guint32 parent = frame->node;

    frame->place = IN_NODE;
    frame->domain = HOM_DRAFT_NODES;
    frame->node = frame->item =
        hom_draft_add_node(draft, hom_xml_attribute(xml, "id"), hom_xml_line(xml), error);
    if (frame->node == HOM_NONE || !take_tag_values(reader, xml, frame, tag_values, error))
        return FALSE;
    return parent == HOM_NONE || hom_draft_set_named(draft, HOM_DRAFT_NODES, PARENT_ATTRIBUTE, frame->node,
                                                     hom_network_builder_ids(draft->builder)->strings[parent],
                                                     hom_xml_line(xml), error);
}

static gboolean start_edge(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    static const char *const tag_values[] = {HOM_ATTRIBUTE_WEIGHT, HOM_DRAFT_LABEL, NULL};
    guint64 line = hom_xml_line(xml);
    gboolean directed = frame->directed;

    if (!hom_draft_parse_direction(reader->draft, hom_xml_attribute(xml, "directed"), &directed, line, error))
        return FALSE;
    frame->place = IN_EDGE;
    frame->domain = HOM_DRAFT_EDGES;
    frame->item = hom_draft_add_edge(reader->draft, hom_xml_attribute(xml, "source"),
                                     hom_xml_attribute(xml, "target"), directed, line, error);
    reader->n_edges++;
    return frame->item != HOM_NONE && take_tag_values(reader, xml, frame, tag_values, error);
}

static gboolean start_data(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    frame->place = IN_DATA;
    frame->key =
        hom_keys_find(reader->keys, frame->domain, hom_xml_attribute(xml, "key"), hom_xml_line(xml), error);
    if (frame->key == NULL)
        return FALSE;

    reader->data_has_parts = FALSE;
    if (!hom_key_is_drawing(frame->key))
        hom_xml_keep_text(xml);
    else if (frame->domain == HOM_DRAFT_EDGES)
        hom_xml_skip(xml);
    return TRUE;
}

/* A node may have several labels, and a group one for each of its states: the first is its name. */
static gboolean set_drawn_label(Reader *reader, guint32 node, const char *text, guint64 line, GError **error)
{
    HomDraft *draft = reader->draft;

    if (text == NULL || text[strspn(text, " \t\r\n")] == '\0')
        return TRUE;
    if (draft->drawn_names == NULL)
        draft->drawn_names = hom_keys_have_node_attribute(reader->keys, HOM_DRAFT_LABEL)
                                 ? SECOND_LABEL_ATTRIBUTE
                                 : HOM_DRAFT_LABEL;

    HomAttributeBuilder *labels =
        hom_draft_attribute(draft, HOM_DRAFT_NODES, draft->drawn_names, line, error);
    if (labels != NULL && hom_attribute_builder_get(labels, node) == NULL)
        hom_draft_set(draft, HOM_DRAFT_NODES, labels, node, text, line);
    return labels != NULL;
}

static gboolean start_data_part(Reader *reader, HomXml *xml, const char *element, Frame *frame,
                                GError **error)
{
    frame->place = IN_DATA_PART;
    reader->data_has_parts = TRUE;
    if (frame->domain != HOM_DRAFT_NODES)
        return TRUE;
    if (g_str_equal(element, "NodeLabel") || g_str_equal(element, "Label.Text")) {
        frame->place = IN_DRAWN_LABEL;
        hom_xml_keep_text(xml);
    }
    return !g_str_equal(element, "Label") ||
           set_drawn_label(reader, frame->item, hom_xml_attribute(xml, "Text"), hom_xml_line(xml), error);
}

static gboolean skip_element(Reader *reader, HomXml *xml, const char *element)
{
    if (g_str_equal(element, "hyperedge"))
        hom_tally_add(&reader->hyperedges, hom_xml_line(xml));
    else if (g_str_equal(element, "locator") || g_str_equal(element, "include"))
        hom_tally_add(&reader->locators, hom_xml_line(xml));
    hom_xml_skip(xml);
    return TRUE;
}

static gboolean on_start(HomXml *xml, const char *element, gpointer data, GError **error)
{
    static const char *const skipped[] = {"data", "desc", "port", "hyperedge", "locator", "include", NULL};
    Reader *reader = data;
    Frame *frame = &reader->frames[hom_xml_depth(xml)];
    Place around = frame[-1].place;

    *frame = frame[-1];
    frame->place = IN_DOCUMENT;
    if (around == IN_DEFAULT || around == IN_DRAWN_LABEL) {
        hom_xml_skip(xml);
        return TRUE;
    }
    if (around == IN_DATA || around == IN_DATA_PART)
        return start_data_part(reader, xml, element, frame, error);
    if ((around == IN_NODE || around == IN_EDGE) && g_str_equal(element, "data"))
        return start_data(reader, xml, frame, error);
    if (g_str_equal(element, "edge"))
        return start_edge(reader, xml, frame, error);
    if (g_str_equal(element, "node"))
        return start_node(reader, xml, frame, error);
    if (g_str_equal(element, "graph"))
        return start_graph(reader, xml, frame, error);
    if (g_str_equal(element, "key"))
        return start_key(reader, xml, frame, error);
    if (around == IN_KEY && g_str_equal(element, "default")) {
        frame->place = IN_DEFAULT;
        hom_xml_keep_text(xml);
    }
    if (g_strv_contains(skipped, element))
        return skip_element(reader, xml, element);
    if (frame->in_graph && around != IN_KEY)
        hom_tally_add_example(&reader->unknown, hom_xml_line(xml), element);
    return TRUE;
}

static gboolean on_end(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    const Frame *frame = &reader->frames[hom_xml_depth(xml)];

    if (frame->place != IN_DATA && frame->place != IN_DEFAULT && frame->place != IN_DRAWN_LABEL)
        return TRUE;

    const char *text = hom_xml_take_text(xml, NULL);
    guint64 line = hom_xml_line(xml);
    if (frame->place == IN_DEFAULT)
        return hom_keys_set_default(reader->keys, frame->key, text, line, error);
    if (frame->place == IN_DRAWN_LABEL)
        return set_drawn_label(reader, frame->item, text, line, error);
    if (hom_key_is_drawing(frame->key) || (reader->data_has_parts && text[strspn(text, " \t\r\n")] == '\0'))
        return TRUE;
    return hom_keys_set(reader->keys, frame->key, frame->domain, frame->item, text, line, error);
}

/* Several graphs are often several relations between the same nodes, of which the user may want one. */
static gboolean mark_edges_by_graph(Reader *reader, GError **error)
{
    GArray *graphs = reader->graphs;
    if (reader->n_graphs < 2)
        return TRUE;

    HomAttributeBuilder *marks =
        hom_draft_attribute(reader->draft, HOM_DRAFT_EDGES, GRAPH_ATTRIBUTE, 0, error);
    if (marks == NULL)
        return FALSE;
    for (guint i = 0; i < graphs->len; i++) {
        const Graph *graph = &g_array_index(graphs, Graph, i);
        guint32 end = i + 1 < graphs->len ? graph[1].first_edge : reader->n_edges;
        for (guint32 edge = graph->first_edge; edge < end; edge++)
            if (hom_attribute_builder_get(marks, edge) == NULL)
                hom_attribute_builder_set(marks, edge, graph->id, -1);
    }
    hom_notes_add(reader->draft->notes, HOM_NOTE_WARNING,
                  _("The file holds several graphs, which were joined into one network. To use one alone, "
                    "choose edges by their attribute “%s”."),
                  GRAPH_ATTRIBUTE);
    return TRUE;
}

static void tell_of_structure(const Reader *reader)
{
    HomNotes *notes = reader->draft->notes;

    if (reader->nested.count > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%zu nested graph was made part of the network. A group is a node too.",
                               "%zu nested graphs were made part of the network. A group is a node too.",
                               reader->nested.count),
                      reader->nested.count);
    if (reader->hyperedges.count > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("%zu hyperedge was skipped (line %llu): only edges between two nodes count.",
                               "%zu hyperedges were skipped (the first on line %llu): only edges between two "
                               "nodes count.",
                               reader->hyperedges.count),
                      reader->hyperedges.count, reader->hyperedges.first_line);
    if (reader->unknown.count > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      _("Elements that GraphML does not have were passed over (first <%s>, line %llu)."),
                      reader->unknown.example, reader->unknown.first_line);
    if (reader->locators.count > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      _("Line %llu refers to a part that is kept outside the file. It was skipped."),
                      reader->locators.first_line);
}

static void clear_graph(gpointer data)
{
    g_free(((Graph *) data)->id);
}

HomNetwork *hom_graphml_read(HomDraft *draft, GError **error)
{
    g_autoptr(HomKeys) keys = hom_keys_new(draft);
    g_autoptr(GArray) graphs = g_array_new(FALSE, FALSE, sizeof(Graph));
    Reader reader = {.draft = draft, .keys = keys, .graphs = graphs, .frames = {{.node = HOM_NONE}}};

    g_array_set_clear_func(graphs, clear_graph);
    if (!hom_xml_read(draft->input, on_start, on_end, &reader, draft->notes, error) ||
        !mark_edges_by_graph(&reader, error))
        return NULL;
    tell_of_structure(&reader);
    return hom_keys_finish(keys, reader.declared_directed, error);
}
