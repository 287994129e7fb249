#include "model/recovery.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "model/preferences.h"
#include "model/stamp.h"

#define LOCK_FILE "lock"
#define WORK_FILE "work" HOM_PROJECT_SUFFIX
#define ABOUT_FILE "about" /* the document's name, a line end, and the path of its project if it has one */
#define STAMP_FILE "stamp" /* of that project, as the document knew it */

/* A copy waits for more changes, and for so long after the last that copies take a small part of the time. */
#define SHORTEST_PAUSE_MS 2000
#define PAUSE_PER_COPY_TIME 10

struct HomLeftWork {
    char *folder;
    int lock;
    gboolean is_wanted; /* the folder outlives us */
    GStrv about;
    gint64 time;
};

struct _HomRecovery {
    GObject parent_instance;
    HomDocument *document;
    HomLeftWork *copy;      /* NULL while all is saved */
    HomLeftWork *restoring; /* becomes `copy` once it has opened */
    guint timer;
    guint pause_ms;
};

typedef struct {
    HomLeftWork *copy;
    HomSnapshot *project;
    char *about, *stamp;
    gint64 start;
} Copying;

G_DEFINE_FINAL_TYPE(HomRecovery, hom_recovery, G_TYPE_OBJECT)

static void remove_folder(const char *folder)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; files != NULL && (name = g_dir_read_name(files)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_unlink(path);
    }
    g_rmdir(folder);
}

static void clear_left_work(gpointer data)
{
    HomLeftWork *work = data;
    if (!work->is_wanted)
        remove_folder(work->folder);
    close(work->lock);
    g_strfreev(work->about);
    g_free(work->folder);
}

void hom_left_work_unref(HomLeftWork *work)
{
    g_rc_box_release_full(work, clear_left_work);
}

/* NULL if a running window holds it. */
static HomLeftWork *lock_folder(const char *folder, int flags)
{
    g_autofree char *path = g_build_filename(folder, LOCK_FILE, NULL);
    int lock = g_open(path, O_RDWR | O_CLOEXEC | flags, 0600);
    if (lock < 0)
        return NULL;
    if (flock(lock, LOCK_EX | LOCK_NB) != 0) {
        close(lock);
        return NULL;
    }

    HomLeftWork *work = g_rc_box_new0(HomLeftWork);
    work->folder = g_strdup(folder);
    work->lock = lock;
    return work;
}

/* A folder without a finished copy stays unwanted, and so is cleared away. */
static void inspect(HomLeftWork *work)
{
    g_autofree char *work_path = g_build_filename(work->folder, WORK_FILE, NULL);
    g_autofree char *about_path = g_build_filename(work->folder, ABOUT_FILE, NULL);
    g_autofree char *about = NULL;
    GStatBuf status;

    if (g_stat(work_path, &status) != 0 || !g_file_get_contents(about_path, &about, NULL, NULL))
        return;
    work->about = g_strsplit(about, "\n", 2);
    work->time = status.st_mtime;
    work->is_wanted = g_strv_length(work->about) == 2 && g_utf8_validate(work->about[0], -1, NULL);
}

HomLeftWork *hom_left_work_claim(void)
{
    g_autofree char *root = hom_preferences_build_path("recovery");
    g_autoptr(GDir) folders = g_dir_open(root, 0, NULL);
    HomLeftWork *newest = NULL;

    for (const char *name; folders != NULL && (name = g_dir_read_name(folders)) != NULL;) {
        g_autofree char *folder = g_build_filename(root, name, NULL);
        g_autoptr(HomLeftWork) work = lock_folder(folder, 0);
        if (work == NULL)
            continue;
        inspect(work);
        if (work->is_wanted && (newest == NULL || work->time > newest->time)) {
            g_clear_pointer(&newest, hom_left_work_unref);
            newest = g_steal_pointer(&work);
        }
    }
    return newest;
}

void hom_left_work_discard(HomLeftWork *work)
{
    work->is_wanted = FALSE;
}

const char *hom_left_work_get_name(const HomLeftWork *work)
{
    return work->about[0];
}

GDateTime *hom_left_work_dup_time(const HomLeftWork *work)
{
    return g_date_time_new_from_unix_local(work->time);
}

static gpointer run_copying(gpointer input, const HomWork *work, GError **error)
{
    const Copying *job = input;
    g_autofree char *work_path = g_build_filename(job->copy->folder, WORK_FILE, NULL);
    g_autofree char *about_path = g_build_filename(job->copy->folder, ABOUT_FILE, NULL);
    g_autofree char *stamp_path = g_build_filename(job->copy->folder, STAMP_FILE, NULL);

    /* The stamp comes last, or after a crash older work might pass for changes to a newer project. */
    if (g_file_set_contents(about_path, job->about, -1, error) &&
        hom_project_save(job->project, work_path, work, error))
        g_file_set_contents(stamp_path, job->stamp != NULL ? job->stamp : "", -1, error);
    return NULL;
}

