import pytest

from infillcalc import Input, InputError
from infillcalc.kinds import FaceArea, Force, Length, Ratio

LENGTH = Input("h", "Height", Length, "0 mm", "15 m")


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("3.7 m - 0.5 m", 3.2),
        ("3.7m-500mm", 3.2),
        ("3,7 m − 0,5 m + 25 mm", 3.225),
        ("0.3 m - 0.1 m - 0.2 m", 0),
        ("3e+3 mm + 2e-1 m", 3.2),
        ('12\'-6" - 18"', 11 * 0.3048),
        ("7-5/8 in + 3/8 in", 8 * 0.0254),
        ("12 ft - 6 in", 12.5 * 0.3048),  # as a drawing writes feet and inches
        ("12 foot - 6 in", 12.5 * 0.3048),
        ("12 foot-6 in", 12.5 * 0.3048),
        ("3 m - 900 mm", 2.1),
    ],
)
def test_a_sum_is_added_up(text, metres):
    assert LENGTH.parse(text) == pytest.approx(metres)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3.7 - 0.5 m", "each have their unit"),
        ("3.7 m - 5 kN", "is a force"),
        ("4-3 m", "unknown unit"),
        ("3 m - 2 m - 2 m", "is negative"),
        ("350mm-230mm", "could be a range"),
        ("350 mm – 230 mm", "could be a range"),
        ("25mm-5mm", "could be a range"),
        ("1.2 m - 900 mm", "could be a range"),
        ("230/110 mm", "two values or a fraction"),
        ("10/20 mm", "two values or a fraction"),
        ('12/6"', "two values or a fraction"),
        ("21 ft2", "is an area"),
        ("12 ft - 6 in - 2 in", "feet less inches"),
        ("12 ft - 18 in", "12 or more inches"),
        ("3 m + 1,200 mm", "ambiguous"),
        ("2 * 3 m", "unknown unit"),
        ("3 m + len('a')", "unknown unit"),
    ],
)
def test_a_doubtful_sum_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        LENGTH.parse(text)


@pytest.mark.parametrize("text", ["40 kN - 60 kN", "60 kN - 40 kN", "-100 kN - 20 kN"])
def test_a_range_of_loads_is_not_a_tension(text):
    with pytest.raises(InputError, match="could be a range"):
        Input("N", "Load", Force, "-1 MN", "1 MN").parse(text)


@pytest.mark.parametrize("text", ["21 ft2", "21ft2", "21 ft²", "21 sq ft"])
def test_square_feet_are_not_feet_and_two_inches(text):
    assert Input("A", "Area", FaceArea).parse(text) == pytest.approx(1.95096, rel=1e-5)


def test_a_range_of_ratios_is_no_sum():
    with pytest.raises(InputError):
        Input("k", "Factor", Ratio).parse("0.5-0.3")
