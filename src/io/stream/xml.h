/* Streams an XML document through two callbacks, for GraphML, GEXF and xlsx. Nothing outside the file is ever
 * read, no entity is expanded, and nesting and the size of values are limited. Elements and attributes go by
 * their local names, whatever their namespace. Control characters and bare ampersands are repaired. */
#pragma once

#include "stream/input.h"

typedef struct HomXml HomXml;

/* Returns FALSE, with an error, to stop reading. */
typedef gboolean (*HomXmlFunc)(HomXml *xml, const char *element, gpointer data, GError **error);

/* Calls `start` and `end` for each element; `end` may be NULL. Repairs are told in `notes`, which may be NULL
 * too. */
gboolean hom_xml_read(HomInput *input, HomXmlFunc start, HomXmlFunc end, gpointer data, HomNotes *notes,
                      GError **error);

/* During `start`: the value of an attribute, or NULL. It holds until `start` returns. */
const char *hom_xml_attribute(HomXml *xml, const char *name);

/* During `start`: passes over all that the element holds. Its `end` is not called either. */
void hom_xml_skip(HomXml *xml);

/* During `start`: collects the text from here on, that of inner elements too, in place of any earlier. */
void hom_xml_keep_text(HomXml *xml);

/* Stops collecting and returns the text, which holds until more is kept. `length` may be NULL. */
const char *hom_xml_take_text(HomXml *xml, gsize *length);

/* Of the current element; the root's is 1. */
guint hom_xml_depth(const HomXml *xml);
guint64 hom_xml_line(const HomXml *xml);

/* For writers: appends `text` so that it is fit for an element or a double-quoted attribute. Characters that
 * XML cannot hold become visible stand-ins, so that different texts stay different. */
void hom_xml_append_escaped(GString *document, const char *text);
