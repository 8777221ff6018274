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

static void plan_register(GArray *updates, const struct field *field)
{
    Vector enables = vector_new(field->width);
    Vector data = vector_new(field->width);
    for (uint32_t i = 0; i < field->width; i++) {
        GHashTable *known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
        struct split split = take_out(field->value.bits[i], field->signal.bits[i], known);
        g_hash_table_unref(known);
        enables.bits[i] = split.enable;
        data.bits[i] = split.data;
    }
    for (uint32_t first = 0, end; first < field->width; first = end) {
        Bit enable = enables.bits[first];
        end = first + 1;
        while (end < field->width && can_be_one(bit_xor(enable, enables.bits[end])) == NEVER) {
            end++;
        }
        if (enable != ZERO) {
            struct update update = {field, first, enable, vector_slice(data, first, end - first)};
            g_array_append_val(updates, update);
        }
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
