/* glcd-asset: pictures and fonts as C. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/bytes.h"
#include "lib/output.h"
#include "tools/asset/emit.h"
#include "tools/asset/font_file.h"
#include "tools/asset/request.h"

static bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot != NULL && strcasecmp(dot, extension) == 0;
}

static void print_note(const request_t *request, const char *text)
{
    error_note(TOOL, "%s: %s", request->input, text);
}

static bool make_bitmap(const request_t *request, const emit_t *out, struct error *error)
{
    image_t image;
    if (!image_load(request->input, request->width, request->height, &request->picture, &image,
                    error)) {
        return false;
    }
    if (image.note[0] != '\0') {
        print_note(request, image.note);
    }
    if (image.was_plain && image.is_plain) {
        print_note(request, "the picture is blank, with only one colour");
    }
    if (has_extension(request->output, ".pbm")) {
        fprintf(out->file, "P4\n%u %u\n", image.width, image.height);
        fwrite(image.bits, image.stride, image.height, out->file);
    } else {
        emit_bitmap(out, &image);
    }
    image_free(&image);
    return true;
}

/* A font of icons or of Chinese alone has nothing of the default set, so it is kept whole. */
static bool decode_font(request_t *request, const uint8_t *data, size_t size, font_t *font,
                        struct error *error)
{
    bool ok = font_decode(data, size, &request->font, font, error);
    if (font->has_none_wanted && !request->chose_characters) {
        print_note(request, "the font has no ASCII, so it is taken as with --range all");
        font_free(font);
        ok = characters_add_ranges(&request->font.wanted, "all", error) &&
             font_decode(data, size, &request->font, font, error);
    }
    return ok || FAIL(error, "%s: %s", request->input, error->message);
}

static bool make_font(request_t *request, const emit_t *out, struct error *error)
{
    if (has_extension(request->output, ".pbm")) {
        return FAIL(error, "a font is written as .c or .h, not as .pbm");
    }
    font_t font = {0};
    size_t size = 0;
    uint8_t *data = bytes_load(request->input, FONT_MAX_FILE_BYTES, &size, error);
    bool ok = data != NULL && decode_font(request, data, size, &font, error);
    if (ok) {
        struct error note;
        for (note_t kind = 0; kind < NOTE_KINDS; kind++) {
            if (font_notes_text(&font.notes, kind, &note)) {
                print_note(request, note.message);
            }
        }
        if (request->trim) {
            font_trim(&font);
        }
        ok = emit_font(out, &font, error);
    }
    font_free(&font);
    free(data);
    return ok;
}

static bool run(request_t *request, struct error *error)
{
    static struct output output;
    if (!output_open(&output, request->output, error)) {
        return false;
    }
    emit_t out = {output.file, request->name, request->input, has_extension(request->output, ".h")};
    bool ok = (request->command == COMMAND_FONT ? make_font(request, &out, error)
                                                : make_bitmap(request, &out, error)) &&
              output_commit(&output, error);
    output_abandon(&output);
    return ok;
}

int main(int argc, char **argv)
{
    static request_t request;
    struct error error;
    bool ok = request_parse(argc, argv, &request, &error) && run(&request, &error);
    return ok ? EXIT_SUCCESS : error_report(TOOL, &error);
}
