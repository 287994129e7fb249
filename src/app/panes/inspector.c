#include "panes/inspector.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "portraits/inspection.h"
#include "widgets/attribute-picker.h"
#include "widgets/portrait-view.h"
#include "widgets/share-bar.h"

#define LONGEST_TITLE 80

/* While the cut is dragged, the picture needs every frame for itself. */
#define PAUSE_MILLISECONDS 120

struct _HomInspector {
    AdwBin parent_instance;
    HomDocument *document;

    HomSelection *shown; /* what the portrait on screen is of */
    HomDepth depth;
    guint pause;           /* the source that refreshes once changes have stopped */
    GPtrArray *trail;      /* of HomSelection: where clicks in the inspector came from */
    gboolean is_following; /* the selection is changing because of such a click */
    gboolean is_stale;     /* something changed while it was hidden, or while a portrait was being made */

    GtkWidget *back_button, *compare_button, *holding_note, *make_up_heading;
    AdwBin *swatch_slot;
    GtkLabel *title, *subtitle;
    GtkScrolledWindow *scroller;
    HomPortraitView *view;
    HomAttributePicker *picker;
};

G_DEFINE_FINAL_TYPE(HomInspector, hom_inspector, ADW_TYPE_BIN)

/* References to all that a HomInspection points to. */
typedef struct {
    HomSelection *selection, *compared;
    HomSnapshot *snapshot;
    char *attribute;
    HomDepth depth;
    HomPortrait *portrait; /* the result, until the view takes it */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    hom_selection_unref(request->selection);
    hom_selection_unref(request->compared);
    hom_snapshot_free(request->snapshot);
    g_clear_pointer(&request->portrait, hom_portrait_free);
    g_free(request->attribute);
    g_free(request);
}

static HomGroup as_group(const HomSelection *selection)
{
    return (HomGroup){selection->rows, selection->n_rows, selection->branch};
}

static gpointer portray(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;
    const HomSelection *selection = request->selection;
    HomInspection inspection = {
        .analysis = selection->analysis,
        .settings = request->snapshot->settings,
        .cut = request->snapshot->cut,
        .stability = hom_snapshot_get(request->snapshot, HOM_RESULT_STABILITY),
        .comparison = hom_snapshot_get(request->snapshot, HOM_RESULT_COMPARISON),
        .selected = as_group(selection),
        .compared = as_group(request->compared),
        .nodes = selection->nodes,
        .n_nodes = selection->n_nodes,
        .column = selection->column,
        .attribute = request->attribute,
        .depth = request->depth,
    };
    request->portrait = hom_inspection_portray(&inspection, work, error);
    return NULL;
}

static void show_portrait(HomInspector *self, HomPortrait *portrait)
{
    gboolean has_swatch = portrait != NULL && portrait->swatch != HOM_COLOUR_NONE;
    gboolean has_subtitle = portrait != NULL && portrait->subtitle != NULL;
    g_autofree char *title = hom_text_shorten(portrait != NULL ? portrait->title : "", LONGEST_TITLE);
    g_autofree char *subtitle = hom_text_shorten(has_subtitle ? portrait->subtitle : "", LONGEST_TITLE);

    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->subtitle, subtitle);
    gtk_widget_set_visible(GTK_WIDGET(self->subtitle), has_subtitle);
    adw_bin_set_child(self->swatch_slot, has_swatch ? hom_swatch_new(portrait->swatch) : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->swatch_slot), has_swatch);
    hom_portrait_view_show(self->view, portrait);
}

static void refresh(HomInspector *self);

static void on_portrayed(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomInspector *self = owner;
    Request *request = input;

    if (request->portrait != NULL) {
        if (request->selection != self->shown)
            gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
        g_clear_pointer(&self->shown, hom_selection_unref);
        self->shown = hom_selection_ref(request->selection);
        show_portrait(self, g_steal_pointer(&request->portrait));
    }
    if (self->is_stale)
        refresh(self);
}

static const HomJobKind portray_job = {.run = portray, .done = on_portrayed, .free_input = free_request};

/* One portrait is made at a time, so that dragging the cut through a large tree piles up no work. */
static void refresh(HomInspector *self)
{
    HomDocument *document = self->document;
    HomJobs *jobs = hom_document_get_jobs(document);
    HomSnapshot now = hom_document_peek(document);

    /* A comparison with an earlier cut is about to be replaced, and then we hear again. */
    self->is_stale =
        now.cut == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        hom_jobs_is_running(jobs, &portray_job) ||
        hom_snapshot_get(&now, HOM_RESULT_COMPARISON) != hom_snapshot_get_latest(&now, HOM_RESULT_COMPARISON);
    if (self->is_stale)
        return;

    Request *request = g_new(Request, 1);
    *request = (Request){
        .selection = hom_selection_ref(hom_document_get_selection(document)),
        .compared = hom_selection_ref(hom_document_get_compared(document)),
        .snapshot = hom_snapshot_copy(&now, NULL),
        .attribute = g_strdup(hom_attribute_picker_get_name(self->picker)),
        .depth = self->depth,
    };
    hom_jobs_start(jobs, &portray_job, self, request);
}

static gboolean is_holding(HomInspector *self)
{
    const HomSelection *compared = hom_document_get_compared(self->document);
    return compared != NULL && compared->n_rows > 0;
}

static gboolean can_compare(gpointer owner)
{
    HomInspector *self = owner;
    const HomSelection *selection = hom_document_get_selection(self->document);
    return is_holding(self) || (selection != NULL && selection->n_rows > 0);
}

