"""Inputs that flatter a panel, or disagree with one another, need the engineer's reason."""

import pytest
from concerns import level, queried
from panel_cases import BLOCK, BRICK, C7_2016, report, results

from infillcalc import calculate

PLACE = BRICK | {"t_inf": 300, "unit_weight": "18 kN/m3", "h_i": "3 m", "h_n": "10 m"}
NZ = PLACE | {"Z": 0.2, "R": 1, "site_class": "C"}
EUROPE = PLACE | {"a_g": 0.2, "S_soil": 1, "T_p": "0.1 s"}
PRESSED = BRICK | {"q_demand": 1e-3}
SECTION = PRESSED | {"b_col": 375, "d_col": 400}  # 2e9 mm4 gross
STRIP = PRESSED | {"oop_method": "flexure", "A_s": "250 mm2/m", "f_y": 300}


@pytest.mark.parametrize(
    ("sheet", "panel", "name", "usual", "kind"),
    [
        *(
            ("out-of-plane", *case)
            for case in [
                (NZ, "mu_p", 1, 1.01),
                (NZ | {"rho_w": 0.0005}, "mu_p", 1.25, 1.26),
                (NZ | {"rho_w": 0.0004}, "mu_p", 1, 1.25),
                (NZ, "T_p", "0.75 s", "0.76 s"),
                (NZ, "R", 1, 0.75),
                (NZ, "Z", 0.13, 0.12),
                (NZ, "R_p", 1, 0.9),
                (NZ, "h_i", "1.5 m", "1.4 m"),
                (NZ | {"h_i": "1.5 m"}, "h_n", "3 m", "2.9 m"),
                (NZ, "unit_weight", "14 kN/m3", "13.9 kN/m3"),
                (NZ | {"t_net": 150}, "unit_weight", "7 kN/m3", "6.9 kN/m3"),
                (NZ | {"h_i": "7.1 m"}, "rigid_beams", False, True),
                (EUROPE | {"T_1": "0.4 s"}, "T_p", "0.01 s", "0 s"),
                (BLOCK | {"q_demand": 1e-3}, "I_bc_arch", 50e9, 51e9),
                (SECTION | BLOCK, "I_bc_arch", 2.1e9, 2.11e9),
                (PRESSED | {"I_bb_2": 0.4e9}, "I_bb_arch", 0.8e9, 0.81e9),
                (EUROPE, "S_soil", 1, 0.9),
                (EUROPE, "T_1", "0.84 s", "0.85 s"),
                (PRESSED, "q_demand", 1e-5, 0),
                (PRESSED, "f_m", 40, 41),
                (PRESSED, "I_bc_arch", 1e9, 1.1e9),
                (PRESSED | {"f_c": 25}, "E_bc", 29375, 29400),
                (SECTION, "I_bc", 1.6e9, 1.61e9),
                (SECTION, "I_bc", 0.4e9, 0.39e9),
                (SECTION | {"cracked_col": 0.5}, "I_bc", 1.05e9, 1.06e9),
                (SECTION | {"I_bc": None}, "cracked_col", 0.8, 0.9),
                (STRIP, "d_s", 110, 111),
                (STRIP, "f_y", 600, 601),
                (STRIP, "gap_top", 0, 10),
            ]
        ),
        ("in-plane", BRICK | {"V_demand": 1e3}, "E_m", 11200, 11300),
        ("in-plane", BRICK | {"V_demand": 1e3}, "E_m", 2400, 2300),
        ("in-plane", BLOCK | {"code": C7_2016, "V_demand": 1e3}, "E_m", 8100, 8000),
        ("in-plane", BLOCK, "V_demand", 1e3, 0),
        ("in-plane", BRICK | {"V_demand": 1e3, "P": 1e5, "gap_top": 5}, "unit_weight", "24 kN/m3", "25 kN/m3"),
    ],
)
def test_a_kind_input_is_reviewed_until_it_is_waived(sheet, panel, name, usual, kind):
    assert report(sheet, panel | {name: usual}).verdict == "pass"
    assert name in queried(found := report(sheet, panel | {name: kind}))
    assert found.verdict == "review"
    waived = report(sheet, panel | {name: kind}, waive=f"{name}: see report 7").to_dict()
    assert (waived["verdict"], waived["waived"]) == ("pass", [{"name": name, "reason": "see report 7"}])


def test_token_steel_does_not_earn_the_2016_drafts_ductility():
    demands = [results("out-of-plane", NZ, code=C7_2016, rho_w=rho)["q_demand"] for rho in (0, 0.0004, 0.0005)]
    assert [demand / demands[0] for demand in demands] == pytest.approx([1, 1, 0.85])


