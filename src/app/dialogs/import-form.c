/* The drop-downs of the import dialog. Each shows what was guessed until the user chooses otherwise. */
#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "dialogs/import-dialog-private.h"
#include "network/guess.h"
#include "widgets/building.h"
#include "widgets/choice.h"

#define LISTED_COLUMNS 300
#define LISTED_MEMBERS 2000
#define LONGEST_EXAMPLE 200
#define WESTERN "windows-1252"

typedef struct Field Field;
struct Field {
    const char *title, *tooltip;

    /* Adds the choices, and returns the value in force. A field without choices is hidden. */
    char *(*list)(HomImportDialog *self, const Field *field, GPtrArray *choices);
    void (*choose)(HomImportDialog *self, const Field *field, const char *value);
    guint index; /* among the chosen columns */
};

const char *hom_import_role_title(HomRole role)
{
    static const char *const titles[] = {
        N_("Network"),         N_("Edges"),       N_("Matrix"),         N_("Lists of neighbours"),
        N_("Node attributes"), N_("Annotations"), N_("Names of terms"), N_("Not used")};
    return _(titles[role]);
}

const char *hom_import_column_title(HomRole role, guint index)
{
    static const char *const titles[HOM_ROLE_UNUSED + 1][HOM_TABLE_CHOSEN_COLUMNS] = {
        [HOM_ROLE_EDGES] = {N_("Source"), N_("Target")},
        [HOM_ROLE_NODES] = {N_("Node id")},
        [HOM_ROLE_ANNOTATIONS] = {N_("Node id"), N_("Label"), N_("Label weight")},
        [HOM_ROLE_TERMS] = {N_("Term id"), N_("Term name")},
    };
    return titles[role][index] != NULL ? _(titles[role][index]) : NULL;
}

static const HomTable *get_table(HomImportDialog *self)
{
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    return file != NULL ? file->table : NULL;
}

static HomRole get_role(HomImportDialog *self)
{
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    HomRole role = hom_import_dialog_get_item(self)->role;

    return role == HOM_ROLE_NETWORK && file != NULL && hom_role_is_network(file->role) ? file->role : role;
}

static void add_number(GPtrArray *choices, int value, const char *title, const char *detail)
{
    g_autofree char *text = g_strdup_printf("%d", value);
    hom_choices_add(choices, text, title, detail);
}

static int parse_number(const char *value)
{
    return (int) g_ascii_strtoll(value, NULL, 10);
}

static char *list_roles(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    static const char *const details[] = {
        N_("Nodes, edges and attributes in one file"),
        N_("A row for each edge, with its two ends"),
        N_("Nodes down the side and along the top; a cell is an edge"),
        N_("A row for each node, followed by all of its neighbours"),
        N_("A row for each node, with a column for each attribute"),
        N_("A row for each label of a node; a node may have many"),
        N_("A readable name for each label"),
        N_("Leave this file out"),
    };
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    HomRole current = get_role(self), fixed = file != NULL ? hom_data_file_fixed_role(file) : HOM_ROLE_UNUSED;

    for (HomRole role = HOM_ROLE_NETWORK; role <= HOM_ROLE_UNUSED; role++)
        if (role == current || role == fixed || role == HOM_ROLE_UNUSED ||
            (fixed == HOM_ROLE_UNUSED && role != HOM_ROLE_NETWORK))
            add_number(choices, role, hom_import_role_title(role), _(details[role]));
    return g_strdup_printf("%d", current);
}

static void choose_role(HomImportDialog *self, const Field *field, const char *value)
{
    hom_import_set_role(self->files, self->selected, parse_number(value));
}

/* Columns are known by their names, which change with the way the table is cut up. */
static HomTableOptions *forget_columns(HomImportDialog *self)
{
    HomTableOptions *options = &hom_import_dialog_get_item(self)->options;

    memset(options->columns, 0, sizeof options->columns);
    return options;
}

static char *list_members(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    GStrv members = hom_import_dialog_get_shown(self)->members;

    for (guint i = 0; members != NULL && members[i] != NULL && i < LISTED_MEMBERS; i++) {
        const char *slash = strrchr(members[i], '/');
        g_autofree char *folder = slash != NULL ? g_utf8_make_valid(members[i], slash - members[i]) : NULL;
        hom_choices_add(choices, members[i], slash != NULL ? slash + 1 : members[i], folder);
    }
    return g_strdup(hom_import_dialog_get_item(self)->options.member);
}

