#include "network/adjacency.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/text.h"
#include "network/condition.h"
#include "network/weight.h"

#define LISTED_VALUES 5

/* Decimal weights do not add up exactly: 0.1 + 0.7 must still reach a threshold of 0.8. */
#define THRESHOLD_TOLERANCE 1e-12

static void set_weight_error(const HomNetwork *network, const HomAttribute *weight, gsize edge, gsize n_bad,
                             gboolean any_usable, GError **error)
{
    const char *text = hom_attribute_text(weight, edge);
    double number = 0;
    HomWeightKind kind = hom_weight_parse(text, &number);
    g_autofree char *shown = hom_text_list(&text, 1, 1);
    g_autofree char *cause = NULL;

    if (*text == '\0')
        cause = g_strdup_printf(_("Its “%s” is empty."), weight->name);
    else if (kind == HOM_WEIGHT_NO_NUMBER)
        cause = g_strdup_printf(_("Its “%s” is %s, which is not a finite number."), weight->name, shown);
    else if (kind == HOM_WEIGHT_NEGATIVE)
        cause = g_strdup_printf(_("Its “%s” is %s, which is negative."), weight->name, shown);
    else
        cause = g_strdup_printf(_("Its “%s” is %s, which is too large: the limit is 1e100."), weight->name,
                                shown);

    g_autofree char *remedy =
        any_usable
            ? g_strdup_printf(
                  ngettext("Correct it, leave %'zu edge out, or go on without weights.",
                           "Correct all %'zu such edges, leave them out, or go on without weights.", n_bad),
                  n_bad)
            : g_strdup(_("Correct it, or go on without weights."));
    hom_error_suggest(error, any_usable ? HOM_ERROR_WEIGHT : HOM_ERROR_NO_WEIGHTS, network->origin,
                      network->edges->lines[edge],
                      any_usable ? "--skip-bad-weights, --weight none" : "--weight none",
                      _("The edge from “%s” to “%s” has no usable weight. %s %s"),
                      network->ids->strings[network->edges->sources[edge]],
                      network->ids->strings[network->edges->targets[edge]], cause, remedy);
}

/* The number that each of the attribute's values stands for, or NaN where it cannot be a weight. */
static double *parse_weights(const HomAttribute *weight)
{
    double *numbers = g_new(double, weight->values->count + 1);

    for (guint32 code = 0; code < weight->values->count; code++)
        hom_weight_parse(weight->values->strings[code], &numbers[code]);
    return numbers;
}

static void note_bad_weights(const HomAttribute *weight, const guint8 *is_met, gsize n_bad, HomNotes *notes)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new();

    for (guint32 code = 0; code < weight->values->count; code++)
        if (is_met[code])
            g_ptr_array_add(texts, (gpointer) weight->values->strings[code]);
    g_autofree char *list = hom_text_list((const char *const *) texts->pdata, texts->len, LISTED_VALUES);
    hom_notes_add(notes, HOM_NOTE_WARNING,
                  ngettext("%'zu edge is left out, because its “%s” is no usable weight: %s.",
                           "%'zu edges are left out, because their “%s” is no usable weight: %s.", n_bad),
                  n_bad, weight->name, list);
}

/* Takes the edges with unusable weights out of `chosen`, if that is allowed and leaves any weight. */
static gboolean skip_bad_weights(const HomNetwork *network, const HomAttribute *weight, gboolean is_allowed,
                                 guint8 *chosen, gsize *n_bad, HomNotes *notes, GError **error)
{
    g_autofree double *numbers = parse_weights(weight);
    g_autofree guint8 *is_met = g_new0(guint8, weight->values->count + 1);
    gboolean any_usable = FALSE;
    gsize first = 0;

    for (gsize edge = 0; edge < network->edges->count; edge++) {
        guint32 code = weight->codes[edge];
        if (!chosen[edge] || code == HOM_NONE)
            continue;
        if (!isnan(numbers[code])) {
            any_usable = TRUE;
            continue;
        }
        if ((*n_bad)++ == 0)
            first = edge;
        chosen[edge] = FALSE;
        is_met[code] = TRUE;
    }
    if (*n_bad == 0)
        return TRUE;
    if (!is_allowed || !any_usable) {
        set_weight_error(network, weight, first, *n_bad, any_usable, error);
        return FALSE;
    }
    note_bad_weights(weight, is_met, *n_bad, notes);
    return TRUE;
}

