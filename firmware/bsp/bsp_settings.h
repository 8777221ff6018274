/* The panel choices that bsp_glcd_config() reports. They are one object in the ELF, named
 * bsp_settings, so that a tool can change them without a rebuild. */
#ifndef BSP_SETTINGS_H
#define BSP_SETTINGS_H

#include <assert.h>

#include "glcd.h"

#define BSP_SETTINGS_VERSION 1

/* Little-endian, and without padding on any machine. */
typedef struct {
    uint8_t version;
    uint8_t panel;  /* glcd_panel_t */
    uint8_t bus;    /* glcd_bus_t */
    uint8_t pacing; /* glcd_pacing_t */
    uint8_t update; /* glcd_update_t */
    bool allow_reads;
    bool no_healing;
    uint8_t reserved;
    glcd_timing_t timing;
} bsp_settings_t;

static_assert(sizeof(bsp_settings_t) == 40, "a new layout needs a new version");

/* Sets every field of `config` but base and clock_hz. */
static inline void bsp_settings_apply(const bsp_settings_t *settings, glcd_config_t *config)
{
    config->panel = (glcd_panel_t)settings->panel;
    config->bus = (glcd_bus_t)settings->bus;
    config->pacing = (glcd_pacing_t)settings->pacing;
    config->update = (glcd_update_t)settings->update;
    config->allow_reads = settings->allow_reads;
    config->no_healing = settings->no_healing;
    config->timing = settings->timing;
    config->read_cycles = NULL;
    config->on_wait = NULL;
    config->on_wait_context = NULL;
}

#endif
