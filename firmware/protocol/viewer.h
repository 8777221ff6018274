/* How glcd-sim hands pictures to the viewer firmware. The viewer signals on the LEDs, and the
 * simulator answers in RAM, so any number of pictures fit and each event has an exact time. */
#ifndef VIEWER_H
#define VIEWER_H

#include "glcd_frame.h"

/* The LEDs' value. No signal follows itself. */
enum viewer_signal {
    VIEWER_WANTS = 1, /* the next picture */
    VIEWER_SHOWN,     /* the driver says that the last picture presented is on the glass */
    VIEWER_PRESENTS,
};

enum viewer_answer {
    VIEWER_NO_ANSWER,
    VIEWER_PICTURE,
    VIEWER_END,
};

/* The object named viewer_mailbox. Little-endian, and without padding on any machine. */
struct viewer_mailbox {
    uint32_t answer;
    int32_t scroll_rows;
    uint8_t pixels[GLCD_FRAME_MAX_BYTES]; /* as for glcd_load_buffer() */
};

#endif
