/* What the readers of all network formats share on top of HomNetworkBuilder: nodes that are declared twice or
 * never, and values that contradict each other. */
#pragma once

#include "base/error.h"
#include "network/network-builder.h"
#include "stream/input.h"
#include "stream/tally.h"

#define HOM_DRAFT_LABEL "label"

typedef enum {
    HOM_DRAFT_NODES,
    HOM_DRAFT_EDGES,
} HomDraftDomain;

typedef struct {
    HomInput *input;
    HomNetworkBuilder *builder;
    HomNotes *notes;
    const char *drawn_names; /* set by a reader: the node attribute with the names of a drawing, or NULL */
    gboolean declares_nodes; /* FALSE for a format in which edges alone may introduce nodes, */
    gboolean names_nodes_in_edges; /* and TRUE if they do so by name */
    gboolean direction_assumed;    /* to be none */
    gboolean arrows_assumed;       /* from source to target, as in a table */

    /* Private. */
    GArray *declared; /* by node */
    GHashTable *attributes[2];
    guint64 n_items[2], n_values[2], long_text;
    HomTally repeated, contradicted;
} HomDraft;

HomDraft *hom_draft_new(HomInput *input);
void hom_draft_free(HomDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomDraft, hom_draft_free)

/* Sets an error about `line` of the file, and returns FALSE. */
#define hom_draft_refuse(draft, line, error, ...)                                                            \
    hom_error_at(error, HOM_ERROR_INPUT, hom_input_path((draft)->input), line, __VA_ARGS__)

/* The number of the node or edge, or HOM_NONE on failure. An id that is NULL or empty is refused. */
guint32 hom_draft_add_node(HomDraft *draft, const char *id, guint64 line, GError **error);
guint32 hom_draft_add_edge(HomDraft *draft, const char *source, const char *target, gboolean directed,
                           guint64 line, GError **error);

/* The attribute of this name, which is added if it is new; or NULL past the limit. The draft owns it. */
HomAttributeBuilder *hom_draft_attribute(HomDraft *draft, HomDraftDomain domain, const char *name,
                                         guint64 line, GError **error);

/* Gives an item a value. Of two that differ the later counts, and the user is warned. */
void hom_draft_set(HomDraft *draft, HomDraftDomain domain, HomAttributeBuilder *attribute, guint32 item,
                   const char *text, guint64 line);

/* The same by the attribute's name. A NULL `text` sets nothing. */
gboolean hom_draft_set_named(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item,
                             const char *text, guint64 line, GError **error);

gboolean hom_draft_has_attribute(const HomDraft *draft, HomDraftDomain domain, const char *name);

/* Empties a value, so that another may take its place without a warning. */
void hom_draft_unset(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item);

/* For formats in which an edge without a weight has 1, if any edge has a weight at all. */
void hom_draft_default_to_unit_weights(HomDraft *draft);

/* Reads "directed", "undirected", "true", "0" and the like into `*directed`, which a NULL `word` leaves. */
gboolean hom_draft_parse_direction(HomDraft *draft, const char *word, gboolean *directed, guint64 line,
                                   GError **error);

/* For formats whose ids are only running numbers: makes the values of a node attribute the ids, so that
 * tables can be joined on them, unless two nodes would then be one. FALSE if there is no such attribute. */
gboolean hom_draft_identify_by(HomDraft *draft, const char *name);

/* NULL, with an error, if there are no nodes. Afterwards the draft can only be freed. */
HomNetwork *hom_draft_finish(HomDraft *draft, gboolean declared_directed, GError **error);
