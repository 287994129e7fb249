#include "dialogs/figure-preview.h"

#include <glib/gi18n.h>
#include <math.h>

#include "widgets/accessibility.h"
#include "widgets/building.h"

/* Pixels. The margin is that of the paper in the template. */
#define MARGIN 18
#define LONGEST_SIDE 8000

/* Pixels to a point at which the smallest text can be read, and beyond which a small figure is not enlarged.
 */
#define CLOSE_UP_SCALE 2.0

/* Text that is drawn larger and then reduced keeps its true spacing. */
#define OVERSAMPLING 2

struct _HomFigurePreview {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkDrawingArea *paper;
    AdwStatusPage *failure;
    GtkSpinner *spinner;
    GtkLabel *summary, *page_label;
    GtkWidget *pager, *previous_button, *next_button;
    GtkToggleButton *close_up;

    HomJobs *jobs;
    HomOrder *order;
    guint page;
    guint resize_source;
    cairo_surface_t *image;
    HomPrintFacts facts;
};

G_DEFINE_FINAL_TYPE(HomFigurePreview, hom_figure_preview, ADW_TYPE_BIN)

static guint printed_signal;

typedef struct {
    HomOrder *order;
    guint page;
    double width, height; /* the room; 0 for a close-up */
    int device_scale;
} Request;

typedef struct {
    cairo_surface_t *image;
    HomPrintFacts facts;
} Rendering;

static void free_request(gpointer data)
{
    hom_order_free(((Request *) data)->order);
    g_free(data);
}

static void free_rendering(gpointer data)
{
    cairo_surface_destroy(((Rendering *) data)->image);
    g_free(data);
}

static cairo_surface_t *reduce(cairo_surface_t *large, int factor)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, MAX(cairo_image_surface_get_width(large) / factor, 1),
                                   MAX(cairo_image_surface_get_height(large) / factor, 1));
    cairo_t *cr = cairo_create(image);

    cairo_scale(cr, 1.0 / factor, 1.0 / factor);
    cairo_set_source_surface(cr, large, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_paint(cr);
    cairo_destroy(cr);
    return image;
}

static gpointer run_preview(gpointer input, const HomWork *work, GError **error)
{
    const Request *request = input;
    g_autoptr(HomPrint) print =
        hom_figures_print(request->order->snapshot, &request->order->spec, NULL, work, error);
    if (print == NULL)
        return NULL;

    const HomPrintFacts *facts = hom_print_facts(print);
    double scale = fmin(CLOSE_UP_SCALE, LONGEST_SIDE / (facts->width + facts->height));

    if (request->width > 0)
        scale = fmin(scale, fmin(request->width / facts->width, request->height / facts->height));

    int oversampling = request->width > 0 ? OVERSAMPLING : 1;
    double dpi = HOM_POINTS_PER_INCH * scale * request->device_scale * oversampling;
    cairo_surface_t *large = hom_print_render(print, MIN(request->page, facts->n_pages - 1), dpi, error);
    if (large == NULL)
        return NULL;

    Rendering *rendering = g_new(Rendering, 1);
    *rendering = (Rendering){reduce(large, oversampling), *facts};
    cairo_surface_set_device_scale(rendering->image, request->device_scale, request->device_scale);
    cairo_surface_destroy(large);
    return rendering;
}

static void show_rendering(HomFigurePreview *self, const Rendering *rendering, int device_scale)
{
    self->image = cairo_surface_reference(rendering->image);
    self->facts = rendering->facts;
    self->page = MIN(self->page, self->facts.n_pages - 1);
    gtk_drawing_area_set_content_width(self->paper,
                                       cairo_image_surface_get_width(self->image) / device_scale);
    gtk_drawing_area_set_content_height(self->paper,
                                        cairo_image_surface_get_height(self->image) / device_scale);
    gtk_widget_queue_draw(GTK_WIDGET(self->paper));

    g_autofree char *page = g_strdup_printf(_("Page %u of %u"), self->page + 1, self->facts.n_pages);
    gtk_label_set_text(self->page_label, page);
    gtk_widget_set_sensitive(self->previous_button, self->page > 0);
    gtk_widget_set_sensitive(self->next_button, self->page + 1 < self->facts.n_pages);
}

