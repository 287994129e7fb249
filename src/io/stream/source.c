#include "stream/source.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/error.h"
#include "base/memory.h"
#include "stream/archive-member.h"

#define BLOCK_SIZE (64 << 10)
#define TAR_HEADER_SIZE 512
#define GZIP_WINDOW_BITS (16 + MAX_WBITS)

/* Real networks pack to about a twentieth. Far beyond that, a file is made to waste the reader's time. */
#define MAX_EXPANSION 300
#define ALWAYS_UNPACKED_SIZE (256 << 20)

struct HomSource {
    char *path;
    const HomWork *work;
    int descriptor;           /* of a file or a pipe, or -1 */
    HomArchiveMember *member; /* or NULL */
    HomArchive *archive;      /* of that, if the source has taken it */
    HomSource *tar;           /* whose member it reads, or NULL */
    guint64 size;             /* 0 if unknown */
    guint64 taken, given;     /* bytes so far, before and after unpacking */
    gboolean ended;

    struct archive *reader;
    struct archive_entry *entry; /* that the reader has reached, until it is told of */
    gboolean is_empty;
    gboolean drained; /* the reader has asked for more than there is */
    GError *failure;  /* that stopped its supply */

    gboolean gzipped, inside_gzip_part;
    z_stream stream; /* its input is what remains of `block`, gzipped or not */
    guchar block[BLOCK_SIZE], inflated[BLOCK_SIZE];
};

static gboolean refuse_for_errno(const char *path, int number, GError **error)
{
    const char *cause = number == ENOENT   ? _("There is no such file. Check its name and its folder.")
                        : number == EISDIR ? _("This is a folder, not a file. Choose a file inside it.")
                        : number == EACCES
                            ? _("You have no permission to read this file. Ask its owner for a copy.")
                            : NULL;
    return cause != NULL ? hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s", cause)
                         : hom_error_at(error, HOM_ERROR_INPUT, path, 0, _("The file cannot be read: %s."),
                                        g_strerror(number));
}

/* A failure of the supply is the true cause of any that follows. */
static gboolean refuse(HomSource *source, gboolean cut_short, GError **error)
{
    if (source->failure == NULL)
        return hom_error_at(
            error, HOM_ERROR_INPUT, source->path, 0,
            cut_short ? _("The compressed file is cut short (truncated). Download or copy it again.")
                      : _("The compressed file is damaged. Download or copy it again."));
    g_propagate_error(error, g_steal_pointer(&source->failure));
    return FALSE;
}

/* A checksum stands at the end of the whole archive. */
static gssize read_from_tar(HomSource *tar, guchar *buffer, gsize size, GError **error)
{
    gssize length = hom_source_read(tar, (char *) buffer, size, error);

    for (char *name = NULL; length == 0 && hom_source_next_member(tar, &name, error); g_free(name))
        if (name == NULL)
            return 0;
    return length > 0 ? length : -1;
}

static gssize read_stored(HomSource *source, guchar *buffer, gsize size, GError **error)
{
    if (source->tar != NULL)
        return read_from_tar(source->tar, buffer, size, error);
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

    while (filled < BLOCK_SIZE && !source->ended) {
        gssize length = read_stored(source, source->block + filled, BLOCK_SIZE - filled, error);
        if (length < 0)
            return FALSE;
        source->ended = length == 0;
        filled += length;
    }
    if (source->taken == 0)
        source->gzipped = filled >= 2 && memcmp(source->block, "\x1f\x8b", 2) == 0;
    source->stream.next_in = source->block;
    source->stream.avail_in = filled;
    source->taken += filled;
    if (source->size > 0)
        hom_work_report(source->work, _("Reading"), (double) source->taken / source->size);
    return TRUE;
}

/* A gzip file is a series of parts, which tapes and some programs pad with zeros. */
static gboolean inflate_some(HomSource *source, GError **error)
{
    z_stream *stream = &source->stream;

    if (!source->inside_gzip_part && *stream->next_in == 0) {
        stream->next_in++;
        stream->avail_in--;
        return TRUE;
    }

    int status = inflate(stream, Z_NO_FLUSH);
    source->inside_gzip_part = status != Z_STREAM_END;
    return status == Z_OK || (status == Z_STREAM_END && inflateReset(stream) == Z_OK) ||
           refuse(source, status == Z_BUF_ERROR, error);
}

static la_ssize_t supply(struct archive *reader, void *data, const void **bytes)
{
    HomSource *source = data;
    z_stream *stream = &source->stream;
    GError **error = &source->failure;

    stream->next_out = source->inflated;
    stream->avail_out = BLOCK_SIZE;
    while (stream->avail_out == BLOCK_SIZE && !source->drained) {
        if (*error != NULL || !hom_work_check(source->work, error) ||
            (stream->avail_in == 0 && !take_block(source, error)))
            return -1;
        source->drained = stream->avail_in == 0 && !source->inside_gzip_part;
        if (!source->gzipped) {
            gsize length = stream->avail_in;
            stream->avail_in = 0;
            *bytes = source->block;
            return length;
        }
        if (!source->drained && !inflate_some(source, error))
            return -1;
    }
    *bytes = source->inflated;
    return BLOCK_SIZE - stream->avail_out;
}

