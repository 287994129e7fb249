#include "figures/network/diagrams.h"

#include <glib/gi18n.h>

#include "pipeline/wording.h"

/* Beyond this the smallest clusters share one vertex. */
#define MOST_CLUSTERS 40
#define MOST_LABELS 26
#define MOST_LABELS_EACH 4
#define NAMED_MEMBERS 3
#define LONGEST_NAME 30 /* characters, up to which further members are named */

/* The clusters that have a vertex, in the order of the tree, which keeps similar ones side by side. */
typedef struct {
    const HomFigureInput *input;
    guint32 count;
    guint32 clusters[MOST_CLUSTERS]; /* HOM_NONE for the pool of the smallest */
    guint32 *group_of_node;          /* an index into `clusters`, or HOM_NONE outside the tree */
    HomSparse *members;              /* groups × nodes */
} Groups;

static void clear_groups(Groups *groups)
{
    g_free(groups->group_of_node);
    hom_sparse_unref(groups->members);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Groups, clear_groups)

static Groups new_groups(const HomFigureInput *input)
{
    const HomCut *cut = input->cut;
    const HomRows *rows = input->analysis->vectors->rows;
    guint32 n_nodes = input->analysis->network->ids->count,
            n_own = cut->count <= MOST_CLUSTERS ? cut->count : MOST_CLUSTERS - 1;
    guint32 group_of_cluster[MOST_CLUSTERS] = {0};
    Groups groups = {.input = input, .group_of_node = hom_indices_new_none(n_nodes)};

    for (guint32 i = 0; i < cut->count; i++) {
        if (cut->in_order[i] >= n_own)
            continue;
        group_of_cluster[cut->in_order[i]] = groups.count;
        groups.clusters[groups.count++] = cut->in_order[i];
    }
    if (n_own < cut->count) {
        group_of_cluster[n_own] = groups.count;
        groups.clusters[groups.count++] = HOM_NONE;
    }

    g_autoptr(HomSparse) by_node = hom_sparse_new(n_nodes, groups.count, n_nodes);
    for (guint32 node = 0; node < n_nodes; node++) {
        guint32 row = rows->row_of_node[node];
        if (row != HOM_NONE) {
            groups.group_of_node[node] = group_of_cluster[MIN(cut->cluster_of_leaf[row], n_own)];
            hom_sparse_append(by_node, groups.group_of_node[node], 1);
        }
        hom_sparse_end_row(by_node);
    }
    groups.members = hom_sparse_transpose(by_node);
    return groups;
}

/* Its best-connected members, which are the likeliest to be known. */
static char *name_by_members(const HomFigureInput *input, guint32 cluster, const char *const *row_names)
{
    const HomAnalysis *analysis = input->analysis;
    const guint32 *rows = hom_cut_leaves(input->cut, cluster);
    guint32 size = hom_cut_size(input->cut, cluster), n_named = 0;
    g_autofree guint32 *degrees = hom_indices_new_none(size);
    GString *name = g_string_new(NULL);

    for (guint32 i = 0; i < size; i++)
        degrees[i] = 1 + hom_wording_prominence(analysis, rows[i]);
    for (; n_named < MIN(size, NAMED_MEMBERS); n_named++) {
        guint32 best = 0;
        for (guint32 i = 1; i < size; i++)
            if (degrees[i] > degrees[best])
                best = i;
        if (n_named > 0 &&
            g_utf8_strlen(name->str, -1) + 2 + g_utf8_strlen(row_names[rows[best]], -1) > LONGEST_NAME)
            break;
        g_string_append_printf(name, "%s%s", n_named > 0 ? ", " : "", row_names[rows[best]]);
        degrees[best] = 0;
    }
    return g_string_free(g_string_append(name, n_named < size ? ", …" : ""), FALSE);
}

static void describe_group(const Groups *groups, guint32 group, const char *const *row_names,
                           HomVertex *vertex)
{
    const HomCut *cut = groups->input->cut;
    guint32 cluster = groups->clusters[group], size = hom_sparse_row_length(groups->members, group);
    g_autofree char *nodes = g_strdup_printf(ngettext("%u node", "%u nodes", size), size);

    if (cluster == HOM_NONE) {
        guint32 count = cut->count - (MOST_CLUSTERS - 1);
        vertex->name = g_strdup_printf(ngettext("%u smaller cluster", "%u smaller clusters", count), count);
        vertex->detail = g_steal_pointer(&nodes);
    } else {
        const char *name = cut->clusters[cluster].caption;
        vertex->number = cluster + 1;
        vertex->name = name != NULL ? g_strdup(name) : name_by_members(groups->input, cluster, row_names);
        /* Translators: a number, and then "12 nodes". */
        vertex->detail = g_strdup_printf(_("Cluster %u, %s"), vertex->number, nodes);
    }
    vertex->description = g_strconcat(vertex->name, "\n", vertex->detail, NULL);
}

