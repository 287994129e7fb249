#include "charts/terms-scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/axis.h"
#include "canvas/text.h"
#include "charts/numbers.h"

/* Lengths in font sizes. */
#define MARGIN 0.8
#define GAP 0.8
#define LINE 1.45
#define LEAST_NAMES_AND_BARS 14.0
#define NATURAL_WIDTH 74.0
#define MOST_NATURAL_HEIGHT 68.0

/* Parts of the width. */
#define BRANCH_SHARE 0.36
#define BAR_SHARE 0.2

enum {
    COLUMN_LEAVES,
    COLUMN_Q,
    COLUMN_P_TREE,
    N_COLUMNS
};

struct _HomTermsScene {
    HomScene parent_instance;
    HomScene *branch;
    HomEnrichment *enrichment;
    guint32 node;
    GArray *findings;
};

G_DEFINE_FINAL_TYPE(HomTermsScene, hom_terms_scene, HOM_TYPE_SCENE)

static gboolean is_calibrated(const HomTermsScene *self)
{
    return self->enrichment->calibration.n_shuffles > 0;
}

static const char *format_cell(char buffer[HOM_STATISTIC_SIZE], const HomFinding *finding, guint column)
{
    if (column != COLUMN_LEAVES)
        return hom_format_probability(buffer, column == COLUMN_Q ? finding->q : finding->p_tree);
    g_snprintf(buffer, HOM_STATISTIC_SIZE, _("%u of %u"), finding->in_branch, finding->in_tree);
    return buffer;
}

/* How many terms are listed, and how. */
typedef struct {
    guint count;
    double size, pitch;
} Lines;

/* Long lists take smaller type, as far as the theme allows, before they lose their weakest terms. */
static Lines fit_lines(const HomTermsScene *self, const HomTheme *theme, double room)
{
    double pitch = CLAMP(room / MAX(self->findings->len, 1), HOM_LINE_SPACING * theme->small_font_size,
                         LINE * theme->font_size);
    double size = CLAMP(floor(2 * pitch / LINE + 1e-6) / 2, theme->small_font_size, theme->font_size);
    return (Lines){(guint) CLAMP(room / pitch + 1e-6, 0, self->findings->len), size, pitch};
}

static HomTextStyle term_style(HomCanvas *canvas, Lines lines, const HomFinding *finding)
{
    gboolean is_doubtful = finding->p_tree > HOM_TRUSTED_P_TREE;
    return (HomTextStyle){lines.size, is_doubtful ? hom_canvas_theme(canvas)->muted : HOM_COLOUR_NONE};
}

/* Draws a column of numbers that ends at the right of `area`, with its header above that. Returns its width,
 * or 0 if there is no room for it. */
static double draw_column(const HomTermsScene *self, HomCanvas *canvas, HomRect area, guint column,
                          Lines lines)
{
    const char *const headers[N_COLUMNS] = {_("Carriers"), "q", _("Tree-wide p")};
    HomTextStyle style = {.size = lines.size, .bold = TRUE, .align = HOM_ALIGN_END};
    double width = hom_canvas_text_width(canvas, headers[column], &style);
    char text[HOM_STATISTIC_SIZE];

    for (guint i = 0; i < lines.count; i++) {
        format_cell(text, &g_array_index(self->findings, HomFinding, i), column);
        width = fmax(width, hom_canvas_text_width(canvas, text, &style));
    }
    if (area.width - width < LEAST_NAMES_AND_BARS * lines.size)
        return 0;

    hom_canvas_draw_text(canvas, headers[column], area.x + area.width, area.y - LINE * lines.size / 2,
                         &style);
    for (guint i = 0; i < lines.count; i++) {
        const HomFinding *finding = &g_array_index(self->findings, HomFinding, i);
        style = term_style(canvas, lines, finding);
        style.align = HOM_ALIGN_END;
        hom_canvas_draw_text(canvas, format_cell(text, finding, column), area.x + area.width,
                             area.y + (i + 0.5) * lines.pitch, &style);
    }
    return width + GAP * hom_canvas_theme(canvas)->font_size;
}

static HomAxis make_axis(const HomTermsScene *self)
{
    double most = self->findings->len > 0 ? -g_array_index(self->findings, HomFinding, 0).log10_p : 0;
    return (HomAxis){{HOM_SCALE_LINEAR, 0, MAX(most, 1) * 1.05}, HOM_SIDE_BOTTOM, "−log₁₀ p"};
}

