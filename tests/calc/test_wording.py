"""Inputs by their meaning, and scores in lists."""

import re

import pytest

from infillcalc.calc.concerns import CATALOGUE
from infillcalc.calc.rounding import score_text
from infillcalc.calc.wording import in_words, score_in_list, verbatim
from infillcalc.sheets import SHEETS

INPUTS = SHEETS["panel"].by_name


@pytest.mark.parametrize(
    ("text", "worded"),
    [
        (
            "h_n is low. Give `V_beam_cap`.",
            "The height of the building is low. Give the shear capacity of a beam.",
        ),
        ("with no V_col_cap", "with no shear capacity of a column"),
        ("**Review:** mu_p (2) is over 1", "**Review:** The ductility of the part (2) is over 1"),
        (
            "drift (3 %) racks it, and the drift is given",
            "The storey drift (3 %) racks it, and the drift is given",
        ),
        ("rigid_beams is set", "“Beams have infill on both sides” is set"),
    ],
)
def test_an_input_is_called_by_its_meaning(text, worded):
    assert in_words(text, INPUTS) == worded


@pytest.mark.parametrize(
    "text", ["$f_m = 2 f_c$", 'the column "f_m old"', "wall W_1 and f_m.csv", verbatim("V_col_cap is from S3")]
)
def test_mathematics_and_an_engineers_own_words_are_left_alone(text):
    assert in_words(text, INPUTS) == text


def test_no_rule_prints_a_name_that_is_not_an_inputs_or_says_how_to_waive():
    every = {name: spec for sheet in SHEETS.values() for name, spec in sheet.by_name.items()}
    for rule in CATALOGUE.values():
        sentence = in_words(re.sub(r"{[^}]*}", " it", rule.sentence), every)
        assert not re.search(r"\w_\w|\bwaive\b", sentence), rule.id


@pytest.mark.parametrize(
    ("score", "target", "text"),
    [(49.7, 50, "49"), (50.2, 50, "50"), (110.4, 120, "110"), (125, 120, "over 120")],
)
def test_a_score_is_never_rounded_up_to_its_target(score, target, text):
    assert score_text(score, target) == text


@pytest.mark.parametrize(
    ("results", "before", "text"),
    [
        ({"V_cap": 1}, None, ""),
        ({"nbs": 45.2}, None, "45"),
        ({"nbs": 70, "target": 67}, None, "70; target 67"),
        ({"nbs": 140, "nbs_at_most": 1}, None, "not yet scored (the rest: over 100)"),
        ({"nbs": None, "nbs_at_most": 1}, None, "not yet scored"),
        ({"nbs": 70}, {"nbs": 24}, "24 now; 70 if strengthened"),
        ({"nbs": 70}, {"nbs": 24, "nbs_at_most": 1}, "not yet scored (the rest: 24) now; 70 if strengthened"),
    ],
)
def test_a_score_in_a_list_says_all_that_qualifies_it(results, before, text):
    assert score_in_list({"results": results} | ({"before": {"results": before}} if before else {})) == text


def test_a_town_gives_its_hazard_factor_and_keeps_its_name():
    Z = INPUTS["Z"].parse("hutt  valley")
    assert (Z, Z.text("si")) == (0.4, "Hutt Valley: 0.4")