static HomSource *new_source(const char *path, const HomWork *work)
{
    HomSource *source = g_new0(HomSource, 1);
    source->path = g_strdup(path);
    source->work = work;
    source->descriptor = -1;
    if (inflateInit2(&source->stream, GZIP_WINDOW_BITS) != Z_OK)
        hom_memory_run_out();
    return source;
}

static gboolean start_reading(HomSource *source, GError **error)
{
    struct archive *reader = source->reader = archive_read_new();

    /* For a filter that it was built without, libarchive would start a program. */
    if (archive_liblzma_version() != NULL)
        archive_read_support_filter_xz(reader);
    if (archive_bzlib_version() != NULL)
        archive_read_support_filter_bzip2(reader);
    if (archive_libzstd_version() != NULL)
        archive_read_support_filter_zstd(reader);
    if (source->descriptor >= 0)
        archive_read_support_format_tar(reader);
    archive_read_support_format_raw(reader);
    archive_read_support_format_empty(reader);
    int status = archive_read_open(reader, source, NULL, supply, NULL);
    if (status == ARCHIVE_OK)
        status = archive_read_next_header(reader, &source->entry);
    source->is_empty = status == ARCHIVE_EOF;
    return ((status == ARCHIVE_OK || status == ARCHIVE_WARN || source->is_empty) &&
            source->failure == NULL) ||
           refuse(source, source->drained, error);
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

HomSource *hom_source_open_within(HomSource *tar, GError **error)
{
    g_autoptr(HomSource) source = new_source(tar->path, tar->work);
    source->tar = tar;
    return start_reading(source, error) ? g_steal_pointer(&source) : NULL;
}

void hom_source_take_archive(HomSource *source, HomArchive *archive)
{
    source->archive = archive;
}

void hom_source_free(HomSource *source)
{
    archive_read_free(source->reader);
    inflateEnd(&source->stream);
    g_clear_error(&source->failure);
    if (source->descriptor >= 0)
        close(source->descriptor);
    g_clear_pointer(&source->member, hom_archive_member_free);
    g_clear_pointer(&source->archive, hom_archive_free);
    g_clear_pointer(&source->tar, hom_source_free);
    g_free(source->path);
    g_free(source);
}

static gboolean check_expansion(const HomSource *source, GError **error)
{
    guint64 packed = source->member != NULL ? source->member->packed_size
                     : source->tar != NULL  ? source->tar->taken
                                            : source->taken;

    if (source->given < ALWAYS_UNPACKED_SIZE || source->given / MAX_EXPANSION < packed)
        return TRUE;
    return hom_error_at(error, HOM_ERROR_LIMIT, source->path, 0,
                        _("The file passes the limit of unpacking to %d times its size. If it is sound, "
                          "unpack it first."),
                        MAX_EXPANSION);
}

gssize hom_source_read(HomSource *source, char *buffer, gsize size, GError **error)
{
    gssize length = source->is_empty ? 0 : archive_read_data(source->reader, buffer, size);

    if (length < 0 || source->failure != NULL) {
        refuse(source, source->drained, error);
        return -1;
    }
    source->given += length;
    return hom_work_check(source->work, error) && check_expansion(source, error) ? length : -1;
}

gboolean hom_source_is_tar(const HomSource *source)
{
    return !source->is_empty &&
           (archive_format(source->reader) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR;
}

/* By reading, so that the limit and Cancel hold for what is passed over too. */
static gboolean skip_data(HomSource *tar, GError **error)
{
    g_autofree char *ignored = g_malloc(BLOCK_SIZE);
    gssize length;

    tar->given += TAR_HEADER_SIZE;
    while ((length = hom_source_read(tar, ignored, BLOCK_SIZE, error)) > 0)
        continue;
    return length == 0;
}

static gboolean check_rest(HomSource *tar, GError **error)
{
    const void *bytes;
    la_ssize_t length;

    while ((length = supply(tar->reader, tar, &bytes)) > 0) {
        tar->given += length;
        if (!check_expansion(tar, error))
            return FALSE;
    }
    return length == 0 || refuse(tar, tar->drained, error);
}

gboolean hom_source_next_member(HomSource *tar, char **name, GError **error)
{
    for (*name = NULL; *name == NULL; tar->entry = NULL) {
        if (tar->entry == NULL && !skip_data(tar, error))
            return FALSE;
        int status = tar->entry != NULL ? ARCHIVE_OK : archive_read_next_header(tar->reader, &tar->entry);
        if (status == ARCHIVE_EOF)
            return check_rest(tar, error);
        if ((status != ARCHIVE_OK && status != ARCHIVE_WARN) || tar->failure != NULL)
            return refuse(tar, tar->drained, error);

        const char *path = archive_entry_pathname(tar->entry);
        if (path != NULL && archive_entry_filetype(tar->entry) == AE_IFREG &&
            archive_entry_hardlink(tar->entry) == NULL)
            *name = g_utf8_make_valid(g_str_has_prefix(path, "./") ? path + 2 : path, -1);
    }
    return TRUE;
}
