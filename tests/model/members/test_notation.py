"""Bars and ties as drawings give them."""

import pytest
from concerns import raised
from member_sheet import COLUMN, FOR_EACH_STOREY, page, whole

from infillcalc import InputError, calculate
from infillcalc.model.members.notation import read_bars, read_ties

THREE_20, THREE_NO_6 = 942.5, 3 * 0.44 * 645.16


@pytest.mark.parametrize(
    ("layer", "area"),
    [
        *((text, THREE_20) for text in ("3-20 mm", "3-20", "3 x 20mm", "3×20", "3–20 mm", "3-2 cm")),
        *((text, THREE_20) for text in ("3D20", "3-D20", "3/HD20", "3 R20", "3-DH20", "3XD20", "3 YD20")),
        *((text, THREE_20) for text in ("3-20φ", "3Ø20", "3-Y20", "3T20", "3 nos 20 dia", "3-#20 mm")),
        *((text, THREE_20) for text in ("3 Nos. of 20 mm dia bars", "3-20 TOR", "3-20mm Ø TMT")),
        *((text, THREE_NO_6) for text in ("3 #6", "3-#6", "(3) #6", "3#6 bars")),
        ("4-Y-16", 804.2),
        ('3-3/4"', 855.1),
        ("2-7/8 in dia", 775.9),
        ("2-1 1/8 in", 1282.6),
        ("2D20 + 1D16", 829.4),
        ("12D20", 3769.9),
    ],
)
def test_a_layer(layer, area):
    assert [each.area * 1e6 for each in read_bars(f"{layer}; {layer}")] == pytest.approx([area] * 2, rel=1e-4)


@pytest.mark.parametrize("text", ["3D20 T&B", "3D20 top and bottom", "3-D20 (T & B)"])
def test_top_and_bottom_are_two_layers(text):
    assert [layer.diameters for layer in read_bars(text)] == [[0.02] * 3] * 2


def test_layers_keep_their_order_and_may_be_empty():
    layers = read_bars("4D20 top; 0; 2D16 bottom;")
    assert [layer.diameters for layer in layers] == [[0.02] * 4, [], [0.016] * 2]


