/* What the labels around a matrix say of its rows and its columns. */
#include "table/matrix.h"
#include "table/spelling.h"

#define MOST_WORDS 3
#define SEARCHED_ROWS 200

typedef enum {
    SENDS = 1 << 0,
    RECEIVES = 1 << 1,
    FEEDING = 1 << 2,
} Part;

static const struct {
    const char *words;
    Part part;
} parts[] = {
    {"pre presynaptic from source sources sender senders sending origin origins regulator regulators", SENDS},
    {"post postsynaptic to target targets receiver receivers receiving destination destinations", RECEIVES},
    {"prey preys resource resources", SENDS | FEEDING},
    {"predator predators consumer consumers", RECEIVES | FEEDING},
};

/* The part that a label such as "Presynaptic neuron" or "bodyId_post" gives; 0 for "Source: Smith 1999". */
static Part find_part(const char *label)
{
    g_auto(GStrv) words = g_strsplit_set(label, " _.-:()", -1);
    guint n_words = 0;
    Part part = 0;

    for (GStrv word = words; *word != NULL; word++) {
        n_words += **word != '\0';
        for (gsize i = 0; i < G_N_ELEMENTS(parts) && n_words <= MOST_WORDS; i++)
            part |= hom_spelling_is_one_of(*word, parts[i].words) ? parts[i].part : 0;
    }
    gboolean is_remark =
        n_words > MOST_WORDS || strstr(label, ": ") != NULL || strpbrk(label, G_CSET_DIGITS) != NULL;
    return is_remark || ((part & SENDS) && (part & RECEIVES)) ? 0 : part;
}

/* A label that stands alone above the columns' names. */
static Part find_part_above(const HomTable *table, HomMatrixShape shape)
{
    Part part = 0;

    for (guint i = 0; i < table->top->len; i++) {
        const HomRow *row = table->top->pdata[i];
        if (row->line < table->header->line && row->extent > shape.first_cell &&
            hom_row_count_filled(row) == 1)
            part |= find_part(row->cells[row->extent - 1].text);
    }
    return part;
}

/* A label that stands alone in a column to the left of the rows' names. */
static Part find_part_beside(const HomTable *table, HomMatrixShape shape)
{
    Part part = 0;

    for (guint column = 0; column < shape.names && shape.names != HOM_NONE; column++) {
        const char *label = NULL;
        gboolean alone = TRUE;
        for (guint i = 0; i < MIN(table->sample->len, SEARCHED_ROWS) && alone; i++) {
            const char *text = hom_row_text(hom_table_sample_row(table, i), column);
            alone = *text == '\0' || label == NULL || g_str_equal(text, label);
            label = *text != '\0' ? text : label;
        }
        part |= alone && label != NULL ? find_part(label) : 0;
    }
    return part;
}

HomOrientation hom_matrix_find_orientation(const HomTable *table)
{
    if (table->header == NULL || table->sample->len == 0)
        return HOM_ORIENTATION_FROM_ROWS;

    HomMatrixShape shape = hom_matrix_find_shape(table);
    const char *corner = hom_row_text(table->header, shape.names);
    const HomRow *first = hom_table_sample_row(table, 0);
    g_auto(GStrv) halves = g_strsplit_set(corner, "\\/", 2);
    Part rows = find_part_beside(table, shape), columns = find_part_above(table, shape);

    if (g_strv_length(halves) == 2) {
        /* Ecopath's "Prey \ predator" names the rows and then the columns. */
        rows |= find_part(halves[0]);
        columns |= find_part(halves[1]);
    } else if (hom_row_count_filled(first) == 1 && find_part(corner) != 0 &&
               find_part(hom_row_text(first, shape.names)) != 0) {
        /* pandas puts the label of the columns in the corner, and that of the rows below it. */
        rows |= find_part(hom_row_text(first, shape.names));
        columns |= find_part(corner);
    } else if (columns == 0 || (find_part(corner) & (SENDS | RECEIVES)) != (columns & (SENDS | RECEIVES))) {
        rows |= find_part(corner);
    }

    gboolean forwards = (rows & SENDS) || (columns & RECEIVES),
             backwards = (rows & RECEIVES) || (columns & SENDS);
    if (backwards && !forwards)
        return (rows | columns) & FEEDING ? HOM_ORIENTATION_FROM_PREDATOR : HOM_ORIENTATION_FROM_ROWS;
    return !backwards && (rows & columns & FEEDING) ? HOM_ORIENTATION_FROM_PREY : HOM_ORIENTATION_FROM_ROWS;
}
