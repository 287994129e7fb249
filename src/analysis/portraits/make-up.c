/* A group's members, counted by an attribute. */
#include <glib/gi18n.h>

#include "base/number.h"
#include "base/text.h"
#include "portraits/sitting.h"

/* Numbers with more values than this are measurements, not categories. */
#define MOST_NUMERIC_CATEGORIES 12

static int compare_by_count(gconstpointer a, gconstpointer b, gpointer data)
{
    const guint32 *counts = data;
    return hom_indices_compare(&counts[*(const guint32 *) b], &counts[*(const guint32 *) a]);
}

/* `code` is HOM_NONE for the members without a value. */
static void add_value(const HomSitting *sitting, HomSection *section, const HomAttribute *attribute,
                      guint32 code, guint32 in_tree)
{
    const HomGroup *group = &sitting->inspection->selected;
    HomFact *fact = hom_section_add(
        section, code != HOM_NONE ? hom_terms_name(sitting->network->terms, attribute->values->strings[code])
                                  : _("(no value)"));
    guint32 count = 0, n_others = attribute->n_items - group->n_rows;

    for (guint32 i = 0; i < group->n_rows; i++) {
        guint32 row = group->rows[i];
        if (code != HOM_NONE ? hom_attribute_has_value(attribute, row, code)
                             : attribute->codes[row] == HOM_NONE) {
            hom_fact_select_rows(fact, &row, 1);
            count++;
        }
    }
    fact->value = g_strdup_printf("%'u", count);
    fact->bar = (double) count / group->n_rows;
    fact->reference = (double) (in_tree - count) / MAX(n_others, 1);
    fact->tooltip =
        g_strdup_printf(_("%s: %s of these nodes, against %s of the others (the tick). Click to select "
                          "them."),
                        fact->text, hom_percent(fact->bar).text, hom_percent(fact->reference).text);
}

static void add_categories(const HomSitting *sitting, HomSection *section, const HomAttribute *attribute)
{
    const HomGroup *group = &sitting->inspection->selected;
    g_autoptr(HomSparse) all = hom_attribute_to_matrix(attribute);
    g_autoptr(HomSparse) own = hom_sparse_select_rows(all, group->rows, group->n_rows);
    g_autofree guint32 *in_tree = hom_sparse_count_columns(all);
    g_autofree guint32 *in_group = hom_sparse_count_columns(own);
    g_autoptr(GArray) codes = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 code = 0; code < own->n_columns; code++)
        if (in_group[code] > 0)
            g_array_append_val(codes, code);
    g_array_sort_with_data(codes, compare_by_count, in_group);
    for (guint i = 0; i < codes->len; i++) {
        guint32 code = g_array_index(codes, guint32, i);
        if (hom_section_take_place(section))
            add_value(sitting, section, attribute, code, in_tree[code]);
    }

    for (guint32 i = 0; i < group->n_rows; i++) {
        if (attribute->codes[group->rows[i]] == HOM_NONE) {
            add_value(sitting, section, attribute, HOM_NONE, hom_attribute_count_missing(attribute));
            break;
        }
    }
}

typedef struct {
    double number;
    guint32 row;
} Measurement;

static int compare_measurements(gconstpointer a, gconstpointer b)
{
    return hom_numbers_compare(&((const Measurement *) a)->number, &((const Measurement *) b)->number);
}

/* FALSE if no member has a number. */
static gboolean add_range(const HomSitting *sitting, HomSection *section, const HomAttribute *attribute)
{
    const HomGroup *group = &sitting->inspection->selected;
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(Measurement));

    for (guint32 i = 0; i < group->n_rows; i++) {
        Measurement value = {.row = group->rows[i]};
        const char *text = hom_attribute_text(attribute, value.row);
        if (text != NULL && hom_text_parse_number(text, &value.number))
            g_array_append_val(values, value);
    }
    if (values->len == 0)
        return FALSE;

    g_array_sort(values, compare_measurements);
    const Measurement *sorted = (const Measurement *) values->data;
    double median = (sorted[(values->len - 1) / 2].number + sorted[values->len / 2].number) / 2;
    hom_section_add(section, _("Median"))->value = g_strdup_printf("%g", median);

    const Measurement *ends[] = {sorted, &sorted[values->len - 1]};
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++) {
        HomFact *fact = hom_section_add(section, i == 0 ? _("Lowest") : _("Highest"));
        fact->aside = g_strdup(sitting->row_names[ends[i]->row]);
        fact->value = g_strdup_printf("%g", ends[i]->number);
        hom_fact_select_rows(fact, &ends[i]->row, 1);
    }
    return TRUE;
}

void hom_sitting_add_make_up(const HomSitting *sitting)
{
    const HomInspection *inspection = sitting->inspection;
    g_autoptr(HomAttribute) of_nodes =
        inspection->attribute != NULL
            ? hom_analysis_node_attribute(inspection->analysis, inspection->attribute, NULL)
            : NULL;
    if (of_nodes == NULL)
        return;

    g_autoptr(HomAttribute) attribute = hom_rows_attribute(sitting->vectors->rows, of_nodes);
    HomSection *section = hom_portrait_add_section(sitting->portrait, HOM_TOPIC_MAKE_UP, _("Make-up"), 5);
    gboolean is_measured = attribute->sets == NULL && attribute->values->count > MOST_NUMERIC_CATEGORIES &&
                           hom_attribute_is_numeric(attribute);
    if (!is_measured || !add_range(sitting, section, attribute))
        add_categories(sitting, section, attribute);
}

void hom_sitting_add_pinned_make_up(const HomSitting *sitting)
{
    const HomComparison *comparison = sitting->inspection->comparison;
    if (comparison == NULL)
        return;

    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_PINNED, _("Their pinned clusters"), 4);
    add_categories(sitting, section, comparison->attribute);
}
