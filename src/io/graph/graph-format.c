#include "graph/graph-format.h"

#include <glib/gi18n.h>

#include "graph/readable-names.h"
#include "graph/readers.h"

#define HEAD_SIZE (64 << 10)

/* What may stand before the root element of an XML document, and the prefix of its name. */
#define XML_PROLOGUE "\\s*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|<!DOCTYPE[^\\[>]*+(?:\\[.*?\\]\\s*)?>\\s*+)*+"
#define XML_ROOT(name) XML_PROLOGUE "<(?:[\\w.-]+:)?" name "[\\s>/]"

#define PAJEK_KEYWORD "(?:vertices|network|partition|vector|description)\\b"

/* White space and the three kinds of comment that Graphviz has. */
#define DOT_GAP "(?:\\s++|/\\*.*?\\*/|(?://|#)[^\\r\\n]*+)*+"

/* JSON, perhaps after comments, a code fence or a script's assignment, which its parser will name. */
#define NEARLY_JSON DOT_GAP "(?:```\\w*+|[\\w. ]++=)?\\s*+[\\[{]"

static const struct {
    const char *name;
    const char *opening; /* a pattern for the start of the text, or NULL */
    const char *suffixes[5];
    HomNetwork *(*read)(HomDraft *draft, GError **error);
} formats[] = {
    [HOM_GRAPH_FORMAT_GRAPHML] = {"GraphML",
                                  XML_ROOT("graphml"),
                                  {".graphml", ".graphmlz"},
                                  hom_graphml_read},
    [HOM_GRAPH_FORMAT_GEXF] = {"GEXF", XML_ROOT("gexf"), {".gexf"}, hom_gexf_read},
    [HOM_GRAPH_FORMAT_GML] =
        {"GML",
         "(?:\\s*+#[^\\r\\n]*+|\\s*+\\w++[ \\t]++(?:\"[^\"]*+\"|[\\d.]++)){0,200}+\\s*+graph\\s*+\\[",
         {".gml"},
         hom_gml_read},
    [HOM_GRAPH_FORMAT_PAJEK] = {"Pajek",
                                "(?:\\s*+(?:[%#]|\\*(?!" PAJEK_KEYWORD
                                "))[^\\r\\n]*+)*+\\s*+\\*" PAJEK_KEYWORD,
                                {".paj"},
                                hom_pajek_read},
    [HOM_GRAPH_FORMAT_SIF] = {"SIF", NULL, {".sif"}, hom_sif_read},
    [HOM_GRAPH_FORMAT_JSON] = {"JSON",
                               "\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:",
                               {".json", ".cyjs", ".cx2", ".cx"},
                               hom_json_read},
    [HOM_GRAPH_FORMAT_XGMML] = {"XGMML",
                                XML_PROLOGUE "<(?:[\\w.-]+:)?graph(?=[\\s>])(?:[^>]*xgmml|.*?<att\\s)",
                                {".xgmml"},
                                hom_xgmml_read},
};

/* Formats that we do not read, and that would make nonsense as tables. */
static const struct {
    const char *name, *opening, *suffix; /* one of the last two is NULL */
} foreign_formats[] = {
    {"XML", XML_PROLOGUE "<[\\w:.-]+(?:\\s+[\\w:.-]+\\s*=|\\s*/>|>\\s*<|>[^<,;\\t]*</)"},
    {"Graphviz", DOT_GAP "(?:strict" DOT_GAP ")?(?:di)?graph" DOT_GAP
                         "(?:[\\w.\\x80-\\xff]++|\"(?:[^\"\\\\]|\\\\.)*+\")?" DOT_GAP "\\{"},
    {"GDF", "\\s*+nodedef>"},
    {"UCINET DL", "\\s*+dl[\\s,]++n[rcm]?\\s*+="},
    {"VNA", "\\s*+\\*(?:node|tie) (?:data|properties)"},
    {"RTF", "\\{\\\\rtf"},
    {"TGF", NULL, ".tgf"},
    {"LGL", NULL, ".lgl"},
};

static gboolean opens_with(const char *pattern, const char *head, gsize length)
{
    g_autoptr(GRegex) regex =
        g_regex_new(pattern, G_REGEX_RAW | G_REGEX_CASELESS | G_REGEX_DOTALL | G_REGEX_ANCHORED, 0, NULL);
    g_autoptr(GError) too_complex = NULL;

    return g_regex_match_full(regex, head, length, 0, 0, NULL, &too_complex);
}

static HomGraphFormat format_by_suffix(const HomInput *input)
{
    for (gsize format = HOM_GRAPH_FORMAT_NONE + 1; format < G_N_ELEMENTS(formats); format++)
        for (const char *const *suffix = formats[format].suffixes; *suffix != NULL; suffix++)
            if (hom_input_has_suffix(input, *suffix))
                return format;
    return HOM_GRAPH_FORMAT_NONE;
}

gboolean hom_graph_format_detect(HomInput *input, HomGraphFormat *format, GError **error)
{
    gsize length = 0;
    const char *head = hom_input_peek(input, HEAD_SIZE, &length, error);
    if (head == NULL)
        return FALSE;

    for (*format = HOM_GRAPH_FORMAT_NONE + 1; *format < G_N_ELEMENTS(formats); (*format)++)
        if (formats[*format].opening != NULL && opens_with(formats[*format].opening, head, length))
            return TRUE;

    *format = format_by_suffix(input);
    if (*format == HOM_GRAPH_FORMAT_XGMML && opens_with(XML_ROOT("graph"), head, length))
        return TRUE;
    /* These names are no proof: a table that has one is still a table. */
    if (*format == HOM_GRAPH_FORMAT_XGMML ||
        (*format == HOM_GRAPH_FORMAT_JSON && !opens_with(NEARLY_JSON, head, length)))
        *format = HOM_GRAPH_FORMAT_NONE;
    for (gsize i = 0; i < G_N_ELEMENTS(foreign_formats); i++)
        if (foreign_formats[i].opening != NULL ? opens_with(foreign_formats[i].opening, head, length)
                                               : hom_input_has_suffix(input, foreign_formats[i].suffix))
            return hom_error_at(
                error, HOM_ERROR_INPUT, hom_input_path(input), 0,
                _("This is %s, and neither GraphML nor any other format that can be read here. "
                  "Export the network as GraphML, or its edges as a CSV table."),
                foreign_formats[i].name);

    /* XML that breaks off before its root, or whose root is far down, is left to the parser. */
    gboolean named_xml = *format == HOM_GRAPH_FORMAT_GRAPHML || *format == HOM_GRAPH_FORMAT_GEXF;
    if (!named_xml && opens_with("\\s*+<[?!]", head, length))
        *format = HOM_GRAPH_FORMAT_GRAPHML;
    else if (named_xml && !opens_with("\\s*+<", head, length))
        return hom_error_at(
            error, HOM_ERROR_INPUT, hom_input_path(input), 1,
            _("The file is named as %s, but does not start as XML does. Download or export it "
              "again; if it is a table, rename it to end in .csv."),
            formats[*format].name);
    return TRUE;
}

const char *hom_graph_format_name(HomGraphFormat format)
{
    return formats[format].name;
}

HomNetwork *hom_graph_read(HomInput *input, HomGraphFormat format, GError **error)
{
    g_return_val_if_fail(format != HOM_GRAPH_FORMAT_NONE, NULL);

    g_autoptr(HomDraft) draft = hom_draft_new(input);
    HomNetwork *network = formats[format].read(draft, error);
    if (network != NULL)
        network->name_attribute = g_strdup(hom_readable_names_choose(network, draft->drawn_names));
    return network;
}
