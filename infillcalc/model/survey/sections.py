"""The sections of a surveyed building, from each member's inputs."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from typing import Any

from ...calc.calc import Calc
from ...codes import aci_318
from .. import members
from ..capacities import Capacities
from ..members import BEAM, COLUMN, Role
from ..members.notation import read_bars
from ..section import Section
from ..storeys import per_storey, typical
from .members import Described
from .names import OF_EVERY_MEMBER


def _layer(diameters: Iterable[float]) -> str:
    return " + ".join(f"{count}-{1e3 * size:.4g} mm" for size, count in Counter(diameters).items())


@lru_cache(maxsize=256)
def turned(bars: str) -> str | None:
    """The same bars in layers across the other side; None unless they plainly lie round the edge."""
    first, *middle, last = (layer.diameters for layer in read_bars(bars))
    if len(first) != len(last) or len(first) < 2 or any(len(layer) not in (0, 2) for layer in middle):
        return None
    # The largest bars of a face are at its corners.
    faces = [_layer(layer[side] for layer in (first, *middle, last) if layer) for side in (0, 1)]
    between = [_layer(pair) for pair in zip(first[2:], last[2:], strict=True)]
    return "; ".join([faces[0], *between, faces[1]])


def _along_y(column: Described) -> dict[str, Any]:
    """Its inputs for sway along y. It has no bars if `col_bars` does not say where they lie."""
    seen = {**column, "b_col": column["d_col"], "d_col": column["b_col"]}
    if "col_bars" in column:
        seen["col_bars"] = turned(column["col_bars"])
    seen |= {name.removesuffix("_y"): each for name, each in column.items() if name.endswith("_y")}
    return {name: each for name, each in seen.items() if each is not None}


class Sections:
    """Makes each distinct section once."""

    def __init__(self, calc: Calc) -> None:
        self._calc, self._materials = calc, typical(calc, OF_EVERY_MEMBER)
        self._sections: dict[object, Section] = {}
        self._capacities: dict[object, Capacities] = {}
        if calc.has("E_bc"):
            self._moduli = [calc["E_bc"]] * len(self._materials)
        else:
            calc.require(*calc.blank("f_c"), why="and so is E_bc, the frame's modulus")
            self._moduli = [calc.value(aci_318.E_c, f_c=f_c) for f_c in per_storey(calc, "f_c")]

    def of_column(self, storey: int, column: Described) -> tuple[Section, Section]:
        """For sway along x, and along y."""
        along_x = {name: each for name, each in column.items() if not name.endswith("_y")}
        return self._section(COLUMN, storey, along_x), self._section(COLUMN, storey, _along_y(column))

    def of_beam(self, storey: int, beam: Described) -> Section:
        """That of a beam above that storey."""
        return self._section(BEAM, storey, beam)

    def _section(self, role: Role, storey: int, member: Described) -> Section:
        own = {name: each for name, each in member.items() if name != "N_col"}
        inputs, E = self._materials[storey - 1] | own, self._moduli[storey - 1]
        if (key := (role, E, frozenset(inputs.items()))) not in self._sections:
            sizes = own[f"b_{role.key}"], own[f"d_{role.key}"]
            cracked, worker = self._calc[f"cracked_{role.key}"], partial(self._worked, role)
            self._sections[key] = Section(*sizes, E, cracked, inputs, worker)
        return self._sections[key]

    def _worked(self, role: Role, inputs: Mapping[str, Any]) -> Capacities:
        if (key := (role, frozenset(inputs.items()))) not in self._capacities:
            page = self._calc.about(inputs).scratch()
            self._capacities[key] = Capacities(page, role, members.describe(page, role))
        return self._capacities[key]
