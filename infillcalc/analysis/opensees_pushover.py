"""A pushover's model as an OpenSeesPy script: a frame of members with their own hinges, not our springs."""

from collections.abc import Sequence

import numpy as np

from .opensees import _row, _table
from .pushover import Bending, Model
from .pushover.storey import Case

_START = '''\
"""A pushover of a frame with masonry infill, written by infillcalc. Units are N, m, kg and radians.

Install openseespy, then run this file with Python. It prints base shear, roof sway and each storey's drift.
On Windows, OpenSeesPy needs 64-bit Python 3.12.

Each grid line is a plane frame under rigid floors. Members yield in bending between rigid joints, and columns
in shear too, at their strengths under gravity's axial loads. Each wall is two diagonals that yield in
compression and take no tension. A leaning column gives P-delta. Nothing loses strength, and joints never fail.
"""

import itertools
import math

import openseespy.opensees as ops

DRIFT, STEPS, HARDENING = 0.025, 250, 1e-3
'''

_END = '''\
LEVELS = [sum(floor[0] for floor in FLOORS[:level]) for level in range(len(FLOORS) + 1)]
tags, nodes = itertools.count(len(LEVELS)), {}


def new(command, kind, *arguments):
    command(kind, tag := next(tags), *arguments)
    return tag


def node(frame, x, y, level, below=0.0, held=0):
    """On a floor, or `below` it. `frame` keeps apart the nodes of frames that cross. `held` cannot rise."""
    if (key := (frame, x, y, level, below)) not in nodes:
        ops.node(nodes.setdefault(key, next(tags)), x, y, LEVELS[level] - below)
        if not level:
            ops.fix(nodes[key], 1, 1, 1, 1, 1, 1)
        elif not below:
            ops.rigidDiaphragm(3, level, nodes[key])
            ops.fix(nodes[key], 0, 0, held, int(frame != 1), int(frame != 0), 0)
    return nodes[key]


def plastic(modulus, positive, negative):
    core = new(ops.uniaxialMaterial, "ElasticPP", modulus, positive / modulus, -negative / modulus)
    hardening = new(ops.uniaxialMaterial, "Elastic", HARDENING * modulus)
    return new(ops.uniaxialMaterial, "Parallel", core, hardening)


def member(axis, ends, offsets, EA, EI, sagging, hogging, shear):
    slight = new(ops.uniaxialMaterial, "Elastic", 1e-6 * EI)
    parts = [new(ops.uniaxialMaterial, "Elastic", EA), "P", plastic(EI, sagging, hogging), "Mz"]
    parts += [plastic(shear / 2e-4, shear, shear), "Vy", slight, "My", slight, "T"]
    hinges = new(ops.beamIntegration, "Lobatto", new(ops.section, "Aggregator", *parts), 4)
    axes = new(ops.geomTransf, "Linear", axis, axis - 1, 0, "-jntOffset", *offsets)
    new(ops.element, "forceBeamColumn", *ends, axes, hinges, "-iter", 50, 1e-8)


def strut(foot, head, stiffness, strength, gap):
    """From its horizontal stiffness, strength and gap. With a unit area, its stress is its force."""
    a, b = ops.nodeCoord(foot), ops.nodeCoord(head)
    length = math.dist(a, b)
    cos = math.dist(a[:2], b[:2]) / length
    numbers = stiffness * length / cos**2, -strength / cos, -gap * cos / length, 1e-5
    new(ops.element, "Truss", foot, head, 1.0, new(ops.uniaxialMaterial, "ElasticPPGap", *numbers, "damage"))


def build():
    ops.wipe()
    nodes.clear()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for level, (_, _, x, y) in enumerate(FLOORS, 1):
        ops.node(level, x, y, LEVELS[level])
        ops.fix(level, 0, 0, 1, 1, 1, 0)
    for storey, axis, x, y, clear, *section in COLUMNS:
        rigid = FLOORS[storey - 1][0] - clear
        foot, head = (rigid / 2, rigid / 2) if storey > 1 else (0.0, rigid)
        sills = sorted({head + row[6] for row in SILLS if row[:4] == (storey, axis, x, y)}, reverse=True)
        stack = [node(axis, x, y, storey - 1)]
        stack += [node(axis, x, y, storey, below) for below in [*sills, 0.0]]
        for ends in itertools.pairwise(stack):
            offsets = 0.0, 0.0, foot * (ends[0] == stack[0]), 0.0, 0.0, -head * (ends[1] == stack[-1])
            member(axis, ends, offsets, *section)
        for *place, far_x, far_y, free, strength in SILLS:
            if tuple(place) == (storey, axis, x, y):
                ends = node(axis, far_x, far_y, storey - 1), node(axis, x, y, storey, head + free)
                strut(*ends, strength / 1e-3, strength, 0.0)
    for storey, axis, x, y, far_x, far_y, clear, *section in BEAMS:
        rigid = (math.dist((x, y), (far_x, far_y)) - clear) / 2
        offset = [rigid * (1 - axis), rigid * axis, 0.0]
        ends = node(axis, x, y, storey), node(axis, far_x, far_y, storey)
        member(axis, ends, [*offset, *(-each for each in offset)], 1e9, *section)
    for storey, axis, x, y, far_x, far_y, on_columns, *spring in WALLS:
        frame, held = (axis, 0) if on_columns else ("wall", 1)
        for foot, head in itertools.permutations([(x, y), (far_x, far_y)]):
            strut(node(frame, *foot, storey - 1, held=held), node(frame, *head, storey, held=held), *spring)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for storey in range(1, len(LEVELS)):
        mass = sum(floor[1] for floor in FLOORS[storey - 1 :])
        x, y = (sum(floor[1] * floor[at] for floor in FLOORS[storey - 1 :]) / mass for at in (2, 3))
        ends = node("foot", x, y, storey - 1, held=1), node("head", x, y, storey)
        axes = new(ops.geomTransf, "PDelta", 1, 0, 0)
        new(ops.element, "elasticBeamColumn", *ends, 1e11, 1.0, 1.0, 1.0, 1.0, 1.0, axes)
        ops.load(ends[1], 0.0, 0.0, -9.80665 * mass, 0.0, 0.0, 0.0)


def advance(freedom, sway):
    """One step, in parts and by other algorithms if need be."""
    for parts, algorithm in itertools.product((1, 10, 100), ("Newton", "KrylovNewton", "NewtonLineSearch")):
        ops.algorithm(algorithm)
        ops.integrator("DisplacementControl", len(FLOORS), freedom, sway / parts)
        if ops.analyze(1) == 0:
            return True
    return False


def push(axis, sense, shift, by_height):
    """Yields the base shear, the roof's sway, and the greatest drift of a grid line in each storey."""
    build()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-8, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    shares = [floor[1] * (LEVELS[level] if by_height else 1) for level, floor in enumerate(FLOORS, 1)]
    for level, share in enumerate(shares, 1):
        force = sense * 1e6 * share / sum(shares)
        ops.load(level, force * (1 - axis), force * axis, 0.0, 0.0, 0.0, force * shift * (2 * axis - 1))
    drifts = [0.0]
    while max(drifts) < DRIFT:
        if not advance(axis + 1, sense * DRIFT * LEVELS[-1] / STEPS / 2):
            print("The analysis stopped converging here.")
            return
        drifts = [0.0] * len(FLOORS)
        for storey, along, x, y, *_ in COLUMNS:
            foot, head = (ops.nodeDisp(node(along, x, y, level), along + 1) for level in (storey - 1, storey))
            drifts[storey - 1] = max(drifts[storey - 1], abs(head - foot) / FLOORS[storey - 1][0])
        yield 1e6 * ops.getLoadFactor(2), sense * ops.nodeDisp(len(FLOORS), axis + 1), drifts


if __name__ == "__main__":
    for axis, sense, shift, by_height in PUSHES:
        pattern = "mass times height" if by_height else "mass"
        way = ("+" if sense > 0 else "-") + "xy"[axis]
        print(f"Push along {way}, as {pattern}, with the mass moved {shift} m")
        print(f"{'Shear (kN)':>12}{'Roof (mm)':>12}  Drifts (%), from the ground up")
        for shear, roof, drifts in push(axis, sense, shift, by_height):
            print(f"{shear / 1e3:12.1f}{roof * 1e3:12.2f}", *(f"{100 * drift:8.3f}" for drift in drifts))
'''


