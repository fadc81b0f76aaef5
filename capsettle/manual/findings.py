"""The page of refusals, checks, warnings and notes."""

from capsettle.manual.markdown import page, table
from capsettle.project import declared

_INTRODUCTION = """\
A finding is something that a run noticed. Each comes with a fix, and with its place in the input where it has
one. Warnings and notes stay in `marts.findings`. The faults of a file itself are in [File
formats](file-formats.md), and what the auction finds is in [The auction](auction.md)."""

_KINDS = {
    "refusals": ("Refusals", "The run stops with status 2, and the warehouse stays as it was."),
    "checks": (
        "Checks",
        "Every run tests its own results. If one fails, it stops with status 1 and publishes nothing.",
    ),
    "warnings": (
        "Warnings",
        "The run is published, but `issue` holds the month back until they are "
        "[accepted](statements.md#1-issue-the-month).",
    ),
    "notes": ("Notes", "Their severity is `info`, and they hold nothing back."),
}


def findings_page() -> str:
    blocks = []
    for folder, (heading, effect) in _KINDS.items():
        models = declared("models", f"models/findings/{folder}")
        rows = sorted([f"`{model['name']}`", model["description"]] for _, model in models)
        blocks += [f"## {heading}", effect, table(["code", "meaning"], rows)]
    return page("Findings", "models/findings/", _INTRODUCTION, *blocks)
