#include "table/matrix/matrix-margins.h"

#include <glib/gi18n.h>
#include <math.h>

#include "table/file-notes.h"
#include "table/headings.h"
#include "table/spelling.h"

#define MARGIN_WIDTH 3
#define JUDGED_SIDE 200
#define FEWEST_CELLS 3

/* Beside totals: Ecopath's food from outside the web, and the margins of Web of Life. */
#define SUMMARIES "import imports abundance numofhostssampled"
#define TRAITS                                                                                               \
    "mass bodymass biomass size bodysize length bodylength weight bodyweight trophiclevel tl degree "        \
    "frequency abundance abundances total totals sum mean number percent"

/* The rows, or the columns; either is called a line here. */
typedef struct {
    const HomTable *table;
    HomMatrixShape shape;
    HomMatrixSide side;
    GArray *lines, *across; /* the positions of those that have a name and may be nodes, on each side */
} View;

typedef struct {
    gsize n_cells, n_filled, n_words, n_ones, n_fractions;
} Census;

gboolean hom_matrix_is_summary(const char *name)
{
    return hom_headings_is_summary(name) || hom_spelling_is_one_of(name, SUMMARIES);
}

static const char *get_name(const View *view, HomMatrixSide side, guint line)
{
    return side == HOM_MATRIX_ROWS ? hom_row_text(hom_table_sample_row(view->table, line), view->shape.names)
                                   : hom_row_text(view->table->header, line);
}

static GArray *list_lines(const View *view, HomMatrixSide side)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(guint));
    gboolean rows = side == HOM_MATRIX_ROWS;

    for (guint line = rows ? 0 : view->shape.first_cell;
         line < (rows ? view->table->sample->len : view->table->n_columns); line++) {
        const char *name = get_name(view, side, line);
        if (*name != '\0' && !hom_matrix_is_summary(name) && (rows || line != view->shape.names))
            g_array_append_val(lines, line);
    }
    return lines;
}

static const char *get_cell(const View *view, guint line, guint place)
{
    guint other = g_array_index(view->across, guint, place);
    gboolean rows = view->side == HOM_MATRIX_ROWS;
    return hom_row_text(hom_table_sample_row(view->table, rows ? line : other), rows ? other : line);
}

static double get_value(const View *view, guint line, guint place)
{
    double value = 0;
    return hom_text_parse_number(get_cell(view, line, place), &value) ? value : 0;
}

static Census count_line(const View *view, guint line, Census census)
{
    for (guint place = 0; place < MIN(view->across->len, JUDGED_SIDE); place++) {
        const char *text = get_cell(view, line, place);
        double value = get_value(view, line, place);
        census.n_cells++;
        census.n_filled += !hom_matrix_is_blank(text);
        census.n_words += hom_matrix_is_word(text);
        census.n_ones += value == 1 || hom_spelling_is_tick(text);
        census.n_fractions += value != floor(value);
    }
    return census;
}

static gboolean is_wordy(Census census)
{
    return 2 * census.n_words > census.n_cells;
}

static Census count_others(const View *view, guint line)
{
    Census census = {0};

    for (guint i = 0; i < MIN(view->lines->len, JUDGED_SIDE); i++) {
        guint other = g_array_index(view->lines, guint, i);
        if (other != line && !is_wordy(count_line(view, other, (Census){0})))
            census = count_line(view, other, census);
    }
    return census;
}

static gboolean sums_others(const View *view, guint line)
{
    for (guint place = 0; place < view->across->len; place++) {
        double sum = 0, value = get_value(view, line, place);
        for (guint i = 0; i < view->lines->len; i++)
            sum += get_value(view, g_array_index(view->lines, guint, i), place);
        if (fabs(sum - 2 * value) > 1e-3 * fabs(value))
            return FALSE;
    }
    return view->lines->len > FEWEST_CELLS;
}

static gboolean has_trait_word(const char *name)
{
    g_auto(GStrv) words = g_strsplit_set(name, " _.", -1);

    for (GStrv word = words; *word != NULL; word++)
        if (hom_spelling_is_one_of(*word, TRAITS))
            return TRUE;
    return FALSE;
}

/* TRUE for "Body mass (g)". */
static gboolean is_trait(const char *name)
{
    g_autofree char *bare = g_strndup(name, strcspn(name, "(["));
    return hom_spelling_is_one_of(bare, TRAITS);
}

