"""The to-do list of an unfinished board."""

from dataclasses import replace

import pytest

from drc.needs import Need
from drc.reports.common.todo import todo_list
from tests.cli.command import GOOD, NO_ADVICE, line_of
from tests.harness import check_text, checker
from tests.template.test_writer import starter


def tasks_of(text):
    return todo_list(check_text(text)[0])


@pytest.mark.parametrize("sensor", [spec.sensor for spec in checker().library.specs()])
def test_a_starters_list_is_short_in_order_and_leaves_out_no_check(sensor):
    [board] = check_text(starter(sensor))
    tasks = todo_list(board)
    lines = [task.location.line for task in tasks if task.first.needs]
    assert lines == sorted(lines)
    assert sum(len(task.lines) for task in tasks) < 30
    assert {id(check) for task in tasks for check in task.checks} == {
        id(check) for check in board.checks if check.status == "unchecked"
    }


@pytest.mark.parametrize("order", [("timing", "environment"), ("environment", "timing")])
def test_the_order_is_the_files_and_absent_sections_come_last(order):
    tasks = tasks_of("format: 1\nsensor: KAI-0340\n" + "".join(f"{section}:\n" for section in order))
    assert [task.lines[0].split(".")[0] for task in tasks[:4]] == [f"add {name}" for name in (*order, "mode", "pins")]


def test_a_key_that_several_rules_need_is_listed_once_at_its_line():
    text = GOOD.replace("  ESD: VN9\n", "  ESD:\n")
    [task] = tasks_of(text)
    assert (task.lines, task.location.line, task.advisory) == (("add pins.ESD",), line_of(text, "ESD:"), False)
    assert len({check.rule for check in task.checks}) > 2


def test_what_only_warnings_need_is_told_apart():
    [task] = tasks_of(NO_ADVICE)
    assert (task.lines, task.advisory) == (("add pins.{RL, RR}.{rise, fall} (or a driver, for the edges)",), True)
    [task] = tasks_of(NO_ADVICE.replace("RR: {low: VN3, ", "RR: {"))
    assert task.lines[0].startswith("add pins.{RL, RR}.low; for sign-off also {rise, fall}")
    assert not task.advisory


def test_a_key_that_is_there_but_will_not_do_has_its_hint():
    [task] = tasks_of(GOOD.replace("  ESD: VN9\n", "  ESD: -9 V\n"))
    assert task.lines[0] == "pins.ESD.dc: add a rail for ESD's dc level, listed under power.up"


def test_a_check_that_no_key_can_help_gives_its_own_reason():
    [board] = check_text(NO_ADVICE)
    check = next(check for check in board.checks if check.status == "unchecked")
    stuck = replace(check, needs=(), missing=(Need("", "a rate"),), message="the spec gives no rate")
    assert [task.lines for task in todo_list(board, [stuck])] == [("the spec gives no rate",)]


def test_neighbouring_rails_that_lack_their_ramps_share_a_task():
    pins = "rails: {A: 15 V, B: -9 V}\npins: {VDDL: A, ESD: B}\npower:\n  up:\n    A:\n    B:\n"
    lines = [task.lines[0] for task in tasks_of(f"format: 1\nsensor: KAI-0340\n{pins}")]
    assert [line for line in lines if "power.up" in line] == ["add power.up.{A, B}.{start, ramp}"]
