import gc

import pytest
from hypothesis import HealthCheck, settings

# As in the command: a check makes many small objects and few cycles, so frequent collections only cost time.
gc.set_threshold(50_000)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# The tests that `make quick` leaves out: each is the start of a test's path and name, from this folder.
SLOW = (
    # These need a simulator or its tools.
    "captures/dumps/test_fst.py",
    "captures/dumps/test_gaps.py::test_a_real_simulator",
    "captures/tables/spice/test_table.py::test_every_output_of_ngspice",
    "captures/tables/spice/test_table.py::test_ngspice_in_batch_mode",
    "netlist/oracle/",
    "netlist/solver/test_against_ngspice.py",
    "test_tutorial.py",
    "waveform/test_examples.py",
    # These need a terminal, a packaging step or another program.
    "ci/test_integrations.py",
    "cli/test_schema.py",
    "cli/test_streams.py",
    "test_packaging.py",
    "view/test_app.py",
    # These are long sweeps.
    "board/test_reader.py::test_any_damage",
    "captures/dumps/test_reader.py::test_blocks_may_end_anywhere",
    "catalog/test_own_files.py::test_a_mistake",
    "cli/test_batch.py",
    "cli/test_check.py::test_of_the_examples",
    "engine/explain/test_explainer.py::test_every_formula",
    "engine/explain/test_explainer.py::test_explaining_changes_no_check",
    "netlist/erc/test_drive.py",
    "netlist/erc/test_faults.py",
    "netlist/erc/test_rewiring.py",
    "netlist/erc/test_sensors.py",
    "netlist/erc/test_sound_designs.py",
    "netlist/readers/test_every_format.py",
    "netlist/test_cases.py",
    "parts/test_pinouts.py",
    "releases/test_v0_1_0.py::test_a_sound_board",
    "reports/formats/test_any_board.py",
    "reports/html/test_document.py::test_every_check_is_there",
    "sensors/test_fault_injection.py",
    "values/test_grammar.py::test_any_text",
    "waveform/checks/test_frame_events.py",
    "waveform/checks/test_power_sequence.py",
    "waveform/signal/test_noise.py",
    "windows/test_advice_is_safe.py",
    "windows/test_fix_hints.py",
    "windows/test_following_help.py",
    "windows/test_incremental.py",
    "windows/test_windows.py::test_inside_passes",
    # These go through each limit of one sensor. The KAI-0340's board tests stand for them in the quick part.
    "sensors/test_kae_04471",
    "sensors/test_kai_10100",
    "sensors/test_kai_18000",
    "sensors/test_kli_8023",
    "waveform/sensors/",
)


def pytest_itemcollected(item):
    if item.nodeid.removeprefix("tests/").startswith(SLOW) or "browser" in item.fixturenames:
        item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    """What has been imported lasts for the whole run, so the garbage collector need not go through it again."""
    gc.freeze()
