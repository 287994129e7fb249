#include "stream/xml.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "base/error.h"
#include "base/memory.h"
#include "stream/xml-repair.h"

#define ESCAPED_AMPERSAND "&#38;"

/* An attribute as libxml2 hands it over. */
typedef struct {
    const char *name, *prefix, *uri, *value, *value_end;
} Attribute;

struct HomXml {
    HomInput *input;
    HomXmlRepair *repair;
    xmlParserCtxt *parser;
    HomXmlFunc start, end;
    gpointer data;
    GError *error;

    guint depth;
    guint skipped_depth; /* of the element that is being passed over, or 0 */
    gboolean keeping;
    GString *text;

    const Attribute *attributes;
    int n_attributes;
    char *values; /* room for all of their values, each with a NUL */
    gsize values_size;
};

const char *hom_xml_attribute(HomXml *xml, const char *name)
{
    const Attribute *found = NULL;
    char *value = NULL, *place = xml->values;

    /* One without a prefix is preferred. */
    for (int i = 0; i < xml->n_attributes && (found == NULL || found->prefix != NULL); i++) {
        const Attribute *each = &xml->attributes[i];
        if (*each->name == *name && g_str_equal(each->name, name) &&
            (found == NULL || each->prefix == NULL)) {
            found = each;
            value = place;
        }
        place += each->value_end - each->value + 1;
    }
    if (found == NULL)
        return NULL;

    /* libxml2 resolves every reference but that to an ampersand. */
    char *next = value;
    for (const char *from = found->value; from < found->value_end; next++) {
        *next = *from;
        from += *from == '&' ? strlen(ESCAPED_AMPERSAND) : 1;
    }
    *next = '\0';
    return value;
}

void hom_xml_skip(HomXml *xml)
{
    xml->skipped_depth = xml->depth;
}

void hom_xml_keep_text(HomXml *xml)
{
    g_string_truncate(xml->text, 0);
    xml->keeping = TRUE;
}

const char *hom_xml_take_text(HomXml *xml, gsize *length)
{
    xml->keeping = FALSE;
    if (length != NULL)
        *length = xml->text->len;
    return xml->text->str;
}

guint hom_xml_depth(const HomXml *xml)
{
    return xml->depth;
}

guint64 hom_xml_line(const HomXml *xml)
{
    return (guint) xmlSAX2GetLineNumber(xml->parser);
}

static gboolean take_attributes(HomXml *xml, const Attribute *attributes, int count)
{
    gsize size = 0;

    for (int i = 0; i < count; i++) {
        gsize length = attributes[i].value_end - attributes[i].value;
        if (length > HOM_MAX_VALUE_SIZE)
            return hom_input_check_value_size(xml->input, length, hom_xml_line(xml), &xml->error);
        size += length + 1;
    }
    if (size > xml->values_size) {
        xml->values_size = 2 * size;
        xml->values = g_realloc(xml->values, xml->values_size);
    }
    xml->attributes = attributes;
    xml->n_attributes = count;
    return TRUE;
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                     const xmlChar **attributes)
{
    HomXml *xml = data;

    if (xml->error != NULL)
        return;
    if (++xml->depth > HOM_MAX_NESTING)
        hom_error_at(&xml->error, HOM_ERROR_LIMIT, hom_input_path(xml->input), hom_xml_line(xml),
                     _("The file passes the limit of %d levels of nesting. Export it without nested groups."),
                     HOM_MAX_NESTING);
    else if (xml->skipped_depth == 0 && take_attributes(xml, (const Attribute *) attributes, n_attributes))
        xml->start(xml, (const char *) name, xml->data, &xml->error);
    xml->n_attributes = 0;
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    HomXml *xml = data;

    if (xml->error == NULL && xml->skipped_depth == 0 && xml->end != NULL)
        xml->end(xml, (const char *) name, xml->data, &xml->error);
    if (xml->depth-- == xml->skipped_depth)
        xml->skipped_depth = 0;
}

static void on_text(void *data, const xmlChar *text, int length)
{
    HomXml *xml = data;

    if (xml->keeping && xml->skipped_depth == 0 && xml->error == NULL &&
        hom_input_check_value_size(xml->input, xml->text->len + length, hom_xml_line(xml), &xml->error))
        g_string_append_len(xml->text, (const char *) text, length);
}

/* Entities, and defaults for attributes, let a small file stand for a vast one or draw in other files. */
static void refuse_definitions(HomXml *xml)
{
    if (xml->error == NULL)
        hom_error_at(&xml->error, HOM_ERROR_INPUT, hom_input_path(xml->input), hom_xml_line(xml),
                     _("The DOCTYPE defines an entity or a default of its own. For safety these are never "
                       "expanded. Export the file again without them."));
}

