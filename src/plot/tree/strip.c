#include "tree/strip.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"

/* Whole numbers with no more distinct values than this, such as layers, are listed one by one. */
#define MOST_STEPS 12

#define MOST_COLOURS 14 /* beyond which they are too alike to be looked up in a legend */
#define RARE_COLOUR HOM_RGB(0x9a9a9a)
#define MOST_SAMPLED 24

typedef struct {
    guint32 code, count;
    const char *name;
    double number;
} Category;

static HomStrip *strip_new(const char *title, guint32 n_rows)
{
    HomStrip *strip = g_atomic_rc_box_new0(HomStrip);
    strip->title = g_strdup(title);
    strip->n_rows = n_rows;
    return strip;
}

/* Takes over `numbers`. */
static HomStrip *strip_new_numbers(const char *title, double *numbers, guint32 n_rows)
{
    HomStrip *strip = strip_new(title, n_rows);
    double low = INFINITY, high = -INFINITY, sum = 0, count = 0;
    for (guint32 row = 0; row < n_rows; row++) {
        if (isnan(numbers[row]))
            continue;
        low = fmin(low, numbers[row]);
        high = fmax(high, numbers[row]);
        sum += numbers[row];
        count++;
    }
    strip->numbers = numbers;
    strip->has_missing = count < n_rows;
    strip->bar = (HomColourBar){strip->title, HOM_RAMP_CIVIDIS, {HOM_SCALE_LINEAR, 0, 1}};
    if (count > 0)
        strip->bar.scale = (HomScale){HOM_SCALE_LINEAR, low, high > low ? high : low + fmax(1, fabs(low))};

    /* Counts and sizes have long tails, which would leave nearly every row dark. */
    if (count > 0 && low >= 0 && sum / count - low < (high - low) / 20) {
        strip->bar.scale.kind = HOM_SCALE_LOG;
        strip->bar.scale.knee = fmax(sum / count / 10, high * 1e-9);
    }
    return strip;
}

HomStrip *hom_strip_new_shares(const char *title, const double *shares, guint32 n_rows)
{
    HomStrip *strip = strip_new_numbers(title, g_memdup2(shares, n_rows * sizeof *shares), n_rows);
    strip->bar.scale = (HomScale){HOM_SCALE_LINEAR, 0, 1};
    strip->bar.percent = TRUE;
    return strip;
}

static int compare_counts(const void *a, const void *b)
{
    const Category *first = a, *second = b;
    if (first->count != second->count)
        return first->count > second->count ? -1 : 1;
    return hom_indices_compare(&first->code, &second->code);
}

static int compare_names(const void *a, const void *b)
{
    const Category *first = a, *second = b;
    if (first->number != second->number)
        return first->number < second->number ? -1 : 1;
    return hom_text_compare_natural(first->name, second->name);
}

/* The same members under the categories' places in the legend; values that are not listed count as missing.
 */
static HomSparse *renumber(const HomSparse *matrix, const Category *categories, guint32 count)
{
    g_autofree guint32 *places = hom_indices_new_none(matrix->n_columns);
    for (guint32 i = 0; i < count; i++)
        places[categories[i].code] = i;

    HomSparse *members = hom_sparse_new(matrix->n_rows, count, hom_sparse_n_entries(matrix));
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++)
            if (places[matrix->columns[entry]] != HOM_NONE)
                hom_sparse_append(members, places[matrix->columns[entry]], 1);
        hom_sparse_end_row(members);
        if (hom_sparse_row_length(members, row) > 1)
            qsort(&members->columns[members->starts[row]], hom_sparse_row_length(members, row),
                  sizeof(guint32), hom_indices_compare);
    }
    return members;
}

static HomStrip *strip_new_categories(const char *title, const HomSparse *matrix, Category *categories,
                                      guint32 count, gboolean ordered)
{
    guint32 n_coloured = count <= HOM_N_CATEGORY_COLOURS ? count : MOST_COLOURS;
    qsort(categories, count, sizeof *categories, compare_counts);
    qsort(categories, n_coloured, sizeof *categories, compare_names);

    HomStrip *strip = strip_new(title, matrix->n_rows);
    strip->members = renumber(matrix, categories, count);
    for (guint32 row = 0; row < strip->n_rows; row++) {
        strip->has_missing |= hom_sparse_row_length(strip->members, row) == 0;
        strip->many_valued |= hom_sparse_row_length(strip->members, row) > 1;
    }

    strip->names = g_new0(char *, count + 2);
    strip->colours = g_new(HomColour, count + 1);
    strip->entries = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry));
    for (guint32 i = 0; i < count; i++) {
        strip->names[i] = g_strdup(categories[i].name);
        strip->colours[i] = ordered          ? hom_colour_ramp(HOM_RAMP_CIVIDIS, i / fmax(count - 1, 1))
                            : i < n_coloured ? hom_colour_value(i)
                                             : RARE_COLOUR;
        if (i < n_coloured)
            g_array_append_vals(strip->entries, &(HomLegendEntry){strip->names[i], strip->colours[i]}, 1);
    }
    guint32 n_rare = count - n_coloured;
    if (n_rare > 0) {
        strip->names[count] = g_strdup_printf(ngettext("%u other", "%u others", n_rare), n_rare);
        g_array_append_vals(strip->entries, &(HomLegendEntry){strip->names[count], RARE_COLOUR}, 1);
    }
    return strip;
}

