/* Guesses what each of several files is for. */
#include "annotation/fact-tables.h"
#include "annotation/wide-labels.h"
#include "import/import.h"
#include "project/project.h"
#include "table/matrix.h"
#include "table/neighbour-lists.h"
#include "table/spelling.h"

#define MOST_SHEETS 12
#define COMPARED_COLUMNS 4

/* How surely a file holds the network, least first. */
typedef enum {
    CLAIM_NONE,
    CLAIM_TABLE,
    CLAIM_REPEATED_IDS,
    CLAIM_TWO_KINDS,  /* a matrix of other things than its rows, which could be their traits */
    CLAIM_SHARED_IDS, /* two of its columns name the same things */
    CLAIM_MATRIX,
    CLAIM_NAMED_ENDS,
    CLAIM_GRAPH,
} Claim;

static void intern(HomTableOptions *options)
{
    options->path = g_intern_string(options->path);
    options->sheet = g_intern_string(options->sheet);
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++)
        options->columns[i] = g_intern_string(options->columns[i]);
}

GArray *hom_import_list_files(const HomSettings *settings)
{
    GArray *files =
        settings != NULL ? hom_reading_get_items(settings) : g_array_new(FALSE, FALSE, sizeof(HomLoadItem));

    for (guint i = 0; i < files->len; i++)
        intern(&g_array_index(files, HomLoadItem, i).options);
    return files;
}

static guint find_role(const GArray *files, HomRole role)
{
    for (guint i = 0; i < files->len; i++) {
        HomRole other = g_array_index(files, HomLoadItem, i).role;
        if (other == role || (hom_role_is_network(other) && hom_role_is_network(role)))
            return i;
    }
    return HOM_NONE;
}

guint hom_import_find_network(const GArray *files)
{
    return find_role(files, HOM_ROLE_NETWORK);
}

void hom_import_set_role(GArray *files, guint position, HomRole role)
{
    HomLoadItem *item = &g_array_index(files, HomLoadItem, position);
    guint rival = role != HOM_ROLE_NODES ? find_role(files, role) : HOM_NONE;

    if (rival != HOM_NONE)
        g_array_index(files, HomLoadItem, rival).role = HOM_ROLE_UNUSED;
    item->role = role;
    memset(item->options.columns, 0, sizeof item->options.columns);
}

/* Adds the folded cells of some columns to `ids`. */
static void collect(const HomTable *table, guint first, guint end, HomNames *ids)
{
    g_autoptr(GString) folded = g_string_new(NULL);

    for (guint i = 0; i < table->sample->len; i++)
        for (guint column = first; column < MIN(end, hom_table_sample_row(table, i)->extent); column++)
            hom_names_add(
                ids, hom_spelling_fold_id(hom_row_text(hom_table_sample_row(table, i), column), folded), -1);
}

static gboolean repeats_ids(const HomTable *table, guint column)
{
    g_autoptr(HomNames) ids = hom_table_fold_column(table, column);
    return ids->count < 0.85 * table->sample->len;
}

static gboolean headings_name_rows(const HomTable *table)
{
    g_autoptr(HomNames) rows = hom_table_fold_column(table, 0);

    for (guint column = 1; table->header != NULL && column < table->header->extent; column++)
        if (hom_spelling_is_among(rows, hom_row_text(table->header, column)))
            return TRUE;
    return table->header == NULL;
}

static Claim weigh_claim(const HomDataFile *file)
{
    const HomTable *table = file != NULL ? file->table : NULL;
    guint ends[2];

    if (table == NULL)
        return file != NULL && file->format == HOM_DATA_GRAPH ? CLAIM_GRAPH : CLAIM_NONE;
    if (table->header != NULL && hom_headings_find_ends(table->header, ends) != HOM_ENDS_UNKNOWN)
        return CLAIM_NAMED_ENDS;
    if (hom_matrix_is_likely(table))
        return headings_name_rows(table) ? CLAIM_MATRIX : CLAIM_TWO_KINDS;
    if (table->header != NULL && hom_headings_rank_as_id(table->header->cells[0].text) == 2)
        return CLAIM_TABLE;
    if (hom_neighbour_lists_are_likely(table) &&
        (hom_neighbour_lists_are_diets(table) || hom_edge_table_find_partner(table, 0) != HOM_NONE))
        return CLAIM_SHARED_IDS;

    if (hom_edge_table_find_partner(table, 0) != HOM_NONE && repeats_ids(table, 0))
        return CLAIM_SHARED_IDS;
    return repeats_ids(table, 0) && repeats_ids(table, 1) ? CLAIM_REPEATED_IDS : CLAIM_TABLE;
}

static void free_file(gpointer file)
{
    if (file != NULL)
        hom_data_file_free(file);
}

static HomDataFile *open_item(const HomLoadItem *item, const HomWork *work)
{
    return hom_data_file_open(&item->options, item->role, NULL, NULL, work, NULL);
}

static void add_path(GArray *files, GPtrArray *opened, const char *path, const HomWork *work)
{
    HomLoadItem item = {HOM_ROLE_UNUSED, {.path = g_intern_string(path)}};
    g_autoptr(HomDataFile) file = open_item(&item, work);
    GStrv sheets = file != NULL && file->table != NULL ? file->table->sheets : NULL;
    guint n_before = files->len;

    for (guint i = 0; sheets != NULL && sheets[1] != NULL && sheets[i] != NULL && i < MOST_SHEETS; i++) {
        HomLoadItem sheet = {HOM_ROLE_UNUSED,
                             {.path = item.options.path, .sheet = g_intern_string(sheets[i])}};
        g_autoptr(HomDataFile) part = open_item(&sheet, work);
        if (part != NULL && part->table->n_columns > 1 && part->table->sample->len > 0) {
            g_array_append_val(files, sheet);
            g_ptr_array_add(opened, g_steal_pointer(&part));
        }
    }
    if (files->len == n_before) {
        g_array_append_val(files, item);
        g_ptr_array_add(opened, g_steal_pointer(&file));
    }
}

