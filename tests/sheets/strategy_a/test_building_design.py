"""The least infill that passes is proved on the whole sheet."""

import re

import pytest
from concerns import raised
from example_building import EMPTY, FULL, complete, failures, page, results, sheet

from infillcalc.sheets.strategy_a.search import least_levels
from infillcalc.sheets.strategy_a.variants import without_every


@pytest.fixture(scope="module")
def explored():
    return complete(explore=True)


def layout_found(report):
    return re.findall(r"`([#.o]+)`", page(report, "design"))[:3:-1]


def test_the_least_thickness_by_hand(explored):
    # Equation 11a needs 7275 / 6460 kN over 3 x 10 x 150 x 8.51: 189.96 and 168.7 mm. Above, h/25 is 128.1 mm.
    assert results(explored)["t_least"] == pytest.approx([0.19, 0.17, 0.13, 0.13])


def test_the_fewest_panels_by_hand(explored):
    # Each panel is allowed 2 x 3 x 300 kN of the storey shears 7275, 6460, 4831 and 2387 kN.
    assert results(explored)["n_least"] == [5, 4, 3, 2]
    assert complete(layout=layout_found(explored)).verdict == "pass"


def test_a_design_passes_and_no_storey_can_be_thinner():
    awkward = {
        "layout": ["#.#.#", FULL, "##.##", FULL],
        "bays": ["5 m", "3 m", "4 m", "3 m", "6 m"],
        "q_demand": "6 kPa",
    }
    least = results(sheet(**awkward, explore=True))["t_least"]
    assert not failures(sheet(**awkward, t_inf=[f"{t} m" for t in least]))
    for storey in range(4):
        assert failures(sheet(**awkward, t_inf=[f"{t - 0.005 * (i == storey)} m" for i, t in enumerate(least)]))


def test_an_open_storey_needs_panels_not_thickness():
    found = results(sheet(layout=[EMPTY, FULL, FULL, FULL], explore=True))
    assert found["t_least"][0] is None
    assert None not in found["t_least"][1:]
    assert found["n_least"][0] == 5


def test_a_storey_with_too_few_bays_has_no_panel_count():
    assert results(sheet(S_a=0.75, explore=True))["n_least"][0] is None


def test_a_design_that_would_break_the_columns_says_so():
    report = sheet(t_inf="150 mm", M_p="100 kN*m", V_col_cap="290 kN", explore=True)
    assert "columns of storey 1 would fail" in page(report, "design")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"V_joint_cap": "830 kN"}, "joints of storey 1 would fail"),  # 600 + 0.4 x 190 x 3203 = 843 kN
        ({"f_vie": None, "V_col_cap": "660 kN"}, "columns of storey 1 may fail"),  # 187 + 505 kN, at the most
        ({"mass_y": "6.6 m"}, "wall line would be overloaded in storeys 1"),
        ({"f_vie": "0.35 MPa"}, "bed joints of storeys 1"),
    ],
)
def test_a_design_names_what_would_stop_a_pass(changes, words):
    report = complete(**changes, explore=True)
    assert words in page(report, "design")
    assert complete(**changes, t_inf=[f"{t} m" for t in results(report)["t_least"]]).verdict != "pass"


def test_a_design_needs_no_input_of_the_other_checks(explored):
    found = results(sheet(explore=True))
    assert [found[name] == results(explored)[name] for name in ("t_least", "n_least")] == [True, True]


def test_a_design_allows_for_given_forces_that_are_greater():
    report = sheet(P_strut_given=["900 kN", "1300 kN", "700 kN", "400 kN"], explore=True)
    assert results(report)["t_least"][1] > 0.235


def test_a_hopeless_storey_does_not_inflate_the_one_below():
    def failing(levels):
        below, above = levels[0], levels[1] or 5
        return {1: 9.0} | ({0: above / below} if below < above else {})

    assert least_levels(failing, [1, 1], 50) == [5, None]


def test_panels_are_counted_on_from_storey_to_storey():
    assert without_every(["#####", "#.o##"], 3, 2) == ["##.##", "..o#."]


def test_removing_panels_is_reported_but_changes_no_verdict(explored):
    table = page(explored, "variants")
    assert "| Struts in one frame | 20 | 15 | 13 | 0 |" in table
    assert "| Utilisation: shear on the infill | 0.81 | 1.35 | 1.35 | – |" in table  # 7275 / (3 x 6 x 300)
    assert "no-spare-panels" in raised(explored, "note")
    assert explored.verdict == "pass"
