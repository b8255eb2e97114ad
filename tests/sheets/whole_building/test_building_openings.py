"""A building whose walls have vents, windows and sills."""

from math import hypot

import pytest
from concerns import raised
from pytest import approx
from small_block import ASSESSED, PLAIN, building, results, wall, walls_of

from infillcalc import InputError

WINDOW = {"L_op": "1.2 m", "h_op": "1 m", "h_sill": "0.9 m", "x_op": "centre"}
HUT = ASSESSED | PLAIN | {"grid_x": "0 m; 4 m", "storey_heights": "3 m", "storey_weights": "400 kN"}
HUT |= {"cracked_col": 0.5}
EI = 25e9 * 0.5 * 0.4**4 / 12


def with_long_walls(base, **cells):
    """The walls along x have these cells."""
    return building(base, walls=[wall("all", line, "all", **cells if line in "AB" else {}) for line in "AB12"])


def captive_rows(part):
    return [row.given for row in part.working.given["cases"].rows if "captive" in row.given.get("member", "")]


def test_a_building_with_windows_can_pass():
    assert with_long_walls(HUT, **WINDOW).verdict == "pass"


def test_vents_leave_the_walls_nearly_solid_and_never_stronger():
    solid, vented = (with_long_walls(ASSESSED, A_op=area) for area in ("0 m2", "0.1 m2"))
    assert results(vented)["T_x"] == approx(results(solid)["T_x"], rel=0.02)
    for id_, part in walls_of(vented).items():
        twin = walls_of(solid)[id_].values
        assert part.values["drift"] == approx(twin["drift"], rel=0.03)
        assert 0.85 * twin["V_cap"] < part.values["V_cap"] <= 1.001 * twin["V_cap"]


def test_a_large_opening_lowers_the_score_and_the_frame_takes_the_load():
    weak = HUT | {"Z": 0.4, "M_col": "80 kN*m"}
    solid, pierced = (with_long_walls(weak, A_op=area) for area in ("0 m2", "4.5 m2"))
    assert results(pierced)["nbs_x"] < 0.5 * results(solid)["nbs_x"]
    assert pierced.to_dict()["weaknesses"][0]["mechanism"] == "Column flexure"


def test_a_sill_has_the_stiffness_and_strength_of_its_captive_column():
    report = with_long_walls(HUT, h_inf="1 m", M_col="150 kN*m", phi_o=1.25)
    sill, free = walls_of(report)["S1-A-1"], 3 - 0.45 - 1
    stiffness = 1 / (1 / sill.values["k_lateral"] + free**3 / (12 * EI))
    # The columns stretch a little, and so does the beam.
    assert sill.values["V_demand"] / (3 * sill.values["drift"]) == approx(stiffness, rel=0.06)
    along_x = next(block for block in report.working.sections["storeys"].blocks if hasattr(block, "rows"))
    assert along_x.rows[0][2] == approx(2 * (2 * 150e3 / 1.25 / free))
    assert "slenderness-untested" not in raised(report)


def test_a_strip_window_has_no_strut_but_shortens_its_columns():
    report = with_long_walls(HUT, L_op="3.6 m", h_op="1.55 m", h_sill="1 m", x_op="centre")
    part = walls_of(report)["S1-A-1"]
    L, h, t, E = 3.6, 2.55, 0.2, 700 * 6e6
    r = hypot(L, h)
    width = 0.18 * (3 * (E * t * 2 * L * h / r**2 / (4 * EI * h)) ** 0.25) ** -0.25 * r
    stiffness = 1 / (r**3 / (width * t * E * L**2) + 1.55**3 / (12 * EI))
    frame = results(report)["V_b_x"] / 4
    assert captive_rows(part)[0]["V_sway"] == approx(stiffness * 3 * part.values["drift"] + frame, rel=0.01)
    assert "In-plane shear" not in {check["name"] for check in part.checks}


def test_only_the_column_beside_the_door_is_captive_whichever_way_the_plan_is_drawn():
    door, found = WINDOW | {"L_op": "0.9 m", "h_op": "2.1 m", "h_sill": "0 m"}, []
    for x, near in (("0.2 m", "1"), ("2.5 m", "2")):
        weak = [{"member": "column", "storey": 1, "line": "A", "at": near, "M_col": "60 kN*m"}]
        report = with_long_walls(HUT | {"members": weak}, **door | {"x_op": x})
        members = {row["member"] for row in captive_rows(walls_of(report)["S1-A-1"])}
        assert members == {f"captive column A/{near} in storey 1"}
        found.append(results(report)["nbs"])
    assert found[0] == approx(found[1])


def test_a_column_between_a_door_and_a_high_window_is_captive_over_their_overlap():
    door = wall(1, "A", 1, L_op="0.9 m", h_op="2.1 m", h_sill="0 m", x_op="2.7 m")
    window = wall(1, "A", 2, L_op="1 m", h_op="1.1 m", h_sill="1.4 m", x_op="0 m")
    parts = walls_of(building(HUT, grid_x="0 m; 4 m; 8 m", walls=[door, window]))
    for part in parts.values():
        assert [row["length"] for row in captive_rows(part) if row["check"] == "Column shear"] == [approx(0.7)]


def test_a_rows_openings_replace_the_typical_walls():
    rows = [
        wall(1, "A", 1),
        wall(1, "B", 1, **{"Window width (mm)": "600; 900", "Window position (mm)": "centre"}),
        wall(1, "1", 1, A_op="2 m2"),
        wall(1, "2", 1, **{"Window width (mm)": "none"}),
    ]
    parts = building(HUT | WINDOW, walls=rows).parts
    assert [part.working.value("A_op") or 0 for part in parts] == approx([1.2, 1.5, 2, 0])
    (one,) = building(HUT | WINDOW, x_op="0.3 m; 2 m", walls=[wall(1, "A", 1, L_op="1 m")]).parts
    assert (one.working.value("A_op"), "opening-assumed" in raised(one)) == (1, True)


def test_a_height_for_each_storey_still_goes_with_an_area():
    parts = building(ASSESSED, A_op="1.5 m2", h_op=["1 m", "1.5 m"]).parts
    assert {(part.place["storey"], *part.working.given["h_op"]) for part in parts} == {(1, 1), (2, 1.5)}


def test_an_opening_that_does_not_fit_is_told_by_its_row():
    with pytest.raises(InputError, match=r"rows 1 and 2: x_op does not fit: the opening needs 4200 mm"):
        with_long_walls(HUT, **WINDOW | {"x_op": "3 m"})
