#include "table/headings.h"

#include "table/edges/known-layouts.h"
#include "table/spelling.h"

/* An edge table has its ends among its first columns; a matrix may have very many. */
#define SEARCHED_COLUMNS 128
#define LABEL_WORDS 3

/* What may stand beside "source" or "pre" in the heading of an end, best first. */
#define ID_STEMS                                                                                             \
    "id rootid ptrootid bodyid nodeid skeletonid skid neuronid geneid proteinid vertexid taxonomy"
#define NODE_STEMS                                                                                           \
    "node vertex name nodename label gene symbol genesymbol protein interactor participant neuron cell "     \
    "synaptic "                                                                                              \
    "synapticid species taxon taxonname airport v var"
#define KINDS_OF_NODE                                                                                        \
    "source target predator prey consumer resource plant pollinator host parasite author paper person user " \
    "item "                                                                                                  \
    "actor ego alter drug disease pred eats"

/* Words that tell the two ends apart, alone or at either end of a heading. */
static const struct {
    const char *source, *target;
    HomEndsStyle style;
    HomEndsMeaning meaning;
} markers[] = {
    {"source", "target", HOM_ENDS_NAMED},
    {"from", "to", HOM_ENDS_NAMED},
    {"pre", "post", HOM_ENDS_NAMED, HOM_MEANING_SYNAPSES},
    {"prey", "predator", HOM_ENDS_NAMED, HOM_MEANING_FEEDING},
    {"resource", "consumer", HOM_ENDS_NAMED, HOM_MEANING_FEEDING},
    {"res", "con", HOM_ENDS_NAMED, HOM_MEANING_FEEDING},
    {"src", "dst", HOM_ENDS_NAMED},
    {"src", "dest", HOM_ENDS_NAMED},
    {"src", "tgt", HOM_ENDS_NAMED},
    {"source", "destination", HOM_ENDS_NAMED},
    {"origin", "destination", HOM_ENDS_NAMED},
    {"origin", "dest", HOM_ENDS_NAMED},
    {"regulator", "target", HOM_ENDS_NAMED},
    {"tf", "target", HOM_ENDS_NAMED},
    {"sender", "receiver", HOM_ENDS_NAMED},
    {"citing", "cited", HOM_ENDS_NAMED},
    {"subject", "object", HOM_ENDS_NAMED},
    {"parent", "child", HOM_ENDS_NAMED},
    {"bait", "prey", HOM_ENDS_NAMED},
    {"start", "end", HOM_ENDS_NUMBERED},
    {"1", "2", HOM_ENDS_NUMBERED},
    {"a", "b", HOM_ENDS_NUMBERED},
};

static const struct {
    const char *words;
    HomPart part;
} parts[] = {
    {"pre presyn presynaptic from source sources sender senders sending origin origins regulator regulators "
     "regulating controlling tf tfs",
     HOM_PART_SENDS},
    {"post postsyn postsynaptic to target targets receiver receivers receiving destination destinations "
     "regulated controlled affected",
     HOM_PART_RECEIVES},
    {"prey preys resource resources", HOM_PART_SENDS | HOM_PART_FEEDING},
    {"predator predators pred consumer consumers eater", HOM_PART_RECEIVES | HOM_PART_FEEDING},
};

HomPart hom_headings_find_part(const char *label)
{
    g_auto(GStrv) words = g_strsplit_set(label, " _.-:()", -1);
    guint n_words = 0;
    HomPart part = 0;

    for (GStrv word = words; *word != NULL; word++) {
        n_words += **word != '\0';
        /* Arrows, as in "post↓", are no part of a word. */
        char *end = *word + strspn(*word, G_CSET_a_2_z G_CSET_A_2_Z);
        if (g_str_has_prefix(end, "↓") || g_str_has_prefix(end, "→"))
            *end = '\0';
        for (gsize i = 0; i < G_N_ELEMENTS(parts) && n_words <= LABEL_WORDS; i++)
            part |= hom_spelling_is_one_of(*word, parts[i].words) ? parts[i].part : 0;
    }
    gboolean is_remark =
        n_words > LABEL_WORDS || strstr(label, ": ") != NULL || strpbrk(label, G_CSET_DIGITS) != NULL;
    return is_remark || ((part & HOM_PART_SENDS) && (part & HOM_PART_RECEIVES)) ? 0 : part;
}

static gboolean find_word(GPtrArray *words, const char *word, guint *column)
{
    return g_ptr_array_find_with_equal_func(words, word, g_str_equal, column);
}

