/* The end of a text that keeps growing. */
#ifndef SIM_RUN_TAIL_H
#define SIM_RUN_TAIL_H

#include <string.h>

/* All zero is empty. */
struct tail {
    char text[4096];
    size_t length;
};

static inline void tail_add(struct tail *tail, char byte)
{
    if (tail->length == sizeof tail->text - 1) {
        memmove(tail->text, tail->text + 1, --tail->length);
    }
    tail->text[tail->length++] = byte;
    tail->text[tail->length] = '\0';
}

#endif
