/* Pajek's .net, and its project files (.paj), whose partitions and vectors become node attributes. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "graph/pajek-values.h"
#include "graph/words.h"
#include "network/guess.h"
#include "table/spelling.h"

#define SEPARATORS " \t"
#define RELATION_ATTRIBUTE "relation"
#define MODE_ATTRIBUTE "mode"
#define NUMBER_SIZE 12

/* A vertex needs no line of its own, so a few bytes could otherwise ask for all the memory. */
#define MAX_UNMENTIONED_VERTICES 1000000

typedef enum {
    SECTION_NONE,
    SECTION_VERTICES,
    SECTION_PAIRS,
    SECTION_LISTS,
    SECTION_MATRIX,
    SECTION_VALUES, /* a partition or a vector */
    SECTION_SKIPPED,
    SECTION_UNKNOWN,
} Section;

/* A partition or a vector: its values by vertex. It may come before the vertices do. */
typedef struct {
    char *name;
    GString *values; /* each with its NUL */
    gsize count;
    gboolean is_partition;
} Column;

typedef struct {
    HomDraft *draft;
    guint64 line;
    Section section;
    gboolean directed, has_arcs, has_edge_section;
    char *relation; /* of the section, or NULL */

    char unknown_keyword[64];
    HomTally unknown_lines; /* that begin with two numbers, and so might be edges */

    guint n_networks;
    guint32 n_vertices, n_first_mode, n_listed;
    gboolean from_zero; /* against the rules, vertices are numbered from 0 */
    guint64 n_cells;    /* of the matrix so far */
    GArray *columns;
    guint32 *nodes; /* by vertex, once all is read */
} Reader;

static gboolean parse_count(const char *word, guint32 *count)
{
    guint64 number = 0;

    /* GLib lets a vertical tab stand before the digits, which would then be part of the vertex's id. */
    if (word == NULL || !hom_spelling_is_whole_number(word) ||
        !g_ascii_string_to_unsigned(word, 10, 0, G_MAXUINT64, &number, NULL))
        return FALSE;
    *count = MIN(number, G_MAXUINT32);
    return TRUE;
}

static const char *format_vertex(char id[NUMBER_SIZE], guint32 vertex)
{
    g_snprintf(id, NUMBER_SIZE, "%u", vertex);
    return id;
}

/* The id of the vertex that `word` numbers, or NULL. A list of arcs may give a number a minus sign. */
static const char *parse_vertex(Reader *reader, const char *word, GError **error)
{
    const char *digits = word != NULL ? word + (reader->section == SECTION_LISTS && *word == '-') : "";
    guint32 vertex = 0;

    if (!parse_count(digits, &vertex) || vertex > reader->n_vertices) {
        hom_draft_refuse(
            reader->draft, reader->line, error,
            _("A vertex number from 1 to %u should stand here, but there is “%.60s”. Correct the "
              "line, or the count after *Vertices."),
            reader->n_vertices, word != NULL ? word : "");
        return NULL;
    }
    reader->from_zero |= vertex == 0;
    return vertex == 0 ? "0" : digits + strspn(digits, "0");
}

/* What follows the fixed words of a line: pairs of a key and a value. NetworkX keeps attributes there.
 * Coordinates and a shape may stand before, between or after the pairs. */
