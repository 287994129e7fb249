/* The networks that come with the product, each with the choices that show it best. */
#pragma once

#include "settings/settings.h"

typedef struct {
    const char *name;                /* of its folder, and after --example */
    const char *title, *description; /* marked with N_() */
    const char *network;             /* a file in that folder */
    HomOptionValue options[12];      /* ended by HOM_OPTION_NONE */
} HomExample;

/* Ended by an entry without a name. */
extern const HomExample hom_examples[];

/* Fails with HOM_ERROR_USAGE, listing the names, if there is no such example. */
HomSettings *hom_example_settings(const char *name, GError **error);
