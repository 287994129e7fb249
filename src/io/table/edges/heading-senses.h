/* What the headings of a table of records say of its columns: which side of an interaction each is about, and
 * how finely it names it. */
#pragma once

#include <glib.h>

typedef enum {
    HOM_PARTY_NONE,
    HOM_PARTY_PLANT,
    HOM_PARTY_ANIMAL,
    HOM_PARTY_HOST,
    HOM_PARTY_PARASITE,
    HOM_PARTY_CONSUMER,
    HOM_PARTY_FOOD,
    HOM_PARTY_LIGAND,
    HOM_PARTY_RECEPTOR,
    HOM_PARTY_REGULATOR,
    HOM_PARTY_TARGET,
    HOM_PARTY_PRESYNAPTIC,
    HOM_PARTY_POSTSYNAPTIC,
    HOM_PARTY_A, /* "species A" */
    HOM_PARTY_B,
} HomParty;

/* Of several words in a heading, the later level prevails: "family name" is a group. */
typedef enum {
    HOM_LEVEL_UNKNOWN,
    HOM_LEVEL_NAME, /* species, taxon, symbol; or the side alone, as in "plant" */
    HOM_LEVEL_CODE,
    HOM_LEVEL_GENUS, /* or another part of a name */
    HOM_LEVEL_GROUP,
    HOM_LEVEL_CIRCUMSTANCE, /* where, when, who saw it, what it was like */
} HomLevel;

typedef struct {
    HomParty side;
    HomLevel level;
} HomSense;

/* Hears "Plant.species", "animalFamily", "VISSP_CODE" and "site". */
HomSense hom_heading_sense(const char *heading);

/* TRUE if no node can be on both sides, as a plant is no pollinator, while a predator may be prey. */
gboolean hom_parties_are_two_kinds(HomParty a, HomParty b);
