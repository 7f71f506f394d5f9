import os

import pytest

from drc.errors import Location
from drc.view.editor import EditorError, editor_command

LOCATION = Location("-my board.yaml", 24, 8)
FILE = os.path.abspath("-my board.yaml")


@pytest.mark.parametrize(
    ("editor", "arguments", "windowed"),
    [
        ("vim", ["+24", FILE], False),
        ("some-editor --flag", ["--flag", "+24", FILE], False),
        ("nano -w", ["-w", "+24,8", FILE], False),
        ("emacsclient -t", ["-t", "+24:8", FILE], False),
        ("hx", [f"{FILE}:24:8"], False),
        ("code --wait", ["--wait", "--goto", f"{FILE}:24:8"], True),
        ('"/opt/Sublime Text/subl" -n', ["-n", f"{FILE}:24:8"], True),
        ("pycharm64.exe", ["--line", "24", FILE], True),
        ("Notepad++.exe", ["-n24", "-c8", FILE], True),
        ("notepad", [FILE], True),
    ],
)
def test_each_editor_gets_the_line_in_its_own_way(editor, arguments, windowed):
    launch = editor_command(LOCATION, {"EDITOR": editor})
    assert (launch.command[1:], launch.windowed) == (arguments, windowed)


def test_visual_stands_in_for_editor():
    assert editor_command(LOCATION, {"EDITOR": " ", "VISUAL": "my-editor"}).command[0] == "my-editor"


def test_a_path_with_spaces_needs_no_quotes(tmp_path):
    editor = tmp_path / "my editor"
    editor.touch()
    assert editor_command(LOCATION, {"EDITOR": str(editor)}).command == [str(editor), "+24", FILE]


def test_an_unusable_setting_says_why(monkeypatch):
    with pytest.raises(EditorError, match="Cannot read"):
        editor_command(LOCATION, {"EDITOR": '"vim'})
    monkeypatch.setenv("PATH", "")
    with pytest.raises(EditorError, match=r"Set \$EDITOR"):
        editor_command(LOCATION, {})
