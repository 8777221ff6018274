// c2v: translates a C step function to a Verilog module. See docs/c-subset.md.
#include "hls/c2v/emit.h"
#include "hls/c2v/execute.h"
#include "hls/c2v/frontend.h"
#include "hls/c2v/interface.h"
#include "hls/c2v/names.h"
#include "hls/c2v/verify.h"
#include "lib/output.h"
#include "lib/parse.h"

#include <llvm-c/Core.h>
#include <stdio.h>
#include <stdlib.h>

static const char usage[] =
    "Usage: c2v FILE.c... --top FUNCTION -o OUT.v [--module NAME] [-I DIR]... [-D MACRO]...\n"
    "Translates a C step function to a Verilog-2005 module: one call is one clock cycle.\n"
    "\n"
    "  --top FUNCTION    void FUNCTION(struct S *restrict state, const struct I *restrict in,\n"
    "                                  struct O *restrict out)\n"
    "  --module NAME     the name of the module (default: that of the function)\n"
    "  -o OUT.v          the file to write; it is replaced only once it is complete\n"
    "  -I DIR, -D MACRO  passed to clang\n"
    "  --help, --version\n"
    "\n"
    "Exit status: 0 translated, 1 the C was refused, 2 unusable arguments or files.\n"
    "\n"
    "Example:\n"
    "  c2v blink.c --top blink_step --module blink -o blink.v\n";

enum {
    OPTION_TOP = 256,
    OPTION_MODULE,
    OPTION_VERSION
};

struct options {
    const char *top, *module, *output;
    char **files, **includes, **defines;
};

static struct options parse_options(int argc, char **argv)
{
    static const struct option known[] = {
        {"top", required_argument, NULL, OPTION_TOP},
        {"module", required_argument, NULL, OPTION_MODULE},
        {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, OPTION_VERSION},
        {NULL, 0, NULL, 0},
    };
    struct options options = {0};
    GStrvBuilder *includes = g_strv_builder_new();
    GStrvBuilder *defines = g_strv_builder_new();
    struct error error;
    for (int option; (option = parse_option(argc, argv, "o:I:D:h", known, &error)) != PARSE_END;) {
        switch (option) {
        case OPTION_TOP:
            options.top = optarg;
            break;
        case OPTION_MODULE:
            options.module = optarg;
            break;
        case 'o':
            options.output = optarg;
            break;
        case 'I':
        case 'D':
            g_strv_builder_add(option == 'I' ? includes : defines, optarg);
            break;
        case 'h':
        case OPTION_VERSION:
            fputs(option == 'h' ? usage : "c2v " GLCD_VERSION "\n", stdout);
            exit(EXIT_SUCCESS);
        default:
            give_up("%s", error.message);
        }
    }
    if (optind == argc || !options.top || !options.output) {
        give_up("a C file, --top and -o are needed; see c2v --help");
    }
    options.module = options.module ? options.module : options.top;
    if (!name_is_identifier(options.module) || name_is_keyword(options.module)) {
        give_up("a Verilog module cannot be called '%s'; choose a name with --module",
                options.module);
    }
    for (int i = optind; i < argc; i++) {
        if (output_replaces(options.output, argv[i])) {
            give_up("the output would replace the source file %s", argv[i]);
        }
    }
    options.files = argv + optind;
    options.includes = g_strv_builder_end(includes);
    options.defines = g_strv_builder_end(defines);
    return options;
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
    struct options options = parse_options(argc, argv);
    LLVMModuleRef program = compile_and_link(options.files, options.includes, options.defines);
    LLVMValueRef top = find_top(program, options.top);
    struct design design = read_interface(top, options.module);
    execute_top(&design, top);
    verify_design(&design);
    GString *text = emit_module(&design, plan_statements(&design));
    struct error error;
    if (!output_write_file(options.output, text->str, text->len, &error)) {
        return error_report("c2v", &error);
    }
    return EXIT_SUCCESS;
}
