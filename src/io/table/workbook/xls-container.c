#include "table/workbook/xls-container.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "table/workbook/xls-format.h"

#define SIGNATURE "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
#define MAX_FILE_SIZE (400 << 20)
#define HEADER_SIZE 512
#define LARGE_SHIFT 12
#define LARGE_SECTOR_SIZE (1 << LARGE_SHIFT)
#define ENTRY_SIZE 128
#define SMALL_SECTOR_SIZE 64
#define SMALL_STREAM_SIZE 4096
#define LAST_SECTOR 0xfffffffa /* higher numbers end a chain */
#define END_OF_CHAIN 0xfffffffe

/* Places in the header, and in an entry of the directory. */
enum {
    SHIFT = 30,
    N_TABLE_SECTORS = 44,
    DIRECTORY = 48,
    SMALL_TABLE = 60,
    MORE_TABLE_SECTORS = 68,
    TABLE_SECTORS = 76
};
enum {
    NAME_SIZE = 64,
    LEFT = 68,
    RIGHT = 72,
    CHILD = 76,
    START = 116,
    SIZE = 120
};

typedef struct {
    const guint8 *bytes;
    gsize size, sector_size;
    const GByteArray *table; /* for each sector, the number of the next */
} Sectors;

gboolean hom_xls_container_is_container(const char *path)
{
    char start[sizeof SIGNATURE] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rbe") : NULL;

    if (file == NULL)
        return FALSE;
    gsize length = fread(start, 1, strlen(SIGNATURE), file);
    fclose(file);
    return length > 0 && g_str_equal(start, SIGNATURE);
}

gboolean hom_xls_refuse_as_damaged(const char *path, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                        _("This .xls workbook is cut short, damaged or of a kind that cannot be read here. "
                          "Open it in your spreadsheet program and save it as xlsx."));
}

gboolean hom_xls_refuse_as_locked(const char *path, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                        _("This Office file is protected by a password. Save it without one, or as CSV."));
}

gboolean hom_xls_refuse_as_too_large(const char *path, GError **error)
{
    return hom_error_at(
        error, HOM_ERROR_LIMIT, path, 0,
        _("The workbook passes the limit on its text, sheets or styles. Save the sheet that you "
          "need as CSV."));
}

/* Some programs do not fill the last sector. */
static gboolean append_sector(GByteArray *stream, const Sectors *sectors, guint32 sector)
{
    guint64 start = (guint64) sector * sectors->sector_size;

    if (start >= sectors->size || stream->len >= sectors->size)
        return FALSE;
    g_byte_array_append(stream, sectors->bytes + start, MIN(sectors->sector_size, sectors->size - start));
    return TRUE;
}

/* NULL if the chain leaves the file or runs in a circle. */
static GByteArray *follow(const Sectors *sectors, guint32 sector)
{
    g_autoptr(GByteArray) stream = g_byte_array_new();

    for (; sector <= LAST_SECTOR; sector = hom_xls_get_32(sectors->table->data + 4 * (gsize) sector))
        if (sector >= sectors->table->len / 4 || !append_sector(stream, sectors, sector))
            return NULL;
    return g_steal_pointer(&stream);
}

/* The header lists the table's first sectors. Further lists each end with the sector of the next. */
static GByteArray *read_table(const guint8 *header, const Sectors *sectors)
{
    g_autoptr(GByteArray) table = g_byte_array_new();
    const guint8 *at = header + TABLE_SECTORS, *end = header + HEADER_SIZE;
    guint64 next = hom_xls_get_32(header + MORE_TABLE_SECTORS);

    for (guint32 left = hom_xls_get_32(header + N_TABLE_SECTORS); left > 0; left--, at += 4) {
        if (at == end) {
            if ((next + 1) * sectors->sector_size > sectors->size)
                return NULL;
            at = sectors->bytes + next * sectors->sector_size;
            end = at + sectors->sector_size - 4;
            next = hom_xls_get_32(end);
        }
        if (!append_sector(table, sectors, hom_xls_get_32(at)))
            return NULL;
    }
    return g_steal_pointer(&table);
}

static gboolean is_called(const guint8 *entry, const char *name)
{
    for (gsize i = 0; i <= strlen(name); i++)
        if (entry[2 * i + 1] != 0 || g_ascii_tolower(entry[2 * i]) != g_ascii_tolower(name[i]))
            return FALSE;
    return TRUE;
}

/* Only in the top folder, whose entries form a tree: the others hold documents that were pasted in. */
static const guint8 *find_entry(const GByteArray *directory, const char *name)
{
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint32));
    guint n_entries = directory->len / ENTRY_SIZE;

    g_array_append_vals(queue, directory->data + CHILD, 1);
    for (guint i = 0; i < queue->len && i <= 2 * n_entries; i++) {
        guint32 number = GUINT32_FROM_LE(g_array_index(queue, guint32, i));
        if (number >= n_entries)
            continue;
        const guint8 *entry = directory->data + (gsize) number * ENTRY_SIZE;
        if (is_called(entry, name))
            return entry;
        g_array_append_vals(queue, entry + LEFT, 1);
        g_array_append_vals(queue, entry + RIGHT, 1);
    }
    return NULL;
}

