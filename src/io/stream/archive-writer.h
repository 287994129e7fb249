/* Writes a zip archive, whole or not at all. The same members always give the same bytes. */
#pragma once

#include "base/work.h"

typedef struct HomArchiveWriter HomArchiveWriter;

HomArchiveWriter *hom_archive_writer_new(void);
void hom_archive_writer_free(HomArchiveWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomArchiveWriter, hom_archive_writer_free)

/* Keeps a reference to `contents`. Members stay in the order in which they are added. */
void hom_archive_writer_add(HomArchiveWriter *writer, const char *member, GBytes *contents);

/* Compresses the members, of which there must be at least one, and saves them through a HomOutput. */
gboolean hom_archive_writer_save(HomArchiveWriter *writer, const char *path, const HomWork *work,
                                 GError **error);
