#include "base/error.h"
#include "base/random.h"
#include "layers/layers.h"

#define N_NODES 12
#define N_RUNS 4000

typedef struct {
    double weights[N_NODES][N_NODES];
} Network;

/* Node 0 has no incoming edge, and the last node only one from itself. */
static Network random_network(HomRandom *random)
{
    Network network = {0};

    for (guint32 source = 0; source < N_NODES - 1; source++)
        for (guint32 target = 1; target < N_NODES - 1; target++)
            if (target == source + 1 || hom_random_below(random, 4) == 0)
                network.weights[source][target] = 1 + hom_random_below(random, 5);
    network.weights[N_NODES - 1][N_NODES - 1] = 1;
    return network;
}

static HomAdjacency *to_adjacency(const Network *network, gboolean directed)
{
    g_autoptr(HomSparse) out = hom_sparse_new(N_NODES, N_NODES, 1);

    for (guint32 source = 0; source < N_NODES; source++) {
        for (guint32 target = 0; target < N_NODES; target++)
            if (network->weights[source][target] > 0)
                hom_sparse_append(out, target, network->weights[source][target]);
        hom_sparse_end_row(out);
    }
    return hom_adjacency_new_from_matrix(out, directed, TRUE);
}

static double chance(const Network *network, const HomLayerOptions *options, guint32 source, guint32 target)
{
    double strength = 0;

    for (guint32 other = 0; other < N_NODES; other++)
        strength += options->divisor == HOM_DIVISOR_IN ? network->weights[other][target]
                                                       : network->weights[source][other];
    return network->weights[source][target] / (options->correction * strength);
}

/* The method as it is worded: at each step, every edge from a visited node tosses its coin. */
static void simulate(const Network *network, const HomLayerOptions *options, HomRandom *random, double *steps)
{
    guint32 n_visited = 1;

    for (guint32 node = 0; node < N_NODES; node++)
        steps[node] = node == 0 ? 0 : INFINITY;
    for (int step = 1; n_visited < N_NODES - 1; step++) {
        for (guint32 source = 0; source < N_NODES; source++) {
            for (guint32 target = 0; steps[source] < step && target < N_NODES; target++) {
                if (isinf(steps[target]) && network->weights[source][target] > 0 &&
                    hom_random_uniform(random) < chance(network, options, source, target)) {
                    steps[target] = step;
                    n_visited++;
                }
            }
        }
    }
}

static void test_against_simulation(void)
{
    for (guint64 seed = 0; seed < 6; seed++) {
        HomRandom random = hom_random_stream(seed, "test", 0);
        Network network = random_network(&random);
        HomLayerOptions options = {
            .divisor = seed % 2, .correction = 0.5 + seed % 3 * 0.5, .runs = N_RUNS, .seed = seed};
        g_autoptr(HomAdjacency) adjacency = to_adjacency(&network, TRUE);
        g_autoptr(HomLayers) layers = hom_layers_new(adjacency, &options, NULL, NULL);
        double sums[N_NODES] = {0}, squares[N_NODES] = {0}, steps[N_NODES];

        for (int run = 0; run < N_RUNS; run++) {
            simulate(&network, &options, &random, steps);
            for (guint32 node = 0; node < N_NODES; node++) {
                sums[node] += steps[node];
                squares[node] += steps[node] * steps[node];
            }
        }
        for (guint32 node = 0; node < N_NODES - 1; node++) {
            double mean = sums[node] / N_RUNS, variance = squares[node] / N_RUNS - mean * mean;
            g_assert_cmpfloat(fabs(layers->means[node] - mean), <=, 4.5 * sqrt(2 * variance / N_RUNS));
        }
        g_assert_true(isnan(layers->means[N_NODES - 1]));
        g_assert_cmpuint(layers->n_reached, ==, N_NODES - 1);
    }
}

static void test_threads_leave_no_trace(void)
{
    HomRandom random = hom_random_stream(1, "test", 0);
    Network network = random_network(&random);
    HomLayerOptions options = {.correction = 1, .runs = 500};
    g_autoptr(HomAdjacency) adjacency = to_adjacency(&network, TRUE);
    g_autoptr(HomLayers) one = hom_layers_new(adjacency, &options, &(HomWork){.threads = 1}, NULL);
    g_autoptr(HomLayers) three = hom_layers_new(adjacency, &options, &(HomWork){.threads = 3}, NULL);

    g_assert_cmpmem(one->means, sizeof(double) * (N_NODES - 1), three->means, sizeof(double) * (N_NODES - 1));
}

static void test_ring_needs_a_start(void)
{
    Network ring = {0};
    for (guint32 node = 0; node < N_NODES; node++)
        ring.weights[node][(node + 1) % N_NODES] = 1;

    g_autoptr(HomAdjacency) adjacency = to_adjacency(&ring, TRUE);
    g_autoptr(GError) error = NULL;
    HomLayerOptions options = {.correction = 1, .runs = 10};
    g_assert_null(hom_layers_new(adjacency, &options, NULL, &error));
    g_assert_error(error, HOM_ERROR, HOM_ERROR_INPUT);

    const guint8 starts[N_NODES] = {[3] = TRUE};
    options.starts = starts;
    g_autoptr(HomLayers) layers = hom_layers_new(adjacency, &options, NULL, NULL);
    for (guint32 node = 0; node < N_NODES; node++)
        g_assert_cmpfloat(layers->means[node], ==, (node + N_NODES - 3) % N_NODES);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layers/simulation", test_against_simulation);
    g_test_add_func("/layers/threads", test_threads_leave_no_trace);
    g_test_add_func("/layers/ring", test_ring_needs_a_start);
    return g_test_run();
}
