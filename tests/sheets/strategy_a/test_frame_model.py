"""The frame model against closed forms, and against PyNite."""

import math
import random

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from infillcalc.model.flexible_frame import FlexibleFrame
from infillcalc.model.like_frames import FramedWall, LikeFrames

E = 25e9
BLANK = FramedWall(*[None] * len(FramedWall._fields))


def frame(heights, bays, column=(0.4, 0.4), beam=(0.3, 0.5), cracked=(1, 1), frames=1, weight=1e5):
    sizes = dict(zip(("b_col", "d_col", "beam_width", "d_beam"), (*column, *beam), strict=True))
    storeys = [BLANK._replace(h_storey=height, **sizes) for height in heights]
    like = LikeFrames(storeys, ["#" * len(bays)] * len(heights), bays, frames, [weight] * len(heights))
    return FlexibleFrame(like.frame({"E_bc": E, "cracked_col": cracked[0], "cracked_beam": cracked[1]}), frames)


def test_a_bare_portal_sways_as_slope_deflection_says():
    # Slender members, since the closed form leaves out their axial strain.
    I_col, I_beam = 0.7 * 0.4 * 0.1**3 / 12, 0.35 * 0.3 * 0.15**3 / 12
    ratio = (I_beam / 6) / (I_col / 4)
    stiffness = 24 * E * I_col / 4**3 * (6 * ratio + 1) / (6 * ratio + 4)
    sway = frame([4], [6], (0.4, 0.1), (0.3, 0.15), (0.7, 0.35)).solve([[0]], [1e3])
    assert sway.displacements[0] == approx(1e3 / stiffness, rel=5e-4)


def test_a_braced_bay_with_no_bending_deflects_as_virtual_work_says():
    V, EA = 100e3, 4e8
    sway = frame([3], [4], cracked=(1e-9, 1e-9)).solve([[EA]], [V])
    strut, column, beam = (5 / 4) ** 2 * 5 / EA, (3 / 4) ** 2 * 3 / (E * 0.16), 0.5**2 * 4 / (E * 0.15)
    for response in sway:
        assert response.strut_forces[0, 0] == approx(V * 5 / 4)
        assert response.displacements[0] == approx(V * (strut + column + beam))


def test_the_struts_of_a_truss_carry_each_frames_storey_shear():
    sway = frame([4, 3, 3], [4], cracked=(1e-9, 1e-9), frames=2).solve(
        [[4e8], [1e8], [2e8]], [20e3, 40e3, 60e3]
    )
    assert sway.strut_forces[:, 0] == approx([60e3 * math.sqrt(2), 50e3 * 1.25, 30e3 * 1.25], rel=1e-5)


def test_a_strut_and_its_frame_share_the_load_by_stiffness():
    columns, strut = 24 * E * 10 * 0.05**3 / 12 / 3**3, 5e6 / 5 * (4 / 5) ** 2
    sway = frame([3], [4], (10, 0.05), (10, 1)).solve([[5e6]], [10e3])
    assert sway.right.infill_shears[0] == approx(10e3 * strut / (strut + columns), rel=1e-3)


def test_the_modes_of_a_two_storey_shear_building():
    k, mass = 2 * 24 * E * 10 * 0.05**3 / 12 / 3**3, 1e5 / 9.80665
    modes = frame([3, 3], [10], (10, 0.05), (10, 1), frames=2).modes([[0], [0]])
    squares = [(3 - math.sqrt(5)) / 2 * k / mass, (3 + math.sqrt(5)) / 2 * k / mass]
    assert modes.periods == approx([2 * math.pi / math.sqrt(square) for square in squares], rel=1e-3)
    assert modes.shapes == [approx([0.618, 1], rel=1e-3), approx([-1.618, 1], rel=1e-3)]


def test_a_panel_counts_once_in_the_period():
    k = 24 * E * 10 * 0.05**3 / 12 / 3**3 + 5e6 / 5 * (4 / 5) ** 2
    (period,) = frame([3], [4], (10, 0.05), (10, 1)).modes([[5e6]]).periods
    assert period == approx(2 * math.pi * math.sqrt(1e5 / 9.80665 / k), rel=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_irregular_frames_balance(seed):
    rng = random.Random(seed)
    heights = [rng.uniform(2.5, 5) for _ in range(rng.randint(1, 7))]
    bays = [rng.uniform(2, 8) for _ in range(rng.randint(1, 4))]
    EA = [[rng.choice([0, 1, 1]) * 10 ** rng.uniform(7.5, 9.7) for _ in bays] for _ in heights]
    forces = [rng.uniform(1e4, 1e6) for _ in heights]
    for found in frame(heights, bays, (0.3, 0.3)).solve(EA, forces):
        assert found.infill_shears + found.column_shears == approx(np.cumsum(forces[::-1])[::-1])
        assert found.base_moment == approx(np.dot(forces, np.cumsum(heights)))


def test_a_model_built_apart_with_pinned_members_on_both_diagonals():
    xs, ys, EA, forces = [0, 5, 8], [0, 4, 7], [[3e8, 0], [2e8, 5e8]], [90e3, 150e3]
    model = FEModel3D()
    model.add_material("E", E, 1e10, 0.2, 0)
    model.add_section("column", 0.16, 1, 0.4**4 / 12, 1)
    model.add_section("beam", 0.15, 1, 0.3 * 0.5**3 / 12, 1)
    for i, j in np.ndindex(3, 3):
        model.add_node(f"{i}{j}", xs[j], ys[i], 0)
        model.def_support(f"{i}{j}", i == 0, i == 0, True, True, True, i == 0)
    for i, j in np.ndindex(2, 3):
        model.add_member(f"c{i}{j}", f"{i}{j}", f"{i + 1}{j}", "E", "column")
        model.add_node_load(f"{i + 1}{j}", "FX", -forces[i] / 3)
    for i, j in np.ndindex(2, 2):
        model.add_member(f"b{i}{j}", f"{i + 1}{j}", f"{i + 1}{j + 1}", "E", "beam")
        section = model.add_section(f"s{i}{j}", EA[i][j] / E or 1e-12, 1e-12, 1e-12, 1e-12)
        model.add_member(f"/{i}{j}", f"{i}{j}", f"{i + 1}{j + 1}", "E", section, comp_only=True)
        model.add_member(f"\\{i}{j}", f"{i}{j + 1}", f"{i + 1}{j}", "E", section, comp_only=True)
    model.analyze(check_stability=False)
    expected = [[model.members[f"/{i}{j}"].max_axial() for j in range(2)] for i in range(2)]
    assert frame([4, 3], [5, 3]).solve(EA, forces).left.strut_forces == approx(np.array(expected), abs=1)
