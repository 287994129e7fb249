/* What came of reading the selected file in the import dialog: its error, which way the edges point, the join
 * report and the notes. */
#include <glib/gi18n.h>

#include "base/error.h"
#include "dialogs/import-dialog-private.h"
#include "load/readings.h"
#include "pipeline/wording.h"
#include "widgets/building.h"

#define LISTED_IDS 300

/* The edges */

static void show_sentence(HomImportDialog *self)
{
    const HomNetwork *network = self->preview->network;
    const char *in_name = hom_settings_get(self->settings, HOM_OPTION_IN_NAME);
    gboolean reverse = hom_settings_get_flag(self->settings, HOM_OPTION_REVERSE);
    const char *first = hom_wording_node_name(network, network->edges->sources[self->example]);
    const char *second = hom_wording_node_name(network, network->edges->targets[self->example]);
    const char *source = reverse ? second : first, *target = reverse ? first : second;
    g_autofree char *markup = NULL;

    if (!network->directed)
        markup = g_markup_printf_escaped(_("<b>%s</b> is linked with <b>%s</b>."), first, second);
    else if (in_name != NULL)
        markup =
            g_markup_printf_escaped(_("<b>%s</b> is among the %s of <b>%s</b>."), source, in_name, target);
    else
        markup = g_markup_printf_escaped(_("An edge runs from <b>%s</b> to <b>%s</b>."), source, target);
    gtk_label_set_markup(self->sentence, markup);
    gtk_widget_set_visible(self->swapped_mark, reverse && network->directed);
}

static void show_name(HomImportDialog *self, GtkEditable *entry, HomOptionId option)
{
    const char *name = hom_settings_get(self->settings, option);
    g_autofree char *text = g_utf8_make_valid(name != NULL ? name : "", -1);
    g_autofree char *shown = g_strstrip(g_strdup(gtk_editable_get_text(entry)));

    if (!g_str_equal(shown, text))
        gtk_editable_set_text(entry, text);
}

static void show_organism(HomImportDialog *self)
{
    GStrv conditions = self->preview->one_organism;

    gtk_widget_set_visible(GTK_WIDGET(self->one_organism), conditions != NULL);
    if (conditions == NULL)
        return;
    g_autofree char *organism = g_utf8_make_valid(strchr(conditions[0], '=') + 1, -1);
    g_autofree char *label = g_strdup_printf(_("Keep only the edges within organism %s"), organism);
    gtk_check_button_set_label(self->one_organism, label);
    gtk_check_button_set_active(self->one_organism,
                                hom_import_keeps_one_organism(self->preview, self->settings));
}

static void show_edges(HomImportDialog *self, const HomFilePreview *shown)
{
    const HomNetwork *network = self->preview->network;
    gboolean visible = network != NULL && hom_role_is_network(hom_import_dialog_get_item(self)->role) &&
                       shown->file != NULL && self->example != G_MAXSIZE;

    gtk_widget_set_visible(self->edge_card, visible);
    if (!visible)
        return;

    g_autofree char *nodes =
        g_strdup_printf(ngettext("%'u node", "%'u nodes", network->ids->count), network->ids->count);
    g_autofree char *counts = g_strdup_printf(
        ngettext("%s and %'zu edge. For example:", "%s and %'zu edges. For example:", network->edges->count),
        nodes, network->edges->count);
    gtk_label_set_text(self->counts, counts);
    show_sentence(self);
    show_organism(self);
    show_name(self, self->in_name, HOM_OPTION_IN_NAME);
    show_name(self, self->out_name, HOM_OPTION_OUT_NAME);
    gtk_widget_set_visible(self->swap_button, network->directed);
    gtk_widget_set_visible(self->direction_controls, network->directed);
    gtk_widget_set_visible(GTK_WIDGET(self->bipartite), shown->file->table != NULL);
    gtk_check_button_set_label(self->bipartite, shown->file->role == HOM_ROLE_MATRIX
                                                    ? _("Rows and columns are different kinds of node")
                                                    : _("Sources and targets are different kinds of node"));
    gtk_check_button_set_active(self->bipartite, hom_settings_get_flag(self->settings, HOM_OPTION_BIPARTITE));
}

