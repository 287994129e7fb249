#include "layers/layers.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/text.h"
#include "network/attribute-builder.h"

/* Runs are done in batches of about this many nodes and edges, and then added up in order. */
#define BATCH_WORK (1 << 22)

/* An edge that fires with chance p in each step has the hazard −log(1 − p), and the hazards of a node's
 * active edges add. So a node is reached when its summed hazard has used up one exponential draw: the same
 * distribution as a geometric delay on every edge, for one logarithm per node. */
typedef struct {
    double resistance; /* what was left of the draw at the step `since` */
    double hazard;     /* per step, since then */
    double since;
} Exposure;

typedef struct {
    double step;
    guint32 node;
} Arrival;

/* A binary heap, earliest first. An arrival that has been overtaken stays in it and is skipped. */
typedef struct {
    Arrival *items;
    gsize count, capacity;
} Queue;

typedef struct {
    const HomSparse *out;
    const HomWork *work;
    const guint8 *starts;
    const double *hazards; /* by entry of `out` */
    guint64 seed;
    guint32 first_run; /* of the batch */
    double *steps;     /* by run of the batch and node */
} Traversal;

static void queue_push(Queue *queue, Arrival arrival)
{
    if (queue->count == queue->capacity) {
        queue->capacity = 2 * queue->capacity + 256;
        queue->items = g_renew(Arrival, queue->items, queue->capacity);
    }
    gsize place = queue->count++;
    for (; place > 0 && queue->items[(place - 1) / 2].step > arrival.step; place = (place - 1) / 2)
        queue->items[place] = queue->items[(place - 1) / 2];
    queue->items[place] = arrival;
}

static Arrival queue_pop(Queue *queue)
{
    Arrival *items = queue->items;
    Arrival first = items[0], last = items[--queue->count];
    gsize place = 0;

    for (gsize child = 1; child < queue->count; child = 2 * place + 1) {
        child += child + 1 < queue->count && items[child + 1].step < items[child].step;
        if (items[child].step >= last.step)
            break;
        items[place] = items[child];
        place = child;
    }
    items[place] = last;
    return first;
}

/* Makes the edges of a newly visited node active. */
static void spread(const Traversal *traversal, Arrival from, Exposure *exposures, double *steps, Queue *queue)
{
    const HomSparse *out = traversal->out;

    for (gsize entry = out->starts[from.node]; entry < out->starts[from.node + 1]; entry++) {
        guint32 target = out->columns[entry];
        if (steps[target] <= from.step + 1)
            continue;

        Exposure *exposure = &exposures[target];
        exposure->resistance -= exposure->hazard * (from.step - exposure->since);
        exposure->hazard += traversal->hazards[entry];
        exposure->since = from.step;

        double delay = ceil(exposure->resistance / exposure->hazard);
        double step = from.step + MAX(delay, 1);
        if (step < steps[target]) {
            steps[target] = step;
            if (hom_sparse_row_length(out, target) > 0)
                queue_push(queue, (Arrival){step, target});
        }
    }
}

static void traverse(const Traversal *traversal, guint32 run, double *steps)
{
    guint32 n_nodes = traversal->out->n_rows;
    HomRandom random = hom_random_stream(traversal->seed, "layers", run);
    g_autofree Exposure *exposures = g_new0(Exposure, n_nodes);
    Queue queue = {0};

    for (guint32 node = 0; node < n_nodes; node++) {
        steps[node] = traversal->starts[node] ? 0 : INFINITY;
        if (traversal->starts[node])
            queue_push(&queue, (Arrival){0, node});
        else
            exposures[node].resistance = -log(1 - hom_random_uniform(&random));
    }
    for (guint32 done = 0; queue.count > 0; done++) {
        if (done % 4096 == 0 && !hom_work_check(traversal->work, NULL))
            break;
        Arrival arrival = queue_pop(&queue);
        if (arrival.step == steps[arrival.node])
            spread(traversal, arrival, exposures, steps, &queue);
    }
    g_free(queue.items);
}

static void traverse_range(gsize begin, gsize end, guint thread, gpointer data)
{
    const Traversal *traversal = data;

    for (gsize run = begin; run < end; run++)
        traverse(traversal, traversal->first_run + run, &traversal->steps[run * traversal->out->n_rows]);
}

static double *edge_hazards(const HomAdjacency *adjacency, const HomLayerOptions *options)
{
    const HomSparse *out = adjacency->out;
    const HomSparse *divisors = options->divisor == HOM_DIVISOR_IN ? adjacency->in : out;
    g_autofree double *strengths = g_new0(double, out->n_rows);
    double *hazards = g_new(double, hom_sparse_n_entries(out) + 1);

    for (guint32 node = 0; node < out->n_rows; node++)
        strengths[node] = hom_sparse_row_sum(divisors, node);

    for (guint32 node = 0; node < out->n_rows; node++) {
        for (gsize entry = out->starts[node]; entry < out->starts[node + 1]; entry++) {
            double strength = strengths[options->divisor == HOM_DIVISOR_IN ? out->columns[entry] : node];
            double chance = out->values[entry] / strength / options->correction;
            hazards[entry] = chance < 1 ? -log1p(-chance) : INFINITY;
        }
    }
    return hazards;
}

