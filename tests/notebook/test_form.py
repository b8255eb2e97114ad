"""The page and its form, driven without a browser."""

import json
import tomllib

import pytest
from forms import box, do, opened, put, words

from infillcalc import InputError, formula, open_sheet
from infillcalc.folders import templates_folder
from infillcalc.kinds import Force, Length
from infillcalc.notebook import kernel
from infillcalc.sheets import SHEETS


@pytest.mark.parametrize("name", SHEETS)
def test_every_input_has_its_box_and_keeps_its_value(name, screen, starter):
    given = {key: raw for key, raw in starter(name).items() if key != "walls"}
    _, form = opened(name, given)
    unboxed = {key for key in SHEETS[name].by_name if f'data-name="{key}"' not in form.html()}
    assert unboxed == {"from_example", "units"} and 'data-do="units"' in form.html()
    before = dict(screen.record["typed"])
    for key in [key for key, raw in before.items() if isinstance(raw, str) and key != "units"]:
        put(form, key, box(form, key))
    assert screen.record["typed"] == before


def test_a_change_redraws_text_figure_and_record(screen, starter):
    _, form = opened("in-plane", starter("in-plane"), "drawing")
    put(form, "t_inf", "110 mm")
    assert "213.4 kN" in screen.text and "431.5" not in screen.text
    assert {found["fingerprint"] for found in screen.stored} == {screen.record["fingerprint"]}
    assert any(found.get("svg") for found in screen.stored)


def test_a_bad_entry_takes_every_answer_off_the_page(screen, starter):
    _, form = opened("in-plane", starter("in-plane"), "drawing", "strength")
    put(form, "f_m", "<b>8")
    assert "kN" not in screen.text and not any("svg" in found for found in screen.stored)
    assert "<b>8" not in screen.text + form.html()
    assert screen.record["record"]["verdict"] == "error"


def test_only_the_chosen_codes_inputs_are_shown_unless_they_need_mending(screen, starter):
    _, form = opened("in-plane", starter("in-plane"))
    assert box(form, "drift") and box(form, "bond") is None
    put(form, "drift", "nonsense")
    put(form, "code", "tms-402")
    assert (box(form, "bond"), box(form, "drift"), box(form, "V_fre")) == ("", "nonsense", None)
    put(form, "drift", "")
    assert screen.record["record"]["verdict"] == "fail"
    assert screen.record["typed"]["V_fre"] == starter("in-plane")["V_fre"]


def test_inputs_are_saved_and_loaded_with_nothing_lost(screen, starter, tmp_path):
    _, form = opened("in-plane", starter("in-plane"))
    path = tmp_path / "my-in-plane.toml"
    do(form, "save_inputs")
    edited = path.read_text(encoding="utf-8").replace("230 mm", "110 mm") + 'q_demand = "2 kPa"\n'
    path.write_text(edited, encoding="utf-8")
    do(form, "load_inputs")
    assert "213.4 kN" in screen.text
    put(form, "project", 'Ōtautahi "β"')
    do(form, "save_inputs")
    saved = tomllib.loads(path.read_text(encoding="utf-8"))
    assert (saved["q_demand"], saved["project"]) == ("2 kPa", 'Ōtautahi "β"')
    assert [old.read_text(encoding="utf-8") for old in tmp_path.glob("superseded/*/*")] == [edited]


def test_a_file_with_an_unknown_name_is_not_loaded(screen, starter, tmp_path):
    _, form = opened("in-plane", starter("in-plane"))
    (tmp_path / "my-in-plane.toml").write_text('h_ifn = "2 m"', encoding="utf-8")
    do(form, "load_inputs")
    assert "did you mean h_inf" in words(form)
    assert "431.5 kN" in screen.text


