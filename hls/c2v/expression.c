#include "hls/c2v/expression.h"

#include "hls/c2v/arithmetic.h"
#include "hls/c2v/names.h"

#include <inttypes.h>
#include <string.h>

enum {
    LONGEST_INLINE = 44, // characters
    LONGEST_JOIN = 80,
    WIDEST_DECIMAL = 7, // bits
};

const char *range_text(uint32_t width)
{
    return width > 1 ? g_strdup_printf("[%u:0] ", width - 1) : "";
}

const char *part_text(const char *name, uint32_t whole, uint32_t first, uint32_t width)
{
    if (width == whole) {
        return name;
    }
    return width == 1 ? g_strdup_printf("%s[%u]", name, first)
                      : g_strdup_printf("%s[%u:%u]", name, first + width - 1, first);
}

void end_line(GString *text, struct location location)
{
    if (location.file) {
        g_string_append_printf(text, " // %s:%u", g_strescape(location.file, NULL), location.line);
    }
    g_string_append_c(text, '\n');
}

void note_unused(struct wires *wires, const char *name, Vector value)
{
    for (uint32_t first = 0, end; first < value.width; first = end + 1) {
        for (end = first; end < value.width && !is_live(value.bits[end]);) {
            end++;
        }
        if (end > first) {
            g_ptr_array_add(wires->unused,
                            (gpointer)part_text(name, value.width, first, end - first));
        }
    }
}

static const char *constant_text(Vector value)
{
    uint64_t number;
    GString *text = g_string_new("");
    if (unsigned_width(value) <= WIDEST_DECIMAL && vector_to_number(value, &number)) {
        g_string_printf(text, "%u'%c%" PRIu64, value.width, value.width > 1 ? 'd' : 'b', number);
    } else {
        g_string_printf(text, "%u'h", value.width);
        for (uint32_t digit = (value.width + 3) / 4; digit-- > 0;) {
            vector_to_number(vector_slice(value, digit * 4, MIN(4, value.width - digit * 4)),
                             &number);
            g_string_append_printf(text, "%" PRIx64, number);
        }
    }
    return g_string_free(text, false);
}

static struct term *operand(const struct term *term, guint index)
{
    return term->operands->pdata[index];
}

static void declare_wire(struct wires *wires, struct term *term, const char *text)
{
    const struct node *node = node_of(term->value.bits[0]);
    bool named = node->name && name_is_identifier(node->name) && term->kind >= TERM_MUX;
    term->name = name_numbered(named ? node->name : "w");
    g_string_append_printf(wires->text, "    wire %s%s = %s;", range_text(term->value.width),
                           term->name, text);
    end_line(wires->text, location_of(term));
    if (term->kind == TERM_ADD || term->kind == TERM_SUBTRACT) {
        note_unused(wires, term->name, term->value);
    }
}

static const char *wire_of(struct wires *wires, struct term *term)
{
    const char *text = expression_of(wires, term);
    if (!term->name) {
        declare_wire(wires, term, text);
    }
    return term->name;
}

// An operand, in brackets unless it binds at least as tightly as `outer` does.
static const char *nested(struct wires *wires, struct term *term, enum term_kind outer)
{
    const char *text = expression_of(wires, term);
    if (!term->name && strlen(text) > LONGEST_INLINE) {
        declare_wire(wires, term, text);
    }
    if (term->name) {
        return term->name;
    }
    bool chains = term->kind == outer && outer >= TERM_AND && outer <= TERM_XOR;
    bool is_primary = term->kind < TERM_NOT || (term->kind == TERM_NOT && outer != TERM_NOT);
    return is_primary || chains || outer == TERM_JOIN ? text : g_strdup_printf("(%s)", text);
}

static const char *join_text(struct wires *wires, const struct term *term)
{
    GString *text = g_string_new("{");
    gsize line_start = 0;
    for (guint i = term->operands->len; i-- > 0;) {
        g_string_append(text, nested(wires, operand(term, i), TERM_JOIN));
        if (i > 0 && text->len - line_start > LONGEST_JOIN) {
            line_start = text->len;
            g_string_append(text, ",\n        ");
        } else {
            g_string_append(text, i > 0 ? ", " : "}");
        }
    }
    return g_string_free(text, false);
}

static const char *binary_text(struct wires *wires, const struct term *term)
{
    static const char *const symbols[] = {
        [TERM_AND] = "&",      [TERM_OR] = "|",     [TERM_XOR] = "^", [TERM_ADD] = "+",
        [TERM_SUBTRACT] = "-", [TERM_EQUAL] = "==", [TERM_LESS] = "<"};
    const char *left = nested(wires, operand(term, 0), term->kind);
    const char *right = nested(wires, operand(term, 1), term->kind);
    return g_strdup_printf("%s %s %s", left, symbols[term->kind], right);
}

static const char *mux_text(struct wires *wires, const struct term *term)
{
    const char *select = nested(wires, operand(term, 0), TERM_MUX);
    const char *if_one = nested(wires, operand(term, 1), TERM_MUX);
    const char *if_zero = nested(wires, operand(term, 2), TERM_MUX);
    return g_strdup_printf("%s ? %s : %s", select, if_one, if_zero);
}

static const char *spell(struct wires *wires, const struct term *term)
{
    uint32_t width = term->value.width;
    switch (term->kind) {
    case TERM_CONSTANT:
        return constant_text(term->value);
    case TERM_SLICE:
        return part_text(wire_of(wires, operand(term, 0)), operand(term, 0)->value.width,
                         term->first, width);
    case TERM_REPEAT:
        return g_strdup_printf("{%u{%s}}", width, nested(wires, operand(term, 0), TERM_JOIN));
    case TERM_JOIN:
        return join_text(wires, term);
    case TERM_NOT:
        return g_strconcat(width > 1 ? "~" : "!", nested(wires, operand(term, 0), TERM_NOT), NULL);
    case TERM_MUX:
        return mux_text(wires, term);
    default:
        return binary_text(wires, term);
    }
}

const char *expression_of(struct wires *wires, struct term *term)
{
    if (term->name) {
        return term->name;
    }
    // These are cheap enough to write at each use, which makes their operand a shared term.
    bool is_repeated = term->kind == TERM_CONSTANT || term->kind == TERM_SLICE ||
                       term->kind == TERM_NOT || term->kind == TERM_REPEAT;
    if (is_repeated && term->uses > 1 && term->operands->len > 0) {
        operand(term, 0)->uses++;
    }
    const char *text = spell(wires, term);
    if (is_repeated || term->uses == 1) {
        return text;
    }
    declare_wire(wires, term, text);
    return term->name;
}
