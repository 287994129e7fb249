/* All that the window, the report, the project and the command line know about one kind of result. A result's
 * value is immutable, and of the type that stands beside its id. */
#pragma once

#include <jansson.h>

#include "results/exhibits.h"

/* A report shows them in this order. */
typedef enum {
    HOM_RESULT_STABILITY,   /* HomCutStability */
    HOM_RESULT_COMPARISON,  /* HomComparison, with the pinned clusters */
    HOM_RESULT_LAYERS,      /* HomLayers */
    HOM_RESULT_TESTS,       /* HomTests */
    HOM_RESULT_ENRICHMENT,  /* HomEnrichment */
    HOM_RESULT_PREDICTIONS, /* HomPredictions */
    HOM_RESULT_CUT_CURVE,   /* HomCutCurve */
    HOM_RESULT_CUT_ADVICE,  /* HomCutAdvice */
    HOM_RESULT_GROUPINGS,   /* a GArray of HomGrouping */
    HOM_N_RESULTS,
} HomResultId;

typedef enum {
    HOM_READS_NETWORK = 1 << 0, /* with its adjacency */
    HOM_READS_VECTORS = 1 << 1,
    HOM_READS_TREE = 1 << 2,
    HOM_READS_CUT = 1 << 3, /* how it divides the leaves; not its names or colours */
    HOM_READS_ANALYSIS = HOM_READS_NETWORK | HOM_READS_VECTORS | HOM_READS_TREE,
} HomReads;

/* What a kind's functions work from, on any thread. It owns nothing. */
typedef struct {
    const HomAnalysis *analysis;
    const HomSettings *settings; /* may be newer than the analysis's */
    /* The rest may be NULL. */
    const HomCut *cut;
    json_t *stored; /* what a project keeps under the kind's key; it may be damaged, or of other data */
    const struct HomSnapshot *snapshot; /* for the results that are there already */
    HomNotes *notes;
    const HomWork *work;
    void (*watch)(gpointer so_far, gpointer data); /* takes over a value that shows how far long work is */
    gpointer watch_data;
} HomResultRequest;

typedef gpointer (*HomResultFunc)(const HomResultRequest *request, GError **error);

/* Only `reads`, `run` and `free` are needed. */
typedef struct {
    const char *title; /* of the work, marked with N_(); without one it is brief, and cannot be cancelled */
    HomReads reads;
    const HomOptionGroup *groups[2]; /* the options that outdate it, besides those of what it reads */
    gboolean outlives_tree; /* it still says something, and so does its run, once the tree is another */

    HomResultFunc run; /* takes from `stored` whatever spares it work */
    GDestroyNotify free;
    gboolean (*is_asked_for)(
        const HomSettings *settings); /* an option calls for it, with no command or page */
    void (*fill_in)(const HomAnalysis *analysis, HomSettings *settings); /* what the window sets unasked */
    char *(*summarise)(gconstpointer value);                             /* to tell whoever ran it */

    /* In a project */
    const char *key;
    json_t *(*store)(gconstpointer value, const HomResultRequest *request); /* NULL if nothing is worth it */
    HomResultFunc restore; /* from `stored` alone; NULL, without an error, if that is not of this request */
    json_t *(*merge)(json_t *earlier, json_t *later); /* for a kind whose results add up */

    /* On paper. `part` is an index of the kind's own, or HOM_NONE for the whole. */
    gboolean (*write_table)(gconstpointer value, const HomResultRequest *request, guint32 part,
                            const char *path, GError **error);
    HomResultFunc
        run_for_report;  /* NULL, without an error, if neither the project nor an option calls for it */
    const char *absence; /* marked with N_(); with it, a report goes on if the data do not allow it */
    void (*present)(gconstpointer value, const HomResultRequest *request, HomExhibits *exhibits);
} HomResultKind;

extern const HomResultKind hom_stability_kind, hom_comparison_kind, hom_layers_kind, hom_tests_kind,
    hom_enrichment_kind, hom_predictions_kind, hom_cut_curve_kind, hom_cut_advice_kind, hom_groupings_kind;

extern const HomResultKind *const hom_result_kinds[HOM_N_RESULTS];
