/* A numbered set of distinct strings: node ids, the values of an attribute, labels. Reference-counted; it is
 * filled by one thread, and may be read by many once it is shared. */
#pragma once

#include "base/index.h"

typedef struct HomNameSlot HomNameSlot;

typedef struct {
    guint32 count;
    const char **strings; /* by number */

    /* Private: an open-addressing table, since GHashTable cannot look up text that is not NUL-terminated. */
    guint32 *lengths;
    HomNameSlot *slots;
    gsize capacity;
    GStringChunk *storage;
} HomNames;

HomNames *hom_names_new(void);
HomNames *hom_names_ref(const HomNames *names);
void hom_names_unref(HomNames *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNames, hom_names_unref)

/* The number of `text`, which gets the next one if it is new. A negative `length` means NUL-terminated. */
guint32 hom_names_add(HomNames *names, const char *text, gssize length);

/* The number of `text`, or HOM_NONE. */
guint32 hom_names_find(const HomNames *names, const char *text, gssize length);

/* Renumbers the names in byte order. Returns the new number of each old one; free it with g_free(). */
guint32 *hom_names_sort(HomNames *names);
