"""The panel calculations worked straight from the documents, sharing nothing with the package.

A panel is a dict of plain numbers in N, mm and MPa, under the sheets' input names. So are the answers.
"""

from math import atan, cos, exp, hypot, inf, sin, sqrt, tan

INCH, POUND = 25.4, 4.4482216152605
PSI = POUND / INCH**2
PSF = PSI / 144


def between(x, xs, ys):
    x = min(max(x, xs[0]), xs[-1])
    i = max(n for n in range(len(xs) - 1) if xs[n] <= x)
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i])


def modulus(p):
    return p.get("E_m", {"clay": 700, "concrete": 900}[p["masonry"]] * p["f_m"])


def open_share(p):
    return p.get("A_op", 0) / (p["h_inf"] * p["L_inf"])


def c7_face_capacity(p):
    h, L, real = p["h_inf"], p["L_inf"], p["t_inf"]
    t = min(real, h / 8)
    column = p["h_col"] - p.get("d_beam", 0) if p.get("partial_height") else h
    alpha = 50 if p.get("rigid_columns") else min(50, (p["E_bc"] * p["I_bc"] / column**2) ** 0.25)
    beta = 50 if p.get("rigid_beams") else min(50, (p["E_bb"] * p["I_bb"] * L * L) ** 0.25 / L)
    if p.get("gap_side", 0) > 0.02 * real:
        alpha = 0
    if p.get("gap_top", 0) > 0.02 * real or p.get("partial_height"):
        beta = 0
    gamma = max(0, min(1, 1.1 * (1 - column / (55 * t))))
    arches = alpha / L**2.5, beta / h**2.5
    # An opening that is given by its area has the wall's proportions.
    if all(arches) and open_share(p) <= 0.2:
        left = sum(arches) * (1 - open_share(p))
    else:
        left = max(arches) * (1 - sqrt(open_share(p)))
    return 0.730 * gamma * p["f_m"] ** 0.75 * t * t * left


def opening_factor(p):
    """Decanini and others (2014), whose shares are in per cent."""
    area, length = 100 * open_share(p), 100 * sqrt(open_share(p))
    return 1 if not area else 0 if area >= 50 else 0.55 * exp(-0.035 * area) + 0.44 * exp(-0.025 * length)


def tms_face_capacity(p):
    h, L = p["h_inf"] / INCH, p["L_inf"] / INCH
    t = min(p["t_inf"] / INCH, h / 8)
    column, beam = (p[E] / PSI * p[I] / INCH**4 for E, I in (("E_bc", "I_bc"), ("E_bb", "I_bb")))
    alpha = 0 if p.get("gap_side") else min(35, (column * h * h) ** 0.25 / h)
    beta = 0 if p.get("gap_top") else min(35, (beam * L * L) ** 0.25 / L)
    return 0.6 * 105 * (p["f_m"] / PSI) ** 0.75 * t * t * (alpha / L**2.5 + beta / h**2.5) * PSF


def nzs_part_coefficient(Z, R, site_class, h_i, h_n, T_p=0, mu_p=1, R_p=1):
    """Heights in m."""
    shape = {"A": 1.0, "B": 1.0, "C": 1.33, "D": 1.12, "E": 1.12}[site_class]
    floor = min(1 + h_i / 6, 1 + 10 * h_i / h_n, 3)
    spectral = between(T_p, (0.75, 1.5), (2, 0.5))
    response = between(mu_p, (1, 1.25, 2, 3), (1, 0.85, 0.55, 0.45))
    return min(3.6, shape * min(Z * R, 0.7) * floor * spectral * response * R_p)


def relative_stiffness(p, t):
    theta = atan(p["h_inf"] / p["L_inf"])
    return (modulus(p) * t * sin(2 * theta) / (4 * p["E_bc"] * p["I_bc"] * p["h_inf"])) ** 0.25


def gravity(p, heavy=False):
    """The least load on the panel; or, if heavy, the most."""
    load = p.get("P", inf if heavy else 0)
    weight = p["h_inf"] * p["L_inf"] * (24e-6 * p["t_inf"] if heavy else 18e-6 * p.get("t_net", p["t_inf"]))
    return min(load, weight) if p.get("gap_top") or p.get("partial_height") else load


def c7_in_plane(p, heavy=False):
    h, L, t, f = p["h_inf"], p["L_inf"], p["t_inf"], p["f_m"]
    net, r = p.get("t_net", t), hypot(h, L)
    a = 0.18 * (relative_stiffness(p, t) * p["h_col"]) ** -0.25 * r
    k = a * t * modulus(p) * L * L / r**3 * max(0, 1 - 2 * open_share(p))
    P = gravity(p, heavy) + p.get("drift", inf if heavy else 0) ** 2 * net * L * modulus(p)
    shear = min(0.33 * sqrt(f) * net * L, 0.83 * net * L, 0.41 * net * L + 0.45 * P)
    steel = p.get("rho_w", 0) * p.get("f_y", 0) * net * L
    return {"w_strut": a, "k_lateral": k, "V_cap": min(shear + steel, 250 * net * f) * opening_factor(p)}


def tms_in_plane(p, heavy=False):
    h, L, net = p["h_inf"], p["L_inf"], p.get("t_net", p["t_inf"])
    r, half = hypot(h, L), 0.5 if p.get("gap_top") else 1
    w = 0.3 / (relative_stiffness(p, net) * L / r)
    k = w * net * modulus(p) * L * L / r**3
    area = net * L
    joint = min(
        3.8 * sqrt(p["f_m"] / PSI) * PSI * area, 300 * PSI * area, 56 * PSI * area + 0.45 * gravity(p, heavy)
    )
    strength = min(6 * INCH * net * p["f_m"], k * INCH, joint / 1.5)
    return {"w_strut": w, "k_lateral": half * k, "V_cap": 0.6 * half * strength}


def c7_drift_capacity(p):
    weaker = (0.65 if p["code"] == "nz-c7-2016" else 0.70, 0.55, 0.40)
    for least, row in ((1.3, (1.0, 0.8, 0.6)), (1.0, weaker)):
        drift = between(p["L_inf"] / p["h_inf"], (0.5, 1, 2), row) / 100
        if p["V_fre"] / c7_in_plane(p | {"drift": drift, "A_op": 0}, heavy=True)["V_cap"] > least - 1e-12:
            return drift
    return None


def root(rising, low, high):
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle


def c7_frame(p):
    """C7.18 and C7.22 are solved by bisection, as they are printed."""
    h, L, panel = p["h_inf"], p["L_inf"], c7_in_plane(p | {"A_op": 0}, heavy=True)
    a, V = panel["w_strut"], panel["V_cap"]
    theta_c = root(lambda x: L * tan(x) - (h - a / cos(x)), -1.2, atan(h / L))
    theta_b = root(lambda x: (L - a / sin(x)) - h / tan(x), atan(h / L), 2.5)
    l_c, l_b = a / cos(theta_c), a / sin(theta_b)
    column = min(V, 2 * p["M_col"] / l_c) if "M_col" in p else V
    scale = sqrt(open_share(p))
    if scale * max(h, L) > 400 and scale < 0.9 and L * (1 - scale) / 2 < max(600, scale * h / 2):
        column = max(column, 2 * p.get("M_col", 0) / (scale * h))
    beam = min(V * tan(theta_b), 2 * p.get("M_beam", inf) / l_b)
    return {"l_ceff": l_c, "l_beff": l_b, "V_col": column, "V_beam": beam}
