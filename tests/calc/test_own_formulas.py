"""A user's formula gives the right number, or says that it may not."""

import linecache
import math
import random
import warnings

import numpy as np
import pytest
from calculator import UNITS, evaluate
from concerns import facts

from infillcalc import Input, InputError, Sheet, Symbol, calculate, formula, kinds, units
from infillcalc.calc import printing
from infillcalc.calc.errors import FormulaError
from infillcalc.calc.values import symbol_latex

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

NAMES = {name: getattr(module, name) for module in (kinds, units) for name in module.__all__}
NAMES |= {"np": np, "math": math, "units": units} | {n: v for n, v in vars(math).items() if n[0] != "_"}
GIVEN = {
    "f": ("Stress", "25 MPa"), "b": ("Length", "300 mm"), "d": ("Length", "500 mm"), "L": ("Distance", "4 m"),
    "phi": ("Angle", "30 deg"), "k": ("Ratio", "2"), "P": ("Force", "12 kN"), "q": ("Pressure", "3 kPa"),
}  # fmt: skip


def defined(source, empirical=None, **scope):
    """A formula whose source can be read, as in a notebook's cell."""
    name = f"cell {hash(source)}"
    linecache.cache[name] = (len(source), None, source.splitlines(True), name)
    scope = NAMES | scope
    exec(compile(source, name, "exec"), scope)
    return formula("Trial", empirical=empirical)(scope["y"])


def written(expression, kind, empirical=None, **scope):
    used = compile(expression, "", "eval").co_names
    arguments = ", ".join(f"{name}: {GIVEN[name][0]}" for name in GIVEN if name in used)
    return defined(f"def y({arguments}) -> {kind}:\n    return {expression}\n", empirical, **scope)


def called(made):
    return made(**{name: GIVEN[name][1] for name in made.parameters})


def report_of(work, **typed):
    inputs = [Input(name, name, NAMES[kind], default=text) for name, (kind, text) in GIVEN.items()]
    return calculate(Sheet("trial", "Trial", inputs, work), typed)


def in_a_sheet(made):
    return report_of(lambda calc: (calc.step(made), calc.check("Other", calc["b"], calc["d"])))


def lines_of(worked):
    return printing.printed(worked.step, "si")["lines"]


CONCRETE = {"f": "MPa", "b": "mm", "d": "mm"}