static void note_small_weights(const HomAttribute *weight, const guint8 *chosen, HomNotes *notes)
{
    g_autofree gsize *uses = g_new0(gsize, weight->values->count + 1);
    gsize n_zero = 0, n_tiny = 0;

    for (gsize edge = 0; edge < weight->n_items; edge++)
        if (chosen[edge] && weight->codes[edge] != HOM_NONE)
            uses[weight->codes[edge]]++;
    for (guint32 code = 0; code < weight->values->count; code++) {
        double number = 0;
        if (hom_weight_parse(weight->values->strings[code], &number) == HOM_WEIGHT_TINY)
            n_tiny += uses[code];
        else if (number == 0)
            n_zero += uses[code];
    }
    if (n_zero > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%zu edge has a weight of 0, and links nothing.",
                               "%zu edges have a weight of 0, and link nothing.", n_zero),
                      n_zero);
    if (n_tiny > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("%zu edge has a tiny weight. %s", "%zu edges have tiny weights. %s", n_tiny),
                      n_tiny, hom_weight_warn_of_tiny());
}

/* The chosen edges, with the repeats of each pair summed. */
static HomSparse *sum_edges(const HomNetwork *network, const HomAdjacencyOptions *options,
                            const guint8 *chosen, const HomAttribute *weight, HomNotes *notes)
{
    const HomEdges *edges = network->edges;
    gsize room = edges->count + 1, count = 0, n_absent = 0;
    gboolean has_small = FALSE;
    for (gsize edge = 0; edge < edges->count; edge++)
        room += options->undirected || !edges->directed[edge];

    g_autofree guint32 *sources = g_new(guint32, room);
    g_autofree guint32 *targets = g_new(guint32, room);
    g_autofree double *values = weight != NULL ? g_new(double, room) : NULL;
    g_autofree double *numbers = weight != NULL ? parse_weights(weight) : NULL;

    for (gsize edge = 0; edge < edges->count; edge++) {
        if (!chosen[edge])
            continue;

        /* Several programs leave a weight of 1 out of their files. */
        double value = 1;
        if (weight != NULL && weight->codes[edge] == HOM_NONE)
            n_absent++;
        else if (weight != NULL)
            value = numbers[weight->codes[edge]];
        has_small |= value < HOM_SMALLEST_WEIGHT;

        guint32 ends[] = {edges->sources[edge], edges->targets[edge]};
        gboolean both_ways = (options->undirected || !edges->directed[edge]) && ends[0] != ends[1];
        for (int turn = 0; turn <= both_ways; turn++, count++) {
            int from = (options->reverse != FALSE) != turn;
            sources[count] = ends[from];
            targets[count] = ends[!from];
            if (values != NULL)
                values[count] = value;
        }
    }

    if (n_absent > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("%zu edge has no “%s”, and counts with a weight of 1.",
                               "%zu edges have no “%s”, and count with a weight of 1.", n_absent),
                      n_absent, weight->name);
    if (weight != NULL && has_small)
        note_small_weights(weight, chosen, notes);
    return hom_sparse_new_from_entries(network->ids->count, network->ids->count, count, sources, targets,
                                       values, HOM_REPEATS_SUM);
}

