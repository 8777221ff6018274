/* Reads firmware: a linked, 32-bit, little-endian RISC-V ELF file. */
#ifndef LIB_ELF_FILE_H
#define LIB_ELF_FILE_H

#include <stddef.h>
#include <stdint.h>

#include "lib/error.h"

enum {
    ELF_MAX_FILE_BYTES = 64 << 20,
    ELF_MAX_SEGMENTS = 16,
};

/* Bytes to load. They end below 2^32. */
struct elf_segment {
    uint32_t address; /* physical: where they are stored */
    uint32_t size;    /* never 0 */
    const uint8_t *bytes;
};

struct elf_symbol {
    const char *name; /* valid until elf_file_close() */
    uint32_t address, size;
};

struct elf_file {
    uint32_t entry;
    bool compressed; /* it was built for the C extension */
    struct elf_segment segments[ELF_MAX_SEGMENTS];
    size_t segment_count; /* at least 1 */
    struct Elf *elf;
    char *image;
};

/* On failure the error names the file and the cause, and there is nothing to close. */
bool elf_file_open(struct elf_file *file, const char *path, struct error *error);

/* The same for a file's bytes, which it copies. */
bool elf_file_parse(struct elf_file *file, const uint8_t *bytes, size_t size, struct error *error);

/* Does nothing to a file that is all zero. */
void elf_file_close(struct elf_file *file);

/* Finds a function or an object by its name, or by an address inside it. */
bool elf_file_find(const struct elf_file *file, const char *name, struct elf_symbol *symbol);
bool elf_file_find_at(const struct elf_file *file, uint32_t address, struct elf_symbol *symbol);

#endif
