#include "graph/keys.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"

#define MAX_KEYS (10 * HOM_MAX_ATTRIBUTES)

/* Beside the two values of HomDraftDomain. */
enum {
    SCOPE_ALL = 2,
    SCOPE_OTHER,
    N_SCOPES,
};

typedef enum {
    TYPE_TEXT,
    TYPE_REAL,
    TYPE_BOOLEAN,
    TYPE_LIST,
} Type;

struct HomKey {
    char *id, *name, *default_text;
    int scope;
    Type type;
    gboolean declared, drawing, old_lists;
    HomAttributeBuilder *attributes[2]; /* by domain, from its first use */
    char *spellings[2];                 /* the first of false and of true */
};

struct HomKeys {
    HomDraft *draft;
    GPtrArray *all;
    GHashTable *by_id[N_SCOPES];
    HomTally redefined;
};

static void free_key(gpointer data)
{
    HomKey *key = data;
    g_free(key->id);
    g_free(key->name);
    g_free(key->default_text);
    g_free(key->spellings[FALSE]);
    g_free(key->spellings[TRUE]);
    g_free(key);
}

HomKeys *hom_keys_new(HomDraft *draft)
{
    HomKeys *keys = g_new(HomKeys, 1);
    *keys = (HomKeys){.draft = draft, .all = g_ptr_array_new_with_free_func(free_key)};
    for (int scope = 0; scope < N_SCOPES; scope++)
        keys->by_id[scope] = g_hash_table_new(g_str_hash, g_str_equal);
    return keys;
}

void hom_keys_free(HomKeys *keys)
{
    for (int scope = 0; scope < N_SCOPES; scope++)
        g_hash_table_unref(keys->by_id[scope]);
    g_ptr_array_unref(keys->all);
    g_free(keys);
}

static int parse_scope(const char *word)
{
    if (word == NULL || g_ascii_strcasecmp(word, "all") == 0)
        return SCOPE_ALL;
    if (g_ascii_strcasecmp(word, "node") == 0)
        return HOM_DRAFT_NODES;
    return g_ascii_strcasecmp(word, "edge") == 0 ? HOM_DRAFT_EDGES : SCOPE_OTHER;
}

static Type parse_type(const char *word)
{
    if (word == NULL)
        return TYPE_TEXT;
    if (g_str_has_prefix(word, "list"))
        return TYPE_LIST;
    if (g_str_equal(word, "float") || g_str_has_suffix(word, "double"))
        return TYPE_REAL;
    return g_str_has_prefix(word, "bool") ? TYPE_BOOLEAN : TYPE_TEXT;
}

static HomKey *add_key(HomKeys *keys, const char *id, int scope, guint64 line, GError **error)
{
    if (keys->all->len == MAX_KEYS) {
        hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(keys->draft->input), line,
                     _("The file passes the limit of %d attributes. Export it with fewer."),
                     HOM_MAX_ATTRIBUTES);
        return NULL;
    }

    HomKey *key = g_new(HomKey, 1);
    *key = (HomKey){.id = g_strdup(id), .name = g_strstrip(g_strdup(id)), .scope = scope};
    g_ptr_array_add(keys->all, key);
    g_hash_table_replace(keys->by_id[scope], key->id, key);
    return key;
}

static HomKey *look_up(const HomKeys *keys, int scope, const char *id)
{
    HomKey *key = g_hash_table_lookup(keys->by_id[scope], id);

    if (key == NULL)
        key = g_hash_table_lookup(keys->by_id[SCOPE_ALL], id);
    return key;
}

