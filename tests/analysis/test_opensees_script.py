"""The exported script. OpenSeesPy is no dependency, so the tests that run it skip unless it is installed."""

import ast
import subprocess
import sys
from dataclasses import replace
from unittest.mock import MagicMock

import numpy as np
import pytest
from pytest import approx
from structures import eccentric, framed, pinned, set_back

from infillcalc.analysis import LoadCase, ModelError, Solver, Strut, load_cases
from infillcalc.analysis.opensees import script

AWKWARD = 'Owner\'s """ wall\\\n# {east} भित्ता\r'


def named(name):
    bare = framed([0, 4], [0, 5], [3], [Strut(1, name, 1, 2e8, name)])
    structure = replace(
        bare,
        grid_y={name: 0, "B": 5},
        columns=[c._replace(line_y=name) if c.line_y == "A" else c for c in bare.columns],
        beams=[b._replace(line=name) if b.line == "A" else b for b in bare.beams],
    )
    return script(structure, [LoadCase(name, [1e5])])


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    if subprocess.run([sys.executable, "-c", "import openseespy.opensees"], capture_output=True).returncode:
        pytest.skip("OpenSeesPy cannot be imported")

    def printed(text):
        """For each case, its table of floors and its table of struts."""
        path = tmp_path_factory.mktemp("opensees") / "model.py"
        path.write_text(text, encoding="utf-8")
        output = subprocess.run([sys.executable, "-X", "utf8", path], capture_output=True, check=True).stdout
        tables = []
        for words in map(str.split, output.decode("utf-8").splitlines()):
            if words and words[0] in ("Floor", "Storey"):
                tables.append([])
            elif words and words[0].isdigit():
                tables[-1].append([float(word) for word in words[:4]])
        return np.array(tables[::2])[:, :, 1:] / 1e3, np.array(tables[1::2])[:, :, 2:] * 1e3

    return printed


def solved(structure, without=()):
    forces = [1e5 * storey for storey in range(1, len(structure.floors) + 1)]
    cases = load_cases(forces, forces, shift_x=1.4, shift_y=1, orthogonal=0.3)
    cases = [case._replace(without=without) for case in cases]
    responses = list(map(Solver(structure).solve, cases))
    struts = np.array([np.transpose([r.strut_forces, r.strut_shears]) for r in responses])
    return script(structure, cases), np.array([r.displacements for r in responses]), struts


@pytest.mark.parametrize(
    "structure",
    [eccentric(), set_back(), pinned(eccentric(), bases=0), pinned(set_back())],
    ids=["eccentric", "set-back", "pinned beams", "all pinned"],
)
def test_opensees_prints_the_same_numbers(run, structure):
    text, floors, struts = solved(structure, without=[1, 7])
    their_floors, their_struts = run(text)
    assert floors == approx(their_floors, rel=1e-5, abs=1e-7)
    assert struts == approx(their_struts, abs=10)


@pytest.mark.parametrize("structure", [eccentric(), set_back()], ids=["eccentric", "set-back"])
def test_a_space_frame_has_nearly_the_same_greatest_values(run, structure):
    text, floors, struts = solved(structure)
    their_floors, their_struts = run(text.replace("SPACE_FRAME = False", "SPACE_FRAME = True"))
    ours, theirs = abs(floors).max(axis=0), abs(their_floors).max(axis=0)
    assert ours[:, :2] == approx(theirs[:, :2], rel=0.01)
    assert ours[:, 2] == approx(theirs[:, 2], rel=0.06)  # the twist
    assert struts.max(axis=0) == approx(their_struts.max(axis=0), rel=0.05)
    assert struts != approx(their_struts, abs=10)


def test_opensees_agrees_on_concrete_walls(run):
    plain = eccentric()
    cores = [strut._replace(EA=9 * strut.EA, pulls=True) for strut in plain.struts[::2]]
    text, floors, struts = solved(replace(plain, struts=[*cores, *plain.struts[1::2]]))
    their_floors, their_struts = run(text)
    assert floors == approx(their_floors, rel=1e-5, abs=1e-7)
    assert struts == approx(their_struts, abs=10)


def test_names_do_not_change_the_numbers(run):
    assert run(named(AWKWARD))[1] == approx(run(named("plain"))[1])


def test_the_script_builds_every_member_of_its_model(monkeypatch):
    """With a stand-in for OpenSees, so that this much is tested everywhere."""
    package, structure, names = MagicMock(), eccentric(), {"__name__": "model"}
    monkeypatch.setitem(sys.modules, "openseespy", package)
    monkeypatch.setitem(sys.modules, "openseespy.opensees", package.opensees)
    exec(solved(structure)[0], names)
    names["build"]([])
    kinds = [call.args[0] for call in package.opensees.element.call_args_list]
    assert kinds.count("Truss") == 2 * len(structure.struts)
    assert kinds.count("elasticBeamColumn") >= len(structure.columns) + len(structure.beams)


def test_names_are_only_ever_text():
    awkward, plain = (ast.dump(ast.parse(named(name))) for name in (AWKWARD, "a name"))
    assert awkward == plain.replace("'a name'", repr(AWKWARD))


def test_an_unsound_structure_gets_no_script():
    structure = eccentric()
    with pytest.raises(ModelError, match="has no column under it"):
        script(replace(structure, columns=structure.columns[1:]), [])
