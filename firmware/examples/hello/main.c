/* The least that puts words on a panel: its own character layer, with no font and no printf. */
#include "bsp.h"
#include "glcd_text.h"

int main(void)
{
    static glcd_t lcd;

    glcd_config_t config;
    bsp_glcd_config(&config);
    if (glcd_init(&lcd, &config) != GLCD_OK ||
        glcd_text_set_line(&lcd, 0, "Hello, world!") != GLCD_OK) {
        return 1;
    }
    return glcd_wait(&lcd) == GLCD_OK ? 0 : 1;
}
