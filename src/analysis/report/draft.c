#include "report/draft.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "base/text.h"
#include "commands/effects.h"
#include "figures/advice.h"
#include "figures/figures.h"
#include "report/checksum.h"
#include "report/inputs.h"
#include "report/methods.h"
#include "report/web-page.h"
#include "settings/command-line.h"
#include "stream/output.h"

#define REDONE "redone/"
#define INPUT_LIST "inputs.sha256"

/* Beyond this many rows, pages of names are of less use than the table. */
#define MOST_PAGINATED_ROWS 5000

/* Those that the commands of a report take besides the shared ones. */
static const HomOptionGroup *const own_groups[] = {
    &hom_figure_options,       &hom_tree_look_options,
    &hom_network_look_options, &hom_cluster_table_options,
    &hom_stability_options,    &hom_test_options,
    &hom_enrichment_options,   &hom_repeat_options,
    &hom_layer_options,        NULL,
};

static void clear_figure(gpointer data)
{
    HomReportFigure *figure = data;

    g_free(figure->title);
    g_free(figure->caption);
    g_strfreev(figure->files);
}

static void clear_table(gpointer data)
{
    g_free(((HomReportTable *) data)->file);
    g_free(((HomReportTable *) data)->description);
}

static gboolean has_inputs(const HomReportDraft *draft)
{
    return g_array_index(draft->contents.inputs, HomInputFile, 0).checksum != NULL;
}

/* The script starts from the inputs where it can. No option holds hand edits or pinned clusters, so
 * those need the project. */
static void begin_script(HomReportDraft *draft)
{
    GString *script = draft->contents.script;
    const char *copy = "cp " HOM_REPORT_PROJECT " " REDONE;

    g_string_append(script, "#!/bin/sh\nset -e\ncd \"$(dirname \"$0\")\"\nmkdir -p " REDONE "tables " REDONE
                            "figures\n\n");
    if (!has_inputs(draft) || !hom_edits_are_empty(draft->project->edits) ||
        json_object_get(draft->project->stored, hom_comparison_kind.key) != NULL) {
        g_string_append_printf(script, "# %s\n%s\n\n",
                               _("The project holds the data, the settings and any edits made by hand."),
                               copy);
        return;
    }

    g_autoptr(HomSettings) settings = hom_inputs_pin_settings(draft->project);
    g_autofree char *save = hom_command_line_format("save", settings, NULL, REDONE HOM_REPORT_PROJECT);
    g_string_append_printf(
        script,
        "# %s\nif sha256sum --check --status " INPUT_LIST " 2>/dev/null; then\n    %s\nelse\n    %s\nfi\n\n",
        _("From the inputs if they are there and unchanged, or else from the project."), save, copy);
}

HomReportDraft *hom_report_draft_new(HomSnapshot *project, const char *folder, HomNotes *notes,
                                     const HomWork *work, GError **error)
{
    HomReportFolder *opened = hom_report_folder_open(folder, work, error);
    if (opened == NULL) {
        hom_snapshot_free(project);
        return NULL;
    }

    HomReportDraft *draft = g_new(HomReportDraft, 1);
    *draft = (HomReportDraft){.project = project, .folder = opened, .notes = notes, .work = work};
    draft->contents = (HomReportContents){
        .project = project,
        .figures = g_array_new(FALSE, FALSE, sizeof(HomReportFigure)),
        .tables = g_array_new(FALSE, FALSE, sizeof(HomReportTable)),
        .inputs = hom_inputs_list(project, work),
        .notes = hom_analysis_collect_notes(project->analysis),
        .methods = g_string_new(NULL),
        .script = g_string_new(NULL),
    };
    g_array_set_clear_func(draft->contents.figures, clear_figure);
    g_array_set_clear_func(draft->contents.tables, clear_table);
    begin_script(draft);
    return draft;
}

