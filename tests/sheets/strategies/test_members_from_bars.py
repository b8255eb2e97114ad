"""The strategy sheets with their members' bars in place of capacities."""

import pytest
from concerns import raised

from infillcalc import InputError, calculate

COLUMN = {
    "b_col": "450 mm", "d_col": "450 mm", "f_c": "30 MPa", "f_y_bar": "415 MPa", "col_cover": "50 mm",
    "col_bars": "3-20 mm; 2-20 mm; 3-20 mm", "col_ties": "4-10 mm @ 100 mm", "N_col": "100 kN",
    "M_p": None, "V_col_cap": None,
}  # fmt: skip
# A lightly loaded column that hinges has only its ties, at up to 60 ksi.
V_COLUMN = 0.75 * 4 * 78.54 * 413.7 * 390 / 100


def capacity(report, start):
    return next(check["capacity"] for check in report.checks if check["name"].startswith(start))


@pytest.mark.parametrize(
    ("sheet", "check"),
    [
        ("strategy-a", "Column shear"),
        ("strategy-b", "Shear in the spine col"),
        ("strategy-c", "Shear in the ground"),
    ],
)
def test_the_bars_give_the_columns_capacity_unless_it_is_given(sheet, check, starter):
    inputs = starter(sheet) | COLUMN | ({"explore": False} if sheet == "strategy-a" else {})
    assert capacity(calculate(sheet, inputs), check) == pytest.approx(V_COLUMN, rel=2e-3)
    assert capacity(calculate(sheet, inputs, V_col_cap="123 kN"), check) == 123e3
    with pytest.raises(InputError, match="N_col"):
        calculate(sheet, inputs, N_col=None)
    with pytest.raises(InputError, match="N_col has 2 values"):
        calculate(sheet, inputs, N_col="100 kN; 200 kN")


def test_a_spines_beams_must_be_as_strong_both_ways(starter):
    beams = {"beam_ties": "2-10 mm @ 100 mm", "beam_cover": "40 mm", "M_n_bm": None, "V_bm_cap": None}
    inputs = starter("strategy-b") | COLUMN | beams

    def queried(bars):
        return "uneven-beams" in raised(calculate("strategy-b", inputs, beam_bars=bars))

    assert queried("4-20 mm; 2-16 mm") and not queried("2-20 mm; 2-20 mm")


def test_R_p_is_still_taken_for_R_wall(starter):
    def face_load(**changes):
        checks = calculate("strategy-a", starter("strategy-a"), explore=False, **changes).checks
        return next(check["demand"] for check in checks if check["name"].startswith("Out-of-plane"))

    assert face_load(R_p=1) == face_load(R_wall=1) == pytest.approx(1.5 * face_load(R_wall=1.5))
    with pytest.raises(InputError, match="earlier name"):
        face_load(R_p=1, R_wall=2)


def test_an_overloaded_column_fails_though_its_moment_and_shear_are_small(starter):
    report = calculate("strategy-a", starter("strategy-a") | COLUMN, N_col="4500 kN", explore=False)
    assert "axial-overload" in raised(report, "fail")


def test_a_spine_column_has_no_help_from_compression(starter):
    report = calculate("strategy-b", starter("strategy-b") | COLUMN, N_col="1700 kN")
    assert capacity(report, "Shear in the spine col") == pytest.approx(V_COLUMN, rel=2e-3)
