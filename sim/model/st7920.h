/* The ST7920. A byte passes through port (nibbles and busy time), then core (what it does);
 * advice watches for hazards, and glass shows the result. */
#ifndef GLCD_MODEL_ST7920_H
#define GLCD_MODEL_ST7920_H

#include "sim/model/glcd_model.h"

#define ST7920_NOMINAL_HZ  540000
#define ST7920_ROWS        64 /* of RAM; half of them are scanned */
#define ST7920_SCAN_LINES  32
#define ST7920_LINE_WORDS  16
#define ST7920_ROW_BYTES   32
#define ST7920_DDRAM_BYTES 128

/* Function set. */
#define ST7920_DL 0x10
#define ST7920_RE 0x04
#define ST7920_G  0x02

typedef enum {
    ST7920_NOTHING,
    ST7920_CLEAR,
    ST7920_HOME,
    ST7920_ENTRY_MODE,
    ST7920_DISPLAY_CONTROL,
    ST7920_SHIFT,
    ST7920_FUNCTION_SET,
    ST7920_CGRAM_ADDRESS,
    ST7920_DDRAM_ADDRESS,
    ST7920_STANDBY,
    ST7920_SCROLL_SELECT,
    ST7920_REVERSE,
    ST7920_SLEEP,
    ST7920_UNDEFINED,
    ST7920_SCROLL_OR_ICON_ADDRESS,
    ST7920_GDRAM_ADDRESS,
    ST7920_WRITE_RAM,
    ST7920_READ_RAM,
    ST7920_READ_STATUS,
} glcdm_st7920_op;

typedef struct {
    int64_t from, length; /* `from` is NEVER if there is nothing to wait for */
} glcdm_wait;

typedef struct {
    int64_t byte, after_rs_change, clear, home; /* at the present oscillator frequency */
    glcdm_wait busy;
    int64_t last_byte; /* when it was completed */
    bool last_rs;
    int64_t stalled_until;    /* busy with an injected byte */
    bool just_narrowed;       /* the last strobe selected 4-bit mode */
    glcd_model_transfer high; /* the first nibble of a byte */
} glcdm_st7920_port;

typedef struct {
    bool in_init, init_cleared;
    unsigned init_function_sets;
    glcdm_wait init_pause;
    bool wrote_data, showed_display, showed_graphics;
    bool width_reported;
    uint64_t rows_shown, rows_inked; /* a bit for each row */
    bool wrote_right_half;           /* of the 256 dots: the lower half of a folded panel */
    /* The bytes that the host gave a value that differed from the other page's. */
    bool meant_gdram[ST7920_ROWS * ST7920_ROW_BYTES], meant_ddram[ST7920_DDRAM_BYTES];
} glcdm_st7920_advice;

typedef struct {
    glcd_model_st7920 state;
    uint8_t data_register; /* what a dummy read returns */
    bool primed;           /* the dummy read has been made */
    bool wrapped;          /* the GDRAM word address has just run off its row */
    glcdm_st7920_port port;
    glcdm_st7920_advice advice;
} glcdm_st7920;

/* st7920_core.c */
glcdm_st7920_op glcdm_st7920_decode(const glcd_model_transfer *transfer);
/* Where the address counter points, as an index into its RAM. */
unsigned glcdm_st7920_offset(const glcd_model_st7920 *state);
uint8_t glcdm_st7920_next_read(const glcdm_st7920 *chip);
void glcdm_st7920_reset_modes(glcdm_st7920 *chip);
void glcdm_st7920_execute(glcd_model *model, const glcd_model_transfer *transfer);

/* st7920_port.c */
void glcdm_st7920_set_pace(glcd_model *model);
void glcdm_st7920_serial_byte(glcd_model *model, bool rs, uint8_t value);

/* st7920_advice.c */
void glcdm_st7920_expect_init(glcd_model *model);
/* Before a byte from the host is executed, and after any change of mode. */
void glcdm_st7920_advise(glcd_model *model, const glcd_model_transfer *transfer);
void glcdm_st7920_note_view(glcdm_st7920 *chip);
void glcdm_st7920_finish(glcd_model *model);

/* st7920_glass.c */
int64_t glcdm_st7920_scan_ps(const glcd_model *model);
bool glcdm_st7920_blink_lit(const glcd_model *model, int64_t time);
bool glcdm_st7920_draw(glcd_model *model, int64_t time, glcd_model_glass *glass,
                       glcd_model_error *error);

#endif
