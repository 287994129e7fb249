/* XGMML, as Cytoscape writes it. The graphs inside its groups become part of the one network. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "stream/xml.h"

/* What holds for an open element. Each starts as a copy of its parent's. */
typedef struct {
    HomDraftDomain domain;
    guint32 item; /* the node or edge that an <att> here belongs to, or HOM_NONE */
    gboolean directed, direction_stated, in_node;
} Frame;

typedef struct {
    HomDraft *draft;
    Frame frames[HOM_MAX_NESTING + 1]; /* by depth */
    gboolean has_text_ids, has_groups;
    HomNames *grouped_edges; /* their ends and names */
    HomTally meta_edges;     /* that were read all the same */

    /* The <att> being read. A list has its values in further ones. */
    guint att_depth; /* or 0 */
    GString *name, *value;
} Reader;

static gboolean take_direction(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    const char *word = hom_xml_attribute(xml, "directed");

    frame->direction_stated |= word != NULL;
    return hom_draft_parse_direction(reader->draft, word, &frame->directed, hom_xml_line(xml), error);
}

static gboolean take_tag_value(Reader *reader, HomXml *xml, const Frame *frame, const char *name,
                               GError **error)
{
    return hom_draft_set_named(reader->draft, frame->domain, name, frame->item, hom_xml_attribute(xml, name),
                               hom_xml_line(xml), error);
}

static gboolean start_node(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    const char *id = hom_xml_attribute(xml, "id");

    if (id == NULL)
        id = hom_xml_attribute(xml, HOM_DRAFT_LABEL);
    reader->has_text_ids |= id != NULL && id[strspn(id, "-" G_CSET_DIGITS)] != '\0';
    frame->domain = HOM_DRAFT_NODES;
    frame->in_node = TRUE;
    frame->item = hom_draft_add_node(reader->draft, id, hom_xml_line(xml), error);
    return frame->item != HOM_NONE && take_tag_value(reader, xml, frame, HOM_DRAFT_LABEL, error);
}

/* Cytoscape lists the edges of an open group twice, and adds "meta" edges that stand for those of a closed
 * one. */
static gboolean is_copy(Reader *reader, HomXml *xml, const Frame *frame)
{
    const char *id = hom_xml_attribute(xml, "id"), *label = hom_xml_attribute(xml, HOM_DRAFT_LABEL);
    if (label != NULL && strstr(label, " (meta-") != NULL)
        return TRUE;
    if (id == NULL && label == NULL)
        return FALSE;

    g_autofree char *key = g_strjoin("\n", id != NULL ? id : label, hom_xml_attribute(xml, "source"),
                                     hom_xml_attribute(xml, "target"), NULL);
    gboolean is_known = hom_names_find(reader->grouped_edges, key, -1) != HOM_NONE;
    if (frame->in_node)
        hom_names_add(reader->grouped_edges, key, -1);
    return is_known;
}

static gboolean start_edge(Reader *reader, HomXml *xml, Frame *frame, GError **error)
{
    if (reader->has_groups && is_copy(reader, xml, frame)) {
        hom_xml_skip(xml);
        return TRUE;
    }
    if (!take_direction(reader, xml, frame, error))
        return FALSE;
    reader->draft->arrows_assumed |= !frame->direction_stated;
    frame->domain = HOM_DRAFT_EDGES;
    frame->item =
        hom_draft_add_edge(reader->draft, hom_xml_attribute(xml, "source"), hom_xml_attribute(xml, "target"),
                           frame->directed, hom_xml_line(xml), error);
    return frame->item != HOM_NONE && take_tag_value(reader, xml, frame, HOM_DRAFT_LABEL, error) &&
           take_tag_value(reader, xml, frame, HOM_ATTRIBUTE_WEIGHT, error);
}

static gboolean is_true(const char *word)
{
    return g_strcmp0(word, "1") == 0 || g_strcmp0(word, "true") == 0;
}

