/* What frames cost the CPU, in cycles: presenting, drawing during a transfer, and the lateness of
 * a 1 ms timer task. Prints a name and a figure on each line. */
#include "firmware/examples/example.h"
#include "soc.h"

#define TIMER_US     1000u
#define TIMER_ROUNDS 600u

typedef glcd_result_t (*call_t)(glcd_t *lcd);

static glcd_t lcd;
static uint32_t pattern;

static void report(const char *name, uint32_t cycles)
{
    printf("%s %lu\n", name, (unsigned long)cycles);
}

/* Changes every word, starting where a copy of the buffer would come last. */
static glcd_result_t draw(glcd_t *panel)
{
    volatile uint32_t *words = (volatile uint32_t *)glcd_frame(panel)->pixels;
    pattern += 0x00010001;
    for (uint32_t at = GLCD_FRAME_MAX_BYTES / sizeof *words; at > 0; at--) {
        words[at - 1] = pattern;
    }
    return GLCD_OK;
}

/* The whole call through a pointer, and one read of the counter. */
__attribute__((noinline)) static uint32_t cycles_of(volatile call_t call)
{
    const call_t target = call;
    const uint32_t began = SOC_SYSTEM->cycles;
    const glcd_result_t result = target(&lcd);
    const uint32_t cycles = SOC_SYSTEM->cycles - began;
    must(result);
    return cycles;
}

static void measure_presents(void)
{
    const uint32_t draw_idle = cycles_of(draw);
    const uint32_t first = cycles_of(glcd_present);
    const uint32_t draw_busy = cycles_of(draw);
    const uint32_t second = cycles_of(glcd_present);
    draw(&lcd);
    const uint32_t replacing = cycles_of(glcd_present);
    must(glcd_poll(&lcd) == GLCD_PENDING ? glcd_wait(&lcd) : GLCD_ERROR_ARGUMENT);

    report("present_cycles", first > second ? first : second);
    report("replace_cycles", replacing);
    report("draw_idle_cycles", draw_idle);
    report("draw_busy_cycles", draw_busy);
}

static struct {
    uint32_t period, due;
    volatile uint32_t rounds, worst;
} task;

static void on_timer(void *context)
{
    (void)context;
    const uint32_t late = SOC_SYSTEM->cycles - task.due;
    task.worst = late > task.worst ? late : task.worst;
    task.due += task.period;
    task.rounds++;
}

static glcd_result_t do_nothing(glcd_t *panel)
{
    (void)panel;
    return GLCD_OK;
}

/* From the timer's due time to the task's first line, so with the interrupt's entry. */
static uint32_t worst_lateness(call_t after_drawing)
{
    task.period = bsp_clock_hz() / 1000000 * TIMER_US;
    task.rounds = task.worst = 0;
    bsp_set_timer(TIMER_US, on_timer, NULL);
    SOC_SYSTEM->timer_period = task.period; /* starts it again, at a known time */
    task.due = SOC_SYSTEM->cycles + task.period;
    while (task.rounds < TIMER_ROUNDS) {
        draw(&lcd);
        cycles_of(after_drawing);
    }
    bsp_set_timer(0, NULL, NULL);
    return task.worst;
}

int main(void)
{
    glcd_config_t config;
    bsp_glcd_config(&config);
    must(glcd_init(&lcd, &config));
    measure_presents();
    report("late_idle_cycles", worst_lateness(do_nothing));
    report("late_busy_cycles", worst_lateness(glcd_present));
    must(glcd_wait(&lcd));
    return 0;
}
