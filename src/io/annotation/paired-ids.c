#include "annotation/paired-ids.h"

#include <glib/gi18n.h>

#include "network/attribute-builder.h"
#include "table/file-notes.h"
#include "table/spelling.h"

/* The word alone, at the start or end of the heading, or its initial set apart there. */
#define LEFT "(?<![a-z])left|left(?![a-z])|(?<![[:alnum:]])l(?![[:alnum:]])|(?-i:(?<=[a-z])L$)"

struct HomPairedIds {
    const HomTable *table;
    guint columns[2]; /* left and right */
    HomAttributeBuilder *sides, *pairs;
    gsize n_ids;
};

static gboolean are_left_and_right(const GRegex *word, const char *left, const char *right)
{
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0, end = 0;

    if (!g_regex_match(word, left, 0, &match) || !g_match_info_fetch_pos(match, 0, &start, &end))
        return FALSE;
    g_autofree char *mirrored =
        g_strdup_printf("%.*s%s%s", start, left, end - start > 1 ? "right" : "r", left + end);
    return g_ascii_strcasecmp(mirrored, right) == 0;
}

static HomAttributeBuilder *new_builder(const HomTable *table, const char *name)
{
    g_autoptr(GString) free_name = g_string_new(name);

    while (g_strv_contains((const char *const *) table->names, free_name->str))
        g_string_append(free_name, " (ids)");
    return hom_attribute_builder_new(free_name->str, HOM_VALUES_CATEGORIES);
}

HomPairedIds *hom_paired_ids_find(const HomTable *table, guint id_column)
{
    g_autoptr(GRegex) word = g_regex_new(LEFT, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);

    for (guint column = 0; column < table->n_columns; column++) {
        gboolean is_right = are_left_and_right(word, table->names[id_column], table->names[column]);
        if (!is_right && !are_left_and_right(word, table->names[column], table->names[id_column]))
            continue;
        HomPairedIds *pairs = g_new(HomPairedIds, 1);
        *pairs = (HomPairedIds){table,
                                {is_right ? id_column : column, is_right ? column : id_column},
                                new_builder(table, "side"),
                                new_builder(table, "pair")};
        return pairs;
    }
    return NULL;
}

void hom_paired_ids_free(HomPairedIds *pairs)
{
    hom_attribute_builder_free(pairs->sides);
    hom_attribute_builder_free(pairs->pairs);
    g_free(pairs);
}

gboolean hom_paired_ids_has_column(const HomPairedIds *pairs, guint column)
{
    return column == pairs->columns[0] || column == pairs->columns[1];
}

static gboolean is_id(HomCell cell)
{
    return !hom_text_is_missing(cell.text) && strspn(cell.text, "-?") < cell.length &&
           !g_str_equal(cell.text, "-1") &&
           !hom_spelling_is_one_of(cell.text, "nopair unpaired nopartner nomatch none null missing unknown");
}

guint hom_paired_ids_take(HomPairedIds *pairs, const HomRow *row, HomCell ids[2])
{
    HomCell both[2] = {hom_row_cell(row, pairs->columns[0]), hom_row_cell(row, pairs->columns[1])};
    guint count = 0;

    /* A node on the midline is its own partner, and has no side. */
    if (is_id(both[0]) && g_str_equal(both[0].text, both[1].text)) {
        ids[0] = both[0];
        pairs->n_ids++;
        return 1;
    }
    g_autofree char *pair =
        is_id(both[0]) && is_id(both[1]) ? g_strjoin("/", both[0].text, both[1].text, NULL) : NULL;
    for (guint side = 0; side < 2; side++) {
        if (!is_id(both[side]))
            continue;
        if (pair != NULL)
            hom_attribute_builder_set(pairs->pairs, pairs->n_ids, pair, -1);
        hom_attribute_builder_set(pairs->sides, pairs->n_ids++, side == 0 ? "left" : "right", -1);
        ids[count++] = both[side];
    }
    return count;
}

void hom_paired_ids_finish(HomPairedIds *pairs, GPtrArray *attributes, HomNotes *notes)
{
    HomAttribute *side = hom_attribute_builder_finish(pairs->sides, pairs->n_ids, NULL);
    HomAttribute *pair = hom_attribute_builder_finish(pairs->pairs, pairs->n_ids, NULL);
    const HomTable *table = pairs->table;

    g_ptr_array_add(attributes, side);
    g_ptr_array_add(attributes, pair);
    hom_file_note(
        notes, HOM_NOTE_INFO, table->path,
        _("Each row describes two nodes, “%s” and “%s”. They were given the attributes “%s” and “%s”."),
        table->names[pairs->columns[0]], table->names[pairs->columns[1]], side->name, pair->name);
}
