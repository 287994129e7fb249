/* The container of binary Office files (MS-CFB), a small file system in which a workbook is one stream. */
#pragma once

#include <glib.h>

static inline guint hom_xls_get_16(const guint8 *at)
{
    return at[0] | (guint) at[1] << 8;
}

static inline guint32 hom_xls_get_32(const guint8 *at)
{
    return hom_xls_get_16(at) | hom_xls_get_16(at + 2) << 16;
}

/* TRUE if `path` is a regular file that starts as one does. */
gboolean hom_xls_container_is_container(const char *path);

/* The workbook's stream. Any other document is refused as what it is. */
GByteArray *hom_xls_container_read(const char *path, GError **error);

/* Both return FALSE. */
gboolean hom_xls_refuse_as_damaged(const char *path, GError **error);
gboolean hom_xls_refuse_as_locked(const char *path, GError **error);
