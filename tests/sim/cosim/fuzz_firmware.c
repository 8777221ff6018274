/* Any file is either refused with a reason, or lies wholly in RAM and can be described. */
#include <stdlib.h>

#include "sim/cosim/firmware.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct firmware firmware;
    struct error text = {""};

    if (elf_file_parse(&firmware.elf, data, size, &text) && firmware_lay_out(&firmware, &text)) {
        const uint8_t *last = firmware.ram + sizeof firmware.ram - sizeof(bsp_settings_t);
        if (firmware.settings != NULL &&
            (firmware.settings < firmware.ram || firmware.settings > last)) {
            abort();
        }
        firmware_describe_pc(&firmware, firmware.elf.entry, &text);
    }
    if (text.message[0] == '\0') {
        abort();
    }
    elf_file_close(&firmware.elf);
    return 0;
}