HomKey *hom_keys_declare(HomKeys *keys, const HomKeyDeclaration *declaration, guint64 line, GError **error)
{
    const char *id = declaration->id != NULL ? declaration->id : declaration->name;
    if (id == NULL) {
        hom_draft_refuse(keys->draft, line, error,
                         _("An attribute is declared with neither id nor name. Give it both, or remove it."));
        return NULL;
    }

    int scope = parse_scope(declaration->scope);
    HomKey *earlier = look_up(keys, scope, id);
    gboolean late = earlier != NULL && !earlier->declared;
    HomKey *key = late ? earlier : add_key(keys, id, scope, line, error);
    if (key == NULL)
        return NULL;

    if (declaration->name != NULL && declaration->name[strspn(declaration->name, " ")] != '\0') {
        g_free(key->name);
        key->name = g_strstrip(g_strdup(declaration->name));
    }
    if (earlier != NULL && earlier->scope == scope && !g_str_equal(earlier->name, key->name))
        hom_tally_add_example(&keys->redefined, line, id);
    key->declared = TRUE;
    key->drawing = declaration->drawing;
    key->old_lists = declaration->old_lists;
    key->type = parse_type(declaration->type);
    return key;
}

HomKey *hom_keys_find(HomKeys *keys, HomDraftDomain domain, const char *id, guint64 line, GError **error)
{
    if (id == NULL) {
        hom_draft_refuse(
            keys->draft, line, error,
            _("A value does not say which attribute it belongs to. Give it a key, or remove it."));
        return NULL;
    }

    HomKey *key = look_up(keys, domain, id);
    for (int scope = 0; key == NULL && scope < N_SCOPES; scope++)
        key = g_hash_table_lookup(keys->by_id[scope], id);
    return key != NULL ? key : add_key(keys, id, SCOPE_ALL, line, error);
}

gboolean hom_key_is_drawing(const HomKey *key)
{
    return key->drawing;
}

gboolean hom_keys_have_node_attribute(const HomKeys *keys, const char *name)
{
    for (guint i = 0; i < keys->all->len; i++) {
        const HomKey *key = keys->all->pdata[i];
        if (key->scope != HOM_DRAFT_EDGES && !key->drawing && g_str_equal(key->name, name))
            return TRUE;
    }
    return FALSE;
}

/* graph-tool writes reals in hexadecimal, and C libraries have several spellings of "not a number". */
static char *respell_real(const char *text)
{
    if (strpbrk(text, "xXnN") == NULL)
        return NULL;

    char buffer[HOM_NUMBER_SIZE], *end = NULL;
    double number = g_ascii_strtod(text, &end);
    if (end == text || end[strspn(end, " \t\r\n")] != '\0')
        return NULL;
    return g_strdup(isnan(number) ? "NaN" : hom_text_format_number(buffer, number));
}

/* "True", "true" and "1" are one value, which keeps the spelling that came first. */
static char *respell_boolean(HomKey *key, const char *text)
{
    g_autofree char *word = g_strstrip(g_strdup(text));
    gboolean truth = g_ascii_strcasecmp(word, "true") == 0 || g_str_equal(word, "1");

    if (!truth && g_ascii_strcasecmp(word, "false") != 0 && !g_str_equal(word, "0"))
        return NULL;
    if (key->spellings[truth] == NULL)
        key->spellings[truth] = g_steal_pointer(&word);
    return g_strdup(key->spellings[truth]);
}

static char *respell_old_list(const char *text)
{
    g_auto(GStrv) parts = g_strsplit_set(text, "|,;", -1);

    for (GStrv part = parts; *part != NULL; part++)
        g_strstrip(*part);
    return g_strjoinv("|", parts);
}

/* GEXF 1.3 writes "[a, 'b, c']", and so does Gephi in files that it calls 1.2. */
static char *respell_list(const HomKey *key, const char *text)
{
    if (text[0] != '[' || !g_str_has_suffix(text, "]"))
        return key->old_lists ? respell_old_list(text) : NULL;

    GString *list = g_string_new(NULL);
    char quote = '\0';
    gboolean at_start = TRUE;
    for (const char *next = text + 1; next[1] != '\0'; next++) {
        if (*next == quote)
            quote = '\0';
        else if (quote == '\0' && *next == ',') {
            g_string_append_c(list, '|');
            at_start = TRUE;
        } else if (at_start && quote == '\0' && (*next == '"' || *next == '\'')) {
            quote = *next;
            at_start = FALSE;
        } else if (!at_start || *next != ' ') {
            g_string_append_c(list, *next);
            at_start = FALSE;
        }
    }
    return g_string_free(list, FALSE);
}

