/* Parses JSON within limits, and hands it to the reader of its dialect. */
#include "graph/json.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "graph/readers.h"

/* Jansson holds the whole document, in some fifteen times the room of its text. */
#define MAX_MEGABYTES 100
#define MAX_MILLIONS_OF_VALUES 10

#define CHUNK_SIZE (64 << 10)
#define SAFE_DIGITS 18 /* of an integer in Jansson */

static gboolean refuse_size(const HomInput *input, GError **error)
{
    return hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(input), 0,
                        _("The file passes the limit for JSON, which is %d MB and %d million values. Export "
                          "the network as GraphML, or its edges as a CSV table."),
                        MAX_MEGABYTES, MAX_MILLIONS_OF_VALUES);
}

static gboolean read_text(HomInput *input, GString *text, GError **error)
{
    for (gssize count = 1; count > 0;) {
        gsize length = text->len;
        g_string_set_size(text, length + CHUNK_SIZE);
        count = hom_input_read(input, text->str + length, CHUNK_SIZE, error);
        if (count < 0)
            return FALSE;
        g_string_truncate(text, length + count);
        if (text->len > (gsize) MAX_MEGABYTES << 20)
            return refuse_size(input, error);
    }
    return TRUE;
}

static const char *skip_string(const char *next)
{
    for (next++; *next != '\0' && *next != '"'; next++)
        next += next[0] == '\\' && next[1] != '\0';
    return next + (*next == '"');
}

static gboolean needs_quotes(const char *word, gsize length)
{
    gsize sign = *word == '-', rest = length - sign;

    return (rest == 3 && strncmp(word + sign, "NaN", rest) == 0) ||
           (rest == 8 && strncmp(word + sign, "Infinity", rest) == 0) ||
           (rest > SAFE_DIGITS && strspn(word + sign, G_CSET_DIGITS) == rest);
}

/* Checks the limits before any memory is spent, and quotes what Python writes but Jansson would refuse: NaN,
 * Infinity and very long integers. */
static gboolean prepare(const HomInput *input, const char *text, GString *prepared, GError **error)
{
    const char *copied = text;
    gssize depth = 0, n_values = 0;

    for (const char *next = text; *next != '\0';) {
        if (*next == '"') {
            next = skip_string(next);
        } else if (*next == '-' || g_ascii_isalnum(*next)) {
            gsize length = strcspn(next, ",:[]{}\" \t\r\n");
            if (needs_quotes(next, length)) {
                g_string_append_len(prepared, copied, next - copied);
                g_string_append_printf(prepared, "\"%.*s\"", (int) length, next);
                copied = next + length;
            }
            next += length;
        } else {
            gboolean opens = *next == '[' || *next == '{';
            depth += opens - (*next == ']' || *next == '}');
            n_values += opens || *next == ',';
            next++;
        }
        if (n_values > (gssize) MAX_MILLIONS_OF_VALUES * 1000000)
            return refuse_size(input, error);
        if (depth > HOM_MAX_NESTING)
            return hom_error_at(
                error, HOM_ERROR_LIMIT, hom_input_path(input), 0,
                _("The file passes the limit of %d levels of nesting. Export it without nested groups."),
                HOM_MAX_NESTING);
    }
    g_string_append(prepared, copied);
    return TRUE;
}

static json_t *parse(HomDraft *draft, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) prepared = g_string_new(NULL);
    if (!read_text(draft->input, text, error) || !prepare(draft->input, text->str, prepared, error))
        return NULL;

    json_error_t syntax;
    json_t *root = json_loadb(prepared->str, prepared->len, 0, &syntax);
    if (root != NULL)
        return root;

    g_autofree char *cause = g_utf8_make_valid(syntax.text, -1);
    if (json_error_code(&syntax) == json_error_premature_end_of_input)
        hom_draft_refuse(
            draft, MAX(syntax.line, 0), error,
            _("The file ends too early: it is cut short (truncated). Download or export it again."));
    else
        hom_draft_refuse(draft, MAX(syntax.line, 0), error,
                         _("This is not valid JSON (%s). Correct it, or export the file again."), cause);
    return NULL;
}

/* FALSE if the value holds an object. The depth of lists is limited, and so is this recursion. */
static gboolean append_value(GString *text, const json_t *value) // NOLINT(misc-no-recursion)
{
    char number[HOM_NUMBER_SIZE];

    if (json_is_string(value))
        g_string_append(text, json_string_value(value));
    else if (json_is_integer(value))
        g_string_append_printf(text, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        g_string_append(text, hom_text_format_number(number, json_real_value(value)));
    else if (json_is_boolean(value))
        g_string_append(text, json_is_true(value) ? "true" : "false");
    for (gsize i = 0; i < json_array_size(value); i++)
        if (!append_value(g_string_append_len(text, "|", i > 0), json_array_get(value, i)))
            return FALSE;
    return !json_is_object(value);
}

const char *hom_json_text(const json_t *value, GString *buffer)
{
    if (value == NULL || json_is_null(value) || json_is_string(value))
        return json_string_value(value);
    return append_value(g_string_truncate(buffer, 0), value) ? buffer->str : NULL;
}

gboolean hom_json_set(HomDraft *draft, HomDraftDomain domain, const char *name, guint32 item,
                      const json_t *value, HomTally *nested, GError **error)
{
    g_autoptr(GString) buffer = g_string_new(NULL);
    const char *text = hom_json_text(value, buffer);

    if (text == NULL && value != NULL && !json_is_null(value))
        hom_tally_add_example(nested, 0, name);
    return *name == '\0' || hom_draft_set_named(draft, domain, name, item, text, 0, error);
}

gboolean hom_json_refuse(const HomDraft *draft, GError **error)
{
    return hom_draft_refuse(
        draft, 0, error,
        _("This is JSON, but not a network that can be read here. Expected are “nodes” with “links” or "
          "“edges” that have a “source” and a “target” (NetworkX, D3), “elements” (Cytoscape.js), or CX2. "
          "Export the network as one of these, or as GraphML."));
}

HomNetwork *hom_json_read(HomDraft *draft, GError **error)
{
    json_auto_t *root = parse(draft, error);
    if (root == NULL)
        return NULL;

    const json_t *first = json_array_get(root, 0);
    HomTally nested = {0};
    if (json_object_get(first, "numberVerification") != NULL || json_object_get(first, "metaData") != NULL) {
        hom_draft_refuse(draft, 0, error,
                         _("This is the first version of CX. Export or download the network as CX2."));
        return NULL;
    }
    if (json_object_get(first, "CXVersion") != NULL ? !hom_cx2_read(draft, root, &nested, error)
                                                    : !hom_node_link_read(draft, root, &nested, error))
        return NULL;
    if (nested.count > 0)
        hom_notes_add(draft->notes, HOM_NOTE_INFO,
                      _("Attributes that have parts of their own were skipped, such as “%s”."),
                      nested.example);
    return hom_draft_finish(draft, FALSE, error);
}