/* Returns TRUE if the line is to be left out. `opposite` are the folded names of the other side. */
static gboolean judge_line(const View *view, guint line, const HomNames *opposite, guint n_shared,
                           HomNotes *notes)
{
    const char *name = get_name(view, view->side, line);
    Census own = count_line(view, line, (Census){0});

    if (hom_spelling_is_among(opposite, name) || own.n_cells < FEWEST_CELLS || is_wordy(own) ||
        4 * own.n_filled < 3 * own.n_cells)
        return FALSE;

    Census rest = count_others(view, line);
    gboolean sparse = 3 * rest.n_filled < 2 * rest.n_cells;
    if (is_trait(name) && (sparse || 2 * n_shared > view->lines->len)) {
        hom_file_note(
            notes, HOM_NOTE_WARNING, view->table->path,
            _("“%s” was taken for a trait of the nodes, and left out of the matrix. If it is a node, "
              "give it another name."),
            name);
        return TRUE;
    }
    gboolean unlike = (rest.n_ones == rest.n_filled && 2 * own.n_ones < own.n_filled) ||
                      (rest.n_fractions == 0 && 2 * own.n_fractions > own.n_filled);
    gboolean spoils_square = n_shared == view->across->len && n_shared + 1 == view->lines->len &&
                             own.n_ones < own.n_filled && own.n_filled == own.n_cells;
    if ((sparse && (has_trait_word(name) || spoils_square || (unlike && rest.n_filled > own.n_cells))) ||
        (own.n_ones < own.n_filled && own.n_words == 0 && view->table->whole && sums_others(view, line)))
        hom_file_note(
            notes, HOM_NOTE_WARNING, view->table->path,
            _("“%s” was read as a node, but its cells look like totals or traits, not links. If they "
              "are, take them out."),
            name);
    return FALSE;
}

/* Units, guilds or the names once more, among rows of numbers. */
static void find_wordy_rows(const View *view, guint8 *flags, HomNotes *notes)
{
    Census rest = count_others(view, HOM_NONE);
    HomTally wordy = {0};

    if (rest.n_filled == 0 || 10 * rest.n_words > rest.n_filled)
        return;
    for (guint i = 0; i < view->table->sample->len; i++) {
        flags[i] = is_wordy(count_line(view, i, (Census){0})) && view->across->len > 1;
        if (flags[i])
            hom_tally_add(&wordy, hom_table_sample_row(view->table, i)->line);
    }
    hom_tally_note(&wordy, notes, HOM_NOTE_WARNING, view->table->path,
                   _("The row holds words, not cells of the matrix, and was left out."));
}

guint8 *hom_matrix_find_margins(const HomTable *table, HomMatrixShape shape, HomMatrixSide side,
                                HomNotes *notes)
{
    guint8 *flags = g_new0(guint8, MAX(table->sample->len, table->n_columns));
    View view = {table, shape, side};

    if (table->header == NULL || shape.names == HOM_NONE)
        return flags;

    HomMatrixSide other = side == HOM_MATRIX_ROWS ? HOM_MATRIX_COLUMNS : HOM_MATRIX_ROWS;
    g_autoptr(GArray) lines = view.lines = list_lines(&view, side);
    g_autoptr(GArray) across = view.across = list_lines(&view, other);
    g_autoptr(HomNames) opposite = hom_names_new();
    g_autoptr(GString) folded = g_string_new(NULL);
    guint n_shared = 0;

    for (guint i = 0; i < across->len; i++)
        hom_names_add(opposite,
                      hom_spelling_fold_id(get_name(&view, other, g_array_index(across, guint, i)), folded),
                      -1);
    for (guint i = 0; i < lines->len; i++)
        n_shared += hom_spelling_is_among(opposite, get_name(&view, side, g_array_index(lines, guint, i)));
    if (side == HOM_MATRIX_ROWS)
        find_wordy_rows(&view, flags, notes);
    for (guint i = 0; i < lines->len; i++) {
        guint line = g_array_index(lines, guint, i);
        if (i < MARGIN_WIDTH || i + MARGIN_WIDTH >= lines->len)
            flags[line] |= judge_line(&view, line, opposite, n_shared, notes);
    }
    return flags;
}
