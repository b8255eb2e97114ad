"""Moments of concrete members: published, worked by hand, and as printed."""

import random

import pytest
from concerns import raised
from member_sheet import BEAM, COLUMN, FOR_EACH_STOREY, KIP, KIP_FT, described, page, printed, whole

from infillcalc import InputError
from infillcalc.calc.blocks import Table
from infillcalc.figures import Picture
from infillcalc.model import members
from infillcalc.model.members.flexure import design_actions
from infillcalc.model.members.plane_section import Section, design_axis

# 3.0 in² at 2.5 in from each face.
MCCORMAC = {
    "b_col": "14 in", "d_col": "24 in", "col_bars": "3 #9; 3 #9", "col_cover": "1.936 in", "f_c": "4 ksi",
    "f_y_bar": "60 ksi",
}  # fmt: skip


def moments(typed, **changes):
    return members.moments(*described(typed, **changes))


@pytest.mark.parametrize(("load", "moment"), [(623.7, 521.8), (504.4, 559.7), (0, 297)])
def test_mccormac_and_brown_example_10_2(load, moment):
    assert moments(MCCORMAC, N_col=f"{load} kip").weaker == pytest.approx(moment * KIP_FT, rel=0.01)


@pytest.mark.parametrize(("load", "moment"), [(0, 940.6e3), (-1250, 502.3e3)])
def test_concreteproperties_nzs_3101_section(load, moment):
    typed = {"b_col": "500 mm", "d_col": "800 mm", "col_bars": "5-20 mm; 5-25 mm", "col_cover": "50 mm"}
    found = moments(typed, f_c="60 MPa", f_y_bar="540 MPa", N_col=f"{load} kN")
    assert found.stronger == pytest.approx(moment, rel=0.01)


def test_a_beam_is_worked_both_ways_and_its_overstrength_is_the_stronger():
    # Hogging: 5527.5 c² - 30159 c - 18.85e6 = 0, so c = 56.21 mm and M = 82.64 + 8.34 + 81.43 kN m.
    values = whole(BEAM).values
    assert values["M_beam"] == pytest.approx(1.25 * 172.4e3, rel=1e-3)
    # Sagging: c = 44.79 mm, and M = 67.27 - 17.54 + 40.72 kN m.
    assert values["M_beam_prob"] == pytest.approx(90.45e3, rel=1e-3)


def test_the_design_moment_takes_phi_from_the_strain():
    # The published point at 623.7 kip is compression-controlled, and that at no load tension-controlled.
    for load, expected in ((0.65 * 623.7, 0.65 * 521.8), (0, 0.9 * 297)):
        found = members.design_moment(*described(MCCORMAC, new=True, N_col=f"{load} kip"))
        assert found.value == pytest.approx(expected * KIP_FT, rel=0.01)


def test_where_the_design_curve_folds_the_least_moment_is_taken():
    def by_hand(c):
        """6000 mm² at 60 mm and 1800 mm² at 690 mm, in 400 x 750 of 30 MPa, with bars of 420 MPa."""
        top, bottom = (max(min(600 * (1 - y / c), 420), -420) for y in (60, 690))
        forces = ((25.5 * 400 * 0.85 * c, 375 - 0.425 * c), (6000 * (top - 25.5), 315), (1800 * bottom, -315))
        phi = min(max(0.65 + 0.25 * (0.003 * (690 / c - 1) - 0.0021) / 0.0029, 0.65), 0.9)
        return phi * sum(force for force, _ in forces), phi * sum(force * arm for force, arm in forces) / 1e3

    section = Section(0.4, 0.75, ((0.06, 6000e-6), (0.69, 1800e-6)), 25.5e6, 0.85, 420e6)
    assert by_hand(258)[0] > by_hand(410)[0] > by_hand(406)[0]
    for c in (406, 406.5, 407, 420):
        N, M = by_hand(c)
        assert design_actions(section, design_axis(section, N))[1] == pytest.approx(M)


