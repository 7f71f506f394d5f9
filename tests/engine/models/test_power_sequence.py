"""Power-up and power-down, against arithmetic and against a plain simulation."""

import random
from itertools import product

import pytest

from tests.harness import having, the, varied

UP, DOWN = "power-up-beyond-absolute-maximum", "power-down-beyond-absolute-maximum"


def board(**overrides):
    return varied("kai-0340", **overrides)


def test_a_finding_says_when():
    check = the(board(power={"up": {"VN5": {"start": "0 ms", "ramp": "1.3 ms"}}}), UP, "H1S")
    # H1S is at -5.1 V while ESD, at its slowest and weakest, is 1.3 / 2.4 of the way to -8.91 V.
    assert check.margin.value == pytest.approx(-5.1 + 8.91 * 1.3 / 2.4)
    assert check.message.startswith("at 1.3 ms H1S is 0.2738 V below ESD")
    assert (check.instant.time, check.location.file.endswith("board.yaml")) == (0.0013, True)


@pytest.mark.parametrize(("ramp", "status"), [("5.1 ms", "pass"), ("5.099 ms", "fail")])
def test_on_the_limit(ramp, status):
    up = {"VN9": {"start": "0", "ramp": "8.91 ms"}, "VN5": {"start": "0", "ramp": ramp}}
    assert the(board(power={"up": up}), UP, "H1S").status == status


def test_power_down():
    check = the(board(power={"down": {"VN5": {"start": "30 ms"}}}), DOWN, "H2S")
    assert (check.margin.value, check.instant.during, check.instant.time) == (-5.1, "power-down", 0.025)


def test_after_keeps_its_order_at_every_corner():
    up = {"VN9": {"ramp": "10 ms ± 90%"}, "VN5": {"after": "VN9", "delay": "0", "ramp": "0"}}
    assert the(board(power={"up": up}), UP, "H1S").status == "pass"


def test_a_step_has_a_before_and_an_after():
    up = {"VN9": {"start": "1 ms", "ramp": "0"}, "VN5": {"start": "0.5 ms", "ramp": "0"}}
    assert the(board(power={"up": up}), UP, "H1S").margin.value == -5.1


@pytest.mark.parametrize(
    ("level", "status"),
    [("VN9 * 5 / 9", "pass"), ("VN9 + 4 V", "pass"), ("-VSUB / 2", "pass"), ("VEARLY + 1 V", "fail")],
)
def test_a_computed_rail_follows_its_parent(level, status):
    result = board(
        rails={"VH": level, "VEARLY": "-6 V"},
        pins={"H1S": {"low": "VH"}},
        power={"up": {"VEARLY": {"start": "0", "ramp": "1 ms"}, "VSUB": {"start": "3 ms"}}},
    )
    assert the(result, UP, "H1S").status == status


def test_a_rail_made_of_two_follows_both():
    result = board(
        rails={"VH": "(VN9 + VP15) * -5 / 6"},
        pins={"H1S": {"low": "VH"}},
        power={"up": {"VP15": {"start": "0", "ramp": "0"}}},
    )
    assert the(result, UP, "H1S").margin.value == pytest.approx(-15.15 * 5 / 6, abs=1e-6)


@pytest.mark.parametrize(
    ("overrides", "needed"),
    [
        ({"pins": {"H1S": {"low": "-5 V"}}}, "a rail for H1S's low level"),
        ({"rails": {"VH": "-5 V"}, "pins": {"H1S": {"low": "VH"}}}, "power.up.VH"),
        ({"power": {"up": {"VN5": {"ramp": None}}}}, "power.up.VN5.ramp"),
        ({"power": {"up": {"VN9": {"ramp": None}}}}, "power.up.VN9.ramp"),
    ],
)
def test_a_level_with_no_known_ramp_is_unchecked(overrides, needed):
    check = the(board(**overrides), UP, "H1S")
    assert check.status == "unchecked"
    assert needed in check.message


def test_the_substrate_stays_above_esd():
    result = board(
        rails={"VX": "VSUB + 4 * VN5 + 20 V"},
        pins={"SUB": "VX"},
        power={"up": {"VN5": {"start": "0", "ramp": "0.1 ms"}}},
    )
    assert ("power-up-level-wrong", "SUB") in having(result, "fail")


@pytest.mark.parametrize(("time", "status"), [("2.4 ms", "pass"), ("2.399 ms", "warn"), (None, "unchecked")])
def test_first_shutter(time, status):
    assert the(board(power={"first_shutter": time}), "shutter-before-rails-settle").status == status


@pytest.mark.parametrize("seed", range(20))
def test_the_margin_is_the_least_over_every_instant_and_corner(seed):
    rng, phase = random.Random(seed), "down" if seed % 2 else "up"
    times = [rng.randint(1, 6) for _ in range(4)]
    ramps = {
        rail: {"start": f"{s} ms ± 25%", "ramp": f"{r} ms ± 25%"}
        for rail, s, r in (("VN9", *times[:2]), ("VN5", *times[2:]))
    }

    def margin(esd, low, *timing):
        def share(start, ramp, time):
            done = min(max((time - start) / ramp, 0), 1)
            return done if phase == "up" else 1 - done

        return min(low * share(*timing[2:], t / 4) - esd * share(*timing[:2], t / 4) for t in range(64))

    corners = product((-9.09, -8.91), (-5.1, -4.9), *((time * 0.75, time * 1.25) for time in times))
    check = the(board(power={phase: ramps}), UP if phase == "up" else DOWN, "H1S")
    assert check.margin.value == pytest.approx(min(margin(*corner) for corner in corners), abs=1e-9)


def test_a_steady_level_is_not_blamed_on_the_order_of_the_rails():
    # -10 V is 1.09 V below ESD at its highest, however late it comes up.
    result = varied("kai-0340", rails={"VN5": "-10 V"})
    check = the(result, "power-up-beyond-absolute-maximum", "H1S")
    assert (check.status, check.margin.value, check.instant.steady) == ("fail", pytest.approx(-1.09), True)
    assert "VN5: -10 V" in result.source_line(check.location)


def test_a_layer_can_take_a_ramp_away():
    result = varied("kai-0340", power={"up": {"VN5": None}})
    assert the(result, "power-up-beyond-absolute-maximum", "H1S").status == "unchecked"


@pytest.mark.parametrize(
    ("level", "status"),
    [("0 V ± 50 mV", "pass"), ("0 V .. 0.1 V", "pass"), ("0.1 V .. 1 V", "pass"), ("0.1 V .. 1.1 V", "unchecked")],
)
def test_a_clock_level_about_ground_needs_no_rail(level, status):
    assert the(board(pins={"H1S": {"high": level}}), UP, "H1S").status == status
