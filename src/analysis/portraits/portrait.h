/* What the inspector says about something, ready to be laid out: a heading, a sentence, and sections of
 * facts. All text is plain, never markup. A portrait is built off the main thread and then only read. */
#pragma once

#include "canvas/colour.h"

typedef enum {
    HOM_TOPIC_CONTRAST,
    HOM_TOPIC_SCARCITY,
    HOM_TOPIC_MAKE_UP, /* by an attribute that the user chooses */
    HOM_TOPIC_EVIDENCE,
    HOM_TOPIC_MEMBERS,
    HOM_TOPIC_NAMES,
    HOM_TOPIC_HOMOLOGUES,
    HOM_TOPIC_ATTRIBUTES,
    HOM_TOPIC_NEIGHBOURS,
    HOM_TOPIC_PINNED,
    HOM_TOPIC_MOVED,
    HOM_TOPIC_NEXT_STEPS,
    HOM_TOPIC_GUESSES,
    HOM_TOPIC_SUSPECTS,
    HOM_TOPIC_BLOCK, /* the first of the vectors' blocks; the others follow, as far as there are topics */
    HOM_N_TOPICS = HOM_TOPIC_BLOCK + 32,
} HomTopic;

/* How many facts each topic shows beyond its usual few, after the user has asked for more. */
typedef struct {
    guint extra[HOM_N_TOPICS];
} HomDepth;

/* One line, perhaps with a bar and a second line. Any text but the first may be NULL; the fact owns them. */
typedef struct {
    char *text;
    char *aside; /* follows the text, more faintly */
    char *value; /* at the end of the line */
    char *detail;
    char *tooltip;
    HomColour swatch; /* of a dot before the text */
    gboolean is_warning;

    double bar;       /* from 0 to 1, or NaN */
    double reference; /* a tick on the bar, or NaN */
    double other_bar; /* for the second of two selections, or NaN */

    /* What a click does, if anything. */
    GArray *rows;       /* selects these rows, */
    guint32 node;       /* or this node, */
    guint32 column;     /* or this heatmap column of the rows that are selected, */
    const char *action; /* or fires this action of the window */
} HomFact;

typedef struct {
    HomTopic topic;
    char *title;
    char *note;       /* under the title; may be NULL */
    GPtrArray *facts; /* of HomFact */
    guint limit;
    guint32 n_hidden; /* facts beyond the limit */
} HomSection;

typedef struct {
    char *title, *subtitle, *summary; /* any may be NULL */
    HomColour swatch;
    GPtrArray *sections; /* of HomSection; those without facts or a note are not shown */
    HomDepth depth;
} HomPortrait;

/* The colours of two selections side by side. */
#define HOM_COLOUR_FIRST HOM_RGB(0x3584e4)
#define HOM_COLOUR_SECOND HOM_RGB(0xe69f00)

HomPortrait *hom_portrait_new(const HomDepth *depth);
void hom_portrait_free(HomPortrait *portrait);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPortrait, hom_portrait_free)

/* A section with room for `usual` facts, and those that the user asked for. The portrait owns it. */
HomSection *hom_portrait_add_section(HomPortrait *portrait, HomTopic topic, const char *title, guint usual);

/* TRUE if the section has room for one more fact; otherwise that fact is counted as hidden. */
gboolean hom_section_take_place(HomSection *section);

/* A fact with this text and nothing else. The section owns it. */
HomFact *hom_section_add(HomSection *section, const char *text);

void hom_fact_select_rows(HomFact *fact, const guint32 *rows, guint32 count);
gboolean hom_fact_is_clickable(const HomFact *fact);

/* A share as "62%", where only none is 0% and only all is 100%. A value, for use as an argument. */
typedef struct {
    char text[24];
} HomPercent;
HomPercent hom_percent(double share);
