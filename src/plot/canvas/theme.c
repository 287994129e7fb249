#include "canvas/theme.h"

#define SCREEN_TYPE                                                                                          \
    .font = "sans-serif", .font_size = 13, .small_font_size = 10, .line_width = 1, .thin_line_width = 1

static const HomTheme themes[] = {
    {
        .kind = HOM_THEME_LIGHT,
        SCREEN_TYPE,
        .background = HOM_RGB(0xffffff),
        .foreground = HOM_RGB(0x2b2b2e),
        .muted = HOM_RGB(0x6a6a70),
        .faint = HOM_RGB(0xe2e2e5),
        .missing = HOM_RGB(0xd9d9d9),
        .accent = HOM_RGB(0x3584e4),
        .emphasis = HOM_RGB(0xc01c28),
    },
    {
        .kind = HOM_THEME_DARK,
        SCREEN_TYPE,
        .background = HOM_RGB(0x1e1e1e),
        .foreground = HOM_RGB(0xe8e8ea),
        .muted = HOM_RGB(0xa0a0a6),
        .faint = HOM_RGB(0x3a3a3d),
        .missing = HOM_RGB(0x505050),
        .accent = HOM_RGB(0x78aeed),
        .emphasis = HOM_RGB(0xff7b63),
    },
    {
        .kind = HOM_THEME_PAPER,
        /* The first three have the same metrics, so an SVG file keeps its layout on another computer. */
        .font = "Arial,Helvetica,Liberation Sans,sans-serif",
        .font_size = 7,
        .small_font_size = 5,
        .line_width = 0.5,
        .thin_line_width = 0.25,
        .background = HOM_RGB(0xffffff),
        .foreground = HOM_RGB(0x000000),
        .muted = HOM_RGB(0x5c5c5c),
        .faint = HOM_RGB(0xdedede),
        .missing = HOM_RGB(0xd9d9d9),
        .accent = HOM_RGB(0x1c71d8),
        .emphasis = HOM_RGB(0xc01c28),
    },
};

HomTheme hom_theme_get(HomThemeKind kind)
{
    return themes[kind];
}

void hom_theme_set_font(HomTheme *theme, const char *family, double size)
{
    if (family != NULL && *family != '\0' && strlen(family) < sizeof theme->font &&
        g_utf8_validate(family, -1, NULL))
        g_strlcpy(theme->font, family, sizeof theme->font);
    if (size <= 0)
        return;

    double factor = size / theme->font_size;
    theme->font_size = size;
    theme->small_font_size *= factor;
    theme->line_width *= factor;
    theme->thin_line_width *= factor;
}

void hom_theme_raise_contrast(HomTheme *theme)
{
    theme->foreground = hom_colour_for_text_on(theme->background);
    theme->muted = theme->foreground;
    theme->faint = hom_colour_mix(theme->background, theme->foreground, 0.35);
    theme->line_width *= 1.5;
}
