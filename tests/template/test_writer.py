import re
from functools import cache

import pytest
import yaml

from drc.board import keys
from drc.board.reader import BoardReader
from drc.catalog.pin_lists import expand
from drc.errors import Location
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import plain
from drc.template.allowed_ranges import allowed_ranges
from drc.template.empty_board import each_mode
from drc.template.writer import Draft, Starter
from tests.cli.command import check, invoke
from tests.harness import EXAMPLES, check_text, checker

each_sensor = pytest.mark.parametrize("sensor", [spec.sensor for spec in checker().library.specs()])


def plan_of(sensor):
    spec, part = checker().library.find(sensor, Location(""))
    return checker().decks.of(spec), part


@cache
def starter(sensor):
    return "\n".join(Starter(*plan_of(sensor)).lines()) + "\n"


def leaves(data):
    return [leaf for value in data.values() for leaf in leaves(value)] if isinstance(data, dict) else [data]


@each_sensor
def test_a_starter_has_no_values_and_is_incomplete(sensor):
    [result] = check_text(starter(sensor))
    assert result.verdict == "incomplete"
    assert not [found for found in result.checks if found.status in ("fail", "warn")]
    assert [leaf for leaf in leaves(yaml.safe_load(starter(sensor))) if leaf is not None] == [1, sensor]
    assert starter(sensor).startswith("# yaml-language-server: $schema=drc.schema.json\n")


@each_sensor
def test_filling_in_only_the_starters_keys_leaves_nothing_unchecked(sensor):
    [example] = BoardReader(checker().library, YamlFieldReader()).raw_boards(str(EXAMPLES / f"{sensor.lower()}.yaml"))
    whole, board = yaml.safe_load((EXAMPLES / f"{sensor.lower()}.yaml").read_bytes()), yaml.safe_load(starter(sensor))
    for section in ("values", "rails", "drivers", "power"):
        board[section] = whole.get(section)
    for section in board.keys() & {"mode", "device", "timing", "environment"}:
        board[section] = {key: whole.get(section, {}).get(key) for key in board[section]}
    pins = {}
    for names, offered in board["pins"].items():
        for pin in expand(names):
            given = {key: plain(node) for key, node in example.pins.get(pin, {}).items()}
            pins[pin] = "open" if "open" in given else {key: given.get(key) for key in offered or ["dc"]}
    [result] = check_text(yaml.safe_dump(board | {"pins": pins}))
    assert result.verdict == "pass", result.problems
    assert [found.message for found in result.checks if found.status == "unchecked"] == []


@pytest.mark.parametrize(
    ("sensor", "path", "lines"),
    [
        ("KAI-0340", "pins.ESD.dc", ["-9.25 V .. -8.75 V"]),
        ("KAI-0340", "pins.H1S.amplitude", ["at least 4.5 V; advised at least 4.7 V"]),
        ("KAI-0340", "timing.pixel_clock", ["at most 40 MHz"]),
        ("KAI-0340", "pins.H1BR.phase", ["H2 with outputs: single", "H1 with outputs: dual"]),
        ("KAI-0340-ABB-CB-AA-Single", "pins.H1BR.phase", ["H2"]),
        ("KAI-10100", "pins.HTG.low", ["disputed: -4.7 V .. -4.3 V or -4.3 V .. -3.9 V"]),
        ("KAI-10100", "pins.SUB.pulse", ["dc + 30 V .. dc + 34 V"]),
        ("KAE-04471", "pins.SUB.pulse", ["30 V .. 40 V, and VSUBREF + 22 V .. VSUBREF + 28 V"]),
        # A sixth of a microsecond, rounded up so that it passes.
        ("KLI-8023", "timing.T_tg1", ["at least 166.7 ns"]),
    ],
)
def test_ranges_are_the_datasheets(sensor, path, lines):
    assert ranges_of(sensor)[path] == lines


@cache
def ranges_of(sensor):
    return allowed_ranges(*plan_of(sensor))


def test_the_command_keeps_a_part_number_and_puts_each_range_beside_its_key(tmp_path):
    result = invoke(tmp_path, "init", "kai-0340-abb-cb-aa-single")
    assert (result.exit_code, yaml.safe_load(result.stdout)["sensor"]) == (0, "KAI-0340-ABB-CB-AA-Single")
    assert re.search(r"^  ESD: +# -9.25 V .. -8.75 V", result.stdout, re.MULTILINE)
    assert re.search(r"^  outputs: +# single  \(", result.stdout, re.MULTILINE)


