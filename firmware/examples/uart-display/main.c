/* Shows text and pictures that a PC sends with glcd-send. */
#include "../example.h"
#include "glcd_fonts.h"
#include "glcd_packet.h"
#include "glcd_text.h"
#include "glcd_utf8.h"
#include "layout.h"

#define FIRST_CJK_CHARACTER 0x2E80u

typedef struct {
    glcd_t lcd;
    glcd_gfx_t gfx;
    glcd_text_t layer;
    bool has_layer; /* not every panel has a character layer */
} display_t;

static bool has_chinese(const char *utf8)
{
    for (uint32_t code; (code = glcd_utf8_next(&utf8)) != 0;) {
        if (code >= FIRST_CJK_CHARACTER && code < GLCD_UTF8_INVALID) {
            return true;
        }
    }
    return false;
}

/* Writes with the panel's ROM, and stops short of the wrap that would scroll the first row away.
 * False if not all of it fitted. */
static bool write_to_layer(display_t *display, const char *utf8)
{
    const uint32_t rows = (uint32_t)display->gfx.height / 16;
    uint32_t column = 0;
    uint32_t row = 0;
    while (*utf8 != '\0') {
        char character[5] = "";
        const char *start = utf8;
        const uint32_t code = glcd_utf8_next(&utf8);
        for (char *to = character; start != utf8;) {
            *to++ = *start++;
        }
        const uint32_t cells = code < 0x80 ? 1 : 2;
        column += column & (cells - 1); /* a full-width character starts on an even column */
        if (code == '\n' || column + cells > display->layer.columns) {
            column = 0;
            row++;
        }
        if (code >= ' ') {
            if (row >= rows) {
                return false;
            }
            must(glcd_text_write_at(&display->layer, column, row, character));
            column += cells;
        }
    }
    return true;
}

static void blank(display_t *display)
{
    glcd_gfx_clear(&display->gfx);
    if (display->has_layer) {
        must(glcd_text_clear(&display->layer));
    }
}

static bool draw_text(display_t *display, const char *utf8)
{
    blank(display);
    return display->has_layer && has_chinese(utf8)
               ? write_to_layer(display, utf8)
               : layout_text(&display->gfx, &glcd_font_fixed_6x8, utf8);
}

/* Returns the first word of the reply, once the glass shows the result. */
static const char *carry_out(display_t *display, const glcd_packet_t *packet)
{
    const int32_t picture_size = (display->gfx.width + 7) / 8 * display->gfx.height;
    bool fitted = true;
    if (packet->version != GLCD_PACKET_VERSION) {
        return "refused";
    }
    if (packet->command == GLCD_PACKET_TEXT) {
        fitted = draw_text(display, (const char *)packet->data);
    } else if (packet->command == GLCD_PACKET_PICTURE && packet->size == (size_t)picture_size) {
        blank(display);
        must(glcd_load_buffer(&display->lcd, packet->data));
    } else {
        return packet->command == GLCD_PACKET_QUERY ? "ok" : "refused";
    }
    must(glcd_present(&display->lcd));
    must(glcd_wait(&display->lcd));
    return fitted ? "ok" : "cut";
}

int main(void)
{
    static display_t display;
    static glcd_packet_receiver_t receiver;
    start_panel(&display.lcd, &display.gfx);
    display.has_layer =
        glcd_text_init(&display.layer, &display.lcd, &glcd_charset_gb2312) == GLCD_OK;
    draw_text(&display, "UART display\nWaiting for glcd-send");
    must(glcd_present(&display.lcd));
    for (;;) {
        const int byte = bsp_uart_get();
        glcd_packet_t packet;
        if (byte < 0) {
            bsp_idle();
        } else if (glcd_packet_receive(&receiver, (uint8_t)byte, &packet) == GLCD_PACKET_RECEIVED) {
            printf("%s %04x %dx%d\n", carry_out(&display, &packet), packet.crc,
                   (int)display.gfx.width, (int)display.gfx.height);
        }
    }
}
