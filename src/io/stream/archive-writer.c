#include "stream/archive-writer.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "stream/output.h"

#define BLOCK_SIZE (1 << 20)
#define OPTIONS "zip:compression-level=3" /* a few per cent larger than the default, and twice as fast */

struct HomArchiveWriter {
    GPtrArray *names, *contents;
    gsize size;
};

HomArchiveWriter *hom_archive_writer_new(void)
{
    HomArchiveWriter *writer = g_new0(HomArchiveWriter, 1);
    writer->names = g_ptr_array_new_with_free_func(g_free);
    writer->contents = g_ptr_array_new_with_free_func((GDestroyNotify) g_bytes_unref);
    return writer;
}

void hom_archive_writer_free(HomArchiveWriter *writer)
{
    g_ptr_array_unref(writer->names);
    g_ptr_array_unref(writer->contents);
    g_free(writer);
}

void hom_archive_writer_add(HomArchiveWriter *writer, const char *member, GBytes *contents)
{
    g_ptr_array_add(writer->names, g_strdup(member));
    g_ptr_array_add(writer->contents, g_bytes_ref(contents));
    writer->size += g_bytes_get_size(contents);
}

static la_ssize_t pass_on(struct archive *zip, void *output, const void *bytes, size_t size)
{
    hom_output_write(output, bytes, size);
    return size;
}

static gboolean pack(const HomArchiveWriter *writer, struct archive *zip, const HomWork *work)
{
    /* Without a time of its own, a member is dated 1 January 1980. */
    struct archive_entry *entry = archive_entry_new();
    gboolean sound = TRUE;

    archive_entry_set_mode(entry, AE_IFREG | 0644);
    for (gsize i = 0, done = 0; sound && i < writer->names->len; i++) {
        gsize size = 0;
        const char *bytes = g_bytes_get_data(writer->contents->pdata[i], &size);

        archive_entry_set_pathname(entry, writer->names->pdata[i]);
        archive_entry_set_size(entry, size);
        sound = archive_write_header(zip, entry) == ARCHIVE_OK;
        for (gsize start = 0; sound && start < size; start += BLOCK_SIZE) {
            hom_work_report(work, _("Saving"), (double) (done + start) / writer->size);
            sound = hom_work_check(work, NULL) &&
                    archive_write_data(zip, bytes + start, MIN(BLOCK_SIZE, size - start)) > 0;
        }
        done += size;
    }
    archive_entry_free(entry);
    return sound;
}

gboolean hom_archive_writer_save(HomArchiveWriter *writer, const char *path, const HomWork *work,
                                 GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    if (output == NULL)
        return FALSE;

    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_set_options(zip, OPTIONS);
    archive_write_set_bytes_in_last_block(zip, 1); /* or it would be padded as for a tape */
    gboolean done =
        archive_write_open(zip, output, NULL, pass_on, NULL) == ARCHIVE_OK && pack(writer, zip, work);
    done = archive_write_free(zip) == ARCHIVE_OK && done;
    if (!hom_work_check(work, error))
        return FALSE;
    if (!done)
        return hom_error_at(error, HOM_ERROR_LIMIT, path != NULL ? path : "-", 0,
                            _("There is not enough memory to pack the file. Close other programs."));
    return hom_output_commit(output, error);
}
