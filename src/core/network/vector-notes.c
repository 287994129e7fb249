#include "network/vector-notes.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define LISTED_IDS 5
#define LISTED_VALUES 4

/* A fault is worth a warning when it touches this part of the rows. */
#define MANY 0.1

#define LOW_LABELLED_SHARE 0.5

static void explain_no_rows(const HomVectors *vectors, GError **error)
{
    const HomLabelling *labelling = vectors->labelling;

    if (hom_sparse_n_entries(vectors->adjacency->out) == 0)
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_INPUT,
                            _("The network has no edges, or none that pass the edge filters, so no node has "
                              "neighbours to be described by."));
    else if (hom_sparse_n_entries(labelling->matrix) == 0)
        g_set_error(
            error, HOM_ERROR, HOM_ERROR_NO_LABELS,
            _("No node has a “%s” label, or none is on enough nodes to be kept. Choose another attribute, "
              "or add labels."),
            labelling->name);
    else
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("None of the nodes to be clustered has a neighbour with a “%s” label. Choose another "
                      "attribute or direction, or other nodes."),
                    labelling->name);
}

gboolean hom_vector_notes_check_zero_rows(const HomVectors *vectors, HomNotes *notes, GError **error)
{
    const HomRows *rows = vectors->rows;
    const char *examples[LISTED_IDS];
    guint32 n_zero = 0;

    for (guint32 row = 0; row < rows->count; row++)
        if (hom_sparse_row_length(vectors->shares, row) == 0 && n_zero++ < LISTED_IDS)
            examples[n_zero - 1] = rows->ids[row];
    if (n_zero == rows->count) {
        explain_no_rows(vectors, error);
        return FALSE;
    }

    if (n_zero > 0) {
        g_autofree char *list = hom_text_list(examples, n_zero, LISTED_IDS);
        hom_notes_add(notes, n_zero >= MANY * rows->count ? HOM_NOTE_WARNING : HOM_NOTE_INFO,
                      ngettext("%u of %u nodes has no labelled neighbour, and is left out: %s.",
                               "%u of %u nodes have no labelled neighbour, and are left out: %s.", n_zero),
                      n_zero, rows->count, list);
    }
    return TRUE;
}

static void note_self_loops(const HomVectors *vectors, HomNotes *notes)
{
    const HomSparse *members = vectors->rows->members;
    gsize n_nodes = hom_sparse_n_entries(members), n_loops = 0;

    for (gsize member = 0; member < n_nodes; member++)
        n_loops +=
            hom_sparse_get(vectors->adjacency->out, members->columns[member], members->columns[member]) > 0;
    if (n_loops > 0)
        hom_notes_add(
            notes, n_loops >= MANY * n_nodes ? HOM_NOTE_WARNING : HOM_NOTE_INFO,
            ngettext("%zu of %zu nodes has a self-loop. That puts a node's own label into its profile, "
                     "which biases tests and enrichment.",
                     "%zu of %zu nodes have a self-loop. That puts a node's own label into its profile, "
                     "which biases tests and enrichment.",
                     n_loops),
            n_loops, n_nodes);
}

static void note_unlabelled_neighbours(const HomVectors *vectors, HomNotes *notes)
{
    guint32 n_rows = vectors->rows->count, n_low = 0;

    for (guint32 row = 0; row < n_rows; row++)
        n_low += vectors->labelled_share[row] < LOW_LABELLED_SHARE;
    if (n_low >= MANY * n_rows)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("For %u of %u nodes, less than half of the edges' weight leads to a labelled "
                               "neighbour. Its profile shows only that part; see labelled_share.",
                               "For %u of %u nodes, less than half of the edges' weight leads to a labelled "
                               "neighbour. Their profiles show only that part; see labelled_share.",
                               n_low),
                      n_low, n_rows);
}

char *hom_vector_notes_advise_on_adrift(const HomVectors *vectors)
{
    return g_strdup_printf(_("To compare all nodes, do not tell “same” from “other” by “%s”."),
                           vectors->options.relative->name);
}

