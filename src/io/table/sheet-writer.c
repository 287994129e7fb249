#include "table/sheet-writer.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "stream/archive-writer.h"
#include "stream/xml.h"
#include "table/row.h"
#include "table/sheet-limits.h"

#define PROLOGUE "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN_NAMESPACE "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define RELATIONS SCHEMAS "officeDocument/2006/relationships"
#define RELATIONSHIPS(items)                                                                                 \
    PROLOGUE "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">" items "</Relationships>"
#define RELATIONSHIP(id, type, target)                                                                       \
    "<Relationship Id=\"" id "\" Type=\"" RELATIONS "/" type "\" Target=\"" target "\"/>"
#define PART_TYPE(part, type)                                                                                \
    "<Override PartName=\"/xl/" part "\" ContentType=\"application/"                                         \
    "vnd.openxmlformats-officedocument.spreadsheetml." type "+xml\"/>"

#define NARROWEST_COLUMN 10
#define WIDEST_COLUMN 48

/* clang-format off */
static const struct {
    const char *name, *contents;
} fixed_parts[] = {
    {"[Content_Types].xml",
     PROLOGUE "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
     "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
     "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
     PART_TYPE("workbook.xml", "sheet.main")
     PART_TYPE("worksheets/sheet1.xml", "worksheet")
     PART_TYPE("styles.xml", "styles")
     "</Types>"},
    {"_rels/.rels", RELATIONSHIPS(RELATIONSHIP("rId1", "officeDocument", "xl/workbook.xml"))},
    {"xl/workbook.xml",
     PROLOGUE "<workbook " MAIN_NAMESPACE " xmlns:r=\"" RELATIONS "\">"
     "<sheets><sheet name=\"Homologue\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"},
    {"xl/_rels/workbook.xml.rels",
     RELATIONSHIPS(RELATIONSHIP("rId1", "worksheet", "worksheets/sheet1.xml")
                   RELATIONSHIP("rId2", "styles", "styles.xml"))},
    {"xl/styles.xml",
     PROLOGUE "<styleSheet " MAIN_NAMESPACE ">"
     "<fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
     "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
     "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
     "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
     "<borders count=\"1\"><border/></borders>"
     "<cellStyleXfs count=\"1\"><xf/></cellStyleXfs>"
     "<cellXfs count=\"3\"><xf xfId=\"0\"/><xf fontId=\"1\" xfId=\"0\" applyFont=\"1\"/>"
     "<xf xfId=\"0\" quotePrefix=\"1\"/></cellXfs>"
     "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
     "</styleSheet>"},
};
/* clang-format on */

struct HomSheetWriter {
    GString *rows;
    GArray *widths; /* by column, in characters */
    guint row, column;
    gboolean overflowed;
};

HomSheetWriter *hom_sheet_writer_new(void)
{
    HomSheetWriter *writer = g_new0(HomSheetWriter, 1);
    writer->rows = g_string_new(NULL);
    writer->widths = g_array_new(FALSE, TRUE, sizeof(guint));
    return writer;
}

void hom_sheet_writer_free(HomSheetWriter *writer)
{
    g_string_free(writer->rows, TRUE);
    g_array_unref(writer->widths);
    g_free(writer);
}

