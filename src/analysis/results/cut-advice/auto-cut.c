#include "results/cut-advice/auto-cut.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "pipeline/cutting.h"
#include "results/stability/cut-stability.h"
#include "stats/stability.h"

/* The mean over a cut's clusters settles quickly, and the more so the more rows there are. */
#define RUNS 50
#define RUNS_IF_LARGE 20
#define LARGE 2000
#define MOST_ROWS 10000

static GPtrArray *measure_best_cuts(const HomAnalysis *analysis, const HomSettings *settings,
                                    const HomCutCurve *curve, const HomWork *work, GError **error)
{
    g_autoptr(GPtrArray) cuts = g_ptr_array_new_with_free_func((GDestroyNotify) hom_cut_unref);
    for (guint32 rank = 0; rank < curve->n_best; rank++)
        g_ptr_array_add(cuts, hom_cut_new_at_height(analysis->tree, curve->scores[curve->best[rank]].low));

    HomStabilityOptions options = {
        .linkage = hom_settings_get_choice(analysis->settings, HOM_OPTION_LINKAGE),
        .runs = analysis->tree->n_leaves > LARGE ? RUNS_IF_LARGE : RUNS,
        .seed = hom_settings_get_integer(settings, HOM_OPTION_SEED),
        .most_rows = MOST_ROWS,
    };
    return hom_stability_measure(analysis->vectors, (const HomCut *const *) cuts->pdata, cuts->len, &options,
                                 work, error);
}

static HomCutAdvice *choose(const HomCutCurve *curve, const GPtrArray *stabilities)
{
    HomCutAdvice *advice = g_new0(HomCutAdvice, 1);
    g_autoptr(GString) verdict = g_string_new(NULL);
    double highest = 0;

    for (guint32 rank = 0; rank < curve->n_best && advice->count == 0; rank++) {
        const HomCutScore *score = &curve->scores[curve->best[rank]];
        double stability = ((const HomStability *) stabilities->pdata[rank])->mean;
        highest = MAX(highest, stability);
        if (stability < HOM_STABLE)
            continue;
        advice->count = score->count;
        g_string_printf(verdict, _("The best stable cut has %u clusters (silhouette %.2f, stability %.2f)."),
                        score->count, score->silhouette, stability);
    }
    /* Rounded down, so that it never reads as the 0.80 that it missed. */
    if (advice->count == 0)
        g_string_printf(
            verdict,
            _("No cut is recommended: the best separated cuts have a stability of %.2f at most, and "
              "%.2f is needed."),
            floor(highest * 100) / 100, HOM_STABLE);

    guint32 n_rows = curve->tree->n_leaves;
    if (curve->n_sampled < n_rows)
        hom_text_add_sentence(verdict, _("Silhouettes were estimated from a sample of %'u nodes."),
                              curve->n_sampled);
    if (n_rows > MOST_ROWS)
        hom_text_add_sentence(verdict, _("Stability was estimated from a sample of %'u nodes."), MOST_ROWS);
    advice->verdict = g_strdup(verdict->str);
    return advice;
}

static gpointer score_cuts(const HomResultRequest *request, GError **error)
{
    return hom_cut_curve_new(request->analysis->vectors->points, request->analysis->tree,
                             hom_settings_get_integer(request->settings, HOM_OPTION_SEED), request->work,
                             error);
}

static gpointer advise(const HomResultRequest *request, GError **error)
{
    const HomCutCurve *known =
        request->snapshot != NULL ? hom_snapshot_get(request->snapshot, HOM_RESULT_CUT_CURVE) : NULL;
    g_autoptr(HomCutCurve) scores = known != NULL ? hom_cut_curve_ref(known) : score_cuts(request, error);
    if (scores == NULL)
        return NULL;
    if (scores->n_best == 0) {
        HomCutAdvice *advice = g_new0(HomCutAdvice, 1);
        advice->verdict = g_strdup(_("No cut is recommended: the tree has too few distinct branches."));
        return advice;
    }

    g_autoptr(GPtrArray) stabilities =
        measure_best_cuts(request->analysis, request->settings, scores, request->work, error);
    return stabilities != NULL ? choose(scores, stabilities) : NULL;
}

static void free_advice(gpointer advice)
{
    g_free(((HomCutAdvice *) advice)->verdict);
    g_free(advice);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCutAdvice, free_advice)

static char *summarise(gconstpointer advice)
{
    return g_strdup(((const HomCutAdvice *) advice)->verdict);
}

gboolean hom_auto_cut_is_asked_for(const HomSettings *settings)
{
    return g_strcmp0(hom_settings_get(settings, HOM_OPTION_CUT), "auto") == 0;
}

gboolean hom_auto_cut_has_chosen(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut)
{
    if (!hom_auto_cut_is_asked_for(settings))
        return FALSE;

    g_autoptr(HomCut) by_default = hom_cutting_apply(analysis, settings, NULL, NULL, NULL);
    return cut->height != by_default->height;
}

HomSettings *hom_auto_cut_settle(const HomAnalysis *analysis, const HomSettings *settings, HomNotes *notes,
                                 const HomWork *work, GError **error)
{
    if (!hom_auto_cut_is_asked_for(settings))
        return hom_settings_ref(settings);

    g_autoptr(HomCutAdvice) advice = advise(&(HomResultRequest){analysis, settings, .work = work}, error);
    if (advice == NULL)
        return NULL;

    HomSettings *settled = hom_settings_copy(settings);
    if (advice->count > 0) {
        hom_settings_set_number(settled, HOM_OPTION_COUNT, advice->count);
        hom_notes_add(notes, HOM_NOTE_INFO, "%s", advice->verdict);
    } else {
        hom_settings_set(settled, HOM_OPTION_CUT, NULL, NULL);
        hom_notes_add(notes, HOM_NOTE_WARNING, _("%s The default cut is kept."), advice->verdict);
    }
    return settled;
}

const HomResultKind hom_cut_curve_kind = {
    .reads = HOM_READS_TREE,
    .run = score_cuts,
    .free = (GDestroyNotify) hom_cut_curve_unref,
};

const HomResultKind hom_cut_advice_kind = {
    .title = N_("Looking for a stable cut"),
    .reads = HOM_READS_TREE,
    .run = advise,
    .free = free_advice,
    .is_asked_for = hom_auto_cut_is_asked_for,
    .summarise = summarise,
};
