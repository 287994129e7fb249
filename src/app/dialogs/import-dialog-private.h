/* Shared by the files of the import dialog: import-dialog.c keeps the list of files and reads them,
 * import-readings.c has the rival readings, import-form.c the choices, import-rows.c the first rows, and
 * import-findings.c what came of reading. */
#pragma once

#include "dialogs/import-dialog.h"
#include "import/import.h"

#define HOM_IMPORT_N_FIELDS 12

struct _HomImportDialog {
    AdwWindow parent_instance;
    GtkWidget *import_button, *details, *rows_frame, *edge_card, *direction_controls, *swap_button,
        *swapped_mark, *spellings;
    GtkButton *spellings_button;
    GtkSpinner *spinner;
    GtkListBox *file_list;
    GtkFlowBox *form;
    GtkGrid *rows;
    GtkLabel *rows_caption, *status, *counts, *sentence, *spellings_advice;
    GtkEditable *in_name, *out_name;
    GtkCheckButton *bipartite, *one_organism;
    GtkBox *problems, *findings, *reading_cards;
    GtkWidget *readings_box;

    GtkDropDown *fields[HOM_IMPORT_N_FIELDS];

    GtkWindow *parent; /* NULL once the dialog is closed */
    HomOpenFunc open_network;
    HomDocument *document;
    gboolean is_new;           /* the files replace the document's, and are not added to them */
    HomSettings *given;        /* the settings before any file suggested others */
    HomTableOptions suggester; /* the network whose suggestions they now hold */
    gboolean is_showing;       /* widgets are being set, and what they signal is not the user's doing */

    HomNetwork *base; /* the document's, in place of its files if those are gone; or NULL */
    GArray *files;
    HomSettings *settings;     /* all choices that are not about one file */
    guint selected;            /* among the files */
    HomImportPreview *preview; /* of as many files, but perhaps from before the last change; or NULL */
    GPtrArray *readings;       /* that the cards show, or NULL */
    HomTableOptions doubted;   /* of their table */
    gsize example;             /* an edge of the preview's network */
};

static inline HomLoadItem *hom_import_dialog_get_item(HomImportDialog *self)
{
    return &g_array_index(self->files, HomLoadItem, self->selected);
}

static inline const HomFilePreview *hom_import_dialog_get_shown(HomImportDialog *self)
{
    return &g_array_index(self->preview->files, HomFilePreview, self->selected);
}

/* Strings among a file's options are interned. */
static inline gboolean hom_import_is_same_table(const HomTableOptions *a, const HomTableOptions *b)
{
    return a->path == b->path && a->member == b->member && a->sheet == b->sheet;
}

/* Whether this option answers a note about `file`. */
gboolean hom_import_notes_suggest(const HomFilePreview *file, HomOptionId option);

/* Reads the files again, after a change to them or to the settings. */
void hom_import_dialog_refresh(HomImportDialog *self);

const char *hom_import_role_title(HomRole role);

/* What the chosen column with this index is to a file in this role, or NULL. */
const char *hom_import_column_title(HomRole role, guint index);

void hom_import_form_build(HomImportDialog *self);
void hom_import_findings_connect(HomImportDialog *self);

/* To import a table that is in doubt is to choose the reading that is shown. */
void hom_import_readings_settle(HomImportDialog *self);

/* Each shows its part of the selected file. There must be a preview. */
void hom_import_readings_show(HomImportDialog *self);
void hom_import_form_show(HomImportDialog *self);
void hom_import_rows_show(HomImportDialog *self);
void hom_import_findings_show(HomImportDialog *self);