/* The summed weights between groups, as a square table. */
static double *sum_edges(const Groups *groups)
{
    const HomSparse *out = groups->input->analysis->adjacency->out;
    double *sums = g_new0(double, (gsize) groups->count * groups->count + 1);

    for (guint32 node = 0; node < out->n_rows; node++) {
        guint32 source = groups->group_of_node[node];
        for (gsize entry = out->starts[node]; source != HOM_NONE && entry < out->starts[node + 1]; entry++) {
            guint32 target = groups->group_of_node[out->columns[entry]];
            if (target != HOM_NONE)
                sums[source * groups->count + target] += out->values[entry];
        }
    }
    return sums;
}

/* The tree's order runs down the left of the ring, and on up the right. */
static guint32 group_on_ring(const Groups *groups, guint32 vertex)
{
    guint32 n_left = (groups->count + 1) / 2;
    return vertex < n_left ? vertex : groups->count - 1 - (vertex - n_left);
}

static HomDiagram *link_to_each_other(const Groups *groups, const double *sums, const char *const *row_names)
{
    const HomAdjacency *adjacency = groups->input->analysis->adjacency;
    HomDiagram *diagram = hom_diagram_new(HOM_DIAGRAM_RING, groups->count);

    diagram->directed = adjacency->directed;
    diagram->members =
        hom_sparse_new(diagram->count, groups->members->n_columns, hom_sparse_n_entries(groups->members));
    diagram->links = hom_sparse_new(diagram->count, diagram->count, diagram->count);
    for (guint32 i = 0; i < diagram->count; i++) {
        guint32 group = group_on_ring(groups, i);

        describe_group(groups, group, row_names, &diagram->vertices[i]);
        diagram->vertices[i].group = i >= (groups->count + 1) / 2;
        hom_sparse_append_row(diagram->members, groups->members, group);
        for (guint32 target = 0; target < diagram->count; target++)
            if (sums[group * groups->count + group_on_ring(groups, target)] > 0)
                hom_sparse_append(diagram->links, target,
                                  sums[group * groups->count + group_on_ring(groups, target)]);
        hom_sparse_end_row(diagram->links);
    }
    GString *caption = g_string_new(
        adjacency->weighted ? _("Wider links stand for a greater weight of edges between two clusters.")
                            : _("Wider links stand for more edges between two clusters."));
    if (adjacency->directed)
        g_string_append_printf(caption, " %s", _("Each narrows towards its target."));
    if (hom_sparse_n_entries(groups->members) < groups->members->n_columns)
        g_string_append_printf(caption, " %s", _("Nodes outside the tree are left out."));
    diagram->caption = g_string_free(caption, FALSE);
    return diagram;
}

/* The mean share of each label among the neighbours of each group's rows, as a table of groups × labels. */
static double *mean_shares(const Groups *groups)
{
    const HomVectors *vectors = groups->input->analysis->vectors;
    gsize n_labels = vectors->labelling->labels->count;
    double *shares = g_new0(double, groups->count *n_labels + 1), totals[MOST_CLUSTERS] = {0};

    for (guint32 row = 0; row < vectors->rows->count; row++) {
        guint32 group = groups->group_of_node[hom_rows_node(vectors->rows, row)];
        for (gsize entry = vectors->shares->starts[row]; entry < vectors->shares->starts[row + 1]; entry++) {
            HomColumn column = hom_vectors_column(vectors, vectors->shares->columns[entry]);
            if (column.block->labelling != vectors->labelling)
                continue;
            shares[group * n_labels + column.label] += vectors->shares->values[entry];
            totals[group] += vectors->shares->values[entry];
        }
    }
    for (gsize i = 0; i < groups->count * n_labels; i++)
        shares[i] /= totals[i / n_labels];
    return shares;
}

typedef struct {
    guint32 label, group, rank;
} Choice;

