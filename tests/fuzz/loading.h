/* What the targets of tables and annotation files have in common. */
#pragma once

#include <glib/gstdio.h>
#include <unistd.h>

#include "fuzz.h"
#include "load/load.h"

/* `choices` is any number, and picks the options. */
static inline void fuzz_load(const HomLoadItem *items, guint count, gsize choices)
{
    HomLoadOptions options = {.items = items,
                              .n_items = count,
                              .bipartite = choices % 4 == 0,
                              .merge_spellings = choices % 7 < 2,
                              .gaf.skipped_evidence = "ND"};
    GError *error = NULL;
    HomNetwork *network = hom_load_network(&options, NULL, &error);

    for (guint i = 0; network != NULL && i < network->notes->len; i++)
        g_assert_true(g_utf8_validate(((const HomNote *) network->notes->pdata[i])->text, -1, NULL));
    fuzz_check_network(network, error);
}

/* Adds the data, in a file called `name`, to a small network. */
static inline int fuzz_join(const char *name, HomRole role, const uint8_t *data, size_t size)
{
    g_autofree char *edges = NULL;

    close(g_file_open_tmp("homologue-fuzz-XXXXXX.csv", &edges, NULL));
    g_assert_true(g_file_set_contents_full(edges, "from,to\na,b\nb,A\nSEPT2,007\n1,2\n2,Größe\n", -1,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    HomLoadItem items[] = {{HOM_ROLE_NETWORK, {edges}}, {role, {fuzz_file(name, data, size)}}};
    fuzz_load(items, G_N_ELEMENTS(items), size);
    g_unlink(edges);
    return 0;
}