def test_reopening_keeps_the_form_except_where_the_parameters_were_edited(
    screen, starter, tmp_path, monkeypatch
):
    namespace = starter("in-plane") | {"__name__": "__main__"}
    _, form = opened("in-plane", namespace)
    put(form, "t_inf", "110 mm")
    put(form, "P", "0 kN")
    path = tmp_path / "saved.ipynb"
    cell = {"id": "opening", "outputs": [{"metadata": {"infillcalc": screen.record}}]}
    path.write_text(json.dumps({"cells": [cell]}), encoding="utf-8")
    monkeypatch.setenv("JPY_SESSION_NAME", str(path))
    _, form = opened("in-plane", namespace | {"P": "50 kN"})
    assert (box(form, "t_inf"), box(form, "P")) == ("110 mm", "50 kN")
    do(form, "parameters")
    assert screen.record["typed"]["t_inf"] == "230 mm"
    do(form, "undo")
    assert screen.record["typed"]["t_inf"] == "110 mm"


def test_running_the_opening_cell_again_redraws_the_cells_below(screen, starter):
    namespace = starter("in-plane") | {"__name__": "__main__"}
    namespace["page"], _ = opened("in-plane", namespace)
    open_sheet("in-plane", namespace | {"t_inf": "110 mm"})
    assert "213.4 kN" in screen.text and "431.5" not in screen.text


def test_a_misspelt_parameter_stops_the_sheet(screen, starter):
    cell = 'f_m = "8 MPa"\nh_inf = "3 m"\nt_inf = "230 mm"\ngap_tpo = "9 mm"'
    opened("in-plane", starter("in-plane") | {"__name__": "__main__", "In": [cell], "gap_tpo": "9 mm"})
    assert "did you mean gap_top" in screen.record["record"]["error"]


def test_an_engineers_own_check_is_live_and_counts(screen, starter):
    page, form = opened("in-plane", starter("in-plane"))

    @formula("Shear allowed on a repaired panel")
    def V_repaired(V_cap: Force) -> Force:
        return 0.5 * V_cap

    @page.add
    def after_repair(calc):
        calc.check("Repaired panel", calc["V_demand"], calc.step(V_repaired))

    assert screen.record["record"]["governing"] == "Repaired panel"
    put(form, "t_inf", "110 mm")
    assert "106.7" in screen.text


def test_a_fault_in_added_working_is_shown(screen, starter):
    page, _ = opened("in-plane", starter("in-plane"))

    @formula("Wrong kind")
    def wrong(V_cap: Length) -> Length:
        return V_cap

    page.add(lambda calc: calc.step(wrong))
    assert "needs a length" in screen.text and "431.5" not in screen.text


def test_a_cell_that_read_the_results_is_marked_when_they_change(screen, starter):
    page, form = opened("in-plane", starter("in-plane"))
    assert page.report.verdict == "pass"
    put(form, "t_inf", "110")
    assert "Out of date" in screen.text
    put(form, "t_inf", "thick")
    assert "Out of date" in screen.text
    with pytest.raises(InputError):
        assert page.report
    put(form, "t_inf", "230 mm")
    assert "Out of date" not in screen.text


def test_storeys_have_a_box_each_and_the_layout_is_clicked(screen, starter):
    _, form = opened("strategy-a", starter("strategy-a"))
    do(form, "storeys", at="1")
    put(form, "t_inf", "250")
    put(form, "t_inf", "200", at="4")
    do(form, "building", "choose", "wall 2 A 0")
    do(form, "building", "mark", ".")
    put(form, "bays", box(form, "bays") + "; 3")
    typed = screen.record["typed"]
    assert typed["t_inf"] == ["250 mm"] * 4 + ["200 mm"]
    assert typed["storey_weights"] == ["2300 kN", "2250 kN", "2200 kN", "2200 kN", "1550 kN"]
    assert typed["layout"] == ["##.###", ".#.###", "##.###", "##.###", "##.###"]
    assert len(screen.record["record"]["results"]["F_x"]) == 5


