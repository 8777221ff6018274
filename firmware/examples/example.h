/* How the examples start the panel and report a failure. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <stdio.h>

#include "bsp.h"
#include "glcd_gfx.h"

/* Ends the program, with the reason on the UART, unless a driver call went well. */
static inline void must(glcd_result_t result)
{
    if (result != GLCD_OK) {
        puts(glcd_result_text(result));
        bsp_exit(1);
    }
}

/* Starts the panel that the board or the simulator has, and points `gfx` at its draw buffer. */
static inline void start_panel(glcd_t *lcd, glcd_gfx_t *gfx)
{
    glcd_config_t config;
    bsp_glcd_config(&config);
    must(glcd_init(lcd, &config));
    glcd_gfx_init(gfx, glcd_frame(lcd));
}

#endif
