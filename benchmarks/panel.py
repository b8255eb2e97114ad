"""Time a change in a panel's form, and a 50 by 50 sweep: python benchmarks/panel.py"""

import statistics
import time
import tomllib
from typing import Any

from jupyter_client.manager import start_new_kernel

from infillcalc import calculate
from infillcalc.explore import sweep
from infillcalc.folders import templates_folder
from infillcalc.sheets import PANEL_SHEETS

CHANGES = 15
_OPEN = """
from infillcalc import open_sheet
from infillcalc.notebook.form import Form
page = open_sheet({name!r}, {inputs!r})
form = Form(page._session)
for key in ("verdict", "inputs", *page.report.working.sections, "checks", "notes"):
    page.show(key)
entry = next(c for c in form._controls_in_order if c.specs[0].name == "t_inf")._entry.widget
"""


def starter(name: str) -> dict[str, Any]:
    inputs = tomllib.loads((templates_folder() / "inputs" / f"{name}.toml").read_text(encoding="utf-8"))
    return {key: value for key, value in inputs.items() if key != "sheet"}


def change(client: Any, thickness: int) -> tuple[float, float]:
    """Seconds from the change to the last text, and to the last figure, as a front end receives them."""
    arrived, start = {}, time.perf_counter()

    def note(message: dict[str, Any]) -> None:
        stored = message["content"].get("metadata", {}).get("infillcalc", {})
        if message["msg_type"] == "update_display_data" and not stored.get("svg"):
            arrived["image/png" in message["content"]["data"]] = time.perf_counter() - start

    client.execute_interactive(f"entry.value = '{thickness} mm'", output_hook=note, allow_stdin=True)
    return arrived[False], max(arrived.values())


def main() -> None:
    manager, client = start_new_kernel()
    try:
        for name in PANEL_SHEETS:
            source = _OPEN.format(name=name, inputs=starter(name))
            client.execute_interactive(source, output_hook=lambda _: None, allow_stdin=True)
            text, whole = zip(*(change(client, 200 + step) for step in range(CHANGES)), strict=True)
            text_ms, whole_ms = (1e3 * statistics.median(times) for times in (text, whole))
            print(f"{name}: working {text_ms:.0f} ms, with figures {whole_ms:.0f} ms")
    finally:
        manager.shutdown_kernel(now=True)
    for name in PANEL_SHEETS:
        report, start = calculate(name, starter(name)), time.perf_counter()
        sweep(report, t_inf=("90 mm", "350 mm", 50), f_m=("2 MPa", "20 MPa", 50))
        print(f"{name}: 50 by 50 sweep {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    main()
