/* What a group or a node's vector rests on, and whether a group is a community or a role. */
#include <glib/gi18n.h>

#include "portraits/sitting.h"
#include "stats/cohesion.h"
#include "stats/weak-points.h"

/* Below this, a vector says little about a node's edges. */
#define LOW_LABELLED_SHARE 0.5

static void add_cohesion(const HomSitting *sitting, HomSection *section)
{
    const HomGroup *group = &sitting->inspection->selected;
    const HomRows *rows = sitting->vectors->rows;
    g_autofree guint32 *group_of_row = hom_indices_new_none(rows->count);

    for (guint32 i = 0; i < group->n_rows; i++)
        group_of_row[group->rows[i]] = 0;
    g_autofree HomCohesion *cohesion =
        hom_cohesion_measure(sitting->vectors->adjacency, rows, group_of_row, 1);
    if (cohesion->links == 0 || group->n_rows == rows->count)
        return;

    gboolean is_community = hom_cohesion_is_community(cohesion);
    HomFact *fact = hom_section_add(section, is_community ? _("A community") : _("A role, not a community"));
    fact->bar = cohesion->share;
    fact->reference = cohesion->chance;
    fact->detail = g_strdup_printf(_("%s of their links are to each other, against %s by chance."),
                                   hom_percent(cohesion->share).text, hom_percent(cohesion->chance).text);
    fact->tooltip =
        g_strdup(_("The members of a community are linked to each other. Those of a role have the "
                   "same kinds of neighbours without being neighbours themselves."));
}

static void add_labelled_share(HomSection *section, double share, const char *tooltip)
{
    HomFact *fact = hom_section_add(section, _("Labelled neighbours"));
    fact->value = g_strdup(hom_percent(share).text);
    fact->tooltip = g_strdup(tooltip);
    fact->bar = share;
    fact->is_warning = share < LOW_LABELLED_SHARE;
    if (fact->is_warning)
        fact->detail = g_strdup(_("Most edges lead to unlabelled nodes, and say nothing about the profile."));
}

static void offer_stability(HomSection *section)
{
    HomFact *fact = hom_section_add(section, _("Measure stability"));
    fact->action = "win.measure-stability";
    fact->tooltip = g_strdup(_("Would the clusters survive noise in the edges?"));
}

static void add_cluster_stability(HomSection *section, const HomCutStability *stability, guint32 cluster)
{
    double score = stability->scores[cluster];
    HomFact *fact = hom_section_add(section, _("Stability"));

    fact->aside = g_strdup(hom_cut_stability_verdict(score));
    fact->value = g_strdup_printf("%.2f", score);
    fact->bar = score;
    fact->reference = HOM_STABLE;
    fact->is_warning = score < HOM_STABLE;
    fact->tooltip =
        g_strdup_printf(_("The mean overlap with its best match in %u resampled networks, from 0 to 1. "
                          "From %.1f up (the tick) a cluster is stable."),
                        stability->runs, HOM_STABLE);
}

static void add_weak_members(const HomSitting *sitting, HomSection *section)
{
    const HomGroup *group = &sitting->inspection->selected;
    HomFact *fact = NULL;

    for (guint32 i = 0; i < group->n_rows; i++) {
        if (!hom_weak_points_is_weak_leaf(sitting->vectors, group->rows[i]))
            continue;
        if (fact == NULL)
            fact = hom_section_add(section, _("With one or two neighbours"));
        hom_fact_select_rows(fact, &group->rows[i], 1);
    }
    if (fact == NULL)
        return;
    fact->value = g_strdup_printf("%'u", fact->rows->len);
    fact->is_warning = fact->rows->len > group->n_rows / 2;
    fact->tooltip =
        g_strdup(_("One edge more or less would change their profiles entirely. Click to select them."));
}

HomFact *hom_sitting_add_rows_adrift(const HomSitting *sitting, const HomGroup *group)
{
    const HomVectors *vectors = sitting->vectors;
    HomFact *fact = NULL;

    for (guint32 i = 0; i < group->n_rows; i++) {
        if (!vectors->is_adrift[group->rows[i]])
            continue;
        if (fact == NULL) {
            g_autofree char *text = g_strdup_printf(_("Without a “%s”"), vectors->options.relative->name);
            fact = hom_section_add(hom_portrait_add_section(sitting->portrait, HOM_TOPIC_EVIDENCE, NULL, 0),
                                   text);
        }
        hom_fact_select_rows(fact, &group->rows[i], 1);
    }
    if (fact == NULL)
        return NULL;
    fact->value = g_strdup_printf(_("%'u of %'u"), fact->rows->len, group->n_rows);
    fact->is_warning = TRUE;
    fact->detail = g_strdup(_("That alone sets them apart from other nodes."));
    fact->tooltip = g_strdup(_("Their neighbours are neither “same” nor “other”, so their profiles cannot be "
                               "compared with the others. Click to select them."));
    return fact;
}

void hom_sitting_add_group_evidence(const HomSitting *sitting)
{
    const HomGroup *group = &sitting->inspection->selected;
    const HomCutStability *stability = sitting->inspection->stability;
    guint32 cluster = hom_sitting_find_cluster(sitting, group);
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_EVIDENCE, _("How they hold together"), 0);

    add_cohesion(sitting, section);
    if (stability != NULL && cluster != HOM_NONE)
        add_cluster_stability(section, stability, cluster);
    if (stability != NULL && group->branch != HOM_NONE &&
        stability->tied_merges[group->branch - sitting->cut->tree->n_leaves]) {
        HomFact *fact = hom_section_add(section, _("Decided by a tie"));
        fact->detail = g_strdup(_("Another grouping of these nodes is just as good."));
        fact->is_warning = TRUE;
    }
    add_weak_members(sitting, section);

    double labelled = 0;
    for (guint32 i = 0; i < group->n_rows; i++)
        labelled += sitting->vectors->labelled_share[group->rows[i]];
    if (labelled < group->n_rows)
        add_labelled_share(section, labelled / group->n_rows,
                           _("On average, the part of a member's edges that lead to a labelled neighbour."));
    if (stability == NULL && cluster != HOM_NONE)
        offer_stability(section);
}

void hom_sitting_add_node_evidence(const HomSitting *sitting, guint32 row)
{
    const HomVectors *vectors = sitting->vectors;
    const HomCutStability *stability = sitting->inspection->stability;
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_EVIDENCE, _("What the profile rests on"), 0);

    if (!vectors->rows->merged) {
        HomFact *fact = hom_section_add(section, _("Neighbours"));
        fact->value = g_strdup_printf(
            "%u", hom_adjacency_degree(vectors->adjacency, hom_rows_node(vectors->rows, row)));
        fact->tooltip = g_strdup(_("The different nodes that it is linked to, in either direction."));
        fact->is_warning = hom_weak_points_is_weak_leaf(vectors, row);
        if (fact->is_warning)
            fact->detail = g_strdup(_("Only one or two of them make its profile."));
    }
    add_labelled_share(section, vectors->labelled_share[row],
                       _("The part of its edges, by weight, that lead to a labelled neighbour."));
    if (stability == NULL)
        return;

    HomFact *fact = hom_section_add(section, _("Stays with its cluster"));
    fact->bar = stability->node_scores[row];
    fact->value = g_strdup(hom_percent(fact->bar).text);
    fact->is_warning = fact->bar < HOM_DISSOLVED;
    fact->tooltip = g_strdup_printf(_("How often it did so in %u resampled networks."), stability->runs);
}
