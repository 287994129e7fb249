/* What the side pane offers: each shared option in the user's words, with its choices for the network at hand
 * and whether that network calls for it. No widgets. */
#pragma once

#include "model/survey.h"
#include "settings/settings.h"
#include "widgets/choice.h"

typedef struct {
    const HomSettings *settings;
    const HomSurvey *survey;
} HomFieldContext;

typedef enum {
    HOM_FIELD_DROP_DOWN,
    HOM_FIELD_CHECK,
    HOM_FIELD_ENTRY,
    HOM_FIELD_SEVERAL,         /* any number of its choices */
    HOM_FIELD_NODE_CONDITIONS, /* ATTR=VALUE */
    HOM_FIELD_EDGE_CONDITIONS,
    HOM_FIELD_FILES,
    HOM_FIELD_IDS, /* a pasted list */
} HomFieldKind;

typedef struct {
    HomOptionId option;
    HomFieldKind kind;
    const char *title; /* these three are marked with N_() */
    const char *tooltip;
    const char *unset; /* what it means to leave the option alone, where that is not a choice */

    /* Optional. A field whose option is set is always shown. */
    gboolean (*is_called_for)(const HomFieldContext *context);
    void (*list_choices)(const HomFieldContext *context, GPtrArray *choices);

    /* Optional: the value in force, where that may be a guess. */
    const char *(*get_value)(const HomFieldContext *context);
} HomField;

typedef struct {
    const char *title;      /* marked with N_(); NULL for the first section, which is always open */
    const HomField *fields; /* ended by one without an option */
} HomFieldSection;

/* Ended by one without fields. */
extern const HomFieldSection hom_field_sections[];

/* The separator that the cells of the label attribute seem to have, unless it is in use; or NULL. */
const char *hom_fields_suggest_split(const HomFieldContext *context);

/* A choice for each attribute among `facts` that has values. */
void hom_fields_list_attributes(const GArray *facts, GPtrArray *choices);
