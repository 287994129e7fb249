/* What is bracketed beside the leaves for the user's names and marks. A bracket spans the nodes that have the
 * name or the mark, wherever the cut is, and one that holds others stands further out. */
#pragma once

#include "cluster/cut.h"

#define HOM_CAPTION_LEVELS 4

typedef struct {
    guint32 first, count; /* positions */
    guint32 node;         /* the branch with just these leaves, or HOM_NONE */
    char *title;          /* NULL for a mark alone */
    guint32 mark;         /* or HOM_NONE */
    guint level; /* from 0, next to the leaves; HOM_CAPTION_LEVELS if it is too far out to be drawn */
} HomCaption;

/* An array of HomCaption, those of the lower levels first. `marks` holds a HomLeafSet for each. */
GArray *hom_captions_new(const HomCut *cut, const GPtrArray *marks);
