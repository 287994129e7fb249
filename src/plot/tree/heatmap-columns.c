#include "tree/heatmap-columns.h"

#include <glib/gi18n.h>

#include "base/text.h"

/* Left to itself a heatmap shows every column if there are few. Otherwise it shows as many as can be named,
 * if those explain enough of the distances between rows or the page cannot be zoomed, or else all but the
 * sparsest. */
#define FEW_COLUMNS 64
#define NAMEABLE_COLUMNS 42
#define ENOUGH_EXPLAINED 0.6
#define NEARLY_ALL_EXPLAINED 0.97

typedef struct {
    guint32 source;
    double interest; /* its variance, or how far the selection is from the rest */
    double place;    /* by which it is ordered */
    char *name;
} Column;

typedef struct {
    double sum, squares, moment, selected;
} Totals;

static int compare_interest(gconstpointer a, gconstpointer b)
{
    const Column *first = a, *second = b;
    if (first->interest != second->interest)
        return first->interest > second->interest ? -1 : 1;
    return hom_indices_compare(&first->source, &second->source);
}

static int compare_place(gconstpointer a, gconstpointer b)
{
    const Column *first = a, *second = b;
    if (first->place != second->place)
        return first->place < second->place ? -1 : 1;
    return hom_text_compare_natural(first->name, second->name);
}

static Totals *add_up(const HomSparse *shares, const HomTree *tree, const guint8 *selected,
                      guint32 *n_selected)
{
    Totals *totals = g_new0(Totals, shares->n_columns);
    for (guint32 row = 0; row < shares->n_rows; row++) {
        gboolean chosen = selected && selected[row];
        *n_selected += chosen;
        for (gsize entry = shares->starts[row]; entry < shares->starts[row + 1]; entry++) {
            Totals *total = &totals[shares->columns[entry]];
            double share = shares->values[entry];
            total->sum += share;
            total->squares += share * share;
            total->moment += share * share * tree->positions[row];
            total->selected += chosen ? share : 0;
        }
    }
    return totals;
}

/* The columns of one block that are in use, the most telling first. */
static GArray *rank_columns(const HomVectors *vectors, const HomBlock *block, const Totals *totals,
                            guint32 n_selected, HomColumnOrder order)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(Column));
    double n_rows = vectors->shares->n_rows;
    for (guint32 source = block->first; source < block->first + block->count; source++) {
        const Totals *total = &totals[source];
        if (vectors->column_counts[source] == 0)
            continue;
        Column column = {source, MAX(total->squares - total->sum * total->sum / n_rows, 0)};
        if (order == HOM_COLUMNS_BY_SELECTION && n_selected > 0) {
            column.place =
                (total->sum - total->selected) / MAX(n_rows - n_selected, 1) - total->selected / n_selected;
            column.interest = column.place * column.place;
        } else if (order != HOM_COLUMNS_BY_NAME && total->squares > 0) {
            column.place = total->moment / total->squares;
        }
        g_array_append_val(columns, column);
    }
    g_array_sort(columns, compare_interest);
    return columns;
}

static guint32 count_explaining(const GArray *columns, double share)
{
    double total = 0, explained = 0;
    for (guint i = 0; i < columns->len; i++)
        total += g_array_index(columns, Column, i).interest;
    guint32 count = 0;
    while (count < columns->len && explained < share * total)
        explained += g_array_index(columns, Column, count++).interest;
    return count;
}

/* How many of a block's `columns` are shown. `all` has those of every block. */
static guint32 count_kept(const GArray *columns, const GPtrArray *all, const HomHeatmapOptions *options)
{
    guint32 count = options->max_columns, total = 0, needed = 0;
    guint32 nameable = options->nameable ? MIN(options->nameable, FEW_COLUMNS) : NAMEABLE_COLUMNS;
    for (guint i = 0; i < all->len; i++) {
        total += ((const GArray *) all->pdata[i])->len;
        needed += count_explaining(all->pdata[i], ENOUGH_EXPLAINED);
    }
    if (count == HOM_COLUMNS_AUTO && total <= (options->nameable ? nameable : FEW_COLUMNS))
        count = HOM_COLUMNS_ALL;
    else if (count == HOM_COLUMNS_AUTO && (options->nameable || needed <= FEW_COLUMNS))
        count = MAX(nameable / all->len, 4) - 1;
    else if (count == HOM_COLUMNS_AUTO)
        count = MAX(count_explaining(columns, NEARLY_ALL_EXPLAINED), nameable / all->len);

    /* Folding a single column away would save nothing. */
    return count >= columns->len - 1 ? columns->len : count;
}

