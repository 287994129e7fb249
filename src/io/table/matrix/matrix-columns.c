#include "table/matrix/matrix-columns.h"

#include <glib/gi18n.h>

#include "table/file-notes.h"
#include "table/spelling.h"

static void replace(GPtrArray *strings, guint position, const char *text)
{
    G_GNUC_UNUSED g_autofree char *old = strings->pdata[position];
    strings->pdata[position] = g_strdup(text);
}

/* The number in "7", or in the "X7" and "V7" that R makes of it; else NULL. */
static const char *get_number(const char *heading)
{
    heading += *heading == 'X' || *heading == 'V';
    return hom_spelling_is_whole_number(heading) ? heading : NULL;
}

static gboolean are_numbered(const GPtrArray *headings, const HomMatrixRows *rows)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    guint n_numbers = 0, n_others = 0;

    for (guint row = 0; row < rows->names->len; row++)
        g_hash_table_add(names, rows->names->pdata[row]);
    for (guint column = 0; column < headings->len; column++) {
        const char *heading = headings->pdata[column];
        if (heading != NULL && g_hash_table_contains(names, heading))
            return FALSE;
        if (heading != NULL)
            *(get_number(heading) != NULL ? &n_numbers : &n_others) += 1;
    }
    return n_numbers > n_others;
}

/* Moves the 7 of "7. Herring" to the row's number. FALSE if no row has a number then. */
static gboolean take_numbers_from_names(HomMatrixRows *rows)
{
    guint n_numbered = 0, n_prefixed = 0;

    for (int moving = 0; moving < 2; moving++) {
        for (guint row = 0; row < rows->names->len; row++) {
            const char *name = rows->names->pdata[row];
            gsize n_digits = strspn(name, "0123456789"), n_marks = strspn(name + n_digits, ".):- ");
            n_numbered += rows->numbers->pdata[row] != NULL;
            if (rows->numbers->pdata[row] != NULL || n_digits == 0 || n_marks == 0 ||
                name[n_digits + n_marks] == '\0')
                continue;
            n_prefixed++;
            if (moving) {
                rows->numbers->pdata[row] = g_strndup(name, n_digits);
                replace(rows->names, row, name + n_digits + n_marks);
            }
        }
        if (2 * n_prefixed <= rows->names->len)
            return n_numbered > 0;
    }
    return TRUE;
}

static void warn_of_counting(const GPtrArray *names, const char *path, HomNotes *notes)
{
    hom_file_note_suggest(
        notes, HOM_NOTE_WARNING, path, "--bipartite",
        _("The columns have no names of their own, so they were taken to be in the order of the rows: "
          "column 1 is “%s”. If the columns are another kind of node, say so."),
        names->len > 0 ? (const char *) names->pdata[0] : "");
}

static void match_numbers(GPtrArray *headings, HomMatrixRows *rows, const char *path, HomNotes *notes)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gboolean numbered = take_numbers_from_names(rows);
    guint n_numeric_names = 0;

    for (guint row = 0; row < rows->names->len; row++) {
        const char *name = rows->names->pdata[row], *number = rows->numbers->pdata[row];
        n_numeric_names += hom_spelling_is_whole_number(name);
        if (number != NULL || hom_spelling_is_whole_number(name))
            g_hash_table_insert(names, g_strdup(number != NULL ? number : name), (gpointer) name);
    }
    for (guint row = 0; row < rows->names->len && !numbered && n_numeric_names == 0; row++)
        g_hash_table_insert(names, g_strdup_printf("%u", row + 1), rows->names->pdata[row]);

    for (guint column = 0; column < headings->len; column++) {
        const char *number = headings->pdata[column] != NULL ? get_number(headings->pdata[column]) : NULL;
        const char *name = number != NULL ? g_hash_table_lookup(names, number) : NULL;
        if (name != NULL)
            replace(headings, column, name);
        else if (number != NULL && n_numeric_names == 0)
            hom_file_note(notes, HOM_NOTE_WARNING, path,
                          _("No row has the number %s, so that column is a node of its own."), number);
    }
    if (numbered)
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      _("The columns are headed by the rows' numbers, and took their names."));
    else if (n_numeric_names == 0)
        warn_of_counting(rows->names, path, notes);
}

/* From each blurred spelling to the one name that has it, or to NULL if several do. */
static GHashTable *index_names(const GPtrArray *names, char *(*blur)(const char *) )
{
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);

    for (guint i = 0; i < names->len; i++) {
        gpointer earlier = NULL;
        char *key = names->pdata[i] != NULL ? blur(names->pdata[i]) : NULL;
        if (key == NULL)
            continue;
        gboolean rival = g_hash_table_lookup_extended(index, key, NULL, &earlier) &&
                         g_strcmp0(earlier, names->pdata[i]) != 0;
        g_hash_table_insert(index, key, rival ? NULL : g_strdup(names->pdata[i]));
    }
    return index;
}

