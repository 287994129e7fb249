#include "annotation/join.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/attribute-builder.h"
#include "network/special-attributes.h"
#include "table/file-notes.h"
#include "table/respelling.h"
#include "table/spelling.h"

#define AMBIGUOUS (HOM_NONE - 1)
#define LISTED_IDS 5
#define FEW_VALUES 30

/* What the nodes are called in one attempt at a join. */
typedef struct {
    HomNames *keys;
    HomSparse *of_nodes; /* nodes × keys */
    const char *kind;    /* of the only nodes that have keys, or NULL */
} Targets;

static void clear_targets(Targets *targets)
{
    g_clear_pointer(&targets->keys, hom_names_unref);
    g_clear_pointer(&targets->of_nodes, hom_sparse_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Targets, clear_targets)

/* A node's id without the "KIND:" in front, or NULL if it has no such thing. */
static const char *strip_kind(const HomNetwork *network, const HomAttribute *kinds, guint32 node)
{
    const char *id = network->ids->strings[node],
               *kind = kinds != NULL ? hom_attribute_text(kinds, node) : NULL;
    return kind != NULL && g_str_has_prefix(id, kind) && id[strlen(kind)] == ':' ? id + strlen(kind) + 1
                                                                                 : NULL;
}

static gboolean has_kinds_in_ids(const HomNetwork *network)
{
    const HomAttribute *kinds = hom_network_kinds(network);

    for (guint32 node = 0; node < network->ids->count; node++)
        if (strip_kind(network, kinds, node) == NULL)
            return FALSE;
    return kinds != NULL;
}

/* The kind that a heading such as "Plant" or "plant_id" names, or HOM_NONE. */
static guint32 find_kind(const HomAttribute *kinds, const char *heading)
{
    g_autofree char *squashed = hom_spelling_squash(heading != NULL ? heading : "");

    for (guint32 code = 0; code < kinds->values->count; code++) {
        g_autofree char *kind = hom_spelling_squash(kinds->values->strings[code]);
        g_autofree char *spellings = g_strdup_printf("%s %sid %ss", kind, kind, kind);
        if (hom_spelling_is_one_of(squashed, spellings))
            return code;
    }
    return HOM_NONE;
}

static Targets target_attribute(const HomAttribute *attribute)
{
    return (Targets){hom_names_ref(attribute->values), hom_attribute_to_matrix(attribute)};
}

static Targets target_ids(const HomNetwork *network, const char *heading)
{
    const HomAttribute *kinds = hom_network_kinds(network);
    guint32 n_nodes = network->ids->count;
    guint32 kind = has_kinds_in_ids(network) ? find_kind(kinds, heading) : HOM_NONE;
    Targets targets = {.keys = kind != HOM_NONE ? hom_names_new() : hom_names_ref(network->ids),
                       .of_nodes = hom_sparse_new(n_nodes, n_nodes, n_nodes),
                       .kind = kind != HOM_NONE ? kinds->values->strings[kind] : NULL};

    for (guint32 node = 0; node < n_nodes; node++) {
        if (kind == HOM_NONE)
            hom_sparse_append(targets.of_nodes, node, 1);
        else if (kinds->codes[node] == kind)
            hom_sparse_append(targets.of_nodes,
                              hom_names_add(targets.keys, strip_kind(network, kinds, node), -1), 1);
        hom_sparse_end_row(targets.of_nodes);
    }
    return targets;
}

HomNames *hom_join_known_ids(const HomNetwork *network, const HomAttribute *match_on)
{
    const HomAttribute *kinds = hom_network_kinds(network);
    const HomAttribute *names = match_on != NULL ? match_on : hom_network_readable_names(network);
    g_autoptr(GString) folded = g_string_new(NULL);
    HomNames *known = hom_names_new();

    for (guint32 node = 0; match_on == NULL && node < network->ids->count; node++) {
        const char *stripped = strip_kind(network, kinds, node);
        hom_names_add(known, hom_spelling_fold_id(network->ids->strings[node], folded), -1);
        if (stripped != NULL)
            hom_names_add(known, hom_spelling_fold_id(stripped, folded), -1);
    }
    if (match_on == NULL && names != NULL)
        hom_names_add(known, HOM_JOIN_END_OF_IDS, -1);
    for (guint32 code = 0; names != NULL && code < names->values->count; code++)
        hom_names_add(known, hom_spelling_fold_id(names->values->strings[code], folded), -1);
    return known;
}

/* The name that each key has matched. */
typedef struct {
    guint32 *names; /* by key: a number within the tier, or HOM_NONE */
    guint8 *tiers;
    guint32 count;
    GPtrArray *tolerated; /* pairs of strings: a key, and the name that it matched when folded */
} Matches;

static void clear_matches(Matches *matches)
{
    g_clear_pointer(&matches->names, g_free);
    g_clear_pointer(&matches->tiers, g_free);
    g_clear_pointer(&matches->tolerated, g_ptr_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matches, clear_matches)

static const HomNames *tier_names(const HomFacts *facts, guint tier)
{
    return facts->n_tiers > 0 ? facts->tiers[tier].names : facts->items;
}

/* For each of `folds`, the only one of `names` that folds to it, or HOM_NONE, or AMBIGUOUS. */
static guint32 *find_owners(const HomNames *folds, const HomNames *names)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    guint32 *owners = hom_indices_new_none(folds->count);

    for (guint32 name = 0; name < names->count; name++) {
        guint32 fold = hom_names_find(folds, hom_spelling_fold_id(names->strings[name], folded), -1);
        if (fold != HOM_NONE)
            owners[fold] = owners[fold] == HOM_NONE ? name : AMBIGUOUS;
    }
    return owners;
}

static void set_match(Matches *matches, guint32 key, guint tier, guint32 name)
{
    matches->names[key] = name;
    matches->tiers[key] = tier;
    matches->count++;
}

static void match_folded(const HomNames *keys, const HomFacts *facts, Matches *matches)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autoptr(HomNames) folds = hom_names_new();

    for (guint32 key = 0; key < keys->count; key++)
        if (matches->names[key] == HOM_NONE)
            hom_names_add(folds, hom_spelling_fold_id(keys->strings[key], folded), -1);

    g_autofree guint32 *fold_keys = find_owners(folds, keys);
    for (guint tier = 0; tier < MAX(facts->n_tiers, 1); tier++) {
        const HomNames *names = tier_names(facts, tier);
        g_autofree guint32 *fold_names = find_owners(folds, names);
        for (guint32 fold = 0; fold < folds->count; fold++) {
            guint32 key = fold_keys[fold], name = fold_names[fold];
            if (key < AMBIGUOUS && name < AMBIGUOUS) {
                set_match(matches, key, tier, name);
                g_ptr_array_add(matches->tolerated, (gpointer) keys->strings[key]);
                g_ptr_array_add(matches->tolerated, (gpointer) names->strings[name]);
            }
            if (name != HOM_NONE)
                fold_keys[fold] = HOM_NONE;
        }
    }
}

