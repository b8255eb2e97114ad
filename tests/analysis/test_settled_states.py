"""Irregular structures: equilibrium, struts that only push, and PyNite as a peer."""

import math

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx
from structures import eccentric, irregular

from infillcalc.analysis import LoadCase, NotConverged, Solver, convergence


def rises(structure, response):
    """Of each joint in each line's frame, from its columns' forces, which come from the joints' statics."""
    lifts, risen = {}, {}
    for beam, shear in zip(structure.beams, response.beam_shears, strict=True):
        for index, force in ((beam.bay - 1, -shear), (beam.bay, shear)):
            lifts.setdefault((beam.line, index), []).append((beam.storey, force))
    for strut, forces in zip(structure.struts, response.diagonals, strict=True):
        _, sine = slope(structure, strut)
        for (foot, head), force in zip(diagonals(strut), forces, strict=True):
            lifts.setdefault((strut.line, head), []).append((strut.storey, force * sine))
            lifts.setdefault((strut.line, foot), []).append((strut.storey - 1, -force * sine))
    for column in sorted(structure.columns):
        for line, other in (column.lines, column.lines[::-1]):
            place = line, list(structure.crossing(line)).index(other)
            tension = sum(force for level, force in lifts.get(place, []) if level >= column.storey)
            stretch = tension * structure.floors[column.storey - 1].height / (column.E * column.A)
            risen[*place, column.storey] = risen.get((*place, column.storey - 1), 0) + stretch
    return risen


def diagonals(strut):
    return (strut.bay, strut.bay - 1), (strut.bay - 1, strut.bay)


def slope(structure, strut):
    positions = list(structure.crossing(strut.line).values())
    angle = math.atan2(
        structure.floors[strut.storey - 1].height, positions[strut.bay] - positions[strut.bay - 1]
    )
    return math.cos(angle), math.sin(angle)


@pytest.mark.parametrize("first", range(0, 120, 40))
def test_no_strut_pulls_no_slack_strut_has_shortened_and_every_storey_balances(first):
    for seed in range(first, first + 40):
        structure, case = irregular(seed)
        response = Solver(structure).solve(case)
        risen = rises(structure, response)
        for index, strut in enumerate(structure.struts):
            (cosine, sine), storey = slope(structure, strut), strut.storey
            stiffness = strut.EA * sine / structure.floors[storey - 1].height * (index not in case.without)
            for (foot, head), force in zip(diagonals(strut), response.diagonals[index], strict=True):
                opening = risen[strut.line, head, storey] - risen.get((strut.line, foot, storey - 1), 0)
                shortening = (foot - head) * response.drifts[strut.line][storey - 1] * cosine - opening * sine
                assert force == approx(stiffness * max(shortening, 0), abs=5), seed

        x, y = np.array([(floor.x, floor.y) for floor in structure.floors]).T
        loads = np.array([case.x, case.y, case.torque + x * case.y - y * case.x])
        carried = sum(np.outer([1, 0, -at], response.shears[line]) for line, at in structure.grid_y.items())
        carried += sum(np.outer([0, 1, at], response.shears[line]) for line, at in structure.grid_x.items())
        assert carried == approx(np.cumsum(loads[:, ::-1], axis=1)[:, ::-1], abs=1), seed
        base = (*loads[:2].sum(axis=1), 0, *(loads[:2] @ structure.levels[1:]), loads[2].sum())
        assert response.applied == approx(base)
        assert response.resisted == approx(base, abs=1), seed


def by_pynite(structure, response, line):
    """One line's frame, pushed to the floors' displacements, with the diagonals that bear as springs."""
    model, crossing, axis = FEModel3D(), structure.crossing(line), structure.axis(line)
    names, sways = list(crossing), np.cumsum([0, *response.drifts[line]])
    model.add_material("E", 1, 1, 0.2, 0)

    def node(level, other):
        if (name := f"{level} {other}") not in model.nodes:
            model.add_node(name, crossing[other], structure.levels[level], 0)
            model.def_support(name, True, not level, True, True, True, not level)
            model.def_node_disp(name, "DX", sways[level])
        return name

    def member(name, ends, EA, EI):
        model.add_member(name, *ends, "E", model.add_section(name, EA, EI, EI, EI))

    for i, c in enumerate(structure.columns):
        if line in c.lines:
            ends = [node(level, c.lines[axis]) for level in (c.storey - 1, c.storey)]
            member(f"column {i}", ends, c.E * c.A, c.E * (c.I_along_x, c.I_along_y)[axis])
    for i, b in enumerate(structure.beams):
        if b.line == line:
            member(f"beam {i}", [node(b.storey, other) for other in names[b.bay - 1 : b.bay + 1]], 1, b.E * b.I)
    for i, s in enumerate(structure.struts):
        for side, (foot, head) in enumerate(diagonals(s)):
            if s.line == line and response.diagonals[i, side]:
                length = structure.floors[s.storey - 1].height / slope(structure, s)[1]
                ends = node(s.storey - 1, names[foot]), node(s.storey, names[head])
                model.add_spring(f"{i} {side}", *ends, s.EA / length)
    if model.members:
        model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize("seed", [0, 5, 6])
def test_every_member_agrees_with_pynite(seed):
    structure, case = irregular(seed)
    response = Solver(structure).solve(case)
    axial = np.zeros(len(structure.columns))
    assert response.strut_forces.any()
    for line in [*structure.grid_x, *structure.grid_y]:
        model, axis = by_pynite(structure, response, line), structure.axis(line)
        for name, member in model.members.items():
            kind, i = name.split()[0], int(name.split()[1])
            forces = member.F().ravel()
            if kind == "column":
                axial[i] += forces[1]
                ours = [response.column_shears[i, axis], *response.column_moments[i, axis]]
                assert ours == approx(forces[[6, 5, 11]], abs=0.1)
            else:
                assert [response.beam_shears[i], *response.beam_moments[i]] == approx(
                    forces[[1, 5, 11]], abs=0.1
                )
        for name, spring in model.springs.items():
            assert response.diagonals[tuple(map(int, name.split()))] == approx(spring.axial(), abs=0.1)
    assert response.column_axial == approx(axial, abs=0.1)


def test_no_load_moves_nothing():
    response = Solver(eccentric()).solve(LoadCase("none"))
    assert not response.displacements.any() and not response.strut_forces.any()


def test_an_analysis_that_has_not_converged_gives_no_numbers(monkeypatch):
    monkeypatch.setattr(convergence, "MOST_ITERATIONS", 1)
    with pytest.raises(NotConverged):
        Solver(eccentric()).solve(LoadCase("", [1e5] * 3))
