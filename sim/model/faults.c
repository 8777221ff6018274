/* What can happen to a panel other than through its pins. */
#include "sim/model/internal.h"

/* SplitMix64, so that a seed gives the same noise on every machine. */
void glcdm_fill_with_noise(uint8_t *bytes, size_t size, uint64_t *seed)
{
    for (size_t i = 0; i < size; i++) {
        uint64_t mixed = *seed += UINT64_C(0x9E3779B97F4A7C15);
        mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
        mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
        bytes[i] = (uint8_t)(mixed >> 56);
    }
}

void glcd_model_reset(glcd_model *model, int64_t time_ps)
{
    glcdm_advance(model, time_ps);
    glcdm_serial_lose_sync(model);
    model->chip->reset(model);
    model->changes++;
}

void glcd_model_brown_out(glcd_model *model, int64_t time_ps, uint64_t seed)
{
    glcd_model_reset(model, time_ps);
    glcd_model_scramble(model, seed);
    model->powered = model->now;
}

void glcd_model_scramble(glcd_model *model, uint64_t seed)
{
    model->chip->scramble(model, seed);
    model->changes++;
}

void glcd_model_inject(glcd_model *model, int64_t time_ps, unsigned half, bool rs, uint8_t value)
{
    glcdm_advance(model, time_ps);
    glcd_model_transfer transfer = {
        .time_ps = model->now,
        .chip = model->panel->info.chip,
        .half = (uint8_t)(half % model->chip->halves),
        .rs = rs,
        .value = value,
        .injected = true,
        .ignored = glcdm_is_deaf(model, model->now),
    };
    model->chip->inject(model, &transfer);
    glcdm_publish(model, &transfer);
}

bool glcd_model_set_oscillator(glcd_model *model, uint32_t hz)
{
    if (hz < 1000 || hz > 100000000) {
        return false;
    }
    model->config.oscillator_hz = hz;
    if (model->chip == &glcdm_st7920_chip) {
        glcdm_st7920_set_pace(model);
    }
    return true;
}

void glcd_model_set_dead(glcd_model *model, bool dead)
{
    model->changes += model->dead != dead;
    model->dead = dead;
}
