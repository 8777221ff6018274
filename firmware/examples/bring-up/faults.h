/* The single faults that a parallel bus can have, and what each does to a word of probe.h. */
#ifndef FAULTS_H
#define FAULTS_H

#include <stdbool.h>
#include <stdint.h>

#define RS_LINE     8u /* after DB0 to DB7 */
#define MOST_FAULTS 48u

struct fault {
    enum {
        FAULT_NONE,
        FAULT_LOW,
        FAULT_HIGH, /* or open, since the chip pulls its inputs up */
        FAULT_SWAPPED,
        FAULT_REVERSED,
    } kind;
    uint8_t line, other;
    uint8_t lowest; /* the bus's lowest data line; those below it are open */
    bool nibbles;   /* both halves of a byte go over those lines */
};

/* The faults that fit what has been seen so far. "None" comes first, while it fits. */
struct suspects {
    unsigned count;
    struct fault faults[MOST_FAULTS];
};

/* Something to check: with `sent` on the engine's pins, are the lines of `mask` at `levels`? */
struct check {
    uint32_t sent, mask, levels;
};

void suspect_everything(struct suspects *suspects, uint8_t lowest_line, bool nibbles);

/* What comes out at the far end of the wires, in either direction. */
uint32_t through(const struct fault *fault, uint32_t word);

bool passes(const struct fault *fault, struct check check);

/* How many suspects would be left after a check; the fewer the better. While the wires may be
 * sound it assumes that they are, so that a good panel gets the fewest questions. */
unsigned left_after(const struct suspects *suspects, struct check check);

void keep_suspects(struct suspects *suspects, struct check check, bool passed);

const char *line_name(unsigned line);
void say_fault(const struct fault *fault);

#endif
