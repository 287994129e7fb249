#include "panes/cut-guide.h"

#include <glib/gi18n.h>

#include "charts/cut-chart.h"
#include "model/results.h"
#include "results/cut-advice/auto-cut.h"
#include "widgets/accessibility.h"
#include "widgets/portrait-view.h"
#include "widgets/scene-view.h"

struct _HomCutGuide {
    AdwBin parent_instance;
    HomDocument *document;
    HomCutCurve *curve; /* NULL until it is computed */
    HomScene *chart;

    HomSceneView *view;
    GtkPopover *popover;
    HomPortraitView *best_cuts;
};

G_DEFINE_FINAL_TYPE(HomCutGuide, hom_cut_guide, ADW_TYPE_BIN)

/* Each fact's `node` holds its number of clusters. */
static void list_best_cuts(HomCutGuide *self)
{
    const HomCutCurve *curve = self->curve;
    HomPortrait *portrait = hom_portrait_new(&(HomDepth){0});
    HomSection *section =
        hom_portrait_add_section(portrait, HOM_TOPIC_EVIDENCE, _("The best separated cuts"), 0);

    const HomCutAdvice *advice = hom_results_get(self->document, HOM_RESULT_CUT_ADVICE);

    portrait->summary = advice != NULL ? g_strdup(advice->verdict) : NULL;
    if (curve == NULL)
        section->note = g_strdup(_("The cuts are being scored."));
    else if (curve->n_best == 0)
        section->note = g_strdup(_("The tree has too few distinct branches."));
    else if (curve->n_sampled < curve->tree->n_leaves)
        section->note =
            g_strdup_printf(_("By silhouette, estimated from a sample of %'u nodes. A high score alone "
                              "proves nothing: “Auto” also checks stability."),
                            curve->n_sampled);
    else
        section->note =
            g_strdup(_("By silhouette. A high score alone proves nothing: “Auto” also checks stability."));

    for (guint32 rank = 0; curve != NULL && rank < curve->n_best; rank++) {
        const HomCutScore *score = &curve->scores[curve->best[rank]];
        g_autofree char *text =
            g_strdup_printf(ngettext("%u cluster", "%u clusters", score->count), score->count);
        HomFact *fact = hom_section_add(section, text);
        fact->value = g_strdup_printf("%.3f", score->silhouette);
        fact->bar = MAX(score->silhouette, 0);
        fact->node = score->count;
    }
    hom_portrait_view_show(self->best_cuts, portrait);
}

static void mark_cut(HomCutGuide *self)
{
    if (self->chart == NULL)
        return;
    hom_cut_chart_set_height(HOM_CUT_CHART(self->chart), hom_document_get_cut(self->document)->height);
    hom_scene_view_redraw(self->view);
}

static void describe_curve(HomCutGuide *self)
{
    g_autofree char *description = NULL;
    if (self->curve != NULL && self->curve->n_best > 0) {
        const HomCutScore *best = &self->curve->scores[self->curve->best[0]];
        description = g_strdup_printf(ngettext("The curve peaks at %u cluster, with a silhouette of %.3f",
                                               "The curve peaks at %u clusters, with a silhouette of %.3f",
                                               best->count),
                                      best->count, best->silhouette);
    }
    hom_widget_set_description(GTK_WIDGET(self->view), description);
}

static void show_curve(HomCutGuide *self, const HomCutCurve *curve)
{
    g_clear_pointer(&self->curve, hom_cut_curve_unref);
    g_clear_object(&self->chart);
    if (curve != NULL) {
        self->curve = hom_cut_curve_ref(curve);
        self->chart = hom_cut_chart_new(curve);
    }
    hom_scene_view_set_scene(self->view, self->chart);
    describe_curve(self);
    mark_cut(self);
    list_best_cuts(self);
}

static void on_finished(HomCutGuide *self, HomResultId id)
{
    if (id != HOM_RESULT_CUT_ADVICE)
        return;

    const HomCutAdvice *advice = hom_results_get(self->document, id);
    if (advice != NULL && advice->count > 0 && hom_results_get_error(self->document, id) == NULL)
        hom_document_set_number(self->document, HOM_OPTION_COUNT, advice->count);
    else if (hom_auto_cut_is_asked_for(hom_document_get_settings(self->document)))
        hom_document_set_option(self->document, HOM_OPTION_CUT, NULL);
    list_best_cuts(self);
}

static void find_stable_cut(gpointer self)
{
    hom_results_run(HOM_CUT_GUIDE(self)->document, HOM_RESULT_CUT_ADVICE, NULL);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomCutGuide *self = observer;

    hom_results_request(self->document, HOM_RESULT_CUT_CURVE);
    const HomCutCurve *curve = hom_results_get(self->document, HOM_RESULT_CUT_CURVE);
    if (curve != self->curve || (changes & HOM_CHANGE_ANALYSIS))
        show_curve(self, curve);
    mark_cut(self);
}

static void on_picked(HomCutGuide *self, const HomHit *hit)
{
    if (hit->kind == HOM_CUT_CHART_HIT)
        hom_document_set_number(self->document, HOM_OPTION_COUNT, self->curve->scores[hit->item].count);
}

static void on_cut_chosen(HomCutGuide *self, const HomFact *fact)
{
    gtk_popover_popdown(self->popover);
    hom_document_set_number(self->document, HOM_OPTION_COUNT, fact->node);
}

static const HomAction actions_table[] = {
    {"auto-cut", N_("Find a Stable Cut"), "<Shift>a", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, find_stable_cut},
    {NULL},
};

static void hom_cut_guide_dispose(GObject *object)
{
    HomCutGuide *self = HOM_CUT_GUIDE(object);

    g_clear_object(&self->document);
    g_clear_object(&self->chart);
    g_clear_pointer(&self->curve, hom_cut_curve_unref);
    gtk_widget_dispose_template(GTK_WIDGET(self), HOM_TYPE_CUT_GUIDE);
    G_OBJECT_CLASS(hom_cut_guide_parent_class)->dispose(object);
}

static void hom_cut_guide_class_init(HomCutGuideClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_cut_guide_dispose;
    g_type_ensure(HOM_TYPE_PORTRAIT_VIEW);
    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/cut-guide.ui");
    gtk_widget_class_bind_template_child(widget_class, HomCutGuide, view);
    gtk_widget_class_bind_template_child(widget_class, HomCutGuide, popover);
    gtk_widget_class_bind_template_child(widget_class, HomCutGuide, best_cuts);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_cut_chosen);
}

static void hom_cut_guide_init(HomCutGuide *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *hom_cut_guide_new(HomDocument *document, HomActions *actions)
{
    HomCutGuide *self = g_object_new(HOM_TYPE_CUT_GUIDE, NULL);

    self->document = g_object_ref(document);
    hom_document_observe(document, HOM_CHANGE_CUT | HOM_CHANGE_RESULTS, on_document_changed, self);
    g_signal_connect_object(document, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);
    hom_actions_add(actions, actions_table, self);
    return GTK_WIDGET(self);
}
