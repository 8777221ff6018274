#include "sim/model/internal.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* The columns follow glcdm_bus_timing. docs/panels.md gives each row's source. */
static const glcdm_bus_timing st7920_4v5 = {1200, 140, 140, 10, 20, 40, 20, 100, 20, 20, 10000};
static const glcdm_bus_timing st7920_2v7 = {1800, 160, 320, 10, 20, 40, 20, 260, 20, 20, 10000};
static const glcdm_bus_timing smg12864zk = {13000, 1500, 1500, 1500, 1500, 1000,
                                            20,    1000, 20,   20,   10000};
static const glcdm_bus_timing edm10032 = {500, 70, 70, 0, 0, 30, 10, 70, 5, 50, 1000};
static const glcdm_bus_timing sed1520_4v5 = {1000, 80, 100, 20, 10, 80, 10, 90, 10, 60, 1000};
static const glcdm_bus_timing sed1520_2v7 = {2000, 160, 200, 40, 20, 160, 20, 180, 20, 120, 3000};

#define BARE_ST7920(width, height)                                                                 \
    {                                                                                              \
        {"st7920-" #width "x" #height,                                                             \
         "any module that keeps Sitronix's timing",                                                \
         GLCD_MODEL_ST7920,                                                                        \
         width,                                                                                    \
         height,                                                                                   \
         true,                                                                                     \
         true},                                                                                    \
            &st7920_4v5, &st7920_2v7, 1600, 0                                                      \
    }

static const glcdm_panel panels[] = {
    {{"sg12864", "SG12864SYD, 16 pins", GLCD_MODEL_ST7920, 128, 64, false, false},
     &st7920_4v5,
     &st7920_2v7,
     1600,
     0},
    {{"fm12864", "FM12864GV2, slow clear and home", GLCD_MODEL_ST7920, 128, 64, true, true},
     &st7920_4v5,
     &st7920_2v7,
     4600,
     4600},
    {{"smg12864zk", "SMG12864ZK, slow bus, clear and home", GLCD_MODEL_ST7920, 128, 64, true, true},
     &smg12864zk,
     &smg12864zk,
     4600,
     4600},
    {{"hs12832", "HS12832-7, GB2312 or BIG5", GLCD_MODEL_ST7920, 128, 32, true, true},
     &st7920_4v5,
     &st7920_2v7,
     1600,
     0},
    {{"edm10032", "EDM10032A, two PT6520", GLCD_MODEL_SED1520, 100, 32, false, false},
     &edm10032,
     &edm10032,
     0,
     0},
    {{"sed1520-122x32", "any module with two SED1520", GLCD_MODEL_SED1520, 122, 32, true, false},
     &sed1520_4v5,
     &sed1520_2v7,
     0,
     0},
    BARE_ST7920(128, 64),
    BARE_ST7920(128, 32),
    BARE_ST7920(144, 32),
    BARE_ST7920(160, 32),
    BARE_ST7920(192, 32),
    BARE_ST7920(256, 32),
};

#define PANEL_COUNT (sizeof panels / sizeof panels[0])

const glcd_model_panel *glcd_model_panel_at(size_t index)
{
    return index < PANEL_COUNT ? &panels[index].info : NULL;
}

const glcd_model_panel *glcd_model_find_panel(const char *name)
{
    const glcdm_panel *panel = glcdm_choose_panel(name, NULL);
    return panel ? &panel->info : NULL;
}

const glcdm_panel *glcdm_choose_panel(const char *name, glcd_model_error *error)
{
    char names[256] = "";
    for (size_t i = 0; i < PANEL_COUNT; i++) {
        if (name && strcasecmp(name, panels[i].info.name) == 0) {
            return &panels[i];
        }
        size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%s", i ? ", " : "", panels[i].info.name);
    }
    glcdm_fail(error, "unknown panel '%.64s'; the panels are %s", name ? name : "", names);
    return NULL;
}

static void set_serial_limits(glcd_model_tally *rule, bool low_voltage)
{
    int64_t half_cycle = (low_voltage ? 300 : 200) * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_SCLK_CYCLE].limit_ps = 2 * half_cycle;
    rule[GLCD_MODEL_RULE_SCLK_HIGH].limit_ps = rule[GLCD_MODEL_RULE_SCLK_LOW].limit_ps = half_cycle;
    rule[GLCD_MODEL_RULE_SID_SETUP].limit_ps = rule[GLCD_MODEL_RULE_SID_HOLD].limit_ps =
        40 * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_CS_SETUP].limit_ps = rule[GLCD_MODEL_RULE_CS_HOLD].limit_ps =
        60 * GLCD_MODEL_NS;
}

void glcdm_set_pin_limits(glcd_model *model)
{
    bool low_voltage = model->config.vdd_mv < 4500;
    const glcdm_bus_timing *bus = low_voltage ? model->panel->at_2v7 : model->panel->at_4v5;
    glcd_model_tally *rule = model->tally;

    rule[GLCD_MODEL_RULE_E_CYCLE].limit_ps = bus->cycle * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_E_PULSE].limit_ps = bus->write_pulse * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_ADDRESS_SETUP].limit_ps = bus->address_setup * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_ADDRESS_HOLD].limit_ps = bus->address_hold * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_DATA_SETUP].limit_ps = bus->data_setup * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_DATA_HOLD].limit_ps = bus->data_hold * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_RESET_PULSE].limit_ps = bus->reset_pulse * GLCD_MODEL_NS;
    rule[GLCD_MODEL_RULE_POWER_ON_WAIT].limit_ps = model->chip->power_on_wait;
    model->read_pulse = bus->read_pulse * GLCD_MODEL_NS;
    model->read_delay = bus->read_delay * GLCD_MODEL_NS;
    model->read_hold = bus->read_hold * GLCD_MODEL_NS;
    model->read_release = bus->read_release * GLCD_MODEL_NS;
    if (model->panel->info.chip == GLCD_MODEL_ST7920) {
        set_serial_limits(rule, low_voltage);
    }
}
