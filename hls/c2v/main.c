// c2v: translates a C step function to a Verilog module. See docs/c-subset.md.
#include "hls/c2v/emit.h"
#include "hls/c2v/execute.h"
#include "hls/c2v/frontend.h"
#include "hls/c2v/interface.h"
#include "hls/c2v/names.h"
#include "hls/c2v/verify.h"
#include "lib/options.h"
#include "lib/output.h"

#include <llvm-c/Core.h>
#include <stdio.h>
#include <stdlib.h>

static const char usage[] =
    "Usage: c2v FILE.c... --top FUNCTION -o OUT.v [--module NAME] [-I DIR]... [-D MACRO]...\n"
    "Translates a C step function to a Verilog-2005 module: one call is one clock cycle.\n"
    "\n"
    "Example:\n"
    "  c2v blink.c --top blink_step --module blink -o blink.v\n";

static const char epilogue[] =
    "Exit status: 0 translated, 1 the C was refused, 2 unusable arguments or files.\n";

struct request {
    const char *top, *module, *output;
    char **files, **includes, **defines;
};

static bool add_word(void *words, const char *word, struct error *error)
{
    (void)error;
    g_strv_builder_add(words, word);
    return true;
}

static struct request parse_request(int argc, char **argv)
{
    struct options options = {.tool = "c2v", .usage = usage, .epilogue = epilogue};
    struct request request = {0};
    GStrvBuilder *includes = g_strv_builder_new();
    GStrvBuilder *defines = g_strv_builder_new();
    struct error error;
    OPTIONS_ADD(
        &options, "The translation:",
        {"--top", "FUNCTION",
         "void FUNCTION(struct S *restrict state, const struct I *restrict in, struct O "
         "*restrict out)",
         .text = &request.top},
        {"--module", "NAME", "the name of the module (default: that of the function)",
         .text = &request.module},
        {"-o", "OUT.v", "the file to write; it is replaced only once it is complete",
         .text = &request.output},
        {"-I", "DIR", "a folder of headers, for clang", .take = add_word, .target = includes},
        {"-D", "MACRO", "a macro, for clang", .take = add_word, .target = defines});
    if (!options_parse(&options, argc, argv, &error)) {
        give_up("%s", error.message);
    }
    if (options.operand_count == 0 || !request.top || !request.output) {
        give_up("a C file, --top and -o are needed; see c2v --help");
    }
    request.module = request.module ? request.module : request.top;
    if (!name_is_identifier(request.module) || name_is_keyword(request.module)) {
        give_up("a Verilog module cannot be called '%s'; choose a name with --module",
                request.module);
    }
    request.files = options.operands;
    for (char **file = request.files; *file; file++) {
        if (output_replaces(request.output, *file)) {
            give_up("the output would replace the source file %s", *file);
        }
    }
    request.includes = g_strv_builder_end(includes);
    request.defines = g_strv_builder_end(defines);
    return request;
}

static LLVMValueRef find_top(LLVMModuleRef program, const char *name)
{
    LLVMValueRef top = LLVMGetNamedFunction(program, name);
    if (top && !LLVMIsDeclaration(top)) {
        return top;
    }
    GString *defined = g_string_new("");
    for (LLVMValueRef at = LLVMGetFirstFunction(program); at; at = LLVMGetNextFunction(at)) {
        size_t length = 0;
        if (!LLVMIsDeclaration(at) && LLVMGetLinkage(at) == LLVMExternalLinkage) {
            g_string_append_printf(defined, " %s", LLVMGetValueName2(at, &length));
        }
    }
    give_up("no function '%s' is defined; those that are not static:%s", name,
            defined->len > 0 ? defined->str : " none");
}

int main(int argc, char **argv)
{
    struct request request = parse_request(argc, argv);
    LLVMModuleRef program = compile_and_link(request.files, request.includes, request.defines);
    LLVMValueRef top = find_top(program, request.top);
    struct design design = read_interface(top, request.module);
    execute_top(&design, top);
    verify_design(&design);
    GString *text = emit_module(&design, plan_statements(&design));
    struct error error;
    if (!output_write_file(request.output, text->str, text->len, &error)) {
        return error_report("c2v", &error);
    }
    return EXIT_SUCCESS;
}
