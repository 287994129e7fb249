/* One row of the tree, nodes that are not in it, and the neighbours behind a heatmap cell. */
#include <glib/gi18n.h>

#include "base/number.h"
#include "cluster/nearest.h"
#include "network/vector-notes.h"
#include "pipeline/wording.h"
#include "portraits/sitting.h"
#include "stats/cohesion.h"
#include "stats/contrast.h"

#define SHARED_LABELS_SHOWN 3

/* An attribute's value goes on a line of its own from this many characters on. */
#define LONG_VALUE 20

static char *join_values(const HomAttribute *attribute, guint32 node, const HomTerms *terms)
{
    const HomSparse *sets = attribute->sets;
    if (sets == NULL)
        return g_strdup(hom_terms_name(terms, hom_attribute_text(attribute, node)));

    GString *text = g_string_new(NULL);
    for (gsize entry = sets->starts[node]; entry < sets->starts[node + 1]; entry++)
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "",
                               hom_terms_name(terms, attribute->values->strings[sets->columns[entry]]));
    return g_string_free(text, FALSE);
}

static void add_attribute(HomSection *section, const char *name, const char *value)
{
    if (!hom_section_take_place(section))
        return;

    HomFact *fact = hom_section_add(section, name);
    if (g_utf8_strlen(value, -1) < LONG_VALUE) {
        fact->value = g_strdup(value);
    } else {
        fact->detail = g_strdup(value);
        fact->tooltip = g_strdup(value);
    }
}

static void add_attributes(const HomSitting *sitting, guint32 node)
{
    const HomNetwork *network = sitting->network;
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_ATTRIBUTES, _("Attributes"), 8);

    if (!g_str_equal(sitting->portrait->title, network->ids->strings[node]))
        add_attribute(section, _("id"), network->ids->strings[node]);
    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        g_autofree char *value =
            attribute->codes[node] != HOM_NONE ? join_values(attribute, node, network->terms) : NULL;
        if (value != NULL && g_strcmp0(attribute->name, network->name_attribute) != 0)
            add_attribute(section, attribute->name, value);
    }
}

static void add_nodes(const HomSitting *sitting, const guint32 *nodes, guint32 count)
{
    HomSection *section = hom_portrait_add_section(sitting->portrait, HOM_TOPIC_MEMBERS, _("Members"), 20);
    for (guint32 i = 0; i < count; i++)
        if (hom_section_take_place(section))
            hom_sitting_add_node(sitting, section, nodes[i]);
}

static char *describe_shared_labels(const HomSitting *sitting, guint32 row, guint32 other)
{
    /* A label may be shared in every block, and is named once. */
    guint most = MAX(sitting->vectors->n_shown, 2) * SHARED_LABELS_SHOWN;
    g_autofree guint32 *columns = g_new(guint32, most);
    guint count = hom_contrast_shared_columns(sitting->vectors->shares, row, other, columns, most);
    g_auto(GStrv) names = g_new0(char *, SHARED_LABELS_SHOWN + 1);

    for (guint i = 0, n_names = 0; i < count && n_names < SHARED_LABELS_SHOWN; i++) {
        g_autofree char *name = hom_sitting_name_column(sitting, columns[i]);
        if (!g_strv_contains((const char *const *) names, name))
            names[n_names++] = g_steal_pointer(&name);
    }
    g_autofree char *list = g_strjoinv(", ", names);
    return count > 0 ? g_strdup_printf(_("Shares %s"), list) : g_strdup(_("Shares no label"));
}

static gboolean add_homologues(const HomSitting *sitting, guint32 row, const HomWork *work, GError **error)
{
    const HomVectors *vectors = sitting->vectors;
    HomSection *section =
        hom_portrait_add_section(sitting->portrait, HOM_TOPIC_HOMOLOGUES, _("Nearest homologues"), 5);
    if (vectors->is_adrift[row]) {
        g_autofree char *advice = hom_vector_notes_advise_on_adrift(vectors);
        section->note = g_strdup_printf(
            _("None can be given. It has no “%s”, so its profile cannot be compared with the others, and its "
              "place in the tree says little. %s"),
            vectors->options.relative->name, advice);
        return TRUE;
    }

    g_autoptr(GArray) comparable = hom_vectors_list_comparable(vectors);
    guint32 n_others = comparable->len - 1, count = MIN(section->limit, n_others);
    if (count == 0)
        return TRUE;

    g_autoptr(HomNearest) nearest = hom_nearest_find(
        vectors->points, (HomRowSet){&row, 1},
        (HomRowSet){(const guint32 *) comparable->data, comparable->len}, count, work, NULL, error);
    if (nearest == NULL)
        return FALSE;

    section->n_hidden = n_others - count;
    for (guint32 rank = 0; rank < count; rank++) {
        guint32 other = nearest->rows[rank];
        double distance = nearest->distances[rank];
        gboolean linked = hom_cohesion_are_linked(vectors->adjacency, vectors->rows, row, other);
        HomFact *fact = hom_sitting_add_row(sitting, section, other);

        fact->aside = g_strdup(linked ? _("linked") : _("not linked"));
        fact->value =
            distance > 0 ? g_strdup_printf(distance < 0.01 ? "%.3f" : "%.2f", distance) : g_strdup(_("same"));
        fact->detail = describe_shared_labels(sitting, row, other);
        fact->tooltip =
            g_strdup_printf(_("%s: the distance between the two profiles is %.4g; 0 would be the same "
                              "profile.\n%s"),
                            fact->text, distance, fact->detail);
    }
    return TRUE;
}

static int compare_by_share(gconstpointer a, gconstpointer b)
{
    return hom_numbers_compare(&((const HomContrast *) b)->inside, &((const HomContrast *) a)->inside);
}

