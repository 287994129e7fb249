/* Guesses what each of several files is for. */
#include "annotation/fact-tables.h"
#include "annotation/wide-labels.h"
#include "import/import.h"
#include "project/project.h"
#include "table/edges/known-layouts.h"
#include "table/matrix/matrix.h"
#include "table/neighbour-lists.h"
#include "table/spelling.h"
#include "table/workbook/workbook.h"

#define MOST_SHEETS 12
#define JUDGED_MEMBERS 48
#define LISTED_FILES 12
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
    options->member = g_intern_string(options->member);
    options->encoding = g_intern_string(options->encoding);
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
    if (hom_known_layouts_find_ends(table, ends) != HOM_ENDS_UNKNOWN)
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

static void add_item(GArray *files, GPtrArray *opened, HomLoadItem item, const HomWork *work)
{
    g_autoptr(HomDataFile) file = open_item(&item, work);
    GStrv sheets = file != NULL && file->table != NULL ? file->table->sheets : NULL;
    guint n_before = files->len;

    for (guint i = 0; sheets != NULL && sheets[1] != NULL && i < MIN(file->table->n_visible, MOST_SHEETS);
         i++) {
        HomLoadItem sheet = item;
        sheet.options.sheet = g_intern_string(sheets[i]);
        g_autoptr(HomDataFile) part = open_item(&sheet, work);
        if (part != NULL && part->table->n_columns > 1 && part->table->sample->len > 0) {
            g_array_append_val(files, sheet);
            g_ptr_array_add(opened, g_steal_pointer(&part));
        }
    }
    if (files->len == n_before && (file != NULL || item.options.member == NULL)) {
        g_array_append_val(files, item);
        g_ptr_array_add(opened, g_steal_pointer(&file));
    }
}

