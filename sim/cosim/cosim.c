#include "sim/cosim/cosim.h"

#include <math.h>

#include "lib/output.h"
#include "lib/wall_clock.h"
#include "sim/cosim/uart_line.h"

#define RESET_CYCLES 8

struct machine {
    struct cosim_job job;
    struct rig *rig;
    const struct verilated_soc *build;
    void *soc;
    struct soc_ports ports;
    uint64_t cycle;
    uint64_t service_cycle, reset_until;
    bool tracing;
    struct uart_line to_soc, from_soc;
    struct elf_symbol sleep;
};

static int64_t now(const struct machine *machine)
{
    return rig_time_of(machine->rig, machine->cycle);
}

static uint8_t *ram(const struct machine *machine)
{
    return (uint8_t *)machine->build->ram(machine->soc);
}

static void clock_soc(struct machine *machine)
{
    struct soc_ports *ports = &machine->ports;
    int64_t rise_ps = 0;
    int64_t fall_ps = 0;

    if (machine->tracing) {
        rise_ps = now(machine);
        fall_ps = rise_ps - RIG_SECOND / ports->clock_hz / 2;
    }
    ports->reset = machine->cycle < machine->reset_until;
    ports->lcd_db_i = machine->rig->db_in;
    machine->build->tick(machine->soc, ports, fall_ps, rise_ps);
    rig_step(machine->rig, machine->cycle, &ports->lcd);
}

static void send_next_byte(struct machine *machine)
{
    const int byte = uart_peer_take(&machine->job.run->uart, now(machine));

    if (byte >= 0) {
        uart_send(&machine->to_soc, (uint8_t)byte, machine->ports.uart_divisor);
    }
}

static void clock_uart(struct machine *machine)
{
    struct soc_ports *ports = &machine->ports;
    const int byte = uart_sample(&machine->from_soc, ports->uart_tx, ports->uart_divisor);

    if (byte >= 0) {
        run_print(machine->job.run, (uint8_t)byte);
    }
    if (machine->to_soc.bits_left != 0) {
        ports->uart_rx = uart_drive(&machine->to_soc, ports->uart_divisor);
        if (machine->to_soc.bits_left == 0) {
            send_next_byte(machine);
        }
    }
}

static void watch_firmware(struct machine *machine)
{
    const struct soc_ports *ports = &machine->ports;
    struct run *run = machine->job.run;

    if (ports->leds != run->leds) {
        run->leds = ports->leds;
        if (machine->job.show != NULL) {
            show_signal(machine->job.show, run, now(machine), ports->leds, ram(machine));
        }
    }
    /* The last byte that was printed before a trap is still of interest. */
    if (ports->trapped && machine->from_soc.bits_left == 0) {
        firmware_describe_trap(machine->job.firmware, ports, &run->failure);
        run_trap(run, now(machine));
        machine->service_cycle = 0;
    } else if (ports->exited && !ports->trapped && !run->exited) {
        run_exit(run, rig_time_of(machine->rig, machine->cycle + 1), ports->exit_status);
        machine->service_cycle = 0;
    }
}

static void reset_host(struct machine *machine)
{
    machine->rig->resets_host = false;
    machine->reset_until = machine->cycle + rig_cycle_at(machine->rig, RIG_HOST_RESET_PS);
    machine->to_soc = machine->from_soc = (struct uart_line){0};
    machine->ports.uart_rx = true;
    run_restart(machine->job.run);
    if (machine->job.show != NULL) {
        show_restart(machine->job.show);
    }
}

static bool serve(struct machine *machine)
{
    const struct cosim_job *job = &machine->job;
    const bool trace_waits = job->fst_path != NULL && !machine->tracing;

    if (machine->ports.pc - machine->sleep.address < machine->sleep.size) {
        run_alive(job->run, false);
    }
    if (!run_service(job->run, now(machine))) {
        return false;
    }
    int64_t due_ps = job->run->due_ps;
    if (trace_waits && now(machine) >= job->fst_from_ps) {
        output_hold_signals(); /* the FST library has a named scratch file while it opens */
        machine->build->trace(machine->soc, job->fst_path);
        output_release_signals();
        machine->tracing = true;
    } else if (trace_waits && job->fst_from_ps < due_ps) {
        due_ps = job->fst_from_ps;
    }
    machine->service_cycle = rig_cycle_at(machine->rig, due_ps);
    machine->ports.buttons = (uint8_t)job->run->buttons;
    if (machine->to_soc.bits_left == 0 && !machine->ports.reset) {
        send_next_byte(machine);
    }
    return true;
}

bool cosim_run(const struct cosim_job *job)
{
    struct machine machine = {
        .job = *job,
        .rig = job->run->rig,
        .build = job->fst_path != NULL ? &verilated_soc_traced : &verilated_soc_fast,
        .ports = {.clock_hz = job->run->rig->config.clock_hz,
                  .entry = job->firmware->elf.entry,
                  .reset = true,
                  .uart_rx = true},
        .reset_until = RESET_CYCLES,
    };

    elf_file_find(&job->firmware->elf, "bsp_sleep_ms", &machine.sleep);
    machine.soc = machine.build->create();
    memcpy(ram(&machine), job->firmware->ram, sizeof job->firmware->ram);
    for (; machine.cycle < machine.service_cycle || serve(&machine); machine.cycle++) {
        clock_soc(&machine);
        if (!machine.ports.reset) {
            clock_uart(&machine);
            watch_firmware(&machine);
        }
        if (machine.rig->resets_host) {
            reset_host(&machine);
        }
    }
    if (job->run->end == RUN_HANG) {
        error_append(&job->run->failure, ", at ");
        firmware_describe_pc(job->firmware, machine.ports.pc, &job->run->failure);
    }
    machine.build->destroy(machine.soc);
    return job->fst_path == NULL || machine.tracing;
}

uint32_t cosim_real_time_hz(void)
{
    const unsigned cycles = 100000;
    const double share = 0.6; /* the rest is for the model, the terminal and other programs */
    struct soc_ports ports = {0};
    void *soc = verilated_soc_fast.create();
    const double began = wall_clock();

    for (unsigned cycle = 0; cycle < cycles; cycle++) {
        verilated_soc_fast.tick(soc, &ports, 0, 0);
    }
    const double hz = share * cycles / (wall_clock() - began);
    verilated_soc_fast.destroy(soc);
    return (uint32_t)fmax(1, fmin(hz, RUN_DEFAULT_HZ) / RUN_SLOWEST_HZ) * RUN_SLOWEST_HZ;
}
