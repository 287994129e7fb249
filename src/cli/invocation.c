#include "command.h"

#include <stdlib.h>

#include "base/path.h"
#include "console.h"
#include "destination.h"
#include "pipeline/cutting.h"
#include "results/cut-advice/auto-cut.h"
#include "results/test/sentences.h"
#include "results/test/test-tables.h"
#include "stream/output.h"

HomSettings *hom_invocation_open(const HomInvocation *invocation, const char *path, HomSnapshot **project,
                                 GError **error)
{
    if (path == NULL || !hom_project_is_project(path)) {
        HomSettings *settings = hom_settings_copy(invocation->settings);
        hom_settings_set_path(settings, path);
        return settings;
    }

    g_autoptr(HomSnapshot) saved = hom_project_load(path, invocation->work, error);
    if (saved == NULL || !hom_destination_spares(invocation->output, saved->settings, path, error) ||
        !hom_destination_spares(invocation->output, saved->analysis->settings, path, error))
        return NULL;
    *project = hom_project_apply(saved, invocation->settings, invocation->notes, invocation->work, error);
    return *project != NULL ? hom_settings_ref((*project)->settings) : NULL;
}

static const HomEdits *find_edits(const HomInvocation *invocation)
{
    return invocation->project != NULL ? invocation->project->edits : NULL;
}

HomCut *hom_invocation_cut(const HomInvocation *invocation, const HomAnalysis *analysis, GError **error)
{
    const HomCut *saved = invocation->project != NULL ? invocation->project->cut : NULL;
    const HomEdits *edits = find_edits(invocation);
    g_autoptr(HomSettings) settings =
        hom_auto_cut_settle(analysis, invocation->settings, invocation->notes, invocation->work, error);
    if (settings == NULL)
        return NULL;
    return hom_cutting_apply(analysis, settings, edits, saved, invocation->notes);
}

HomSnapshot *hom_invocation_take_snapshot(const HomInvocation *invocation, const HomAnalysis *analysis,
                                          gboolean with_cut, GError **error)
{
    const HomSnapshot *project = invocation->project;
    g_autoptr(HomCut) cut = with_cut ? hom_invocation_cut(invocation, analysis, error) : NULL;
    if (with_cut && cut == NULL)
        return NULL;
    return hom_snapshot_new(analysis, invocation->settings, find_edits(invocation), cut,
                            project != NULL ? project->view : NULL, project != NULL ? project->stored : NULL);
}

HomAnalysis *hom_invocation_run_to(const HomInvocation *invocation, HomStage stage, GError **error)
{
    const HomSnapshot *project = invocation->project;
    const HomAnalysis *saved = project != NULL ? project->analysis : NULL;
    const HomEdits *edits = find_edits(invocation);
    g_autoptr(HomAnalysis) analysis =
        invocation->analysis != NULL ? hom_analysis_ref(invocation->analysis) : NULL;

    /* One stage at a time, so that what reading found is told even if a later stage fails. */
    for (HomStage next = analysis != NULL ? analysis->stage + 1 : HOM_STAGE_NETWORK; next <= stage; next++) {
        if (analysis == NULL || analysis->stage < next) {
            g_autoptr(HomAnalysis) earlier = g_steal_pointer(&analysis);
            analysis = hom_analysis_run(invocation->settings, edits, earlier != NULL ? earlier : saved, next,
                                        invocation->work, error);
            if (analysis == NULL)
                return NULL;
        }
        hom_console_notes(analysis->notes[next]);
    }
    hom_console_clear();
    return g_steal_pointer(&analysis);
}

gboolean hom_invocation_wants_table(const HomInvocation *invocation)
{
    return hom_path_has_suffix(invocation->output, ".csv", ".tsv", ".xlsx", NULL);
}

gboolean hom_invocation_write_json(const HomInvocation *invocation, json_t *value, GError **error)
{
    char *text = json_dumps(value, JSON_INDENT(2));
    g_autoptr(HomOutput) output = hom_output_open(invocation->output, error);

    hom_console_clear();
    if (output != NULL)
        hom_output_printf(output, "%s\n", text);
    free(text);
    json_decref(value);
    return output != NULL && hom_output_commit(output, error);
}

gboolean hom_invocation_write_test(const HomInvocation *invocation, HomTestResult *result, GError **error)
{
    if (result->n_shards == 0) {
        g_autofree char *verdict = hom_sentences_test_verdict(result);
        hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", verdict);
        hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", hom_sentences_test_caveat(result));
    }
    if (hom_invocation_wants_table(invocation))
        return hom_test_tables_write_summary(&result, 1, invocation->output, error);
    return hom_invocation_write_json(invocation, hom_test_result_to_json(result), error);
}
