/* The first rows of the selected table in the import dialog, with the columns that matter marked. */
#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "dialogs/import-dialog-private.h"
#include "table/matrix/matrix.h"

#define SHOWN_ROWS 5
#define SHOWN_COLUMNS 16
#define COLUMNS_IN_VIEW 5
#define WIDEST_CELL 24   /* characters */
#define LONGEST_TEXT 200 /* of those that are laid out at all */

static GtkWidget *new_cell(const char *text, const char *style, gboolean marked)
{
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, 4 * (gssize) LONGEST_TEXT), LONGEST_TEXT));
    int width = MIN(g_utf8_strlen(start, -1), WIDEST_CELL);
    gboolean shortened = width == WIDEST_CELL;

    return g_object_new(GTK_TYPE_LABEL, "label", g_strdelimit(start, "\n\t", ' '), "xalign", 0.0, "ellipsize",
                        shortened ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE, "width-chars",
                        shortened ? width : -1, "max-width-chars", width, "tooltip-text",
                        shortened ? start : NULL, "hexpand", TRUE, "css-classes",
                        (const char *[]){style, marked ? "marked" : NULL, NULL}, NULL);
}

static gboolean is_weight(HomImportDialog *self, const HomDataFile *file, guint column)
{
    return file->role == HOM_ROLE_EDGES && g_strcmp0(file->table->names[column], self->preview->weight) == 0;
}

static gboolean is_chosen(HomImportDialog *self, const HomDataFile *file, guint column)
{
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++)
        if (file->columns[i] == column)
            return TRUE;
    return is_weight(self, file, column);
}

/* What a column is used for, or NULL. */
static const char *find_use(HomImportDialog *self, const HomDataFile *file, guint column)
{
    if (file->role == HOM_ROLE_MATRIX)
        return column == hom_matrix_find_shape(file->table).names ? _("Row names") : NULL;
    if (file->role == HOM_ROLE_LISTS)
        return column == 0 ? _("Source") : _("Target");
    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++)
        if (file->columns[i] == column)
            return hom_import_column_title(file->role, i);
    if (file->role == HOM_ROLE_ANNOTATIONS && file->columns[HOM_COLUMN_LABEL] == HOM_NONE)
        return file->columns[HOM_COLUMN_ID] == HOM_NONE ? _("Node id") : _("Label");
    return is_weight(self, file, column) ? _("Weight") : NULL;
}

static void attach_column(HomImportDialog *self, const HomDataFile *file, guint column, const char *use,
                          int left)
{
    const HomTable *table = file->table;
    gboolean is_corner = file->role == HOM_ROLE_MATRIX && table->header != NULL &&
                         hom_row_cell(table->header, column).length == 0;

    gtk_grid_attach(self->rows, new_cell(use != NULL ? use : "", "use", use != NULL), left, 0, 1, 1);
    gtk_grid_attach(self->rows, new_cell(is_corner ? "" : table->names[column], "top", use != NULL), left, 1,
                    1, 1);
    for (guint i = 0; i < MIN(table->sample->len, SHOWN_ROWS); i++)
        gtk_grid_attach(self->rows,
                        new_cell(hom_row_text(hom_table_sample_row(table, i), column), "cell", use != NULL),
                        left, 2 + i, 1, 1);
}

void hom_import_rows_show(HomImportDialog *self)
{
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    const HomTable *table = file != NULL ? file->table : NULL;
    g_autofree char *caption = NULL;
    guint n_shown = 0;

    for (GtkWidget *cell; (cell = gtk_widget_get_first_child(GTK_WIDGET(self->rows))) != NULL;)
        gtk_grid_remove(self->rows, cell);

    /* Chosen columns that would be out of view, as in BioGRID's files, go to the front. */
    gboolean to_front = FALSE;
    for (guint column = COLUMNS_IN_VIEW; table != NULL && column < table->n_columns; column++)
        to_front |= is_chosen(self, file, column);
    for (guint column = 0; to_front && column < table->n_columns; column++)
        if (is_chosen(self, file, column))
            attach_column(self, file, column, find_use(self, file, column), n_shown++);
    for (guint column = 0; table != NULL && column < MIN(table->n_columns, SHOWN_COLUMNS); column++)
        if (!to_front || !is_chosen(self, file, column))
            attach_column(self, file, column, find_use(self, file, column), n_shown++);

    if (table != NULL && n_shown < table->n_columns)
        caption = g_strdup_printf(_("The first rows, and %u of %'u columns"), n_shown, table->n_columns);
    else if (file != NULL && table == NULL)
        caption =
            g_strdup_printf(_("This is a %s file, whose layout is fixed."), hom_data_file_format_name(file));
    gtk_label_set_text(self->rows_caption, caption != NULL ? caption : "");
    gtk_widget_set_visible(GTK_WIDGET(self->rows_caption), caption != NULL);
    gtk_widget_set_visible(self->rows_frame, table != NULL);
}