static void draw_table(const HomTermsScene *self, HomCanvas *canvas, HomRect area, Lines lines)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomRect bars = {0, area.y, BAR_SHARE * area.width, lines.count * lines.pitch};
    HomAxis axis = make_axis(self);

    hom_canvas_draw_line(canvas, area.x, area.y, area.x + area.width, area.y, theme->foreground,
                         theme->thin_line_width);
    for (guint column = is_calibrated(self) ? N_COLUMNS : COLUMN_P_TREE; column-- > 0;)
        area.width -= draw_column(self, canvas, area, column, lines);
    bars.x = area.x + area.width - bars.width;

    double name_width = MAX(bars.x - area.x - GAP * theme->font_size, 1);
    hom_canvas_draw_text(canvas, _("Term"), area.x, area.y - LINE * lines.size / 2,
                         &(HomTextStyle){.size = lines.size, .bold = TRUE, .max_width = name_width});
    for (guint i = 0; i < lines.count; i++) {
        const HomFinding *finding = &g_array_index(self->findings, HomFinding, i);
        HomTextStyle style = term_style(canvas, lines, finding);
        HomRect bar = {bars.x, area.y + (i + 0.18) * lines.pitch,
                       bars.width * hom_scale_fraction(&axis.scale, -finding->log10_p), 0.64 * lines.pitch};

        style.max_width = name_width;
        hom_canvas_draw_text(canvas, hom_annotations_term_name(self->enrichment->annotations, finding->term),
                             area.x, area.y + (i + 0.5) * lines.pitch, &style);
        hom_canvas_fill_rect(canvas, bar,
                             hom_colour_mix(theme->background, HOM_RGB(0x0072b2),
                                            finding->p_tree > HOM_TRUSTED_P_TREE ? 0.35 : 1));
    }
    hom_axis_draw(&axis, canvas, bars);
}

static char *write_title(const HomTermsScene *self)
{
    guint32 size = self->enrichment->tree->sizes[self->node], count = self->findings->len;
    g_autofree char *leaves = g_strdup_printf(ngettext("%u leaf", "%u leaves", size), size);
    g_autofree char *terms = g_strdup_printf(ngettext("%u enriched term", "%u enriched terms", count), count);
    char letter[HOM_BRANCH_LETTER_SIZE];

    if (hom_tree_is_accident(self->enrichment->tree, self->node))
        return g_strdup_printf(_("%s, not tested: only part of a group of identical leaves"), leaves);
    for (guint32 rank = 0; rank < self->enrichment->n_branches; rank++)
        if (self->enrichment->branches[rank].node == self->node)
            return g_strdup_printf(_("Branch %s: %s, %s"), hom_enrichment_letter(letter, rank), leaves,
                                   terms);
    return g_strdup_printf("%s, %s", leaves, terms);
}

static char *write_footnote(const HomTermsScene *self, guint n_shown)
{
    guint n_left_out = self->findings->len - n_shown;
    GString *text = g_string_new(NULL);

    if (n_left_out > 0)
        g_string_printf(
            text, ngettext("%u weaker term is not shown. ", "%u weaker terms are not shown. ", n_left_out),
            n_left_out);
    g_string_append(text, _("Carriers: leaves with the term in this branch, of those in the whole tree. "));
    g_string_append(text, is_calibrated(self) ? _("Pale: chance can explain it (tree-wide p > 0.05).")
                                              : _("q does not allow for the search over all branches."));
    return g_string_free(text, FALSE);
}

static HomTextStyle footnote_style(HomCanvas *canvas, double width)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    return (HomTextStyle){.size = theme->small_font_size, .colour = theme->muted, .max_width = MAX(width, 1)};
}

/* What the title, the header, the axis and the footnote take. */
static double height_around_terms(const HomTermsScene *self, HomCanvas *canvas, double width)
{
    double em = hom_canvas_theme(canvas)->font_size;
    g_autofree char *footnote = write_footnote(self, 0);
    HomTextStyle style = footnote_style(canvas, width);
    HomAxis axis = make_axis(self);

    return (2.4 * LINE + GAP) * em + hom_axis_thickness(&axis, canvas) +
           hom_canvas_paragraph_height(canvas, footnote, &style, 0);
}

