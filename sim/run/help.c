#include "sim/run/options.h"

void run_print_options_help(FILE *file)
{
    fputs("The driver:\n"
          "  --pacing MODE          safe (default), datasheet, fast or busy. The panel is judged\n"
          "                         to match, unless --limits, --vdd or --osc says otherwise\n"
          "  --byte-us TIME         a custom time for each byte, and limits to match\n"
          "  --clock MHZ            of the CPU and the engine (default 12)\n"
          "  --tear-free            send frames to a hidden page, then show it\n"
          "  --scroll ROWS          use the scroll address; each picture moves up by ROWS\n"
          "  --no-heal              turn background healing off\n"
          "  --allow-reads          let the driver read the panel, as busy pacing does\n"
          "\n"
          "The length of the run, in simulated seconds:\n"
          "  --hold SECONDS         go on for this long after the firmware exits (default 0)\n"
          "  --seconds SECONDS      stop then; for firmware that never exits\n"
          "  --timeout SECONDS      with no sign of life for this long, it hangs (default 3)\n"
          "\n"
          "Buttons and UART:\n"
          "  --live                 show the glass while it runs; the arrow keys are the\n"
          "                         buttons, other keys go to the UART, and Ctrl-C ends it\n"
          "  --press BUTTON@T[-T]   hold up, down, select or back; may be repeated\n"
          "  --uart-in FILE         send this file to the UART; - is standard input\n"
          "  --uart-at SECONDS      when that starts (default 0)\n"
          "  --uart-out FILE        write what the UART sends here, not on the terminal\n"
          "  --pty LINK             put the UART on a pseudo-terminal, and make LINK name it\n"
          "\n"
          "Wiring and faults:\n"
          "  --no-reset-wire        the panel's reset pin is tied high\n"
          "  --ground-low-nibble    on the 4-bit bus, DB3..0 are tied low and not left open\n"
          "  --psb LEVEL            wired (default), or strapped high or low\n"
          "  --fault KIND[=N][@T[-T]]\n"
          "                         extra-edge, lost-edge, bit-error, inject, scramble,\n"
          "                         panel-reset, brown-out, random, host-reset, slow or dead;\n"
          "                         may be repeated\n"
          "  --seed N               of the faults and of the panel's first RAM (default 1)\n"
          "\n",
          file);
    report_print_options_help(file);
    fputs("  --vcd FILE             the panel's pins, from power-on\n"
          "\n"
          "  -h, --help             this text\n"
          "  --version              the version\n"
          "\n"
          "Exit status: 0 for a clean run; 1 for a violation, a trap, a hang, a wrong picture or\n"
          "firmware that exits with a status other than 0; 2 for unusable arguments or input.\n",
          file);
}
