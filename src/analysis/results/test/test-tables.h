/* Tests as tables. The format follows the extension of `path`; NULL is CSV on standard output. */
#pragma once

#include "results/test/test-result.h"

/* A line per test. */
gboolean hom_test_tables_write_summary(HomTestResult *const *results, guint count, const char *path,
                                       GError **error);

/* A line per node, with its group's score and its own. */
gboolean hom_test_tables_write_silhouettes(const HomTestResult *result, const char *path, GError **error);
