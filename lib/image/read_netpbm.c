/* PBM, PGM, PPM and PAM, plain and raw. libnetpbm reports errors through process-wide hooks, so
 * this reader is for one thread at a time. */
#include "lib/image/grey.h"

#include <netpbm/pam.h>
#include <string.h>

typedef struct {
    bool crlf; /* the header was written with Windows line ends */
    struct pam header;
    tuple *row;
} reader_t;

static struct error *current_error;

static void on_error(const char *message)
{
    error_set(current_error, "the Netpbm picture is damaged or cut off: %s", message);
}

static unsigned to_8_bits(const struct pam *header, sample value)
{
    return (unsigned)((value * 255 + header->maxval / 2) / header->maxval);
}

static uint8_t level_of(grey_t *grey, const struct pam *header, const sample *planes)
{
    bool colour = header->depth >= 3;
    bool has_alpha = header->depth % 2 == 0;
    return grey_level(grey, to_8_bits(header, planes[0]), to_8_bits(header, planes[colour ? 1 : 0]),
                      to_8_bits(header, planes[colour ? 2 : 0]),
                      has_alpha ? to_8_bits(header, planes[header->depth - 1]) : 255);
}

static bool read_rows(FILE *file, reader_t *reader, grey_t *grey, struct error *error)
{
    struct pam *header = &reader->header;
    pnm_readpaminit(file, header, offsetof(struct pam, tuple_type) + sizeof header->tuple_type);
    if (header->depth > 4) {
        return FAIL(error, "the PAM has %u planes, and the limit is 4", header->depth);
    }
    if (!grey_create(grey, (unsigned)header->width, (unsigned)header->height, error)) {
        return false;
    }
    if (reader->crlf && fseek(file, -1, SEEK_CUR) == 0 && getc(file) == '\r') {
        getc(file); /* libnetpbm would take the line feed for the first pixels */
    }
    reader->row = pnm_allocpamrow(header);
    for (size_t y = 0; y < grey->height; y++) {
        pnm_readpamrow(header, reader->row);
        for (size_t x = 0; x < grey->width; x++) {
            grey->levels[y * grey->width + x] = level_of(grey, header, reader->row[x]);
        }
    }
    char next[2];
    grey->has_more_frames = fscanf(file, " P%1[1-7]", next) == 1;
    return true;
}

static bool read_guarded(FILE *file, reader_t *reader, grey_t *grey, struct error *error)
{
    static jmp_buf escape;
    if (setjmp(escape)) {
        return false;
    }
    pm_setjmpbuf(&escape);
    return read_rows(file, reader, grey, error);
}

bool grey_read_netpbm(const source_t *source, grey_t *grey, struct error *error)
{
    reader_t reader = {.crlf = source->size > 4 && memcmp(source->data + 2, "\r\n", 2) == 0};
    current_error = error;
    pm_setusererrormsgfn(on_error);
    bool ok = read_guarded(source->file, &reader, grey, error);
    pm_setjmpbuf(NULL);
    current_error = NULL;
    if (reader.row != NULL) {
        pnm_freepamrow(reader.row);
    }
    return ok;
}