/* The value as an attribute should hold it, or NULL if that is as it is written. */
static char *respell(HomKey *key, const char *text)
{
    if (key->type == TYPE_REAL)
        return respell_real(text);
    if (key->type == TYPE_LIST)
        return respell_list(key, text);
    return key->type == TYPE_BOOLEAN ? respell_boolean(key, text) : NULL;
}

static gboolean bind(HomKeys *keys, HomKey *key, HomDraftDomain domain, guint64 line, GError **error)
{
    if (key->attributes[domain] == NULL)
        key->attributes[domain] = hom_draft_attribute(keys->draft, domain, key->name, line, error);
    if (key->attributes[domain] != NULL && key->default_text != NULL)
        hom_attribute_builder_set_default(key->attributes[domain], key->default_text);
    return key->attributes[domain] != NULL;
}

gboolean hom_keys_set_default(HomKeys *keys, HomKey *key, const char *text, guint64 line, GError **error)
{
    if (key->drawing || text[strspn(text, " \t\r\n")] == '\0')
        return TRUE;

    char *respelt = respell(key, text);
    g_free(key->default_text);
    key->default_text = respelt != NULL ? respelt : g_strdup(text);
    for (int domain = 0; domain < 2; domain++)
        if ((key->scope == domain || key->scope == SCOPE_ALL) && !bind(keys, key, domain, line, error))
            return FALSE;
    return TRUE;
}

gboolean hom_keys_set(HomKeys *keys, HomKey *key, HomDraftDomain domain, guint32 item, const char *text,
                      guint64 line, GError **error)
{
    if (key->attributes[domain] == NULL && !bind(keys, key, domain, line, error))
        return FALSE;

    g_autofree char *respelt = respell(key, text);
    hom_draft_set(keys->draft, domain, key->attributes[domain], item, respelt != NULL ? respelt : text, line);
    return TRUE;
}

static void tell_of_odd_keys(const HomKeys *keys)
{
    g_autoptr(GPtrArray) undeclared = g_ptr_array_new();

    for (guint i = 0; i < keys->all->len; i++) {
        const HomKey *key = keys->all->pdata[i];
        if (!key->declared)
            g_ptr_array_add(undeclared, key->id);
    }

    g_autofree char *list = hom_text_list((const char *const *) undeclared->pdata, undeclared->len, 5);
    if (undeclared->len > 0)
        hom_notes_add(
            keys->draft->notes, HOM_NOTE_INFO,
            ngettext("The key %s is used but not declared. It became an attribute of that name.",
                     "The keys %s are used but not declared. They became attributes of those names.",
                     undeclared->len),
            list);
    if (keys->redefined.count > 0)
        hom_notes_add(keys->draft->notes, HOM_NOTE_WARNING,
                      _("The key “%s” is declared again under another name, on line %llu. Values go by the "
                        "latest declaration before them."),
                      keys->redefined.example, keys->redefined.first_line);
}

static HomAttribute *find_attribute(const GPtrArray *attributes, const char *name)
{
    for (guint i = 0; i < attributes->len; i++)
        if (g_str_equal(((HomAttribute *) attributes->pdata[i])->name, name))
            return attributes->pdata[i];
    return NULL;
}

/* Values that came before their key's declaration were filed under its id. */
static void rename_late_attribute(const HomKey *key, HomDraftDomain domain, HomNetwork *network)
{
    const GPtrArray *attributes =
        domain == HOM_DRAFT_NODES ? network->node_attributes : network->edge_attributes;
    if (key->attributes[domain] == NULL || find_attribute(attributes, key->name) != NULL)
        return;

    HomAttribute *attribute = find_attribute(attributes, key->id);
    if (attribute != NULL) {
        g_free(attribute->name);
        attribute->name = g_strdup(key->name);
    }
}

HomNetwork *hom_keys_finish(HomKeys *keys, gboolean declared_directed, GError **error)
{
    tell_of_odd_keys(keys);

    HomNetwork *network = hom_draft_finish(keys->draft, declared_directed, error);
    for (guint i = 0; network != NULL && i < keys->all->len; i++)
        for (int domain = 0; domain < 2; domain++)
            rename_late_attribute(keys->all->pdata[i], domain, network);
    return network;
}