@pytest.mark.parametrize(
    ("expression", "kind", "empirical", "expected"),
    [
        ("0.17 * sqrt(f) * b * d", "Force", "si", 127.5e3),
        ("0.17 * sqrt(f) * b * d / 1000", "Force", CONCRETE | {"y": "kN"}, 127.5e3),
        ("0.17 * sqrt(f / MPa) * MPa * b * d", "Force", None, 127.5e3),
        ("0.6 * sqrt(f) * b * d**2 / 6", "Moment", CONCRETE | {"return": "N*mm"}, 37.5e3),
        ("0.6 * sqrt(f) * b * d**2 / 6e6", "Moment", CONCRETE | {"return": "kNm"}, 37.5e3),
        ("1 - phi / 90", "Ratio", {"phi": "deg"}, 2 / 3),
        ("min(d, 300 * mm)", "Length", None, 0.3),
        ("max(d - 2 * units.ft, 0)", "Length", None, 0),
        ("b * d**2 / 6", "SectionModulus", None, 0.0125),
        ("tan(45 * deg - phi / 2) ** 2", "Ratio", None, 1 / 3),
        ("tan(radians(45) - phi / 2) ** 2", "Ratio", None, 1 / 3),
        ("np.tan(np.pi / 4 - phi / 2) ** 2", "Ratio", None, 1 / 3),
        ("sin(30 * pi / 180) * P", "Force", None, 6e3),
        ("np.sqrt(b * 1.2 * m)", "Length", None, 0.6),
        ("np.maximum(np.abs(-b), +d) * log10(1000)", "Length", None, 1.5),
        ("np.arctan(b / b)", "Angle", None, math.pi / 4),
        ("hypot(b, min([d, 400 * mm]))", "Length", None, 0.5),
        ("b * d * 24 * kN / m**3 - 2 * kN / m", "LineLoad", None, 1600),
        ("b * d * L * 2400 * kg / m**3 * 9.81 * m / s**2", "Force", None, 14126.4),
        ("P / (1 + k * phi)", "Force", None, 12e3 / (1 + math.pi / 3)),
        ("np.min([b, d])", "Length", None, 0.3),
        ("b / L * (10 + k)", "Angle", None, 0.9),
        ("-2 * mm**2 + pow(b, 2)", "Area", None, 0.089998),
    ],
)
def test_a_sound_formula_passes_with_its_right_value(expression, kind, empirical, expected):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        made = written(expression, kind, empirical)
    report = in_a_sheet(made)
    assert (report.verdict, report.values["y"]) == ("pass", pytest.approx(expected))
    size = made.units["return"].size if empirical else 1
    assert evaluate(lines_of(called(made))[-2]) * size == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expression", "kind", "empirical", "mend"),
    [
        (
            "0.17 * sqrt(f) * b * d",
            "Force",
            None,
            'empirical={"f": "MPa", "b": "mm", "d": "mm", "return": "N"}',
        ),
        ("min(d, 300)", "Length", None, "d is a length but 300 is a number. Give a constant its unit"),
        ("b * d**2 / 6", "Area", None, "gives a section modulus, but its result is declared as an area"),
        ("log(d)", "Ratio", None, "must be a number"),
        ("d**k", "Area", None, "must be a number"),
        ("tan(45 - phi / 2) ** 2", "Ratio", None, "45*deg"),
        ("tan(45 - phi / 2) * b", "Length", "si", "45*deg"),
        ("P * sin(30)", "Force", None, "45*deg"),
        ("min(atan(b / d), 25)", "Angle", None, "45*deg"),
        ("29 + 3.5 * k", "Angle", None, "takes 29 as radians"),
        ("tan((90 - k) / 2)", "Ratio", None, "takes 90 as radians"),
        ("sin(phi + 1)", "Ratio", None, "takes 1 as radians"),
        ("1 - phi / 90", "Ratio", None, "90 in degrees"),
        ("1 - 0.01 * phi", "Ratio", None, "in degrees"),
        ("degrees(b / L)", "Angle", None, "count of degrees"),
        ("pi * b * phi / 180", "Length", None, "twice"),
        ("pi * b**2 * phi / 360", "Area", None, "twice"),
        ("q * b * d", "Force", "si", "mixes kPa with mm"),
        ("sin(radians(phi))", "Ratio", None, "twice"),
        ("sin(phi * pi / 180)", "Ratio", None, "twice"),
        ("atan(k) * 180 / pi", "Angle", None, "count of degrees"),
        ("tan(phi)", "Ratio", {"phi": "deg"}, "count of degrees"),
        ("atan(k)", "Angle", {"return": "deg"}, "gives radians"),
        ("min(d, 300 * mm)", "Length", "si", "bare numbers"),
        ("0.17 * sqrt(f) * b * L", "Force", "si", "both m and mm"),
        ("2 * sqrt(f) * b * d", "Force", "US", 'neither "si" nor "us"'),
        ("b if k > 1 else d", "Length", None, "Put a branch in the sheet"),
    ],
)
def test_a_doubtful_formula_warns_runs_and_gives_review(expression, kind, empirical, mend):
    with pytest.warns(UserWarning) as caught:
        made = written(expression, kind, empirical)
    report = in_a_sheet(made)
    assert mend in str(caught[0].message)
    assert (report.verdict, facts(report, "faulty-formula")) == ("review", {"fault": str(caught[0].message)})


