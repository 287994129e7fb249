/* GML: keys, each with a number, a quoted text, or a list of more keys in square brackets. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "stream/xml-repair.h"

/* The depths of the lists that matter. */
enum {
    IN_GRAPH = 1,
    IN_ITEM,
};

typedef enum {
    TOKEN_FAILED,
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_WORD,
    TOKEN_TEXT,
} Token;

typedef struct {
    HomDraft *draft;
    char *rest; /* of the line, or NULL */
    GString *key, *token;

    guint depth, skipped_depth;
    guint n_graphs;
    gboolean directed, direction_stated, has_text_ids;

    /* The node or edge being read. Its keys come in any order, so it is added when it closes. */
    HomDraftDomain domain;
    guint64 item_line;
    GHashTable *values; /* key to GString */
    GPtrArray *keys;    /* in the file's order */
    HomTally skipped_lists;
} Reader;

static guint64 current_line(const Reader *reader)
{
    return hom_input_line_number(reader->draft->input);
}

static gboolean refuse_early_end(const Reader *reader, guint64 line, GError **error)
{
    return hom_draft_refuse(reader->draft, line, error,
                            _("The file ends inside a list or a quoted text: it is cut short (truncated), or "
                              "a bracket or quotation mark is missing. Export it again."));
}

static void append_unescaped(GString *token, const char *text, const char *end)
{
    while (text < end) {
        gunichar character = 0;
        gsize length = *text == '&' ? hom_xml_parse_reference(text, &character) : 0;
        if (length > 0)
            g_string_append_unichar(token, hom_xml_stand_in(character));
        else
            g_string_append_c(token, *text);
        text += MAX(length, 1);
    }
}

static gboolean read_quoted(Reader *reader, GError **error)
{
    HomInput *input = reader->draft->input;
    guint64 first_line = current_line(reader);

    for (reader->rest++;; g_string_append_c(reader->token, '\n')) {
        char *end = reader->rest + strcspn(reader->rest, "\"");
        append_unescaped(reader->token, reader->rest, end);
        if (!hom_input_check_value_size(input, reader->token->len, first_line, error))
            return FALSE;
        if (*end == '"') {
            reader->rest = end + 1;
            return TRUE;
        }
        if (!hom_input_read_line(input, &reader->rest, error))
            return FALSE;
        if (reader->rest == NULL)
            return refuse_early_end(reader, first_line, error);
    }
}

static Token next_token(Reader *reader, GError **error)
{
    for (;;) {
        if (reader->rest != NULL)
            reader->rest += strspn(reader->rest, " \t");
        if (reader->rest != NULL && *reader->rest != '\0' && *reader->rest != '#')
            break;
        if (!hom_input_read_line(reader->draft->input, &reader->rest, error))
            return TOKEN_FAILED;
        if (reader->rest == NULL)
            return TOKEN_END;
    }

    g_string_truncate(reader->token, 0);
    if (*reader->rest == '"')
        return read_quoted(reader, error) ? TOKEN_TEXT : TOKEN_FAILED;

    gsize length = strcspn(reader->rest, " \t[]\"");
    g_string_append_len(reader->token, reader->rest, MAX(length, 1));
    reader->rest += MAX(length, 1);
    if (length > 0)
        return TOKEN_WORD;
    return reader->token->str[0] == '[' ? TOKEN_OPEN : TOKEN_CLOSE;
}

static gboolean has_key(const Reader *reader, const char *key)
{
    return g_ascii_strcasecmp(reader->key->str, key) == 0;
}

static gboolean open_list(Reader *reader, GError **error)
{
    if (++reader->depth > HOM_MAX_NESTING)
        return hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(reader->draft->input),
                            current_line(reader),
                            _("The file passes the limit of %d levels of nesting. Export it without nested "
                              "groups."),
                            HOM_MAX_NESTING);
    if (reader->skipped_depth > 0 ||
        (reader->depth == IN_GRAPH && has_key(reader, "graph") && ++reader->n_graphs == 1))
        return TRUE;
    if (reader->depth == IN_ITEM && (has_key(reader, "node") || has_key(reader, "edge"))) {
        reader->domain = has_key(reader, "node") ? HOM_DRAFT_NODES : HOM_DRAFT_EDGES;
        reader->item_line = current_line(reader);
        return TRUE;
    }
    if (reader->depth > IN_ITEM && strstr(reader->key->str, "raphics") == NULL &&
        !has_key(reader, "edgeAnchor"))
        hom_tally_add_example(&reader->skipped_lists, current_line(reader), reader->key->str);
    reader->skipped_depth = reader->depth;
    return TRUE;
}

static const char *item_value(const Reader *reader, const char *key)
{
    const GString *value = g_hash_table_lookup(reader->values, key);
    return value != NULL ? value->str : NULL;
}

static guint32 add_item(Reader *reader, gboolean directed, GError **error)
{
    const char *id = item_value(reader, "id");

    if (reader->domain == HOM_DRAFT_NODES) {
        reader->has_text_ids |= id != NULL && id[strspn(id, "-" G_CSET_DIGITS)] != '\0';
        return hom_draft_add_node(reader->draft, id, reader->item_line, error);
    }
    return hom_draft_add_edge(reader->draft, item_value(reader, "source"), item_value(reader, "target"),
                              directed, reader->item_line, error);
}

