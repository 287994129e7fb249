/* Reads through libarchive: the members of a zip archive (a workbook, a project, or a zipped download), or
 * any other file as an archive of one member. To have a member as text, see input.h. An archive serves one
 * thread, and one member, at a time. */
#pragma once

#include "base/work.h"

#define HOM_ARCHIVE_CUT_SHORT _("The compressed file is cut short (truncated). Download or copy it again.")
#define HOM_ARCHIVE_DAMAGED _("The compressed file is damaged. Download or copy it again.")

typedef struct HomArchive HomArchive;

/* TRUE if `path` is a regular file that starts as a zip archive does. */
gboolean hom_archive_is_archive(const char *path);

/* Refuses what is no zip archive, and one that is cut short. */
HomArchive *hom_archive_open(const char *path, GError **error);

/* A file or a pipe as the one member, already selected, and unpacked if it is in xz, bzip2 or zstd. */
HomArchive *hom_archive_open_single(const char *path, const HomWork *work, GError **error);

void hom_archive_free(HomArchive *archive);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomArchive, hom_archive_free)

const char *hom_archive_path(const HomArchive *archive);

/* Members are named by their whole path, such as "xl/workbook.xml"; case does not matter. */
gboolean hom_archive_has(HomArchive *archive, const char *member);

/* Goes to the start of a member. `work` may be NULL, and must hold while the member is read. */
gboolean hom_archive_select(HomArchive *archive, const char *member, const HomWork *work, GError **error);

/* Fills `buffer` from the selected member, unless that ends first. Returns how many bytes were read, or -1 on
 * failure. It reports progress, and checks what is unpacked as below. */
gssize hom_archive_read_on(HomArchive *archive, void *buffer, gsize size, GError **error);

/* FALSE, with an error, if the work is cancelled, or the member has unpacked to a `size` beyond belief. */
gboolean hom_archive_check_unpacked(const HomArchive *archive, guint64 size, GError **error);

/* A member's bytes as they are, aligned for any type. It is refused as soon as it passes `max_size`. */
GBytes *hom_archive_read(HomArchive *archive, const char *member, gsize max_size, const HomWork *work,
                         GError **error);

/* The name of the one member that is neither a read-me file nor an operating system's clutter, which the
 * archive owns. Otherwise NULL, with an error that lists the members. */
const char *hom_archive_only_member(HomArchive *archive, GError **error);
