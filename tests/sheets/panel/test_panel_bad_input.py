import pytest
from panel_cases import BRICK, report

from infillcalc import InputError

FLEXURE = {"oop_method": "flexure", "A_s": "300 mm2/m", "f_y": 300}


@pytest.mark.parametrize(
    ("sheet", "changes", "name", "words"),
    [
        ("in-plane", {"h_inf": "3000"}, "h_inf", "unit"),
        ("in-plane", {"h_inf": "3 MPa"}, "h_inf", "give a length"),
        ("in-plane", {"L_inf": "3200 m"}, "L_inf", "plausible range"),
        ("in-plane", {"f_m": "-8 MPa"}, "f_m", "is negative"),
        ("in-plane", {"drift": 0.5}, "drift", "plausible range"),
        ("in-plane", {"t_ifn": "1 m"}, "t_ifn", "did you mean t_inf"),
        ("in-plane", {"code": None}, "code", "is missing"),
        ("in-plane", {"masonry": "AAC"}, "masonry", "equations of its own"),
        ("in-plane", {"t_net": 230}, "t_net", "more than t_inf"),
        ("in-plane", {"h_col": 2900}, "h_col", "less than h_inf"),
        ("in-plane", {"h_col": None}, "h_col", "is missing"),
        ("in-plane", {"h_col": 3000, "partial_height": True}, "h_col", "leaves no column"),
        ("in-plane", {"A_op": 12e6}, "A_op", "leaves no masonry"),
        ("in-plane", {"rho_w": 0.001}, "f_y", "reinforced panel"),
        ("in-plane", {"t_outer": 110}, "outer_in_frame", "cavity wall"),
        ("in-plane", {"E_bc": None}, "E_bc", "f_c"),
        ("in-plane", {"I_bc": None}, "I_bc", "b_col and d_col"),
        ("in-plane", {"I_bc": None, "b_col": 300, "d_col": 300}, "cracked_col", "by its section"),
        *(
            (sheet, {"masonry": "concrete"}, "t_net", "hollow")
            for sheet in ("out-of-plane", "in-plane", "frame-demands", "compare")
        ),
        ("out-of-plane", {"I_bb": None}, "I_bb", "is missing"),
        ("out-of-plane", {"S_DS": 1, "Z": 0.4}, "Z", "only one of them"),
        ("out-of-plane", {"site_class": "C"}, "Z", "NZS 1170.5"),
        ("out-of-plane", {"S_DS": 1}, "unit_weight", "ASCE 7"),
        ("out-of-plane", {"h_i": "9 m", "h_n": "6 m"}, "h_i", "more than h_n"),
        ("out-of-plane", {"oop_method": "flexure"}, "A_s", "by flexure"),
        ("out-of-plane", FLEXURE | {"A_s": "9000 mm2/m"}, "A_s", "less steel"),
        ("out-of-plane", FLEXURE | {"t_outer": 110, "outer_in_frame": True}, "oop_method", "single"),
    ],
)
def test_bad_input_is_named_in_a_sentence(sheet, changes, name, words):
    with pytest.raises(InputError) as raised:
        report(sheet, BRICK | changes)
    sentence = raised.value.problems[name]
    assert name in sentence
    assert words in sentence
