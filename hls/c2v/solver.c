#include "hls/c2v/solver.h"

#include <glib.h>
#include <z3.h>

enum {
    EFFORT = 20000000,
    EXAMPLE_LENGTH = 200,
};

static Z3_context z3;
static Z3_solver solver;
static Z3_ast question;
static GHashTable *formulas; // from nodes and words
static GPtrArray *signals;   // the words of the inputs and registers met so far

static Z3_ast formula_of(Bit bit);

static Z3_ast one_bit(unsigned value)
{
    return Z3_mk_unsigned_int(z3, value, Z3_mk_bv_sort(z3, 1));
}

static Z3_ast as_bit_vector(Z3_ast truth)
{
    return Z3_mk_ite(z3, truth, one_bit(1), one_bit(0));
}

static Z3_ast formula_of_vector(Vector vector)
{
    Z3_ast all = as_bit_vector(formula_of(vector.bits[0]));
    for (uint32_t i = 1; i < vector.width; i++) {
        all = Z3_mk_concat(z3, as_bit_vector(formula_of(vector.bits[i])), all);
    }
    return all;
}

static Z3_ast translate_word(const struct word *word)
{
    if (word->kind == WORD_SIGNAL) {
        g_ptr_array_add(signals, (gpointer)word);
        return Z3_mk_fresh_const(z3, word->name, Z3_mk_bv_sort(z3, word->result.width));
    }
    Z3_ast left = formula_of_vector(word->left);
    Z3_ast right = formula_of_vector(word->right);
    switch (word->kind) {
    case WORD_ADD:
        return Z3_mk_bvadd(z3, left, right);
    case WORD_SUBTRACT:
        return Z3_mk_bvsub(z3, left, right);
    case WORD_EQUAL:
        return as_bit_vector(Z3_mk_eq(z3, left, right));
    default:
        return as_bit_vector(Z3_mk_bvult(z3, left, right));
    }
}

static Z3_ast formula_of_word(const struct word *word)
{
    Z3_ast formula = g_hash_table_lookup(formulas, word);
    if (!formula) {
        formula = translate_word(word);
        g_hash_table_insert(formulas, (gpointer)word, formula);
    }
    return formula;
}

static Z3_ast translate_node(const struct node *node)
{
    switch (node->kind) {
    case NODE_CONSTANT:
        return Z3_mk_false(z3);
    case NODE_WORD:
        return Z3_mk_eq(z3, Z3_mk_extract(z3, node->a, node->a, formula_of_word(node->word)),
                        one_bit(1));
    case NODE_UNSET:
    case NODE_ADDRESS:
        return Z3_mk_fresh_const(z3, "unset", Z3_mk_bool_sort(z3));
    default:
        break;
    }
    Z3_ast operands[2];
    operands[0] = formula_of(node->a);
    operands[1] = formula_of(node->b);
    if (node->kind == NODE_MUX) {
        return Z3_mk_ite(z3, formula_of(node->select), operands[0], operands[1]);
    }
    return node->kind == NODE_AND ? Z3_mk_and(z3, 2, operands)
                                  : Z3_mk_xor(z3, operands[0], operands[1]);
}

static Z3_ast formula_of(Bit bit)
{
    const struct node *node = node_of(bit);
    Z3_ast formula = g_hash_table_lookup(formulas, node);
    if (!formula) {
        formula = translate_node(node);
        g_hash_table_insert(formulas, (gpointer)node, formula);
    }
    return is_inverted(bit) ? Z3_mk_not(z3, formula) : formula;
}

static void start_solver(void)
{
    Z3_config config = Z3_mk_config();
    z3 = Z3_mk_context(config);
    Z3_del_config(config);
    solver = Z3_mk_simple_solver(z3);
    Z3_solver_inc_ref(z3, solver);
    Z3_params limits = Z3_mk_params(z3);
    Z3_params_inc_ref(z3, limits);
    Z3_params_set_uint(z3, limits, Z3_mk_string_symbol(z3, "rlimit"), EFFORT);
    Z3_solver_set_params(z3, solver, limits);
    formulas = g_hash_table_new(NULL, NULL);
    signals = g_ptr_array_new();
}

enum answer can_be_one(Bit bit)
{
    question = NULL;
    if (is_constant(bit)) {
        return bit == ONE ? SOMETIMES : NEVER;
    }
    if (!z3) {
        start_solver();
    }
    question = formula_of(bit);
    Z3_solver_reset(z3, solver);
    Z3_solver_assert(z3, solver, question);
    Z3_lbool found = Z3_solver_check(z3, solver);
    if (found == Z3_L_UNDEF) {
        return TOO_HARD;
    }
    return found == Z3_L_TRUE ? SOMETIMES : NEVER;
}

const char *solver_example(void)
{
    if (!question) {
        return "";
    }
    GString *text = g_string_new("");
    Z3_model model = Z3_solver_get_model(z3, solver);
    Z3_model_inc_ref(z3, model);
    for (guint i = 0; i < signals->len; i++) {
        const struct word *word = signals->pdata[i];
        Z3_ast value = NULL;
        if (!Z3_model_eval(z3, model, formula_of_word(word), false, &value) ||
            !Z3_is_numeral_ast(z3, value)) {
            continue;
        }
        if (text->len > EXAMPLE_LENGTH) {
            g_string_append(text, ", ...");
            break;
        }
        g_string_append_printf(text, "%s%s = %s", text->len > 0 ? ", " : "", word->name,
                               Z3_get_numeral_string(z3, value));
    }
    return g_string_free(text, false);
}
