#include "widgets/portrait-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/share-bar.h"

/* Each request for more shows as many again, within these bounds. */
#define LEAST_MORE 15
#define MOST_MORE 200

/* In characters. GTK 4.8 mismeasures a label that both wraps and ellipsises. */
#define LONGEST_DETAIL 120
#define LONGEST_TOOLTIP 600
#define LONGEST_UNSHORTENED 5

struct _HomPortraitView {
    GtkBox parent_instance;
    HomPortrait *portrait;
    GtkBox *upper, *lower; /* above and below the make-up's heading */
    GtkWidget *make_up_heading;
};

G_DEFINE_FINAL_TYPE(HomPortraitView, hom_portrait_view, GTK_TYPE_BOX)

static guint fact_chosen_signal, deepened_signal;

static HomPortraitView *view_of(gpointer widget)
{
    return HOM_PORTRAIT_VIEW(gtk_widget_get_ancestor(widget, HOM_TYPE_PORTRAIT_VIEW));
}

/* Short texts, such as numbers, are never shortened. GTK 4.8 would also warn of one narrower than its
 * ellipsis. */
static GtkWidget *add_text(GtkWidget *box, const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "single-line-mode", TRUE,
                                    "valign", GTK_ALIGN_BASELINE, NULL);
    if (g_utf8_strlen(text, -1) > LONGEST_UNSHORTENED) {
        gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
        gtk_label_set_width_chars(GTK_LABEL(label), LONGEST_UNSHORTENED);
    }
    gtk_widget_add_css_class(label, style);
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static GtkWidget *build_line(const HomFact *fact)
{
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    if (fact->swatch != HOM_COLOUR_NONE)
        gtk_box_append(GTK_BOX(line), hom_swatch_new(fact->swatch));
    GtkWidget *last = add_text(line, fact->text, "fact-text");
    if (fact->aside != NULL)
        last = add_text(line, fact->aside, "fact-aside");
    gtk_widget_set_hexpand(last, TRUE);
    if (fact->value != NULL)
        gtk_label_set_xalign(GTK_LABEL(add_text(line, fact->value, "fact-value")), 1);
    return line;
}

static GtkWidget *build_content(const HomFact *fact)
{
    /* In newer GTK a plain box cannot have a name. */
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "accessible-role",
                               GTK_ACCESSIBLE_ROLE_GROUP, NULL);
    gboolean is_pair = !isnan(fact->other_bar);

    gtk_box_append(box, build_line(fact));
    if (!isnan(fact->bar))
        gtk_box_append(
            box, hom_share_bar_new(fact->bar, fact->reference, is_pair ? HOM_COLOUR_FIRST : HOM_COLOUR_NONE));
    if (is_pair)
        gtk_box_append(box, hom_share_bar_new(fact->other_bar, NAN, HOM_COLOUR_SECOND));
    if (fact->detail != NULL) {
        g_autofree char *text = hom_text_shorten(fact->detail, LONGEST_DETAIL);
        GtkWidget *detail = hom_wrapping_label_new(text, "fact-detail");
        if (fact->swatch != HOM_COLOUR_NONE)
            gtk_widget_add_css_class(detail, "indented");
        gtk_box_append(box, detail);
    }
    return GTK_WIDGET(box);
}

static void on_fact_clicked(GtkButton *button, gpointer fact)
{
    g_signal_emit(view_of(button), fact_chosen_signal, 0, fact);
}

static char *speak(const HomFact *fact)
{
    const char *parts[] = {fact->aside, fact->value};
    GString *text = g_string_new(fact->text);

    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (parts[i] != NULL)
            g_string_append_printf(text, ", %s", parts[i]);
    return g_string_free(text, FALSE);
}

static GtkWidget *build_fact(HomFact *fact)
{
    GtkWidget *widget = build_content(fact);
    g_autofree char *spoken = speak(fact);

    if (hom_fact_is_clickable(fact)) {
        widget = g_object_new(GTK_TYPE_BUTTON, "child", widget, "has-frame", FALSE, "focus-on-click", FALSE,
                              "action-name", fact->action, NULL);
        if (fact->action == NULL)
            g_signal_connect(widget, "clicked", G_CALLBACK(on_fact_clicked), fact);
        else
            gtk_widget_add_css_class(widget, "link-like");
    }
    hom_widget_set_label(widget, spoken);
    gtk_widget_add_css_class(widget, "fact");
    if (fact->is_warning)
        gtk_widget_add_css_class(widget, "doubt");

    /* Any text may have been shortened, so there is always a tooltip. */
    const char *tooltip = fact->tooltip != NULL ? fact->tooltip : spoken;
    g_autofree char *shortened = hom_text_shorten(tooltip, LONGEST_TOOLTIP);
    gtk_widget_set_tooltip_text(widget, shortened);
    hom_widget_set_description(widget, fact->detail != NULL ? fact->detail : fact->tooltip);
    return widget;
}

