#include "model/stamp.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

/* A project is a zip archive, which ends with the checksums of all its members. */
#define TAIL_SIZE (1 << 20)

char *hom_stamp_take(const char *path)
{
    GStatBuf status;
    int file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_open(path, O_RDONLY | O_CLOEXEC, 0) : -1;
    if (file < 0)
        return NULL;

    g_autofree guchar *tail = g_malloc(TAIL_SIZE);
    gssize length =
        fstat(file, &status) == 0 ? pread(file, tail, TAIL_SIZE, MAX(0, status.st_size - TAIL_SIZE)) : -1;
    close(file);
    return length >= 0 ? g_compute_checksum_for_data(G_CHECKSUM_SHA256, tail, length) : NULL;
}