/* Appends the kept columns of a block to `shown`, in their order, and one for the rest. */
static void show_block(GArray *shown, GArray *columns, guint32 kept, const HomVectors *vectors,
                       const HomTerms *terms, guint32 *targets)
{
    Column *ranked = (Column *) columns->data;
    for (guint32 i = 0; i < kept; i++) {
        ranked[i].name = hom_vectors_column_name(vectors, ranked[i].source, terms);
        ranked[i].interest = -(double) i; /* by rank, so that the blocks take turns at being named */
    }
    qsort(ranked, kept, sizeof *ranked, compare_place);
    for (guint32 i = 0; i < columns->len; i++)
        targets[ranked[i].source] = shown->len + MIN(i, kept);
    g_array_append_vals(shown, ranked, kept);

    guint32 folded = columns->len - kept;
    if (folded > 0) {
        Column others = {HOM_NONE, G_MAXDOUBLE, 0,
                         g_strdup_printf(ngettext("%u other", "%u others", folded), folded)};
        g_array_append_val(shown, others);
    }
}

guint32 *hom_heatmap_choose_columns(HomHeatmap *heatmap, const HomVectors *vectors, const HomTree *tree,
                                    const HomHeatmapOptions *options)
{
    guint32 n_selected = 0;
    g_autofree Totals *totals = add_up(vectors->shares, tree, options->selected, &n_selected);
    g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func((GDestroyNotify) g_array_unref);
    heatmap->blocks = g_new0(HomHeatmapBlock, vectors->n_shown);
    for (guint i = 0; i < vectors->n_shown; i++) {
        const HomLabelling *labelling = vectors->shown[i]->labelling;
        const char *labels =
            labelling == vectors->labelling && options->label_name ? options->label_name : labelling->name;
        g_autoptr(GArray) ranked =
            rank_columns(vectors, vectors->shown[i], totals, n_selected, options->order);
        if (ranked->len == 0)
            continue;
        g_ptr_array_add(columns, g_steal_pointer(&ranked));
        heatmap->blocks[heatmap->n_blocks++] =
            (HomHeatmapBlock){g_strdup(options->titles[i]), g_strdup(labels)};
    }

    /* Showing a block reorders its columns, so all are counted first. */
    g_autofree guint32 *kept = g_new(guint32, columns->len);
    for (guint i = 0; i < columns->len; i++)
        kept[i] = count_kept(columns->pdata[i], columns, options);

    guint32 *targets = hom_indices_new_none(vectors->shares->n_columns);
    g_autoptr(GArray) shown = g_array_new(FALSE, FALSE, sizeof(Column));
    for (guint i = 0; i < columns->len; i++) {
        heatmap->blocks[i].first = shown->len;
        show_block(shown, columns->pdata[i], kept[i], vectors, options->terms, targets);
        heatmap->blocks[i].count = shown->len - heatmap->blocks[i].first;
    }

    heatmap->n_columns = shown->len;
    heatmap->names = g_new0(char *, shown->len + 1);
    heatmap->sources = g_new(guint32, shown->len);
    heatmap->by_interest = g_new(guint32, shown->len);
    for (guint32 i = 0; i < shown->len; i++) {
        Column *column = &g_array_index(shown, Column, i);
        heatmap->names[i] = column->name;
        heatmap->sources[i] = column->source;
        heatmap->has_folded |= column->source == HOM_NONE;
        column->source = i;
    }
    g_array_sort(shown, compare_interest);
    for (guint32 i = 0; i < shown->len; i++)
        heatmap->by_interest[i] = g_array_index(shown, Column, i).source;
    return targets;
}
