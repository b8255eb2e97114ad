"""A building small enough to work by hand. The workings are in notebooks/examples/strategy-*.ipynb."""

from concerns import concerns

import infillcalc

# Each panel is 2.5 m by 3.6 m clear, and crushes at 150 × 110 × 4 = 66 kN.
BUILDING = {
    "storey_heights": ["3 m"] * 3,
    "storey_weights": ["1200 kN", "1200 kN", "900 kN"],
    "bays": ["4 m"] * 3,
    "n_frames": 2,
    "b_col": "400 mm",
    "d_col": "400 mm",
    "b_beam": "300 mm",
    "d_beam": "500 mm",
    "E_bc": "25 GPa",
    "f_m": "4 MPa",
    "t_inf": "110 mm",
    "S_a": 0.8,
}


def storeys(count):
    return {"storey_heights": ["3 m"] * count, "storey_weights": ["1200 kN"] * count}


def record(sheet, inputs):
    return infillcalc.calculate(sheet, inputs).to_dict()


def failed(found):
    return [c["name"] for c in found["checks"] if c["verdict"] == "fail" and c["role"] != "advisory"]


def check(found, name):
    (only,) = [each for each in found["checks"] if each["name"] == name]
    return only["demand"], only["capacity"]


def not_made(found):
    return {each["name"]: each["needs"] for each in found["not_made"]}


def assert_queried(run, name, rule, inside, outside):
    """Only the changes `outside` raise this rule about the input `name`, and a waiver of it clears it."""

    def waivers(found):
        return [
            each["waiver"]
            for each in concerns(found, "review")
            if (each["rule"], each["input"]) == (rule, name)
        ]

    assert not waivers(run(**inside))
    found = run(**outside)
    assert found["verdict"] != "pass"
    waiver = waivers(found)[0]
    waived = run(**outside, waive=[f"{waiver}: see calculation 14"])
    assert not waivers(waived)
    assert waived["waived"] == [{"name": waiver, "reason": "see calculation 14"}]
    assert failed(waived) == failed(found)
