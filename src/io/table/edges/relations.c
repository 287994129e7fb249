#include "table/edges/relations.h"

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
    {"eats ate preyson preysupon feedson grazes grazeson consumes predates predatorof ro0002470 ro0002439",
     ACTIVE | FEEDING},
    {"eatenby iseatenby waseatenby preyeduponby preyedonby ispreyeduponby ispreyedonby consumedby "
     "isconsumedby grazedby "
     "preyof ispreyof foodof ro0002471 ro0002458",
     PASSIVE | FEEDING},
    {"kills parasiteof parasitizes parasitises endoparasiteof ectoparasiteof kleptoparasiteof parasitoidof "
     "endoparasitoidof "
     "ectoparasitoidof pathogenof hashost pollinates visits visitsflowersof ro0002444",
     ACTIVE},
    {"killedby hasparasite parasitizedby parasitisedby hasendoparasite hasectoparasite haskleptoparasite "
     "hasparasitoid "
     "hasendoparasitoid hasectoparasitoid haspathogen hostof pollinatedby visitedby flowersvisitedby "
     "ro0002445",
     PASSIVE},
};

static Voice find_voice(const char *text)
{
    /* A term may be given by its address. */
    const char *slash = strrchr(text, '/');

    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++)
        if (hom_spelling_is_one_of(slash != NULL ? slash + 1 : text, verbs[i].words))
            return verbs[i].voice;
    return 0;
}

/* The layout's column, or else the first that mostly holds such verbs. Headings such as "prey" overrule both.
 */
static guint find_column(const HomTable *table, const guint ends[2], const HomKnownLayout *layout)
{
    guint n_rows = MIN(table->sample->len, JUDGED_ROWS);
    guint known = hom_known_layouts_find_column(table, layout->relation);

    if (layout->orientation != HOM_ORIENTATION_UNTOLD)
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

/* TRUE if the ends were chosen the other way round, so that the verbs speak of the target. */
static gboolean are_swapped(const HomTable *table, const guint ends[2])
{
    guint named[2] = {0, 1};

    hom_known_layouts_find_ends(table, named);
    return (named[0] < named[1]) != (ends[0] < ends[1]);
}

/* What headings such as "pred, prey" or "animal, eats" tell, which are too unsure to choose the ends by. */
static HomOrientation hear_headings(const HomTable *table, const guint ends[2])
{
    guint named[2];

    if (table->header == NULL || hom_known_layouts_find_ends(table, named) != HOM_ENDS_UNKNOWN)
        return HOM_ORIENTATION_UNTOLD;
    return find_voice(table->names[ends[1]]) == (ACTIVE | FEEDING) ||
                   hom_spelling_is_one_of(table->names[ends[1]], "food fooditem diet dietitem preyitem") ||
                   (hom_headings_find_part(table->names[ends[0]]) == (HOM_PART_RECEIVES | HOM_PART_FEEDING) &&
                    hom_headings_find_part(table->names[ends[1]]) == (HOM_PART_SENDS | HOM_PART_FEEDING))
               ? HOM_ORIENTATION_FROM_PREDATOR
               : HOM_ORIENTATION_UNTOLD;
}

static HomOrientation orient(const HomTable *table, const guint ends[2], const HomKnownLayout *layout,
                             Voice voices)
{
    if (!(voices & FEEDING))
        return layout->orientation != HOM_ORIENTATION_UNTOLD ? layout->orientation
                                                             : hear_headings(table, ends);
    return ((voices & ACTIVE) != 0) != are_swapped(table, ends) ? HOM_ORIENTATION_FROM_PREDATOR
                                                                : HOM_ORIENTATION_FROM_PREY;
}

HomOrientation hom_relations_find_orientation(const HomTable *table, const guint ends[2],
                                              const HomKnownLayout *layout)
{
    guint column = find_column(table, ends, layout);
    Voice voices = 0;

    for (guint i = 0; i < table->sample->len && column != HOM_NONE; i++)
        voices |= find_voice(hom_row_text(hom_table_sample_row(table, i), column));
    return orient(table, ends, layout, voices);
}

void hom_relations_settle(HomNetwork *network, const HomTable *table, const guint ends[2],
                          const HomKnownLayout *layout)
{
    guint column = find_column(table, ends, layout);
    const HomAttribute *relations =
        column != HOM_NONE ? hom_network_edge_attribute(network, table->names[column], NULL) : NULL;

    network->orientation = orient(table, ends, layout, 0);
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
    network->orientation = orient(table, ends, layout, voices);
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
