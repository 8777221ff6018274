/* glcd-send: text or a picture to the uart-display example. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/bytes.h"
#include "lib/image/picture_options.h"
#include "tools/send/exchange.h"

#define TOOL "glcd-send"

static const char usage[] =
    "Usage: glcd-send PORT --text TEXT | --text-file FILE | --picture FILE [OPTION]...\n"
    "Shows text or a picture on a board, or in a glcd-sim --pty, that runs the uart-display\n"
    "example. It returns once the glass has changed. A FILE of - is standard input.\n";

static const char examples[] = "Examples:\n"
                               "  glcd-send /dev/ttyUSB1 --text 'Build passed'\n"
                               "  glcd-send /dev/ttyUSB1 --picture photo.jpg --dither diffuse\n";

struct request {
    const char *port, *encoding;
    const char *content; /* the text, or a path */
    bool is_text, is_picture;
    image_options_t picture;
    uint32_t baud, timeout_ms;
};

static bool take_content(void *target, const char *text, struct error *error)
{
    const char **content = target;
    const bool first = *content == NULL;
    *content = text;
    return first || FAIL(error, "give only one of --text, --text-file and --picture");
}

static bool parse_request(int argc, char **argv, struct request *request, struct error *error)
{
    struct options options = {.tool = TOOL, .usage = usage, .epilogue = examples};
    OPTIONS_ADD(&options, "What to show:",
                {"--text", "TEXT", "up to 1024 bytes of UTF-8", .take = take_content,
                 .target = &request->content, .given = &request->is_text},
                {"--text-file", "FILE", "the same from a file in UTF-8, UTF-16 or GBK",
                 .take = take_content, .target = &request->content},
                {"--encoding", "NAME", "of a text file that is not UTF-8 or UTF-16 (default GBK)",
                 .text = &request->encoding, .needs = "--text-file"},
                {"--picture", "FILE", "a picture, fitted to the panel", .take = take_content,
                 .target = &request->content, .given = &request->is_picture});
    picture_options_add(&options, &request->picture, "--picture");
    OPTIONS_ADD(&options, "The port:",
                {"--baud", "RATE", "its speed (default 115200)", .u32 = &request->baud, .min = 1,
                 .max = INT32_MAX},
                {"--timeout", "SECONDS", "for each of three tries (default 3)",
                 .u32 = &request->timeout_ms, .min = 0.01, .max = 3600, .unit = 1000});
    if (!options_parse(&options, argc, argv, error)) {
        return false;
    }
    request->port = options.operands[0];
    return (options.operand_count == 1 && request->content != NULL) ||
           FAIL(error, "give one port, and --text, --text-file or --picture; see --help");
}

/* A picture's file, or the text. The caller frees it. */
static uint8_t *load_content(const struct request *request, size_t *size, struct error *error)
{
    if (request->is_picture) {
        return bytes_load(request->content, IMAGE_MAX_FILE_BYTES, size, error);
    }
    error_set(error, "out of memory");
    char *text = request->is_text
                     ? strdup(request->content)
                     : bytes_load_text(TOOL, request->content, request->encoding, error);
    if (text == NULL) {
        return NULL;
    }
    *size = strlen(text);
    if (*size > GLCD_PACKET_MAX_DATA) {
        error_set(error, "the text has %zu bytes, and the limit is %d", *size,
                  GLCD_PACKET_MAX_DATA);
        free(text);
        return NULL;
    }
    for (char *tab = text; (tab = strchr(tab, '\t')) != NULL;) {
        *tab = ' '; /* no font has one */
    }
    return (uint8_t *)text;
}

static bool send_picture(const struct request *request, struct serial_port *port,
                         const uint8_t *file, size_t size, int timeout_ms, struct error *error)
{
    struct reply panel;
    image_t image;
    if (!exchange(port, GLCD_PACKET_QUERY, NULL, 0, timeout_ms, &panel, error)) {
        return false;
    }
    if (!image_decode(file, size, panel.width, panel.height, &request->picture, &image, error)) {
        return FAIL(error, "%s: %s", request->content, error->message);
    }
    if (image.note[0] != '\0') {
        error_note(TOOL, "%s: %s", request->content, image.note);
    }
    size_t bytes = (size_t)image.stride * image.height;
    bool ok =
        bytes <= GLCD_PACKET_MAX_DATA
            ? exchange(port, GLCD_PACKET_PICTURE, image.bits, bytes, timeout_ms, &panel, error)
            : FAIL(error, "a panel of %ux%u does not fit a packet", image.width, image.height);
    image_free(&image);
    return ok;
}

static bool send_content(const struct request *request, const uint8_t *content, size_t size,
                         struct error *error)
{
    const int timeout_ms = (int)request->timeout_ms;
    struct serial_port port;
    if (!serial_open(&port, request->port, request->baud, error)) {
        return false;
    }
    struct reply reply = {0};
    bool ok = request->is_picture
                  ? send_picture(request, &port, content, size, timeout_ms, error)
                  : exchange(&port, GLCD_PACKET_TEXT, content, size, timeout_ms, &reply, error);
    if (ok && reply.cut) {
        error_note(TOOL, "the end of the text does not fit on %ux%u dots", reply.width,
                   reply.height);
    }
    serial_close(&port);
    return ok;
}

static bool run(const struct request *request, struct error *error)
{
    size_t size = 0;
    uint8_t *content = load_content(request, &size, error);
    bool ok = content != NULL && send_content(request, content, size, error);
    free(content);
    return ok;
}

int main(int argc, char **argv)
{
    struct request request = {.baud = 115200, .timeout_ms = 3000};
    struct error error;
    bool ok = parse_request(argc, argv, &request, &error) && run(&request, &error);
    return ok ? EXIT_SUCCESS : error_report(TOOL, &error);
}
