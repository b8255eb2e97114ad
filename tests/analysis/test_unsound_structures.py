"""A structure that cannot be analysed is refused with its place."""

import math
import pickle
import re
import subprocess
import sys
from dataclasses import replace

import pytest
from structures import BEAM, framed

from infillcalc.analysis import (
    Beam,
    LoadCase,
    Mechanism,
    ModelError,
    Solver,
    Strut,
)

SOUND = framed([0, 4, 8], [0, 5], [3, 3])
WALL = Strut(2, "A", 2, 1e8)


def lacking(absent, **changes):
    return replace(SOUND, columns=[column for column in SOUND.columns if not absent(column)], **changes)


@pytest.mark.parametrize(
    ("structure", "kind", "storey", "lines"),
    [
        (lacking(lambda c: c[:3] == (1, "2", "B")), ModelError, 2, ("2", "B")),
        (lacking(lambda c: c.storey == 1), ModelError, 1, ()),
        (lacking(lambda c: c.storey == 2), ModelError, 2, ()),
        (lacking(lambda c: c.storey == 2 and c.lines != ("3", "A")), Mechanism, 2, ("3", "A")),
        (lacking(lambda c: c.storey == 2 and c.line_x == "3"), Mechanism, 2, ("3",)),
        (lacking(lambda c: c[:3] == (2, "3", "A"), struts=[WALL]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL, WALL]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL, WALL._replace(bay=1, bays=2)]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL._replace(bay=3)]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL._replace(bay=0)]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL._replace(line="Z")]), ModelError, 2, ("Z",)),
        (replace(SOUND, struts=[WALL._replace(storey=3)]), ModelError, 3, ("A",)),
        (replace(SOUND, struts=[WALL._replace(EA=-1)]), ModelError, 2, ("A",)),
        (replace(SOUND, struts=[WALL._replace(EA=math.nan)]), ModelError, 2, ("A",)),
        (replace(SOUND, beams=[Beam(1, "B", 1, *BEAM[:2], 0)]), ModelError, 1, ("B",)),
        (replace(SOUND, grid_x={"1": 0, "2": 4, "3": 4}), ModelError, None, ("3",)),
        (replace(SOUND, grid_y={"A": 0, "B": 5, "2": 9}), ModelError, None, ("2",)),
        (replace(SOUND, floors=[SOUND.floors[0], SOUND.floors[1]._replace(mass=0)]), ModelError, 2, ()),
    ],
)
def test_a_fault_names_its_place(structure, kind, storey, lines):
    with pytest.raises(ModelError) as raised:
        Solver(structure)
    error = pickle.loads(pickle.dumps(raised.value))
    assert type(error) is kind
    assert not lines or re.search(rf"[Ll]ines? (are named )?{' and '.join(lines)}\b", str(error))
    assert storey is None or f"storey {storey}" in str(error).lower()


def test_a_wall_with_no_strut_needs_no_columns():
    structure = lacking(lambda c: c[:3] == (2, "3", "A"), struts=[WALL._replace(EA=0)])
    assert Solver(structure).solve(LoadCase("", [1, 1])).strut_forces.tolist() == [0]


@pytest.mark.parametrize(
    "case", [LoadCase("", [1]), LoadCase("", y=[1, math.nan]), LoadCase("", [1, 1], without=[-1])]
)
def test_a_load_case_that_does_not_fit(case):
    with pytest.raises(ValueError, match=r"each of 2 floors|no strut -1"):
        Solver(SOUND).solve(case)


def test_scipy_waits_until_it_is_needed():
    code = "import sys, infillcalc.analysis.opensees; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
