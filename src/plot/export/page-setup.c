#include "export/page-setup.h"

#include <glib/gi18n.h>

#define MM HOM_POINTS_PER_MM
#define INCH HOM_POINTS_PER_INCH

/* Enough for a line along the picture's edge not to lose half its width. */
#define BARE_MARGIN 1.5

#define USUAL_TYPE .font_size = 7, .min_font_size = 5, .dpi = 300
#define NATURE                                                                                               \
    .max_width = 183 * MM, .max_height = 170 * MM, .margin = BARE_MARGIN, .font_size = 7,                    \
    .min_font_size = 5, .max_font_size = 7, .dpi = 450, .min_dpi = 300

static const HomPreset presets[HOM_N_PRESETS] = {
    {N_("Fit the picture"), .margin = 2 * MM, USUAL_TYPE},
    {N_("Nature, one column"), .width = 89 * MM, NATURE},
    {N_("Nature, two columns"), .width = 183 * MM, NATURE},
    {N_("PLOS"), .width = 190 * MM, .min_width = 67 * MM, .max_width = 7.5 * INCH, .max_height = 222 * MM,
     .margin = 2, .font_size = 9, .min_font_size = 8, .max_font_size = 12, .dpi = 300, .min_dpi = 300,
     .max_dpi = 600, .only_tiff_or_eps = TRUE},
    {N_("A4"), 210 * MM, 297 * MM, .margin = 12 * MM, USUAL_TYPE, .is_sheet = TRUE},
    {N_("US Letter"), 8.5 * INCH, 11 * INCH, .margin = 12 * MM, USUAL_TYPE, .is_sheet = TRUE},
    {N_("Slide, 16:9"), 960, 540, .margin = 20, .font_size = 14, .min_font_size = 11, .dpi = 144},
};

const HomPreset *hom_preset_get(HomPresetKind kind)
{
    return &presets[kind];
}

HomPageSetup hom_page_setup_get(HomPresetKind kind)
{
    const HomPreset *preset = &presets[kind];
    HomPageSetup setup = {
        .preset = preset,
        .width = preset->width,
        .height = preset->height,
        .theme = hom_theme_get(HOM_THEME_PAPER),
        .dpi = preset->dpi,
        .x = {0, 1},
        .y = {0, 1},
    };

    hom_page_setup_set_font(&setup, NULL, preset->font_size);
    return setup;
}

void hom_page_setup_set_font(HomPageSetup *setup, const char *family, double size)
{
    HomTheme *theme = &setup->theme;

    hom_theme_set_font(theme, family, size);
    theme->small_font_size = MIN(theme->font_size, MAX(theme->small_font_size, setup->preset->min_font_size));
}
