#include "results/test/test-tables.h"

#include "table/table-writer.h"

gboolean hom_test_tables_write_summary(HomTestResult *const *results, guint count, const char *path,
                                       GError **error)
{
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    hom_table_writer_header(writer, "groups", "labels", "null", "identity", "observed", "p", "runs",
                            "null_mean", "null_sd", "effect", NULL);
    for (guint i = 0; i < count; i++) {
        HomNullSummary summary = hom_test_result_summarise(results[i]);
        g_autoptr(HomSettings) settings = hom_settings_new();
        const double numbers[] = {
            results[i]->observed->mean, summary.p, summary.runs, summary.mean, summary.sd, summary.effect};

        hom_test_result_apply(results[i], settings);
        hom_table_writer_text(writer, results[i]->groups);
        hom_table_writer_text(writer, results[i]->labels);
        hom_table_writer_text(writer, hom_settings_get_list(settings, HOM_OPTION_NULL)[0]);
        hom_table_writer_text(writer, hom_settings_get(settings, HOM_OPTION_IDENTITY));
        for (gsize column = 0; column < G_N_ELEMENTS(numbers); column++)
            hom_table_writer_number(writer, numbers[column]);
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

gboolean hom_test_tables_write_silhouettes(const HomTestResult *result, const char *path, GError **error)
{
    const HomGroupScores *observed = result->observed;
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    hom_table_writer_header(writer, "id", "silhouette", "group", "group_size", "group_silhouette", NULL);
    for (guint32 index = 0; index < observed->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(observed, index);
        for (guint32 place = group->first; place < group->first + group->size; place++) {
            hom_table_writer_text(writer, observed->ids->pdata[place]);
            hom_table_writer_number(writer, g_array_index(observed->scores, double, place));
            hom_table_writer_text(writer, group->name);
            hom_table_writer_number(writer, group->size);
            hom_table_writer_number(writer, group->mean);
            hom_table_writer_end_row(writer);
        }
    }
    return hom_table_writer_commit(writer, error);
}
