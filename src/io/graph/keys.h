/* The keys by which GraphML and GEXF declare attributes. Real files leave keys out, repeat them, declare them
 * late, or declare them for the wrong kind of element; a value is kept in every case. */
#pragma once

#include "graph/draft.h"

typedef struct HomKeys HomKeys;
typedef struct HomKey HomKey;

HomKeys *hom_keys_new(HomDraft *draft);
void hom_keys_free(HomKeys *keys);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomKeys, hom_keys_free)

typedef struct {
    const char *id;
    const char *name;   /* NULL to go by the id */
    const char *scope;  /* "node", "edge", "all", NULL for all, or anything else for none of them */
    const char *type;   /* may be NULL */
    gboolean old_lists; /* a list may be parted by "," and ";" too, as before GEXF 1.3 */
    gboolean drawing;   /* its data says how to draw, and is no attribute */
} HomKeyDeclaration;

/* The keys own what these two return. NULL on failure. */
HomKey *hom_keys_declare(HomKeys *keys, const HomKeyDeclaration *declaration, guint64 line, GError **error);
HomKey *hom_keys_find(HomKeys *keys, HomDraftDomain domain, const char *id, guint64 line, GError **error);

gboolean hom_key_is_drawing(const HomKey *key);

/* TRUE if a key of this name is declared for nodes. */
gboolean hom_keys_have_node_attribute(const HomKeys *keys, const char *name);

gboolean hom_keys_set_default(HomKeys *keys, HomKey *key, const char *text, guint64 line, GError **error);
gboolean hom_keys_set(HomKeys *keys, HomKey *key, HomDraftDomain domain, guint32 item, const char *text,
                      guint64 line, GError **error);

/* hom_draft_finish(), with notes on the keys, and with the names of those that were declared late. */
HomNetwork *hom_keys_finish(HomKeys *keys, gboolean declared_directed, GError **error);
