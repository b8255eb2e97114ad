"""Structures for the solver's tests."""

import random
from dataclasses import replace
from itertools import accumulate, product

from infillcalc.analysis import Beam, Column, Floor, LoadCase, Structure, Strut

E = 25e9
COLUMN = (E, 0.35 * 0.45, 0.7 * 0.35 * 0.45**3 / 12, 0.7 * 0.45 * 0.35**3 / 12)
BEAM = (E, 0.3 * 0.5, 0.35 * 0.3 * 0.5**3 / 12)


def framed(xs, ys, heights, struts=(), column=COLUMN, beam=BEAM, stands=lambda storey, i, j: True, mass=1e5):
    """Lines 1, 2... and A, B..., with a beam between each two columns, and the mass in the middle of them."""
    grid_x = {str(i + 1): x for i, x in enumerate(xs)}
    grid_y = {chr(ord("A") + j): y for j, y in enumerate(ys)}
    numbers, letters = list(grid_x), list(grid_y)
    floors, columns, beams = [], [], []
    for storey, height in enumerate(heights, 1):
        places = [(i, j) for i, j in product(range(len(xs)), range(len(ys))) if stands(storey, i, j)]
        for i, j in places:
            columns.append(Column(storey, numbers[i], letters[j], *column))
            if (i + 1, j) in places:
                beams.append(Beam(storey, letters[j], i + 1, *beam))
            if (i, j + 1) in places:
                beams.append(Beam(storey, numbers[i], j + 1, *beam))
        x, y = [xs[i] for i, _ in places], [ys[j] for _, j in places]
        inertia = mass * ((max(x) - min(x)) ** 2 + (max(y) - min(y)) ** 2) / 12
        floors.append(Floor(height, mass, (min(x) + max(x)) / 2, (min(y) + max(y)) / 2, inertia))
    return Structure(grid_x, grid_y, floors, columns, beams, list(struts))


def infilled(structure, EA):
    """With a wall under each beam for which `EA` gives a stiffness."""
    walls = [(beam, EA(beam)) for beam in structure.beams]
    struts = [Strut(*beam[:3], size, f"{beam.line}{beam.bay}/{beam.storey}") for beam, size in walls if size]
    return replace(structure, struts=struts)


def eccentric():
    """A corner building of three storeys: two party walls, and a lighter wall on each of two more lines."""
    bare = framed([0, 5, 9.5, 14.5], [0, 5.5, 10], [3.8, 3.2, 3.2])
    walls = {"C": 4e8, "1": 4e8}
    return infilled(bare, lambda b: walls.get(b.line, 1.5e8 * (b.bay == 1 and b.line in "A3")))


def set_back():
    """L-shaped below, and two bays shorter in the top two of its four storeys."""
    bare = framed(
        [0, 4.5, 9, 13, 17.5],
        [0, 5, 9],
        [3.6, 3.1, 3.1, 3.1],
        stands=lambda storey, i, j: i <= 2 or (storey <= 2 and j <= 1),
    )
    return infilled(bare, lambda b: {"A": 2e8, "C": 3e8, "1": 3e8, "3": 1.5e8, "5": 3e8}.get(b.line))


def pinned(structure, bases=1):
    """With every beam pinned at both ends, and the bases too unless `bases` is 0."""
    columns = [column._replace(pins=bases * (column.storey == 1)) for column in structure.columns]
    return replace(structure, columns=columns, beams=[beam._replace(pins=3) for beam in structure.beams])


def irregular(seed):
    """A structure with set-backs, missing beams and struts of very different stiffness, and a load on it."""
    rng = random.Random(seed)
    xs, ys = (list(accumulate(rng.uniform(2, 8) for _ in range(rng.randint(2, 4)))) for _ in range(2))
    heights = [rng.uniform(2.5, 5) for _ in range(rng.randint(1, 5))]
    tops = {place: rng.choice([0, 1, 2, 5, 5, 5]) for place in product(range(len(xs)), range(len(ys)))}
    tops |= dict.fromkeys(rng.sample(sorted(tops), 2), 5)
    bare = framed(xs, ys, heights, stands=lambda storey, i, j: storey <= tops[i, j])
    walled = infilled(bare, lambda _: rng.choice([0, 1, 1]) * 10 ** rng.uniform(7, 10.5))
    structure = replace(
        walled,
        floors=[f._replace(x=f.x + rng.uniform(-2, 2), y=f.y + rng.uniform(-2, 2)) for f in bare.floors],
        columns=[
            c._replace(A=c.A * rng.uniform(0.3, 2), I_along_x=c.I_along_x * 10 ** rng.uniform(-2, 1))
            for c in bare.columns
        ],
        beams=[b._replace(I=b.I * 10 ** rng.uniform(-2, 1)) for b in bare.beams if rng.random() < 0.9],
    )
    loads = ([rng.uniform(-1e5, 3e5) for _ in heights] for _ in range(3))
    without = [index for index in range(len(structure.struts)) if rng.random() < 0.1]
    return structure, LoadCase("any", *loads, without)
