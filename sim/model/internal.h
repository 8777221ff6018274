/* The model's state, and the calls between its files. Their names start with glcdm_. */
#ifndef GLCD_MODEL_INTERNAL_H
#define GLCD_MODEL_INTERNAL_H

#include "sim/model/glcd_model.h"
#include "sim/model/panels.h"
#include "sim/model/rom.h"
#include "sim/model/sed1520.h"
#include "sim/model/st7920.h"

/* The time of an edge that was not seen. Nothing is measured from it. */
#define NEVER (-2 * GLCD_MODEL_TIME_MAX)

#define HALVES    2
#define BUSY_FLAG 0x80

/* A finished pulse on E or E2. */
typedef struct {
    unsigned half;
    bool rs, read;
    uint8_t db;
} glcdm_strobe;

/* What differs between the two kinds of chip. All of it happens at the model's `now`. */
typedef struct {
    void (*start)(glcd_model *model); /* blank RAM, in the configured starting mode */
    void (*reset)(glcd_model *model);
    void (*scramble)(glcd_model *model, uint64_t seed);
    /* What a read puts on DB at `time`, without side effects. */
    uint8_t (*peek)(const glcd_model *model, unsigned half, bool rs, int64_t time);
    void (*strobe)(glcd_model *model, const glcdm_strobe *strobe);
    void (*inject)(glcd_model *model, glcd_model_transfer *transfer);
    int64_t (*ready_at)(const glcd_model *model, unsigned half);
    bool (*draw)(glcd_model *model, int64_t time, glcd_model_glass *glass, glcd_model_error *error);
    void (*finish)(glcd_model *model);
    unsigned halves;
    int64_t power_on_wait;
} glcdm_chip;

extern const glcdm_chip glcdm_st7920_chip, glcdm_sed1520_chip;

/* The parallel bus as one enable pin sees it. */
typedef struct {
    int64_t rose, fell;
    int64_t address_moved; /* RS or RW changed while it was high */
    bool rs_at_rise, rw_at_rise;
    bool address_hold_due;
    uint8_t hold_bits; /* the DB bits whose hold time is still to be measured */
    /* The last read. Its outputs are on from the edge until `released`, and valid within that. */
    bool reading, contended;
    int64_t valid_from, valid_until, released;
    uint8_t out, out_bits;
} glcdm_enable;

typedef struct {
    glcdm_enable enable[HALVES];
    int64_t address_changed, data_changed;
} glcdm_parallel;

typedef struct {
    int64_t rose, fell, sid_changed, selected; /* the clock's edges count only while selected */
    bool sid_hold_due;
    bool may_idle; /* one rising edge, to set the idle level, may precede the first selection */
    bool stray_reported;
    enum {
        SERIAL_UNSYNCED,
        SERIAL_HEADER,
        SERIAL_BYTES
    } stage;
    unsigned ones, bit_count;
    uint16_t bits;
    bool rs, ever_clocked, ever_synced;
} glcdm_serial;

/* Evidence that PSB does not suit the traffic. */
typedef struct {
    unsigned edges;
    uint32_t rw_history;
    bool reported;
} glcdm_psb_watch;

struct glcd_model {
    glcd_model_config config;
    const glcdm_panel *panel;
    const glcdm_chip *chip;
    int64_t read_pulse, read_delay, read_hold, read_release;

    int64_t now;
    glcd_model_pins pins; /* with DB as the chip senses it */
    bool started, finished, dead;
    int64_t reset_fell, powered;
    glcdm_parallel parallel;
    glcdm_serial serial;
    glcdm_psb_watch psb;

    glcdm_st7920 st7920;
    glcdm_sed1520 sed1520[HALVES];
    glcdm_rom rom;

    uint64_t writes, reads;
    int64_t counted; /* when a byte was last counted: E and E2 together carry one byte */
    glcd_model_tally tally[GLCD_MODEL_RULE_COUNT];

    uint64_t changes; /* grows whenever the glass may have changed */
    uint64_t drawn_version;
    glcd_model_glass drawn;
};

/* model.c */
void glcdm_advance(glcd_model *model, int64_t time);
/* Returns false, so that a failing call can end with it. */
__attribute__((format(printf, 2, 3))) bool glcdm_fail(glcd_model_error *error, const char *format,
                                                      ...);
/* Dead, held in reset, or still waking from power-on. */
bool glcdm_is_deaf(const glcd_model *model, int64_t time);

/* findings.c */
void glcdm_report(glcd_model *model, glcd_model_rule rule, const char *detail);
/* Records an interval that ends now, and returns true if it is provably too short. */
bool glcdm_judge(glcd_model *model, glcd_model_rule rule, int64_t measured, int64_t required);
/* The same for the time since an edge, against the rule's usual limit. */
void glcdm_judge_since(glcd_model *model, glcd_model_rule rule, int64_t edge);
/* Marks a transfer as ignored if the chip is deaf, and says why if it is a write. */
bool glcdm_misses(glcd_model *model, glcd_model_transfer *transfer);
/* Counts a transfer and hands it to the user. */
void glcdm_publish(glcd_model *model, const glcd_model_transfer *transfer);

/* parallel.c and serial.c. The new levels are in model->pins. */
void glcdm_parallel_start(glcd_model *model);
void glcdm_parallel_change(glcd_model *model, const glcd_model_pins *before);
void glcdm_serial_start(glcd_model *model);
void glcdm_serial_change(glcd_model *model, const glcd_model_pins *before);
void glcdm_serial_lose_sync(glcd_model *model);
void glcdm_serial_finish(glcd_model *model);

/* faults.c */
void glcdm_fill_with_noise(uint8_t *bytes, size_t size, uint64_t *seed);

#endif
