"""Take the manual's pictures of the screen, in Chromium: python tools/pictures.py"""

import io
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))
from browsing import Lab, open_lab  # noqa: E402


def take(lab: Lab, name: str) -> None:
    lab.page.locator("#jp-main-statusbar").get_by_text("Busy").wait_for(state="hidden")
    lab.page.mouse.move(0, 0)
    lab.page.wait_for_timeout(3000)
    picture = Image.open(io.BytesIO(lab.page.screenshot())).convert("RGB")
    small = picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    small.save(ROOT / "docs/images" / f"{name}.png", optimize=True)


def take_and_close(lab: Lab, name: str) -> None:
    take(lab, name)
    lab.menu("File", "Save Notebook")  # so that the start page has its verdict
    lab.page.get_by_text("Saving completed").wait_for()
    lab.close()


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as job,
        tempfile.TemporaryDirectory() as home,
        open_lab(Path(job), Path(home)) as lab,
    ):
        lab.begin("One panel", "From the example")
        lab.panel.locator(".infillcalc-sketch").wait_for()
        take_and_close(lab, "form")
        lab.begin("A schedule", "Open a workbook")
        lab.click("Try the example")
        lab.panel.locator("tbody a").first.wait_for()
        take_and_close(lab, "schedule")
        lab.begin("A building", "To assess")
        lab.panel.locator(".infillcalc-curves").wait_for()
        take_and_close(lab, "building")
        lab.home()
        take(lab, "start")


if __name__ == "__main__":
    main()
