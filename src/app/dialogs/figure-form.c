#include "dialogs/figure-form.h"

#include <glib/gi18n.h>

#include "figures/figures.h"
#include "figures/tree/picture-parts.h"
#include "widgets/value-entry.h"

#define MM_PER_INCH 25.4
#define N_SCOPES 3
#define PART_COLUMNS 3

struct _HomFigureForm {
    AdwBin parent_instance;
    GtkToggleButton *whole, *view, *selection;
    GtkDropDown *preset, *unit, *font, *format;
    GtkSpinButton *width, *height, *font_size, *dpi;
    GtkToggleButton *automatic_width, *automatic_height;
    GtkCheckButton *landscape, *paginate;
    GtkGrid *parts_grid;
    GtkCheckButton *part_buttons[HOM_N_PICTURE_PARTS];

    HomFigureChoices *choices;
    HomPrintFacts facts;
    gboolean is_showing; /* the controls are being set, not used */
};

G_DEFINE_FINAL_TYPE(HomFigureForm, hom_figure_form, ADW_TYPE_BIN)

static guint changed_signal;

static double mm_per_unit(const HomFigureForm *self)
{
    return self->choices->in_inches ? MM_PER_INCH : 1;
}

/* Setting even the same value would wipe what the user is typing. */
static void show_number(GtkSpinButton *button, double value)
{
    if (!G_APPROX_VALUE(gtk_spin_button_get_value(button), value, 1e-6))
        gtk_spin_button_set_value(button, value);
}

static void show_length(HomFigureForm *self, GtkSpinButton *button, GtkToggleButton *automatic,
                        HomOptionId id, double points)
{
    const HomOption *option = hom_option_get(id);
    double unit = mm_per_unit(self);

    gtk_spin_button_set_digits(button, self->choices->in_inches ? 2 : 1);
    gtk_spin_button_set_increments(button, self->choices->in_inches ? 0.1 : 1,
                                   self->choices->in_inches ? 1 : 10);
    gtk_spin_button_set_range(button, option->minimum / unit, option->maximum / unit);
    if (points > 0)
        show_number(button, points / HOM_POINTS_PER_MM / unit);
    gtk_toggle_button_set_active(automatic, !hom_settings_is_set(self->choices->settings, id));
}

static void show_font(HomFigureForm *self)
{
    const char *family = hom_settings_get(self->choices->settings, HOM_OPTION_FONT);
    GtkStringList *families = GTK_STRING_LIST(gtk_drop_down_get_model(self->font));
    guint position = 0, count = g_list_model_get_n_items(G_LIST_MODEL(families));

    if (family != NULL) {
        for (position = 1; position < count; position++)
            if (g_str_equal(gtk_string_list_get_string(families, position), family))
                break;
        if (position == count)
            gtk_string_list_append(families, family);
    }
    gtk_drop_down_set_selected(self->font, position);
}

static void show_choices(HomFigureForm *self)
{
    const HomFigureChoices *choices = self->choices;
    const HomSettings *settings = choices->settings;
    GtkToggleButton *scopes[N_SCOPES] = {self->whole, self->view, self->selection};
    HomPageSetup setup = hom_figures_page_setup(settings);

    self->is_showing = TRUE;
    gtk_toggle_button_set_active(scopes[choices->scope], TRUE);
    gtk_drop_down_set_selected(self->preset, hom_settings_get_choice(settings, HOM_OPTION_PRESET));
    gtk_drop_down_set_selected(self->unit, choices->in_inches);
    gtk_drop_down_set_selected(self->format, choices->format);
    show_length(self, self->width, self->automatic_width, HOM_OPTION_WIDTH,
                setup.width > 0 ? setup.width : self->facts.width);
    show_length(self, self->height, self->automatic_height, HOM_OPTION_FIGURE_HEIGHT,
                setup.height > 0 ? setup.height : self->facts.height);
    show_font(self);
    show_number(self->font_size, setup.theme.font_size);
    show_number(self->dpi, setup.dpi);
    gtk_widget_set_visible(GTK_WIDGET(self->dpi), hom_figure_format_has_pixels(choices->format));
    gtk_check_button_set_active(self->landscape, hom_settings_get_flag(settings, HOM_OPTION_LANDSCAPE));
    gtk_widget_set_visible(GTK_WIDGET(self->landscape), setup.preset->is_sheet);
    gtk_check_button_set_active(self->paginate, setup.paginate);
    gtk_widget_set_visible(GTK_WIDGET(self->paginate), self->facts.n_rows > 0);
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++)
        gtk_check_button_set_active(
            self->part_buttons[i], !hom_settings_lists(settings, HOM_OPTION_HIDE, hom_picture_parts[i].word));
    self->is_showing = FALSE;
}

