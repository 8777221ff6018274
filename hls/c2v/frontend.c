#include "hls/c2v/frontend.h"

#include "hls/c2v/refuse.h"

#include <errno.h>
#include <glib.h>
#include <llvm-c/Core.h>
#include <llvm-c/IRReader.h>
#include <llvm-c/Linker.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const clang_command[] = {
    "clang-14", "-x", "c", "-std=c11", "-ffreestanding", "-S", "-emit-llvm", "-o", "-",
    // No optimiser runs: it would exploit undefined behaviour before it could be refused.
    "-O0",
    // Debug information gives the names and widths of fields, and the source lines.
    "-g", "-fdebug-compilation-dir=.", "-fno-discard-value-names",
    // One target everywhere, so that the output does not depend on the machine.
    "--target=x86_64-linux-gnu",
    // Faults that leave no trace in the IR.
    "-Werror=unsequenced", "-Werror=integer-overflow", "-Werror=array-bounds",
    "-Werror=shift-count-overflow", "-Werror=shift-count-negative",
    "-Werror=implicit-function-declaration", "-Werror=gnu-statement-expression"};

static char *run_clang(const char *file, char **flags)
{
    if (access(file, R_OK) != 0) {
        give_up("cannot read %s: %s", file, strerror(errno));
    }
    if (g_file_test(file, G_FILE_TEST_IS_DIR)) {
        give_up("cannot read %s: %s", file, strerror(EISDIR));
    }
    GStrvBuilder *command = g_strv_builder_new();
    for (size_t i = 0; i < G_N_ELEMENTS(clang_command); i++) {
        g_strv_builder_add(command, clang_command[i]);
    }
    g_strv_builder_addv(command, (const char **)flags);
    g_strv_builder_add(command, file);

    char *text = NULL;
    int status = 0;
    GError *error = NULL;
    if (!g_spawn_sync(NULL, g_strv_builder_end(command), NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                      &text, NULL, &status, &error)) {
        give_up("%s", error->message);
    }
    if (status != 0) {
        exit(EXIT_REFUSED); // clang has said why
    }
    return text;
}

static LLVMModuleRef parse(const char *text, const char *file)
{
    LLVMMemoryBufferRef buffer =
        LLVMCreateMemoryBufferWithMemoryRangeCopy(text, strlen(text), file);
    LLVMModuleRef module = NULL;
    char *message = NULL;
    if (LLVMParseIRInContext(LLVMGetGlobalContext(), buffer, &module, &message)) {
        give_up("cannot read what clang made of %s: %s", file, message);
    }
    return module;
}

static void report_link_error(LLVMDiagnosticInfoRef diagnostic, void *file)
{
    if (LLVMGetDiagInfoSeverity(diagnostic) == LLVMDSError) {
        refuse("%s: %s", (const char *)file, LLVMGetDiagInfoDescription(diagnostic));
    }
}

LLVMModuleRef compile_and_link(char **files, char **flags)
{
    LLVMModuleRef program = NULL;
    for (; *files; files++) {
        LLVMContextSetDiagnosticHandler(LLVMGetGlobalContext(), report_link_error, *files);
        LLVMModuleRef module = parse(run_clang(*files, flags), *files);
        if (!program) {
            program = module;
        } else if (LLVMLinkModules2(program, module)) {
            refuse("%s does not link with the files before it", *files);
        }
    }
    return program;
}
