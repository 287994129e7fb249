#include "stats/annotations.h"

/* Collects the terms of one row after another. */
typedef struct {
    HomNames *ids; /* in the order in which they were met */
    GArray *rows, *terms;

    const HomTerms *ontology; /* NULL unless ancestors are wanted */
    guint32 *last_row;        /* by term of the ontology: the row for which it was last visited */
    GArray *pending;
} Collector;

static void add_term(Collector *collector, guint32 row, const char *id)
{
    guint32 term = hom_names_add(collector->ids, id, -1);
    g_array_append_val(collector->rows, row);
    g_array_append_val(collector->terms, term);
}

static void add_ancestors(Collector *collector, guint32 row, const char *id)
{
    const HomTerms *ontology = collector->ontology;
    guint32 start = hom_names_find(ontology->ids, id, -1);
    if (start == HOM_NONE)
        return;

    g_array_set_size(collector->pending, 0);
    g_array_append_val(collector->pending, start);
    for (guint next = 0; next < collector->pending->len; next++) {
        const GArray *parents = ontology->parents->pdata[g_array_index(collector->pending, guint32, next)];
        for (guint i = 0; parents != NULL && i < parents->len; i++) {
            guint32 parent = g_array_index(parents, guint32, i);
            if (collector->last_row[parent] == row || hom_terms_is_root(ontology->ids->strings[parent]))
                continue;
            collector->last_row[parent] = row;
            add_term(collector, row, ontology->ids->strings[parent]);
            g_array_append_val(collector->pending, parent);
        }
    }
}

static void add_node(Collector *collector, guint32 row, const HomLabelling *labelling, guint32 node)
{
    const HomSparse *labels = labelling->matrix;
    if (!hom_labelling_has_label(labelling, node))
        return;

    for (gsize entry = labels->starts[node]; entry < labels->starts[node + 1]; entry++) {
        const char *id = labelling->labels->strings[labels->columns[entry]];
        add_term(collector, row, id);
        if (collector->ontology != NULL)
            add_ancestors(collector, row, id);
    }
}

HomAnnotations *hom_annotations_new(const HomRows *rows, const HomLabelling *labelling,
                                    const HomTerms *ontology, gboolean propagate)
{
    g_autoptr(GArray) pair_rows = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(GArray) pair_terms = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autofree guint32 *last_row = hom_indices_new_none(ontology != NULL ? ontology->ids->count : 0);
    Collector collector = {hom_names_new(), pair_rows, pair_terms, propagate ? ontology : NULL,
                           last_row,        pending};

    for (guint32 row = 0; row < rows->count; row++)
        for (gsize member = rows->members->starts[row]; member < rows->members->starts[row + 1]; member++)
            add_node(&collector, row, labelling, rows->members->columns[member]);

    g_autofree guint32 *sorted = hom_names_sort(collector.ids);
    guint32 *terms = (guint32 *) pair_terms->data;
    for (guint i = 0; i < pair_terms->len; i++)
        terms[i] = sorted[terms[i]];

    HomAnnotations *annotations = g_atomic_rc_box_new0(HomAnnotations);
    annotations->name = g_strdup(labelling->name);
    annotations->ids = collector.ids;
    annotations->ontology = ontology != NULL ? hom_terms_ref(ontology) : NULL;
    annotations->matrix =
        hom_sparse_new_from_entries(rows->count, collector.ids->count, pair_terms->len,
                                    (guint32 *) pair_rows->data, terms, NULL, HOM_REPEATS_LARGEST);
    annotations->counts = hom_sparse_count_columns(annotations->matrix);
    annotations->propagated = propagate;
    return annotations;
}

gboolean hom_annotations_can_propagate(const HomTerms *ontology)
{
    for (guint i = 0; ontology != NULL && i < ontology->parents->len; i++)
        if (ontology->parents->pdata[i] != NULL)
            return TRUE;
    return FALSE;
}

HomAnnotations *hom_annotations_ref(const HomAnnotations *annotations)
{
    return g_atomic_rc_box_acquire((HomAnnotations *) annotations);
}

static void clear_annotations(gpointer data)
{
    HomAnnotations *annotations = data;
    g_free(annotations->name);
    hom_names_unref(annotations->ids);
    g_clear_pointer(&annotations->ontology, hom_terms_unref);
    hom_sparse_unref(annotations->matrix);
    g_free(annotations->counts);
}

void hom_annotations_unref(HomAnnotations *annotations)
{
    g_atomic_rc_box_release_full(annotations, clear_annotations);
}
