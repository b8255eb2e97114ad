"""What a report raised, by identity and never by its wording."""


def concerns(report, level=None):
    record = report if isinstance(report, dict) else report.to_dict()
    return [concern for concern in record["concerns"] if level in (None, concern["level"])]


def raised(report, level=None):
    """The ids of its rules."""
    return {concern["rule"] for concern in concerns(report, level)}


def queried(report):
    """The inputs that its open concerns question."""
    return {concern["input"] for concern in concerns(report, "review")}


def places(report, rule):
    return [place for concern in concerns(report) if concern["rule"] == rule for place in concern["places"]]


def level(report, rule):
    """That at which the rule was raised, or None."""
    return next((concern["level"] for concern in concerns(report) if concern["rule"] == rule), None)


def facts(report, rule):
    """Those with which the rule was first raised."""
    return next(flag.facts for flag in report.working.flags if flag.rule and flag.rule.id == rule)