static gboolean read_properties(Reader *reader, HomDraftDomain domain, guint32 item, char *key, char *rest,
                                GError **error)
{
    static const char *const of_drawing[] = {
        "x_fact", "y_fact", "s_size", "phi", "r",  "q",  "bc", "bw", "lc", "la", "lr", "lphi", "fos", "font",
        "w",      "p",      "s",      "a",   "ap", "lp", "h1", "h2", "a1", "a2", "k1", "k2",   NULL};
    static const char *const shapes[] = {"ellipse", "box",       "diamond", "triangle", "cross",
                                         "empty",   "house",     "man",     "woman",    "circle",
                                         "square",  "rectangle", NULL};

    gboolean has_pairs = FALSE; /* just before; there, "house" is a key like any other */

    for (; key != NULL; key = hom_words_next(&rest, SEPARATORS)) {
        has_pairs &= !hom_text_parse_number(key, NULL);
        /* Times, as in [5-10], have no value either. */
        if (*key == '[' || hom_text_parse_number(key, NULL) ||
            (domain == HOM_DRAFT_NODES && !has_pairs && g_strv_contains(shapes, key)))
            continue;
        const char *value = hom_words_next(&rest, SEPARATORS);
        has_pairs = TRUE;
        if (!g_strv_contains(of_drawing, key) &&
            !hom_draft_set_named(reader->draft, domain, key, item, value, reader->line, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_vertex(Reader *reader, char *rest, GError **error)
{
    const char *id = parse_vertex(reader, hom_words_next(&rest, SEPARATORS), error);
    guint32 node = id != NULL ? hom_draft_add_node(reader->draft, id, reader->line, error) : HOM_NONE;
    if (node == HOM_NONE)
        return FALSE;

    /* A name without quotes and with no coordinates after it may still have spaces. */
    rest = g_strstrip(rest);
    gboolean whole = *rest != '"' && *rest != '\0' && strpbrk(rest, G_CSET_DIGITS) == NULL;
    const char *label = hom_words_next(&rest, whole ? "\t" : SEPARATORS);
    reader->n_listed++;
    if (!hom_draft_set_named(reader->draft, HOM_DRAFT_NODES, HOM_DRAFT_LABEL, node, label, reader->line,
                             error))
        return FALSE;

    char *key = hom_words_next(&rest, SEPARATORS);
    return read_properties(reader, HOM_DRAFT_NODES, node, key, rest, error);
}

static guint32 add_edge(Reader *reader, const char *source, const char *target, const char *weight,
                        GError **error)
{
    HomDraft *draft = reader->draft;
    guint32 edge = hom_draft_add_edge(draft, source, target, reader->directed, reader->line, error);

    if (edge == HOM_NONE ||
        !hom_draft_set_named(draft, HOM_DRAFT_EDGES, HOM_ATTRIBUTE_WEIGHT, edge, weight, reader->line,
                             error) ||
        !hom_draft_set_named(draft, HOM_DRAFT_EDGES, RELATION_ATTRIBUTE, edge, reader->relation, reader->line,
                             error))
        return HOM_NONE;
    return edge;
}

static gboolean read_pair(Reader *reader, char *rest, GError **error)
{
    char *word = hom_words_next(&rest, SEPARATORS), *relation = NULL;

    /* "2: 5 7" is an edge of relation 2. */
    if (word != NULL && g_str_has_suffix(word, ":")) {
        relation = g_strdelimit(word, ":", ' ');
        word = hom_words_next(&rest, SEPARATORS);
    }

    const char *source = parse_vertex(reader, word, error);
    const char *target =
        source != NULL ? parse_vertex(reader, hom_words_next(&rest, SEPARATORS), error) : NULL;
    if (target == NULL)
        return FALSE;

    /* A third word is a key only if a value follows it. Otherwise it is a weight, usable or not. */
    word = hom_words_next(&rest, SEPARATORS);
    gboolean weighted = word != NULL && *word != '[' && (!g_ascii_isalpha(*word) || *g_strchug(rest) == '\0');
    guint32 edge = add_edge(reader, source, target, weighted ? word : NULL, error);
    char *key = weighted ? hom_words_next(&rest, SEPARATORS) : word;
    return edge != HOM_NONE &&
           hom_draft_set_named(reader->draft, HOM_DRAFT_EDGES, RELATION_ATTRIBUTE, edge, relation,
                               reader->line, error) &&
           read_properties(reader, HOM_DRAFT_EDGES, edge, key, rest, error);
}

static gboolean read_list(Reader *reader, char *rest, GError **error)
{
    const char *source = parse_vertex(reader, hom_words_next(&rest, SEPARATORS), error), *word = NULL;

    while (source != NULL && (word = hom_words_next(&rest, SEPARATORS)) != NULL) {
        const char *target = parse_vertex(reader, word, error);
        if (target == NULL || add_edge(reader, source, target, NULL, error) == HOM_NONE)
            return FALSE;
    }
    return source != NULL;
}

/* The matrix of a two-mode network has the first mode in its rows and the second in its columns. */
static guint64 matrix_columns(const Reader *reader)
{
    return reader->n_vertices - reader->n_first_mode;
}

static guint64 matrix_size(const Reader *reader)
{
    return (reader->n_first_mode > 0 ? reader->n_first_mode : reader->n_vertices) * matrix_columns(reader);
}

static gboolean refuse_matrix(const Reader *reader, GError **error)
{
    return hom_draft_refuse(
        reader->draft, reader->line, error,
        _("The matrix should hold %llu numbers and nothing else. Check it against the count "
          "after *Vertices."),
        (unsigned long long) matrix_size(reader));
}

static gboolean read_matrix_row(Reader *reader, char *rest, GError **error)
{
    for (const char *word; (word = hom_words_next(&rest, SEPARATORS)) != NULL; reader->n_cells++) {
        char source[NUMBER_SIZE], target[NUMBER_SIZE];
        double weight = 0;

        if (reader->n_cells == matrix_size(reader) || !hom_text_parse_number(word, &weight))
            return refuse_matrix(reader, error);
        if (weight == 0)
            continue;
        format_vertex(source, 1 + reader->n_cells / matrix_columns(reader));
        format_vertex(target, 1 + reader->n_first_mode + reader->n_cells % matrix_columns(reader));
        if (add_edge(reader, source, target, word, error) == HOM_NONE)
            return FALSE;
    }
    return TRUE;
}

static gboolean read_values(Reader *reader, char *rest, GError **error)
{
    Column *column = &g_array_index(reader->columns, Column, reader->columns->len - 1);

    for (const char *word; (word = hom_words_next(&rest, SEPARATORS)) != NULL; column->count++)
        g_string_append_len(column->values, word, strlen(word) + 1);
    return TRUE;
}

static gboolean start_vertices(Reader *reader, char *rest, GError **error)
{
    if (!parse_count(hom_words_next(&rest, SEPARATORS), &reader->n_vertices))
        return hom_draft_refuse(reader->draft, reader->line, error,
                                _("*Vertices is not followed by their number. Add it."));
    if (reader->n_vertices > HOM_MAX_NODES)
        return hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(reader->draft->input), reader->line,
                            _("The network passes the limit of %u nodes. Export a part of it."),
                            HOM_MAX_NODES);
    if (!parse_count(hom_words_next(&rest, SEPARATORS), &reader->n_first_mode) ||
        reader->n_first_mode >= reader->n_vertices)
        reader->n_first_mode = 0;
    reader->section = SECTION_VERTICES;
    return TRUE;
}

/* As in: *Arcs :2 "likes" */
static void start_edges(Reader *reader, const char *keyword, char *rest)
{
    char *number = hom_words_next(&rest, SEPARATORS), *name = hom_words_next(&rest, SEPARATORS);
    gboolean matrix = g_str_equal(keyword, "*matrix");

    g_clear_pointer(&reader->relation, g_free);
    if (number != NULL && *number == ':')
        reader->relation = g_strdup(name != NULL ? name : number + 1);
    reader->directed = matrix ? reader->n_first_mode == 0 : g_str_has_prefix(keyword, "*arcs");
    reader->has_arcs |= reader->directed;
    reader->has_edge_section = TRUE;
    reader->n_cells = 0;
    reader->section = matrix                              ? SECTION_MATRIX
                      : g_str_has_suffix(keyword, "list") ? SECTION_LISTS
                                                          : SECTION_PAIRS;
}

static void start_column(Reader *reader, const char *keyword, char *rest)
{
    const char *name = hom_words_next(&rest, "\t");
    Column column = {g_strdup(name != NULL ? name : keyword + 1), g_string_new(NULL), 0,
                     g_str_equal(keyword, "*partition")};

    g_array_append_val(reader->columns, column);
    reader->section = SECTION_VALUES;
}

/* Unlike a permutation or a cluster, it has no *Vertices of its own. */
static void start_unknown(Reader *reader, const char *keyword)
{
    reader->section = SECTION_UNKNOWN;
    g_strlcpy(reader->unknown_keyword, keyword, sizeof reader->unknown_keyword);
}

static gboolean end_section(const Reader *reader, GError **error)
{
    return reader->section != SECTION_MATRIX || reader->n_cells == matrix_size(reader) ||
           refuse_matrix(reader, error);
}

static gboolean start_section(Reader *reader, char *rest, GError **error)
{
    static const char *const of_edges[] = {"*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix", NULL};
    static const char *const unused[] = {"*permutation", "*cluster", "*hierarchy", NULL};
    g_autofree char *keyword = g_ascii_strdown(hom_words_next(&rest, SEPARATORS), -1);
    gboolean vertices = g_str_equal(keyword, "*vertices");

    if (!end_section(reader, error))
        return FALSE;
    if (vertices && (reader->section == SECTION_VALUES || reader->section == SECTION_SKIPPED))
        return TRUE;
    if (g_str_equal(keyword, "*network"))
        reader->section = SECTION_NONE;
    else if ((g_str_equal(keyword, "*partition") || g_str_equal(keyword, "*vector")) &&
             reader->columns->len < HOM_MAX_ATTRIBUTES)
        start_column(reader, keyword, rest);
    else if (vertices && ++reader->n_networks == 1)
        return start_vertices(reader, rest, error);
    else if (g_strv_contains(of_edges, keyword) && reader->n_networks == 1)
        start_edges(reader, keyword, rest);
    else if (reader->n_networks > 1 || g_strv_contains(unused, keyword))
        reader->section = SECTION_SKIPPED;
    else if (!vertices && !g_strv_contains(of_edges, keyword))
        start_unknown(reader, keyword);
    else
        return hom_draft_refuse(reader->draft, reader->line, error,
                                _("“%.60s” is out of place. A Pajek network has *Vertices, and then *Arcs, "
                                  "*Edges, their lists or a *Matrix."),
                                keyword);
    return TRUE;
}

static gboolean starts_with_pair(char *line)
{
    guint32 vertex = 0;

    for (int end = 0; end < 2; end++)
        if (!parse_count(hom_words_next(&line, SEPARATORS), &vertex))
            return FALSE;
    return TRUE;
}

static gboolean read_line(Reader *reader, char *line, GError **error)
{
    line += strspn(line, SEPARATORS);
    if (*line == '\0' || *line == '%' || *line == '#')
        return TRUE;
    if (*line == '*')
        return start_section(reader, line, error);

    switch (reader->section) {
    case SECTION_VERTICES:
        return read_vertex(reader, line, error);
    case SECTION_PAIRS:
        return read_pair(reader, line, error);
    case SECTION_LISTS:
        return read_list(reader, line, error);
    case SECTION_MATRIX:
        return read_matrix_row(reader, line, error);
    case SECTION_VALUES:
        return read_values(reader, line, error);
    case SECTION_UNKNOWN:
        if (starts_with_pair(line))
            hom_tally_add_example(&reader->unknown_lines, reader->line, reader->unknown_keyword);
        return TRUE;
    default:
        return TRUE;
    }
}

static gboolean check_vertex_count(const Reader *reader, GError **error)
{
    guint32 n_mentioned = hom_network_builder_ids(reader->draft->builder)->count;
    char last[NUMBER_SIZE];

    if (reader->n_listed > 0 && reader->n_listed < reader->n_vertices && !reader->has_edge_section)
        return hom_draft_refuse(
            reader->draft, reader->line, error,
            _("The file ends too early: it is cut short (truncated). Download or export it "
              "again."));
    if (reader->from_zero && hom_names_find(hom_network_builder_ids(reader->draft->builder),
                                            format_vertex(last, reader->n_vertices), -1) != HOM_NONE)
        return hom_draft_refuse(
            reader->draft, 0, error,
            _("Both vertex 0 and vertex %u are used, which is one too many. Number them from 1."),
            reader->n_vertices);
    return reader->n_vertices - n_mentioned <= MAX_UNMENTIONED_VERTICES ||
           hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(reader->draft->input), 0,
                        _("The file passes the limit of %d vertices that have neither a line nor an edge. "
                          "Correct the count after *Vertices."),
                        MAX_UNMENTIONED_VERTICES);
}

static gboolean set_column(Reader *reader, guint position, GError **error)
{
    Column *column = &g_array_index(reader->columns, Column, position);
    const char *value = column->values->str;

    if (column->count != reader->n_vertices) {
        hom_notes_add(reader->draft->notes, HOM_NOTE_WARNING,
                      _("“%.60s” was skipped: it has not one value for each vertex."), column->name);
        column->is_partition = FALSE;
        return TRUE;
    }
    /* A partition and a vector often have one name. */
    while (hom_draft_has_attribute(reader->draft, HOM_DRAFT_NODES, column->name)) {
        g_autofree char *taken = column->name;
        column->name = g_strdup_printf("%s (%u)", taken, position + 1);
    }
    for (guint32 i = 0; i < reader->n_vertices; i++, value += strlen(value) + 1)
        if (!hom_draft_set_named(reader->draft, HOM_DRAFT_NODES, column->name, reader->nodes[i],
                                 hom_pajek_value(value), 0, error))
            return FALSE;
    return TRUE;
}

/* Adds the vertices that no line mentions, and what is known of all by their numbers. */
static gboolean complete_vertices(Reader *reader, GError **error)
{
    guint32 *nodes = reader->nodes = hom_indices_new_none(reader->n_vertices);

    for (guint32 i = 0; i < reader->n_vertices; i++) {
        const char *mode = reader->n_first_mode == 0 ? NULL : i < reader->n_first_mode ? "1" : "2";
        char id[NUMBER_SIZE];

        nodes[i] = hom_draft_add_node(reader->draft, format_vertex(id, i + !reader->from_zero), 0, error);
        if (nodes[i] == HOM_NONE ||
            !hom_draft_set_named(reader->draft, HOM_DRAFT_NODES, MODE_ATTRIBUTE, nodes[i], mode, 0, error))
            return FALSE;
    }
    for (guint i = 0; i < reader->columns->len; i++)
        if (!set_column(reader, i, error))
            return FALSE;
    return TRUE;
}

static gboolean read_all(Reader *reader, GError **error)
{
    for (char *line; hom_input_read_line(reader->draft->input, &line, error);) {
        reader->line = hom_input_line_number(reader->draft->input);
        if (line == NULL)
            return end_section(reader, error) && check_vertex_count(reader, error) &&
                   complete_vertices(reader, error);
        if (!read_line(reader, line, error))
            break;
    }
    return FALSE;
}

static void clear_column(gpointer data)
{
    Column *column = data;
    g_free(column->name);
    g_string_free(column->values, TRUE);
}

static void clear_reader(Reader *reader)
{
    g_clear_pointer(&reader->columns, g_array_unref);
    g_free(reader->relation);
    g_free(reader->nodes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, clear_reader)

/* Of several partitions, the guess of labels needs help only if it would find none. */
static void name_partition(const Reader *reader, HomNetwork *network)
{
    const char *first = NULL;
    guint count = 0;

    for (guint i = 0; i < reader->columns->len; i++) {
        const Column *column = &g_array_index(reader->columns, Column, i);
        if (column->is_partition && count++ == 0)
            first = column->name;
    }
    if (count == 1 || (count > 1 && hom_guess_labels(network) == NULL))
        network->partition = g_strdup(first);
}

/* Finishing puts the nodes in the order of their ids. That of the vertices is kept for files of values. */
static HomNetwork *finish(const Reader *reader, GError **error)
{
    const HomNames *ids = hom_network_builder_ids(reader->draft->builder);
    g_autofree const char **vertices = g_new(const char *, reader->n_vertices + 1);
    for (guint32 i = 0; i < reader->n_vertices; i++)
        vertices[i] = ids->strings[reader->nodes[i]];

    HomNetwork *network = hom_draft_finish(reader->draft, reader->has_arcs, error);
    if (network == NULL)
        return NULL;

    network->vertices = g_array_sized_new(FALSE, FALSE, sizeof(guint32), reader->n_vertices);
    for (guint32 i = 0; i < reader->n_vertices; i++) {
        guint32 node = hom_names_find(network->ids, vertices[i], -1);
        g_array_append_val(network->vertices, node);
    }
    name_partition(reader, network);
    return network;
}

HomNetwork *hom_pajek_read(HomDraft *draft, GError **error)
{
    g_auto(Reader) reader = {.draft = draft, .columns = g_array_new(FALSE, FALSE, sizeof(Column))};

    g_array_set_clear_func(reader.columns, clear_column);
    draft->declares_nodes = FALSE;
    if (!read_all(&reader, error))
        return NULL;

    if (reader.n_networks > 1)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("The file holds several networks. Only the first was read."));
    if (reader.unknown_lines.count > 0)
        hom_notes_add(draft->notes, HOM_NOTE_WARNING,
                      _("Pajek has no section “%s”, so its lines were passed over (the first is line %llu)."),
                      reader.unknown_lines.example, reader.unknown_lines.first_line);
    hom_draft_default_to_unit_weights(draft);
    hom_draft_identify_by(draft, HOM_DRAFT_LABEL);
    return finish(&reader, error);
}
