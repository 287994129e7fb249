/* The members of a project's archive that hold arrays: little-endian numbers, or texts that each end in NUL.
 * Nothing that is read is trusted. */
#pragma once

#include "base/names.h"
#include "stream/archive-writer.h"
#include "stream/archive.h"

/* `width` is 1, 4 or 8 bytes. A member's name is `folder/name`. */
void hom_members_add_array(HomArchiveWriter *writer, const char *folder, const char *name,
                           gconstpointer items, gsize count, gsize width);

/* NULL is written as the empty text. */
void hom_members_add_texts(HomArchiveWriter *writer, const char *folder, const char *name,
                           const char *const *texts, gsize count);

/* After the first fault, which it keeps in `error`, every read gives NULL; so a caller may read several
 * members and then check once. */
typedef struct {
    HomArchive *archive;
    const HomWork *work;
    GError *error;
} HomMemberReader;

/* Records that `part` of the project is damaged, unless an earlier fault is recorded. */
void hom_members_fail(HomMemberReader *reader, const char *part);

/* Exactly `count` items. Free them with g_free(). */
gpointer hom_members_read_array(HomMemberReader *reader, const char *folder, const char *name, gint64 count,
                                gsize width);

/* The same for 32-bit numbers, each below `bound` or, if that is `optional`, HOM_NONE. */
guint32 *hom_members_read_indices(HomMemberReader *reader, const char *folder, const char *name, gint64 count,
                                  guint32 bound, gboolean optional);

/* A NULL-terminated array that owns its texts. */
GPtrArray *hom_members_read_texts(HomMemberReader *reader, const char *folder, const char *name);

/* Texts that must be distinct, and in byte order. */
HomNames *hom_members_read_names(HomMemberReader *reader, const char *folder, const char *name);
