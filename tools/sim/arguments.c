#include "tools/sim/arguments.h"

#include "lib/image/conversion.h"

enum {
    FIRMWARE = 256,
    SHOW,
    FST,
    FST_FROM,
};

static const struct option own[] = {
    {"firmware", required_argument, NULL, FIRMWARE},
    {"show", optional_argument, NULL, SHOW},
    {"fst", required_argument, NULL, FST},
    {"fst-from", required_argument, NULL, FST_FROM},
    IMAGE_LONG_OPTIONS,
    {0},
};

void arguments_print_help(void)
{
    fputs("Usage: glcd-sim [--firmware ELF | --show IMAGE...] [OPTION]...\n"
          "Runs firmware on the simulated SoC, against a panel model that checks every edge.\n"
          "With neither option it runs the demo.\n"
          "\n"
          "Examples:\n"
          "  glcd-sim --show a.png b.png --bus serial --vcd pins.vcd --screenshot glass.png\n"
          "  glcd-sim --firmware build/firmware/menu.elf --live\n"
          "\n"
          "What to run:\n"
          "  --firmware ELF         a program linked with the BSP\n"
          "  --show IMAGE...        put each picture on the glass in turn: PNG, JPEG, BMP, GIF,\n"
          "                         XBM or Netpbm\n"
          "  --fst FILE             trace every signal of the design, with a GTKWave layout\n"
          "  --fst-from SECONDS     when that starts (default 0)\n"
          "\n"
          "Pictures:\n" IMAGE_OPTIONS_HELP "\n",
          stdout);
    run_print_options_help(stdout);
}

/* Pictures are the operands, after the one of --show=IMAGE if there is one. */
static bool take_pictures(struct arguments *arguments, bool show, char *first, int argc,
                          char **argv, struct error *error)
{
    if (!show) {
        return optind == argc ||
               FAIL(error, "%s needs --show or --firmware before it; see --help", argv[optind]);
    }
    if (arguments->firmware != NULL) {
        return FAIL(error, "--show has firmware of its own, so it cannot go with --firmware");
    }
    if (first != NULL) {
        argv[--optind] = first;
    }
    arguments->pictures = argv + optind;
    arguments->picture_count = (size_t)(argc - optind);
    return optind < argc || FAIL(error, "--show needs at least one picture");
}

bool arguments_parse(struct arguments *arguments, int argc, char **argv, struct error *error)
{
    bool valid = true;
    bool show = false;
    char *first = NULL;

    *arguments = (struct arguments){.image = IMAGE_OPTIONS_DEFAULT};
    run_default_options(&arguments->run);
    for (int option; valid;) {
        option = run_parse_option(argc, argv, own, &arguments->run, error);
        if (option == PARSE_END) {
            break;
        }
        if (option == FIRMWARE) {
            arguments->firmware = optarg;
        } else if (option == SHOW) {
            valid = first == NULL || optarg == NULL ||
                    FAIL(error, "list the pictures after one --show, with spaces between them");
            first = optarg != NULL ? optarg : first;
            show = true;
        } else if (option == FST) {
            arguments->fst = optarg;
        } else if (option == FST_FROM) {
            valid = run_parse_time("--fst-from", optarg, &arguments->fst_from_ps, error);
        } else {
            valid = image_is_option(option) &&
                    image_parse_option(option, optarg, &arguments->image, error);
        }
    }
    if (!valid || arguments->run.help || arguments->run.version) {
        return valid;
    }
    if (arguments->fst_from_ps != 0 && arguments->fst == NULL) {
        return FAIL(error, "--fst-from needs --fst");
    }
    return take_pictures(arguments, show, first, argc, argv, error);
}