static void choose_member(HomImportDialog *self, const Field *field, const char *value)
{
    HomLoadItem *item = hom_import_dialog_get_item(self);
    HomTableOptions chosen = {.path = item->options.path, .member = g_intern_string(value)};

    /* A member that is listed already changes places with this one. */
    for (guint i = 0; i < self->files->len; i++) {
        HomLoadItem *other = &g_array_index(self->files, HomLoadItem, i);
        if (other != item && hom_import_is_same_table(&other->options, &chosen))
            *other = (HomLoadItem){HOM_ROLE_UNUSED, item->options};
    }
    item->options = chosen;
    if (hom_role_is_network(item->role))
        item->role = HOM_ROLE_NETWORK;
}

static char *list_sheets(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomTable *table = get_table(self);
    const char *chosen = hom_import_dialog_get_item(self)->options.sheet;

    /* The way back from a sheet that cannot be read. */
    if (table == NULL && chosen != NULL) {
        hom_choices_add(choices, chosen, chosen, NULL);
        hom_choices_add(choices, NULL, _("Another sheet"), NULL);
    }
    for (guint i = 0; table != NULL && table->sheets != NULL && table->sheets[i] != NULL; i++)
        hom_choices_add(choices, table->sheets[i], table->sheets[i], NULL);
    return g_strdup(table != NULL ? table->sheet : chosen);
}

static void choose_sheet(HomImportDialog *self, const Field *field, const char *value)
{
    HomTableOptions *options = forget_columns(self);

    options->sheet = g_intern_string(value);
    options->header = HOM_HEADER_GUESS;
}

static char *list_separators(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomTable *table = get_table(self);
    char separator = table != NULL ? table->separator : hom_import_dialog_get_item(self)->options.separator;

    if (separator != 0) {
        add_number(choices, ',', _("Commas"), NULL);
        add_number(choices, ';', _("Semicolons"), NULL);
        add_number(choices, '\t', _("Tabs"), NULL);
        add_number(choices, ' ', _("Spaces"), NULL);
        add_number(choices, '|', _("Bars"), NULL);
    }
    return g_strdup_printf("%d", separator);
}

static void choose_separator(HomImportDialog *self, const Field *field, const char *value)
{
    forget_columns(self)->separator = parse_number(value);
}

static char *list_headers(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomTable *table = get_table(self);

    if (table == NULL && hom_import_dialog_get_item(self)->options.header != HOM_HEADER_GUESS)
        add_number(choices, HOM_HEADER_GUESS, _("Guess"), NULL);
    if (table == NULL)
        return NULL;

    add_number(choices, HOM_HEADER_NONE, _("No header"), _("The first row is data already"));
    for (guint i = 0; i < table->top->len; i++) {
        const HomRow *row = table->top->pdata[i];
        g_autofree char *title = g_strdup_printf(_("Line %d"), (int) row->line);
        g_autofree char *quoted = hom_row_quote(row);
        add_number(choices, row->line, title, quoted);
    }
    return g_strdup_printf("%d", table->header != NULL ? (int) table->header->line : HOM_HEADER_NONE);
}

static void choose_header(HomImportDialog *self, const Field *field, const char *value)
{
    forget_columns(self)->header = parse_number(value);
}

static char *list_columns(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomTable *table = get_table(self);

    if (table == NULL || hom_import_column_title(get_role(self), field->index) == NULL)
        return NULL;

    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    gboolean annotates = get_role(self) == HOM_ROLE_ANNOTATIONS;
    /* A wide table has nothing to choose after the column that is all of them. */
    if (annotates && field->index > 0 && file->columns[field->index - 1] == HOM_NONE)
        return NULL;
    if (field->index == HOM_COLUMN_WEIGHT)
        hom_choices_add(choices, "none", _("None"), NULL);
    for (guint column = 0; column < MIN(table->n_columns, LISTED_COLUMNS); column++) {
        const char *example =
            table->sample->len > 0 ? hom_row_text(hom_table_sample_row(table, 0), column) : "";
        hom_choices_add(choices, table->names[column], table->names[column],
                        *example != '\0' ? example : NULL);
    }
    if (annotates && field->index == HOM_COLUMN_ID)
        hom_choices_add(choices, HOM_ALL_COLUMNS, _("All columns"), _("Each lists the nodes of one label"));
    else if (annotates && field->index == HOM_COLUMN_LABEL)
        hom_choices_add(choices, HOM_ALL_COLUMNS, _("All other columns"),
                        _("They list labels, or each marks one"));

    guint column = file->columns[field->index];
    if (column != HOM_NONE)
        return g_strdup(table->names[column]);
    return g_strdup(annotates && field->index != HOM_COLUMN_WEIGHT ? HOM_ALL_COLUMNS : "none");
}

