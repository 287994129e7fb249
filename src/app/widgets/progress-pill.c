#include "widgets/progress-pill.h"

#include "model/pace.h"

/* Work that ends sooner would only make the pill flash. */
#define PATIENCE_MICROSECONDS 300000

struct _HomProgressPill {
    AdwBin parent_instance;
    GtkLabel *stage, *time_left;
    GtkProgressBar *bar;
    gint64 busy_since; /* 0 while nothing runs */
    HomPace pace;
};

G_DEFINE_FINAL_TYPE(HomProgressPill, hom_progress_pill, ADW_TYPE_BIN)

static void on_jobs_changed(HomProgressPill *self, HomJobs *jobs)
{
    double fraction = -1;
    const char *stage = hom_jobs_get_progress(jobs, NULL, &fraction);
    gint64 now = g_get_monotonic_time();

    if (stage == NULL || self->busy_since == 0)
        self->busy_since = stage != NULL ? now : 0;
    gtk_widget_set_visible(GTK_WIDGET(self), stage != NULL && now - self->busy_since > PATIENCE_MICROSECONDS);
    hom_pace_note(&self->pace, stage, fraction, (double) now / G_USEC_PER_SEC);
    if (stage == NULL)
        return;

    g_autofree char *time_left = hom_pace_describe(&self->pace);
    gtk_widget_set_visible(GTK_WIDGET(self->time_left), time_left != NULL);
    gtk_label_set_text(self->time_left, time_left != NULL ? time_left : "");
    gtk_label_set_text(self->stage, stage);
    if (fraction >= 0)
        gtk_progress_bar_set_fraction(self->bar, MIN(fraction, 1));
    else
        gtk_progress_bar_pulse(self->bar);
}

static void hom_progress_pill_class_init(HomProgressPillClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/progress-pill.ui");
    gtk_widget_class_bind_template_child(widget_class, HomProgressPill, stage);
    gtk_widget_class_bind_template_child(widget_class, HomProgressPill, bar);
    gtk_widget_class_bind_template_child(widget_class, HomProgressPill, time_left);
}

static void hom_progress_pill_init(HomProgressPill *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *hom_progress_pill_new(HomJobs *jobs)
{
    GtkWidget *self = g_object_new(HOM_TYPE_PROGRESS_PILL, NULL);
    g_signal_connect_object(jobs, "changed", G_CALLBACK(on_jobs_changed), self, G_CONNECT_SWAPPED);
    return self;
}
