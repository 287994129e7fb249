#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_join("input.gmt", HOM_ROLE_ANNOTATIONS, data, size);
}
