/* The data are a project's members, each as "\n==NAME\n" and its bytes. They are zipped here, so that changes
 * reach the reader and not only the archive's checksums. */
#include "fuzz.h"

#include "project/project.h"
#include "stream/archive-writer.h"

#define MARK "\n=="

static gboolean write_archive(const char *path, const char *data, const char *end)
{
    g_autoptr(HomArchiveWriter) writer = hom_archive_writer_new();
    const char *mark = memmem(data, end - data, MARK, strlen(MARK));
    if (mark == NULL)
        return FALSE;

    while (mark != NULL) {
        const char *name = mark + strlen(MARK), *body = memchr(name, '\n', end - name);
        if (body == NULL)
            return FALSE;
        mark = memmem(body + 1, end - body - 1, MARK, strlen(MARK));
        g_autofree char *member = g_utf8_make_valid(name, body - name);
        g_autoptr(GBytes) contents = g_bytes_new(body + 1, (mark != NULL ? mark : end) - body - 1);
        hom_archive_writer_add(writer, member, contents);
    }
    return hom_archive_writer_save(writer, path, NULL, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = fuzz_file("fuzz.homologue", data, 0);
    if (size == 0 || !write_archive(path, (const char *) data, (const char *) data + size))
        return 0;

    GError *error = NULL;
    g_autoptr(HomSnapshot) project = hom_project_load(path, &(HomWork){.threads = 1}, &error);
    fuzz_check_outcome(project != NULL, error);
    return 0;
}
