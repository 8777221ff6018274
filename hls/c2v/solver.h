// Questions about the netlist, put to Z3. Inputs, registers and unset bits may have any value.
#ifndef C2V_SOLVER_H
#define C2V_SOLVER_H

#include "hls/c2v/logic.h"

enum answer {
    NEVER,
    SOMETIMES,
    TOO_HARD, // the effort is limited by a count of steps, not by time, so this is repeatable
};

// That a remainder is below its divisor takes too long to prove from the rows of a divider.
// The two have the same width.
void solver_learn_remainder(Vector remainder, Vector divisor);

enum answer can_be_one(Bit bit);

// After SOMETIMES: the values of the inputs and registers that make it so, as "a = 1, b = 0".
// Long lists are cut short.
const char *solver_example(void);

#endif
