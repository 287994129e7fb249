/* Gene sets, as MSigDB, g:Profiler and Enrichr publish them. */
#include <glib/gi18n.h>

#include "annotation/gene-sets.h"
#include "annotation/lines.h"
#include "base/error.h"
#include "base/text.h"
#include "network/network-builder.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define JUDGED_LINES 200
#define FEWEST_IN_LARGEST_SET 4
#define FEWEST_IN_EQUAL_SETS 20

typedef struct {
    HomFacts *facts;
    HomAttributeBuilder *labels;
    HomTerms *terms;
    GRegex *accession;
    gsize n_members;
    guint32 max_members;
} Reader;

/* In lists of neighbours, and in SIF, the second field is one word like the rest. Reactome has an accession
 * there, behind a name of several words. */
static gboolean is_description(const char *text, const char *name)
{
    return hom_text_is_missing(text) || hom_spelling_is_one_of(text, "na none null description desc") ||
           g_str_equal(text, name) || g_str_has_prefix(name, "GO:") || strchr(text, ' ') != NULL ||
           strstr(text, "://") != NULL ||
           (strchr(name, ' ') != NULL && strpbrk(text, ":-") != NULL && g_ascii_isalpha(*text) &&
            g_ascii_isdigit(text[strlen(text) - 1]));
}

/* The genes of a line, or 0 if it is no set. They are added to `first`, or else looked up in it. */
static guint count_genes(char *line, HomNames *first, gboolean *shares)
{
    const char *name = hom_lines_cut(&line, '\t'), *description = hom_lines_cut(&line, '\t');
    gboolean is_first = first->count == 0;
    guint count = 0;

    if (line == NULL || *name == '\0' || !is_description(description, name))
        return 0;
    g_strchomp(line);
    for (const char *gene; (gene = hom_lines_cut(&line, '\t')) != NULL; count++) {
        if (*gene == '\0' || strchr(gene, ' ') != NULL ||
            (is_first && hom_names_add(first, gene, -1) != count))
            return 0;
        *shares |= !is_first && hom_names_find(first, gene, -1) != HOM_NONE;
    }
    return count;
}

/* Sets differ in size, unless each is the top of a ranking. The first is no header if another is longer, or
 * has some of the same genes. */
gboolean hom_gmt_has_shape(const char *start)
{
    g_auto(GStrv) lines = g_strsplit_set(start, "\r\n", JUDGED_LINES);
    g_autoptr(HomNames) first = hom_names_new();
    guint n_sets = 0, n_others = 0, smallest = G_MAXUINT, largest = 0;
    gboolean shares = FALSE;

    for (guint i = 0; i + 1 < JUDGED_LINES && lines[i] != NULL; i++) {
        if (*g_strchomp(lines[i]) == '\0' || *lines[i] == '#')
            continue;
        guint count = count_genes(lines[i], first, &shares);
        if (count == 0 && n_sets == 0)
            return FALSE;
        n_others += count == 0;
        n_sets += count > 0;
        smallest = count > 0 ? MIN(smallest, count) : smallest;
        largest = MAX(largest, count);
    }
    return n_sets >= 4 * n_others && largest >= FEWEST_IN_LARGEST_SET &&
           (smallest < largest || largest >= FEWEST_IN_EQUAL_SETS) && (shares || largest > first->count);
}

gboolean hom_gmt_is_likely(const char *start)
{
    return g_regex_match_simple("^[^\\t\\r\\n]+\\thttps?://[^\\t\\r\\n]*\\t[^\\t\\r\\n]+\\t", start,
                                G_REGEX_RAW, 0);
}

static gboolean read_set(char *line, guint64 number, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *name = hom_lines_cut(&line, '\t'), *description = hom_lines_cut(&line, '\t');

    if (description == NULL || *name == '\0')
        return hom_error_at(
            error, HOM_ERROR_INPUT, reader->facts->path, number,
            _("This is not a line of a GMT file, which has a set's name, a description and the "
              "genes, with tabs between them."));
    if (!hom_text_is_missing(description) && !g_str_equal(description, "na") &&
        strstr(description, "://") == NULL && g_regex_match(reader->accession, name, 0, NULL))
        hom_terms_set_name(reader->terms, name, description);

    for (char *gene; (gene = hom_lines_cut(&line, '\t')) != NULL;) {
        /* Enrichr's older files give every gene a weight of one. */
        gssize length = g_str_has_suffix(gene, ",1.0") ? strlen(gene) - strlen(",1.0") : strlen(gene);
        if (length == 0)
            continue;
        guint32 item = hom_facts_add_item(reader->facts, gene, length, number, error);
        if (item == HOM_NONE || !hom_file_check_row_count(++reader->n_members, reader->max_members,
                                                          reader->facts->path, number, error))
            return FALSE;
        hom_attribute_builder_add(reader->labels, item, name, -1, 1);
    }
    return TRUE;
}

HomFacts *hom_gmt_read(HomInput *input, HomTerms *terms, GError **error)
{
    g_autoptr(HomFacts) facts = hom_facts_new(hom_input_path(input));
    g_autoptr(HomAttributeBuilder) labels =
        hom_attribute_builder_new(HOM_ATTRIBUTE_ANNOTATION, HOM_VALUES_CATEGORIES);
    g_autoptr(GRegex) accession = g_regex_new("^[A-Za-z:-]*\\d{3,}$", G_REGEX_RAW, 0, NULL);
    Reader reader = {facts, labels, terms, accession, .max_members = hom_network_max_edges()};

    if (!hom_lines_read(input, '#', read_set, &reader, error))
        return NULL;
    g_ptr_array_add(facts->attributes, hom_attribute_builder_finish(labels, facts->items->count, NULL));
    return g_steal_pointer(&facts);
}
