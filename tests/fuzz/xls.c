/* The container of an xls workbook has no checksums, so the data is the file. */
#include "loading.h"

#define SIGNATURE "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Anything else would be read as text, which has its own target. */
    if (size < strlen(SIGNATURE) || memcmp(data, SIGNATURE, strlen(SIGNATURE)) != 0)
        return 0;

    HomLoadItem item = {.options.path = fuzz_file("book.xls", data, size)};
    fuzz_load(&item, 1, size);
    return 0;
}
