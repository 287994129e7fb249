/* One member of a zip archive, open for reading. It is for source.c; others use hom_input_open_member(). */
#pragma once

#include "stream/archive.h"

typedef struct {
    guint64 size, packed_size; /* as the archive claims */

    /* Private. */
    HomArchive *archive;
    struct zip_file *file;
} HomArchiveMember;

HomArchiveMember *hom_archive_member_open(HomArchive *archive, const char *name, GError **error);
void hom_archive_member_free(HomArchiveMember *member);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomArchiveMember, hom_archive_member_free)

/* Up to `size` bytes: how many were read, 0 at the end, or -1 on failure. */
gssize hom_archive_member_read(HomArchiveMember *member, void *buffer, gsize size, GError **error);
