#include "tools/asset/request.h"

#include <stdlib.h>
#include <string.h>

#include "lib/image/bytes.h"
#include "lib/image/conversion.h"
#include "lib/output.h"
#include "lib/parse.h"
#include "tools/asset/font.h"

enum {
    MAX_TEXT_FILES = 1024
};

enum {
    OPTION_VERSION = 256,
    OPTION_NAME,
    OPTION_SIZE,
    OPTION_TEXT, /* from here to OPTION_TRIM, for fonts only */
    OPTION_ENCODING,
    OPTION_CHARS,
    OPTION_RANGE,
    OPTION_TRIM,
};

/* clang-format off */
const char request_help[] =
    "Usage: glcd-asset bitmap PICTURE [OPTION...]\n"
    "       glcd-asset font FONT [OPTION...]\n"
    "Turns a picture or a font into C for glcd_gfx.h.\n"
    "\n"
    "  -o, --output FILE   a .c file, a .h file to include, or for a bitmap a .pbm preview;\n"
    "                      default: C on standard output\n"
    "  --name NAME         the C name; default: from the file's, as logo_bitmap for logo.png\n"
    "  -h, --help          show this\n"
    "  --version           show the version\n"
    "\n"
    "A PICTURE is PNG, JPEG, BMP, GIF, XBM, PBM, PGM, PPM or PAM:\n"
    "  --size WxH          fit it to this size; default: its own\n"
    IMAGE_OPTIONS_HELP
    "\n"
    "A FONT is BDF, PCF, TrueType, OpenType or a font sheet. The next three add up and may\n"
    "be repeated; without them the font is cut to ASCII:\n"
    "  --text-file FILE    keep the characters that FILE uses\n"
    "  --chars TEXT        keep these characters\n"
    "  --range LIST        keep these codes, as in 20-7E,B0,4E00-9FFF; or all\n"
    "  --encoding NAME     of a text file that is not UTF-8 or UTF-16; default GBK\n"
    "  --size PIXELS       the size of a scalable font; default 12\n"
    "  --trim              drop the rows that no kept character uses\n"
    "\n"
    "Examples:\n"
    "  glcd-asset bitmap photo.jpg --size 128x64 --dither diffuse -o photo.h\n"
    "  glcd-asset font DejaVuSans.ttf --size 14 --text-file messages.txt -o sans14.h\n";
/* clang-format on */

static const struct option options[] = {
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    {"output", required_argument, NULL, 'o'},
    {"name", required_argument, NULL, OPTION_NAME},
    {"size", required_argument, NULL, OPTION_SIZE},
    {"text-file", required_argument, NULL, OPTION_TEXT},
    {"encoding", required_argument, NULL, OPTION_ENCODING},
    {"chars", required_argument, NULL, OPTION_CHARS},
    {"range", required_argument, NULL, OPTION_RANGE},
    {"trim", no_argument, NULL, OPTION_TRIM},
    IMAGE_LONG_OPTIONS,
    {0},
};

/* What can be judged only once the whole line is known. */
typedef struct {
    const char *name, *size, *encoding;
    const char *texts[MAX_TEXT_FILES];
    size_t text_count;
    bool chose_characters;
    int only_for[2]; /* an option seen that belongs to each command, or 0 */
} pending_t;

static bool take_option(int option, request_t *request, pending_t *pending, struct error *error)
{
    if (image_is_option(option)) {
        pending->only_for[COMMAND_BITMAP] = option;
        return image_parse_option(option, optarg, &request->picture, error);
    }
    if (option >= OPTION_TEXT) {
        pending->only_for[COMMAND_FONT] = option;
        pending->chose_characters |= option != OPTION_ENCODING && option != OPTION_TRIM;
    }
    switch (option) {
    case 'o':
        request->output = optarg;
        return true;
    case OPTION_NAME:
        pending->name = optarg;
        return name_check(optarg, error);
    case OPTION_SIZE:
        pending->size = optarg;
        return true;
    case OPTION_TEXT:
        if (pending->text_count == MAX_TEXT_FILES) {
            return FAIL(error, "the limit is %d text files", MAX_TEXT_FILES);
        }
        pending->texts[pending->text_count++] = optarg;
        return true;
    case OPTION_ENCODING:
        pending->encoding = optarg;
        return true;
    case OPTION_CHARS:
        return characters_add_text(&request->characters, optarg, error);
    case OPTION_RANGE:
        return characters_add_ranges(&request->characters, optarg, error);
    case OPTION_TRIM:
        request->trim = true;
        return true;
    default:
        return false;
    }
}

