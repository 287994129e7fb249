#include "panes/search-bar.h"

#include <glib/gi18n.h>

#include "model/search.h"

struct _HomSearchBar {
    AdwBin parent_instance;
    GtkSearchBar *bar;
    GtkEditable *entry;
    GtkLabel *status, *missing;

    HomDocument *document;
    GArray *stops;   /* a node of each row that was hit, in the order of the tree; then the hits outside it */
    guint32 first;   /* the stop where a walk starts */
    guint32 place;   /* the stop that is selected, or HOM_NONE */
    char *searched;  /* the text that the hits, or the running job, are for */
    int queued_step; /* to take once the job has ended */
    GtkWidget *focus_before; /* weak */
};

G_DEFINE_FINAL_TYPE(HomSearchBar, hom_search_bar, ADW_TYPE_BIN)

static const HomJobKind searching;

static void show_status(HomSearchBar *self)
{
    const HomSelection *hits = hom_document_get_hits(self->document);
    guint count = self->stops->len, n_outside = hits != NULL ? count - MIN(count, hits->n_rows) : 0;
    g_autoptr(GString) text = g_string_new(NULL);

    if (self->place != HOM_NONE)
        g_string_printf(text, _("%'u of %'u"), self->place + 1, count);
    else if (count > 0)
        g_string_printf(text, ngettext("%'u match", "%'u matches", count), count);
    else if (self->searched != NULL && *self->searched != '\0')
        g_string_assign(text, _("No match"));
    if (n_outside > 0)
        g_string_append_printf(text, ngettext(" (%'u not in the tree)", " (%'u not in the tree)", n_outside),
                               n_outside);
    gtk_label_set_text(self->status, text->str);
}

static void list_stops(HomSearchBar *self, const HomSelection *hits, guint32 best)
{
    const HomRows *rows = hits->analysis->vectors->rows;
    g_autofree guint32 *hit_of_row = hom_indices_new_none(rows->count);
    g_autoptr(GArray) outside = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 i = 0; i < hits->n_nodes; i++) {
        guint32 node = hits->nodes[i], row = rows->row_of_node[node];
        if (row == HOM_NONE)
            g_array_append_val(outside, node);
        else if (hit_of_row[row] == HOM_NONE || node == best)
            hit_of_row[row] = node;
    }
    for (guint32 i = 0; i < hits->n_rows; i++)
        g_array_append_val(self->stops, hit_of_row[hits->rows[i]]);
    g_array_append_vals(self->stops, outside->data, outside->len);

    for (guint32 i = 0; i < self->stops->len; i++) {
        if (g_array_index(self->stops, guint32, i) == best)
            self->first = i;
    }
}

/* `found` is of the document's analysis, or NULL for no hits. */
static void show_found(HomSearchBar *self, const HomFound *found)
{
    g_autofree char *missing = found != NULL ? hom_found_describe_missing(found) : NULL;
    g_autoptr(HomSelection) hits = NULL;

    g_array_set_size(self->stops, 0);
    self->first = 0;
    self->place = HOM_NONE;
    if (found != NULL) {
        hits = hom_selection_new_nodes(hom_document_get_analysis(self->document),
                                       (guint32 *) found->nodes->data, found->nodes->len);
        list_stops(self, hits, found->best);
    }
    hom_document_set_hits(self->document, hits);
    gtk_label_set_text(self->missing, missing != NULL ? missing : "");
    gtk_widget_set_visible(GTK_WIDGET(self->missing), missing != NULL && self->stops->len > 0);
    show_status(self);
}

static void search(HomSearchBar *self)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    HomJobs *jobs = hom_document_get_jobs(self->document);
    const char *text = gtk_editable_get_text(self->entry);
    if (g_strcmp0(text, self->searched) == 0)
        return;

    g_free(self->searched);
    self->searched = g_strdup(text);
    self->queued_step = 0;
    if (analysis != NULL && *text != '\0') {
        hom_jobs_start(jobs, &searching, self, hom_search_term_new(analysis->network, text));
    } else {
        hom_jobs_drop(jobs, &searching);
        show_found(self, NULL);
    }
}

static void walk(HomSearchBar *self, int step)
{
    /* Enter may come before the entry has reported the last letters. */
    search(self);
    if (hom_jobs_is_running(hom_document_get_jobs(self->document), &searching)) {
        self->queued_step = step;
        return;
    }
    guint count = self->stops->len;
    if (count == 0)
        return;

    if (self->place == HOM_NONE && step > 0)
        self->place = self->first;
    else
        self->place = ((self->place != HOM_NONE ? self->place : self->first) + count + step) % count;

    g_autoptr(HomSelection) selection = hom_selection_new_nodes(
        hom_document_get_analysis(self->document), &g_array_index(self->stops, guint32, self->place), 1);
    hom_document_select(self->document, selection, HOM_SELECT_REPLACE);
    hom_document_reveal(self->document, NULL, FALSE);
    show_status(self);
}

