#include "canvas/colour.h"

#include <math.h>

#define RAMP_STOPS 11

HomColour hom_colour_category(guint32 slot)
{
    /* Okabe and Ito's yellow is darkened so that a thin line of it shows on white, and their black is left
     * out. The rest are ordered so that neighbours differ in lightness as well as in hue. */
    static const guint32 colours[HOM_N_CATEGORY_COLOURS] = {
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xd4c41c, 0x7b5cc4, 0x8c6239, 0x6fcdb5,
        0xb5305f, 0x8fb339, 0x5b7f95, 0xf29e8e, 0x3d7a36, 0xb9a2e8, 0xa68a1f, 0x1d8f9e, 0xa844a8, 0xc7a57f,
    };
    return HOM_RGB(colours[slot % HOM_N_CATEGORY_COLOURS]);
}

HomColour hom_colour_value(guint32 slot)
{
    /* The first nine are Paul Tol's muted scheme, its indigo lightened to show on dark grey. Dark and pale
     * colours take turns, which tells them apart even without any hue. */
    static const guint32 colours[HOM_N_CATEGORY_COLOURS] = {
        0x4b3ba6, 0xddcc77, 0x882255, 0x88ccee, 0x117733, 0xcc6677, 0x44aa99, 0xaa4499, 0x999933, 0xffaabb,
        0x225555, 0xee8866, 0x7788dd, 0x774411, 0xaaddaa, 0xcc3311, 0xd9b8f0, 0x666633, 0x33bb55, 0x554466,
    };
    return HOM_RGB(colours[slot % HOM_N_CATEGORY_COLOURS]);
}

HomColour hom_colour_ramp(HomRamp ramp, double value)
{
    /* Even samples of viridis (Smith, van der Walt and Firing) and cividis (Nuñez, Anderton and Renslow). */
    static const guint32 stops[][RAMP_STOPS] = {
        [HOM_RAMP_VIRIDIS] = {0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70,
                              0x7ad151, 0xbddf26, 0xfde725},
        [HOM_RAMP_CIVIDIS] = {0x00224e, 0x083370, 0x35456c, 0x4f576c, 0x666970, 0x7d7c78, 0x948e77, 0xaea371,
                              0xc8b866, 0xe5cf52, 0xfee838},
    };
    double position = (value > 0 ? MIN(value, 1) : 0) * (RAMP_STOPS - 1);
    int below = MIN((int) position, RAMP_STOPS - 2);

    return hom_colour_mix(HOM_RGB(stops[ramp][below]), HOM_RGB(stops[ramp][below + 1]), position - below);
}

HomColour hom_colour_mix(HomColour from, HomColour to, double amount)
{
    guint32 weight = (guint32) (256 * (amount > 0 ? MIN(amount, 1) : 0));
    HomColour mixed = 0;

    for (int shift = 0; shift < 32; shift += 8)
        mixed |= ((((from >> shift) & 0xff) * (256 - weight) + ((to >> shift) & 0xff) * weight + 128) >> 8)
                 << shift;
    return mixed;
}

HomColour hom_colour_with_alpha(HomColour colour, double alpha)
{
    return (colour & 0xffffff) | (guint32) lround(255 * CLAMP(alpha, 0, 1)) << 24;
}

static double linear_light(guint32 channel)
{
    return pow((channel & 0xff) / 255.0, 2.2);
}

HomColour hom_colour_for_text_on(HomColour background)
{
    double luminance = 0.2126 * linear_light(background >> 16) + 0.7152 * linear_light(background >> 8) +
                       0.0722 * linear_light(background);
    return luminance > 0.27 ? HOM_RGB(0x000000) : HOM_RGB(0xffffff);
}

const char *hom_colour_format(char buffer[HOM_COLOUR_TEXT_SIZE], HomColour colour)
{
    g_snprintf(buffer, HOM_COLOUR_TEXT_SIZE, "#%06x", colour & 0xffffff);
    return buffer;
}
