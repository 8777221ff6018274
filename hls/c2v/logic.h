// The netlist: a graph of one-bit nodes, simplified and shared as it is built.
// Nodes and vectors are immutable and last until the process ends.
#ifndef C2V_LOGIC_H
#define C2V_LOGIC_H

#include "hls/c2v/refuse.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

// Twice a node's number, plus one if inverted. A node's operands have lower numbers than it has.
typedef uint32_t Bit;
#define ZERO ((Bit)0)
#define ONE  ((Bit)1)

// A value, lowest bit first.
typedef struct {
    uint32_t width;
    Bit *bits;
} Vector;

enum word_kind {
    WORD_SIGNAL, // an input or a register
    WORD_ADD,
    WORD_SUBTRACT,
    WORD_EQUAL,
    WORD_LESS, // unsigned
};

// An operation that stays whole, because synthesis and simulation do better with it than with
// its gates.
struct word {
    enum word_kind kind;
    Vector left, right; // of equal width
    Vector result;
    const char *name; // of a signal
};

enum node_kind {
    NODE_CONSTANT,
    NODE_AND,     // a & b
    NODE_XOR,     // a ^ b
    NODE_MUX,     // select ? a : b, where select is never inverted
    NODE_WORD,    // bit `a` of a word's result
    NODE_UNSET,   // a bit of storage that nothing has written
    NODE_ADDRESS, // byte `b` of object `a`, just past an array if `select`; see memory.h
};

struct node {
    enum node_kind kind;
    Bit select, a, b;
    const struct word *word;
    uint32_t number;
    uint32_t depth;       // the longest chain of nodes that leads here
    uint32_t operation;   // equal for the gates that one C operator made
    const char *names[2]; // the first C variable that held it, and its inverse, if any
    struct location location;
};

static inline Bit bit_not(Bit bit)
{
    return bit ^ 1U;
}

static inline bool is_inverted(Bit bit)
{
    return (bit & 1U) != 0;
}

static inline bool is_constant(Bit bit)
{
    return bit <= ONE;
}

const struct node *node_of(Bit bit);
uint32_t node_count(void);

Bit bit_and(Bit a, Bit b);
Bit bit_or(Bit a, Bit b);
Bit bit_xor(Bit a, Bit b);

// Stays a mux even with a constant arm, so that the bits of one value keep the same shape.
Bit bit_mux(Bit select, Bit if_one, Bit if_zero);

// A mux for conditions: with a constant arm it is an AND or an OR.
Bit bit_choose(Bit select, Bit if_one, Bit if_zero);

// The same function as `bit`, in the form that bit_choose gives.
Bit bit_as_condition(Bit bit);

// A new node, equal to no other.
Bit bit_unset(void);

Bit bit_address(uint32_t object, uint32_t offset, bool is_end);

// True only if `fact` and `other` are never both one. It looks a few gates deep.
bool bit_excludes(Bit fact, Bit other);

// Suggests a name for the wire that will carry `bit`.
void bit_suggest_name(Bit bit, const char *name);

// Gates made from now on belong to a new C operator.
void begin_operation(void);

// All zero, for the caller to fill.
Vector vector_new(uint32_t width);
bool vector_same(Vector a, Vector b);

// A hash table whose keys point to vectors.
GHashTable *vector_table_new(void);

Vector word_signal(const char *name, uint32_t width);

// The result of a word, as given. Use arithmetic.h, which narrows the operands first.
Vector word_operation(enum word_kind kind, Vector left, Vector right);

#endif
