/* What the loader and glcd-load agree on: images and packets. docs/boards.md describes both. */
#ifndef FIRMWARE_LOADER_PROTOCOL_H
#define FIRMWARE_LOADER_PROTOCOL_H

#include <stdint.h>

#define LOADER_VERSION    1
#define LOADER_BAUD       115200
#define LOADER_KNOCK_BAUD 1200 /* a zero byte at this rate restarts a board into its loader */
#define LOADER_IDLE_MS    3000 /* without a request, after which the loader starts the firmware */
#define LOADER_PAGE_BYTES 256u
#define LOADER_PAGE_WORDS (LOADER_PAGE_BYTES / 4)

#define IMAGE_MAGIC     0x44434C47u /* "GLCD" */
#define IMAGE_VERSION   1
#define IMAGE_MAX_BYTES 0x40000u

/* An image is this header, the program, and the checksum of both. */
typedef struct {
    uint32_t magic;
    uint32_t version;
    uint32_t size;      /* of the whole image; a multiple of 4 */
    uint32_t address;   /* where the header lies while the program runs */
    uint32_t entry;     /* the first instruction, from the start of the header */
    uint32_t ram_bytes; /* that the program was linked for */
    uint32_t reserved[2];
} image_header_t;

/* The images that a board can run. */
typedef struct {
    uint32_t address;
    uint32_t max_size;
    uint32_t ram_bytes;
} image_limits_t;

typedef enum {
    LOADER_OK = 0,
    LOADER_BAD_REQUEST,
    LOADER_NO_IMAGE,
    LOADER_BAD_VERSION,
    LOADER_BAD_HEADER,
    LOADER_WRONG_ADDRESS,
    LOADER_NEEDS_MORE_RAM,
    LOADER_TOO_LARGE,
    LOADER_BAD_CHECKSUM,
    LOADER_FLASH_FAILED,
} loader_status_t;

/* A request can be repeated without harm. */
typedef enum {
    LOADER_HELLO = 1, /* only answers */
    LOADER_WRITE,     /* takes one page of an upload; pages come in order from 0 */
    LOADER_STORE,     /* checks the upload, then replaces the stored image with it */
    LOADER_RUN,       /* starts the upload; where firmware runs from flash, the stored image */
    LOADER_ERASE,     /* removes the stored image */
} loader_command_t;

/* A packet is one of these two and then its checksum. Only LOADER_WRITE sends `page`. */
typedef struct {
    uint32_t tag; /* comes back in the reply */
    uint32_t command;
    uint32_t argument; /* the offset to write at, or the checksum of the image to store */
    uint32_t page[LOADER_PAGE_WORDS];
} loader_request_t;

typedef struct {
    uint32_t tag;
    uint32_t version;
    uint32_t status;
    image_limits_t limits;
} loader_reply_t;

#define LOADER_SHORT_REQUEST_WORDS 3u
#define LOADER_REQUEST_WORDS       ((uint32_t)sizeof(loader_request_t) / 4)
#define LOADER_REPLY_WORDS         ((uint32_t)sizeof(loader_reply_t) / 4)

/* Reads the header, and the rest only if its size is within the limits. */
loader_status_t image_check(const uint32_t *image, const image_limits_t *limits);

#endif
