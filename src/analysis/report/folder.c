#include "report/folder.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "report/checksum.h"
#include "stream/leftovers.h"

#define CHECKSUM_DIGITS 64
#define STAGE_PREFIX ".unfinished-"

/* The names that a report gives its files. A manifest that lists any other is not ours. */
#define MANIFEST_LINE "^[0-9a-f]{64}  (figures/|tables/)?[a-z0-9][a-z0-9.-]*$"

static const char *const subfolders[] = {"figures", "tables"};

struct HomReportFolder {
    char *path, *stage;
    char *staged_subfolders[G_N_ELEMENTS(subfolders)];
    GPtrArray *names, *staged_paths;
};

static gboolean fail_with_errno(const char *path, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, path, 0, _("The report cannot be written there: %s."),
                        g_strerror(errno));
}

static gboolean exists(const char *path)
{
    GStatBuf status;
    return g_lstat(path, &status) == 0;
}

/* What a report that was killed left behind does not count. */
static gboolean is_empty(const char *path)
{
    g_autoptr(GDir) entries = g_dir_open(path, 0, NULL);

    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;)
        if (!g_str_has_prefix(name, STAGE_PREFIX))
            return FALSE;
    return entries != NULL;
}

/* The names of the files of the report that is there, all unchanged. */
static GStrv list_earlier(const char *path, const HomWork *work, GError **error)
{
    g_autofree char *manifest_path = g_build_filename(path, HOM_REPORT_MANIFEST, NULL);
    g_autofree char *manifest = NULL;
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    if (is_empty(path))
        return g_strv_builder_end(names);
    if (g_file_test(manifest_path, G_FILE_TEST_IS_REGULAR))
        g_file_get_contents(manifest_path, &manifest, NULL, NULL);

    g_auto(GStrv) lines = g_strsplit(manifest != NULL ? g_strchomp(manifest) : "", "\n", -1);
    gboolean is_ours = manifest != NULL && strstr(manifest, "  commands.sh") != NULL;
    for (gsize i = 0; is_ours && lines[i] != NULL; i++)
        is_ours = g_utf8_validate(lines[i], -1, NULL) && g_regex_match_simple(MANIFEST_LINE, lines[i], 0, 0);
    if (!is_ours) {
        hom_error_at(
            error, HOM_ERROR_INPUT, path, 0, "%s",
            _("This is already there, and is neither an empty folder nor a report. Name a new folder."));
        return NULL;
    }

    for (gsize i = 0; lines[i] != NULL; i++) {
        const char *name = lines[i] + CHECKSUM_DIGITS + 2;
        g_autofree char *file = g_build_filename(path, name, NULL);
        g_autofree char *checksum = hom_checksum_file(file, work);
        if (!hom_work_check(work, error))
            return NULL;
        if (exists(file) && (checksum == NULL || !g_str_has_prefix(lines[i], checksum))) {
            hom_error_at(
                error, HOM_ERROR_INPUT, file, 0, "%s",
                _("This file has been changed since the last report, and would be lost. Name a new folder."));
            return NULL;
        }
        g_strv_builder_add(names, name);
    }
    g_strv_builder_add(names, HOM_REPORT_MANIFEST);
    return g_strv_builder_end(names);
}

static gboolean make_subfolders(const char *parent, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(subfolders); i++) {
        g_autofree char *path = g_build_filename(parent, subfolders[i], NULL);
        if (g_mkdir_with_parents(path, 0777) != 0)
            return fail_with_errno(path, error);
    }
    return TRUE;
}

static gboolean make_stage(HomReportFolder *folder, GError **error)
{
    hom_leftovers_add(folder->stage);
    if (g_mkdtemp(folder->stage) == NULL)
        return fail_with_errno(folder->path, error);
    for (gsize i = 0; i < G_N_ELEMENTS(subfolders); i++) {
        folder->staged_subfolders[i] = g_build_filename(folder->stage, subfolders[i], NULL);
        hom_leftovers_add(folder->staged_subfolders[i]);
    }
    return make_subfolders(folder->stage, error);
}

static gboolean make_folders(HomReportFolder *folder, const HomWork *work, GError **error)
{
    gboolean is_new = !exists(folder->path);

    /* Asked again at the end, but a refusal should come before the work. */
    g_auto(GStrv) earlier = is_new ? NULL : list_earlier(folder->path, work, error);
    if (!is_new && earlier == NULL)
        return FALSE;

    hom_leftovers_hold();
    if (is_new)
        hom_leftovers_add(folder->path);
    gboolean made = (!is_new || g_mkdir_with_parents(folder->path, 0777) == 0)
                        ? make_stage(folder, error)
                        : fail_with_errno(folder->path, error);
    hom_leftovers_release();
    return made;
}

