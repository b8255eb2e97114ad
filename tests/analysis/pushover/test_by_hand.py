"""Small buildings worked by hand. Unless a test says otherwise, each is one 5 m bay square and 3.5 m high."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pushed import bending, block, perimeter, spectrum, with_sills
from pytest import approx

from infillcalc.analysis import ModelError, NotConverged
from infillcalc.analysis.pushover import Wall, analyse, curve, formulas
from infillcalc.codes import pushover as printed

# Its columns hinge at both ends: 2 x 90 / 3 = 60 kN each, at the mean of 0.43 x 0.0016 x 3.5 / 0.4 and
# 0.70 x 0.0016 x 1.75 / 0.4, which is a drift of 0.546 % or 19.11 mm. It weighs 200 kN.
YIELD, P_DELTA = 0.01911, 200e3 / 3.5


def hut(storeys=1, **changes):
    return block(storeys, (1, 1), **{"column": 90e3, "beam": (200e3, 200e3), "shift": 0} | changes)


def with_section(model, section):
    return replace(model, columns=[column._replace(along=(section, section)) for column in model.columns])


def first(model):
    """The governing limit, and the sway of its storey there."""
    limit = analyse(model, spectrum()).limits[0]
    return limit.kind, limit.mode, limit.push.checked_sways(limit.place)[limit.storey - 1]


def test_a_ductile_frame():
    result = analyse(hut(), spectrum())
    assert first(hut()) == ("column", "hinge", approx((YIELD + 0.025 * 3) / 1.5))
    assert result.V_peak(0) == approx(240e3 - P_DELTA * YIELD)
    # 236.41 kN at 62.74 mm: T = 0.4622 s and Ch = 2.1215. mu = 3.283, xi = 13.19 % and K = 0.6789.
    assert result.score() == approx(100 * 1.18207 / (0.6789 * 2.1215 * 0.3), rel=5e-4)


def test_shear_fails_first():
    assert first(hut(shear=45e3)) == ("column", "shear", approx(YIELD * 45 / 60))


@pytest.mark.parametrize(("shear", "mode"), [(107e3, "shear"), (108e3, "hinge")])
def test_overstrength_against_the_degraded_shear_strength(shear, mode):
    assert first(hut(shear=shear))[1] == mode  # 1.25 x 60 / 0.7 = 107.1 kN


def test_a_shear_critical_column_is_brittle_though_its_beams_hinge():
    assert first(hut(shear=100e3, beam=(20e3, 20e3)))[:2] == ("column", "shear")


def test_a_lapped_column_has_only_its_yield_drift():
    assert first(with_section(hut(), bending(90e3, rotation=0))) == ("column", "hinge", approx(YIELD))


def test_a_joint_at_half_its_columns_moment():
    assert first(hut(joint=52.5e3)) == ("joint", "shear", approx(0.00602 * 3.5 / 2))


def test_a_beam_that_hinges_and_one_that_fails_in_shear():
    model = with_section(hut(beam=(50e3, 50e3)), bending(90e3, rotation=0.04))
    assert first(model) == ("beam", "hinge", approx((0.008 + 0.02 * 0.92) / 1.5 * 3.5))
    weak = replace(model, beams=[beam._replace(shear=50e3 / 4.6) for beam in model.beams])
    assert first(weak) == ("beam", "shear", approx(0.004 * 3.5))


def test_only_the_windward_column_of_a_sill_is_captive():
    model = with_sills(hut(), [(1, "A", 1), (1, "B", 1)], shear=90e3)
    limit = analyse(model, spectrum()).limits[0]
    # It would hinge at 120 kN, and 0.43 x 0.0016 x 1.5^2 / 0.4 = 3.87 mm.
    assert first(model) == ("column", "captive shear", approx(0.00387 * 90 / 120))
    assert model.columns[limit.member].line_x == ("1" if limit.push.case.sense > 0 else "2")
    forces = sorted(row.force for row in limit.push.table(1, limit.place))
    assert forces == approx([60e3 * 0.0029025 / YIELD] * 2 + [90e3] * 2)


@pytest.mark.parametrize(
    ("limit", "or_strength", "gap", "own"),
    [(0.008, True, 0, 0.008), (0.002, True, 0, 0.005), (0.002, False, 0, 0.002), (0.008, True, 0.003, 0.008)],
)
def test_a_wall_counts_only_its_own_sway(limit, or_strength, gap, own):
    walls = [Wall(1, line, 1, 60e6, 300e3, limit, or_strength, gap) for line in "AB"]
    event = next(e for e in analyse(replace(hut(), walls=walls), spectrum()).limits if e.kind == "wall")
    stretch = min(60e6 * own, 300e3) * 0.7**2 * 3.5 / 4e9  # of the windward column
    assert event.push.sways(event.place) == approx([gap + own + stretch])


def test_overturning():
    """Two storeys of struts lift the windward column by 0.7 of each one's force."""
    model = hut(2, walls=lambda *_: True, limit=1, beam=(1, 1), load=16e3)
    limit = analyse(with_section(model, bending(90e3, axial=(-100e3, 1e7))), spectrum()).limits[0]
    assert (limit.mode, limit.storey) == ("tension", 1)
    struts = [
        next(r.force for r in limit.push.table(n, limit.place) if r.spring.kind == "wall") for n in (1, 2)
    ]
    assert 200e3 - 0.7 * sum(struts) == approx(-100e3, rel=0.005)
    assert limit.push.axial_loads(limit.place)[:4].max() == approx(200e3 + 0.7 * struts[1], rel=1e-4)