@pytest.mark.parametrize(
    ("text", "legs", "leg", "spacing"),
    [
        ("2-10 mm @ 250 mm", 2, 78.54, 250),
        ("R10@250", None, 78.54, 250),
        ("R10-250", None, 78.54, 250),
        ("HR10 ties at 250 crs", None, 78.54, 250),
        ("4R10@100", 4, 78.54, 100),
        ("10@250", None, 78.54, 250),
        ("12 mm @ 0.2 m", None, 113.1, 200),
        ("8φ @ 150 c/c", None, 50.27, 150),
        ("8Ø-150", None, 50.27, 150),
        ("2L-8Ø@150", 2, 50.27, 150),
        ("4 legged 8 mm dia stirrups @ 15 cm c/c", 4, 50.27, 150),
        ("Y8 3 legs @ 200", 3, 50.27, 200),
        ("#3 @ 12 in", None, 70.97, 304.8),
        ('#4 ties @ 6" o.c.', None, 129.03, 152.4),
        ("#3 at 12 in. on center", None, 70.97, 304.8),
        ("3-#4@12", 3, 129.03, 304.8),
        ('3/8" @ 9"', None, 71.26, 228.6),
        ("2-3/8 in @ 1 ft", 2, 71.26, 304.8),
        ("#3 @ 1'-0\" o.c.", None, 70.97, 304.8),
        ("#3 @ 1′-6″", None, 70.97, 457.2),
        ('#3 @ 4 1/2"', None, 70.97, 114.3),
        ('No. 3 @ 12"', None, 70.97, 304.8),
        ("No. 4 ties at 6 in", None, 129.03, 152.4),
        ("R10@200 (2 legs)", 2, 78.54, 200),
        ("R10 @ 200 c/c, 4 legs", 4, 78.54, 200),
        ("R6 @ 300 c.c.", None, 28.274, 300),
        ("R10/200", None, 78.54, 200),
        ("Y-8 @ 150", None, 50.27, 150),
        ("2T10-200", 2, 78.54, 200),
        ("6 legs T10-200", 6, 78.54, 200),
    ],
)
def test_ties(text, legs, leg, spacing):
    ties = read_ties(text)
    assert (ties.legs, ties.legs_assumed) == (legs or 2, legs is None)
    assert (ties.area * 1e6, ties.spacing * 1e3) == pytest.approx((leg, spacing), rel=1e-4)


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [
        ("col_bars", "8D20", "how many of the bars are at each face"),
        ("col_bars", "320; 320", "not a number of bars and their size"),
        ("col_bars", "D20; D20", "not a number of bars and their size"),
        ("col_bars", "3D20, 3D20", "not a number of bars and their size"),
        ("col_bars", "3D20;; 3D20", "not a number of bars and their size"),
        ("col_bars", "2.5D20; 3D20", "not a number of bars and their size"),
        ("col_bars", "-3D20; 3D20", "not a number of bars and their size"),
        ("beam_bars", "2D20 bottom; 4D20 top", "not a number of bars and their size"),
        ("col_bars", "3D20; none", "no bars at one face"),
        ("col_bars", "3-6; 3-6", "6 mm or the US size #6"),
        ("col_bars", "3 No. 10; 3 No. 10", "10 mm or the US size #10"),
        ("col_bars", "3 #20; 3 #20", "no US size"),
        ("col_bars", "3-200 mm; 3-20 mm", "outside the plausible range"),
        ("col_bars", "3-20 in; 3-20 in", "outside the plausible range"),
        ("col_bars", "3-3/4; 3-3/4", "not marked as inches"),
        ("col_bars", "3-3/0 in; 3D20", "col_bars"),
        ("col_bars", "1-1/8 in; 3D20", "write it in decimals"),
        ("col_bars", "2D20;" * 21, "more than 20 layers"),
        ("col_bars", 20, "col_bars"),
        ("col_ties", "R10", "not one size of tie at one spacing"),
        ("col_ties", "R10@100/200", "not one size of tie at one spacing"),
        ("col_ties", '#4 @ 12/6"', "two spacings"),
        ("col_ties", '#4 @ 6/12"', "two spacings"),
        ("col_ties", "R10 @ 20/10 cm", "two spacings"),
        ("col_ties", '#4 @ 1 12/6"', "two values or a fraction"),
        ("col_ties", "R10/100/200", "not one size of tie at one spacing"),
        ("col_ties", "12T10-200", "12 legs or 12 links"),
        ("col_ties", "8-10 mm @ 100", "8 legs or 8 links"),
        ("col_ties", "3-R10@200 (2 legs)", "not one size of tie at one spacing"),
        ("beam_bars", "3D20 T&B; 2D16", "not a number of bars and their size"),
        ("col_ties", "2-10", "not one size of tie at one spacing"),
        ("col_ties", "#8 @ 150", "8 mm or a US size"),
        ("col_ties", "3 @ 12 in", "3 mm or the US size #3"),
        ("col_ties", "#3 @ 150", "needs a unit"),
        ("col_ties", "8 mm @ 15", "needs a unit"),
        ("col_ties", "R10 @ 0 mm", "spacing outside the plausible range"),
        ("col_ties", "R10 @ 250 m", "spacing outside the plausible range"),
        ("col_ties", "20-R10@100", "more than 12 legs"),
        ("col_ties", "R16 @ 25 mm", "all but touch"),
    ],
)
def test_what_is_unclear_is_refused_by_name(name, text, reason):
    with pytest.raises(InputError) as error:
        page({name: text})
    assert reason in error.value.problems[name]


@pytest.mark.parametrize(
    ("ties", "is_queried"),
    [
        *((ties, True) for ties in ("4T10@200", "4-R10-200", "6 #3 @ 4 in", "5-R12 @ 90")),
        *((ties, False) for ties in ("4 legs T10-200", "4-R10 @ 200", "2T10-200")),
    ],
)
def test_a_small_count_that_may_be_of_links_is_queried(ties, is_queried):
    assert ("legs-or-links" in raised(whole(COLUMN | {"col_ties": ties}), "review")) == is_queried


@pytest.mark.parametrize("size", [8, 10, 14, 18])
def test_a_hash_that_india_reads_as_millimetres_is_queried_whatever_the_pages_units(size):
    def queried(bars, **more):
        report = whole(COLUMN | {"col_bars": f"{bars}; {bars}"} | more)
        return "us-bar-size" in raised(report)

    assert queried(f"2 #{size}") and queried(f"2 #{size}", units="us")
    assert not queried(f"2 #{size} US") and not queried(f"2 #{size}", col_ties="#3 @ 6 in")


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(("code", "is_queried"), [("tms-402", False), ("nz-c7-2024", True)])
def test_a_hash_is_a_us_size_under_an_american_code(starter, code, is_queried, units):
    column = {"col_bars": "3 #8; 3 #8", "col_ties": "R10@100", "col_cover": "50 mm", "f_y_bar": "420 MPa"}
    report = calculate("panel", starter("panel") | column | {"code": code, "units": units})
    assert ("us-bar-size" in raised(report)) == is_queried


def test_storeys_are_parted_by_a_bar_since_layers_have_the_semicolon():
    typed = {"col_bars": "3D20; 3D20 | 2D20; 2D20", "col_ties": "R10@100; R10@200"}
    calc, _ = page(typed, FOR_EACH_STOREY)
    assert (calc["col_bars"], calc["col_ties"]) == (["3D20; 3D20", "2D20; 2D20"], ["R10@100", "R10@200"])
