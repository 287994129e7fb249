#include "table/table-writer.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/path.h"
#include "stream/output.h"
#include "table/formula.h"
#include "table/row.h"
#include "table/sheet-writer.h"

struct HomTableWriter {
    char *path;
    HomSheetWriter *sheet; /* for xlsx; otherwise the fields below serve */

    HomOutput *output;
    char separator;
    GString *line;
    guint n_cells;
};

gboolean hom_table_writer_check_name(const char *path, GError **error)
{
    if (!hom_path_has_suffix(path, ".xls", ".ods", ".gz", ".zip", ".json", ".pdf", ".svg", ".png", ".eps",
                             ".tiff", ".nwk", ".graphml", NULL))
        return TRUE;
    return hom_error_at(
        error, HOM_ERROR_USAGE, path, 0,
        _("This table cannot be written in that format. End the name in .csv, .tsv or .xlsx."));
}

HomTableWriter *hom_table_writer_open(const char *path, GError **error)
{
    if (!hom_table_writer_check_name(path, error))
        return NULL;

    g_autoptr(HomTableWriter) writer = g_new0(HomTableWriter, 1);
    writer->path = g_strdup(path);
    writer->line = g_string_new(NULL);
    writer->separator = hom_path_has_suffix(path, ".tsv", ".tab", NULL) ? '\t' : ',';
    if (hom_path_has_suffix(path, ".xlsx", NULL))
        writer->sheet = hom_sheet_writer_new();
    else
        writer->output = hom_output_open(path, error);
    return writer->sheet != NULL || writer->output != NULL ? g_steal_pointer(&writer) : NULL;
}

void hom_table_writer_free(HomTableWriter *writer)
{
    g_free(writer->path);
    g_clear_pointer(&writer->sheet, hom_sheet_writer_free);
    g_clear_pointer(&writer->output, hom_output_free);
    g_string_free(writer->line, TRUE);
    g_free(writer);
}

static void start_cell(HomTableWriter *writer)
{
    if (writer->n_cells++ > 0)
        g_string_append_c(writer->line, writer->separator);
}

void hom_table_writer_text(HomTableWriter *writer, const char *text)
{
    if (text == NULL)
        text = "";
    if (writer->sheet != NULL) {
        hom_sheet_writer_cell(writer->sheet, text, FALSE);
        return;
    }

    /* A spreadsheet in another locale cuts at semicolons, which would lay bare a formula behind one. */
    gboolean quoted = strpbrk(text, writer->separator == ',' ? ",;\t\"\r\n" : "\t\"\r\n") != NULL ||
                      (writer->n_cells == 0 && hom_row_would_be_marked(text));
    start_cell(writer);
    if (quoted)
        g_string_append_c(writer->line, '"');
    if (hom_formula_needs_apostrophe(text))
        g_string_append_c(writer->line, '\'');
    for (; *text != '\0'; text++) {
        if (*text == '"')
            g_string_append_c(writer->line, '"');
        g_string_append_c(writer->line, *text);
    }
    if (quoted)
        g_string_append_c(writer->line, '"');
}

void hom_table_writer_number(HomTableWriter *writer, double number)
{
    char buffer[HOM_NUMBER_SIZE];
    /* Most cells of a table of vectors are zero, and formatting is slow. */
    const char *text = number == 0 ? "0" : isnan(number) ? "" : hom_text_format_number(buffer, number);

    if (writer->sheet != NULL) {
        hom_sheet_writer_cell(writer->sheet, text, isfinite(number));
        return;
    }
    start_cell(writer);
    g_string_append(writer->line, text);
}

void hom_table_writer_end_row(HomTableWriter *writer)
{
    if (writer->sheet != NULL) {
        hom_sheet_writer_end_row(writer->sheet);
        return;
    }
    g_string_append_c(writer->line, '\n');
    hom_output_write(writer->output, writer->line->str, writer->line->len);
    g_string_truncate(writer->line, 0);
    writer->n_cells = 0;
}

void hom_table_writer_header(HomTableWriter *writer, ...)
{
    va_list names;

    va_start(names, writer);
    for (const char *name; (name = va_arg(names, const char *)) != NULL;)
        hom_table_writer_text(writer, name);
    va_end(names);
    hom_table_writer_end_row(writer);
}

gboolean hom_table_writer_commit(HomTableWriter *writer, GError **error)
{
    if (writer->sheet != NULL)
        return hom_sheet_writer_save(writer->sheet, writer->path, error);
    return hom_output_commit(writer->output, error);
}
