"""`diff`."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from capsettle import Warehouse, counted
from capsettle.cli.options import warehouse_option

if TYPE_CHECKING:
    from capsettle import Cause, ChangedInput, ComparedVersion, Diff, InputRow, MovedLine

LISTED = 5
PARTICIPANTS = 10
CELLS = 3


@click.command()
@click.argument("period", metavar="YYYY-MM")
@click.option(
    "--from", "first", type=int, metavar="N", help="An issued version.  [default: the one before --to]"
)
@click.option("--to", "last", type=int, metavar="N", help="An issued version.  [default: today's lines]")
@click.option("--json", "as_json", is_flag=True, help="Print every input and line as JSON.")
@warehouse_option
def diff(period: str, first: int | None, last: int | None, as_json: bool, warehouse: Path) -> None:
    """Say why a month moved, in dollars by cause."""
    from capsettle.cli.tables import printable

    found = Warehouse(warehouse).diff(period, from_version=first, to_version=last)
    click.echo(json.dumps(found.as_json(), indent=1) if as_json else "\n".join(map(printable, _page(found))))


def _page(found: "Diff") -> Iterator[str]:
    lines = [line for cause in found.causes for line in cause.lines]
    count = len(lines)
    moved = f"{counted(count, 'line')} moved, by a net {found.total:+,.2f}" if count else "no line moved"
    yield f"{found.billing_period}, from {found.old} to {found.new}: {moved}."
    yield from (_issue(version) for version in (found.old, found.new) if version.version)
    shown: set[ChangedInput] = set()
    holders = Counter(resource for resource, _ in {(line.resource_id, line.participant_id) for line in lines})
    for cause in found.causes:
        labels = [_label(line, is_shared=holders[line.resource_id] > 1) for line in cause.lines]
        yield from _cause(cause, "line", labels, shown)
    if lines:
        yield from ("", "By participant:")
        yield from _totals(((line.participant_id, line.adjustment) for line in lines), PARTICIPANTS)
    if found.payouts:
        yield from ("", f"Customers' payouts moved by a net {found.payout_total:+,.2f}.")
    for paid in found.payouts:
        yield from _cause(
            paid, "payout", [f"{line.customer_id} {line.meter_id}" for line in paid.lines], shown
        )
    if found.notes:
        yield from ("", *found.notes)


def _label(line: "MovedLine", *, is_shared: bool) -> str:
    """What one participant loses at a resource would cancel what another gains."""
    return f"{line.charge} {line.resource_id}{f' ({line.participant_id})' if is_shared else ''}"


def _issue(version: "ComparedVersion") -> str:
    who = f" by {version.issued_by}" if version.issued_by else ""
    why = f": {version.reason}" if version.reason else "."
    return f"Version {version.version} ({version.kind}) was issued{who} at {version.issued_at:%Y-%m-%d %H:%M} UTC{why}"


def _cause(
    cause: "Cause[Any]", noun: str, labels: Sequence[str], shown: "set[ChangedInput]"
) -> Iterator[str]:
    yield ""
    yield f"{' + '.join(cause.causes)}: {cause.amount:+,.2f} in {counted(len(cause.lines), noun)}"
    for extract in cause.causes:
        changes = [change for change in cause.inputs if change.extract == extract]
        if len(changes) > 1 and shown.issuperset(changes[:LISTED]):
            yield f"  {len(changes):,} changes to {extract}, as above"
            continue
        shown.update(changes[:LISTED])
        yield from (f"  {_change(change)}" for change in changes[:LISTED])
        if len(changes) > LISTED:
            yield f"  ... and {len(changes) - LISTED:,} more of {extract}, which --json lists"
    yield from _totals(zip(labels, (line.adjustment for line in cause.lines), strict=True), LISTED)


def _totals(amounts: Iterable[tuple[str, Decimal]], listed: int) -> Iterator[str]:
    sums: dict[str, Decimal] = {}
    for label, amount in amounts:
        sums[label] = sums.get(label, Decimal(0)) + amount
    rows = sorted(sums.items(), key=lambda row: -abs(row[1]))
    if len(rows) > listed + 1:
        rows[listed:] = [
            (f"{len(rows) - listed:,} others", sum((row[1] for row in rows[listed:]), Decimal(0)))
        ]
    yield from (f"  {amount:+16,.2f}  {label}" for label, amount in rows)


def _change(change: "ChangedInput") -> str:
    key = ", ".join(
        f"hour {cell}" if name == "hour_ending" else _cell(name, cell) for name, cell in change.key.items()
    )
    old, new = change.old, change.new
    if old and new:
        cells = [
            f"{name} {old.values.get(name, 'blank')} → {new.values.get(name, 'blank')}"
            for name in change.changed_columns
        ]
        before, after = _place(old), _place(new)
        place = after if before in ("", after) else f"{after}, was {before}" if after else f"was {before}"
        return f"{key}: {_some(cells)}{f' ({place})' if place else ''}"
    [row] = filter(None, (old, new))
    cells = [f"{name} {cell}" for name, cell in row.values.items()]
    what = f"{'added' if new else 'removed'}{', with ' if cells else ''}{_some(cells)}"
    return f"{key}: {what} ({'' if new else 'was '}{_place(row) or 'built in'})"


def _cell(name: str, cell: str) -> str:
    """A number or a truth means nothing without its column's name."""
    is_bare = cell in ("true", "false") or cell.replace(".", "").isdigit()
    return f"{name} {cell}" if is_bare else cell


def _some(cells: list[str]) -> str:
    return ", ".join(cells[:CELLS]) + (f" and {len(cells) - CELLS} more" if len(cells) > CELLS else "")


def _place(row: "InputRow") -> str:
    if row.file is None:
        return ""
    return (
        f"{row.file} lines {row.line} to {row.last_line}" if row.last_line else f"{row.file} line {row.line}"
    )
