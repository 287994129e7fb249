#include "command.h"

#include <glib/gi18n.h>

#include "tables/tables.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    return hom_tables_write_tree(invocation->analysis, invocation->output, error);
}

const HomCommand hom_command_tree = {
    .name = "tree",
    .summary = N_("Write the tree of homologues"),
    .description =
        N_("Writes SciPy's linkage matrix as a table: left, right, height, size. The n rows of “vectors” are "
           "the nodes 0 to n − 1, and the table's row i makes node n + i. With -o FILE.nwk it writes "
           "Newick, whose leaves are the ids or the --leaf-names; identical leaves make one fork.\n"
           "\n"
           "  homologue-cli tree web.graphml --labels type -o tree.nwk"),
    .stage = HOM_STAGE_TREE,
    .formats = ".csv .tsv .xlsx .nwk",
    .run = run,
};
