/* GEXF, Gephi's own format, in versions 1.0 to 1.3. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "graph/keys.h"
#include "stream/xml.h"

typedef struct {
    HomDraftDomain domain;
    guint32 item; /* the node or edge around an element, or HOM_NONE */
} Owner;

typedef struct {
    HomDraft *draft;
    HomKeys *keys;
    Owner owners[HOM_MAX_NESTING + 1]; /* by depth */
    const char *scope;                 /* of the attributes that are being declared */
    HomKey *key;                       /* that is being declared, or NULL */
    gboolean directed, direction_stated, dynamic, old_lists;
} Reader;

static gboolean start_graph(Reader *reader, HomXml *xml, GError **error)
{
    const char *direction = hom_xml_attribute(xml, "defaultedgetype");

    reader->direction_stated = direction != NULL;
    reader->dynamic = g_strcmp0(hom_xml_attribute(xml, "mode"), "dynamic") == 0;
    /* Gephi says "mixed" when every edge has a type of its own. */
    return g_strcmp0(direction, "mixed") == 0 ||
           hom_draft_parse_direction(reader->draft, direction, &reader->directed, hom_xml_line(xml), error);
}

static gboolean start_attribute(Reader *reader, HomXml *xml, GError **error)
{
    HomKeyDeclaration declaration = {
        .id = hom_xml_attribute(xml, "id"),
        .name = hom_xml_attribute(xml, "title"),
        .scope = reader->scope,
        .type = hom_xml_attribute(xml, "type"),
        .old_lists = reader->old_lists,
    };

    reader->key = hom_keys_declare(reader->keys, &declaration, hom_xml_line(xml), error);
    return reader->key != NULL;
}

static gboolean take_tag_value(Reader *reader, HomXml *xml, const Owner *owner, const char *name,
                               GError **error)
{
    return hom_draft_set_named(reader->draft, owner->domain, name, owner->item, hom_xml_attribute(xml, name),
                               hom_xml_line(xml), error);
}

static gboolean start_node(Reader *reader, HomXml *xml, Owner *owner, GError **error)
{
    *owner = (Owner){HOM_DRAFT_NODES, hom_draft_add_node(reader->draft, hom_xml_attribute(xml, "id"),
                                                         hom_xml_line(xml), error)};
    return owner->item != HOM_NONE && take_tag_value(reader, xml, owner, HOM_DRAFT_LABEL, error);
}

static gboolean start_edge(Reader *reader, HomXml *xml, Owner *owner, GError **error)
{
    const char *type = hom_xml_attribute(xml, "type");
    gboolean directed = reader->directed;
    guint64 line = hom_xml_line(xml);

    reader->draft->direction_assumed |= type == NULL && !reader->direction_stated;
    if (!hom_draft_parse_direction(reader->draft, type, &directed, line, error))
        return FALSE;
    *owner =
        (Owner){HOM_DRAFT_EDGES, hom_draft_add_edge(reader->draft, hom_xml_attribute(xml, "source"),
                                                    hom_xml_attribute(xml, "target"), directed, line, error)};
    return owner->item != HOM_NONE && take_tag_value(reader, xml, owner, HOM_ATTRIBUTE_WEIGHT, error) &&
           take_tag_value(reader, xml, owner, HOM_DRAFT_LABEL, error) &&
           take_tag_value(reader, xml, owner, "kind", error);
}

static gboolean start_value(Reader *reader, HomXml *xml, const Owner *owner, GError **error)
{
    const char *id = hom_xml_attribute(xml, "for"), *value = hom_xml_attribute(xml, "value");
    guint64 line = hom_xml_line(xml);
    HomKey *key = hom_keys_find(reader->keys, owner->domain, id != NULL ? id : hom_xml_attribute(xml, "id"),
                                line, error);

    return key != NULL &&
           (value == NULL || hom_keys_set(reader->keys, key, owner->domain, owner->item, value, line, error));
}

static gboolean on_start(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    Owner *owner = &reader->owners[hom_xml_depth(xml)];

    *owner = owner[-1];
    if (g_str_equal(element, "attvalue") && owner->item != HOM_NONE)
        return start_value(reader, xml, owner, error);
    if (g_str_equal(element, "edge"))
        return start_edge(reader, xml, owner, error);
    if (g_str_equal(element, "node"))
        return start_node(reader, xml, owner, error);
    if (g_str_equal(element, "graph"))
        return start_graph(reader, xml, error);
    if (g_str_equal(element, "attribute"))
        return start_attribute(reader, xml, error);
    if (g_str_equal(element, "gexf"))
        reader->old_lists = g_strcmp0(hom_xml_attribute(xml, "version"), "1.3") < 0;
    else if (g_str_equal(element, "attributes"))
        reader->scope = g_strcmp0(hom_xml_attribute(xml, "class"), "edge") == 0 ? "edge" : "node";
    else if (g_str_equal(element, "default"))
        hom_xml_keep_text(xml);
    return TRUE;
}

static gboolean on_end(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;

    if (g_str_equal(element, "attribute"))
        reader->key = NULL;
    if (!g_str_equal(element, "default"))
        return TRUE;

    const char *text = hom_xml_take_text(xml, NULL);
    return reader->key == NULL ||
           hom_keys_set_default(reader->keys, reader->key, text, hom_xml_line(xml), error);
}

HomNetwork *hom_gexf_read(HomDraft *draft, GError **error)
{
    g_autoptr(HomKeys) keys = hom_keys_new(draft);
    Reader reader = {.draft = draft, .keys = keys, .owners = {{.item = HOM_NONE}}};

    if (!hom_xml_read(draft->input, on_start, on_end, &reader, draft->notes, error))
        return NULL;
    hom_draft_default_to_unit_weights(draft);
    if (reader.dynamic)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("The network changes over time. All of its nodes and edges were read, whatever their "
                        "dates."));
    return hom_keys_finish(keys, reader.directed, error);
}