static gboolean is_plain_word(const char *text)
{
    return text[strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.-")] == '\0';
}

/* The options that keep the nodes with a value, spelt out if they are few and need no quoting. */
static char *write_filter(const HomAttribute *attribute)
{
    const HomNames *values = attribute->values;
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint32 i = 0; i < values->count; i++) {
        if (i == LISTED_VALUES || !is_plain_word(attribute->name) || !is_plain_word(values->strings[i]))
            return g_strdup("--only");
        g_string_append_printf(text, "%s--only %s=%s", i > 0 ? " " : "", attribute->name, values->strings[i]);
    }
    return g_strdup(text->str);
}

static void note_rows_adrift(const HomVectors *vectors, const char *filter, HomNotes *notes)
{
    const HomRows *rows = vectors->rows;
    const char *examples[LISTED_IDS], *name = vectors->options.relative->name;

    for (guint32 row = 0, count = 0; row < rows->count && count < LISTED_IDS; row++)
        if (vectors->is_adrift[row])
            examples[count++] = rows->ids[row];

    g_autofree char *list = hom_text_list(examples, vectors->n_adrift, LISTED_IDS);
    g_autofree char *advice = hom_vector_notes_advise_on_adrift(vectors);
    g_autofree char *options = g_strdup_printf(_("%s, or %s"), HOM_ADRIFT_OPTION, filter);
    hom_notes_suggest(
        notes, HOM_NOTE_WARNING, options,
        ngettext("%u of %u nodes has no “%s”: %s. Its neighbours are neither “same” nor “other”, which "
                 "alone sets it apart in the tree. It gets no homologues and no prediction. %s Or "
                 "cluster only the nodes that have a value.",
                 "%u of %u nodes have no “%s”: %s. Their neighbours are neither “same” nor “other”, "
                 "which alone sets them apart in the tree. They get no homologues and no "
                 "predictions. %s Or cluster only the nodes that have a value.",
                 vectors->n_adrift),
        vectors->n_adrift, rows->count, name, list, advice);
}

static void note_missing_relations(const HomVectors *vectors, HomNotes *notes)
{
    const HomAttribute *relative = vectors->options.relative;
    const HomRows *rows = vectors->rows;
    g_autofree char *filter = write_filter(relative);
    guint32 n_nodes = 0, n_without = 0;

    if (vectors->n_adrift > 0)
        note_rows_adrift(vectors, filter, notes);

    /* What remains: rows that are adrift in part, or no value in any row. */
    for (guint32 node = 0; node < rows->members->n_columns; node++) {
        guint32 row = rows->row_of_node[node];
        if (row != HOM_NONE && !vectors->is_adrift[row]) {
            n_nodes++;
            n_without += relative->codes[node] == HOM_NONE;
        }
    }
    if (n_without == n_nodes)
        hom_notes_suggest(
            notes, HOM_NOTE_WARNING, "--relative",
            _("None of the clustered nodes has a “%s”, so “same” cannot be told from “other” by it."),
            relative->name);
    else if (n_without > 0)
        hom_notes_suggest(
            notes, HOM_NOTE_WARNING, filter,
            ngettext("%u node without a “%s” is merged with nodes that have one. Its neighbours are "
                     "neither “same” nor “other”, which sets the merged profile apart. Cluster only "
                     "the nodes that have a value.",
                     "%u nodes without a “%s” are merged with nodes that have one. Their neighbours "
                     "are neither “same” nor “other”, which sets the merged profiles apart. Cluster "
                     "only the nodes that have a value.",
                     n_without),
            n_without, relative->name);
}

void hom_vector_notes_add_cautions(const HomVectors *vectors, HomNotes *notes)
{
    if (notes == NULL)
        return;
    note_self_loops(vectors, notes);
    note_unlabelled_neighbours(vectors, notes);
    if (vectors->options.relative != NULL)
        note_missing_relations(vectors, notes);
}
