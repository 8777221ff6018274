#include "lib/serial_port.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "lib/parse.h"
#include "lib/wall_clock.h"

static const struct {
    uint32_t baud;
    speed_t speed;
} rates[] = {
    {1200, B1200},     {2400, B2400},     {4800, B4800},     {9600, B9600},
    {19200, B19200},   {38400, B38400},   {57600, B57600},   {115200, B115200},
    {230400, B230400}, {460800, B460800}, {921600, B921600}, {1000000, B1000000},
};

static bool fail(const struct serial_port *port, const char *action, struct error *error)
{
    return FAIL(error, "cannot %s %s: %s", action, port->path, strerror(errno));
}

static bool find_speed(uint32_t baud, speed_t *speed, struct error *error)
{
    error_set(error, "%u baud is not one of:", baud);
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        if (rates[i].baud == baud) {
            *speed = rates[i].speed;
            return true;
        }
        error_append(error, " %u", rates[i].baud);
    }
    return false;
}

bool serial_set_baud(struct serial_port *port, uint32_t baud, struct error *error)
{
    struct termios mode;
    speed_t speed;

    if (!find_speed(baud, &speed, error)) {
        return false;
    }
    if (tcgetattr(port->descriptor, &mode) != 0) {
        return errno == ENOTTY ? FAIL(error, "%s is not a serial port", port->path)
                               : fail(port, "set up", error);
    }
    cfmakeraw(&mode);
    mode.c_iflag &= ~(tcflag_t)(IXOFF | IXANY);
    mode.c_cflag &= ~(tcflag_t)(CSTOPB | CRTSCTS);
    mode.c_cflag |= CLOCAL | CREAD;
    if (cfsetspeed(&mode, speed) != 0 || tcsetattr(port->descriptor, TCSADRAIN, &mode) != 0) {
        return fail(port, "set up", error);
    }
    return true;
}

bool serial_open(struct serial_port *port, const char *path, uint32_t baud, struct error *error)
{
    port->path = path;
    port->descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (port->descriptor < 0) {
        bool denied = errno == EACCES;

        fail(port, "open", error);
        if (denied) {
            error_append(error, " (on Debian, serial ports belong to the group dialout)");
        }
        return false;
    }
    if (!serial_set_baud(port, baud, error)) {
        serial_close(port);
        return false;
    }
    tcflush(port->descriptor, TCIFLUSH);
    return true;
}

/* As poll(), but goes on after a signal. */
static int wait_for(const struct serial_port *port, short event, int timeout_ms)
{
    struct pollfd watch = {.fd = port->descriptor, .events = event};
    int ready;

    do {
        ready = poll(&watch, 1, timeout_ms);
    } while (ready < 0 && errno == EINTR);
    return ready;
}

bool serial_write(struct serial_port *port, const void *bytes, size_t size, int timeout_ms,
                  struct error *error)
{
    for (size_t done = 0; done < size;) {
        if (wait_for(port, POLLOUT, timeout_ms) == 0) {
            return FAIL(error, "%s takes no more data", port->path);
        }
        ssize_t count = write(port->descriptor, (const char *)bytes + done, size - done);
        if (count >= 0) {
            done += (size_t)count;
        } else if (errno != EAGAIN && errno != EINTR) {
            return fail(port, "write to", error);
        }
    }
    return true;
}

bool serial_read(struct serial_port *port, void *bytes, size_t size, int timeout_ms, size_t *count,
                 struct error *error)
{
    *count = 0;
    if (wait_for(port, POLLIN, timeout_ms) == 0) {
        return true;
    }
    ssize_t got = read(port->descriptor, bytes, size);
    if (got > 0) {
        *count = (size_t)got;
        return true;
    }
    if (got == 0 || errno == EIO) {
        return FAIL(error, "%s has gone away", port->path);
    }
    return errno == EAGAIN || errno == EINTR || fail(port, "read from", error);
}

int64_t serial_now_ms(void)
{
    return (int64_t)(wall_clock() * 1000);
}

void serial_close(struct serial_port *port)
{
    if (port->descriptor >= 0) {
        close(port->descriptor);
    }
    port->descriptor = -1;
}