@pytest.mark.parametrize(
    ("pin", "swing"),
    [("H1BEMa", "4.6 V .. 5.4 V"), ("H2La", "3.1 V .. 3.6 V"), ("H2SW2a", "3.1 V .. 3.6 V"), ("H2Xa", "6.2 V .. 7 V")],
)
def test_pins_with_different_swings_do_not_share_an_entry(pin, swing):
    entries = re.findall(r"^  (\S[^#\n]*):\s+# swing: ([\d.]+ V \.\. [\d.]+ V)", starter("KAE-04471"), re.MULTILINE)
    assert [printed for names, printed in entries if pin in expand(names.strip("'"))] == [swing]


SAMPLES = {
    "V": "1 V",
    "s": "1 us",
    "Hz": "1 MHz",
    "F": "1 nF",
    "A": "1 mA",
    "ohm": "100 ohm",
    "degC": "20 degC",
    "%": "50 %",
}


def filled_in(sensor, mode):
    """The starter with some value, sound or not, for every key that it offers."""
    spec, board = plan_of(sensor)[0].spec, yaml.safe_load(starter(sensor))

    def sample(key):
        return (
            mode.get(key.name)
            or next(iter(key.choices), None)
            or SAMPLES.get(key.unit, "true" if key.type == "flag" else 9)
        )

    def filled(given, known):
        return {
            key: filled(inner, keys.SOLDERING_KEYS) if inner else sample(known[key]) for key, inner in given.items()
        }

    special = {
        "driver": {"resistance": "10 ohm"},
        "phase": next(iter(spec.phases), None),
        "mid": "2 V",
        "high": "3 V",
        "pulse": "40 V",
    }
    for names, given in board["pins"].items():
        board["pins"][names] = {key: special.get(key) or sample(keys.PIN_KEYS[key]) for key in given or ["dc"]}
    known = {"mode": spec.modes, "timing": spec.timing, "environment": keys.ENVIRONMENT_KEYS}
    board |= {section: filled(board[section], known[section]) for section in known if section in board}
    board["device"] = {key: spec.device[key].range for key in board.get("device", ())}
    board["power"] = {"first_shutter": "1 s"} if "first_shutter" in board["power"] else None
    return yaml.safe_dump(board)


@each_sensor
def test_a_rule_reads_every_key_that_the_starter_offers(sensor):
    modes = list(each_mode(plan_of(sensor)[0].spec, None))
    for mode in (modes[0], modes[-1]):
        [result] = check_text(filled_in(sensor, mode))
        assert result.problems == ()
        assert [found.message for found in result.checks if found.rule == "key-not-used"] == []


def test_the_multipliers_of_two_quadrants_do_not_share_an_entry():
    entries = [set(expand(names)) for names in yaml.safe_load(starter("KAE-04471"))["pins"] if "SEM" in names]
    assert entries == [{f"H{phase}SEM{quadrant}"} for phase in "12" for quadrant in "abcd"]


def test_clocks_of_different_signals_do_not_share_an_entry_and_an_idle_one_says_how_to_hold_it():
    assert {"H1A, H1B", "H2A, H2B"} <= yaml.safe_load(starter("KLI-8023"))["pins"].keys()
    assert re.search(r"^  LOG.*\n +# If the mode leaves it idle", starter("KLI-8023"), re.MULTILINE)


def test_a_draft_fills_in_values_and_parts_the_pins_that_differ():
    draft = Draft(
        values={
            "pins.VDDL.dc": ("VP15", "from U2"),
            "pins.VDDR.dc": ("VDD2", ""),
            "pins.FD.driver": ("{resistance: 5 ohm}", ""),
        },
        omit=frozenset(("pins.FD.rise", "pins.FD.fall")),
        sections={"rails": ["VP15: 15 V"]},
    )
    text = "\n".join(Starter(*plan_of("KAI-0340"), draft).lines())
    board = yaml.safe_load(text)
    assert (board["rails"], board["pins"]["VDDL"], board["pins"]["VDDR"]) == ({"VP15": "15 V"}, "VP15", "VDD2")
    assert board["pins"]["FD"] == {"low": None, "high": None, "driver": {"resistance": "5 ohm"}}
    assert "# from U2" in text


def test_an_unknown_sensor_writes_no_board(tmp_path):
    result = invoke(tmp_path, "init", "KAI-340")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "did you mean 'KAI-0340'" in result.stderr


def test_a_teams_own_sensor_gets_a_starter_that_names_its_folders(tmp_path):
    own = "--specs", EXAMPLES / "custom/specs", "--rules", EXAMPLES / "custom/rules"
    assert check(tmp_path, invoke(tmp_path, "init", "DEMO-100", *own).stdout).exit_code == 3
