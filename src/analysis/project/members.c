#include "project/members.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "network/network-builder.h"

#define MAX_TEXTS_SIZE ((gsize) 1 << 30)

/* Between the machine's byte order and the file's, either way. */
static void convert_byte_order(guint8 *bytes, gsize count, gsize width)
{
    for (gsize i = 0; G_BYTE_ORDER != G_LITTLE_ENDIAN && i < count; i++, bytes += width) {
        for (gsize low = 0, high = width - 1; low < high; low++, high--) {
            guint8 byte = bytes[low];
            bytes[low] = bytes[high];
            bytes[high] = byte;
        }
    }
}

static void add_member(HomArchiveWriter *writer, const char *folder, const char *name, GBytes *taken)
{
    g_autofree char *member = g_strconcat(folder, "/", name, NULL);
    g_autoptr(GBytes) contents = taken;
    hom_archive_writer_add(writer, member, contents);
}

void hom_members_add_array(HomArchiveWriter *writer, const char *folder, const char *name,
                           gconstpointer items, gsize count, gsize width)
{
    guint8 *bytes = g_memdup2(items, count * width);
    convert_byte_order(bytes, count, width);
    add_member(writer, folder, name, g_bytes_new_take(bytes, count * width));
}

void hom_members_add_texts(HomArchiveWriter *writer, const char *folder, const char *name,
                           const char *const *texts, gsize count)
{
    GString *all = g_string_new(NULL);
    for (gsize i = 0; i < count; i++)
        g_string_append_c(g_string_append(all, texts[i] != NULL ? texts[i] : ""), '\0');
    add_member(writer, folder, name, g_string_free_to_bytes(all));
}

void hom_members_fail(HomMemberReader *reader, const char *part)
{
    if (reader->error == NULL)
        hom_error_at(&reader->error, HOM_ERROR_INPUT, hom_archive_path(reader->archive), 0,
                     _("The project is damaged in its part “%s”. Open an earlier copy, or the files that it "
                       "was made from."),
                     part);
}

static GBytes *read_member(HomMemberReader *reader, const char *folder, const char *name, gsize max_size)
{
    g_autofree char *member = g_strconcat(folder, "/", name, NULL);

    if (!hom_archive_has(reader->archive, member))
        hom_members_fail(reader, member);
    return reader->error == NULL
               ? hom_archive_read(reader->archive, member, max_size, reader->work, &reader->error)
               : NULL;
}

gpointer hom_members_read_array(HomMemberReader *reader, const char *folder, const char *name, gint64 count,
                                gsize width)
{
    gboolean is_plausible = count >= 0 && count <= HOM_MAX_EDGES;
    g_autoptr(GBytes) contents = is_plausible ? read_member(reader, folder, name, count * width) : NULL;
    if (contents == NULL || g_bytes_get_size(contents) != count * width) {
        hom_members_fail(reader, folder);
        return NULL;
    }

    guint8 *bytes = g_malloc0((count + 1) * width);
    if (count > 0)
        memcpy(bytes, g_bytes_get_data(contents, NULL), count * width);
    convert_byte_order(bytes, count, width);
    return bytes;
}

guint32 *hom_members_read_indices(HomMemberReader *reader, const char *folder, const char *name, gint64 count,
                                  guint32 bound, gboolean optional)
{
    g_autofree guint32 *indices = hom_members_read_array(reader, folder, name, count, sizeof(guint32));

    for (gint64 i = 0; indices != NULL && i < count; i++) {
        if (indices[i] >= bound && !(optional && indices[i] == HOM_NONE)) {
            hom_members_fail(reader, folder);
            return NULL;
        }
    }
    return g_steal_pointer(&indices);
}

GPtrArray *hom_members_read_texts(HomMemberReader *reader, const char *folder, const char *name)
{
    g_autoptr(GBytes) contents = read_member(reader, folder, name, MAX_TEXTS_SIZE);
    if (contents == NULL)
        return NULL;

    gsize size = 0;
    const char *all = g_bytes_get_data(contents, &size);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (gsize start = 0; start < size;) {
        gsize length = strnlen(all + start, size - start);
        if (start + length == size || texts->len == HOM_MAX_NODES ||
            !g_utf8_validate_len(all + start, length, NULL)) {
            hom_members_fail(reader, folder);
            return NULL;
        }
        g_ptr_array_add(texts, g_strndup(all + start, length));
        start += length + 1;
    }
    return g_steal_pointer(&texts);
}

HomNames *hom_members_read_names(HomMemberReader *reader, const char *folder, const char *name)
{
    g_autoptr(GPtrArray) texts = hom_members_read_texts(reader, folder, name);
    if (texts == NULL)
        return NULL;

    g_autoptr(HomNames) names = hom_names_new();
    for (guint i = 0; i < texts->len; i++) {
        if (i > 0 && strcmp(texts->pdata[i - 1], texts->pdata[i]) >= 0) {
            hom_members_fail(reader, folder);
            return NULL;
        }
        hom_names_add(names, texts->pdata[i], -1);
    }
    return g_steal_pointer(&names);
}
