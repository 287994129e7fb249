#include "stream/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "base/error.h"
#include "stream/leftovers.h"

#define BUFFER_SIZE (64 << 10)
#define MAX_LINKS 40

struct HomOutput {
    char *name; /* for messages */
    int descriptor;
    char *temporary, *target; /* both NULL for a stream, which is written as it goes */
    GString *buffer;
    int failure; /* the first errno, or 0 */
};

static gboolean refuse(const HomOutput *output, int number, GError **error)
{
    const char *remedy = _("Choose another name or place.");

    if (number == ENOSPC || number == EDQUOT || number == EFBIG)
        remedy = _("Make room on the disk, or choose another place.");
    else if (number == ENOENT)
        remedy = _("Check that its folder exists.");
    return hom_error_at(error, HOM_ERROR_INPUT, output->name, 0, _("The file could not be written: %s. %s"),
                        g_strerror(number), remedy);
}

/* What `path` leads to, even if that does not exist yet. NULL if it stands for an open descriptor, as
 * /dev/stdout does: replacing the file behind that would lose what others write to it. */
static char *follow_links(const char *path)
{
    g_autofree char *target = g_strdup(path);

    for (int i = 0; i < MAX_LINKS; i++) {
        if (g_str_has_prefix(target, "/dev/fd/") || g_str_has_prefix(target, "/proc/"))
            return NULL;

        g_autofree char *link = g_file_read_link(target, NULL);
        if (link == NULL)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_steal_pointer(&link) : g_build_filename(folder, link, NULL);
    }
    return g_steal_pointer(&target);
}

/* The new file stands beside the old, so that renaming it is one step that cannot half fail. */
static int open_replacement(HomOutput *output, const GStatBuf *old)
{
    if (old != NULL && g_access(output->target, W_OK) != 0)
        return -1;

    g_autofree char *folder = g_path_get_dirname(output->target);
    output->temporary = g_build_filename(folder, ".homologue-XXXXXX", NULL);

    hom_leftovers_hold();
    hom_leftovers_add(output->temporary);
    int descriptor = g_mkstemp_full(output->temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);
    int failure = errno;
    if (descriptor < 0)
        hom_leftovers_forget(output->temporary);
    hom_leftovers_release();
    errno = failure;
    if (descriptor < 0)
        return -1;

    if (old != NULL) {
        if (fchown(descriptor, old->st_uid, old->st_gid) != 0 && fchown(descriptor, -1, old->st_gid) != 0)
            g_debug("%s changes its group", output->target);
        fchmod(descriptor, old->st_mode & 0777);
    }
    return descriptor;
}

static int open_descriptor(HomOutput *output, const char *path)
{
    if (path == NULL || g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout")) {
        fflush(stdout);
        return fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    }

    GStatBuf old;
    gboolean exists = g_stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return -1;
    if (!exists || S_ISREG(old.st_mode))
        output->target = follow_links(path);
    if (output->target == NULL)
        return open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    return open_replacement(output, exists ? &old : NULL);
}

HomOutput *hom_output_open(const char *path, GError **error)
{
    g_autoptr(HomOutput) output = g_new0(HomOutput, 1);

    output->name = g_strdup(path != NULL ? path : _("Standard output"));
    output->buffer = g_string_sized_new(BUFFER_SIZE);
    output->descriptor = open_descriptor(output, path);
    if (output->descriptor < 0) {
        refuse(output, errno, error);
        return NULL;
    }
    return g_steal_pointer(&output);
}

void hom_output_free(HomOutput *output)
{
    if (output->descriptor >= 0)
        close(output->descriptor);
    hom_leftovers_remove(output->temporary);
    g_string_free(output->buffer, TRUE);
    g_free(output->temporary);
    g_free(output->target);
    g_free(output->name);
    g_free(output);
}

static void remember_failure(HomOutput *output, gboolean failed)
{
    if (failed && output->failure == 0)
        output->failure = errno;
}

static void flush(HomOutput *output)
{
    for (gsize done = 0; done < output->buffer->len && output->failure == 0;) {
        gssize length = write(output->descriptor, output->buffer->str + done, output->buffer->len - done);
        if (length >= 0)
            done += length;
        else if (errno == EAGAIN)
            g_poll(&(GPollFD){.fd = output->descriptor, .events = G_IO_OUT}, 1, -1);
        else
            remember_failure(output, errno != EINTR);
    }
    g_string_truncate(output->buffer, 0);
}

void hom_output_write(HomOutput *output, const char *data, gssize length)
{
    g_string_append_len(output->buffer, data, length);
    if (output->buffer->len >= BUFFER_SIZE)
        flush(output);
}

void hom_output_printf(HomOutput *output, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    hom_output_write(output, text, -1);
}

gboolean hom_output_commit(HomOutput *output, GError **error)
{
    flush(output);
    /* Network disks tell that they are full only now. Some file systems cannot be synchronised at all. */
    if (output->temporary != NULL)
        remember_failure(output, fsync(output->descriptor) != 0 && errno != EINVAL && errno != ENOTSUP);
    remember_failure(output, close(g_steal_fd(&output->descriptor)) != 0);
    if (output->temporary != NULL && output->failure == 0)
        remember_failure(output, g_rename(output->temporary, output->target) != 0);
    if (output->failure != 0)
        return refuse(output, output->failure, error);

    hom_leftovers_forget(output->temporary);
    return TRUE;
}

gboolean hom_output_save(const char *path, GBytes *contents, GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    if (output == NULL)
        return FALSE;

    hom_output_write(output, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents));
    return hom_output_commit(output, error);
}
