/* A cluster, a branch or any other set of rows, and two of them side by side. */
#include <glib/gi18n.h>
#include <math.h>

#include "portraits/sitting.h"
#include "stats/contrast.h"

/* Smaller differences in a share are not worth a line. */
#define LEAST_DIFFERENCE 0.005

static char *describe_size(const HomSitting *sitting, const HomGroup *group, guint32 cluster)
{
    guint32 count = group->n_rows;
    HomPercent part = hom_percent((double) count / sitting->vectors->rows->count);

    if (cluster == HOM_NONE && hom_cut_branch_name(sitting->cut, group->branch) == NULL)
        return g_strdup_printf(_("%s of the tree"), part.text);
    if (cluster != HOM_NONE && sitting->cut->clusters[cluster].name != NULL)
        return g_strdup_printf(ngettext("Cluster %u · %'u node", "Cluster %u · %'u nodes", count),
                               cluster + 1, count);
    return g_strdup_printf(ngettext("%'u node · %s of the tree", "%'u nodes · %s of the tree", count), count,
                           part.text);
}

/* A sentence for one block: its column that is furthest above the others, or that the block is empty. */
static void summarise_block(const HomSitting *sitting, const GArray *contrasts, const HomBlock *block,
                            GString *text)
{
    const char *block_title = hom_sitting_block_title(sitting, block->first);
    const HomContrast *best = NULL;

    for (guint i = 0; best == NULL && i < contrasts->len; i++) {
        const HomContrast *contrast = &g_array_index(contrasts, HomContrast, i);
        if (hom_block_has_column(block, contrast->column) && contrast->inside > 0)
            best = contrast;
    }
    if (best == NULL) {
        g_string_append_printf(text, _("They have no labelled %s."), block_title);
    } else if (best->inside - best->outside >= LEAST_DIFFERENCE) {
        g_autofree char *label = hom_sitting_name_column(sitting, best->column);
        HomPercent inside = hom_percent(best->inside), outside = hom_percent(best->outside);
        if (sitting->inspection->selected.n_rows == sitting->vectors->rows->count)
            g_string_append_printf(text, _("%s of their %s are “%s”."), inside.text, block_title, label);
        else if (best->inside > 0.5)
            g_string_append_printf(text, _("Their %s are mostly “%s”: %s, against %s elsewhere."),
                                   block_title, label, inside.text, outside.text);
        else
            g_string_append_printf(text, _("%s of their %s are “%s”, against %s elsewhere."), inside.text,
                                   block_title, label, outside.text);
    }
    g_string_append_c(text, '\n');
}

static char *summarise(const HomSitting *sitting, const GArray *contrasts)
{
    const HomVectors *vectors = sitting->vectors;
    const HomBlock *strongest =
        hom_vectors_column(vectors, g_array_index(contrasts, HomContrast, 0).column).block;
    GString *text = g_string_new(NULL);

    summarise_block(sitting, contrasts, strongest, text);
    for (guint i = 0; i < vectors->n_shown; i++)
        if (vectors->shown[i] != strongest)
            summarise_block(sitting, contrasts, vectors->shown[i], text);
    if (text->len == vectors->n_shown)
        g_string_assign(text, _("Their neighbours are much like those of the other nodes."));
    return g_strstrip(g_string_free(text, FALSE));
}

static void add_contrast(const HomSitting *sitting, HomSection *section, const HomContrast *contrast)
{
    if (!hom_section_take_place(section))
        return;

    HomFact *fact = hom_sitting_add_column(sitting, section, contrast->column);
    const char *block_title = hom_sitting_block_title(sitting, contrast->column);
    HomPercent inside = hom_percent(contrast->inside), outside = hom_percent(contrast->outside);

    fact->aside = sitting->vectors->n_shown > 1 ? g_strdup(block_title) : NULL;
    fact->value = g_strdup(inside.text);
    fact->bar = contrast->inside;
    fact->reference = contrast->outside;
    fact->tooltip =
        g_strdup_printf(_("On average %s of their %s are “%s”, against %s for all other nodes (the "
                          "tick). Click to see those neighbours."),
                        inside.text, block_title, fact->text, outside.text);
}

static void add_contrasts(const HomSitting *sitting, const GArray *contrasts)
{
    HomSection *more =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_CONTRAST, _("What sets them apart"), 4);
    HomSection *less =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_SCARCITY, _("Rarer than elsewhere"), 2);

    for (guint i = 0; i < contrasts->len; i++) {
        const HomContrast *from_top = &g_array_index(contrasts, HomContrast, i);
        const HomContrast *from_bottom = &g_array_index(contrasts, HomContrast, contrasts->len - 1 - i);
        if (from_top->inside - from_top->outside >= LEAST_DIFFERENCE)
            add_contrast(sitting, more, from_top);
        if (from_bottom->outside - from_bottom->inside >= LEAST_DIFFERENCE)
            add_contrast(sitting, less, from_bottom);
    }
}

