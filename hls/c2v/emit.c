#include "hls/c2v/emit.h"

#include "hls/c2v/arithmetic.h"
#include "hls/c2v/expression.h"
#include "hls/c2v/names.h"

// One assignment of the module: to an output, or with an enable to part of a register.
struct assignment {
    struct update update;
    struct term *reset, *enable, *data;
};

static void emit_ports(GString *text, const struct design *design)
{
    g_string_append_printf(text, "module %s (\n    input  wire clk", design->module);
    struct location previous = {0};
    for (uint32_t i = 0; i < design->field_count; i++) {
        const struct field *field = &design->fields[i];
        if (field->role != ROLE_STATE) {
            g_string_append_c(text, ',');
            end_line(text, previous);
            g_string_append_printf(text, "    %s wire %s%s",
                                   field->role == ROLE_INPUT ? "input " : "output",
                                   range_text(field->width), field->name);
            previous = field->location;
        }
    }
    end_line(text, previous);
    g_string_append(text, ");\n");
}

static void emit_registers(GString *text, const struct design *design)
{
    for (uint32_t i = 0; i < design->field_count; i++) {
        const struct field *field = &design->fields[i];
        if (field->role == ROLE_STATE) {
            g_string_append_printf(text, "    reg %s%s = %u'd0;", range_text(field->width),
                                   field->name, field->width);
            end_line(text, field->location);
        }
    }
}

static GArray *list_assignments(const struct design *design, const GArray *updates)
{
    GArray *list = g_array_new(false, false, sizeof(struct assignment));
    for (uint32_t i = 0; i < design->field_count; i++) {
        const struct field *field = &design->fields[i];
        if (field->role == ROLE_OUTPUT) {
            struct assignment assignment = {
                .update = {.field = field, .enable = ONE, .data = field->value}};
            g_array_append_val(list, assignment);
        }
    }
    for (guint i = 0; i < updates->len; i++) {
        struct assignment assignment = {.update = g_array_index(updates, struct update, i)};
        g_array_append_val(list, assignment);
    }
    struct assignment *all = (struct assignment *)list->data;
    for (guint i = 0; i < list->len; i++) {
        mark_live(vector_of_bit(all[i].update.reset));
        mark_live(vector_of_bit(all[i].update.enable));
        if (all[i].update.enable != ZERO) {
            mark_live(all[i].update.data);
        }
    }
    for (guint i = 0; i < list->len; i++) {
        all[i].reset = term_of(vector_of_bit(all[i].update.reset));
        all[i].data = all[i].update.enable != ZERO ? term_of(all[i].update.data) : NULL;
        all[i].enable = term_of(vector_of_bit(all[i].update.enable));
    }
    return list;
}

static void emit_output(GString *text, struct wires *wires, const struct assignment *assignment)
{
    g_string_append_printf(text, "    assign %s = %s;", assignment->update.field->name,
                           expression_of(wires, assignment->data));
    end_line(text, location_of(assignment->data));
}

// `keyword` is "if", "else if" or "else"; with the last, `condition` is constant.
static void emit_branch(GString *text, struct wires *wires, const char *keyword,
                        struct term *condition)
{
    g_string_append_printf(text, "        %s", keyword);
    if (condition->kind != TERM_CONSTANT) {
        g_string_append_printf(text, " (%s)", expression_of(wires, condition));
    }
    end_line(text, location_of(condition));
    g_string_append(text, "    ");
}

static void emit_store(GString *text, struct wires *wires, const struct update *update,
                       struct term *value)
{
    const struct field *field = update->field;
    g_string_append_printf(text, "        %s <= %s;",
                           part_text(field->name, field->width, update->first, update->data.width),
                           expression_of(wires, value));
    end_line(text, location_of(value));
}

static void emit_update(GString *text, struct wires *wires, const struct assignment *assignment)
{
    const struct update *update = &assignment->update;
    if (update->reset != ZERO) {
        emit_branch(text, wires, "if", assignment->reset);
        emit_store(text, wires, update, term_of(update->constant));
        if (update->enable != ZERO) {
            emit_branch(text, wires, update->enable == ONE ? "else" : "else if",
                        assignment->enable);
        }
    } else if (update->enable != ONE) {
        emit_branch(text, wires, "if", assignment->enable);
    }
    if (update->enable != ZERO) {
        emit_store(text, wires, update, assignment->data);
    }
}

// Lint tools take a wire called "unused" as the statement that these bits are meant to be so.
static void emit_unused(GString *text, struct wires *wires, const struct design *design)
{
    for (uint32_t i = 0; i < design->field_count; i++) {
        note_unused(wires, design->fields[i].name, design->fields[i].signal);
    }
    if (wires->unused->len > 0) {
        g_string_append_printf(text, "\n    wire %s = &{1'b0", name_numbered("unused"));
        for (guint i = 0; i < wires->unused->len; i++) {
            g_string_append_printf(text, ",\n        %s", (const char *)wires->unused->pdata[i]);
        }
        g_string_append(text, "};\n");
    }
}

GString *emit_module(const struct design *design, const GArray *updates)
{
    struct wires wires = {g_string_new(""), g_ptr_array_new()};
    GString *outputs = g_string_new("");
    GString *clocked = g_string_new("");
    GArray *assignments = list_assignments(design, updates);
    for (guint i = 0; i < assignments->len; i++) {
        const struct assignment *assignment = &g_array_index(assignments, struct assignment, i);
        if (assignment->update.field->role == ROLE_OUTPUT) {
            emit_output(outputs, &wires, assignment);
        } else {
            emit_update(clocked, &wires, assignment);
        }
    }

    GString *text = g_string_new("");
    g_string_append_printf(text, "// Generated by c2v from %s(). Do not edit: change the C.\n",
                           design->function);
    emit_ports(text, design);
    emit_registers(text, design);
    g_string_append_printf(text, "\n%s\n%s", wires.text->str, outputs->str);
    if (clocked->len > 0) {
        g_string_append_printf(text, "\n    always @(posedge clk) begin\n%s    end\n",
                               clocked->str);
    } else {
        g_ptr_array_add(wires.unused, "clk");
    }
    emit_unused(text, &wires, design);
    g_string_append(text, "endmodule\n");
    return text;
}
