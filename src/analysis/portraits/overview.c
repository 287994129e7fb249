/* While nothing is selected: how to begin, what is known about the whole cut, and what else can be asked. */
#include <glib/gi18n.h>
#include <math.h>

#include "portraits/sitting.h"

static const struct {
    const char *action, *title, *detail;
} next_steps[] = {
    {"win.auto-cut", N_("Find a stable cut"), N_("Where do clusters hold up best?")},
    {"win.measure-stability", N_("Measure stability"), N_("Which clusters would survive noise?")},
    {"win.make-up-table", N_("Count clusters by attribute"), N_("What is each cluster made of?")},
    {"win.predict", N_("Predict labels"), N_("What are the unlabelled nodes?")},
    {"win.pin", N_("Pin these clusters"), N_("What moves when a setting changes?")},
};

static const char *judge_agreement(double rand_index)
{
    if (rand_index == 1)
        return _("The clusters are the same. Change a setting to see what moves.");
    if (rand_index >= 0.8)
        return _("The clusters are nearly the same.");
    return rand_index >= 0.3 ? _("The clusters agree in part.") : _("The clusters have little in common.");
}

static void add_moved(const HomSitting *sitting, const HomComparison *comparison)
{
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_MOVED, _("Nodes that moved"), 6);

    for (guint32 i = 0; i < comparison->n_moved; i++) {
        if (!hom_section_take_place(section))
            continue;
        guint32 row = comparison->moved[i];
        guint32 before = comparison->pinned_of_row[row] + 1, now = sitting->cut->cluster_of_leaf[row] + 1;
        HomFact *fact = hom_sitting_add_row(sitting, section, row);
        fact->value = g_strdup_printf("%u → %u", before, now);
        fact->tooltip = g_strdup_printf(_("%s was in pinned cluster %u, and is now in cluster %u."),
                                        fact->text, before, now);
    }
}

static void add_comparison(const HomSitting *sitting, const HomComparison *comparison)
{
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_PINNED, _("Against the pinned tree"), 0);
    guint32 unshared = comparison->rows->count + comparison->pinned->ids->count - 2 * comparison->n_shared;

    section->note = g_strdup(comparison->pinned->description);
    if (comparison->n_shared > 0) {
        HomFact *fact = hom_section_add(section, _("Adjusted Rand index"));
        fact->value = g_strdup_printf("%.2f", comparison->rand_index);
        fact->bar = fmax(comparison->rand_index, 0);
        fact->detail = g_strdup(judge_agreement(comparison->rand_index));
        fact->tooltip =
            g_strdup(_("1 if the clusters are the same, and about 0 if they agree only by chance."));
    }
    if (comparison->n_moved > 0) {
        HomFact *fact = hom_section_add(section, _("Moved"));
        fact->value = g_strdup_printf(_("%'u of %'u"), comparison->n_moved, comparison->n_shared);
        fact->tooltip =
            g_strdup(_("The nodes that are not in the cluster that took the place of their pinned one. "
                       "Click to select them."));
        hom_fact_select_rows(fact, comparison->moved, comparison->n_moved);
    }
    if (unshared > 0)
        hom_section_add(section, _("In only one of the trees"))->value = g_strdup_printf("%'u", unshared);
    hom_section_add(section, _("Unpin"))->action = "win.unpin";
    add_moved(sitting, comparison);
}

static void add_stability(const HomSitting *sitting, const HomCutStability *stability)
{
    HomSection *section = hom_portrait_add_section(sitting->portrait, HOM_TOPIC_EVIDENCE, _("Stability"), 6);

    section->note = hom_cut_stability_summarise(stability);
    for (guint32 cluster = 0; cluster < sitting->cut->count; cluster++) {
        if (!hom_section_take_place(section))
            continue;
        HomFact *fact = hom_sitting_add_cluster(sitting, section, cluster);
        fact->bar = stability->scores[cluster];
        fact->reference = HOM_STABLE;
        fact->is_warning = fact->bar < HOM_STABLE;
        fact->value = g_strdup_printf("%.2f", fact->bar);
        fact->tooltip = g_strdup_printf(_("This cluster is %s. From %.1f up (the tick) a cluster is stable."),
                                        hom_cut_stability_verdict(fact->bar), HOM_STABLE);
    }
}

void hom_sitting_portray_overview(const HomSitting *sitting)
{
    const HomInspection *inspection = sitting->inspection;
    HomPortrait *portrait = sitting->portrait;
    guint32 n_rows = sitting->vectors->rows->count;

    portrait->title = g_strdup(_("The whole tree"));
    portrait->subtitle = g_strdup_printf(
        ngettext("%'u node, by its neighbours' %s", "%'u nodes, by their neighbours' %s", n_rows), n_rows,
        sitting->vectors->labelling->name);
    if (inspection->comparison == NULL && inspection->stability == NULL)
        portrait->summary =
            g_strdup(_("Click a name to see its homologues, a branch to see what its nodes have in "
                       "common, or a heatmap cell to see the neighbours behind it."));
    if (inspection->comparison != NULL)
        add_comparison(sitting, inspection->comparison);
    if (inspection->stability != NULL)
        add_stability(sitting, inspection->stability);

    HomSection *section = hom_portrait_add_section(portrait, HOM_TOPIC_NEXT_STEPS, _("Go further"), 0);
    for (gsize i = 0; i < G_N_ELEMENTS(next_steps); i++) {
        HomFact *fact = hom_section_add(section, _(next_steps[i].title));
        fact->detail = g_strdup(_(next_steps[i].detail));
        fact->action = next_steps[i].action;
    }
}
