#include "table/edges/known-layouts.h"

#include "table/spelling.h"

#define MATCHED_CELLS 16

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define CELL "[^\t]*\t"
#define EFFECT "([-+?]+|activator|repressor|dual|unknown)"
#define MUTUAL_IN_PATHWAYS WORDS("in-complex-with", "interacts-with", "neighbor-of", "reacts-with")
#define RELATION_IN_PATHWAYS                                                                                 \
    "(controls-[a-z-]+-of|catalysis-precedes|consumption-controlled-by|chemical-affects|"                    \
    "used-to-produce|in-complex-with|neighbor-of|reacts-with)"

/* The first that fits is taken. */
static const HomKnownLayout layouts[] = {
    /* It need not have a header. Its seventh column is a method, and its twelfth a kind of interaction. */
    {"PSI-MITAB",
     {"1", "2"},
     HOM_KNOWN_UNDIRECTED | HOM_KNOWN_PREFIXED_IDS | HOM_KNOWN_NO_TRAITS,
     .missing = WORDS("-"),
     .first_row = "^(?=(" CELL "){14})(" CELL "){6}((" CELL "){5})?[^\t]*MI:",
     .negation = "36",
     .negated = WORDS("true", "TRUE", "True"),
     .score = "15",
     .score_name = "intact-miscore"},
    /* Someone has taken columns out. */
    {"PSI-MITAB",
     {"idsinteractora", "idsinteractorb"},
     HOM_KNOWN_UNDIRECTED | HOM_KNOWN_PREFIXED_IDS | HOM_KNOWN_NO_TRAITS,
     .missing = WORDS("-"),
     .negation = "negative",
     .negated = WORDS("true", "TRUE", "True"),
     .score = "confidencevalues",
     .score_name = "intact-miscore"},
    {"BioGRID",
     {"officialsymbolinteractora officialsymbola", "officialsymbolinteractorb officialsymbolb"},
     HOM_KNOWN_UNDIRECTED | HOM_KNOWN_NO_TRAITS,
     .missing = WORDS("-"),
     .organisms = {"organismidinteractora organisminteractora organismaid",
                   "organismidinteractorb organisminteractorb organismbid"}},
    {"STRING",
     {"preferrednamea", "preferrednameb"},
     HOM_KNOWN_UNDIRECTED | HOM_KNOWN_BOTH_WAYS | HOM_KNOWN_NO_TRAITS},
    {"STRING",
     {"protein1 node1", "protein2 node2"},
     HOM_KNOWN_UNDIRECTED | HOM_KNOWN_BOTH_WAYS | HOM_KNOWN_NO_TRAITS,
     .column = "combinedscore"},
    {"Pathway Commons",
     {"participanta", "participantb"},
     .column = "interactiontype",
     .relation = "interactiontype",
     .mutual_relations = MUTUAL_IN_PATHWAYS,
     .node_heading = "PARTICIPANT"},
    {"Pathway Commons",
     {"1", "3"},
     .first_row = "^" CELL RELATION_IN_PATHWAYS "\t[^\t]+$",
     .headerless = TRUE,
     .relation = "2",
     .mutual_relations = MUTUAL_IN_PATHWAYS},
    {"OmniPath",
     {"source", "target"},
     .column = "isstimulation",
     .organisms = {"ncbitaxidsource", "ncbitaxidtarget"}},
    {"RegulonDB", {"2regulatorname regulatorname", "5regulatedname regulatedname"}},
    {"RegulonDB",
     {"2", "4"},
     .first_row = "^(ECK|RDBECOLI)\\w+\t" CELL "(ECK|RDBECOLI)\\w+\t" CELL EFFECT "\t",
     .headerless = TRUE},
    {"RegulonDB", {"1", "2"}, .first_row = "^" CELL CELL EFFECT "\t\\[", .headerless = TRUE},
    {"TRRUST",
     {"1", "2"},
     .first_row = "^" CELL CELL "(Activation|Repression|Unknown)\t[0-9;]+\t*$",
     .headerless = TRUE},
    {"FlyWire", {"prerootid", "postrootid"}, HOM_KNOWN_SYNAPSES},
    {"neuPrint", {"bodyidpre", "bodyidpost"}, HOM_KNOWN_SYNAPSES},
    {"GloBI",
     {"sourcetaxonname", "targettaxonname"},
     .missing = WORDS("no name", "no:match"),
     .relation = "interactiontypename interactiontype",
     .negation = "argumenttypeid",
     .negated = WORDS("https://en.wiktionary.org/wiki/refute")},
    {"GATEWAy",
     {"restaxonomy resourceacceptedtaxonname", "contaxonomy consumeracceptedtaxonname"},
     .orientation = HOM_ORIENTATION_FROM_PREY,
     .missing = WORDS("-999"),
     .network = "foodwebname"},
    {"Mangal", {"nodefrom", "nodeto"}, .orientation = HOM_ORIENTATION_FROM_PREDATOR, .network = "networkid"},
    {"KONECT", {"1", "2"}, HOM_KNOWN_TWO_KINDS, .first_line = "^%\\s*bip\\b", .headerless = TRUE},
    {"KONECT", {"1", "2"}, HOM_KNOWN_UNDIRECTED, .first_line = "^%\\s*sym\\b", .headerless = TRUE},
    {"KONECT", {"1", "2"}, .first_line = "^%\\s*asym\\b", .headerless = TRUE},
    {"Matrix Market",
     {"1", "2"},
     HOM_KNOWN_UNDIRECTED,
     .first_line = "^%+MatrixMarket\\s.*\\ssymmetric\\b",
     .headerless = TRUE},
};

