/* The BSP's share of a small program: start-up, the trap report and the settings. */
#include "bsp.h"

int main(void)
{
    glcd_config_t config;

    bsp_glcd_config(&config);
    return (int)config.panel;
}
