"""Every formula, found automatically: what is printed is what is computed, and its dimensions hold."""

import importlib
import math
import pkgutil
import random
import re
import runpy
from pathlib import Path

import pytest
from calculator import evaluate

from infillcalc import InputError, calculate, codes, formula
from infillcalc.calc import printing
from infillcalc.calc.equation import Step
from infillcalc.calc.errors import FormulaError
from infillcalc.calc.formula import Formula
from infillcalc.calc.quantities import has_dimension, is_quantity, quantity
from infillcalc.calc.values import Value, symbol_latex
from infillcalc.kinds import Angle, Force, Length
from infillcalc.sheets import SHEETS

MODULES = [importlib.import_module(m.name) for m in pkgutil.walk_packages(codes.__path__, "infillcalc.codes.")]
FORMULAS = {
    f"{module.__name__.removeprefix('infillcalc.codes.')}.{name}": value
    for module in MODULES
    for name, value in vars(module).items()
    if isinstance(value, Formula) and value.function.__module__ == module.__name__
}


def steps(made, system, count=6):
    """Uses of a formula on numbers that print exactly, so that rounding hides nothing."""
    generator, found = random.Random(made.result.name), []
    for largest in [2] * 300 + [4] * 100:  # powers of ten
        arguments = []
        for name, kind in made.parameters.items():
            unit = made.units.get(name, kind.unit(system))
            number = generator.uniform(5, 80) if unit.text == "°" else 10 ** generator.uniform(-1, largest)
            arguments.append(Value(float(f"{number:.3g}") * unit.size, kind, name))
        try:
            value = Value(made.evaluate(arguments), made.kind, "result")
        except InputError:
            continue
        found.append(Step(made, arguments, value, "", ""))
    # Prefer numbers that get past a max(..., 0).
    return sorted(found, key=lambda step: step.value == 0)[:count]


def assert_lines_give_the_result(step, system, tolerance):
    made = step.formula
    *stages, result = printing.printed(step, system)["lines"]
    own = made.empirical
    size = made.units["return"].size if own else 1
    symbols = {
        symbol_latex(value.symbol): value / (made.units[name].size if own else 1)
        for name, value in zip(made.parameters, step.arguments, strict=True)
    }
    for stage in stages:
        assert evaluate(stage, symbols) * size == pytest.approx(step.value, rel=tolerance, abs=1e-12), stage
    if step.value.kind.si.rounded:  # a score, whose rounding has tests of its own
        return len(stages)
    for shown in result.split(" = "):
        assert evaluate(shown) == pytest.approx(step.value, rel=6e-4), shown
    return len(stages)


def test_the_formulas_are_found():
    assert len(FORMULAS) > 150


@pytest.mark.parametrize("name", FORMULAS)
def test_the_symbolic_and_numeric_lines_each_give_the_result(name):
    for system in ("si", "us"):
        uses = steps(FORMULAS[name], system)
        assert any(step.value for step in uses)
        assert all(assert_lines_give_the_result(step, system, 1e-6) >= 1 for step in uses)


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize("sheet", SHEETS)
def test_a_checker_can_redo_each_line_of_a_sheet_from_its_four_figures(sheet, system, starter):
    sections = calculate(sheet, starter(sheet), units=system).working.sections.values()
    worked = [block for section in sections for block in section.blocks if isinstance(block, Step)]
    # A difference of two close values loses figures, so this is looser than the test above.
    assert sum(assert_lines_give_the_result(step, system, 1e-2) for step in worked) > 0


@pytest.mark.parametrize("name", FORMULAS)
def test_ours_pass_the_guard_on_users_formulas_and_can_be_called(name):
    made = FORMULAS[name]
    assert made.fault() == ""
    document = importlib.import_module(f"infillcalc.codes.{name.partition('.')[0]}")
    offered = getattr(document, made.__name__).function
    assert offered.__module__ == made.function.__module__, "two chapters of a document share this name"
    step = steps(made, "si", 1)[0]
    typed = {value.symbol: f"{value / value.kind.si.size!r} {value.kind.si.text}" for value in step.arguments}
    worked = made(**typed)
    assert worked.value == pytest.approx(step.value)
    assert not worked.doubts
    assert all(f"\n{argument}: " in made.__doc__ for argument in typed)


def test_the_catalogue_follows_the_code():
    tool = runpy.run_path(str(Path(__file__).parents[2] / "tools/catalogue.py"))
    page = tool["PAGE"].read_text(encoding="utf-8")
    assert page == tool["catalogue_page"](), "run tools/catalogue.py"
    assert page.count("<br>= ") == len(FORMULAS)
    assert page.index("| Eq. C7.9 ") < page.index("| Eq. C7.10 ")


def _root(value):
    return value**0.5


@pytest.mark.parametrize("name", [name for name, made in FORMULAS.items() if not made.empirical])
def test_dimensions_hold_on_real_quantities(name):
    made = FORMULAS[name]
    step = steps(made, "si", 1)[0]
    arguments = [quantity(value, value.kind.dimension) for value in step.arguments]
    # math.sqrt would drop the unit.
    function = type(made.function)(made.function.__code__, made.function.__globals__ | {"sqrt": _root})
    result = function(*arguments)
    assert is_quantity(result) == any(made.kind.dimension)
    assert not is_quantity(result) or has_dimension(result, made.kind.dimension)
    assert getattr(result, "value", result) == pytest.approx(step.value)


@pytest.mark.parametrize("name", [name for name, made in FORMULAS.items() if not made.empirical])
def test_the_unit_of_length_does_not_matter(name):
    """forallpeople lets a bare number be added to a length; a change of scale does not."""
    made = FORMULAS[name]
    for step in steps(made, "si"):
        scaled = [
            value * 7.0 ** value.kind.dimension[0] * 3.0 ** value.kind.dimension[1] for value in step.arguments
        ]
        factor = 7.0 ** made.kind.dimension[0] * 3.0 ** made.kind.dimension[1]
        assert made.evaluate(scaled) == pytest.approx(step.value * factor, rel=1e-7)


def test_an_empirical_formula_prints_its_units():
    note = printing.printed(steps(FORMULAS["nz_c7.out_of_plane.q_prob"], "si")[0], "si")["note"]
    assert re.search("in MPa.*in mm.*gives kPa", note)


def test_an_empirical_formula_takes_an_angle_in_radians():
    @formula("Along a slope", empirical="us")
    def along(run: Length, theta: Angle) -> Length:
        return run / math.cos(theta)

    assert along.evaluate([1.0, math.pi / 3]) == pytest.approx(2.0)


@pytest.mark.filterwarnings("ignore:.*cannot be checked")
def test_a_formula_that_cannot_be_printed_as_it_runs_is_refused():
    @formula("A branch")
    def branching(a: Length) -> Length:
        if a > 1:
            return a
        return 2 * a

    @formula("A hidden constant")
    def hidden(a: Length) -> Length:
        return math.tau * a

    with pytest.raises(FormulaError, match="Put a branch in the sheet"):
        assert branching.pattern
    with pytest.raises(FormulaError, match="cannot be printed"):
        assert hidden.pattern
    with pytest.raises(FormulaError, match="Annotate each argument"):

        @formula("No kind")
        def bare(a) -> Force:
            return a
