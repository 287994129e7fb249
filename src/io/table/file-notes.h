/* Notes about one file, which begin with its name. */
#pragma once

#include "base/notes.h"

#include "stream/tally.h"

void hom_file_note_suggest(HomNotes *notes, HomNoteLevel level, const char *path, const char *option,
                           const char *format, ...) G_GNUC_PRINTF(5, 6);
#define hom_file_note(notes, level, path, ...) hom_file_note_suggest(notes, level, path, NULL, __VA_ARGS__)

/* Adds "FILE, line 7 and 3 more: sentences", unless nothing was counted. */
void hom_tally_note(const HomTally *tally, HomNotes *notes, HomNoteLevel level, const char *path,
                    const char *sentences);

/* Counts an empty line or a comment, and fails once there are so many that the file may never end. */
gboolean hom_file_count_idle_line(gsize *count, const char *path, guint64 line, GError **error);

/* FALSE, with the error for it, if a file has `count` rows and they pass `limit`. */
gboolean hom_file_check_row_count(gsize count, guint32 limit, const char *path, guint64 line, GError **error);

#define HOM_COUNT_SIZE 32

/* 4721 as "4,721". Returns `buffer`. */
const char *hom_format_count(char buffer[HOM_COUNT_SIZE], gsize count);
