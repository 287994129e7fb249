#include "load/load.h"

#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "annotation/join.h"
#include "annotation/term-files.h"
#include "graph/readable-names.h"
#include "load/by-position.h"
#include "load/idle-choices.h"
#include "table/file-notes.h"
#include "table/matrix/matrix.h"
#include "table/neighbour-lists.h"
#include "table/respelling.h"
#include "table/spelling.h"

static const HomAttribute *get_annotations(const HomNetwork *network)
{
    return hom_network_node_attribute(network, HOM_ATTRIBUTE_ANNOTATION, NULL);
}

HomNames *hom_load_known_ids(const HomNetwork *network, HomRole role, const HomLoadOptions *options)
{
    if (network == NULL)
        return NULL;
    if (role == HOM_ROLE_TERMS)
        return get_annotations(network) != NULL ? hom_join_known_ids(network, get_annotations(network))
                                                : NULL;

    gboolean by_attribute = role == HOM_ROLE_ANNOTATIONS && options->match_on != NULL;
    return hom_join_known_ids(
        network, by_attribute ? hom_network_node_attribute(network, options->match_on, NULL) : NULL);
}

static HomNetwork *read_network(HomDataFile *file, gboolean bipartite, HomNotes *notes, GError **error)
{
    HomNetwork *network = NULL;

    if (file->role == HOM_ROLE_MATRIX)
        network = hom_matrix_read(file->table, bipartite, error);
    else if (file->role == HOM_ROLE_LISTS)
        network = hom_neighbour_lists_read(file->table, bipartite, error);
    else if (file->role == HOM_ROLE_EDGES)
        network = hom_edge_table_read(file->table, &file->edge_columns, bipartite, error);
    else
        network = hom_graph_read(file->input, file->graph_format, error);
    if (network == NULL)
        return NULL;

    hom_notes_extend(notes, network->notes);
    g_ptr_array_set_size(network->notes, 0);
    if (bipartite && file->table == NULL)
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, file->path, "--bipartite, --only, --labels-via",
                              _("Only the two sides of a table can be made two kinds of node. In this file, "
                                "choose nodes by one of their attributes."));
    return network;
}

static void merge_values(GPtrArray *attributes, const char *path, HomNotes *notes)
{
    for (guint i = 0; i < attributes->len; i++) {
        g_autoptr(HomAttribute) written = attributes->pdata[i];
        attributes->pdata[i] = hom_respelling_merge_values(written, path, notes);
    }
}

/* A graph file declares its nodes, so only a table can misspell one. */
static void settle_spellings(HomNetwork **network, const HomDataFile *file, gboolean merge, HomNotes *notes)
{
    if (file->table != NULL && merge) {
        g_autoptr(HomNetwork) written = *network;
        *network = hom_respelling_merge_nodes(written, notes);
    } else if (file->table != NULL) {
        g_autofree char *twins = hom_respelling_list_twins((*network)->ids);
        if (twins != NULL)
            hom_file_note_suggest(notes, HOM_NOTE_WARNING, file->path, "--merge-spellings",
                                  _("Some ids are spelled almost alike, but were kept as separate nodes: %s. "
                                    "If they are the same, merge them."),
                                  twins);
    }
    if (merge && !(*network)->bipartite)
        merge_values((*network)->node_attributes, file->path, notes);
}

/* A column of names, as STRING and Gephi have, is what pictures call the nodes. */
static void find_readable_names(HomNetwork *network)
{
    const HomAttribute *preferred = hom_network_node_attribute(network, "preferred_name", NULL);
    const char *name = hom_readable_names_choose(network, preferred != NULL ? preferred->name : NULL);

    /* A table with nothing but "label" means the labels, however few nodes share one. */
    if (network->name_attribute == NULL && name != NULL &&
        (network->node_attributes->len > 1 || !hom_spelling_is_one_of(name, "label")))
        network->name_attribute = g_strdup(name);
}

/* STRING's table of proteins has a column of descriptions under the name that annotations take. */
static void make_way_for_annotations(HomNetwork *network, const char *path, HomNotes *notes)
{
    guint position = 0;

    if (!g_ptr_array_find(network->node_attributes, get_annotations(network), &position))
        return;
    g_autoptr(HomAttribute) older = network->node_attributes->pdata[position];
    g_autofree char *name = g_strdup_printf("%s (table)", older->name);
    for (guint number = 2; hom_network_node_attribute(network, name, NULL) != NULL; number++) {
        g_free(name);
        name = g_strdup_printf("%s (table %u)", older->name, number);
    }
    network->node_attributes->pdata[position] = hom_attribute_copy_as(older, name);
    hom_file_note(notes, HOM_NOTE_INFO, path,
                  _("The nodes had an attribute “%s” already, which is now called “%s”."), older->name, name);
}

/* Terms that a file may add to. Those that the network had may be another network's too. */
static HomTerms *renew_terms(HomNetwork *network)
{
    g_autoptr(HomTerms) shared = network->terms;

    network->terms = shared != NULL ? hom_terms_copy(shared) : hom_terms_new();
    return network->terms;
}

static void doubt_node_table(const HomNetwork *network, const HomTable *table, HomNotes *notes)
{
    guint n_nodes = 0;

    for (guint column = 1; table->header != NULL && column < table->n_columns; column++)
        n_nodes += hom_names_find(network->ids, table->names[column], -1) != HOM_NONE;
    if (n_nodes > 1 && 2 * n_nodes >= table->n_columns - 1 && hom_matrix_is_likely(table))
        hom_file_note(
            notes, HOM_NOTE_WARNING, table->path,
            _("Its columns are named after nodes, so it seems to be another network's matrix, not a table "
              "of attributes. Open it by itself."));
}