def test_a_storeys_layers_of_bars_stay_together(screen, starter):
    heavy, light = "3-20 mm; 2-20 mm; 3-20 mm", "3-16 mm; 2-16 mm; 3-16 mm"
    _, form = opened("strategy-a", starter("strategy-a"))
    put(form, "col_bars", light)
    assert (screen.record["typed"]["col_bars"], box(form, "col_bars")) == ([light], light)
    put(form, "col_bars", heavy, at="0")
    assert screen.record["typed"]["col_bars"] == [heavy, light, light, light]
    put(form, "col_bars", " | ".join([heavy, heavy, light, light]))
    do(form, "save_inputs")
    do(form, "undo")
    do(form, "load_inputs")
    assert screen.record["typed"]["col_bars"] == [heavy, heavy, light, light]


def test_lists_of_unequal_length_are_not_quietly_filled(screen, starter):
    _, form = opened("strategy-a", starter("strategy-a") | {"t_inf": ["290 mm", "230 mm"]})
    put(form, "S_a", "0.4")
    assert "t_inf" in screen.record["record"]["error"] and screen.record["typed"]["t_inf"] == [
        "290 mm",
        "230 mm",
    ]


@pytest.mark.parametrize(
    ("units", "name", "text", "stored"),
    [
        ("si", "t_inf", "110", "110 mm"),
        ("us", "t_inf", "7 5/8", "7 5/8 in"),
        ("si", "h_inf", "3.7 - 0.5", "3.7 m - 0.5 m"),
        ("us", "h_inf", "10", "10 ft"),
        ("us", "h_inf", "3 m", "3 m"),
        ("si", "E_bc", "25", "25 GPa"),
        ("si", "drift", "0.05", "0.05 %"),
        ("si", "job", "007", "007"),
    ],
)
def test_a_bare_number_takes_the_unit_of_its_box(units, name, text, stored, screen, starter):
    _, form = opened("in-plane", starter("in-plane") | {"units": units})
    put(form, name, text)
    assert box(form, name) == screen.record["typed"][name] == stored
    assert screen.record["record"]["verdict"] != "error"


def test_a_message_follows_the_switch_of_units(screen, starter):
    _, form = opened("in-plane", starter("in-plane"))
    do(form, "units", "us")
    put(form, "t_inf", "230")
    assert '"230 in" is outside the plausible range: give a length from 0.3937 in to 59.06 in.' in words(form)


def test_a_route_hides_the_others_fields_and_gives_them_back(screen, starter):
    _, form = opened("panel", starter("panel"))
    before = screen.record["record"]
    assert (box(form, "Z"), box(form, "S_DS"), box(form, "I_bc")) == ("0.3", None, None)
    do(form, "route", "The face load is", value="A known pressure")
    put(form, "q_demand", "2")
    assert box(form, "Z") is None and screen.record["record"]["results"]["q_demand"] == 2000
    do(form, "route", "The face load is", value="By NZS 1170.5")
    assert screen.record["record"] == before


def test_no_route_hides_a_value_that_is_in_use(screen, starter):
    _, form = opened("panel", starter("panel") | {"I_bc": "1700e6 mm4"})
    assert (box(form, "I_bc"), box(form, "cracked_col")) == ("1700e6 mm4", "0.5")


def test_a_fill_shows_in_the_boxes_and_is_one_step_to_undo(screen, starter):
    _, form = opened("panel", starter("panel"))
    do(form, "fill", "Z", value="Wellington")
    do(form, "fill", "masonry", value="CMU, hollow, 8 in")
    assert [box(form, name) for name in ("Z", "masonry", "t_inf", "t_net")] == [
        "Wellington",
        "concrete",
        "7 5/8 in",
        "2.5 in",
    ]
    do(form, "undo")
    assert [box(form, name) for name in ("Z", "masonry", "t_inf", "t_net")] == [
        "Wellington",
        "clay",
        "140 mm",
        "",
    ]
    do(form, "redo")
    assert box(form, "t_inf") == "7 5/8 in"


def test_a_grouted_fill_grouts_the_bond_and_another_does_not(screen, starter):
    _, form = opened("panel", starter("panel") | {"code": "tms-402"})
    do(form, "fill", "masonry", value="CMU, grouted, 8 in")
    assert form.draft.typed["bond"] == "running-grouted"
    do(form, "fill", "masonry", value="CMU, hollow, 8 in")
    assert not form.draft.typed.get("bond")


