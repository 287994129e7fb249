/* CX2, of NDEx and Cytoscape: a list of aspects, each of which may come in several fragments. */
#include "graph/json.h"

#include <glib/gi18n.h>

/* CX2 itself knows no direction, but NDEx's networks have it as an attribute of the edges. */
#define DIRECTION "directed"

static const char *const aspect_names[] = {[HOM_DRAFT_NODES] = "nodes", [HOM_DRAFT_EDGES] = "edges"};

typedef struct {
    HomDraft *draft;
    HomTally *nested;
    json_t *names[2];        /* by domain: the attribute that each alias stands for */
    const json_t *direction; /* the declaration of the edges' attribute "directed", or NULL */
    GString *buffers[2];
} Reader;

static gboolean declare(Reader *reader, HomDraftDomain domain, json_t *declarations, GError **error)
{
    const char *name = NULL;
    json_t *declaration = NULL;

    json_object_foreach(declarations, name, declaration)
    {
        const char *alias = json_string_value(json_object_get(declaration, "a"));
        const char *fallback = hom_json_text(json_object_get(declaration, "v"), reader->buffers[0]);
        if (domain == HOM_DRAFT_EDGES && g_str_equal(name, DIRECTION))
            reader->direction = declaration;
        if (alias != NULL)
            json_object_set_new(reader->names[domain], alias, json_string(name));
        if (fallback == NULL || *fallback == '\0' || *name == '\0')
            continue;

        HomAttributeBuilder *attribute = hom_draft_attribute(reader->draft, domain, name, 0, error);
        if (attribute == NULL ||
            !hom_input_check_value_size(reader->draft->input, strlen(fallback), 0, error))
            return FALSE;
        hom_attribute_builder_set_default(attribute, fallback);
    }
    return TRUE;
}

static gboolean is_directed(Reader *reader, const json_t *values)
{
    const char *alias = json_string_value(json_object_get(reader->direction, "a"));
    const json_t *said = json_object_get(values, alias != NULL ? alias : DIRECTION);

    if (said == NULL)
        said = json_object_get(reader->direction, "v");
    reader->draft->arrows_assumed |= !json_is_boolean(said);
    return !json_is_false(said);
}

static gboolean read_item(Reader *reader, HomDraftDomain domain, json_t *element, GError **error)
{
    gboolean is_node = domain == HOM_DRAFT_NODES;
    const char *first = hom_json_text(json_object_get(element, is_node ? "id" : "s"), reader->buffers[0]);
    const char *second = hom_json_text(json_object_get(element, "t"), reader->buffers[1]), *key = NULL;
    json_t *values = json_object_get(element, "v"), *value = NULL;
    guint32 item =
        is_node ? hom_draft_add_node(reader->draft, first, 0, error)
                : hom_draft_add_edge(reader->draft, first, second, is_directed(reader, values), 0, error);
    if (item == HOM_NONE)
        return FALSE;

    json_object_foreach(values, key, value)
    {
        const char *name = json_string_value(json_object_get(reader->names[domain], key));
        if (!hom_json_set(reader->draft, domain, name != NULL ? name : key, item, value, reader->nested,
                          error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_domain(Reader *reader, HomDraftDomain domain, const json_t *aspects, GError **error)
{
    for (gsize i = 0; i < json_array_size(aspects); i++) {
        const json_t *fragment = json_object_get(json_array_get(aspects, i), "attributeDeclarations");
        for (gsize j = 0; j < json_array_size(fragment); j++)
            if (!declare(reader, domain, json_object_get(json_array_get(fragment, j), aspect_names[domain]),
                         error))
                return FALSE;
    }
    for (gsize i = 0; i < json_array_size(aspects); i++) {
        const json_t *fragment = json_object_get(json_array_get(aspects, i), aspect_names[domain]);
        for (gsize j = 0; j < json_array_size(fragment); j++)
            if (!read_item(reader, domain, json_array_get(fragment, j), error))
                return FALSE;
    }
    return TRUE;
}

gboolean hom_cx2_read(HomDraft *draft, json_t *aspects, HomTally *nested, GError **error)
{
    json_auto_t *node_names = json_object();
    json_auto_t *edge_names = json_object();
    g_autoptr(GString) first = g_string_new(NULL);
    g_autoptr(GString) second = g_string_new(NULL);
    Reader reader = {draft, nested, {node_names, edge_names}, .buffers = {first, second}};

    /* A server that fails midway still closes its brackets, and says so at the end. */
    const json_t *status = json_object_get(json_array_get(aspects, json_array_size(aspects) - 1), "status");
    if (json_is_false(json_object_get(json_array_get(status, 0), "success")))
        return hom_draft_refuse(draft, 0, error,
                                _("The file says that writing it failed. Download or export it again."));
    if (!read_domain(&reader, HOM_DRAFT_NODES, aspects, error) ||
        !read_domain(&reader, HOM_DRAFT_EDGES, aspects, error))
        return FALSE;
    if (!hom_draft_identify_by(draft, "name"))
        hom_draft_identify_by(draft, "n");
    return TRUE;
}
