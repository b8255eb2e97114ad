"""Ratings are written in the order A, B, C, D, confined masonry, shear walls: 2 more, 1 less, 0 not."""

import pytest
from concerns import concerns, queried, raised
from small_building import BUILDING, record, storeys

from infillcalc.codes.geohazards import choice

OPEN_GROUND = {"layout": ["...", "###", "###"]}
PLAN = {"plan_x": "12 m", "plan_y": "8 m", "walls_x": ["0 m", "8 m"]}


def choose(**changes):
    return record("strategy-choice", BUILDING | changes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"S_a": 0.1}, "211121"),
        ({"S_a": 0.3}, "221221"),
        ({"S_a": 0.5}, "121222"),
        ({"hazard": "low"}, "211121"),
        (storeys(2), "111121"),
        (storeys(6) | {"S_a": 0.1}, "211121"),
        (storeys(7) | {"S_a": 0.1}, "121202"),
        ({"bays": ["4 m"], "S_a": 0.1}, "121221"),
        (OPEN_GROUND, "022212"),
        (OPEN_GROUND | {"S_a": 0.1}, "022212"),
        (OPEN_GROUND | {"light_floors": True}, "022210"),
        (OPEN_GROUND | {"performance": "IO"}, "011112"),
        (OPEN_GROUND | PLAN | {"stiffness_x": [4, 1]}, "020212"),
        (OPEN_GROUND | PLAN | {"strength_centre_y": "6.1 m"}, "020212"),
        (storeys(5) | {"layout": ["...", *["###"] * 4]}, "021212"),
        ({"layout": ["...", "...", "###"]}, "021212"),
        ({"layout": ["###", "#..", "###"], "S_a": 0.1}, "011221"),
        (PLAN | {"stiffness_x": [2, 1], "S_a": 0.1}, "211221"),
        ({"layout": ["ooo"] * 3, "A_op": "2 m^2", "S_a": 0.1}, "211112"),
        ({"poor_masonry": True, "S_a": 0.1}, "111111"),
        ({"poor_concrete": True, "S_a": 0.1}, "211122"),
    ],
)
def test_ratings_read_from_table_3(changes, expected):
    found = choose(**changes)["results"]
    assert "".join(str(found[f"rating_{key}"]) for key in choice.TABLE_3) == expected


def test_each_rating_is_also_in_words_with_its_reason():
    found = choose(**OPEN_GROUND)
    assert found["verdict"] == "unchecked"
    assert found["results"]["V_storey"] == pytest.approx([0, 396e3, 396e3])
    assert any(
        choice.TRAITS["open ground"] in c["text"] for c in concerns(found) if c["rule"] == "strategy-rating"
    )
    assert [each["name"] for each in found["not_made"]] == ["Torsion"]


def test_a_bare_frame_is_outside_the_guide():
    assert choose(layout=["..."] * 3)["verdict"] == "review"


def test_strategy_a_points_to_what_this_sheet_favours():
    failing = record("strategy-a", BUILDING | OPEN_GROUND | {"explore": False, "light_floors": True})
    (pointer,) = [each["text"] for each in concerns(failing) if each["rule"] == "other-strategy"]
    assert [key for key, row in choice.TABLE_3.items() if row.title in pointer] == ["B", "C", "D"]


def test_a_strategy_a_file_needs_nothing_added(starter):
    found = record("strategy-choice", starter("strategy-a"))
    assert found["results"]["rating_A"] == 1
    assert found["verdict"] == "unchecked"
    assert any(c["rule"] == "not-used" and "storey_weights, b_beam" in c["text"] for c in concerns(found))


def test_the_starter_is_complete_and_all_used(starter):
    found = record("strategy-choice", starter("strategy-choice"))
    assert (found["verdict"], found["not_made"]) == ("unchecked", [])
    assert "not-used" not in raised(found, "note")


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"hazard": "moderate"}, "hazard"),
        ({"S_DS": 0.3}, "S_DS"),
        (storeys(9) | {"S_a": 0.3}, "S_DS"),
        (PLAN | {"walls_x": ["3 m", "5 m"], "walls_y": ["6 m"]}, "walls_x"),
        (PLAN | {"plan_x": "11 m"}, "plan_x"),
        ({"gap_top": "20 mm"}, "gap_top"),
        ({"t_inf": "99 mm"}, "t_inf"),
        ({"f_m": "1.9 MPa"}, "poor_masonry"),
        ({"layout": ["ooo", "###", "###"], "A_op": "2 m2"}, "A_op"),
    ],
)
def test_an_input_that_improves_a_rating_needs_a_reason(changes, name):
    assert name in queried(choose(**changes))
    assert choose(**changes, waive=[f"{name}: see the site report"])["verdict"] == "unchecked"
