"""IS 1893 distributes the base shear by the square of the height, whatever the period."""

from concerns import raised
from pytest import approx

from infillcalc import calculate

GRID = ["0 m", "3.6 m", "7.2 m", "10.8 m"]
BLOCK = {
    "code": "geohazards", "grid_x": GRID, "grid_y": GRID, "storey_heights": ["3 m"] * 4,
    "storey_weights": ["1200 kN"] * 3 + ["900 kN"], "b_col": "500 mm", "d_col": "500 mm", "b_beam": "300 mm",
    "d_beam": "450 mm", "f_c": "30 MPa", "f_y_bar": "415 MPa", "col_bars": "3-20 mm; 2-20 mm; 3-20 mm",
    "col_ties": "5-12 mm @ 80 mm", "col_cover": "50 mm", "joint_ties": True, "V_joint_frame": "400 kN",
    "masonry": "clay", "f_m": "5 MPa", "f_vie": "0.3 MPa", "t_inf": ["230 mm", "230 mm", "150 mm", "150 mm"],
    "unit_weight": "19 kN/m3", "zone": "III", "soil": "medium",
    "walls": [{"storey": "all", "line": line, "bay": "1, 3"} for line in "AD14"],
}  # fmt: skip


def test_a_zone_implies_an_exponent_of_two():
    # 0.16 × 2.5 × 4500 kN, of which the two upper floors take (1200 × 81 + 900 × 144) / 280,800.
    report = calculate("building", BLOCK)
    found = next(check for check in report.checks if check["name"] == "Shear on the infill, storey 3, along x")
    assert found["demand"] == approx(1800e3 * 226_800 / 280_800)
    assert (report.verdict, found["utilisation"]) == ("fail", approx(1.08, abs=0.005))


def test_a_lower_exponent_is_queried():
    report = calculate("building", BLOCK, k_exponent=1)
    assert (report.verdict, raised(report, "review")) == ("review", {"low-exponent"})