static void finish_preview(gpointer owner, gpointer request, gpointer rendering, const GError *error)
{
    HomFigurePreview *self = owner;

    g_clear_pointer(&self->image, cairo_surface_destroy);
    if (error == NULL)
        show_rendering(self, rendering, ((Request *) request)->device_scale);
    else
        hom_status_page_set_message(self->failure, error->message);
    gtk_spinner_stop(self->spinner);
    gtk_widget_set_visible(self->pager, error == NULL && self->facts.n_pages > 1);
    gtk_stack_set_visible_child_name(self->stack, error == NULL ? "picture" : "failure");
    g_signal_emit(self, printed_signal, 0);
}

static const HomJobKind preview_job = {NULL, run_preview, finish_preview, free_request, free_rendering};

static void refresh(HomFigurePreview *self)
{
    GtkWidget *room = GTK_WIDGET(self->stack);
    if (self->order == NULL || gtk_widget_get_width(room) == 0)
        return;

    Request *request = g_new0(Request, 1);
    request->order = hom_order_copy(self->order);
    request->page = self->page;
    request->device_scale = gtk_widget_get_scale_factor(room);
    if (!gtk_toggle_button_get_active(self->close_up)) {
        request->width = MAX(gtk_widget_get_width(room) - 2 * MARGIN, 1);
        request->height = MAX(gtk_widget_get_height(room) - 2 * MARGIN, 1);
    }
    gtk_spinner_start(self->spinner);
    hom_jobs_start(self->jobs, &preview_job, self, request);
}

static void on_resize_settled(gpointer data)
{
    HOM_FIGURE_PREVIEW(data)->resize_source = 0;
    refresh(data);
}

/* Called while sizes are being allocated, when no widget may change. */
static void on_room_changed(HomFigurePreview *self)
{
    if (self->resize_source == 0)
        self->resize_source = g_idle_add_once(on_resize_settled, self);
}

static void on_page_turned(HomFigurePreview *self, GtkWidget *button)
{
    if (button == self->next_button)
        self->page++;
    else if (self->page > 0)
        self->page--;
    refresh(self);
}

static void draw_paper(GtkDrawingArea *paper, cairo_t *cr, int width, int height, gpointer data)
{
    HomFigurePreview *self = data;

    if (self->image != NULL) {
        cairo_set_source_surface(cr, self->image, 0, 0);
        cairo_paint(cr);
    }
}

static void hom_figure_preview_dispose(GObject *object)
{
    HomFigurePreview *self = HOM_FIGURE_PREVIEW(object);

    if (self->jobs != NULL)
        hom_jobs_drop(self->jobs, &preview_job);
    g_clear_object(&self->jobs);
    g_clear_pointer(&self->order, hom_order_free);
    g_clear_pointer(&self->image, cairo_surface_destroy);
    G_OBJECT_CLASS(hom_figure_preview_parent_class)->dispose(object);
    g_clear_handle_id(&self->resize_source, g_source_remove);
}

static void hom_figure_preview_class_init(HomFigurePreviewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_figure_preview_dispose;
    printed_signal = g_signal_new("printed", HOM_TYPE_FIGURE_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/figure-preview.ui");
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, stack);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, paper);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, failure);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, spinner);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, summary);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, page_label);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, pager);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, previous_button);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, next_button);
    gtk_widget_class_bind_template_child(widget_class, HomFigurePreview, close_up);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_room_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_page_turned);
}

static void hom_figure_preview_init(HomFigurePreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->paper, draw_paper, self, NULL);
}

void hom_figure_preview_show(HomFigurePreview *self, HomJobs *jobs, HomOrder *order)
{
    g_set_object(&self->jobs, jobs);
    g_clear_pointer(&self->order, hom_order_free);
    self->order = order;
    refresh(self);
}

void hom_figure_preview_set_summary(HomFigurePreview *self, const char *summary)
{
    gtk_label_set_text(self->summary, summary);
    hom_widget_set_description(GTK_WIDGET(self->paper), summary);
}

const HomPrintFacts *hom_figure_preview_get_facts(HomFigurePreview *self)
{
    return self->image != NULL ? &self->facts : NULL;
}
