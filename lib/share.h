/* Data files that are installed beside the tools. */
#ifndef LIB_SHARE_H
#define LIB_SHARE_H

#include <limits.h>

#include "lib/error.h"

/* Gives the path of `name` in ../share/glcd-engine, seen from the folder of the running
 * executable (not of a link to it). Fails, naming that path, if it cannot be read. */
bool share_find(const char *name, char path[PATH_MAX], struct error *error);

#endif
