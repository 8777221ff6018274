// Integer operations on vectors, each narrowed to the bits that can vary.
// Two operands have the same width, and so has the result. All are total: none makes an X.
#ifndef C2V_ARITHMETIC_H
#define C2V_ARITHMETIC_H

#include "hls/c2v/logic.h"

Vector vector_of_number(uint64_t number, uint32_t width);
Vector vector_of_bit(Bit bit);

// Whether the vector is a constant below 2^64, and which.
bool vector_to_number(Vector vector, uint64_t *number);

// Shares its bits with `vector`.
Vector vector_slice(Vector vector, uint32_t first, uint32_t width);

// Truncates, or extends with zeros or with the sign.
Vector vector_resize(Vector vector, uint32_t width, bool is_signed);

// The width without leading zeros, and without copies of the sign.
uint32_t unsigned_width(Vector vector);
uint32_t signed_width(Vector vector);

Vector vector_not(Vector vector);
Vector vector_bitwise(Bit (*operation)(Bit, Bit), Vector a, Vector b);
Vector vector_mux(Bit select, Vector if_one, Vector if_zero);

// The operation of C that first gave a value, before each of its bits was simplified on its own.
struct recipe {
    Bit (*operation)(Bit, Bit); // NULL for a mux
    Bit select;
    Vector a, b;
};

// NULL if the value is not the whole result of one vector_bitwise or vector_mux.
const struct recipe *recipe_of(Vector value);

Vector vector_add(Vector a, Vector b);
Vector vector_subtract(Vector a, Vector b);
Vector vector_multiply(Vector a, Vector b);

// The absolute value of a signed vector, as an unsigned one.
Vector vector_magnitude(Vector vector);

struct division {
    Vector quotient, remainder;
};

// Rounds towards zero, as C does.
struct division vector_divide(Vector a, Vector b, bool is_signed);

enum shift {
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_SIGNED,
};

// The result means nothing unless the amount is below the width.
Vector vector_shift(enum shift shift, Vector vector, Vector amount);

Bit vector_equal(Vector a, Vector b);
Bit vector_less(Vector a, Vector b, bool is_signed);

// Whether the vector, taken as unsigned, is below `limit`.
Bit vector_below(Vector vector, uint64_t limit);

#endif
