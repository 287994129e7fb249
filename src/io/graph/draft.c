#include "graph/draft.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "table/spelling.h"

/* Every attribute takes room for every item, so thousands that are hardly used would let a small file fill
 * the memory. */
#define ALWAYS_ALLOWED_CELLS 32000000
#define MAX_CELLS_PER_VALUE 50

/* A name that is written once may be used for every target on its line, or every node in its group. */
#define LONG_TEXT 1024
#define MAX_LONG_TEXT ((guint64) 1 << 30)

HomDraft *hom_draft_new(HomInput *input)
{
    HomDraft *draft = g_new0(HomDraft, 1);
    draft->input = input;
    draft->builder = hom_network_builder_new(hom_input_path(input));
    draft->notes = hom_network_builder_notes(draft->builder);
    draft->declares_nodes = TRUE;
    draft->declared = g_array_new(FALSE, TRUE, sizeof(guint8));
    for (int domain = 0; domain < 2; domain++)
        draft->attributes[domain] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return draft;
}

void hom_draft_free(HomDraft *draft)
{
    hom_network_builder_free(draft->builder);
    g_array_unref(draft->declared);
    for (int domain = 0; domain < 2; domain++)
        g_hash_table_unref(draft->attributes[domain]);
    g_free(draft);
}

static gboolean check_cells(const HomDraft *draft, HomDraftDomain domain, guint64 line, GError **error)
{
    guint64 cells = draft->n_items[domain] * g_hash_table_size(draft->attributes[domain]);

    return cells <= ALWAYS_ALLOWED_CELLS ||
           cells / MAX_CELLS_PER_VALUE <= draft->n_items[domain] + draft->n_values[domain] ||
           hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(draft->input), line,
                        _("The file passes the limit on attributes that hardly any node or edge has. Export "
                          "it without them."));
}

static gboolean check_text(HomDraft *draft, gsize length, guint64 line, GError **error)
{
    draft->long_text += length > LONG_TEXT ? length : 0;
    if (draft->long_text > MAX_LONG_TEXT)
        return hom_error_at(
            error, HOM_ERROR_LIMIT, hom_input_path(draft->input), line,
            _("The file passes the limit on very long names that are used again and again. Shorten them."));
    return hom_input_check_value_size(draft->input, length, line, error);
}

static guint32 mention_node(HomDraft *draft, const char *id, guint64 line, GError **error)
{
    gsize length = strlen(id);
    if (!check_text(draft, length, line, error))
        return HOM_NONE;

    guint32 node = hom_network_builder_add_node(draft->builder, id, length, line, error);
    if (node != draft->declared->len)
        return node;
    g_array_set_size(draft->declared, ++draft->n_items[HOM_DRAFT_NODES]);
    return check_cells(draft, HOM_DRAFT_NODES, line, error) ? node : HOM_NONE;
}

guint32 hom_draft_add_node(HomDraft *draft, const char *id, guint64 line, GError **error)
{
    if (id == NULL || *id == '\0') {
        hom_draft_refuse(draft, line, error, _("A node has no id. Give it one, or remove it."));
        return HOM_NONE;
    }

    guint32 node = mention_node(draft, id, line, error);
    if (node == HOM_NONE)
        return HOM_NONE;
    if (g_array_index(draft->declared, guint8, node))
        hom_tally_add_example(&draft->repeated, line, id);
    g_array_index(draft->declared, guint8, node) = TRUE;
    return node;
}

guint32 hom_draft_add_edge(HomDraft *draft, const char *source, const char *target, gboolean directed,
                           guint64 line, GError **error)
{
    gboolean has_source = source != NULL && *source != '\0';

    if (!has_source || target == NULL || *target == '\0') {
        hom_draft_refuse(draft, line, error, "%s",
                         has_source ? _("An edge has no target. Give it one, or remove the edge.")
                                    : _("An edge has no source. Give it one, or remove the edge."));
        return HOM_NONE;
    }

    guint32 from = mention_node(draft, source, line, error);
    guint32 to = from != HOM_NONE ? mention_node(draft, target, line, error) : HOM_NONE;
    draft->n_items[HOM_DRAFT_EDGES]++;
    if (to == HOM_NONE || !check_cells(draft, HOM_DRAFT_EDGES, line, error))
        return HOM_NONE;
    return hom_network_builder_add_edge(draft->builder, from, to, directed, line, error);
}

