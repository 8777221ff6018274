#include "hls/c2v/interface.h"

#include "hls/c2v/names.h"

#include <glib.h>
#include <llvm-c/Core.h>
#include <llvm-c/DebugInfo.h>
#include <string.h>

// LLVM-C 14 has no accessors for these, so they are read as operands of the metadata nodes.
enum {
    OPERAND_FILE = 0,
    OPERAND_COUNT = 0,
    OPERAND_BASE_TYPE = 3,
    OPERAND_SIGNATURE = 3,
    OPERAND_ELEMENTS = 4,
    OPERAND_FUNCTION_TYPE = 4,
};

enum {
    MAX_STRUCT_BYTES = 4096
};

static LLVMValueRef as_value(LLVMMetadataRef node)
{
    return LLVMMetadataAsValue(LLVMGetGlobalContext(), node);
}

static unsigned length_of(LLVMMetadataRef node)
{
    return node ? LLVMGetMDNodeNumOperands(as_value(node)) : 0;
}

static LLVMMetadataRef operand(LLVMMetadataRef node, unsigned index)
{
    LLVMValueRef value = index < length_of(node) ? LLVMGetOperand(as_value(node), index) : NULL;
    return value ? LLVMValueAsMetadata(value) : NULL;
}

static bool is_kind(LLVMMetadataRef node, LLVMMetadataKind kind)
{
    return node && LLVMGetMetadataKind(node) == kind;
}

static const char *name_of(LLVMMetadataRef type)
{
    size_t length = 0;
    const char *name = LLVMDITypeGetName(type, &length);
    return length > 0 ? g_strndup(name, length) : "";
}

static uint32_t bits_of(LLVMMetadataRef type)
{
    return (uint32_t)LLVMDITypeGetSizeInBits(type);
}

static struct location location_of(LLVMMetadataRef node, unsigned line)
{
    unsigned length = 0;
    const char *file = LLVMDIFileGetFilename(operand(node, OPERAND_FILE), &length);
    return location_at(file, length, line);
}

// Skips typedefs and qualifiers. A derived type that remains is a pointer.
static LLVMMetadataRef underlying(LLVMMetadataRef type)
{
    while (is_kind(type, LLVMDIDerivedTypeMetadataKind) && bits_of(type) == 0) {
        type = operand(type, OPERAND_BASE_TYPE);
    }
    return type;
}

static bool is_struct(LLVMMetadataRef type)
{
    return is_kind(type, LLVMDICompositeTypeMetadataKind) && !operand(type, OPERAND_BASE_TYPE);
}

static const char *joined(const char *outer, const char *separator, const char *inner)
{
    return g_strconcat(outer, *outer && *inner ? separator : "", inner, NULL);
}

static void add_fields(GArray *fields, struct field field, LLVMMetadataRef type);

static void add_members(GArray *fields, struct field outer, LLVMMetadataRef members)
{
    uint32_t end = outer.offset;
    for (unsigned i = 0; i < length_of(members); i++) {
        LLVMMetadataRef member = operand(members, i);
        if (!is_kind(member, LLVMDIDerivedTypeMetadataKind)) {
            continue;
        }
        struct field field = outer;
        field.c_name = joined(outer.c_name, ".", name_of(member));
        field.name = joined(outer.name, "_", name_of(member));
        field.offset += (uint32_t)LLVMDITypeGetOffsetInBits(member);
        field.storage = bits_of(member);
        field.location = here = location_of(member, LLVMDITypeGetLine(member));
        if (field.offset < end) {
            refuse("'%s' is in a union, which cannot be a port or a register", field.c_name);
        }
        end = field.offset + field.storage;
        add_fields(fields, field, operand(member, OPERAND_BASE_TYPE));
    }
}

static void add_elements(GArray *fields, struct field array, LLVMMetadataRef type, unsigned rank)
{
    LLVMMetadataRef range = operand(operand(type, OPERAND_ELEMENTS), rank);
    if (!range) {
        add_fields(fields, array, operand(type, OPERAND_BASE_TYPE));
        return;
    }
    if (array.storage == 0) {
        refuse("the array '%s' needs a length", array.c_name);
    }
    LLVMValueRef length = LLVMGetOperand(as_value(range), OPERAND_COUNT);
    uint32_t count = (uint32_t)LLVMConstIntGetZExtValue(length);
    for (uint32_t i = 0; i < count; i++) {
        struct field element = array;
        element.c_name = g_strdup_printf("%s[%u]", array.c_name, i);
        element.name = g_strdup_printf("%s_%u", array.name, i);
        element.storage = array.storage / count;
        element.offset += i * element.storage;
        add_elements(fields, element, type, rank + 1);
    }
}

