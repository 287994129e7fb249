/* The Gene Ontology's annotation format, versions 1.0 to 2.2. */
#include <glib/gi18n.h>

#include "annotation/gene-sets.h"
#include "annotation/lines.h"
#include "base/error.h"
#include "network/attribute-builder.h"
#include "network/network.h"
#include "table/file-notes.h"

#define JUDGED_SIZE 4096

enum {
    DATABASE,
    ID,
    SYMBOL,
    QUALIFIER,
    TERM,
    REFERENCE,
    EVIDENCE,
    WITH,
    ASPECT,
    NAME,
    SYNONYMS,
    N_FIELDS = 15, /* that every version has */
};

typedef struct {
    const HomGafFilter *filter;
    GStrv skipped_codes;
    HomFacts *facts;
    HomAttributeBuilder *labels;
    HomNames *spellings; /* a gene's names are repeated in each of its rows, and need be taken only once */
    GString *key;
    guint n_fields; /* of the first row */
    gsize n_rows, n_kept, n_negated, n_by_evidence, n_by_aspect, n_roots, n_electronic;
    HomTally incomplete;
} Reader;

/* GPAD and GPI are the two halves of a GAF: one lacks the genes' symbols, and the other the terms. */
static gboolean is_half(const char *start)
{
    return g_regex_match_simple(
        "^! ?gp(a|ad|i)-version|\\A([^\\t\\r\\n]*\\t){3}GO:\\d+\\t[^\\t\\r\\n]*\\tECO:\\d+\\t", start,
        G_REGEX_MULTILINE | G_REGEX_NEWLINE_ANYCRLF | G_REGEX_RAW, 0);
}

gboolean hom_gaf_is_likely(const char *start)
{
    return is_half(start) ||
           g_regex_match_simple(
               "^!gaf-version|^([^\\t\\r\\n]*\\t){4}\\w+:\\d+\\t([^\\t\\r\\n]*\\t){3}[PFC](\\t|$)", start,
               G_REGEX_MULTILINE | G_REGEX_NEWLINE_ANYCRLF | G_REGEX_RAW, 0);
}

static void add_names(Reader *reader, char **fields, guint32 gene, gboolean is_new)
{
    const char *symbol = *fields[SYMBOL] != '\0' ? fields[SYMBOL] : fields[ID];
    guint32 n_spellings = reader->spellings->count;

    g_string_assign(reader->key, fields[ID]);
    g_string_append(g_string_append_c(reader->key, '\t'), fields[SYMBOL]);
    g_string_append(g_string_append_c(reader->key, '\t'), fields[SYNONYMS]);
    if (hom_names_add(reader->spellings, reader->key->str, reader->key->len) < n_spellings)
        return;

    g_string_printf(reader->key, "%s:%s", fields[DATABASE], fields[ID]);
    if (*fields[ID] != '\0') {
        hom_facts_add_name(reader->facts, HOM_TIER_ID, fields[ID], gene);
        hom_facts_add_name(reader->facts, HOM_TIER_ID, reader->key->str, gene);
    }
    hom_facts_add_name(reader->facts, HOM_TIER_SYMBOL, symbol, gene);
    if (is_new)
        g_ptr_array_add(reader->facts->symbols, g_strdup(symbol));
    for (char *rest = fields[SYNONYMS], *synonym; (synonym = hom_lines_cut(&rest, '|')) != NULL;)
        if (*synonym != '\0')
            hom_facts_add_name(reader->facts, HOM_TIER_SYNONYM, synonym, gene);
}

static gboolean is_negated(char *qualifiers)
{
    for (const char *qualifier; (qualifier = hom_lines_cut(&qualifiers, '|')) != NULL;)
        if (g_ascii_strcasecmp(qualifier, "NOT") == 0)
            return TRUE;
    return FALSE;
}

