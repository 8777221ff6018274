/* A settings menu. Up and down move, select changes a setting, and back returns to the top. */
#include "../example.h"
#include "glcd_fonts.h"

enum {
    BACKLIGHT,
    LEDS,
    INVERT,
    ROTATE,
    HEALING,
    QUIT,
    ITEM_COUNT
};
enum {
    ROW_HEIGHT = 11,
    SCROLL_BAR = 3,
    POLL_MS = 5
};

static const glcd_font_t *const font = &glcd_font_sans_11;

static const struct {
    const char *name;
    const char *values[4]; /* unused ones are null */
} items[ITEM_COUNT] = {
    [BACKLIGHT] = {"Backlight", {"100%", "50%", "Off"}},
    [LEDS] = {"LEDs", {"Off", "On"}},
    [INVERT] = {"Invert", {"Off", "On"}},
    [ROTATE] = {"Rotate", {"0°", "180°"}},
    [HEALING] = {"Healing", {"On", "Off"}},
    [QUIT] = {"Quit", {"→"}},
};

typedef struct {
    int32_t selected, first_shown;
    uint8_t values[ITEM_COUNT];
} menu_t;

static void draw_row(const glcd_gfx_t *gfx, const menu_t *menu, int32_t item, int32_t y)
{
    const int32_t width = gfx->width - SCROLL_BAR - 2;
    if (item == menu->selected) {
        glcd_gfx_fill_round_rect(gfx, 0, y + 1, width, ROW_HEIGHT, 2);
    }
    glcd_gfx_text(gfx, 3, y + 1, font, items[item].name);
    glcd_gfx_text_aligned(gfx, width - 2, y + 1, font, GLCD_ALIGN_RIGHT,
                          items[item].values[menu->values[item]]);
}

static void draw(glcd_gfx_t *gfx, menu_t *menu)
{
    const int32_t top = gfx->height > 32 ? ROW_HEIGHT + 4 : 3;
    const int32_t rows = (gfx->height - top) / ROW_HEIGHT;
    if (menu->selected < menu->first_shown) {
        menu->first_shown = menu->selected;
    } else if (menu->selected >= menu->first_shown + rows) {
        menu->first_shown = menu->selected - rows + 1;
    }
    glcd_gfx_set_rotation(gfx, menu->values[ROTATE] ? GLCD_ROTATE_180 : GLCD_ROTATE_0);
    glcd_gfx_set_ink(gfx, GLCD_INK_XOR); /* so text is legible on any ground */
    glcd_gfx_clear(gfx);
    if (menu->values[INVERT]) {
        glcd_gfx_fill_rect(gfx, 0, 0, gfx->width, gfx->height);
    }
    if (top > ROW_HEIGHT) {
        glcd_gfx_text_aligned(gfx, gfx->width / 2, 0, font, GLCD_ALIGN_CENTER, "Settings");
        glcd_gfx_line(gfx, 0, ROW_HEIGHT + 1, gfx->width - 1, ROW_HEIGHT + 1);
    }
    for (int32_t row = 0; row < rows; row++) {
        draw_row(gfx, menu, menu->first_shown + row, top + row * ROW_HEIGHT);
    }
    const int32_t track = rows * ROW_HEIGHT;
    glcd_gfx_fill_rect(gfx, gfx->width - SCROLL_BAR,
                       top + 1 + track * menu->first_shown / ITEM_COUNT, SCROLL_BAR,
                       track * rows / ITEM_COUNT);
}

static void change_setting(glcd_t *lcd, menu_t *menu)
{
    static const uint8_t levels[] = {255, 128, 0};
    uint8_t *value = &menu->values[menu->selected];
    *value = items[menu->selected].values[*value + 1] != NULL ? (uint8_t)(*value + 1) : 0;
    if (menu->selected == BACKLIGHT) {
        must(glcd_set_backlight(lcd, levels[*value]));
    } else if (menu->selected == LEDS) {
        bsp_set_leds(*value ? UINT32_MAX : 0);
    } else if (menu->selected == HEALING) {
        must(glcd_set_healing(lcd, *value ? 0 : GLCD_HEALING_DEFAULT_PERCENT));
    }
    printf("%s: %s\n", items[menu->selected].name, items[menu->selected].values[*value]);
}

/* Waits for a button to go down, and returns the buttons that did. */
static uint32_t next_press(void)
{
    static uint32_t held;
    uint32_t pressed = 0;
    while (pressed == 0) {
        bsp_sleep_ms(POLL_MS);
        const uint32_t now = bsp_buttons();
        pressed = now & ~held;
        held = now;
    }
    return pressed;
}

int main(void)
{
    static glcd_t lcd;
    static menu_t menu;
    glcd_gfx_t gfx;
    start_panel(&lcd, &gfx);
    for (;;) {
        draw(&gfx, &menu);
        must(glcd_present(&lcd));
        const uint32_t pressed = next_press();
        if (pressed & BSP_BUTTON_UP) {
            menu.selected = (menu.selected + ITEM_COUNT - 1) % ITEM_COUNT;
        } else if (pressed & BSP_BUTTON_DOWN) {
            menu.selected = (menu.selected + 1) % ITEM_COUNT;
        } else if (pressed & BSP_BUTTON_BACK) {
            menu.selected = 0;
        } else if (menu.selected != QUIT) {
            change_setting(&lcd, &menu);
        } else {
            must(glcd_wait(&lcd));
            return 0;
        }
    }
}