static gboolean start_att(Reader *reader, HomXml *xml, GError **error)
{
    const char *name = hom_xml_attribute(xml, "name"), *value = hom_xml_attribute(xml, "value");

    if (reader->att_depth == 0) {
        if (g_strcmp0(name, "__isMetaEdge") == 0 && is_true(value))
            hom_tally_add(&reader->meta_edges, hom_xml_line(xml));
        /* These are the bookkeeping of Cytoscape and its apps. */
        if (name == NULL || *name == '\0' || g_str_equal(name, "selected") || g_str_has_prefix(name, "__") ||
            is_true(hom_xml_attribute(xml, "hidden")))
            return TRUE;
        reader->att_depth = hom_xml_depth(xml);
        g_string_assign(reader->name, name);
        g_string_truncate(reader->value, 0);
    }
    if (value != NULL && *value != '\0')
        g_string_append(g_string_append_len(reader->value, "|", reader->value->len > 0), value);
    return hom_input_check_value_size(reader->draft->input, reader->value->len, hom_xml_line(xml), error);
}

static gboolean on_start(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    Frame *frame = &reader->frames[hom_xml_depth(xml)];
    gboolean is_node = g_str_equal(element, "node"), is_edge = g_str_equal(element, "edge");

    *frame = frame[-1];
    if (g_str_equal(element, "att")) {
        gboolean read = frame->item == HOM_NONE || start_att(reader, xml, error);
        if (reader->att_depth == 0)
            frame->item = HOM_NONE;
        return read;
    }
    if (g_str_equal(element, "graph")) {
        frame->item = HOM_NONE;
        reader->att_depth = 0;
        reader->has_groups |= frame->in_node;
        return take_direction(reader, xml, frame, error);
    }
    /* A group refers to those of its members that stand elsewhere. */
    gboolean refers =
        hom_xml_attribute(xml, "href") != NULL && hom_xml_attribute(xml, is_node ? "id" : "source") == NULL;
    if ((!is_node && !is_edge) || refers || reader->att_depth > 0) {
        hom_xml_skip(xml);
        return TRUE;
    }
    return is_node ? start_node(reader, xml, frame, error) : start_edge(reader, xml, frame, error);
}

static gboolean on_end(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    const Frame *frame = &reader->frames[hom_xml_depth(xml)];

    if (hom_xml_depth(xml) != reader->att_depth)
        return TRUE;
    reader->att_depth = 0;
    if (reader->value->len == 0)
        return TRUE;

    /* The tag's label is only what is drawn, and its weight a default. A column of the user's comes first. */
    const char *name = reader->name->str;
    if (g_str_equal(name, HOM_DRAFT_LABEL) || g_str_equal(name, HOM_ATTRIBUTE_WEIGHT))
        hom_draft_unset(reader->draft, frame->domain, name, frame->item);
    return hom_draft_set_named(reader->draft, frame->domain, name, frame->item, reader->value->str,
                               hom_xml_line(xml), error);
}

HomNetwork *hom_xgmml_read(HomDraft *draft, GError **error)
{
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(HomNames) grouped_edges = hom_names_new();
    Reader reader = {.draft = draft,
                     .grouped_edges = grouped_edges,
                     .frames = {{.item = HOM_NONE, .directed = TRUE}},
                     .name = name,
                     .value = value};

    if (!hom_xml_read(draft->input, on_start, on_end, &reader, draft->notes, error))
        return NULL;
    if (reader.meta_edges.count > 0)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("Some edges only stand for those of a collapsed group (the first on line %llu), but "
                        "count as edges. Ungroup the nodes in Cytoscape, and export again."),
                      reader.meta_edges.first_line);
    else if (reader.has_groups)
        hom_notes_add(draft->notes, HOM_NOTE_INFO,
                      _("The members of groups are part of the network. A group is a node too."));
    if (!reader.has_text_ids && !hom_draft_identify_by(draft, "name"))
        hom_draft_identify_by(draft, HOM_DRAFT_LABEL);
    return hom_draft_finish(draft, reader.frames[1].directed, error);
}
