"""How long a whole building takes to check and to bind, and its memory: python benchmarks/whole_building.py"""

import random
import subprocess
import sys
import tempfile
import time
import tomllib
from contextlib import suppress
from itertools import product
from pathlib import Path

import psutil
from pypdf import PdfReader

from infillcalc.folders import templates_folder
from infillcalc.model.grid import LETTERS
from infillcalc.schedules import input_file

# Storeys, lines each way, walls, and whether to bind it
SIZES = ((5, 6, 4, 150, True), (5, 14, 13, 1500, False), (20, 15, 10, 4000, False))


def write(
    folder: Path, starter: str, storeys: int, along_x: int, along_y: int, count: int, **more: str
) -> Path:
    """A starter's members on a larger grid. No two walls are alike, and a third have an opening."""
    inputs = tomllib.loads((templates_folder() / "inputs" / f"{starter}.toml").read_text(encoding="utf-8"))
    inputs = {name: given[0] if isinstance(given, list) else given for name, given in inputs.items()}
    chance, numbers = random.Random(count), range(1, storeys + 1)
    bays = [
        *product(numbers, LETTERS[:along_y], range(1, along_x)),
        *product(numbers, range(1, along_x + 1), range(1, along_y)),
    ]
    rows = [
        f"{storey},{line},{bay},{chance.uniform(5, 9):.3f},{chance.choice((115, 230))},{opening}"
        for storey, line, bay in chance.sample(bays, count)
        for opening in [chance.choice(("", "", 1.5))]
    ]
    header = "storey,line,bay,f_m (MPa),t_inf (mm),A_op (m2)"
    (folder / "walls.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    inputs |= {
        "grid_x": [f"{4 * i} m" for i in range(along_x)],
        "grid_y": [f"{4.5 * i} m" for i in range(along_y)],
        "storey_heights": ["3.2 m"] * storeys,
        "storey_weights": [f"{12 * 18 * (along_x - 1) * (along_y - 1)} kN"] * storeys,
        "walls": "walls.csv",
        "members": None,
    }
    (path := folder / "building.toml").write_text(input_file.dump("building", inputs | more), encoding="utf-8")
    return path


def measured(*arguments: str | Path) -> str:
    start, peak = time.perf_counter(), 0
    command = (sys.executable, "-m", "infillcalc", *arguments)
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True))))
        time.sleep(0.05)
    assert process.returncode == 0
    return f"{time.perf_counter() - start:.1f} s, {peak / 1e6:.0f} MB"


def main() -> None:
    starters = (("building-1930s", "pushover"), ("building-1930s", "elastic"), ("building", ""))
    for (*size, binds), (starter, analysis) in product(SIZES, starters):
        with tempfile.TemporaryDirectory() as name:
            path = write(Path(name), starter, *size, **{"analysis": analysis} if analysis else {})
            bound = f"; run {measured('run', path, '--out', Path(name, 'out'))}" if binds else ""
            bound += f", {len(PdfReader(Path(name, 'out/package.pdf')).pages)} pages" if binds else ""
            print(
                f"{starter} {analysis}, {size[0]} storeys, {size[-1]} walls: check "
                f"{measured('check', path, '--json')}{bound}"
            )


if __name__ == "__main__":
    main()
