#include "stream/gunzip.h"

#include <glib/gi18n.h>
#include <zlib.h>

#include "base/error.h"
#include "base/memory.h"

#define GZIP_WINDOW_BITS (16 + MAX_WBITS)

struct HomGunzip {
    HomArchive *archive;
    gboolean started, gzipped, inside_part;
    guint64 given;
    z_stream stream;
    guchar block[HOM_GUNZIP_BLOCK_SIZE];
};

HomGunzip *hom_gunzip_new(HomArchive *archive)
{
    HomGunzip *gunzip = g_new0(HomGunzip, 1);
    gunzip->archive = archive;
    return gunzip;
}

void hom_gunzip_free(HomGunzip *gunzip)
{
    if (gunzip->gzipped)
        inflateEnd(&gunzip->stream);
    g_free(gunzip);
}

/* A gzip file is a series of parts, which tapes and some programs pad with zeros. */
static gboolean inflate_some(HomGunzip *gunzip, GError **error)
{
    z_stream *stream = &gunzip->stream;

    if (!gunzip->inside_part && *stream->next_in == 0) {
        stream->next_in++;
        stream->avail_in--;
        return TRUE;
    }

    int status = inflate(stream, Z_NO_FLUSH);
    gunzip->inside_part = status != Z_STREAM_END;
    return status == Z_OK || (status == Z_STREAM_END && inflateReset(stream) == Z_OK) ||
           hom_error_at(error, HOM_ERROR_INPUT, hom_archive_path(gunzip->archive), 0, "%s",
                        status == Z_BUF_ERROR ? HOM_ARCHIVE_CUT_SHORT : HOM_ARCHIVE_DAMAGED);
}

gssize hom_gunzip_read(HomGunzip *gunzip, char *buffer, gsize size, GError **error)
{
    z_stream *stream = &gunzip->stream;

    if (!gunzip->gzipped) {
        gssize length = hom_archive_read_on(gunzip->archive, buffer, size, error);
        gunzip->gzipped = !gunzip->started && length >= 2 && memcmp(buffer, "\x1f\x8b", 2) == 0;
        gunzip->started = TRUE;
        if (!gunzip->gzipped)
            return length;
        if (inflateInit2(stream, GZIP_WINDOW_BITS) != Z_OK)
            hom_memory_run_out();
        stream->next_in = memcpy(gunzip->block, buffer, length);
        stream->avail_in = length;
    }

    stream->next_out = (guchar *) buffer;
    stream->avail_out = size;
    while (stream->avail_out > 0) {
        if (stream->avail_in == 0) {
            gssize length = hom_archive_read_on(gunzip->archive, gunzip->block, HOM_GUNZIP_BLOCK_SIZE, error);
            if (length < 0)
                return -1;
            if (length == 0 && !gunzip->inside_part)
                break;
            stream->next_in = gunzip->block;
            stream->avail_in = length;
        }
        if (!inflate_some(gunzip, error))
            return -1;
    }
    gunzip->given += size - stream->avail_out;
    return hom_archive_check_unpacked(gunzip->archive, gunzip->given, error)
               ? (gssize) (size - stream->avail_out)
               : -1;
}
