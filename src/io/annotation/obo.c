/* The OBO format of the Gene Ontology and its kin, versions 1.2 and 1.4. */
#include <glib/gi18n.h>

#include "annotation/lines.h"
#include "annotation/term-files.h"
#include "base/error.h"
#include "network/network-builder.h"
#include "table/file-notes.h"

/* A stanza's lines may come in any order, so they are collected until it ends. */
typedef struct {
    const char *path;
    HomTerms *terms;
    guint32 max_terms;
    gsize n_terms, n_links;

    gboolean in_term, obsolete;
    GString *id, *name;
    GPtrArray *parents, *other_ids;
} Reader;

gboolean hom_obo_is_likely(const char *start)
{
    return g_regex_match_simple("^(format-version:|\\[Term\\]\\s*$)", start,
                                G_REGEX_MULTILINE | G_REGEX_NEWLINE_ANYCRLF | G_REGEX_RAW, 0);
}

static void end_stanza(Reader *reader)
{
    const char *id = reader->id->str, *name = reader->name->len > 0 ? reader->name->str : NULL;

    if (reader->id->len > 0) {
        reader->n_terms++;
        /* Some releases also give each secondary id an obsolete stanza. */
        if (name != NULL && !(reader->obsolete && hom_terms_primary(reader->terms, id) != id))
            hom_terms_set_name(reader->terms, id, name);
        for (guint i = 0; i < reader->parents->len; i++)
            hom_terms_add_parent(reader->terms, id, reader->parents->pdata[i]);
        for (guint i = 0; i < reader->other_ids->len; i++)
            hom_terms_add_secondary(reader->terms, reader->other_ids->pdata[i], id);
        if (reader->obsolete)
            hom_names_add(reader->terms->obsolete, id, -1);
    }
    reader->obsolete = FALSE;
    g_string_truncate(reader->id, 0);
    g_string_truncate(reader->name, 0);
    g_ptr_array_set_size(reader->parents, 0);
    g_ptr_array_set_size(reader->other_ids, 0);
}

/* Cuts off the next word; what follows an id is a comment or a modifier. */
static const char *cut_word(char **rest)
{
    const char *word = hom_lines_cut(rest, ' ');

    if (*rest != NULL)
        *rest += strspn(*rest, " ");
    return word != NULL ? word : "";
}

/* As in {source="GOC:mah"}. The names of chemicals have braces too, but no key and value in them. */
static gboolean starts_modifier(const char *text)
{
    gsize key = g_str_has_prefix(text, " {") ? strcspn(text + 2, "= {}") : 0;
    return key > 0 && text[2 + key] == '=';
}

static void set_name(GString *name, const char *value)
{
    g_string_truncate(name, 0);
    for (; *value != '\0' && !g_str_has_prefix(value, " ! ") && !starts_modifier(value); value++) {
        gboolean escaped = value[0] == '\\' && value[1] != '\0';
        value += escaped;
        g_string_append_c(name, escaped && strchr("nWt", *value) != NULL ? ' ' : *value);
    }
    g_string_truncate(name, strlen(g_strchomp(name->str)));
}

static void add_id(Reader *reader, GPtrArray *ids, const char *id)
{
    if (*id != '\0')
        g_ptr_array_add(ids, g_strdup(id));
    reader->n_links++;
}

static gboolean read_line(char *line, guint64 number, gpointer data, GError **error)
{
    Reader *reader = data;

    if (*g_strstrip(line) == '[') {
        end_stanza(reader);
        reader->in_term = g_str_equal(line, "[Term]");
        return TRUE;
    }

    const char *tag = hom_lines_cut(&line, ':');
    if (line == NULL && reader->in_term)
        return hom_error_at(
            error, HOM_ERROR_INPUT, reader->path, number,
            _("This is not a line of an OBO file, which reads “tag: value”. The file may be cut "
              "short: fetch it again."));
    if (!reader->in_term)
        return TRUE;

    line += strspn(line, " \t");
    if (g_str_equal(tag, "id"))
        g_string_assign(reader->id, cut_word(&line));
    else if (g_str_equal(tag, "name"))
        set_name(reader->name, line);
    else if (g_str_equal(tag, "is_obsolete"))
        reader->obsolete = g_str_equal(cut_word(&line), "true");
    else if (g_str_equal(tag, "alt_id"))
        add_id(reader, reader->other_ids, cut_word(&line));
    else if (g_str_equal(tag, "is_a") ||
             (g_str_equal(tag, "relationship") && g_str_equal(cut_word(&line), "part_of")))
        add_id(reader, reader->parents, cut_word(&line));
    return hom_file_check_row_count(reader->n_terms + reader->n_links, reader->max_terms, reader->path,
                                    number, error);
}

gboolean hom_obo_read(HomInput *input, HomTerms *terms, GError **error)
{
    g_autoptr(GString) id = g_string_new(NULL);
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GPtrArray) parents = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) other_ids = g_ptr_array_new_with_free_func(g_free);
    Reader reader = {
        hom_input_path(input), terms, hom_network_max_nodes(), .id = id, .name = name, .parents = parents,
        .other_ids = other_ids};

    if (!hom_lines_read(input, '!', read_line, &reader, error))
        return FALSE;
    end_stanza(&reader);
    return reader.n_terms > 0 ||
           hom_error_at(error, HOM_ERROR_INPUT, reader.path, 0,
                        _("This OBO file has no terms. It may be cut short: fetch it again."));
}