static guint find_heading(const GPtrArray *words, const char *choices)
{
    for (const char *choice = choices; *choice != '\0'; choice += strspn(choice, " ")) {
        gsize length = strcspn(choice, " ");
        for (guint column = 0; column < words->len; column++) {
            const char *word = words->pdata[column];
            if (strncmp(word, choice, length) == 0 && word[length] == '\0')
                return column;
        }
        choice += length;
    }
    return HOM_NONE;
}

guint hom_known_layouts_find_column(const HomTable *table, const char *field)
{
    if (field == NULL || !hom_spelling_is_whole_number(field))
        return field != NULL ? hom_table_find_heading(table, field) : HOM_NONE;

    guint number = g_ascii_strtoull(field, NULL, 10);
    return number <= table->n_columns ? number - 1 : HOM_NONE;
}

/* TRUE also if there is no pattern. */
static gboolean matches(const HomRow *row, const char *pattern)
{
    if (pattern == NULL || row == NULL)
        return pattern == NULL;

    g_autoptr(GString) line = g_string_new(row->cells[0].text);
    for (guint column = 1; column < MIN(row->n_cells, MATCHED_CELLS); column++)
        g_string_append(g_string_append_c(line, '\t'), hom_row_text(row, column));
    return g_regex_match_simple(pattern, line->str, G_REGEX_RAW, 0);
}

gboolean hom_known_layouts_is_edge(const HomRow *row)
{
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++)
        if (layouts[i].first_row != NULL && matches(row, layouts[i].first_row))
            return TRUE;
    return FALSE;
}

static gboolean is_known_by_rows(const HomKnownLayout *layout)
{
    return layout->first_line != NULL || layout->first_row != NULL;
}

const HomKnownLayout *hom_known_layouts_match_header(const HomRow *header, guint ends[2])
{
    g_autoptr(GPtrArray) words = hom_headings_squash(header);

    for (const HomKnownLayout *layout = layouts; layout < layouts + G_N_ELEMENTS(layouts); layout++) {
        guint source = is_known_by_rows(layout) ? HOM_NONE : find_heading(words, layout->ends[0]);
        guint target = source != HOM_NONE ? find_heading(words, layout->ends[1]) : HOM_NONE;
        if (target != HOM_NONE &&
            (layout->column == NULL || find_heading(words, layout->column) != HOM_NONE)) {
            ends[0] = source;
            ends[1] = target;
            return layout;
        }
    }
    return NULL;
}

static const HomKnownLayout *match(const HomTable *table, guint ends[2])
{
    const HomRow *first = table->sample->len > 0 ? hom_table_sample_row(table, 0) : NULL;

    for (const HomKnownLayout *layout = layouts; layout < layouts + G_N_ELEMENTS(layouts); layout++) {
        if (is_known_by_rows(layout) && (!layout->headerless || table->header == NULL) &&
            hom_known_layouts_find_column(table, layout->ends[1]) != HOM_NONE &&
            matches(table->first_line, layout->first_line) && matches(first, layout->first_row)) {
            ends[0] = hom_known_layouts_find_column(table, layout->ends[0]);
            ends[1] = hom_known_layouts_find_column(table, layout->ends[1]);
            return layout;
        }
    }
    return table->header != NULL ? hom_known_layouts_match_header(table->header, ends) : NULL;
}

static const HomAttribute *find_edge_attribute(const HomNetwork *network, const char *field)
{
    for (guint i = 0; field != NULL && i < network->edge_attributes->len; i++) {
        const HomAttribute *attribute = network->edge_attributes->pdata[i];
        if (hom_spelling_is_one_of(attribute->name, field))
            return attribute;
    }
    return NULL;
}

gboolean hom_known_layouts_find_organisms(const HomNetwork *network, const HomAttribute *organisms[2])
{
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        organisms[0] = find_edge_attribute(network, layouts[i].organisms[0]);
        organisms[1] = find_edge_attribute(network, layouts[i].organisms[1]);
        if (organisms[0] != NULL && organisms[1] != NULL)
            return TRUE;
    }
    return FALSE;
}

HomEndsStyle hom_known_layouts_find_ends(const HomTable *table, guint ends[2])
{
    if (match(table, ends) != NULL)
        return HOM_ENDS_NAMED;
    return table->header != NULL ? hom_headings_find_ends(table->header, ends) : HOM_ENDS_UNKNOWN;
}

HomKnownLayout hom_known_layouts_describe(const HomTable *table, const guint ends[2])
{
    guint own[2] = {HOM_NONE, HOM_NONE};
    const HomKnownLayout *known = match(table, own);

    /* People rename the ends, as gene1 and gene2, when they put other ids in. */
    if (known == NULL && hom_known_layouts_find_ends(table, own) == HOM_ENDS_NUMBERED)
        for (gsize i = 0; i < G_N_ELEMENTS(layouts) && known == NULL; i++)
            if ((layouts[i].flags & HOM_KNOWN_UNDIRECTED) &&
                hom_known_layouts_find_column(table, layouts[i].column) != HOM_NONE)
                known = &layouts[i];

    HomKnownLayout layout = known != NULL ? *known : (HomKnownLayout){0};

    if (known == NULL && table->header != NULL) {
        HomEndsMeaning meaning = hom_headings_find_meaning(table->header, own);
        layout.orientation = meaning == HOM_MEANING_FEEDING ? HOM_ORIENTATION_FROM_PREY : 0;
        layout.flags = meaning == HOM_MEANING_SYNAPSES ? HOM_KNOWN_SYNAPSES : 0;
    }
    if (ends[0] != own[0] || ends[1] != own[1])
        layout.orientation = HOM_ORIENTATION_UNTOLD;
    return layout;
}
