/* A canvas that has begun on a white image, one pixel to the unit. */
#pragma once

#include "canvas/text.h"

#define SHEET_SIZE 400

typedef struct {
    HomCanvas *canvas;
    cairo_t *cr;
} Sheet;

Sheet sheet_open(HomThemeKind kind);
void sheet_close(Sheet *sheet);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sheet, sheet_close)

HomColour sheet_pixel(const Sheet *sheet, int x, int y);

/* The lines drawn on paper so far, joined by "|". Free it with g_free(). */
char *sheet_join_lines(const Sheet *sheet);

/* Asserts that each of them lies within `frame`, and that no two overlap. */
void sheet_assert_tidy(const Sheet *sheet, HomRect frame);
