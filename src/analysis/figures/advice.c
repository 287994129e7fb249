#include "figures/advice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"

/* A single page longer than a poster is no remedy. */
#define LONGEST_ADVISED (1000 * HOM_POINTS_PER_MM)
#define TOLERANCE 0.01

static void free_advice(gpointer data)
{
    HomAdvice *advice = data;

    g_free(advice->problem);
    g_free(advice->remedy);
    g_free(advice->value);
    g_free(advice);
}

G_GNUC_PRINTF(2, 3) static HomAdvice *add(GPtrArray *list, const char *format, ...)
{
    HomAdvice *advice = g_new0(HomAdvice, 1);
    va_list arguments;

    va_start(arguments, format);
    advice->problem = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(list, advice);
    return advice;
}

static void offer(HomAdvice *advice, const char *remedy, HomOptionId option, const char *value)
{
    advice->remedy = g_strdup(remedy);
    advice->option = option;
    advice->value = g_strdup(value);
}

/* `remedy` has a %s for the number. */
static void offer_number(HomAdvice *advice, const char *remedy, HomOptionId option, double number)
{
    char value[HOM_NUMBER_SIZE];
    g_autofree char *text = g_strdup_printf(remedy, hom_text_format_number(value, number));
    offer(advice, text, option, value);
}

static gboolean exceeds(double value, double limit)
{
    return limit > 0 && value > limit + TOLERANCE;
}

static void offer_length(HomAdvice *advice, gboolean across, double length)
{
    offer_number(advice, across ? _("Make It %s mm Wide") : _("Make It %s mm High"),
                 across ? HOM_OPTION_WIDTH : HOM_OPTION_FIGURE_HEIGHT,
                 ceil(length / HOM_POINTS_PER_MM - TOLERANCE));
}

static void check_names(GPtrArray *list, const HomPageSetup *setup, const HomPrintFacts *facts)
{
    const HomPreset *preset = setup->preset;
    if (facts->omitted_names == 0)
        return;

    HomAdvice *advice =
        add(list,
            ngettext("%'u name is left out, because it would be too small to read at this size.",
                     "%'u names are left out, because they would be too small to read at this size.",
                     facts->omitted_names),
            facts->omitted_names);
    double length = facts->across ? facts->width : facts->height;
    double limit = preset->height > 0 ? length : facts->across ? preset->max_width : preset->max_height;
    if (facts->n_pages > 1 || facts->needed_length <= length)
        return;
    if (!exceeds(facts->needed_length, limit > 0 ? limit : LONGEST_ADVISED))
        offer_length(advice, facts->across, facts->needed_length);
    else
        offer(advice, _("Use Several Pages"), HOM_OPTION_PAGINATE, "true");
}

static void check_text(GPtrArray *list, const HomPageSetup *setup, const HomPrintFacts *facts)
{
    const HomPreset *preset = setup->preset;

    if (facts->omitted_titles > 0)
        add(list,
            ngettext(
                "%'u of your names and marks has no room beside the tree, and is left out. Make the figure "
                "larger, or hide the heatmap or the leaves' names.",
                "%'u of your names and marks have no room beside the tree, and are left out. Make the "
                "figure larger, or hide the heatmap or the leaves' names.",
                facts->omitted_titles),
            facts->omitted_titles);
    if (facts->collisions > 0) {
        HomAdvice *advice =
            add(list, _("The page is too small for its text: “%s” does not fit."), facts->colliding);
        if (setup->theme.font_size > preset->font_size)
            offer_number(advice, _("Use %s Points"), HOM_OPTION_FONT_SIZE, preset->font_size);
    }
    if (facts->smallest_text > 0 && exceeds(preset->min_font_size, facts->smallest_text)) {
        HomAdvice *advice = add(list, _("Some text is %.3g points high, and should be at least %g."),
                                facts->smallest_text, preset->min_font_size);
        if (setup->theme.font_size < preset->min_font_size)
            offer_number(advice, _("Use %s Points"), HOM_OPTION_FONT_SIZE, preset->min_font_size);
    }
    if (exceeds(setup->theme.font_size, preset->max_font_size))
        offer_number(add(list, _("The journal asks for text of at most %g points."), preset->max_font_size),
                     _("Use %s Points"), HOM_OPTION_FONT_SIZE, preset->max_font_size);
}

static void check_fonts(GPtrArray *list, const HomPageSetup *setup, const HomPrintFacts *facts)
{
    if (facts->unprintable[0] != '\0')
        add(list,
            _("No installed font has all the letters of “%s”. Install one for its script, such as Noto "
              "Sans."),
            facts->unprintable);
    if (facts->substitute_font[0] != '\0')
        add(list, _("The font “%s” is not installed, so “%s” stands in for it."), setup->theme.font,
            facts->substitute_font);
}

static void check_journal(GPtrArray *list, const HomPageSetup *setup, const HomPrintFacts *facts,
                          HomFigureFormat format)
{
    const HomPreset *preset = setup->preset;

    if (exceeds(facts->width, preset->max_width))
        offer_length(add(list, _("The figure is wider than the journal allows.")), TRUE, preset->width);
    if (exceeds(preset->min_width, facts->width))
        offer_length(add(list, _("The figure is narrower than the journal allows.")), TRUE,
                     preset->min_width);
    if (exceeds(facts->height, preset->max_height))
        offer_length(add(list, _("The figure is higher than the journal allows.")), FALSE,
                     preset->max_height);
    if (preset->only_tiff_or_eps && format != HOM_FIGURE_TIFF && format != HOM_FIGURE_EPS &&
        facts->n_pages == 1)
        offer(add(list, _("The journal takes figures only as TIFF or EPS.")), _("Use TIFF"), HOM_OPTION_NONE,
              "tiff");
    if (hom_figure_format_has_pixels(format) &&
        (exceeds(preset->min_dpi, setup->dpi) || exceeds(setup->dpi, preset->max_dpi)))
        offer_number(add(list, _("The journal does not take images of %g dots per inch."), setup->dpi),
                     _("Use %s dpi"), HOM_OPTION_DPI, preset->dpi);
}

GPtrArray *hom_advice_collect(const HomPageSetup *setup, const HomPrintFacts *facts, HomFigureFormat format)
{
    GPtrArray *list = g_ptr_array_new_with_free_func(free_advice);

    check_names(list, setup, facts);
    check_text(list, setup, facts);
    check_fonts(list, setup, facts);
    check_journal(list, setup, facts, format);
    return list;
}

void hom_advice_add_notes(const GPtrArray *advice, HomNotes *notes)
{
    for (guint i = 0; i < advice->len; i++) {
        const HomAdvice *item = advice->pdata[i];

        if (item->option == HOM_OPTION_NONE)
            hom_notes_add(notes, HOM_NOTE_WARNING, "%s", item->problem);
        else if (item->option == HOM_OPTION_PAGINATE)
            hom_notes_add(notes, HOM_NOTE_WARNING,
                          _("%s With --paginate, a PDF file of several pages shows them all."),
                          item->problem);
        else
            hom_notes_add(notes, HOM_NOTE_WARNING, _("%s Try --%s %s."), item->problem,
                          hom_option_get(item->option)->name, item->value);
    }
}
