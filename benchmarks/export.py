"""How long a sheet takes to export in each format, and what the bound package adds.

python benchmarks/export.py
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from infillcalc.export import FORMATS, Package, read, write
from infillcalc.folders import templates_folder

INFILLCALC = (sys.executable, "-m", "infillcalc")


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*arguments: str | Path) -> None:
    subprocess.run([*INFILLCALC, *arguments], check=True, capture_output=True)


def export(notebook: Path, targets: dict[str, Path]) -> None:
    write(read(notebook), targets)


def single_sheets(notebooks: list[Path], folder: Path) -> None:
    for name in FORMATS:
        first, *rest = (timed(partial(export, each, {name: folder / f"sheet.{name}"})) for each in notebooks)
        median, slowest = statistics.median(rest), max(rest)
        print(f"{name}: first sheet {first:.2f} s; then median {median:.2f} s, slowest {slowest:.2f} s")


def package(notebooks: list[Path], folder: Path) -> None:
    with Package() as bound:

        def add(place: int, notebook: Path) -> None:
            write(document := read(notebook), {"pdf": folder / "sheet.pdf"})
            bound.add(place, document)

        adding = [timed(partial(add, place, each)) for place, each in enumerate(notebooks)]
        binding = timed(partial(bound.write, folder / "package.pdf"))
    print(f"pdf with its part of the package: median {statistics.median(adding):.2f} s")
    print(f"binding {len(notebooks)} sheets: {binding:.2f} s")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        command("run", templates_folder() / "inputs" / "schedule.csv", "--format", "html", "--out", folder)
        notebooks = sorted(folder.glob("*.ipynb"))
        single_sheets(notebooks, folder)
        package(notebooks, folder)
        whole = min(timed(partial(command, "export", notebooks[0])) for _ in range(3))
        print(f"infillcalc export, as a new process: {whole:.2f} s")


if __name__ == "__main__":
    main()
