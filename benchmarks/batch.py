"""How fast `check` and `run` are, and how much memory a large run takes.

python benchmarks/batch.py [check] [run] [memory] [--sheets 100] [--plain 100] [--panels 500]
"""

import argparse
import csv
import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from infillcalc.batch.jobs import plan
from infillcalc.batch.outcomes import checked
from infillcalc.folders import templates_folder

INFILLCALC = (sys.executable, "-m", "infillcalc")
VARIED = ("f_m", "h_inf", "L_inf", "I_bc", "I_bb", "V_demand")
SHEETS_FOR_A_PANEL = 3


def write_schedule(path: Path, panels: int) -> Path:
    """The starter's panels over and over, each a little different so that no cache can answer for another."""
    starter = (templates_folder() / "inputs" / "schedule.csv").read_text(encoding="utf-8-sig")
    header, *rows = csv.reader(starter.splitlines())
    chance = random.Random(panels)

    def varied(name: str, text: str) -> str:
        is_varied = name.split()[0] in VARIED and text
        return f"{float(text) * chance.uniform(0.85, 1):.2f}" if is_varied else text

    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        for number, row in zip(range(panels), itertools.cycle(rows)):
            writer.writerow([f"P{number}", *map(varied, header[1:], row[1:])])
    return path


def timed(*command: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def check(folder: Path, options: argparse.Namespace) -> None:
    def seconds(panels: int) -> float:
        schedule = write_schedule(folder / "check.csv", panels)
        return min(timed(*INFILLCALC, "check", schedule, "--json") for _ in range(3))

    start_up = seconds(1)
    print(f"check: start-up {start_up:.2f} s")
    taken = {panels: seconds(panels) - start_up for panels in (500, 5000)}
    for panels, elapsed in taken.items():
        rate = SHEETS_FOR_A_PANEL * panels / elapsed
        print(f"check: {panels} rows in {elapsed:.2f} s, {rate:.0f} sheets a second")
    print(f"check: 10 times the rows took {taken[5000] / taken[500]:.1f} times as long")


def run(folder: Path, options: argparse.Namespace) -> None:
    schedule = write_schedule(folder / "run.csv", -(-options.sheets // SHEETS_FOR_A_PANEL))
    jobs = plan(schedule, [], {}).jobs
    assert not any(checked(job).problems for job in jobs)
    command = (*INFILLCALC, "run", schedule, "--out", folder / "run")
    ours, again = timed(*command), timed(*command)
    print(f"run: {len(jobs)} sheets with PDFs, package and summaries in {ours:.1f} s; unchanged, {again:.1f} s")
    sample = jobs[: options.plain]
    plain = 0.0
    for job in sample:
        template = templates_folder() / f"{job.calculation.name}.ipynb"
        parameters = json.dumps(dict.fromkeys(job.calculation.inputs) | job.typed)
        plain += timed(sys.executable, "-m", "papermill", template, folder / "plain.ipynb", "-y", parameters)
    each = plain / len(sample)
    print(f"papermill: {len(sample)} of the same notebooks, no documents, in {plain:.1f} s ({each:.2f} s each)")
    print(f"run is {each * len(jobs) / ours:.1f} times as fast")


def memory(folder: Path, options: argparse.Namespace) -> None:
    schedule = write_schedule(folder / "memory.csv", options.panels)
    start, peak = time.perf_counter(), 0
    command = (*INFILLCALC, "run", schedule, "--out", folder / "memory")
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True))))
        time.sleep(0.2)
    assert process.returncode == 0
    print(
        f"memory: {options.panels} panels in {time.perf_counter() - start:.0f} s, "
        f"at most {peak / 1e6:.0f} MB resident in all processes together"
    )


def main() -> None:
    parts = {part.__name__: part for part in (check, run, memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="part", help="check, run or memory; all by default")
    parser.add_argument("--sheets", type=int, default=100, help="sheets for run, rounded up to whole panels")
    parser.add_argument("--plain", type=int, help="time plain papermill on only this many of them")
    parser.add_argument("--panels", type=int, default=500, help="panels for memory")
    options = parser.parse_args()
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}, {sys.platform}")
    with tempfile.TemporaryDirectory() as folder:
        for name in options.parts or parts:
            parts[name](Path(folder), options)


if __name__ == "__main__":
    main()
