/* Keeps the tallies, and passes findings and transfers to the user. */
#ifndef GLCD_MODEL_FINDINGS_H
#define GLCD_MODEL_FINDINGS_H

#include "sim/model/state.h"

void glcdm_report(glcd_model *model, glcd_model_rule rule, const char *detail);
/* Records an interval that ends now, and returns true if it is provably too short. */
bool glcdm_judge(glcd_model *model, glcd_model_rule rule, int64_t measured, int64_t required);
/* The same for the time since an edge, against the rule's usual limit. */
void glcdm_judge_since(glcd_model *model, glcd_model_rule rule, int64_t edge);
/* Marks a transfer as ignored if the chip is deaf, and says why if it is a write. */
bool glcdm_misses(glcd_model *model, glcd_model_transfer *transfer);
/* Counts a transfer and hands it to the user. */
void glcdm_publish(glcd_model *model, const glcd_model_transfer *transfer);

#endif
