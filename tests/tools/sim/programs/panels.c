/* Lists the driver's panels: name, chip, width, height, and whether there is a serial bus. */
#include <stdio.h>

#include "glcd.h"

int main(void)
{
    for (glcd_panel_t panel = 0; panel < GLCD_PANEL_COUNT; panel++) {
        const glcd_panel_info_t *info = glcd_panel_info(panel);
        const bool is_st7920 = info->chip == GLCD_CHIP_ST7920;
        printf("%s %s %u %u %s\n", glcd_panel_name(panel), is_st7920 ? "st7920" : "sed1520",
               info->width, info->height, is_st7920 && !info->lacks_serial ? "yes" : "no");
    }
    return 0;
}
