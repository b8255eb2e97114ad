"""The structure as an OpenSeesPy script, for a check by another program."""

from collections.abc import Iterable, Sequence
from numbers import Integral

from . import soundness
from .loads import LoadCase
from .structure import Structure

_START = '''\
"""A frame with masonry infill, written by infillcalc. Units are N, m, Pa and radians.

Install openseespy, then run this file with Python. It prints each floor's displacements and each strut's force.

The analysis is first-order and elastic, on centre lines, with rigid floors and no gravity load.
Each wall is two pinned diagonals that take only compression. A concrete wall's take tension too, and the A of
its columns is cracked, and includes the wall's own share in bending.
"""

import math
import sys

import openseespy.opensees as ops

# False is infillcalc's model: a plane frame on each grid line, joined to the others only by the floors.
# True joins the frames at their columns too, so that cross walls help to resist overturning.
SPACE_FRAME = False

# The share of its I that a member has in torsion, and that a plane frame's column has out of that plane.
SLIGHT = 1e-8
'''

_END = '''\
LEVELS = [sum(floor[0] for floor in FLOORS[:level]) for level in range(len(FLOORS) + 1)]
COLUMN_AXES, BEAM_AXES, NO_TENSION, ELASTIC = 1, 2, 1, 2


def crossing(line, index):
    """Where a line meets the one that crosses it at `index`, counted from 0."""
    return (line, list(GRID_Y)[index]) if line in GRID_X else (list(GRID_X)[index], line)


def build(without):
    """Returns the node at each floor's centre of mass, and each strut's two elements."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", COLUMN_AXES, 1, 0, 0)
    ops.geomTransf("Linear", BEAM_AXES, 0, 0, 1)
    ops.uniaxialMaterial("ENT", NO_TENSION, 1.0)  # with a modulus of 1, a truss's area is its EA
    ops.uniaxialMaterial("Elastic", ELASTIC, 1.0)
    centres = list(range(1, len(FLOORS) + 1))
    for centre, (_, x, y) in zip(centres, FLOORS):
        ops.node(centre, x, y, LEVELS[centre])
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
    nodes, elements = {}, []

    def node(line, level, line_x, line_y):
        place = None if SPACE_FRAME else line, level, line_x, line_y
        if place not in nodes:
            nodes[place] = len(centres) + len(nodes) + 1
            ops.node(nodes[place], GRID_X[line_x], GRID_Y[line_y], LEVELS[level])
            if level:
                ops.rigidDiaphragm(3, centres[level - 1], nodes[place])
            else:
                ops.fix(nodes[place], 1, 1, 1, 1, 1, 1)
        return nodes[place]

    def element(kind, *arguments):
        elements.append(len(elements) + 1)
        ops.element(kind, elements[-1], *arguments)
        return elements[-1]

    for storey, line_x, line_y, E, A, I_along_x, I_along_y, pins in COLUMNS:
        J = SLIGHT * min(I_along_x, I_along_y)
        in_planes = [(line_y, I_along_x, J), (line_x, J, I_along_y)]
        for line, *inertias in [(None, I_along_x, I_along_y)] if SPACE_FRAME else in_planes:
            ends = node(line, storey - 1, line_x, line_y), node(line, storey, line_x, line_y)
            element("elasticBeamColumn", *ends, A, E, E / 2.4, J, *inertias, COLUMN_AXES,
                    "-releasey", pins, "-releasez", pins)
    for storey, line, bay, E, A, I, pins in BEAMS:
        ends = node(line, storey, *crossing(line, bay - 1)), node(line, storey, *crossing(line, bay))
        element("elasticBeamColumn", *ends, A, E, E / 2.4, SLIGHT * I, I, I, BEAM_AXES, "-releasey", pins)
    diagonals = []
    for index, (storey, line, bay, EA, _, bays, pulls) in enumerate(STRUTS):
        near, far = crossing(line, bay - 1), crossing(line, bay - 1 + bays)
        pairs = [(far, near), (near, far)] if EA and index not in without else []
        ends = [(node(line, storey - 1, *foot), node(line, storey, *head)) for foot, head in pairs]
        diagonals.append([element("Truss", *pair, EA, ELASTIC if pulls else NO_TENSION) for pair in ends])
    return centres, diagonals


def analyse(loads, without):
    """Returns each floor's x, y and twist, and each strut's greater axial force and its shear."""
    for algorithm in ("Newton", "NewtonLineSearch", "KrylovNewton"):
        centres, diagonals = build(without)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for centre, (x, y, torque) in zip(centres, loads):
            ops.load(centre, x, y, 0.0, 0.0, 0.0, torque)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-11, 200)
        ops.algorithm(algorithm)
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        if ops.analyze(1) == 0:
            break
    else:
        sys.exit("The analysis did not converge.")
    floors = [[ops.nodeDisp(centre, freedom) for freedom in (1, 2, 6)] for centre in centres]
    ends = [[ops.eleForce(diagonal)[:3] for diagonal in pair] for pair in diagonals]
    struts = []
    for (*_, pulls), pair in zip(STRUTS, ends):
        axial = max([math.hypot(*end) for end in pair], default=0)
        shears = [sum(end[:2]) for end in pair]  # it lies along one axis
        struts.append((axial, abs(sum(shears)) if pulls else max(map(abs, shears), default=0)))
    return floors, struts


def main():
    sys.stdout.reconfigure(errors="backslashreplace")
    for name, loads, without in CASES:
        floors, struts = analyse(loads, without)
        print(f"Load case {name!r}")
        print(f"{'Floor':>6}{'x (mm)':>14}{'y (mm)':>14}{'Twist (mrad)':>18}")
        for number, (x, y, twist) in enumerate(floors, 1):
            print(f"{number:6}{x * 1e3:14.4f}{y * 1e3:14.4f}{twist * 1e3:18.6f}")
        print(f"{'Storey':>6}{'Bay':>14}{'Axial (kN)':>14}{'Horizontal (kN)':>18}  Line and wall")
        for (storey, line, bay, _, wall, *_), (axial, horizontal) in zip(STRUTS, struts):
            print(f"{storey:6}{bay:14}{axial / 1e3:14.2f}{horizontal / 1e3:18.2f}  {line!r} {wall!r}")
        print()


if __name__ == "__main__":
    main()
'''


