#include "config.h"

#include "project/project.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

#include "base/error.h"
#include "base/path.h"
#include "pipeline/cutting.h"
#include "pipeline/marking.h"
#include "project/choices.h"
#include "project/network-members.h"

#define FORMAT_NAME "homologue-project"
#define FORMAT_VERSION 1
#define INDEX_MEMBER "project.json"
#define MAX_INDEX_SIZE ((gsize) 256 << 20)

gboolean hom_project_is_project(const char *path)
{
    return hom_path_has_suffix(path, HOM_PROJECT_SUFFIX, NULL);
}

/* Saving */

static json_t *write_tree(HomArchiveWriter *writer, const HomAnalysis *analysis, const HomCut *cut)
{
    const HomTree *tree = analysis->tree;
    gsize n_merges = tree->n_leaves - 1;
    g_autofree guint32 *children = g_new(guint32, 2 * n_merges + 1);
    g_autofree double *heights = g_new(double, n_merges + 1);

    for (gsize i = 0; i < n_merges; i++) {
        children[2 * i] = tree->merges[i].left;
        children[2 * i + 1] = tree->merges[i].right;
        heights[i] = tree->merges[i].height;
    }
    hom_members_add_texts(writer, "tree", "leaves", analysis->vectors->rows->ids, tree->n_leaves);
    hom_members_add_array(writer, "tree", "children", children, 2 * n_merges, sizeof(guint32));
    hom_members_add_array(writer, "tree", "heights", heights, n_merges, sizeof(double));

    json_t *colours = json_array();
    for (guint32 cluster = 0; cut != NULL && cut->tree == tree && cluster < cut->count; cluster++)
        json_array_append_new(colours, json_integer(cut->clusters[cluster].colour));
    return json_pack("{s:s?, s:s?, s:o}", "labels", analysis->labels, "weight", analysis->weight, "colours",
                     colours);
}

gboolean hom_project_save(const HomSnapshot *project, const char *path, const HomWork *work, GError **error)
{
    const HomAnalysis *analysis = project->analysis;
    g_autoptr(HomArchiveWriter) writer = hom_archive_writer_new();
    json_t *index = json_pack(
        "{s:s, s:i, s:s, s:o, s:o, s:o, s:O, s:O}", "format", FORMAT_NAME, "version", FORMAT_VERSION,
        "written_by", HOM_VERSION, "settings", hom_choices_write_settings(project->settings), "read_with",
        hom_choices_write_settings(analysis->settings), "edits", hom_choices_write_edits(project->edits),
        "view", project->view, "results", project->stored);

    json_object_set_new(index, "network", hom_network_members_write(writer, analysis->loaded));
    if (analysis->listed_ids != NULL)
        hom_members_add_texts(writer, "nodes", "listed", (const char *const *) analysis->listed_ids->pdata,
                              analysis->listed_ids->len);
    if (analysis->tree != NULL && hom_analysis_is_current(analysis, project->settings, project->edits))
        json_object_set_new(index, "tree", write_tree(writer, analysis, project->cut));

    char *text = json_dumps(index, JSON_INDENT(1));
    json_decref(index);
    g_autoptr(GBytes) contents = g_bytes_new_with_free_func(text, strlen(text), free, text);
    hom_archive_writer_add(writer, INDEX_MEMBER, contents);
    return hom_archive_writer_save(writer, path, work, error);
}

/* Loading */

static json_t *read_index(HomMemberReader *reader)
{
    const char *path = hom_archive_path(reader->archive), *format = "", *written_by = "?";
    g_autoptr(GBytes) contents =
        hom_archive_has(reader->archive, INDEX_MEMBER)
            ? hom_archive_read(reader->archive, INDEX_MEMBER, MAX_INDEX_SIZE, reader->work, &reader->error)
            : NULL;
    if (reader->error != NULL)
        return NULL;

    json_t *index = contents != NULL
                        ? json_loadb(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), 0, NULL)
                        : NULL;
    json_int_t version = 0;
    json_unpack(index, "{s:s, s:I, s?s}", "format", &format, "version", &version, "written_by", &written_by);

    if (contents == NULL || (index != NULL && !g_str_equal(format, FORMAT_NAME)))
        hom_error_at(&reader->error, HOM_ERROR_INPUT, path, 0, "%s", _("This is not a Homologue project."));
    else if (version > FORMAT_VERSION)
        hom_error_at(
            &reader->error, HOM_ERROR_INPUT, path, 0,
            _("The project was saved by a newer version, Homologue %s, in format %lld. This is Homologue %s, "
              "which reads formats up to %d. Update it to open the project."),
            written_by, (long long) version, HOM_VERSION, FORMAT_VERSION);
    else if (version < 1)
        hom_members_fail(reader, INDEX_MEMBER);
    return index;
}

static HomTree *read_tree(HomMemberReader *reader, guint32 n_leaves)
{
    gint64 n_merges = (gint64) n_leaves - 1;
    g_autofree guint32 *children =
        hom_members_read_indices(reader, "tree", "children", 2 * n_merges, 2 * n_merges, FALSE);
    g_autofree double *heights = hom_members_read_array(reader, "tree", "heights", n_merges, sizeof(double));
    if (children == NULL || heights == NULL)
        return NULL;

    g_autofree HomMerge *merges = g_new(HomMerge, n_leaves);
    g_autofree guint8 *is_merged = g_new0(guint8, 2 * n_merges + 1);
    for (gint64 i = 0; i < n_merges; i++) {
        HomMerge merge = merges[i] = (HomMerge){children[2 * i], children[2 * i + 1], heights[i]};
        if (merge.left >= merge.right || merge.right >= n_leaves + i || is_merged[merge.left] ||
            is_merged[merge.right] || !isfinite(merge.height) ||
            merge.height < (i > 0 ? heights[i - 1] : 0)) {
            hom_members_fail(reader, "tree");
            return NULL;
        }
        is_merged[merge.left] = is_merged[merge.right] = TRUE;
    }
    return hom_tree_new_take(n_leaves, g_steal_pointer(&merges));
}

