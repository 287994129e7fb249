/* Cuts lines of text into cells. A quote counts only at the start of a cell, so 5" nail is plain text; a cell
 * that does start with one may hold separators, doubled quotes and line breaks. */
#pragma once

#include "table/row.h"

typedef struct HomSplitter HomSplitter;

typedef enum {
    HOM_SPLIT_ROW,
    HOM_SPLIT_EMPTY,
    HOM_SPLIT_OPEN,      /* a quoted cell goes on in the next line */
    HOM_SPLIT_BAD_QUOTE, /* a quoted cell has run into another one */
    HOM_SPLIT_TOO_WIDE,
    HOM_SPLIT_TOO_LONG, /* a cell is */
} HomSplit;

/* The separator ' ' stands for any run of spaces and tabs. */
HomSplitter *hom_splitter_new(char separator);
void hom_splitter_free(HomSplitter *splitter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSplitter, hom_splitter_free)

/* Takes a line without its ending. For HOM_SPLIT_ROW it sets the cells of `row` and its mark, which hold
 * until the next call. */
HomSplit hom_splitter_feed(HomSplitter *splitter, const char *line, gsize length, HomRow *row);

/* The same for a line that must be a whole row: a quote that it does not close is plain text. */
HomSplit hom_splitter_feed_whole(HomSplitter *splitter, const char *line, HomRow *row);

/* How many cells had white space around them. */
gsize hom_splitter_count_padded(const HomSplitter *splitter);