/* The other columns stay as they are shown, except that one which had this column takes the old one. */
static void choose_column(HomImportDialog *self, const Field *field, const char *value)
{
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    HomLoadItem *item = hom_import_dialog_get_item(self);
    guint old = file->columns[field->index];

    for (guint i = 0; i < HOM_TABLE_CHOSEN_COLUMNS; i++) {
        const char *name = file->columns[i] != HOM_NONE ? file->table->names[file->columns[i]] : NULL;
        if (g_strcmp0(name, value) == 0)
            name = old != HOM_NONE ? file->table->names[old] : NULL;
        item->options.columns[i] = g_intern_string(i == field->index ? value : name);
    }
}

static char *list_weights(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomNetwork *network = self->preview->network;

    if (network == NULL || !hom_role_is_network(get_role(self)) || network->edge_attributes->len == 0)
        return NULL;

    const HomAttribute *guess = hom_guess_weight(network);
    hom_choices_add(choices, "none", _("None"), _("Every linked pair counts the same"));
    for (guint i = 0; i < network->edge_attributes->len; i++) {
        const HomAttribute *attribute = network->edge_attributes->pdata[i];
        if (!hom_guess_is_quantity(attribute) && g_strcmp0(attribute->name, self->preview->weight) != 0 &&
            attribute != guess)
            continue;
        const char *title = get_role(self) == HOM_ROLE_MATRIX ? _("The cells") : attribute->name;
        hom_choices_add(choices, attribute->name, title,
                        network->edges->count > 0 ? hom_attribute_text(attribute, 0) : NULL);
    }
    if (choices->len == 1 && self->preview->weight_error == NULL)
        g_ptr_array_set_size(choices, 0);
    return g_strdup(self->preview->weight != NULL ? self->preview->weight : "none");
}

static void choose_weight(HomImportDialog *self, const Field *field, const char *value)
{
    hom_settings_set(self->settings, HOM_OPTION_WEIGHT, value, NULL);
}

static char *list_keys(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    const HomNetwork *network = self->preview->network;

    if (network == NULL || get_role(self) != HOM_ROLE_ANNOTATIONS)
        return NULL;
    hom_choices_add(choices, NULL, _("Their id"), network->ids->count > 0 ? network->ids->strings[0] : NULL);
    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        if (attribute->values->count > 0 && !g_str_equal(attribute->name, HOM_ATTRIBUTE_ANNOTATION))
            hom_choices_add(choices, attribute->name, attribute->name, attribute->values->strings[0]);
    }
    return g_strdup(hom_settings_get(self->settings, HOM_OPTION_MATCH_ON));
}

static void choose_key(HomImportDialog *self, const Field *field, const char *value)
{
    hom_settings_set(self->settings, HOM_OPTION_MATCH_ON, value, NULL);
}

static char *list_decimals(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    gboolean in_doubt = hom_settings_is_set(self->settings, HOM_OPTION_DECIMAL) ||
                        hom_import_notes_suggest(hom_import_dialog_get_shown(self), HOM_OPTION_DECIMAL);

    if (in_doubt && get_table(self) != NULL) {
        hom_choices_add(choices, "auto", _("Guess"), NULL);
        hom_choices_add(choices, "point", _("Point"), _("1,234.5"));
        hom_choices_add(choices, "comma", _("Comma"), _("1.234,5"));
    }
    return g_strdup(hom_settings_get(self->settings, HOM_OPTION_DECIMAL));
}

static void choose_decimal(HomImportDialog *self, const Field *field, const char *value)
{
    hom_settings_set(self->settings, HOM_OPTION_DECIMAL, value, NULL);
}

/* The first cell with letters beyond ASCII, as the bytes that it was read from; or NULL. */
static char *find_telling_bytes(const HomTable *table, const char *encoding)
{
    for (guint i = 0; table != NULL && i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        for (guint column = 0; column < row->extent; column++) {
            HomCell cell = hom_row_cell(row, column);
            char *bytes = cell.length > LONGEST_EXAMPLE || g_str_is_ascii(cell.text)
                              ? NULL
                              : g_convert(cell.text, -1, encoding, "UTF-8", NULL, NULL, NULL);
            if (bytes != NULL)
                return bytes;
        }
    }
    return NULL;
}

