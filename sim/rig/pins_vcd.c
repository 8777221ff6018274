#include "sim/rig/pins_vcd.h"

#include <inttypes.h>
#include <string.h>

#define FIRST_CODE 'a'
#define DB_CODE    (FIRST_CODE + PINS_VCD_WIRES)

void pins_vcd_begin(struct pins_vcd *vcd, FILE *file)
{
    static const char *const names[PINS_VCD_WIRES] = {"e", "e2", "rs", "rw", "rst_n", "psb"};

    *vcd = (struct pins_vcd){.file = file, .time_ns = -1};
    fputs("$version glcd-engine " GLCD_VERSION " $end\n"
          "$timescale 1ns $end\n"
          "$scope module panel $end\n",
          file);
    for (int i = 0; i < PINS_VCD_WIRES; i++) {
        fprintf(file, "$var wire 1 %c lcd_%s $end\n", FIRST_CODE + i, names[i]);
    }
    fprintf(file, "$var wire 8 %c lcd_db [7:0] $end\n", DB_CODE);
    fputs("$upscope $end\n$enddefinitions $end\n", file);
}

static void stamp(struct pins_vcd *vcd, int64_t time_ps)
{
    if (time_ps / GLCD_MODEL_NS > vcd->time_ns) {
        vcd->time_ns = time_ps / GLCD_MODEL_NS;
        fprintf(vcd->file, "#%" PRId64 "\n", vcd->time_ns);
    }
}

static char db_level(const glcd_model_pins *host, const glcd_model_output *panel, unsigned mask)
{
    if ((host->db_driven & panel->driven & (host->db ^ panel->db) & mask) != 0) {
        return 'x';
    }
    if (((host->db_driven | panel->driven) & mask) == 0) {
        return 'z';
    }
    return (((host->db_driven & mask) != 0 ? host->db : panel->db) & mask) != 0 ? '1' : '0';
}

void pins_vcd_change(void *context, int64_t time_ps, const glcd_model_pins *host,
                     const glcd_model_output *panel)
{
    struct pins_vcd *vcd = context;
    const bool wires[PINS_VCD_WIRES] = {host->e,  host->e2,    host->rs,
                                        host->rw, host->rst_n, host->psb};
    char db[8];

    for (int i = 0; i < PINS_VCD_WIRES; i++) {
        const char line[] = {wires[i] ? '1' : '0', (char)(FIRST_CODE + i), '\n'};
        if (line[0] != vcd->wires[i]) {
            vcd->wires[i] = line[0];
            stamp(vcd, time_ps);
            fwrite(line, 1, sizeof line, vcd->file);
        }
    }
    for (unsigned i = 0; i < sizeof db; i++) {
        db[i] = db_level(host, panel, 0x80u >> i);
    }
    if (memcmp(db, vcd->db, sizeof db) != 0) {
        memcpy(vcd->db, db, sizeof db);
        stamp(vcd, time_ps);
        fprintf(vcd->file, "b%.8s %c\n", db, DB_CODE);
    }
}

void pins_vcd_end(struct pins_vcd *vcd, int64_t time_ps)
{
    stamp(vcd, time_ps);
}
