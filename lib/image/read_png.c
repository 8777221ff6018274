#include "lib/image/grey.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum {
    RGBA = 4
};

typedef struct {
    FILE *file;
    uint8_t *rows; /* one row, or all of them if the file is interlaced */
    struct error *error;
} reader_t;

static void on_error(png_structp png, png_const_charp message)
{
    reader_t *reader = png_get_error_ptr(png);
    error_set(reader->error, "the PNG is damaged or cut off: %s", message);
    png_longjmp(png, 1);
}

/* libpng warns of colour profiles and the like, none of which changes a dot. */
static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

/* An animated PNG holds its frames in chunks that libpng does not know. */
static int on_chunk(png_structp png, png_unknown_chunkp chunk)
{
    grey_t *grey = png_get_user_chunk_ptr(png);
    grey->has_more_frames |= strcmp((const char *)chunk->name, "fdAT") == 0;
    return (chunk->name[0] & ' ') != 0; /* a capital marks a chunk that may not be passed over */
}

static void on_read(png_structp png, png_bytep out, size_t count)
{
    if (fread(out, 1, count, png_get_io_ptr(png)) < count) {
        png_error(png, "the file ends early");
    }
}

/* Asks for 8-bit RGBA whatever the file holds, and returns the number of passes. */
static int ask_for_rgba(png_structp png, png_infop info)
{
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    return passes;
}

static bool read_rows(png_structp png, png_infop info, reader_t *reader, grey_t *grey)
{
    png_read_info(png, info);
    if (!grey_create(grey, png_get_image_width(png, info), png_get_image_height(png, info),
                     reader->error)) {
        return false;
    }
    int passes = ask_for_rgba(png, info);
    size_t row_bytes = (size_t)grey->width * RGBA;
    reader->rows = calloc(passes > 1 ? grey->height : 1, row_bytes);
    if (reader->rows == NULL) {
        return FAIL(reader->error, "out of memory");
    }
    for (int pass = 1; pass <= passes; pass++) {
        for (size_t y = 0; y < grey->height; y++) {
            uint8_t *pixel = reader->rows + (passes > 1 ? y * row_bytes : 0);
            png_read_row(png, pixel, NULL);
            for (size_t x = 0; pass == passes && x < grey->width; x++, pixel += RGBA) {
                grey->levels[y * grey->width + x] =
                    grey_level(grey, pixel[0], pixel[1], pixel[2], pixel[3]);
            }
        }
    }
    png_read_end(png, info);
    return true;
}

static bool read_guarded(png_structp png, png_infop info, reader_t *reader, grey_t *grey)
{
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    png_set_read_fn(png, reader->file, on_read);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours are checked instead */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_read_user_chunk_fn(png, grey, on_chunk);
    return read_rows(png, info, reader, grey);
}

bool grey_read_png(const source_t *source, grey_t *grey, struct error *error)
{
    reader_t reader = {.file = source->file, .error = error};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    bool ok = info != NULL ? read_guarded(png, info, &reader, grey) : FAIL(error, "out of memory");
    png_destroy_read_struct(&png, &info, NULL);
    free(reader.rows);
    return ok;
}
