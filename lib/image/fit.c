/* Scales by exact area averaging, so thin lines fade instead of vanishing and whole-number
 * enlargements stay sharp. */
#include "lib/image/fit.h"

#include <assert.h>
#include <stdio.h>
#include <sys/param.h>

/* One axis: `source` pixels become `scaled` dots, of which the first lies at `offset`. */
typedef struct {
    int64_t source, scaled, offset;
} axis_t;

static int64_t in_proportion(int64_t side, int64_t to, int64_t from)
{
    return MAX((side * to + from / 2) / from, 1);
}

static void choose_scale(axis_t *x, axis_t *y, int64_t width, int64_t height, image_fit_t fit)
{
    bool wider = x->source * height > y->source * width;
    x->scaled = fit == IMAGE_FIT_CENTER ? x->source : width;
    y->scaled = fit == IMAGE_FIT_CENTER ? y->source : height;
    if (fit == IMAGE_FIT_CONTAIN || fit == IMAGE_FIT_COVER) {
        if (wider == (fit == IMAGE_FIT_CONTAIN)) {
            y->scaled = in_proportion(y->source, width, x->source);
        } else {
            x->scaled = in_proportion(x->source, height, y->source);
        }
    }
    x->offset = (width - x->scaled) / 2;
    y->offset = (height - y->scaled) / 2;
}

/* How much of `pixel` lies under `dot`, where a whole dot is `axis->source`. */
static int64_t overlap(const axis_t *axis, int64_t dot, int64_t pixel)
{
    int64_t dot_start = dot * axis->source;
    int64_t pixel_start = pixel * axis->scaled;
    return MIN(dot_start + axis->source, pixel_start + axis->scaled) - MAX(dot_start, pixel_start);
}

static uint8_t average(const grey_t *grey, const axis_t *x, const axis_t *y, int64_t dot_x,
                       int64_t dot_y)
{
    if (dot_x < 0 || dot_x >= x->scaled || dot_y < 0 || dot_y >= y->scaled) {
        return GREY_WHITE;
    }
    int64_t sum = 0;
    for (int64_t row = dot_y * y->source / y->scaled; overlap(y, dot_y, row) > 0; row++) {
        int64_t row_sum = 0;
        for (int64_t at = dot_x * x->source / x->scaled; overlap(x, dot_x, at) > 0; at++) {
            row_sum += overlap(x, dot_x, at) * grey->levels[row * x->source + at];
        }
        sum += overlap(y, dot_y, row) * row_sum;
    }
    int64_t area = x->source * y->source;
    assert(area > 0);
    return (uint8_t)((sum + area / 2) / area);
}

static void describe(const axis_t *x, const axis_t *y, const grey_t *frame, char *note, size_t size)
{
    char scaling[40] = "not scaled";
    if (x->scaled != x->source || y->scaled != y->source) {
        snprintf(scaling, sizeof scaling, "scaled to %dx%d", (int)x->scaled, (int)y->scaled);
    }
    bool cropped = x->scaled > frame->width || y->scaled > frame->height;
    bool padded = x->scaled < frame->width || y->scaled < frame->height;
    snprintf(note, size, "fitted from %dx%d to %ux%u: %s%s", (int)x->source, (int)y->source,
             frame->width, frame->height, scaling,
             cropped  ? ", cropped"
             : padded ? ", centred"
                      : "");
}

bool grey_fit(grey_t *grey, unsigned width, unsigned height, image_fit_t fit, char *note,
              size_t note_size, struct error *error)
{
    grey_t frame = {0};
    if (!grey_create(&frame, width, height, error)) {
        return false;
    }
    axis_t x = {.source = grey->width};
    axis_t y = {.source = grey->height};
    choose_scale(&x, &y, width, height, fit);
    for (int64_t row = 0; row < height; row++) {
        for (int64_t column = 0; column < width; column++) {
            frame.levels[row * width + column] =
                average(grey, &x, &y, column - x.offset, row - y.offset);
        }
    }
    describe(&x, &y, &frame, note, note_size);
    grey_free(grey);
    *grey = frame;
    return true;
}
