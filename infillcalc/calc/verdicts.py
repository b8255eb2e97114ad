"""Closing a calculation: what was required and not made, what is unusual, and what the engineer waived."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from .blocks import Omission, Requirement
from .calc import Calc
from .concerns import ANY_INPUT, CATALOGUE, LEVELS, WAIVED, Flag, Rule, worst_first
from .errors import InputError
from .inputs import Input, listed, nearest, quoted, squeezed
from .rounding import exceeds
from .values import Value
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
    "The waiver of {names} is not needed on this sheet, as nothing here calls for it.",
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
            advice = f"did you mean {guess}?" if guess else "give one, then a colon and a reason."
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
        concerns = {flag.concern for flag in raised if subject in flag.waived_by}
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
            limit = spec.usual.low if under else spec.usual.high
            if calc.units == "us" and isinstance(number, Value) and not number.kind.is_plain:
                limit = calc.text(Value(low if under else high, number.kind))
            beyond = f"{'under' if under else 'over'} {limit}"
            calc.concern(UNUSUAL, name=spec.name, value=number, beyond=beyond, why=spec.usual.why)
            return


def reasons(working: Working) -> list[Flag]:
    """The checks that were not made or were waived, as flags for the summaries."""
    unchecked = working.verdict == "unchecked"
    return [
        *(
            Flag("note" if unchecked else "review", f"Not checked: {name}. {omission}")
            for name, omission in working.not_made.items()
        ),
        *(Flag("note", f"Waived: {name}: {reason}") for name, reason in working.waived.items()),
    ]


def flags_of(record: Mapping[str, Any]) -> list[Flag]:
    """Those of a JSON record, of any release: each is stored as its level, a colon and its sentence."""
    return [Flag(*flag.split(": ", 1)) for flag in record["flags"]]


class Ground(NamedTuple):
    """Something that sets a verdict, or a waiver, with the elements that share it."""

    level: str
    text: str
    elements: list[str]
    waiver: str = ""
    """The name that would waive it."""
    reason: str = ""
    """The engineer's, if it is waived."""


def _names_of(concern: Mapping[str, Any]) -> tuple[str, ...]:
    return concern["waiver"], concern["input"], concern["rule"]


def _grounds_of(record: Mapping[str, Any]) -> Iterator[tuple[object, tuple[int, int], Ground]]:
    """Each with what it has in common with its like, and its rank."""
    raised, element = record.get("concerns", ()), [record["id"] or "(no id)"]
    by_text, seen = {each["text"]: each for each in raised}, Counter[object]()
    for flag in (flag for flag in flags_of(record) if flag.level != "note"):
        own = by_text.get(flag.text, {})
        rule = CATALOGUE.get(own.get("rule"))
        # What was not checked has no rule, and comes before the concerns of its level.
        rank = LEVELS.index(flag.level), 2 - rule.grave if rule else 0
        like = (rule, flag.level, own["input"]) if rule else flag.text
        seen[like] += 1  # a rule that one record raises twice is said twice
        waiver = own["waiver"] if rule else own.get("input")
        yield (like, seen[like]), rank, Ground(flag.level, flag.text, element, waiver or "")
    for name, reason in (waiver.values() for waiver in record.get("waived", ())):
        texts = (each["text"] for each in raised if each["waived"] and name in _names_of(each))
        yield (name, reason), (len(LEVELS), 0), Ground("waived", waived(name, texts), element, "", reason)


def grounds(records: Iterable[Mapping[str, Any]]) -> list[Ground]:
    """Each once, gravest first, with the figures of the first record that has it."""
    alike: dict[object, list[Ground]] = {}
    every = (each for record in records for each in _grounds_of(record))
    for key, _, ground in sorted(every, key=lambda each: each[1]):
        alike.setdefault(key, []).append(ground)

    def joined(first: Ground, *rest: Ground) -> Ground:
        varies = any(ground.text != first.text for ground in rest)
        whose = f" These particulars are those of {first.elements[0]}." * varies
        elements = dict.fromkeys(ground.elements[0] for ground in (first, *rest))
        return first._replace(text=first.text + whose, elements=list(elements))

    return [joined(*each) for each in alike.values()]


def waived(name: str, concerns: Iterable[str]) -> str:
    """What a waiver answers: the texts of its concerns, or else a check."""
    return " ".join(text.removesuffix(WAIVED) for text in concerns) or f"{name} is not checked."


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
