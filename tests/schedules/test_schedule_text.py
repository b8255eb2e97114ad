"""CSV and TSV files as people save and type them."""

import pytest

from infillcalc.batch.jobs import calculations_named, plan
from infillcalc.calc.errors import UserError
from infillcalc.schedules import grid
from infillcalc.schedules.rows import sentences
from infillcalc.schedules.table_input import TableInput
from infillcalc.sheets import SHEETS

INCH = 0.0254
CLEAN = "id,h_inf (mm),f_m (MPa),notes\n007,3000,8.5,café\nP2,2750,12,\n"
EXPECTED = [{"id": "007", "h_inf": 3.0, "f_m": 8.5e6}, {"id": "P2", "h_inf": 2.75, "f_m": 12e6}]


@pytest.fixture
def read(tmp_path):
    def read(content, sheet="in-plane"):
        path = tmp_path / "survey.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return plan(path, calculations_named([sheet]), {})

    return read


def values(planned):
    assert not problems(planned)
    return [
        pytest.approx({name: job.calculation.inputs[name].parse(raw) for name, raw in job.typed.items()})
        for job in planned.jobs
    ]


def problems(planned):
    return " ".join(sentences(problem for job in planned.jobs for problem in job.problems))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_every_encoding_and_delimiter_gives_the_same_rows(read, encoding, delimiter):
    planned = read(CLEAN.replace(",", delimiter).replace("\n", "\r\n").encode(encoding))
    assert values(planned) == EXPECTED
    assert planned.jobs[0].row.carried == {"notes": "café"}
    assert ("Windows-1252" in planned.notices[0]) == (encoding == "cp1252")


@pytest.mark.parametrize(
    "text",
    [
        "Survey,,\nProject,Flats,Date,May\n\n,,\nid,h_inf (mm),f_m (MPa)\n007,3000,8.5\n\nP2,2750,12",
        "sep=;\nid;h_inf (mm);f_m (MPa)\n007;3000;8,5\nP2;2750;12\n",
        "id;h_inf (mm);f_m (MPa)\n007;3.000;8,5\nP2;2.750;12\n",
        'id,h_inf (mm),f_m (MPa)\n007,"3,000",8.5\nP2,2\u00a0750,12\n',
        "id,h_inf,f_m\n-,[mm],(N/mm²)\n007,3000,8.5\nP2,2750,12\n",
        "id,h_inf (mm),f_m (psi)\n007,3 m,8.5MPa\nP2,275cm,12 N/mm^2\n",
        " Panel , HEIGHT\u00a0(MM) ,f’m [N/mm²]\n007 , 3000 , 8.5\nP2,2750,12\n",
        'ID,h_inf_mm,"Fm, MPa"\r007,3000,8.5\rP2,2750,12\r',
        "Panel,Height,Masonry strength\nid,h_inf,f_m\n,mm,MPa\n007,3000,8.5\nP2,2750,12\n",
        "id,h_inf (mm),f_m (MPa)\nLevel 1\n007,3000,8.5\nid,h_inf (mm),f_m (MPa)\nP2,2750,12\nTotal,5750,\n",
        "id,h_inf (mm),f_m (MPa),V_demand (kN)\n007,3000,8.5,n/a,\nP2,2750,12,–,\n",
        '"id" ,"h_inf (mm)" ,"f_m (MPa)"\n"007" ,3000,8.5\nP2,2750,12\n',
    ],
)
def test_layouts_and_spellings_give_the_same_rows(read, text):
    assert values(read(text)) == EXPECTED


@pytest.mark.parametrize(
    ("header", "cell", "name", "expected"),
    [
        ("I_bc (mm⁴)", "2100x10^6", "I_bc", 2.1e-3),
        ("I_bc (×10⁶ mm4)", "2100", "I_bc", 2.1e-3),
        ("I_bc (10^6 mm4)", "2.1e9 mm^4", "I_bc", 2.1e-3),
        ("Height (ft-in)", "10'-6\"", "h_inf", 126 * INCH),
        ("Thickness (in)", "7 5/8", "t_inf", 7.625 * INCH),
        ("t_inf in in", "7.625", "t_inf", 7.625 * INCH),
        ("drift %", "0.5", "drift", 0.005),
        ("drift", "0.005", "drift", 0.005),
        ("V* (kN)", "150", "V_demand", 150e3),
        ("ρ_w (%)", "0.1", "rho_w", 0.001),
        ("Partial height (yes/no)", "Y", "partial_height", True),
    ],
)
def test_a_column_is_read_in_its_unit(read, header, cell, name, expected):
    assert values(read(f"id,{header}\nA,{cell}\n")) == [{"id": "A", name: expected}]