def _section(bending: Bending, gravity: float) -> tuple[float, float, float, float]:
    """EI is the secant to a yield curvature of 2.1 times the yield strain over the depth."""
    moment, shear = (
        max(float(np.interp(gravity, bending.axial, t)), 1.0) for t in (bending.moment, bending.shear)
    )
    return moment * bending.depth / (2.1 * bending.yield_strain), moment, moment, shear


def script(model: Model, cases: Sequence[Case]) -> str:
    """Python that needs only OpenSeesPy. Forces that follow the sway are taken as mass times height."""
    model.check()
    at = [(float(model.grid_x[column.line_x]), float(model.grid_y[column.line_y])) for column in model.columns]
    axis_of = model.layout.axis
    columns = [
        _row(c.storey, axis, *at[n], float(b.clear), float(c.EA), *_section(b, c.gravity))
        for n, c in enumerate(model.columns)
        for axis, b in enumerate(c.along)
    ]
    beams, walls, sills = [], [], []
    for beam in model.beams:
        low, high = model.ends(beam)
        moments = max(beam.sagging, 1), max(beam.hogging, 1)
        EI = sum(moments) / 2 * beam.depth / (1.7 * beam.yield_strain)
        numbers = beam.clear, EI, *moments, min(beam.shear, 2 * sum(moments) / beam.clear)
        beams.append(_row(beam.storey, axis_of(beam.line), *at[low], *at[high], *map(float, numbers)))
    for wall in (wall for wall in model.walls if wall.acts):
        low, high = model.ends(wall)
        spring = map(float, (wall.stiffness, wall.strength, wall.gap))
        walls.append(_row(wall.storey, axis_of(wall.line), *at[low], *at[high], int(wall.strut), *spring))
    for sill in model.captives:
        ends = model.ends(sill)
        for near, far, free in zip(ends, ends[::-1], sill.columns, strict=True):
            if free and sill.strength and not sill.gap:
                sizes = float(free.clear), float(sill.strength)
                sills.append(_row(sill.storey, axis_of(sill.line), *at[near], *at[far], *sizes))
    pushes = (_row(c.axis, c.sense, float(c.shift * model.shift[1 - c.axis]), int(c.by_sway)) for c in cases)
    tables = [
        ("FLOORS", "Storey height, mass, and its x and y", (_row(*map(float, f[:4])) for f in model.floors)),
        ("COLUMNS", "Storey, axis, x, y, clear height, EA, EI, moment each way, shear", columns),
        ("BEAMS", "Storey, axis, x and y of each end, clear span, EI, sagging, hogging, shear", beams),
        ("WALLS", "Storey, axis, x and y of each end, bears on the columns, stiffness, strength, gap", walls),
        ("SILLS", "Storey, axis, x and y of the captive column and the other, free length, strength", sills),
        ("PUSHES", "Axis, sense, shift of the mass, and whether the forces grow with height", pushes),
    ]
    return "\n".join([_START, *(_table(*table) for table in tables), _END])
