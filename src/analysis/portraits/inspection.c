#include "pipeline/wording.h"
#include "portraits/sitting.h"

static gboolean are_different(const HomGroup *a, const HomGroup *b)
{
    return a->n_rows != b->n_rows || memcmp(a->rows, b->rows, a->n_rows * sizeof *a->rows) != 0;
}

static GStrv name_rows(const HomInspection *inspection)
{
    GStrv names = hom_wording_row_names(inspection->analysis, inspection->settings, NULL);
    if (names != NULL)
        return names;

    /* --leaf-names asks for an attribute that is not there, which the tree has already said. */
    g_autoptr(HomSettings) plain = hom_settings_new();
    return hom_wording_row_names(inspection->analysis, plain, NULL);
}

HomPortrait *hom_inspection_portray(const HomInspection *inspection, const HomWork *work, GError **error)
{
    const HomAnalysis *analysis = inspection->analysis;
    const HomGroup *selected = &inspection->selected;
    g_autoptr(HomPortrait) portrait = hom_portrait_new(&inspection->depth);
    g_auto(GStrv) names = name_rows(inspection);
    HomSitting sitting = {inspection, analysis->network, analysis->vectors, inspection->cut, names, portrait};

    if (!hom_work_check(work, error))
        return NULL;
    if (inspection->n_nodes == 0)
        hom_sitting_portray_overview(&sitting);
    else if (selected->n_rows == 0)
        hom_sitting_portray_outsiders(&sitting);
    else if (inspection->column != HOM_NONE)
        hom_sitting_portray_cell(&sitting);
    else if (inspection->compared.n_rows > 0 && are_different(selected, &inspection->compared))
        hom_sitting_portray_pair(&sitting);
    else if (selected->n_rows > 1)
        hom_sitting_portray_group(&sitting);
    else if (!hom_sitting_portray_node(&sitting, work, error))
        return NULL;
    return g_steal_pointer(&portrait);
}