@pytest.mark.parametrize(
    ("height", "shear", "kilonewtons"),
    [("3,2 m", "1,250", 1.25), ("3.2 m", "1,250", 1250), ("3,2 m", "1.250", 1250), ("3,200 mm", "1,250", 1250)],
)
def test_the_rest_of_the_file_settles_the_decimal_mark(read, height, shear, kilonewtons):
    planned = read(f"id;h_inf;V_demand (kN)\nA;{height};{shear}\n")
    assert values(planned) == [{"id": "A", "h_inf": 3.2, "V_demand": kilonewtons * 1e3}]


@pytest.mark.parametrize(
    "text",
    [
        "id;h_inf;V_demand (kN)\nA;3 m;1,250\n",
        "id;h_inf;V_demand (kN)\nA;3 m;1.250\n",
        "id;h_inf;V_demand (kN)\nA;3,2 m;1,250\nB;3.2 m;100\n",
        'id,h_inf,V_demand (kN)\nA,"3,2 m",1.250\n',
    ],
)
def test_a_mark_that_nothing_settles_is_refused(read, text):
    message = problems(read(text))
    assert message.startswith("Row 2, column C (V_demand (kN)): ")
    assert "ambiguous" in message and "1.2500 or 1250" in message


@pytest.mark.parametrize(
    ("header", "guess"),
    [
        ("V_demnd (kN)", "V_demand"),
        ("V_demand_ULS", "V_demand"),
        ("V_demand (tons)", "V_demand"),
        ("demand (kN)", "V_demand"),
        ("Design shear (kN)", "V_demand"),
        ("q (kPa)", "q_demand"),
        ("E_n (MPa)", "E_m"),
        ("gapp_side (mm)", "gap_side"),
        ("site_clas", "site_class"),
        ("Hieght (mm)", "h_inf"),
        ("Thickness (net)", "t_inf"),
        ("Soffit gap (mm)", "gap_top"),
        ("Gap at column (mm)", "gap_side"),
        ("Window (m2)", "A_op"),
        ("Door W (mm)", "A_op"),
        ("Wythes", "t_outer"),
        ("Short column?", "partial_height"),
    ],
)
def test_a_near_miss_stops_only_the_rows_that_fill_it(read, header, guess):
    filled, blank = read(f"id,f_m (MPa),{header}\nA,8,15\nB,8,\n").jobs
    (problem,) = filled.problems
    assert (problem.row, problem.column) == (2, f"column C ({header})")
    assert problem.cause.endswith(f"did you mean {guess}?")
    assert not blank.problems


def test_ordinary_columns_are_carried_and_named(read):
    headers = (
        "Notes|Level|Grid|Grid line|Location|Comments|Floor|Storey|Room no|Side|Unit|Building name|Photo|x|y|"
        "Case|Finish|"
        "f_m source|Height (notes)|Crack width (mm)|Surveyed by|Plaster|Mortar|Frame type|Ref|Bay|Year built"
        "|Wall type|Cracked|Method|Age|Tag|Top|Stair|Door no|Weight|Shear capacity (kN)"
    )
    headers = headers.split("|")
    planned = read(f"id,f_m (MPa),{','.join(headers)}\nA,8{',1' * len(headers)}\n")
    assert values(planned) == [{"id": "A", "f_m": 8e6}]
    assert list(planned.jobs[0].row.carried) == headers
    assert '"Notes", "Level"' in planned.notices[0]


