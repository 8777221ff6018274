#include "faults.h"

#include "console.h"

void suspect_everything(struct suspects *suspects, uint8_t lowest_line, bool nibbles)
{
    struct fault *next = suspects->faults;
    *next++ = (struct fault){FAULT_NONE, 0, 0, lowest_line, nibbles};
    for (uint8_t line = lowest_line; line <= RS_LINE; line++) {
        *next++ = (struct fault){FAULT_LOW, line, 0, lowest_line, nibbles};
        *next++ = (struct fault){FAULT_HIGH, line, 0, lowest_line, nibbles};
    }
    *next++ = (struct fault){FAULT_REVERSED, 0, 0, lowest_line, nibbles};
    for (uint8_t line = lowest_line; line < RS_LINE; line++) {
        for (uint8_t other = (uint8_t)(line + 1); other < RS_LINE; other++) {
            *next++ = (struct fault){FAULT_SWAPPED, line, other, lowest_line, nibbles};
        }
    }
    suspects->count = (unsigned)(next - suspects->faults);
}

static uint32_t swap(uint32_t word, unsigned line, unsigned other)
{
    const uint32_t differ = (word >> line ^ word >> other) & 1;
    return word ^ (differ << line | differ << other);
}

static uint32_t strobe_through(const struct fault *fault, uint32_t word)
{
    if (fault->kind == FAULT_LOW) {
        word &= ~(1u << fault->line);
    } else if (fault->kind == FAULT_HIGH) {
        word |= 1u << fault->line;
    } else if (fault->kind == FAULT_SWAPPED) {
        word = swap(word, fault->line, fault->other);
    } else if (fault->kind == FAULT_REVERSED) {
        for (unsigned low = fault->lowest, high = 7; low < high; low++, high--) {
            word = swap(word, low, high);
        }
    }
    return word | ((1u << fault->lowest) - 1);
}

uint32_t through(const struct fault *fault, uint32_t word)
{
    const uint32_t first = strobe_through(fault, word);
    return fault->nibbles ? (first & ~0xFu) | (strobe_through(fault, word << 4) >> 4 & 0xFu)
                          : first;
}

bool passes(const struct fault *fault, struct check check)
{
    return (through(fault, check.sent) & check.mask) == check.levels;
}

unsigned left_after(const struct suspects *suspects, struct check check)
{
    unsigned passing = 0;
    for (unsigned i = 0; i < suspects->count; i++) {
        passing += passes(&suspects->faults[i], check);
    }
    const unsigned failing = suspects->count - passing;
    if (suspects->faults[0].kind == FAULT_NONE) {
        return passes(&suspects->faults[0], check) ? passing : failing;
    }
    return passing > failing ? passing : failing;
}

void keep_suspects(struct suspects *suspects, struct check check, bool passed)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < suspects->count; i++) {
        if (passes(&suspects->faults[i], check) == passed) {
            suspects->faults[kept++] = suspects->faults[i];
        }
    }
    suspects->count = kept;
}

const char *line_name(unsigned line)
{
    static const char names[][4] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS"};
    return names[line];
}

void say_fault(const struct fault *fault)
{
    const char *name = line_name(fault->line);
    if (fault->kind == FAULT_LOW) {
        /* RW and E, which are its neighbours, rest low. */
        say("%s is stuck low%s", name, fault->line == RS_LINE ? ", or swapped with RW or E" : "");
    } else if (fault->kind == FAULT_HIGH) {
        say("%s is open or stuck high", name);
    } else if (fault->kind == FAULT_SWAPPED) {
        say("%s and %s are swapped", name, line_name(fault->other));
    } else if (fault->kind == FAULT_REVERSED) {
        say("%s to DB7 are in reverse order", line_name(fault->lowest));
    } else {
        say("no fault found");
    }
}
