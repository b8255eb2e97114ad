"""How long a whole building takes to analyse: 32 load cases, the modes and the storeys' stiffness.

python benchmarks/solver.py
"""

import random
import time
from itertools import product

import psutil

from infillcalc.analysis import Beam, Column, Floor, Solver, Structure, Strut, load_cases

# Storeys, lines each way, and walls
SIZES = ((5, 6, 4, 150), (5, 14, 13, 1500), (30, 6, 6, 1500), (20, 15, 10, 5000), (40, 11, 11, 8000))


def structure(storeys: int, along_x: int, along_y: int, walls: int) -> Structure:
    rng = random.Random(1)
    grid_x = {f"x{i}": 4.5 * i for i in range(along_x)}
    grid_y = {f"y{i}": 4.0 * i for i in range(along_y)}
    a, b, numbers = max(grid_x.values()), max(grid_y.values()), range(1, storeys + 1)
    floors = [Floor(3.2, 1e3 * a * b, 0.45 * a, 0.55 * b, 1e3 * a * b * (a**2 + b**2) / 12)] * storeys
    columns = [Column(*place, 25e9, 0.2, 3e-3, 2e-3) for place in product(numbers, grid_x, grid_y)]
    bays = [*product(numbers, grid_y, range(1, along_x)), *product(numbers, grid_x, range(1, along_y))]
    beams = [Beam(*place, 25e9, 0.15, 1.1e-3) for place in bays]
    struts = [Strut(*place, rng.uniform(1e8, 5e8)) for place in rng.sample(bays, walls)]
    return Structure(grid_x, grid_y, floors, columns, beams, struts)


def measure(storeys: int, along_x: int, along_y: int, walls: int) -> str:
    building = structure(storeys, along_x, along_y, walls)
    forces = [1e5 * storey for storey in range(1, storeys + 1)]
    start, processor = time.perf_counter(), time.process_time()
    solver = Solver(building)
    responses = [
        solver.solve(case._replace(without=without))
        for without in ((), range(0, walls, 3))
        for case in load_cases(forces, forces, shift_x=2, shift_y=1.2, orthogonal=0.3)
    ]
    solver.modes()
    solver.storeys(forces)
    return (
        f"{storeys} storeys, {along_x} by {along_y} lines, {walls} walls, {len(responses)} cases: "
        f"{time.perf_counter() - start:.2f} s ({time.process_time() - processor:.2f} s of processor), "
        f"{psutil.Process().memory_info().rss / 1e6:.0f} MB"
    )


def main() -> None:
    print(f"With scipy's import, {measure(*SIZES[0])}")
    for size in SIZES:
        print(measure(*size))


if __name__ == "__main__":
    main()
