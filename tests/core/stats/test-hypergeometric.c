#include "stats/hypergeometric.h"

#include <math.h>

#include "base/random.h"

#define SMALL 40

static void test_small_tails_match_counting(void)
{
    static guint64 choose[SMALL + 1][SMALL + 1];
    for (int n = 0; n <= SMALL; n++)
        for (int k = 0; k <= n; k++)
            choose[n][k] = k == 0 ? 1 : choose[n - 1][k - 1] + choose[n - 1][k];

    for (guint32 all = 1; all <= SMALL; all += 3) {
        g_autoptr(HomHypergeometric) distribution = hom_hypergeometric_new(all);
        for (guint32 marked = 0; marked <= all; marked++) {
            for (guint32 drawn = 0; drawn <= all; drawn++) {
                guint64 ways = 0;
                for (guint32 found = drawn + 1; found-- > 0;) {
                    ways += choose[marked][found] * choose[all - marked][drawn - found];
                    double exact = (double) ways / (double) choose[all][drawn];
                    g_assert_cmpfloat(
                        fabs(hom_hypergeometric_tail(distribution, marked, drawn, found, NULL) - exact), <=,
                        1e-13 * exact);
                }
            }
        }
    }
}

/* The expected values are ratios of sums of binomial coefficients, taken in whole numbers. */
static void test_large_tails_match_exact_arithmetic(void)
{
    static const struct {
        guint32 all, marked, drawn, found;
        double tail, log10_tail;
    } cases[] = {
        {616, 8, 110, 8, 8.340037645605491e-07, -6.078831989021514},
        {616, 300, 308, 150, 0.5321193694459906, -0.2739909322227916},
        {616, 300, 308, 120, 0.9999995948235298, -1.7596594084501648e-07},
        {1000, 500, 500, 500, 3.699753997814027e-300, -299.43182715186373},
        {1000, 500, 500, 499, 9.249421992075047e-295, -294.03388540601725},
        {2000, 400, 500, 350, 1.6389494541452664e-208, -207.785434440038},
        {20000, 150, 160, 130, 7.005105593635647e-283, -282.15458531385605},
        {140000, 3000, 2000, 340, 3.087835895491338e-196, -195.51034578851},
        {140000, 70000, 70000, 35100, 0.14373235165627496, -0.8424454687171307},
        {140000, 2, 2, 2, 1.0204154519471057e-10, -9.991222973577974},
        {140000, 9000, 5000, 1150, 0.0, -331.41682045872034},
        {3000, 1500, 1500, 1500, 0.0, -901.2533302348626},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(HomHypergeometric) distribution = hom_hypergeometric_new(cases[i].all);
        double log10_tail;
        double tail = hom_hypergeometric_tail(distribution, cases[i].marked, cases[i].drawn, cases[i].found,
                                              &log10_tail);
        g_assert_cmpfloat(fabs(tail - cases[i].tail), <=, 1e-12 * cases[i].tail);
        g_assert_cmpfloat_with_epsilon(log10_tail, cases[i].log10_tail, 1e-11);
    }
}

static void test_benjamini_hochberg_steps_up(void)
{
    /* The second value misses its own threshold of 0.05, and is carried by the third. */
    double p[] = {0.01, 0.06, 0.07, 0.5}, q[4];
    const double expected[] = {0.04, 0.28 / 3, 0.28 / 3, 0.5};

    hom_benjamini_hochberg_adjust(p, 4, q);
    for (int i = 0; i < 4; i++)
        g_assert_cmpfloat_with_epsilon(q[i], expected[i], 1e-15);
    g_assert_cmpuint(hom_benjamini_hochberg_count(p, 3, 4, 0.1), ==, 3);
}

static void test_counting_agrees_with_adjusting(void)
{
    for (guint seed = 0; seed < 300; seed++) {
        HomRandom random = hom_random_stream(seed, "test", 0);
        double p[SMALL], q[SMALL], mixed[SMALL], value = 0, step = 0.02 * hom_random_uniform(&random);
        guint32 n_rejected = 0;

        for (int i = 0; i < SMALL; i++)
            mixed[i * 7 % SMALL] = p[i] = value += step * pow(hom_random_uniform(&random), 3);
        hom_benjamini_hochberg_adjust(p, SMALL, q);
        for (int i = 0; i < SMALL; i++)
            n_rejected += q[i] <= 0.1;
        g_assert_cmpuint(hom_benjamini_hochberg_count(mixed, SMALL, SMALL, 0.1), ==, n_rejected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hypergeometric/small-tails-match-counting", test_small_tails_match_counting);
    g_test_add_func("/hypergeometric/large-tails-match-exact-arithmetic",
                    test_large_tails_match_exact_arithmetic);
    g_test_add_func("/hypergeometric/benjamini-hochberg-steps-up", test_benjamini_hochberg_steps_up);
    g_test_add_func("/hypergeometric/counting-agrees-with-adjusting", test_counting_agrees_with_adjusting);
    return g_test_run();
}
