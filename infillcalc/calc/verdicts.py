"""Closing a calculation: what was required and not made, what is unusual, and what the engineer waived."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from .blocks import Omission, Requirement
from .calc import Calc
from .concerns import ANY_INPUT, Flag, Rule, worst_first
from .errors import InputError
from .inputs import Input, listed, nearest, quoted, squeezed
from .rounding import exceeds
from .working import Working

WAIVE = Input(
    "waive",
    "Checks or concerns that you answer for, each as name: reason",
    str,
    each="waiver",
    group="Waivers",
    aliases=("waiver", "waivers", "waived"),
)

UNUSUAL = Rule(
    "unusual-value",
    "{name} ({value}) is {beyond}, {why}.",
    ANY_INPUT,
    when="An input is outside its usual range",
)
IDLE_WAIVER = Rule(
    "idle-waiver",
    "The waiver of {names} has no effect, as nothing here calls for it.",
    level="note",
    of_part=True,
)
AMBIGUOUS_WAIVER = Rule(
    "ambiguous-waiver",
    "The waiver of {subject} could answer {concerns}, so it answers none. Each needs its own reason.",
    level="note",
)


@lru_cache(maxsize=32)
def _by_spelling(names: tuple[str, ...]) -> dict[str, str]:
    """There are thousands, and each wall of a building reads its waivers."""
    return {squeezed(name): name for name in names}


def read_waivers(entries: Sequence[str], names: Iterable[str]) -> list[str]:
    """Each entry as "name: reason", with the name spelt as it is declared."""
    known = _by_spelling(tuple(names))
    reasons: dict[str, str] = {}
    last = ""
    for entry in entries:
        subject, colon, reason = (part.strip() for part in entry.partition(":"))
        name = known.get(squeezed(subject.partition(",")[0]))
        if name is None and last and not colon:  # a semicolon within a reason
            reasons[last] += f"; {entry}"
            continue
        if name is None:
            guess = nearest(subject, known.values())
            advice = f"did you mean {guess}?" if guess else "use one that infillcalc check prints, then a colon and a reason."
            raise InputError({"waive": f"waive = {quoted(entry)} names no check, concern or input: {advice}"})
        if not squeezed(reason):
            raise InputError({"waive": f'waive = {quoted(entry)} has no reason: write "{name}: your reason".'})
        reasons[name] = f"{reasons[name]}; {reason}" if name in reasons else reason
        last = name
    return [f"{name}: {reason}" for name, reason in reasons.items()]


def close(
    calc: Calc,
    working: Working,
    required: Iterable[Requirement],
    with_limits: Iterable[Input],
    entries: Iterable[str],
) -> None:
    """Account for every required check, and apply the waivers. `entries` are from `read_waivers`."""
    for requirement in required:
        name = requirement.name
        if not (
            requirement.on_request
            or name in working.made
            or name in working.excused
            or name in working.not_made
        ):
            blank = [need for need in requirement.needs if need not in working.given]
            working.not_made[name] = Omission(requirement, blank, "" if blank else "The concerns say why.")
    for spec in with_limits:
        if spec.name in working.used and spec.name in working.given:
            query_unusual(calc, spec)
    if waivers := dict(entry.split(": ", 1) for entry in entries):
        _waive(calc, working, waivers)


def _waive(calc: Calc, working: Working, waivers: Mapping[str, str]) -> None:
    """A waiver answers one concern. It may name an input instead, if that leaves no doubt which."""
    raised = [flag for flag in working.flags if flag.waivable]
    answered, idle = set[str](), []
    for subject, reason in waivers.items():
        concerns = {flag.concern for flag in raised if subject in (flag.concern, flag.input)}
        concerns -= waivers.keys() - {subject}
        if len(concerns) > 1:
            calc.concern(AMBIGUOUS_WAIVER, subject=subject, concerns=listed(sorted(concerns), "or"))
        elif concerns or subject in working.not_made:
            working.not_made.pop(subject, None)
            answered |= concerns
            working.waived[subject] = reason
        elif subject not in working.waived:
            idle.append(subject)
    working.flags = [
        replace(flag, level="note", waived=True) if flag.waivable and flag.concern in answered else flag
        for flag in working.flags
    ]
    if idle:
        calc.concern(IDLE_WAIVER, names=listed(idle))


def query_unusual(calc: Calc, spec: Input) -> None:
    assert spec.usual
    given, (low, high) = calc.given[spec.name], spec.usual_bounds
    for number in given if isinstance(given, list) else [given]:
        if (under := exceeds(low, number)) or exceeds(number, high):
            beyond = f"under {spec.usual.low}" if under else f"over {spec.usual.high}"
            calc.concern(UNUSUAL, name=spec.name, value=number, beyond=beyond, why=spec.usual.why)
            return


def _waived(name: str, reason: str) -> Flag:
    return Flag("note", f"Waived: {name}: {reason}")


def reasons(working: Working) -> list[Flag]:
    """The checks that were not made or were waived, as flags for the summaries."""
    unchecked = working.verdict == "unchecked"
    return [
        *(
            Flag("note" if unchecked else "review", f"Not checked: {name}. {omission}")
            for name, omission in working.not_made.items()
        ),
        *(_waived(*waiver) for waiver in working.waived.items()),
    ]


def flags_of(record: Mapping[str, Any]) -> list[Flag]:
    """Those of a JSON record, of any release: each is stored as its level, a colon and its sentence."""
    return [Flag(*flag.split(": ", 1)) for flag in record["flags"]]


def grounds(record: Mapping[str, Any]) -> list[Flag]:
    """What a summary prints beside a record's verdict: the flags that set it, and the waivers."""
    waivers = (_waived(waiver["name"], waiver["reason"]) for waiver in record.get("waived", ()))
    return [*(flag for flag in flags_of(record) if flag.level != "note"), *waivers]


def records(working: Working) -> dict[str, list[dict[str, object]]]:
    return {
        "not_made": [
            {"name": name, "clause": omission.requirement.clause, "needs": list(omission.needs)}
            for name, omission in working.not_made.items()
        ],
        "waived": [{"name": name, "reason": reason} for name, reason in working.waived.items()],
        "concerns": [
            {
                "rule": flag.rule and flag.rule.id,
                "level": flag.level,
                "input": flag.input or None,
                "places": [*map(str, flag.places)],
                "waiver": flag.concern if flag.input and (flag.waivable or flag.waived) else None,
                "waived": flag.waived,
                "text": flag.text,
            }
            for flag in worst_first(working.flags)
        ],
    }