static char *list_encodings(HomImportDialog *self, const Field *field, GPtrArray *choices)
{
    static const char *const encodings[][2] = {
        {WESTERN, N_("Western European")},
        {"gb18030", N_("Chinese (GBK)")},
        {"cp932", N_("Japanese (Shift-JIS)")},
        {"windows-1251", N_("Cyrillic")},
        {"cp949", N_("Korean")},
        {"windows-1250", N_("Central European")},
        {"macintosh", N_("Western European (Mac)")},
        {"big5", N_("Chinese (Big5)")},
        {"euc-jp", N_("Japanese (EUC)")},
        {"koi8-r", N_("Cyrillic (KOI8-R)")},
        {"windows-1253", N_("Greek")},
        {"windows-1254", N_("Turkish")},
    };
    const char *chosen = hom_settings_get(self->settings, HOM_OPTION_ENCODING);
    if (chosen == NULL && !hom_import_notes_suggest(hom_import_dialog_get_shown(self), HOM_OPTION_ENCODING))
        return NULL;

    g_autofree char *bytes = find_telling_bytes(get_table(self), chosen != NULL ? chosen : WESTERN);
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        g_autofree char *example =
            bytes != NULL ? g_convert(bytes, -1, "UTF-8", encodings[i][0], NULL, NULL, NULL) : NULL;
        hom_choices_add(choices, encodings[i][0], _(encodings[i][1]), example);
    }
    if (chosen != NULL && hom_choices_find(choices, chosen) == GTK_INVALID_LIST_POSITION)
        hom_choices_add(choices, chosen, chosen, NULL);
    return g_strdup(chosen != NULL ? chosen : WESTERN);
}

/* The columns' names change with it. */
static void choose_encoding(HomImportDialog *self, const Field *field, const char *value)
{
    forget_columns(self);
    hom_settings_set(self->settings, HOM_OPTION_ENCODING, g_str_equal(value, WESTERN) ? NULL : value, NULL);
}

static const Field fields[HOM_IMPORT_N_FIELDS] = {
    {N_("This file holds"), N_("What the file is for"), list_roles, choose_role},
    {N_("File in the archive"), N_("The file of the archive that is read"), list_members, choose_member},
    {N_("Encoding"), N_("The script of the files that are not in UTF-8"), list_encodings, choose_encoding},
    {N_("Sheet"), N_("The sheet of the workbook that is read"), list_sheets, choose_sheet},
    {N_("Separated by"), N_("What stands between the cells of a row"), list_separators, choose_separator},
    {N_("Header"), N_("The line that names the columns. All above it is passed over"), list_headers,
     choose_header},
    {NULL, N_("The column that holds this"), list_columns, choose_column, 0},
    {NULL, N_("The column that holds this"), list_columns, choose_column, 1},
    {NULL, N_("The column that holds this"), list_columns, choose_column, 2},
    {N_("Edge weights"), N_("With weights, a neighbour counts as much as its edge"), list_weights,
     choose_weight},
    {N_("Find nodes by"), N_("What this file calls the nodes"), list_keys, choose_key},
    {N_("Decimal mark"), N_("What stands before the decimals, in all files"), list_decimals, choose_decimal},
};

static void on_selected(GtkDropDown *drop_down, GParamSpec *property, HomImportDialog *self)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(drop_down);

    if (self->is_showing || choice == NULL)
        return;
    for (guint i = 0; i < HOM_IMPORT_N_FIELDS; i++)
        if (self->fields[i] == drop_down)
            fields[i].choose(self, &fields[i], choice->value);
    hom_import_dialog_refresh(self);
}

void hom_import_form_build(HomImportDialog *self)
{
    for (guint i = 0; i < HOM_IMPORT_N_FIELDS; i++) {
        GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
        GtkWidget *child =
            g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", box, "focusable", FALSE, "visible", FALSE, NULL);

        self->fields[i] = hom_choice_drop_down_new();
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->fields[i]), _(fields[i].tooltip));
        g_signal_connect(self->fields[i], "notify::selected", G_CALLBACK(on_selected), self);
        gtk_box_append(GTK_BOX(box),
                       g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "css-classes", (const char *[]){"field-title", NULL}, NULL));
        gtk_box_append(GTK_BOX(box), GTK_WIDGET(self->fields[i]));
        gtk_flow_box_append(self->form, child);
    }
}

void hom_import_form_show(HomImportDialog *self)
{
    for (guint i = 0; i < HOM_IMPORT_N_FIELDS; i++) {
        const Field *field = &fields[i];
        GtkWidget *drop_down = GTK_WIDGET(self->fields[i]);
        g_autoptr(GPtrArray) choices = hom_choices_new();
        g_autofree char *value = field->list(self, field, choices);

        gtk_widget_set_visible(GTK_WIDGET(gtk_flow_box_get_child_at_index(self->form, i)), choices->len > 0);
        if (choices->len == 0)
            continue;
        const char *title =
            field->title != NULL ? _(field->title) : hom_import_column_title(get_role(self), field->index);
        if (hom_choices_find(choices, value) == GTK_INVALID_LIST_POSITION)
            hom_choices_add(choices, value, _("Choose…"), NULL);
        gtk_label_set_text(GTK_LABEL(gtk_widget_get_prev_sibling(drop_down)), title);
        hom_widget_set_label(drop_down, title);
        hom_choice_drop_down_show(self->fields[i], choices, hom_choices_find(choices, value));
    }
}
