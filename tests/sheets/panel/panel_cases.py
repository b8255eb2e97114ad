"""The panels that the tests start from, as plain numbers in N, mm and MPa, and how they are typed in."""

from math import exp, log

from panel_by_hand import INCH, POUND, PSI

import infillcalc

C7_2016, C7_2024, TMS = CODES = ("nz-c7-2016", "nz-c7-2024", "tms-402")
BRICK = {
    "code": C7_2024, "masonry": "clay", "f_m": 8, "h_inf": 3000, "L_inf": 4000, "t_inf": 220, "h_col": 3500,
    "E_bc": 25000, "I_bc": 1e9, "E_bb": 25000, "I_bb": 1.2e9,
}  # fmt: skip
BLOCK = BRICK | {"code": TMS, "masonry": "concrete", "f_m": 12, "t_inf": 190, "t_net": 64}
STRONG_FRAME = dict.fromkeys(["V_col_cap", "V_beam_cap", "T_conn_cap", "F_conn_cap"], 5e7)
STRONG_FRAME |= {"s_conn": 1000, "q_demand": 1e-5}
ANALYSIS = {"V_col_frame": 10e3, "V_beam_frame": 20e3, "M_col_frame": 15e6, "M_beam_frame": 10e6}
ANALYSIS |= {"M_col_cap": 1e9, "M_beam_cap": 1e9}

# By the start of a name: the SI unit of its plain number, a US unit, and the size of that in the first.
_UNITS = {
    ("A_op",): ("mm2", "in2", INCH**2),
    ("I_b",): ("mm4", "in4", INCH**4),
    ("f_", "E_", "q_d"): ("MPa", "psi", PSI),
    ("V_", "P", "N_", "F_", "T_conn"): ("N", "lb", POUND),
    ("M_",): ("N*mm", "lb*in", POUND * INCH),
    ("h_", "L_", "t_", "gap_", "b_", "d_", "s_"): ("mm", "in", INCH),
}


def typed(panel, us=False):
    def entry(name, value):
        units = next((units for starts, units in _UNITS.items() if name.startswith(starts)), None)
        if units is None or value is None or isinstance(value, str):
            return value
        return f"{value / units[2]:.15g} {units[1]}" if us else f"{value:.15g} {units[0]}"

    return {name: entry(name, value) for name, value in panel.items()}


def report(sheet, panel, **changes):
    inputs = panel | changes
    if sheet == "compare":
        inputs.pop("code")
    return infillcalc.calculate(sheet, typed(inputs))


def results(sheet, panel, **changes):
    """The sheet's results in N, mm and MPa."""

    def scale(name):
        sizes = {("w_", "l_", "shear_span", "M_"): 1e3, ("k_",): 1e-3, ("q_",): 1e-6, ("A_",): 1e6}
        return next((size for starts, size in sizes.items() if name.startswith(starts)), 1)

    found = report(sheet, panel, **changes).to_dict()["results"]
    return {name: value and value * scale(name) for name, value in found.items()}


def some(found, expected):
    return {name: found[name] for name in expected}


def spread(random, low, high):
    return exp(random.uniform(log(low), log(high)))


def random_panel(random):
    h, t = spread(random, 1500, 5000), spread(random, 70, 500)
    panel = {
        "code": random.choice(CODES), "masonry": random.choice(["clay", "concrete"]),
        "f_m": spread(random, 0.5, 30), "h_inf": h, "L_inf": h * spread(random, 0.4, 3), "t_inf": t,
        "t_net": t * random.uniform(0.3, 1), "h_col": h * random.uniform(1.05, 1.3),
        "E_bc": spread(random, 15e3, 210e3), "I_bc": spread(random, 2e7, 5e9),
        "E_bb": spread(random, 15e3, 210e3), "I_bb": spread(random, 2e7, 5e9), "f_y": 300,
    }  # fmt: skip
    sometimes = {
        "gap_top": spread(random, 0.5, 20), "gap_side": spread(random, 0.5, 20), "P": spread(random, 1e3, 5e5),
        "A_op": h * panel["L_inf"] * random.uniform(0.02, 0.7), "drift": random.uniform(0.001, 0.012),
        "rho_w": random.uniform(0.0005, 0.003), "M_col": spread(random, 2e7, 5e8),
        "M_beam": spread(random, 2e7, 5e8), "V_fre": spread(random, 1e5, 2e6), "E_m": spread(random, 500, 2e4),
        "rigid_columns": True, "rigid_beams": True,
    }  # fmt: skip
    return panel | {name: value for name, value in sometimes.items() if random.random() < 0.3}
