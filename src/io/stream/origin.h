/* The files within a zip or tar archive, and the choice of one. Read-me files and an operating system's
 * clutter count only where they are asked for by name. */
#pragma once

#include "stream/source.h"

/* A file, and what the user said about its bytes. All but the path may be NULL. */
typedef struct {
    const char *path;
    const char *member;        /* its path in the archive or, if no other has it, the end of that */
    const char *encoding;      /* as iconv names it */
    const char *member_option; /* that an error suggests; it must outlive the error */
} HomOrigin;

/* In the archive's order; NULL for any other file, and for one that cannot be read. Free it with
 * g_strfreev(). */
GStrv hom_origin_list_members(const char *path, const HomWork *work);

/* The bytes of the file itself or, if it is an archive, of the chosen member or the only one. `*member` is
 * then set to its path; free that with g_free(). */
HomSource *hom_origin_open(const HomOrigin *origin, char **member, const HomWork *work, GError **error);
