/* glcd-load: puts firmware on a board through its UART, or makes the loader's image of it. */
#include <stdio.h>
#include <stdlib.h>

#include "firmware/bsp/soc.h"
#include "lib/output.h"
#include "lib/parse.h"
#include "tools/load/client.h"

#define TOOL "glcd-load"

static const char usage[] =
    "Usage: " TOOL " FIRMWARE --port DEVICE [--store]\n"
    "       " TOOL " FIRMWARE --output IMAGE\n"
    "       " TOOL " --erase --port DEVICE\n"
    "\n"
    "Restarts a board into its loader, sends it FIRMWARE and starts that. FIRMWARE is an\n"
    "ELF file that was linked for the board, or an image of one.\n"
    "\n"
    "  -p, --port DEVICE      the board's serial port\n"
    "  -s, --store            also keep the firmware in flash, to start at power-on\n"
    "      --erase            remove the stored firmware\n"
    "  -o, --output IMAGE     write the image, for a flash programmer\n"
    "      --timeout SECONDS  how long a silent board is waited for (default 5)\n"
    "  -h, --help             show this\n"
    "      --version          show the version\n"
    "\n"
    "Exit status: 0 done, 1 the board refused or did not answer, 2 unusable arguments or input.\n"
    "\n"
    "Example:\n"
    "  " TOOL " build/icebreaker/app.img --port /dev/ttyUSB1 --store\n";

enum {
    EXIT_BOARD_FAILED = 1
};

struct options {
    const char *firmware, *port, *output;
    const char *answer; /* to --help or --version */
    bool store, erase;
    double timeout;
};

static bool check_options(const struct options *options, struct error *error)
{
    if (options->erase &&
        (options->firmware != NULL || options->output != NULL || options->store)) {
        return FAIL(error, "--erase takes no firmware, --output or --store");
    }
    if (!options->erase && options->firmware == NULL) {
        return FAIL(error, "name the firmware to load; see --help");
    }
    if (options->port == NULL && (options->output == NULL || options->store)) {
        return FAIL(error, "name the board's serial port, as in --port /dev/ttyUSB0");
    }
    if (options->output != NULL && output_replaces(options->output, options->firmware)) {
        return FAIL(error, "--output would replace the firmware %s", options->firmware);
    }
    return true;
}

static bool parse(int argc, char **argv, struct options *options, struct error *error)
{
    enum {
        ERASE = 256,
        TIMEOUT,
        VERSION
    };
    static const struct option known[] = {
        {"port", required_argument, NULL, 'p'},        {"store", no_argument, NULL, 's'},
        {"output", required_argument, NULL, 'o'},      {"erase", no_argument, NULL, ERASE},
        {"timeout", required_argument, NULL, TIMEOUT}, {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, VERSION},       {0},
    };

    for (int option; (option = parse_option(argc, argv, "p:so:h", known, error)) != PARSE_END;) {
        if (option == 'p') {
            options->port = optarg;
        } else if (option == 'o') {
            options->output = optarg;
        } else if (option == 's') {
            options->store = true;
        } else if (option == ERASE) {
            options->erase = true;
        } else if (option == 'h' || option == VERSION) {
            options->answer = option == 'h' ? usage : TOOL " " GLCD_VERSION "\n";
            return true;
        } else if (option != TIMEOUT ||
                   !parse_number("--timeout", optarg, 0.1, 3600, &options->timeout, error)) {
            return false;
        }
    }
    if (argc - optind > 1) {
        return FAIL(error, "%s is one file too many: a board takes one firmware", argv[optind + 1]);
    }
    options->firmware = optind < argc ? argv[optind] : NULL;
    return check_options(options, error);
}

static int talk(struct client *client, const struct options *options,
                const union firmware_image *image, struct error *error)
{
    if (!client_connect(client, error)) {
        return EXIT_BOARD_FAILED;
    }
    if (options->erase) {
        return client_erase(client, error) ? EXIT_SUCCESS : EXIT_BOARD_FAILED;
    }
    if (!firmware_image_fits(image, &client->limits, error)) {
        return EXIT_UNUSABLE;
    }
    if (client->limits.address == SOC_FLASH_BASE && !options->store) {
        error_set(error, "this board runs firmware only from flash; add --store to replace it");
        return EXIT_UNUSABLE;
    }
    bool done = client_upload(client, image, error) &&
                (!options->store || client_store(client, image, error)) &&
                client_run(client, image, error);
    return done ? EXIT_SUCCESS : EXIT_BOARD_FAILED;
}

static int run(const struct options *options, struct error *error)
{
    static union firmware_image image;
    struct client client = {.timeout_ms = (int)(options->timeout * 1000)};

    if (options->answer != NULL) {
        fputs(options->answer, stdout);
        return EXIT_SUCCESS;
    }
    if ((options->firmware != NULL && !firmware_image_read(&image, options->firmware, error)) ||
        (options->output != NULL &&
         !output_write_file(options->output, image.bytes, image.header.size, error))) {
        return EXIT_UNUSABLE;
    }
    if (options->port == NULL) {
        return EXIT_SUCCESS;
    }
    if (!serial_open(&client.port, options->port, LOADER_BAUD, error)) {
        return EXIT_UNUSABLE;
    }
    int status = talk(&client, options, &image, error);
    serial_close(&client.port);
    if (status == EXIT_SUCCESS && options->erase) {
        fputs("The stored firmware is erased.\n", stderr);
    } else if (status == EXIT_SUCCESS) {
        fprintf(stderr, "Started %s: %u bytes, %s.\n", options->firmware, image.header.size,
                options->store ? "stored in flash" : "not stored");
    }
    return status;
}

int main(int argc, char **argv)
{
    struct options options = {.timeout = 5};
    struct error error;
    int status = parse(argc, argv, &options, &error) ? run(&options, &error) : EXIT_UNUSABLE;

    if (status == EXIT_SUCCESS && !output_flush_stdout(&error)) {
        status = EXIT_UNUSABLE;
    }
    if (status != EXIT_SUCCESS) {
        error_report(TOOL, &error);
    }
    return status;
}
