"""soc.py FOLDER DB_PINS [ROM]: writes a LiteX SoC with the engine, and its headers, to FOLDER."""

import sys

from glcd_litex import add_glcd
from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.sim import SimPlatform
from litex.soc.cores.gpio import GPIOOut
from litex.soc.integration.builder import Builder
from litex.soc.integration.common import get_mem_data
from litex.soc.integration.soc_core import SoCCore

folder, db_pins, *rom = sys.argv[1:]
outputs = ("e", "e2", "rs", "rw", "dir", "rst_n", "psb", "backlight")
pins = [Subsignal(name, Pins(1)) for name in outputs] + [Subsignal("db", Pins(int(db_pins)))]
platform = SimPlatform("SIM", [("clk", 0, Pins(1)), ("stage", 0, Pins(2)), ("lcd", 0, *pins)])

soc = SoCCore(
    platform,
    clk_freq=4_000_000,
    cpu_variant="standard",  # with a data cache, which must not cover the engine
    with_uart=False,
    integrated_rom_size=0x8000,
    integrated_rom_init=get_mem_data(rom[0], endianness="little") if rom else [0],
)
soc.crg = CRG(platform.request("clk"))
soc.stage = GPIOOut(platform.request("stage"))
add_glcd(soc, platform.request("lcd"), without=["sed1520"])
builder = Builder(soc, output_dir=folder, csr_json=f"{folder}/csr.json", compile_software=False)
builder.build(run=False)
