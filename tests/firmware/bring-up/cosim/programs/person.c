/* person TEXT <GLASS.pbm: the person of person.h, as a command for glcd-sim's --answer. */
#include "tests/firmware/bring-up/person.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    glcd_model_glass glass = {0};
    char line[32], *height;
    if (argc != 2 || !fgets(line, sizeof line, stdin) || !fgets(line, sizeof line, stdin)) {
        return 2;
    }
    glass.width = (unsigned)strtoul(line, &height, 10);
    glass.height = (unsigned)strtoul(height, NULL, 10);
    glass.stride = (glass.width + 7) / 8;
    if (fread(glass.dots, 1, sizeof glass.dots, stdin) != (size_t)glass.stride * glass.height) {
        return 2;
    }
    const int key = person_answer(argv[1], &glass);
    return key != '\0' && putchar(key) == EOF;
}
