"""Sullivan and others (doi:10.1080/13632469.2018.1528911), and Akan and others (doi:10.1002/eqe.3620)."""

import csv
import math
import os
from pathlib import Path

import numpy as np
import pytest
from pushed import G, bending, spectrum
from pytest import approx

from infillcalc.analysis import Floor
from infillcalc.analysis.pushover import Beam, Column, Model
from infillcalc.analysis.pushover.curve import follow
from infillcalc.analysis.pushover.score import Scale
from infillcalc.analysis.pushover.springs import Springs
from infillcalc.analysis.pushover.storey import Case, storey_curves

AKAN = Path(os.environ.get("AKAN_FOLDER", Path(__file__).parents[4] / "shared/data/akan"))


def sullivans_storeys():
    """Each storey's sway and shear for one frame. The paper's moments are at centres, with no P-delta."""
    columns, beams = [], []
    for storey, outer, inner, depth in [(1, 206, 251, 0.4), (2, 160, 186, 0.35), (3, 146, 159, 0.35)]:
        for line, moment in zip("123", (outer, inner, outer), strict=True):
            section = bending(moment * 1e3, depth=depth, clear=3.5, strain=0.0024)
            columns.append(Column(storey, line, "A", 4e9, 0, (section, section), (math.inf, math.inf)))
        beams += [Beam(storey, "A", bay, 0.5, 5, 0.0024, 86e3, 169e3, math.inf, 0.02) for bay in (1, 2)]
    model = Model({"1": 0, "2": 5, "3": 10}, {"A": 0}, [Floor(3.5, 400e3 / G, 5, 0, 1)] * 3, columns, beams)
    curves = [storey_curves(model, n, Springs(model).springs, [Case(0, 1, 0, True)])[0] for n in (1, 2, 3)]
    return [(curve.sway, curve.shear + curve.p_delta * curve.sway) for curve in curves]


def test_sullivans_storeys():
    strength, stiffness = np.array([(V.max(), V[1] / d[1]) for d, V in sullivans_storeys()]).T
    assert strength == approx([262e3, 146e3, 185e3], rel=0.005)
    assert stiffness == approx([6625e3, 3476e3, 4719e3], rel=0.03)
    assert strength / stiffness / 3.5 == approx([0.0113, 0.0120, 0.0112], rel=0.03)


def test_sullivans_first_yield():
    (path,) = follow([sullivans_storeys()], np.full(3, 400e3 / G), [True])
    first = np.argmax(path.shears[:, 1] > path.shears[:, 1].max() * (1 - 1e-9))
    assert path.shears[first] == approx([171e3, 146e3, 81e3], rel=0.03)
    lowest, *others = path.sways[first].cumsum()
    assert others == approx([0.0678, 0.0850], rel=0.03)
    assert lowest == approx(0.0258, rel=0.032)  # the differences in its shear and its stiffness add up


def test_akans_first_cracking():
    """Frame G33_SS, from its printed stiffnesses, up to the ground storey's cracking."""
    masses, stiffnesses = np.array([40367, 40367, 37845.0]), [113758e3, 97140e3, 86553e3]
    (path,) = follow([[(np.array([0, 560e3 / k]), np.array([0, 560e3])) for k in stiffnesses]], masses, [True])
    assert path.shears[-1] == approx([560e3, 455e3, 250e3], rel=0.005)
    assert path.sways[-1].cumsum() == approx([4.9e-3, 9.6e-3, 12.5e-3], abs=5e-5)
    mass = Scale(path, masses, True, spectrum()).points(np.array([len(path.sways) - 1.0]))[0, 2]
    assert mass == approx(105.76e3, rel=0.001)


def rows(name, **wanted):
    with (AKAN / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if wanted.items() <= row.items()]


@pytest.mark.skipif(not AKAN.is_dir(), reason="Akan's curves are absent: set AKAN_FOLDER to their folder")
@pytest.mark.parametrize(
    "frame", ["G33_MS", "G33_SS", "G35_MS", "G35_SS", "G63_MS", "G63_SS", "G65_WS", "G65_MS", "G65_SS"]
)
def test_akans_peaks(frame):
    storeys, curves = rows("storeys", frame=frame), []
    for storey in storeys:
        points = rows("storey_backbones", frame=frame, storey=storey["storey"])
        drift, shear = np.array([(float(row["drift"]), float(row["V_kN"])) for row in points]).T
        kept = shear.argmax() + 2  # to the first corner past its peak
        curves.append((drift[:kept] * float(storey["height_m"]), shear[:kept]))
    (path,) = follow([curves], np.array([float(storey["mass_t"]) for storey in storeys]), [True])
    by_hand = rows("curves", frame=frame, source="hand")
    shear, roof = max((float(row["base_shear_kN"]), float(row["roof_m"])) for row in by_hand)
    peak = path.shears[:, 0].argmax()
    assert path.shears[peak, 0] == approx(shear, rel=0.05)
    assert path.sways[peak].sum() == approx(roof, rel=0.05)