/* Columns are called A to Z, AA to ZZ, and AAA to XFD. */
static void append_column_name(GString *xml, guint column)
{
    gssize start = xml->len;
    for (guint rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        g_string_insert_c(xml, start, 'A' + (rest - 1) % 26);
}

/* A workbook spells control characters as _x0001_, so a text that looks like that is escaped too. */
static void append_text(GString *xml, const char *text)
{
    g_autoptr(GString) spelled = g_string_new(NULL);

    for (const char *at = text; *at != '\0'; at++) {
        gboolean control = (guchar) *at < ' ' && *at != '\t' && *at != '\n';
        if (control || (at[0] == '_' && at[1] == 'x' && g_ascii_isxdigit(at[2])))
            g_string_append_printf(spelled, "_x%04X_", (guint) *at);
        else
            g_string_append_c(spelled, *at);
    }
    g_string_append(xml, " t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    hom_xml_append_escaped(xml, spelled->str);
    g_string_append(xml, "</t></is></c>");
}

/* The header is bold. A text that would pass for a comment is stored as if typed behind an apostrophe. */
static const char *choose_style(guint row, guint column, const char *text)
{
    if (row == 0)
        return " s=\"1\"";
    return column == 0 && hom_row_would_be_marked(text) ? " s=\"2\"" : "";
}

void hom_sheet_writer_cell(HomSheetWriter *writer, const char *text, gboolean is_number)
{
    guint column = writer->column++, characters = g_utf8_strlen(text, -1);

    writer->overflowed |= writer->row >= HOM_SHEET_MAX_ROWS || column >= HOM_SHEET_MAX_COLUMNS ||
                          characters > HOM_SHEET_MAX_CHARACTERS;
    if (writer->overflowed)
        return;
    if (column == 0)
        g_string_append_printf(writer->rows, "<row r=\"%u\">", writer->row + 1);
    if (column == writer->widths->len)
        g_array_set_size(writer->widths, column + 1);
    if (characters == 0)
        return;

    g_string_append(writer->rows, "<c r=\"");
    append_column_name(writer->rows, column);
    g_string_append_printf(writer->rows, "%u\"%s", writer->row + 1, choose_style(writer->row, column, text));
    if (is_number) {
        g_string_append_printf(writer->rows, "><v>%s</v></c>", text);
    } else {
        guint *width = &g_array_index(writer->widths, guint, column);
        *width = MAX(*width, characters);
        append_text(writer->rows, text);
    }
}

void hom_sheet_writer_end_row(HomSheetWriter *writer)
{
    if (writer->column > 0 && !writer->overflowed)
        g_string_append(writer->rows, "</row>\n");
    writer->column = 0;
    writer->row++;
}

static GBytes *finish_sheet(HomSheetWriter *writer)
{
    g_autoptr(GString) top = g_string_new(
        PROLOGUE "<worksheet " MAIN_NAMESPACE "><sheetViews><sheetView workbookViewId=\"0\">"
                 "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>"
                 "</sheetView></sheetViews>");

    for (guint column = 0; column < writer->widths->len; column++) {
        guint width = g_array_index(writer->widths, guint, column) + 2;
        g_string_append_printf(top, "%s<col min=\"%u\" max=\"%u\" width=\"%u\" customWidth=\"1\"/>%s",
                               column == 0 ? "<cols>" : "", column + 1, column + 1,
                               CLAMP(width, NARROWEST_COLUMN, WIDEST_COLUMN),
                               column + 1 == writer->widths->len ? "</cols>" : "");
    }
    g_string_append(top, "<sheetData>");
    g_string_prepend(writer->rows, top->str);
    g_string_append(writer->rows, "</sheetData></worksheet>");
    return g_bytes_new_static(writer->rows->str, writer->rows->len);
}

gboolean hom_sheet_writer_save(HomSheetWriter *writer, const char *path, GError **error)
{
    if (writer->overflowed)
        return hom_error_at(error, HOM_ERROR_LIMIT, path, 0,
                            _("A spreadsheet holds at most %d rows, %d columns and %d characters in a cell, "
                              "and this table has more. Save it as CSV or TSV."),
                            HOM_SHEET_MAX_ROWS, HOM_SHEET_MAX_COLUMNS, HOM_SHEET_MAX_CHARACTERS);

    g_autoptr(HomArchiveWriter) archive = hom_archive_writer_new();
    for (gsize i = 0; i < G_N_ELEMENTS(fixed_parts); i++) {
        g_autoptr(GBytes) part = g_bytes_new_static(fixed_parts[i].contents, strlen(fixed_parts[i].contents));
        hom_archive_writer_add(archive, fixed_parts[i].name, part);
    }
    g_autoptr(GBytes) sheet = finish_sheet(writer);
    hom_archive_writer_add(archive, "xl/worksheets/sheet1.xml", sheet);
    return hom_archive_writer_save(archive, path, NULL, error);
}
