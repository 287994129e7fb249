#include "network/vector-notes.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define LISTED_IDS 5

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

void hom_vector_notes_add_cautions(const HomVectors *vectors, HomNotes *notes)
{
    if (notes == NULL)
        return;
    note_self_loops(vectors, notes);
    note_unlabelled_neighbours(vectors, notes);
}