static void add_fields(GArray *fields, struct field field, LLVMMetadataRef type)
{
    type = underlying(type);
    if (is_struct(type)) {
        add_members(fields, field, operand(type, OPERAND_ELEMENTS));
    } else if (is_kind(type, LLVMDICompositeTypeMetadataKind)) {
        add_elements(
            fields, field, type,
            is_kind(operand(operand(type, OPERAND_ELEMENTS), 0), LLVMDISubrangeMetadataKind)
                ? 0
                : G_MAXUINT); // an enum: no dimensions, only a base type
    } else if (!is_kind(type, LLVMDIBasicTypeMetadataKind)) {
        refuse("'%s' is a pointer, which cannot be a port or a register", field.c_name);
    } else if (g_regex_match_simple("float|double|complex|fp16", name_of(type), G_REGEX_CASELESS,
                                    0)) {
        refuse("'%s' is floating point, which is not supported", field.c_name);
    } else {
        field.width = strcmp(name_of(type), "_Bool") == 0 ? 1 : field.storage;
        g_array_append_val(fields, field);
    }
}

// Ports choose first, because they must have their C names. A register gives way.
static void claim_names(struct design *design)
{
    name_claim("clk");
    name_claim(design->module);
    for (uint32_t i = 0; i < design->field_count; i++) {
        const struct field *field = &design->fields[i];
        here = field->location;
        if (!name_is_identifier(field->name)) {
            refuse("'%s' cannot be spelt in Verilog", field->c_name);
        }
        if (field->role != ROLE_STATE && !name_claim(field->name)) {
            refuse("a port cannot be called '%s': that is %s", field->name,
                   name_is_keyword(field->name) ? "a Verilog keyword"
                                                : "the name of another port or of the module");
        }
    }
    for (uint32_t i = 0; i < design->field_count; i++) {
        struct field *field = &design->fields[i];
        while (field->role == ROLE_STATE && !name_claim(field->name)) {
            field->name = g_strconcat(field->name, "_reg", NULL);
        }
        if (field->role != ROLE_OUTPUT) {
            here = field->location;
            field->signal = word_signal(field->name, field->width);
        }
    }
}

static LLVMMetadataRef parameter_struct(LLVMMetadataRef signature, enum role role)
{
    LLVMMetadataRef pointer = underlying(operand(signature, role + 1));
    LLVMMetadataRef type = is_kind(pointer, LLVMDIDerivedTypeMetadataKind)
                               ? underlying(operand(pointer, OPERAND_BASE_TYPE))
                               : NULL;
    if (length_of(signature) != ROLE_COUNT + 1 || operand(signature, 0) || !is_struct(type)) {
        refuse("the top function must be void f(struct S *restrict state, "
               "const struct I *restrict in, struct O *restrict out)");
    }
    if (LLVMDITypeGetSizeInBits(type) > MAX_STRUCT_BYTES * 8ULL) {
        refuse("struct %s has more than %d bytes; keep RAMs outside, behind ports", name_of(type),
               MAX_STRUCT_BYTES);
    }
    return type;
}

struct design read_interface(LLVMValueRef top, const char *module)
{
    size_t length = 0;
    struct design design = {.module = module, .function = LLVMGetValueName2(top, &length)};
    LLVMMetadataRef subprogram = LLVMGetSubprogram(top);
    if (!subprogram) {
        refuse("'%s' has no debug information", design.function);
    }
    design.location = location_of(subprogram, LLVMDISubprogramGetLine(subprogram));
    LLVMMetadataRef signature =
        operand(operand(subprogram, OPERAND_FUNCTION_TYPE), OPERAND_SIGNATURE);

    GArray *fields = g_array_new(false, false, sizeof(struct field));
    for (enum role role = 0; role < ROLE_COUNT; role++) {
        here = design.location;
        LLVMMetadataRef type = parameter_struct(signature, role);
        design.bytes[role] = bits_of(type) / 8;
        add_fields(fields, (struct field){.role = role, .c_name = "", .name = ""}, type);
    }
    design.field_count = fields->len;
    design.fields = (struct field *)g_array_free(fields, false);
    claim_names(&design);
    return design;
}
