#include "results/test/groupings.h"

#include "network/guess.h"

/* With more values than this, a make-up is a long list of ones. */
#define MOST_TELLING_VALUES 30

static guint32 count_groups(const HomAttribute *attribute, const HomRows *rows)
{
    g_autofree guint8 *seen = g_new0(guint8, attribute->values->count + 1);
    guint32 count = 0;

    for (guint32 row = 0; row < rows->count; row++) {
        guint32 code = attribute->codes[hom_rows_node(rows, row)];
        if (code != HOM_NONE && !seen[code]) {
            seen[code] = TRUE;
            count++;
        }
    }
    return count;
}

static HomGrouping examine(const HomAnalysis *analysis, const HomAttribute *attribute)
{
    guint32 n_groups = count_groups(attribute, analysis->vectors->rows);
    double merit = hom_guess_label_merit(analysis->network, attribute);
    HomGrouping grouping = {attribute->name,
                            n_groups,
                            n_groups > 1 && n_groups < analysis->vectors->rows->count,
                            attribute->sets != NULL || hom_guess_separator(attribute) != NULL,
                            merit > 0 && g_strcmp0(attribute->name, analysis->labels) != 0,
                            merit};

    /* Groups that are sets of values, or the labels, or mostly single nodes make a less telling first test.
     */
    if (grouping.has_sets)
        grouping.merit /= 1000;
    else if (g_strcmp0(attribute->name, analysis->labels) == 0)
        grouping.merit /= 4;
    if (2 * n_groups > analysis->vectors->rows->count)
        grouping.merit /= 10;
    return grouping;
}

static gpointer run(const HomResultRequest *request, GError **error)
{
    const GPtrArray *attributes = request->analysis->network->node_attributes;
    GArray *groupings = g_array_new(FALSE, FALSE, sizeof(HomGrouping));

    for (guint i = 0; i < attributes->len; i++) {
        HomGrouping grouping = examine(request->analysis, attributes->pdata[i]);
        g_array_append_val(groupings, grouping);
    }
    return groupings;
}

const HomResultKind hom_groupings_kind = {
    .reads = HOM_READS_NETWORK | HOM_READS_VECTORS,
    .run = run,
    .free = (GDestroyNotify) g_array_unref,
};

const char *hom_groupings_suggest_test(const GArray *groupings)
{
    HomGrouping best = {0};

    for (guint i = 0; i < groupings->len; i++)
        if (g_array_index(groupings, HomGrouping, i).divides &&
            g_array_index(groupings, HomGrouping, i).merit > best.merit)
            best = g_array_index(groupings, HomGrouping, i);
    return best.name;
}

const char *hom_groupings_suggest_make_up(const HomAnalysis *analysis)
{
    const GPtrArray *attributes = analysis->network->node_attributes;
    const char *suggested = NULL;

    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        if (attribute->values->count > 1 && attribute->values->count <= MOST_TELLING_VALUES &&
            (suggested == NULL || g_strcmp0(attribute->name, analysis->labels) == 0))
            suggested = attribute->name;
    }
    return suggested != NULL ? suggested : analysis->labels;
}
