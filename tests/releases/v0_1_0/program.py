"""A program written against release 0.1.0's Python API. It prints one line for each thing that it looks at."""

from pathlib import Path

import drc

HERE = Path(__file__).parent

report = drc.check(HERE / "boards/kai-0340-faulty.yaml", strict=False)
assert isinstance(report, drc.Report)
[board] = report.boards
assert isinstance(board, drc.BoardResult)
print(report.verdict, board.verdict, board.sensor, board.scenario, board.name, Path(board.file).name, board.problems)

[check] = (check for check in board.checks if check.rule == "bias-out-of-range" and check.about == ("ESD",))
assert isinstance(check, drc.Check)
assert isinstance(check.margin, drc.Margin)
assert isinstance(check.location, drc.Location)
assert isinstance(check.references[0], drc.Reference)
print(check.status, check.severity, check.category, check.subjects, round(check.margin.value, 6), check.margin.unit)
print(check.absolute, check.needs, check.assumptions, check.errata, check.waiver, check.baseline, check.instant)
print(Path(check.location.file).name, check.location.line, check.location.column, bool(check.message), bool(check.help))
print(check.references[0].document, check.references[0].revision, check.references[0].section)

rate = board.figures["frame_rate"]
assert isinstance(rate, drc.Figure)
print(round(rate.min), round(rate.nominal), round(rate.max), rate.unit)

team = HERE / "team"
print(drc.check(str(team / "board.yaml"), specs=team / "specs", rules=[team / "rules"]).verdict)

try:
    drc.check(team / "board.yaml")
except drc.InputError as error:
    [problem] = error.problems
    assert isinstance(problem, drc.Problem)
    print(problem.location.line, "DEMO-100" in problem.message)
