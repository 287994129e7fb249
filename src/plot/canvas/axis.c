#include "canvas/axis.h"

#include <math.h>

#include "canvas/text.h"

#define MOST_INTERVALS 10
#define MOST_TICKS 64

/* In font sizes. */
#define TICK_LENGTH 0.35
#define LABEL_GAP 0.2
#define TITLE_GAP 0.3

typedef struct {
    double value;
    char label[G_ASCII_DTOSTR_BUF_SIZE];
    double position;   /* along the axis, from its start */
    double begin, end; /* of the label */
} Tick;

typedef struct {
    Tick at[MOST_TICKS];
    guint count;
} Ticks;

static double knee_of(const HomScale *scale)
{
    return scale->knee > 0 ? scale->knee : 1;
}

static double warp(const HomScale *scale, double value)
{
    if (scale->kind == HOM_SCALE_LINEAR)
        return value;
    return copysign(scale->kind == HOM_SCALE_SQRT ? sqrt(fabs(value)) : log1p(fabs(value) / knee_of(scale)),
                    value);
}

double hom_scale_fraction(const HomScale *scale, double value)
{
    double from = warp(scale, scale->from), to = warp(scale, scale->to);
    return from != to ? (warp(scale, value) - from) / (to - from) : 0;
}

double hom_scale_value(const HomScale *scale, double fraction)
{
    double warped = warp(scale, scale->from) * (1 - fraction) + warp(scale, scale->to) * fraction;

    if (scale->kind == HOM_SCALE_LINEAR)
        return warped;
    return copysign(scale->kind == HOM_SCALE_SQRT ? warped * warped : expm1(fabs(warped)) * knee_of(scale),
                    warped);
}

double hom_scale_round_step(double step)
{
    if (!(step > 0) || !isfinite(step))
        return 1;

    double power = pow(10, floor(log10(step))), leading = step / power - 1e-9;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

static gboolean is_horizontal(const HomAxis *axis)
{
    return axis->side == HOM_SIDE_BOTTOM || axis->side == HOM_SIDE_TOP;
}

static HomTextStyle label_style(const HomCanvas *canvas)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    return (HomTextStyle){.size = (theme->font_size + theme->small_font_size) / 2};
}

/* The label has the decimals that multiples of `step` need. */
static void add_tick(Ticks *ticks, const HomAxis *axis, double value, double step)
{
    double factor = axis->percent ? 100 : 1, shown = value * factor;
    int decimals = (int) fmax(0, -floor(log10(step * factor) + 1e-9));
    char format[16], digits[G_ASCII_DTOSTR_BUF_SIZE - 4];

    if (ticks->count == MOST_TICKS)
        return;
    if (value == 0 || fabs(shown) >= 1e7 || decimals > 6)
        g_strlcpy(format, "%.9g", sizeof format);
    else
        g_snprintf(format, sizeof format, "%%.%df", decimals);

    Tick *tick = &ticks->at[ticks->count++];
    tick->value = value;
    g_snprintf(tick->label, sizeof tick->label, "%s%s%s", shown < 0 ? "−" : "",
               g_ascii_formatd(digits, sizeof digits, format, fabs(shown)), axis->percent ? "%" : "");
}

static double finest_step(const HomAxis *axis)
{
    double step = hom_scale_round_step(fabs(axis->scale.to - axis->scale.from) / MOST_INTERVALS);
    return axis->integers ? fmax(step, 1) : step;
}

static void list_even_ticks(Ticks *ticks, const HomAxis *axis, double step)
{
    double first = ceil(fmin(axis->scale.from, axis->scale.to) / step - 1e-6);
    double last = floor(fmax(axis->scale.from, axis->scale.to) / step + 1e-6);

    ticks->count = 0;
    for (int i = 0; i <= MOST_INTERVALS && first + i <= last; i++)
        add_tick(ticks, axis, (first + i) * step, step);
}

