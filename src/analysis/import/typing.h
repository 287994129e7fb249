/* Node attributes as the user types or pastes them, before they become edits. */
#pragma once

#include "network/network.h"
#include "pipeline/edits.h"

typedef struct HomTyping HomTyping;

/* Keeps a reference to `network`. */
HomTyping *hom_typing_new(const HomNetwork *network);
void hom_typing_free(HomTyping *typing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTyping, hom_typing_free)

/* What was typed or else what the network has, never NULL. Free it with g_free(). */
char *hom_typing_get(const HomTyping *typing, const char *attribute, guint32 node);

/* The value that the network has anyway takes back what was typed. */
void hom_typing_set(HomTyping *typing, const char *attribute, guint32 node, const char *text);

/* The number of nodes that have a value. */
guint32 hom_typing_count_filled(const HomTyping *typing, const char *attribute);
gboolean hom_typing_is_empty(const HomTyping *typing);

/* Takes cells copied from a spreadsheet. Rows that start with a node's id or name go to that node, wherever
 * it is. A bare column fills the `count` `nodes` in order, and a single value goes to all of them if
 * `repeating`. Returns a sentence on what was done; free it with g_free(). */
char *hom_typing_paste(HomTyping *typing, const char *attribute, const char *text, const guint32 *nodes,
                       guint count, gboolean repeating);

void hom_typing_add_to_edits(const HomTyping *typing, HomEdits *edits);

/* A row for each node with all its attributes, as --nodes reads it. */
gboolean hom_typing_write_table(const HomNetwork *network, const char *path, GError **error);
