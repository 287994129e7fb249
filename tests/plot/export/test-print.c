#include <math.h>

#include "base/error.h"
#include "export/export.h"

#define HEADER 50

/* A list of names under a header, which counts how often each is drawn. */
#define TYPE_ROSTER (roster_get_type())
G_DECLARE_FINAL_TYPE(Roster, roster, TEST, ROSTER, HomScene)

struct _Roster {
    HomScene parent_instance;
    guint32 n_rows;
    guint *times_named;
    gboolean is_careless; /* it also draws names that have no room */
};

G_DEFINE_FINAL_TYPE(Roster, roster, HOM_TYPE_SCENE)

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    *width = *width > 0 ? *width : 200;
    *height = 300;
}

static HomRect content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double *zoom_x,
                       double *zoom_y)
{
    return (HomRect){0, HEADER, viewport->width, viewport->height - HEADER};
}

static guint32 count_rows(HomScene *scene, gboolean *across)
{
    return TEST_ROSTER(scene)->n_rows;
}

static void draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    Roster *self = TEST_ROSTER(scene);
    guint32 first = lround(viewport->y.begin * self->n_rows),
            count = lround(viewport->y.end * self->n_rows) - first;
    double pitch = (viewport->height - HEADER) / count;

    if (pitch < hom_canvas_line_height(canvas, NULL) && !self->is_careless) {
        hom_canvas_report_omitted_names(canvas, count);
        return;
    }
    hom_canvas_push_clip(canvas, (HomRect){0, HEADER, 100, 100});
    hom_canvas_begin_group(canvas, "labels");
    hom_canvas_fill_rect(canvas, (HomRect){0, 0, 150, 150}, HOM_RGB(0xeeeeee));
    for (guint32 i = 0; i < count; i++) {
        self->times_named[first + i]++;
        hom_canvas_draw_text(canvas, "a<b", 5, HEADER + (i + 0.5) * pitch, NULL);
    }
    hom_canvas_end_group(canvas);
    hom_canvas_begin_group(canvas, "nothing");
    hom_canvas_end_group(canvas);
    hom_canvas_pop_clip(canvas);
}

static void roster_finalize(GObject *object)
{
    g_free(TEST_ROSTER(object)->times_named);
    G_OBJECT_CLASS(roster_parent_class)->finalize(object);
}

static void roster_class_init(RosterClass *class)
{
    G_OBJECT_CLASS(class)->finalize = roster_finalize;
    HOM_SCENE_CLASS(class)->measure = measure;
    HOM_SCENE_CLASS(class)->content = content;
    HOM_SCENE_CLASS(class)->count_rows = count_rows;
    HOM_SCENE_CLASS(class)->draw = draw;
}

static void roster_init(Roster *self)
{
}

static Roster *roster_new(guint32 n_rows)
{
    Roster *self = g_object_new(TYPE_ROSTER, NULL);

    self->n_rows = n_rows;
    self->times_named = g_new0(guint, n_rows);
    return self;
}

static HomPrintFacts print_as_pdf(Roster *roster, const HomPageSetup *setup)
{
    g_autoptr(HomPrint) print = hom_print_new(HOM_SCENE(roster), setup);
    g_autoptr(GBytes) file = hom_export_encode(print, HOM_FIGURE_PDF, NULL, NULL);

    g_assert_nonnull(file);
    return *hom_print_facts(print);
}

static void test_pages_name_every_row_once(void)
{
    static const guint32 sizes[] = {1, 29, 30, 49, 50, 84, 85, 200};

    for (HomPresetKind preset = 0; preset < HOM_N_PRESETS; preset++)
        for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
            g_autoptr(Roster) roster = roster_new(sizes[i]);
            HomPageSetup setup = hom_page_setup_get(preset);

            setup.paginate = TRUE;
            HomPrintFacts facts = print_as_pdf(roster, &setup);
            for (guint32 row = 0; row < sizes[i]; row++)
                g_assert_cmpuint(roster->times_named[row], ==, 1);
            g_assert_cmpuint(facts.collisions, ==, 0);
            g_assert_cmpfloat(facts.height, <=,
                              setup.preset->max_height > 0 ? setup.preset->max_height : 842);
        }
}

