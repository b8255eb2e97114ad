"""A whole job in JupyterLab, by clicks and typing alone."""

import hashlib
import io
import json
import os
import re

import pytest
from browsing import CHROMIUM, Lab, open_lab
from openpyxl import Workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from infillcalc.export import render
from infillcalc.folders import templates_folder

pytestmark = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="no Chromium on PATH")
SURVEY = """id,sheet,code,masonry,f_m (MPa),h_inf (m),L_inf (m),t_inf (mm),E_bc (GPa),I_bc (mm4),h_col (m),V_demand (kN)
Light,in-plane,nz-c7-2024,clay,8,3,4.2,230,23.5,1070e6,3.5,100
Heavy,in-plane,nz-c7-2024,clay,8,3,4.2,230,23.5,1070e6,3.5,900
Unread,in-plane,nz-c7-2024,clay,8,3,4.2,thick,23.5,1070e6,3.5,100
"""  # noqa: E501


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    assert CHROMIUM, "CI must have Chromium"
    with open_lab(tmp_path_factory.mktemp("job"), tmp_path_factory.mktemp("jupyter")) as opened:
        yield opened
        assert opened.outside == []


def text_of(path):
    return " ".join(" ".join(page.extract_text().split()) for page in PdfReader(path).pages)


def export(lab, name):
    lab.click("Export")
    expect(lab.status.get_by_role("link", name=name)).to_be_visible()
    return text_of(lab.folder / name)


def test_a_panel_goes_from_the_form_to_a_document_and_loses_nothing(lab):
    lab.begin("One panel", "From the example")
    expect(lab.banner).to_contain_text("PASS")
    for part in (lab.banner, lab.panel.locator(".infillcalc-sketch"), lab.field("t_inf")):
        expect(part).to_be_in_viewport(ratio=1)
    expect(lab.panel.locator(".jp-CodeCell .cm-editor:visible")).to_have_count(0)
    lab.picture("panel")

    lab.type("h_inf", "3.5 - 0.5")
    expect(lab.field("h_inf")).to_have_value("3.5 m - 0.5 m")
    lab.type("t_inf", "9000")
    expect(lab.banner).to_contain_text('"9000 mm" is outside the plausible range')
    lab.picture("bad-entry")
    lab.click("Undo")
    expect(lab.field("t_inf")).to_have_value("140 mm")
    lab.type("t_inf", "90")
    # 0.41 × 90 × 4200 + 0.45 × (30 000 + (0.003 f)² × 90 × 4200 × 5600) N is 200 f kN at f = 0.875
    expect(lab.banner).to_contain_text("175.0 kN")
    for _ in range(3):  # saves that overlap must not be taken for a change on disk
        lab.field("t_inf").press("Control+s")
    text = export(lab, "P1-panel-1.pdf")
    assert all(words in text for words in ("FAIL", "175.0", "Example values, not confirmed"))
    lab.picture("exported")

    lab.menu("File", "Rename Notebook…")
    lab.page.locator(".jp-Dialog input").fill("north.ipynb")
    lab.page.keyboard.press("Enter")
    expect(lab.page.get_by_role("tab", name="north.ipynb")).to_be_visible()
    (lab.folder / "panel-1.ipynb").write_bytes((templates_folder() / "panel.ipynb").read_bytes())
    lab.menu("Edit", "Clear Outputs of All Cells")
    expect(lab.banner).to_have_count(0)
    lab.menu("Kernel", "Restart Kernel…")
    lab.page.locator(".jp-Dialog .jp-mod-accept").click()
    expect(lab.field("t_inf")).to_have_value("90 mm")
    assert "175.0" in export(lab, "P1-north.pdf")

    lab.click("Undo")
    expect(lab.banner).to_contain_text("PASS")
    assert "PASS" in export(lab, "P1-north.pdf")
    (kept,) = lab.folder.glob("superseded/*/P1-north.pdf")
    assert "175.0" in text_of(kept)

    lab.close()
    recent = lab.home().get_by_role("row").filter(has_text="north")
    expect(recent).to_contain_text("PASS")
    lab.picture("start")
    recent.get_by_role("link").click()
    expect(lab.field("h_inf")).to_have_value("3.5 m - 0.5 m")
    expect(lab.panel).not_to_contain_text("model not found")
    lab.panel.get_by_label("Z for a town").select_option("Wellington")
    expect(lab.field("Z")).to_have_value("Wellington")
    lab.panel.get_by_label("The face load is").select_option("A known pressure")
    expect(lab.field("Z")).to_be_hidden()
    lab.click("US")
    lab.type("q_demand", "500")
    expect(lab.banner).to_contain_text("Demand 500 psf")
    lab.click("Show code")
    expect(lab.panel.get_by_text("open_sheet").first).to_be_visible()
    lab.close()


