import math

import pytest

from infillcalc import InputError, calculate
from infillcalc.calc import markdown, printing
from infillcalc.calc.errors import UserError
from infillcalc.explore import design_chart, remedies, sensitivity, sweep
from infillcalc.figures import Picture

# Sliding gives 0.41 × 110 × 4200 N = 189.42 kN, and crushing 250 × 110 × 8 N = 220 kN.
PANEL = {
    "code": "nz-c7-2024",
    "masonry": "clay",
    "f_m": "8 MPa",
    "h_inf": "3 m",
    "L_inf": "4.2 m",
    "t_inf": "110 mm",
    "h_col": "3.5 m",
    "E_bc": "23.5 GPa",
    "I_bc": "1070e6 mm4",
    "E_bb": "23.5 GPa",
    "I_bb": "1250e6 mm4",
}


def answers(report):
    return remedies(report).set_index(["target", "input"]).value


def section(report, key):
    return markdown.markdown(printing.section(report, key)[0])


def test_the_least_thickness_is_found_and_a_futile_input_is_named():
    report = calculate("in-plane", PANEL, V_demand="300 kN", t_net="110 mm", explore=True)
    found = answers(report)
    assert found["pass", "t_inf"] == pytest.approx(0.175)  # 300 000 / (0.41 × 4200) = 174.2 mm
    assert math.isnan(found["pass", "f_m"])
    assert "No change to the compressive strength of the masonry or the second" in section(report, "remedies")


def test_each_band_is_reached_by_the_strength_that_the_power_law_gives():
    tight = calculate("out-of-plane", PANEL).to_dict()["results"]["q_cap"]
    found = answers(calculate("out-of-plane", PANEL, q_demand=f"{10 / 3 * tight} Pa"))
    for band in (34, 67, 100):
        exact = 8e6 * (band / 30) ** (4 / 3)
        assert exact <= found[f"{band} %NBS", "f_m"] <= 1.01 * exact


def test_packing_a_gap_is_offered_even_where_there_was_no_arch():
    report = calculate("out-of-plane", PANEL, q_demand="1 kPa", gap_top="9 mm", gap_side="9 mm")
    assert answers(report)["100 %NBS", "gaps"] == 0


def test_no_answer_lies_outside_the_methods_range():
    # h/t would have to fall below 6.8, and the thickness stops counting at h/8.
    assert answers(calculate("out-of-plane", PANEL, q_demand="150 kPa")).isna()["100 %NBS", "t_inf"]


def test_a_remedy_that_fails_the_column_says_so():
    report = calculate("in-plane", PANEL, V_demand="300 kN", V_col_cap="250 kN", explore=True)
    # With no load or drift given, the frame takes the crushing strength: 250 × 175 × 8 N.
    assert "220 kN → 350 kN: **over its capacity**" in section(report, "remedies")


def test_a_frame_is_relieved_by_a_weaker_panel():
    found = answers(
        calculate("frame-demands", PANEL, V_col_cap="150 kN", drift="0 %", P="0 kN", waive="drift: none")
    )
    assert found["pass", "t_inf"] == pytest.approx(0.0871)  # 150 000 / (0.41 × 4200) = 87.11 mm
    assert found["pass", "V_col_cap"] == pytest.approx(190e3)


def test_the_optional_sections_are_off_unless_asked_for_and_change_no_result():
    plain, asked = (calculate("in-plane", PANEL, V_demand="300 kN", explore=on) for on in (None, True))
    assert set(printing.section_titles(asked)) - set(printing.section_titles(plain)) == {
        "remedies",
        "sensitivity",
    }
    assert plain.to_dict() == asked.to_dict()


def test_sensitivity_follows_the_governing_equation():
    base = 300 / 189.42
    table = sensitivity(calculate("in-plane", PANEL, V_demand="300 kN")).set_index("input")
    assert list(table.loc["t_inf", ["lower", "higher"]]) == pytest.approx([base / 0.8, base / 1.2])
    assert list(table.loc["f_m", ["lower", "higher"]]) == pytest.approx([300 / 176, base])
    assert table.index[0] == "t_inf" and "I_bc" not in table.index


def test_a_sweep_marks_where_the_mode_changes(tmp_path):
    frame = sweep(calculate("in-plane", PANEL), f_m=("4 MPa", "10 MPa", 7), t_inf=["110 mm", "220 mm"])
    expected = [min(250 * t * f, 0.41 * t * 4200) for f in range(4, 11) for t in (110, 220)]
    assert list(frame.V_cap) == pytest.approx(expected)
    assert set(frame[frame["mode"] == "corner crushing"].f_m) == {4e6, 5e6, 6e6}
    design_chart(frame, "V_cap").save(tmp_path / "chart.svg")
    assert "Corner crushing" in (tmp_path / "chart.svg").read_text(encoding="utf-8")


def test_an_impossible_point_of_a_sweep_is_an_error_row():
    frame = sweep(calculate("in-plane", PANEL), h_inf=["3 m", "4 m"])
    assert list(frame.verdict) == ["unchecked", "error"] and "h_col" in frame.error[1]


@pytest.mark.parametrize("names", ["f_m", "t_inf, L_inf"])
@pytest.mark.parametrize("sheet", ["out-of-plane", "in-plane", "frame-demands"])
def test_a_sheet_draws_its_own_design_chart(sheet, names, starter):
    drawing = printing.section(calculate(sheet, starter(sheet), sweep=names), "sweep")[1]
    assert "tilisation" in Picture(drawing, "si").svg


def test_bad_requests_get_a_sentence():
    report = calculate("in-plane", PANEL)
    with pytest.raises(InputError, match="did you mean t_inf"):
        sweep(report, t_ifn=["1 m"])
    with pytest.raises(InputError, match="has no unit"):
        sweep(report, t_inf=(100, 200, 5))
    with pytest.raises(UserError, match="one or two"):
        sweep(report)
    with pytest.raises(InputError, match="name one or two of"):
        calculate("in-plane", PANEL, sweep="colour")
