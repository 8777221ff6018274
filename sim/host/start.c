/* What runs before and after the application's main() in a host build. The linker's --wrap puts
 * these in the place of main() and exit(). */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): glibc's switch for fopencookie */
#include <errno.h>
#include <stdlib.h>

#include "sim/host/board.h"

#define BAUD        115200
#define BITS_A_BYTE 10

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker and the sanitizers choose these */
int __real_main(void);
int __wrap_main(int argc, char **argv);
_Noreturn void __real_exit(int status);
_Noreturn void __wrap_exit(int status);
void __asan_on_error(void);
void __ubsan_on_report(void);
/* NOLINTEND(bugprone-reserved-identifier) */

static ssize_t write_uart(void *cookie, const char *bytes, size_t count)
{
    (void)cookie;
    for (size_t i = 0; i < count; i++) {
        bsp_uart_put((uint8_t)bytes[i]);
    }
    return (ssize_t)count;
}

static ssize_t read_uart(void *cookie, char *bytes, size_t count)
{
    int byte = -1;

    (void)cookie, (void)count;
    while (byte < 0) {
        byte = bsp_uart_get();
    }
    bytes[0] = (char)byte;
    return 1;
}

/* Standard error stays the process's own, for the sanitizers and assert(). */
static bool connect_streams(struct error *error)
{
    FILE *in = fopencookie(NULL, "r", (cookie_io_functions_t){.read = read_uart});
    FILE *out = fopencookie(NULL, "w", (cookie_io_functions_t){.write = write_uart});

    if (in == NULL || out == NULL) {
        return FAIL(error, "out of memory");
    }
    setvbuf(out, NULL, _IONBF, 0);
    stdin = in;
    stdout = out;
    return true;
}

static _Noreturn void leave(int status, const struct error *error)
{
    run_close(&board.run);
    bench_destroy(board.bench);
    __real_exit(status == EXIT_UNUSABLE ? error_report(board.name, error) : status);
}

void board_finish(void)
{
    struct error error;

    stdin = board.real_stdin;
    stdout = board.real_stdout;
    leave(run_finish(&board.run, &error), &error);
}

static void print_help(void)
{
    printf("Usage: %s [OPTION]...\n"
           "Runs this application on the build machine, against the engine's C and the panel\n"
           "model.\n"
           "\n"
           "Example:\n"
           "  gdb --args %s --bus serial --seconds 1 --screenshot glass.png\n"
           "\n",
           board.name, program_invocation_name);
    run_print_options_help(stdout);
}

static bool parse(int argc, char **argv, struct error *error)
{
    static const struct option none[] = {{0}};

    run_default_options(&board.options);
    if (run_parse_option(argc, argv, none, &board.options, error) != PARSE_END) {
        return false;
    }
    for (size_t i = 0; i < board.options.fault_count; i++) {
        if (board.options.faults[i].kind == RIG_FAULT_HOST_RESET) {
            return FAIL(error, "a host build cannot restart; use glcd-sim for --fault host-reset");
        }
    }
    return optind == argc || FAIL(error, "%s is not an option; see --help", argv[optind]);
}

static void serve_after_access(struct bench *bench)
{
    (void)bench;
    board_serve();
}

static bool power_on(struct error *error)
{
    if (!plan_make(&board.plan, &board.options, &PLAN_DEFAULT_SETTINGS, error) ||
        !run_open(&board.run, &board.options, board.name, &board.plan.rig, error)) {
        return false;
    }
    board.bench = bench_create(&board.plan.rig, error);
    if (board.bench == NULL) {
        return false;
    }
    board.bench->after_access = serve_after_access;
    board.byte_cycles = (uint64_t)board.options.clock_hz * BITS_A_BYTE / BAUD;
    return run_start(&board.run, &board.bench->rig, error) && connect_streams(error);
}

int __wrap_main(int argc, char **argv)
{
    struct error error;

    board.name = program_invocation_short_name;
    board.real_stdin = stdin;
    board.real_stdout = stdout;
    if (!parse(argc, argv, &error)) {
        leave(EXIT_UNUSABLE, &error);
    }
    if (board.options.help) {
        print_help();
    } else if (board.options.version) {
        printf("%s, a host build for glcd-engine " GLCD_VERSION "\n", board.name);
    } else if (power_on(&error)) {
        bsp_exit(__real_main());
    } else {
        leave(EXIT_UNUSABLE, &error);
    }
    leave(output_flush_stdout(&error) ? EXIT_SUCCESS : EXIT_UNUSABLE, &error);
}

void __wrap_exit(int status)
{
    bsp_exit(status);
}

/* A sanitizer's report must not vanish with the screen of --live. */
void __asan_on_error(void)
{
    live_close(&board.run.live);
}

void __ubsan_on_report(void)
{
    live_close(&board.run.live);
}
