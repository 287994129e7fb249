#include "table/workbook/workbook-parts.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define MAX_STRINGS 20000000
#define MAX_STRINGS_SIZE (400 << 20)
#define MAX_ENTRIES 100000 /* of sheets, relations or styles */
#define MAX_NAME_SIZE 1000

typedef struct {
    HomWorkbookParts *parts;
    GHashTable *targets; /* relation id → member */
    GHashTable *formats; /* number of a format → its style */
    char *strings_member, *styles_member;
    gboolean in_cell_formats;
    GString *text;
    gsize strings_size;
} Reader;

gboolean hom_workbook_parts_parse(const HomWorkbookParts *parts, const char *member, HomXmlFunc start,
                                  HomXmlFunc end, gpointer data, GError **error)
{
    g_autoptr(HomInput) input = hom_input_open_member(parts->archive, member, NULL, parts->work, error);
    return input != NULL && hom_xml_read(input, start, end, data, NULL, error);
}

guint64 hom_workbook_parts_get_number(HomXml *xml, const char *attribute, guint64 fallback)
{
    const char *text = hom_xml_attribute(xml, attribute);
    return text != NULL && g_ascii_isdigit(*text) ? g_ascii_strtoull(text, NULL, 10) : fallback;
}

static gboolean parse_escape(const char *at, gunichar *character)
{
    if (at[0] != '_' || at[1] != 'x' || strspn(at + 2, "0123456789abcdefABCDEF") != 4 || at[6] != '_')
        return FALSE;
    *character = g_ascii_strtoull(at + 2, NULL, 16);
    return *character != 0 && g_unichar_validate(*character);
}

gboolean hom_workbook_parts_append_text(const HomWorkbookParts *parts, HomXml *xml, GString *text,
                                        GError **error)
{
    const char *at = hom_xml_take_text(xml, NULL);

    for (const char *mark; (mark = strchr(at, '_')) != NULL;) {
        gunichar character = 0;
        gboolean escape = parse_escape(mark, &character);
        g_string_append_unichar(g_string_append_len(text, at, mark - at), escape ? character : '_');
        at = mark + (escape ? strlen("_x0000_") : 1);
    }
    return g_string_append(text, at)->len <= HOM_MAX_VALUE_SIZE ||
           hom_error_at(error, HOM_ERROR_LIMIT, hom_archive_path(parts->archive), 0,
                        _("A cell passes the limit of %d MB. Shorten it."), HOM_MAX_VALUE_SIZE >> 20);
}

static gboolean check_limit(const Reader *reader, gboolean within, GError **error)
{
    return within ||
           hom_error_at(error, HOM_ERROR_LIMIT, hom_archive_path(reader->parts->archive), 0,
                        _("The workbook passes the limit on its text, sheets or styles. Save the sheet "
                          "that you need as CSV."));
}

static gboolean start_relation(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *id = hom_xml_attribute(xml, "Id"), *type = hom_xml_attribute(xml, "Type");
    const char *target = hom_xml_attribute(xml, "Target");

    if (id == NULL || type == NULL || target == NULL || strlen(id) + strlen(target) > MAX_NAME_SIZE)
        return TRUE;
    g_autofree char *member = *target == '/' ? g_strdup(target + 1) : g_strconcat("xl/", target, NULL);
    if (g_str_has_suffix(type, "/worksheet"))
        g_hash_table_insert(reader->targets, g_strdup(id), g_steal_pointer(&member));
    else if (g_str_has_suffix(type, "/sharedStrings") && reader->strings_member == NULL)
        reader->strings_member = g_steal_pointer(&member);
    else if (g_str_has_suffix(type, "/styles") && reader->styles_member == NULL)
        reader->styles_member = g_steal_pointer(&member);
    return check_limit(reader, g_hash_table_size(reader->targets) <= MAX_ENTRIES, error);
}

static gboolean start_contents(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    HomWorkbookParts *parts = reader->parts;
    const char *from_1904 = hom_xml_attribute(xml, "date1904");

    if (from_1904 != NULL)
        parts->counts_days_from_1904 = *from_1904 == '1' || *from_1904 == 't';
    if (!g_str_equal(element, "sheet"))
        return TRUE;

    const char *name = hom_xml_attribute(xml, "name"), *id = hom_xml_attribute(xml, "id");
    const char *state = hom_xml_attribute(xml, "state");
    const char *member = id != NULL ? g_hash_table_lookup(reader->targets, id) : NULL;
    if (name == NULL || member == NULL || strlen(name) > MAX_NAME_SIZE)
        return TRUE;
    int position = state == NULL || g_str_equal(state, "visible") ? (int) parts->n_visible++ : -1;
    g_ptr_array_insert(parts->sheet_names, position, g_strdup(name));
    g_ptr_array_insert(parts->sheet_members, position, g_strdup(member));
    return check_limit(reader, parts->sheet_names->len <= MAX_ENTRIES, error);
}

