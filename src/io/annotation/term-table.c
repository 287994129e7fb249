/* A table with a name for each label. */
#include "annotation/fact-tables.h"
#include "annotation/term-files.h"
#include "network/network-builder.h"
#include "table/file-notes.h"

gboolean hom_term_table_find_columns(const HomTable *table, const char *const choices[2],
                                     const HomNames *known_ids, guint columns[2], GError **error)
{
    static const char *const headings[] = {"name termname goname", "description term label title", NULL};

    return hom_fact_tables_find_pair(table, choices, known_ids, headings, columns, error);
}

typedef struct {
    const char *path;
    const guint *columns;
    HomTerms *terms;
    guint32 max_terms;
} Reader;

static gboolean read_term(const HomRow *row, gpointer data, GError **error)
{
    const Reader *reader = data;
    const char *id = hom_row_text(row, reader->columns[0]), *name = hom_row_text(row, reader->columns[1]);

    if (*id != '\0' && *name != '\0')
        hom_terms_set_name(reader->terms, id, name);
    return hom_file_check_row_count(reader->terms->ids->count, reader->max_terms, reader->path, row->line,
                                    error);
}

gboolean hom_term_table_read(HomTable *table, const guint columns[2], HomTerms *terms, GError **error)
{
    Reader reader = {table->path, columns, terms, hom_network_max_nodes()};
    return hom_table_read(table, read_term, &reader, error);
}
