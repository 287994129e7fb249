/* Pajek's partitions (.clu) and vectors (.vec): a value for each vertex of a network, in the order of their
 * numbers. */
#pragma once

#include "network/network.h"
#include "stream/input.h"

/* The ids that the network in a Pajek file has, in the order of their vertices. */
HomNames *hom_pajek_read_vertices(HomInput *input, GError **error);

/* Reads the file's attributes, of `n_vertices` items each, into `attributes`. Those that it leaves unnamed
 * are called as it is. */
gboolean hom_pajek_values_read(HomInput *input, guint32 n_vertices, GPtrArray *attributes, GError **error);

/* A partition holds categories, whatever it is called. Where no attribute would be taken for labels, this
 * gives the nodes its values under a name that will. */
void hom_pajek_values_offer_as_labels(HomNetwork *network, const char *partition);
