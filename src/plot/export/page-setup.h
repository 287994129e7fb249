/* The page that a scene is printed on, and the presets that journals and papers ask for. Lengths are in
 * points. */
#pragma once

#include "canvas/scene.h"

#define HOM_POINTS_PER_INCH 72.0
#define HOM_POINTS_PER_MM (HOM_POINTS_PER_INCH / 25.4)

/* In the order of --preset. */
typedef enum {
    HOM_PRESET_NONE,
    HOM_PRESET_NATURE_1,
    HOM_PRESET_NATURE_2,
    HOM_PRESET_PLOS,
    HOM_PRESET_A4,
    HOM_PRESET_LETTER,
    HOM_PRESET_SLIDE,
    HOM_N_PRESETS,
} HomPresetKind;

typedef struct {
    const char *title;                       /* marked with N_() */
    double width, height;                    /* 0 for what the picture needs */
    double min_width, max_width, max_height; /* 0 for no rule */
    double margin;
    double font_size, min_font_size, max_font_size;
    double dpi, min_dpi, max_dpi;
    gboolean is_sheet; /* of paper: it may be turned, and a short picture does not fill it */
    gboolean only_tiff_or_eps;
} HomPreset;

const HomPreset *hom_preset_get(HomPresetKind kind);

/* A plain value. */
typedef struct {
    const HomPreset *preset;
    double width, height; /* 0 for what the picture needs, within the preset's rules */
    HomTheme theme;
    double dpi;        /* of PNG and TIFF */
    gboolean paginate; /* on as many pages as it takes to name every row */
    HomSpan x, y;      /* the part of the scene to print */
} HomPageSetup;

/* The whole scene, as the preset has it. */
HomPageSetup hom_page_setup_get(HomPresetKind kind);

/* Small text keeps above the preset's limit for as long as ordinary text does. NULL keeps the family, and 0
 * the size. */
void hom_page_setup_set_font(HomPageSetup *setup, const char *family, double size);
