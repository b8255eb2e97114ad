"""The inputs that describe a column and a beam, beside their sizes and f_c."""

import re
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, partial
from typing import Any

from ...calc.errors import InputError
from ...calc.inputs import Input, Usual, quoted, split_list
from ...calc.kinds import Area, Force, Length, Ratio, SectionModulus, SteelStress
from ...calc.parsing import Unreadable
from ...codes import asce_41
from .notation import read_bars, read_ties


@dataclass(frozen=True, eq=False)
class Notation(Input):
    """Text in a notation of its own. It stays text, and is refused at once if `read` cannot read it."""

    _: KW_ONLY
    read: Callable[[str], object]
    wanted: str
    layered: bool = False
    """Its own parts have semicolons between them, so in text its storeys need another mark."""

    @cached_property
    def accepted(self) -> str:
        return self.wanted + (", with an upright bar between storeys" if self.each and self.layered else "")

    def entries(self, raw: Any) -> list[Any]:
        """One for each storey, or one for all."""
        if isinstance(raw, str):
            marks = r"[|\n]" if self.layered else r"[|\n;]"
            return [entry.strip() for entry in re.split(marks, raw.strip().rstrip(";"))]
        return split_list(raw)

    @property
    def separator(self) -> str:
        return " | " if self.layered else "; "

    def _parse_one(self, raw: Any, label: str) -> Any:
        text = super()._parse_one(raw, label)
        try:
            self.read(text)
        except Unreadable as reason:
            raise InputError({self.name: f"{label} = {quoted(raw)} {reason}: give {self.accepted}."}) from None
        return text


_BARS, _STEEL, _JOINT = "Bars of concrete members", "Steel members", "Joints"
_concrete = partial(Input, group=_BARS)
_steel = partial(Input, group=_STEEL)
_joint = partial(Input, group=_JOINT)
_bars = partial(
    Notation,
    group=_BARS,
    read=read_bars,
    layered=True,
    wanted='the layers from one face to the other, such as "3-20 mm; 2-20 mm; 3-20 mm" or "3 #6; 3 #6"',
)
_ties = partial(
    Notation,
    group=_BARS,
    read=read_ties,
    wanted='legs, size and spacing, such as "2-10 mm @ 250 mm" or "#3 @ 12 in", or "none"',
)
_COVER = (Length, "3 mm", "200 mm")
_YIELD = (SteelStress, "150 MPa", "800 MPa")
_PLATE = (Length, "2 mm", "150 mm")
_AREA = (Area, "50 mm²", "0.5 m²")

# fmt: off
CONCRETE: tuple[Input, ...] = (
    _bars("col_bars", "Bars of a column, in layers across its depth", str,
          aliases=("column bars", "column reinforcement")),
    _ties("col_ties", "Ties of a column", str, aliases=("column ties", "column stirrups", "column links")),
    _concrete("col_cover", "Cover to a column's main bars", *_COVER, symbol="c_col", aliases=("column cover",)),
    _bars("beam_bars", "Bars of a beam, in layers from the top", str, aliases=("beam reinforcement",)),
    _ties("beam_ties", "Ties of a beam", str, aliases=("beam stirrups", "beam links")),
    _concrete("beam_cover", "Cover to a beam's main bars", *_COVER, symbol="c_beam"),
    _concrete("f_y_bar", "Yield strength of the main bars", *_YIELD, aliases=("bar yield strength",)),
    _concrete("f_y_tie", "Yield strength of the ties", *_YIELD, if_blank="that of the main bars",
              aliases=("tie yield strength",)),
)
SHARED = (
    Input("N_col", "Axial load on a column; tension is negative", Force, "-100 MN", "100 MN", group="Members",
          aliases=("column axial load", "column load")),
    Input("strengths", "The members' strengths, as given, are", ("probable", "specified"), group="Members",
          if_blank="used as given", synonyms={"characteristic": "specified", "nominal": "specified",
                                              "expected": "probable", "measured": "probable"}),
    Input("phi_o", "Overstrength factor of the members", Ratio, 1, 2, group="Members",
          if_blank="from the steel's grade", usual=Usual("the least for any grade of steel", low=1.25)),
)
STEEL = (
    _steel("f_y_steel", "Yield strength of steel members", *_YIELD),
    *(
        spec
        for key, noun in (("col", "column"), ("beam", "beam"))
        for spec in (
            _steel(f"t_f_{key}", f"Flange thickness of a steel {noun}", *_PLATE),
            _steel(f"t_w_{key}", f"Web thickness of a steel {noun}", *_PLATE),
            _steel(f"Z_p_{key}", f"Plastic modulus of a steel {noun}, in the panel's plane", SectionModulus,
                   "1000 mm³", "0.2 m³"),
            _steel(f"A_v_{key}", f"Shear area of a steel {noun}", *_AREA),
        )
    ),
    _steel("A_g_col", "Area of a steel column", *_AREA),
    _steel("col_axis", "Axis about which a steel column bends in the panel's plane", ("strong", "weak"),
           if_blank="strong", synonyms={"major": "strong", "minor": "weak"}),
)
JOINT = (
    _joint("joint", "Kind of beam-column joint", tuple(asce_41.JOINTS), if_blank="the weakest",
           aliases=("joint class",),
           synonyms={f"{kind} without cross beams": kind for kind in ("interior", "exterior")}),
    _joint("joint_ties", "The joint has ties at no more than half the column's depth", bool, default=False),
    _joint("g_joint", "Joint shear coefficient, for psi", Ratio, 1, 25, symbol="g", if_blank="from its kind",
           usual=Usual("the most in ASCE 41's table", high=20)),
    _joint("V_joint_cap", "Shear capacity of a joint", Force, "0.01 kN", "100 MN"),
    _joint("V_joint_frame", "Shear on a joint when the frame hinges, without the strut", Force, "1 kN",
           "100 MN", symbol="V_j_frame", if_blank="its conservative bound, with both columns hinged"),
)
# fmt: on
ALL = (*CONCRETE, *SHARED, *STEEL, *JOINT)
