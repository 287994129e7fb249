/* One column of facts about nodes or edges. Every value is text, stored once; numbers are read from it where
 * they are needed. Reference-counted and immutable. */
#pragma once

#include "base/names.h"
#include "base/sparse.h"

typedef struct {
    char *name;
    gsize n_items;
    HomNames *values; /* those in use, in byte order */
    guint32 *codes;   /* each item's value or HOM_NONE; of a many-valued attribute, its first */
    HomSparse *sets;  /* items × values, with weights; NULL unless the attribute is many-valued */
    gboolean
        from_edges; /* gathered from the columns of an edge table, so it gives way to a table of the nodes */
} HomAttribute;

/* Takes over `values`, `codes` and `sets`, which are as above. Readers use HomAttributeBuilder instead. */
HomAttribute *hom_attribute_new_take(const char *name, gsize n_items, HomNames *values, guint32 *codes,
                                     HomSparse *sets);

/* The same values under another name. */
HomAttribute *hom_attribute_copy_as(const HomAttribute *attribute, const char *name);

HomAttribute *hom_attribute_ref(const HomAttribute *attribute);
void hom_attribute_unref(HomAttribute *attribute);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAttribute, hom_attribute_unref)

/* An item's value, or NULL if it has none. */
static inline const char *hom_attribute_text(const HomAttribute *attribute, gsize item)
{
    return attribute->codes[item] != HOM_NONE ? attribute->values->strings[attribute->codes[item]] : NULL;
}

/* An item's values joined by "|", or NULL if it has none. Free it with g_free(). */
char *hom_attribute_join(const HomAttribute *attribute, gsize item);

/* The code of a value as a user would type it, where "1" and "1.0" are the same; or HOM_NONE. */
guint32 hom_attribute_find_value(const HomAttribute *attribute, const char *text);

gboolean hom_attribute_has_value(const HomAttribute *attribute, gsize item, guint32 code);
gsize hom_attribute_count_missing(const HomAttribute *attribute);

/* TRUE if it has numbers, and nothing else but missing values. */
gboolean hom_attribute_is_numeric(const HomAttribute *attribute);

/* Items × values, whether the attribute has one value for an item or many. Unref it. */
HomSparse *hom_attribute_to_matrix(const HomAttribute *attribute);

/* TRUE if some item really has more than one value. */
gboolean hom_attribute_is_many_valued(const HomAttribute *attribute);
