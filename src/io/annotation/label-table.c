/* A table with a row for each label of a node, and perhaps its weight. */
#include <glib/gi18n.h>
#include <math.h>

#include "annotation/fact-tables.h"
#include "annotation/wide-labels.h"
#include "base/error.h"
#include "base/text.h"
#include "network/network-builder.h"
#include "network/weight.h"
#include "table/decimals.h"
#include "table/file-notes.h"
#include "table/headings.h"

static guint guess_second_column(const HomTable *table, guint id_column, const char *const *headings)
{
    for (; *headings != NULL; headings++) {
        guint named = hom_table_find_heading(table, *headings);
        if (named != HOM_NONE && named != id_column)
            return named;
    }

    guint weight = hom_table_find_heading(table, HOM_ATTRIBUTE_WEIGHT);
    for (guint column = 0; column < table->n_columns; column++)
        if (column != id_column && column != weight &&
            !(column == 0 && table->header != NULL &&
              hom_headings_is_row_number(table->header->cells[0].text)))
            return column;
    return id_column == 0;
}

static guint guess_weight_column(const HomTable *table, const guint *columns)
{
    guint weight = hom_table_find_heading(table, HOM_ATTRIBUTE_WEIGHT);
    guint third = 2 + (columns[HOM_COLUMN_ID] != 0 && hom_table_has_row_numbers(table));

    if (weight == HOM_NONE && table->n_columns == third + 1 && hom_table_column_is_numeric(table, third))
        weight = third;
    return weight != columns[HOM_COLUMN_ID] && weight != columns[HOM_COLUMN_LABEL] ? weight : HOM_NONE;
}

gboolean hom_fact_tables_find_pair(const HomTable *table, const char *const choices[2],
                                   const HomNames *known_ids, const char *const *headings, guint columns[2],
                                   GError **error)
{
    if (table->n_columns < 2)
        return hom_error_at(
            error, HOM_ERROR_INPUT, table->path, 0,
            _("The table has only one column, but it needs two: an id, and a label or a name. "
              "Separate them with commas, semicolons or tabs."));
    columns[0] = hom_fact_tables_find_id_column(table, choices[0], known_ids, error);
    if (columns[0] == HOM_NONE)
        return FALSE;
    columns[1] = choices[1] != NULL ? hom_table_find_column(table, choices[1], error)
                                    : guess_second_column(table, columns[0], headings);
    return columns[1] != HOM_NONE;
}

/* TRUE if the user means every column, and not one that happens to be called so. */
static gboolean means_all(const HomTable *table, const char *choice)
{
    return g_strcmp0(choice, HOM_ALL_COLUMNS) == 0 &&
           !g_strv_contains((const char *const *) table->names, choice);
}

gboolean hom_fact_tables_find_label_columns(const HomTable *table,
                                            const char *const choices[HOM_TABLE_CHOSEN_COLUMNS],
                                            const HomNames *known_ids,
                                            guint columns[HOM_TABLE_CHOSEN_COLUMNS], GError **error)
{
    static const char *const headings[] = {"label annotation term termid go goid goterm gotermaccession tag",
                                           "geneontologyids", NULL};
    const char *weight = choices[HOM_COLUMN_WEIGHT];
    gboolean all_labels = means_all(table, choices[HOM_COLUMN_LABEL]);
    const char *pair[] = {choices[HOM_COLUMN_ID], all_labels ? NULL : choices[HOM_COLUMN_LABEL]};
    gboolean guessing = choices[HOM_COLUMN_LABEL] == NULL && (weight == NULL || g_str_equal(weight, "none"));

    columns[HOM_COLUMN_ID] = columns[HOM_COLUMN_LABEL] = columns[HOM_COLUMN_WEIGHT] = HOM_NONE;
    if (pair[0] != NULL ? means_all(table, pair[0])
                        : guessing && hom_wide_labels_are_in_columns(table, known_ids))
        return TRUE;
    if (!hom_fact_tables_find_pair(table, pair, known_ids, headings, columns, error))
        return FALSE;
    if (all_labels || (guessing && hom_wide_labels_are_in_rows(table, columns[HOM_COLUMN_ID]))) {
        columns[HOM_COLUMN_LABEL] = HOM_NONE;
        return TRUE;
    }
    if (weight == NULL || g_str_equal(weight, "none")) {
        columns[HOM_COLUMN_WEIGHT] = weight == NULL ? guess_weight_column(table, columns) : HOM_NONE;
        return TRUE;
    }
    columns[HOM_COLUMN_WEIGHT] = hom_table_find_column(table, weight, error);
    return columns[HOM_COLUMN_WEIGHT] != HOM_NONE;
}

/* A weighted row waits until all weights are known, since their decimal mark is judged from all of them. */
typedef struct {
    guint32 item, label;
    guint64 line;
} WeightedRow;

typedef struct {
    const guint *columns;
    HomFacts *facts;
    HomAttributeBuilder *labels, *weights;
    HomNames *weighted_labels;
    GArray *weighted_rows;
    guint qualifier_column; /* as in NCBI's gene2go, or HOM_NONE */
    HomTally nameless, negated;
} Reader;