static void add_vector(const HomSitting *sitting, guint32 row)
{
    const HomVectors *vectors = sitting->vectors;
    g_autoptr(GArray) contrasts = hom_contrast_columns(vectors->shares, &row, 1, NULL, 0);
    g_array_sort(contrasts, compare_by_share);

    for (guint place = 0; place < vectors->n_shown; place++) {
        const HomBlock *block = vectors->shown[place];
        HomSection *section = hom_sitting_add_block(sitting, block, 5);
        for (guint i = 0; i < contrasts->len; i++) {
            const HomContrast *contrast = &g_array_index(contrasts, HomContrast, i);
            if (contrast->inside == 0 || !hom_block_has_column(block, contrast->column) ||
                !hom_section_take_place(section))
                continue;
            HomFact *fact = hom_sitting_add_column(sitting, section, contrast->column);
            fact->value = g_strdup(hom_percent(contrast->inside).text);
            fact->bar = contrast->inside;
            fact->reference = contrast->outside;
            fact->tooltip =
                g_strdup_printf(_("%s of its %s are “%s”, against %s for all other nodes (the tick). "
                                  "Click to see those neighbours."),
                                fact->value, hom_sitting_block_title(sitting, contrast->column), fact->text,
                                hom_percent(contrast->outside).text);
        }
        if (section->facts->len == 0)
            section->note = g_strdup(_("None with a label."));
    }
}

gboolean hom_sitting_portray_node(const HomSitting *sitting, const HomWork *work, GError **error)
{
    const HomComparison *comparison = sitting->inspection->comparison;
    const HomRows *rows = sitting->vectors->rows;
    guint32 row = sitting->inspection->selected.rows[0];
    HomPortrait *portrait = sitting->portrait;

    portrait->title = g_strdup(sitting->row_names[row]);
    HomSection *place = hom_portrait_add_section(portrait, HOM_TOPIC_PINNED, NULL, 0);
    hom_sitting_add_cluster(sitting, place, sitting->cut->cluster_of_leaf[row]);
    if (comparison != NULL && comparison->pinned_of_row[row] != HOM_NONE)
        hom_section_add(place, _("When pinned"))->value =
            g_strdup(hom_attribute_text(comparison->attribute, row));
    hom_sitting_add_names(sitting, row);

    if (!add_homologues(sitting, row, work, error))
        return FALSE;
    add_vector(sitting, row);
    hom_sitting_add_node_evidence(sitting, row);
    if (rows->merged)
        add_nodes(sitting, &rows->members->columns[rows->members->starts[row]],
                  hom_sparse_row_length(rows->members, row));
    else
        add_attributes(sitting, hom_rows_node(rows, row));
    return TRUE;
}

void hom_sitting_portray_outsiders(const HomSitting *sitting)
{
    const HomInspection *inspection = sitting->inspection;
    HomPortrait *portrait = sitting->portrait;
    guint32 count = inspection->n_nodes;

    portrait->subtitle = g_strdup(_("Not in the tree"));
    portrait->summary =
        g_strdup(_("A node is left out if a filter excludes it, or if none of its neighbours has a "
                   "label. It still counts as a neighbour of others."));
    if (count == 1) {
        portrait->title = g_strdup(hom_wording_node_name(sitting->network, inspection->nodes[0]));
        add_attributes(sitting, inspection->nodes[0]);
    } else {
        portrait->title = g_strdup_printf(ngettext("%'u selected node", "%'u selected nodes", count), count);
        add_nodes(sitting, inspection->nodes, count);
    }
}

void hom_sitting_portray_cell(const HomSitting *sitting)
{
    const HomGroup *group = &sitting->inspection->selected;
    guint32 column = sitting->inspection->column;
    HomPortrait *portrait = sitting->portrait;
    const char *block_title = hom_sitting_block_title(sitting, column);
    g_autofree char *owner = hom_sitting_name_group(sitting, group);
    g_autoptr(GArray) neighbours =
        hom_vectors_neighbours(sitting->vectors, group->rows, group->n_rows, column);
    HomSection *section =
        hom_portrait_add_section(portrait, HOM_TOPIC_NEIGHBOURS, _("The neighbours behind it"), 20);
    double total = 0;

    for (guint i = 0; i < neighbours->len; i++) {
        const HomNeighbour *neighbour = &g_array_index(neighbours, HomNeighbour, i);
        total += neighbour->share;
        if (!hom_section_take_place(section))
            continue;
        HomFact *fact = hom_sitting_add_node(sitting, section, neighbour->node);
        fact->value = g_strdup(hom_percent(neighbour->share).text);
        fact->bar = neighbour->share / g_array_index(neighbours, HomNeighbour, 0).share;
        fact->tooltip = g_strdup_printf(_("%s makes up %s of the %s."), fact->text, fact->value, block_title);
        if (hom_vectors_column(sitting->vectors, column).block->adjacency->weighted)
            fact->aside = g_strdup_printf(_("weight %g"), neighbour->weight);
        else if (group->n_rows > 1 || sitting->vectors->rows->merged)
            fact->aside = g_strdup_printf(ngettext("%g link", "%g links", (gulong) neighbour->weight),
                                          neighbour->weight);
    }

    portrait->title = hom_sitting_name_column(sitting, column);
    portrait->subtitle = g_strdup_printf(_("among the %s of %s"), block_title, owner);
    if (neighbours->len == 0)
        portrait->summary = g_strdup_printf(_("None of these %s is “%s”."), block_title, portrait->title);
    else
        portrait->summary =
            g_strdup_printf(ngettext("This cell's %s comes from %'u neighbour.",
                                     "This cell's %s comes from %'u neighbours.", neighbours->len),
                            hom_percent(total).text, neighbours->len);
}
