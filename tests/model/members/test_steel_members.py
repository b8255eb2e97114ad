"""Steel members. The shared column has Z = 1,037,250 mm³ and A = 8700 mm², and is at 0.4 of its yield load."""

import pytest
from member_sheet import STEEL, page, whole

from infillcalc import InputError
from infillcalc.figures import Picture
from infillcalc.model import members

M_P = 311175
PROPERTIES = {"Z_p_col": "1037250 mm3", "A_g_col": "8700 mm2", "A_v_col": "3000 mm2"}
GIVEN = PROPERTIES | {"f_y_steel": "300 MPa", "N_col": "1044 kN"}


@pytest.mark.parametrize(
    "typed", [STEEL, GIVEN, GIVEN | {"A_v_col": None, "t_w_col": "10 mm", "d_col": "300 mm"}]
)
def test_plates_and_properties_give_the_same(typed):
    values = whole(typed).values
    found = [values[name] for name in ("M_col_prob", "M_col", "V_col_cap")]
    assert found == pytest.approx([M_P * 1.18 * 0.6, 1.25 * M_P, 540e3])


def test_a_given_property_wins_over_the_plates():
    assert whole(STEEL | {"Z_p_col": "1.1e6 mm3"}).values["M_col"] == pytest.approx(1.25 * 330e3)


def test_a_new_column():
    values = whole(STEEL, new=True).values
    found = [values[name] for name in ("M_col_cap", "M_col", "V_col_cap")]
    assert found == pytest.approx([1.18 * M_P * (0.9 - 0.4), 1.5 * M_P, 486e3])
    assert whole(STEEL | {"N_col": "2400 kN"}, new=True).verdict == "fail"


def test_a_beam_has_its_whole_plastic_moment():
    typed = {name.replace("col", "beam"): text for name, text in STEEL.items() if name != "N_col"}
    assert whole(typed).values["M_beam_prob"] == pytest.approx(M_P)
    assert whole(typed, new=True).values["M_beam_cap"] == pytest.approx(0.9 * M_P)


def test_a_blank_load_leaves_no_moment_to_count_on_and_all_of_it_to_resist():
    values = whole(STEEL | {"N_col": None}).values
    assert (values["M_col_prob"], values["M_col"]) == pytest.approx((0, 1.25 * M_P))


@pytest.mark.parametrize(
    ("changes", "slender"),
    # The limits at 300 MPa are 9.81 and 57.8.
    [
        ({"t_f_col": "10.2 mm"}, 0),
        ({"t_f_col": "10.1 mm"}, 1),
        ({"t_w_col": "4.7 mm"}, 0),
        ({"t_w_col": "4.6 mm"}, 1),
    ],
)
def test_a_slender_plate_is_for_review(changes, slender):
    assert (whole(STEEL | changes).verdict == "review") == slender


@pytest.mark.parametrize(
    ("typed", "name", "words"),
    [
        (STEEL | {"N_col": "-2700 kN"}, "N_col", "past the 2610 kN"),
        (STEEL | {"t_f_col": "150 mm"}, "t_f_col", "leaves no web"),
        (STEEL | {"b_col": "100 mm", "t_w_col": "100 mm"}, "t_w_col", "leaves no flange"),
        (STEEL | {"t_w_col": None}, "t_w_col", "given by its plates"),
        (STEEL | {"f_y_steel": None}, "f_y_steel", "for a steel column"),
        (GIVEN | {"A_g_col": None}, "A_g_col", "for a steel column"),
    ],
)
def test_bad_input_gets_a_plain_message(typed, name, words):
    with pytest.raises(InputError) as error:
        whole(typed)
    assert words in error.value.problems[name]


def test_stiffness_is_that_of_the_plates_and_never_of_a_solid_rectangle():
    calc, _ = page(STEEL)
    members.steel_stiffness(calc, members.COLUMN, "E_bc", "I_bc")
    assert (calc["E_bc"], calc["I_bc"]) == pytest.approx((200e9, 138.3525e-6))
    with pytest.raises(InputError, match="I_bc"):
        members.steel_stiffness(page(GIVEN)[0], members.COLUMN, "E_bc", "I_bc")


def test_the_figure_names_the_plates_and_the_demand():
    svg = Picture(whole(STEEL).working.sections["column"].drawing, "si").svg
    assert all(words in svg for words in ("15 mm", "10 mm", "1044 kN"))
