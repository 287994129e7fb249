/* The rows of a text table: CSV, TSV and their kin. */
#pragma once

#include "stream/input.h"
#include "table/row.h"

typedef struct HomDelimited HomDelimited;

/* `input` must outlive the reader. With a `separator` of 0 it is guessed from the start of the text. */
HomDelimited *hom_delimited_new(HomInput *input, char separator, GError **error);
void hom_delimited_free(HomDelimited *reader);

char hom_delimited_separator(const HomDelimited *reader);

/* Calls `func` for each row from where the last call stopped. FALSE if it failed or was stopped. */
gboolean hom_delimited_read(HomDelimited *reader, HomRowFunc func, gpointer data, GError **error);

/* Tells what was trimmed, and of cells that run over several lines. */
void hom_delimited_add_notes(const HomDelimited *reader, HomNotes *notes);
