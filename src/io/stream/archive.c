#include "stream/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <unistd.h>

#include "base/error.h"
#include "base/text.h"

#define BLOCK_SIZE (64 << 10)
#define ZIP_END_SIZE 22 /* of the record that closes a zip archive */

/* Real networks pack to about a twentieth. Far beyond that, a file is made to waste the reader's time. */
#define MAX_EXPANSION 300
#define ALWAYS_UNPACKED_SIZE (256 << 20)

struct HomArchive {
    char *path;
    const HomWork *work;
    int descriptor;
    guint64 size;  /* 0 if unknown */
    guint64 taken; /* bytes of the file so far */
    gboolean drained;
    GError *failure; /* that stopped libarchive's supply */
    char block[BLOCK_SIZE];

    struct archive *reader;
    struct archive_entry *entry;
    guint n_passed;      /* members up to the entry, or G_MAXUINT if the reader must start again */
    guint64 given;       /* bytes of the entry so far */
    GPtrArray *members;  /* their names, or NULL if it is no zip archive */
    GHashTable *numbers; /* for find_member() */
};

gboolean hom_archive_is_archive(const char *path)
{
    /* Looking into a pipe would consume its first bytes. */
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rbe") : NULL;
    if (file == NULL)
        return FALSE;

    char start[4];
    gboolean complete = fread(start, sizeof start, 1, file) == 1;
    fclose(file);
    return complete &&
           (memcmp(start, "PK\3\4", sizeof start) == 0 || memcmp(start, "PK\5\6", sizeof start) == 0);
}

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

static gboolean refuse(HomArchive *archive, GError **error)
{
    const char *cause = _("The zip archive is damaged or cut short (truncated). Download or save it again.");
    const char *fault = archive_error_string(archive->reader);

    archive->n_passed = G_MAXUINT;
    if (archive->failure != NULL) {
        g_propagate_error(error, g_steal_pointer(&archive->failure));
        return FALSE;
    }
    if (archive->members == NULL)
        cause = archive->drained ? HOM_ARCHIVE_CUT_SHORT : HOM_ARCHIVE_DAMAGED;
    else if (!hom_archive_is_archive(archive->path))
        cause = _("The file is not of the kind that its name says: it is no zip archive.");
    else if ((archive->entry != NULL && archive_entry_is_encrypted(archive->entry)) ||
             (fault != NULL && g_str_has_prefix(fault, "Unsupported ZIP compression")))
        cause = _("The zip archive has a password, or is packed in an unusual way. Unpack it first.");
    return hom_error_at(error, HOM_ERROR_INPUT, archive->path, 0, "%s", cause);
}

static HomArchive *open_file(const char *path, GError **error)
{
    /* Without O_NONBLOCK, opening a named pipe would wait for its writer beyond the reach of Cancel. */
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        refuse_for_errno(path, errno, error);
        return NULL;
    }

    HomArchive *archive = g_new0(HomArchive, 1);
    struct stat status;
    archive->path = g_strdup(path);
    archive->descriptor = descriptor;
    archive->size = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
    return archive;
}

void hom_archive_free(HomArchive *archive)
{
    archive_read_free(archive->reader);
    close(archive->descriptor);
    g_clear_pointer(&archive->members, g_ptr_array_unref);
    g_clear_pointer(&archive->numbers, g_hash_table_unref);
    g_clear_error(&archive->failure);
    g_free(archive->path);
    g_free(archive);
}

/* A pipe may keep us waiting, and Cancel must work meanwhile. */
static la_ssize_t supply(struct archive *reader, void *data, const void **block)
{
    HomArchive *archive = data;
    GPollFD ready = {.fd = archive->descriptor, .events = G_IO_IN};

    do {
        if (archive->failure != NULL || !hom_work_check(archive->work, &archive->failure))
            return -1;
    } while (g_poll(&ready, 1, 100) <= 0);

    gssize length = TEMP_FAILURE_RETRY(read(archive->descriptor, archive->block, BLOCK_SIZE));
    if (length < 0)
        refuse_for_errno(archive->path, errno, &archive->failure);
    archive->drained = length == 0;
    archive->taken += MAX(length, 0);
    *block = archive->block;
    return length;
}

