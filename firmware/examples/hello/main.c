/* The least that puts words on an ST7920: its own character layer, with no font and no printf. */
#include "bsp.h"
#include "glcd_text.h"

int main(void)
{
    static glcd_t lcd;
    static glcd_text_t text;
    glcd_config_t config;
    bsp_glcd_config(&config);
    if (glcd_init(&lcd, &config) != GLCD_OK || glcd_text_init(&text, &lcd, NULL) != GLCD_OK ||
        glcd_text_write(&text, "Hello, world!") != GLCD_OK) {
        return 1;
    }
    return glcd_wait(&lcd) == GLCD_OK ? 0 : 1;
}
