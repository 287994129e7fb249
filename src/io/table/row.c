#include "table/row.h"

#include "base/text.h"

#define QUOTED_CELLS 6

guint hom_row_count_filled(const HomRow *row)
{
    guint count = 0;
    for (guint column = 0; column < row->extent; column++)
        count += row->cells[column].length > 0;
    return count;
}

gsize hom_row_size(const HomRow *row)
{
    gsize size = sizeof(HomRow);
    for (guint column = 0; column < row->extent; column++)
        size += sizeof(HomCell) + row->cells[column].length + 1;
    return size;
}

HomRow *hom_row_copy(const HomRow *row)
{
    return hom_row_copy_to(row, g_malloc(hom_row_size(row)));
}

HomRow *hom_row_copy_to(const HomRow *row, gpointer place)
{
    HomRow *copy = place;
    HomCell *cells = (HomCell *) (copy + 1);
    char *text = (char *) (cells + row->extent);

    *copy = *row;
    copy->cells = cells;
    for (guint column = 0; column < row->extent; column++) {
        gsize length = row->cells[column].length;
        cells[column] = (HomCell){memcpy(text, row->cells[column].text, length + 1), length};
        text += length + 1;
    }
    return copy;
}

char *hom_row_quote(const HomRow *row)
{
    g_autoptr(GString) joined = g_string_new(NULL);

    for (guint column = 0; column < MIN(row->extent, QUOTED_CELLS); column++)
        g_string_append_printf(joined, "%s%s", joined->len > 0 ? ", " : "", row->cells[column].text);
    const char *text = g_strdelimit(joined->str, "\n", ' ');
    return hom_text_list(&text, 1, 1);
}

gboolean hom_row_has_comment_mark(const char *text)
{
    return text[0] == '#' || text[0] == '%' || text[0] == '!' || (text[0] == '/' && text[1] == '/');
}

gboolean hom_row_would_be_marked(const char *text)
{
    gsize length = strlen(text);

    hom_text_trim(&text, &length);
    return hom_row_has_comment_mark(text);
}