def script(structure: Structure, cases: Sequence[LoadCase]) -> str:
    """Python that needs only OpenSeesPy. Save it as UTF-8. Names appear in it only as string literals."""
    soundness.check(structure)
    grids = [
        f"{name} = {{{', '.join(f'{_text(line)}: {_real(at)}' for line, at in grid.items())}}}"
        for name, grid in (("GRID_X", structure.grid_x), ("GRID_Y", structure.grid_y))
    ]
    floors = (_row(*map(float, (floor.height, floor.x, floor.y))) for floor in structure.floors)
    columns = (_row(*column[:3], *map(float, column[3:-1]), column.pins) for column in structure.columns)
    beams = (_row(*beam[:3], *map(float, beam[3:-1]), beam.pins) for beam in structure.beams)
    struts = (_row(*s[:3], float(s.EA), s.name, s.bays, s.pulls) for s in structure.struts)
    parts = [
        _START,
        "# The x of each line that runs along y, and the y of each that runs along x\n"
        + "\n".join(grids)
        + "\n",
        _table("FLOORS", "Storey height, and the x and y of the centre of mass, from the lowest up", floors),
        _table(
            "COLUMNS", "Storey, two lines, E, A, I for sway along x and y, 1 if its foot is pinned", columns
        ),
        _table("BEAMS", "Storey below, line, bay, E, A, I, pins: 1 at its start, 2 at its end, 3 both", beams),
        _table("STRUTS", "Storey, line, first bay, EA, name, number of bays, 1 if it takes tension", struts),
        _table(
            "CASES",
            "Name; each floor's force along x and y and anticlockwise torque; struts left out, counted from 0",
            (_case(case, len(structure.floors)) for case in cases),
        ),
        _END,
    ]
    return "\n".join(parts)


def _text(name: str) -> str:
    return str.__repr__(name)


def _real(number: float) -> str:
    """With a point or an exponent, as OpenSees tells a real from an integer."""
    text = f"{float(number):.10g}"
    return text if "." in text or "e" in text else f"{text}.0"


def _row(*cells: str | float) -> str:
    texts = (
        _text(cell) if isinstance(cell, str) else str(int(cell)) if isinstance(cell, Integral) else _real(cell)
        for cell in cells
    )
    return f"({', '.join(texts)})"


def _case(case: LoadCase, floors: int) -> str:
    loads = "".join(f"        {_row(*load)},\n" for load in case.on_floors(floors))
    return f"({_text(case.name)}, [\n{loads}    ], {sorted(map(int, case.without))})"


def _table(name: str, comment: str, rows: Iterable[str]) -> str:
    return f"# {comment}\n{name} = [\n" + "".join(f"    {row},\n" for row in rows) + "]\n"
