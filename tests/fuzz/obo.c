#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_join("input.obo", HOM_ROLE_TERMS, data, size);
}
