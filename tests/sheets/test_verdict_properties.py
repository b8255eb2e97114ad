"""What holds for every sheet, on starters whose inputs are shuffled at random."""

import random
import re

import pytest

from infillcalc import InputError, calculate
from infillcalc.calc.equation import Step
from infillcalc.calc.sheet import PRESENTATION
from infillcalc.calc.values import Value
from infillcalc.sheets import SHEETS

CAPACITY = re.compile(r"_cap$|_limit$|^V_fre$|^M_n_bm$|^s_conn$|^waive$")
# The limit that the guide quotes stands in for a blank one, so a stricter one can be withdrawn.
HAS_A_STANDARD_VALUE = {"eccentricity_limit"}
# These are always required, and count only in other cases: a hollow strip, a panel that racks, a long period.
ONLY_DESCRIBE = {"strategy-d": {"masonry", "L_inf"}, "strategy-choice": {"b_col"}, "building": {"soil"}}
# Under TMS 402 the starters, which are for Part C7, lack these.
UNDER_TMS = {
    **dict.fromkeys(("V_col_frame", "V_beam_frame"), "20 kN"),
    **dict.fromkeys(("M_col_frame", "M_beam_frame"), "20 kN*m"),
    **dict.fromkeys(("M_col_cap", "M_beam_cap"), "40 kN*m"),
    **{"s_conn": "1 m", "F_conn_cap": "9 kN", "q_demand": "2 kPa", "V_demand": "100 kN", "Z": None},
}


@pytest.fixture
def starter(starter):
    """The building's is cut down to one storey, for speed, and has capacities that can be deleted."""
    walls = [{"storey": 1, "line": line, "bay": 1} for line in "AB12"]
    small = {"grid_x": "0 m; 4 m", "grid_y": "0 m; 4 m", "storey_heights": "3 m", "storey_weights": "500 kN"}
    small |= {"walls": walls, "V_joint_frame": "300 kN", "V_joint_cap": "600 kN", "V_col_cap": "450 kN"}
    small |= {"M_p": "250 kN*m", "col_bars": None, "beam_bars": None, "t_inf": "140 mm"}
    return lambda name: starter(name) | (small if name == "building" else {})


def worked(sheet, inputs):
    quick = {"explore": False} if "explore" in SHEETS[sheet].by_name else {}
    try:
        report = calculate(sheet, inputs | quick)
    except InputError as error:
        return {"verdict": "error", "flags": [str(error)]}
    # A value that a cap then hides still shows in the working.
    blocks = [
        b for each in (report, *report.parts) for part in each.working.sections.values() for b in part.blocks
    ]
    return report.to_dict() | {"worked": [block.value for block in blocks if isinstance(block, Step)]}


def scaled(value, factor):
    if isinstance(value, list):
        return [scaled(entry, factor) for entry in value]
    return Value(value * factor, value.kind) if isinstance(value, Value) else value


def variations(sheet, base, count):
    """The starter, then others with a few of its numbers changed, under each code in turn."""
    shuffle, specs = random.Random(sheet), SHEETS[sheet].by_name
    codes = specs["code"].kind if "code" in specs and sheet != "building" else ()
    yield base
    for number in range(count):
        inputs = dict(base)
        if codes:
            inputs["code"] = codes[number % len(codes)]
            inputs |= UNDER_TMS if inputs["code"] == "tms-402" else {}
        numeric = [name for name, typed in inputs.items() if typed and name in specs and specs[name].quantity]
        for name in shuffle.sample(numeric, 2) + [name for name in numeric if CAPACITY.search(name)]:
            if shuffle.random() < 0.6:
                spread = 0.25 if CAPACITY.search(name) else 0.7
                inputs[name] = scaled(specs[name].parse(inputs[name]), shuffle.lognormvariate(0, spread))
        yield inputs


def count_for(sheet):
    return 6 if "storey_heights" in SHEETS[sheet].by_name else 60


@pytest.mark.parametrize("sheet", [name for name, sheet in SHEETS.items() if sheet.required])
def test_deleting_a_capacity_or_a_limit_never_earns_a_pass(sheet, starter):
    verdicts = set()
    for inputs in variations(sheet, starter(sheet), count_for(sheet)):
        verdicts.add(verdict := worked(sheet, inputs)["verdict"])
        names = [name for name in inputs if CAPACITY.search(name) and name not in HAS_A_STANDARD_VALUE]
        for deleted in [*([name] for name in names), names] if verdict in ("fail", "review") else ():
            after = worked(sheet, inputs | dict.fromkeys(deleted))
            assert after["verdict"] != "pass", (inputs, deleted)
    assert "pass" in verdicts and len(verdicts) > 1


def samples(spec):
    """Values that the input accepts, from the middle of its range outwards."""
    if spec.kind is bool:
        return [True]
    if isinstance(spec.kind, tuple):
        return [choice for choice in spec.kind if choice != spec.default]
    if spec.kind is str:
        return []
    low, high = spec.bounds
    if spec.kind is int:
        return [int(low) + step for step in range(3)]
    high = min(high, 1e9)
    low = max(low, high / 1e9)
    return [Value(low * (high / low) ** share, spec.quantity) for share in (0.55, 0.8, 0.3, 0.98, 0.0)]


@pytest.mark.parametrize("sheet", SHEETS)
def test_every_input_changes_something_or_is_named(sheet, starter):
    specs = SHEETS[sheet].related | SHEETS[sheet].by_name
    for base in list(variations(sheet, starter(sheet), 0 if count_for(sheet) < 10 else 6)):
        before = worked(sheet, base)
        if before["verdict"] == "error":
            continue
        idle = [
            name
            for name, spec in specs.items()
            if name not in PRESENTATION | ONLY_DESCRIBE.get(sheet, set())
            and (values := [value for value in samples(spec) if value != base.get(name)])
            and all(worked(sheet, base | {name: value}) == before for value in values)
            and not any(name in flag for flag in before["flags"])
        ]
        assert not idle, base


@pytest.mark.parametrize("sheet", SHEETS)
def test_the_starter_is_complete(sheet, starter):
    record = worked(sheet, starter(sheet))
    assert not record["not_made"] and not record["waived"]
    assert record["verdict"] == ("pass" if SHEETS[sheet].required else "unchecked")