/* What the first rows of the file in this role mention. */
static HomNames *sample_ids(const GArray *files, const GPtrArray *opened, HomRole role)
{
    guint position = find_role(files, role);
    const HomDataFile *file = position != HOM_NONE ? opened->pdata[position] : NULL;
    HomNames *ids = hom_names_new();

    if (file != NULL && file->table != NULL)
        collect(file->table, role == HOM_ROLE_ANNOTATIONS, COMPARED_COLUMNS, ids);
    return ids;
}

static gboolean names_terms(const HomTable *table, const HomNames *node_ids, const HomNames *labels)
{
    guint n_nodes = 0, n_labels = 0;

    for (guint i = 0; i < table->sample->len; i++) {
        const char *id = hom_row_text(hom_table_sample_row(table, i), 0);
        n_nodes += hom_spelling_is_among(node_ids, id);
        n_labels += g_str_has_prefix(id, "GO:") || hom_spelling_is_among(labels, id);
    }
    return n_labels > n_nodes;
}

static HomRole guess_role(const HomDataFile *file, const HomNames *node_ids)
{
    if (file == NULL)
        return HOM_ROLE_NODES;
    if (file->table == NULL)
        return hom_data_file_fixed_role(file);
    if (weigh_claim(file) == CLAIM_NAMED_ENDS)
        return HOM_ROLE_UNUSED;

    guint id_column = hom_fact_tables_find_id_column(file->table, NULL, node_ids, NULL);
    if (hom_wide_labels_are_in_columns(file->table, node_ids) ||
        (file->table->header == NULL && hom_wide_labels_are_in_rows(file->table, id_column)))
        return HOM_ROLE_ANNOTATIONS;
    return repeats_ids(file->table, id_column) && file->table->n_columns > 1 ? HOM_ROLE_ANNOTATIONS
                                                                             : HOM_ROLE_NODES;
}

static void choose_network(GArray *files, const GPtrArray *opened, guint first)
{
    Claim best = CLAIM_NONE;
    guint chosen = first;

    for (guint i = first; i < files->len; i++) {
        Claim claim = weigh_claim(opened->pdata[i]);
        if (claim > best) {
            best = claim;
            chosen = i;
        }
    }
    if (best > CLAIM_NONE || (first < files->len && opened->pdata[first] == NULL))
        g_array_index(files, HomLoadItem, chosen).role = HOM_ROLE_NETWORK;
}

void hom_import_add_files(GArray *files, const char *const *paths, const HomNetwork *base,
                          const HomWork *work)
{
    g_autoptr(GPtrArray) opened = g_ptr_array_new_with_free_func(free_file);
    guint first = files->len;

    for (guint i = 0; i < first; i++)
        g_ptr_array_add(opened, open_item(&g_array_index(files, HomLoadItem, i), work));
    for (; *paths != NULL; paths++)
        add_path(files, opened, *paths, work);
    if (base == NULL && hom_import_find_network(files) == HOM_NONE)
        choose_network(files, opened, first);

    g_autoptr(HomNames) node_ids = base != NULL ? hom_load_known_ids(base, HOM_ROLE_NODES, NULL)
                                                : sample_ids(files, opened, HOM_ROLE_NETWORK);
    for (guint i = first; i < files->len; i++) {
        HomLoadItem *item = &g_array_index(files, HomLoadItem, i);
        HomRole role =
            item->role == HOM_ROLE_UNUSED ? guess_role(opened->pdata[i], node_ids) : HOM_ROLE_UNUSED;
        guint rival = role != HOM_ROLE_NODES && role != HOM_ROLE_UNUSED ? find_role(files, role) : HOM_NONE;
        /* Newer annotations or terms replace older ones. */
        if (role != HOM_ROLE_UNUSED && (rival == HOM_NONE || (rival < first && role != HOM_ROLE_NETWORK)))
            hom_import_set_role(files, i, role);
    }

    g_autoptr(HomNames) labels = sample_ids(files, opened, HOM_ROLE_ANNOTATIONS);
    for (guint i = first; i < files->len && find_role(files, HOM_ROLE_ANNOTATIONS) != HOM_NONE; i++) {
        const HomDataFile *file = opened->pdata[i];
        if (g_array_index(files, HomLoadItem, i).role == HOM_ROLE_NODES && file != NULL &&
            names_terms(file->table, node_ids, labels))
            hom_import_set_role(files, i, HOM_ROLE_TERMS);
    }
}

gboolean hom_import_is_supplement(const char *path, const HomWork *work)
{
    g_autoptr(HomDataFile) file = open_item(&(HomLoadItem){HOM_ROLE_NETWORK, {.path = path}}, work);
    return file != NULL && weigh_claim(file) <= CLAIM_REPEATED_IDS;
}

gboolean hom_import_is_needed(const char *path, const HomWork *work)
{
    /* A pipe can be read only once. */
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return FALSE;

    g_autoptr(HomInput) input = hom_archive_is_archive(path) ? NULL : hom_input_open(path, NULL, work, NULL);
    HomGraphFormat format = HOM_GRAPH_FORMAT_NONE;
    if (input == NULL)
        return hom_archive_is_archive(path) && !hom_project_is_project(path);
    return hom_graph_format_detect(input, &format, NULL) && format == HOM_GRAPH_FORMAT_NONE &&
           !hom_project_is_project(path);
}