gboolean hom_layers_is_isolated(const HomAdjacency *adjacency, guint32 node)
{
    guint32 n_loops = hom_sparse_get(adjacency->out, node, node) > 0;
    return hom_sparse_row_length(adjacency->out, node) == n_loops &&
           hom_sparse_row_length(adjacency->in, node) == n_loops;
}

/* Isolated nodes may be among them. They reach nothing, and as starts they take no random number from the
 * others. */
static guint8 *find_starts(const HomAdjacency *adjacency, const guint8 *chosen, GError **error)
{
    guint32 n_nodes = adjacency->out->n_rows, n_starts = 0, n_linked = 0, n_linked_starts = 0;
    g_autofree guint8 *starts = g_new0(guint8, (gsize) n_nodes + 1);

    for (guint32 node = 0; node < n_nodes; node++) {
        gboolean is_linked = !hom_layers_is_isolated(adjacency, node);
        starts[node] = chosen ? chosen[node] != 0 : hom_sparse_row_length(adjacency->in, node) == 0;
        n_starts += starts[node];
        n_linked += is_linked;
        n_linked_starts += starts[node] && is_linked;
    }
    if (n_linked_starts > 0)
        return g_steal_pointer(&starts);

    const char *fault;
    if (n_linked == 0)
        fault = _("No edge joins two nodes, or none that passes the edge filters, so there are no layers.");
    else if (!chosen && !adjacency->directed)
        fault = _("An undirected network has no first layer of its own. Choose the nodes that the layers "
                  "start from.");
    else if (!chosen)
        fault = _("Every linked node has an incoming edge, so the network has no first layer of its own. "
                  "Choose the nodes that the layers start from.");
    else if (n_starts > 0)
        fault = _("No node chosen for the first layer has an edge to another node. Choose other nodes to "
                  "start from.");
    else
        fault = _("No node meets all the conditions for the first layer. Choose other nodes to start from.");
    hom_error_suggest(error, HOM_ERROR_INPUT, NULL, 0, n_linked > 0 ? "--from" : NULL, "%s", fault);
    return NULL;
}

static gboolean sum_steps(Traversal *traversal, guint32 runs, double *sums, GError **error)
{
    const HomWork *work = traversal->work;
    gsize n_nodes = traversal->out->n_rows;
    gsize per_thread = BATCH_WORK / (n_nodes + hom_sparse_n_entries(traversal->out)) / hom_work_threads(work);
    gsize batch = MIN((per_thread + 1) * hom_work_threads(work), runs);
    g_autofree double *steps = g_new0(double, batch *n_nodes);

    traversal->steps = steps;
    for (gsize first = 0; first < runs; first += batch) {
        gsize count = MIN(batch, runs - first);

        traversal->first_run = first;
        hom_work_report(work, _("Finding the layers"), (double) first / runs);
        if (!hom_parallel_for(work, NULL, count, 1, traverse_range, traversal, error) ||
            !hom_work_check(work, error))
            return FALSE;
        for (gsize run = 0; run < count; run++)
            for (gsize node = 0; node < n_nodes; node++)
                sums[node] += steps[run * n_nodes + node];
    }
    return TRUE;
}

HomLayers *hom_layers_new(const HomAdjacency *adjacency, const HomLayerOptions *options, const HomWork *work,
                          GError **error)
{
    g_return_val_if_fail(options->runs > 0 && options->correction > 0, NULL);

    g_autofree guint8 *starts = find_starts(adjacency, options->starts, error);
    if (!starts)
        return NULL;

    g_autofree double *hazards = edge_hazards(adjacency, options);
    Traversal traversal = {adjacency->out, work, starts, hazards, options->seed};
    g_autoptr(HomLayers) layers = g_new0(HomLayers, 1);

    layers->n_nodes = adjacency->out->n_rows;
    layers->means = g_new0(double, layers->n_nodes);
    if (!sum_steps(&traversal, options->runs, layers->means, error))
        return NULL;

    for (guint32 node = 0; node < layers->n_nodes; node++) {
        gboolean isolated = hom_layers_is_isolated(adjacency, node);
        gboolean reached = !isolated && isfinite(layers->means[node]);
        layers->means[node] = reached ? layers->means[node] / options->runs : NAN;
        layers->n_reached += reached;
        layers->n_isolated += isolated;
    }
    return g_steal_pointer(&layers);
}

void hom_layers_free(HomLayers *layers)
{
    g_free(layers->means);
    g_free(layers);
}

HomAttribute *hom_layers_to_attribute(const HomLayers *layers, const char *name)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(name, HOM_VALUES_CATEGORIES);
    char text[HOM_NUMBER_SIZE];

    for (guint32 node = 0; node < layers->n_nodes; node++)
        if (!isnan(layers->means[node]))
            hom_attribute_builder_set(builder, node,
                                      hom_text_format_number(text, hom_layers_layer(layers, node)), -1);
    return hom_attribute_builder_finish(builder, layers->n_nodes, NULL);
}
