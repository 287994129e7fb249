/* What the files of the silhouette scene share. */
#pragma once

#include "canvas/axis.h"
#include "canvas/text.h"
#include "charts/silhouette-scene.h"

/* Lengths in font sizes. */
#define HOM_SILHOUETTE_GAP 0.7
#define HOM_SILHOUETTE_DOT_RADIUS 0.2

/* The most that a group's name takes. */
#define HOM_SILHOUETTE_NAME_LINES 3

struct _HomSilhouetteScene {
    HomScene parent_instance;
    HomGroupScores *scores;
    GStrv names;
    const char **group_names;
    guint32 *groups; /* by place */
    guint8 *selected;
    char *title;
    gboolean by_node;
    guint32 n_lines;
    double least, most;
};

typedef struct {
    HomRect box, plot;
    HomAxis axis;
    double group_width, name_width, number_width; /* of the columns of text; 0 for one that is left out */
    double pitch, origin;                         /* of the lines: line i starts at origin + i × pitch */
    guint32 first, end;                           /* those in view */
} HomSilhouetteLayout;

static inline double hom_silhouette_score(const HomSilhouetteScene *self, guint32 place)
{
    return g_array_index(self->scores->scores, double, place);
}

static inline gboolean hom_silhouette_is_selected(const HomSilhouetteScene *self, guint32 place)
{
    return self->selected != NULL && self->selected[place];
}

/* silhouette-layout.c */
HomSilhouetteLayout hom_silhouette_lay_out(const HomSilhouetteScene *self, HomCanvas *canvas,
                                           const HomViewport *viewport);
double hom_silhouette_x(const HomSilhouetteLayout *layout, double score);
double hom_silhouette_dot_y(const HomSilhouetteLayout *layout, guint32 group, guint32 place);
HomTextStyle hom_silhouette_group_style(HomCanvas *canvas, const HomSilhouetteLayout *layout);

/* The part of the plot that some lines, or a group, take; its height is not positive if they are out of view.
 */
HomRect hom_silhouette_place_lines(const HomSilhouetteLayout *layout, guint32 first, guint32 count);
HomRect hom_silhouette_place_group(const HomSilhouetteScene *self, const HomSilhouetteLayout *layout,
                                   guint32 index);

/* silhouette-drawing.c */
void hom_silhouette_draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport);
