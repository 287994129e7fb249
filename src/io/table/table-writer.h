/* Writes a table cell by cell, as CSV, TSV or xlsx. The first row is the header. */
#pragma once

#include <gio/gio.h>

typedef struct HomTableWriter HomTableWriter;

/* Fails if the extension of `path` is that of something else than a table of ours. */
gboolean hom_table_writer_check_name(const char *path, GError **error);

/* The format follows the extension of `path`; NULL is CSV on standard output. */
HomTableWriter *hom_table_writer_open(const char *path, GError **error);

/* Discards whatever was not committed. */
void hom_table_writer_free(HomTableWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTableWriter, hom_table_writer_free)

/* Text stays text, also in a spreadsheet. NULL is an empty cell. */
void hom_table_writer_text(HomTableWriter *writer, const char *text);

/* With enough digits to read back exactly. NaN is an empty cell. */
void hom_table_writer_number(HomTableWriter *writer, double number);
void hom_table_writer_end_row(HomTableWriter *writer);

/* A whole row of text cells, ended by NULL. */
void hom_table_writer_header(HomTableWriter *writer, ...) G_GNUC_NULL_TERMINATED;

gboolean hom_table_writer_commit(HomTableWriter *writer, GError **error);
