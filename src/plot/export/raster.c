#include "export/raster.h"

#include <math.h>
#include <tiffio.h>
#include <zlib.h>

#include "canvas/svg.h"

/* The signature and the IHDR chunk. */
#define PNG_HEADER_SIZE 33
#define METRES_PER_INCH 0.0254

#define TIFF_ROWS_PER_STRIP 64

static void append_big_endian(GString *bytes, guint32 number)
{
    guint32 swapped = GUINT32_TO_BE(number);
    g_string_append_len(bytes, (const char *) &swapped, sizeof swapped);
}

GBytes *hom_raster_encode_png(cairo_surface_t *image, double dpi)
{
    g_autoptr(GString) file = g_string_new(NULL);
    if (cairo_surface_write_to_png_stream(image, hom_append_to_string, file) != CAIRO_STATUS_SUCCESS)
        return NULL;

    /* Cairo records no resolution. This chunk gives it in pixels per metre. */
    g_autoptr(GString) chunk = g_string_new(NULL);
    append_big_endian(chunk, 9);
    g_string_append(chunk, "pHYs");
    append_big_endian(chunk, lround(dpi / METRES_PER_INCH));
    append_big_endian(chunk, lround(dpi / METRES_PER_INCH));
    g_string_append_c(chunk, 1);
    append_big_endian(chunk, crc32(0, (const Bytef *) chunk->str + 4, chunk->len - 4));
    g_string_insert_len(file, PNG_HEADER_SIZE, chunk->str, chunk->len);
    return g_string_free_to_bytes(g_steal_pointer(&file));
}

/* libtiff's view of a file in memory. */
typedef struct {
    GString *bytes;
    gsize position;
} MemoryFile;

static tmsize_t read_nothing(thandle_t handle, void *buffer, tmsize_t size)
{
    return 0;
}

static tmsize_t write_memory(thandle_t handle, void *buffer, tmsize_t size)
{
    MemoryFile *file = handle;

    while (file->bytes->len < file->position)
        g_string_append_c(file->bytes, '\0');
    g_string_overwrite_len(file->bytes, file->position, buffer, size);
    file->position += size;
    return size;
}

static toff_t seek_memory(thandle_t handle, toff_t offset, int whence)
{
    MemoryFile *file = handle;

    file->position = offset + (whence == SEEK_SET   ? 0
                               : whence == SEEK_CUR ? file->position
                                                    : file->bytes->len);
    return file->position;
}

static int close_memory(thandle_t handle)
{
    return 0;
}

static toff_t measure_memory(thandle_t handle)
{
    return ((MemoryFile *) handle)->bytes->len;
}

static gboolean write_tiff(TIFF *tiff, cairo_surface_t *image, double dpi)
{
    gsize width = cairo_image_surface_get_width(image), height = cairo_image_surface_get_height(image);
    g_autoptr(GByteArray) line = g_byte_array_set_size(g_byte_array_new(), 3 * width);

    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, (guint32) width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, (guint32) height);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 3);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, TIFF_ROWS_PER_STRIP);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, dpi);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, dpi);
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    TIFFSetField(tiff, TIFFTAG_SOFTWARE, "Homologue");

    for (gsize y = 0; y < height; y++) {
        const guint32 *pixels = (const guint32 *) (cairo_image_surface_get_data(image) +
                                                   y * cairo_image_surface_get_stride(image));
        for (gsize i = 0; i < 3 * width; i++)
            line->data[i] = pixels[i / 3] >> (16 - 8 * (i % 3));
        if (TIFFWriteScanline(tiff, line->data, y, 0) < 0)
            return FALSE;
    }
    return TIFFFlush(tiff) == 1;
}

GBytes *hom_raster_encode_tiff(cairo_surface_t *image, double dpi)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    MemoryFile file = {bytes, 0};
    TIFF *tiff = TIFFClientOpen("figure", "wm", &file, read_nothing, write_memory, seek_memory, close_memory,
                                measure_memory, NULL, NULL);
    if (tiff == NULL)
        return NULL;

    gboolean written = write_tiff(tiff, image, dpi);
    TIFFClose(tiff);
    return written ? g_string_free_to_bytes(g_steal_pointer(&bytes)) : NULL;
}
