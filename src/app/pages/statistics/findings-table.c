#include "pages/statistics/findings-table.h"

#include <glib/gi18n.h>

#include "charts/numbers.h"
#include "model/search.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"

#define USUAL_FONT_PIXELS 14.66

typedef enum {
    RANK,
    TERM,
    P_TREE,
    Q,
    CARRIERS,
    LEAVES,
    P,
    N_COLUMNS
} Column;

static const struct {
    const char *title, *meaning;
    int width;
} columns[N_COLUMNS] = {
    {N_("Branch"),
     N_("The letter of its bracket; A has the most enriched terms. A branch need not be a cluster."), 56},
    {N_("Term"), NULL, 200},
    {"p_tree", N_("How often shuffled annotations give so small a p anywhere in the tree. Trust this one."),
     72},
    {"q", N_("p, corrected for the other terms of this branch only. It is optimistic."), 104},
    {N_("Carriers"), N_("Leaves with the term in this branch, of those in the whole tree"), 88},
    {N_("Leaves"), N_("The size of the branch"), 56},
    {"p", N_("The chance of so many carriers in a random set of this size, uncorrected"), 104},
};

#define HOM_TYPE_FINDING_ROW (hom_finding_row_get_type())
G_DECLARE_FINAL_TYPE(HomFindingRow, hom_finding_row, HOM, FINDING_ROW, GObject)

/* Its strings belong to the table's enrichment. */
struct _HomFindingRow {
    GObject parent_instance;
    guint32 rank, node, size;
    HomFinding finding;
    const char *id, *name;
};

G_DEFINE_FINAL_TYPE(HomFindingRow, hom_finding_row, G_TYPE_OBJECT)

static void hom_finding_row_class_init(HomFindingRowClass *class)
{
}

static void hom_finding_row_init(HomFindingRow *self)
{
}

struct _HomFindingsTable {
    AdwBin parent_instance;
    HomEnrichment *enrichment;
    char *wanted; /* folded */
    gboolean only_trusted;
    gboolean is_selecting;
    Column ascending; /* what the menu has just sorted by, and would reverse; or N_COLUMNS */

    /* The view holds these. */
    GListStore *rows;
    GtkFilter *filter;
    GtkSingleSelection *selection;
    GtkColumnView *view;
};

G_DEFINE_FINAL_TYPE(HomFindingsTable, hom_findings_table, ADW_TYPE_BIN)

static guint chosen_signal, activated_signal;

static double number_in(const HomFindingRow *row, Column column)
{
    const double numbers[N_COLUMNS] = {
        [RANK] = row->rank,   [P_TREE] = row->finding.p_tree,
        [Q] = row->finding.q, [CARRIERS] = row->finding.in_branch,
        [LEAVES] = row->size, [P] = row->finding.p,
    };
    return numbers[column];
}

static int compare_rows(gconstpointer a, gconstpointer b, gpointer data)
{
    const HomFindingRow *first = a, *second = b;
    Column column = GPOINTER_TO_UINT(data);

    if (column == TERM)
        return gtk_ordering_from_cmpfunc(g_ascii_strcasecmp(first->name, second->name));
    double difference = number_in(first, column) - number_in(second, column);
    if (difference == 0)
        difference = first->finding.log10_p - second->finding.log10_p;
    return (difference > 0) - (difference < 0);
}

static gboolean is_listed(gpointer item, gpointer data)
{
    const HomFindingRow *row = item;
    const HomFindingsTable *self = data;

    if (self->only_trusted && row->finding.p_tree > HOM_TRUSTED_P_TREE)
        return FALSE;
    if (self->wanted == NULL)
        return TRUE;
    g_autofree char *name = hom_search_fold(row->name), *id = hom_search_fold(row->id);
    return strstr(name, self->wanted) != NULL || strstr(id, self->wanted) != NULL;
}

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
    Column column = GPOINTER_TO_UINT(data);
    GtkWidget *label = hom_line_label_new(NULL, PANGO_ELLIPSIZE_END);

    if (column != TERM)
        gtk_widget_set_tooltip_text(label, _(columns[column].meaning));
    gtk_list_item_set_child(item, label);
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
    Column column = GPOINTER_TO_UINT(data);
    const HomFindingRow *row = gtk_list_item_get_item(item);
    GtkWidget *label = gtk_list_item_get_child(item);
    char text[HOM_STATISTIC_SIZE] = "";

    if (column == TERM) {
        g_autofree char *whole = g_strdup_printf("%s (%s)", row->name, row->id);
        gtk_widget_set_tooltip_text(label, g_str_equal(row->name, row->id) ? row->name : whole);
    } else if (column == CARRIERS) {
        g_snprintf(text, sizeof text, _("%u of %u"), row->finding.in_branch, row->finding.in_tree);
    } else if (column == RANK) {
        char letter[HOM_BRANCH_LETTER_SIZE];
        g_strlcpy(text, hom_enrichment_letter(letter, row->rank - 1), sizeof text);
    } else if (column == LEAVES) {
        hom_format_decimals(text, number_in(row, column), 0);
    } else {
        hom_format_probability(text, number_in(row, column));
    }
    gtk_label_set_text(GTK_LABEL(label), column == TERM ? row->name : text);

    gboolean is_trusted = row->finding.p_tree <= HOM_TRUSTED_P_TREE;
    const char *emphasis = column == TERM || column == P_TREE ? "trusted" : NULL;
    gtk_widget_set_css_classes(label, (const char *[]){"numeric", is_trusted ? emphasis : "doubtful", NULL});
}