HomAttributeBuilder *hom_draft_attribute(HomDraft *draft, HomDraftDomain domain, const char *name,
                                         guint64 line, GError **error)
{
    HomAttributeBuilder *attribute = g_hash_table_lookup(draft->attributes[domain], name);
    if (attribute != NULL)
        return attribute;

    attribute = domain == HOM_DRAFT_NODES
                    ? hom_network_builder_node_attribute(draft->builder, name, line, error)
                    : hom_network_builder_edge_attribute(draft->builder, name, line, error);
    if (attribute == NULL)
        return NULL;
    g_hash_table_insert(draft->attributes[domain], g_strdup(name), attribute);
    return check_cells(draft, domain, line, error) ? attribute : NULL;
}

static gboolean are_same_value(const char *a, const char *b)
{
    double first, second;
    return g_str_equal(a, b) ||
           (hom_text_parse_number(a, &first) && hom_text_parse_number(b, &second) && first == second);
}

void hom_draft_set(HomDraft *draft, HomDraftDomain domain, HomAttributeBuilder *attribute, guint32 item,
                   const char *text, guint64 line)
{
    const char *earlier = hom_attribute_builder_get(attribute, item);

    gboolean had_value = earlier != NULL && !hom_text_is_missing(earlier);
    g_autofree char *later = had_value ? g_strstrip(g_strdup(text)) : NULL;

    if (had_value && hom_text_is_missing(later))
        return;
    hom_attribute_builder_set(attribute, item, text, -1);
    draft->n_values[domain] += earlier == NULL;
    if (had_value && !are_same_value(earlier, later))
        hom_tally_add_example(&draft->contradicted, line, earlier);
}

gboolean hom_draft_set_named(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item,
                             const char *text, guint64 line, GError **error)
{
    if (text == NULL)
        return TRUE;

    HomAttributeBuilder *attribute = hom_draft_attribute(draft, domain, name, line, error);
    if (attribute == NULL || !check_text(draft, strlen(text), line, error))
        return FALSE;
    hom_draft_set(draft, domain, attribute, item, text, line);
    return TRUE;
}

gboolean hom_draft_has_attribute(const HomDraft *draft, HomDraftDomain domain, const char *name)
{
    return g_hash_table_contains(draft->attributes[domain], name);
}

void hom_draft_unset(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item)
{
    HomAttributeBuilder *attribute = g_hash_table_lookup(draft->attributes[domain], name);

    if (attribute != NULL && hom_attribute_builder_get(attribute, item) != NULL)
        hom_attribute_builder_set(attribute, item, "", 0);
}

void hom_draft_default_to_unit_weights(HomDraft *draft)
{
    HomAttributeBuilder *weights =
        g_hash_table_lookup(draft->attributes[HOM_DRAFT_EDGES], HOM_ATTRIBUTE_WEIGHT);

    if (weights != NULL && !hom_attribute_builder_has_default(weights))
        hom_attribute_builder_set_default(weights, "1");
}

gboolean hom_draft_parse_direction(HomDraft *draft, const char *word, gboolean *directed, guint64 line,
                                   GError **error)
{
    static const char *const yes[] = {"directed", "true", "1", "yes", NULL};
    static const char *const no[] = {"undirected", "false", "0", "no", "mutual", NULL};

    if (word == NULL || *word == '\0')
        return TRUE;

    g_autofree char *lower = g_strstrip(g_ascii_strdown(word, -1));
    *directed = g_strv_contains(yes, lower);
    return *directed || g_strv_contains(no, lower) ||
           hom_draft_refuse(draft, line, error,
                            _("“%.60s” does not say whether edges are directed. Correct it in the file."),
                            word);
}

static void tell_of_undeclared_nodes(HomDraft *draft)
{
    const HomNames *ids = hom_network_builder_ids(draft->builder);
    g_autoptr(GPtrArray) undeclared = g_ptr_array_new();

    for (guint32 node = 0; draft->declares_nodes && node < ids->count; node++)
        if (!g_array_index(draft->declared, guint8, node))
            g_ptr_array_add(undeclared, (gpointer) ids->strings[node]);
    if (undeclared->len == 0)
        return;

    g_autofree char *list = hom_text_list((const char *const *) undeclared->pdata, undeclared->len, 5);
    hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                  ngettext("Edges name %u node that the file does not declare: %s. It was added.",
                           "Edges name %u nodes that the file does not declare: %s. They were added.",
                           undeclared->len),
                  undeclared->len, list);
}

