/* Reads a GIF's first frame. The later ones are stepped over, to notice a cut-off file. */
#include "lib/image/grey.h"

#include <gif_lib.h>

typedef struct {
    FILE *file;
    int transparent; /* the palette index that shows the background */
    struct error *error;
} reader_t;

static int on_read(GifFileType *gif, GifByteType *out, int wanted)
{
    return (int)fread(out, 1, (size_t)wanted, gif->UserData);
}

static bool damaged(const reader_t *reader, int code)
{
    const char *reason = feof(reader->file) ? "the file ends early" : GifErrorString(code);
    return FAIL(reader->error, "the GIF is damaged or cut off: %s",
                reason != NULL ? reason : "a frame cannot be read");
}

static bool read_extension(GifFileType *gif, reader_t *reader)
{
    int code = 0;
    GifByteType *block = NULL;
    if (DGifGetExtension(gif, &code, &block) == GIF_ERROR) {
        return damaged(reader, gif->Error);
    }
    GraphicsControlBlock control;
    if (code == GRAPHICS_EXT_FUNC_CODE && block != NULL &&
        DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK) {
        reader->transparent = control.TransparentColor;
    }
    while (block != NULL) {
        if (DGifGetExtensionNext(gif, &block) == GIF_ERROR) {
            return damaged(reader, gif->Error);
        }
    }
    return true;
}

static bool read_row(GifFileType *gif, const reader_t *reader, const uint8_t *levels, uint8_t *row)
{
    if (DGifGetLine(gif, row, gif->Image.Width) == GIF_ERROR) {
        return damaged(reader, gif->Error);
    }
    for (int x = 0; x < gif->Image.Width; x++) {
        row[x] = levels[row[x]];
    }
    return true;
}

static bool read_frame(GifFileType *gif, const reader_t *reader, grey_t *grey)
{
    static const struct {
        int first, step;
    } passes[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}}; /* plain, then the interlaced four */
    const GifImageDesc *frame = &gif->Image;
    const ColorMapObject *palette = frame->ColorMap != NULL ? frame->ColorMap : gif->SColorMap;
    if (palette == NULL || frame->Width == 0 || frame->Height == 0) {
        return FAIL(reader->error, "the GIF's first frame has no %s", palette ? "size" : "palette");
    }
    /* A frame may overhang the stated screen; browsers show all of it. */
    int right = frame->Left + frame->Width;
    int bottom = frame->Top + frame->Height;
    if (!grey_create(grey, (unsigned)(right > gif->SWidth ? right : gif->SWidth),
                     (unsigned)(bottom > gif->SHeight ? bottom : gif->SHeight), reader->error)) {
        return false;
    }
    uint8_t levels[256] = {0};
    for (int i = 0; i < palette->ColorCount; i++) {
        GifColorType colour = palette->Colors[i];
        levels[i] = grey_level(grey, colour.Red, colour.Green, colour.Blue, 255);
    }
    if (reader->transparent != NO_TRANSPARENT_COLOR) {
        levels[reader->transparent] = grey_level(grey, 0, 0, 0, 0);
    }
    for (int pass = frame->Interlace ? 1 : 0; pass <= (frame->Interlace ? 4 : 0); pass++) {
        for (int y = frame->Top + passes[pass].first; y < bottom; y += passes[pass].step) {
            if (!read_row(gif, reader, levels,
                          grey->levels + (size_t)y * grey->width + frame->Left)) {
                return false;
            }
        }
    }
    return true;
}

static bool skip_frame(GifFileType *gif, const reader_t *reader)
{
    GifByteType *block = NULL;
    do {
        if (DGifGetCodeNext(gif, &block) == GIF_ERROR) {
            return damaged(reader, gif->Error);
        }
    } while (block != NULL);
    return true;
}

static bool read_records(GifFileType *gif, reader_t *reader, grey_t *grey)
{
    for (;;) {
        GifRecordType record = UNDEFINED_RECORD_TYPE;
        if (DGifGetRecordType(gif, &record) == GIF_ERROR ||
            (record == IMAGE_DESC_RECORD_TYPE && DGifGetImageHeader(gif) == GIF_ERROR)) {
            return damaged(reader, gif->Error);
        }
        if (record == TERMINATE_RECORD_TYPE) {
            return grey->levels != NULL || FAIL(reader->error, "the GIF has no frame");
        }
        grey->has_more_frames |= record == IMAGE_DESC_RECORD_TYPE && grey->levels != NULL;
        bool ok = record == EXTENSION_RECORD_TYPE ? read_extension(gif, reader)
                  : grey->levels == NULL          ? read_frame(gif, reader, grey)
                                                  : skip_frame(gif, reader);
        if (!ok) {
            return false;
        }
    }
}

bool grey_read_gif(const source_t *source, grey_t *grey, struct error *error)
{
    reader_t reader = {source->file, NO_TRANSPARENT_COLOR, error};
    int code = 0;
    GifFileType *gif = DGifOpen(source->file, on_read, &code);
    if (gif == NULL) {
        return damaged(&reader, code);
    }
    bool ok = read_records(gif, &reader, grey);
    DGifCloseFile(gif, &code);
    return ok;
}