static gpointer run_search(gpointer input, const HomWork *work, GError **error)
{
    const HomSearchTerm *query = input;
    return hom_search(query->network, query->text, work, error);
}

static void finish_search(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomSearchBar *self = owner;
    int step = self->queued_step;
    self->queued_step = 0;
    show_found(self, result);
    if (step != 0)
        walk(self, step);
}

static const HomJobKind searching = {NULL, run_search, finish_search, hom_search_term_free,
                                     (GDestroyNotify) hom_found_free};

static void on_analysis_changed(gpointer data, HomChange changes)
{
    HomSearchBar *self = data;
    g_array_set_size(self->stops, 0);
    g_clear_pointer(&self->searched, g_free);
    if (changes & HOM_CHANGE_OPENED)
        gtk_search_bar_set_search_mode(self->bar, FALSE);
    search(self);
}

static void find_next(gpointer self)
{
    walk(self, 1);
}

static void find_previous(gpointer self)
{
    walk(self, -1);
}

static gboolean has_hits(gpointer data)
{
    return hom_document_get_hits(HOM_SEARCH_BAR(data)->document)->n_nodes > 0;
}

static void select_hits(gpointer data)
{
    HomSearchBar *self = data;
    hom_document_select(self->document, hom_document_get_hits(self->document), HOM_SELECT_REPLACE);
}

static void find(gpointer data)
{
    HomSearchBar *self = data;
    if (!gtk_search_bar_get_search_mode(self->bar))
        g_set_weak_pointer(&self->focus_before, gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self))));
    gtk_search_bar_set_search_mode(self->bar, TRUE);
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    gtk_editable_select_region(self->entry, 0, -1);
}

static void on_mode_changed(HomSearchBar *self)
{
    if (gtk_search_bar_get_search_mode(self->bar))
        return;
    /* A box for typing would swallow the keys that act on what was found. */
    if (self->focus_before == NULL || GTK_IS_EDITABLE(self->focus_before) ||
        !gtk_widget_get_mapped(self->focus_before) || !gtk_widget_grab_focus(self->focus_before))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-picture", NULL);
    g_clear_weak_pointer(&self->focus_before);
}

static const HomAction search_actions[] = {
    {"find", N_("Find Nodes…"), "<Control>f", HOM_MENU_EDIT, HOM_NEEDS_TREE, find},
    {"find-next", N_("Next Match"), "<Control>g", HOM_MENU_EDIT, HOM_NEEDS_TREE, find_next, has_hits,
     .repeats = TRUE},
    {"find-previous", N_("Previous Match"), "<Control><Shift>g", HOM_MENU_EDIT, HOM_NEEDS_TREE, find_previous,
     has_hits, .repeats = TRUE},
    {"select-matches", N_("Select All Matches"), "<Alt>Return", HOM_MENU_EDIT, HOM_NEEDS_TREE, select_hits,
     has_hits},
    {0},
};

static void hom_search_bar_finalize(GObject *object)
{
    HomSearchBar *self = HOM_SEARCH_BAR(object);
    g_clear_weak_pointer(&self->focus_before);
    g_array_unref(self->stops);
    g_free(self->searched);
    G_OBJECT_CLASS(hom_search_bar_parent_class)->finalize(object);
}

static void hom_search_bar_class_init(HomSearchBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = hom_search_bar_finalize;

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/search-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, HomSearchBar, bar);
    gtk_widget_class_bind_template_child(widget_class, HomSearchBar, entry);
    gtk_widget_class_bind_template_child(widget_class, HomSearchBar, status);
    gtk_widget_class_bind_template_child(widget_class, HomSearchBar, missing);
    gtk_widget_class_bind_template_callback(widget_class, search);
    gtk_widget_class_bind_template_callback(widget_class, find_next);
    gtk_widget_class_bind_template_callback(widget_class, find_previous);
    gtk_widget_class_bind_template_callback(widget_class, on_mode_changed);
}

static void hom_search_bar_init(HomSearchBar *self)
{
    self->stops = g_array_new(FALSE, FALSE, sizeof(guint32));
    self->place = HOM_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_search_bar_connect_entry(self->bar, self->entry);
}

GtkWidget *hom_search_bar_new(HomDocument *document, HomActions *actions, GtkToggleButton *toggle)
{
    HomSearchBar *self = g_object_new(HOM_TYPE_SEARCH_BAR, NULL);
    self->document = document;
    g_object_bind_property(self->bar, "search-mode-enabled", toggle, "active", G_BINDING_BIDIRECTIONAL);
    hom_document_observe(document, HOM_CHANGE_ANALYSIS, on_analysis_changed, self);
    hom_actions_add(actions, search_actions, self);
    return GTK_WIDGET(self);
}
