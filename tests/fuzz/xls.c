/* The container of an xls workbook has no checksums, so the data is the file. */
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    HomLoadItem item = {.options.path = fuzz_file("book.xls", data, size)};

    fuzz_load(&item, 1, size);
    return 0;
}
