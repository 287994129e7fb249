#include "network/guess.h"

#include <math.h>

#include "base/text.h"

/* Values longer than this on average are descriptions or geometry. */
#define LONGEST_LABEL 80

#define JUDGED_VALUES 1000
#define MOST_CODES 5

/* Words in an attribute's name that give it away. */
static const char *const unfit_words[] = {"x",           "y",
                                          "z",           "r",
                                          "g",           "b",
                                          "lat",         "lon",
                                          "lng",         "long",
                                          "pos",         "position",
                                          "coordinates", "latitude",
                                          "longitude",   "geometry",
                                          "size",        "width",
                                          "height",      "fill",
                                          "outline",     "shape",
                                          "border",      "font",
                                          "graphics",    "nodegraphics",
                                          "selected",    "url",
                                          "suid",        "uuid",
                                          "description", "comment",
                                          "notes",       "degree",
                                          "indegree",    "outdegree",
                                          NULL};
static const char *const doubtful_words[] = {"id", "name", "count", "color", "colour", "year", "date", NULL};
static const char *const promising_words[] = {
    "type",   "class",   "category", "group", "family",   "role",      "guild",     "kind",
    "labels", "club",    "faction",  "topic", "section",  "community", "partition", "cluster",
    "state",  "country", "taxon",    "order", "function", "celltype",  NULL};

static gboolean has_word(const char *name, const char *const *words)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    g_auto(GStrv) parts = g_strsplit_set(lower, " _-.:/()", -1);

    for (gsize i = 0; parts[i] != NULL; i++)
        if (g_strv_contains(words, parts[i]))
            return TRUE;
    return FALSE;
}

static gboolean is_drawing_colour(const char *text)
{
    gsize digits = text[0] == '#' ? strspn(text + 1, "0123456789abcdefABCDEF") : 0;
    return (digits >= 3 && text[digits + 1] == '\0') || g_ascii_strncasecmp(text, "rgb", 3) == 0;
}

/* A fraction, or a list of numbers such as a position. */
static gboolean is_measurement(const char *text)
{
    double number = 0;
    if (hom_text_parse_number(text, &number))
        return number != floor(number);
    return text[strspn(text, "0123456789+-.,;eE []()")] == '\0' && strpbrk(text, ",; ") != NULL &&
           strpbrk(text, "0123456789") != NULL;
}

static gboolean has_unfit_values(const HomNames *values)
{
    gsize n_unfit = 0, length = 0;

    for (guint32 code = 0; code < values->count; code++) {
        n_unfit += is_drawing_colour(values->strings[code]) || is_measurement(values->strings[code]);
        length += strlen(values->strings[code]);
    }
    return 2 * n_unfit > values->count || length > (gsize) LONGEST_LABEL * values->count;
}

/* The entropy of the values, and the part of the nodes whose value another node shares. */
static void measure_spread(const HomAttribute *attribute, double *entropy, double *shared)
{
    g_autoptr(HomSparse) matrix = hom_attribute_to_matrix(attribute);
    g_autofree guint32 *counts = hom_sparse_count_columns(matrix);
    double total = hom_sparse_n_entries(matrix);

    *entropy = *shared = 0;
    for (guint32 code = 0; code < matrix->n_columns; code++) {
        *entropy -= counts[code] / total * log2(counts[code] / total);
        *shared += counts[code] > 1 ? counts[code] / total : 0;
    }
}

double hom_guess_label_merit(const HomNetwork *network, const HomAttribute *attribute)
{
    const char *name = attribute->name;
    gboolean promising = has_word(name, promising_words);
    gboolean is_partition = g_strcmp0(name, network->partition) == 0;

    if (attribute->values->count < 2 || g_strcmp0(name, network->name_attribute) == 0 ||
        (network->bipartite && g_str_equal(name, HOM_ATTRIBUTE_KIND)) ||
        (has_word(name, unfit_words) && !promising && !is_partition) || has_unfit_values(attribute->values))
        return 0;

    double entropy, shared;
    measure_spread(attribute, &entropy, &shared);
    if (shared == 0 && !promising && !is_partition)
        return 0;

    /* The paper describes nodes by the finest categories at hand: more is better, up to about 32 even ones.
     */
    double coverage = 1 - (double) hom_attribute_count_missing(attribute) / attribute->n_items;
    double merit = coverage * MAX(shared * shared, 0.01) * (1 + MIN(entropy, 5));
    if (promising)
        return 3 * merit;
    if (is_partition)
        return 2 * merit;
    if (has_word(name, doubtful_words) || hom_guess_separator(attribute) != NULL)
        merit /= 4;
    return hom_attribute_is_numeric(attribute) ? merit / 3 : merit;
}

