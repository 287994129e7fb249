/* What the picture of a network shows, before it has a size: vertices, each a node or a cluster, in groups,
 * and the links between them. */
#pragma once

#include "tree/strip.h"

typedef enum {
    HOM_DIAGRAM_BANDS,   /* each group is a band across the page, the first at the bottom */
    HOM_DIAGRAM_RING,    /* two groups, the left and the right of a ring, each from the top down */
    HOM_DIAGRAM_COLUMNS, /* the same two groups in straight columns, with links only between them */
} HomDiagramShape;

typedef struct {
    char *name;
    char *detail;      /* a second line, where there is room for it; or NULL */
    char *description; /* the tooltip */
    guint32 group;
    guint32 number;   /* of its cluster, as users see it; or 0 */
    HomColour colour; /* of its cluster, or HOM_COLOUR_NONE */
    guint mark;       /* one more than the index of its mark, or 0 */
} HomVertex;

typedef struct {
    HomDiagramShape shape;
    guint32 count;
    HomVertex *vertices; /* by group, and in the order in which they stand */
    HomSparse *members;  /* vertices × nodes of the network */
    HomSparse
        *links; /* vertices × vertices, the row being the source; if undirected, the upper half counts */
    gboolean directed;

    GPtrArray *group_titles; /* of bands */
    char *axis_title;
    char *in_name, *out_name; /* what the two ends of a selection's links are called */
    char *summary;            /* what there is, in a few words */
    char *caption;

    HomStrip *colours;      /* by node; NULL to colour by cluster */
    GArray *clusters;       /* of HomLegendEntry: those that the legend explains */
    GArray *named_clusters; /* those of them of which a number in a disc does not say all */
    GArray *marks;          /* likewise */
    GStringChunk *legend_texts;
} HomDiagram;

/* Its vertices are zeroed. The diagram frees whatever is put into it. */
HomDiagram *hom_diagram_new(HomDiagramShape shape, guint32 count);
void hom_diagram_free(HomDiagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomDiagram, hom_diagram_free)

/* The end of the group that starts at the vertex `first`. */
guint32 hom_diagram_group_end(const HomDiagram *diagram, guint32 first);