static void add_members(const HomSitting *sitting)
{
    const HomInspection *inspection = sitting->inspection;
    const HomGroup *group = &inspection->selected;
    HomSection *section = hom_portrait_add_section(sitting->portrait, HOM_TOPIC_MEMBERS, _("Members"), 20);

    if (inspection->stability != NULL)
        section->note = g_strdup(_("How often each stays with its cluster"));

    for (guint32 i = 0; i < group->n_rows; i++) {
        if (!hom_section_take_place(section))
            continue;
        HomFact *fact = hom_sitting_add_row(sitting, section, group->rows[i]);
        if (inspection->stability == NULL)
            continue;
        fact->value = g_strdup(hom_percent(inspection->stability->node_scores[group->rows[i]]).text);
        fact->tooltip = g_strdup_printf(_("%s stays with its cluster in %s of the resampled networks."),
                                        fact->text, fact->value);
    }
    for (guint32 i = 0; i < inspection->n_nodes; i++)
        if (sitting->vectors->rows->row_of_node[inspection->nodes[i]] == HOM_NONE &&
            hom_section_take_place(section))
            hom_sitting_add_node(sitting, section, inspection->nodes[i])->aside =
                g_strdup(_("not in the tree"));
}

void hom_sitting_portray_group(const HomSitting *sitting)
{
    const HomGroup *group = &sitting->inspection->selected;
    HomPortrait *portrait = sitting->portrait;
    guint32 cluster = hom_sitting_find_cluster(sitting, group);
    g_autoptr(GArray) contrasts =
        hom_contrast_columns(sitting->vectors->shares, group->rows, group->n_rows, NULL, 0);

    portrait->title = hom_sitting_name_group(sitting, group);
    portrait->subtitle = describe_size(sitting, group, cluster);
    portrait->summary = summarise(sitting, contrasts);
    if (cluster != HOM_NONE)
        portrait->swatch = hom_sitting_cluster_colour(sitting, cluster);

    hom_sitting_add_rows_adrift(sitting, group);
    hom_sitting_add_names(sitting, group->branch);
    add_contrasts(sitting, contrasts);
    hom_sitting_add_make_up(sitting);
    hom_sitting_add_pinned_make_up(sitting);
    hom_sitting_add_group_evidence(sitting);
    add_members(sitting);
}

static int compare_by_difference(gconstpointer a, gconstpointer b)
{
    const HomContrast *first = a, *second = b;
    double gap = fabs(second->inside - second->outside) - fabs(first->inside - first->outside);
    return (gap > 0) - (gap < 0);
}

static void add_key(const HomSitting *sitting, HomSection *section, const char *name, const HomGroup *group,
                    HomColour colour)
{
    HomFact *fact = hom_section_add(section, name);
    fact->swatch = colour;
    if (group->n_rows > 1)
        fact->value = g_strdup_printf(ngettext("%'u node", "%'u nodes", group->n_rows), group->n_rows);

    HomFact *warning = hom_sitting_add_rows_adrift(sitting, group);
    if (warning != NULL)
        warning->swatch = colour;
}

void hom_sitting_portray_pair(const HomSitting *sitting)
{
    const HomGroup *first = &sitting->inspection->compared, *second = &sitting->inspection->selected;
    const HomVectors *vectors = sitting->vectors;
    HomPortrait *portrait = sitting->portrait;
    g_autofree char *first_name = hom_sitting_name_group(sitting, first);
    g_autofree char *second_name = hom_sitting_name_group(sitting, second);
    g_autoptr(GArray) contrasts =
        hom_contrast_columns(vectors->shares, first->rows, first->n_rows, second->rows, second->n_rows);
    g_array_sort(contrasts, compare_by_difference);

    const HomContrast *largest = &g_array_index(contrasts, HomContrast, 0);
    g_autofree char *label = hom_sitting_name_column(sitting, largest->column);
    portrait->title = g_strdup(_("Side by side"));
    if (fabs(largest->inside - largest->outside) < LEAST_DIFFERENCE)
        portrait->summary = g_strdup(_("Their profiles are as good as the same."));
    else
        portrait->summary =
            g_strdup_printf(_("They differ most in “%s” among their %s: %s against %s."), label,
                            hom_sitting_block_title(sitting, largest->column),
                            hom_percent(largest->inside).text, hom_percent(largest->outside).text);

    HomSection *key = hom_portrait_add_section(portrait, HOM_TOPIC_MEMBERS, NULL, 2);
    add_key(sitting, key, first_name, first, HOM_COLOUR_FIRST);
    add_key(sitting, key, second_name, second, HOM_COLOUR_SECOND);

    for (guint place = 0; place < vectors->n_shown; place++) {
        const HomBlock *block = vectors->shown[place];
        HomSection *section = hom_sitting_add_block(sitting, block, 6);
        for (guint i = 0; i < contrasts->len; i++) {
            const HomContrast *contrast = &g_array_index(contrasts, HomContrast, i);
            if (!hom_block_has_column(block, contrast->column) || !hom_section_take_place(section))
                continue;
            g_autofree char *name = hom_sitting_name_column(sitting, contrast->column);
            HomPercent one = hom_percent(contrast->inside), other = hom_percent(contrast->outside);
            HomFact *fact = hom_section_add(section, name);
            fact->value = g_strdup_printf("%s · %s", one.text, other.text);
            fact->tooltip =
                g_strdup_printf("%s\n%s: %s\n%s: %s", name, first_name, one.text, second_name, other.text);
            fact->bar = contrast->inside;
            fact->other_bar = contrast->outside;
        }
    }
}
