/* Edge tables and matrices. */
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    HomLoadItem item = {.options.path = fuzz_file("network.csv", data, size)};

    fuzz_load(&item, 1, size % 4 == 0);
    item.role = size % 2 == 0 ? HOM_ROLE_EDGES : HOM_ROLE_MATRIX;
    fuzz_load(&item, 1, size % 3 == 0);
    return 0;
}