/* A scale that is not linear looks so only over a wide range. */
static gboolean wants_even_ticks(const HomScale *scale)
{
    double low = fmin(scale->from, scale->to), high = fmax(scale->from, scale->to);
    return scale->kind == HOM_SCALE_LINEAR || low < 0 || low >= high / 8 || !isfinite(high) ||
           (scale->kind == HOM_SCALE_LOG && high < 4 * knee_of(scale));
}

/* 0, the powers of ten and, if those are few, 5 and 2 times them: the roundest first. */
static void list_uneven_ticks(Ticks *ticks, const HomAxis *axis)
{
    static const double leading[] = {1, 5, 2};
    const HomScale *scale = &axis->scale;
    double low = fmin(scale->from, scale->to), high = fmax(scale->from, scale->to);
    double least =
        fmax(scale->kind == HOM_SCALE_LOG ? knee_of(scale) : high / 100, axis->integers ? 1 : high * 1e-15);

    ticks->count = 0;
    if (low == 0)
        add_tick(ticks, axis, 0, 1);
    for (gsize i = 0; i < (high >= 1000 * fmax(low, least) ? 1 : G_N_ELEMENTS(leading)); i++)
        for (int power = (int) floor(log10(high)); power >= (int) floor(log10(least)); power--) {
            double value = leading[i] * pow(10, power);
            if (value >= fmax(low, least) * (1 - 1e-9) && value <= high * (1 + 1e-9))
                add_tick(ticks, axis, value, pow(10, power));
        }
}

/* Keeps, in order, each tick whose label has room beside those before it. TRUE if all had. */
static gboolean keep_fitting(Ticks *ticks, const HomAxis *axis, HomCanvas *canvas, double length, double gap)
{
    HomTextStyle style = label_style(canvas);
    guint kept = 0, listed = ticks->count;

    for (guint i = 0; i < listed; i++) {
        Tick tick = ticks->at[i];
        double extent = is_horizontal(axis) ? hom_canvas_text_width(canvas, tick.label, &style)
                                            : hom_canvas_line_height(canvas, &style);
        gboolean fits = extent <= length;

        tick.position = hom_scale_fraction(&axis->scale, tick.value) * length;
        tick.begin = fmax(0, fmin(tick.position - extent / 2, length - extent));
        tick.end = tick.begin + extent;
        for (guint j = 0; j < kept && fits; j++)
            fits = tick.begin >= ticks->at[j].end + gap || tick.end + gap <= ticks->at[j].begin;
        if (fits)
            ticks->at[kept++] = tick;
    }
    ticks->count = kept;
    return kept == listed;
}

static void choose_ticks(Ticks *ticks, const HomAxis *axis, HomCanvas *canvas, double length)
{
    double size = label_style(canvas).size;

    if (!wants_even_ticks(&axis->scale)) {
        list_uneven_ticks(ticks, axis);
        keep_fitting(ticks, axis, canvas, length, 0.7 * size);
        return;
    }

    /* Rather crowded than with a single number, which gives no scale. */
    double step = finest_step(axis);
    list_even_ticks(ticks, axis, step);
    for (;;) {
        Ticks spaced = *ticks, coarser;
        if (keep_fitting(&spaced, axis, canvas, length, size))
            break;
        step = hom_scale_round_step(step * 1.5);
        list_even_ticks(&coarser, axis, step);
        if (coarser.count < 2 || !isfinite(step))
            break;
        *ticks = coarser;
    }
    keep_fitting(ticks, axis, canvas, length, 0.3 * size);
}

/* The room for ticks and their labels, whichever are chosen. */
static double labels_thickness(const HomAxis *axis, HomCanvas *canvas)
{
    HomTextStyle style = label_style(canvas);
    double room = hom_canvas_line_height(canvas, &style);

    if (!is_horizontal(axis)) {
        Ticks ticks;
        if (wants_even_ticks(&axis->scale))
            list_even_ticks(&ticks, axis, finest_step(axis));
        else
            list_uneven_ticks(&ticks, axis);
        room = 0;
        for (guint i = 0; i < ticks.count; i++)
            room = fmax(room, hom_canvas_text_width(canvas, ticks.at[i].label, &style));
    }
    return room + (TICK_LENGTH + LABEL_GAP) * hom_canvas_theme(canvas)->font_size;
}

