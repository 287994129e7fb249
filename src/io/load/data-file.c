#include "load/data-file.h"

#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "annotation/gene-sets.h"
#include "annotation/term-files.h"
#include "base/error.h"
#include "base/path.h"
#include "graph/pajek-values.h"
#include "load/readings.h"
#include "stream/unpacked.h"
#include "table/workbook/workbook.h"

#define JUDGED_SIZE (64 << 10)

/* What differs between the roles before a file is read. */
typedef struct {
    const char *member_option, *sheet_option;
    const char *sheet_words;
} Wording;

static Wording get_wording(HomRole role)
{
    if (role == HOM_ROLE_NODES)
        return (Wording){
            "--nodes-member", "--nodes-sheet",
            "nodes node nodelist nodetable vertices attributes nodeattributes species neurons genes"};
    if (role == HOM_ROLE_ANNOTATIONS)
        return (Wording){"--annotations-member", "--annotations-sheet", "annotations annotation labels"};
    if (!hom_role_is_network(role))
        return (Wording){"--terms-member", "--terms-sheet", "terms names"};
    return (Wording){"--member", "--sheet",
                     "edges edge edgelist edgetable links interactions connections network matrix adjacency"};
}

static gboolean detect_format(HomDataFile *file, HomRole role, GError **error)
{
    gsize length = 0;
    const char *peeked = hom_input_peek(file->input, JUDGED_SIZE, &length, error);
    if (peeked == NULL)
        return FALSE;

    g_autofree char *start = g_strndup(peeked, length);
    gboolean is_named_gmt = hom_input_has_suffix(file->input, ".gmt");
    if (hom_input_has_suffix(file->input, ".gaf") || hom_gaf_is_likely(start))
        file->format = HOM_DATA_GAF;
    else if (hom_input_has_suffix(file->input, ".obo") || hom_obo_is_likely(start))
        file->format = HOM_DATA_OBO;
    else if (!is_named_gmt && !hom_graph_format_detect(file->input, &file->graph_format, error))
        return FALSE;
    else if (hom_pajek_values_are_likely(
                 file->input, start, role == HOM_ROLE_NODES && file->graph_format == HOM_GRAPH_FORMAT_PAJEK))
        file->format = HOM_DATA_PARTITION;
    else if (file->graph_format != HOM_GRAPH_FORMAT_NONE)
        file->format = HOM_DATA_GRAPH;
    else if (is_named_gmt || (hom_gmt_is_likely(start) && !hom_input_has_suffix(file->input, ".tsv")) ||
             ((role == HOM_ROLE_ANNOTATIONS || role == HOM_ROLE_UNUSED) && hom_gmt_has_shape(start)))
        file->format = HOM_DATA_GMT;
    return TRUE;
}

static gboolean open_bytes(HomDataFile *file, const HomTableOptions *options, HomRole role, HomNotes *notes,
                           const HomWork *work, GError **error)
{
    HomOrigin origin = {options->path, options->member, options->encoding, get_wording(role).member_option};
    g_autoptr(HomSource) source = hom_origin_open(&origin, &file->member, work, error);
    if (source == NULL)
        return FALSE;

    /* Several files of one archive may be read, and messages must tell them apart. */
    if (options->member != NULL && file->member != NULL) {
        g_free(file->path);
        origin.path = file->path = g_strconcat(options->path, "/", file->member, NULL);
    }

    g_autofree char *name = g_path_get_basename(file->member != NULL ? file->member : file->path);
    gsize packed_length = strlen(name);
    hom_path_drop_packing(name);
    if ((file->member != NULL || strlen(name) < packed_length) &&
        hom_path_has_suffix(name, ".xlsx", ".xlsm", ".xls", NULL)) {
        file->unpacked = hom_unpacked_new(source, name, error);
        if (file->unpacked == NULL || hom_workbook_is_workbook(file->unpacked))
            return file->unpacked != NULL;
        hom_source_free(source);
        source = hom_source_open(file->unpacked, work, error);
    }
    file->input =
        source != NULL ? hom_input_new(g_steal_pointer(&source), &origin, file->member, notes, error) : NULL;
    return file->input != NULL && detect_format(file, role, error);
}