/* Finds the headings that equal a row's name, and no other's, when both are blurred. It tells of them,
 * and if `joining` gives them that name. */
static void match_spellings(GPtrArray *headings, const GPtrArray *names, char *(*blur)(const char *),
                            gboolean joining, const char *path, HomNotes *notes)
{
    g_autoptr(GHashTable) rows = index_names(names, blur);
    g_autoptr(GHashTable) columns = index_names(headings, blur);
    g_autofree char *first_heading = NULL;
    const char *first_name = NULL;
    guint count = 0;

    for (guint column = 0; column < headings->len; column++) {
        const char *heading = headings->pdata[column];
        g_autofree char *key = heading != NULL ? blur(heading) : NULL;
        const char *name = key != NULL && *key != '\0' ? g_hash_table_lookup(rows, key) : NULL;
        if (name == NULL || g_str_equal(name, heading) || g_hash_table_lookup(columns, key) == NULL)
            continue;
        if (count++ == 0) {
            first_heading = g_strdup(heading);
            first_name = name;
        }
        if (joining)
            replace(headings, column, name);
    }
    if (count > 0 && joining)
        hom_file_note(
            notes, HOM_NOTE_INFO, path,
            ngettext("%u column was matched with a row that is spelled a little differently: “%s” with “%s”.",
                     "%u columns were matched with rows that are spelled a little differently, such as “%s” "
                     "with “%s”.",
                     count),
            count, first_heading, first_name);
    else if (count > 0)
        hom_file_note(
            notes, HOM_NOTE_WARNING, path,
            _("The column “%s” and the row “%s” differ only in spaces or punctuation, and were kept as two "
              "nodes. If they are the same, spell them alike."),
            first_heading, first_name);
}

/* R writes "Gammarus sp." above a column as "Gammarus.sp.". */
static gboolean were_written_by_r(const GPtrArray *headings)
{
    gboolean dotted = FALSE;

    for (guint column = 0; column < headings->len; column++) {
        const char *heading = headings->pdata[column] != NULL ? headings->pdata[column] : "";
        if (strpbrk(heading, " -()/,") != NULL)
            return FALSE;
        dotted |= strchr(heading, '.') != NULL;
    }
    return dotted;
}

/* TRUE if the columns of a square only count from 1, while its rows have other numbers as their ids. */
static gboolean count_other_ids(const GPtrArray *headings, const GPtrArray *names)
{
    guint count = 0, n_among = 0;

    for (guint column = 0; column < headings->len; column++) {
        const char *heading = headings->pdata[column], *number = heading != NULL ? get_number(heading) : "";
        if (heading == NULL)
            continue;
        count++;
        if (number == NULL || !g_ascii_string_to_unsigned(number, 10, count, count, NULL, NULL))
            return FALSE;
    }
    for (guint row = 0; row < names->len; row++) {
        if (!hom_spelling_is_whole_number(names->pdata[row]))
            return FALSE;
        n_among += g_ascii_string_to_unsigned(names->pdata[row], 10, 1, MAX(count, 1), NULL, NULL);
    }
    return count == names->len && n_among < count;
}

/* A header of bare numbers may mean them as ids, but R's V1 and V2 never do. */
static void match_places(GPtrArray *headings, const GPtrArray *names, const HomTable *table, HomNotes *notes)
{
    if (table->header != NULL && *table->names[table->n_columns - 1] != 'V') {
        hom_file_note_suggest(
            notes, HOM_NOTE_WARNING, table->path, "--bipartite",
            _("The columns count from 1 to %u, but the rows have other numbers, and each number "
              "was read as a node. If the columns are the rows in their order, head them with "
              "the rows' numbers. If they are another kind of node, say so."),
            names->len);
        return;
    }
    for (guint column = 0, row = 0; column < headings->len; column++)
        if (headings->pdata[column] != NULL)
            replace(headings, column, names->pdata[row++]);
    warn_of_counting(names, table->path, notes);
}

void hom_matrix_columns_match(GPtrArray *headings, HomMatrixRows *rows, const HomTable *table,
                              HomNotes *notes)
{
    const char *path = table->path;

    if (count_other_ids(headings, rows->names))
        match_places(headings, rows->names, table, notes);
    else if (are_numbered(headings, rows))
        match_numbers(headings, rows, path, notes);
    match_spellings(headings, rows->names, hom_spelling_fold, TRUE, path, notes);
    match_spellings(headings, rows->names, hom_spelling_squash, were_written_by_r(headings), path, notes);
}
