#ifndef BRING_UP_H
#define BRING_UP_H

#include "glcd.h"

/* Holds the whole dialogue, from the build's settings to the report. True if the panel works. */
bool bring_up(glcd_config_t config);

#endif