@pytest.mark.parametrize(("load", "fails"), [(770, False), (771, True), (-323, False), (-325, True)])
def test_a_load_past_the_design_strength_fails(load, fails):
    # 0.52 (0.85 x 4 x 330 + 360) = 770.6 kip, and 0.9 x 360 in tension.
    report = whole(MCCORMAC | {"N_col": f"{load * KIP} N"}, new=True)
    assert (report.verdict == "fail", report.values["M_col_cap"] == 0) == (fails, fails)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.25),
        ({"f_y_bar": "455 MPa"}, 1.5),
        ({"f_y_bar": "464 MPa"}, 1.25),
        ({"f_y_bar": "415 MPa"}, 1.5),
        ({"phi_o": 1.4}, 1.4),
    ],
)
def test_overstrength_follows_the_grade(changes, factor):
    values = whole(COLUMN | changes).values
    assert values["M_col"] == pytest.approx(factor * values["M_col_prob"])


def test_under_tension_overstrength_is_that_of_harder_bars():
    pulled = COLUMN | {"N_col": "-600 kN"}
    values = whole(pulled).values
    assert values["M_col"] == pytest.approx(moments(pulled, f_y_bar="405 MPa").stronger)
    assert values["M_col"] > 1.25 * values["M_col_prob"]


@pytest.mark.parametrize(
    ("specified", "probable"), [((20, 275), (30, 324)), ((40, 380), (60, 455)), ((50, 415), (70, 448.2))]
)
def test_specified_strengths_are_raised_only_if_the_engineer_says_so(specified, probable):
    def results(f_c, f_y, **more):
        values = whole(COLUMN | {"f_c": f"{f_c} MPa", "f_y_bar": f"{f_y} MPa"} | more).values
        return [values[name] for name in ("M_col_prob", "M_col", "V_col_cap")]

    assert results(*specified, strengths="specified") == pytest.approx(results(*probable))
    assert results(*specified)[0] < results(*probable)[0]


def test_a_grade_that_is_used_as_a_probable_strength_gets_a_note():
    def noted(**changes):
        return "grade-as-probable-strength" in raised(whole(COLUMN | changes))

    assert noted(f_y_bar="275 MPa")
    assert not noted() and not noted(f_y_bar="275 MPa", strengths="probable")


def random_columns(count):
    generator = random.Random(5)
    for _ in range(count):
        layers = [f"{generator.randint(2, 4)}D{generator.choice([12, 20, 28])}" for _ in range(5)]
        yield COLUMN | {
            "col_bars": "; ".join(layers[: generator.randint(2, 5)]),
            "d_col": f"{generator.randint(300, 900)} mm",
            "col_cover": f"{generator.randint(25, 70)} mm",
            "f_c": f"{generator.randint(15, 80)} MPa",
            "f_y_bar": f"{generator.randint(250, 700)} MPa",
            "N_col": None,
        }


@pytest.mark.parametrize("typed", list(random_columns(12)))
def test_no_load_is_worse_than_a_blank_one(typed):
    for new in (False, True):
        calc, member = described(typed, new=new)

        def results(member, calc=calc):
            found = members.moments(page := calc.scratch(), member)
            lower = [found.weaker, members.shear_capacity(page, member, None, hinges=False).value]
            lower += [members.design_moment(page, member).value] if member.new else []
            return lower, [found.stronger, members.overstrength(page, member, found).value]

        least, greatest = results(member)
        pull, push = member.axial_limits
        for load in (0.3 * pull, *(step / 40 * push for step in range(30))):
            lower, upper = results(member.at(load))
            assert all(blank <= given for blank, given in zip(least, lower, strict=True))
            assert all(1.002 * blank >= given for blank, given in zip(greatest, upper, strict=True))


def test_a_blank_load_is_named_by_each_result_that_it_could_move():
    calc, member = described(COLUMN, N_col=None)
    found = [members.moments(calc, member), members.overstrength(calc, member)]
    assert [each.blanks for each in found] == [("N_col",)] * 2
    tried = [members.moments(calc.scratch(), member.at(kN * 1e3)).weaker for kN in range(0, 3000, 20)]
    assert max(tried) == pytest.approx(found[0].stronger, rel=3e-3)
    assert "`N_col` is blank" in printed(whole(COLUMN | {"N_col": None}))


