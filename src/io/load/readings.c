#include "load/readings.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "table/decimals.h"
#include "table/file-notes.h"
#include "table/matrix/matrix.h"
#include "table/neighbour-lists.h"
#include "table/scores.h"

#define LONGEST_ID 40
#define WIDE_TABLE 6 /* columns */

static void free_reading(gpointer data)
{
    HomReading *reading = data;

    for (guint side = 0; side < 2; side++) {
        g_free(reading->columns[side]);
        g_free(reading->example[side]);
    }
    g_free(reading->title);
    g_free(reading->option);
    g_free(reading);
}

static void count_edge(HomReading *reading, HomNames *nodes, const char *source, const char *target)
{
    if (*source == '\0' || *target == '\0')
        return;
    hom_names_add(nodes, source, -1);
    hom_names_add(nodes, target, -1);
    if (reading->n_edges++ == 0) {
        reading->example[0] = g_strdup(source);
        reading->example[1] = g_strdup(target);
    }
}

/* Takes over the two texts. */
static HomReading *new_reading(HomRole role, gint64 header, char *title, char *option)
{
    return g_memdup2(&(HomReading){.role = role, .header = header, .title = title, .option = option},
                     sizeof(HomReading));
}

/* A column's name where the shell would leave it alone, or else its number. */
static char *spell_column(const HomTable *table, guint column)
{
    const char *name = table->names[column];
    gboolean plain = name[strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.")] == '\0';
    g_autofree char *number = g_strdup_printf("%u", column + 1);

    if (plain)
        return g_strdup(name);
    return hom_table_find_column(table, number, NULL) == column ? g_strdup(number) : g_shell_quote(name);
}

/* With HOM_HEADER_NONE, the table's header counts as an edge. */
static HomReading *try_edges(const HomTable *table, const guint ends[2], gint64 header)
{
    g_autoptr(HomNames) nodes = hom_names_new();
    g_autofree char *source = spell_column(table, ends[0]), *target = spell_column(table, ends[1]);
    gboolean demoted = header == HOM_HEADER_NONE && table->header != NULL;
    HomReading *reading = new_reading(
        HOM_ROLE_EDGES, header,
        demoted ? g_strdup(_("Edges, with no header"))
                : g_strdup_printf(_("Edges from “%s” to “%s”"), table->names[ends[0]], table->names[ends[1]]),
        demoted ? g_strdup("--header none")
                : g_strdup_printf("--source-column %s --target-column %s", source, target));

    for (guint side = 0; side < 2; side++)
        reading->columns[side] =
            demoted ? g_strdup_printf("column %u", ends[side] + 1) : g_strdup(table->names[ends[side]]);
    if (demoted)
        count_edge(reading, nodes, table->names[ends[0]], table->names[ends[1]]);
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        count_edge(reading, nodes, hom_row_text(row, ends[0]), hom_row_text(row, ends[1]));
    }
    reading->n_nodes = nodes->count;
    return reading;
}

static HomReading *try_lists(const HomTable *table, gint64 header)
{
    g_autoptr(HomNames) nodes = hom_names_new();
    HomReading *reading =
        new_reading(HOM_ROLE_LISTS, header, g_strdup(_("Lists of neighbours")), g_strdup("--layout lists"));

    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        hom_names_add(nodes, row->cells[0].text, -1);
        for (guint column = 1; column < row->extent; column++)
            count_edge(reading, nodes, row->cells[0].text, row->cells[column].text);
    }
    reading->n_nodes = nodes->count;
    return reading;
}