static void test_a_view_has_whole_rows(void)
{
    g_autoptr(Roster) roster = roster_new(1000);
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_NONE);

    setup.y = (HomSpan){0.1002, 0.1199};
    g_assert_cmpuint(print_as_pdf(roster, &setup).n_rows, ==, 20);
    for (guint32 row = 0; row < 1000; row++)
        g_assert_cmpuint(roster->times_named[row], ==, row >= 100 && row < 120);
}

static void test_the_needed_length_is_enough(void)
{
    g_autoptr(Roster) roster = roster_new(100);
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_NONE);
    HomPrintFacts facts = print_as_pdf(roster, &setup);

    g_assert_cmpuint(facts.omitted_names, ==, 100);
    setup.height = facts.needed_length;
    g_assert_cmpuint(print_as_pdf(roster, &setup).omitted_names, ==, 0);
}

static void test_collisions_are_found(void)
{
    g_autoptr(Roster) crowded = roster_new(100);
    g_autoptr(Roster) sparse = roster_new(3);
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_NONE);

    crowded->is_careless = TRUE;
    HomPrintFacts facts = print_as_pdf(crowded, &setup);
    g_assert_cmpuint(facts.collisions, ==, 99);
    g_assert_cmpstr(facts.colliding, ==, "a<b");

    g_assert_cmpuint(print_as_pdf(sparse, &setup).collisions, ==, 0);
    setup.width = 15;
    g_assert_cmpuint(print_as_pdf(sparse, &setup).collisions, ==, 3);
}

static void test_svg_groups_nest_under_a_clip(void)
{
    static const GMarkupParser checker = {NULL};
    g_autoptr(Roster) roster = roster_new(2);
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_NONE);
    g_autoptr(HomPrint) print = hom_print_new(HOM_SCENE(roster), &setup);
    g_autoptr(GBytes) file = hom_export_encode(print, HOM_FIGURE_SVG, NULL, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(file, NULL), g_bytes_get_size(file));
    g_autoptr(GMarkupParseContext) parser = g_markup_parse_context_new(&checker, 0, NULL, NULL);

    g_assert_true(g_markup_parse_context_parse(parser, text, -1, NULL) &&
                  g_markup_parse_context_end_parse(parser, NULL));
    g_assert_true(g_regex_match_simple("<g id=\"labels\">.*(<text[^>]*>a&lt;b</text>\\s*){2}</g>", text,
                                       G_REGEX_DOTALL, 0));
    g_assert_null(strstr(text, "nothing"));
    g_assert_null(strstr(text, "miterlimit:1000"));
}

static void test_refusals(void)
{
    g_autoptr(Roster) roster = roster_new(2);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    HomPageSetup setup = hom_page_setup_get(HOM_PRESET_NONE);

    setup.width = 10000;
    g_autoptr(HomPrint) print = hom_print_new(HOM_SCENE(roster), &setup);
    g_assert_null(hom_export_encode(print, HOM_FIGURE_TIFF, NULL, &error));
    g_assert_error(error, HOM_ERROR, HOM_ERROR_LIMIT);

    g_clear_error(&error);
    g_cancellable_cancel(cancellable);
    g_assert_null(hom_export_encode(print, HOM_FIGURE_PDF, &(HomWork){cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/print/pages-name-every-row-once", test_pages_name_every_row_once);
    g_test_add_func("/print/a-view-has-whole-rows", test_a_view_has_whole_rows);
    g_test_add_func("/print/the-needed-length-is-enough", test_the_needed_length_is_enough);
    g_test_add_func("/print/collisions-are-found", test_collisions_are_found);
    g_test_add_func("/print/svg-groups-nest-under-a-clip", test_svg_groups_nest_under_a_clip);
    g_test_add_func("/print/refusals", test_refusals);
    return g_test_run();
}
