"""What must hold for any building."""

from dataclasses import replace

import numpy as np
import pytest
from pushed import irregular, mirrored, spectrum, turned
from pytest import approx

from infillcalc.analysis.pushover import analyse


@pytest.fixture(scope="module", params=range(6))
def case(request):
    model = irregular(request.param)
    return model, analyse(model, spectrum())


def scores(result):
    return {limit[:3]: limit.score for limit in result.limits}


def test_halving_the_earthquake_doubles_every_score(case):
    model, result = case
    assert scores(analyse(model, spectrum(0.15))) == approx(
        {k: 2 * v for k, v in scores(result).items()}, rel=1e-12
    )


@pytest.mark.parametrize(("move", "axis"), [(mirrored, 0), (turned, 1)])
def test_mirroring_and_turning_change_nothing(case, move, axis):
    model, result = case
    moved = analyse(move(model), spectrum())
    assert scores(moved) == approx(scores(result), rel=1e-6)
    assert (moved.score(axis), moved.V_peak(axis)) == approx((result.score(0), result.V_peak(0)), rel=1e-6)


def test_a_finer_step_gives_the_same_score(case):
    model, result = case
    assert analyse(model, spectrum(), step=0.01).score() == approx(result.score(), rel=0.003)


def test_the_least_element_is_the_building(case):
    model, result = case
    governing = result.limits[0]
    assert governing.reached
    assert governing.score == approx(result.score()) == governing.push.point(governing.scored_at).score
    assert len({each.member for each in result.limits if each.kind == "column"}) == len(model.columns)
    assert sum(each.kind == "wall" for each in result.limits) == len(result.at_strength) == len(model.walls)


def test_each_storeys_table_adds_up_to_its_curve(case):
    for push in case[1].pushes[::3]:
        for number, storey in enumerate(push.storeys, 1):
            sway = push.checked_sways(push.first.place)[number - 1]
            total = sum(row.force for row in push.table(number, push.first.place))
            assert total - storey.p_delta * sway == approx(np.interp(sway, storey.sway, storey.shear), rel=1e-5)


def test_fewer_ties_never_score_higher(case):
    model, result = case

    def weakened(section):
        return section._replace(
            shear=[0.8 * V for V in section.shear], rotation=[0.8 * a for a in section.rotation]
        )

    columns = [column._replace(along=tuple(map(weakened, column.along))) for column in model.columns]
    assert analyse(replace(model, columns=columns), spectrum()).score() <= result.score() * 1.001


def test_more_mass_never_scores_higher(case):
    model, result = case
    floors = [floor._replace(mass=1.2 * floor.mass) for floor in model.floors]
    assert analyse(replace(model, floors=floors), spectrum()).score() <= result.score()


def test_a_push_lists_its_events_in_order_along_its_curve(case):
    push = case[1].limits[0].push
    events, curve = push.events(), push.curve()
    assert [event.place for event in events] == approx(sorted(event.place for event in events), abs=1e-6)
    assert (events[-1].kind, events[-1].place) == ("storey", len(curve) - 1)
    assert events[-1].score == approx(max(point.score for point in curve))
