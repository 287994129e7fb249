/* What the targets of the network formats have in common. */
#pragma once

#include "fuzz.h"
#include "graph/graph-format.h"

static inline int fuzz_network_format(HomGraphFormat format, const uint8_t *data, size_t size)
{
    GError *error = NULL;
    g_autoptr(HomInput) input = hom_input_open(fuzz_file("network", data, size), NULL, NULL, &error);
    HomNetwork *network = input != NULL ? hom_graph_read(input, format, &error) : NULL;

    fuzz_check_network(network, error);
    return 0;
}