static gboolean start_string(HomXml *xml, const char *element, gpointer data, GError **error)
{
    if (g_str_equal(element, "t"))
        hom_xml_keep_text(xml);
    else if (g_str_equal(element, "rPh")) /* how Japanese text is pronounced */
        hom_xml_skip(xml);
    return TRUE;
}

static gboolean end_string(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    HomWorkbookParts *parts = reader->parts;

    if (g_str_equal(element, "t"))
        return hom_workbook_parts_append_text(parts, xml, reader->text, error);
    if (!g_str_equal(element, "si"))
        return TRUE;
    g_ptr_array_add(parts->strings, g_string_chunk_insert(parts->storage, reader->text->str));
    reader->strings_size += reader->text->len;
    g_string_truncate(reader->text, 0);
    return check_limit(reader, parts->strings->len <= MAX_STRINGS && reader->strings_size <= MAX_STRINGS_SIZE,
                       error);
}

static gboolean start_style(HomXml *xml, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    guint number = hom_workbook_parts_get_number(xml, "numFmtId", 0);
    const char *code = hom_xml_attribute(xml, "formatCode");
    gpointer found = NULL;

    if (hom_xml_depth(xml) == 2) {
        reader->in_cell_formats = g_str_equal(element, "cellXfs");
    } else if (code != NULL && hom_xml_depth(xml) == 3) {
        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(number),
                            GINT_TO_POINTER(hom_workbook_style_of_code(code)));
    } else if (reader->in_cell_formats && g_str_equal(element, "xf")) {
        int style = hom_workbook_style_of_number(number);
        if (g_hash_table_lookup_extended(reader->formats, GUINT_TO_POINTER(number), NULL, &found))
            style = GPOINTER_TO_INT(found);
        const char *quoted = hom_xml_attribute(xml, "quotePrefix");
        if (style == HOM_STYLE_PLAIN && quoted != NULL && (*quoted == '1' || *quoted == 't'))
            style = HOM_STYLE_QUOTED;
        g_array_append_val(reader->parts->styles, style);
    }
    return check_limit(reader, reader->parts->styles->len + g_hash_table_size(reader->formats) <= MAX_ENTRIES,
                       error);
}

static gboolean parse_if_present(Reader *reader, const char *member, HomXmlFunc start, HomXmlFunc end,
                                 GError **error)
{
    return member == NULL || !hom_archive_has(reader->parts->archive, member) ||
           hom_workbook_parts_parse(reader->parts, member, start, end, reader, error);
}

gboolean hom_workbook_parts_read(HomWorkbookParts *parts, const char *path, const HomWork *work,
                                 GError **error)
{
    *parts = (HomWorkbookParts){
        .archive = hom_archive_open(path, error),
        .work = work,
        .sheet_names = g_ptr_array_new_null_terminated(1, g_free, TRUE),
        .sheet_members = g_ptr_array_new_with_free_func(g_free),
        .strings = g_ptr_array_new(),
        .storage = g_string_chunk_new(4096),
        .styles = g_array_new(FALSE, FALSE, sizeof(int)),
    };
    g_autoptr(GHashTable) targets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) formats = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.parts = parts, .targets = targets, .formats = formats, .text = text};

    gboolean read = parts->archive != NULL &&
                    parse_if_present(&reader, "xl/_rels/workbook.xml.rels", start_relation, NULL, error) &&
                    parse_if_present(&reader, "xl/workbook.xml", start_contents, NULL, error) &&
                    parse_if_present(&reader, reader.strings_member, start_string, end_string, error) &&
                    parse_if_present(&reader, reader.styles_member, start_style, NULL, error);
    g_free(reader.strings_member);
    g_free(reader.styles_member);
    return read && (parts->sheet_names->len > 0 ||
                    hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                                 _("The workbook has no sheet of cells. Save it again from your spreadsheet "
                                   "program, as xlsx or CSV.")));
}

void hom_workbook_parts_clear(HomWorkbookParts *parts)
{
    g_clear_pointer(&parts->archive, hom_archive_free);
    g_ptr_array_unref(parts->sheet_names);
    g_ptr_array_unref(parts->sheet_members);
    g_ptr_array_unref(parts->strings);
    g_string_chunk_free(parts->storage);
    g_array_unref(parts->styles);
}