static Matches match(const HomNames *keys, const HomFacts *facts)
{
    Matches matches = {hom_indices_new_none(keys->count), g_new0(guint8, keys->count + 1), 0,
                       g_ptr_array_new()};

    for (guint32 key = 0; key < keys->count; key++) {
        for (guint tier = 0; tier < MAX(facts->n_tiers, 1) && matches.names[key] == HOM_NONE; tier++) {
            guint32 name = hom_names_find(tier_names(facts, tier), keys->strings[key], -1);
            if (name != HOM_NONE)
                set_match(&matches, key, tier, name);
        }
    }
    if (matches.count < keys->count)
        match_folded(keys, facts, &matches);
    return matches;
}

/* Nodes × items. Keys whose name stands for several items are added to `shared`. */
static HomSparse *link_nodes(const Targets *targets, const HomFacts *facts, const Matches *matches,
                             GPtrArray *shared)
{
    const HomSparse *keys = targets->of_nodes;
    HomSparse *items_of_names[HOM_MAX_TIERS] = {NULL};
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint i = 0; i < facts->n_tiers; i++) {
        const HomTier *tier = &facts->tiers[i];
        items_of_names[i] = hom_sparse_new_from_entries(
            tier->names->count, facts->items->count, tier->items->len, (guint32 *) tier->name_numbers->data,
            (guint32 *) tier->items->data, NULL, HOM_REPEATS_LARGEST);
    }
    for (guint32 node = 0; node < keys->n_rows; node++) {
        for (gsize entry = keys->starts[node]; entry < keys->starts[node + 1]; entry++) {
            guint32 key = keys->columns[entry], name = matches->names[key];
            if (name == HOM_NONE)
                continue;
            const HomSparse *tier = items_of_names[matches->tiers[key]];
            guint32 count = tier != NULL ? hom_sparse_row_length(tier, name) : 1;
            g_array_append_vals(items, tier != NULL ? &tier->columns[tier->starts[name]] : &name, count);
            while (nodes->len < items->len)
                g_array_append_val(nodes, node);
            if (count > 1)
                g_ptr_array_add(shared, (gpointer) targets->keys->strings[key]);
        }
    }
    for (guint i = 0; i < facts->n_tiers; i++)
        hom_sparse_unref(items_of_names[i]);
    return hom_sparse_new_from_entries(keys->n_rows, facts->items->count, items->len, (guint32 *) nodes->data,
                                       (guint32 *) items->data, NULL, HOM_REPEATS_LARGEST);
}

