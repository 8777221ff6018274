/* A frame's draw time is all that the example does from one present to the next. Its send time is
 * from when the engine can start on it until it is on the glass. */
#include "stopwatch.h"

static glcd_t *panel;
static uint32_t started, drawing_since, frames, draw_cycles, slowest_draw;

static struct {
    uint32_t frames, cycles;
    uint32_t since; /* the later of the last present to an idle engine and the last frame's end */
} volatile sent;

static void on_frame_done(void *context)
{
    (void)context;
    const uint32_t now = bsp_cycles();
    sent.cycles += now - sent.since;
    sent.since = now;
    sent.frames++;
}

glcd_result_t timed_init(glcd_t *lcd, const glcd_config_t *config)
{
    glcd_result_t result = glcd_init(lcd, config);
    result = result != GLCD_OK ? result : glcd_wait(lcd);
    result = result != GLCD_OK ? result : glcd_on_frame_done(lcd, on_frame_done, NULL);
    bsp_attach_glcd(lcd);
    panel = lcd;
    started = drawing_since = bsp_cycles();
    return result;
}

static void end_drawing(void)
{
    const uint32_t now = bsp_cycles();
    const uint32_t cycles = now - drawing_since;
    draw_cycles += cycles;
    slowest_draw = cycles > slowest_draw ? cycles : slowest_draw;
    bsp_allow_interrupts(false);
    if (sent.frames == frames++) {
        sent.since = now;
    }
    bsp_allow_interrupts(true);
}

glcd_result_t timed_present(glcd_t *lcd)
{
    end_drawing();
    const glcd_result_t result = glcd_present_blocking(lcd);
    drawing_since = bsp_cycles();
    return result;
}

/* An example that has only written characters counts as one frame. */
glcd_result_t timed_wait(glcd_t *lcd)
{
    if (frames != 0) {
        return glcd_wait(lcd);
    }
    end_drawing();
    const glcd_result_t result = glcd_wait(lcd);
    on_frame_done(NULL);
    return result;
}

void timed_exit(int status)
{
    if (status != 0 || glcd_wait(panel) != GLCD_OK || sent.frames != frames) {
        bsp_exit(1);
    }
    printf("draw_cycles %lu\nslowest_draw_cycles %lu\nsend_cycles %lu\nframe_cycles %lu\n",
           (unsigned long)(draw_cycles / frames), (unsigned long)slowest_draw,
           (unsigned long)(sent.cycles / frames), (unsigned long)((sent.since - started) / frames));
    bsp_exit(0);
}

uint32_t leaping_milliseconds(void)
{
    static uint32_t now;
    return now += 1000;
}

uint32_t scripted_buttons(void)
{
    static uint32_t polls;
    return ++polls % 2 != 0 ? 0 : polls <= 2 * 5 ? BSP_BUTTON_DOWN : BSP_BUTTON_SELECT;
}

int main(void)
{
    timed_exit(example_main());
}
