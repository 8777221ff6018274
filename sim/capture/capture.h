/*
 * Reads a waveform file as a stream of pin changes: VCD, sigrok .sr or CSV, told apart by their
 * content. Memory does not grow with the file's length. Messages do not repeat the file's name.
 */
#ifndef SIM_CAPTURE_CAPTURE_H
#define SIM_CAPTURE_CAPTURE_H

#include "lib/progress.h"
#include "sim/capture/wiring.h"

/* What the user says about a file, which outranks what the file says. 0 says nothing. */
struct capture_hints {
    double sample_hz;
    long double time_unit_ps;
};

/* These grow as the file is read. */
struct capture_facts {
    const char *format; /* "VCD", "sigrok" or "CSV" */
    struct channels channels;
    double sample_hz;   /* as stated, or as the spacing of rows shows; 0 if not known */
    bool from_analyser; /* so its times are sampled, even if the rate is not known */
    int64_t end_ps;     /* the latest time in it */
    /* Set at the end of the file. */
    bool cut_off;    /* the failure was that it stops in mid-record */
    bool open_ended; /* it stops between records, but not as a whole file does */
};

struct capture;

/* A failure to open or to read the header also lists the channels found. "-" is stdin, which
 * cannot be a .sr unless it is a file. `progress` must outlive the capture. NULL on failure. */
struct capture *capture_open(const char *path, const struct capture_hints *hints,
                             struct progress *progress, struct error *error);

/* Accepts NULL. */
void capture_close(struct capture *capture);

const struct capture_facts *capture_facts(const struct capture *capture);

/* Says which channels to read. Call it once, before capture_read(). */
void capture_wire(struct capture *capture, const struct wiring *wiring);

/* Gives up to `capacity` changes (2 or more) in order of time, the first one being the starting
 * levels. `*count` is 0 at the end; on failure it counts the changes before the fault. */
bool capture_read(struct capture *capture, struct change *changes, size_t capacity, size_t *count,
                  struct error *error);

#endif
