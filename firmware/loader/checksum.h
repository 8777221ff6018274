/* CRC-32, as in zlib, over whole little-endian words. The loader and glcd-load share it. */
#ifndef FIRMWARE_LOADER_CHECKSUM_H
#define FIRMWARE_LOADER_CHECKSUM_H

#include <stdbool.h>
#include <stdint.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "images and packets are native words");

uint32_t checksum_of(const uint32_t *words, uint32_t count);

/* Whether the last of `count` words, at least one, is the checksum of those before it. */
static inline bool checksum_ends(const uint32_t *words, uint32_t count)
{
    return checksum_of(words, count - 1) == words[count - 1];
}

#endif
