#include "command.h"

#include <glib/gi18n.h>

#include "results/test/shards.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomTestResult) result = hom_shards_merge(invocation->files, invocation->work, error);
    return result != NULL && hom_invocation_write_test(invocation, result, error);
}

const HomCommand hom_command_merge = {
    .name = "merge",
    .summary = N_("Join the shards of a test"),
    .description =
        N_("Takes the files of “test --shard I/N” in any order, and writes exactly what the whole test "
           "would have. Shards of different analyses are refused, and missing ones are named. The window "
           "opens the result.\n"
           "\n"
           "  homologue-cli merge shard-*.json -o test.json"),
    .files = N_("SHARD…"),
    .formats = ".json .csv .tsv .xlsx",
    .run = run,
};
