#include "sim/report/animation.h"

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

/* GIF counts in hundredths of a second, and browsers slow down anything shorter than two. */
enum {
    FRAME_CS = 2,
    LONGEST_PAUSE_CS = 1000,
    FINAL_HOLD_CS = 100,
    PALETTE_BITS = 3,
};
#define FRAME_PS (GLCD_MODEL_MS * 10 * FRAME_CS)

struct animation {
    FILE *file;
    GifFileType *gif;
    struct look look;
    bool failed;
    struct error failure;
    int64_t next_ps;
    /* A frame is held back until the next one, because its duration is written in front of it. */
    bool holding;
    glcd_model_glass held;
    int held_cs;
    struct picture written;
};

struct box {
    int left, top, right, bottom; /* inclusive */
};

static int put_bytes(GifFileType *gif, const GifByteType *bytes, int size)
{
    const struct animation *animation = gif->UserData;
    fwrite(bytes, 1, (size_t)size, animation->file);
    return size; /* a failure stays in the file's error flag */
}

struct animation *animation_create(FILE *file, const struct look *look)
{
    struct animation *animation = calloc(1, sizeof *animation);
    if (animation) {
        animation->file = file;
        animation->look = *look;
    }
    return animation;
}

void animation_destroy(struct animation *animation)
{
    if (!animation) {
        return;
    }
    if (animation->gif) {
        EGifCloseFile(animation->gif, NULL);
    }
    free(animation->written.shades);
    free(animation);
}

static bool put_header(struct animation *animation, const struct picture *picture)
{
    static const char looping[] = "NETSCAPE2.0";
    static const GifByteType for_ever[] = {1, 0, 0};
    GifColorType colours[1 << PALETTE_BITS] = {0};
    const struct rgb *palette = look_palette(animation->look.colour);
    for (int i = 0; i < SHADE_COUNT; i++) {
        colours[i] = (GifColorType){palette[i].red, palette[i].green, palette[i].blue};
    }
    ColorMapObject map = {1 << PALETTE_BITS, PALETTE_BITS, false, colours};
    GifFileType *gif = animation->gif = EGifOpen(animation, put_bytes, NULL);
    if (!gif) {
        return false;
    }
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, (int)picture->width, (int)picture->height, 8, 0, &map) &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, sizeof looping - 1, looping) &&
           EGifPutExtensionBlock(gif, sizeof for_ever, for_ever) && EGifPutExtensionTrailer(gif);
}

static struct box changed_part(const struct picture *old, const struct picture *picture)
{
    int width = (int)picture->width;
    int height = (int)picture->height;
    struct box box = {width, height, 0, 0};
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            if (!old->shades || old->shades[y * width + x] != picture->shades[y * width + x]) {
                box.left = x < box.left ? x : box.left;
                box.right = x > box.right ? x : box.right;
                box.top = y < box.top ? y : box.top;
                box.bottom = y;
            }
        }
    }
    return box.left < width ? box : (struct box){0};
}

static bool put_frame(const struct animation *animation, const struct picture *picture)
{
    GraphicsControlBlock control = {DISPOSE_DO_NOT, false, animation->held_cs,
                                    NO_TRANSPARENT_COLOR};
    GifByteType extension[4];
    int size = (int)EGifGCBToExtension(&control, extension);
    struct box box = changed_part(&animation->written, picture);
    int width = box.right - box.left + 1;
    bool ok = EGifPutExtension(animation->gif, GRAPHICS_EXT_FUNC_CODE, size, extension) &&
              EGifPutImageDesc(animation->gif, box.left, box.top, width, box.bottom - box.top + 1,
                               false, NULL);
    for (int y = box.top; ok && y <= box.bottom; y++) {
        ok = EGifPutLine(animation->gif, picture->shades + y * (int)picture->width + box.left,
                         width);
    }
    return ok;
}

static void write_held_frame(struct animation *animation)
{
    struct picture picture = look_paint(&animation->look, &animation->held);
    if (!picture.shades || (!animation->gif && !put_header(animation, &picture)) ||
        !put_frame(animation, &picture)) {
        animation->failed = true;
        error_set(&animation->failure, "cannot make the GIF: out of memory");
    }
    free(animation->written.shades);
    animation->written = picture;
}

static void take_frame(struct animation *animation, glcd_model *model, int64_t time_ps)
{
    glcd_model_glass glass;
    glcd_model_error why;
    if (!glcd_model_glass_at(model, time_ps, &glass, &why)) {
        animation->failed = true;
        error_set(&animation->failure, "%s", why.message);
        return;
    }
    if (animation->holding && memcmp(glass.dots, animation->held.dots, sizeof glass.dots) != 0) {
        write_held_frame(animation);
        animation->held_cs = 0;
    }
    animation->holding = true;
    animation->held = glass;
    animation->held_cs += animation->held_cs < LONGEST_PAUSE_CS ? FRAME_CS : 0;
}

void animation_advance(struct animation *animation, glcd_model *model, int64_t time_ps)
{
    if (!animation->holding) {
        animation->next_ps = time_ps;
    }
    for (int cs = 0; animation->next_ps <= time_ps && !animation->failed; cs += FRAME_CS) {
        if (cs == LONGEST_PAUSE_CS) {
            animation->next_ps = time_ps;
        }
        take_frame(animation, model, animation->next_ps);
        animation->next_ps += FRAME_PS;
    }
}

bool animation_finish(struct animation *animation, glcd_model *model, int64_t time_ps,
                      struct error *error)
{
    animation_advance(animation, model, time_ps);
    if (!animation->failed) {
        take_frame(animation, model, time_ps);
    }
    if (!animation->failed) {
        animation->held_cs += FINAL_HOLD_CS;
        write_held_frame(animation);
    }
    if (animation->failed) {
        *error = animation->failure;
        return false;
    }
    EGifCloseFile(animation->gif, NULL);
    animation->gif = NULL;
    return true;
}
