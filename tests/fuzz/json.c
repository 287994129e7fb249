#include "network-format.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_network_format(HOM_GRAPH_FORMAT_JSON, data, size);
}
