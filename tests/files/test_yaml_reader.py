import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drc.errors import InputError
from drc.files.encoding import decode
from drc.files.yaml_fields import canonical
from drc.files.yaml_nodes import plain
from drc.files.yaml_reader import parse_yaml, read_yaml


def data(text):
    root, problems = parse_yaml(text, "f.yaml")
    assert not problems
    return plain(root)


def refusal(text):
    with pytest.raises(InputError) as caught:
        parse_yaml(text, "f.yaml")
    return caught.value.problems[-1]


def test_scalars_stay_text():
    assert data("a: 0402\nb: NO\nc: 1:30\nd:\ne: ~\nf: 'null'") == {
        "a": "0402",
        "b": "NO",
        "c": "1:30",
        "d": "",
        "e": "",
        "f": "null",
    }


def test_every_value_has_its_line_and_column():
    root, _ = parse_yaml("# ± µ\npins:\n  µ: {low: -9 V, mid: GND}\n", "f.yaml")
    assert str(root.get("pins").get("µ").get("mid").location) == "f.yaml:3:23"


def test_duplicate_keys_are_all_reported():
    _, problems = parse_yaml("a: 1\nb: {x: 1, x: 2}\na: 2\n", "f.yaml")
    assert sorted((p.location.line, p.location.column) for p in problems) == [(2, 11), (3, 1)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{low: -8,75 V, mid: 0}", {"low": "-8,75 V", "mid": "0"}),
        ("{dc: 1,5 V ± 0,1 V}", {"dc": "1,5 V ± 0,1 V"}),
        ("{a: 1,2: b}", {"a": "1", "2": "b"}),
        ("[x >= 2,5 Hz, y]", ["x >= 2,5 Hz", "y"]),
        ("[1, 2]", ["1", "2"]),
        ("[H(a,b), max(a, b) > 1]", ["H(a,b)", "max(a, b) > 1"]),
    ],
)
def test_commas_that_yaml_splits_on_are_rejoined(text, expected):
    assert data(text) == expected


def test_tabs_and_pasted_spaces():
    assert data("a:\n\tb:\t1 V\n\tc:\u00a02\u00a0V\n") == {"a": {"b": "1 V", "c": "2 V"}}
    problem = refusal("a:\n  b: 1\n\tc: 2\n")
    assert "tab" in problem.message
    assert problem.location.line == 3


PIECES = [*"{}[]:,-?&*!|>'\"#%\t\n\r ", ": ", "\n  ", "a", "1", "<<", "---", "\\U"]


@settings(max_examples=300)
@given(st.binary() | st.lists(st.sampled_from(PIECES)).map(lambda pieces: "".join(pieces).encode()))
def test_any_bytes_give_a_tree_or_a_located_problem(content):
    try:
        root, problems = parse_yaml(decode(content, "f.yaml"), "f.yaml")
        places = [root.location, *(problem.location for problem in problems)]
    except InputError as error:
        places = [problem.location for problem in error.problems]
    assert places
    assert all(place.file == "f.yaml" and 1 <= place.line <= len(content) + 2 for place in places)


def test_anchors_and_merges():
    assert data("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}")["b"] == {"p": "1", "q": "3"}


@pytest.mark.parametrize(
    ("text", "cause", "line"),
    [
        ("a: {b: 1\nc: 2\n", "bracket", 2),
        ("a: 1\n  b: 2\n", "indentation", 2),
        ("a: 1\n---\nb: 2\n", "one YAML document", 2),
        ("a: &x [*x]\n", "alias", 1),
        ("a: 1\nb: \x1b[2J\n", "U+001B", 2),
        ("# ±\n```yaml\na: 1\n```\n", "code fence", 2),
        (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 50}]", "aliases expand to more than the limit of 5 MB", 2),
        ("[" * 51 + "]" * 51, "limit of 50", 1),
        ("[" * 1_000_000, "limit of 50", 1),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            "aliases expand",
            15,
        ),
    ],
    ids=range(10),
)
def test_refusals(text, cause, line):
    problem = refusal(text)
    assert cause in problem.message
    assert problem.location.line == line


def test_fifty_levels_are_allowed():
    assert str(data("[" * 50 + "x" + "]" * 50)).count("[") == 50


def test_size_limit(tmp_path):
    path = tmp_path / "big.yaml"
    path.write_bytes(b"a: 1\n" + b"#" * (5_000_000 - 5))
    assert plain(read_yaml(str(path)).root) == {"a": "1"}
    path.write_bytes(b"a: 1\n" + b"#" * (5_000_000 - 4))
    with pytest.raises(InputError, match="limit of 5 MB"):
        read_yaml(str(path))


TEXT = "rail: –9 V ± 1%\ntime: 8 µs\nheat: 5 °C\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp1250", "cp1251"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding), "f") == TEXT


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("gbk", "相机"), ("cp950", "相機"), ("cp932", "カメラ表"), ("cp949", "카메라"), ("cp1253", "κάμερα")],
)
def test_code_pages_are_told_by_their_symbols(encoding, name):
    text = f"name: {name}\nrail: -9 V ± 1%\nheat: 5 °C\nseries: 47 Ω\n"
    assert decode(text.encode(encoding), "f") == text


@pytest.mark.parametrize("encoding", ["cp437", "mac_roman", "cp1252"])
def test_western_code_pages(encoding):
    text = "name: caméra\nrail: -9 V ± 1%\nheat: 5 °C\ntime: 8 µs\n"
    assert decode(text.encode(encoding), "f") == text


def test_a_word_processors_quotes_are_taken_off():
    assert data("“a”: „b c“\nd: [‘e’]\nf: “g” and “h”") == {"a": "b c", "d": ["e"], "f": "“g” and “h”"}


def test_full_width_letters_spell_the_same_name():
    assert canonical("ＶＤＤ＿Ｌ") == canonical("vddl")


def test_a_false_byte_order_mark_is_named():
    with pytest.raises(InputError, match="marked as UTF-8"):
        decode(codecs.BOM_UTF8 + TEXT.encode("cp1252"), "f")
