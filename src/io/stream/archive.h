/* Reads the members of a zip archive: a workbook, a project, or a zipped download. To stream a member as
 * text, see hom_input_open_member(). An archive serves one thread at a time.
 * This is libzip's job, as libarchive finds no member by name, and refuses some sloppy archives. */
#pragma once

#include "base/work.h"

typedef struct HomArchive HomArchive;

/* TRUE if `path` is a regular file that starts as a zip archive does. */
gboolean hom_archive_is_archive(const char *path);

/* Refuses what is no zip archive, and one that is cut short. */
HomArchive *hom_archive_open(const char *path, GError **error);
void hom_archive_free(HomArchive *archive);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomArchive, hom_archive_free)

const char *hom_archive_path(const HomArchive *archive);

/* Members are named by their whole path, such as "xl/workbook.xml"; case does not matter. */
gboolean hom_archive_has(HomArchive *archive, const char *member);

/* A member's bytes as they are, aligned for any type. It is refused as soon as it passes `max_size`. */
GBytes *hom_archive_read(HomArchive *archive, const char *member, gsize max_size, const HomWork *work,
                         GError **error);

/* The names of all members, which the archive owns. Free the array with g_ptr_array_unref(). */
GPtrArray *hom_archive_list(HomArchive *archive);
