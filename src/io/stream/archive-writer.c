#include "stream/archive-writer.h"

#include <glib/gi18n.h>
#include <zip.h>

#include "base/error.h"
#include "stream/output.h"

#define FIRST_OF_JANUARY_1980 (1 << 5 | 1) /* as MS-DOS writes a date */
#define COMPRESSION_LEVEL 3                /* a few per cent larger than the default, and twice as fast */

struct HomArchiveWriter {
    GPtrArray *names, *contents;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_source_t, zip_source_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_t, zip_discard)

HomArchiveWriter *hom_archive_writer_new(void)
{
    HomArchiveWriter *writer = g_new(HomArchiveWriter, 1);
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
}

static gboolean add_member(zip_t *zip, const char *name, GBytes *contents)
{
    zip_source_t *source =
        zip_source_buffer(zip, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), 0);
    zip_int64_t index = source != NULL ? zip_file_add(zip, name, source, ZIP_FL_ENC_UTF_8) : -1;

    if (index < 0) {
        zip_source_free(source);
        return FALSE;
    }
    return zip_file_set_dostime(zip, index, 0, FIRST_OF_JANUARY_1980, 0) == 0 &&
           zip_set_file_compression(zip, index, ZIP_CM_DEFLATE, COMPRESSION_LEVEL) == 0;
}

static int is_cancelled(zip_t *zip, void *work)
{
    return !hom_work_check(work, NULL);
}

static void report_progress(zip_t *zip, double fraction, void *work)
{
    hom_work_report(work, _("Saving"), fraction);
}

static gboolean pack(const HomArchiveWriter *writer, zip_source_t *packed, const HomWork *work)
{
    g_autoptr(zip_t) zip = zip_open_from_source(packed, ZIP_TRUNCATE, NULL);
    if (zip == NULL)
        return FALSE;

    zip_source_keep(packed);
    zip_register_cancel_callback_with_state(zip, is_cancelled, NULL, (void *) work);
    zip_register_progress_callback_with_state(zip, 0.01, report_progress, NULL, (void *) work);
    for (guint i = 0; i < writer->names->len; i++)
        if (!add_member(zip, writer->names->pdata[i], writer->contents->pdata[i]))
            return FALSE;
    if (zip_close(zip) != 0)
        return FALSE;
    g_steal_pointer(&zip);
    return TRUE;
}

static gboolean copy_out(zip_source_t *packed, HomOutput *output)
{
    char block[16 << 10];
    zip_int64_t length;

    if (zip_source_open(packed) != 0)
        return FALSE;
    while ((length = zip_source_read(packed, block, sizeof block)) > 0)
        hom_output_write(output, block, length);
    return zip_source_close(packed) == 0 && length == 0;
}

gboolean hom_archive_writer_save(HomArchiveWriter *writer, const char *path, const HomWork *work,
                                 GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    if (output == NULL)
        return FALSE;

    g_autoptr(zip_source_t) packed = zip_source_buffer_create(NULL, 0, 0, NULL);
    gboolean done = packed != NULL && pack(writer, packed, work) && copy_out(packed, output);
    if (!hom_work_check(work, error))
        return FALSE;
    if (!done)
        return hom_error_at(error, HOM_ERROR_LIMIT, path != NULL ? path : "-", 0,
                            _("There is not enough memory to pack the file. Close other programs."));
    return hom_output_commit(output, error);
}
