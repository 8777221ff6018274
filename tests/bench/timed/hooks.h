/* Included ahead of an example, so that its calls go to the stopwatch. It then never sleeps, prints
 * or skips a frame. */
#include "stopwatch.h"

#define main                  example_main
#define glcd_init             timed_init
#define glcd_present          timed_present
#define glcd_present_blocking timed_present
#define glcd_wait             timed_wait
#define bsp_milliseconds      leaping_milliseconds
#define bsp_buttons           scripted_buttons
#define bsp_uart_get()        (timed_exit(0), -1)
#define bsp_sleep_ms(time)    ((void)(time))
#define puts(text)            ((void)(text))
#define fputs(text, file)     ((void)(text))
#define fputc(byte, file)     ((void)(byte))
