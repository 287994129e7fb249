/* Cytoscape's simple interaction format: on each line a source, a kind of interaction, and its targets. */
#include "graph/readers.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "graph/words.h"

#define INTERACTION_ATTRIBUTE "interaction"
#define SAMPLE_SIZE (1 << 20)

typedef struct {
    HomDraft *draft;
    gboolean tabs;       /* part the words; a file that has any may have spaces in its names */
    gboolean started;    /* a line has been read that is no comment */
    gboolean has_header; /* then a line has one target, and further columns are of other kinds */
    HomTally several_targets;
    gsize n_lines, n_unparted, n_weighted; /* all that hold data, and those that look like a table's rows */
} Reader;

static gboolean is_header(const char *interaction)
{
    static const char *const headings[] = {"interaction",
                                           "interaction_type",
                                           "interaction type",
                                           "interactiontype",
                                           "relation",
                                           "relationship",
                                           "type",
                                           "edge_type",
                                           NULL};
    g_autofree char *lower = g_ascii_strdown(interaction, -1);
    return g_strv_contains(headings, lower);
}

static gboolean is_source_heading(const char *word)
{
    static const char *const beginnings[] = {"source", "from", "participant", "node", "interactor"};

    for (gsize i = 0; i < G_N_ELEMENTS(beginnings); i++)
        if (g_ascii_strncasecmp(word, beginnings[i], strlen(beginnings[i])) == 0)
            return TRUE;
    return FALSE;
}

static gboolean read_line(Reader *reader, char *line, GError **error)
{
    HomDraft *draft = reader->draft;
    guint64 number = hom_input_line_number(draft->input);

    if (line[0] == '#' && (!reader->started || line[1] == ' '))
        return TRUE;
    reader->tabs |= strchr(line, '\t') != NULL;

    const char *separators = reader->tabs ? "\t" : " ";
    const char *source = hom_words_next(&line, separators), *interaction = hom_words_next(&line, separators);
    const char *target = hom_words_next(&line, separators);
    if (source == NULL)
        return TRUE;

    gboolean first = !reader->started;
    reader->started = TRUE;
    reader->n_lines++;
    reader->n_unparted += interaction == NULL && strpbrk(source, ",;") != NULL;
    if (interaction == NULL)
        return hom_draft_add_node(draft, source, number, error) != HOM_NONE;
    if (target == NULL)
        return hom_draft_refuse(
            draft, number, error,
            _("The line has two parts, but SIF needs a source, an interaction and a "
              "target. If this is a plain list of edges, rename the file to end in .txt."));
    if (first && is_source_heading(source) && is_header(interaction)) {
        reader->has_header = TRUE;
        hom_notes_add(draft->notes, HOM_NOTE_INFO,
                      _("Line %llu was taken for a header. Three columns were read."),
                      (unsigned long long) number);
        return TRUE;
    }

    reader->n_weighted += hom_text_parse_number(target, NULL) && !hom_text_parse_number(source, NULL);
    while (target != NULL) {
        guint32 edge = hom_draft_add_edge(draft, source, target, TRUE, number, error);
        if (edge == HOM_NONE || !hom_draft_set_named(draft, HOM_DRAFT_EDGES, INTERACTION_ATTRIBUTE, edge,
                                                     interaction, number, error))
            return FALSE;
        target = reader->has_header ? NULL : hom_words_next(&line, separators);
        if (target != NULL &&
            (!reader->tabs || hom_text_parse_number(target, NULL) > hom_text_parse_number(source, NULL)))
            hom_tally_add_example(&reader->several_targets, number, target);
    }
    return TRUE;
}

HomNetwork *hom_sif_read(HomDraft *draft, GError **error)
{
    gsize length = 0;
    const char *sample = hom_input_peek(draft->input, SAMPLE_SIZE, &length, error);
    if (sample == NULL)
        return NULL;

    Reader reader = {.draft = draft, .tabs = memchr(sample, '\t', length) != NULL};
    char *line = NULL;
    draft->declares_nodes = FALSE;
    draft->names_nodes_in_edges = TRUE;
    do {
        if (!hom_input_read_line(draft->input, &line, error) ||
            (line != NULL && !read_line(&reader, line, error)))
            return NULL;
    } while (line != NULL);

    if (reader.n_lines > 0 && MAX(reader.n_unparted, reader.n_weighted) == reader.n_lines) {
        hom_draft_refuse(draft, 0, error,
                         _("The lines look like rows of a table, and not like SIF's source, interaction and "
                           "target. Rename the file to end in .txt."));
        return NULL;
    }

    hom_notes_add(draft->notes, HOM_NOTE_INFO,
                  _("SIF does not say whether edges are directed. They were read as pointing from the first "
                    "name of a line to the others."));
    if (reader.several_targets.count > 0)
        hom_notes_add(
            draft->notes, HOM_NOTE_WARNING,
            _("“%s” on line %llu was read as a further target, as SIF has it. Names with spaces need "
              "tabs between them, and weights need an edge table."),
            reader.several_targets.example, reader.several_targets.first_line);
    return hom_draft_finish(draft, TRUE, error);
}
