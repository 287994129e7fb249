/* The table of options. It gives the flags of both programs, their help, what a project stores, and
 * "Copy as Command". Each group stands in the file of its subject, under groups/. */
#pragma once

#include <glib.h>

#include "settings/option-id.h"

typedef enum {
    HOM_VALUE_FLAG,
    HOM_VALUE_TEXT,
    HOM_VALUE_FILE,
    HOM_VALUE_CHOICE,
    HOM_VALUE_INTEGER,
    HOM_VALUE_NUMBER,
    HOM_VALUE_CONDITION, /* ATTR=VALUE */
} HomValueType;

typedef struct {
    HomOptionId id;
    const char *name; /* the flag without its dashes; unique over all groups */
    HomValueType type;
    gboolean repeatable;
    const char *placeholder; /* in help, such as "ATTR"; a choice shows its words instead */
    const char *help;        /* marked with N_() */
    const char *fallback;    /* the value when none is set, or NULL */
    const char *words; /* joined by "|": a choice's, in the order of its enum; or those a number also takes */
    double minimum, maximum; /* of a number; a maximum of 0 is none */
    const char *choice_of;   /* options with the same word here are alternatives: only one can be set */
} HomOption;

/* From files to a tree; see pipeline/analysis.h. */
typedef enum {
    HOM_STAGE_NETWORK,
    HOM_STAGE_ADJACENCY,
    HOM_STAGE_VECTORS,
    HOM_STAGE_TREE,
    HOM_N_STAGES,
    HOM_STAGE_NONE = HOM_N_STAGES,
} HomStage;

typedef struct {
    HomStage stage; /* the one that must run again when an option of the group changes */
    const char *name;
    const char *title;        /* marked with N_() */
    const HomOption *options; /* ended by an entry without a name */
} HomOptionGroup;

typedef struct {
    HomOptionId id;
    const char *value;
} HomOptionValue;

/* In the order of the stages that they feed. */
extern const HomOptionGroup hom_reading_options;
extern const HomOptionGroup hom_edge_options;
extern const HomOptionGroup hom_vector_options;
extern const HomOptionGroup hom_linkage_options;
extern const HomOptionGroup hom_cut_options;
extern const HomOptionGroup hom_wording_options; /* what pictures and sentences call things */
extern const HomOptionGroup hom_run_options;     /* --seed, --threads */
extern const HomOptionGroup hom_repeat_options;  /* --runs, which `layers` and `test` share */
extern const HomOptionGroup hom_cluster_table_options;
extern const HomOptionGroup hom_layer_options;
extern const HomOptionGroup hom_test_options;
extern const HomOptionGroup hom_enrichment_options;
extern const HomOptionGroup hom_stability_options;
extern const HomOptionGroup hom_similar_options;
extern const HomOptionGroup hom_predict_options;
extern const HomOptionGroup hom_figure_options;    /* which picture, and its page */
extern const HomOptionGroup hom_tree_look_options; /* how the tree and heatmap are drawn */
extern const HomOptionGroup hom_network_look_options;

/* All of the above, ended by NULL. */
extern const HomOptionGroup *const hom_option_groups[];

/* NULL for HOM_OPTION_NONE. */
const HomOption *hom_option_get(HomOptionId id);

/* For text from outside: the option of this name, or HOM_OPTION_NONE. */
HomOptionId hom_option_find(const char *name);

/* The `index`th option that is an alternative to `option`, or NULL. */
const HomOption *hom_option_alternative(const HomOption *option, guint index);

/* Fails with HOM_ERROR_USAGE if the option cannot take `value`. */
gboolean hom_option_check(const HomOption *option, const char *value, GError **error);

/* The position of `value` among the option's words, or -1. */
int hom_option_word_index(const HomOption *option, const char *value);

/* `value` as the table spells it, if it is one of the option's words in any case. Free it with g_free(). */
char *hom_option_spell(const HomOption *option, const char *value);