@pytest.mark.parametrize("sheet", SHEETS)
def test_every_input_is_found_by_its_name_and_aliases(read, sheet):
    specs = [spec for spec in SHEETS[sheet].inputs if not isinstance(spec, TableInput)]
    for turn in range(1 + max(len(spec.aliases) for spec in specs)):
        headers = [(spec.name, *spec.aliases)[turn % (1 + len(spec.aliases))] for spec in specs]
        (job,) = read("\t".join(headers) + "\n" + "\t".join(map(str, range(len(specs)))), sheet).jobs
        assert job.typed == {"id": "row 2"} | {spec.name: str(at) for at, spec in enumerate(specs)}


@pytest.mark.parametrize(
    ("text", "message", "bad_rows"),
    [
        ("id,f_m (MPa)\nA,8\nB,9\nA,7\n", 'Rows 2 and 4, column A (id): the id "A" is a duplicate', [2, 4]),
        (
            "id,h_inf,Height\nA,3 m,\nB,3 m,\n",
            "column C (Height): this column gives h_inf, and so does",
            [2, 3],
        ),
        ("id,f_m (MPa),P (kN)\nA,8,5,10\nB,8,1\n", "Row 2: it has 4 cells but the header has 3", [2]),
        ("id,f_m (MPa),P (kN),\nA,8,1,\nB,8,1,\nC,8,5,1,\n", "Row 4: it has 5 cells", [4]),
        ("id,h_inf (m),f_m\n,mm,MPa\nA,3,8\n", 'has "m" in its header but "mm" under it', [3]),
        ("id,f_m (MPa),P (kN)\nP1,8,1\nP2\n", "Row 3: it gives no inputs", [3]),
    ],
)
def test_a_bad_row_is_named_and_the_others_stand(read, text, message, bad_rows):
    planned = read(text)
    assert message in problems(planned)
    assert [job.row.number for job in planned.jobs if job.problems] == bad_rows


def test_what_is_passed_over_is_said(read):
    notices = " ".join(read("V_demand,90 kN\nid,f_m,h_inf,P\nLevel 1\nA,8 MPa,3 m\n").notices)
    assert "row 1 does not give V_demand" in notices
    assert "Row 3: passed over" in notices
    assert "Row 4: fewer cells than the header" in notices


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("id,h_inf\n", "no rows under its header"),
        ("1,2,3\n4,5,6\n", "has no header"),
        ("id,A\nh_inf,3 m\nL_inf,4 m\nt_inf,200 mm\n", "down a column"),
        ('id,h_inf,notes\nA,3 m,"open\nB,3 m,x\n', "row 2: a cell opens with a double quote"),
        ('id,notes,P,t_inf\nA,"open,1 kN,8"x\n', "row 2: a cell opens with a double quote"),
        ('id,t_inf,P,notes\nA,8 in,1 kN,"open\nB,8 in,1 kN,x\nC,8 in,1 kN,crack 2"\n', "double quote"),
        (
            "id,h_inf (mm),L_inf (mm)\nA,3000,4000\nid,L_inf (mm),h_inf (mm)\nB,4000,3000\n",
            "row 3: this starts",
        ),
        ("id,h_inf,L_inf\n,mm,mm\nA,3000,4000\n,in,in\nB,300,400\n", "row 4: this starts a second table"),
        (b"id,h_inf\nM\xc4\x81,3 m\nB\xff,3 m\n", "line 3: this is not text"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "has a password"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(read, content, message):
    with pytest.raises(UserError, match=message):
        read(content)


def test_files_past_the_limits_are_refused(read):
    with pytest.raises(UserError, match="limit of 20,000 rows"):
        read("id,P\n" + "A,1\n" * (grid.MOST_ROWS + 1))
    with pytest.raises(UserError, match="limit of 500 columns"):
        read("id,P" + ",x" * 500)
    with pytest.raises(UserError, match="limit of 50 MB"):
        read(bytes(grid.LARGEST_FILE + 1))


def test_a_list_takes_its_columns_unit_for_each_entry(read):
    planned = read('id,storey_heights (m)\nA,"3,4; 3100 mm; 3"\n', "strategy-a")
    assert SHEETS["strategy-a"].by_name["storey_heights"].parse(planned.jobs[0].typed["storey_heights"]) == (
        pytest.approx([3.4, 3.1, 3.0])
    )
