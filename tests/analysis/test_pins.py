"""Frames with pinned beams and bases, some of which stand only by their struts."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from structures import COLUMN, framed, infilled, irregular, pinned

from infillcalc.analysis import LoadCase, Mechanism, Solver

BARE = framed([0, 4], [0, 5], [3])
E, A, I_X, _ = COLUMN


def test_columns_under_pinned_beams_are_cantilevers():
    response = Solver(pinned(BARE, bases=0)).solve(LoadCase("x", [1e5]))
    assert response.displacements[0, 0] == approx(1e5 * 3**3 / (4 * 3 * E * I_X))
    assert abs(response.column_moments[:, 0]).ravel() == approx([1e5 / 4 * 3, 0] * 4, abs=1e-3)
    assert not response.beam_moments.any()


def test_a_portal_on_pinned_bases_has_half_the_load_times_the_height_in_its_beams():
    portal = replace(pinned(BARE), beams=BARE.beams)
    response = Solver(portal).solve(LoadCase("x", [1e5]))
    assert abs(response.beam_moments).max() == approx(1e5 / 4 * 3)


def test_a_frame_that_is_all_pins_is_a_truss():
    response = Solver(pinned(infilled(BARE, lambda _: 2e8))).solve(LoadCase("x", [1e5]))
    assert sorted(response.strut_shears) == approx([0, 0, 5e4, 5e4], abs=1e-3)
    by_virtual_work = 5e4 * (math.hypot(4, 3) ** 3 / 4**2 / 2e8 + 3**3 / 4**2 / (E * A))
    assert response.displacements[0, 0] == approx(by_virtual_work)


@pytest.mark.parametrize(
    ("lines", "motion"), [("AB", "sway along y"), ("12", "sway along x"), ("A1", "twist")]
)  # fmt: skip
def test_a_mechanism_is_named_by_its_storey_and_its_motion(lines, motion):
    solver = Solver(pinned(infilled(BARE, lambda beam: 2e8 * (beam.line in lines))))
    with pytest.raises(Mechanism, match=f"Storey 1 .* {motion}"):
        solver.modes()


def test_struts_that_are_left_out_can_leave_a_mechanism():
    structure = pinned(infilled(BARE, lambda _: 2e8))
    along_y = [index for index, strut in enumerate(structure.struts) if strut.line in "12"]
    with pytest.raises(Mechanism, match="sway along y"):
        Solver(structure).solve(LoadCase("x", [1e5], without=along_y))


def test_a_pinned_cantilever_is_named():
    bare = framed([0, 4, 8], [0, 5], [3])
    overhang = replace(bare, columns=[column for column in bare.columns if column.line_x != "3"])
    beams = [b._replace(pins=1) for b in bare.beams if b.line != "3"]
    with pytest.raises(Mechanism, match="line A over bay 2 of storey 1 is pinned"):
        Solver(replace(overhang, beams=beams))


def test_any_pinned_frame_is_a_mechanism_or_balances_its_load():
    solved = 0
    for seed in range(SEEDS := 60):
        structure, case = irregular(seed)
        try:
            response = Solver(pinned(structure)).solve(case)
        except Mechanism:
            continue
        solved += 1
        assert response.resisted[:2] == approx(response.applied[:2], abs=1)
        assert response.diagonals.min(initial=0) >= 0
    assert solved > SEEDS / 4
