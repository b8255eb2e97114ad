"""The guide's section 3.3 building, on the plan that we assume for it."""

from infillcalc import calculate
from infillcalc.calc import printing
from infillcalc.calc.markdown import markdown

GUIDE = {
    "storey_heights": ["3.66 m"] * 4,
    "storey_weights": ["2424 kN", "2424 kN", "2424 kN", "1776 kN"],
    "bays": ["3.66 m"] * 5,
    "n_frames": 2,
    "b_col": "457 mm",
    "d_col": "457 mm",
    "b_beam": "305 mm",
    "d_beam": "457 mm",
    "E_bc": "24856.48 MPa",
    "f_m": "8.51 MPa",
    "E_m": "3603 MPa",
    "t_inf": "235 mm",
    "S_a": 0.6,
    "F_a": 1.34,
    "T": "0.36 s",
}
REST = {
    "f_vie": "0.4 MPa",
    "M_p": "300 kN*m",
    "V_col_cap": "700 kN",
    "V_joint_frame": "600 kN",
    "V_joint_cap": "1300 kN",
    "plan_x": "18.3 m",
    "plan_y": "12 m",
    "walls_x": ["0 m", "12 m"],
    "walls_y": ["0 m", "18.3 m"],
}
"""What the checks need that the guide's example leaves out."""
FULL, EMPTY = "#####", "....."


def sheet(**changes):
    return calculate("strategy-a", GUIDE | {"explore": False} | changes)


def complete(**changes):
    return sheet(**REST | changes)


def results(report):
    return report.to_dict()["results"]


def check(report, start):
    return next(check for check in report.checks if check["name"].startswith(start))


def failures(report):
    return [c["name"] for c in report.checks if c["verdict"] == "fail" and c["role"] != "advisory"]


def page(report, key):
    return markdown(printing.section(report, key)[0])
