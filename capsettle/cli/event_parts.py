"""What the pages before and after an event have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from itertools import groupby
from textwrap import TextWrapper
from typing import TYPE_CHECKING

import click

from capsettle import counted
from capsettle.cli.tables import print_exact_table, printable, screen_width

if TYPE_CHECKING:
    from capsettle import MeterException

SITES_SHOWN = 5
EXCEPTIONS_SHOWN = 15

_KINDS = ("gap", "dead", "spike", "estimated")
_USES = ("activation", "adjustment", "baseline")
_FIXES = {
    "dead": "A dead meter counts as curtailing all its load. Correct it in meter_corrections, or if the site was out "
    "and the IESO was told, add that to contributor_outages: only a valid outage leaves it out.",
    "spike": "If a spike is wrong, give the right reading in meter_corrections.",
    "estimated": "An estimate gives way to the actual reading, once that is in the extracts.",
}


def heading(text: str) -> None:
    click.secho(f"\n{printable(text)}", bold=True)


def say(text: str, indent: int = 0) -> None:
    margin, width = " " * indent, min(screen_width(), 120)
    wrapper = TextWrapper(width, margin, margin, break_long_words=False, break_on_hyphens=False)
    click.echo(wrapper.fill(printable(text)))


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Columns with nothing in them are left out."""
    body = list(rows)
    used = [place for place in range(len(headers)) if any(row[place] not in (None, "") for row in body)]
    click.echo()
    print_exact_table([headers[place] for place in used], [[row[place] for place in used] for row in body])


def mw(value: Decimal | None) -> Decimal | None:
    return None if value is None else value.quantize(Decimal("0.001"), ROUND_HALF_UP) + 0


def money(amount: Decimal) -> str:
    return f"{'-' if amount < 0 else ''}${abs(amount):,.2f}"


def hours_in_words(hours: Iterable[int]) -> str:
    """Such as hours 13-15, 17."""
    ordered = sorted(set(hours))
    runs = [
        [hour for _, hour in run] for _, run in groupby(enumerate(ordered), lambda each: each[1] - each[0])
    ]
    listed = ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else f"{run[0]}" for run in runs)
    return f"hour{'s' if ordered[1:] else ''} {listed}"


def without_bids(since: date, baseline_days: int | None) -> str:
    follows = "those days are out of its baseline" if baseline_days else "its baseline is 0"
    return f"it has no day-ahead bid from {since} on, so {follows}."


def say_rest(count: int, noun: str) -> None:
    if count > 0:
        say(f"... and {counted(count, f'more {noun}')}, which --resource or --json shows.")


def print_exceptions(
    by_resource: Mapping[str, Sequence[MeterException]], gap_fix: str, in_full: bool
) -> None:
    """A row for each meter, day and kind, with those in the event's own hours first."""
    rows = list(_exception_rows(by_resource))
    if not rows:
        return
    shown = rows if in_full else rows[:EXCEPTIONS_SHOWN]
    headers = ["Resource", "Meter", "Is", "On", "In", "Used for", "kWh", "Typical", "Estimate", "See"]
    table(headers, ([None if len(by_resource) == 1 else row[0], *row[1:]] for row in shown))
    say_rest(len(rows) - len(shown), "row")
    click.echo()
    for kind, fix in {"gap": gap_fix, **_FIXES}.items():
        if any(row[2] == kind for row in rows):
            say(fix)


def _exception_rows(by_resource: Mapping[str, Sequence[MeterException]]) -> Iterator[list[object]]:
    def place(found: tuple[int, str, MeterException]) -> tuple[object, ...]:
        rank, resource, each = found
        urgency = each.kind == "estimated", _USES.index(each.used_for), _KINDS.index(each.kind)
        return *urgency, rank, resource, each.meter_id, -each.trading_date.toordinal()

    found = [(rank, name, each) for rank, (name, own) in enumerate(by_resource.items()) for each in own]
    for _, group in groupby(sorted(found, key=place), place):
        members = list(group)
        resource, hours = members[0][1], [each for *_, each in members]
        first = hours[0]
        yield [
            *(resource, first.meter_id, first.kind, first.trading_date),
            *(hours_in_words(each.hour_ending for each in hours), first.used_for),
            _total([each.kwh for each in hours], needs_all=False),
            _total([each.typical_kwh for each in hours], needs_all=True),
            _total([each.estimate_kwh for each in hours], needs_all=True),
            first.source_file and f"{first.source_file} line {first.source_line}",
        ]


def _total(values: Sequence[Decimal | None], needs_all: bool) -> Decimal | None:
    known = [value for value in values if value is not None]
    if not known or (needs_all and known != values):
        return None
    return sum(known, Decimal()).quantize(Decimal("0.1"), ROUND_HALF_UP)
