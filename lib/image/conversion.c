#include "lib/image/conversion.h"

#include "lib/parse.h"

static const char *const dithers[] = {
    [IMAGE_DITHER_NONE] = "none",
    [IMAGE_DITHER_DIFFUSE] = "diffuse",
    [IMAGE_DITHER_ORDERED] = "ordered",
};

static const char *const fits[] = {
    [IMAGE_FIT_CONTAIN] = "contain",
    [IMAGE_FIT_COVER] = "cover",
    [IMAGE_FIT_STRETCH] = "stretch",
    [IMAGE_FIT_CENTER] = "center",
};

bool image_parse_option(int option, const char *value, image_options_t *options,
                        struct error *error)
{
    int64_t level = options->threshold;
    size_t dither = options->dither;
    size_t fit = options->fit;
    bool ok = true;
    if (option == IMAGE_OPTION_THRESHOLD) {
        ok = parse_integer("--threshold", value, 1, 255, &level, error);
    } else if (option == IMAGE_OPTION_DITHER) {
        ok = parse_choice("--dither", value, dithers, COUNT_OF(dithers), &dither, error);
    } else if (option == IMAGE_OPTION_FIT) {
        ok = parse_choice("--fit", value, fits, COUNT_OF(fits), &fit, error);
    }
    if (ok) {
        *options = (image_options_t){(unsigned)level, (image_dither_t)dither, (image_fit_t)fit,
                                     options->invert || option == IMAGE_OPTION_INVERT};
    }
    return ok;
}
