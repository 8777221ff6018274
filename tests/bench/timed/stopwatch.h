/* What hooks.h puts in the place of an example's calls. */
#ifndef TESTS_BENCH_TIMED_STOPWATCH_H
#define TESTS_BENCH_TIMED_STOPWATCH_H

#include <stdio.h>

#include "bsp.h"

int example_main(void);

glcd_result_t timed_init(glcd_t *lcd, const glcd_config_t *config);
glcd_result_t timed_present(glcd_t *lcd);
glcd_result_t timed_wait(glcd_t *lcd);

/* Prints a name and a figure on each line, and ends the program. */
void timed_exit(int status);

/* A second later at each call, so that every deadline has passed. */
uint32_t leaping_milliseconds(void);

/* Goes down a menu of six items and selects the last. */
uint32_t scripted_buttons(void);

#endif
