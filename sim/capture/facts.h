/* What is known about a capture file. */
#ifndef SIM_CAPTURE_FACTS_H
#define SIM_CAPTURE_FACTS_H

#include "sim/capture/channels.h"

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

#endif
