/* Tables of node attributes, annotations, terms and ids. */
#include "loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    for (HomRole role = HOM_ROLE_NODES; role <= HOM_ROLE_TERMS; role++)
        fuzz_join("table.csv", role, data, size);

    GError *error = NULL;
    g_auto(GStrv) ids = hom_load_ids(fuzz_file("ids.txt", data, size), &error);
    fuzz_check_outcome(ids != NULL, error);
    return 0;
}
