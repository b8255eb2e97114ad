"""Time a panel and a building in Chromium, by the browser's own clock: python benchmarks/screen.py"""

import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from browsing import Lab, open_lab

REPEATS, CHANGES = 3, 9
_FIND = "selector => [...document.querySelectorAll(`.jp-NotebookPanel ${selector}`)]"
_PARTS = (
    "find('.infillcalc-answer')[0].textContent",
    "find('.infillcalc-sketch')[0].src",
    "find('.jp-RenderedMarkdown').findLast(part => part.textContent.includes('mathrm')).textContent",
    "find('.jp-RenderedSVG img').at(-1).src",
)
# From the next click or key to the first frame in which each test holds.
_WATCH = """tests => {
  window.times = new Promise(done => {
    const start = event => {
      for (const kind of ["click", "keydown"]) removeEventListener(kind, start, true);
      const find = FIND;
      const holds = tests.map(test => new Function("find", `return ${test}`)), times = [];
      const look = () => {
        holds.forEach((test, at) => times[at] ??= test(find) ? performance.now() - event.timeStamp : undefined);
        times.includes(undefined) ? requestAnimationFrame(look) : done(times);
      };
      requestAnimationFrame(look);
    };
    for (const kind of ["click", "keydown"]) addEventListener(kind, start, true);
  });
}""".replace("FIND", _FIND)


def timed(lab: Lab, act: Callable[[], None], *tests: str) -> list[float]:
    lab.page.wait_for_timeout(3000)
    lab.page.evaluate(_WATCH, tests)
    act()
    return lab.page.evaluate("window.times")


def change(lab: Lab, thickness: int) -> list[float]:
    lab.field("t_inf").fill(str(thickness))
    verdict, sketch, working, figure = (f"{part} != old[{at}]" for at, part in enumerate(_PARTS))
    lab.page.evaluate(f"() => {{ const find = {_FIND}; window.old = [{', '.join(_PARTS)}]; }}")
    return timed(lab, lambda: lab.page.keyboard.press("Enter"), verdict, f"{sketch} && {working}", figure)


def building_changes(lab: Lab) -> list[float]:
    """The score may stay the same, but the box gets its unit in the frame that shows it."""
    lab.begin("A building", "To assess")
    lab.panel.get_by_text("Not covered").wait_for(state="attached")
    lab.pick("Storey 1, line C, bay 1")
    answered, times = "find('.infillcalc-input-t_inf input')[0].value.endsWith('mm')", []
    for step in range(CHANGES):
        lab.field("t_inf").fill(str(150 + 5 * step))
        lab.page.wait_for_timeout(3000)  # for the figures of the last change
        times += timed(lab, lambda: lab.page.keyboard.press("Enter"), answered)
    return times


def main() -> None:
    forms, changes, exports = [], [], []
    with (
        tempfile.TemporaryDirectory() as job,
        tempfile.TemporaryDirectory() as home,
        open_lab(Path(job), Path(home)) as lab,
    ):
        for _ in range(REPEATS):
            button = lab.home().get_by_role("button", name="From the example")
            forms += timed(lab, button.click, "find('.infillcalc-banner').length")
            lab.panel.get_by_text("Not covered").wait_for(state="attached")
            changes += [change(lab, 150 + 5 * step) for step in range(CHANGES)]
            exports += timed(lab, lambda: lab.click("Export"), "find('.infillcalc-status a').length")
            lab.close()
        buildings = building_changes(lab)
    verdict, page, figures = zip(*changes, strict=True)
    for title, times in {
        "Click to a live form": forms,
        "Enter to the verdict": verdict,
        "Enter to the sketch and all the working": page,
        "Enter to the last figure": figures,
        "Export to the PDF's link": exports,
        "Enter to the 1930s building's new score": buildings,
    }.items():
        print(f"{title}: median {statistics.median(times):.0f} ms, least {min(times):.0f} ms")


if __name__ == "__main__":
    main()