def test_an_empirical_moment_is_in_newton_millimetres_and_queried():
    report = in_a_sheet(written("0.6 * sqrt(f) * b * d**2 / 6", "Moment", "si"))
    assert (report.verdict, report.values["y"]) == ("review", pytest.approx(37.5e3))
    assert "in N·mm or in kN·m" in report.flags[0]


def test_a_cell_that_cannot_be_printed_shows_its_result_and_why():
    shown = called(written("b if k > 1 else d", "Length"))._repr_mimebundle_()[0]["text/markdown"]
    assert all(part in shown for part in (r"y = 300\ \mathrm{mm}", "REVIEW", "Put a branch"))


def test_a_doubt_follows_a_result_into_a_sheet():
    doubtful, double = called(written("min(d, 300)", "Length")), written("2 * d", "Length")
    assert report_of(lambda calc: calc.check("Spacing", calc["b"], doubtful)).verdict == "review"
    assert report_of(lambda calc: calc.step(double, d=doubtful)).verdict == "review"


def test_a_doubtful_result_is_no_input():
    with pytest.raises(InputError, match=r"needs review.*does not balance"):
        report_of(lambda calc: None, b=called(written("min(d, 300)", "Length")))


def test_a_capacity_that_has_run_out_does_not_resist_hogging():
    left = written("P * b * (1 - k)", "Moment")
    assert report_of(lambda calc: calc.check("Bending", "-1 kNm", calc.step(left))).verdict == "review"
    assert report_of(lambda calc: calc.check("Bending", "-1 kNm", called(left))).verdict == "review"


@pytest.mark.parametrize("given", [300 * units.mm, "300 mm", 0.3])
def test_a_stated_value_may_have_its_unit(given):
    report = report_of(lambda calc: calc.state(Symbol("s", "Spacing"), given, kinds.Length))
    assert report.values["s"] == pytest.approx(0.3)


def test_a_quantity_in_us_units_can_be_added_to_a_value():
    d, inch = called(written("d", "Length")), units.inch.to("inch")
    assert [(d + 2 * inch).value, (d - 2 * inch).value] == pytest.approx([0.5508, 0.4492])


def test_a_difference_of_close_numbers_is_printed_with_enough_figures():
    line = lines_of(written("d - b", "Length")(d="12.345 m", b="12.341 m"))[-2]
    assert evaluate(line) == pytest.approx(0.004)


@pytest.mark.parametrize(
    "slip",
    [
        lambda calc: calc.step(written("d", "Length"), calc["d"]),
        lambda calc: calc.step(called(written("d", "Length"))),
        lambda calc: calc.least("z", [calc["d"]]),
        lambda calc: calc.total(Symbol("z", "Sum"), []),
    ],
)
def test_a_wrong_call_gets_a_sentence(slip):
    with pytest.raises(FormulaError, match=r"by name|take a Symbol"):
        report_of(slip)


def test_a_number_given_for_an_angle_is_queried():
    sine = written("sin(phi)", "Ratio")
    assert "read in radians" in report_of(lambda calc: calc.step(sine, phi=calc["k"])).flags[0]


@pytest.mark.parametrize(
    ("empirical", "sentence"),
    [
        ({"f": "MPa"}, 'no unit for "return"'),
        ({"f": "mm", "return": "MPa"}, "is a stress, but .* is a length"),
        ({"f": "MPa", "fc": "MPa", "return": "MPa"}, '"fc", which is not one of its arguments'),
    ],
)
def test_named_units_must_be_whole_and_fit(empirical, sentence):
    with pytest.raises(FormulaError, match=sentence):
        written("sqrt(f)", "Stress", empirical)


@pytest.mark.parametrize(
    ("expression", "sentence"),
    [
        ("d ^ 2", r"\^ is not a power: write \*\*"),
        ("other(2 * d) * d", "cannot call another"),
        ("d * dd", "dd is not one of its arguments"),
        ("np.sqroot(d)", "np.sqroot"),
    ],
)
def test_a_slip_in_the_code_is_not_blamed_on_the_inputs(expression, sentence):
    with pytest.raises(FormulaError, match=sentence):
        in_a_sheet(written(expression, "Area", other=written("2 * b", "Length")))


