"""What stays in view beside the inputs: the verdict, the score, the capacity, a sketch and the checks."""

from collections.abc import Sequence

from ..calc import printing
from ..calc.blocks import Check, Drawing
from ..calc.inputs import lower_first
from ..calc.rounding import utilisation_text
from ..calc.sheet import Report
from ..calc.values import Value
from ..calc.wording import in_words
from .session import Session
from .tags import Html, badge, emphasised, tag
from .working import image

_IN_THE_BANNER = 2


def score(report: Report) -> str:
    if not isinstance(least := report.values.get("nbs"), Value):
        return ""
    own = least.text("si")
    if report.working.values.get("nbs_at_most"):
        own = f"{own}, with waivers" if report.verdict == "pass" else "Not yet scored"
    return f"{own} with measures; {lower_first(score(report.before))} now" if report.before else own


def utilisation(report: Report) -> str:
    check = report.working.governing
    return utilisation_text(check.utilisation) if check else ""


def _findings(report: Report) -> list[Html]:
    return [tag("p", emphasised(in_words(line, report.sheet.by_name))) for line in printing.findings(report)]


def banner(report: Report) -> Html:
    usage = utilisation(report) and tag("span", f"utilisation {utilisation(report)}")
    return tag(
        f"div.banner.{report.verdict}",
        tag("div.headline", badge(report.verdict), tag("b", score(report)), usage),
        _findings(report)[:_IN_THE_BANNER],
        role="status",
    )


def remarks(report: Report) -> Html:
    return tag("div", _findings(report)[_IN_THE_BANNER:])


def checks(found: list[Check], system: str) -> Html:
    def row(check: Check) -> Html:
        return tag(
            "tr.pass" if check.passes else "tr.fail",
            tag("td", check.name),
            tag("td.number", f"{check.demand.text(system)} / {check.capacity.text(system)}"),
            tag("td", tag("div.gauge", style=f"--used: {min(check.utilisation, 1):.0%}")),
            tag("td.number", utilisation_text(check.utilisation)),
        )

    counted = [c for c in found if c.role == "strength" or (c.role == "limit" and not c.passes)]
    return tag("table", tag("tbody", [row(c) for c in sorted(counted, key=lambda c: -c.utilisation)]))


class Sketch:
    """A figure is slow to draw, so the last one stays, dimmed, until the next is ready."""

    def __init__(self, session: Session, keys: Sequence[str] = ()) -> None:
        self._session, self._keys = session, keys
        self._svg = ""
        self._drawn_for: tuple[str | None, str] | None = None

    def _drawing(self) -> Drawing | None:
        sections = self._session.report.working.sections if self._session.report else {}
        found = (sections[key].drawing for key in (*self._keys, *sections) if key in sections)
        return next(filter(None, found), None)

    def draw(self) -> None:
        drawing = self._drawing()
        shown = self._session.output(drawing, to_store=False).data if drawing else {}
        self._svg = shown.get("image/svg+xml", "")
        self._drawn_for = (self._session.fingerprint, self._session.system)

    def html(self) -> Html:
        if not (self._svg and (drawing := self._drawing())):
            return Html()
        is_stale = self._drawn_for != (self._session.fingerprint, self._session.system)
        return image(self._svg, drawing.caption, "stale" * is_stale)
