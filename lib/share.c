#include "lib/share.h"

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

bool share_find(const char *name, char path[PATH_MAX], struct error *error)
{
    char executable[PATH_MAX];
    ssize_t length = readlink("/proc/self/exe", executable, sizeof executable - 1);
    if (length < 0) {
        return FAIL(error, "cannot find %s: /proc/self/exe: %s", name, strerror(errno));
    }
    executable[length] = '\0';
    const char *prefix = dirname(dirname(executable));
    if (snprintf(path, PATH_MAX, "%s/share/glcd-engine/%s", prefix, name) >= PATH_MAX) {
        return FAIL(error, "cannot find %s: its path is too long", name);
    }
    return access(path, R_OK) == 0 ||
           FAIL(error, "cannot read %s: %s; run make, or install again", path, strerror(errno));
}
