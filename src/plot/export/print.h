/* A scene laid out on one page or several: its size is settled, and it can be drawn on any surface. Like a
 * canvas, it belongs to the thread that made it. */
#pragma once

#include "canvas/svg.h"
#include "export/page-setup.h"

#define HOM_EXCERPT_SIZE 128

/* The size of a print, and what went wrong on the pages drawn so far. A plain value. */
typedef struct {
    double width, height;
    guint n_pages;

    guint32 n_rows;       /* in view; 0 for a scene without rows */
    gboolean across;      /* the rows follow each other across the page */
    gboolean is_dense;    /* a row is thinner than the smallest line of text */
    double needed_length; /* the page's height (or width, if `across`) at which every row is named */

    guint32 omitted_names;
    guint32 omitted_titles;                 /* the user's own names and marks */
    double smallest_text;                   /* 0 without text */
    guint collisions;                       /* lines of text that run into another or off the page */
    char colliding[HOM_EXCERPT_SIZE];       /* the start of the first of them */
    char unprintable[HOM_EXCERPT_SIZE];     /* and of one with letters that no font has, if any */
    char substitute_font[HOM_EXCERPT_SIZE]; /* that stands in for one that is not installed, if any */
} HomPrintFacts;

typedef struct HomPrint HomPrint;

HomPrint *hom_print_new(HomScene *scene, const HomPageSetup *setup);
void hom_print_free(HomPrint *print);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPrint, hom_print_free)

const HomPageSetup *hom_print_setup(const HomPrint *print);
const HomPrintFacts *hom_print_facts(const HomPrint *print);

/* Pages count from 0. `cr` is in points. Draw each page once, or its faults are counted again. */
void hom_print_draw(HomPrint *print, guint page, cairo_t *cr);
void hom_print_draw_svg(HomPrint *print, HomSvg *svg);

/* An opaque image of a page. Fails with HOM_ERROR_LIMIT if it would be too large. */
cairo_surface_t *hom_print_render(HomPrint *print, guint page, double dpi, GError **error);
