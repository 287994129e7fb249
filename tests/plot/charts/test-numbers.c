#include "charts/numbers.h"

#include <math.h>

static void test_decimals(void)
{
    char text[HOM_STATISTIC_SIZE];

    g_assert_cmpstr(hom_format_decimals(text, -0.12623, 3), ==, "−0.126");
    g_assert_cmpstr(hom_format_decimals(text, -0.0004, 3), ==, "0.000");
    g_assert_cmpstr(hom_format_decimals(text, 110, 0), ==, "110");
}

static void test_probabilities(void)
{
    char text[HOM_STATISTIC_SIZE];

    g_assert_cmpstr(hom_format_probability(text, 0.0344), ==, "0.034");
    g_assert_cmpstr(hom_format_probability(text, 8.34e-7), ==, "8.3 × 10⁻⁷");
    g_assert_cmpstr(hom_format_probability(text, 9.96e-101), ==, "1.0 × 10⁻¹⁰⁰");
    g_assert_cmpstr(hom_format_probability(text, 0), ==, "< 10⁻³⁰⁰");
    g_assert_cmpstr(hom_format_probability(text, NAN), ==, "");
}

static void test_p_is_a_bound_only_where_no_run_reached_the_score(void)
{
    char text[HOM_STATISTIC_SIZE];

    g_assert_cmpstr(hom_format_null_p(text, &(HomNullSummary){1000, 0, 1 / 1001.0}), ==, "p < 0.001");
    g_assert_cmpstr(hom_format_null_p(text, &(HomNullSummary){1000, 1, 2 / 1001.0}), ==, "p = 0.002");
    g_assert_cmpstr(hom_format_null_p(text, &(HomNullSummary){200, 0, 1 / 201.0}), ==, "p = 0.005");
    g_assert_cmpstr(hom_format_null_p(text, &(HomNullSummary){1, 0, 0.5}), ==, "p = 0.5");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/numbers/decimals", test_decimals);
    g_test_add_func("/numbers/probabilities", test_probabilities);
    g_test_add_func("/numbers/p-is-a-bound", test_p_is_a_bound_only_where_no_run_reached_the_score);
    return g_test_run();
}