/* Small streams share the stream of the root, which has a table of its own. */
static GByteArray *read_stream(const guint8 *header, const Sectors *sectors, const guint8 *root,
                               const guint8 *entry)
{
    if (hom_xls_get_32(entry + SIZE) >= SMALL_STREAM_SIZE)
        return follow(sectors, hom_xls_get_32(entry + START));

    g_autoptr(GByteArray) shared = follow(sectors, hom_xls_get_32(root + START));
    g_autoptr(GByteArray) table = follow(sectors, hom_xls_get_32(header + SMALL_TABLE));
    if (shared == NULL || table == NULL)
        return NULL;
    return follow(&(Sectors){shared->data, shared->len, SMALL_SECTOR_SIZE, table},
                  hom_xls_get_32(entry + START));
}

static void refuse_other_document(const GByteArray *directory, const char *path, GError **error)
{
    if (find_entry(directory, "EncryptedPackage") != NULL)
        hom_xls_refuse_as_locked(path, error);
    else
        hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s",
                     find_entry(directory, "WordDocument") != NULL
                         ? _("This is a Word document. Copy its table into a spreadsheet, and save that as "
                             "xlsx or CSV.")
                         : _("This is an Office file, but no workbook. Choose the file with the data."));
}

static GByteArray *read_workbook(const guint8 *header, gsize size, const char *path, GError **error)
{
    gsize sector_size =
        size > HEADER_SIZE && hom_xls_get_16(header + SHIFT) == LARGE_SHIFT ? LARGE_SECTOR_SIZE : HEADER_SIZE;
    Sectors sectors = {header + MIN(sector_size, size), size - MIN(sector_size, size), sector_size};
    g_autoptr(GByteArray) table = size > sector_size ? read_table(header, &sectors) : NULL;

    sectors.table = table;
    g_autoptr(GByteArray) directory =
        table != NULL ? follow(&sectors, hom_xls_get_32(header + DIRECTORY)) : NULL;
    if (directory == NULL || directory->len < ENTRY_SIZE) {
        hom_xls_refuse_as_damaged(path, error);
        return NULL;
    }

    const guint8 *entry = find_entry(directory, "Workbook");
    entry = entry != NULL ? entry : find_entry(directory, "Book");
    if (entry == NULL) {
        refuse_other_document(directory, path, error);
        return NULL;
    }
    g_autoptr(GByteArray) stream = read_stream(header, &sectors, directory->data, entry);
    if (stream != NULL && stream->len > 0 && stream->len >= hom_xls_get_32(entry + SIZE))
        return g_byte_array_set_size(g_steal_pointer(&stream), hom_xls_get_32(entry + SIZE));
    hom_xls_refuse_as_damaged(path, error);
    return NULL;
}

GByteArray *hom_xls_container_read(const char *path, GError **error)
{
    g_autofree char *contents = NULL;
    GStatBuf status;
    gsize size = 0;

    if (g_stat(path, &status) == 0 && status.st_size > MAX_FILE_SIZE) {
        hom_xls_refuse_as_too_large(path, error);
        return NULL;
    }
    if (!g_file_get_contents(path, &contents, &size, error))
        return NULL;
    return read_workbook((const guint8 *) contents, size, path, error);
}

/* After the header come the directory, the table and the stream. Up to MAX_FILE_SIZE, the header can list all
 * of the table's sectors. */
FILE *hom_xls_container_write(const GByteArray *stream, const char *path, GError **error)
{
    static const char name[] = "W\0o\0r\0k\0b\0o\0o\0k\0\0";
    static const guint8 zeros[LARGE_SECTOR_SIZE];

    if (stream->len > MAX_FILE_SIZE) {
        hom_xls_refuse_as_too_large(path, error);
        return NULL;
    }
    gsize n_stream = stream->len / LARGE_SECTOR_SIZE + 1;
    gsize n_table = n_stream / (LARGE_SECTOR_SIZE / 4 - 2) + 1, first = 1 + n_table;
    g_autofree guint8 *header = g_malloc0_n(1 + first, LARGE_SECTOR_SIZE);
    guint8 *entry = header + LARGE_SECTOR_SIZE, *table = entry + LARGE_SECTOR_SIZE;

    memcpy(header, SIGNATURE, sizeof SIGNATURE);
    header[SHIFT] = LARGE_SHIFT;
    hom_xls_put_32(header + N_TABLE_SECTORS, n_table);
    for (gsize i = 0; TABLE_SECTORS + 4 * i < HEADER_SIZE; i++)
        hom_xls_put_32(header + TABLE_SECTORS + 4 * i, i < n_table ? 1 + i : G_MAXUINT32);
    for (gsize i = 0; i < first + n_stream; i++)
        hom_xls_put_32(table + 4 * i, i >= first && i + 1 < first + n_stream ? i + 1 : END_OF_CHAIN);
    memcpy(entry, name, sizeof name);
    entry[NAME_SIZE] = sizeof name;
    hom_xls_put_32(entry + START, first);
    hom_xls_put_32(entry + SIZE, n_stream * LARGE_SECTOR_SIZE);

    FILE *file = tmpfile();
    if (file != NULL && fwrite(header, (1 + first) * LARGE_SECTOR_SIZE, 1, file) == 1 &&
        fwrite(stream->data, stream->len, 1, file) == 1 &&
        fwrite(zeros, n_stream * LARGE_SECTOR_SIZE - stream->len, 1, file) == 1 &&
        fseek(file, 0, SEEK_SET) == 0)
        return file;
    hom_error_at(error, HOM_ERROR_INPUT, path, 0, _("Reading this workbook needs a temporary file: %s."),
                 g_strerror(errno));
    if (file != NULL)
        fclose(file);
    return NULL;
}