double hom_axis_thickness(const HomAxis *axis, HomCanvas *canvas)
{
    double title = (TITLE_GAP + HOM_LINE_SPACING) * hom_canvas_theme(canvas)->font_size;
    return labels_thickness(axis, canvas) + (axis->title != NULL ? title : 0);
}

typedef struct {
    double x, y;
} Point;

/* The point `along` the axis, and `outward` from the area. */
static Point locate(const HomAxis *axis, HomRect area, double along, double outward)
{
    if (is_horizontal(axis))
        return (Point){area.x + along,
                       axis->side == HOM_SIDE_TOP ? area.y - outward : area.y + area.height + outward};
    return (Point){axis->side == HOM_SIDE_LEFT ? area.x - outward : area.x + area.width + outward,
                   area.y + along};
}

static void draw_segment(HomCanvas *canvas, Point from, Point to, HomColour colour, double line_width)
{
    hom_canvas_draw_line(canvas, from.x, from.y, to.x, to.y, colour, line_width);
}

static void draw_title(const HomAxis *axis, HomCanvas *canvas, HomRect area, double length)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomTextStyle style = {.align = HOM_ALIGN_CENTRE, .angle = is_horizontal(axis) ? 0 : HOM_ANGLE_UP};
    double natural = hom_canvas_text_width(canvas, axis->title, &style);
    Point at = locate(axis, area, length / 2,
                      hom_axis_thickness(axis, canvas) - hom_canvas_line_height(canvas, NULL) / 2);

    if (natural > length)
        style.size = fmax(theme->small_font_size, theme->font_size * length / natural);
    style.max_width = length;
    hom_canvas_draw_text(canvas, axis->title, at.x, at.y, &style);
}

void hom_axis_draw(const HomAxis *axis, HomCanvas *canvas, HomRect area)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double length = is_horizontal(axis) ? area.width : area.height;
    double depth = is_horizontal(axis) ? area.height : area.width;
    HomTextStyle style = label_style(canvas);
    Ticks ticks;

    if (!(length > 0))
        return;
    style.align = is_horizontal(axis)           ? HOM_ALIGN_CENTRE
                  : axis->side == HOM_SIDE_LEFT ? HOM_ALIGN_END
                                                : HOM_ALIGN_START;
    style.anchor = !is_horizontal(axis)         ? HOM_ANCHOR_MIDDLE
                   : axis->side == HOM_SIDE_TOP ? HOM_ANCHOR_BOTTOM
                                                : HOM_ANCHOR_TOP;
    choose_ticks(&ticks, axis, canvas, length);

    hom_canvas_begin_group(canvas, "axis");
    for (const Tick *tick = ticks.at; tick < ticks.at + ticks.count; tick++) {
        Point foot = locate(axis, area, tick->position, 0);
        Point label =
            locate(axis, area, (tick->begin + tick->end) / 2, (TICK_LENGTH + LABEL_GAP) * theme->font_size);
        if (axis->grid && tick->position > 0 && tick->position < length)
            draw_segment(canvas, foot, locate(axis, area, tick->position, -depth), theme->faint,
                         theme->thin_line_width);
        draw_segment(canvas, foot, locate(axis, area, tick->position, TICK_LENGTH * theme->font_size),
                     theme->muted, theme->line_width);
        hom_canvas_draw_text(canvas, tick->label, label.x, label.y, &style);
    }
    draw_segment(canvas, locate(axis, area, -theme->line_width / 2, 0),
                 locate(axis, area, length + theme->line_width / 2, 0), theme->muted, theme->line_width);
    if (axis->title != NULL)
        draw_title(axis, canvas, area, length);
    hom_canvas_end_group(canvas);
}