static gboolean read_label(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;
    HomCell id = hom_row_cell(row, reader->columns[HOM_COLUMN_ID]);
    HomCell label = hom_row_cell(row, reader->columns[HOM_COLUMN_LABEL]);

    if (id.length == 0) {
        hom_tally_add(&reader->nameless, row->line);
        return TRUE;
    }
    guint32 item = hom_facts_add_item(reader->facts, id.text, id.length, row->line, error);
    if (item == HOM_NONE || label.length == 0)
        return item != HOM_NONE;

    if (g_str_has_prefix(hom_row_text(row, reader->qualifier_column), "NOT")) {
        hom_tally_add(&reader->negated, row->line);
    } else if (reader->columns[HOM_COLUMN_WEIGHT] == HOM_NONE) {
        hom_attribute_builder_add(reader->labels, item, label.text, label.length, 1);
    } else {
        WeightedRow weighted = {item, hom_names_add(reader->weighted_labels, label.text, label.length),
                                row->line};
        hom_attribute_builder_set(reader->weights, reader->weighted_rows->len,
                                  hom_row_text(row, reader->columns[HOM_COLUMN_WEIGHT]), -1);
        g_array_append_val(reader->weighted_rows, weighted);
    }
    return TRUE;
}

static gboolean add_weighted_rows(const Reader *reader, const HomTable *table, HomNotes *notes,
                                  GError **error)
{
    g_autoptr(HomAttribute) written =
        hom_attribute_builder_finish(reader->weights, reader->weighted_rows->len, NULL);
    g_autoptr(HomAttribute) weights = hom_decimals_settle(table, written, TRUE, notes);
    HomTally tiny = {0};

    for (guint i = 0; i < reader->weighted_rows->len; i++) {
        const WeightedRow *row = &g_array_index(reader->weighted_rows, WeightedRow, i);
        const char *text = hom_attribute_text(weights, i);
        double weight = 0;
        if (hom_weight_parse(text, &weight) == HOM_WEIGHT_TINY)
            hom_tally_add(&tiny, row->line);
        if (isnan(weight)) {
            g_autofree char *shown = hom_text_list(&text, 1, 1);
            return hom_error_suggest(error, HOM_ERROR_INPUT, table->path, row->line,
                                     "--annotations-weight-column none",
                                     _("The label's weight is %s, but it must be a number from 0 to 1e100. "
                                       "Correct it, or leave the weights out."),
                                     shown);
        }
        hom_attribute_builder_add(reader->labels, row->item, reader->weighted_labels->strings[row->label], -1,
                                  weight);
    }
    hom_tally_note(&tiny, notes, HOM_NOTE_WARNING, table->path, hom_weight_warn_of_tiny());
    return TRUE;
}

HomFacts *hom_fact_tables_read_labels(HomTable *table, const guint columns[HOM_TABLE_CHOSEN_COLUMNS],
                                      HomNotes *notes, GError **error)
{
    if (columns[HOM_COLUMN_LABEL] == HOM_NONE)
        return hom_wide_labels_read(table, columns[HOM_COLUMN_ID], notes, error);

    const char *weight =
        columns[HOM_COLUMN_WEIGHT] != HOM_NONE ? table->names[columns[HOM_COLUMN_WEIGHT]] : NULL;
    g_autoptr(HomFacts) facts = hom_facts_new(table->path);
    g_autoptr(HomAttributeBuilder) labels =
        hom_attribute_builder_new(HOM_ATTRIBUTE_ANNOTATION, HOM_VALUES_CATEGORIES);
    g_autoptr(HomAttributeBuilder) weights = hom_attribute_builder_new(weight, HOM_VALUES_VERBATIM);
    g_autoptr(HomNames) weighted_labels = hom_names_new();
    g_autoptr(GArray) weighted_rows = g_array_new(FALSE, FALSE, sizeof(WeightedRow));
    Reader reader = {columns,
                     facts,
                     labels,
                     weights,
                     weighted_labels,
                     weighted_rows,
                     hom_table_find_heading(table, "qualifier")};

    if (!hom_table_read(table, read_label, &reader, error) ||
        !add_weighted_rows(&reader, table, notes, error))
        return NULL;

    facts->id_heading = g_strdup(table->names[columns[HOM_COLUMN_ID]]);
    g_ptr_array_add(facts->attributes, hom_attribute_builder_finish(labels, facts->items->count, NULL));
    if (weight != NULL)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("Labels were taken from “%s”, and weighted by “%s”."),
                      table->names[columns[HOM_COLUMN_LABEL]], weight);
    else if (table->n_columns > 2)
        hom_file_note_suggest(notes, HOM_NOTE_INFO, table->path,
                              _("--annotations-label-column chooses another column"),
                              _("Labels were taken from “%s”."), table->names[columns[HOM_COLUMN_LABEL]]);
    hom_tally_note(&reader.negated, notes, HOM_NOTE_INFO, table->path, _("Skipped for saying NOT."));
    hom_tally_note(&reader.nameless, notes, HOM_NOTE_WARNING, table->path,
                   _("The row has no id, and was passed over."));
    return g_steal_pointer(&facts);
}
