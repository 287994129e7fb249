/* What the files of the Tree page share. */
#pragma once

#include "figures/tree/tree-figure.h"
#include "pages/tree-page.h"
#include "widgets/scene-view.h"

/* The part in view, whichever way the tree is turned. */
typedef struct {
    HomSpan leaves, columns;
} HomTreeSpans;

struct _HomTreePage {
    GtkBox parent_instance;

    HomSceneView *view;
    GtkLabel *status;
    GtkMenuButton *strips_button, *look_button;

    HomDocument *document;
    HomTreeScene *scene;    /* may be of an older analysis, or NULL */
    HomTreeParts *parts;    /* its own */
    HomSettings *requested; /* what the newest parts were asked for with; NULL if they are out of date */

    /* For the scene that is being made. */
    HomTreeSpans next_spans;
    gboolean has_next_spans, reveal_next, zoom_next;

    guint32 focus;         /* the node that the keys move on from, or HOM_NONE */
    guint32 descent;       /* a node below it, to which the way down leads back */
    gboolean just_grabbed; /* a drag has begun, and the pointer has not moved yet */
};

/* tree-page.c */

/* TRUE if the scene shows the document's tree. Only then do its numbers mean anything to the document. */
gboolean hom_tree_page_is_current(HomTreePage *self);

gboolean hom_tree_page_is_across(HomTreePage *self);
GtkOrientation hom_tree_page_leaves_axis(HomTreePage *self);
HomTreeSpans hom_tree_page_get_spans(HomTreePage *self);
void hom_tree_page_set_spans(HomTreePage *self, HomTreeSpans spans);

/* tree-page-input.c: pointer and keys */

void hom_tree_page_init_input(HomTreePage *self);

/* Cuts at a round fraction of the height, between two heights or, if they are equal, close to them. */
void hom_tree_page_cut_at(HomTreePage *self, double low, double high);

/* tree-page-menu.c */

void hom_tree_page_init_menus(HomTreePage *self);

/* tree-page-actions.c */

void hom_tree_page_add_actions(HomTreePage *self, HomActions *actions);