/* Edges alone name the nodes, so a slip of the keyboard would make two of one. */
static void tell_of_look_alikes(HomDraft *draft)
{
    const HomNames *ids = hom_network_builder_ids(draft->builder);
    g_autoptr(HomNames) folded_ids = hom_names_new();
    g_autoptr(GString) folded = g_string_new(NULL);

    for (guint32 node = 0; node < ids->count; node++) {
        guint32 first = hom_names_add(folded_ids, hom_spelling_fold_id(ids->strings[node], folded), -1);
        if (first == node)
            continue;
        g_autofree char *one = hom_spelling_reveal(ids->strings[first]);
        g_autofree char *other = hom_spelling_reveal(ids->strings[node]);
        hom_notes_add(
            draft->notes, HOM_NOTE_WARNING,
            _("“%.60s” and “%.60s” differ only in case, spaces or how accents are encoded. They were "
              "kept as two nodes."),
            one, other);
        return;
    }
}

gboolean hom_draft_identify_by(HomDraft *draft, const char *name)
{
    const HomAttributeBuilder *labels = g_hash_table_lookup(draft->attributes[HOM_DRAFT_NODES], name);
    if (labels == NULL)
        return FALSE;

    const HomNames *numbers = hom_network_builder_ids(draft->builder);
    g_autoptr(HomNames) ids = hom_names_new();
    for (guint32 node = 0; node < numbers->count; node++) {
        const char *label = hom_attribute_builder_get(labels, node);
        const char *id = label != NULL && *label != '\0' ? label : numbers->strings[node];
        if (hom_names_add(ids, id, -1) != node) {
            hom_notes_add(draft->notes, HOM_NOTE_INFO,
                          _("Several nodes are called “%.60s”, so the file's numbers serve as ids."), id);
            return TRUE;
        }
    }
    hom_network_builder_rename_nodes(draft->builder, ids);
    return TRUE;
}

HomNetwork *hom_draft_finish(HomDraft *draft, gboolean declared_directed, GError **error)
{
    const HomTally *repeated = &draft->repeated, *contradicted = &draft->contradicted;

    if (draft->n_items[HOM_DRAFT_NODES] == 0) {
        hom_draft_refuse(draft, 0, error, _("The network is empty: it has no nodes. Export it again."));
        return NULL;
    }
    tell_of_undeclared_nodes(draft);
    if (draft->names_nodes_in_edges)
        tell_of_look_alikes(draft);
    if (draft->direction_assumed && draft->n_items[HOM_DRAFT_EDGES] > 0)
        hom_notes_add(draft->notes, HOM_NOTE_INFO,
                      _("The graph does not say whether it is directed. Edges that do not say so themselves "
                        "were read as undirected."));
    if (draft->arrows_assumed && draft->n_items[HOM_DRAFT_EDGES] > 0)
        hom_notes_suggest(
            draft->notes, HOM_NOTE_INFO, "--direction undirected",
            _("The graph does not say whether it is directed. Edges that do not say so themselves "
              "were read as pointing from source to target."));
    if (draft->declares_nodes && repeated->count > 0 && repeated->first_line == 0)
        hom_notes_add(draft->notes, HOM_NOTE_INFO,
                      _("The id “%s” is repeated. Nodes with the same id are one node."), repeated->example);
    else if (draft->declares_nodes && repeated->count > 0)
        hom_notes_add(
            draft->notes, HOM_NOTE_INFO,
            ngettext("%zu node id is repeated (“%s”, line %llu). Nodes with the same id are one node.",
                     "%zu node ids are repeated (first “%s”, line %llu). Nodes with the same id "
                     "are one node.",
                     repeated->count),
            repeated->count, repeated->example, repeated->first_line);
    if (contradicted->count > 0 && contradicted->first_line == 0)
        hom_notes_add(
            draft->notes, HOM_NOTE_WARNING,
            _("A value such as “%s” is replaced by another for the same node or edge. The later one counts."),
            contradicted->example);
    else if (contradicted->count > 0)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      ngettext("%zu value (“%s”) is replaced by another for the same node or edge, on line "
                               "%llu. The later one counts.",
                               "%zu values are replaced by others for the same node or edge (first “%s”, on "
                               "line %llu). The later ones count.",
                               contradicted->count),
                      contradicted->count, contradicted->example, contradicted->first_line);
    return hom_network_builder_finish(draft->builder, declared_directed);
}
