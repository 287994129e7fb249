#include "figures/figures.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "figures/network/network-figure.h"
#include "figures/statistics-figures.h"
#include "figures/tree/tree-figure.h"
#include "stream/output.h"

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
    const char *const *asked = hom_settings_get_list(input->settings, HOM_OPTION_KIND);
    guint count = g_strv_length((GStrv) asked);
    const char *kind = count > 1 ? asked[count - 1] : hom_settings_get(input->settings, HOM_OPTION_KIND);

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
