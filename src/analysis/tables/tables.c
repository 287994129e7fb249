#include "tables/tables.h"

#include <glib/gi18n.h>

#include "base/path.h"
#include "graph/newick.h"
#include "pipeline/naming.h"
#include "pipeline/wording.h"
#include "stats/overlap.h"
#include "table/table-writer.h"
#include "tables/cluster-graph.h"
#include "tables/row-columns.h"

#define ROWS_PER_REPORT 256

static void write_column_names(HomTableWriter *writer, const HomVectors *vectors)
{
    for (guint32 column = 0; column < vectors->shares->n_columns; column++) {
        if (vectors->column_counts[column] == 0)
            continue;
        g_autofree char *name = hom_vectors_column_header(vectors, column);
        hom_table_writer_text(writer, name);
    }
    hom_table_writer_end_row(writer);
}

/* Ends a line with the mean vector of some rows. `sums` is all zero before and after. */
static void write_mean(HomTableWriter *writer, const HomVectors *vectors, const guint32 *rows, guint32 count,
                       double *sums)
{
    for (guint32 i = 0; i < count; i++)
        hom_vectors_add_row(vectors, rows[i], sums);
    for (guint32 column = 0; column < vectors->shares->n_columns; column++) {
        if (vectors->column_counts[column] > 0)
            hom_table_writer_number(writer, sums[column] / count);
        sums[column] = 0;
    }
    hom_table_writer_end_row(writer);
}

gboolean hom_tables_write_vectors(const HomAnalysis *analysis, const char *path, const HomWork *work,
                                  GError **error)
{
    const HomVectors *vectors = analysis->vectors;
    g_autofree double *sums = g_new0(double, vectors->shares->n_columns);
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    hom_table_writer_text(writer, "id");
    write_column_names(writer, vectors);
    for (guint32 row = 0; row < vectors->rows->count; row++) {
        if (row % ROWS_PER_REPORT == 0) {
            hom_work_report(work, _("Writing the vectors"), (double) row / vectors->rows->count);
            if (!hom_work_check(work, error))
                return FALSE;
        }
        hom_table_writer_text(writer, vectors->rows->ids[row]);
        write_mean(writer, vectors, &row, 1, sums);
    }
    return hom_table_writer_commit(writer, error);
}

