"""TMS 402 B.3.5's axial forces, and capacities that are given beside a section."""

import pytest
from concerns import level

from infillcalc import calculate

DESIGNED = {"code": "tms-402", "Z": None, "q_demand": "2 kPa", "V_demand": "100 kN", "drift": None}
DESIGNED |= {"s_conn": "1 m", "F_conn_cap": "9 kN", "V_col_frame": "20 kN", "V_beam_frame": "20 kN"}
DESIGNED |= {"f_m": "15 MPa", "t_inf": "190 mm", "M_col_frame": "40 kN*m", "M_beam_frame": "40 kN*m"}
# 0.9 of 300 MPa on 15,120 mm2 is 4082 kN.
STEEL = dict.fromkeys(["col_bars", "col_ties", "col_cover"]) | {"f_y_steel": "300 MPa", "b_col": "300 mm"}
STEEL |= {"d_col": "300 mm", "t_f_col": "20 mm", "t_w_col": "12 mm"}
GIVEN = {"M_col_cap": "150 kN*m"}


@pytest.fixture
def panel(starter):
    return lambda changes: calculate("panel", starter("panel") | DESIGNED | changes)


@pytest.mark.parametrize(
    ("sound", "change", "verdict"),
    [
        # 0.52 (0.85 x 30 x 199,987 + 324 x 2513) is 3075 kN.
        (GIVEN, {"N_col_frame": "3100 kN"}, "fail"),
        (GIVEN | {"N_col": None}, {"N_col_frame": "3100 kN"}, "fail"),
        (GIVEN | STEEL, {"N_col_frame": "4100 kN"}, "fail"),
        (STEEL | {"M_col_cap": "450 kN*m"}, {"N_col_frame": "2500 kN"}, "review"),
        ({"M_col_frame": "185 kN*m", "N_col_frame": "450 kN"}, {"N_col_frame": None}, "review"),
        ({"M_col_frame": "150 kN*m"}, {"N_col_frame": "-200 kN"}, "fail"),
        ({"span": "horizontal", "V_demand": "40 kN"}, {"gap_side": "5 mm"}, "review"),
        ({"M_col_frame": "0 kN*m"}, {"N_col": None}, "review"),
        (STEEL | {"M_col_frame": "0 kN*m"}, {"N_col": None}, "review"),
        (GIVEN | {"N_col": None}, {"M_col_cap": "900 kN*m"}, "review"),
        # 10 root f'c in psi on 450 square is 921 kN.
        ({"col_ties": None, "V_col_cap": "1800 kN"}, {"V_col_cap": "1900 kN"}, "review"),
        ({"N_col": None, "V_col_cap": "400 kN"} | GIVEN, {"V_col_cap": "1500 kN"}, "review"),
        # The beam has 129 kN m. The strut's 100 kN, at 275 mm, leaves 101 for 1.1 times the analysis's.
        ({"M_beam_frame": "90 kN*m"}, {"M_beam_frame": "95 kN*m"}, "review"),
        ({"M_beam_frame": "95 kN*m", "N_beam_frame": "80 kN"}, {"N_beam_frame": "100 kN"}, "review"),
    ],
    ids=str,
)
def test_no_blank_or_given_capacity_hides_an_axial_force(panel, sound, change, verdict):
    assert (panel(sound).verdict, panel(sound | change).verdict) == ("pass", verdict)


def test_a_beam_with_little_margin_asks_for_its_axial_force(panel):
    assert panel({"M_beam_frame": "95 kN*m"}).to_dict()["not_made"][0]["needs"] == ["N_beam_frame"]


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"T_conn_cap": "620 kN"}, "connection-past-bars"),  # 6 x 314.2 x 324 is 610.7 kN
        ({"V_col_cap": "700 kN"}, "given-value-used"),
        ({"col_bars": None, "V_col_cap": "930 kN"}, "shear-past-any-ties"),
    ],
)
def test_a_capacity_past_what_the_drawings_show_is_noted(starter, changes, rule):
    assert level(calculate("panel", starter("panel") | changes), rule) == "note"
