import pytest
from concerns import raised
from small_building import failed, record

from infillcalc import InputError, calculate

PANEL = {
    "masonry": "clay",
    "f_m": "10 MPa",
    "h_inf": "3 m",
    "L_inf": "4 m",
    "t_inf": "190 mm",
    "gap_top": "50 mm",
    "gap_side": "50 mm",
    "drift": "1 %",
    "compressibility": "75 %",
    "A_s": "200 mm2/m",
    "f_y": "420 MPa",
    "s_conn": "1 m",
    "F_conn_cap": "5 kN",
    "a_g": 0.25,
    "S_soil": 1.2,
    "T_p": "0.1 s",
    "T_1": "0.5 s",
    "unit_weight": "18 kN/m3",
    "h_i": "9 m",
    "h_n": "12 m",
}
CANTILEVER = {"partial_height": True, "s_conn": None, "q_a": 1, "a_g": 0.125, "M_anchor_cap": "7 kNm/m"}
NO_DEMAND = {"a_g": None, "S_soil": None}


def panel(**changes):
    return record("strategy-d", PANEL | changes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"gap_side_req": 0.04, "gap_top_req": 0.04, "q_demand": 1385.7, "q_cap": 6052, "F_conn": 2078.6}),
        ({"span": "horizontal"}, {"q_cap": 3404.2, "F_conn": 2771.5}),
        (CANTILEVER, {"q_cap": 1513.0}),
        ({"h_col": "3.6 m"}, {"gap_side_req": 0.048}),
        ({"drift": "0.1 %"}, {"gap_side_req": 0.0095, "gap_top_req": 0.0095}),
        ({"beam_sag": "36 mm"}, {"gap_side_req": 0.04, "gap_top_req": 0.048}),
        ({"phi_flexure": 0.6}, {"q_cap": 6052 / 1.5}),
        (
            {"T_p": "3 s", "waive": "unusual-value (T_p): measured; T_p: measured"},
            {"q_demand": 0.25 * 1.2 / 2 * 3420},
        ),
        (NO_DEMAND | {"q_demand": "2 kPa"}, {"q_demand": 2000, "F_conn": 3000}),
        (NO_DEMAND | {"S_DS": 1.0, "wall_type": "exterior"}, {"q_demand": 0.4 * 3420}),
        (NO_DEMAND | {"Z": 0.13, "R": 1, "site_class": "C"}, {"q_demand": 1.33 * 0.13 * 2.5 * 2 * 3420}),
    ],
)
def test_against_a_hand_working(changes, expected):
    found = panel(**changes)
    assert found["verdict"] == "pass"
    assert {name: found["results"][name] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("changes", [{}, {"span": "horizontal"}, {"partial_height": True}])
def test_the_steel_needed_returns_the_demand(changes):
    steel = panel(**changes)["results"]["A_s_req"]
    found = panel(**changes, A_s=f"{steel * 1e6} mm2/m")["results"]
    assert found["q_cap"] == pytest.approx(found["q_demand"])


def test_a_cantilever_has_no_top_joint_and_no_connectors():
    found = panel(partial_height=True, gap_top=None)
    assert [check["name"] for check in found["checks"]] == ["Gap at the side", "Out-of-plane flexure"]
    assert [missing["needs"] for missing in found["not_made"]] == [["M_anchor_cap"]]


def test_a_cantilevers_anchorage():
    # 1385.7 Pa x 3^2 / 2 = 6.236 kN m/m
    verdicts = [panel(**CANTILEVER | {"M_anchor_cap": f"{m} kNm/m"})["verdict"] for m in (6.24, 6.23)]
    assert verdicts == ["pass", "fail"]
    assert "cantilever-by-eurocode-8" in raised(panel(**CANTILEVER | {"q_a": None}), "review")


@pytest.mark.parametrize(
    ("changes", "needs"),
    [
        ({"F_conn_cap": None}, "F_conn_cap"),
        ({"gap_side": "49 mm"}, "h_col"),
        ({"L_inf": "19 m", "h_col": "3.4 m"}, "beam_sag"),
    ],
)
def test_a_blank_that_matters_is_asked_for(changes, needs):
    found = panel(**changes)
    assert (found["verdict"], found["not_made"][0]["needs"]) == ("review", [needs])


def test_no_steel_is_offered_when_none_would_yield():
    found = panel(**NO_DEMAND, q_demand="30 kPa", F_conn_cap="50 kN")
    assert failed(found) == ["Out-of-plane flexure"]
    assert found["results"]["A_s_req"] is None


def test_a_narrow_or_missing_gap_fails_and_says_what_to_do():
    found = panel(gap_side="39 mm", gap_top=None)
    assert failed(found) == ["Gap at the side", "Gap at the top"]
    assert "not-isolated" in raised(found, "fail")


@pytest.mark.parametrize(("spacing", "verdict"), [("1200 mm", "pass"), ("48 in", "pass"), ("1220 mm", "fail")])
def test_connector_spacing(spacing, verdict):
    assert panel(s_conn=spacing)["verdict"] == verdict


def test_connector_force():
    assert failed(panel(F_conn_cap="2 kN")) == ["Connector force"]


def test_good_gaps_alone_earn_no_pass():
    assert panel(**NO_DEMAND)["verdict"] == "unchecked"


@pytest.mark.parametrize("changes", [{"A_op": "1 m2"}, {"A_s": "1500 mm2/m"}])
def test_outside_the_strip_method_does_not_pass(changes):
    assert panel(**changes)["verdict"] == "review"


def test_the_inputs_of_other_panel_sheets_change_nothing():
    assert panel(code="nz-c7-2016", E_bc="25 GPa")["results"] == panel()["results"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"compressibility": None}, "compressibility .* is missing"),
        ({"drift": None}, "drift .* is missing"),
        ({"A_s": None}, "A_s .* is missing"),
        ({"s_conn": None}, "spans between connectors"),
        ({"t_outer": "90 mm"}, "cavity wall"),
        ({"Z": 0.4, "S_DS": 1}, "give only one"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(InputError, match=message):
        panel(**changes)


def test_an_exterior_walls_fasteners_are_given_their_own_force(starter):
    # 0.4 x 1.25 x 1.5 x (1 + 2 x 12 / 14) of 3.04 kPa, on 0.8 m by 1.5 m.
    site = {"a_g": None, "S_soil": None, "S_DS": 1.5, "wall_type": "exterior"}
    assert any(
        "must carry 7.426 kN" in flag for flag in calculate("strategy-d", starter("strategy-d") | site).flags
    )
