#include "portraits/sitting.h"

#include <glib/gi18n.h>

#include "pipeline/wording.h"

guint32 hom_sitting_find_cluster(const HomSitting *sitting, const HomGroup *group)
{
    guint32 cluster = sitting->cut->cluster_of_leaf[group->rows[0]];
    return sitting->cut->clusters[cluster].root == group->branch ? cluster : HOM_NONE;
}

HomColour hom_sitting_cluster_colour(const HomSitting *sitting, guint32 cluster)
{
    return hom_colour_category(sitting->cut->clusters[cluster].colour);
}

const char *hom_sitting_block_title(const HomSitting *sitting, guint32 column)
{
    return hom_wording_block_title(sitting->inspection->settings,
                                   hom_vectors_column(sitting->vectors, column).block);
}

static char *name_cluster(const HomSitting *sitting, guint32 cluster)
{
    const char *name = sitting->cut->clusters[cluster].name;
    return name != NULL ? g_strdup(name) : g_strdup_printf(_("Cluster %u"), cluster + 1);
}

char *hom_sitting_name_group(const HomSitting *sitting, const HomGroup *group)
{
    guint32 cluster = hom_sitting_find_cluster(sitting, group), count = group->n_rows;

    if (count == 1)
        return g_strdup(sitting->row_names[group->rows[0]]);
    if (cluster != HOM_NONE)
        return name_cluster(sitting, cluster);
    if (hom_cut_branch_name(sitting->cut, group->branch) != NULL)
        return g_strdup(hom_cut_branch_name(sitting->cut, group->branch));
    if (group->branch != HOM_NONE)
        return g_strdup_printf(ngettext("Branch of %'u node", "Branch of %'u nodes", count), count);
    return g_strdup_printf(ngettext("%'u selected node", "%'u selected nodes", count), count);
}

char *hom_sitting_name_column(const HomSitting *sitting, guint32 column)
{
    return hom_vectors_column_name(sitting->vectors, column, sitting->network->terms);
}

HomFact *hom_sitting_add_row(const HomSitting *sitting, HomSection *section, guint32 row)
{
    HomFact *fact = hom_section_add(section, sitting->row_names[row]);
    fact->swatch = hom_sitting_cluster_colour(sitting, sitting->cut->cluster_of_leaf[row]);
    hom_fact_select_rows(fact, &row, 1);
    return fact;
}

HomFact *hom_sitting_add_node(const HomSitting *sitting, HomSection *section, guint32 node)
{
    const HomRows *rows = sitting->vectors->rows;
    if (!rows->merged && rows->row_of_node[node] != HOM_NONE)
        return hom_sitting_add_row(sitting, section, rows->row_of_node[node]);

    HomFact *fact = hom_section_add(section, hom_wording_node_name(sitting->network, node));
    fact->node = node;
    return fact;
}

HomFact *hom_sitting_add_cluster(const HomSitting *sitting, HomSection *section, guint32 cluster)
{
    g_autofree char *name = name_cluster(sitting, cluster);
    HomFact *fact = hom_section_add(section, name);
    guint32 size = hom_cut_size(sitting->cut, cluster);

    fact->aside = g_strdup_printf(ngettext("%'u node", "%'u nodes", size), size);
    fact->swatch = hom_sitting_cluster_colour(sitting, cluster);
    hom_fact_select_rows(fact, hom_cut_leaves(sitting->cut, cluster), size);
    return fact;
}

void hom_sitting_add_names(const HomSitting *sitting, guint32 branch)
{
    const HomCut *cut = sitting->cut;
    const HomTree *tree = cut->tree;
    HomSection *section = hom_portrait_add_section(sitting->portrait, HOM_TOPIC_NAMES, _("Names"), 5);

    for (guint i = 0; branch != HOM_NONE && i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        guint32 shared = hom_leaf_set_count_in(set, tree, branch);
        gboolean is_leaf = branch < tree->n_leaves;
        /* That of a branch is the title, and that of a leaf's cluster stands above. */
        guint32 told = is_leaf ? cut->clusters[cut->cluster_of_leaf[branch]].root : branch;
        if (shared == 0 || hom_leaf_set_is(set, tree, told) || !hom_section_take_place(section))
            continue;

        g_autofree guint32 *rows = hom_leaf_set_rows(set, tree);
        HomFact *fact = hom_section_add(section, set->name);
        if (is_leaf)
            fact->aside = g_strdup_printf(ngettext("%'u node", "%'u nodes", set->size), set->size);
        else if (shared == tree->sizes[branch])
            fact->aside = g_strdup_printf(_("these and %'u more"), set->size - shared);
        else
            fact->aside = g_strdup_printf(_("%'u of these"), shared);
        hom_fact_select_rows(fact, rows, set->count);
    }
}

HomFact *hom_sitting_add_column(const HomSitting *sitting, HomSection *section, guint32 column)
{
    g_autofree char *name = hom_sitting_name_column(sitting, column);
    HomFact *fact = hom_section_add(section, name);
    fact->column = column;
    return fact;
}

HomSection *hom_sitting_add_block(const HomSitting *sitting, const HomBlock *block, guint usual)
{
    const char *name = hom_wording_block_title(sitting->inspection->settings, block);
    HomTopic topic = MIN(HOM_TOPIC_BLOCK + (block - sitting->vectors->blocks), HOM_N_TOPICS - 1);
    char first[8] = "";
    g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(name)), first);

    g_autofree char *title = g_strconcat(first, g_utf8_next_char(name), NULL);
    return hom_portrait_add_section(sitting->portrait, topic, title, usual);
}
