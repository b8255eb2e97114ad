"""The solver against workings by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from structures import E, eccentric, framed, infilled, set_back

from infillcalc.analysis import LoadCase, Solver, Strut, load_cases
from infillcalc.analysis.convergence import converge
from infillcalc.analysis.plane import Element, Panel, PlaneFrame

# Beams that do not bend and columns that do not shorten, so that a 3 m column has 12 EI / h³.
K_X, K_Y = 12 * E * 9e-4 / 27, 12 * E * 4.5e-4 / 27
SHEAR = {"column": (E, 1e6, 9e-4, 4.5e-4), "beam": (E, 1, 1e6)}


def test_a_symmetric_building_equals_its_plane_frames():
    xs, levels, forces = [0, 5, 8], [0, 4, 7, 10], np.array([1e5, 2e5, 3e5])
    bare = framed(xs, [0, 4, 8], np.diff(levels), column=(E, 0.16, 2e-3, 1e-3), beam=(E, 0.15, 1e-3))
    structure = infilled(bare, lambda beam: 1e8 * beam.bay * (beam.line in "ABC"))
    response = Solver(structure).solve(LoadCase("+x", forces))

    columns = [Element(i, j, E * 0.16, E * 2e-3) for i, j in np.ndindex(3, 3)]
    beams = [Element(i, j, E * 1e5, E * 1e-3) for i, j in np.ndindex(3, 2)]
    panels = [Panel(i, j, j + 1) for i, j in np.ndindex(3, 2)]
    frame = PlaneFrame(xs, levels, columns, beams, panels, rigid_floors=False)
    loads = np.zeros(frame.size)
    loads[::9] = forces / 3
    stiffness = np.tile([1e8, 2e8], 6) / frame.lengths
    struts, moved = converge(
        lambda k: (frame.shortening(u := frame.solve(k, loads)), u), stiffness, stiffness, 1e5
    )

    assert response.displacements[:, 0] == approx(moved[::9], rel=1e-5)
    assert response.displacements[:, 1:] == approx(0, abs=1e-12)
    for line in "ABC":
        on_line = [strut.line == line for strut in structure.struts]
        assert response.strut_forces[on_line] == approx(struts[:6], rel=1e-5)
        assert response.shares[line] == approx(1 / 3)
    assert np.isnan(response.shares["1"]).all()


@pytest.mark.parametrize("sign", [1, -1])
def test_one_eccentric_storey(sign):
    # 4 m by 6 m, with a wall on line A whose diagonal is 5 m long. The mass is at (2, 3).
    solver = Solver(framed([0, 4], [0, 6], [3], [Strut(1, "A", 1, 3e8)], **SHEAR))
    wall = 3e8 / 5 * 0.8**2
    k_A, k_B, k_1 = 2 * K_X + wall, 2 * K_X, 2 * K_Y
    centre = 6 * k_B / (k_A + k_B)
    k_twist = k_A * centre**2 + k_B * (6 - centre) ** 2 + 2 * k_1 * 2**2
    V, T = sign * 1e5, sign * 2e4
    twist = (T - V * (3 - centre)) / k_twist
    drift_A, drift_B = (V / (k_A + k_B) - twist * (y - centre) for y in (0, 6))

    response = solver.solve(LoadCase("", [V], torque=[T]))
    assert response.displacements[0] == approx([(drift_A + drift_B) / 2, 0, twist], abs=1e-9)
    drifts = {"A": drift_A, "B": drift_B, "1": -2 * twist, "2": 2 * twist}
    assert {line: drift[0] for line, drift in response.drifts.items()} == approx(drifts)
    assert response.shares["A"] == approx(k_A * drift_A / V)
    assert response.strut_shears == approx(abs(wall * drift_A))
    assert response.strut_forces == approx(abs(wall * drift_A) / 0.8)
    assert response.diagonals[0, int(sign > 0)] == 0
    assert response.column_shears[0] == approx([K_X * drift_A, K_Y * -2 * twist])
    assert response.column_moments[0, 0] == approx(K_X * drift_A * 1.5)
    assert solver.storeys([1])[0] == approx((k_A + k_B, 2 * k_1, 2, centre))
    assert solver.storeys([1], without=[0])[0].centre_y == approx(3)


def test_a_corner_column_takes_the_overturning_of_both_its_lines():
    column, beam = (E, 1e3, 1e-3, 1e-3), (E, 1, 1e3)
    response = Solver(framed([0, 4], [0, 6], [3], column=column, beam=beam)).solve(LoadCase("", [8e4], [6e4]))
    from_x, from_y = 4e4 * 1.5 / 4, 3e4 * 1.5 / 6
    expected = [-from_x - from_y, -from_x + from_y, from_x - from_y, from_x + from_y]
    assert response.column_axial == approx(expected, rel=1e-4)
    assert response.beam_shears[:2] == approx([-from_x, -from_y], rel=1e-4)


def test_a_wall_may_pass_a_grid_line_that_has_no_column():
    whole = framed([0, 8], [0, 5], [3], [Strut(1, "A", 1, 3e8)])
    split = framed([0, 3, 8], [0, 5], [3], [Strut(1, "A", 1, 3e8, bays=2)])
    split = replace(
        split,
        columns=[column for column in split.columns if column.line_x != "2"],
        beams=[beam for beam in split.beams if beam.line != "2"],
    )
    one, other = (Solver(structure).solve(LoadCase("", [1e5], [4e4])) for structure in (whole, split))
    assert other.strut_forces == approx(one.strut_forces)
    assert other.column_moments == approx(one.column_moments)


def test_the_modes_of_a_shear_building():
    n, mass = 4, 1e5
    modes = Solver(framed([0, 4], [0, 6], [3] * n, **SHEAR)).modes()
    rates = [4 * K_X / mass, 4 * K_Y / mass, 4 * (K_X * 3**2 + K_Y * 2**2) / (mass * 52 / 12)]
    angles = [(2 * j + 1) * math.pi / (2 * n + 1) for j in range(n)]
    periods = [[math.pi / math.sqrt(rate) / math.sin(angle / 2) for rate in rates] for angle in angles]
    assert modes.periods == approx(sorted(np.ravel(periods), reverse=True))
    assert modes.fundamental == approx(periods[0])
    shape = np.sin(angles[0] * np.arange(1, n + 1))
    assert modes.participation[0] == approx([0, shape.sum() ** 2 / (n * shape @ shape), 0], abs=1e-6)


def test_the_coupled_modes_of_an_eccentric_storey():
    modes = Solver(framed([0, 4], [0, 6], [3], [Strut(1, "A", 1, 3e8)], **SHEAR)).modes()
    wall, mass, inertia = 3e8 / 5 * 0.8**2, 1e5, 1e5 * 52 / 12
    a, b = (4 * K_X + wall) / mass, ((4 * K_X + wall) * 9 + 4 * K_Y * 4) / inertia
    spread = math.hypot((a - b) / 2, 3 * wall / math.sqrt(mass * inertia))
    squares = [4 * K_Y / mass, (a + b) / 2 - spread, (a + b) / 2 + spread]
    assert modes.periods == approx(2 * math.pi / np.sqrt(squares))
    along_x = (1 + (b - a) / 2 / spread) / 2
    assert modes.participation[1] == approx([along_x, 0, 1 - along_x], abs=1e-6)


def test_a_square_buildings_modes_lie_along_its_axes():
    square = framed([0, 5, 10], [0, 5, 10], [3] * 3, column=(E, 0.16, 2e-3, 2e-3))
    (x, y, _), (x_next, y_next, _) = Solver(infilled(square, lambda _: 2e8)).modes().participation[:2]
    assert x == approx(y_next) and x > 0.8
    assert [y, x_next] == approx([0, 0], abs=1e-9)


def test_a_set_back_shear_building():
    # The top storey stands on lines 1 and 2 alone, so its load twists the storey below.
    structure = framed([0, 4, 8], [0, 6], [3, 3], stands=lambda storey, i, _: storey == 1 or i < 2, **SHEAR)
    solver = Solver(structure)
    k_twist = 6 * K_X * 9 + 4 * K_Y * 16
    lower, upper = solver.storeys([1, 2])
    assert lower == approx((6 * K_X, 6 * K_Y, 4, 3))
    assert upper == approx((4 * K_X, 4 * K_Y, 2, 3))
    response = solver.solve(LoadCase("", y=[0, 1e5]))
    expected = [[0, 1e5 / (6 * K_Y), -2e5 / k_twist], [0, 1e5 / (4 * K_Y), 0]]
    assert response.centre_drifts == approx(np.array(expected), abs=1e-9)
    assert response.drifts["3"][1] == response.shears["3"][1] == 0


def test_the_modes_hold_all_the_mass():
    assert Solver(set_back()).modes().participation.sum(axis=0) == approx([1, 1, 1])


def test_leaving_struts_out_is_the_same_as_never_having_them():
    structure, case = eccentric(), LoadCase("", [1e5, 2e5, 3e5], torque=[1e5] * 3)
    solver, fewer = Solver(structure), Solver(replace(structure, struts=structure.struts[5:]))
    before = solver.solve(case)
    without = solver.solve(case._replace(without=range(5)))
    assert without.strut_forces == approx([0] * 5 + list(fewer.solve(case).strut_forces))
    assert solver.storeys([1, 2, 3], range(5)) == [approx(each) for each in fewer.storeys([1, 2, 3])]
    assert solver.solve(case).strut_forces == approx(before.strut_forces)


def test_load_cases():
    assert [case.name for case in load_cases([1], [1])] == ["+x", "-x", "+y", "-y"]
    found = load_cases([10, 20], [30, 40], shift_x=[2, 1], shift_y=0.5, orthogonal=0.3)
    cases = {case.name: case for case in found}
    assert len(cases) == 16
    case = cases["-y +0.3x clockwise"]
    assert [*case.x, *case.y, *case.torque] == approx([3, 6, -30, -40, -61.5, -43])
    assert cases["+x -0.3y anticlockwise"].torque == approx([5 + 18, 10 + 12])
