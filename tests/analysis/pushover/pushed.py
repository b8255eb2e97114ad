"""Buildings for the pushover's tests."""

import math
import random
from dataclasses import replace

from infillcalc.analysis import Floor
from infillcalc.analysis.pushover import Beam, Bending, Captive, Column, Model, Wall
from infillcalc.codes.nzs_1170_5_modal import shape_factor

G = 9.80665


def spectrum(Z=0.3, site_class="C"):
    return lambda T: Z * shape_factor(site_class, T)


def bending(moment, shear=1e7, rotation=0.025, depth=0.4, clear=3.0, strain=0.0016, axial=(-1e7, 1e8)):
    """With the same capacities at any axial load."""
    return Bending(
        depth, clear, strain, axial, *([each] * 2 for each in (moment, 1.25 * moment, shear, rotation))
    )


def block(storeys=3, bays=(3, 2), walls=lambda storey, line, bay: False, **changes):
    """5 m bays and 3.5 m storeys. Lines 1, 2... run along y, and A, B... along x."""
    given = {"column": 160e3, "beam": (110e3, 170e3), "shear": 1e7, "joint": math.inf, "load": 8e3}
    given |= {"stiffness": 60e6, "strength": 300e3, "limit": 0.012, "gap": 0.0, "shift": 0.1} | changes
    grid_x = {str(n + 1): 5.0 * n for n in range(bays[0] + 1)}
    grid_y = {chr(65 + n): 5.0 * n for n in range(bays[1] + 1)}
    length, width = 5.0 * bays[0], 5.0 * bays[1]
    weight, levels = given["load"] * length * width, range(1, storeys + 1)
    section, each = bending(given["column"], given["shear"]), weight / len(grid_x) / len(grid_y)
    columns = [
        Column(n, x, y, 4e9, each * (storeys + 1 - n), (section, section), (given["joint"],) * 2)
        for n in levels
        for x in grid_x
        for y in grid_y
    ]
    places = [
        (n, line, bay + 1)
        for n in levels
        for grid, count in zip((grid_y, grid_x), bays, strict=True)
        for line in grid
        for bay in range(count)
    ]
    beams = [Beam(*at, 0.5, 4.6, 0.0016, *given["beam"], math.inf, 0.02) for at in places]
    panel = given["stiffness"], given["strength"], given["limit"], True, given["gap"]
    infills = [Wall(*at, *panel) for at in places if walls(*at)]
    floors = [Floor(3.5, weight / G, length / 2, width / 2, 1.0)] * storeys
    shift = given["shift"] * length, given["shift"] * width
    return Model(grid_x, grid_y, floors, columns, beams, infills, shift=shift)


def perimeter(storey, line, bay):
    return line in "14AC"


def with_sills(model, places, shear=1e7, strength=400e3):
    free = model.columns[0].along[0]._replace(clear=1.5, shear=[shear] * 2)
    return replace(model, captives=[Captive(*at, (free, free), strength) for at in places])


def irregular(seed, storeys=None, bays=None, share=None):
    """No two members alike, with capacities that follow the axial load."""
    draw = random.Random(seed)
    near = lambda value, spread=0.25: value * draw.uniform(1 - spread, 1 + spread)  # noqa: E731
    share, gaps = share or draw.uniform(0.1, 0.7), draw.choice([0, 0, 0.02])
    bays = bays or (draw.randint(1, 4), draw.randint(1, 3))
    model = block(storeys or draw.randint(1, 5), bays, lambda *_: draw.random() < share)
    ties, joint, limit = draw.uniform(0.7, 3), draw.choice([math.inf, 300e3]), draw.choice([0.0075, 0.03])

    def section(column):
        M, V, N = near(120e3 + column.gravity / 8), near(ties * 120e3), 3e6 + 2 * column.gravity
        moments = [0, 0.8 * M, 1.4 * M, 0]
        tables = moments, [1.25 * m for m in moments], [V, V, 1.4 * V, 1.8 * V], [0.03, 0.03, 0.015, 0]
        return Bending(near(0.4), 3.0, 0.0016, [-N / 4, 0, 0.4 * N, N], *tables)

    sills = [wall for wall in model.walls if draw.random() < 0.05]
    free = section(model.columns[0])._replace(clear=1.8)
    return replace(
        model,
        floors=[f._replace(mass=near(f.mass), x=near(f.x, 0.1), y=near(f.y, 0.1)) for f in model.floors],
        columns=[c._replace(along=(section(c), section(c)), joint=(near(joint),) * 2) for c in model.columns],
        beams=[b._replace(sagging=near(b.sagging), hogging=near(b.hogging)) for b in model.beams],
        walls=[
            w._replace(stiffness=near(60e6, 0.5), strength=near(250e3, 0.5), limit=limit, gap=near(gaps, 1))
            for w in model.walls
            if w not in sills
        ],
        captives=[Captive(*wall[:3], (free, None), 200e3) for wall in sills],
    )


def mirrored(model):
    """About the y axis."""
    count = len(model.grid_x)

    def flip(member):
        if member.line in model.grid_x:
            return member
        member = member._replace(bay=count + 1 - member.bay - member.bays)
        return member._replace(columns=member.columns[::-1]) if isinstance(member, Captive) else member

    return replace(
        model,
        grid_x={name: -x for name, x in reversed(model.grid_x.items())},
        floors=[floor._replace(x=-floor.x) for floor in model.floors],
        **{name: list(map(flip, getattr(model, name))) for name in ("beams", "walls", "captives")},
    )


def turned(model):
    """By a quarter turn: x and y change places, and it is then mirrored."""
    columns = [
        c._replace(line_x=c.line_y, line_y=c.line_x, along=c.along[::-1], joint=c.joint[::-1])
        for c in model.columns
    ]
    floors = [floor._replace(x=floor.y, y=floor.x) for floor in model.floors]
    grids = {"grid_x": model.grid_y, "grid_y": model.grid_x}
    return mirrored(replace(model, **grids, floors=floors, columns=columns, shift=model.shift[::-1]))