HomStrip *hom_strip_new_clusters(const char *title, const guint32 *clusters, guint32 n_rows,
                                 const char *const *names, const guint32 *slots)
{
    guint32 count = g_strv_length((GStrv) names);
    HomStrip *strip = strip_new(title, n_rows);
    strip->members = hom_sparse_new(n_rows, count, n_rows);
    for (guint32 row = 0; row < n_rows; row++) {
        if (clusters[row] != HOM_NONE)
            hom_sparse_append(strip->members, clusters[row], 1);
        strip->has_missing |= clusters[row] == HOM_NONE;
        hom_sparse_end_row(strip->members);
    }

    strip->names = g_strdupv((GStrv) names);
    strip->colours = g_new(HomColour, count + 1);
    strip->entries = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry));
    for (guint32 i = 0; i < count; i++) {
        strip->colours[i] = hom_colour_category(slots[i]);
        if (i < 2 * HOM_N_CATEGORY_COLOURS)
            g_array_append_vals(strip->entries, &(HomLegendEntry){strip->names[i], strip->colours[i]}, 1);
    }
    return strip;
}

HomStrip *hom_strip_new(const HomAttribute *attribute, const HomTerms *terms)
{
    g_autoptr(HomSparse) matrix = hom_attribute_to_matrix(attribute);
    g_autofree guint32 *counts = hom_sparse_count_columns(matrix);
    g_autofree Category *categories = g_new0(Category, matrix->n_columns + 1);
    gboolean numeric = !hom_attribute_is_many_valued(attribute) && hom_attribute_is_numeric(attribute),
             whole = TRUE;

    guint32 count = 0;
    for (guint32 code = 0; code < matrix->n_columns; code++) {
        const char *text = attribute->values->strings[code];
        Category category = {code, counts[code], hom_terms_name(terms, text)};
        if (counts[code] == 0 || (numeric && !hom_text_parse_number(text, &category.number)))
            continue;
        whole &= category.number == round(category.number);
        categories[count++] = category;
    }
    if (!numeric || (whole && count <= MOST_STEPS))
        return strip_new_categories(attribute->name, matrix, categories, count, numeric);

    double *numbers = g_new(double, matrix->n_rows);
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        const char *text = hom_attribute_text(attribute, row);
        if (!text || !hom_text_parse_number(text, &numbers[row]))
            numbers[row] = NAN;
    }
    return strip_new_numbers(attribute->name, numbers, matrix->n_rows);
}

HomStrip *hom_strip_ref(const HomStrip *strip)
{
    return g_atomic_rc_box_acquire((HomStrip *) strip);
}

static void clear_strip(gpointer data)
{
    HomStrip *strip = data;
    g_free(strip->title);
    g_free(strip->numbers);
    g_clear_pointer(&strip->members, hom_sparse_unref);
    g_strfreev(strip->names);
    g_free(strip->colours);
    g_clear_pointer(&strip->entries, g_array_unref);
}

void hom_strip_unref(HomStrip *strip)
{
    g_atomic_rc_box_release_full(strip, clear_strip);
}

static HomColour pool_numbers(const HomStrip *strip, const guint32 *rows, guint32 count, HomColour missing)
{
    guint32 n_sampled = MIN(count, MOST_SAMPLED), n_known = 0;
    double sum = 0;
    for (guint64 i = 0; i < n_sampled; i++) {
        double number = strip->numbers[rows[i * count / n_sampled]];
        sum += isnan(number) ? 0 : number;
        n_known += !isnan(number);
    }
    return n_known > 0
               ? hom_colour_ramp(strip->bar.ramp, hom_scale_fraction(&strip->bar.scale, sum / n_known))
               : missing;
}

void hom_strip_pool(const HomStrip *strip, const guint32 *rows, guint32 count, HomColour missing,
                    HomColour *cells, guint width)
{
    if (strip->numbers) {
        HomColour colour = pool_numbers(strip, rows, count, missing);
        for (guint i = 0; i < width; i++)
            cells[i] = colour;
        return;
    }

    /* Each cell draws a row and one of that row's categories, both at even steps; sorting makes them a bar.
     */
    const HomSparse *members = strip->members;
    for (guint64 i = 0; i < width; i++) {
        guint32 row = rows[i * count / width], length = hom_sparse_row_length(members, row);
        guint32 category =
            length > 0 ? members->columns[members->starts[row] + i * length / width] : HOM_NONE;
        guint64 place = i;
        for (; place > 0 && cells[place - 1] > category; place--)
            cells[place] = cells[place - 1];
        cells[place] = category;
    }
    for (guint i = 0; i < width; i++)
        cells[i] = cells[i] == HOM_NONE ? missing : strip->colours[cells[i]];
}

char *hom_strip_describe(const HomStrip *strip, guint32 row)
{
    if (strip->numbers && !isnan(strip->numbers[row])) {
        char number[HOM_NUMBER_SIZE];
        if (!strip->bar.percent)
            return g_strdup(hom_text_format_number(number, strip->numbers[row]));
        return g_strconcat(g_ascii_formatd(number, sizeof number, "%.3g", 100 * strip->numbers[row]), "%",
                           NULL);
    }
    guint32 count = strip->numbers ? 0 : hom_sparse_row_length(strip->members, row);
    if (count == 0)
        return g_strdup(_("no value"));

    g_autofree const char **names = g_new(const char *, count);
    for (guint32 i = 0; i < count; i++)
        names[i] = strip->names[strip->members->columns[strip->members->starts[row] + i]];
    return count == 1 ? g_strdup(names[0]) : hom_text_list(names, count, 8);
}
