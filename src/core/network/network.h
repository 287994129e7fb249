/* A network as its files describe it: every edge as written, and all attributes. Nodes are numbered in byte
 * order of their ids, so that no result depends on the order of a file. Reference-counted, and immutable once
 * it is shared. */
#pragma once

#include "base/notes.h"
#include "network/attribute.h"
#include "network/terms.h"

/* The attributes that reading makes, and that options refer to by these names. */
#define HOM_ATTRIBUTE_ANNOTATION "annotation"
#define HOM_ATTRIBUTE_KIND "kind"
#define HOM_ATTRIBUTE_WEIGHT "weight"

/* Reference-counted, so that networks that differ only in node attributes share them. */
typedef struct {
    gsize count;
    guint32 *sources, *targets;
    guint8 *directed; /* by edge */
    guint32 *lines;   /* where each edge stands in its file, for messages; 0 if unknown */
} HomEdges;

/* What a file's layout tells of the way that its edges point. */
typedef enum {
    HOM_ORIENTATION_UNTOLD,
    HOM_ORIENTATION_FROM_ROWS,
    HOM_ORIENTATION_FROM_PREY,
    HOM_ORIENTATION_FROM_PREDATOR,
    HOM_ORIENTATION_FROM_RECEIVER, /* from the rows of a matrix whose columns send */
} HomOrientation;

typedef struct {
    char *origin; /* the path of the file that the edges came from */
    HomNames *ids;
    HomEdges *edges;
    gboolean directed;          /* some edge is; with no edges, as the file declared */
    gboolean bipartite;         /* every edge joins the two values of the attribute `kind`, source first */
    gboolean plain_annotations; /* they came from no GAF file, and so had no aspects or evidence codes */
    HomOrientation orientation;
    GPtrArray *node_attributes, *edge_attributes; /* of HomAttribute, in the order of the files */
    char *name_attribute; /* the node attribute that holds readable names, or NULL if the ids are the names */
    char *partition;      /* the node attribute that is known to hold classes, whatever its name; or NULL */
    GArray *vertices;     /* of guint32: the nodes in the order of a Pajek file; NULL for other formats */
    HomTerms *terms;      /* may be NULL */
    HomNotes *notes;      /* what reading guessed, skipped or repaired */
} HomNetwork;

/* A network without attributes. It takes over `ids`, which are sorted, and the arrays in `edges`. Readers use
 * HomNetworkBuilder instead. */
HomNetwork *hom_network_new_take(const char *origin, HomNames *ids, const HomEdges *edges, gboolean directed);

/* A network that shares the data of `network`, and may be given other attributes, terms and notes. Those
 * attributes and terms that it starts with are shared too: replace them, never change them. */
HomNetwork *hom_network_copy(const HomNetwork *network);

HomNetwork *hom_network_ref(const HomNetwork *network);
void hom_network_unref(HomNetwork *network);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNetwork, hom_network_unref)

/* Adds a node attribute, or replaces the one of that name. Only for a network that is not shared yet. */
void hom_network_set_node_attribute(HomNetwork *network, const HomAttribute *attribute);

/* The attribute with this name or, failing that, the only one that differs from it in case alone. Otherwise
 * NULL, with an error that lists those that exist. */
const HomAttribute *hom_network_node_attribute(const HomNetwork *network, const char *name, GError **error);
const HomAttribute *hom_network_edge_attribute(const HomNetwork *network, const char *name, GError **error);
