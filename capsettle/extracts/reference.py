"""The declarations in words, for the manual and the templates."""

from capsettle.extracts.declarations import Column, Extract, declared_extracts
from capsettle.project import PROJECT_DIR

MANUAL_PAGE = PROJECT_DIR / "docs" / "extracts.md"
MARKER = "<!-- `make docs` writes the rest from models/sources/. -->\n"

_FORMS = {
    "text": "text",
    "billing_period": "month",
    "obligation_period": "season",
    "date": "date",
    "timestamp": "date and time",
    "boolean": "true or false",
    "hour": "hour",
    "interval": "interval",
    "integer": "whole number",
    "mw": "MW",
    "mwh": "MWh",
    "kwh": "kWh",
    "price": "price",
    "dollars": "dollars",
    "factor": "factor",
    "celsius": "°C",
}


def form_of(column: Column) -> str:
    """What a column holds, with whatever narrows its type."""
    parts = [f"one of {', '.join(column.choices)}" if column.choices else _FORMS[column.type]]
    for words, bound in (("from", column.min), ("above", column.above), ("up to", column.max)):
        if bound is not None:
            parts[0] += f" {words} {bound:,}" if abs(bound) >= 10_000 else f" {words} {bound}"
    if column.not_before:
        parts.append(f"not before {column.not_before}")
    if column.optional:
        parts.append("optional")
    return "; ".join(parts)


def current_page() -> str:
    """The manual's page with its reference as the declarations now stand."""
    extracts = {name: extract for source in declared_extracts().values() for name, extract in source.items()}
    sections = (_section(extracts[name]) for name in sorted(extracts))
    return MANUAL_PAGE.read_text(encoding="utf-8").partition(MARKER)[0] + MARKER + "".join(sections)


def _section(extract: Extract) -> str:
    lines = [
        f"\n### {extract.name}\n",
        f"{extract.description}\n",
        "| column | holds | meaning |",
        "|---|---|---|",
    ]
    for column in extract.columns:
        name = f"**`{column.name}`**" if column.name in extract.key else f"`{column.name}`"
        others = (
            f" (or {', '.join(f'`{other}`' for other in column.other_names)})" if column.other_names else ""
        )
        lines.append(f"| {name}{others} | {form_of(column)} | {column.description} |")
    return "\n".join(lines) + "\n"