static gboolean read_row(char *line, guint64 number, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *const *aspects = reader->filter->aspects;
    char *fields[N_FIELDS], none[] = "";
    guint n_fields = 0;

    for (guint i = 0; i < N_FIELDS; i++) {
        n_fields += line != NULL;
        fields[i] = line != NULL ? hom_lines_cut(&line, '\t') : none;
    }
    if (reader->n_rows++ == 0)
        reader->n_fields = MAX(n_fields, ASPECT + 1);
    if (n_fields < reader->n_fields)
        return hom_error_at(error, HOM_ERROR_INPUT, reader->facts->path, number,
                            _("This is not a whole row of a GAF file, which has at least 15 fields with tabs "
                              "between them. The file may be cut short: fetch it again."));

    const char *id = *fields[ID] != '\0' ? fields[ID] : fields[SYMBOL];
    if (*id == '\0' || *fields[TERM] == '\0') {
        hom_tally_add(&reader->incomplete, number);
        return TRUE;
    }

    guint32 n_genes = reader->facts->items->count;
    guint32 gene = hom_facts_add_item(reader->facts, id, -1, number, error);
    if (gene == HOM_NONE)
        return FALSE;
    add_names(reader, fields, gene, gene == n_genes);

    if (is_negated(fields[QUALIFIER])) {
        reader->n_negated++;
    } else if (g_strv_contains((const char *const *) reader->skipped_codes, fields[EVIDENCE])) {
        reader->n_by_evidence++;
    } else if (aspects != NULL && *aspects != NULL && !g_strv_contains(aspects, fields[ASPECT])) {
        reader->n_by_aspect++;
    } else if (hom_terms_is_root(fields[TERM])) {
        reader->n_roots++;
    } else {
        reader->n_kept++;
        reader->n_electronic += g_str_equal(fields[EVIDENCE], "IEA");
        hom_attribute_builder_add(reader->labels, gene, fields[TERM], -1, 1);
    }
    return TRUE;
}

static void append_count(GString *text, const char *format, gsize count)
{
    char buffer[HOM_COUNT_SIZE];

    if (count > 0)
        g_string_append_printf(g_string_append_c(text, ' '), format, hom_format_count(buffer, count));
}

static void tell(const Reader *reader, HomNotes *notes)
{
    char kept[HOM_COUNT_SIZE], all[HOM_COUNT_SIZE];
    g_autoptr(GString) text = g_string_new(NULL);

    g_string_printf(text, _("%s of its %s rows count."), hom_format_count(kept, reader->n_kept),
                    hom_format_count(all, reader->n_rows));
    append_count(text, _("Skipped for their evidence code: %s."), reader->n_by_evidence);
    append_count(text, _("Skipped for their aspect: %s."), reader->n_by_aspect);
    append_count(text, _("Skipped for saying NOT: %s."), reader->n_negated);
    append_count(text, _("Skipped for naming only a root of the ontology: %s."), reader->n_roots);
    append_count(text, _("Electronic rows (IEA), which could be left out: %s."), reader->n_electronic);
    hom_file_note_suggest(notes, reader->n_kept > 0 ? HOM_NOTE_INFO : HOM_NOTE_WARNING, reader->facts->path,
                          reader->n_electronic > 0 ? "--skip-evidence ND,IEA" : NULL, "%s", text->str);
}

static gboolean check_is_whole(HomInput *input, GError **error)
{
    gsize length = 0;
    const char *peeked = hom_input_peek(input, JUDGED_SIZE, &length, error);
    g_autofree char *start = g_strndup(peeked, length);

    return start != NULL &&
           (!is_half(start) ||
            hom_error_at(error, HOM_ERROR_INPUT, hom_input_path(input), 0,
                         _("This is a GPAD or GPI file, which holds only a part of the annotations. Fetch "
                           "the GAF file of the same organism instead.")));
}

HomFacts *hom_gaf_read(HomInput *input, const HomGafFilter *filter, HomNotes *notes, GError **error)
{
    g_autoptr(HomFacts) facts = hom_facts_new(hom_input_path(input));
    g_autoptr(HomAttributeBuilder) labels =
        hom_attribute_builder_new(HOM_ATTRIBUTE_ANNOTATION, HOM_VALUES_CATEGORIES);
    g_autoptr(HomNames) spellings = hom_names_new();
    g_autoptr(GString) key = g_string_new(NULL);
    g_autofree char *codes =
        g_ascii_strup(filter->skipped_evidence != NULL ? filter->skipped_evidence : "", -1);
    g_auto(GStrv) skipped_codes = g_strsplit_set(codes, ",; ", -1);
    Reader reader = {filter, skipped_codes, facts, labels, spellings, key};

    if (!check_is_whole(input, error) || !hom_lines_read(input, '!', read_row, &reader, error))
        return NULL;
    tell(&reader, notes);
    hom_tally_note(&reader.incomplete, notes, HOM_NOTE_WARNING, facts->path,
                   _("The row names no gene or no term, and was passed over."));
    g_ptr_array_add(facts->attributes, hom_attribute_builder_finish(labels, facts->items->count, NULL));
    return g_steal_pointer(&facts);
}
