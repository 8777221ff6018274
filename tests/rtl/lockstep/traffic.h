// Seeded random bus traffic. Most of it is what a driver might do, with short times, so that the
// engine gets far; the rest is any access at all.
#ifndef TESTS_RTL_LOCKSTEP_TRAFFIC_H
#define TESTS_RTL_LOCKSTEP_TRAFFIC_H

#include "lib/random.h"
#include "sim/native/native_engine.h"

struct traffic {
    struct native_engine *engine;
    struct random random;
    void (*tick)(struct traffic *traffic); // makes one clock with the inputs in engine->in
};

// Sets the engine up, and goes on until it has had `cycles` clocks.
void run_traffic(struct traffic *traffic, uint64_t cycles);

// Presents two screens in turn, until they have earned a page each.
void run_two_screens(struct traffic *traffic);

// Polls a panel that is busy for ever, until well after the engine should have given up.
void run_stuck_panel(struct traffic *traffic);

#endif
