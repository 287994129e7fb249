/* A holder of one child whose height may depend on its width, but never the other way round.
 *
 * Newer GTK would ask how wide a page of wrapping text must be to fit a given height. Its answer can exceed
 * the page's natural width, at which it warns. */
#pragma once

#include <adwaita.h>

#define HOM_TYPE_UPRIGHT_BIN (hom_upright_bin_get_type())
G_DECLARE_FINAL_TYPE(HomUprightBin, hom_upright_bin, HOM, UPRIGHT_BIN, AdwBin)
