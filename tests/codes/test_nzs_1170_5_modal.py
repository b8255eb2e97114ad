"""NZS 1170.5:2004's modal spectral shape, from secondary sources."""

import pytest

from infillcalc.codes.nzs_1170_5_modal import shape_factor

PERIODS = (0, 0.05, 0.1, 0.3, 0.5, 1, 2, 4)


# Table 3.1 at 0.5, 1 and 2 s; the others by hand.
@pytest.mark.parametrize(
    ("site_class", "factors"),
    [
        ("A", (1.0, 1.675, 2.35, 2.35, 1.60, 0.95, 0.53, 0.197)),
        ("B", (1.0, 1.675, 2.35, 2.35, 1.60, 0.95, 0.53, 0.197)),
        ("C", (1.33, 2.13, 2.93, 2.93, 2.00, 1.19, 0.66, 0.248)),
        ("D", (1.12, 2.06, 3.0, 3.0, 3.00, 1.93, 1.07, 0.401)),
        ("E", (1.12, 2.06, 3.0, 3.0, 3.00, 3.00, 1.66, 0.623)),
    ],
)
def test_the_shape(site_class, factors):
    assert [shape_factor(site_class, T) for T in PERIODS] == pytest.approx(factors, abs=0.0051)


@pytest.mark.parametrize("site_class", "ABCDE")
def test_the_branches_meet(site_class):
    factors = [shape_factor(site_class, T / 1000) for T in range(100, 4000)]
    assert factors[1:] == pytest.approx(factors[:-1], rel=0.015)
