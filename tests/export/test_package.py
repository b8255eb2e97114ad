from concurrent.futures import ThreadPoolExecutor

import pytest
from executed import picture_bytes, sheet, squashed, step, text_of
from pypdf import PdfReader
from pypdf.generic import StreamObject

from infillcalc.calc.sheet import error_record
from infillcalc.export import Package, read, write

ODD = "W(1 0 R) #é"
RESULTS = {
    "Easy": {"utilisation": 0.2},
    "Over": {"verdict": "fail", "utilisation": 1.00001},
    "Idle": {"verdict": "unchecked", "governing": None, "utilisation": None},
    "Near": {"utilisation": 0.9},
    ODD: {"verdict": "review", "flags": ["review: Too slender.", "note: A trifle."]},
    "Void": {"verdict": "fail", "utilisation": None},
}


def calculation(name):
    items = ["Face load is excluded.", *["Openings are central."] * (name == "Near")]
    steps = [step("1", meaning=f"Working of {name}".replace("#", "\\#"))] * (70 if name == "Over" else 1)
    basis = {"type": "basis", "title": "Not covered", "items": items}
    checked = "CD" if name == "Easy" else None
    return sheet(*steps, basis, result=RESULTS[name], id=name, project="School", checked=checked, logo="l.png")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    (folder / "l.png").write_bytes(picture_bytes())
    with Package("walls.csv") as package, ThreadPoolExecutor(3) as pool:

        def add(position, name):
            write(document := read(calculation(name), folder), {"pdf": folder / f"{position}.pdf"})
            package.add(position, document)

        list(pool.map(add, *zip(*reversed(list(enumerate(RESULTS))), strict=True)))
        package.add_error(9, error_record("wall", {"id": "Typo"}, "h_inf has no unit."))
        package.write(folder / "package.pdf")
    return folder


@pytest.fixture(scope="module")
def book(folder):
    return PdfReader(folder / "package.pdf", strict=True)


def test_the_file_is_sound_and_holds_its_logo_once(book, caplog):
    objects = [book.get_object(number) for number in range(1, book.trailer["/Size"])]
    assert None not in objects and not caplog.records
    assert all(each.get_data() for each in objects if isinstance(each, StreamObject))
    assert all(page["/Parent"] is book.root_object["/Pages"] for page in book.pages)
    images = [each for each in objects if isinstance(each, StreamObject) and each.get("/Width") == 60]
    assert len([image for image in images if "/SMask" in image]) <= 1 <= len(images) <= 2


def test_the_cover_counts_verdicts_and_names_no_checker_unless_all_sheets_do(book):
    cover = text_of(book.pages[0])
    assert all(part in cover for part in ("School", "walls.csv", "FAIL2calculations", "ERROR1calculation"))
    assert "CHECKEDBYSeesheets" in cover


def test_the_summary_is_worst_first(book):
    summary = text_of(book.pages[1]).partition("Worstfirst")[2]
    order = ["Typo", "Void", "Over", squashed(ODD), "Near", "Easy", "Idle"]
    assert sorted(order, key=summary.index) == order
    assert all(part in summary for part in ("h_infhasnounit.", "∞", "1.01", "Tooslender."))
    assert "trifle" not in summary


def test_calculations_are_in_order_on_numbered_pages(book):
    assert book.page_labels == ["i", "ii", *map(str, range(1, 9))]
    names = ["Easy", "Over", "Over", "Idle", "Near", ODD, "Void"]
    for number, (name, page) in enumerate(zip(names, book.pages[2:9], strict=True), 1):
        assert squashed(f"Working of {name}") in text_of(page)
        assert f"Page{number}of8" in text_of(page)


def test_links_and_bookmarks_lead_to_their_pages(book):
    marks = {
        mark.title: book.get_destination_page_number(mark) for mark in book.outline if isinstance(mark, dict)
    }
    starts = {"Easy": 2, "Over": 3, "Idle": 5, "Near": 6, ODD: 7, "Void": 8}
    assert marks == {"Contents": 1, "Summary": 1, **starts, "Assumptions": 9}
    links = [link.get_object()["/Dest"][0].get_object() for link in book.pages[1]["/Annots"]]
    assert list(dict.fromkeys(map(book.get_page_number, links))) == [1, *starts.values(), 9]


def test_assumptions_are_given_once_but_stay_on_the_single_sheets(book, folder):
    assert text_of(*book.pages).count("Faceloadisexcluded") == 1
    assert "Wallcheck:Near•Openingsarecentral" in text_of(book.pages[-1])
    assert "Faceloadisexcluded" in text_of(*PdfReader(folder / "0.pdf").pages)


def test_a_schedule_of_nothing_but_errors(tmp_path):
    with Package() as package:
        package.add_error(0, error_record("wall", {}, "code is missing."))
        package.write(tmp_path / "package.pdf")
    summary = text_of(PdfReader(tmp_path / "package.pdf").pages[1])
    assert all(part in summary for part in ("(noid)", "wallERROR", "codeismissing."))
