#include "graph/newick.h"

#include "base/text.h"
#include "stream/output.h"

#define TYPOGRAPHIC_APOSTROPHE "’"
#define SET_MINUS "∖"

/* The format doubles an apostrophe inside quotes, but widespread readers then keep only the rest of the name,
 * and take a backslash before the closing quote for an escape. Look-alikes are safe everywhere. */
static void write_name(HomOutput *output, const char *name)
{
    gboolean quoted =
        *name == '\0' || name[strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.+-/|")] != '\0';

    hom_output_write(output, "'", quoted);
    for (const char *next = name; *next != '\0'; next++) {
        if (*next == '\'')
            hom_output_write(output, TYPOGRAPHIC_APOSTROPHE, -1);
        else if (*next == '\\' && next[1] == '\0')
            hom_output_write(output, SET_MINUS, -1);
        else
            hom_output_write(output, g_ascii_iscntrl(*next) ? " " : next, 1);
    }
    hom_output_write(output, "'", quoted);
}

static void write_length(HomOutput *output, const HomTree *tree, guint32 node)
{
    char buffer[HOM_NUMBER_SIZE];

    if (tree->parents[node] != HOM_NONE)
        hom_output_printf(output, ":%s",
                          hom_text_format_number(buffer, hom_tree_height(tree, tree->parents[node]) -
                                                             hom_tree_height(tree, node)));
}

/* TRUE if `node` is the first child of its parent, or else the second, as `first` asks. */
static gboolean is_child(const HomTree *tree, guint32 node, gboolean first)
{
    return tree->parents[node] != HOM_NONE &&
           (hom_tree_merge(tree, tree->parents[node])->left == node) == first;
}

gboolean hom_newick_write(const HomTree *tree, const char *const *names, const char *path, GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    if (output == NULL)
        return FALSE;

    /* Each leaf opens the subtrees that it is the first of, and closes those that it is the last of. */
    hom_output_write(output, "(", tree->n_leaves == 1);
    for (guint32 position = 0; position < tree->n_leaves; position++) {
        guint32 leaf = tree->leaves[position];

        hom_output_write(output, ",", position > 0);
        for (guint32 node = leaf; is_child(tree, node, TRUE); node = tree->parents[node])
            hom_output_write(output, "(", !hom_tree_is_accident(tree, tree->parents[node]));
        write_name(output, names[leaf]);
        write_length(output, tree, leaf);
        for (guint32 node = leaf; is_child(tree, node, FALSE); node = tree->parents[node]) {
            if (hom_tree_is_accident(tree, tree->parents[node]))
                continue;
            hom_output_write(output, ")", 1);
            write_length(output, tree, tree->parents[node]);
        }
    }
    hom_output_write(output, tree->n_leaves == 1 ? ":0);\n" : ";\n", -1);
    return hom_output_commit(output, error);
}