static const HomAttribute *find_best_labels(const HomNetwork *network, gboolean from_edges)
{
    const HomAttribute *best = NULL;
    double best_merit = 0;

    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        double merit = attribute->from_edges == from_edges ? hom_guess_label_merit(network, attribute) : 0;
        /* On a tie the name decides, not the order of a file's columns. */
        if (merit > best_merit ||
            (best != NULL && merit == best_merit && strcmp(attribute->name, best->name) < 0)) {
            best = attribute;
            best_merit = merit;
        }
    }
    return best;
}

const HomAttribute *hom_guess_labels(const HomNetwork *network)
{
    const HomAttribute *best = hom_network_node_attribute(network, HOM_ATTRIBUTE_ANNOTATION, NULL);
    if (best != NULL && best->sets != NULL)
        return best;

    best = find_best_labels(network, FALSE);
    return best != NULL ? best : find_best_labels(network, TRUE);
}

gboolean hom_guess_is_quantity(const HomAttribute *attribute)
{
    static const char *const words[] = {"id",       "ids",    "suid", "key",       "unnamed",
                                        "entrez",   "pubmed", "pmid", "taxid",     "ncbitaxonid",
                                        "organism", "year",   "date", "timestamp", NULL};
    const HomNames *values = attribute->values;
    guint32 n_judged = MIN(values->count, JUDGED_VALUES), n_numbers = 0, n_words = 0;

    for (guint32 i = 0; i < n_judged; i++) {
        const char *text = values->strings[(guint64) i * values->count / n_judged];
        if (hom_text_parse_number(text, NULL))
            n_numbers++;
        else
            n_words += !hom_text_is_missing(text);
    }
    return n_numbers > n_words && !has_word(attribute->name, words) &&
           !g_str_has_suffix(attribute->name, "Id") && !g_str_has_suffix(attribute->name, "ID");
}

static gboolean is_zero(const char *text)
{
    if (text == NULL || *text != '0')
        return FALSE;
    const char *rest = text + strspn(text, "0.");
    return *rest == '\0' || ((*rest == 'e' || *rest == 'E') && hom_text_parse_number(text, NULL));
}

static gsize count_zeros(const HomNetwork *network, const HomAttribute *attribute)
{
    g_autofree guint8 *zero = g_new(guint8, attribute->values->count + 1);
    gsize count = 0;
    gboolean has_zero = FALSE;

    for (guint32 code = 0; code < attribute->values->count; code++) {
        zero[code] = is_zero(attribute->values->strings[code]);
        has_zero |= zero[code];
    }
    for (gsize edge = 0; edge < attribute->n_items && has_zero; edge++)
        count += attribute->codes[edge] != HOM_NONE && zero[attribute->codes[edge]] &&
                 network->edges->sources[edge] != network->edges->targets[edge];
    return count;
}

/* TRUE if there are edges enough to join every source to every target but itself. With `once`, there are no
 * more than that takes, either both ways round or one. */
static gboolean lists_all_pairs(const HomNetwork *network, gboolean once)
{
    g_autofree guint8 *sides = g_new0(guint8, network->ids->count + 1);
    guint64 n_sources = 0, n_targets = 0, n_both = 0, n_edges = network->edges->count;

    for (gsize edge = 0; edge < n_edges; edge++) {
        sides[network->edges->sources[edge]] |= 1;
        sides[network->edges->targets[edge]] |= 2;
    }
    for (guint32 node = 0; node < network->ids->count; node++) {
        n_sources += (sides[node] & 1) != 0;
        n_targets += (sides[node] & 2) != 0;
        n_both += sides[node] == 3;
    }
    guint64 n_all = n_sources * n_targets, n_nodes = n_sources + n_targets - n_both;
    if (n_sources < 2 || n_targets < 2)
        return FALSE;
    if (!once)
        return n_edges >= n_all - n_both;
    return n_edges == n_all || n_edges == n_all - n_both ||
           (n_nodes > 4 && 2 * n_edges == n_nodes * (n_nodes - 1));
}

static gboolean is_named_as_count(const HomAttribute *attribute)
{
    static const char *const names[] = {"freq", "frequency", "value", "count", "n", "visits", NULL};
    g_autofree char *name = g_ascii_strdown(attribute->name, -1);

    return g_strv_contains(names, name);
}

gboolean hom_guess_marks_absent_links(const HomNetwork *network, const HomAttribute *attribute)
{
    gboolean has_zero = FALSE, has_missing = FALSE;

    if (!hom_attribute_is_numeric(attribute))
        return FALSE;
    for (guint32 code = 0; code < attribute->values->count; code++) {
        has_zero |= is_zero(attribute->values->strings[code]);
        has_missing |= hom_text_is_missing(attribute->values->strings[code]);
    }
    if (is_named_as_count(attribute))
        return has_zero || has_missing;
    /* Nobody lists every pair of a network in which all are linked. */
    return has_zero && 5 * count_zeros(network, attribute) >= attribute->n_items &&
           lists_all_pairs(network, TRUE);
}

