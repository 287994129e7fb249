/* The container of binary Office files (MS-CFB), a small file system in which a workbook is one stream.
 * FreeXL does not hand that stream out, and xls-records.h needs it. */
#pragma once

#include <glib.h>
#include <stdio.h>

/* TRUE if `path` is a regular file that starts as one does. */
gboolean hom_xls_container_is_container(const char *path);

/* The workbook's stream. Any other document is refused as what it is. */
GByteArray *hom_xls_container_read(const char *path, GError **error);

/* A temporary file without a name that holds only `stream`. `path` is for messages. */
FILE *hom_xls_container_write(const GByteArray *stream, const char *path, GError **error);

/* All return FALSE. */
gboolean hom_xls_refuse_as_damaged(const char *path, GError **error);
gboolean hom_xls_refuse_as_locked(const char *path, GError **error);
gboolean hom_xls_refuse_as_too_large(const char *path, GError **error);
