#include "Vcore.h"
#include "Vwrapper.h"

extern "C" {
#define restrict __restrict
#include "tests/rtl/lockstep/verilated_engine.h"
}

struct verilated_engine {
    VerilatedContext context;
    Vcore core{&context, "core"};
    Vwrapper wrapper{&context, "wrapper"};
};

verilated_engine *verilated_engine_create()
{
    return new verilated_engine;
}

void verilated_engine_destroy(verilated_engine *engine)
{
    delete engine;
}

void verilated_core_step(verilated_engine *engine, const engine_in *in,
                         uint32_t outputs[OUTPUT_COUNT])
{
    Vcore &core = engine->core;
    core.reset = in->reset;
    core.wb_active = in->wb.active;
    core.wb_we = in->wb.we;
    core.wb_adr = in->wb.adr;
    core.wb_sel = in->wb.sel;
    core.wb_dat = in->wb.dat;
    core.draw_data = in->draw_data;
    core.snapshot_data = in->snapshot_data;
    core.shadow_data = in->shadow_data;
    core.entry_data = in->entry_data;
    core.lcd_db_i = in->lcd_db_i;
    core.features = in->features;
    core.clk = 0;
    core.eval();
#define FROM_CORE(name, width, port) outputs[OUTPUT_##name] = core.name;
    WRAPPER_OUTPUTS(FROM_CORE)
    RAM_OUTPUTS(FROM_CORE)
    core.clk = 1;
    core.eval();
}

void verilated_wrapper_step(verilated_engine *engine, const engine_in *in,
                            uint32_t outputs[OUTPUT_COUNT])
{
    Vwrapper &wrapper = engine->wrapper;
    wrapper.wb_rst_i = in->reset;
    // Between accesses, either one of the two may be high.
    wrapper.wb_cyc_i = in->wb.active || in->wb.we;
    wrapper.wb_stb_i = in->wb.active || !in->wb.we;
    wrapper.wb_we_i = in->wb.we;
    wrapper.wb_adr_i = in->wb.adr;
    wrapper.wb_sel_i = in->wb.sel;
    wrapper.wb_dat_i = in->wb.dat;
    wrapper.lcd_db_i = in->lcd_db_i;
    wrapper.wb_clk_i = 0;
    wrapper.eval();
#define FROM_WRAPPER(name, width, port) outputs[OUTPUT_##name] = wrapper.port;
    WRAPPER_OUTPUTS(FROM_WRAPPER)
    wrapper.wb_clk_i = 1;
    wrapper.eval();
}
