"""An input that lists grid lines: their positions, each perhaps with the engineer's own name."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ..calc.inputs import Input
from ..calc.values import Named

_NAMED = re.compile(r"\s*([^\s:=,;-]{1,8})\s*[:=](.*)")


@dataclass(frozen=True, eq=False)
class GridInput(Input):
    """Each entry is `4.2 m` or `B: 4.2 m`. A dictionary from names to positions will do too."""

    @cached_property
    def accepted(self) -> str:
        return f'{super().accepted}, perhaps after its name, as in "B: 4.2 m"'

    def loaded(self, raw: Any, folder: Path) -> Any:
        return [f"{name}: {at}" for name, at in raw.items()] if isinstance(raw, dict) else raw

    def parse(self, raw: Any) -> Any:
        return super().parse(self.loaded(raw, Path()))

    def _parse_one(self, raw: Any, label: str) -> Named:
        named = _NAMED.fullmatch(raw) if isinstance(raw, str) else None
        position = super()._parse_one(named[2] if named else raw, label)
        line = Named(position, position.kind, position.symbol)
        line.name = named[1] if named else getattr(raw, "name", "")
        return line
