/* Collects nodes, edges and attributes in the order of a file, and makes a HomNetwork of them. The numbers
 * that it hands out hold only until then. */
#pragma once

#include "network/attribute-builder.h"
#include "network/network.h"

/* Limits far above real use, so that a hostile or broken file is refused before it exhausts the machine. */
#define HOM_MAX_NODES 20000000
#define HOM_MAX_EDGES 200000000
#define HOM_MAX_ATTRIBUTES 2000 /* of nodes, and as many of edges */

typedef struct HomNetworkBuilder HomNetworkBuilder;

/* The limits in force. Tests lower them with HOMOLOGUE_MAX_NODES and HOMOLOGUE_MAX_EDGES. */
guint32 hom_network_max_nodes(void);
guint32 hom_network_max_edges(void);

/* `origin` is the file's path. */
HomNetworkBuilder *hom_network_builder_new(const char *origin);
void hom_network_builder_free(HomNetworkBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNetworkBuilder, hom_network_builder_free)

/* The number of the node with exactly this id, which is added if it is new; or HOM_NONE past the limit.
 * `line` is for messages, here and below. */
guint32 hom_network_builder_add_node(HomNetworkBuilder *builder, const char *id, gssize length, guint64 line,
                                     GError **error);

/* The number of the new edge, or HOM_NONE past the limit. */
guint32 hom_network_builder_add_edge(HomNetworkBuilder *builder, guint32 source, guint32 target,
                                     gboolean directed, guint64 line, GError **error);

/* For a file that states its direction only after its edges. */
void hom_network_builder_set_all_directed(HomNetworkBuilder *builder, gboolean directed);

/* The ids so far, by node number. */
const HomNames *hom_network_builder_ids(const HomNetworkBuilder *builder);

/* Gives the nodes so far other ids, in the same order. It keeps a reference to `ids`. */
void hom_network_builder_rename_nodes(HomNetworkBuilder *builder, HomNames *ids);

/* The attribute of this name, which is added if it is new; or NULL past the limit. The builder owns it. */
HomAttributeBuilder *hom_network_builder_node_attribute(HomNetworkBuilder *builder, const char *name,
                                                        guint64 line, GError **error);
HomAttributeBuilder *hom_network_builder_edge_attribute(HomNetworkBuilder *builder, const char *name,
                                                        guint64 line, GError **error);

/* Where the reader's notes go; they become the network's. */
HomNotes *hom_network_builder_notes(HomNetworkBuilder *builder);

/* `declared_directed` counts only if there are no edges. Afterwards the builder can only be freed. */
HomNetwork *hom_network_builder_finish(HomNetworkBuilder *builder, gboolean declared_directed);
