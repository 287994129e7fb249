/* A desktop notification when long work ends while the user is in another window. */

#include <glib/gi18n.h>

#include "shell/window-private.h"

#define NOTIFICATION_ID "work-ended"
#define LONG_WORK (3 * G_TIME_SPAN_SECOND)

/* GIO warns if it is asked to notify on a desktop that cannot. */
static gboolean desktop_can_notify;

static void on_service_appeared(GDBusConnection *bus, const char *name, const char *owner, gpointer data)
{
    desktop_can_notify = TRUE;
}

static void on_service_vanished(GDBusConnection *bus, const char *name, gpointer data)
{
    desktop_can_notify = FALSE;
}

static void send_notification(HomWindow *self, GApplication *application)
{
    const GError *error = hom_document_get_error(self->document);
    g_autoptr(GNotification) notification =
        g_notification_new(error != NULL ? _("Homologue has met a problem") : _("Homologue has finished"));

    /* Fixed words only: some desktops read a notification's body as markup. */
    g_notification_set_body(notification,
                            error != NULL ? _("The window says what happened.") : _("The result is ready."));
    g_application_send_notification(application, NOTIFICATION_ID, notification);
}

static void on_jobs_changed(HomWindow *self, HomJobs *jobs)
{
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(self));
    gint64 now = g_get_monotonic_time();
    double fraction = 0;

    if (hom_jobs_get_progress(jobs, NULL, &fraction) != NULL) {
        self->busy_since = self->busy_since != 0 ? self->busy_since : now;
        return;
    }
    if (self->busy_since != 0 && now - self->busy_since >= LONG_WORK && application != NULL &&
        desktop_can_notify && !gtk_window_is_active(GTK_WINDOW(self)))
        send_notification(self, G_APPLICATION(application));
    self->busy_since = 0;
}

void hom_window_watch_long_work(HomWindow *self)
{
    static guint watch;
    if (watch == 0)
        watch = g_bus_watch_name(G_BUS_TYPE_SESSION, "org.freedesktop.Notifications",
                                 G_BUS_NAME_WATCHER_FLAGS_NONE, on_service_appeared, on_service_vanished,
                                 NULL, NULL);
    g_signal_connect_object(hom_document_get_jobs(self->document), "changed", G_CALLBACK(on_jobs_changed),
                            self, G_CONNECT_SWAPPED);
}
