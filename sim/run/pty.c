#include "sim/run/pty.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pty.h>
#include <string.h>
#include <unistd.h>

#define PTY_FOLDER "/dev/pts/"

/* A run that was killed leaves its link behind. */
static void remove_old_link(const char *link)
{
    char target[sizeof PTY_FOLDER] = "";

    if (readlink(link, target, sizeof target - 1) > 0 && strcmp(target, PTY_FOLDER) == 0) {
        unlink(link);
    }
}

static bool make_raw(int terminal)
{
    struct termios settings;

    if (tcgetattr(terminal, &settings) != 0) {
        return false;
    }
    cfmakeraw(&settings);
    return tcsetattr(terminal, TCSANOW, &settings) == 0;
}

bool pty_open(struct pty *pty, const char *link, struct error *error)
{
    char name[PATH_MAX];

    if (openpty(&pty->master, &pty->slave, name, NULL, NULL) != 0) {
        return FAIL(error, "cannot open a pseudo-terminal: %s", strerror(errno));
    }
    remove_old_link(link);
    if (!make_raw(pty->slave) || fcntl(pty->master, F_SETFL, O_NONBLOCK) != 0 ||
        symlink(name, link) != 0) {
        error_set(error, "cannot make the link %s: %s", link, strerror(errno));
        close(pty->master);
        close(pty->slave);
        return false;
    }
    pty->link = link;
    return true;
}

void pty_close(struct pty *pty)
{
    if (pty->link != NULL) {
        remove_old_link(pty->link);
        close(pty->master);
        close(pty->slave);
        pty->link = NULL;
    }
}

void pty_put(const struct pty *pty, uint8_t byte)
{
    while (write(pty->master, &byte, 1) < 0 && errno == EINTR) {
    }
}
