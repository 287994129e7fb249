#include "network/diagram.h"

HomDiagram *hom_diagram_new(HomDiagramShape shape, guint32 count)
{
    HomDiagram *diagram = g_new(HomDiagram, 1);
    *diagram = (HomDiagram){
        .shape = shape,
        .count = count,
        .vertices = g_new0(HomVertex, count),
        .group_titles = g_ptr_array_new_with_free_func(g_free),
        .clusters = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry)),
        .named_clusters = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry)),
        .marks = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry)),
        .legend_texts = g_string_chunk_new(256),
    };
    return diagram;
}

void hom_diagram_free(HomDiagram *diagram)
{
    for (guint32 i = 0; i < diagram->count; i++) {
        g_free(diagram->vertices[i].name);
        g_free(diagram->vertices[i].detail);
        g_free(diagram->vertices[i].description);
    }
    g_free(diagram->vertices);
    g_clear_pointer(&diagram->members, hom_sparse_unref);
    g_clear_pointer(&diagram->links, hom_sparse_unref);
    g_ptr_array_unref(diagram->group_titles);
    g_free(diagram->axis_title);
    g_free(diagram->in_name);
    g_free(diagram->out_name);
    g_free(diagram->summary);
    g_free(diagram->caption);
    g_clear_pointer(&diagram->colours, hom_strip_unref);
    g_array_unref(diagram->clusters);
    g_array_unref(diagram->named_clusters);
    g_array_unref(diagram->marks);
    g_string_chunk_free(diagram->legend_texts);
    g_free(diagram);
}

guint32 hom_diagram_group_end(const HomDiagram *diagram, guint32 first)
{
    guint32 end = first;

    while (end < diagram->count && diagram->vertices[end].group == diagram->vertices[first].group)
        end++;
    return end;
}
