#include "hls/c2v/registers.h"

#include "hls/c2v/arithmetic.h"
#include "hls/c2v/solver.h"

// A bit's next value is `data` where `enable` holds. Elsewhere it is the value taken out.
struct split {
    Bit enable, data;
};

// Takes the leaves that equal `held` out of the tree of muxes at the top of `next`.
static struct split take_out(Bit next, Bit held, GHashTable *known)
{
    const struct node *node = node_of(next);
    if (next == held) {
        return (struct split){ZERO, held};
    }
    if (node->kind != NODE_MUX || is_inverted(next)) {
        return (struct split){ONE, next};
    }
    const struct split *found = g_hash_table_lookup(known, node);
    if (found) {
        return *found;
    }
    struct split a = take_out(node->a, held, known);
    struct split b = take_out(node->b, held, known);
    here = node->location;
    begin_operation();
    struct split split = {bit_choose(node->select, a.enable, b.enable), a.data};
    if (a.enable == ZERO) {
        split.data = b.data;
    } else if (b.enable != ZERO) {
        split.data = bit_mux(node->select, a.data, b.data);
    }
    g_hash_table_insert(known, (gpointer)node, g_memdup2(&split, sizeof split));
    return split;
}

// Whether all the bits are muxes on one select, and if so their arms.
static bool split_mux(Vector next, Bit *select, Vector *if_one, Vector *if_zero)
{
    *select = node_of(next.bits[0])->select;
    *if_one = vector_new(next.width);
    *if_zero = vector_new(next.width);
    for (uint32_t i = 0; i < next.width; i++) {
        const struct node *node = node_of(next.bits[i]);
        if (node->kind != NODE_MUX || node->select != *select || is_inverted(next.bits[i])) {
            return false;
        }
        if_one->bits[i] = node->a;
        if_zero->bits[i] = node->b;
    }
    return true;
}

static bool is_reset_value(struct update *update, Vector value)
{
    uint64_t number;
    if (update->reset == ZERO && vector_to_number(value, &number)) {
        update->constant = value;
    }
    return vector_same(value, update->constant);
}

// Moves the outermost muxes that choose one and the same constant from the data to the reset.
static void take_out_reset(struct update *update)
{
    Bit select;
    Vector a;
    Vector b;
    while (split_mux(update->data, &select, &a, &b)) {
        here = node_of(update->data.bits[0])->location;
        if (is_reset_value(update, a)) {
            update->reset = bit_or(update->reset, select);
            update->data = b;
        } else if (is_reset_value(update, b)) {
            update->reset = bit_or(update->reset, bit_not(select));
            update->data = a;
        } else {
            return;
        }
    }
}

// Gives each run of bits with one enable an update of its own.
static void take_out_enables(GArray *updates, struct update whole)
{
    uint32_t width = whole.data.width;
    Vector enables = vector_new(width);
    Vector data = vector_new(width);
    for (uint32_t i = 0; i < width; i++) {
        GHashTable *known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
        struct split split = take_out(whole.data.bits[i], whole.field->signal.bits[i], known);
        g_hash_table_unref(known);
        enables.bits[i] = split.enable;
        data.bits[i] = split.data;
    }
    for (uint32_t first = 0, end; first < width; first = end) {
        struct update part = whole;
        part.first = first;
        part.enable = enables.bits[first];
        end = first + 1;
        while (end < width && can_be_one(bit_xor(part.enable, enables.bits[end])) == NEVER) {
            end++;
        }
        part.constant = vector_slice(whole.constant, first, end - first);
        part.data = vector_slice(data, first, end - first);
        if (part.enable != ZERO || part.reset != ZERO) {
            g_array_append_val(updates, part);
        }
    }
}

static void plan_register(GArray *updates, const struct field *field)
{
    struct update whole = {field, 0, ZERO, vector_new(field->width), ONE, field->value};
    if (field->width == 1) {
        // A flag's data is often just a condition that its enable implies. Synthesis could then
        // no longer tell that a flag of a feature that is tied off stays zero.
        g_array_append_val(updates, whole);
    } else {
        take_out_reset(&whole);
        take_out_enables(updates, whole);
    }
}

GArray *plan_updates(const struct design *design)
{
    GArray *updates = g_array_new(false, false, sizeof(struct update));
    for (uint32_t i = 0; i < design->field_count; i++) {
        if (design->fields[i].role == ROLE_STATE) {
            plan_register(updates, &design->fields[i]);
        }
    }
    return updates;
}