static void on_swap_clicked(HomImportDialog *self)
{
    hom_settings_set_flag(self->settings, HOM_OPTION_REVERSE,
                          !hom_settings_get_flag(self->settings, HOM_OPTION_REVERSE));
    show_sentence(self);
}

static void on_name_changed(HomImportDialog *self, GtkEditable *entry)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(entry)));

    if (self->is_showing)
        return;
    hom_settings_set(self->settings, entry == self->in_name ? HOM_OPTION_IN_NAME : HOM_OPTION_OUT_NAME,
                     *name != '\0' ? name : NULL, NULL);
    show_sentence(self);
}

static void on_bipartite_toggled(HomImportDialog *self)
{
    if (self->is_showing)
        return;
    hom_settings_set_flag(self->settings, HOM_OPTION_BIPARTITE, gtk_check_button_get_active(self->bipartite));
    hom_import_dialog_refresh(self);
}

static void on_organism_toggled(HomImportDialog *self)
{
    if (self->is_showing)
        return;
    hom_import_keep_one_organism(self->preview, self->settings,
                                 gtk_check_button_get_active(self->one_organism));
    hom_import_dialog_refresh(self);
}

/* Names that are spelled in several ways */

gboolean hom_import_notes_suggest(const HomFilePreview *file, HomOptionId option)
{
    g_autofree char *flag = g_strconcat("--", hom_option_get(option)->name, NULL);

    for (guint i = 0; i < file->notes->len; i++) {
        const HomNote *note = file->notes->pdata[i];
        if (note->option != NULL && g_str_has_prefix(note->option, flag))
            return TRUE;
    }
    return FALSE;
}

static void show_spellings(HomImportDialog *self)
{
    const GArray *files = self->preview->files;
    gboolean merges = hom_settings_get_flag(self->settings, HOM_OPTION_MERGE_SPELLINGS), differ = FALSE;

    for (guint i = 0; i < files->len; i++)
        differ |=
            hom_import_notes_suggest(&g_array_index(files, HomFilePreview, i), HOM_OPTION_MERGE_SPELLINGS);
    /* Merging needs the network's own file. */
    gtk_widget_set_visible(self->spellings, (merges || differ) && self->base == NULL);
    gtk_widget_set_css_classes(self->spellings,
                               (const char *[]){"import-advice", merges ? NULL : "open", NULL});
    gtk_label_set_text(
        self->spellings_advice,
        merges ? _("Names that differ only in case, spaces or a final full stop count as the same.")
               : _("Some names differ only in case, spaces or a final full stop, and count as different."));
    gtk_button_set_label(self->spellings_button, merges ? _("Keep Them Apart") : _("Merge Them"));
}

static void on_spellings_clicked(HomImportDialog *self)
{
    hom_settings_set_flag(self->settings, HOM_OPTION_MERGE_SPELLINGS,
                          !hom_settings_get_flag(self->settings, HOM_OPTION_MERGE_SPELLINGS));
    hom_import_dialog_refresh(self);
}

void hom_import_findings_connect(HomImportDialog *self)
{
    g_signal_connect_swapped(self->spellings_button, "clicked", G_CALLBACK(on_spellings_clicked), self);
    g_signal_connect_swapped(self->swap_button, "clicked", G_CALLBACK(on_swap_clicked), self);
    g_signal_connect_swapped(self->in_name, "changed", G_CALLBACK(on_name_changed), self);
    g_signal_connect_swapped(self->out_name, "changed", G_CALLBACK(on_name_changed), self);
    g_signal_connect_swapped(self->bipartite, "toggled", G_CALLBACK(on_bipartite_toggled), self);
    g_signal_connect_swapped(self->one_organism, "toggled", G_CALLBACK(on_organism_toggled), self);
}

/* Errors, the join report and notes */

