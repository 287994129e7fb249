/* First choices for a network that the user has said nothing about. They are always shown, and easy to
 * change. */
#pragma once

#include "network/network.h"

/* How well a node attribute would serve as labels. It is 0 for names, coordinates, measurements and drawing
 * colours, and for an attribute with nothing to tell nodes apart by. */
double hom_guess_label_merit(const HomNetwork *network, const HomAttribute *attribute);

/* `annotation`, or else the attribute with the highest merit, or NULL. */
const HomAttribute *hom_guess_labels(const HomNetwork *network);

/* TRUE if an edge attribute holds mostly numbers, and its name does not call them ids or dates. */
gboolean hom_guess_is_quantity(const HomAttribute *attribute);

/* TRUE for the `value` or `Freq` that R's melt() and table() give to every pair of nodes, linked or not; and
 * for numbers under any name that are often 0, if every pair has an edge. */
gboolean hom_guess_marks_absent_links(const HomNetwork *network, const HomAttribute *attribute);

/* TRUE if an edge attribute would be an odd weight, since it seems to hold years or PubMed's ids. */
gboolean hom_guess_holds_codes(const HomAttribute *attribute);

/* TRUE if many edges have 0, as they do where it is a code, although the table does not list every pair. */
gboolean hom_guess_is_often_zero(const HomNetwork *network, const HomAttribute *attribute);

/* The edge attribute `weight` or `syn_count`; or one that marks absent links, if every pair has an edge; or
 * NULL. */
const HomAttribute *hom_guess_weight(const HomNetwork *network);

/* "|" or ";" if the attribute's cells look like lists with that separator, or NULL. It is only ever
 * suggested. */
const char *hom_guess_separator(const HomAttribute *attribute);

/* An edge that shows well which way they all point, or G_MAXSIZE if there is none. */
gsize hom_guess_example_edge(const HomNetwork *network);

/* TRUE if an edge attribute answers yes or no to whether the pair is linked. Then sets its two values. */
gboolean hom_guess_denies_links(const HomNetwork *network, const HomAttribute *attribute, const char **no,
                                const char **yes);
