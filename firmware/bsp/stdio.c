/* What picolibc asks of its platform: the standard streams and the ways to end. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): asks for kill() */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "bsp.h"

static int put(char byte, FILE *file)
{
    (void)file;
    bsp_uart_put((uint8_t)byte);
    return (uint8_t)byte;
}

static int get(FILE *file)
{
    int byte;

    (void)file;
    do {
        byte = bsp_uart_get();
    } while (byte < 0);
    return byte;
}

/* NOLINTNEXTLINE(misc-non-copyable-objects): picolibc's streams are the platform's */
static FILE uart = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);

FILE *const stdin = &uart;
FILE *const stdout = &uart;
FILE *const stderr = &uart;

void _exit(int status)
{
    bsp_exit(status);
}

/* abort() and a failed assert() end up in these two. The status is the one a shell would show. */
pid_t getpid(void)
{
    return 1;
}

int kill(pid_t pid, int signal)
{
    (void)pid;
    bsp_exit(128 + signal);
}