def test_shear_strength_follows_the_axial_load():
    """The beams' shear, 2 x 105 / 5 = 42 kN at hinging, takes the windward columns from 50 kN to 8."""
    section = bending(90e3, axial=(0, 50e3, 1e6))
    tables = {name: [getattr(section, name)[0]] * 3 for name in ("moment", "overstrength", "rotation")}
    model = with_section(hut(), section._replace(shear=[20e3, 120e3, 120e3], **tables))
    share = 120 / (60 + 2 * 42)  # where 60 x meets 120 - 2 x 42 x
    assert first(model) == ("column", "shear", approx(share * YIELD))


def test_twist_by_statics():
    """With the mass 0.5 m off centre, the lines at 2.5 m take 1 + 0.5 x 2.5 x 2 / 25 of the mean sway."""
    storey = analyse(hut(shift=0.1), spectrum()).pushes[0].storeys[0]
    assert storey.lines["B"][1] == approx(YIELD)
    assert storey.shear[1] + storey.p_delta * storey.sway[1] == approx(240e3 / 1.1)


def test_p_delta_ends_a_heavy_storey():
    model = with_section(hut(load=200e3), bending(90e3, rotation=0.2))
    k = 5000e3 / 3.5
    assert first(model) == ("storey", "P-delta", approx(YIELD + 0.2 * (240e3 - k * YIELD) / k))
    assert first(with_section(hut(), bending(90e3, rotation=0.2))) == ("storey", "drift", approx(0.0875))


def test_a_weak_storey_does_not_shield_walls_that_its_columns_drag():
    model = hut(2, walls=lambda storey, *_: storey == 2, beam=(40e3, 40e3), strength=30e3, limit=0.005)
    limit = analyse(model, spectrum()).limits[0]
    assert (limit.kind, limit.storey) == ("wall", 2)
    assert limit.push.sways(limit.place)[1] < 0.005 < limit.push.checked_sways(limit.place)[1]


def test_the_other_storeys_unload_elastically():
    soft = (np.array([0, 1, 3.0]), np.array([0, 200, 100.0]))
    hardening = (np.array([0, 0.5, 10.5]), np.array([0, 50, 150.0]))
    (path,) = curve.follow([[soft, hardening]], np.ones(2), [False])
    assert path.sways[-1] == approx([3, 5.5 - 50 / 100])


def test_a_column_crushed_by_gravity_scores_nothing():
    result = analyse(with_section(hut(), bending(90e3, axial=(-1e5, 40e3))), spectrum())
    assert (result.limits[0].mode, result.score()) == ("compression", approx(0, abs=1e-3))


@pytest.mark.parametrize("model", [hut(load=2e6), replace(hut(2), beams=[])], ids=["heavy", "no beams"])
def test_a_storey_that_cannot_stand_gives_no_number(model):
    with pytest.raises(ModelError, match="too flexible to stand"):
        analyse(model, spectrum())


def test_a_push_that_is_out_of_balance_gives_no_number(monkeypatch):
    monkeypatch.setattr(curve, "_IMBALANCE", 0)
    with pytest.raises(NotConverged, match="did not converge"):
        analyse(block(), spectrum())


@pytest.mark.parametrize(
    "wall", [Wall(1, "A", 2, 1, 1), Wall(1, "Z", 1, 1, 1), Wall(1, "A", 0, 1, 1), Wall(1, "A", 1, math.nan, 1)]
)
def test_an_impossible_wall_is_named(wall):
    with pytest.raises(ModelError, match=f"The wall on line {wall.line} in storey 1"):
        analyse(replace(hut(), walls=[wall]), spectrum())


def test_the_engines_formulas_are_the_printed_ones():
    def by(made, *arguments):
        return approx(made.evaluate(arguments))

    assert formulas.beam_yield(0.002, 5, 0.6) == by(printed.theta_y_beam, 0.002, 5, 0.6)
    assert formulas.column_yield(0.002, 3, 0.4) == by(printed.theta_y_column, 0.002, 3, 0.4)
    h_cf = printed.h_cf.evaluate([3, 70, 110])
    assert formulas.base_yield(0.002, 3, 0.4, 70, 110) == by(printed.theta_y_base, 0.002, h_cf, 0.4)
    for a in (0.001, 0.03):
        assert formulas.limit(0.01, 0.8 * a) == by(printed.theta_limit, 0.01, a, 4, 5)
    assert formulas.damping(np.array([0.5, 1.125, 1.625, 2.5, 4.5, 9])) == approx(
        [0.05, 0.06, 0.09, 0.12, 0.14, 0.15]
    )
    assert formulas.STOREY_DRIFT == printed.STOREY_DRIFT
    assert formulas.RESIDUAL_STRENGTH == printed.RESIDUAL_STRENGTH


def test_the_printed_formula_gives_the_engines_bay():
    push = analyse(block(walls=perimeter), spectrum()).pushes[0]
    place = push.first.place
    # In the third storey: three lengths of column in tension, and two in compression.
    wall, slope = next(row.spring for row in push.table(3, place) if row.spring.kind == "wall"), math.atan(0.7)
    assert wall.stiffness == approx(printed.k_bay.evaluate([60e6, slope, 4e9 / 3.5 / 5]))