static guint count_more(const HomSection *section)
{
    return MIN(section->n_hidden, CLAMP(section->limit, LEAST_MORE, MOST_MORE));
}

static void on_more_clicked(GtkButton *button, gpointer data)
{
    const HomSection *section = data;
    HomPortraitView *self = view_of(button);
    HomDepth depth = self->portrait->depth;

    depth.extra[section->topic] += count_more(section);
    g_signal_emit(self, deepened_signal, 0, &depth);
}

static GtkWidget *build_more_button(HomSection *section)
{
    guint more = count_more(section);
    g_autofree char *text = more < section->n_hidden
                                ? g_strdup_printf(_("Show %u more of %'u"), more, section->n_hidden)
                                : g_strdup_printf(_("Show %u more"), more);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", text, "has-frame", FALSE, "focus-on-click",
                                     FALSE, "halign", GTK_ALIGN_START, NULL);

    gtk_widget_add_css_class(button, "fact");
    gtk_widget_add_css_class(button, "more");
    g_signal_connect(button, "clicked", G_CALLBACK(on_more_clicked), section);
    return button;
}

static void add_section(GtkBox *box, HomSection *section, gboolean with_title)
{
    if (section->facts->len == 0 && section->note == NULL)
        return;

    if (with_title && section->title != NULL)
        gtk_box_append(box, hom_wrapping_label_new(section->title, "section-title"));
    if (section->note != NULL)
        gtk_box_append(box, hom_wrapping_label_new(section->note, "section-note"));
    for (guint i = 0; i < section->facts->len; i++)
        gtk_box_append(box, build_fact(section->facts->pdata[i]));
    if (section->n_hidden > 0)
        gtk_box_append(box, build_more_button(section));
}

static void build(HomPortraitView *self)
{
    GtkBox *box = self->upper;

    if (self->portrait != NULL && self->portrait->summary != NULL)
        gtk_box_append(box, hom_wrapping_label_new(self->portrait->summary, "summary"));
    for (guint i = 0; self->portrait != NULL && i < self->portrait->sections->len; i++) {
        HomSection *section = self->portrait->sections->pdata[i];
        gboolean has_own_heading = section->topic == HOM_TOPIC_MAKE_UP && self->make_up_heading != NULL;
        if (has_own_heading)
            box = self->lower;
        add_section(box, section, !has_own_heading);
    }
    if (self->make_up_heading != NULL)
        gtk_widget_set_visible(self->make_up_heading, box == self->lower);
}

/* The place of the fact that has the focus, counted through both boxes; or -1. */
static int find_focus(HomPortraitView *self)
{
    GtkBox *boxes[] = {self->upper, self->lower};
    int place = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++)
        for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(boxes[i])); child != NULL;
             child = gtk_widget_get_next_sibling(child), place++)
            if (gtk_widget_is_focus(child))
                return place;
    return -1;
}

/* Someone who works by keyboard stays about where they were. */
static void restore_focus(HomPortraitView *self, int place)
{
    GtkBox *boxes[] = {self->upper, self->lower};
    GtkWidget *nearest = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++)
        for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(boxes[i])); child != NULL;
             child = gtk_widget_get_next_sibling(child), place--)
            if (GTK_IS_BUTTON(child) && (place >= 0 || nearest == NULL))
                nearest = child;
    if (nearest != NULL)
        gtk_widget_grab_focus(nearest);
}

void hom_portrait_view_show(HomPortraitView *self, HomPortrait *portrait)
{
    int focus = find_focus(self);

    hom_box_remove_all(self->upper);
    hom_box_remove_all(self->lower);
    g_clear_pointer(&self->portrait, hom_portrait_free);
    self->portrait = portrait;
    build(self);
    if (focus >= 0)
        restore_focus(self, focus);
}

void hom_portrait_view_set_make_up_heading(HomPortraitView *self, GtkWidget *heading)
{
    self->make_up_heading = heading;
    gtk_widget_set_visible(heading, FALSE);
    gtk_box_insert_child_after(GTK_BOX(self), heading, GTK_WIDGET(self->upper));
}

static void hom_portrait_view_finalize(GObject *object)
{
    g_clear_pointer(&HOM_PORTRAIT_VIEW(object)->portrait, hom_portrait_free);
    G_OBJECT_CLASS(hom_portrait_view_parent_class)->finalize(object);
}

static void hom_portrait_view_class_init(HomPortraitViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_portrait_view_finalize;
    fact_chosen_signal = g_signal_new("fact-chosen", HOM_TYPE_PORTRAIT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                      NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    deepened_signal = g_signal_new("deepened", HOM_TYPE_PORTRAIT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void hom_portrait_view_init(HomPortraitView *self)
{
    self->upper = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    self->lower = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "portrait");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->upper));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->lower));
}
