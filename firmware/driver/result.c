#include "call.h"

static const char *const texts[] = {
    [GLCD_OK] = "no error",
    [GLCD_PENDING] = "still being sent",
    [GLCD_ERROR_ARGUMENT] = "an argument is null or out of range",
    [GLCD_ERROR_NO_ENGINE] = "glcd_init has not succeeded, or found no engine at the base address",
    [GLCD_ERROR_NOT_BUILT] =
        "the engine was synthesised without this feature: see its HAS_ parameters",
    [GLCD_ERROR_WRONG_CHIP] = "this panel's controller lacks the feature",
    [GLCD_ERROR_NEEDS_8BIT] = "a SED1520 has only the 8-bit bus",
    [GLCD_ERROR_NEEDS_PARALLEL] =
        "the serial bus cannot be read, so the busy flag cannot be polled on it",
    [GLCD_ERROR_READS_OFF] =
        "reads are off: set allow_reads, with a level shifter or a 3.3 V panel",
    [GLCD_ERROR_UPDATE_MODE] =
        "not in this update mode: scrolling text needs SCROLL, and AUTO has no text",
    [GLCD_ERROR_CLOCK_TOO_FAST] =
        "the clock is too fast for the engine's counters to reach the panel's times",
    [GLCD_ERROR_TIMEOUT] = "the engine did not finish: check its clock and reset",
    [GLCD_ERROR_PANEL_STUCK] = "the panel's busy flag did not clear: check its power and wiring",
    [GLCD_ERROR_CLOCK_TOO_SLOW] = "clock_hz is under 200,000: give it in hertz, not in kHz or MHz",
};

const char *glcd_result_text(glcd_result_t result)
{
    return (size_t)result < COUNT_OF(texts) ? texts[result] : "unknown result";
}
