/* The first program for a new panel. It asks what the glass shows, and names what is wrong. */
#include "bring_up.h"
#include "bsp.h"

int main(void)
{
    glcd_config_t config;
    bsp_glcd_config(&config);
    return bring_up(config) ? 0 : 1;
}
