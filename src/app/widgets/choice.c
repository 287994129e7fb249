#include "widgets/choice.h"

#include "widgets/building.h"

/* With more, the list gets a search entry. */
#define MOST_UNSEARCHED 14

G_DEFINE_FINAL_TYPE(HomChoice, hom_choice, G_TYPE_OBJECT)

static void hom_choice_finalize(GObject *object)
{
    HomChoice *self = HOM_CHOICE(object);
    g_free(self->value);
    g_free(self->title);
    g_free(self->detail);
    G_OBJECT_CLASS(hom_choice_parent_class)->finalize(object);
}

static void hom_choice_class_init(HomChoiceClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_choice_finalize;
}

static void hom_choice_init(HomChoice *self)
{
}

GPtrArray *hom_choices_new(void)
{
    return g_ptr_array_new_with_free_func(g_object_unref);
}

void hom_choices_add(GPtrArray *choices, const char *value, const char *title, const char *detail)
{
    HomChoice *choice = g_object_new(HOM_TYPE_CHOICE, NULL);
    choice->value = g_strdup(value);
    choice->title = g_utf8_make_valid(title, -1);
    choice->detail = g_strdup(detail);
    g_ptr_array_add(choices, choice);
}

guint hom_choices_find(const GPtrArray *choices, const char *value)
{
    for (guint i = 0; i < choices->len; i++) {
        if (g_strcmp0(((const HomChoice *) choices->pdata[i])->value, value) == 0)
            return i;
    }
    return GTK_INVALID_LIST_POSITION;
}

static GtkWidget *new_list_label(const char *text, int widest)
{
    GtkWidget *label = hom_line_label_new(text, PANGO_ELLIPSIZE_END);

    /* The list is only as wide as its rows insist on. */
    gtk_label_set_width_chars(
        GTK_LABEL(label),
        (int) CLAMP(g_utf8_strlen(text, -1), gtk_label_get_width_chars(GTK_LABEL(label)), widest));
    return label;
}

static void bind_title(GtkListItemFactory *factory, GtkListItem *item)
{
    const HomChoice *choice = gtk_list_item_get_item(item);
    gtk_list_item_set_child(item, hom_line_label_new(choice->title, PANGO_ELLIPSIZE_END));
}

static void bind_title_and_detail(GtkListItemFactory *factory, GtkListItem *item)
{
    const HomChoice *choice = gtk_list_item_get_item(item);
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    gtk_box_append(GTK_BOX(lines), new_list_label(choice->title, 36));
    if (choice->detail != NULL) {
        GtkWidget *detail = new_list_label(choice->detail, 46);
        gtk_widget_set_css_classes(detail, (const char *[]){"caption", "dim-label", NULL});
        gtk_box_append(GTK_BOX(lines), detail);
    }
    gtk_list_item_set_child(item, lines);
}

static GtkListItemFactory *new_factory(GCallback bind)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "bind", bind, NULL);
    return factory;
}

static char *dup_title(HomChoice *choice)
{
    return g_strdup(choice->title);
}

GtkDropDown *hom_choice_drop_down_new(void)
{
    g_autoptr(GtkListItemFactory) for_button = new_factory(G_CALLBACK(bind_title));
    g_autoptr(GtkListItemFactory) for_list = new_factory(G_CALLBACK(bind_title_and_detail));
    GtkExpression *title =
        gtk_cclosure_expression_new(G_TYPE_STRING, NULL, 0, NULL, G_CALLBACK(dup_title), NULL, NULL);
    GtkDropDown *drop_down =
        GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(g_list_store_new(HOM_TYPE_CHOICE)), title));

    gtk_drop_down_set_factory(drop_down, for_button);
    gtk_drop_down_set_list_factory(drop_down, for_list);
    /* Newer GTK would give a screen reader the chosen entry in place of the drop-down's own name. */
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(drop_down), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    return drop_down;
}

static gboolean has_choices(GListModel *model, const GPtrArray *choices)
{
    if (g_list_model_get_n_items(model) != choices->len)
        return FALSE;
    for (guint i = 0; i < choices->len; i++) {
        g_autoptr(HomChoice) old = g_list_model_get_item(model, i);
        const HomChoice *choice = choices->pdata[i];
        if (g_strcmp0(old->value, choice->value) != 0 || !g_str_equal(old->title, choice->title) ||
            g_strcmp0(old->detail, choice->detail) != 0)
            return FALSE;
    }
    return TRUE;
}

void hom_choice_drop_down_show(GtkDropDown *drop_down, const GPtrArray *choices, guint selected)
{
    GListModel *model = gtk_drop_down_get_model(drop_down);
    if (!has_choices(model, choices))
        g_list_store_splice(G_LIST_STORE(model), 0, g_list_model_get_n_items(model), choices->pdata,
                            choices->len);
    gtk_drop_down_set_enable_search(drop_down, choices->len > MOST_UNSEARCHED);
    gtk_drop_down_set_selected(drop_down, selected);
}