gboolean hom_tables_write_tree(const HomAnalysis *analysis, const char *path, GError **error)
{
    const HomTree *tree = analysis->tree;

    if (hom_path_has_suffix(path, ".nwk", ".newick", ".tre", NULL)) {
        if (!hom_settings_is_set(analysis->settings, HOM_OPTION_LEAF_NAMES))
            return hom_newick_write(tree, analysis->vectors->rows->ids, path, error);
        g_auto(GStrv) names = hom_wording_row_names(analysis, analysis->settings, error);
        return names != NULL && hom_newick_write(tree, (const char *const *) names, path, error);
    }

    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;
    hom_table_writer_header(writer, "left", "right", "height", "size", NULL);
    for (guint32 node = tree->n_leaves; node <= hom_tree_root(tree); node++) {
        const HomMerge *merge = &tree->merges[node - tree->n_leaves];
        hom_table_writer_number(writer, merge->left);
        hom_table_writer_number(writer, merge->right);
        hom_table_writer_number(writer, merge->height);
        hom_table_writer_number(writer, tree->sizes[node]);
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

/* Writes a header cell. One that is taken, as the user's own "cluster" would be, gets a suffix. */
static void write_new_header(HomTableWriter *writer, HomNames *taken, const char *name)
{
    g_autofree char *free_name = hom_cluster_graph_free_name(taken, name);
    hom_names_add(taken, free_name, -1);
    hom_table_writer_text(writer, free_name);
}

static GPtrArray *collect_row_attributes(const HomAnalysis *analysis, gboolean wanted)
{
    const GPtrArray *of_nodes = analysis->network->node_attributes;
    GPtrArray *of_rows = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);

    for (guint i = 0; wanted && i < of_nodes->len; i++)
        g_ptr_array_add(of_rows, hom_rows_attribute(analysis->vectors->rows, of_nodes->pdata[i]));
    return of_rows;
}

gboolean hom_tables_write_clusters(const HomAnalysis *analysis, const HomCut *cut,
                                   const HomClusterTableOptions *options, const char *path, GError **error)
{
    static const char *const fixed[] = {"id", "cluster", "leaf_position", "labelled_share"};
    static const HomClusterTableOptions plain = {0};
    options = options != NULL ? options : &plain;
    if (hom_path_has_suffix(path, ".graphml", NULL))
        return hom_cluster_graph_write(analysis, cut, options, path, error);

    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    const HomVectors *vectors = analysis->vectors;
    g_autofree const char **names = hom_cut_has_names(cut) ? hom_naming_closest_names(cut) : NULL;
    g_autoptr(GPtrArray) all_names = hom_naming_all_names(cut);
    g_autoptr(GArray) columns = hom_row_columns_new(vectors, cut, options->stability, options->with_links);
    g_autoptr(GPtrArray) attributes = collect_row_attributes(analysis, options->with_attributes);
    g_autoptr(HomNames) taken = hom_names_new();
    for (gsize i = 0; i < G_N_ELEMENTS(fixed); i++)
        write_new_header(writer, taken, fixed[i]);
    if (names != NULL)
        write_new_header(writer, taken, "cluster_name");
    if (all_names != NULL)
        write_new_header(writer, taken, "all_names");
    for (guint i = 0; i < columns->len; i++)
        write_new_header(writer, taken, g_array_index(columns, HomRowColumn, i).name);
    for (guint i = 0; i < attributes->len; i++)
        write_new_header(writer, taken, ((const HomAttribute *) attributes->pdata[i])->name);
    hom_table_writer_end_row(writer);

    for (guint32 row = 0; row < vectors->rows->count; row++) {
        if (options->chosen != NULL && !options->chosen[row])
            continue;
        hom_table_writer_text(writer, vectors->rows->ids[row]);
        hom_table_writer_number(writer, cut->cluster_of_leaf[row] + 1);
        hom_table_writer_number(writer, cut->tree->positions[row]);
        hom_table_writer_number(writer, vectors->labelled_share[row]);
        if (names != NULL)
            hom_table_writer_text(writer, names[row]);
        if (all_names != NULL)
            hom_table_writer_text(writer, all_names->pdata[row]);
        for (guint i = 0; i < columns->len; i++)
            hom_table_writer_number(writer, g_array_index(columns, HomRowColumn, i).values[row]);
        for (guint i = 0; i < attributes->len; i++) {
            g_autofree char *value = hom_attribute_join(attributes->pdata[i], row);
            hom_table_writer_text(writer, value);
        }
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

/* The tables with a line per cluster all start alike. */
static HomTableWriter *open_cluster_lines(const char *path, GError **error)
{
    static const char *const headers[] = {"cluster", "cluster_name", "size"};
    HomTableWriter *writer = hom_table_writer_open(path, error);

    for (gsize i = 0; writer != NULL && i < G_N_ELEMENTS(headers); i++)
        hom_table_writer_text(writer, headers[i]);
    return writer;
}

static void begin_cluster_line(HomTableWriter *writer, const HomCut *cut, guint32 cluster)
{
    hom_table_writer_number(writer, cluster + 1);
    hom_table_writer_text(writer, cut->clusters[cluster].caption);
    hom_table_writer_number(writer, hom_cut_size(cut, cluster));
}

gboolean hom_tables_write_mean_vectors(const HomAnalysis *analysis, const HomCut *cut, const char *path,
                                       GError **error)
{
    g_autofree double *sums = g_new0(double, analysis->vectors->shares->n_columns);
    g_autoptr(HomTableWriter) writer = open_cluster_lines(path, error);
    if (writer == NULL)
        return FALSE;

    write_column_names(writer, analysis->vectors);
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        begin_cluster_line(writer, cut, cluster);
        write_mean(writer, analysis->vectors, hom_cut_leaves(cut, cluster), hom_cut_size(cut, cluster), sums);
    }
    return hom_table_writer_commit(writer, error);
}

gboolean hom_tables_write_make_up(const HomAnalysis *analysis, const HomCut *cut, const char *attribute,
                                  const char *path, GError **error)
{
    g_autoptr(HomAttribute) of_nodes = hom_analysis_node_attribute(analysis, attribute, error);
    g_autoptr(HomTableWriter) writer = of_nodes != NULL ? open_cluster_lines(path, error) : NULL;
    if (writer == NULL)
        return FALSE;

    g_autoptr(HomAttribute) of_rows = hom_rows_attribute(analysis->vectors->rows, of_nodes);
    g_autoptr(HomSparse) counts = hom_overlap_count_values(cut->cluster_of_leaf, cut->count, of_rows);
    guint32 none = of_rows->values->count, n_columns = none + (hom_attribute_count_missing(of_rows) > 0);
    for (guint32 code = 0; code < n_columns; code++)
        hom_table_writer_text(writer, code != none ? of_rows->values->strings[code] : HOM_LABEL_NONE);
    hom_table_writer_end_row(writer);

    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        begin_cluster_line(writer, cut, cluster);
        for (guint32 code = 0; code < n_columns; code++)
            hom_table_writer_number(writer, hom_sparse_get(counts, cluster, code));
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}
