#include "annotation/join-report.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/special-attributes.h"
#include "table/damage.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define LISTED_IDS 5
#define COMPARED_IDS 20000

/* A way in which one id is spelled differently in two files: it makes both spellings the same. */
typedef char *(*Blur)(const char *id);

static char *blur_zeros(const char *id)
{
    return g_strdup(id + strspn(id, "0"));
}

/* Doubles, as in R and pandas, keep about 16 digits. */
static char *blur_last_digits(const char *id)
{
    return hom_spelling_is_whole_number(id) && strlen(id) > 15 ? g_strndup(id, 14) : g_strdup(id);
}

static char *blur_version(const char *id)
{
    const char *dot = strrchr(id, '.');
    return dot != NULL && hom_spelling_is_whole_number(dot + 1) ? g_strndup(id, dot - id) : g_strdup(id);
}

static char *blur_prefix(const char *id)
{
    const char *mark = strpbrk(id, ":.");
    return g_strdup(mark != NULL && strlen(mark) > 3 ? mark + 1 : id);
}

/* Text that was saved in one encoding and opened in another keeps only its ASCII letters. */
static char *blur_accents(const char *id)
{
    char *blurred = g_strdup(id), *out = blurred;

    for (; *id != '\0'; id++)
        if ((guchar) *id < 0x80 && *id != '?')
            *out++ = *id;
    *out = '\0';
    return blurred;
}

static const struct {
    Blur blur;
    const char *sentence;
} causes[] = {
    {hom_spelling_fold,
     N_("“%s” and “%s” differ only in case or in a final “.0”, but were not joined because another "
        "id is just as close.")},
    {blur_zeros,
     N_("“%s” and “%s” differ only in leading zeros, which a spreadsheet drops from numbers. Import "
        "that column as text.")},
    {blur_last_digits,
     N_("“%s” and “%s” differ only in their last digits, as when a spreadsheet or a script has "
        "rounded long ids. Import that column as text.")},
    {blur_version, N_("“%s” and “%s” differ only in a version number at the end.")},
    {blur_prefix, N_("“%s” and “%s” differ only in a prefix.")},
    {hom_spelling_squash, N_("“%s” and “%s” differ only in spaces or punctuation.")},
    {blur_accents,
     N_("“%s” and “%s” differ only in accented letters, which one file may have lost when it was "
        "saved. Save both as UTF-8.")},
};

