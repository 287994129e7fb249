/* Collects an attribute's values, in any order of items. Values are trimmed. Every reader goes through it, so
 * that all formats agree on what is missing and what is the same value. */
#pragma once

#include "network/attribute.h"

typedef struct HomAttributeBuilder HomAttributeBuilder;

typedef enum {
    HOM_VALUES_CATEGORIES, /* of nodes: blank, NA and NaN are missing; 1.0 and 1 are one value */
    HOM_VALUES_VERBATIM,   /* of edges: a weight of NaN, or an empty cell, must stay visible to be refused */
} HomValueRule;

HomAttributeBuilder *hom_attribute_builder_new(const char *name, HomValueRule rule);
void hom_attribute_builder_free(HomAttributeBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAttributeBuilder, hom_attribute_builder_free)

/* Gives an item its one value, replacing an earlier one. `text` is UTF-8; a negative length means it ends in
 * NUL. */
void hom_attribute_builder_set(HomAttributeBuilder *builder, gsize item, const char *text, gssize length);

/* What was last set for an item, or NULL. */
const char *hom_attribute_builder_get(const HomAttributeBuilder *builder, gsize item);

/* The value of every item for which none is set. */
void hom_attribute_builder_set_default(HomAttributeBuilder *builder, const char *text);
gboolean hom_attribute_builder_has_default(const HomAttributeBuilder *builder);

/* Gives an item one more value, which makes the attribute many-valued. Do not mix it with _set(). */
void hom_attribute_builder_add(HomAttributeBuilder *builder, guint32 item, const char *text, gssize length,
                               double weight);

/* The attribute of `n_items` items. Item i becomes `new_numbers[i]`, if that array is given. Afterwards the
 * builder can only be freed. */
HomAttribute *hom_attribute_builder_finish(HomAttributeBuilder *builder, gsize n_items,
                                           const guint32 *new_numbers);

/* The many-valued attribute that has each of `attribute`'s values cut at `separator`. */
HomAttribute *hom_attribute_split(const HomAttribute *attribute, const char *separator);
