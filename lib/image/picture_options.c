#include "lib/image/picture_options.h"

static const char *const dithers[] = {
    [IMAGE_DITHER_NONE] = "none",
    [IMAGE_DITHER_DIFFUSE] = "diffuse",
    [IMAGE_DITHER_ORDERED] = "ordered",
    NULL,
};

static const char *const fits[] = {
    [IMAGE_FIT_CONTAIN] = "contain",
    [IMAGE_FIT_COVER] = "cover",
    [IMAGE_FIT_STRETCH] = "stretch",
    [IMAGE_FIT_CENTER] = "center",
    NULL,
};

void picture_options_add(struct options *options, image_options_t *picture, const char *needs)
{
    *picture = IMAGE_OPTIONS_DEFAULT;
    OPTIONS_ADD(
        options, PICTURE_OPTIONS,
        {"--threshold", "N", "grey below N is dark: 1 to 255 (default 128)",
         .u32 = &picture->threshold, .min = 1, .max = 255, .needs = needs},
        {"--dither", "METHOD", "diffuse suits photographs, and ordered animation",
         .choice = &picture->dither, .choices = dithers, .needs = needs},
        {"--invert", NULL, "swap dark and light", .given = &picture->invert, .needs = needs},
        {"--alpha", NULL, "take the shape from the transparency: what is opaque is dark",
         .given = &picture->alpha, .needs = needs},
        {"--fit", "MODE", "for a picture of another size", .choice = &picture->fit, .choices = fits,
         .needs = needs});
}