/* Of an archive's members, those that can be read. */
static void add_path(GArray *files, GPtrArray *opened, const char *path, const HomWork *work)
{
    HomLoadItem item = {HOM_ROLE_UNUSED, {.path = g_intern_string(path)}};
    g_auto(GStrv) members = hom_workbook_is_workbook(path) ? NULL : hom_origin_list_members(path, work);
    guint n_members = members != NULL ? g_strv_length(members) : 0, n_before = files->len;

    for (guint i = 0; n_members > 1 && i < MIN(n_members, JUDGED_MEMBERS); i++) {
        item.options.member = g_intern_string(members[i]);
        add_item(files, opened, item, work);
    }
    item.options.member = NULL;
    if (files->len == n_before)
        add_item(files, opened, item, work);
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

/* TRUE if the table is laid out as the network's is, or names its nodes in both of its first columns. */
static gboolean has_more_edges(const HomTable *table, const HomTable *first, const HomNames *node_ids)
{
    guint n_headings = 0, n_rows = 0;

    for (guint column = 0;
         first != NULL && first->header != NULL && table->header != NULL && column < table->n_columns;
         column++)
        n_headings += g_strv_contains((const char *const *) first->names, table->names[column]);
    for (guint i = 0; i < table->sample->len; i++)
        n_rows += hom_spelling_is_among(node_ids, hom_row_text(hom_table_sample_row(table, i), 0)) &&
                  hom_spelling_is_among(node_ids, hom_row_text(hom_table_sample_row(table, i), 1));
    return (n_headings >= 2 && 2 * n_headings >= table->n_columns) || 2 * n_rows > table->sample->len;
}

/* A table of traits can look like a matrix, but it is about the network's nodes, and its headings are not. */
static gboolean is_another_network(const HomDataFile *file, const HomDataFile *network,
                                   const HomNames *node_ids)
{
    Claim claim = weigh_claim(file);
    const HomTable *table = file->table, *first = network != NULL ? network->table : NULL;
    if (claim != CLAIM_TWO_KINDS)
        return claim >= CLAIM_MATRIX || (repeats_ids(table, 0) && has_more_edges(table, first, node_ids));

    gboolean follows_matrix = first != NULL && hom_matrix_is_likely(first);
    g_autoptr(HomNames) tops = hom_names_new();
    g_autoptr(GString) folded = g_string_new(NULL);
    guint n_rows = 0, n_headings = 0;
    for (guint column = 1; follows_matrix && first->header != NULL && column < first->header->extent;
         column++)
        hom_names_add(tops, hom_spelling_fold_id(hom_row_text(first->header, column), folded), -1);
    for (guint column = 1; column < table->n_columns; column++)
        n_headings += hom_spelling_is_among(node_ids, table->names[column]) ||
                      hom_spelling_is_among(tops, table->names[column]);
    for (guint i = 0; i < table->sample->len; i++) {
        const char *id = hom_row_text(hom_table_sample_row(table, i), 0);
        n_rows += hom_spelling_is_among(node_ids, id) || hom_spelling_is_among(tops, id);
    }
    return 4 * n_headings >= table->n_columns || (follows_matrix && 2 * n_rows < table->sample->len);
}

static HomRole guess_role(const HomDataFile *file, const HomDataFile *network, const HomNames *node_ids)
{
    if (file == NULL)
        return HOM_ROLE_NODES;
    if (file->table == NULL)
        return hom_data_file_fixed_role(file);
    if (is_another_network(file, network, node_ids))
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

/* Of a crowd of members, the later ones stay only if they are the first in their role. */
static void drop_crowd(GArray *files, guint first)
{
    for (guint i = files->len; i-- > first + LISTED_FILES;) {
        const HomLoadItem *item = &g_array_index(files, HomLoadItem, i);
        if (item->options.member != NULL &&
            (item->role == HOM_ROLE_UNUSED || find_role(files, item->role) != i))
            g_array_remove_index(files, i);
    }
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
    guint position = hom_import_find_network(files);
    const HomDataFile *network = position != HOM_NONE ? opened->pdata[position] : NULL;
    for (guint i = first; i < files->len; i++) {
        HomLoadItem *item = &g_array_index(files, HomLoadItem, i);
        HomRole role =
            item->role == HOM_ROLE_UNUSED ? guess_role(opened->pdata[i], network, node_ids) : HOM_ROLE_UNUSED;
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
    drop_crowd(files, first);
}

gboolean hom_import_is_supplement(const char *path, const HomWork *work)
{
    g_autoptr(HomDataFile) file = open_item(&(HomLoadItem){HOM_ROLE_NETWORK, {.path = path}}, work);
    return file != NULL && weigh_claim(file) <= CLAIM_REPEATED_IDS;
}

/* A pipe can be read only once. */
static gboolean can_look_into(const char *path)
{
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) && !hom_project_is_project(path);
}

gboolean hom_import_has_several_members(const char *path, const HomWork *work)
{
    g_auto(GStrv) members =
        !can_look_into(path) || hom_workbook_is_workbook(path) ? NULL : hom_origin_list_members(path, work);
    return members != NULL && g_strv_length(members) > 1;
}

gboolean hom_import_is_needed(const char *path, const HomWork *work)
{
    g_autoptr(HomDataFile) file = NULL;
    g_autoptr(HomInput) input = NULL;

    if (!can_look_into(path))
        return FALSE;
    if (hom_workbook_is_workbook(path) || hom_import_has_several_members(path, work))
        return TRUE;

    /* A table that cannot be read as it is guessed may still be read with the dialog's choices. */
    file = open_item(&(HomLoadItem){HOM_ROLE_NETWORK, {.path = path}}, work);
    input = file == NULL ? hom_input_open(path, NULL, work, NULL) : NULL;
    HomGraphFormat format = HOM_GRAPH_FORMAT_NONE;
    return file != NULL ? file->format != HOM_DATA_GRAPH
                        : input != NULL && hom_graph_format_detect(input, &format, NULL) &&
                              format == HOM_GRAPH_FORMAT_NONE;
}

gboolean hom_import_is_in_doubt(const HomSettings *settings, const HomWork *work)
{
    g_autoptr(GArray) items = hom_reading_get_items(settings);
    const HomLoadItem *item = &g_array_index(items, HomLoadItem, 0);
    if (!can_look_into(item->options.path))
        return FALSE;

    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomDataFile) file = hom_data_file_open(&item->options, item->role, NULL, notes, work, NULL);
    g_autoptr(HomSettings) suggested = hom_settings_new();
    if (file == NULL || file->table == NULL ||
        !hom_data_file_assign(file, &item->options, item->role, NULL, NULL))
        return FALSE;

    hom_import_suggest_settings(file, suggested);
    return file->readings != NULL || hom_import_find_encoding_warning(notes) != NULL ||
           (hom_settings_get_flag(suggested, HOM_OPTION_REVERSE) &&
            !hom_settings_is_set(settings, HOM_OPTION_REVERSE));
}

const HomNote *hom_import_find_encoding_warning(const HomNotes *notes)
{
    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        if (note->level == HOM_NOTE_WARNING && g_strcmp0(note->option, "--encoding") == 0)
            return note;
    }
    return NULL;
}
