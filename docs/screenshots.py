"""Draws the pictures under docs/images: `python docs/screenshots.py`.

Needs the `dev` extra, Chromium or Chrome on the PATH, and the DejaVu fonts.
"""

import asyncio
import io
import os
import re
import shutil
import sys
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from drc.pipeline import Checker, Options  # noqa: E402
from drc.reports.html import write_html  # noqa: E402
from drc.result import Report  # noqa: E402
from drc.view.app import ReportView  # noqa: E402

BOARD = "kai-0340-faulty.yaml"
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


async def view_svg(board: str, size: tuple[int, int]) -> str:
    view, final = ReportView(board), tuple(Checker().check(board, Options(explain=True)))
    async with view.run_test(size=size) as pilot:
        # The first report comes without the ranges that its help names.
        while view.report is None or view.report.boards != final:
            await pilot.pause(0.05)
        await pilot.pause(0.3)
        svg = view.export_screenshot(title=f"drc view {board}")
    # The export would fetch its font from the web.
    return re.sub(r"@font-face\s*{.*?}", "", svg, flags=re.DOTALL).replace("Fira Code", "DejaVu Sans Mono")


def save_view(browser: Browser, svg: str, path: Path) -> None:
    page = browser.new_page(viewport={"width": 1200, "height": 1000})
    page.set_content(f'<body style="margin: 0">{svg}')
    page.locator("svg").screenshot(path=path, omit_background=True)


def open_report(browser: Browser, board: str) -> Page:
    html = io.StringIO()
    write_html(Report(tuple(Checker().check(board, Options(explain=True)))), html)
    page = browser.new_page(viewport={"width": 1240, "height": 900}, color_scheme="light")
    page.set_content(html.getvalue())
    return page


def save_circuit(browser: Browser, path: Path) -> None:
    """Show the longest paths of the example design, which have the most to see."""
    page = open_report(browser, "netlist/board.yaml")
    page.eval_on_selector_all(
        "section.circuit .path",
        "all => all.sort((a, b) => b.querySelectorAll('li').length - a.querySelectorAll('li').length)"
        ".slice(4).forEach(path => path.remove())",
    )
    box = page.locator("section.circuit").bounding_box()
    assert box
    page.screenshot(
        path=path, full_page=True, clip={"x": 0, "y": box["y"] - 12, "width": 1240, "height": box["height"] + 24}
    )


def save_report(browser: Browser, path: Path) -> None:
    page = open_report(browser, BOARD)
    first = page.locator(".findings .check").first.bounding_box()
    assert first
    page.screenshot(
        path=path, full_page=True, clip={"x": 0, "y": 0, "width": 1240, "height": first["y"] + first["height"] + 8}
    )


def main() -> None:
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        sys.exit(f"none of {', '.join(BROWSERS)} is on the PATH")
    images = ROOT / "docs" / "images"
    images.mkdir(exist_ok=True)
    # The pictures show the board's path, so it is given without a folder.
    os.chdir(ROOT / "examples")
    svg = asyncio.run(view_svg(BOARD, (156, 44)))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=["--disable-lcd-text"])
        save_view(browser, svg, images / "view.png")
        save_report(browser, images / "report.png")
        save_circuit(browser, images / "circuit.png")


if __name__ == "__main__":
    main()
