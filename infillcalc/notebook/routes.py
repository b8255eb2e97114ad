"""Ways of giving the same thing, of which the form shows one at a time."""

from collections.abc import Collection
from typing import NamedTuple

from ..calc.sheet import Sheet
from ..model.members.inputs import CONCRETE, STEEL

EVERY = "Show every field"
FRAME = "The frame is given by"


class Choice(NamedTuple):
    title: str
    routes: dict[str, list[str]]
    """The inputs of each route. A sheet has the route if it has the first of them."""

    @property
    def names(self) -> set[str]:
        return {name for names in self.routes.values() for name in names}

    def left_out(self, route: str) -> set[str]:
        return self.names - set(self.routes.get(route, self.names))

    def implied(self, given: Collection[str]) -> str:
        """The first route that hides nothing which was given."""
        return next((route for route in self.routes if self.left_out(route).isdisjoint(given)), EVERY)


_SIZES = "b_col d_col b_beam d_beam b_col_2 d_col_2 b_beam_2 d_beam_2"
_E_AND_I = "I_bc E_bc E_bb I_bb E_bc_2 I_bc_2 E_bb_2 I_bb_2"
_BARS = " ".join(spec.name for spec in CONCRETE)
_PLACE = "unit_weight h_i h_n"
_CHOICES = {
    FRAME: {
        "Concrete sections": f"cracked_col cracked_beam f_c {_SIZES} {_BARS}",
        "E and I": f"{_E_AND_I} d_beam",  # for the joints
        "Steel sections": f"t_f_col {_SIZES} {_E_AND_I} {' '.join(spec.name for spec in STEEL)}",
    },
    "The face load is": {
        "By NZS 1170.5": f"Z R site_class mu_p R_p T_p w_superimposed {_PLACE}",
        "By ASCE 7": f"S_DS wall_type I_p {_PLACE}",
        "By Eurocode 8": f"a_g S_soil T_1 T_p gamma_a q_a {_PLACE}",
        "A known pressure": "q_demand unit_weight",
    },
}
_COLUMN, _BEAM = "V_fre V_col_cap M_col M_col_cap", "V_beam_cap M_beam_cap"
_WORKED_FROM = {
    "Concrete sections": {
        "E_bc E_bb V_joint_cap": "f_c",
        "I_bc": "b_col d_col cracked_col",
        "I_bb": "b_beam d_beam cracked_beam",
        _COLUMN: "b_col d_col col_bars col_ties col_cover f_c f_y_bar N_col",
        _BEAM: "b_beam d_beam beam_bars beam_ties beam_cover f_c f_y_bar",
    },
    "Steel sections": {
        "E_bc I_bc": "b_col d_col t_f_col t_w_col",
        "E_bb I_bb": "b_beam d_beam t_f_beam t_w_beam",
        _COLUMN: "b_col d_col t_f_col t_w_col f_y_steel N_col",
        _BEAM: "b_beam d_beam t_f_beam t_w_beam f_y_steel",
    },
    "E and I": {"V_joint_cap": "V_joint_cap d_beam"},
    "By NZS 1170.5": {"q_demand": f"Z R site_class {_PLACE}"},
    "By ASCE 7": {"q_demand": f"S_DS wall_type {_PLACE}"},
    "By Eurocode 8": {"q_demand": f"a_g S_soil {_PLACE}"},
}


def worked_from(route: str, name: str) -> list[str]:
    """What this route asks for in place of an input."""
    found = (instead for names, instead in _WORKED_FROM.get(route, {}).items() if name in names.split())
    return next(found, "").split()


def choices(sheet: Sheet) -> dict[str, Choice]:
    """Only for a single panel: a building uses these names otherwise."""
    found = {}
    for title, routes in _CHOICES.items() if "h_inf" in sheet.by_name else ():
        lists = {route: names.split() for route, names in routes.items()}
        if len(offered := {route: names for route, names in lists.items() if names[0] in sheet.by_name}) > 1:
            found[title] = Choice(title, offered)
    return found
