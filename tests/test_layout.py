"""The shape of the code."""

import ast
import re
from graphlib import TopologicalSorter

from drc.catalog.library import Library
from tests.harness import ROOT

SOURCES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "drc").rglob("*.py")}


def test_no_python_names_a_sensor_or_a_pin():
    """Ground is part of the board format. Names of one or two letters are part numbers and units too."""
    specs = Library().specs()
    names = {spec.sensor for spec in specs} | {pin for spec in specs for pin in spec.pins if len(pin) > 2}
    pattern = re.compile(rf"\b({'|'.join(map(re.escape, names - {'GND'}))})\b")
    assert [(path.name, found) for path, text in SOURCES.items() for found in pattern.findall(text)] == []


def test_imports_point_one_way():
    """The order is that of the table in the architecture page."""
    table = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    order = [name for cell in re.findall(r"^\| (`.*?) \|", table, re.MULTILINE) for name in re.findall(r"\w+", cell)]
    upwards = []
    for path, text in SOURCES.items():
        package = path.relative_to(ROOT / "drc").parts[0].removesuffix(".py")
        code = ast.parse(re.sub(r"(?m)^if TYPE_CHECKING:\n(    .*\n|\n)+", "", text))
        modules = (node.module or "" for node in ast.walk(code) if isinstance(node, ast.ImportFrom))
        imported = {module.split(".")[1] for module in modules if module.startswith("drc.")}
        if not package.startswith("__"):
            upwards += [(path.name, name) for name in imported if order.index(name) > order.index(package)]
    assert upwards == []


def test_no_files_import_each_other_in_a_circle():
    """Imports inside functions and for typing count too."""
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path for path in SOURCES
    }
    graph = {}
    for module, path in modules.items():
        nodes = [node for node in ast.walk(ast.parse(SOURCES[path])) if isinstance(node, ast.ImportFrom)]
        named = ((f"{node.module}.{alias.name}", node.module) for node in nodes for alias in node.names)
        graph[module] = {inner if inner in modules else outer for inner, outer in named} & modules.keys()
    assert set(TopologicalSorter(graph).static_order()) == set(modules)


def test_only_the_builder_makes_a_check():
    assert [path.name for path, text in SOURCES.items() if re.search(r"(?<![\w.])Check\(", text)] == [
        "check_builder.py"
    ]
