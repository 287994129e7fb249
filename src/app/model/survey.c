#include "model/survey.h"

#include "network/guess.h"

static guint32 *count_values(const HomAttribute *attribute)
{
    if (attribute->sets != NULL)
        return hom_sparse_count_columns(attribute->sets);

    guint32 *counts = g_new0(guint32, attribute->values->count + 1);
    for (gsize item = 0; item < attribute->n_items; item++) {
        if (attribute->codes[item] != HOM_NONE)
            counts[attribute->codes[item]]++;
    }
    return counts;
}

static void clear_facts(gpointer data)
{
    g_free(((HomAttributeFacts *) data)->counts);
}

static GArray *gather_facts(const GPtrArray *attributes, const HomWork *work)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(HomAttributeFacts));
    g_array_set_clear_func(all, clear_facts);

    for (guint i = 0; i < attributes->len && hom_work_check(work, NULL); i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        HomAttributeFacts facts = {attribute, count_values(attribute), hom_guess_separator(attribute)};
        g_array_append_val(all, facts);
    }
    return all;
}

HomSurvey *hom_survey_new(const HomNetwork *network, const HomWork *work, GError **error)
{
    g_autoptr(HomSurvey) survey = g_atomic_rc_box_new0(HomSurvey);
    survey->network = hom_network_ref(network);
    survey->of_nodes = gather_facts(network->node_attributes, work);
    survey->of_edges = gather_facts(network->edge_attributes, work);
    survey->labels_guess = hom_guess_labels(network);
    survey->weight_guess = hom_guess_weight(network);
    return hom_work_check(work, error) ? g_steal_pointer(&survey) : NULL;
}

HomSurvey *hom_survey_ref(const HomSurvey *survey)
{
    return g_atomic_rc_box_acquire((HomSurvey *) survey);
}

static void clear_survey(gpointer data)
{
    HomSurvey *survey = data;
    g_array_unref(survey->of_nodes);
    g_array_unref(survey->of_edges);
    hom_network_unref(survey->network);
}

void hom_survey_unref(HomSurvey *survey)
{
    g_atomic_rc_box_release_full(survey, clear_survey);
}

const HomAttributeFacts *hom_survey_find(const GArray *facts, const char *name)
{
    const HomAttributeFacts *in_other_case = NULL;
    for (guint i = 0; name != NULL && i < facts->len; i++) {
        const HomAttributeFacts *candidate = &g_array_index(facts, HomAttributeFacts, i);
        if (g_str_equal(candidate->attribute->name, name))
            return candidate;
        if (g_ascii_strcasecmp(candidate->attribute->name, name) == 0)
            in_other_case = candidate;
    }
    return in_other_case;
}
