#include "report/folder.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "report/checksum.h"

#define CHECKSUM_DIGITS 64
#define STAGE_PREFIX ".unfinished-"

/* The names that a report gives its files. A manifest that lists any other is not ours. */
#define MANIFEST_LINE "^[0-9a-f]{64}  (figures/|tables/)?[a-z0-9][a-z0-9.-]*$"

static const char *const subfolders[] = {"figures", "tables"};

struct HomReportFolder {
    char *path, *stage;
    gboolean is_new;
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

static gboolean make_stage(HomReportFolder *folder, const HomWork *work, GError **error)
{
    if (folder->is_new && g_mkdir_with_parents(folder->path, 0777) != 0)
        return fail_with_errno(folder->path, error);

    /* Asked again at the end, but a refusal should come before the work. */
    g_auto(GStrv) earlier = list_earlier(folder->path, work, error);
    if (earlier == NULL)
        return FALSE;

    g_autofree char *stage = g_build_filename(folder->path, STAGE_PREFIX "XXXXXX", NULL);
    if (g_mkdtemp(stage) == NULL)
        return fail_with_errno(folder->path, error);
    folder->stage = g_steal_pointer(&stage);
    return make_subfolders(folder->stage, error);
}

HomReportFolder *hom_report_folder_open(const char *path, const HomWork *work, GError **error)
{
    HomReportFolder *folder = g_new0(HomReportFolder, 1);

    folder->path = g_strdup(path);
    folder->names = g_ptr_array_new_with_free_func(g_free);
    folder->staged_paths = g_ptr_array_new_with_free_func(g_free);
    folder->is_new = !exists(path);
    if (make_stage(folder, work, error))
        return folder;
    hom_report_folder_free(folder);
    return NULL;
}

/* Folders are removed only if they are empty. */
void hom_report_folder_free(HomReportFolder *folder)
{
    for (guint i = 0; i < folder->staged_paths->len; i++)
        g_unlink(folder->staged_paths->pdata[i]);
    if (folder->stage != NULL) {
        for (gsize i = 0; i < G_N_ELEMENTS(subfolders); i++) {
            g_autofree char *path = g_build_filename(folder->stage, subfolders[i], NULL);
            g_rmdir(path);
        }
        g_rmdir(folder->stage);
    }
    if (folder->is_new)
        g_rmdir(folder->path);
    g_ptr_array_unref(folder->staged_paths);
    g_ptr_array_unref(folder->names);
    g_free(folder->stage);
    g_free(folder->path);
    g_free(folder);
}

const char *hom_report_folder_add(HomReportFolder *folder, const char *name)
{
    g_ptr_array_add(folder->names, g_strdup(name));
    g_ptr_array_add(folder->staged_paths, g_build_filename(folder->stage, name, NULL));
    return folder->staged_paths->pdata[folder->staged_paths->len - 1];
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
    return g_file_set_contents(hom_report_folder_add(folder, HOM_REPORT_MANIFEST), manifest->str,
                               manifest->len, error);
}

gboolean hom_report_folder_commit(HomReportFolder *folder, const HomWork *work, GError **error)
{
    g_auto(GStrv) earlier =
        write_manifest(folder, work, error) ? list_earlier(folder->path, work, error) : NULL;
    if (earlier == NULL)
        return FALSE;

    for (guint i = 0; i < folder->names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, folder->names->pdata[i], NULL);
        if (exists(path) && !g_strv_contains((const char *const *) earlier, folder->names->pdata[i]))
            return hom_error_at(
                error, HOM_ERROR_INPUT, path, 0, "%s",
                _("This file is not part of the last report, and would be lost. Name a new folder."));
    }
    if (!make_subfolders(folder->path, error))
        return FALSE;

    for (gsize i = 0; earlier[i] != NULL; i++) {
        g_autofree char *path = g_build_filename(folder->path, earlier[i], NULL);
        g_unlink(path);
    }
    for (guint i = 0; i < folder->names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, folder->names->pdata[i], NULL);
        if (g_rename(folder->staged_paths->pdata[i], path) != 0)
            return fail_with_errno(path, error);
    }
    return TRUE;
}
