#include "model/network-picture.h"

#include "base/error.h"
#include "results/layers/layering.h"

static gboolean agree_on_layers(const HomSettings *a, const HomSettings *b)
{
    return hom_settings_equal(a, b, &hom_layer_options) &&
           hom_settings_get_integer(a, HOM_OPTION_SEED) == hom_settings_get_integer(b, HOM_OPTION_SEED);
}

HomNetworkPicture *hom_network_picture_new(HomDocument *document, const HomNetworkPicture *previous)
{
    HomNetworkPicture *picture = g_atomic_rc_box_new0(HomNetworkPicture);

    picture->analysis = hom_analysis_ref(hom_document_get_analysis(document));
    picture->settings = hom_settings_ref(hom_document_get_settings(document));
    picture->cut = hom_cut_ref(hom_document_get_cut(document));
    if (previous == NULL || previous->analysis->network != picture->analysis->network)
        return picture;

    picture->survey = hom_survey_ref(previous->survey);
    if (previous->layers != NULL && previous->analysis->adjacency == picture->analysis->adjacency &&
        agree_on_layers(previous->settings, picture->settings))
        picture->layers = hom_layers_ref(previous->layers);
    return picture;
}

HomNetworkPicture *hom_network_picture_ref(const HomNetworkPicture *picture)
{
    return g_atomic_rc_box_acquire((HomNetworkPicture *) picture);
}

static void clear_picture(gpointer data)
{
    HomNetworkPicture *picture = data;

    hom_analysis_unref(picture->analysis);
    hom_settings_unref(picture->settings);
    hom_cut_unref(picture->cut);
    g_clear_pointer(&picture->survey, hom_survey_unref);
    g_clear_pointer(&picture->layers, hom_layers_unref);
    g_free(picture->obstacle);
    g_clear_object(&picture->scene);
}

void hom_network_picture_unref(HomNetworkPicture *picture)
{
    g_atomic_rc_box_release_full(picture, clear_picture);
}

gboolean hom_network_picture_is_current(const HomNetworkPicture *picture, HomDocument *document)
{
    return picture->analysis == hom_document_get_analysis(document) &&
           picture->cut == hom_document_get_cut(document) &&
           hom_settings_equal(picture->settings, hom_document_get_settings(document), NULL);
}

static gboolean find_layers(HomNetworkPicture *picture, const HomWork *work, GError **error)
{
    g_autoptr(GError) failure = NULL;

    picture->obstacle = hom_network_figure_check_size(picture->analysis);
    picture->too_large = picture->obstacle != NULL;
    if (!picture->too_large)
        picture->layers =
            hom_layering_run(picture->analysis, picture->settings, HOM_LAYER_RUNS, NULL, work, &failure);
    if (failure != NULL)
        picture->obstacle = g_strdup(failure->message);
    return hom_work_check(work, error);
}

gboolean hom_network_picture_make(HomNetworkPicture *picture, const HomWork *work, GError **error)
{
    if (picture->survey == NULL)
        picture->survey = hom_survey_new(picture->analysis->network, work, error);
    if (picture->survey == NULL || (picture->layers == NULL && !find_layers(picture, work, error)))
        return FALSE;
    picture->scene = hom_network_picture_build(picture, picture->settings, NULL, work, error);
    return picture->scene != NULL;
}

HomScene *hom_network_picture_build(const HomNetworkPicture *picture, const HomSettings *settings,
                                    const HomSelection *selection, const HomWork *work, GError **error)
{
    HomFigureInput input = {
        .analysis = picture->analysis, .settings = settings, .cut = picture->cut, .work = work};
    HomScene *scene = hom_network_figure_build(&input, picture->layers, TRUE, error);

    if (scene != NULL && selection != NULL)
        hom_network_scene_set_selection(HOM_NETWORK_SCENE(scene), selection->nodes, selection->n_nodes);
    return scene;
}

gboolean hom_network_picture_write_layers(const HomNetworkPicture *picture, const char *path,
                                          const HomWork *work, GError **error)
{
    g_autoptr(HomLayers) layers =
        picture->layers != NULL
            ? hom_layers_ref(picture->layers)
            : hom_layering_run(picture->analysis, picture->settings, HOM_LAYER_RUNS, NULL, work, error);

    return layers != NULL && hom_layering_write_table(picture->analysis->network, layers, path, error);
}