static void finish_copying(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomRecovery *self = owner;
    gint64 milliseconds = (g_get_monotonic_time() - ((const Copying *) input)->start) / 1000;
    self->pause_ms = MAX(SHORTEST_PAUSE_MS, PAUSE_PER_COPY_TIME * milliseconds);
    if (error != NULL)
        g_debug("No copy for recovery: %s", error->message);
}

static void free_copying(gpointer data)
{
    Copying *job = data;
    hom_left_work_unref(job->copy);
    hom_snapshot_free(job->project);
    g_free(job->about);
    g_free(job->stamp);
    g_free(job);
}

static const HomJobKind copying = {NULL, run_copying, finish_copying, free_copying};

static HomLeftWork *make_folder(void)
{
    g_autofree char *root = hom_preferences_build_path("recovery");
    g_autofree char *folder = g_build_filename(root, "XXXXXX", NULL);
    if (g_mkdir_with_parents(root, 0700) != 0 || g_mkdtemp(folder) == NULL)
        return NULL;
    return lock_folder(folder, O_CREAT);
}

static gboolean on_timer(gpointer data)
{
    HomRecovery *self = data;
    HomJobs *jobs = hom_document_get_jobs(self->document);
    if (hom_jobs_is_running(jobs, &copying))
        return G_SOURCE_CONTINUE;

    if (self->copy == NULL)
        self->copy = make_folder();
    if (self->copy != NULL) {
        g_autofree char *name = hom_document_dup_name(self->document);
        Copying *job = g_new0(Copying, 1);
        job->copy = g_rc_box_acquire(self->copy);
        job->project = hom_document_to_project_with_draft(self->document);
        job->stamp = g_strdup(hom_document_get_project_stamp(self->document));
        job->about = g_strconcat(g_strdelimit(name, "\n", ' '), "\n",
                                 hom_document_get_project_path(self->document), NULL);
        job->start = g_get_monotonic_time();
        hom_jobs_start(jobs, &copying, self, job);
    }
    self->timer = 0;
    return G_SOURCE_REMOVE;
}

static void forget_copy(HomRecovery *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    hom_jobs_drop(hom_document_get_jobs(self->document), &copying);
    g_clear_pointer(&self->copy, hom_left_work_unref);
}

static void on_document_changed(gpointer data, HomChange changes)
{
    HomRecovery *self = data;
    gboolean is_modified = hom_document_is_modified(self->document);

    if (!is_modified || (changes & HOM_CHANGE_OPENED))
        forget_copy(self);
    if (self->restoring != NULL && (changes & HOM_CHANGE_OPENED) && is_modified) {
        self->copy = g_steal_pointer(&self->restoring);
        self->copy->is_wanted = FALSE;
    } else if (!hom_document_is_computing(self->document)) {
        g_clear_pointer(&self->restoring, hom_left_work_unref);
    }
    if (is_modified && self->timer == 0)
        self->timer = g_timeout_add(self->pause_ms, on_timer, self);
}

/* A copy without a stamp is taken to know a project that is older than itself. */
static char *read_stamp(const HomLeftWork *work, const char *project_path)
{
    g_autofree char *path = g_build_filename(work->folder, STAMP_FILE, NULL);
    char *stamp = NULL;
    GStatBuf status;

    if (g_file_get_contents(path, &stamp, NULL, NULL))
        return stamp;
    if (g_stat(project_path, &status) == 0 && status.st_mtime <= work->time)
        return hom_stamp_take(project_path);
    return g_strdup("");
}

void hom_recovery_restore(HomRecovery *self, HomLeftWork *work)
{
    g_autofree char *path = g_build_filename(work->folder, WORK_FILE, NULL);
    const char *project_path = *work->about[1] != '\0' ? work->about[1] : NULL;
    g_autofree char *stamp = project_path != NULL ? read_stamp(work, project_path) : NULL;

    hom_document_restore(self->document, path, project_path, stamp);
    g_clear_pointer(&self->restoring, hom_left_work_unref);
    self->restoring = g_rc_box_acquire(work);
}

static void hom_recovery_finalize(GObject *object)
{
    HomRecovery *self = HOM_RECOVERY(object);
    forget_copy(self);
    g_clear_pointer(&self->restoring, hom_left_work_unref);
    g_object_unref(self->document);
    G_OBJECT_CLASS(hom_recovery_parent_class)->finalize(object);
}

static void hom_recovery_class_init(HomRecoveryClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_recovery_finalize;
}

static void hom_recovery_init(HomRecovery *self)
{
    self->pause_ms = SHORTEST_PAUSE_MS;
}

HomRecovery *hom_recovery_new(HomDocument *document)
{
    HomRecovery *self = g_object_new(HOM_TYPE_RECOVERY, NULL);
    self->document = g_object_ref(document);
    hom_document_observe(document, HOM_CHANGE_STATUS, on_document_changed, self);
    return self;
}
