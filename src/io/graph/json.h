/* What the dialects of JSON share. Jansson keeps no line numbers, so only errors of syntax have one. */
#pragma once

#include <jansson.h>

#include "graph/draft.h"

/* A value as an id or attribute has it, with the items of a list joined by "|". NULL for null, and for an
 * object. It holds while `value` and `buffer` are unchanged. */
const char *hom_json_text(const json_t *value, GString *buffer);

/* Gives an item one attribute. A value that has parts of its own is counted in `nested` instead. */
gboolean hom_json_set(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item,
                      const json_t *value, HomTally *nested, GError **error);

/* Says what was expected, and returns FALSE. */
gboolean hom_json_refuse(const HomDraft *draft, GError **error);

/* The dialects. Each fills the draft. */
gboolean hom_node_link_read(HomDraft *draft, json_t *root, HomTally *nested, GError **error);
gboolean hom_cx2_read(HomDraft *draft, json_t *aspects, HomTally *nested, GError **error);
