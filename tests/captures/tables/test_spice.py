"""The outputs of a real simulator."""

import shutil
import subprocess

import pytest

from drc.captures.open import summarize


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is absent")
def test_every_text_output_of_ngspice(write, tmp_path):
    probes = "v(in) v(out) i(v1) v(far)"
    circuit = (
        "divider\nV1 in 0 pulse(0 6 1n 1n 1n 10n 25n)\nR1 in out 10\nR2 out far 10\nR3 far 0 10\n"
        ".control\ntran 0.5n 60n\n"
        f"wrdata pairs {probes}\nprint {probes} > pages\nset filetype=ascii\nwrite raw {probes}\n"
        f"set wr_vecnames\nset wr_singlescale\nwrdata named {probes}\n.endc\n.end\n"
    )
    subprocess.run(["ngspice", "-b", write(circuit, "divider.cir")], cwd=tmp_path, capture_output=True, check=False)
    for name in ("pairs", "pages", "raw", "named"):
        summary = summarize(str(tmp_path / name))
        assert summary.duration == pytest.approx(60e-9, abs=0)
        assert [signal.maximum - signal.minimum for signal in summary.signals] == pytest.approx([6, 4, 0.2, 2])
