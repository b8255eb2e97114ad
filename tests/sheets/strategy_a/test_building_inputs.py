"""A building that cannot be calculated gets a plain sentence, and no numbers."""

import pytest
from example_building import FULL, sheet

from infillcalc import InputError
from infillcalc.analysis import convergence
from infillcalc.calc.concerns import numbered

PIERCED = {"layout": ["o####"] * 4, "A_op": "1 m2", "M_p": "100 kN*m"}
PLAN = {"plan_x": "18 m", "plan_y": "12 m", "walls_x": ["0 m", "12 m"]}


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"storey_weights": ["2424 kN"] * 3}, "storey_weights", "has 3 values but storey_heights has 4"),
        ({"storey_weights": "2424 kN"}, "storey_weights", "has 1 value but"),
        ({"t_inf": ["235 mm"] * 2}, "t_inf", "or a single value"),
        ({"storey_heights": ["3 m"] * 41}, "storey_heights", "no more than 40"),
        ({"layout": [FULL]}, "layout", "has 1 row but"),
        ({"layout": [FULL, "####", FULL, FULL]}, "layout", '(storey 2) = "####" has 4 panels but bays has 5'),
        ({"layout": [FULL, FULL, "##x##", FULL]}, "layout", 'has "x" in it'),
        ({"layout": ["o####"] * 4}, "A_op", "storeys 1 to 4"),
        ({"layout": ["o####"] * 4, "A_op": "11 m2"}, "A_op", "more than the 10.26 m²"),
        ({"masonry": "concrete"}, "t_net", "for concrete masonry"),
        ({"masonry": "AAC"}, "masonry", "not supported"),
        ({"t_net": "300 mm"}, "t_net", "more than t_inf"),
        ({"d_col": "2 m", "bays": ["2 m"] * 5}, "d_col", "no room for a panel"),
        ({"P_strut_given": "800 kN"}, "P_strut_given", "one for each storey"),
        ({"P_strut_given": ["800 kN"] * 3 + ["0 kN"]}, "P_strut_given", "zero in storey 4"),
        ({"V_col_cap": "500 kN"}, "M_p", "is missing"),
        ({"V_joint_cap": "900 kN"}, "M_p", "without V_joint_frame"),
        (PIERCED | {"h_op": "4 m"}, "h_op", "does not fit"),
        ({"walls_x": ["0 m", "12 m"]}, "plan_x", "is missing"),
        (PLAN | {"stiffness_x": [1, 2, 3]}, "stiffness_x", "has 3 values but walls_x has 2"),
        (PLAN | {"walls_x": ["0 m", "13 m"]}, "walls_x", "more than plan_y"),
    ],
)
def test_bad_input_is_named(changes, name, words):
    with pytest.raises(InputError) as raised:
        sheet(**changes)
    assert words in raised.value.problems[name]


def test_an_analysis_that_does_not_converge(monkeypatch):
    monkeypatch.setattr(convergence, "MOST_ITERATIONS", 0)
    with pytest.raises(InputError, match="did not converge"):
        sheet()


def test_runs_of_storeys_are_shortened():
    assert numbered("storey", [7, 1, 2, 3, 5, 8]) == "storeys 1 to 3, 5, 7 and 8"
