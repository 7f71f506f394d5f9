"""The points at which a departure from advice stops being a warning and fails the board."""

import pytest

from tests.sensors.boards import varied


def timing(**times):
    return {"timing": times}


def edges(time):
    return {"rise": time, "fall": time}


def restart(high):
    return {"mode": {"long_integration": "restart"}, "pins": {"H1SEMa": {"high": high}}}


# The example, the rule, the board for a value, then values that pass, lie on the limit (with that status) and fail.
LIMITS = {
    # 222 cycles at 10 MHz and 1.8 µs make a line of 24 µs, and 1.25 lines are two edges of 15 µs.
    "vertical edges in a line": (
        "kai-18000", "kai-18000-vertical-cycle-too-long",
        lambda x: {"pins": {"V1_A": edges(x)}, **timing(pixel_clock="10 MHz", TVT="1.8 us")},
        "9 us", "15 us", "warn", "15.001 us",
    ),
    "TVS in a line": (
        "kai-18000", "kai-18000-vertical-cycle-too-long", lambda x: timing(pixel_clock="10 MHz", TVT="1.8 us", TVS=x),
        "9 us", "15 us", "warn", "15.001 us",
    ),
    # A retrace of 1 µs less a pulse of 250 ns.
    "VH falls in the retrace": (
        "kai-18000", "kai-18000-retrace-too-short", lambda x: {"pins": {"VH_A": {"rise": "10 ns", "fall": x}}},
        "100 ns", "750 ns", "warn", "751 ns",
    ),
    # 99 % of 22.2 + 0.25 + 0.5 µs.
    "a stated line holds its retrace": (
        "kai-18000", "kai-18000-line-times-differ", lambda x: timing(pixel_clock="10 MHz", TVT="1.8 us", TL=x),
        "24 us", "22.7205 us", "warn", "22.72 us",
    ),
    # 20 nF × 22 V / 20 A.
    "the shutter charges the substrate": (
        "kai-18000", "time-does-not-fit", lambda x: timing(TSH=x), "5 us", "22 ns", "pass", "21.9 ns",
    ),
    # Four times 40 ns, which is also over half of the 200 ns transfer away.
    "vertical edges four times apart": (
        "kai-0340", "kai-0340-vertical-edges-asymmetric",
        lambda x: {"pins": {"V1, V1C": edges("40 ns"), "V2, V2C": {"rise": "40 ns", "fall": x}}},
        "40 ns", "160 ns", "warn", "161 ns",
    ),
    # 20 ns and half of the 200 ns transfer.
    "vertical edges half a transfer apart": (
        "kai-0340", "kai-0340-vertical-edges-asymmetric",
        lambda x: {"pins": {"V1, V1C": {"rise": "20 ns", "fall": x}, "V2, V2C": edges("20 ns")}},
        "20 ns", "120 ns", "warn", "121 ns",
    ),
    "shift edges four times apart": (
        "kli-8023", "kli-8023-shift-edges-asymmetric",
        lambda x: {"pins": {"H1A": edges("100 ns"), "H2A": {"rise": "100 ns", "fall": x}}},
        "100 ns", "400 ns", "warn", "401 ns",
    ),
    # 30 ns and half of the 500 ns pulse.
    "shift edges half a pulse apart": (
        "kli-8023", "kli-8023-shift-edges-asymmetric",
        lambda x: {"pins": {"H1A": {"rise": "30 ns", "fall": x}, "H2A": edges("30 ns")}},
        "30 ns", "280 ns", "warn", "281 ns",
    ),
    # 101 % of 10 ms, less 8022 cycles of 1 µs.
    "a transfer in a stated line": (
        "kli-8023", "kli-8023-transfer-crowds-out-readout", lambda x: timing(T_int="10 ms", T_pd=x),
        "1978 us", "2078 us", "warn", "2079 us",
    ),
    # 1.25 lines of 10 ms, less the exposure.
    "the drain and the exposure in a line": (
        "kli-8023", "time-does-not-fit", lambda x: timing(T_int="10 ms", exposure="8 ms", T_dr=x),
        "2 ms", "4.5 ms", "pass", "4.501 ms",
    ),
    "HTG spans a vertical edge": (
        "kai-10100", "time-does-not-fit", lambda x: timing(T_HTG=x), "8 us", "500 ns", "pass", "499 ns",
    ),
    # 8 pF × 80 mV × 30 MHz.
    "a sink moves its load": (
        "kai-10100", "time-does-not-fit", lambda x: {"pins": {"VOUTA": {"current": x}}},
        "5 mA", "19.2 uA", "pass", "19.1 uA",
    ),
    # 1 pF × 80 mV × 30 MHz.
    "a sink with no stated load": (
        "kai-10100", "time-does-not-fit", lambda x: {"pins": {"VOUTA": {"current": x, "load": None}}},
        "5 mA", "2.4 uA", "pass", "2.3 uA",
    ),
    # 25 % either side of the sensor's 8.5 V.
    "the reference tied high": (
        "kae-04471", "kae-04471-reference-loaded", lambda x: {"pins": {"VSUBREF": x}},
        {"buffered": True}, "10.625 V", "warn", "10.626 V",
    ),
    "the reference tied low": (
        "kae-04471", "kae-04471-reference-loaded", lambda x: {"pins": {"VSUBREF": x}},
        {"buffered": True}, "6.375 V", "warn", "6.374 V",
    ),
}  # fmt: skip


def worst(example, rule, overrides, subject=None):
    checks = varied(example, only=rule, **overrides).checks
    found = {check.status for check in checks if subject is None or subject in check.subjects}
    return next(status for status in ("fail", "warn", "pass") if status in found)


@pytest.mark.parametrize("name", LIMITS)
def test_a_board_fails_only_past_the_limit(name):
    example, rule, board, sound, limit, on_limit, past = LIMITS[name]
    assert [worst(example, rule, board(value)) for value in (sound, limit, past)] == ["pass", on_limit, "fail"]


@pytest.mark.parametrize(
    ("swing", "status"), [("4.99 V", "fail"), ("5 V", "warn"), ("7 V", "pass"), ("10 V", "warn"), ("10.01 V", "fail")]
)
def test_a_restart_that_cannot_flush_the_multiplier(swing, status):
    assert worst("kae-04471", "kae-04471-restart-level-wrong", restart(swing), "H1SEMa") == status
