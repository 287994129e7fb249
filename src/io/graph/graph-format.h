/* Tells the formats that hold a whole network from tables, and reads them. */
#pragma once

#include "network/network.h"
#include "stream/input.h"

typedef enum {
    HOM_GRAPH_FORMAT_NONE, /* perhaps a table */
    HOM_GRAPH_FORMAT_GRAPHML,
    HOM_GRAPH_FORMAT_GEXF,
    HOM_GRAPH_FORMAT_GML,
    HOM_GRAPH_FORMAT_PAJEK,
    HOM_GRAPH_FORMAT_SIF,
    HOM_GRAPH_FORMAT_JSON, /* node-link, Cytoscape.js or CX2 */
    HOM_GRAPH_FORMAT_XGMML,
} HomGraphFormat;

/* Judges by the start of the text, and only then by the file's name; nothing is consumed. It fails if the
 * file cannot be read, or is plainly neither a table nor one of these formats (Graphviz, other XML). */
gboolean hom_graph_format_detect(HomInput *input, HomGraphFormat *format, GError **error);

/* "GraphML", "Pajek" and so on. */
const char *hom_graph_format_name(HomGraphFormat format);

/* Reads the rest of `input`. What was skipped or repaired is in the network's notes; what is said about the
 * encoding goes to the notes that the input was opened with. */
HomNetwork *hom_graph_read(HomInput *input, HomGraphFormat format, GError **error);