static HomReading *try_matrix(const HomTable *table, gint64 header)
{
    g_autoptr(HomNames) nodes = hom_names_new();
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    HomMatrixShape shape = hom_matrix_find_shape(table);
    HomReading *reading =
        new_reading(HOM_ROLE_MATRIX, header, g_strdup(_("A matrix")), g_strdup("--layout matrix"));

    for (guint column = shape.first_cell; column < table->n_columns; column++) {
        g_ptr_array_add(headings, table->header != NULL ? g_strdup(table->names[column])
                                                        : g_strdup_printf("%u", headings->len + 1));
        if (column != shape.names)
            hom_names_add(nodes, headings->pdata[headings->len - 1], -1);
    }
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        const char *name = shape.names == HOM_NONE && i < headings->len ? headings->pdata[i]
                                                                        : hom_row_text(row, shape.names);
        if (*name != '\0')
            hom_names_add(nodes, name, -1);
        for (guint column = shape.first_cell; column < MIN(row->extent, table->n_columns); column++)
            if (column != shape.names && !hom_matrix_is_blank(row->cells[column].text))
                count_edge(reading, nodes, name, headings->pdata[column - shape.first_cell]);
    }
    reading->n_nodes = nodes->count;
    return reading;
}

static void describe(const HomReading *reading, GString *text)
{
    g_autofree char *source = reading->n_edges > 0 ? hom_text_shorten(reading->example[0], LONGEST_ID) : NULL;
    g_autofree char *target = reading->n_edges > 0 ? hom_text_shorten(reading->example[1], LONGEST_ID) : NULL;

    if (reading->n_edges == 0)
        g_string_append_printf(text, _("%s: no edges."), reading->title);
    else
        /* Translators: one way to read a table, such as "A matrix", and what it gives. */
        g_string_append_printf(text, _("%s: nodes %'u, edges %'zu, such as “%s” to “%s”."), reading->title,
                               reading->n_nodes, reading->n_edges, source, target);
}

static void warn_of_rivals(const HomTable *table, const GPtrArray *readings)
{
    g_autoptr(GString) described = g_string_new(NULL);
    g_autoptr(GString) options = g_string_new(NULL);

    for (guint i = 0; i < readings->len; i++) {
        const HomReading *reading = readings->pdata[i];
        g_string_append(described, i > 0 ? " " : "");
        describe(reading, described);
        if (i > 0)
            g_string_append_printf(options, "%s%s", i > 1 ? ", " : "", reading->option);
    }
    hom_file_note_suggest(table->notes, HOM_NOTE_WARNING, table->path, options->str,
                          table->whole ? _("The table can be read in several ways, and the first of these "
                                           "was taken. %s If another is meant, choose it.")
                                       : _("The table can be read in several ways, and the first of these "
                                           "was taken. Only its first rows are counted. %s If another is "
                                           "meant, choose it."),
                          described->str);
}

typedef struct {
    HomRole role;
    int score;
} Layout;

static int compare_layouts(gconstpointer a, gconstpointer b)
{
    return ((const Layout *) b)->score - ((const Layout *) a)->score;
}

/* The Layouts that none has clearly beaten, best first. Of equal ones, edges are the commonest. `has_ends`
 * says that `edge_columns` is set. */
static GArray *find_layouts(const HomDataFile *file, gboolean has_ends)
{
    GArray *layouts = g_array_new(FALSE, FALSE, sizeof(Layout));
    gboolean guessed = has_ends && file->edge_columns.guessed;
    int edges = guessed ? file->edge_columns.pairs[0].score : has_ends ? HOM_SCORE_NAMED : 0;

    g_array_append_vals(layouts, &(Layout){HOM_ROLE_EDGES, edges}, 1);
    if (file->role == HOM_ROLE_EDGES || (has_ends && !guessed && file->table->header == NULL))
        return layouts;

    int matrix = hom_matrix_score(file->table);
    int lists = hom_neighbour_lists_score(file->table, matrix < HOM_SCORE_PLAIN ? MAX(edges, matrix) : edges);
    Layout others[] = {{HOM_ROLE_LISTS, lists}, {HOM_ROLE_MATRIX, matrix}};
    g_array_append_vals(layouts, others, G_N_ELEMENTS(others));
    g_array_sort(layouts, compare_layouts);
    while (g_array_index(layouts, Layout, layouts->len - 1).score + HOM_SCORE_CLEAR_LEAD <=
           g_array_index(layouts, Layout, 0).score)
        g_array_set_size(layouts, layouts->len - 1);
    return layouts;
}

