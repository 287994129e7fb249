#include "table/relations.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define SEARCHED_COLUMNS 32
#define JUDGED_ROWS 50
#define LISTED_NAMES 8

typedef enum {
    ACTIVE = 1 << 0, /* the source gains from the target */
    PASSIVE = 1 << 1,
    FEEDING = 1 << 2,
} Voice;

/* The terms of the Relations Ontology as GloBI writes them, and what people write for the first. */
static const struct {
    const char *words;
    Voice voice;
} verbs[] = {
    {"eats preyson preysupon feedson consumes predates predatorof", ACTIVE | FEEDING},
    {"eatenby iseatenby preyeduponby preyedonby ispreyeduponby consumedby isconsumedby preyof",
     PASSIVE | FEEDING},
    {"kills parasiteof endoparasiteof ectoparasiteof kleptoparasiteof parasitoidof endoparasitoidof "
     "ectoparasitoidof pathogenof hashost pollinates visits visitsflowersof",
     ACTIVE},
    {"killedby hasparasite hasendoparasite hasectoparasite haskleptoparasite hasparasitoid "
     "hasendoparasitoid hasectoparasitoid haspathogen hostof pollinatedby visitedby flowersvisitedby",
     PASSIVE},
};

static Voice find_voice(const char *text)
{
    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++)
        if (hom_spelling_is_one_of(text, verbs[i].words))
            return verbs[i].voice;
    return 0;
}

/* The layout's column, or else the first that mostly holds such verbs. Headings such as "prey" overrule both.
 */
static guint find_column(const HomTable *table, const guint ends[2], const HomKnownLayout *layout)
{
    guint n_rows = MIN(table->sample->len, JUDGED_ROWS);
    guint known = hom_known_layouts_find_column(table, layout->relation), named[2];

    /* With the ends chosen the other way round, the verbs no longer speak of the source. */
    if (layout->orientation != HOM_ORIENTATION_UNTOLD ||
        (hom_known_layouts_find_ends(table, named) != HOM_ENDS_UNKNOWN
             ? (named[0] < named[1]) != (ends[0] < ends[1])
             : ends[0] > ends[1]))
        return HOM_NONE;
    for (guint column = 0; known == HOM_NONE && column < MIN(table->n_columns, SEARCHED_COLUMNS); column++) {
        guint n_verbs = 0;
        for (guint i = 0; i < n_rows && column != ends[0] && column != ends[1]; i++)
            n_verbs += find_voice(hom_row_text(hom_table_sample_row(table, i), column)) != 0;
        if (2 * n_verbs > n_rows)
            return column;
    }
    return known;
}

static HomOrientation orient(Voice voices)
{
    if (!(voices & FEEDING))
        return HOM_ORIENTATION_UNTOLD;
    return voices & ACTIVE ? HOM_ORIENTATION_FROM_PREDATOR : HOM_ORIENTATION_FROM_PREY;
}

HomOrientation hom_relations_find_orientation(const HomTable *table, const guint ends[2],
                                              const HomKnownLayout *layout)
{
    guint column = find_column(table, ends, layout);
    Voice voices = 0;

    for (guint i = 0; i < table->sample->len && column != HOM_NONE; i++)
        voices |= find_voice(hom_row_text(hom_table_sample_row(table, i), column));
    return column != HOM_NONE ? orient(voices) : layout->orientation;
}

void hom_relations_settle(HomNetwork *network, const HomTable *table, const guint ends[2],
                          const HomKnownLayout *layout)
{
    guint column = find_column(table, ends, layout);
    const HomAttribute *relations =
        column != HOM_NONE ? hom_network_edge_attribute(network, table->names[column], NULL) : NULL;

    network->orientation = layout->orientation;
    if (relations == NULL)
        return;

    g_autofree guint8 *by_code = g_new(guint8, relations->values->count + 1);
    g_autoptr(GPtrArray) passive = g_ptr_array_new();
    Voice voices = 0;
    for (guint32 code = 0; code < relations->values->count; code++) {
        voices |= by_code[code] = find_voice(relations->values->strings[code]);
        if (by_code[code] & PASSIVE)
            g_ptr_array_add(passive, (gpointer) relations->values->strings[code]);
    }
    network->orientation = orient(voices);
    if (!(voices & ACTIVE) || !(voices & PASSIVE))
        return;

    g_autofree char *listed = hom_text_list((const char *const *) passive->pdata, passive->len, LISTED_NAMES);
    if (network->bipartite) {
        hom_file_note_suggest(
            network->notes, HOM_NOTE_WARNING, table->path, "--bipartite",
            _("Rows that say %s name their ends in the other order, so the two columns are not "
              "two kinds of node."),
            listed);
        return;
    }

    HomEdges *edges = network->edges;
    for (gsize edge = 0; edge < edges->count; edge++) {
        if (relations->codes[edge] != HOM_NONE && (by_code[relations->codes[edge]] & PASSIVE)) {
            guint32 source = edges->sources[edge];
            edges->sources[edge] = edges->targets[edge];
            edges->targets[edge] = source;
        }
    }
    hom_file_note(network->notes, HOM_NOTE_INFO, table->path,
                  _("Rows that say %s were turned round, to run as the others do."), listed);
}
