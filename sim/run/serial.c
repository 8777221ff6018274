#include "sim/run/serial.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static bool open_input(struct serial *serial, const char *path, struct error *error)
{
    struct stat status;

    serial->in_path = path;
    serial->in = strcmp(path, "-") == 0 ? fdopen(dup(STDIN_FILENO), "rb") : fopen(path, "rb");
    if (serial->in == NULL) {
        return FAIL(error, "%s: %s", path, strerror(errno));
    }
    if (fstat(fileno(serial->in), &status) == 0 && S_ISDIR(status.st_mode)) {
        return FAIL(error, "%s: %s", path, strerror(EISDIR));
    }
    return true;
}

bool serial_open(struct serial *serial, const struct run_request *request, struct error *error)
{
    serial->trickles = run_slows_the_clock(request);
    serial->in_from_ps = request->uart_at_ps;
    return (request->uart_in == NULL || open_input(serial, request->uart_in, error)) &&
           (request->uart_out == NULL || output_open(&serial->out, request->uart_out, error)) &&
           (request->pty == NULL || pty_open(&serial->pty, request->pty, error));
}

bool serial_commit(struct serial *serial, struct error *error)
{
    if (serial->in_errno != 0) {
        return FAIL(error, "%s: %s", serial->in_path, strerror(serial->in_errno));
    }
    return serial->out.file == NULL || output_commit(&serial->out, error);
}

static void close_input(struct serial *serial)
{
    if (serial->in != NULL) {
        fclose(serial->in);
        serial->in = NULL;
    }
}

void serial_close(struct serial *serial)
{
    close_input(serial);
    output_abandon(&serial->out);
    pty_close(&serial->pty);
}

void serial_type(struct serial *serial, uint8_t byte)
{
    if (serial->count < sizeof serial->queue) {
        serial->queue[(serial->head + serial->count++) % sizeof serial->queue] = byte;
    }
}

void serial_poll(struct serial *serial)
{
    uint8_t bytes[sizeof serial->queue];

    if (serial->pty.link != NULL) {
        const ssize_t count = read(serial->pty.master, bytes, sizeof bytes - serial->count);
        for (ssize_t i = 0; i < count; i++) {
            serial_type(serial, bytes[i]);
        }
    }
}

int serial_take(struct serial *serial, int64_t now_ps)
{
    if (serial->trickles && now_ps / GLCD_MODEL_MS == serial->taken_ms) {
        return -1;
    }
    serial->taken_ms = now_ps / GLCD_MODEL_MS;
    if (serial->in != NULL && now_ps >= serial->in_from_ps) {
        const int byte = getc(serial->in);
        if (byte != EOF) {
            return byte;
        }
        serial->in_errno = ferror(serial->in) ? errno : 0;
        close_input(serial);
    }
    if (serial->count == 0) {
        return -1;
    }
    const uint8_t byte = serial->queue[serial->head];
    serial->head = (serial->head + 1) % sizeof serial->queue;
    serial->count--;
    return byte;
}

bool serial_give(struct serial *serial, uint8_t byte)
{
    if (serial->out.file != NULL) {
        putc(byte, serial->out.file);
    }
    if (serial->pty.link != NULL) {
        pty_put(&serial->pty, byte);
    }
    return serial->out.file != NULL || serial->pty.link != NULL;
}
