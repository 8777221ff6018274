"""Adds the glcd-engine LCD controller to a LiteX SoC."""

import re
from collections.abc import Iterable
from pathlib import Path
from types import SimpleNamespace

from litex.build.generic_platform import GenericPlatform
from litex.gen import LiteXModule
from litex.soc.integration.soc import SoC, SoCRegion
from litex.soc.interconnect import wishbone
from migen import ClockSignal, Instance, Record, ResetSignal, Signal
from migen.fhdl.specials import Tristate

__all__ = ["GlcdEngine", "add_glcd"]

VERILOG = Path(__file__).parent / "verilog"
WINDOW_BYTES = 0x1000
NEEDED_PINS = ("e", "rs", "rw")
OUTPUT_PINS = (*NEEDED_PINS, "e2", "dir", "rst_n", "psb", "backlight")


def _check_pins(pads: Record) -> None:
    widths = {name: len(getattr(pads, name)) for name, *_ in pads.layout}
    for name in NEEDED_PINS:
        if name not in widths:
            raise ValueError(f"glcd: the pads lack '{name}'; every bus needs e, rs and rw")
    for name, width in widths.items():
        if name not in (*OUTPUT_PINS, "db"):
            raise ValueError(f"glcd: '{name}' is not one of: db {' '.join(OUTPUT_PINS)}")
        if width not in ((8, 4) if name == "db" else (1,)):
            raise ValueError(f"glcd: '{name}' has {width} pins; db has 8 or 4, and the rest 1")


def _parameters(without: Iterable[str]) -> dict[str, int]:
    top = (VERILOG / "glcd_engine_wb.v").read_text(encoding="utf-8")
    features = [name.lower() for name in re.findall(r"parameter HAS_(\w+)", top)]
    names = [without] if isinstance(without, str) else list(without)
    for name in names:
        if name.lower() not in features:
            raise ValueError(f"glcd: the feature '{name}' is not one of: {' '.join(features)}")
    return {f"p_HAS_{name.upper()}": 0 for name in names}


def _find_room(soc: SoC, name: str) -> int:
    # LiteX places its CSRs last, and many CPUs have them just where the search begins.
    stand_in = f"{name}_csr"
    soc.bus.regions[stand_in] = SoCRegion(soc.mem_map["csr"], 4 << soc.csr.address_width)
    origin = soc.bus.alloc_region(name, WINDOW_BYTES, cached=False).origin
    del soc.bus.regions[stand_in]
    return origin


class GlcdEngine(LiteXModule):
    """The engine on the sys clock: `bus` is its Wishbone window, and `ev.irq` its interrupt.

    `pads` has e, rs and rw, and may have db, e2, dir, rst_n, psb and backlight. A db of four pins
    is DB4 to DB7. `without` names the features to leave out, as "sed1520" does for HAS_SED1520.
    """

    def __init__(
        self, platform: GenericPlatform, pads: Record, without: Iterable[str] = ()
    ) -> None:
        _check_pins(pads)
        self.bus = wishbone.Interface(data_width=32, address_width=32, addressing="word")
        # The engine enables and clears its own interrupt, so LiteX's event registers are left out.
        self.ev = SimpleNamespace(irq=Signal())

        db_out, db_in, db_enable = Signal(8), Signal(8), Signal()
        if hasattr(pads, "db"):
            # Whole signals: a vendor's buffers take one bit each, and Verilog cannot slice a slice.
            to_pads, from_pads = Signal(len(pads.db)), Signal(len(pads.db))
            wired = slice(8 - len(pads.db), 8)
            self.comb += [to_pads.eq(db_out[wired]), db_in[wired].eq(from_pads)]
            self.specials += Tristate(pads.db, to_pads, db_enable, from_pads)

        self.specials += Instance(
            "glcd_engine_wb",
            **_parameters(without),
            i_wb_clk_i=ClockSignal(),
            i_wb_rst_i=ResetSignal(),
            i_wb_cyc_i=self.bus.cyc,
            i_wb_stb_i=self.bus.stb,
            i_wb_we_i=self.bus.we,
            i_wb_adr_i=self.bus.adr[:10],
            i_wb_sel_i=self.bus.sel,
            i_wb_dat_i=self.bus.dat_w,
            o_wb_dat_o=self.bus.dat_r,
            o_wb_ack_o=self.bus.ack,
            o_irq_o=self.ev.irq,
            o_lcd_db_o=db_out,
            o_lcd_db_oe=db_enable,
            i_lcd_db_i=db_in,
            **{f"o_lcd_{name}": getattr(pads, name, Signal()) for name in OUTPUT_PINS},
        )
        platform.add_source_dir(str(VERILOG))


def add_glcd(
    soc: SoC,
    pads: Record,
    name: str = "glcd",
    origin: "int | None" = None,
    without: Iterable[str] = (),
) -> GlcdEngine:
    """Puts an engine in the SoC's uncached memory, at `origin` or wherever there is room.

    Firmware finds GLCD_BASE in generated/mem.h and, if the CPU has interrupts, GLCD_INTERRUPT in
    generated/soc.h. Both follow `name`.
    """
    if getattr(soc.cpu, "endianness", "little") != "little":
        raise ValueError("glcd: the engine's frame needs a little-endian CPU")
    engine = GlcdEngine(soc.platform, pads, without)
    soc.add_module(name, engine)
    if origin is None:
        origin = soc.mem_map[name] if name in soc.mem_map else _find_room(soc, name)
    soc.bus.add_slave(name, engine.bus, SoCRegion(origin, WINDOW_BYTES, cached=False))
    if soc.irq.enabled:
        soc.irq.add(name, use_loc_if_exists=True)
    return engine
