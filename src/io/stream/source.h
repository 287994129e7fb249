/* The bytes behind a HomInput: those of a file, a pipe or a member of an archive, unpacked by libarchive.
 * It reports progress and notices cancelling. Only gzip is left to zlib: libarchive's filter never looks at
 * the checksum, and stops in silence at a part whose header is damaged. */
#pragma once

#include "stream/archive.h"

typedef struct HomSource HomSource;

/* `work` may be NULL, and must outlive the source. */
HomSource *hom_source_open(const char *path, const HomWork *work, GError **error);
HomSource *hom_source_open_member(HomArchive *archive, const char *member, const HomWork *work,
                                  GError **error);

/* Hands over the zip archive whose member it reads. */
void hom_source_take_archive(HomSource *source, HomArchive *archive);
void hom_source_free(HomSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSource, hom_source_free)

/* Fills `buffer`, unless the bytes end first. Returns how many were read, or -1 on failure. */
gssize hom_source_read(HomSource *source, char *buffer, gsize size, GError **error);

/* A file that is a tar archive is not read itself. This moves on to its next member, and sets `*name`, which
 * is NULL at the end and is freed with g_free(). */
gboolean hom_source_is_tar(const HomSource *source);
gboolean hom_source_next_member(HomSource *tar, char **name, GError **error);

/* The member that `tar` has reached. Takes over `tar`. */
HomSource *hom_source_open_within(HomSource *tar, GError **error);
