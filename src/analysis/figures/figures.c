#include "figures/figures.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "figures/advice.h"
#include "figures/network/network-figure.h"
#include "figures/test-figures.h"
#include "figures/tree/tree-figure.h"
#include "stream/output.h"
#include "tables/tables.h"

static const struct {
    const char *word, *table_word;
    HomScene *(*build)(const HomFigureInput *input, GError **error);
    HomResultId result; /* that has its table */
} kinds[] = {
    [HOM_FIGURE_KIND_TREE] = {"tree", "clusters", hom_tree_figure_new},
    [HOM_FIGURE_KIND_NULL] = {"null", "tests", hom_null_figure_new, HOM_RESULT_TESTS},
    [HOM_FIGURE_KIND_SILHOUETTE] = {"silhouette", "silhouettes", hom_silhouette_figure_new, HOM_RESULT_TESTS},
    [HOM_FIGURE_KIND_LAYERS] = {"layers", "layers", hom_network_figure_new, HOM_RESULT_LAYERS},
    [HOM_FIGURE_KIND_ENRICHMENT] = {"enrichment", "enrichment", hom_enrichment_figure_new,
                                    HOM_RESULT_ENRICHMENT},
};

const char *hom_figures_kind_word(HomFigureKind kind)
{
    return kinds[kind].word;
}

const char *hom_figures_table_word(HomFigureKind kind)
{
    return kinds[kind].table_word;
}

HomFigureSpec hom_figures_read_spec(const HomSettings *settings, HomNotes *notes)
{
    const char *const *asked = hom_settings_get_list(settings, HOM_OPTION_KIND);
    guint count = g_strv_length((GStrv) asked);
    const char *word = count > 1 ? asked[count - 1] : hom_settings_get(settings, HOM_OPTION_KIND);

    if (count > 1)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      _("A figure is of one kind, so it shows only the last: “%s”. A report takes several."),
                      word);
    return (HomFigureSpec){hom_option_word_index(hom_option_get(HOM_OPTION_KIND), word),
                           (HomSettings *) settings};
}

HomScene *hom_figures_build(const HomSnapshot *snapshot, const HomFigureSpec *spec, HomNotes *notes,
                            const HomWork *work, GError **error)
{
    g_autoptr(HomSnapshot) own = hom_snapshot_copy(snapshot, spec->settings);
    const HomSelection *only = spec->scope == HOM_SCOPE_SELECTION ? spec->selection : NULL;

    return kinds[spec->kind].build(
        &(HomFigureInput){own->analysis, own->settings, own->cut, own, spec, only, work, notes}, error);
}

HomPageSetup hom_figures_page_setup(const HomSettings *settings)
{
    HomPageSetup setup = hom_page_setup_get(hom_settings_get_choice(settings, HOM_OPTION_PRESET));

    if (setup.preset->is_sheet && hom_settings_get_flag(settings, HOM_OPTION_LANDSCAPE)) {
        setup.width = setup.preset->height;
        setup.height = setup.preset->width;
    }
    if (hom_settings_is_set(settings, HOM_OPTION_WIDTH))
        setup.width = hom_settings_get_number(settings, HOM_OPTION_WIDTH) * HOM_POINTS_PER_MM;
    if (hom_settings_is_set(settings, HOM_OPTION_FIGURE_HEIGHT))
        setup.height = hom_settings_get_number(settings, HOM_OPTION_FIGURE_HEIGHT) * HOM_POINTS_PER_MM;
    if (hom_settings_is_set(settings, HOM_OPTION_DPI))
        setup.dpi = hom_settings_get_number(settings, HOM_OPTION_DPI);
    setup.paginate = hom_settings_get_flag(settings, HOM_OPTION_PAGINATE);
    hom_page_setup_set_font(&setup, hom_settings_get(settings, HOM_OPTION_FONT),
                            hom_settings_get_number(settings, HOM_OPTION_FONT_SIZE));
    return setup;
}

HomPrint *hom_figures_print(const HomSnapshot *snapshot, const HomFigureSpec *spec, HomNotes *notes,
                            const HomWork *work, GError **error)
{
    g_autoptr(HomScene) scene = hom_figures_build(snapshot, spec, notes, work, error);
    HomPageSetup setup = hom_figures_page_setup(spec->settings);

    if (spec->scope == HOM_SCOPE_VIEW) {
        setup.x = spec->x;
        setup.y = spec->y;
    }
    return scene != NULL && hom_work_check(work, error) ? hom_print_new(scene, &setup) : NULL;
}

gboolean hom_figures_check_path(const HomSettings *settings, const char *path, HomFigureFormat *format,
                                GError **error)
{
    if (!hom_figure_format_for_path(path, format, error))
        return FALSE;
    if (*format != HOM_FIGURE_PDF && hom_settings_get_flag(settings, HOM_OPTION_PAGINATE)) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Only a PDF file can hold several pages."));
        return FALSE;
    }
    return TRUE;
}

gboolean hom_figures_write(const HomSnapshot *snapshot, const HomFigureSpec *spec, const char *path,
                           HomNotes *notes, const HomWork *work, GError **error)
{
    HomFigureFormat format;
    if (!hom_figures_check_path(spec->settings, path, &format, error))
        return FALSE;

    g_autoptr(HomPrint) print = hom_figures_print(snapshot, spec, notes, work, error);
    g_autoptr(GBytes) file = print != NULL ? hom_export_encode(print, format, work, error) : NULL;
    if (file == NULL || !hom_output_save(path, file, error))
        return FALSE;

    HomPageSetup setup = hom_figures_page_setup(spec->settings);
    g_autoptr(GPtrArray) advice = hom_advice_collect(&setup, hom_print_facts(print), format);
    hom_advice_add_notes(advice, notes);
    return TRUE;
}

gboolean hom_figures_write_table(const HomSnapshot *snapshot, const HomFigureSpec *spec, const char *path,
                                 const HomWork *work, GError **error)
{
    if (spec->kind == HOM_FIGURE_KIND_TREE) {
        HomClusterTableOptions options = {.stability = hom_snapshot_get(snapshot, HOM_RESULT_STABILITY),
                                          .work = work};
        return hom_tables_write_clusters(snapshot->analysis, snapshot->cut, &options, path, error);
    }

    gboolean by_node = spec->kind == HOM_FIGURE_KIND_SILHOUETTE;
    g_autoptr(HomSettings) settings = hom_settings_copy(spec->settings);
    hom_settings_set_flag(settings, HOM_OPTION_BY_NODE, by_node);
    g_autoptr(HomSnapshot) own = hom_snapshot_copy(snapshot, settings);
    return hom_snapshot_write_table(own, kinds[spec->kind].result, by_node ? spec->test : HOM_NONE, path,
                                    work, error);
}