static gboolean close_item(Reader *reader, GError **error)
{
    static const char *const structural[2][4] = {
        [HOM_DRAFT_NODES] = {"id"},
        [HOM_DRAFT_EDGES] = {"id", "source", "target"},
    };
    /* The standard gives an edge no direction of its own, so any other word is the user's data. */
    gboolean directed = reader->directed;
    gboolean says_direction =
        reader->domain == HOM_DRAFT_EDGES &&
        hom_draft_parse_direction(reader->draft, item_value(reader, "directed"), &directed, 0, NULL);
    guint32 item = add_item(reader, says_direction ? directed : reader->directed, error);
    if (item == HOM_NONE)
        return FALSE;

    for (guint i = 0; i < reader->keys->len; i++) {
        const char *key = reader->keys->pdata[i];
        if (!g_strv_contains(structural[reader->domain], key) &&
            !(says_direction && g_str_equal(key, "directed")) &&
            !hom_draft_set_named(reader->draft, reader->domain, key, item, item_value(reader, key),
                                 reader->item_line, error))
            return FALSE;
    }
    g_hash_table_remove_all(reader->values);
    g_ptr_array_set_size(reader->keys, 0);
    return TRUE;
}

static gboolean close_list(Reader *reader, GError **error)
{
    guint depth = reader->depth--;

    if (reader->skipped_depth == 0)
        return depth != IN_ITEM || close_item(reader, error);
    if (reader->skipped_depth == depth)
        reader->skipped_depth = 0;
    return TRUE;
}

/* A key that is repeated makes a list. */
static gboolean add_item_value(Reader *reader, const char *text, GError **error)
{
    GString *value = g_hash_table_lookup(reader->values, reader->key->str);

    if (value == NULL && reader->keys->len > HOM_MAX_ATTRIBUTES)
        return hom_error_at(
            error, HOM_ERROR_LIMIT, hom_input_path(reader->draft->input), current_line(reader),
            _("The file passes the limit of %d attributes. Export it with fewer."), HOM_MAX_ATTRIBUTES);
    if (value == NULL) {
        char *key = g_strdup(reader->key->str);
        value = g_string_new(text);
        g_ptr_array_add(reader->keys, key);
        g_hash_table_insert(reader->values, key, value);
    } else if (g_str_equal(value->str, text))
        return TRUE;
    else if (has_key(reader, "id") || has_key(reader, "source") || has_key(reader, "target"))
        return hom_draft_refuse(reader->draft, current_line(reader), error,
                                _("“%s” is given twice, with different values. Remove one."),
                                reader->key->str);
    else
        g_string_append(g_string_append_c(value, '|'), text);
    return hom_input_check_value_size(reader->draft->input, value->len, current_line(reader), error);
}

static gboolean take_value(Reader *reader, Token token, GError **error)
{
    const char *text = reader->token->str;

    if (reader->skipped_depth > 0 || g_str_equal(text, "_networkx_list_start"))
        return TRUE;
    if (reader->depth == IN_ITEM)
        return add_item_value(reader, token == TOKEN_WORD && g_str_equal(text, "NAN") ? "NaN" : text, error);
    if (reader->depth != IN_GRAPH || !has_key(reader, "directed"))
        return TRUE;

    if (reader->direction_stated)
        return TRUE;
    reader->direction_stated = TRUE;
    if (!hom_draft_parse_direction(reader->draft, text, &reader->directed, current_line(reader), error))
        return FALSE;
    if (reader->directed)
        hom_network_builder_set_all_directed(reader->draft->builder, TRUE);
    return TRUE;
}

static gboolean refuse_token(const Reader *reader, GError **error)
{
    return hom_draft_refuse(reader->draft, current_line(reader), error,
                            _("“%.60s” is out of place: GML expects a key and then its value. Look for a "
                              "missing bracket or quotation mark, or export the file again."),
                            reader->token->str);
}

/* Reads what follows the key that was just read. */
static gboolean read_value(Reader *reader, GError **error)
{
    char initial = reader->token->str[0];

    if (!g_ascii_isalpha(initial) && initial != '_' && (guchar) initial < 0x80)
        return refuse_token(reader, error);
    g_string_assign(reader->key, reader->token->str);

    Token token = next_token(reader, error);
    switch (token) {
    case TOKEN_FAILED:
        return FALSE;
    case TOKEN_END:
        return refuse_early_end(reader, current_line(reader), error);
    case TOKEN_OPEN:
        return open_list(reader, error);
    case TOKEN_CLOSE:
        return refuse_token(reader, error);
    default:
        return take_value(reader, token, error);
    }
}

static gboolean read_lists(Reader *reader, GError **error)
{
    for (gboolean going = TRUE; going;) {
        Token token = next_token(reader, error);
        if (token == TOKEN_END)
            return reader->depth == 0 || refuse_early_end(reader, current_line(reader), error);
        if (token == TOKEN_WORD)
            going = read_value(reader, error);
        else if (token == TOKEN_CLOSE && reader->depth > 0)
            going = close_list(reader, error);
        else
            going = token != TOKEN_FAILED && refuse_token(reader, error);
    }
    return FALSE;
}

static void free_value(gpointer data)
{
    g_string_free(data, TRUE);
}

HomNetwork *hom_gml_read(HomDraft *draft, GError **error)
{
    g_autoptr(GString) key = g_string_new(NULL);
    g_autoptr(GString) token = g_string_new(NULL);
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_value);
    Reader reader = {.draft = draft, .key = key, .token = token, .keys = keys, .values = values};

    if (!read_lists(&reader, error))
        return NULL;
    if (reader.n_graphs > 1)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("The file holds several networks. Only the first was read."));
    if (reader.skipped_lists.count > 0)
        hom_notes_add(
            draft->notes, HOM_NOTE_INFO,
            _("Attributes that are lists of further attributes were skipped (first “%s”, line %llu)."),
            reader.skipped_lists.example, reader.skipped_lists.first_line);
    if (!reader.has_text_ids && !hom_draft_identify_by(draft, HOM_DRAFT_LABEL))
        hom_draft_identify_by(draft, "name");
    return hom_draft_finish(draft, reader.directed, error);
}