void hom_report_draft_free(HomReportDraft *draft)
{
    g_array_unref(draft->contents.figures);
    g_array_unref(draft->contents.tables);
    g_array_unref(draft->contents.inputs);
    g_ptr_array_unref(draft->contents.notes);
    g_string_free(draft->contents.methods, TRUE);
    g_string_free(draft->contents.script, TRUE);
    hom_report_folder_free(draft->folder);
    hom_snapshot_free(draft->project);
    g_free(draft);
}

HomSettings *hom_report_draft_settings(const HomReportDraft *draft, const HomSettings *options)
{
    HomSettings *settings = hom_settings_copy(draft->project->settings);

    hom_settings_overlay(settings, options);
    return settings;
}

static void add_command(HomReportDraft *draft, const char *command, const HomSettings *options,
                        const char *file)
{
    g_autoptr(HomSettings) settings = options != NULL ? hom_settings_copy(options) : hom_settings_new();
    g_autofree char *output = g_strconcat(REDONE, file, NULL);
    g_autoptr(HomSettings) all = hom_report_draft_settings(draft, settings);

    hom_effects_drop_idle(&(HomPurpose){command, all, output, draft->project->analysis, TRUE}, settings);
    hom_settings_set_path(settings, REDONE HOM_REPORT_PROJECT);
    g_autofree char *line = hom_command_line_format(command, settings, own_groups, output);
    g_string_append_printf(draft->contents.script, "%s\n", line);
}

const char *hom_report_draft_add_table(HomReportDraft *draft, const char *name, const char *description,
                                       const char *command, const HomSettings *options)
{
    HomReportTable table = {g_strconcat("tables/", name, NULL), g_strdup(description)};

    g_array_append_val(draft->contents.tables, table);
    add_command(draft, command, options, table.file);
    return hom_report_folder_add(draft->folder, table.file);
}

/* A figure in the making. */
typedef struct {
    HomReportDraft *draft;
    const char *name;
    HomScene *scene;
    HomPageSetup setup;
    HomPrintFacts facts;
    GStrvBuilder *files;
} Drawing;

static gboolean write_format(Drawing *drawing, const char *suffix, HomFigureFormat format,
                             const HomSettings *options, GError **error)
{
    HomReportDraft *draft = drawing->draft;
    g_autofree char *file =
        g_strdup_printf("figures/%s%s.%s", drawing->name, suffix, hom_figure_format_extension(format));
    g_autoptr(HomPrint) print = hom_print_new(drawing->scene, &drawing->setup);
    g_autoptr(GError) failure = NULL;
    g_autoptr(GBytes) bytes = hom_export_encode(print, format, draft->work, &failure);

    if (hom_figure_format_has_pixels(format) && g_error_matches(failure, HOM_ERROR, HOM_ERROR_LIMIT)) {
        hom_notes_suggest(draft->notes, HOM_NOTE_WARNING, hom_error_get_option(failure),
                          _("%s is left out. %s"), file, failure->message);
        return TRUE;
    }
    if (bytes == NULL) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    if (format == HOM_FIGURE_PDF)
        add_command(draft, "figure", options, file);
    if (format == HOM_FIGURE_SVG)
        drawing->facts = *hom_print_facts(print);
    g_strv_builder_add(drawing->files, file);
    return hom_output_save(hom_report_folder_add(draft->folder, file), bytes, error);
}

static gboolean write_formats(Drawing *drawing, const HomSettings *options, GError **error)
{
    HomFigureFormat pixels = drawing->setup.preset->only_tiff_or_eps ? HOM_FIGURE_TIFF : HOM_FIGURE_PNG;

    if (!write_format(drawing, "", HOM_FIGURE_SVG, options, error) ||
        !write_format(drawing, "", HOM_FIGURE_PDF, options, error) ||
        !write_format(drawing, "", pixels, options, error))
        return FALSE;

    HomPrintFacts facts = drawing->facts;
    if (facts.is_dense && facts.n_rows <= MOST_PAGINATED_ROWS) {
        g_autoptr(HomSettings) paginated = hom_settings_copy(options);
        hom_settings_set_flag(paginated, HOM_OPTION_PAGINATE, TRUE);
        drawing->setup.paginate = TRUE;
        if (!write_format(drawing, "-every-name", HOM_FIGURE_PDF, paginated, error))
            return FALSE;
    }

    /* The caption says what became of the names. */
    facts.omitted_names = 0;
    g_autoptr(GPtrArray) advice = hom_advice_collect(&drawing->setup, &facts, pixels);
    hom_advice_add_notes(advice, drawing->draft->notes);
    return TRUE;
}