static HomFacts *read_facts(HomNetwork *network, HomDataFile *file, const HomGafFilter *filter,
                            HomNotes *notes, GError **error)
{
    if (file->role == HOM_ROLE_NODES) {
        doubt_node_table(network, file->table, notes);
        return hom_fact_tables_read_nodes(file->table, file->columns[HOM_COLUMN_ID], notes, error);
    }
    if (file->format == HOM_DATA_GAF)
        return hom_gaf_read(file->input, filter, notes, error);

    if (filter->aspects != NULL && *filter->aspects != NULL)
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, file->path, "--aspect",
                              _("Only a GAF file says which aspect a term belongs to, so all rows count."));
    if (file->format == HOM_DATA_GMT)
        return hom_gmt_read(file->input, renew_terms(network), error);
    return hom_fact_tables_read_labels(file->table, file->columns, notes, error);
}

static HomJoinReport *join_file(HomNetwork *network, HomDataFile *file, const HomLoadOptions *options,
                                HomNotes *notes, GError **error)
{
    const HomAttribute *match_on = NULL;

    /* "id" is a fair way to ask for the default. */
    if (file->role == HOM_ROLE_ANNOTATIONS && options->match_on != NULL) {
        gboolean optional = g_str_equal(options->match_on, "id");
        match_on = hom_network_node_attribute(network, options->match_on, optional ? NULL : error);
        if (match_on == NULL && !optional)
            return NULL;
    }

    g_autoptr(HomFacts) facts = file->format == HOM_DATA_PARTITION
                                    ? hom_by_position_read(network, file, notes, error)
                                    : read_facts(network, file, &options->gaf, notes, error);
    if (facts == NULL)
        return NULL;
    if (options->merge_spellings)
        merge_values(facts->attributes, file->path, notes);
    if (file->role == HOM_ROLE_ANNOTATIONS) {
        make_way_for_annotations(network, file->path, notes);
        network->plain_annotations = file->format != HOM_DATA_GAF;
    }
    HomJoinReport *report = hom_join(network, facts, match_on, notes);
    find_readable_names(network);
    if (file->role == HOM_ROLE_ANNOTATIONS)
        hom_term_labels_settle(network, file->path, notes);
    return report;
}

static gboolean add_terms(HomNetwork *network, HomDataFile *file, HomNotes *notes, GError **error)
{
    HomTerms *terms = renew_terms(network);
    const HomAttribute *annotations = get_annotations(network);
    char named[HOM_COUNT_SIZE], all[HOM_COUNT_SIZE];
    guint32 n_named = 0;

    if (file->table != NULL ? !hom_term_table_read(file->table, file->columns, terms, error)
                            : !hom_obo_read(file->input, terms, error))
        return FALSE;
    if (annotations == NULL || annotations->sets == NULL)
        return TRUE;

    const HomNames *labels = annotations->values;
    for (guint32 code = 0; code < labels->count; code++)
        n_named += hom_terms_name(terms, labels->strings[code]) != labels->strings[code];
    hom_file_note(notes, 2 * n_named < labels->count ? HOM_NOTE_WARNING : HOM_NOTE_INFO, file->path,
                  _("It names %s of the %s labels."), hom_format_count(named, n_named),
                  hom_format_count(all, labels->count));
    hom_term_labels_settle(network, file->path, notes);
    return TRUE;
}

gboolean hom_load_file(HomNetwork **network, HomDataFile *file, const HomLoadOptions *options,
                       HomNotes *notes, HomJoinReport **report, GError **error)
{
    *report = NULL;
    if (hom_role_is_network(file->role)) {
        *network = read_network(file, options->bipartite, notes, error);
        if (*network != NULL)
            settle_spellings(network, file, options->merge_spellings, notes);
        return *network != NULL;
    }
    g_return_val_if_fail(*network != NULL, FALSE);
    if (file->role == HOM_ROLE_TERMS)
        return add_terms(*network, file, notes, error);
    *report = join_file(*network, file, options, notes, error);
    return *report != NULL;
}

HomNetwork *hom_load_network(const HomLoadOptions *options, const HomWork *work, GError **error)
{
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomNetwork) network = options->base != NULL ? hom_network_copy(options->base) : NULL;

    for (const HomLoadItem *item = options->items; item < options->items + options->n_items; item++) {
        if (hom_idle_choices_skip_repeat(item, options, notes))
            continue;

        g_autoptr(HomNames) known = hom_load_known_ids(network, item->role, options);
        g_autoptr(HomDataFile) file =
            hom_data_file_open(&item->options, item->role, known, notes, work, error);
        g_autoptr(HomJoinReport) report = NULL;
        if (file == NULL || !hom_data_file_assign(file, &item->options, item->role, known, error) ||
            !hom_load_file(&network, file, options, notes, &report, error))
            return NULL;
        hom_idle_choices_warn(file, item, options, notes);
        if (report != NULL)
            hom_join_report_tell(report, notes);
    }
    g_return_val_if_fail(network != NULL, NULL);
    hom_notes_extend(network->notes, notes);
    return g_steal_pointer(&network);
}