@pytest.mark.parametrize("h_inf", [2900, 2000, 1200])
def test_cutting_a_wall_down_never_raises_its_strength_on_the_same_span(h_inf):
    panel = BRICK | {"t_inf": 110, "d_beam": 500}
    whole = results("out-of-plane", panel, gap_top=20)["q_cap"]
    assert results("out-of-plane", panel, h_inf=h_inf, partial_height=True)["q_cap"] == pytest.approx(whole)


def test_a_short_panel_needs_the_length_of_its_columns():
    found = report("out-of-plane", PRESSED, h_inf=2000, partial_height=True, h_col=None).to_dict()
    assert (found["verdict"], found["not_made"][0]["needs"]) == ("review", ["h_col"])


def test_the_comparison_says_what_an_opening_reduces_and_what_it_does_not():
    solid, pierced = (results("compare", BRICK, A_op=area) for area in (0, 1e6))
    changed = {name for name in solid if solid[name] != pierced[name]}
    assert changed == {f"{letter}_c7_{year}" for letter in "kVq" for year in (2016, 2024)}
    assert level(report("compare", BRICK, A_op=1e6), "not-in-comparison") == "review"


TMS_PANEL = {"code": "tms-402", "h_col": None, "V_fre": None, "drift": None, "V_demand": "10 kN"}
SPANS_ACROSS = {"span": "horizontal", "A_s": "400 mm2/m", "partial_height": True}
INNER_BAY = {"interior_columns": True, "T_conn_cap": None, "joint": "interior", "V_joint_frame": "250 kN"}
TMS_FRAME = {"code": "tms-402", "f_m": "20 MPa", "P": "0 kN", "drift": None, "V_col_cap": "300 kN"}
TMS_FRAME |= {
    "waive": [
        f"{name}: elsewhere"
        for name in ("Column moment", "Beam moment", "Connector spacing", "Connector force")
    ]
}
TMS_FRAME |= {"V_col_frame": "20 kN", "V_beam_frame": "20 kN"}


@pytest.mark.parametrize(
    ("sheet", "sound", "change", "verdict"),
    [
        ("strategy-d", SPANS_ACROSS | {"gap_top": None}, {"gap_top": "5 mm"}, "fail"),
        ("strategy-d", SPANS_ACROSS | {"gap_top": None}, {"d_beam": "495 mm"}, "fail"),
        ("strategy-d", SPANS_ACROSS | {"gap_top": None}, {"gap_top": "0 mm"}, "review"),
        ("strategy-d", {}, {"h_inf": "1.5 m"}, "review"),
        ("strategy-d", {}, {"h_col": "3 m"}, "review"),
        ("panel", {"h_inf": "2.75 m"}, {"h_inf": "2.7 m"}, "review"),
        (
            "panel",
            {"h_i": "5.3 m", "Z": 0.2, "rigid_beams": True, "V_joint_cap": "550 kN"},
            {"h_i": "8.75 m"},
            "review",
        ),
        ("panel", {"M_beam": "150 kN*m"}, {"M_beam": "140 kN*m"}, "review"),
        ("panel", INNER_BAY, {"joint": "exterior"}, "review"),
        ("panel", INNER_BAY | {"g_joint": 10}, {"g_joint": 11}, "review"),
        ("frame-demands", {"drift": "0.01 %", "T_conn_cap": "420 kN"}, {"V_demand": "430 kN"}, "review"),
        ("strategy-d", {"T_p": "0.1 s", "T_1": "0.3 s"}, {"T_p": "0.7 s"}, "review"),
        ("in-plane", {"V_fre": None, "drift": None}, {"V_col_cap": "50 kN"}, "review"),
        ("in-plane", {"V_demand": None}, {"drift": "0.001 %"}, "review"),
        ("in-plane", TMS_PANEL, {"t_inf": "80 mm", "t_nom": "150 mm", "waive": "t_nom: plastered"}, "fail"),
        ("in-plane", TMS_PANEL, {"drift": "3 %", "waive": "drift: accepted"}, "review"),
        ("frame-demands", {}, {"V_col_frame": "900 kN", "waive": "V_col_frame: accepted"}, "fail"),
        ("frame-demands", {"rigid_columns": True, "T_conn_cap": None}, {"interior_columns": False}, "review"),
        ("frame-demands", {"P": "0 kN", "drift": "0.02 %", "T_conn_cap": "420 kN"}, {"drift": "0 %"}, "review"),
        ("frame-demands", TMS_FRAME | {"bond": "running"}, {"bond": None}, "review"),
        ("out-of-plane", {}, {"drift": "3 %"}, "review"),
        ("out-of-plane", {"gap_top": "20 mm", "q_demand": "1 kPa"}, {"A_op": "1 m2"}, "review"),
    ],
)
def test_one_change_to_a_sound_starter_loses_the_pass(starter, sheet, sound, change, verdict):
    assert calculate(sheet, starter(sheet) | sound).verdict == "pass"
    assert calculate(sheet, starter(sheet) | sound | change).verdict == verdict