/* Rebuilds the vectors, which is quick. A guess that this version would make differently becomes a choice, so
 * that they are those of the saved tree. */
static HomAnalysis *rebuild_vectors(HomMemberReader *reader, json_t *stored, const HomAnalysis *loaded,
                                    HomSettings *settings, const HomEdits *edits)
{
    const char *labels = json_string_value(json_object_get(stored, "labels"));
    const char *weight = json_string_value(json_object_get(stored, "weight"));
    g_autoptr(HomAnalysis) guessed =
        hom_analysis_run(settings, edits, loaded, HOM_STAGE_VECTORS, reader->work, NULL);

    if (guessed == NULL || g_strcmp0(guessed->labels, labels) != 0)
        hom_settings_set(settings, HOM_OPTION_LABELS, labels, NULL);
    if (guessed == NULL || g_strcmp0(guessed->weight, weight) != 0)
        hom_settings_set(settings, HOM_OPTION_WEIGHT, weight != NULL ? weight : "none", NULL);
    return hom_analysis_run(settings, edits, guessed != NULL ? guessed : loaded, HOM_STAGE_VECTORS,
                            reader->work, &reader->error);
}

/* The analysis with its saved tree, or without it if the leaves are no longer the rows. */
static HomAnalysis *restore_tree(HomMemberReader *reader, json_t *stored, const HomAnalysis *loaded,
                                 HomSettings *settings, const HomEdits *edits)
{
    /* Anything else would send us to files outside the project. */
    if (!hom_analysis_is_current(loaded, settings, NULL) ||
        hom_settings_is_set(settings, HOM_OPTION_ONLY_IDS) != (loaded->listed_ids != NULL))
        hom_members_fail(reader, "settings");

    g_autoptr(GPtrArray) leaves = hom_members_read_texts(reader, "tree", "leaves");
    g_autoptr(HomTree) tree = leaves != NULL ? read_tree(reader, leaves->len) : NULL;
    g_autoptr(HomAnalysis) analysis =
        tree != NULL ? rebuild_vectors(reader, stored, loaded, settings, edits) : NULL;

    if (analysis == NULL || !g_strv_equal((const char *const *) leaves->pdata, analysis->vectors->rows->ids))
        return g_steal_pointer(&analysis);
    return hom_analysis_new_with_tree(analysis, tree);
}

static HomCut *restore_cut(const HomAnalysis *analysis, json_t *colours)
{
    HomCut *cut = hom_cutting_apply(analysis, analysis->settings, analysis->edits, NULL, NULL);

    for (guint32 cluster = 0; json_array_size(colours) == cut->count && cluster < cut->count; cluster++)
        cut->clusters[cluster].colour = json_integer_value(json_array_get(colours, cluster)) & G_MAXINT32;
    return cut;
}

static HomSnapshot *read_project(HomMemberReader *reader, json_t *index)
{
    g_autoptr(HomSettings) settings = hom_choices_read_settings(reader, json_object_get(index, "settings"));
    g_autoptr(HomSettings) read_with = hom_choices_read_settings(reader, json_object_get(index, "read_with"));
    g_autoptr(HomEdits) edits = hom_choices_read_edits(reader, json_object_get(index, "edits"));
    g_autoptr(HomNetwork) network = hom_network_members_read(reader, json_object_get(index, "network"));
    g_autoptr(GPtrArray) listed_ids = hom_archive_has(reader->archive, "nodes/listed")
                                          ? hom_members_read_texts(reader, "nodes", "listed")
                                          : NULL;
    if (reader->error != NULL)
        return NULL;

    json_t *tree = json_object_get(index, "tree");
    g_autoptr(HomAnalysis) loaded = hom_analysis_new_loaded(read_with, network, listed_ids);
    g_autoptr(HomAnalysis) analysis =
        tree != NULL ? restore_tree(reader, tree, loaded, settings, edits) : hom_analysis_ref(loaded);
    if (analysis == NULL)
        return NULL;

    g_autoptr(HomCut) cut =
        analysis->tree != NULL ? restore_cut(analysis, json_object_get(tree, "colours")) : NULL;
    if (cut != NULL && hom_marking_is_by_option(settings))
        hom_marking_tie_to_nodes(settings, edits, cut, analysis->vectors->rows);

    /* Release 0.1.0 kept this choice with the view. */
    json_t *view = json_object_get(index, "view");
    if (json_is_true(json_object_get(view, "brackets")))
        hom_settings_set_flag(settings, HOM_OPTION_ENRICHED, TRUE);
    json_object_del(view, "brackets");
    return hom_snapshot_new(analysis, settings, edits, cut, view, json_object_get(index, "results"));
}

HomSnapshot *hom_project_load(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomArchive) archive = hom_archive_open(path, error);
    if (archive == NULL)
        return NULL;

    HomMemberReader reader = {archive, work};
    json_t *index = read_index(&reader);
    HomSnapshot *project = reader.error == NULL ? read_project(&reader, index) : NULL;

    json_decref(index);
    if (reader.error != NULL)
        g_propagate_error(error, reader.error);
    return project;
}
