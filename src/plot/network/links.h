/* Draws the links of a diagram: as chords on a ring, as ribbons between columns, or as edges between bands.
 */
#pragma once

#include "network/painting.h"

/* Those from `first` on. */
void hom_links_draw_faint(const HomPainting *painting, guint first);

/* Those of `hovered` or, if that is HOM_NONE, of the selection. */
void hom_links_draw_bold(const HomPainting *painting, guint32 hovered);