HomDataFile *hom_data_file_open(const HomTableOptions *options, HomRole role, const HomNames *known_ids,
                                HomNotes *notes, const HomWork *work, GError **error)
{
    g_autoptr(HomDataFile) file = g_new0(HomDataFile, 1);

    file->path = g_strdup(options->path);
    file->role = HOM_ROLE_UNUSED;
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++)
        file->columns[i] = HOM_NONE;
    if (!hom_workbook_is_workbook(file->path) && !open_bytes(file, options, role, notes, work, error))
        return NULL;
    if (file->format != HOM_DATA_TABLE)
        return g_steal_pointer(&file);

    HomTableHints hints = {get_wording(role).sheet_words, known_ids, get_wording(role).sheet_option};
    HomTableOptions within = *options;
    within.path = file->unpacked != NULL ? file->unpacked : file->path;
    file->table = hom_table_open(&within, g_steal_pointer(&file->input), &hints, notes, work, error);
    return file->table != NULL ? g_steal_pointer(&file) : NULL;
}

void hom_data_file_free(HomDataFile *file)
{
    g_free(file->path);
    g_clear_pointer(&file->input, hom_input_free);
    g_clear_pointer(&file->table, hom_table_free);
    g_clear_pointer(&file->readings, g_ptr_array_unref);
    g_clear_pointer(&file->unpacked, hom_unpacked_free);
    g_free(file->member);
    g_free(file);
}

const char *hom_data_file_format_name(const HomDataFile *file)
{
    static const char *const names[] = {[HOM_DATA_GAF] = "GAF",
                                        [HOM_DATA_GMT] = "GMT",
                                        [HOM_DATA_OBO] = "OBO",
                                        [HOM_DATA_PARTITION] = "Pajek"};
    return file->format == HOM_DATA_GRAPH ? hom_graph_format_name(file->graph_format) : names[file->format];
}

HomRole hom_data_file_fixed_role(const HomDataFile *file)
{
    static const HomRole roles[] = {
        [HOM_DATA_TABLE] = HOM_ROLE_UNUSED,    [HOM_DATA_GRAPH] = HOM_ROLE_NETWORK,
        [HOM_DATA_GAF] = HOM_ROLE_ANNOTATIONS, [HOM_DATA_GMT] = HOM_ROLE_ANNOTATIONS,
        [HOM_DATA_OBO] = HOM_ROLE_TERMS,       [HOM_DATA_PARTITION] = HOM_ROLE_NODES,
    };
    return roles[file->format];
}

static gboolean assign_fixed_role(HomDataFile *file, HomRole role, GError **error)
{
    const char *name = hom_data_file_format_name(file);

    file->role = hom_data_file_fixed_role(file);
    if (role == file->role || (hom_role_is_network(role) && file->role == HOM_ROLE_NETWORK))
        return TRUE;
    if (file->format == HOM_DATA_PARTITION)
        return hom_error_suggest(error, HOM_ERROR_INPUT, file->path, 0, "--nodes",
                                 _("This Pajek file holds a value for each vertex, and no edges. Open its "
                                   "network, and add this as a node table."));
    if (file->graph_format == HOM_GRAPH_FORMAT_JSON)
        return hom_error_at(error, HOM_ERROR_INPUT, file->path, 0,
                            _("This is JSON, which can be opened only as a whole network. Save a table about "
                              "the nodes as CSV."));
    return hom_error_suggest(
        error, HOM_ERROR_INPUT, file->path, 0,
        file->role == HOM_ROLE_NETWORK ? NULL
        : file->role == HOM_ROLE_TERMS ? "--terms"
                                       : "--annotations",
        file->role == HOM_ROLE_NETWORK
            ? _("This %s file holds a whole network, not a table about one. Open it as the network.")
        : file->role == HOM_ROLE_TERMS
            ? _("This %s file holds the names of terms. Add it to a network as such.")
            : _("This %s file holds annotations. Add it to a network as such."),
        name);
}

gboolean hom_data_file_assign(HomDataFile *file, const HomTableOptions *options, HomRole role,
                              const HomNames *known_ids, GError **error)
{
    if (file->table == NULL)
        return assign_fixed_role(file, role, error);

    file->role = role;
    if (hom_role_is_network(role))
        return hom_readings_choose(file, options, error);
    if (role == HOM_ROLE_ANNOTATIONS)
        return hom_fact_tables_find_label_columns(file->table, options->columns, known_ids, file->columns,
                                                  error);
    if (role == HOM_ROLE_TERMS)
        return hom_term_table_find_columns(file->table, options->columns, known_ids, file->columns, error);
    file->columns[0] = hom_fact_tables_find_id_column(file->table, options->columns[0], known_ids, error);
    return file->columns[0] != HOM_NONE;
}
