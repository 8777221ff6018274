/* How rig.c drives the fault schedule. */
#ifndef SIM_RIG_FAULTS_H
#define SIM_RIG_FAULTS_H

#include "sim/rig/rig.h"

/* Begins and ends the faults that are due at rig->now_ps, and sets fault_due_ps. */
void faults_run_due(struct rig *rig);

/* Decides rig->damage for a strobe that is about to rise. */
void faults_at_rise(struct rig *rig);

/* Lets a waiting host reset strike. E is low; `strobe_ended` says that it has just fallen. */
void faults_at_rest(struct rig *rig, bool strobe_ended);

#endif