static bool parse_size(const char *text, request_t *request, struct error *error)
{
    int64_t value[2] = {0};
    if (request->command == COMMAND_FONT) {
        bool ok = parse_integer("--size", text, 1, FONT_MAX_SIDE, value, error);
        request->pixels = (int)value[0];
        return ok;
    }
    char sides[2][8];
    char extra = 0;
    if (sscanf(text, "%7[0-9]%*1[xX]%7[0-9]%c", sides[0], sides[1], &extra) != 2) {
        return FAIL(error, "--size '%s' is not a size such as 128x64", text);
    }
    bool ok = parse_integer("--size", sides[0], 1, IMAGE_MAX_SIDE, &value[0], error) &&
              parse_integer("--size", sides[1], 1, IMAGE_MAX_SIDE, &value[1], error);
    request->width = (unsigned)value[0];
    request->height = (unsigned)value[1];
    return ok;
}

static bool spares(const request_t *request, const char *input, struct error *error)
{
    return !output_replaces(request->output, input) ||
           FAIL(error, "the output would replace the input %s", input);
}

static bool choose_characters(const pending_t *pending, request_t *request, struct error *error)
{
    characters_t *set = &request->characters;
    bool ok = true;
    for (size_t i = 0; ok && i < pending->text_count; i++) {
        char *text = bytes_load_text("glcd-asset", pending->texts[i], pending->encoding, error);
        ok = text != NULL && spares(request, pending->texts[i], error) &&
             characters_add_text(set, text, error);
        free(text);
    }
    if (ok && pending->chose_characters && memchr(set->need, NEED_USED, UNICODE_END) == NULL &&
        memchr(set->need, NEED_IF_PRESENT, UNICODE_END) == NULL) {
        return FAIL(error, "no character was asked for: the text or range has none to draw");
    }
    /* The question mark stands in for whatever else the firmware may print. */
    return ok && characters_add_ranges(set, pending->chose_characters ? "3F" : "20-7E", error);
}

static bool take_operands(int count, char **operands, const pending_t *pending, request_t *request,
                          struct error *error)
{
    static const char *const commands[] = {[COMMAND_BITMAP] = "bitmap", [COMMAND_FONT] = "font"};
    size_t command = 0;
    if (count > 0 &&
        !parse_choice("the command", operands[0], commands, COUNT_OF(commands), &command, error)) {
        return false;
    }
    if (count != 2) {
        return FAIL(error, "give 'bitmap' or 'font', and one file; see --help");
    }
    for (const struct option *option = options; option->name != NULL; option++) {
        if (option->val == pending->only_for[1 - command]) {
            return FAIL(error, "--%s is not for a %s", option->name, commands[command]);
        }
    }
    request->command = (command_t)command;
    request->input = operands[1];
    name_from_path(request->input, commands[command], request->name);
    if (pending->name != NULL) {
        snprintf(request->name, sizeof request->name, "%s", pending->name);
    }
    return spares(request, request->input, error);
}

bool request_parse(int argc, char **argv, request_t *request, struct error *error)
{
    pending_t pending = {0};
    request->output = "-";
    request->picture = IMAGE_OPTIONS_DEFAULT;
    for (int option; (option = parse_option(argc, argv, "ho:", options, error)) != PARSE_END;) {
        if (option == 'h' || option == OPTION_VERSION) {
            request->command = option == 'h' ? COMMAND_HELP : COMMAND_VERSION;
            return true;
        }
        if (!take_option(option, request, &pending, error)) {
            return false;
        }
    }
    return take_operands(argc - optind, argv + optind, &pending, request, error) &&
           (pending.size == NULL || parse_size(pending.size, request, error)) &&
           (request->command != COMMAND_FONT || choose_characters(&pending, request, error));
}
