#include "stream/archive.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <zip.h>

#include "base/error.h"
#include "stream/archive-member.h"

#define BLOCK_SIZE (256 << 10)

struct HomArchive {
    char *path;
    zip_t *zip;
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

static void refuse(const char *path, int code, GError **error)
{
    const char *cause = _("The zip archive is damaged or cut short (truncated). Download or save it again.");

    if (code == ZIP_ER_NOENT)
        cause = _("There is no such file. Check its name and its folder.");
    else if (code == ZIP_ER_OPEN || code == ZIP_ER_OPNOTSUPP)
        cause = _("This cannot be opened as a file. Check that it is one, and that you may read it.");
    else if (code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP || code == ZIP_ER_COMPNOTSUPP)
        cause = _("The zip archive has a password, or is packed in an unusual way. Unpack it first.");
    else if (!hom_archive_is_archive(path))
        cause = _("The file is not of the kind that its name says: it is no zip archive.");
    hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s", cause);
}

HomArchive *hom_archive_open(const char *path, GError **error)
{
    int code = ZIP_ER_OK;
    zip_t *zip = zip_open(path, ZIP_RDONLY, &code);
    if (zip == NULL) {
        refuse(path, code, error);
        return NULL;
    }

    HomArchive *archive = g_new(HomArchive, 1);
    *archive = (HomArchive){g_strdup(path), zip};
    return archive;
}

void hom_archive_free(HomArchive *archive)
{
    zip_discard(archive->zip);
    g_free(archive->path);
    g_free(archive);
}

const char *hom_archive_path(const HomArchive *archive)
{
    return archive->path;
}

gboolean hom_archive_has(HomArchive *archive, const char *member)
{
    return zip_name_locate(archive->zip, member, ZIP_FL_NOCASE) >= 0;
}

HomArchiveMember *hom_archive_member_open(HomArchive *archive, const char *name, GError **error)
{
    zip_stat_t status;
    if (zip_stat(archive->zip, name, ZIP_FL_NOCASE, &status) != 0) {
        hom_error_at(error, HOM_ERROR_INPUT, archive->path, 0,
                     _("The file is damaged: its part “%s” is missing. Save it again."), name);
        return NULL;
    }

    zip_file_t *file = zip_fopen_index(archive->zip, status.index, 0);
    if (file == NULL) {
        refuse(archive->path, zip_error_code_zip(zip_get_error(archive->zip)), error);
        return NULL;
    }

    HomArchiveMember *member = g_new(HomArchiveMember, 1);
    *member = (HomArchiveMember){status.size, status.comp_size, archive, file};
    return member;
}

void hom_archive_member_free(HomArchiveMember *member)
{
    zip_fclose(member->file);
    g_free(member);
}

gssize hom_archive_member_read(HomArchiveMember *member, void *buffer, gsize size, GError **error)
{
    gssize length = zip_fread(member->file, buffer, size);
    if (length < 0)
        refuse(member->archive->path, zip_error_code_zip(zip_file_get_error(member->file)), error);
    return length;
}

GBytes *hom_archive_read(HomArchive *archive, const char *member, gsize max_size, const HomWork *work,
                         GError **error)
{
    g_autoptr(HomArchiveMember) opened = hom_archive_member_open(archive, member, error);
    if (opened == NULL)
        return NULL;

    /* The size that the archive claims may be false, so memory is taken only for what arrives. */
    g_autoptr(GString) bytes = g_string_new(NULL);
    while (opened->size <= max_size && bytes->len <= max_size) {
        gsize filled = bytes->len;
        g_string_set_size(bytes, filled + BLOCK_SIZE);
        gssize length = hom_archive_member_read(opened, bytes->str + filled, BLOCK_SIZE, error);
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

GPtrArray *hom_archive_list(HomArchive *archive)
{
    GPtrArray *members = g_ptr_array_new();

    for (zip_int64_t i = 0; i < zip_get_num_entries(archive->zip, 0); i++) {
        const char *member = zip_get_name(archive->zip, i, 0);
        if (member != NULL)
            g_ptr_array_add(members, (gpointer) member);
    }
    return members;
}
