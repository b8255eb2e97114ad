"""Against a frame of members with their own hinges. These skip unless OpenSeesPy is installed.

`pytest -s` prints the figures that the manual gives.
"""

import ast
import math
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pushed import block, irregular, perimeter, spectrum, with_sills

from infillcalc.analysis.opensees_pushover import script
from infillcalc.analysis.pushover import Push, Wall, analyse, analysis
from infillcalc.analysis.pushover.curve import Path
from infillcalc.analysis.pushover.score import Scale

WEAK_COLUMNS, WEAK_BEAMS = {"column": 90e3, "beam": (150e3, 220e3)}, {"column": 200e3, "beam": (50e3, 80e3)}


def but(opened):
    return lambda storey, *at: storey != opened and perimeter(storey, *at)


def corner(storey, line, bay):
    return line in "1A"


AGREEING = {
    "bare": block(),
    "bare, weak columns": block(4, **WEAK_COLUMNS),
    "infilled": block(walls=perimeter),
    "open ground storey, weak columns": block(4, walls=but(1), **WEAK_COLUMNS),
    "corner": block(walls=corner),
    "corner, weak columns": block(walls=corner, **WEAK_COLUMNS),
    "gaps": block(2, walls=perimeter, gap=0.02),
    "concrete core": replace(
        block(), walls=[Wall(n, "B", 2, 150e6, 900e3, 0.03, strut=False) for n in (1, 2, 3)]
    ),
}
# Some beams hinge here, and a real column can then take more than half of their moment.
UNDERSTATED = {
    "open ground storey": block(4, walls=but(1)),
    "open second storey": block(walls=but(2)),
    "open second storey, weak columns": block(walls=but(2), **WEAK_COLUMNS),
    "sills": with_sills(block(2), [(1, line, bay) for line in "AC" for bay in (1, 2, 3)]),
    "bare, weak beams": block(**WEAK_BEAMS),
    "open ground storey, weak beams": block(walls=but(1), **WEAK_BEAMS),
}
LIGHT = {"strength": 90e3, "stiffness": 20e6, "limit": 0.0075} | WEAK_BEAMS
SHIELDED = {
    "light walls over an open storey": block(3, (2, 1), lambda storey, *_: storey != 1, **LIGHT),
    "light walls about an open storey": block(3, (2, 1), lambda storey, *_: storey != 2, **LIGHT),
    "sills at the top": with_sills(
        block(3, (2, 1), **WEAK_BEAMS), [(3, line, bay) for line in "AB" for bay in (1, 2)], shear=150e3
    ),
}


@pytest.fixture(scope="module")
def installed():
    if subprocess.run([sys.executable, "-c", "import openseespy.opensees"], capture_output=True).returncode:
        pytest.skip("OpenSeesPy cannot be imported")


def both(model):
    """For each pattern along +x: our push, and OpenSees' base shears, storeys' sways and last drifts."""
    pushes = analyse(model, spectrum()).pushes
    names = {"__name__": "exported"}
    exec(script(model, [push.case for push in pushes[:2]]), names)
    for push, case in zip(pushes, names["PUSHES"], strict=False):
        floors = range(1, len(model.floors) + 1)
        rows = [
            (V, [names["ops"].nodeDisp(n, 1) for n in floors], drifts) for V, _, drifts in names["push"](*case)
        ]
        shears, sways, drifts = map(np.array, zip(*rows, strict=True))
        assert drifts.max() >= 0.025
        yield push, shears, np.diff(sways, axis=1, prepend=0), drifts[-1]


@pytest.mark.parametrize("name", AGREEING | UNDERSTATED)
def test_the_peak_and_the_storey_that_fails(installed, name):
    for push, shears, _, drifts in both((AGREEING | UNDERSTATED)[name]):
        ratio, storey = push.path.shears[:, 0].max() / shears.max(), push.path.sways[-1].argmax()
        print(f"{name}: {ratio:.2f} of the peak; storey {storey + 1} against {drifts.argmax() + 1}")
        assert (0.85 if name in AGREEING else 0.5) < ratio < 1.05
        # Where two storeys fail nearly together, the pattern of the load decides between them.
        assert drifts[storey] >= (1 if name in AGREEING and not push.case.by_sway else 0.8) * drifts.max()


def with_sound_joints(model):
    return replace(model, columns=[column._replace(joint=(math.inf, math.inf)) for column in model.columns])


SCORED = SHIELDED | {f"random {n}": with_sound_joints(irregular(n, 2 + n % 3, (2, 1))) for n in range(12)}


@pytest.mark.parametrize("name", SCORED)
def test_our_limits_on_opensees_curve_score_much_the_same_or_more(installed, monkeypatch, name):
    model, ours, theirs = SCORED[name], [], []
    masses = np.array([floor.mass for floor in model.floors])
    for push, shears, sways, _ in both(model):
        monkeypatch.setattr(analysis, "dragged", lambda path, *_: np.maximum.accumulate(path.sways))
        path = Path(*(np.vstack([1e-6 * rows[0], rows]) for rows in (sways, shears[:, None])))
        ours.append(push.score)
        theirs.append(
            Push(
                push.case, push.storeys, Scale(path, masses, push.case.by_sway, spectrum()), push._limits
            ).score
        )
    print(f"{name}: scores {min(ours) / min(theirs):.2f} of theirs")
    assert min(ours) < 1.2 * min(theirs)


def test_the_script_runs_by_itself(installed, tmp_path):
    model = block(1, (1, 1))
    (tmp_path / "push.py").write_text(script(model, analysis.CASES[:1]), encoding="utf-8")
    printed = subprocess.run([sys.executable, tmp_path / "push.py"], capture_output=True, check=True, text=True)
    assert float(printed.stdout.split()[-1]) == pytest.approx(2.5, abs=0.02)


def test_the_script_is_python():
    assert ast.parse(script(irregular(0), analysis.CASES))
