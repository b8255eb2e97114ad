"""The sections of a surveyed building, from each member's inputs."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.inputs import Input, Usual, listed
from ...calc.kinds import Stress
from ...calc.verdicts import query_unusual
from ...codes import aci_318
from .. import members
from ..capacities import Capacities
from ..members import BEAM, COLUMN, Role
from ..members.notation import read_bars
from ..section import Section
from ..storeys import typical
from . import names
from .members import Described

_STIFFNESS = {COLUMN: ("E_bc", "I_bc"), BEAM: ("E_bb", "I_bb")}
_ELSEWHERE = {"N_col", *names.GRAVITY, *names.WEAK, *names.PLACING}
"""A member's inputs that are not those of one section."""
_MODULI = (
    Usual("which is not the stiffness of ordinary concrete", low="5 GPa", high="45 GPa"),
    Usual("which is not the stiffness of steel", low="170 GPa", high="215 GPa"),
)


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


def _is_steel(member: Described) -> bool:
    return not member.keys().isdisjoint((*names.PLATES, *names.PROPERTIES))


def _about_weak_axis(column: Described) -> dict[str, Any]:
    """Nothing that is given for the strong axis serves the weak one."""
    wanted = [name for name in names.BY_AXIS if name in column] + ["A_v_col"] * ("Z_p_col" in column)
    if "t_f_col" not in column and (lacking := [f"{n}_weak" for n in wanted if f"{n}_weak" not in column]):
        refuse(lacking[0], f"A steel column without plates needs its weak axis too: give {listed(lacking)}.")
    seen = {name: each for name, each in column.items() if name not in (*names.BY_AXIS, "V_fre")}
    seen |= {name: column[f"{name}_weak"] for name in names.BY_AXIS if f"{name}_weak" in column}
    return seen | {"b_col": column["d_col"], "d_col": column["b_col"], "col_axis": "weak"}


class Sections:
    """Makes each distinct section once."""

    def __init__(self, calc: Calc) -> None:
        self._calc, self._materials = calc, typical(calc, names.OF_EVERY_MEMBER)
        self._sections: dict[object, Section] = {}
        self._capacities: dict[object, Capacities] = {}
        self._modulus_is_of_steel = _is_steel(typical(calc, names.COLUMN_NAMES)[0])
        calc.used.update(("bases", "beam_ends"))
        if calc.has("E_bc"):
            query_unusual(calc, Input("E_bc", "", Stress, usual=_MODULI[self._modulus_is_of_steel]))

    def of_column(self, storey: int, column: Described) -> tuple[Section, Section]:
        """For sway along x, and along y."""
        if _is_steel(column):
            self._calc.used.update(("col_web", *names.WEAK))
            both = [{**column, "col_axis": "strong"}, _about_weak_axis(column)]
            along_x, along_y = both[::-1] if column.get("col_web") == "y" else both
        else:
            along_x = {name: each for name, each in column.items() if not name.endswith("_y")}
            along_y = _along_y(column)
        return self._section(COLUMN, storey, along_x), self._section(COLUMN, storey, along_y)

    def of_beam(self, storey: int, beam: Described) -> Section:
        """That of a beam above that storey."""
        return self._section(BEAM, storey, beam)

    def _section(self, role: Role, storey: int, member: Described) -> Section:
        inputs = self._materials[storey - 1] | {n: each for n, each in member.items() if n not in _ELSEWHERE}
        if (key := (role, frozenset(inputs.items()))) not in self._sections:
            calc, is_steel = self._calc, _is_steel(member)
            sizes, (E, I) = (member[f"b_{role.key}"], member[f"d_{role.key}"]), _STIFFNESS[role]
            if calc.has("E_bc") and is_steel == self._modulus_is_of_steel:
                inputs[E] = calc["E_bc"]
            page, worker = calc.about(inputs).scratch(), partial(self._worked, role)
            if is_steel:
                steel = members.steel_properties(page, role, E, I)
                if not members.is_steel(page, role):
                    del inputs["b_beam"]  # with it, a wall's sheet would take the beam for concrete
                self._sections[key] = Section(*sizes, inputs.setdefault(E, page[E]), 1, inputs, worker, steel)
            else:
                if E not in inputs:
                    page.require("f_c", why="and so is E_bc, the modulus of a concrete frame")
                cracked = inputs[f"cracked_{role.key}"] = calc[f"cracked_{role.key}"]
                modulus = inputs.get(E) or page.value(aci_318.E_c)
                self._sections[key] = Section(*sizes, modulus, cracked, inputs, worker)
        return self._sections[key]

    def _worked(self, role: Role, inputs: Mapping[str, Any]) -> Capacities:
        if (key := (role, frozenset(inputs.items()))) not in self._capacities:
            page = self._calc.about(inputs).scratch()
            self._capacities[key] = Capacities(page, role, members.describe(page, role))
        return self._capacities[key]