static void announce(HomFigureForm *self)
{
    show_choices(self);
    g_signal_emit(self, changed_signal, 0);
}

static void set_option(HomFigureForm *self, HomOptionId id, const char *value)
{
    hom_settings_set(self->choices->settings, id, value, NULL);
    if (id == HOM_OPTION_PAGINATE && hom_settings_get_flag(self->choices->settings, id))
        self->choices->format = HOM_FIGURE_PDF;
}

static void choose_format(HomFigureForm *self, HomFigureFormat format)
{
    self->choices->format = format;
    if (format != HOM_FIGURE_PDF)
        set_option(self, HOM_OPTION_PAGINATE, NULL);
}

/* A preset brings its own size, type and resolution. */
static void choose_preset(HomFigureForm *self, HomPresetKind kind)
{
    static const HomOptionId overruled[] = {HOM_OPTION_WIDTH, HOM_OPTION_FIGURE_HEIGHT, HOM_OPTION_FONT_SIZE,
                                            HOM_OPTION_DPI};
    g_auto(GStrv) words = g_strsplit(hom_option_get(HOM_OPTION_PRESET)->words, "|", -1);

    set_option(self, HOM_OPTION_PRESET, words[kind]);
    for (gsize i = 0; i < G_N_ELEMENTS(overruled); i++)
        set_option(self, overruled[i], NULL);
    if (hom_preset_get(kind)->only_tiff_or_eps && self->choices->format != HOM_FIGURE_EPS)
        choose_format(self, HOM_FIGURE_TIFF);
}

static gboolean is_used(const HomFigureForm *self)
{
    return self->choices != NULL && !self->is_showing;
}

static void on_selected(HomFigureForm *self, GParamSpec *property, GtkDropDown *list)
{
    guint position = gtk_drop_down_get_selected(list);
    if (!is_used(self) || position == GTK_INVALID_LIST_POSITION)
        return;

    if (list == self->preset)
        choose_preset(self, position);
    else if (list == self->format)
        choose_format(self, position);
    else if (list == self->unit)
        self->choices->in_inches = position == 1;
    else
        set_option(self, HOM_OPTION_FONT,
                   position > 0 ? gtk_string_object_get_string(gtk_drop_down_get_selected_item(list)) : NULL);
    announce(self);
}

static void on_number_changed(HomFigureForm *self, GtkSpinButton *button)
{
    if (!is_used(self))
        return;

    gboolean is_length = button == self->width || button == self->height;
    HomOptionId id = button == self->width    ? HOM_OPTION_WIDTH
                     : button == self->height ? HOM_OPTION_FIGURE_HEIGHT
                     : button == self->dpi    ? HOM_OPTION_DPI
                                              : HOM_OPTION_FONT_SIZE;
    hom_settings_set_number(self->choices->settings, id,
                            gtk_spin_button_get_value(button) * (is_length ? mm_per_unit(self) : 1));
    announce(self);
}

/* A spin button that loses the focus reads its rounded text back. That is no choice of the user's. */
static int on_number_input(HomFigureForm *self, double *value, GtkSpinButton *button)
{
    g_autofree char *shown =
        g_strdup_printf("%.*f", (int) gtk_spin_button_get_digits(button), gtk_spin_button_get_value(button));
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(button));

    *value = gtk_spin_button_get_value(button);
    return g_str_equal(shown, typed) || hom_value_entry_parse_number(typed, value);
}

static void on_automatic_toggled(HomFigureForm *self, GtkToggleButton *button)
{
    gboolean is_width = button == self->automatic_width;
    if (!is_used(self))
        return;

    if (!gtk_toggle_button_get_active(button)) {
        on_number_changed(self, is_width ? self->width : self->height);
        return;
    }
    set_option(self, is_width ? HOM_OPTION_WIDTH : HOM_OPTION_FIGURE_HEIGHT, NULL);
    announce(self);
}

static void on_scope_toggled(HomFigureForm *self, GtkToggleButton *button)
{
    if (!is_used(self) || !gtk_toggle_button_get_active(button))
        return;
    self->choices->scope = button == self->whole  ? HOM_SCOPE_WHOLE
                           : button == self->view ? HOM_SCOPE_VIEW
                                                  : HOM_SCOPE_SELECTION;
    announce(self);
}

