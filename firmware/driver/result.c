#include "glcd.h"

const char *glcd_result_text(glcd_result_t result)
{
    switch (result) {
    case GLCD_OK:
        return "no error";
    case GLCD_PENDING:
        return "still being sent";
    case GLCD_ERROR_ARGUMENT:
        return "an argument is null or out of range";
    case GLCD_ERROR_NO_ENGINE:
        return "no engine: check the base address, and that glcd_init succeeded";
    case GLCD_ERROR_NOT_BUILT:
        return "the engine was synthesised without this feature: see its HAS_ parameters";
    case GLCD_ERROR_WRONG_CHIP:
        return "this panel's controller lacks the feature";
    case GLCD_ERROR_NEEDS_8BIT:
        return "a SED1520 has only the 8-bit bus";
    case GLCD_ERROR_NEEDS_PARALLEL:
        return "the serial bus cannot be read, so the busy flag cannot be polled on it";
    case GLCD_ERROR_READS_OFF:
        return "reads are off: set allow_reads, with a level shifter or a 3.3 V panel";
    case GLCD_ERROR_UPDATE_MODE:
        return "this needs GLCD_UPDATE_SCROLL";
    case GLCD_ERROR_CLOCK_TOO_FAST:
        return "the clock is too fast for the engine's counters to reach the panel's times";
    case GLCD_ERROR_TIMEOUT:
        return "the engine did not finish: check its clock and reset";
    case GLCD_ERROR_PANEL_STUCK:
        return "the panel's busy flag did not clear: check its power and wiring";
    }
    return "unknown result";
}