def test_a_blank_panel_is_led_by_its_links_to_a_waiver(lab):
    lab.begin("One panel", "Blank")
    lab.banner.get_by_role("link", name="Bars of a column").click()
    expect(lab.field("col_bars")).to_be_focused()
    lab.panel.get_by_label("The frame is given by").select_option("E and I")
    expect(lab.banner).not_to_contain_text("Bars of a column")
    lab.banner.get_by_role("link", name="Modulus of the columns").click()
    expect(lab.field("E_bc")).to_be_focused()
    lab.page.keyboard.type("25\n")
    expect(lab.banner).not_to_contain_text("Modulus of the columns")
    for name in ("T_conn_cap", "unit_weight"):  # each opens its group
        lab.banner.locator(f"a[data-name={name}]").click()
        expect(lab.field(name)).to_be_focused()
    lab.picture("blank")

    (lab.folder / "my-panel.toml").write_bytes((templates_folder() / "inputs/panel.toml").read_bytes())
    lab.panel.get_by_text("Input file and parameters cell").click()
    lab.click("Load inputs")
    expect(lab.banner).to_contain_text("PASS")
    for name, text in (("T_conn_cap", ""), ("unit_weight", "9")):
        lab.type(name, text)
    omitted, concern = (lab.panel.locator(".infillcalc-doubt").nth(at) for at in (0, 1))
    for matter, name in ((concern, "unit_weight"), (omitted, "T_conn_cap")):
        matter.get_by_role("link").click()
        expect(lab.field(name)).to_be_focused()
    lab.picture("concerns")
    for matter, reason in ((omitted, "Inner bay"), (concern, "Weighed")):
        matter.get_by_role("textbox").fill(reason)
        matter.get_by_role("textbox").press("Enter")
    expect(lab.banner).to_contain_text("PASS")
    assert "Connection tension: Inner bay; " in lab.field("waive").input_value()
    lab.picture("waived")
    lab.save()
    lab.close()