/* `newer`, with the values of `older` where it has none. */
static HomAttribute *overlay(const HomAttribute *older, const HomAttribute *newer, gsize *n_replaced)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(newer->name, HOM_VALUES_CATEGORIES);
    g_autoptr(HomSparse) older_values = hom_attribute_to_matrix(older);
    g_autoptr(HomSparse) newer_values = hom_attribute_to_matrix(newer);

    for (guint32 node = 0; node < newer->n_items; node++) {
        const char *before = hom_attribute_text(older, node), *after = hom_attribute_text(newer, node);
        const HomSparse *values = after != NULL ? newer_values : older_values;
        const char **strings = (after != NULL ? newer : older)->values->strings;
        *n_replaced += before != NULL && after != NULL && !g_str_equal(before, after);
        for (gsize entry = values->starts[node]; entry < values->starts[node + 1]; entry++) {
            if (older->sets != NULL || newer->sets != NULL)
                hom_attribute_builder_add(builder, node, strings[values->columns[entry]], -1,
                                          values->values[entry]);
            else
                hom_attribute_builder_set(builder, node, strings[values->columns[entry]], -1);
        }
    }
    return hom_attribute_builder_finish(builder, newer->n_items, NULL);
}

static void add_attribute(HomNetwork *network, HomAttribute *attribute, const char *path, HomNotes *notes)
{
    const HomAttribute *older = hom_network_node_attribute(network, attribute->name, NULL);
    gsize n_replaced = 0;

    if (older != NULL && older == hom_network_kinds(network)) {
        g_autofree char *taken = attribute->name;
        attribute->name = g_strdup_printf("%s (table)", taken);
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      _("The column “%s” is called “%s”, since that name tells the two kinds of node apart."),
                      taken, attribute->name);
        older = hom_network_node_attribute(network, attribute->name, NULL);
    }
    if (older != NULL && older->from_edges) {
        if (g_strcmp0(network->name_attribute, older->name) == 0)
            g_clear_pointer(&network->name_attribute, g_free);
        g_ptr_array_remove(network->node_attributes, (gpointer) older);
        older = NULL;
    }
    if (older == NULL || !g_str_equal(older->name, attribute->name)) {
        hom_network_set_node_attribute(network, attribute);
        return;
    }

    g_autoptr(HomAttribute) both = overlay(older, attribute, &n_replaced);
    hom_network_set_node_attribute(network, both);
    if (n_replaced > 0)
        hom_file_note(notes, HOM_NOTE_WARNING, path,
                      ngettext("%zu node had another “%s” already, which this file replaces.",
                               "%zu nodes had another “%s” already, which this file replaces.", n_replaced),
                      n_replaced, attribute->name);
}

