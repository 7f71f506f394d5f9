"""No mapped signal or capture key is ignored in silence."""

from functools import partial

import numpy as np
import pytest

from tests.harness import having, the
from tests.waveform import bench
from tests.waveform.bench import NS, Dump, burst, write_table

captured = partial(bench.captured, whole=True)
TIMES = np.arange(100) * 1e-9


@pytest.fixture
def clock(tmp_path):
    dump = Dump(h1=0, low=0)
    burst(dump, 9, 25 * NS, {"h1": 1}, {"h1": 0})
    return dump.write(tmp_path / "run.vcd")


def unused(result):
    return {about for rule, about in having(result, "warn") if rule == "key-not-used"}


def test_a_probe_factor_on_logic_warns(clock):
    assert unused(captured("kai-0340", {"file": clock, "signals": {"H1S": "h1"}})) == set()
    assert unused(captured("kai-0340", {"file": clock, "signals": {"H1S": {"signal": "h1", "probe": 10}}})) == {"H1S"}
    assert unused(captured("kai-0340", {"file": clock, "signals": {"H1S": "h1"}, "probe": 10})) == {clock}


def test_a_signal_that_no_rule_reads_warns(tmp_path):
    file = write_table(tmp_path / "scope.csv", TIMES, A=np.full(100, 15.0), B=np.full(100, 9.0))
    assert unused(captured("kai-0340", {"file": file, "signals": {"VDDL": "A", "VOUTL": "B"}})) == {"VOUTL"}


@pytest.mark.parametrize(("volts", "status"), [(24, "pass"), (22, "warn")])
def test_a_rail_that_feeds_no_pin_directly_is_compared_with_its_declared_voltage(tmp_path, volts, status):
    file = write_table(tmp_path / "scope.csv", TIMES, A=np.full(100, volts))
    result = captured("kai-0340", {"file": file, "signals": {"VP24": "A"}}, rails={"VP24": "24 V ± 1%"})
    assert the(result, "waveform-differs-from-plan", "VP24").status == status


@pytest.mark.parametrize(("signal", "status"), [("low", "pass"), ("h1", "warn")])
def test_a_clock_that_the_board_holds_must_keep_still(clock, signal, status):
    held = {"FD, FDC": {"low": "VN9", "high": "VN9"}}
    result = captured("kai-0340", {"file": clock, "signals": {"FD": signal}}, pins=held)
    assert the(result, "waveform-differs-from-plan", "FD").status == status