static gboolean explain_by(HomJoinReport *report, gsize cause)
{
    g_autoptr(GHashTable) nodes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < MIN(report->missing_nodes->len, COMPARED_IDS); i++)
        g_hash_table_insert(nodes, causes[cause].blur(report->missing_nodes->pdata[i]),
                            report->missing_nodes->pdata[i]);
    for (guint i = 0; i < MIN(report->unmatched_rows->len, COMPARED_IDS); i++) {
        const char *row = report->unmatched_rows->pdata[i];
        g_autofree char *blurred = causes[cause].blur(row);
        const char *node = g_hash_table_lookup(nodes, blurred);
        if (node != NULL && *blurred != '\0' && !g_str_equal(node, row)) {
            hom_join_report_add(report, _(causes[cause].sentence), node, row);
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean explain_by_damage(HomJoinReport *report, const GPtrArray *ids)
{
    g_autofree char *damage = hom_damage_describe((const char *const *) ids->pdata, ids->len);

    if (damage != NULL)
        hom_join_report_add(report, "%s", damage);
    return damage != NULL;
}

static guint32 count_named(const HomFacts *facts, const HomNames *values)
{
    guint32 count = 0;

    for (guint32 code = 0; code < values->count; code++) {
        gboolean named = hom_names_find(facts->items, values->strings[code], -1) != HOM_NONE;
        for (guint tier = 0; tier < facts->n_tiers && !named; tier++)
            named = hom_names_find(facts->tiers[tier].names, values->strings[code], -1) != HOM_NONE;
        count += named;
    }
    return count;
}

static void explain_by_attribute(HomJoinReport *report, const HomNetwork *network, const HomFacts *facts)
{
    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        if (count_named(facts, attribute->values) > 2 * report->n_found) {
            report->better_key = g_strdup_printf(
                _("The file seems to name the nodes by their “%s”; annotations can be matched on that."),
                attribute->name);
            return;
        }
    }
}

static void explain(HomJoinReport *report, const HomNetwork *network, const HomFacts *facts)
{
    gboolean explained = FALSE;

    if (report->missing_nodes->len > 0 && report->unmatched_rows->len > 0) {
        explained = explain_by_damage(report, report->unmatched_rows) ||
                    explain_by_damage(report, report->missing_nodes);
        for (gsize cause = 0; cause < G_N_ELEMENTS(causes) && !explained; cause++)
            explained = explain_by(report, cause);
    }
    if (2 * report->n_found < report->n_nodes)
        explain_by_attribute(report, network, facts);
    report->doubtful = explained || 2 * report->n_found < report->n_nodes;
}

/* The kind of all nodes that were found, or HOM_NONE. */
static guint32 find_only_kind(const HomAttribute *kinds, const HomSparse *links)
{
    guint32 kind = HOM_NONE;

    for (guint32 node = 0; kinds != NULL && node < links->n_rows; node++) {
        if (hom_sparse_row_length(links, node) == 0)
            continue;
        if (kind != HOM_NONE && kinds->codes[node] != kind)
            return HOM_NONE;
        kind = kinds->codes[node];
    }
    return kind;
}

static char *summarise(const HomJoinReport *report, const char *kind)
{
    char found[HOM_COUNT_SIZE], all[HOM_COUNT_SIZE];

    hom_format_count(found, report->n_found);
    hom_format_count(all, report->n_nodes);
    if (kind != NULL)
        return g_strdup_printf(ngettext("%s of %s nodes of the kind “%s” was found.",
                                        "%s of %s nodes of the kind “%s” were found.", report->n_found),
                               found, all, kind);
    return g_strdup_printf(
        ngettext("%s of %s nodes was found.", "%s of %s nodes were found.", report->n_found), found, all);
}

HomJoinReport *hom_join_report_new(const HomNetwork *network, const HomFacts *facts, const HomSparse *links,
                                   const HomAttribute *match_on)
{
    const HomAttribute *kinds = hom_network_kinds(network);
    guint32 kind = find_only_kind(kinds, links);
    g_autofree guint32 *uses = hom_sparse_count_columns(links);
    HomJoinReport *report = g_new0(HomJoinReport, 1);

    report->path = g_strdup(facts->path);
    report->details = g_ptr_array_new_with_free_func(g_free);
    report->missing_nodes = g_ptr_array_new_with_free_func(g_free);
    report->unmatched_rows = g_ptr_array_new_with_free_func(g_free);
    for (guint32 node = 0; node < links->n_rows; node++) {
        const char *key = match_on != NULL ? hom_attribute_text(match_on, node) : NULL;
        if (kind != HOM_NONE && kinds->codes[node] != kind)
            continue;
        report->n_nodes++;
        if (hom_sparse_row_length(links, node) > 0)
            report->n_found++;
        else
            g_ptr_array_add(report->missing_nodes, g_strdup(key != NULL ? key : network->ids->strings[node]));
    }
    for (guint32 item = 0; item < facts->items->count; item++)
        if (uses[item] == 0)
            g_ptr_array_add(report->unmatched_rows,
                            g_strdup(item < facts->symbols->len ? facts->symbols->pdata[item]
                                                                : facts->items->strings[item]));

    report->summary = summarise(report, kind != HOM_NONE ? kinds->values->strings[kind] : NULL);
    explain(report, network, facts);
    return report;
}

void hom_join_report_free(HomJoinReport *report)
{
    g_free(report->path);
    g_free(report->summary);
    g_free(report->better_key);
    g_ptr_array_unref(report->details);
    g_ptr_array_unref(report->missing_nodes);
    g_ptr_array_unref(report->unmatched_rows);
    g_free(report);
}

void hom_join_report_add(HomJoinReport *report, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(report->details, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static void append_list(GString *text, const char *format, const GPtrArray *ids)
{
    g_autofree char *listed = hom_text_list_distinct((const char *const *) ids->pdata, ids->len, LISTED_IDS);

    if (ids->len > 0)
        g_string_append_printf(g_string_append_c(text, ' '), format, listed);
}

void hom_join_report_tell(const HomJoinReport *report, HomNotes *notes)
{
    g_autoptr(GString) text = g_string_new(report->summary);

    for (guint i = 0; i < report->details->len; i++)
        g_string_append_printf(text, " %s", (const char *) report->details->pdata[i]);
    append_list(text, _("Not in this file: %s."), report->missing_nodes);
    append_list(text, _("Not in the network, and so not added: %s."), report->unmatched_rows);
    if (report->better_key != NULL)
        g_string_append_printf(text, " %s", report->better_key);
    hom_file_note_suggest(notes, report->doubtful ? HOM_NOTE_WARNING : HOM_NOTE_INFO, report->path,
                          report->better_key != NULL ? "--match-on" : NULL, "%s", text->str);
}
