#include "figures/figures.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "layers/network-figure.h"
#include "statistics/statistics-figures.h"
#include "stream/output.h"
#include "tree-figure/tree-figure.h"

/* One for each word of --kind. */
static const struct {
    const char *word;
    HomFigureFunc build;
} kinds[] = {
    // clang-format off
    {"tree", hom_tree_figure_new},

    {"null", hom_figure_null},
    {"silhouette", hom_figure_silhouette},
    {"enrichment", hom_figure_enrichment},

    {"layers", hom_network_figure_new},
    // clang-format on
};

HomScene *hom_figures_build(const HomFigureInput *input, GError **error)
{
    const char *const *asked = hom_settings_get_list(input->settings, "kind");
    guint count = g_strv_length((GStrv) asked);
    const char *kind = count > 1 ? asked[count - 1] : hom_settings_get(input->settings, "kind");

    if (count > 1)
        hom_notes_add(input->notes, HOM_NOTE_WARNING,
                      _("A figure is of one kind, so it shows only the last: “%s”. A report takes several."),
                      kind);
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (g_str_equal(kinds[i].word, kind))
            return kinds[i].build(input, error);
    g_return_val_if_reached(NULL);
}

HomPageSetup hom_figures_page_setup(const HomSettings *settings)
{
    HomPageSetup setup = hom_page_setup_get(hom_settings_get_choice(settings, "preset"));

    if (setup.preset->is_sheet && hom_settings_get_flag(settings, "landscape")) {
        setup.width = setup.preset->height;
        setup.height = setup.preset->width;
    }
    if (hom_settings_is_set(settings, "width"))
        setup.width = hom_settings_get_number(settings, "width") * HOM_POINTS_PER_MM;
    if (hom_settings_is_set(settings, "figure-height"))
        setup.height = hom_settings_get_number(settings, "figure-height") * HOM_POINTS_PER_MM;
    if (hom_settings_is_set(settings, "dpi"))
        setup.dpi = hom_settings_get_number(settings, "dpi");
    setup.paginate = hom_settings_get_flag(settings, "paginate");
    hom_page_setup_set_font(&setup, hom_settings_get(settings, "font"),
                            hom_settings_get_number(settings, "font-size"));
    return setup;
}

gboolean hom_figures_check_path(const HomSettings *settings, const char *path, HomFigureFormat *format,
                                GError **error)
{
    if (!hom_figure_format_for_path(path, format, error))
        return FALSE;
    if (*format != HOM_FORMAT_PDF && hom_settings_get_flag(settings, "paginate")) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Only a PDF file can hold several pages."));
        return FALSE;
    }
    return TRUE;
}

gboolean hom_figures_write(HomScene *scene, const HomPageSetup *setup, const char *path, HomPrintFacts *facts,
                           const HomWork *work, GError **error)
{
    HomFigureFormat format;
    if (!hom_figure_format_for_path(path, &format, error))
        return FALSE;

    g_autoptr(HomPrint) print = hom_print_new(scene, setup);
    g_autoptr(GBytes) file = hom_export_encode(print, format, work, error);
    if (facts != NULL)
        *facts = *hom_print_facts(print);
    return file != NULL && hom_output_save(path, file, error);
}
