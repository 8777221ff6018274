/* Tells a picture's format from its content, and runs it through reader, fit and conversion. */
#include "lib/image/image.h"

#include <stdlib.h>
#include <string.h>

#include "lib/bytes.h"
#include "lib/parse.h"
#include "lib/text_file.h"

#define FORMATS "PNG, JPEG, BMP, GIF, XBM, PBM, PGM, PPM and PAM"

/* Those without a reader are listed so that the refusal can name them. */
static const struct {
    size_t offset;
    const char *signature, *name;
    grey_reader_t *read;
} binary_formats[] = {
    {0, "\x89PNG", "PNG", grey_read_png},
    {0, "\xFF\xD8\xFF", "JPEG", grey_read_jpeg},
    {0, "GIF8", "GIF", grey_read_gif},
    {0, "BM", "BMP", grey_read_bmp},
    {0, "P4", "PBM", grey_read_netpbm},
    {0, "P5", "PGM", grey_read_netpbm},
    {0, "P6", "PPM", grey_read_netpbm},
    {0, "P7", "PAM", grey_read_netpbm},
    {8, "WEBP", "WebP", NULL},
    {4, "ftyp", "HEIC, AVIF or video", NULL},
    {0, "II*", "TIFF", NULL},
    {0, "MM", "TIFF", NULL},
    {0, "%PDF", "PDF", NULL},
    {0, "<svg", "SVG", NULL},
    {0, "<?xml", "SVG or XML", NULL},
};

static bool read_with(grey_reader_t *read, const void *data, size_t size, grey_t *grey,
                      struct error *error)
{
    source_t source = {data, size, fmemopen((void *)data, size, "rb")};
    if (source.file == NULL) {
        return FAIL(error, "out of memory");
    }
    bool ok = read(&source, grey, error);
    fclose(source.file);
    return ok;
}

static bool read_text_format(const uint8_t *data, size_t size, grey_t *grey, struct error *error)
{
    char *text = text_decode(data, size);
    const char *start = text != NULL ? text + strspn(text, " \t\n") : "";
    grey_reader_t *read = start[0] == 'P' && strspn(start + 1, "123") == 1 ? grey_read_netpbm
                          : strstr(start, "#define") != NULL               ? grey_read_xbm
                                                                           : NULL;
    bool ok = read != NULL
                  ? read_with(read, start, strlen(start), grey, error)
                  : FAIL(error, "this is not a picture in a known format; those are " FORMATS);
    free(text);
    return ok;
}

static bool read_any_format(const uint8_t *data, size_t size, grey_t *grey, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(binary_formats); i++) {
        size_t offset = binary_formats[i].offset;
        size_t length = strlen(binary_formats[i].signature);
        if (size >= offset + length &&
            memcmp(data + offset, binary_formats[i].signature, length) == 0) {
            return binary_formats[i].read != NULL
                       ? read_with(binary_formats[i].read, data, size, grey, error)
                       : FAIL(error,
                              "this looks like %s; the formats that can be read are " FORMATS,
                              binary_formats[i].name);
        }
    }
    return read_text_format(data, size, grey, error);
}

static void add_note(image_t *image, const char *text, const char *advice)
{
    size_t used = strlen(image->note);
    snprintf(image->note + used, sizeof image->note - used, "%s%s%s", used > 0 ? "; " : "", text,
             advice);
}

/* What may bring the picture out if its dots are all alike. NULL if it was drawn that way. */
static const char *advise(const grey_t *grey)
{
    if (grey->has_transparency && !grey->by_alpha) {
        return ": --alpha takes the shape from the transparency";
    }
    uint8_t first = grey->levels[0];
    bool is_even =
        memcmp(grey->levels, grey->levels + 1, (size_t)grey->width * grey->height - 1) == 0;
    return is_even && (first == 0 || first == GREY_WHITE) ? NULL : ": try --threshold or --dither";
}

static bool convert(grey_t *grey, unsigned width, unsigned height, const image_options_t *options,
                    image_t *image, struct error *error)
{
    if (options->alpha && !grey->has_transparency) {
        return FAIL(error, "the picture has no transparency, so leave --alpha out");
    }
    const char *advice = advise(grey);
    bool has_more_frames = grey->has_more_frames;
    bool fits = (width == 0 && height == 0) || (width == grey->width && height == grey->height);
    if ((!fits &&
         !grey_fit(grey, width, height, options->fit, image->note, sizeof image->note, error)) ||
        !grey_to_dots(grey, options, image, error)) {
        return false;
    }
    if (has_more_frames) {
        add_note(image, "only the first frame was taken", "");
    }
    image->was_plain = advice == NULL;
    if (image->is_plain && advice != NULL) {
        add_note(image, image->bits[0] == 0 ? "it came out blank" : "it came out all dark", advice);
    }
    return true;
}

bool image_decode(const uint8_t *data, size_t size, unsigned width, unsigned height,
                  const image_options_t *options, image_t *image, struct error *error)
{
    *image = (image_t){0};
    grey_t grey = {.by_alpha = options->alpha};
    bool ok = read_any_format(data, size, &grey, error) &&
              convert(&grey, width, height, options, image, error);
    grey_free(&grey);
    return ok;
}

bool image_load(const char *path, unsigned width, unsigned height, const image_options_t *options,
                image_t *image, struct error *error)
{
    *image = (image_t){0};
    size_t size = 0;
    uint8_t *data = bytes_load(path, IMAGE_MAX_FILE_BYTES, &size, error);
    bool ok = data != NULL && (image_decode(data, size, width, height, options, image, error) ||
                               FAIL(error, "%s: %s", path, error->message));
    free(data);
    return ok;
}

void image_free(image_t *image)
{
    free(image->bits);
    *image = (image_t){0};
}