static void warn_of_twins(const HomAttribute *attribute, const char *path, HomNotes *notes)
{
    /* Names and descriptions, which nearly all differ, are not categories that a slip could split. */
    gsize n_filled = attribute->n_items - hom_attribute_count_missing(attribute);
    gboolean categories =
        attribute->sets != NULL || attribute->values->count <= MAX(n_filled / 2, FEW_VALUES);
    g_autofree char *twins = categories ? hom_respelling_list_twins(attribute->values) : NULL;

    if (twins != NULL)
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, path, "--merge-spellings",
                              _("Some values of “%s” are spelled almost alike, but count as different: %s. "
                                "If they are the same, merge them."),
                              attribute->name, twins);
}

static void add_details(HomJoinReport *report, const HomFacts *facts, const Matches *matches, guint32 n_keys,
                        const GPtrArray *shared)
{
    gsize n_tolerated = matches->tolerated->len / 2, n_synonyms = 0;

    for (guint32 key = 0; key < n_keys; key++)
        n_synonyms += matches->tiers[key] == HOM_TIER_SYNONYM;
    if (n_synonyms > 0)
        hom_join_report_add(report,
                            ngettext("%zu of them was found by a synonym.",
                                     "%zu of them were found by a synonym.", n_synonyms),
                            n_synonyms);
    if (n_tolerated > 0)
        hom_join_report_add(
            report,
            ngettext(
                "%zu id matched only after ignoring case, spaces or the way a number is written: “%s” and "
                "“%s”.",
                "%zu ids matched only after ignoring case, spaces or the way a number is written, such as "
                "“%s” and “%s”.",
                n_tolerated),
            n_tolerated, (const char *) matches->tolerated->pdata[0],
            (const char *) matches->tolerated->pdata[1]);
    if (shared->len > 0) {
        g_autofree char *listed =
            hom_text_list_distinct((const char *const *) shared->pdata, shared->len, LISTED_IDS);
        hom_join_report_add(report, _("A name or synonym of several genes was given the terms of all: %s."),
                            listed);
    }
}

HomJoinReport *hom_join(HomNetwork *network, const HomFacts *facts, const HomAttribute *match_on,
                        HomNotes *notes)
{
    g_auto(Targets) targets =
        match_on != NULL ? target_attribute(match_on) : target_ids(network, facts->id_heading);
    g_auto(Matches) matches = match(targets.keys, facts);
    const HomAttribute *names = hom_network_readable_names(network);

    /* Programs number their nodes n0, n1 and so on, while people's tables go by the names. */
    gboolean by_name = matches.count == 0 && match_on == NULL && names != NULL;
    if (by_name) {
        clear_targets(&targets);
        clear_matches(&matches);
        targets = target_attribute(names);
        matches = match(targets.keys, facts);
    }

    g_autoptr(GPtrArray) shared = g_ptr_array_new();
    g_autoptr(HomSparse) links = link_nodes(&targets, facts, &matches, shared);
    HomJoinReport *report = hom_join_report_new(network, facts, links, by_name ? NULL : match_on);
    if (by_name && matches.count > 0)
        hom_join_report_add(report, _("No id matched, so the nodes were found by their “%s”."), names->name);
    if (matches.count == 0 && match_on == NULL && targets.kind == NULL && has_kinds_in_ids(network))
        hom_join_report_add(
            report,
            _("The two kinds of node share ids, so the id column must be headed with the kind "
              "that it lists, “%s” or “%s”."),
            hom_network_kinds(network)->values->strings[0],
            hom_network_kinds(network)->values->strings[hom_network_kinds(network)->values->count - 1]);
    add_details(report, facts, &matches, targets.keys->count, shared);

    for (guint i = 0; i < facts->attributes->len; i++) {
        g_autoptr(HomAttribute) attribute = hom_facts_gather(facts->attributes->pdata[i], links);
        warn_of_twins(attribute, facts->path, notes);
        add_attribute(network, attribute, facts->path, notes);
    }
    return report;
}
