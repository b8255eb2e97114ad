"""The pushover against OpenSees, for buildings entered through the sheet: python benchmarks/pushover.py

It needs OpenSeesPy, and takes some minutes. Each building's worst push along each axis is run in both.
Words after the command pick buildings by their names.
"""

import sys
import time
import tomllib
from collections.abc import Iterator
from typing import Any

from infillcalc import calculate
from infillcalc.analysis.pushover import analyse
from infillcalc.folders import templates_folder
from infillcalc.sheets.whole_building.outcome import WorkedBuilding

# fmt: off
FRAME = {
    "code": "nz-c7-2024", "analysis": "pushover", "Z": 0.3, "R": 1, "site_class": "C",
    "grid_x": ["0 m", "4.5 m", "9 m", "13.5 m"], "grid_y": ["0 m", "5 m", "10 m"],
    "storey_heights": ["3.6 m", "3.2 m", "3.2 m"], "storey_weights": ["1300 kN", "1300 kN", "900 kN"],
    "b_col": "350 mm", "d_col": "350 mm", "b_beam": "300 mm", "d_beam": "550 mm", "f_c": "30 MPa",
    "f_y_bar": "300 MPa", "col_bars": "2D20; 2D20", "col_ties": "2-R10 @ 150 mm", "col_cover": "40 mm",
    "beam_bars": "3D22; 3D22", "beam_ties": "2-R10 @ 150 mm", "beam_cover": "40 mm", "lap_splice": False,
    "T_conn_cap": "500 kN", "f_m": "6 MPa", "t_inf": "140 mm", "unit_weight": "18 kN/m3", "P": "25 kN",
}
STRONG_COLUMNS = {"b_col": "450 mm", "d_col": "450 mm", "col_bars": "3D22; 2D22; 3D22",
                  "beam_bars": "3D16; 2D16"}
TALLER = {"storey_heights": ["3.2 m"] * 5, "storey_weights": ["1100 kN"] * 5}
BRACE = {"wall_kind": "brace", "k_wall": "60 kN/mm", "V_wall_cap": "350 kN", "drift_wall_cap": "1 %"}
# fmt: on


def walls(storey: str, lines: str = "14AC", **own: str) -> list[dict[str, str]]:
    return [{"storey": storey, "line": line, "bay": "all", **own} for line in lines]


def starter() -> dict[str, Any]:
    folder = templates_folder() / "inputs"
    inputs = tomllib.loads((folder / "building-1930s.toml").read_text(encoding="utf-8"))
    del inputs["sheet"]
    return inputs | {name: str(folder / inputs[name]) for name in ("walls", "members")}


BUILDINGS = {
    "Infilled all round": FRAME | {"walls": walls("all")},
    "Open ground storey": FRAME | {"walls": walls("2-3")},
    "Open second storey": FRAME | {"walls": walls("1") + walls("3")},
    "Corner, with two blind walls": FRAME | {"walls": walls("all", "4C")},
    "Windows, and gaps upstairs": FRAME | {"walls": walls("1", A_op="2 m2") + walls("2-3", gap_side="10 mm")},
    "Sill walls along two sides": FRAME | {"walls": walls("all", "AC", h_inf="1 m") + walls("all", "14")},
    "Braced, with no infill": FRAME | {"walls": walls("all", "1A", bay="1", **BRACE)},
    "Five storeys, with end walls": FRAME | TALLER | {"walls": walls("all", "14")},
    "The 1930s starter": starter(),
    "Open ground storey, weak beams": FRAME | STRONG_COLUMNS | {"walls": walls("2-3")},
}


def compared(name: str, inputs: dict[str, Any], times: list[float]) -> Iterator[str]:
    report = calculate("building", inputs)
    pushed = WorkedBuilding.of(report.working).pushed
    assert pushed
    start = time.process_time()
    count = len(analyse(pushed.model, lambda _: 1.0).pushes)
    ours = (time.process_time() - start) / count
    script: dict[str, Any] = {"__name__": "exported"}
    exec(report.files["opensees-pushover.py"], script)
    for axis, case in enumerate(script["PUSHES"]):
        start = time.process_time()
        rows = list(script["push"](*case))
        times.append((time.process_time() - start) / ours)
        push, drifts = pushed.pushes(axis)[0], rows[-1][2]
        peak = push.path.shears[:, 0].max() / max(shear for shear, *_ in rows)
        storeys = (push.path.sways[-1] / pushed.building.heights).argmax() + 1, drifts.index(max(drifts)) + 1
        stopped = f", stopped at {100 * max(drifts):.1f} %" * (max(drifts) < script["DRIFT"])
        yield f"| {name} | {'xy'[axis]} | {peak:.2f} | {storeys[0]} | {storeys[1]}{stopped} |"


def main() -> None:
    print(
        "| Building | Along | Our peak / OpenSees' | Storey that fails | In OpenSees |\n|---|---|--:|--:|--:|"
    )
    times: list[float] = []
    for name, inputs in BUILDINGS.items():
        if any(word in name for word in sys.argv[1:] or [name]):
            print(*compared(name, inputs, times), sep="\n", flush=True)
    print(f"One of our pushes is {min(times):.0f} to {max(times):.0f} times as fast as one in OpenSees.")


if __name__ == "__main__":
    main()