static void add_column(HomFindingsTable *self, Column column)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), GUINT_TO_POINTER(column));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), GUINT_TO_POINTER(column));

    g_autoptr(GtkColumnViewColumn) added = gtk_column_view_column_new(_(columns[column].title), factory);
    g_autoptr(GtkSorter) sorter =
        GTK_SORTER(gtk_custom_sorter_new(compare_rows, GUINT_TO_POINTER(column), NULL));
    g_object_set(added, "sorter", sorter, "expand", column == TERM, "resizable", TRUE, NULL);
    gtk_column_view_append_column(self->view, added);
    if (column == P_TREE)
        gtk_column_view_sort_by_column(self->view, added, GTK_SORT_ASCENDING);
}

static void emit_for_selected_row(HomFindingsTable *self, guint signal)
{
    const HomFindingRow *row = gtk_single_selection_get_selected_item(self->selection);
    if (row != NULL && !self->is_selecting)
        g_signal_emit(self, signal, 0, row->node);
}

static void on_selection_changed(HomFindingsTable *self)
{
    emit_for_selected_row(self, chosen_signal);
}

static void on_activate(HomFindingsTable *self)
{
    emit_for_selected_row(self, activated_signal);
}

static void scroll_to(HomFindingsTable *self, guint position)
{
    /* Before GTK 4.12 only the list within the view can be told to scroll. */
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_LIST_VIEW(child) && position < g_list_model_get_n_items(G_LIST_MODEL(self->selection)))
            gtk_widget_activate_action(child, "list.scroll-to-item", "u", position);
}

static void on_sorted(HomFindingsTable *self)
{
    self->ascending = N_COLUMNS;
    scroll_to(self, 0);
}

/* The columns' widths are meant for the usual font, which is known only within a window. */
static void fit_columns(HomFindingsTable *self)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
    double scale = pango_font_description_get_size(pango_context_get_font_description(context)) /
                   (USUAL_FONT_PIXELS * PANGO_SCALE);

    for (Column column = 0; column < N_COLUMNS; column++) {
        g_autoptr(GtkColumnViewColumn) shown =
            g_list_model_get_item(gtk_column_view_get_columns(self->view), column);
        gtk_column_view_column_set_fixed_width(shown,
                                               (int) (columns[column].width * (column == TERM ? 1 : scale)));
    }
}

static void finalize(GObject *object)
{
    HomFindingsTable *self = HOM_FINDINGS_TABLE(object);

    g_clear_pointer(&self->enrichment, hom_enrichment_unref);
    g_free(self->wanted);
    G_OBJECT_CLASS(hom_findings_table_parent_class)->finalize(object);
}

