/* What the Network page shows at one moment: the document's state, and the layers and scene that a job makes
 * of it. Reference-counted, and immutable once it is made, but for the scene, which is the main thread's. */
#pragma once

#include "figures/network/network-figure.h"
#include "model/document.h"
#include "model/survey.h"

typedef struct {
    HomAnalysis *analysis;
    HomSettings *settings;
    HomCut *cut;

    HomSurvey *survey;
    HomLayers *layers; /* NULL if the nodes cannot be drawn by layer, */
    char *obstacle;    /* and then this sentence says why */
    gboolean too_large;
    HomScene *scene;
} HomNetworkPicture;

/* Takes from `previous`, which may be NULL, the results that still hold. The document has a tree. */
HomNetworkPicture *hom_network_picture_new(HomDocument *document, const HomNetworkPicture *previous);
HomNetworkPicture *hom_network_picture_ref(const HomNetworkPicture *picture);
void hom_network_picture_unref(HomNetworkPicture *picture);

/* TRUE if the document would give the same picture now. */
gboolean hom_network_picture_is_current(const HomNetworkPicture *picture, HomDocument *document);

/* Computes the rest, on any thread. */
gboolean hom_network_picture_make(HomNetworkPicture *picture, const HomWork *work, GError **error);

/* Another scene of it, for paper, on any thread. `selection` may be NULL. */
HomScene *hom_network_picture_build(const HomNetworkPicture *picture, const HomSettings *settings,
                                    const HomSelection *selection, const HomWork *work, GError **error);

/* The table of layers, which a large network computes only now. On any thread. */
gboolean hom_network_picture_write_layers(const HomNetworkPicture *picture, const char *path,
                                          const HomWork *work, GError **error);
