#include <stdlib.h>
#include <string.h>

#include "lib/text_file.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = fmemopen((void *)data, size, "rb");
    struct error error;
    struct text_reader *reader = file ? text_open(file, "input", &error) : NULL;
    char text[7];
    size_t got = 0;
    while (reader && text_read(reader, text, sizeof text, &got, &error) && got) {
        if (got > sizeof text || memchr(text, '\r', got)) {
            abort();
        }
    }
    text_close(reader);
    if (file) {
        fclose(file);
    }
    return 0;
}