static char *complete_caption(const char *caption, const HomSettings *settings, const HomPrintFacts *facts)
{
    GString *text = g_string_new(caption);

    if (facts->omitted_names + facts->omitted_titles > 0)
        hom_text_add_sentence(text, _("For lack of room, not every name is shown."));
    if (facts->is_dense && g_str_equal(hom_settings_get(settings, HOM_OPTION_KIND), "tree") &&
        !hom_settings_lists(settings, HOM_OPTION_HIDE, "names"))
        hom_text_add_sentence(
            text, _("Names that are listed together belong to their cluster, not to the row beside them."));
    return g_string_free(text, FALSE);
}

gboolean hom_report_draft_add_figure(HomReportDraft *draft, const char *name, const char *title,
                                     const char *caption, const HomSettings *options, GError **error)
{
    const HomSnapshot *project = draft->project;
    g_autoptr(HomSettings) settings = hom_report_draft_settings(draft, options);
    HomFigureSpec spec = hom_figures_read_spec(settings, NULL);
    g_autoptr(HomScene) scene = hom_figures_build(project, &spec, NULL, draft->work, error);
    g_autoptr(GStrvBuilder) files = g_strv_builder_new();
    Drawing drawing = {draft, name, scene, hom_figures_page_setup(settings), .files = files};

    if (scene == NULL || !write_formats(&drawing, options, error))
        return FALSE;

    HomReportFigure figure = {
        .title = g_strdup_printf(_("Figure %u. %s."), draft->contents.figures->len + 1, title),
        .caption = complete_caption(caption, settings, &drawing.facts),
        .files = g_strv_builder_end(files),
        .width = drawing.facts.width,
        .height = drawing.facts.height,
    };
    g_array_append_val(draft->contents.figures, figure);
    return TRUE;
}

gboolean hom_report_draft_finish(HomReportDraft *draft, GError **error)
{
    const HomReportContents *contents = &draft->contents;
    g_autoptr(GString) captions = g_string_new(NULL);
    g_autoptr(GString) checksums = g_string_new(NULL);
    g_autofree char *methods = g_strdup_printf("%s\n\n" HOM_CITATION "\n", contents->methods->str);
    g_autofree char *page = hom_web_page_write(contents);

    for (guint i = 0; i < contents->figures->len; i++) {
        const HomReportFigure *figure = &g_array_index(contents->figures, HomReportFigure, i);
        g_string_append_printf(captions, "%s%s\n%s %s\n", i > 0 ? "\n" : "", figure->files[1], figure->title,
                               figure->caption);
    }
    for (guint i = 0; i < contents->inputs->len && has_inputs(draft); i++) {
        const HomInputFile *file = &g_array_index(contents->inputs, HomInputFile, i);
        hom_checksum_append_line(checksums, file->checksum, file->path);
    }
    return hom_project_save(draft->project, hom_report_folder_add(draft->folder, HOM_REPORT_PROJECT),
                            draft->work, error) &&
           hom_report_folder_write(draft->folder, "captions.txt", captions->str, 0666, error) &&
           hom_report_folder_write(draft->folder, "methods.txt", methods, 0666, error) &&
           (!has_inputs(draft) ||
            hom_report_folder_write(draft->folder, INPUT_LIST, checksums->str, 0666, error)) &&
           hom_report_folder_write(draft->folder, "commands.sh", contents->script->str, 0777, error) &&
           hom_report_folder_write(draft->folder, "index.html", page, 0666, error) &&
           hom_report_folder_commit(draft->folder, draft->work, error);
}