static GPtrArray *try_layouts(const HomDataFile *file, const GArray *layouts, gboolean has_ends,
                              gint64 header)
{
    GPtrArray *readings = g_ptr_array_new_with_free_func(free_reading);
    const HomEdgeColumns *columns = &file->edge_columns;

    for (guint i = 0; i < layouts->len; i++) {
        HomRole role = g_array_index(layouts, Layout, i).role;
        if (role != HOM_ROLE_EDGES) {
            g_ptr_array_add(readings,
                            (role == HOM_ROLE_MATRIX ? try_matrix : try_lists)(file->table, header));
        } else if (has_ends) {
            g_ptr_array_add(readings, try_edges(file->table, columns->ends, header));
            for (guint pair = 1; pair < columns->n_pairs && i == 0; pair++)
                g_ptr_array_add(readings, try_edges(file->table, columns->pairs[pair].ends, header));
        }
    }
    return readings;
}

/* Even when edges are asked for, two columns of a matrix give only its few values as nodes. */
static void doubt_edges(const HomDataFile *file, gint64 header)
{
    const HomTable *table = file->table;

    if (!file->edge_columns.guessed || table->n_columns < WIDE_TABLE || !hom_matrix_is_likely(table))
        return;
    HomReading *reading = try_edges(table, file->edge_columns.ends, header);
    if (reading->n_nodes < table->n_columns)
        hom_file_note_suggest(
            table->notes, HOM_NOTE_WARNING, table->path, "--layout matrix",
            _("Read as edges, this table has more columns (%u) than nodes (%u), and it looks "
              "like a matrix. If it is one, say so."),
            table->n_columns, reading->n_nodes);
    free_reading(reading);
}

/* Settles the role, and keeps the readings if there is any doubt. */
static void judge(HomDataFile *file, gboolean has_ends, gint64 header)
{
    g_autoptr(GArray) layouts = find_layouts(file, has_ends);

    file->role = g_array_index(layouts, Layout, 0).role;
    gboolean as_edges = file->role == HOM_ROLE_EDGES;
    if (as_edges && !has_ends)
        return;

    /* The reader of edges warns of a doubtful header, since only it knows whether there are two kinds. */
    gboolean doubts_header = as_edges && hom_edge_table_doubts_header(file->table, &file->edge_columns);
    if (layouts->len == 1 && !doubts_header && (!as_edges || file->edge_columns.n_pairs < 2))
        return;

    g_autoptr(GPtrArray) readings = try_layouts(file, layouts, has_ends, header);
    if (readings->len > 1) {
        warn_of_rivals(file->table, readings);
        file->edge_columns.unproven = FALSE;
        file->edge_columns.has_rivals = TRUE;
    }
    if (doubts_header)
        g_ptr_array_add(readings, try_edges(file->table, file->edge_columns.ends, HOM_HEADER_NONE));
    if (readings->len > 1)
        file->readings = g_steal_pointer(&readings);
}

gboolean hom_readings_choose(HomDataFile *file, const HomTableOptions *options, GError **error)
{
    gboolean has_choice = options->columns[0] != NULL || options->columns[1] != NULL;
    g_autoptr(GError) failure = NULL;

    g_clear_pointer(&file->readings, g_ptr_array_unref);
    if (file->role == HOM_ROLE_NETWORK && has_choice)
        file->role = HOM_ROLE_EDGES;
    else if (file->role == HOM_ROLE_NETWORK && g_str_has_suffix(file->path, ".adjlist"))
        file->role = HOM_ROLE_LISTS;
    if (file->role == HOM_ROLE_MATRIX || file->role == HOM_ROLE_LISTS)
        return TRUE;

    gboolean has_ends =
        hom_edge_table_find_columns(file->table, options->columns, &file->edge_columns, &failure);
    if (has_ends && !has_choice && file->role == HOM_ROLE_EDGES)
        doubt_edges(file, options->header);
    if (!has_choice)
        judge(file, has_ends, options->header);
    if (file->role != HOM_ROLE_EDGES)
        return TRUE;
    if (!has_ends) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    file->columns[0] = file->edge_columns.ends[0];
    file->columns[1] = file->edge_columns.ends[1];
    return hom_decimals_check_commas(file->table, error);
}
