#include "stats/silhouette.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/parallel.h"
#include "cluster/twins.h"
#include "stats/distance-sums.h"

/* Below this many rows, looking for identical ones costs more than it can save. */
#define FEW_ROWS 256

typedef struct {
    const HomSparse *points;
    HomSilhouette *silhouette;

    HomSite *sites; /* group by group */
    guint32 n_sites;
    guint32 *first_sites; /* by group, and one more for the end */
    guint32 *site_of_row;

    HomPanel **panels; /* by thread */
    double *scores;    /* by site */
} Scoring;

/* The rows that have a group, group by group. */
static guint32 *order_by_group(const HomSilhouette *silhouette, const guint32 *groups)
{
    g_autofree guint32 *next = g_new0(guint32, silhouette->n_groups + 1);
    guint32 *ordered = g_new0(guint32, silhouette->n_rows + 1);

    for (guint32 group = 0; group < silhouette->n_groups; group++)
        next[group + 1] = next[group] + silhouette->group_sizes[group];
    for (guint32 row = 0; row < silhouette->n_rows; row++)
        if (groups[row] != HOM_NONE)
            ordered[next[groups[row]]++] = row;
    return ordered;
}

static double square_of_length(const HomSparse *points, guint32 row)
{
    double square = 0;
    for (gsize entry = points->starts[row]; entry < points->starts[row + 1]; entry++)
        square += points->values[entry] * points->values[entry];
    return square;
}

/* The identical rows of a group become one site. */
static void gather_sites(Scoring *scoring, const guint32 *groups)
{
    const HomSilhouette *silhouette = scoring->silhouette;
    g_autoptr(HomTwins) twins = silhouette->n_rows > FEW_ROWS ? hom_twins_find(scoring->points) : NULL;
    g_autofree guint32 *ordered = order_by_group(silhouette, groups);
    g_autofree guint32 *latest_site = hom_indices_new_none(silhouette->n_rows);
    const guint32 *row = ordered;

    for (guint32 group = 0; group < silhouette->n_groups; group++) {
        scoring->first_sites[group] = scoring->n_sites;
        for (const guint32 *end = row + silhouette->group_sizes[group]; row < end; row++) {
            guint32 model = twins != NULL ? twins->firsts[twins->groups[*row]] : *row;
            if (latest_site[model] == HOM_NONE || latest_site[model] < scoring->first_sites[group]) {
                latest_site[model] = scoring->n_sites;
                scoring->sites[scoring->n_sites++] =
                    (HomSite){model, group, 0, square_of_length(scoring->points, model)};
            }
            scoring->sites[latest_site[model]].weight++;
            scoring->site_of_row[*row] = latest_site[model];
        }
    }
    scoring->first_sites[silhouette->n_groups] = scoring->n_sites;
}

static void score_panel(gsize begin, gsize end, guint thread, gpointer data)
{
    const Scoring *scoring = data;
    const guint32 *sizes = scoring->silhouette->group_sizes, *firsts = scoring->first_sites;
    const HomSite *sites = scoring->sites + begin;
    guint count = end - begin;
    double sums[HOM_MAX_PANEL_WIDTH], own[HOM_MAX_PANEL_WIDTH] = {0}, nearest[HOM_MAX_PANEL_WIDTH];

    if (scoring->panels[thread] == NULL)
        scoring->panels[thread] = hom_panel_new(scoring->points);
    hom_panel_load(scoring->panels[thread], sites, count);
    for (guint i = 0; i < HOM_MAX_PANEL_WIDTH; i++)
        nearest[i] = INFINITY;

    for (guint32 group = 0; group < scoring->silhouette->n_groups; group++) {
        if (sizes[group] == 0)
            continue;
        hom_panel_sum_distances(scoring->panels[thread], scoring->sites + firsts[group],
                                firsts[group + 1] - firsts[group], sums);
        for (gsize site = MAX(firsts[group], begin); site < MIN(firsts[group + 1], end); site++) {
            own[site - begin] = sums[site - begin];
            sums[site - begin] = INFINITY;
        }
        double part = 1.0 / sizes[group];
        for (guint i = 0; i < count; i++)
            nearest[i] = MIN(nearest[i], sums[i] * part);
    }

    for (guint i = 0; i < count; i++) {
        guint32 n_others = sizes[sites[i].group] - 1;
        double within = n_others > 0 ? own[i] / n_others : nearest[i];
        scoring->scores[begin + i] =
            within != nearest[i] ? (nearest[i] - within) / MAX(within, nearest[i]) : 0;
    }
}