@pytest.mark.parametrize("scope", [{"mm": 1}, {"mm": units.m}, {"sin": lambda degrees: 0.5}])
def test_a_name_that_is_not_what_it_prints_as_is_not_trusted(scope):
    assert "cannot be printed" in written("d * sin(phi) + 3 * mm", "Length", **scope).doubt


def test_an_import_may_follow_the_formula():
    made = written("root(b * b)", "Length")
    made.function.__globals__["root"] = math.sqrt
    assert in_a_sheet(made).verdict == "pass"


def test_a_default_gives_way_to_an_input():
    source = 'def y(d: Length, k=9, lambda_: Ratio = 0.5, *, c: Length = "40 mm") -> Length:\n'
    made = defined(source + "    return k * lambda_ * d - c\n")
    assert in_a_sheet(made).values["y"] == pytest.approx(0.46)
    assert made("1 m").value == pytest.approx(4.46)
    with pytest.raises(FormulaError, match=r"for c: .* has no unit"):
        in_a_sheet(defined("def y(c: Length = 40) -> Length:\n    return c\n"))


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("lambda_", r"\lambda"),
        ("f_c_prime", r"f'_{\mathrm{c}}"),
        ("phi_M_n", r"\phi M_{\mathrm{n}}"),
        ("phi_M", r"\phi_{\mathrm{M}}"),
        ("Psi_0", r"\Psi_{\mathrm{0}}"),
        ("C_mu", r"C_{\mu}"),
        ("k_a_b_sigma", r"k_{\mathrm{a,b},\sigma}"),
    ],
)
def test_symbols(name, latex):
    assert symbol_latex(name) == latex


@pytest.mark.parametrize(
    ("kind", "typed", "si", "us"),
    [
        ("LineLoad", "0.72 kN/m", "0.72 kN/m", "49.34 plf"),
        ("SectionModulus", "10 in3", "163\u00a0900 mm³", "10 in³"),
        ("Volume", "2 m³", "2 m³", "70.63 ft³"),
        ("Mass", "1.5 t", "1500 kg", "3307 lbm"),
        ("Density", "150 pcf", "2403 kg/m³", "150 lbm/ft³"),
        ("Acceleration", "9.81 m/s2", "9.81 m/s²", "32.19 ft/s²"),
        ("Stress", "29000 ksi", "199\u00a0900 MPa", "29\u00a0000 ksi"),
        ("Stress", "4000 psi", "27.58 MPa", "4000 psi"),
        ("SteelStress", "420 MPa", "420 MPa", "60.92 ksi"),
    ],
)
def test_kinds_that_engineers_write(kind, typed, si, us):
    value = Input("x", "x", NAMES[kind]).parse(typed)
    assert (value.text("si"), value.text("us")) == (si, us)


@pytest.mark.parametrize(
    ("demand", "capacity", "verdict", "utilisation"),
    [
        ("-50 kNm", "-10 kNm", "fail", 5),
        ("-50 kNm", "10 kNm", "fail", 5),
        ("-5 kNm", "-10 kNm", "pass", 0.5),
        ("-5 kNm", "10 kNm", "pass", 0.5),
        ("5 kNm", "-10 kNm", "fail", None),
        ("-5 kNm", "0 kNm", "fail", None),
        ("0 kNm", "-10 kNm", "pass", 0),
        (0.7, 1.0, "pass", 0.7),
        (np.float64(1.2), 1, "fail", 1.2),
        (2 * units.m, "4 m", "pass", 0.5),
    ],
)
def test_no_sign_turns_an_overload_into_a_pass(demand, capacity, verdict, utilisation):
    record = report_of(lambda calc: calc.check("Bending", demand, capacity)).to_dict()
    assert (record["verdict"], record["utilisation"]) == (verdict, pytest.approx(utilisation))


