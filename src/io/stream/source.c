#include "stream/source.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/error.h"
#include "stream/archive-member.h"

#define BLOCK_SIZE (64 << 10)
#define GZIP_WINDOW_BITS (16 + MAX_WBITS)

/* Real networks pack to about a twentieth. Far beyond that, a file is made to waste the reader's time. */
#define MAX_EXPANSION 300
#define ALWAYS_UNPACKED_SIZE (256 << 20)

struct HomSource {
    char *path;
    const HomWork *work;
    int descriptor;           /* of a file or a pipe, or -1 */
    HomArchiveMember *member; /* or NULL */
    guint64 size;             /* 0 if unknown */
    guint64 taken, given;     /* bytes so far, before and after gzip */
    gboolean drained;

    gboolean gzipped, inside_gzip_member;
    z_stream stream; /* its input is what remains of `block`, gzipped or not */
    guchar block[BLOCK_SIZE];
};

static gboolean refuse_for_errno(const char *path, int number, GError **error)
{
    switch (number) {
    case ENOENT:
        return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                            _("There is no such file. Check its name and its folder."));
    case EISDIR:
        return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                            _("This is a folder, not a file. Choose a file inside it."));
    case EACCES:
        return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                            _("You have no permission to read this file. Ask its owner for a copy."));
    default:
        return hom_error_at(error, HOM_ERROR_INPUT, path, 0, _("The file cannot be read: %s."),
                            g_strerror(number));
    }
}

static gssize read_stored(HomSource *source, guchar *buffer, gsize size, GError **error)
{
    if (source->member != NULL)
        return hom_archive_member_read(source->member, buffer, size, error);

    /* A pipe may keep us waiting, and Cancel must work meanwhile. */
    GPollFD ready = {.fd = source->descriptor, .events = G_IO_IN};
    while (source->size == 0 && g_poll(&ready, 1, 100) == 0)
        if (!hom_work_check(source->work, error))
            return -1;

    gssize length = TEMP_FAILURE_RETRY(read(source->descriptor, buffer, size));
    if (length < 0)
        refuse_for_errno(source->path, errno, error);
    return length;
}

static gboolean take_block(HomSource *source, GError **error)
{
    gsize filled = 0;

    while (filled < BLOCK_SIZE && !source->drained) {
        gssize length = read_stored(source, source->block + filled, BLOCK_SIZE - filled, error);
        if (length < 0)
            return FALSE;
        source->drained = length == 0;
        filled += length;
    }
    source->stream.next_in = source->block;
    source->stream.avail_in = filled;
    source->taken += filled;
    if (source->size > 0)
        hom_work_report(source->work, _("Reading"), (double) source->taken / source->size);
    return TRUE;
}

static HomSource *new_source(const char *path, const HomWork *work)
{
    HomSource *source = g_new0(HomSource, 1);
    source->path = g_strdup(path);
    source->work = work;
    source->descriptor = -1;
    return source;
}

static gboolean start_reading(HomSource *source, GError **error)
{
    if (!take_block(source, error))
        return FALSE;
    source->gzipped = source->stream.avail_in >= 2 && memcmp(source->block, "\x1f\x8b", 2) == 0;
    if (source->gzipped && inflateInit2(&source->stream, GZIP_WINDOW_BITS) != Z_OK)
        return refuse_for_errno(source->path, ENOMEM, error);
    return TRUE;
}

HomSource *hom_source_open(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomSource) source = new_source(path, work);
    struct stat status;

    /* Without O_NONBLOCK, opening a named pipe would wait for its writer beyond the reach of Cancel. */
    source->descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0) {
        refuse_for_errno(path, errno, error);
        return NULL;
    }
    source->size = S_ISREG(status.st_mode) ? status.st_size : 0;
    return start_reading(source, error) ? g_steal_pointer(&source) : NULL;
}

HomSource *hom_source_open_member(HomArchive *archive, const char *member, const HomWork *work,
                                  GError **error)
{
    g_autoptr(HomSource) source = new_source(hom_archive_path(archive), work);

    source->member = hom_archive_member_open(archive, member, error);
    if (source->member == NULL)
        return NULL;
    source->size = source->member->size;
    return start_reading(source, error) ? g_steal_pointer(&source) : NULL;
}

void hom_source_free(HomSource *source)
{
    if (source->gzipped)
        inflateEnd(&source->stream);
    if (source->descriptor >= 0)
        close(source->descriptor);
    g_clear_pointer(&source->member, hom_archive_member_free);
    g_free(source->path);
    g_free(source);
}

static void copy_some(z_stream *stream)
{
    gsize length = MIN(stream->avail_in, stream->avail_out);

    memcpy(stream->next_out, stream->next_in, length);
    stream->next_in += length;
    stream->avail_in -= length;
    stream->next_out += length;
    stream->avail_out -= length;
}

/* A gzip file is a series of members, which tapes and some programs pad with zeros. */
static gboolean inflate_some(HomSource *source, GError **error)
{
    z_stream *stream = &source->stream;

    if (!source->inside_gzip_member && *stream->next_in == 0) {
        stream->next_in++;
        stream->avail_in--;
        return TRUE;
    }

    int status = inflate(stream, Z_NO_FLUSH);
    source->inside_gzip_member = status != Z_STREAM_END;
    if (status == Z_OK || (status == Z_STREAM_END && inflateReset(stream) == Z_OK))
        return TRUE;
    return hom_error_at(error, HOM_ERROR_INPUT, source->path, 0,
                        status == Z_BUF_ERROR
                            ? _("The compressed file is cut short (truncated). Download or copy it again.")
                            : _("The compressed file is damaged. Download or copy it again."));
}

static gboolean check_expansion(const HomSource *source, GError **error)
{
    guint64 packed = source->member != NULL ? source->member->packed_size : source->taken;

    if (source->given < ALWAYS_UNPACKED_SIZE || source->given / MAX_EXPANSION < packed)
        return TRUE;
    return hom_error_at(error, HOM_ERROR_LIMIT, source->path, 0,
                        _("The file passes the limit of unpacking to %d times its size. If it is sound, "
                          "unpack it first."),
                        MAX_EXPANSION);
}

gssize hom_source_read(HomSource *source, char *buffer, gsize size, GError **error)
{
    z_stream *stream = &source->stream;

    stream->next_out = (guchar *) buffer;
    stream->avail_out = size;
    while (stream->avail_out > 0) {
        if (!hom_work_check(source->work, error) || (stream->avail_in == 0 && !take_block(source, error)))
            return -1;
        if (stream->avail_in == 0 && !source->inside_gzip_member)
            break;
        if (!source->gzipped)
            copy_some(stream);
        else if (!inflate_some(source, error))
            return -1;
    }
    source->given += size - stream->avail_out;
    return check_expansion(source, error) ? (gssize) (size - stream->avail_out) : -1;
}
