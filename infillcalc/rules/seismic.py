"""Rules for the seismic load on a building, and for its regularity in plan."""

from ..calc.concerns import ANY_INPUT, Rule
from ..codes.nzs_1170_5_static import NEAR_FAULT_FROM

_UPPER_STOREYS = "which lessens the load on the upper storeys."

# fmt: off
LOW_PEAK = Rule("low-spectrum-peak",
    "S_DS ({S_DS}) is under {least}, which the other inputs give on the same spectrum.", "S_DS")
LOW_ONE_SECOND = Rule("low-one-second-acceleration",
    "S_D1 is under {limit} times S_1, which is the least that any site gives.", "S_D1", 0.53, "ASCE 7, 11.4")
LOW_ACCELERATION = Rule("low-spectral-acceleration",
    "The spectral acceleration at the site is {site}, but a spectrum that peaks at {S_DS} gives {least} or "
    "more at {T}, even if its plateau ends at {limit}.", "S_a", "0.25 s")
PAST_PLATEAU = Rule("past-plateau",
    "The period of {T} is over {limit}, so its spectral acceleration may lie well below the peak of the "
    "spectrum, for which it is used. Give S_DS.", "S_DS", "0.5 s")
LONG_PERIOD = Rule("long-period",
    "The period of {T} is over the longest of the guide's estimates, {longest}, so the spectrum may have "
    "been read too low.",
    "T", source="Section 3.3")
SHORT_PERIOD = Rule("short-period",
    "The period of {T} is under {limit} of the shortest of the guide's estimates, {shortest}. That lessens "
    "the load on the upper storeys.",
    "T", "50 %")
PERIOD_OVER_MODEL = Rule("period-over-model",
    "{name} is longer than the model's {T} along {axis}, and that lowers the load.", ANY_INPUT, 1.1,
    when="Over {limit} times the model's period and every estimate; by NZS 1170.5, {limit} times less load")
LOW_EXPONENT = Rule("low-exponent",
    "k_exponent ({given}) is under the {own} of {standard}, " + _UPPER_STOREYS,
    "k_exponent", source="ASCE 7, 12.8.3; IS 1893, 7.6.3")
SOIL_COUNTED_TWICE = Rule("site-factor-with-zone",
    "F_a is under {limit}, but IS 1893's spectrum already allows for the soil.", "F_a", 1, "IS 1893, 6.4.2")
NEAR_FAULT = Rule("near-fault",
    "The period is over {limit}, where the near-fault factor may be over 1. None is given, so 1 is used.",
    "N_fault", f"{NEAR_FAULT_FROM} s", "NZS 1170.5")
OTHER_HAZARD = Rule("hazard-against-spectrum",
    "The hazard is given as {given}, but the accelerations that are given make it {derived}.",
    "hazard", source="FEMA 356")
LIGHT_STOREY = Rule("storey-lighter-than-members",
    "The seismic weight{in} is under that of the frame and its walls alone, with concrete at {limit}. It "
    "must be that of the whole floor.", "storey_weights", "23 kN/m³")
LIGHT_SLAB = Rule("storey-lighter-than-slab",
    "The seismic weight{in} is under the {limit} of a bare concrete slab over the plan.",
    "storey_weights", "3 kPa")

# The plan
MASS_OFF_CENTRE = Rule("mass-off-centre",
    "{name} ({mass}) is over {limit} of the plan from its middle, which may hide an eccentricity.",
    ANY_INPUT, "15 %")
TORSIONALLY_FLEXIBLE = Rule("torsionally-flexible",
    "The building is torsionally flexible: it twists more easily than it sways. It needs walls nearer its "
    "edges.", ANY_INPUT, source="Eurocode 8")
SHORT_PLAN = Rule("plan-shorter-than-bays",
    "plan_x ({plan_x}) is shorter than the bays, which add up to {width} and run along x.", "plan_x")
FEW_LINES = Rule("fewer-lines-than-frames",
    "The load is shared among {frames} frames, but the plan has only {lines} along x.", "n_frames")
CENTRE_WITHOUT_PLAN = Rule("centre-without-plan",
    "{name} is given without plan_{axis}, so its eccentricity is not known.", ANY_INPUT)
CENTRES_DISAGREE = Rule("centre-against-plan",
    "{name} is over {limit} of the plan dimension from the {centre} that walls_{along} gives.",
    ANY_INPUT, "5 %")
