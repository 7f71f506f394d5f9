"""The name `drc` on the public package index belongs to an unrelated project, so nothing may advise installing it."""

import os
import re

import pytest

from tests.harness import ROOT

NAME = "d" + "rc"  # written so that this file holds no such advice itself
# The name as a requirement: not part of a path, a URL or a longer name, and not followed by `@ URL`.
REQUIREMENT = rf"""(?<![\w./@:$-]){NAME}(?![\w/-]|\.\w)(?!(?:\[[^]]*\])?\s*@)"""
OPTIONS = r"""(?:[ \t]+(?:--?[\w-]+(?:=\S+)?|[\w-]+))*?"""
ADVICE = re.compile(
    rf"""\b(?:(?:pip3?|pipx|uv\s+tool|conda)\s+(?:install|run|download)|(?:uv|poetry|pdm)\s+add|uvx)\b"""
    rf"""{OPTIONS}\s+\\?["']?{REQUIREMENT}|{REQUIREMENT}\[[\w, ]+\]""",
    re.IGNORECASE,
)
NOT_OURS = re.compile(r"\.git|\.venv|\.hypothesis|.*_cache|__pycache__|build|dist|node_modules")


@pytest.mark.parametrize(
    "text",
    [
        "pip install {}",
        "run `pip install -U {}`.",
        "pip3 install numpy '{}>=0.2'",
        "the extra {}[kicad]",
        "uvx {} check",
    ],
)
def test_advice_by_bare_name_is_recognised(text):
    assert ADVICE.search(text.format(NAME))


@pytest.mark.parametrize(
    "text",
    ["pip install ./{}", "pip install '{}[fst] @ git+URL'", "pip install .\n{} check", "pip install dist/{}-0.2.0.whl"],
)
def test_a_path_or_a_url_is_not_such_advice(text):
    assert not ADVICE.search(text.format(NAME))


def test_no_file_advises_installing_by_bare_name():
    found, read = [], set()
    for folder, children, names in os.walk(ROOT):
        children[:] = [child for child in children if not NOT_OURS.fullmatch(child)]
        if "pyvenv.cfg" in names:
            children.clear()
        for name in names:
            with open(os.path.join(folder, name), encoding="utf-8", errors="replace") as file:
                text = file.read()
            read.add(name)
            if re.search(rf"pip|uv|conda|poetry|pdm|{NAME}\[", text):
                found += [(name, match[0]) for match in ADVICE.finditer(text)]
    assert read >= {"README.md", "action.yml", "fst.py", "ci.md"}
    assert found == []
