"""A column as a wall in either direction sees it, and the axial loads at which to check it."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force
from ...calc.working import Working
from ...codes import aci_318
from ...methods.elastic import Analysed
from ...model import members
from ...model.building import Crossing
from ...model.like_frames import value
from ...model.members.flexure import design_limits
from .. import panel

_SECTION = ("b_col", "d_col", "col_bars", "col_cover", "f_c", "f_y_bar", "strengths")
_WITHIN = 0.99
_KILONEWTON = 1e3
_LEAST_YIELD, _LEAST_CRUSHING = 1e6, 8e6
"""Stresses on the gross section that the least steel, and the weakest concrete, can be counted on for."""
AXIAL = Requirement("Axial load on the columns", "Overturning", ("col_bars",), on_request=True)


class Range(NamedTuple):
    """Axial loads, with compression positive."""

    least: float
    most: float


class _Limits(NamedTuple):
    tension: float
    compression: float
    peak: float
    """Where the moment is greatest."""
    light: float
    """Under this, the concrete of a new column that hinges carries no shear."""


def overturning(model: Analysed, share: float) -> dict[Crossing, Range]:
    """`share` is how much of the elastic axial force can arise."""
    cases = zip(*(response.column_axial for response in model.responses), strict=True)
    return {
        place: Range(share * min(*forces, 0), share * max(*forces, 0))
        for place, forces in zip(model.building.columns, cases, strict=True)
    }


@lru_cache(maxsize=1024)
def _limits(section: tuple[tuple[str, Any], ...], new: bool) -> _Limits:
    column = members.describe(Calc(panel.SHEET.by_name, Working(dict(section))), members.COLUMN, new=new)
    assert isinstance(column, members.Concrete)
    tension, compression = design_limits(column) if new else column.axial_limits
    light = aci_318.LIGHT_LOAD * column.b * column.h * column.f_c if new else 0
    return _Limits(_WITHIN * tension, _WITHIN * compression, members.peak_load(column), _WITHIN * light)


def carries_with_any_bars(column: Mapping[str, Any], loads: Range) -> bool:
    area = column["b_col"] * column["d_col"]
    return bool(-_LEAST_YIELD * area <= loads.least and loads.most <= _LEAST_CRUSHING * area)


def loads_to_try(given: Mapping[str, Any], loads: Range, *, new: bool) -> tuple[list[Any], bool]:
    """Those in this range at which a check could be worst; and whether the section can carry it all.

    Compression raises a column's shear capacity, but up to a point it raises its moment, and so its shear, too.
    """
    limits = _limits(tuple((name, given[name]) for name in _SECTION if name in given), new)
    least, most = (min(max(load, 0), limits.compression) for load in loads)
    least = max(least, min(most, limits.light))
    tried = {round(load / _KILONEWTON) for load in (least, min(max(limits.peak, least), most), most)}
    carried = limits.tension <= loads.least and loads.most <= limits.compression
    return [value(load * _KILONEWTON, Force) for load in sorted(tried)], carried
