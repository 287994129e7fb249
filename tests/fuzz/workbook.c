/* Changes to a zipped file would hardly ever get past its checksums. So the data holds a workbook's parts as
 * text, with a form feed between them, and is zipped here. */
#include "loading.h"
#include "stream/archive-writer.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const parts[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/1.xml",        "xl/strings.xml",
                                        "xl/styles.xml",   "xl/2.xml"};
    g_autoptr(HomArchiveWriter) archive = hom_archive_writer_new();
    HomLoadItem item = {.options.path = fuzz_file("book.xlsx", data, size)};

    for (gsize part = 0, start = 0; part < G_N_ELEMENTS(parts) && start <= size; part++) {
        const uint8_t *end = start < size ? memchr(data + start, '\f', size - start) : NULL;
        gsize length = end != NULL ? (gsize) (end - data) - start : size - start;
        g_autoptr(GBytes) contents = g_bytes_new(data + start, length);
        hom_archive_writer_add(archive, parts[part], contents);
        start += length + 1;
    }
    g_assert_true(hom_archive_writer_save(archive, item.options.path, NULL, NULL));
    fuzz_load(&item, 1, size);
    return 0;
}
