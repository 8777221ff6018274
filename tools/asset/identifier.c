#include "tools/asset/identifier.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "firmware/include/glcd_utf8.h"

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

enum {
    MAX_STEM = 80
};

static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

void name_from_path(const char *path, const char *suffix, char name[NAME_SIZE])
{
    const char *at = file_name(path);
    const char *end = strrchr(at, '.');
    end = end != NULL ? end : at + strlen(at);
    char stem[MAX_STEM + 16] = "";
    int length = 0;
    while (at < end && length < MAX_STEM) {
        uint32_t code = glcd_utf8_next(&at);
        if (code >= 0x80) {
            length += sprintf(stem + length, "u%04x", code);
        } else if (isalnum((int)code)) {
            stem[length++] = (char)tolower((int)code);
        } else if (length > 0 && stem[length - 1] != '_') {
            stem[length++] = '_';
        }
    }
    bool separated = length == 0 || stem[length - 1] == '_';
    snprintf(name, NAME_SIZE, "%s%s%s%s", isalpha(stem[0]) ? "" : "asset_", stem,
             separated ? "" : "_", suffix);
}

bool name_check(const char *name, struct error *error)
{
    static const char reserved[] =
        " asm auto bool break case char const continue default do double else enum extern false"
        " float for goto if inline int long main register restrict return short signed sizeof"
        " static struct switch true typedef typeof union unsigned void volatile while NULL ";
    size_t length = strlen(name);
    if (!isalpha((unsigned char)name[0]) || strspn(name, WORD_CHARACTERS) != length ||
        length >= NAME_SIZE) {
        return FAIL(error,
                    "--name '%s' is not a C identifier: use a letter, then up to %d letters, "
                    "digits and underscores",
                    name, NAME_SIZE - 2);
    }
    char word[NAME_SIZE + 2];
    snprintf(word, sizeof word, " %s ", name);
    return (strstr(reserved, word) == NULL && strstr(word, "_t ") == NULL) ||
           FAIL(error, "--name '%s' is reserved in C", name);
}

void name_for_comment(const char *path, char text[NAME_SIZE])
{
    snprintf(text, NAME_SIZE, "%s", file_name(path));
    for (char *at = text; *at != '\0'; at++) {
        if (strchr(WORD_CHARACTERS " .,+-()", *at) == NULL) {
            *at = '_';
        }
    }
}