/* How surely two headings that share `stem` are the ends, and not "start date" and "end date". */
static int rank_stem(const char *stem, HomEndsStyle style, guint source, guint target)
{
    gboolean leading = source + target == 1;

    if (*stem == '\0')
        return style != HOM_ENDS_NUMBERED ? 6 : 0;
    if (hom_spelling_is_one_of(stem, ID_STEMS))
        return style != HOM_ENDS_NUMBERED ? 5 : 2;
    if (hom_spelling_is_one_of(stem, NODE_STEMS))
        return style != HOM_ENDS_NUMBERED ? 4 : 2;
    return leading && style != HOM_ENDS_NUMBERED ? 3 : 0;
}

/* The rank of the column `source` and its counterpart under one marker, or 0 if it has none. */
static int rank_marker(GPtrArray *words, guint source, gsize marker, guint *target)
{
    const char *word = words->pdata[source], *mark = markers[marker].source;
    g_autofree char *stem = NULL;

    if (g_str_has_prefix(word, mark))
        stem = g_strdup(word + strlen(mark));
    else if (g_str_has_suffix(word, mark))
        stem = g_strndup(word, strlen(word) - strlen(mark));
    else
        return 0;

    g_autofree char *before = g_strconcat(markers[marker].target, stem, NULL);
    g_autofree char *after = g_strconcat(stem, markers[marker].target, NULL);
    if (!find_word(words, before, target) && !find_word(words, after, target))
        return 0;
    return *target != source ? rank_stem(stem, markers[marker].style, source, *target) : 0;
}

GPtrArray *hom_headings_squash(const HomRow *header)
{
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);

    for (guint column = 0; column < MIN(header->extent, SEARCHED_COLUMNS); column++)
        g_ptr_array_add(words, hom_spelling_squash(header->cells[column].text));
    return words;
}

/* The position of the marker that fits best, or HOM_NONE. */
static guint find_marker(const HomRow *header, guint ends[2])
{
    g_autoptr(GPtrArray) words = hom_headings_squash(header);
    guint found = HOM_NONE, target = 0;
    int best = 0;

    for (guint marker = 0; marker < G_N_ELEMENTS(markers); marker++) {
        for (guint source = 0; source < words->len; source++) {
            int rank = rank_marker(words, source, marker, &target);
            if (rank > best) {
                best = rank;
                found = marker;
                ends[0] = source;
                ends[1] = target;
            }
        }
    }
    return found;
}

HomEndsStyle hom_headings_find_ends(const HomRow *header, guint ends[2])
{
    if (hom_known_layouts_match_header(header, ends) != NULL)
        return HOM_ENDS_NAMED;

    guint marker = find_marker(header, ends);
    return marker != HOM_NONE ? markers[marker].style : HOM_ENDS_UNKNOWN;
}

HomEndsMeaning hom_headings_find_meaning(const HomRow *header, guint ends[2])
{
    guint marker = find_marker(header, ends);
    return marker != HOM_NONE ? markers[marker].meaning : HOM_MEANING_NONE;
}

int hom_headings_rank_as_id(const char *heading)
{
    if (hom_spelling_is_one_of(heading, ID_STEMS " stringproteinid identifier termid goid"))
        return 2;
    return hom_spelling_is_one_of(heading, NODE_STEMS " sharedname key term");
}

gboolean hom_headings_is_common(const char *heading)
{
    g_auto(GStrv) words = g_strsplit_set(heading, " _.-" G_CSET_DIGITS, -1);

    for (GStrv word = words; *word != NULL; word++)
        if (hom_headings_rank_as_id(*word) > 0 || hom_spelling_is_one_of(*word, KINDS_OF_NODE))
            return TRUE;
    return FALSE;
}

gboolean hom_headings_are_series(const HomRow *header, guint first)
{
    g_autofree char *stem = hom_spelling_squash(hom_row_text(header, first));

    if (first + 1 >= header->extent || strlen(stem) < 2 || !g_str_has_suffix(stem, "1"))
        return FALSE;
    stem[strlen(stem) - 1] = '\0';
    for (guint column = first + 1; column < header->extent; column++) {
        g_autofree char *expected = g_strdup_printf("%s%u", stem, column - first + 1);
        if (!hom_spelling_is_one_of(header->cells[column].text, expected))
            return FALSE;
    }
    return TRUE;
}

gboolean hom_headings_is_row_number(const char *heading)
{
    return *heading == '\0' || g_str_equal(heading, "#") || g_str_equal(heading, "...1") ||
           hom_spelling_is_one_of(heading, "unnamed0 index row rowid no nr");
}

gboolean hom_headings_is_summary(const char *heading)
{
    return hom_spelling_is_one_of(heading, "total totals sum sums 1sum grandtotal subtotal rowtotal rowsum "
                                           "columntotal columnsum colsum");
}