/* The dialog shows whose message it is. */
static char *fit_to_dialog(HomImportDialog *self, const char *message)
{
    const HomTableOptions *options = &hom_import_dialog_get_item(self)->options;
    g_autofree char *base =
        g_filename_display_basename(options->member != NULL ? options->member : options->path);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    const char *name = strstr(valid, base), *rest = name != NULL ? name + strlen(base) : valid;

    if (name == NULL || !(g_str_has_prefix(rest, ": ") || g_str_has_prefix(rest, ", ")))
        rest = valid;
    char *text = g_strdup(rest + (rest != valid ? 2 : 0));
    if (rest != valid)
        *text = g_ascii_toupper(*text);
    return text;
}

static GtkBox *add_note(GtkBox *list, const char *text, const char *icon, const char *style)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8), *label = hom_wrapping_label_new(text, NULL);

    gtk_box_append(GTK_BOX(row),
                   g_object_new(GTK_TYPE_IMAGE, "icon-name", icon, "valign", GTK_ALIGN_START, "margin-top", 2,
                                "css-classes", (const char *[]){style, NULL}, NULL));
    gtk_widget_set_hexpand(label, TRUE);
    gtk_box_append(GTK_BOX(row), label);
    gtk_box_append(list, row);
    return GTK_BOX(row);
}

static void on_unweighted_clicked(HomImportDialog *self)
{
    hom_settings_set(self->settings, HOM_OPTION_WEIGHT, "none", NULL);
    hom_import_dialog_refresh(self);
}

static void on_skip_clicked(HomImportDialog *self)
{
    hom_settings_set_flag(self->settings, HOM_OPTION_SKIP_BAD_WEIGHTS, TRUE);
    hom_import_dialog_refresh(self);
}

static void on_two_kinds_clicked(HomImportDialog *self)
{
    hom_settings_set_flag(self->settings, HOM_OPTION_BIPARTITE, TRUE);
    hom_import_dialog_refresh(self);
}

static void add_remedy(HomImportDialog *self, GtkWidget *box, const char *label, const char *tooltip,
                       GCallback apply)
{
    GtkWidget *button = gtk_button_new_with_label(label);

    gtk_widget_set_tooltip_text(button, tooltip);
    g_signal_connect_swapped(button, "clicked", apply, self);
    gtk_box_append(GTK_BOX(box), button);
}

static void show_error(HomImportDialog *self, const GError *error)
{
    g_autofree char *text = fit_to_dialog(self, error->message);
    GtkBox *row = add_note(self->problems, text, "dialog-error-symbolic", "error");

    gtk_widget_add_css_class(GTK_WIDGET(row), "import-problem");
    const char *option = hom_error_get_option(error);
    gboolean needs_sides = option != NULL && g_str_has_prefix(option, "--bipartite") &&
                           !hom_settings_get_flag(self->settings, HOM_OPTION_BIPARTITE);
    if (error != self->preview->weight_error && !needs_sides)
        return;

    GtkWidget *remedies = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_widget_set_valign(remedies, GTK_ALIGN_CENTER);
    gtk_box_append(row, remedies);
    if (needs_sides) {
        add_remedy(self, remedies, _("Two Kinds of Node"), _("Rows and columns are different kinds of node"),
                   G_CALLBACK(on_two_kinds_clicked));
        return;
    }
    if (g_error_matches(error, HOM_ERROR, HOM_ERROR_WEIGHT))
        add_remedy(self, remedies, _("Leave Such Edges Out"),
                   _("Leave out the edges whose weight is empty, negative or no number"),
                   G_CALLBACK(on_skip_clicked));
    add_remedy(self, remedies, _("Go On Unweighted"),
               _("Every edge, and every cell that is not zero, counts as one link"),
               G_CALLBACK(on_unweighted_clicked));
}

static void add_id_list(GtkBox *card, const char *format, const GPtrArray *ids)
{
    g_autofree char *title = g_strdup_printf(format, ids->len);
    g_autoptr(GString) text = g_string_new(NULL);

    if (ids->len == 0)
        return;

    /* Nodes that are matched by an attribute may share its value. */
    g_autoptr(HomNames) distinct = hom_names_new();
    for (guint i = 0; i < ids->len && distinct->count <= LISTED_IDS; i++)
        hom_names_add(distinct, ids->pdata[i], -1);
    for (guint i = 0; i < MIN(distinct->count, LISTED_IDS); i++) {
        g_autofree char *id = g_strndup(distinct->strings[i], LISTED_IDS);
        g_autofree char *valid = g_utf8_make_valid(id, -1);
        g_string_append_printf(text, "%s%s", i > 0 ? "  ·  " : "", valid);
    }
    if (distinct->count > LISTED_IDS)
        g_string_append(text, "  …");

    GtkWidget *label = hom_wrapping_label_new(text->str, "id-list");
    gtk_label_set_selectable(GTK_LABEL(label), TRUE);
    gtk_box_append(card, g_object_new(GTK_TYPE_EXPANDER, "label", title, "child", label, "expanded",
                                      ids->len <= 12, NULL));
}