HomArchive *hom_archive_open_single(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomArchive) archive = open_file(path, error);
    if (archive == NULL)
        return NULL;

    struct archive *reader = archive->reader = archive_read_new();
    archive->work = work;
    /* For a filter that it was built without, libarchive would start a program. */
    if (archive_liblzma_version() != NULL)
        archive_read_support_filter_xz(reader);
    if (archive_bzlib_version() != NULL)
        archive_read_support_filter_bzip2(reader);
    if (archive_libzstd_version() != NULL)
        archive_read_support_filter_zstd(reader);
    archive_read_support_format_raw(reader);
    archive_read_support_format_empty(reader);
    if (archive_read_open(reader, archive, NULL, supply, NULL) == ARCHIVE_OK &&
        archive_read_next_header(reader, &archive->entry) >= ARCHIVE_OK && archive->failure == NULL)
        return g_steal_pointer(&archive);
    refuse(archive, error);
    return NULL;
}

/* libarchive looks for the closing record only in the last 16 kB, but 64 kB of comment may follow it. */
static guint64 find_zip_size(const HomArchive *archive)
{
    char tail[ZIP_END_SIZE + G_MAXUINT16];
    guint64 start = archive->size - MIN(archive->size, sizeof tail);

    for (gssize end = pread(archive->descriptor, tail, sizeof tail, start); end >= ZIP_END_SIZE; end--)
        if (memcmp(tail + end - ZIP_END_SIZE, "PK\5\6", 4) == 0)
            return start + end;
    return 0;
}

static la_int64_t seek(struct archive *reader, void *data, la_int64_t offset, int whence)
{
    const HomArchive *archive = data;
    return whence == SEEK_END ? lseek(archive->descriptor, archive->size + offset, SEEK_SET)
                              : lseek(archive->descriptor, offset, whence);
}

/* libarchive goes through the members only forwards. */
static gboolean start_zip(HomArchive *archive)
{
    archive_read_free(archive->reader);
    archive->reader = archive_read_new();
    archive->entry = NULL;
    archive->n_passed = 0;
    archive_read_support_format_zip_seekable(archive->reader);
    archive_read_set_seek_callback(archive->reader, seek);
    return lseek(archive->descriptor, 0, SEEK_SET) == 0 &&
           archive_read_open(archive->reader, archive, NULL, supply, NULL) == ARCHIVE_OK;
}

static int go_to_next_member(HomArchive *archive)
{
    /* libarchive drops a name that the locale cannot spell. */
    locale_t utf8 = g_get_charset(NULL) ? NULL : newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    locale_t former = uselocale(utf8);
    int status = archive_read_next_header(archive->reader, &archive->entry);

    uselocale(former);
    g_clear_pointer(&utf8, freelocale);
    archive->n_passed++;
    archive->given = 0;
    return status == ARCHIVE_WARN ? ARCHIVE_OK : status;
}

/* Windows names members as MS-DOS did. */
static char *copy_name(const char *name)
{
    char *copy = name == NULL
                     ? NULL
                     : g_convert(name, -1, "UTF-8", g_utf8_validate(name, -1, NULL) ? "UTF-8" : "CP437", NULL,
                                 NULL, NULL);
    return copy != NULL ? copy : g_strdup("?");
}

static gboolean list_members(HomArchive *archive, GError **error)
{
    archive->members = g_ptr_array_new_with_free_func(g_free);
    archive->numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (!g_file_test(archive->path, G_FILE_TEST_IS_REGULAR))
        return hom_error_at(
            error, HOM_ERROR_INPUT, archive->path, 0,
            _("This cannot be opened as a file. Check that it is one, and that you may read it."));
    archive->size = find_zip_size(archive);
    if (!start_zip(archive))
        return archive->size == ZIP_END_SIZE || refuse(archive, error);

    int status;
    while ((status = go_to_next_member(archive)) == ARCHIVE_OK)
        g_ptr_array_add(archive->members, copy_name(archive_entry_pathname(archive->entry)));
    /* Of two with one name, the first counts. */
    for (guint i = archive->members->len; i > 0; i--)
        g_hash_table_insert(archive->numbers, g_ascii_strdown(archive->members->pdata[i - 1], -1),
                            GUINT_TO_POINTER(i));
    return status == ARCHIVE_EOF || refuse(archive, error);
}

HomArchive *hom_archive_open(const char *path, GError **error)
{
    g_autoptr(HomArchive) archive = open_file(path, error);
    return archive != NULL && list_members(archive, error) ? g_steal_pointer(&archive) : NULL;
}

const char *hom_archive_path(const HomArchive *archive)
{
    return archive->path;
}

/* From 1, or 0 if there is none. */
static guint find_member(const HomArchive *archive, const char *member)
{
    g_autofree char *lower = g_ascii_strdown(member, -1);
    return GPOINTER_TO_UINT(g_hash_table_lookup(archive->numbers, lower));
}

gboolean hom_archive_has(HomArchive *archive, const char *member)
{
    return find_member(archive, member) > 0;
}

