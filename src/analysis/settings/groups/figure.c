#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption figure_options[] = {
    {HOM_OPTION_KIND, "kind", HOM_VALUE_CHOICE, .help = N_("Which picture to draw; a report takes several"),
     .words = "tree|null|silhouette|layers|enrichment", .fallback = "tree", .repeatable = TRUE},
    {HOM_OPTION_PRESET, "preset", HOM_VALUE_CHOICE,
     .help = N_("A journal's rules (Nature's for one or two columns), a paper size, or a slide"),
     .words = "none|nature-1|nature-2|plos|a4|letter|slide", .fallback = "none"},
    {HOM_OPTION_WIDTH, "width", HOM_VALUE_NUMBER, .placeholder = "MM",
     .help = N_("The figure's width in millimetres"), .minimum = 20, .maximum = 5000},
    {HOM_OPTION_FIGURE_HEIGHT, "figure-height", HOM_VALUE_NUMBER, .placeholder = "MM",
     .help = N_("Its height in millimetres (--height is where the tree is cut)"), .minimum = 20,
     .maximum = 5000},
    {HOM_OPTION_LANDSCAPE, "landscape", HOM_VALUE_FLAG, .help = N_("Turn an A4 or Letter page on its side")},
    {HOM_OPTION_PAGINATE, "paginate", HOM_VALUE_FLAG,
     .help = N_("Spread a long tree over the pages of a PDF file, so that every name can be read")},
    {HOM_OPTION_FONT, "font", HOM_VALUE_TEXT, .placeholder = "FAMILY",
     .help = N_("The typeface; Arial or its like by default")},
    {HOM_OPTION_FONT_SIZE, "font-size", HOM_VALUE_NUMBER, .placeholder = "POINTS",
     .help = N_("The size of ordinary text; 7, or the preset's"), .minimum = 2, .maximum = 72},
    {HOM_OPTION_DPI, "dpi", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("Dots per inch of a PNG or TIFF file; 300, or the preset's"), .minimum = 30, .maximum = 2400},
    {0},
};

const HomOptionGroup hom_figure_options = {HOM_STAGE_NONE, "figure", N_("The figure"), figure_options};