static void show_report(HomImportDialog *self, const HomJoinReport *report)
{
    GtkBox *card = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    GtkWidget *bar = gtk_progress_bar_new();
    guint n_missing = report->missing_nodes->len, n_unmatched = report->unmatched_rows->len;

    gtk_widget_set_css_classes(GTK_WIDGET(card), (const char *[]){"card", "import-card", NULL});
    gtk_box_append(card, hom_wrapping_label_new(report->summary, "heading"));
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar), (double) report->n_found / MAX(report->n_nodes, 1));
    hom_widget_set_label(bar, _("Share of the nodes found"));
    gtk_box_append(card, bar);
    for (guint i = 0; i < report->details->len; i++) {
        g_autofree char *text = fit_to_dialog(self, report->details->pdata[i]);
        gtk_box_append(card, hom_wrapping_label_new(text, NULL));
    }
    if (report->better_key != NULL)
        gtk_box_append(card, hom_wrapping_label_new(report->better_key, NULL));
    add_id_list(card, ngettext("%'u node is not in this file", "%'u nodes are not in this file", n_missing),
                report->missing_nodes);
    add_id_list(card,
                ngettext("%'u id is not in the network, and is left out",
                         "%'u ids are not in the network, and are left out", n_unmatched),
                report->unmatched_rows);
    gtk_box_append(self->findings, GTK_WIDGET(card));
}

static gboolean is_shown_above(HomImportDialog *self, const HomNotes *notes, const HomNote *note)
{
    const HomReading *rival = gtk_widget_get_visible(self->readings_box) ? self->readings->pdata[1] : NULL;

    return note == hom_import_find_encoding_warning(notes) ||
           (rival != NULL && note->option != NULL && g_str_has_prefix(note->option, rival->option));
}

static void show_notes(HomImportDialog *self, const HomNotes *notes, HomNoteLevel level)
{
    gboolean warns = level == HOM_NOTE_WARNING;

    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        g_autofree char *text = fit_to_dialog(self, note->text);
        if (note->level == level && !is_shown_above(self, notes, note))
            add_note(self->findings, text, warns ? "dialog-warning-symbolic" : "dialog-information-symbolic",
                     warns ? "warning" : "dim-label");
    }
}

void hom_import_findings_show(HomImportDialog *self)
{
    const HomFilePreview *shown = hom_import_dialog_get_shown(self);
    gboolean is_network = hom_role_is_network(hom_import_dialog_get_item(self)->role);
    const GError *error = shown->error == NULL && is_network ? self->preview->weight_error : shown->error;
    const HomNote *garbled = hom_import_find_encoding_warning(shown->notes);

    hom_box_remove_all(self->problems);
    hom_box_remove_all(self->findings);
    gtk_widget_set_visible(GTK_WIDGET(self->problems), error != NULL || garbled != NULL);
    if (garbled != NULL) {
        GtkBox *row = add_note(self->problems, garbled->text, "dialog-warning-symbolic", "warning");
        gtk_widget_set_css_classes(GTK_WIDGET(row),
                                   (const char *[]){"import-advice", "open", "horizontal", NULL});
    }
    if (error != NULL)
        show_error(self, error);
    show_spellings(self);
    show_edges(self, shown);
    if (shown->report != NULL)
        show_report(self, shown->report);
    if (is_network)
        show_notes(self, self->preview->weight_notes, HOM_NOTE_WARNING);
    show_notes(self, shown->notes, HOM_NOTE_WARNING);
    show_notes(self, shown->notes, HOM_NOTE_INFO);
}
