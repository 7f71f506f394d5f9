"""Draws the tutorial's pictures from the reports that following it writes: `python docs/tutorial_pictures.py`.

Needs what screenshots.py needs.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from docs.screenshots import BROWSERS  # noqa: E402
from tests.tutorial import TUTORIAL, empty_folder_beside_a_clone, follow  # noqa: E402


def main() -> None:
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        sys.exit(f"none of {', '.join(BROWSERS)} is on the PATH")
    with tempfile.TemporaryDirectory() as parent, sync_playwright() as playwright:
        folder = empty_folder_beside_a_clone(Path(parent))
        list(follow(TUTORIAL, folder))
        browser = playwright.chromium.launch(executable_path=executable, args=["--disable-lcd-text"])
        for report in folder.glob("*.html"):
            page = browser.new_page(viewport={"width": 1100, "height": 900}, color_scheme="light")
            page.set_content(report.read_text("utf-8"))
            finding = page.locator(".findings .check").first
            finding.screenshot(path=ROOT / "docs" / "images" / f"tutorial-{report.stem}.png")


if __name__ == "__main__":
    main()