static int compare_choices(const void *a, const void *b)
{
    const Choice *first = a, *second = b;
    return first->group != second->group ? hom_indices_compare(&first->group, &second->group)
                                         : hom_indices_compare(&first->rank, &second->rank);
}

/* In turns, each group takes the label whose share most exceeds the mean of all groups. */
static GArray *choose_labels(const Groups *groups, const double *shares, gsize n_labels)
{
    g_autofree double *means = g_new0(double, n_labels + 1);
    g_autofree guint8 *taken = g_new0(guint8, n_labels + 1);
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));

    for (gsize i = 0; groups->count > 1 && i < groups->count * n_labels; i++)
        means[i % n_labels] += shares[i] / groups->count;
    for (guint32 rank = 0; rank < MOST_LABELS_EACH; rank++) {
        for (guint32 group = 0; group < groups->count && choices->len < MAX(MOST_LABELS, groups->count);
             group++) {
            Choice choice = {HOM_NONE, group, rank};
            double best = 0;
            for (guint32 label = 0; label < n_labels; label++) {
                double excess = shares[group * n_labels + label] - means[label];
                if (!taken[label] && excess > best) {
                    best = excess;
                    choice.label = label;
                }
            }
            if (choice.label == HOM_NONE)
                continue;
            taken[choice.label] = TRUE;
            g_array_append_val(choices, choice);
        }
    }

    /* A label stands opposite the group that has most of it. */
    for (guint i = 0; i < choices->len; i++) {
        Choice *choice = &g_array_index(choices, Choice, i);
        for (guint32 group = 0; group < groups->count; group++)
            if (shares[group * n_labels + choice->label] > shares[choice->group * n_labels + choice->label])
                choice->group = group;
    }
    g_array_sort(choices, compare_choices);
    return choices;
}

static HomDiagram *link_to_labels(const Groups *groups, const char *const *row_names)
{
    const HomAnalysis *analysis = groups->input->analysis;
    const HomLabelling *labelling = analysis->vectors->labelling;
    gsize n_labels = labelling->labels->count;
    g_autofree double *shares = mean_shares(groups);
    g_autoptr(GArray) choices = choose_labels(groups, shares, n_labels);
    HomDiagram *diagram = hom_diagram_new(HOM_DIAGRAM_COLUMNS, groups->count + choices->len);

    diagram->members =
        hom_sparse_new(diagram->count, groups->members->n_columns, hom_sparse_n_entries(groups->members));
    diagram->links = hom_sparse_new(diagram->count, diagram->count, diagram->count);
    for (guint32 group = 0; group < groups->count; group++) {
        describe_group(groups, group, row_names, &diagram->vertices[group]);
        hom_sparse_append_row(diagram->members, groups->members, group);
        for (guint i = 0; i < choices->len; i++) {
            double share = shares[group * n_labels + g_array_index(choices, Choice, i).label];
            if (share > 0)
                hom_sparse_append(diagram->links, groups->count + i, share);
        }
        hom_sparse_end_row(diagram->links);
    }
    for (guint i = 0; i < choices->len; i++) {
        const char *name = hom_terms_name(
            analysis->network->terms, labelling->labels->strings[g_array_index(choices, Choice, i).label]);
        diagram->vertices[groups->count + i] =
            (HomVertex){.name = g_strdup(name), .description = g_strdup(name), .group = 1};
        hom_sparse_end_row(diagram->members);
        hom_sparse_end_row(diagram->links);
    }
    diagram->caption =
        g_strdup(_("No edge joins two of the clustered nodes. Clusters (left) are linked to the labels "
                   "that set them apart (right); a link's width shows the label's share among the "
                   "cluster's neighbours."));
    return diagram;
}

HomDiagram *hom_diagrams_of_clusters(const HomFigureInput *input, const char *const *row_names)
{
    g_auto(Groups) groups = new_groups(input);
    g_autofree double *sums = sum_edges(&groups);

    gboolean linked = FALSE;
    for (guint32 i = 0; i < groups.count * groups.count; i++)
        linked |= sums[i] > 0;

    HomDiagram *diagram =
        linked ? link_to_each_other(&groups, sums, row_names) : link_to_labels(&groups, row_names);
    diagram->summary =
        g_strdup_printf(ngettext("%u cluster", "%u clusters", input->cut->count), input->cut->count);
    return diagram;
}