static HomRect place_terms(HomCanvas *canvas, double width, double height)
{
    double em = hom_canvas_theme(canvas)->font_size, left = BRANCH_SHARE * width + GAP * em;
    return hom_rect_inset((HomRect){left, 0, width - left, height}, MARGIN * em);
}

static HomViewport view_of_branch(const HomViewport *viewport)
{
    return (HomViewport){BRANCH_SHARE * viewport->width, viewport->height, viewport->x, viewport->y};
}

/* Sets the terms apart, or each would be read as the name of the leaf beside it. */
static void draw_card(HomCanvas *canvas, HomRect contents)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    hom_canvas_fill_rect(canvas, hom_rect_inset(contents, -MARGIN * theme->font_size),
                         hom_colour_mix(theme->background, theme->foreground, 0.045));
}

static void draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomTermsScene *self = HOM_TERMS_SCENE(scene);
    double em = hom_canvas_theme(canvas)->font_size, line = LINE * em;
    HomRect area = place_terms(canvas, viewport->width, viewport->height);
    HomViewport left = view_of_branch(viewport);

    hom_scene_draw(self->branch, canvas, &left);

    g_autofree char *title = write_title(self);
    hom_canvas_begin_group(canvas, "terms");
    double around = height_around_terms(self, canvas, area.width);
    Lines lines = fit_lines(self, hom_canvas_theme(canvas), area.height - around);
    draw_card(canvas, (HomRect){area.x, area.y, area.width,
                                lines.count > 0 ? around + lines.count * lines.pitch : line});
    hom_canvas_draw_text(canvas, title, area.x, area.y + line / 2,
                         &(HomTextStyle){.bold = TRUE, .max_width = MAX(area.width, 1)});
    if (lines.count > 0) {
        g_autofree char *footnote = write_footnote(self, lines.count);
        HomTextStyle style = footnote_style(canvas, area.width);
        HomAxis axis = make_axis(self);

        area.y += 2.4 * line;
        draw_table(self, canvas, area, lines);
        area.y += lines.count * lines.pitch + hom_axis_thickness(&axis, canvas) + GAP * em;
        hom_canvas_draw_paragraph(canvas, footnote, area.x, area.y, &style, 0);
    }
    hom_canvas_end_group(canvas);
}

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    const HomTermsScene *self = HOM_TERMS_SCENE(scene);
    double em = hom_canvas_theme(canvas)->font_size, branch_height = 0;

    if (*width <= 0)
        *width = NATURAL_WIDTH * em;
    double branch_width = BRANCH_SHARE * *width;
    hom_scene_measure(self->branch, canvas, &branch_width, &branch_height);
    double terms_height = (2 * MARGIN + self->findings->len * LINE) * em +
                          height_around_terms(self, canvas, place_terms(canvas, *width, 0).width);
    *height = MAX(branch_height, MIN(terms_height, MOST_NATURAL_HEIGHT * em));
}

static guint32 count_rows(HomScene *scene, gboolean *across)
{
    return hom_scene_count_rows(HOM_TERMS_SCENE(scene)->branch, across);
}

static HomRect content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                       double *max_zoom_y)
{
    HomViewport left = view_of_branch(viewport);
    return hom_scene_content(HOM_TERMS_SCENE(scene)->branch, canvas, &left, max_zoom_x, max_zoom_y);
}

static void finalize(GObject *object)
{
    HomTermsScene *self = HOM_TERMS_SCENE(object);

    g_object_unref(self->branch);
    hom_enrichment_unref(self->enrichment);
    g_array_unref(self->findings);
    G_OBJECT_CLASS(hom_terms_scene_parent_class)->finalize(object);
}

static void hom_terms_scene_class_init(HomTermsSceneClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    HOM_SCENE_CLASS(class)->measure = measure;
    HOM_SCENE_CLASS(class)->draw = draw;
    HOM_SCENE_CLASS(class)->content = content;
    HOM_SCENE_CLASS(class)->count_rows = count_rows;
}

static void hom_terms_scene_init(HomTermsScene *self)
{
}

HomScene *hom_terms_scene_new(HomScene *branch, const HomEnrichment *enrichment, guint32 node)
{
    HomTermsScene *self = g_object_new(HOM_TYPE_TERMS_SCENE, NULL);

    self->branch = g_object_ref(branch);
    self->enrichment = hom_enrichment_ref(enrichment);
    self->node = node;
    self->findings = hom_enrichment_test_branch(enrichment, node);
    return HOM_SCENE(self);
}