static void on_paused(gpointer data)
{
    HomInspector *self = data;
    self->pause = 0;
    refresh(self);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomInspector *self = observer;
    const HomSelection *selection = hom_document_get_selection(self->document);

    if (changes & HOM_CHANGE_SELECTION) {
        self->depth = (HomDepth){0};
        if (!self->is_following)
            g_ptr_array_set_size(self->trail, 0);
        gtk_widget_set_visible(self->back_button, self->trail->len > 0);
        gtk_widget_set_visible(self->compare_button,
                               can_compare(self) && !is_holding(self) && selection->column == HOM_NONE);
        gtk_widget_set_visible(self->holding_note, is_holding(self));
    }
    if (selection == NULL || (changes & HOM_CHANGE_OPENED)) {
        hom_jobs_drop(hom_document_get_jobs(self->document), &portray_job);
        g_clear_pointer(&self->shown, hom_selection_unref);
        show_portrait(self, NULL);
    }
    g_clear_handle_id(&self->pause, g_source_remove);
    if (changes & HOM_CHANGE_SELECTION)
        refresh(self);
    else
        self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, on_paused, self);
}

/* Selects something without losing the way back. */
static void go_to(HomInspector *self, const HomSelection *target)
{
    self->is_following = TRUE;
    hom_document_select(self->document, target, HOM_SELECT_REPLACE);
    self->is_following = FALSE;
    if (target->n_rows > 0)
        hom_document_reveal(self->document, NULL, FALSE);
}

static void on_fact_chosen(HomInspector *self, const HomFact *fact)
{
    const HomSelection *shown = self->shown;
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    g_autoptr(HomSelection) target = NULL;

    /* For a moment after a change, the facts are those of the tree before. */
    if (shown == NULL || shown->analysis != analysis)
        return;
    if (fact->rows != NULL) {
        target = hom_selection_new_rows(analysis, (const guint32 *) fact->rows->data, fact->rows->len);
    } else if (fact->node != HOM_NONE) {
        target = hom_selection_new_nodes(analysis, &fact->node, 1);
    } else {
        target = hom_selection_new_rows(analysis, shown->rows, shown->n_rows);
        target->column = fact->column;
    }
    g_ptr_array_add(self->trail, hom_selection_ref(shown));
    go_to(self, target);
}

static void on_back_clicked(HomInspector *self)
{
    if (self->trail->len == 0)
        return;
    g_autoptr(HomSelection) earlier = g_ptr_array_steal_index(self->trail, self->trail->len - 1);
    go_to(self, earlier);
}

static void on_deepened(HomInspector *self, const HomDepth *depth)
{
    self->depth = *depth;
    refresh(self);
}

static void on_map(HomInspector *self)
{
    if (self->is_stale)
        refresh(self);
}

static void toggle_comparing(gpointer owner)
{
    HomInspector *self = owner;
    hom_document_set_compared(self->document,
                              is_holding(self) ? NULL : hom_document_get_selection(self->document));
}

static const HomAction actions_table[] = {
    {"compare-selections", N_("Compare Side by Side"), "b", HOM_MENU_SELECTION, HOM_NEEDS_TREE,
     toggle_comparing, can_compare},
    {NULL},
};

static void hom_inspector_dispose(GObject *object)
{
    HomInspector *self = HOM_INSPECTOR(object);

    if (self->document != NULL)
        hom_jobs_drop(hom_document_get_jobs(self->document), &portray_job);
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_object(&self->document);
    g_clear_pointer(&self->shown, hom_selection_unref);
    g_clear_pointer(&self->trail, g_ptr_array_unref);
    gtk_widget_dispose_template(GTK_WIDGET(self), HOM_TYPE_INSPECTOR);
    G_OBJECT_CLASS(hom_inspector_parent_class)->dispose(object);
}

static void hom_inspector_class_init(HomInspectorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_inspector_dispose;
    g_type_ensure(HOM_TYPE_PORTRAIT_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/inspector.ui");
    gtk_widget_class_bind_template_child(widget_class, HomInspector, back_button);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, compare_button);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, holding_note);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, make_up_heading);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, swatch_slot);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, title);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, subtitle);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, scroller);
    gtk_widget_class_bind_template_child(widget_class, HomInspector, view);
    gtk_widget_class_bind_template_callback(widget_class, on_back_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_deepened);
    gtk_widget_class_bind_template_callback(widget_class, on_fact_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
}

static void hom_inspector_init(HomInspector *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->trail = g_ptr_array_new_with_free_func((GDestroyNotify) hom_selection_unref);
    hom_portrait_view_set_make_up_heading(self->view, self->make_up_heading);
}

GtkWidget *hom_inspector_new(HomDocument *document, HomActions *actions)
{
    HomInspector *self = g_object_new(HOM_TYPE_INSPECTOR, NULL);

    self->document = g_object_ref(document);
    self->picker = HOM_ATTRIBUTE_PICKER(hom_attribute_picker_new(document));
    gtk_box_append(GTK_BOX(self->make_up_heading), GTK_WIDGET(self->picker));
    g_signal_connect_object(self->picker, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    hom_document_observe(document,
                         HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT | HOM_CHANGE_SELECTION | HOM_CHANGE_RESULTS,
                         on_document_changed, self);
    hom_actions_add(actions, actions_table, self);
    return GTK_WIDGET(self);
}