HomReportFolder *hom_report_folder_open(const char *path, const HomWork *work, GError **error)
{
    HomReportFolder *folder = g_new0(HomReportFolder, 1);

    folder->path = g_strdup(path);
    folder->stage = g_build_filename(path, STAGE_PREFIX "XXXXXX", NULL);
    folder->names = g_ptr_array_new_with_free_func(g_free);
    folder->staged_paths = g_ptr_array_new_with_free_func(g_free);
    if (make_folders(folder, work, error))
        return folder;
    hom_report_folder_free(folder);
    return NULL;
}

/* Folders are removed only if they are empty, and the report's own only if we made it. */
void hom_report_folder_free(HomReportFolder *folder)
{
    for (guint i = 0; i < folder->staged_paths->len; i++)
        hom_leftovers_remove(folder->staged_paths->pdata[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(subfolders); i++) {
        hom_leftovers_remove(folder->staged_subfolders[i]);
        g_free(folder->staged_subfolders[i]);
    }
    hom_leftovers_remove(folder->stage);
    hom_leftovers_remove(folder->path);
    g_ptr_array_unref(folder->staged_paths);
    g_ptr_array_unref(folder->names);
    g_free(folder->stage);
    g_free(folder->path);
    g_free(folder);
}

const char *hom_report_folder_add(HomReportFolder *folder, const char *name)
{
    char *staged = g_build_filename(folder->stage, name, NULL);

    g_ptr_array_add(folder->names, g_strdup(name));
    g_ptr_array_add(folder->staged_paths, staged);
    hom_leftovers_add(staged);
    return staged;
}

gboolean hom_report_folder_write(HomReportFolder *folder, const char *name, const char *text, int mode,
                                 GError **error)
{
    hom_leftovers_hold();
    gboolean written = g_file_set_contents_full(hom_report_folder_add(folder, name), text, -1,
                                                G_FILE_SET_CONTENTS_NONE, mode, error);
    hom_leftovers_release();
    return written;
}

static gboolean write_manifest(HomReportFolder *folder, const HomWork *work, GError **error)
{
    g_autoptr(GString) manifest = g_string_new(NULL);

    for (guint i = 0; i < folder->names->len; i++) {
        g_autofree char *checksum = hom_checksum_file(folder->staged_paths->pdata[i], work);
        if (checksum == NULL)
            return hom_work_check(work, error) && fail_with_errno(folder->path, error);
        hom_checksum_append_line(manifest, checksum, folder->names->pdata[i]);
    }
    return hom_report_folder_write(folder, HOM_REPORT_MANIFEST, manifest->str, 0666, error);
}

static GPtrArray *locate(const HomReportFolder *folder, char *const *names, guint count)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < count; i++)
        g_ptr_array_add(paths, g_build_filename(folder->path, names[i], NULL));
    return paths;
}

/* It allocates nothing between the first file and the last, so that memory cannot run out halfway. */
static gboolean move_in(const HomReportFolder *folder, const GPtrArray *old_paths, const GPtrArray *paths,
                        GError **error)
{
    if (!make_subfolders(folder->path, error))
        return FALSE;
    for (guint i = 0; i < old_paths->len; i++)
        g_unlink(old_paths->pdata[i]);
    for (guint i = 0; i < paths->len; i++)
        if (g_rename(folder->staged_paths->pdata[i], paths->pdata[i]) != 0)
            return fail_with_errno(paths->pdata[i], error);
    return TRUE;
}

gboolean hom_report_folder_commit(HomReportFolder *folder, const HomWork *work, GError **error)
{
    g_auto(GStrv) earlier =
        write_manifest(folder, work, error) ? list_earlier(folder->path, work, error) : NULL;
    if (earlier == NULL)
        return FALSE;

    g_autoptr(GPtrArray) old_paths = locate(folder, earlier, g_strv_length(earlier));
    g_autoptr(GPtrArray) paths = locate(folder, (char **) folder->names->pdata, folder->names->len);
    for (guint i = 0; i < paths->len; i++)
        if (exists(paths->pdata[i]) &&
            !g_strv_contains((const char *const *) earlier, folder->names->pdata[i]))
            return hom_error_at(
                error, HOM_ERROR_INPUT, paths->pdata[i], 0, "%s",
                _("This file is not part of the last report, and would be lost. Name a new folder."));

    hom_leftovers_hold();
    gboolean moved = move_in(folder, old_paths, paths, error);
    hom_leftovers_release();
    return moved;
}
