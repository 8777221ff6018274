/* Writes the benchmark's picture sequences: FOLDER/NAME/00.pbm and so on. */
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "glcd_fonts.h"
#include "lib/output.h"
#include "lib/parse.h"
#include "lib/random.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    STRIDE = WIDTH / 8,
    PICTURES = 13,
    LINE = 8
};

static void print_at(const glcd_gfx_t *gfx, int32_t y, const char *label, int32_t number)
{
    char text[32];
    snprintf(text, sizeof text, "%s %d", label, number);
    glcd_gfx_text(gfx, 2, y, &glcd_font_fixed_6x8, text);
}

static void dashboard(glcd_gfx_t *gfx, int32_t step)
{
    print_at(gfx, 2, "Nozzle", 195 + step);
    print_at(gfx, 14, "Bed", 55 + step / 3);
    print_at(gfx, 26, "Fan", 1200 + 37 * step);
    glcd_gfx_rect(gfx, 2, 48, 124, 12);
    glcd_gfx_fill_rect(gfx, 4, 50, 9 * step, 8);
    glcd_gfx_circle(gfx, 104, 22, 20);
    glcd_gfx_line(gfx, 104, 22, 104 + (int32_t)(18 * sin(step * 0.4)),
                  22 - (int32_t)(18 * cos(step * 0.4)));
}

static void menu(glcd_gfx_t *gfx, int32_t step)
{
    for (int32_t item = 0; item < 6; item++) {
        print_at(gfx, 10 * item + 2, "Setting", item + 1);
    }
    glcd_gfx_set_ink(gfx, GLCD_INK_XOR);
    glcd_gfx_fill_rect(gfx, 0, 10 * (step % 6) + 1, WIDTH, 10);
}

static void bounce(glcd_gfx_t *gfx, int32_t step)
{
    glcd_gfx_rect(gfx, 0, 0, WIDTH, HEIGHT);
    glcd_gfx_fill_circle(gfx, 10 + 9 * step, 56 - abs(7 * step - 48), 5);
}

static void scope(glcd_gfx_t *gfx, int32_t step)
{
    int32_t before = 0;
    for (int32_t x = 0; x < WIDTH; x++) {
        const int32_t y =
            32 + (int32_t)(22 * sin(x * 0.11 + step * 0.5) + 7 * sin(x * 0.37 - step));
        glcd_gfx_line(gfx, x == 0 ? 0 : x - 1, x == 0 ? y : before, x, y);
        before = y;
    }
}

/* An endless log, from its row `top` on. */
static void log_from(glcd_gfx_t *gfx, int32_t top)
{
    static const char *const events[] = {"link up", "sensor", "retry of job", "ok", "heater at"};
    for (int32_t entry = top / LINE; entry * LINE < top + HEIGHT; entry++) {
        print_at(gfx, entry * LINE - top, events[entry * entry % 7 % 5], 100 + 73 * entry);
    }
}

static void log_forwards(glcd_gfx_t *gfx, int32_t step)
{
    log_from(gfx, step * LINE);
}

static void log_backwards(glcd_gfx_t *gfx, int32_t step)
{
    log_from(gfx, (PICTURES - 1 - step) * LINE);
}

/* The top line stands still. */
static void log_with_clock(glcd_gfx_t *gfx, int32_t step)
{
    print_at(gfx, 0, "Up 12:40 +", step);
    glcd_gfx_set_clip(gfx, 0, LINE, WIDTH, HEIGHT);
    log_forwards(gfx, step);
}

static void two_screens(glcd_gfx_t *gfx, int32_t step)
{
    (step % 2 == 0 ? dashboard : menu)(gfx, 5);
}

static void noise(glcd_gfx_t *gfx, int32_t step)
{
    struct random random = {(uint64_t)step};
    for (int32_t at = 0; at < WIDTH * HEIGHT; at++) {
        if (random_below(&random, 2) != 0) {
            glcd_gfx_pixel(gfx, at % WIDTH, at / WIDTH);
        }
    }
}

static bool save(const char *path, const uint8_t *pixels, struct error *error)
{
    struct output output;
    if (!output_open(&output, path, error)) {
        return false;
    }
    fprintf(output.file, "P4\n%d %d\n", WIDTH, HEIGHT);
    fwrite(pixels, STRIDE, HEIGHT, output.file);
    return output_commit(&output, error);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*draw)(glcd_gfx_t *gfx, int32_t step);
    } workloads[] = {
        {"dashboard", dashboard},
        {"menu", menu},
        {"bounce", bounce},
        {"scope", scope},
        {"log", log_forwards},
        {"log-backwards", log_backwards},
        {"log-with-clock", log_with_clock},
        {"log-by-rows", log_from},
        {"two-screens", two_screens},
        {"noise", noise},
    };
    struct error error = {"usage: workloads FOLDER"};
    if (argc != 2) {
        return error_report("workloads", &error);
    }
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s/%s", argv[1], workloads[i].name);
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            error_set(&error, "cannot make %s: %s", path, strerror(errno));
            return error_report("workloads", &error);
        }
        for (int32_t step = 0; step < PICTURES; step++) {
            _Alignas(uint32_t) uint8_t pixels[STRIDE * HEIGHT] = {0};
            glcd_gfx_t gfx;
            glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, WIDTH, HEIGHT, STRIDE});
            workloads[i].draw(&gfx, step);
            snprintf(path, sizeof path, "%s/%s/%02d.pbm", argv[1], workloads[i].name, step);
            if (!save(path, pixels, &error)) {
                return error_report("workloads", &error);
            }
        }
    }
    return EXIT_SUCCESS;
}
