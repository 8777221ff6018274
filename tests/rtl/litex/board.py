"""board.py FAMILY DB_PINS: writes a LiteX SoC for an FPGA to the folder FAMILY.

Its UART is the bus master, and with no CPU the CSRs lie at the start of uncached memory.
"""

import sys

from glcd_litex import add_glcd
from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.lattice import LatticeECP5Platform, LatticeiCE40Platform
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCMini

family, db_pins = sys.argv[1:]
lcd = [Subsignal(name, Pins(1)) for name in ("e", "rs", "rw")]
lcd.append(Subsignal("db", Pins(int(db_pins))))
uart = [Subsignal(name, Pins(1)) for name in ("tx", "rx")]
pins = [("clk", 0, Pins(1)), ("serial", 0, *uart), ("lcd", 0, *lcd)]
if family == "ice40":
    platform = LatticeiCE40Platform("ice40-up5k-sg48", pins, toolchain="icestorm", name="board")
else:
    platform = LatticeECP5Platform("LFE5U-25F-6BG381C", pins, toolchain="trellis", name="board")

soc = SoCMini(platform, clk_freq=12_000_000)
soc.crg = CRG(platform.request("clk"))
soc.add_uartbone()
add_glcd(soc, platform.request("lcd"))
Builder(soc, output_dir=family).build(run=False)
