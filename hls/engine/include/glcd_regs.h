/* The engine's register map, for the engine and for its drivers. docs/registers.md explains it.
 * A _MASK is the field's width, before it is moved by its _SHIFT. */
#ifndef GLCD_REGS_H
#define GLCD_REGS_H

/* Byte offsets. Registers and entries take whole 32-bit writes; the frame takes any size. */
#define GLCD_REG_ID        0x000u
#define GLCD_REG_FEATURES  0x004u
#define GLCD_REG_STATUS    0x008u
#define GLCD_REG_CONTROL   0x00Cu
#define GLCD_REG_PRESENT   0x010u
#define GLCD_REG_QUEUE     0x014u
#define GLCD_REG_STROBE    0x018u
#define GLCD_REG_CYCLE     0x01Cu
#define GLCD_REG_PACE      0x020u
#define GLCD_REG_GEOMETRY  0x024u
#define GLCD_REG_HEALING   0x028u
#define GLCD_REG_BACKLIGHT 0x02Cu
#define GLCD_FRAME_OFFSET  0x400u
#define GLCD_FRAME_BYTES   0x400u
#define GLCD_LIST_OFFSET   0x800u
#define GLCD_WINDOW_BYTES  0x1000u

/* ID: "GL", then the major and the minor version. A new minor version only adds. */
#define GLCD_ID_VALUE      0x474C0101u
#define GLCD_ID_MINOR_MASK 0xFFu

#define GLCD_FEATURE_4BIT      (1u << 0)
#define GLCD_FEATURE_SERIAL    (1u << 1)
#define GLCD_FEATURE_SED1520   (1u << 2)
#define GLCD_FEATURE_READS     (1u << 3)
#define GLCD_FEATURE_LISTS     (1u << 4)
#define GLCD_FEATURE_BACKLIGHT (1u << 5)
#define GLCD_FEATURE_SWITCH    (1u << 6)
#define GLCD_FEATURE_WIDE      (1u << 7)
#define GLCD_FEATURE_SEARCH    (1u << 8)

/* Writing a one clears any of the first four. */
#define GLCD_STATUS_FRAME_DONE    (1u << 0)
#define GLCD_STATUS_QUEUE_REFUSED (1u << 1)
#define GLCD_STATUS_READ_REFUSED  (1u << 2)
#define GLCD_STATUS_PANEL_STUCK   (1u << 3)
#define GLCD_STATUS_BUSY          (1u << 4)
#define GLCD_STATUS_FRAME_WAITING (1u << 5)
#define GLCD_STATUS_COPYING       (1u << 6)
#define GLCD_STATUS_QUEUE_FULL    (1u << 7)
#define GLCD_STATUS_DATA_SHIFT    8
#define GLCD_STATUS_DATA_MASK     0xFFu
#define GLCD_STATUS_ORIGIN_SHIFT  16
#define GLCD_STATUS_ORIGIN_MASK   0x3Fu

#define GLCD_CONTROL_4BIT        (1u << 0)
#define GLCD_CONTROL_SERIAL      (1u << 1)
#define GLCD_CONTROL_ALLOW_READS (1u << 2)
#define GLCD_CONTROL_POLL        (1u << 3)
#define GLCD_CONTROL_TAIL        (1u << 4)
#define GLCD_CONTROL_HEAL        (1u << 5)
#define GLCD_CONTROL_INTERRUPT   (1u << 6)
#define GLCD_CONTROL_PANEL_RESET (1u << 7)
#define GLCD_CONTROL_ABORT       (1u << 8)

#define GLCD_PRESENT_ORIGIN_SHIFT 0
#define GLCD_PRESENT_ORIGIN_MASK  0x3Fu
#define GLCD_PRESENT_FLIP         (1u << 6)
#define GLCD_PRESENT_WHOLE        (1u << 7)
#define GLCD_PRESENT_SEARCH       (1u << 8)

/* Times are in clock cycles. Zero is the longest: one more than the mask. */
#define GLCD_STROBE_SETUP_SHIFT 0
#define GLCD_STROBE_PULSE_SHIFT 8
#define GLCD_STROBE_HOLD_SHIFT  16
#define GLCD_STROBE_MASK        0xFFu
#define GLCD_CYCLE_MASK         0x7FFu
#define GLCD_PACE_BYTE_SHIFT    0
#define GLCD_PACE_SWITCH_SHIFT  16
#define GLCD_PACE_MASK          0x3FFFu
#define GLCD_PACE_USE_SWITCH    (1u << 31)

#define GLCD_GEOMETRY_LAST_SHIFT   0
#define GLCD_GEOMETRY_SPLIT_SHIFT  8
#define GLCD_GEOMETRY_COLUMN_SHIFT 16
#define GLCD_GEOMETRY_MASK         0x7Fu
#define GLCD_GEOMETRY_WIDE         (1u << 24)
#define GLCD_GEOMETRY_SED1520      (1u << 25)
#define GLCD_GEOMETRY_SWAP_CHIPS   (1u << 26)

/* Long times are in ticks of 1024 clock cycles. */
#define GLCD_TICK_SHIFT  10
#define GLCD_STUCK_TICKS 2048u

#define GLCD_HEALING_SPACING_SHIFT 0
#define GLCD_HEALING_SPACING_MASK  0x3FFFu
#define GLCD_HEALING_REST_SHIFT    16
#define GLCD_HEALING_REST_MASK     0x1FFu

#define GLCD_BACKLIGHT_MASK 0xFFu

/* The queue and the two lists hold entries of 16 bits. */
#define GLCD_QUEUE_ENTRIES 127u
#define GLCD_LIST_HEAL_AT  0u
#define GLCD_LIST_MOVE_AT  368u
#define GLCD_LIST_PARK_AT  376u
#define GLCD_LIST_ENTRIES  384u

#define GLCD_ENTRY_MORE         (1u << 15)
#define GLCD_ENTRY_KIND_SHIFT   12
#define GLCD_ENTRY_KIND_MASK    0x7u
#define GLCD_ENTRY_SEND         (0u << 12)
#define GLCD_ENTRY_SEND_ORIGIN  (1u << 12)
#define GLCD_ENTRY_READ         (2u << 12)
#define GLCD_ENTRY_DELAY        (3u << 12)
#define GLCD_ENTRY_REPAINT      (4u << 12)
#define GLCD_ENTRY_RESTART      (5u << 12)
#define GLCD_ENTRY_NOTHING      (6u << 12)
#define GLCD_ENTRY_RS           (1u << 8)
#define GLCD_ENTRY_E2           (1u << 9)
#define GLCD_ENTRY_ONE_STROBE   (1u << 10)
#define GLCD_ENTRY_NO_POLL      (1u << 11)
#define GLCD_ENTRY_DELAY_MASK   0xFFFu
#define GLCD_ENTRY_REPAINT_MASK 0x3Fu

#endif
