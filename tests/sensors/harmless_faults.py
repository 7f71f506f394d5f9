"""The absurd values that rightly do not fail a board, each with the physical reason."""

from fnmatch import fnmatchcase
from typing import NamedTuple


class Reason(NamedTuple):
    """`patterns` match a fault's name, which is its example, key and way. `outcome` is the least that they get."""

    outcome: str
    patterns: tuple[str, ...]
    why: str


def _flagged(patterns, why):
    return Reason("flagged", tuple(patterns.split(" | ")), why)


def _passes(patterns, why):
    return Reason("passes", tuple(patterns.split(" | ")), why)


REASONS = [
    # The sensor works, only slowly.
    _flagged(
        "* timing.pixel_clock low | * timing.clocks_per_line high | ka* timing.lines_per_frame high"
        " | * values.MCLK low",
        "A CCD has no slowest rate, and may be overclocked; only dark charge grows, which cooling can hold down.",
    ),
    _flagged(
        "kai-0340 timing.T_[HVE3S][DC3PL]* high | kai-0340 timing.T_S high | kai-10100 timing.T_[V3][C3PD]* high"
        " | kai-10100 timing.T_S* high | kai-10100 timing.t_ESw high | kai-18000 timing.TV[DT] high"
        " | kai-18000 timing.TV[2PS][HDT] high | kai-18000 timing.TSH high | kai-18000 timing.TL high",
        "The time has no maximum and nothing holds it: it lengthens the line or the frame, and the figures show that.",
    ),
    _passes(
        "kai-10100 timing.T_MS high | kai-10100 timing.flush_lines high | kai-18000 timing.standby_flush high",
        "A slow mechanical shutter or a long flush only delays the next image.",
    ),
    _passes(
        "* timing.exposure high | kli-8023 timing.T_int high", "A long exposure only lowers the frame or line rate."
    ),
    _flagged(
        "kai-0340 timing.T_H high | kai-10100 timing.T_H high | kai-18000 timing.TPIX high",
        "The key only repeats pixel_clock, which sets the real period.",
    ),
    # The image is poor, and the sensor is safe.
    _flagged(
        "kae-04471 mode.em_gain low | kae-04471 mode.switch_threshold low | kae-04471 timing.clamp_end low"
        " | kai-10100 timing.flush_lines low",
        "Without gain, a black clamp or a flush the sensor still gives an image, with more noise or smear.",
    ),
    _flagged(
        "kai-0340 pins.VOUTL.current low | kai-0340 pins.VOUTL open | kai-18000 pins.VOUT*.current low"
        " | kai-18000 pins.VOUT1 open",
        "An unloaded output is not harmed, and the other outputs still give their part of the image.",
    ),
    _flagged(
        "kai-10100 environment.temperature low",
        "The datasheet has no operating range, and CCDs are run far below their storage limit.",
    ),
    _flagged(
        "kai-10100 pins.COG.bypass low | kli-8023 pins.*.bypass low | kae-04471 pins.VSUBREF.buffered false"
        " | kai-10100 pins.SUBS.buffered false",
        "The datasheet only advises this capacitor's size or this buffer.",
    ),
    _flagged(
        "* environment.soldering.time high | * environment.soldering.method [fwdr]*",
        "The datasheet only recommends a method and a time; its limit is the tip's temperature.",
    ),
    # Better than needed.
    _passes(
        "* rails.*.max_current high | *.peak_current high | *.stray low | * pins.V*.load low | *.coupling high"
        " | kai-10100 pins.COG.bypass high | kli-8023 pins.*.bypass high | * pins.SUB.bypass low",
        "A stronger supply or driver, a smaller load and a larger capacitor only come nearer to the ideal.",
    ),
    _passes(
        "* pins.*.rise low | * pins.*.fall low | *.resistance low",
        "The datasheet sets this pin no fastest edge; the ringing that one may cause is a key of its own.",
    ),
    _passes(
        "* environment.soldering.temperature low | * environment.soldering.time low"
        " | * environment.soldering.method [is]*",
        "A cooler iron, a shorter touch or a socket cannot harm the sensor.",
    ),
    # Another sound design.
    _passes(
        "kae-04471 mode.readout * | kae-04471 mode.long_integration read | kai-18000 mode.state imaging"
        " | kae-04471 mode.long_integration integrate | kai-0340 mode.outputs dual"
        " | kli-8023 mode.correlated_double_sampling *",
        "The example's pins and timing can work in this mode too.",
    ),
    _passes(
        "kae-04471 pins.H1?EMa.phase H1 | kae-04471 pins.H2*.phase H2 | kai-10100 pins.H4*.phase H3",
        "That phase is high and low when this gate has to be.",
    ),
    _passes("kae-04471 pins.ID.current low", "The identification resistor need not be read at all."),
    _passes(
        "* power.first_shutter high | ka* power.up.VP15*.[sd]* high | ka* power.up.VP15*.ramp *"
        " | * power.up.*.delay low | * power.up.V[ESLN]*.start low | * power.up.V[ESLN]*.ramp low"
        " | * power.down.VP15*.* low | ka* power.down.V[ESL]*.start high | ka* power.down.V[ESL]*.ramp *",
        "The datasheets order the rails and set no time, so the first may be any earlier and the last any later.",
    ),
    _passes(
        "kli-8023 power.* | kai-0340 power.up.* | kai-0340 power.down.VSUB, VN9.start low",
        "This datasheet sets no order, and the rails still move so that no junction is forward biased.",
    ),
    _flagged(
        "ka* power.down.V[EL]*.start low",
        "All the rails then fall together, so no pin is up without the substrate and ESD.",
    ),
    _flagged(
        "kae-04471 power.first_shutter low | kai-0340 power.first_shutter low | kae-04471 power.up.VESD, VSUB.* high",
        "The rails keep their order; the datasheet does not time the first shutter pulse, which is now before them.",
    ),
    # Nothing to check against.
    _flagged(
        "ka* environment.soldering.* | kli-8023 environment.*humidity * | kli-8023 timing.lines_per_frame *"
        " | ka* pins.*.bias_resistor * | * pins.V[OI]*.coupling low | * pins.*.buffered * | ka* pins.*.bypass *"
        " | kae-04471 pins.VSUBREF.[lc]* | kae-04471 pins.ID.load * | kai-10100 pins.COG.[lc]*"
        " | kai-10100 pins.SUBS.[lc]*",
        "The datasheet gives no figure for this, so the key is reported as not used.",
    ),
    _flagged(
        "kai-0340 rails.VP10.max_current low | kai-10100 rails.V[PR][1E][3F]*.max_current low"
        " | kai-18000 rails.V[PR][1HL]*.max_current low | kai-* rails.VSUB.max_current low"
        " | kli-8023 rails.V[RO]*.max_current low",
        "The datasheet gives no current or capacitance for this rail's pins, or they draw only once a frame.",
    ),
]


def reason_for(fault):
    """The first reason that covers a fault, or None if the fault has to stop the gate."""
    name = str(fault)
    return next((reason for reason in REASONS if any(fnmatchcase(name, each) for each in reason.patterns)), None)
