#include "sim/report/screenshot.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum screenshot_format screenshot_format_of(const char *path)
{
    const char *extension = strrchr(path, '.');
    if (!extension || strchr(extension, '/') || strcasecmp(extension, ".pbm") == 0) {
        return SCREENSHOT_PBM;
    }
    return strcasecmp(extension, ".png") == 0 ? SCREENSHOT_PNG : SCREENSHOT_UNKNOWN;
}

static bool write_png(FILE *file, const struct look *look, const glcd_model_glass *glass,
                      struct error *error)
{
    struct picture picture = look_paint(look, glass);
    if (!picture.shades) {
        return FAIL(error, "out of memory");
    }
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = picture.width,
                       .height = picture.height,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = SHADE_COUNT};
    int written =
        png_image_write_to_stdio(&image, file, 0, picture.shades, 0, look_palette(look->colour));
    free(picture.shades);
    return written || ferror(file) || FAIL(error, "cannot make the PNG: %s", image.message);
}

bool screenshot_write(FILE *file, enum screenshot_format format, const struct look *look,
                      const glcd_model_glass *glass, struct error *error)
{
    if (format == SCREENSHOT_PNG) {
        return write_png(file, look, glass, error);
    }
    fprintf(file, "P4\n%u %u\n", glass->width, glass->height);
    fwrite(glass->dots, glass->stride, glass->height, file);
    return true;
}
