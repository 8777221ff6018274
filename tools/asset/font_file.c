#include "tools/asset/font_file.h"

#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

#include "lib/text_file.h"
#include "tools/asset/font_reader.h"

static bool starts_with(const void *data, size_t size, const char *mark)
{
    return size >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

static bool has_line(const char *text, const char *start)
{
    for (const char *line = text; *line != '\0'; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        if (strncmp(line, start, strlen(start)) == 0) {
            return true;
        }
    }
    return false;
}

static bool read_any_format(const uint8_t *data, size_t size, font_t *font, struct error *error)
{
    if (starts_with(data, size, PSF1_MARK) || starts_with(data, size, PSF2_MARK)) {
        return font_read_psf(data, size, font, error);
    }
    char *text = text_decode(data, size);
    bool ok = false;
    if (text != NULL && has_line(text, "glcd-font")) {
        ok = font_read_sheet(text, font, error);
    } else if (text != NULL && (has_line(text, "STARTFONT") || has_line(text, "STARTCHAR"))) {
        ok = font_read_bdf(text, font, error);
    } else {
        ok = font_read_freetype(data, size, font, error);
    }
    free(text);
    return ok;
}

static bool read_gzipped(const uint8_t *data, size_t size, font_t *font, struct error *error)
{
    enum {
        GZIP_ONLY = 16
    };
    uint8_t *plain = malloc(FONT_MAX_FILE_BYTES + 1);
    z_stream stream = {.next_in = data,
                       .avail_in = (uInt)size,
                       .next_out = plain,
                       .avail_out = FONT_MAX_FILE_BYTES + 1};
    if (plain == NULL || inflateInit2(&stream, MAX_WBITS + GZIP_ONLY) != Z_OK) {
        free(plain);
        return FAIL(error, "out of memory");
    }
    int status = Z_STREAM_END;
    while (status == Z_STREAM_END && starts_with(stream.next_in, stream.avail_in, "\x1F\x8B")) {
        inflateReset(&stream); /* a file may have several members */
        status = inflate(&stream, Z_FINISH);
    }
    bool ok = false;
    if (stream.avail_out == 0) {
        error_set(error, "unpacked, it is larger than the limit of %d MB",
                  FONT_MAX_FILE_BYTES >> 20);
    } else if (status != Z_STREAM_END) {
        error_set(error, "the gzip file is damaged or cut off");
    } else {
        ok = read_any_format(plain, (size_t)(stream.next_out - plain), font, error);
    }
    inflateEnd(&stream);
    free(plain);
    return ok;
}

bool font_decode(const uint8_t *data, size_t size, const font_request_t *request, font_t *font,
                 struct error *error)
{
    *font = (font_t){.request = request};
    bool gzipped = starts_with(data, size, "\x1F\x8B");
    return (gzipped ? read_gzipped : read_any_format)(data, size, font, error) &&
           font_finish(font, error);
}