gboolean hom_guess_denies_links(const HomNetwork *network, const HomAttribute *attribute, const char **no,
                                const char **yes)
{
    static const char *const answers[][2] = {{"0", "1"},    {"false", "true"}, {"f", "t"},
                                             {"no", "yes"}, {"n", "y"},        {"absent", "present"}};
    static const char *const names[] = {"link",        "linked",      "edge",    "connected",
                                        "interaction", "interacts",   "present", "presence",
                                        "observed",    "significant", NULL};
    const HomNames *values = attribute->values;
    g_autofree char *name = g_ascii_strdown(attribute->name, -1);

    for (gsize i = 0; i < 2 * G_N_ELEMENTS(answers) && values->count == 2; i++) {
        *no = values->strings[i % 2];
        *yes = values->strings[1 - i % 2];
        if (g_ascii_strcasecmp(*no, answers[i / 2][0]) == 0 &&
            g_ascii_strcasecmp(*yes, answers[i / 2][1]) == 0)
            return g_strv_contains(names, name) || lists_all_pairs(network, TRUE);
    }
    return FALSE;
}

gboolean hom_guess_holds_codes(const HomAttribute *attribute)
{
    const HomNames *values = attribute->values;
    gboolean years = values->count > 1, articles = values->count > MOST_CODES;

    for (guint32 code = 0; code < values->count && (years || articles); code++) {
        years &= g_ascii_string_to_unsigned(values->strings[code], 10, 1900, 2100, NULL, NULL);
        articles &= g_ascii_string_to_unsigned(values->strings[code], 10, 1000000, 49999999, NULL, NULL);
    }
    return years || articles;
}

gboolean hom_guess_is_often_zero(const HomNetwork *network, const HomAttribute *attribute)
{
    const HomNames *values = attribute->values;
    gboolean digits = values->count <= MOST_CODES;

    for (guint32 code = 0; code < values->count && digits; code++)
        digits = strlen(values->strings[code]) == 1;

    gsize n_zeros = count_zeros(network, attribute);
    return n_zeros > 1 && (digits ? 10 : 3) * n_zeros >= attribute->n_items &&
           !lists_all_pairs(network, FALSE) && !lists_all_pairs(network, TRUE);
}

const HomAttribute *hom_guess_weight(const HomNetwork *network)
{
    static const char *const names[] = {HOM_ATTRIBUTE_WEIGHT, "weights", "syn_count"};

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const HomAttribute *attribute = hom_network_edge_attribute(network, names[i], NULL);
        /* Programs declare a weight that no edge has. */
        if (attribute != NULL && attribute->values->count > 0)
            return attribute;
    }

    const HomAttribute *mark = NULL;
    guint n_marks = 0;
    for (guint i = 0; i < network->edge_attributes->len; i++) {
        const HomAttribute *attribute = network->edge_attributes->pdata[i];
        if (!hom_guess_marks_absent_links(network, attribute))
            continue;
        if (is_named_as_count(attribute))
            return lists_all_pairs(network, FALSE) ? attribute : NULL;
        mark = attribute;
        n_marks++;
    }
    return n_marks == 1 ? mark : NULL;
}

const char *hom_guess_separator(const HomAttribute *attribute)
{
    /* Names have commas of their own, so a comma counts only between the ids of GO terms. */
    static const struct {
        const char *sign, *separator;
    } lists[] = {{"|", "|"}, {";", ";"}, {",GO:", ","}, {", GO:", ","}};

    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        guint32 n_lists = 0;
        for (guint32 code = 0; code < attribute->values->count; code++)
            n_lists += strstr(attribute->values->strings[code], lists[i].sign) != NULL;
        if (n_lists > attribute->values->count / 5)
            return lists[i].separator;
    }
    return NULL;
}

/* The direction is plainest from a node that mostly gives, such as detritus, to one that mostly takes. */
gsize hom_guess_example_edge(const HomNetwork *network)
{
    const HomEdges *edges = network->edges;
    g_autofree gint64 *surplus = g_new0(gint64, network->ids->count + 1);
    const HomAttribute *weight = hom_guess_weight(network);
    gsize best = G_MAXSIZE;
    gint64 best_drop = G_MININT64;

    for (gsize edge = 0; edge < edges->count; edge++) {
        if (weight != NULL && is_zero(hom_attribute_text(weight, edge)))
            continue;
        surplus[edges->sources[edge]]++;
        surplus[edges->targets[edge]]--;
    }
    for (gsize edge = 0; edge < edges->count; edge++) {
        gint64 drop = surplus[edges->sources[edge]] - surplus[edges->targets[edge]];
        if (drop > best_drop && edges->sources[edge] != edges->targets[edge] &&
            (weight == NULL || !is_zero(hom_attribute_text(weight, edge)))) {
            best = edge;
            best_drop = drop;
        }
    }
    return best;
}
