/* glcd-send: text or a picture to the uart-display example. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/image/bytes.h"
#include "lib/image/conversion.h"
#include "lib/output.h"
#include "lib/parse.h"
#include "tools/send/exchange.h"

#define TOOL "glcd-send"

enum {
    OPTION_TEXT = 256,
    OPTION_TEXT_FILE,
    OPTION_PICTURE,
    OPTION_ENCODING,
    OPTION_BAUD,
    OPTION_TIMEOUT,
    OPTION_VERSION,
};

/* clang-format off */
static const char help[] =
    "Usage: glcd-send PORT --text TEXT | --text-file FILE | --picture FILE [OPTION...]\n"
    "Shows text or a picture on a board, or in a glcd-sim --pty, that runs the uart-display\n"
    "example. It returns once the glass has changed. A FILE of - is standard input.\n"
    "\n"
    "  --text TEXT         up to 1024 bytes of UTF-8\n"
    "  --text-file FILE    the same from a file in UTF-8, UTF-16 or GBK\n"
    "  --encoding NAME     of a text file that is not UTF-8 or UTF-16; default GBK\n"
    "  --picture FILE      PNG, JPEG, BMP, GIF, XBM, PBM, PGM, PPM or PAM, fitted to the panel\n"
    IMAGE_OPTIONS_HELP
    "  --baud RATE         default 115200\n"
    "  --timeout SECONDS   for each of three tries; default 3\n"
    "  -h, --help          show this\n"
    "  --version           show the version\n"
    "\n"
    "Examples:\n"
    "  glcd-send /dev/ttyUSB1 --text 'Build passed'\n"
    "  glcd-send /dev/ttyUSB1 --picture photo.jpg --dither diffuse\n";
/* clang-format on */

static const struct option options[] = {
    {"text", required_argument, NULL, OPTION_TEXT},
    {"text-file", required_argument, NULL, OPTION_TEXT_FILE},
    {"picture", required_argument, NULL, OPTION_PICTURE},
    {"encoding", required_argument, NULL, OPTION_ENCODING},
    {"baud", required_argument, NULL, OPTION_BAUD},
    {"timeout", required_argument, NULL, OPTION_TIMEOUT},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    IMAGE_LONG_OPTIONS,
    {0},
};

struct request {
    const char *about; /* if set, only print this */
    const char *port, *encoding;
    int kind; /* OPTION_TEXT, OPTION_TEXT_FILE or OPTION_PICTURE */
    const char *content;
    image_options_t picture;
    int64_t baud;
    double timeout;
};

static bool take_option(int option, struct request *request, struct error *error)
{
    switch (option) {
    case OPTION_TEXT:
    case OPTION_TEXT_FILE:
    case OPTION_PICTURE:
        if (request->content != NULL) {
            return FAIL(error, "give only one of --text, --text-file and --picture");
        }
        request->kind = option;
        request->content = optarg;
        return true;
    case OPTION_ENCODING:
        request->encoding = optarg;
        return true;
    case OPTION_BAUD:
        return parse_integer("--baud", optarg, 1, INT32_MAX, &request->baud, error);
    case OPTION_TIMEOUT:
        return parse_number("--timeout", optarg, 0.01, 3600, &request->timeout, error);
    case 'h':
    case OPTION_VERSION:
        request->about = option == 'h' ? help : TOOL " " GLCD_VERSION "\n";
        return true;
    default:
        return image_is_option(option) &&
               image_parse_option(option, optarg, &request->picture, error);
    }
}

static bool parse_request(int argc, char **argv, struct request *request, struct error *error)
{
    for (int option; (option = parse_option(argc, argv, "h", options, error)) != PARSE_END;) {
        if (!take_option(option, request, error)) {
            return false;
        }
    }
    request->port = argv[optind];
    return request->about != NULL || (argc - optind == 1 && request->content != NULL) ||
           FAIL(error, "give one port, and --text, --text-file or --picture; see --help");
}

/* A picture's file, or the text. The caller frees it. */
static uint8_t *load_content(const struct request *request, size_t *size, struct error *error)
{
    if (request->kind == OPTION_PICTURE) {
        return bytes_load(request->content, IMAGE_MAX_FILE_BYTES, size, error);
    }
    error_set(error, "out of memory");
    char *text = request->kind == OPTION_TEXT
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
        fprintf(stderr, TOOL ": note: the picture was %s\n", image.note);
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
    const int timeout_ms = (int)(request->timeout * 1000);
    struct serial_port port;
    if (!serial_open(&port, request->port, (uint32_t)request->baud, error)) {
        return false;
    }
    struct reply reply = {0};
    bool ok = request->kind == OPTION_PICTURE
                  ? send_picture(request, &port, content, size, timeout_ms, error)
                  : exchange(&port, GLCD_PACKET_TEXT, content, size, timeout_ms, &reply, error);
    if (ok && reply.cut) {
        fprintf(stderr, TOOL ": note: the end of the text does not fit on %ux%u dots\n",
                reply.width, reply.height);
    }
    serial_close(&port);
    return ok;
}

static bool run(const struct request *request, struct error *error)
{
    if (request->about != NULL) {
        fputs(request->about, stdout);
        return output_flush_stdout(error);
    }
    size_t size = 0;
    uint8_t *content = load_content(request, &size, error);
    bool ok = content != NULL && send_content(request, content, size, error);
    free(content);
    return ok;
}

int main(int argc, char **argv)
{
    struct request request = {.picture = IMAGE_OPTIONS_DEFAULT, .baud = 115200, .timeout = 3};
    struct error error;
    bool ok = parse_request(argc, argv, &request, &error) && run(&request, &error);
    return ok ? EXIT_SUCCESS : error_report(TOOL, &error);
}
