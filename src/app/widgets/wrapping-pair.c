#include "widgets/wrapping-pair.h"

#define GAP_ACROSS 6
#define GAP_DOWN 4

struct _HomWrappingPair {
    GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE(HomWrappingPair, hom_wrapping_pair, GTK_TYPE_WIDGET)

typedef struct {
    int minimum, natural;
} Size;

static Size size_of(GtkWidget *child, GtkOrientation orientation)
{
    Size size = {0, 0};
    gtk_widget_measure(child, orientation, -1, &size.minimum, &size.natural, NULL, NULL);
    return size;
}

static gboolean wraps_at(GtkWidget *pair, int width)
{
    return width >= 0 &&
           width < size_of(gtk_widget_get_first_child(pair), GTK_ORIENTATION_HORIZONTAL).minimum +
                       GAP_ACROSS +
                       size_of(gtk_widget_get_last_child(pair), GTK_ORIENTATION_HORIZONTAL).minimum;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *pair)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *pair, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                    int *minimum_baseline, int *natural_baseline)
{
    Size first = size_of(gtk_widget_get_first_child(pair), orientation);
    Size second = size_of(gtk_widget_get_last_child(pair), orientation);

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = MAX(first.minimum, second.minimum);
        *natural = first.natural + GAP_ACROSS + second.natural;
    } else {
        *minimum = *natural = wraps_at(pair, for_size) ? first.natural + GAP_DOWN + second.natural
                                                       : MAX(first.natural, second.natural);
    }
}

static void size_allocate(GtkWidget *pair, int width, int height, int baseline)
{
    GtkWidget *first = gtk_widget_get_first_child(pair), *second = gtk_widget_get_last_child(pair);
    GtkAllocation start = {0, 0, width, height}, end = start;

    if (wraps_at(pair, width)) {
        start.height = size_of(first, GTK_ORIENTATION_VERTICAL).natural;
        end.y = start.height + GAP_DOWN;
        end.height = size_of(second, GTK_ORIENTATION_VERTICAL).natural;
    } else {
        start.width = MIN(size_of(first, GTK_ORIENTATION_HORIZONTAL).natural,
                          width - GAP_ACROSS - size_of(second, GTK_ORIENTATION_HORIZONTAL).minimum);
        end.width = width - GAP_ACROSS - start.width;
        if (gtk_widget_get_direction(pair) == GTK_TEXT_DIR_RTL)
            start.x = width - start.width;
        else
            end.x = width - end.width;
    }
    gtk_widget_size_allocate(first, &start, -1);
    gtk_widget_size_allocate(second, &end, -1);
}

static void dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object))) != NULL;)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(hom_wrapping_pair_parent_class)->dispose(object);
}

static void hom_wrapping_pair_class_init(HomWrappingPairClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->get_request_mode = get_request_mode;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void hom_wrapping_pair_init(HomWrappingPair *self)
{
}
