"""Two storeys on two bays by one, with a wall in every outer bay."""

from infillcalc import calculate

RING = [{"storey": "all", "line": line, "bay": "all"} for line in ("A", "B", "1", "3")]
FRAME = {
    "grid_x": ["0 m", "4 m", "8 m"], "grid_y": ["0 m", "5 m"], "storey_heights": ["3 m", "3 m"],
    "storey_weights": ["500 kN", "400 kN"], "b_col": "400 mm", "d_col": "400 mm", "b_beam": "300 mm",
    "d_beam": "450 mm", "E_bc": "25 GPa", "f_m": "6 MPa", "t_inf": "200 mm", "unit_weight": "18 kN/m3",
    "walls": RING,
}  # fmt: skip
DESIGNED = FRAME | {
    "code": "geohazards", "S_a": 0.5, "f_vie": "0.3 MPa", "M_p": "170 kN*m", "V_col_cap": "620 kN",
    "V_joint_frame": "300 kN", "V_joint_cap": "800 kN",
}  # fmt: skip
ASSESSED = FRAME | {
    "code": "nz-c7-2024", "Z": 0.13, "R": 1, "site_class": "B", "P": "30 kN", "V_col_cap": "500 kN",
    "V_fre": "500 kN", "V_beam_cap": "400 kN", "T_conn_cap": "400 kN", "M_col": "400 kN*m",
    "V_joint_cap": "800 kN",
}  # fmt: skip
PLAIN = {"accidental": 0, "orthogonal": 0}


def wall(storey, line, bay, **more):
    return {"storey": storey, "line": line, "bay": bay, **more}


def building(base, **changes):
    return calculate("building", base | changes)


def results(report):
    return report.to_dict()["results"]


def walls_of(report):
    return {part.to_dict()["id"]: part for part in report.parts}


def flagged(report, level, words):
    return any(flag.startswith(level) and words in flag for flag in report.flags)