static void take_means(HomSilhouette *silhouette, const Scoring *scoring, const guint32 *groups)
{
    guint32 n_scored = 0;

    for (guint32 row = 0; row < silhouette->n_rows; row++) {
        silhouette->by_row[row] = NAN;
        if (groups[row] == HOM_NONE)
            continue;
        silhouette->by_row[row] = scoring->scores[scoring->site_of_row[row]];
        silhouette->by_group[groups[row]] += silhouette->by_row[row];
        silhouette->mean += silhouette->by_row[row];
        n_scored++;
    }
    silhouette->mean /= n_scored;
    for (guint32 group = 0; group < silhouette->n_groups; group++) {
        guint32 size = silhouette->group_sizes[group];
        silhouette->by_group[group] = size > 0 ? silhouette->by_group[group] / size : NAN;
    }
}

static gboolean score_rows(HomSilhouette *silhouette, const HomSparse *points, const guint32 *groups,
                           const HomWork *work, GError **error)
{
    guint n_threads = hom_work_threads(work);
    g_autofree HomSite *sites = g_new0(HomSite, points->n_rows);
    g_autofree guint32 *first_sites = g_new(guint32, silhouette->n_groups + 1);
    g_autofree guint32 *site_of_row = g_new0(guint32, points->n_rows);
    g_autofree HomPanel **panels = g_new0(HomPanel *, n_threads);
    g_autofree double *scores = g_new0(double, points->n_rows);
    Scoring scoring = {points, silhouette, sites, 0, first_sites, site_of_row, panels, scores};

    gather_sites(&scoring, groups);
    const char *stage = work != NULL && work->progress != NULL ? _("Scoring the groups") : NULL;
    gboolean done =
        hom_parallel_for(work, stage, scoring.n_sites, hom_panel_width(), score_panel, &scoring, error);
    for (guint thread = 0; thread < n_threads; thread++)
        g_clear_pointer(&panels[thread], hom_panel_free);
    if (done)
        take_means(silhouette, &scoring, groups);
    return done;
}

HomSilhouette *hom_silhouette_new(const HomSparse *points, const guint32 *groups, guint32 n_groups,
                                  const HomWork *work, GError **error)
{
    g_autoptr(HomSilhouette) silhouette = g_new0(HomSilhouette, 1);
    silhouette->n_rows = points->n_rows;
    silhouette->n_groups = n_groups;
    silhouette->by_row = g_new(double, points->n_rows + 1);
    silhouette->by_group = g_new0(double, n_groups + 1);
    silhouette->group_sizes = g_new0(guint32, n_groups + 1);

    guint32 n_in_use = 0;
    for (guint32 row = 0; row < points->n_rows; row++)
        if (groups[row] != HOM_NONE)
            n_in_use += silhouette->group_sizes[groups[row]]++ == 0;
    if (points->n_rows < 2 || n_in_use < 2) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_INPUT,
                            _("A silhouette compares groups, so it needs at least two."));
        return NULL;
    }
    return score_rows(silhouette, points, groups, work, error) ? g_steal_pointer(&silhouette) : NULL;
}

void hom_silhouette_free(HomSilhouette *silhouette)
{
    g_free(silhouette->by_row);
    g_free(silhouette->by_group);
    g_free(silhouette->group_sizes);
    g_free(silhouette);
}