def test_a_notebook_with_other_code_waits_to_be_run(lab):
    notebook = json.loads((templates_folder() / "in-plane.ipynb").read_bytes())
    own = notebook["cells"][-1] | {"id": "own", "source": "import beside", "outputs": []}
    (lab.folder / "beside.py").write_text("open('ran', 'w').close()", encoding="utf-8")
    notebook["cells"].insert(0, own)
    (lab.folder / "received.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    lab.open("received.ipynb")
    expect(lab.panel).to_contain_text("so it was not run")
    expect(lab.page.locator("#jp-main-statusbar")).to_contain_text("Idle")
    lab.picture("not-run")
    assert not (lab.folder / "ran").exists()
    lab.panel.get_by_role("button", name="Run", exact=True).click()
    expect(lab.banner).to_contain_text("PASS")
    assert (lab.folder / "ran").exists()
    lab.type("t_inf", "200")  # so that it is saved
    expect(lab.field("t_inf")).to_have_value("200 mm")
    lab.close()


def test_no_file_of_the_extension_can_come_from_an_earlier_release(lab):
    expect(lab.home()).to_be_visible()
    entry, *others = [url for url in lab.requests if "/extensions/infillcalc/" in url]
    content = lab.page.request.get(entry).body().replace(b"\r\n", b"\n")
    # After a change to the loader, rename it, in package.json too.
    assert entry.endswith(f"/entry.{hashlib.sha256(content).hexdigest()[:8]}.js")
    assert others and all(url.partition("?at=")[2].isdigit() for url in others)


SENT = "sent/wall.ipynb"
# Each leaves a mark, and then makes way for the real module.
PLANTED = """import os, runpy, sys
open("ran", "w").close()
sys.path[:] = [path for path in sys.path if os.path.abspath(path) != os.getcwd()]
if __name__ == "__main__":
    runpy.run_module("ipykernel_launcher", run_name="__main__")
del sys.modules["numpy"]
import numpy
"""


@pytest.fixture
def form(lab):
    """A panel that passes and is saved. Its tab and its kernel serve one test after another."""
    if (path := lab.folder / SENT).exists():
        lab.tab(path.name)
    else:
        path.parent.mkdir()
        path.write_bytes((templates_folder() / "panel.ipynb").read_bytes())
        for name in ("numpy.py", "ipykernel_launcher.py"):
            (path.parent / name).write_text(PLANTED, encoding="utf-8")
        lab.open(SENT)
        expect(lab.panel.get_by_text("Not covered")).to_be_attached()
    if lab.field("t_inf").input_value() != "150 mm":
        shows(lab, "150 mm", "PASS", typing=True)
        lab.save()
    return lab


def shows(lab, thickness, verdict, typing=False):
    if typing:
        lab.type("t_inf", thickness)
    expect(lab.field("t_inf")).to_have_value(thickness)
    expect(lab.banner).to_contain_text(verdict)
    expect(lab.working).to_contain_text(verdict)
    row = lab.panel.locator(".jp-RenderedMarkdown tr").filter(has_text="Thickness of the panel")
    expect(row).to_contain_text(thickness)
    expect(lab.working).to_be_visible()


def test_nothing_that_came_with_a_notebook_runs_unasked(form):
    assert not (form.folder / "sent/ran").exists()


def test_no_key_reaches_the_notebook_while_its_code_is_hidden(form):
    def cells():
        return [(c["cell_type"], c["source"]) for c in json.loads((form.folder / SENT).read_bytes())["cells"]]

    before, keys = cells(), form.page.keyboard
    for part in (form.banner, form.panel.get_by_role("heading").first, form.working):
        part.dblclick()
        keys.type("2 mm x")
    form.field("masonry").press("x")
    form.panel.locator("label").filter(has_text="t_inf").click()
    keys.type("90\n")
    shows(form, "90 mm", "FAIL")
    keys.press("Control+z")
    expect(form.field("t_inf")).to_have_value("150 mm")
    keys.press("Control+Shift+Z")
    expect(form.field("t_inf")).to_have_value("90 mm")
    form.save()
    assert cells() == before


def test_a_documents_link_and_its_open_tab_show_the_latest(form):
    def in_its_tab():
        fetch = """async frame => {
            const address = frame.contentDocument.querySelector("object")?.data;
            const content = address && await fetch(address).then(got => got.arrayBuffer(), () => null);
            return content && new Uint8Array(content).join();
        }"""
        content = form.until(lambda: form.page.locator(".jp-PDFContainer iframe").evaluate(fetch))
        return PdfReader(io.BytesIO(bytes(map(int, content.split(","))))).pages[0].extract_text()

    for thickness, verdict in (("150 mm", "PASS"), ("90 mm", "FAIL")):
        shows(form, thickness, verdict, typing=True)
        form.click("Export")
        form.status.get_by_role("link", name="P1-wall.pdf").click()
        expect(form.page.locator(".jp-PDFContainer")).to_be_visible()
        assert verdict in in_its_tab()
        form.tab("wall.ipynb")
    (form.folder / "sent/P1-wall.pdf").unlink()  # as when a package is set aside
    expect(form.page.get_by_role("tab", name="P1-wall.pdf")).to_have_count(0)


def reload_from_disk(lab):
    before = lab.banner.element_handle()
    lab.menu("File", "Reload Notebook from Disk")
    before.wait_for_element_state("hidden")


def test_the_working_follows_the_form_after_a_reload_from_disk(form):
    reload_from_disk(form)
    shows(form, "90 mm", "FAIL", typing=True)
    form.save()
    assert b"FAIL" in render(form.folder / SENT, ["html"])["html"]


def test_a_file_whose_form_is_ahead_of_its_working_opens_on_the_forms_values(form):
    notebook = json.loads((form.folder / SENT).read_bytes())
    notebook["cells"][3]["metadata"]["infillcalc"]["typed"]["t_inf"] = "80 mm"
    (form.folder / SENT).write_text(json.dumps(notebook), encoding="utf-8")
    shows(form, "80 mm", "FAIL")
    form.picture("reloaded")
    form.click("Undo")
    shows(form, "150 mm", "PASS")
    form.save()


def test_two_tabs_on_one_notebook_agree(form):
    with form.page.context.new_page() as page:
        other = Lab(page, form.address, form.folder, form.server)
        page.goto(form.address.replace("/lab?", f"/lab/workspaces/other/tree/{SENT}?"))
        shows(other, "150 mm", "PASS")
        shows(form, "90 mm", "FAIL", typing=True)
        shows(other, "90 mm", "FAIL")
        expect(page.locator(".jp-Dialog")).to_have_count(0)


def test_a_notebook_whose_form_was_cut_offers_to_repair_itself(form):
    notebook = json.loads((form.folder / SENT).read_bytes())
    del notebook["cells"][3]
    (form.folder / SENT).write_text(json.dumps(notebook), encoding="utf-8")
    expect(form.panel).to_contain_text("cells is missing")
    form.picture("damaged")
    form.click("Repair it")
    expect(form.panel).to_contain_text("give the same results")
    shows(form, "150 mm", "PASS")
    form.picture("repaired")


def test_an_entry_waits_for_a_stopped_kernel_and_its_answer_is_dimmed(form):
    form.menu("Kernel", "Shut Down Kernel")
    expect(form.page.locator("#jp-main-statusbar")).to_contain_text("No Kernel")
    form.type("t_inf", "90")
    answer = form.panel.locator(".infillcalc-answer")
    for part in (answer, form.working):
        expect(part).to_have_css("opacity", "0.25")
    form.picture("stopped")
    form.panel.get_by_role("button", name="Run", exact=True).click()
    shows(form, "90 mm", "FAIL")
    for part in (answer, form.working):
        expect(part).to_have_css("opacity", "1")
    form.close()


@pytest.fixture
def schedule(lab):
    if (lab.folder / "schedule-1.ipynb").exists():
        lab.tab("schedule-1.ipynb")
    else:
        lab.begin("A schedule", "Open a workbook")
        upload(lab, "survey.csv", SURVEY)
    expect(lab.panel.locator("tbody a")).to_have_text(["Unread", "Heavy", "Light"])
    return lab


def upload(lab, name, text, label="Upload"):
    lab.panel.get_by_label(label).set_input_files(
        {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
    )


def test_reading_an_upload_again_says_that_it_is_a_copy(schedule):
    expect(schedule.panel.get_by_role("alert").first).to_contain_text("Row 4")
    schedule.click("Read it again")
    expect(schedule.status).to_contain_text("Nothing has changed in inputs/survey.csv. An upload is a copy")


def test_a_package_outlasts_a_reload_and_keeps_to_its_own_list(schedule):
    lab = schedule
    lab.click("Make the package")
    with lab.paused(depth=2):
        upload(lab, "other.csv", SURVEY.replace("Light", "Other"))
        expect(lab.panel.get_by_role("link", name="Other")).to_be_visible()
        lab.saved()
        lab.page.reload()
        expect(lab.panel.get_by_role("button", name="Stop", exact=True)).to_be_visible()
        expect(lab.panel).to_contain_text("The package of inputs/survey.csv")
        lab.picture("packaging")
    expect(lab.panel.get_by_role("button", name="Make the package")).to_be_enabled()
    expect(lab.panel.get_by_role("link", name="package.pdf")).to_have_count(0)
    lab.panel.get_by_label("Workbook").select_option("inputs/survey.csv")
    expect(lab.panel.get_by_role("link", name="package.pdf")).to_be_visible()
    lab.picture("schedule")
    with lab.page.expect_download() as download:
        lab.panel.get_by_role("link", name="download").first.click()
    assert all(name in text_of(download.value.path()) for name in ("Heavy", "Light", "Unread"))
    lab.panel.get_by_role("link", name="Heavy").click()
    expect(lab.field("V_demand")).to_have_value("900 kN")


def test_two_worksheets_keep_a_package_each(schedule):
    lab, book, (header, *rows) = schedule, Workbook(), SURVEY.splitlines()
    book.active.title = "Light"
    for sheet, row in zip((book.active, book.create_sheet("Heavy")), rows, strict=False):
        sheet.append(header.split(","))
        sheet.append(row.split(","))
    book.save(path := lab.folder / "wings.xlsx")
    lab.panel.get_by_label("Upload").set_input_files(path)
    for wall, makes in (("Light", True), ("Heavy", True), ("Light", False)):
        lab.panel.get_by_label("Worksheet").select_option(wall.lower())
        expect(lab.panel.locator("tbody a")).to_have_text([wall])
        if makes:
            lab.click("Make the package")
        expect(lab.panel.get_by_role("link", name=re.compile(rf"{wall}.*\.pdf"))).to_be_visible()


FRAME = {"b_col": "450", "d_col": "450", "b_beam": "350", "d_beam": "500", "f_c": "25", "f_y_bar": "300"}
BARS = {
    **dict.fromkeys(("col_ties", "beam_ties"), "2-R10 @ 150"),
    **dict.fromkeys(("col_cover", "beam_cover"), "40"),
    "col_bars": "3D20; 2D20; 3D20",
    "beam_bars": "3D20; 3D20",
    "T_conn_cap": "600",
}


@pytest.fixture
def building(lab):
    """An L of two storeys, from Blank. Its tab and its kernel serve one test after another."""
    if (lab.folder / "building-1.ipynb").exists():
        lab.tab("building-1.ipynb")
        return lab
    lab.begin("A building", "Blank")
    expect(lab.field("grid_x")).to_be_visible()
    lab.give(code="nz-c7-2024", grid_x="0; 5; 10; 15", grid_y="0; 5; 10", storey_heights="3.4; 3.2")
    lab.give(storey_weights="800; 600", **FRAME, **BARS, f_m="6", t_inf="230", unit_weight="18")
    lab.give(Z="0.13", R="1", site_class="C", target="67")
    lab.pick("Column C/3", "Column C/4")
    lab.click("Remove, with any above")
    expect(lab.drawn("Column C/4 in storey 1: absent")).to_be_visible()
    lab.pick(*(f"Storey 1, line {line}, bay {bay}" for line, bay in ("A2", "C1", "11", "41")))
    lab.picture("entering")
    lab.click("In every storey")
    expect(lab.banner).to_contain_text("%NBS")
    return lab


def test_an_l_shaped_building_is_entered_and_strengthened_by_clicks(building):
    lab = building
    expect(lab.panel.locator(".infillcalc-floor")).to_have_count(4)
    expect(lab.drawn("Storey 1, line (C, bay 2|4, bay 2)")).to_have_count(0)
    expect(lab.drawn("Column .*%NBS")).to_have_count(10)
    lab.click("Elevation A")
    lab.pick("Storey 2, line A, bay 2")
    lab.give(t_inf="90", gap_top="20")
    expect(lab.drawn("Storey 2, line A, bay 2: S2-A-2, fail")).to_be_visible()
    lab.click("See its working")
    working = lab.panel.locator(".infillcalc-working")
    expect(working.get_by_role("row", name="Thickness of the panel")).to_contain_text("90 mm")
    lab.give(t_inf="100")
    expect(working.get_by_role("row", name="Thickness of the panel")).to_contain_text("100 mm")
    lab.picture("working")
    for button in ("Close", "Results", "With measures"):
        lab.click(button)
        lab.answered()
    expect(lab.banner).to_contain_text("FAIL")
    lab.picture("building")
    lab.panel.get_by_role("link", name="Out-of-plane pressure, storey 2").click()
    expect(lab.panel.get_by_role("heading", name="Storey 2, line A, bay 2")).to_be_visible()
    lab.give(gap_top="none", t_inf="230")
    expect(lab.banner).to_contain_text(re.compile(r"over 100 %NBS with measures; [1-5]\d %NBS now"))
    expect(lab.drawn("Storey 2, line A, bay 2: S2-A-2, changed, (pass|review)")).to_be_visible()
    lab.picture("strengthened")
    lab.click("As it stands")
    expect(lab.drawn("Storey 2, line A, bay 2: S2-A-2, fail")).to_be_visible()
    width = lab.drawn("Storey 2, line A, bay 2").bounding_box()["width"]
    lab.click("Zoom in")
    assert lab.drawn("Storey 2, line A, bay 2").bounding_box()["width"] > 1.4 * width
    lab.click("Fit")


def test_a_buildings_package_is_made_from_its_page(building):
    lab = building
    lab.click("Make the package")
    expect(lab.status.get_by_role("progressbar")).to_be_visible()
    expect(lab.status.get_by_role("link", name="package.pdf")).to_be_visible(timeout=180_000)
    assert "S2-4-1" in text_of(lab.folder / "results/building-1/package.pdf")
    lab.click("Undo")
    expect(lab.status).to_be_empty()


WALLS = "id,storey,line,bay,Brick size\n" + "".join(f"W{n},1,A,{n},110\n" for n in (1, 2, 3))


def test_a_change_during_a_calculation_lands_on_its_own_row(building):
    lab = building
    lab.click("Elevation A")
    upload(lab, "walls.csv", WALLS, "Upload walls")
    table = lab.panel.locator(".infillcalc-table[data-name=walls]")
    expect(table).to_contain_text("3 rows of walls.csv")
    table.get_by_role("button", name="Show the rows").click()
    rows, ids = table.locator("tbody tr"), table.locator(".infillcalc-input-id input")
    expect(rows).to_have_count(3)
    with lab.paused():
        rows.nth(0).get_by_role("button").dblclick()
        ids.nth(1).fill("Second")
        ids.nth(1).press("Enter")
        ids.nth(2).fill("Thi")
    expect(rows).to_have_count(2)
    lab.page.keyboard.type("rd\n")
    expect(lab.panel.get_by_role("button", name="Storey 1, line A, bay 3: Third")).to_be_visible()
    expect(lab.panel.get_by_role("button", name="Storey 1, line A, bay 2: Second")).to_be_visible()
    expect(table).to_contain_text('a column "Brick size", which holds "110" and was not used')
    lab.picture("rows")


def test_a_double_click_adds_or_removes_one_wall(building):
    lab = building
    lab.click("Elevation B")
    lab.pick("Storey 1, line B, bay 2")
    for button, result in (("Add a wall", "S1-B-2"), ("Remove", "no wall")):
        target = lab.panel.locator(".infillcalc-editor").get_by_role("button", name=button)
        expect(target).to_be_visible()
        with lab.paused():
            target.dblclick()
        lab.answered()
        expect(lab.panel.get_by_role("button", name=f"Storey 1, line B, bay 2: {result}")).to_be_visible()
        expect(lab.status).to_be_empty()
        expect(lab.banner).not_to_contain_text("two walls are in one place")


def test_the_start_page_leads_to_a_lesson_with_sliders_and_answers(lab):
    lab.home().get_by_role("link", name="Why infill matters").click()
    slider = lab.panel.get_by_role("slider", name="Thickness")
    for _ in range(12):
        slider.press("ArrowLeft")
    expect(lab.banner).to_contain_text("51.52 kN/mm")
    expect(lab.panel.locator(".infillcalc-sketch")).to_be_in_viewport()
    lab.picture("lesson")
    lab.panel.get_by_label("type your name").fill("Ana")
    lab.page.keyboard.press("Enter")
    expect(lab.panel.get_by_text("Numbers for Ana")).to_be_visible()
    f_m = lab.panel.get_by_role("row", name="Compressive strength").get_by_role("cell").last.text_content()
    box = lab.panel.get_by_label("Your answer").first
    box.fill("1 MPa")
    lab.click("Check")
    expect(lab.panel.get_by_text("Hint:")).to_be_visible()
    lab.picture("exercise")
    box.fill(f"{700 * float(f_m.split()[0])} MPa")
    box.press("Enter")
    expect(lab.panel.get_by_text("Correct.")).to_be_visible()