static void hom_findings_table_class_init(HomFindingsTableClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    chosen_signal = g_signal_new("chosen", HOM_TYPE_FINDINGS_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_UINT);
    activated_signal = g_signal_new("activated", HOM_TYPE_FINDINGS_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void hom_findings_table_init(HomFindingsTable *self)
{
    self->ascending = P_TREE;
    self->view = GTK_COLUMN_VIEW(gtk_column_view_new(NULL));
    self->rows = g_list_store_new(HOM_TYPE_FINDING_ROW);
    self->filter = GTK_FILTER(gtk_custom_filter_new(is_listed, self, NULL));
    for (Column column = 0; column < N_COLUMNS; column++)
        add_column(self, column);

    GtkSorter *sorter = gtk_column_view_get_sorter(self->view);
    GtkFilterListModel *listed = gtk_filter_list_model_new(G_LIST_MODEL(self->rows), self->filter);
    g_autoptr(GtkSingleSelection) selection = gtk_single_selection_new(
        G_LIST_MODEL(gtk_sort_list_model_new(G_LIST_MODEL(listed), g_object_ref(sorter))));
    self->selection = selection;
    g_object_set(selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
    g_object_set(self->view, "model", selection, "reorderable", FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "findings");
    hom_widget_set_label(GTK_WIDGET(self->view), _("Enriched terms"));
    hom_list_make_one_tab_stop(GTK_WIDGET(self->view));
    g_signal_connect(self, "realize", G_CALLBACK(fit_columns), NULL);

    g_signal_connect_object(selection, "selection-changed", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->view, "activate", G_CALLBACK(on_activate), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sorter, "changed", G_CALLBACK(on_sorted), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));
}

void hom_findings_table_set(HomFindingsTable *self, const HomEnrichment *enrichment)
{
    G_GNUC_UNUSED g_autoptr(HomEnrichment) old = self->enrichment;
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);

    self->enrichment = enrichment != NULL ? hom_enrichment_ref(enrichment) : NULL;
    for (guint32 rank = 0; enrichment != NULL && rank < enrichment->n_branches; rank++) {
        const HomEnrichedBranch *branch = &enrichment->branches[rank];
        for (guint32 i = 0; i < branch->n_findings; i++) {
            HomFindingRow *row = g_object_new(HOM_TYPE_FINDING_ROW, NULL);
            row->rank = rank + 1;
            row->node = branch->node;
            row->size = enrichment->tree->sizes[branch->node];
            row->finding = branch->findings[i];
            row->id = enrichment->annotations->ids->strings[row->finding.term];
            row->name = hom_annotations_term_name(enrichment->annotations, row->finding.term);
            g_ptr_array_add(rows, row);
        }
    }
    g_list_store_splice(self->rows, 0, g_list_model_get_n_items(G_LIST_MODEL(self->rows)), rows->pdata,
                        rows->len);
    scroll_to(self, 0);
}

void hom_findings_table_filter(HomFindingsTable *self, const char *text, gboolean only_trusted)
{
    g_free(self->wanted);
    self->wanted = *text != '\0' ? hom_search_fold(text) : NULL;
    self->only_trusted = only_trusted;
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    scroll_to(self, 0);
}

static guint find_row_of_branch(GListModel *rows, guint32 node)
{
    for (guint position = 0; node != HOM_NONE && position < g_list_model_get_n_items(rows); position++) {
        g_autoptr(HomFindingRow) row = g_list_model_get_item(rows, position);
        if (row->node == node)
            return position;
    }
    return GTK_INVALID_LIST_POSITION;
}

void hom_findings_table_select(HomFindingsTable *self, guint32 node)
{
    const HomFindingRow *selected = gtk_single_selection_get_selected_item(self->selection);
    if (selected != NULL && selected->node == node)
        return;

    guint position = find_row_of_branch(G_LIST_MODEL(self->selection), node);
    self->is_selecting = TRUE;
    gtk_single_selection_set_selected(self->selection, position);
    self->is_selecting = FALSE;
    if (position == GTK_INVALID_LIST_POSITION)
        return;

    /* Coming from below leaves the row at the top, with the branch's other terms under it. */
    scroll_to(self, g_list_model_get_n_items(G_LIST_MODEL(self->selection)) - 1);
    scroll_to(self, position);
}

static void on_sort_chosen(HomFindingsTable *self, GVariant *target)
{
    Column column = g_variant_get_uint32(target);
    gboolean reverses = self->ascending == column;
    g_autoptr(GtkColumnViewColumn) chosen =
        g_list_model_get_item(gtk_column_view_get_columns(self->view), column);

    /* Otherwise GTK 4.8 leaves its arrow on the column that was sorted before. */
    gtk_column_view_sort_by_column(self->view, NULL, GTK_SORT_ASCENDING);
    gtk_column_view_sort_by_column(self->view, chosen, reverses ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING);
    self->ascending = reverses ? N_COLUMNS : column;

    g_autofree char *message = g_strdup_printf(
        reverses ? _("Sorted by %s, descending") : _("Sorted by %s, ascending"), _(columns[column].title));
    hom_widget_announce(GTK_WIDGET(self), message);
}

void hom_findings_table_offer_sorting(HomFindingsTable *self, GtkMenuButton *button)
{
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_autoptr(GSimpleAction) sort = g_simple_action_new("sort", G_VARIANT_TYPE_UINT32);
    g_autoptr(GMenu) menu = g_menu_new();

    for (Column column = 0; column < N_COLUMNS; column++) {
        g_autofree char *action = g_strdup_printf("findings.sort(uint32 %u)", column);
        g_autofree char *title = hom_menu_escape_title(_(columns[column].title));
        g_menu_append(menu, title, action);
    }
    g_signal_connect_object(sort, "activate", G_CALLBACK(on_sort_chosen), self, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(sort));
    gtk_widget_insert_action_group(GTK_WIDGET(button), "findings", G_ACTION_GROUP(actions));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}
