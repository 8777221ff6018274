#include "lib/elf_file.h"

#include <gelf.h>
#include <stdlib.h>
#include <string.h>

#include "lib/bytes.h"

static bool check_header(struct elf_file *file, size_t size, struct error *error)
{
    GElf_Ehdr header;

    if (file->elf == NULL || gelf_getehdr(file->elf, &header) == NULL) {
        return FAIL(error, "its ELF header is damaged or cut short");
    }
    if (header.e_machine != EM_RISCV) {
        return FAIL(error, "it is a program for another CPU, not RISC-V firmware");
    }
    if (header.e_ident[EI_CLASS] != ELFCLASS32 || header.e_ident[EI_DATA] != ELFDATA2LSB) {
        return FAIL(error, "it is not 32-bit little-endian; build with -march=rv32i -mabi=ilp32");
    }
    if (header.e_type != ET_EXEC) {
        return FAIL(error, "it is an object file or a library, not a linked program");
    }
    if (header.e_shoff + (uint64_t)header.e_shnum * header.e_shentsize > size ||
        header.e_phoff + (uint64_t)header.e_phnum * header.e_phentsize > size) {
        return FAIL(error, "it is cut short");
    }
    file->entry = (uint32_t)header.e_entry;
    file->compressed = (header.e_flags & EF_RISCV_RVC) != 0;
    return true;
}

static bool read_segments(struct elf_file *file, size_t size, struct error *error)
{
    size_t count = 0;
    GElf_Phdr header;

    if (elf_getphdrnum(file->elf, &count) != 0) {
        return FAIL(error, "its program headers are damaged");
    }
    for (size_t i = 0; i < count; i++) {
        if (gelf_getphdr(file->elf, (int)i, &header) == NULL) {
            return FAIL(error, "its program headers are damaged");
        }
        if (header.p_type != PT_LOAD || header.p_filesz == 0) {
            continue;
        }
        if (header.p_offset + header.p_filesz > size) {
            return FAIL(error, "it is cut short");
        }
        if (header.p_paddr + header.p_filesz > UINT32_MAX) {
            return FAIL(error, "a segment runs past the end of the address space");
        }
        if (file->segment_count == ELF_MAX_SEGMENTS) {
            return FAIL(error, "it has more than %d segments", ELF_MAX_SEGMENTS);
        }
        file->segments[file->segment_count++] = (struct elf_segment){
            .address = (uint32_t)header.p_paddr,
            .size = (uint32_t)header.p_filesz,
            .bytes = (const uint8_t *)file->image + header.p_offset,
        };
    }
    return file->segment_count > 0 || FAIL(error, "it has nothing to load");
}

bool elf_file_parse(struct elf_file *file, const uint8_t *bytes, size_t size, struct error *error)
{
    *file = (struct elf_file){0};
    if (size < SELFMAG || memcmp(bytes, ELFMAG, SELFMAG) != 0) {
        return FAIL(error, "it is not an ELF file");
    }
    file->image = malloc(size);
    if (file->image == NULL) {
        return FAIL(error, "out of memory");
    }
    memcpy(file->image, bytes, size);
    elf_version(EV_CURRENT);
    file->elf = elf_memory(file->image, size);
    if (!check_header(file, size, error) || !read_segments(file, size, error)) {
        elf_file_close(file);
        return false;
    }
    return true;
}

bool elf_file_open(struct elf_file *file, const char *path, struct error *error)
{
    size_t size = 0;
    uint8_t *bytes = bytes_load(path, ELF_MAX_FILE_BYTES, &size, error);

    *file = (struct elf_file){0};
    const bool parsed = bytes != NULL && (elf_file_parse(file, bytes, size, error) ||
                                          FAIL(error, "%s: %s", path, error->message));
    free(bytes);
    return parsed;
}

void elf_file_close(struct elf_file *file)
{
    elf_end(file->elf);
    free(file->image);
    *file = (struct elf_file){0};
}

/* By name, or by address if the name is null. */
static bool search_table(const struct elf_file *file, Elf_Scn *section, const char *name,
                         uint32_t address, struct elf_symbol *symbol)
{
    GElf_Shdr header;
    GElf_Sym entry;

    if (gelf_getshdr(section, &header) == NULL || header.sh_type != SHT_SYMTAB) {
        return false;
    }
    Elf_Data *table = elf_getdata(section, NULL);
    for (int i = 0; gelf_getsym(table, i, &entry) != NULL; i++) {
        const int type = GELF_ST_TYPE(entry.st_info);
        const char *its_name = elf_strptr(file->elf, header.sh_link, entry.st_name);
        if ((type != STT_FUNC && type != STT_OBJECT) || its_name == NULL) {
            continue;
        }
        if (name != NULL ? strcmp(name, its_name) == 0 : address - entry.st_value < entry.st_size) {
            *symbol =
                (struct elf_symbol){its_name, (uint32_t)entry.st_value, (uint32_t)entry.st_size};
            return true;
        }
    }
    return false;
}

static bool search(const struct elf_file *file, const char *name, uint32_t address,
                   struct elf_symbol *symbol)
{
    for (Elf_Scn *section = NULL; (section = elf_nextscn(file->elf, section)) != NULL;) {
        if (search_table(file, section, name, address, symbol)) {
            return true;
        }
    }
    return false;
}

bool elf_file_find(const struct elf_file *file, const char *name, struct elf_symbol *symbol)
{
    return search(file, name, 0, symbol);
}

bool elf_file_find_at(const struct elf_file *file, uint32_t address, struct elf_symbol *symbol)
{
    return search(file, NULL, address, symbol);
}
