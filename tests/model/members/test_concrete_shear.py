"""Shear in concrete members and joints, and capacities that the engineer gives."""

import pytest
from concerns import facts, raised
from member_sheet import BEAM, COLUMN, LB, described, millimetres, page, printed, whole

from infillcalc.model import members

# d = 23 in.
MCCORMAC = {"f_c": "3000 psi", "f_y_bar": "60 ksi"}
for key in ("col", "beam"):
    MCCORMAC |= {f"b_{key}": "14 in", f"d_{key}": "26 in", f"{key}_cover": "2.5 in", f"{key}_ties": "none"}
    MCCORMAC[f"{key}_bars"] = "3 #8 US; 3 #8 US"


def shear(typed, span=1500, hinges=False, **changes):
    return members.shear_capacity(*described(typed, **changes), span and millimetres(span), hinges=hinges)


def test_mccormac_and_brown_example_8_7():
    assert shear(MCCORMAC, role=members.BEAM).value == pytest.approx(35273 * LB, rel=1e-3)
    assert shear(MCCORMAC, new=True, N_col="20 kip").value == pytest.approx(0.75 * 36242 * LB, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "kN", "blanks"),
    [
        ({}, 57.0 + 128.2, ()),
        ({"hinges": True}, 0.7 * 185.2, ()),
        ({"span": None}, 185.2, ()),
        ({"span": 960}, 57.0 + 128.2 * 4 / 3, ()),
        ({"span": 300}, 57.0 + 128.2 * 2, ()),
        ({"f_y_tie": "243 MPa"}, 57.0 * 0.75 + 128.2, ()),
        ({"col_ties": "R10@320"}, 128.2, ()),
        ({"col_ties": "none"}, 128.2, ()),
        ({"col_ties": None}, 128.2, ("col_ties",)),
        # The web crushes at 8 sqrt(4351 psi) x 400 x 320 mm.
        ({"col_ties": "4D16@50"}, 465.7 + 128.2, ()),
        ({"N_col": "-300 kN"}, 57.0 + 87.6, ()),
        ({"N_col": None}, 57.0 + 87.6, ("N_col",)),
    ],
)
def test_an_existing_column(changes, kN, blanks):
    assert shear(COLUMN, **changes) == (pytest.approx(kN * 1e3, rel=1e-3), blanks)


@pytest.mark.parametrize(
    ("changes", "pounds"),
    [
        # The ties carry 0.22 x 60000 x 23 / s.
        ({"beam_ties": "#3 @ 10 in"}, 35273 + 30360),
        ({"beam_ties": "#3 @ 10 in", "hinges": True}, 0.7 * (35273 + 30360)),
        ({"beam_ties": "#3 @ 10 in", "hinges": True, "new": True}, 0.75 * 30360),
        ({"beam_ties": "#3 @ 20 in"}, 35273 + 15180 * 2 * 3 / 23),
        ({"beam_ties": "#3 @ 24 in"}, 35273),
        ({"beam_ties": "#3 @ 11.5 in", "new": True}, 0.75 * (35273 + 26400)),
        ({"beam_ties": "#3 @ 12 in", "new": True}, 0.75 * 35273),
        ({"beam_ties": "#3 @ 10 in", "new": True, "f_y_tie": "80 ksi"}, 0.75 * (35273 + 30360)),
    ],
)
def test_a_beam(changes, pounds):
    assert shear(MCCORMAC, role=members.BEAM, **changes).value == pytest.approx(pounds * LB, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "concrete"),
    [
        ({"N_col": "-91 kip"}, 35273 / 2),
        ({"N_col": None}, 0),
        # A twentieth of Ag f'c is 54.6 kip.
        ({"N_col": "54 kip", "hinges": True}, 0),
        ({"N_col": "55 kip", "hinges": True}, 35273 * (1 + 55 / 728)),
    ],
)
def test_a_new_column(changes, concrete):
    found = shear(MCCORMAC, new=True, col_ties="#3 @ 10 in", **changes)
    assert found.value == pytest.approx(0.75 * (concrete + 30360) * LB, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "g", "blanks"),
    [
        ({}, 4, ("joint",)),
        ({"joint": "exterior"}, 6, ()),
        ({"joint": "interior with cross beams", "joint_ties": "yes"}, 20, ()),
        ({"joint": "interior", "new": True}, 0.75 * 10, ()),
        ({"joint": "knee", "g_joint": 9}, 9, ()),
    ],
)
def test_a_joint(changes, g, blanks):
    found = members.joint_capacity(*described(MCCORMAC, f_c="3600 psi", **changes))
    assert found == (pytest.approx(g * 60 * 14 * 26 * LB), blanks)


def test_a_joint_needs_a_beam_and_a_concrete_column():
    assert members.joint_capacity(*described(COLUMN)) is None
    assert members.joint_capacity(*described(COLUMN, b_beam="200 mm", t_f_beam="12 mm")) is None
    assert members.joint_capacity(page({})[0], None) is None


def test_the_page_says_whose_model_it_is_and_what_was_assumed():
    text = printed(whole(COLUMN | BEAM))
    assert "column's shear capacity is by ASCE 41-17. This is not Part C5's model" in text
    assert "beam's shear capacity is by ACI 318-14. This is not Part C5's model" in text
    assert text.count("2 legs (**assumed**)") == 1


def test_a_given_capacity_wins_and_the_page_says_so():
    given = {"M_col": "111 kN m", "M_col_cap": "99 kN m", "V_col_cap": "77 kN", "V_joint_cap": "55 kN"}
    report = whole(COLUMN | given | {"b_beam": "300 mm", "joint": "knee"}, new=True)
    assert [report.values[name] for name in given] == [111e3, 99e3, 77e3, 55e3]
    assert printed(report).count("that the section gives") == 4
    assert "not-used" not in raised(report) or "_cap" not in facts(report, "not-used")["names"]


@pytest.mark.parametrize(
    ("given", "kN"),
    [
        ({}, 185.2),
        ({"V_col_cap": "77 kN"}, 77),
        ({"V_col_cap": "77 kN", "V_fre": "66 kN"}, 77),
        ({"V_fre": "66 kN"}, 66),
    ],
)
def test_V_fre_is_another_name_for_the_columns_capacity(given, kN):
    calc, member = described(COLUMN, **given)
    members.shear_capacity(calc, member, None, hinges=False)
    assert calc["V_col_cap"] == pytest.approx(kN * 1e3, rel=1e-3)