/* `counts` has the number of times that each pair is listed. */
static void note_repeats(const HomNetwork *network, const HomSparse *counts, HomNotes *notes)
{
    for (guint32 row = 0; row < counts->n_rows; row++) {
        for (gsize entry = counts->starts[row]; entry < counts->starts[row + 1]; entry++) {
            if (counts->values[entry] <= 1)
                continue;
            hom_notes_add(notes, HOM_NOTE_INFO,
                          _("Without weights, a pair counts once however many edges join it, as several join "
                            "“%.60s” and “%.60s”."),
                          network->ids->strings[row], network->ids->strings[counts->columns[entry]]);
            return;
        }
    }
}

/* Drops the weak pairs in place and, without weights, sets the others to 1. */
static void apply_threshold(HomSparse *matrix, double min_weight, gboolean weighted)
{
    double threshold = min_weight * (1 - THRESHOLD_TOLERANCE);
    gsize kept = 0, entry = 0;

    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (; entry < matrix->starts[row + 1]; entry++) {
            if (matrix->values[entry] <= 0 || matrix->values[entry] < threshold)
                continue;
            matrix->columns[kept] = matrix->columns[entry];
            matrix->values[kept++] = weighted ? matrix->values[entry] : 1;
        }
        matrix->starts[row + 1] = kept;
    }
}

HomAdjacency *hom_adjacency_new(const HomNetwork *network, const HomAdjacencyOptions *options,
                                HomNotes *notes, GError **error)
{
    const HomAttribute *weight = NULL;
    if (options->weight != NULL) {
        weight = hom_network_edge_attribute(network, options->weight, error);
        if (weight == NULL)
            return NULL;
    }

    g_autofree guint8 *chosen = hom_condition_match_edges(network, options->where, error);
    if (chosen == NULL)
        return NULL;
    gsize n_skipped = 0;
    if (weight != NULL &&
        !skip_bad_weights(network, weight, options->skip_bad_weights, chosen, &n_skipped, notes, error))
        return NULL;

    g_autoptr(HomSparse) matrix = sum_edges(network, options, chosen, weight, notes);
    if (weight == NULL && options->min_weight > 1)
        hom_notes_add(notes, HOM_NOTE_WARNING, "%s",
                      _("The edges have no weights, so the least weight is the number of times that a pair "
                        "must be listed."));
    else if (weight == NULL)
        note_repeats(network, matrix, notes);
    apply_threshold(matrix, options->min_weight, weight != NULL);

    HomAdjacency *adjacency =
        hom_adjacency_new_from_matrix(matrix, network->directed && !options->undirected, weight != NULL);
    adjacency->n_skipped = n_skipped;
    return adjacency;
}

HomAdjacency *hom_adjacency_new_from_matrix(const HomSparse *out, gboolean directed, gboolean weighted)
{
    HomAdjacency *adjacency = g_atomic_rc_box_new0(HomAdjacency);
    adjacency->out = hom_sparse_ref(out);
    adjacency->in = directed ? hom_sparse_transpose(out) : hom_sparse_ref(out);
    adjacency->directed = directed;
    adjacency->weighted = weighted;
    return adjacency;
}

HomAdjacency *hom_adjacency_ref(const HomAdjacency *adjacency)
{
    return g_atomic_rc_box_acquire((HomAdjacency *) adjacency);
}

static void clear_adjacency(gpointer data)
{
    HomAdjacency *adjacency = data;
    hom_sparse_unref(adjacency->out);
    hom_sparse_unref(adjacency->in);
}

void hom_adjacency_unref(HomAdjacency *adjacency)
{
    g_atomic_rc_box_release_full(adjacency, clear_adjacency);
}

guint32 hom_adjacency_degree(const HomAdjacency *adjacency, guint32 node)
{
    const HomSparse *out = adjacency->out, *in = adjacency->in;
    guint32 degree = hom_sparse_row_length(out, node);

    for (gsize entry = in->starts[node]; adjacency->directed && entry < in->starts[node + 1]; entry++)
        degree += hom_sparse_get(out, node, in->columns[entry]) == 0;
    return degree;
}
