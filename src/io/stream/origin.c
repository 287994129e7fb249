#include "stream/origin.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define MOST_MEMBERS 100000
#define LISTED_MEMBERS 8

static const char *name_of(const char *member)
{
    const char *slash = strrchr(member, '/');
    return slash != NULL ? slash + 1 : member;
}

static gboolean is_clutter(const char *member)
{
    static const char *const beginnings[] = {".",       "readme",  "read_me",   "read me",
                                             "license", "licence", "thumbs.db", "desktop.ini"};

    for (gsize i = 0; i < G_N_ELEMENTS(beginnings); i++)
        if (g_ascii_strncasecmp(name_of(member), beginnings[i], strlen(beginnings[i])) == 0)
            return TRUE;
    return *name_of(member) == '\0' || g_str_has_prefix(member, "__MACOSX/");
}

/* A tar archive has no index, so its members are listed by reading it. That stops in front of `wanted`, which
 * may be NULL, and the list is then of that alone. */
static GPtrArray *list_tar(HomSource *tar, const char *path, const char *wanted, GError **error)
{
    g_autoptr(GPtrArray) members = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    for (char *member; hom_source_next_member(tar, &member, error);) {
        if (member == NULL)
            return g_steal_pointer(&members);
        if (g_strcmp0(member, wanted) == 0)
            g_ptr_array_set_size(members, 0);
        g_ptr_array_add(members, member);
        if (g_strcmp0(member, wanted) == 0)
            return g_steal_pointer(&members);
        if (members->len > MOST_MEMBERS) {
            hom_error_at(error, HOM_ERROR_LIMIT, path, 0,
                         _("The archive passes the limit of %'d files. Unpack the one you mean."),
                         MOST_MEMBERS);
            break;
        }
    }
    return NULL;
}

GStrv hom_origin_list_members(const char *path, const HomWork *work)
{
    g_autoptr(HomArchive) zip = hom_archive_is_archive(path) ? hom_archive_open(path, NULL) : NULL;
    g_autoptr(HomSource) source =
        zip == NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR) ? hom_source_open(path, work, NULL) : NULL;
    g_autoptr(GPtrArray) members = zip != NULL ? hom_archive_list(zip)
                                   : source != NULL && hom_source_is_tar(source)
                                       ? list_tar(source, path, NULL, NULL)
                                       : NULL;
    g_autoptr(GStrvBuilder) data = g_strv_builder_new();

    for (guint i = 0; members != NULL && i < members->len; i++)
        if (!is_clutter(members->pdata[i]))
            g_strv_builder_add(data, members->pdata[i]);
    return members != NULL ? g_strv_builder_end(data) : NULL;
}

/* TRUE if `wanted` is the member's path, or that without some of its first folders. */
static gboolean is_called(const char *member, const char *wanted)
{
    const char *end = member + strlen(member) - MIN(strlen(member), strlen(wanted));
    return (end == member || end[-1] == '/') && g_ascii_strcasecmp(end, wanted) == 0;
}

/* Folders that hold them all are left out. */
static char *list_briefly(const GPtrArray *members)
{
    const char *const *paths = (const char *const *) members->pdata;
    g_autofree const char **ends = g_new(const char *, members->len + 1);
    gsize shared = members->len > 0 ? (gsize) (name_of(paths[0]) - paths[0]) : 0;

    for (guint i = 1; i < members->len; i++)
        while (shared > 0 && (paths[0][shared - 1] != '/' || strncmp(paths[0], paths[i], shared) != 0))
            shared--;
    for (guint i = 0; i < members->len; i++)
        ends[i] = paths[i] + shared;
    return hom_text_list(ends, members->len, LISTED_MEMBERS);
}

static char *choose(const GPtrArray *members, const HomOrigin *origin, GError **error)
{
    g_autoptr(GPtrArray) data = g_ptr_array_new(), named = g_ptr_array_new();

    for (guint i = 0; i < members->len; i++) {
        char *member = members->pdata[i];
        if (g_strcmp0(member, origin->member) == 0)
            return g_strdup(member);
        if (!is_clutter(member))
            g_ptr_array_add(data, member);
        if (origin->member != NULL && is_called(member, origin->member))
            g_ptr_array_add(named, member);
    }
    const GPtrArray *meant = named->len > 0 ? named : data;
    if (meant->len == 1 && (origin->member == NULL || named->len == 1))
        return g_strdup(meant->pdata[0]);

    g_autofree char *list = list_briefly(meant);
    if (meant->len == 0)
        hom_error_at(error, HOM_ERROR_INPUT, origin->path, 0,
                     _("The archive is empty of data. Download it again."));
    else if (origin->member != NULL && named->len == 0)
        hom_error_suggest(error, HOM_ERROR_INPUT, origin->path, 0, origin->member_option,
                          _("The archive has no file “%s”. It holds %s."), origin->member, list);
    else
        hom_error_suggest(error, HOM_ERROR_INPUT, origin->path, 0, origin->member_option,
                          _("The archive holds several files: %s. Choose the one you mean."), list);
    return NULL;
}

static HomSource *open_in_zip(const HomOrigin *origin, char **member, const HomWork *work, GError **error)
{
    g_autoptr(HomArchive) zip = hom_archive_open(origin->path, error);
    g_autoptr(GPtrArray) members = zip != NULL ? hom_archive_list(zip) : NULL;

    *member = members != NULL ? choose(members, origin, error) : NULL;
    HomSource *source = *member != NULL ? hom_source_open_member(zip, *member, work, error) : NULL;
    if (source != NULL)
        hom_source_take_archive(source, g_steal_pointer(&zip));
    return source;
}

HomSource *hom_origin_open(const HomOrigin *origin, char **member, const HomWork *work, GError **error)
{
    *member = NULL;
    if (hom_archive_is_archive(origin->path))
        return open_in_zip(origin, member, work, error);

    g_autoptr(HomSource) source = hom_source_open(origin->path, work, error);
    if (source == NULL || !hom_source_is_tar(source))
        return g_steal_pointer(&source);

    g_autoptr(GPtrArray) members = list_tar(source, origin->path, origin->member, error);
    g_autofree char *chosen = members != NULL ? choose(members, origin, error) : NULL;
    if (chosen == NULL)
        return NULL;
    if (g_strcmp0(chosen, origin->member) == 0) {
        *member = g_steal_pointer(&chosen);
        return hom_source_open_within(g_steal_pointer(&source), error);
    }
    if (g_file_test(origin->path, G_FILE_TEST_IS_REGULAR))
        return hom_origin_open(&(HomOrigin){origin->path, chosen}, member, work, error);
    hom_error_suggest(error, HOM_ERROR_INPUT, origin->path, 0, origin->member_option,
                      _("A pipe can be read only once. Name the archive's file in full: “%s”."), chosen);
    return NULL;
}