def test_a_plain_limit():
    drift = called(written("b / L / 5", "Percent"))  # 1.5 %
    verdicts = [report_of(lambda calc, x=x: calc.check("Drift", drift, x)).verdict for x in (0.02, "1 %", 1.0)]
    assert verdicts == ["pass", "fail", "review"]
    assert report_of(lambda calc: calc.check("Interaction", calc["k"], 1.0), k=0.7).verdict == "pass"


@pytest.mark.parametrize("capacity", [lambda P: 0.8 * P, abs, lambda P: None, lambda P: "3 m", lambda P: [P]])
def test_a_side_that_cannot_be_compared_gets_a_sentence(capacity):
    with pytest.raises(FormulaError, match=r"capacity of the check 'Shear' .*give a force"):
        report_of(lambda calc: calc.check("Shear", calc["P"], capacity(calc["P"])))


def test_not_a_number_never_passes():
    with pytest.raises(FormulaError, match="not a number"):
        report_of(lambda calc: calc.check("Shear", math.nan, 1.0))


LEAVES = {
    (0, 0): ["k", "2", "0.25", "pi", "sin(phi)", "cos(20 * deg + phi)"],
    (0, 1): ["b", "d", "L", "300 * mm", "2 * inch"],
    (1, 0): ["P", "5 * kN"],
    (1, -2): ["f", "q", "0.5 * MPa", "60 * ksi"],
}
RESULTS = {(0, 0): "Ratio", (0, 1): "Length", (1, 0): "Force", (1, -2): "Stress", (1, 1): "Moment"}


def random_source(rng, force, length, depth, slips):
    """An expression of this dimension, unless a slip puts in a term of any."""

    def part(force, length):
        return random_source(rng, force, length, depth - 1, slips)

    if rng.random() < slips:
        return rng.choice(rng.choice([*LEAVES.values()]))
    if depth <= 0:
        leaves = LEAVES.get((force, length), [f"P ** {force} * d ** {length}"])
        return f"({rng.choice(leaves)})"
    f, l = rng.choice([*LEAVES])
    return rng.choice(
        [
            lambda: f"({part(force, length)} {rng.choice('+-')} {part(force, length)})",
            lambda: f"{rng.choice(['min', 'max'])}({part(force, length)}, {part(force, length)})",
            lambda: f"({part(force - f, length - l)} * {part(f, l)})",
            lambda: f"({part(force + f, length + l)} / {part(f, l)})",
            lambda: f"sqrt(abs({part(2 * force, 2 * length)}))",
            lambda: f"(tanh({part(0, 0)}) * {part(force, length)})",
        ]
    )()


def test_a_random_formula_is_flagged_or_its_lines_give_its_result_in_any_units():
    # With a newton worth 7 and a metre worth 3, a line that does not balance comes out wrong.
    powers = {"mm": (0, 1), "m": (0, 1), "in": (0, 1), "kN": (1, 0), "MPa": (1, -2), "kPa": (1, -2)}
    powers["ksi"] = (1, -2)
    sizes = {unit: UNITS[unit] * 7.0**force * 3.0**length for unit, (force, length) in powers.items()}
    rng, flagged, sound = random.Random(17), 0, 0
    for slips in [0, 0.2] * 80:
        force, length = rng.choice([*RESULTS])
        source = random_source(rng, force, length, 2, slips)
        made = written(source, RESULTS[force, length])
        if made.doubt:
            assert slips, source
            flagged += 1
            continue
        try:
            worked = called(made)
        except InputError:
            continue
        expected = worked.value * 7.0**force * 3.0**length
        values = {value.symbol: value for value in worked.step.arguments}
        symbols = {
            symbol_latex(name): value * 7.0 ** value.kind.dimension[0] * 3.0 ** value.kind.dimension[1]
            for name, value in values.items()
        }
        for line in lines_of(worked):
            assert evaluate(line, symbols, sizes) == pytest.approx(expected, rel=6e-4, abs=1e-6), source
        sound += 1
    assert flagged > 30 and sound > 90