static void on_entity(void *data, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
{
    refuse_definitions(data);
}

static void on_attribute_definition(void *data, const xmlChar *element, const xmlChar *name, int type,
                                    int presence, const xmlChar *default_value, xmlEnumeration *choices)
{
    xmlFreeEnumeration(choices);
    if (default_value != NULL)
        refuse_definitions(data);
}

static void on_fault(void *data, const xmlError *fault)
{
    HomXml *xml = data;
    const char *path = hom_input_path(xml->input);
    guint64 line = MAX(fault->line, 0);

    /* Faults in namespaces are common, and harmless to us. */
    if (xml->error != NULL || fault->level != XML_ERR_FATAL)
        return;

    g_autofree char *cause =
        g_strdelimit(g_strchomp(g_strdup(fault->message != NULL ? fault->message : "")), "\n", ' ');
    if (fault->code == XML_ERR_TAG_NOT_FINISHED || hom_xml_repair_is_cut_short(xml->repair, line))
        hom_error_at(&xml->error, HOM_ERROR_INPUT, path, line,
                     _("The file ends too early: it is cut short (truncated). Download or export it again."));
    else if (fault->code == XML_ERR_DOCUMENT_END)
        hom_error_at(&xml->error, HOM_ERROR_INPUT, path, line,
                     _("More text follows the end of the XML document. If two files were joined, open them "
                       "one by one."));
    else
        hom_error_at(&xml->error, HOM_ERROR_INPUT, path, line,
                     _("The XML is not well formed (%.200s). Mend this line, or export the file again."),
                     cause);
}

/* After an error the text seems to end, which is the one way to stop libxml2 that is safe at any moment. */
static int on_read(void *data, char *buffer, int size)
{
    HomXml *xml = data;
    gssize length = xml->error == NULL ? hom_xml_repair_read(xml->repair, buffer, size, &xml->error) : 0;
    return MAX(length, 0);
}

static gpointer initialise_library(gpointer unused)
{
    xmlInitParser();
    return NULL;
}

static void parse(HomXml *xml)
{
    static GOnce once = G_ONCE_INIT;
    xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .entityDecl = on_entity,
        .attributeDecl = on_attribute_definition,
        /* The fault is constant only from libxml2 2.12. */
        .serror = (xmlStructuredErrorFunc) on_fault,
    };

    g_once(&once, initialise_library, NULL);
    xml->parser = xmlCreateIOParserCtxt(&handler, xml, on_read, NULL, xml, XML_CHAR_ENCODING_NONE);
    if (xml->parser == NULL)
        hom_memory_run_out();
    xmlCtxtUseOptions(xml->parser, XML_PARSE_NONET);
    if (xmlParseDocument(xml->parser) != 0 && xml->error == NULL)
        hom_error_at(&xml->error, HOM_ERROR_INPUT, hom_input_path(xml->input), hom_xml_line(xml),
                     _("The XML is not well formed. Export the file again."));
    xmlFreeDoc(xml->parser->myDoc);
    xmlFreeParserCtxt(xml->parser);
}

gboolean hom_xml_read(HomInput *input, HomXmlFunc start, HomXmlFunc end, gpointer data, HomNotes *notes,
                      GError **error)
{
    g_autoptr(HomXmlRepair) repair = hom_xml_repair_new(input);
    g_autoptr(GString) text = g_string_new(NULL);
    HomXml xml = {.input = input, .repair = repair, .start = start, .end = end, .data = data, .text = text};

    parse(&xml);
    g_free(xml.values);
    if (xml.error != NULL) {
        g_propagate_error(error, xml.error);
        return FALSE;
    }
    hom_xml_repair_tell(repair, notes);
    return TRUE;
}

void hom_xml_append_escaped(GString *document, const char *text)
{
    /* In an attribute, a parser would turn tabs and line ends into spaces. */
    static const char *const escapes[0x80] = {
        ['&'] = "&amp;", ['<'] = "&lt;",   ['>'] = "&gt;",  ['"'] = "&quot;",
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;"};

    while (*text != '\0') {
        gunichar character = g_utf8_get_char_validated(text, -1);
        if (character < G_N_ELEMENTS(escapes) && escapes[character] != NULL)
            g_string_append(document, escapes[character]);
        else
            g_string_append_unichar(document, hom_xml_stand_in(character));
        text = g_unichar_validate(character) ? g_utf8_next_char(text) : text + 1;
    }
}