gboolean hom_archive_select(HomArchive *archive, const char *member, const HomWork *work, GError **error)
{
    guint number = find_member(archive, member);
    if (number == 0)
        return hom_error_at(error, HOM_ERROR_INPUT, archive->path, 0,
                            _("The file is damaged: its part “%s” is missing. Save it again."), member);

    archive->work = work;
    gboolean sound = archive->n_passed < number || start_zip(archive);
    while (sound && archive->n_passed < number)
        sound = go_to_next_member(archive) == ARCHIVE_OK;
    return sound || refuse(archive, error);
}

static gssize read_on(HomArchive *archive, void *buffer, gsize size, GError **error)
{
    /* An empty file has no member. */
    if (archive_format(archive->reader) == ARCHIVE_FORMAT_EMPTY)
        return 0;

    gssize length = archive_read_data(archive->reader, buffer, size);
    if (length < 0 || archive->failure != NULL) {
        refuse(archive, error);
        return -1;
    }
    archive->given += length;
    return length;
}

gssize hom_archive_read_on(HomArchive *archive, void *buffer, gsize size, GError **error)
{
    gssize length = read_on(archive, buffer, size, error);
    gboolean is_zip = archive->members != NULL;
    double whole = is_zip ? (guint64) archive_entry_size(archive->entry) : archive->size;

    if (length < 0 || !hom_archive_check_unpacked(archive, archive->given, error))
        return -1;
    if (whole > 0)
        hom_work_report(archive->work, _("Reading"),
                        (double) (is_zip ? archive->given : archive->taken) / whole);
    return length;
}

gboolean hom_archive_check_unpacked(const HomArchive *archive, guint64 size, GError **error)
{
    if (size < ALWAYS_UNPACKED_SIZE ||
        size / MAX_EXPANSION < (archive->members != NULL ? archive->size : archive->taken))
        return hom_work_check(archive->work, error);
    return hom_error_at(error, HOM_ERROR_LIMIT, archive->path, 0,
                        _("The file passes the limit of unpacking to %d times its size. If it is sound, "
                          "unpack it first."),
                        MAX_EXPANSION);
}

GBytes *hom_archive_read(HomArchive *archive, const char *member, gsize max_size, const HomWork *work,
                         GError **error)
{
    if (!hom_archive_select(archive, member, work, error))
        return NULL;

    /* The size that the archive claims may be false, so memory is taken only for what arrives. */
    g_autoptr(GString) bytes = g_string_new(NULL);
    while ((guint64) archive_entry_size(archive->entry) <= max_size && bytes->len <= max_size) {
        gsize filled = bytes->len;
        g_string_set_size(bytes, filled + BLOCK_SIZE);
        gssize length = read_on(archive, bytes->str + filled, BLOCK_SIZE, error);
        if (length < 0 || !hom_work_check(work, error))
            return NULL;
        g_string_truncate(bytes, filled + length);
        if (length == 0)
            return g_string_free_to_bytes(g_steal_pointer(&bytes));
    }

    g_autofree char *limit = g_format_size(max_size);
    hom_error_at(error, HOM_ERROR_LIMIT, archive->path, 0, _("The file's part “%s” passes the limit of %s."),
                 member, limit);
    return NULL;
}

static gboolean is_clutter(const char *member)
{
    static const char *const beginnings[] = {".",       "readme",  "read_me",   "read me",
                                             "license", "licence", "thumbs.db", "desktop.ini"};
    const char *slash = strrchr(member, '/'), *name = slash != NULL ? slash + 1 : member;

    for (gsize i = 0; i < G_N_ELEMENTS(beginnings); i++)
        if (g_ascii_strncasecmp(name, beginnings[i], strlen(beginnings[i])) == 0)
            return TRUE;
    return *name == '\0' || g_str_has_prefix(member, "__MACOSX/");
}

const char *hom_archive_only_member(HomArchive *archive, GError **error)
{
    g_autoptr(GPtrArray) members = g_ptr_array_new();

    for (guint i = 0; i < archive->members->len; i++)
        if (!is_clutter(archive->members->pdata[i]))
            g_ptr_array_add(members, archive->members->pdata[i]);
    if (members->len == 1)
        return members->pdata[0];

    g_autofree char *list = hom_text_list((const char *const *) members->pdata, members->len, 6);
    if (members->len == 0)
        hom_error_at(error, HOM_ERROR_INPUT, archive->path, 0,
                     _("The zip archive is empty of data. Download it again."));
    else
        hom_error_at(error, HOM_ERROR_INPUT, archive->path, 0,
                     _("The zip archive holds several files: %s. Unpack it, and open the one you mean."),
                     list);
    return NULL;
}