@pytest.mark.parametrize("typed", [COLUMN, BEAM, COLUMN | {"f_c": "70 MPa", "N_col": "9000 kN"}])
def test_the_printed_forces_add_up(typed):
    report = whole(typed)
    tables = [b for s in report.working.sections.values() for b in s.blocks if isinstance(b, Table)]
    for *rows, total in (table.rows for table in tables):
        for _, area, _, _, stress, force, lever, moment in rows:
            assert (force, moment) == pytest.approx((area * stress, area * stress * lever))
        assert sum(row[5] for row in rows) == pytest.approx(report.working.given.get("N_col", 0), abs=1)
        assert sum(row[7] for row in rows) == pytest.approx(total[7])
    assert min(table.rows[-1][7] for table in tables) == pytest.approx(
        report.values.get("M_col_prob") or report.values["M_beam_prob"]
    )


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"col_bars": "14D20; 14D20"}, "col_bars", "does not fit in b_col = 400 mm with 70 mm of cover"),
        ({"col_bars": "2D32;" * 9}, "col_bars", "does not fit in d_col = 400 mm"),
        ({"d_col": "150 mm"}, "col_bars", "does not fit in d_col = 150 mm"),
        ({"col_cover": "8 mm"}, "col_cover", "leaves no room for the ties"),
        ({"col_ties": "12 legs R20@100"}, "col_ties", "more legs than fit"),
        # 25.5 x (160000 - 2513) + 324 x 2513, and the bars alone
        ({"N_col": "4831 kN"}, "N_col", "past the 4830 kN that the column's section can carry in compression"),
        ({"N_col": "-815 kN"}, "N_col", "past the 814.3 kN that the column's section can carry in tension"),
        ({"col_bars": "4D32; 2D12", "N_col": "-1000 kN"}, "N_col", "uneven bars"),
        ({"col_cover": None}, "col_cover", "given by its bars"),
        ({"f_y_bar": None}, "f_y_bar", "given by its bars"),
        ({"t_f_col": "10 mm"}, "col_bars", "give one of them"),
    ],
)
def test_a_section_that_cannot_be_gets_a_plain_message(changes, name, words):
    with pytest.raises(InputError) as error:
        whole(COLUMN | changes)
    assert words in error.value.problems[name]


@pytest.mark.parametrize("load", ["4830 kN", "-814 kN"])
def test_next_to_no_moment_is_left_just_inside_the_axial_strength(load):
    assert 0 < moments(COLUMN, N_col=load).weaker < 200


@pytest.mark.parametrize(
    ("changes", "rule"),
    [({"col_bars": "8D20; 8D20"}, "crowded-bars"), ({"b_col_2": "300 mm"}, "other-member-differs")],
)
def test_a_doubtful_member_is_for_review(changes, rule):
    report = whole(COLUMN | changes)
    assert report.verdict == "review" and rule in raised(report, "review")


def test_each_storey_has_its_own_member():
    calc, _ = page(MCCORMAC | {"N_col": ["623.7 kip", "0 kip"]}, FOR_EACH_STOREY)
    found = [members.moments(calc, members.describe(calc, members.COLUMN, storey=i)).weaker for i in (0, 1)]
    assert found == pytest.approx([521.8 * KIP_FT, 297 * KIP_FT], rel=0.01)
    with pytest.raises(InputError, match="N_col has 2 entries"):
        members.describe(calc, members.COLUMN, storey=2)


def test_the_figure_has_the_published_point_on_its_curve_and_the_demand_inside():
    drawing = whole(MCCORMAC | {"N_col": "623.7 kip"}).working.sections["column"].drawing
    lines = {line.get_label()[:6]: line.get_xydata() for line in Picture(drawing, "us").figure.axes[1].lines}
    assert lines["Demand"][0] == pytest.approx([0.6 * 521.8, 623.7], rel=0.01)
    assert abs(lines["Probab"] - [521.8, 623.7]).sum(axis=1).min() < 20


@pytest.mark.parametrize(("typed", "new"), [(BEAM, False), (COLUMN | {"N_col": None, "col_ties": None}, True)])
def test_other_sections_are_drawn(typed, new):
    (drawing,) = (s.drawing for s in whole(typed, new).working.sections.values() if s.drawing)
    assert "Cover" in Picture(drawing, "si").svg