static void on_flag_toggled(HomFigureForm *self, GtkCheckButton *button)
{
    if (is_used(self))
        hom_figure_form_apply(self, button == self->landscape ? HOM_OPTION_LANDSCAPE : HOM_OPTION_PAGINATE,
                              gtk_check_button_get_active(button) ? "true" : NULL);
}

static void on_part_toggled(HomFigureForm *self)
{
    if (!is_used(self))
        return;

    set_option(self, HOM_OPTION_HIDE, NULL);
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++)
        if (!gtk_check_button_get_active(self->part_buttons[i]))
            hom_settings_add(self->choices->settings, HOM_OPTION_HIDE, hom_picture_parts[i].word, NULL);
    announce(self);
}

static int compare_families(const void *a, const void *b)
{
    return g_utf8_collate(pango_font_family_get_name(*(PangoFontFamily *const *) a),
                          pango_font_family_get_name(*(PangoFontFamily *const *) b));
}

static void list_fonts(HomFigureForm *self)
{
    GtkStringList *names = GTK_STRING_LIST(gtk_drop_down_get_model(self->font));
    g_autofree PangoFontFamily **families = NULL;
    int count;

    pango_font_map_list_families(pango_cairo_font_map_get_default(), &families, &count);
    if (count > 0)
        qsort(families, count, sizeof *families, compare_families);
    for (int i = 0; i < count; i++)
        gtk_string_list_append(names, pango_font_family_get_name(families[i]));
}

static void hom_figure_form_dispose(GObject *object)
{
    HOM_FIGURE_FORM(object)->choices = NULL;
    G_OBJECT_CLASS(hom_figure_form_parent_class)->dispose(object);
}

static void hom_figure_form_class_init(HomFigureFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_figure_form_dispose;
    changed_signal =
        g_signal_new("changed", HOM_TYPE_FIGURE_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/figure-form.ui");
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, whole);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, view);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, selection);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, preset);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, unit);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, font);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, format);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, width);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, height);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, font_size);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, dpi);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, automatic_width);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, automatic_height);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, landscape);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, paginate);
    gtk_widget_class_bind_template_child(widget_class, HomFigureForm, parts_grid);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_number_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_number_input);
    gtk_widget_class_bind_template_callback(widget_class, on_automatic_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_scope_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_flag_toggled);
}

static void hom_figure_form_init(HomFigureForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    list_fonts(self);
    for (HomPresetKind kind = 0; kind < HOM_N_PRESETS; kind++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->preset)),
                               _(hom_preset_get(kind)->title));
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++) {
        GtkWidget *button = gtk_check_button_new_with_label(_(hom_picture_parts[i].title));
        self->part_buttons[i] = GTK_CHECK_BUTTON(button);
        g_signal_connect_swapped(button, "toggled", G_CALLBACK(on_part_toggled), self);
        gtk_widget_set_visible(button, hom_picture_parts[i].reach > HOM_CHOSEN_ON_SCREEN);
        gtk_grid_attach(self->parts_grid, button, i % PART_COLUMNS, i / PART_COLUMNS, 1, 1);
    }
}

void hom_figure_form_edit(HomFigureForm *self, HomFigureChoices *choices, const HomOrder *order)
{
    self->choices = choices;
    if (!hom_order_has_scope(order, choices->scope))
        choices->scope = HOM_SCOPE_WHOLE;
    gtk_widget_set_sensitive(GTK_WIDGET(self->view), hom_order_has_scope(order, HOM_SCOPE_VIEW));
    gtk_widget_set_sensitive(GTK_WIDGET(self->selection), hom_order_has_scope(order, HOM_SCOPE_SELECTION));
    gboolean is_tree = order->spec.kind == HOM_FIGURE_KIND_TREE;
    gtk_widget_set_visible(GTK_WIDGET(self->parts_grid),
                           is_tree || order->spec.kind == HOM_FIGURE_KIND_ENRICHMENT);
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++)
        gtk_widget_set_sensitive(GTK_WIDGET(self->part_buttons[i]),
                                 is_tree || hom_picture_parts[i].reach == HOM_CHOSEN_IN_ALL_FIGURES);
    announce(self);
}

void hom_figure_form_show_facts(HomFigureForm *self, const HomPrintFacts *facts)
{
    self->facts = *facts;
    show_choices(self);
}

void hom_figure_form_apply(HomFigureForm *self, HomOptionId option, const char *value)
{
    HomFigureFormat format;
    g_autofree char *ending = g_strconcat(".", value, NULL);

    if (option != HOM_OPTION_NONE)
        set_option(self, option, value);
    else if (hom_figure_format_for_path(ending, &format, NULL))
        choose_format(self, format);
    announce(self);
}
