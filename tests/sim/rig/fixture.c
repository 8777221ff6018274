#include "tests/sim/rig/fixture.h"

struct fixture host;

static void note_byte(void *user, const glcd_model_transfer *transfer)
{
    (void)user;
    if (!transfer->read && host.count < sizeof host.bytes) {
        host.bytes[host.count++] = transfer->value;
    }
}

static void note_pins(void *context, int64_t time_ps, const glcd_model_pins *pins,
                      const glcd_model_output *panel)
{
    host.rises += pins->e && !host.seen.e;
    host.seen = *pins;
    if (context != NULL) {
        pins_vcd_change(context, time_ps, pins, panel);
    }
}

void pass(uint64_t clocks)
{
    for (; clocks > 0; clocks--) {
        rig_step(&host.rig, host.cycle++, &host.pins);
    }
}

struct rig_config config_for(glcd_panel_t panel, glcd_bus_t bus)
{
    struct rig_config config =
        rig_match(&(glcd_config_t){.clock_hz = CLOCK_HZ, .panel = panel, .bus = bus});

    config.model.on_transfer = note_byte;
    config.listener = note_pins;
    return config;
}

void power_on(const struct rig_config *config)
{
    struct error error;

    rig_close(&host.rig);
    memset(&host, 0, sizeof host);
    host.pins = (struct rig_pins){.rst_n = true, .psb = true};
    assert_true(rig_open(&host.rig, config, &error));
    pass(POWER_ON);
}

void start(glcd_bus_t bus)
{
    const struct rig_config config = config_for(GLCD_PANEL_SG12864, bus);

    power_on(&config);
}

int stop(void **state)
{
    (void)state;
    rig_close(&host.rig);
    return 0;
}

void strobe(void)
{
    pass(4);
    host.pins.e = true;
    pass(4);
    host.pins.e = false;
    pass(1);
}

void write_byte(uint8_t byte)
{
    host.pins.db = byte;
    host.pins.db_oe = true;
    strobe();
    pass(BYTE_CLOCKS);
}

int64_t in_clocks(uint64_t clocks)
{
    return rig_time_of(&host.rig, host.cycle + clocks);
}
