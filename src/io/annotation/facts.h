/* What a file says about things that it calls by name, before those are matched with a network's nodes: the
 * rows of a node table, or the genes of an annotation file. */
#pragma once

#include "network/attribute.h"

enum {
    HOM_TIER_ID,
    HOM_TIER_SYMBOL,
    HOM_TIER_SYNONYM,
    HOM_MAX_TIERS,
};

/* One way of naming the items, such as by symbol. A name may stand for several. */
typedef struct {
    HomNames *names;
    GArray *name_numbers, *items; /* pairs, of guint32 */
} HomTier;

typedef struct {
    char *path;
    char *id_heading;   /* of the column that names the items, or NULL */
    HomNames *items;    /* what the file calls them first */
    GPtrArray *symbols; /* by item, what people call it; empty if that is its name */
    guint32 max_items;
    guint n_tiers; /* ways of naming them, tried in order for the nodes that are still unmatched */
    HomTier tiers[HOM_MAX_TIERS];
    GPtrArray *attributes; /* of HomAttribute, over the items */
} HomFacts;

HomFacts *hom_facts_new(const char *path);
void hom_facts_free(HomFacts *facts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomFacts, hom_facts_free)

/* The number of the item, which is added if it is new; or HOM_NONE past the limit on nodes. */
guint32 hom_facts_add_item(HomFacts *facts, const char *name, gssize length, guint64 line, GError **error);

/* Facts without any tier are matched by the names of their items. */
void hom_facts_add_name(HomFacts *facts, guint tier, const char *name, guint32 item);

/* An attribute of the rows of `members`, each with the values of the items in its columns. It is many-valued
 * if `attribute` is, or if the items of a row disagree. */
HomAttribute *hom_facts_gather(const HomAttribute *attribute, const HomSparse *members);
