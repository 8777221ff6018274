#include "lib/bytes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "lib/text_file.h"

uint8_t *bytes_load(const char *path, size_t limit, size_t *size, struct error *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    /* Only the pages that get filled are ever mapped, and a pipe needs no code of its own. */
    uint8_t *data = file != NULL ? malloc(limit + 1) : NULL;
    *size = data != NULL ? fread(data, 1, limit + 1, file) : 0;
    bool ok = true;
    if (data == NULL || ferror(file)) {
        ok = FAIL(error, "cannot read %s: %s", path, strerror(errno));
    } else if (*size == 0) {
        ok = FAIL(error, "cannot read %s: it is empty", path);
    } else if (*size > limit) {
        ok = FAIL(error, "%s is larger than the limit of %zu MB", path, limit >> 20);
    }
    if (file != NULL && file != stdin) {
        fclose(file);
    }
    if (!ok) {
        free(data);
        return NULL;
    }
    return data;
}

char *bytes_load_text(const char *tool, const char *path, const char *encoding, struct error *error)
{
    char *text = text_load(path, 16 << 20, encoding != NULL ? encoding : "GBK", error);
    if (text != NULL && encoding == NULL && error->message[0] != '\0') {
        error_note(tool, "%s; --encoding names another", error->message);
    }
    return text;
}
