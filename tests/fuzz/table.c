/* Edge tables, matrices and lists of neighbours. */
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    HomLoadItem item = {.options.path = fuzz_file("network.csv", data, size)};

    fuzz_load(&item, 1, size);
    item.role = HOM_ROLE_EDGES + size % 3;
    fuzz_load(&item, 1, size / 3);
    return 0;
}