def test_an_examples_value_is_marked_until_it_is_changed_or_confirmed(screen, starter):
    def marked():
        return [line.split(" | ")[0][2:] for line in screen.text.split("\n") if "**example**" in line]

    _, form = opened("in-plane", starter("in-plane") | {"__name__": "__main__"}, "inputs")
    count = len(marked())
    assert (
        "Clear height of the panel" in marked()
        and f"not confirmed for this job:** {count} inputs" in screen.text
    )
    put(form, "t_inf", "110")
    do(form, "confirm", "h_inf")
    assert "Clear height of the panel" not in marked() and len(marked()) == count - 2
    do(form, "confirm")
    assert "example" not in screen.text


def test_the_cells_metadata_carries_the_form_over_a_restart(screen, starter, monkeypatch):
    namespace = starter("panel") | {"__name__": "__main__"}
    _, form = opened("panel", namespace)
    put(form, "t_inf", "110")
    do(form, "route", "The frame is given by", value="E and I")
    stored = json.loads(json.dumps(form.widget.kept))
    monkeypatch.setattr(kernel, "kept", lambda: stored)
    _, form = opened("panel", namespace)
    assert (box(form, "t_inf"), box(form, "b_col")) == ("110 mm", None)
    do(form, "undo")
    assert box(form, "b_col") == "450 mm"


@pytest.mark.parametrize(("opening", "thickness"), [("first", "110 mm"), ("second", "140 mm")])
def test_the_kernel_remembers_a_form_only_for_the_tab_that_it_was_typed_in(
    opening, thickness, screen, starter, monkeypatch
):
    namespace = starter("panel") | {"__name__": "__main__"}
    monkeypatch.setattr(kernel, "kept", lambda: {"opening": "first"})
    namespace["page"], form = opened("panel", namespace)
    put(form, "t_inf", "110")
    monkeypatch.setattr(kernel, "kept", lambda: {"opening": opening})
    assert box(opened("panel", namespace)[1], "t_inf") == thickness


def test_a_lost_parameters_cell_does_not_empty_the_form(screen, starter, monkeypatch):
    _, form = opened("panel", starter("panel") | {"__name__": "__main__"})
    monkeypatch.setattr(kernel, "kept", form.kept)
    assert box(opened("panel", {"__name__": "__main__"})[1], "t_inf") == "140 mm"


def test_an_entry_for_a_storey_is_refused_once_the_storeys_have_shifted(screen, starter):
    _, form = opened("strategy-a", starter("strategy-a"))
    do(form, "storeys", at="1")
    do(form, "set", "storey_weights", "3", value="1600", of="4")
    assert '"1600" was not entered' in words(form) and "1600 kN" not in screen.record["typed"]["storey_weights"]


def test_export_refuses_a_notebook_that_is_not_the_one_on_screen(screen, starter, tmp_path, monkeypatch):
    other = tmp_path / "old name.ipynb"
    other.write_bytes((templates_folder() / "in-plane.ipynb").read_bytes())
    monkeypatch.setenv("JPY_SESSION_NAME", str(other))
    page, form = opened("in-plane", starter("in-plane"))
    page.add(lambda calc: calc.flag("fail", "The wall is cracked."))
    do(form, "export")
    assert "other results than those on screen" in words(form)
    assert list(tmp_path.iterdir()) == [other]


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_boxes_take_several_openings_and_the_word_centre(units, screen, starter):
    _, form = opened("in-plane", starter("in-plane") | {"units": units, "x_op": "centre"})
    for name, text in {"L_op": "0.6 m; 0.9 m", "h_op": "1 m", "h_sill": "0.9 m", "x_op": "centre"}.items():
        put(form, name, text)
    assert box(form, "L_op") == "0.6 m; 0.9 m"
    assert screen.record["record"]["verdict"] != "error"
    assert box(form, "x_op") == "centre"
