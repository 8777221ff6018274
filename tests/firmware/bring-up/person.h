/* Someone who reads the bring-up program's questions and looks at the glass, and knows nothing
 * else about the panel or its faults. */
#ifndef TESTS_FIRMWARE_BRING_UP_PERSON_H
#define TESTS_FIRMWARE_BRING_UP_PERSON_H

#include "sim/model/glcd_model.h"

/* The key that answers `question`, or 0 if it is none that they know. They have no voltmeter. */
int person_answer(const char *question, const glcd_model_glass *glass);

#endif
