#include "tables/homologues.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cluster/nearest.h"
#include "network/vector-notes.h"
#include "stats/cohesion.h"
#include "stats/contrast.h"
#include "table/table-writer.h"

#define MOST_SHARED_LABELS 5

/* A long table is computed in parts of this many lines, which bounds the memory. */
#define LINES_AT_ONCE 4000000

static void set_missing_error(const HomAnalysis *analysis, const char *id, GError **error)
{
    if (hom_names_find(analysis->network->ids, id, -1) == HOM_NONE)
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT, _("There is no node with the id “%s”."), id);
    else
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("The node “%s” has no profile to compare: it is filtered out or merged, or none of its "
                      "neighbours has a label."),
                    id);
}

static void set_adrift_error(const HomVectors *vectors, const char *id, GError **error)
{
    g_autofree char *advice = hom_vector_notes_advise_on_adrift(vectors);
    hom_error_suggest(error, HOM_ERROR_INPUT, NULL, 0, HOM_ADRIFT_OPTION,
                      _("The node “%s” has no “%s”, so its profile cannot be compared with the others. %s"),
                      id, vectors->options.relative->name, advice);
}

static GArray *list_queries(const HomAnalysis *analysis, const char *const *ids, GError **error)
{
    if (ids[0] == NULL)
        return hom_vectors_list_comparable(analysis->vectors);

    const HomRows *rows = analysis->vectors->rows;
    g_autoptr(GArray) queries = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autofree guint8 *listed = g_new0(guint8, rows->count);

    for (gsize i = 0; ids[i] != NULL; i++) {
        guint32 row = hom_rows_find(rows, ids[i]);
        if (row == HOM_NONE) {
            set_missing_error(analysis, ids[i], error);
            return NULL;
        }
        if (analysis->vectors->is_adrift[row]) {
            set_adrift_error(analysis->vectors, ids[i], error);
            return NULL;
        }
        if (!listed[row])
            g_array_append_val(queries, row);
        listed[row] = TRUE;
    }
    return g_steal_pointer(&queries);
}

/* Named as the columns of the table of vectors are. */
static char *join_shared_labels(const HomVectors *vectors, guint32 a, guint32 b)
{
    guint32 columns[MOST_SHARED_LABELS];
    guint count = hom_contrast_shared_columns(vectors->shares, a, b, columns, MOST_SHARED_LABELS);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < count; i++) {
        g_autofree char *header = hom_vectors_column_header(vectors, columns[i]);
        if (i > 0)
            g_string_append_c(text, '|');
        g_string_append(text, header);
    }
    return g_string_free(text, FALSE);
}

static void write_homologues(HomTableWriter *writer, const HomVectors *vectors, guint32 row,
                             const HomNearest *nearest, gsize query)
{
    for (guint32 rank = 0; rank < nearest->k; rank++) {
        guint32 other = nearest->rows[query * nearest->k + rank];
        g_autofree char *shared = join_shared_labels(vectors, row, other);
        hom_table_writer_text(writer, vectors->rows->ids[row]);
        hom_table_writer_number(writer, rank + 1);
        hom_table_writer_text(writer, vectors->rows->ids[other]);
        hom_table_writer_number(writer, nearest->distances[query * nearest->k + rank]);
        hom_table_writer_number(writer,
                                hom_cohesion_are_linked(vectors->adjacency, vectors->rows, row, other));
        hom_table_writer_text(writer, shared);
        hom_table_writer_end_row(writer);
    }
}

gboolean hom_homologues_write_table(const HomAnalysis *analysis, const HomSettings *settings,
                                    const char *path, const HomWork *work, GError **error)
{
    const HomVectors *vectors = analysis->vectors;
    g_autoptr(GArray) queries =
        list_queries(analysis, hom_settings_get_list(settings, HOM_OPTION_NODE), error);
    g_autoptr(HomTableWriter) writer = queries != NULL ? hom_table_writer_open(path, error) : NULL;
    if (writer == NULL)
        return FALSE;

    g_autoptr(GArray) comparable = hom_vectors_list_comparable(vectors);
    HomRowSet everyone = {(const guint32 *) comparable->data, comparable->len};
    guint32 top = MIN(hom_settings_get_integer(settings, HOM_OPTION_TOP), everyone.count - 1);
    guint32 step = LINES_AT_ONCE / MAX(top, 1) + 1;

    hom_table_writer_header(writer, "id", "rank", "homologue", "distance", "linked", "shared_labels", NULL);
    for (guint32 first = 0; top > 0 && first < queries->len; first += step) {
        HomRowSet part = {&g_array_index(queries, guint32, first), MIN(step, queries->len - first)};
        g_autoptr(HomNearest) nearest =
            hom_nearest_find(vectors->points, part, everyone, top, work, _("Finding homologues"), error);
        if (nearest == NULL)
            return FALSE;
        for (guint32 query = 0; query < part.count; query++) {
            if (!hom_work_check(work, error))
                return FALSE;
            write_homologues(writer, vectors, part.rows[query], nearest, query);
        }
    }
    return hom_table_writer_commit(writer, error);
}
