#include <stdlib.h>

#include "tests/fuzz/fuzz.h"
#include "tools/asset/emit.h"
#include "tools/asset/font_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static font_request_t request;
    static FILE *sink;
    struct error error = {""};
    if (sink == NULL) {
        sink = fopen("/dev/null", "w");
        characters_add_ranges(&request.wanted, "20-7E,4E2D", &error);
    }
    font_t font;
    bool ok = font_decode(data, size, &request, &font, &error) &&
              emit_font(&(emit_t){sink, "font", "font", false}, &font, &error);
    if (!ok && error.message[0] == '\0') {
        abort();
    }
    font_free(&font);
    return 0;
}
