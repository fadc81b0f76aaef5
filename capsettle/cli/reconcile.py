"""`reconcile`."""

from datetime import datetime
from decimal import Decimal, InvalidOperation
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

import click

from capsettle import Problem, Refusal, Warehouse, counted
from capsettle.cli.afterwards import afterwards
from capsettle.cli.options import reason_option, warehouse_option
from capsettle.cli.terminal import matching

if TYPE_CHECKING:
    from capsettle import Difference, Reconciliation

DIFFERENCES_SHOWN = 40
NOTES_SHOWN = 5
_COLUMNS = ("Participant", "Resource", "Charge", "When", "Ours", "Theirs", "Difference")


def _dollars(context: click.Context, parameter: click.Parameter, text: str) -> Decimal:
    try:
        return Decimal(text.removeprefix("$"))
    except InvalidOperation:
        raise click.BadParameter("give dollars and cents, such as 0.05") from None


@click.command()
@click.argument("files", metavar="FILE|DIR...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--tolerance", default="0", metavar="D", callback=_dollars, help="Dollars that still match.")
@click.option("--participant", metavar="ID", help="Whose statement it is, where the file does not say.")
@click.option(
    "--statement-date",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    help="When the IESO issued it.",
)
@click.option("--dispute", metavar="N,N|all", help="Draft a notice of disagreement for these differences.")
@click.option(
    "--notice",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write the drafts here, not to the screen, and their evidence beside it.",
)
@reason_option
@warehouse_option
def reconcile(
    files: tuple[Path, ...],
    tolerance: Decimal,
    participant: str | None,
    statement_date: datetime | None,
    dispute: str | None,
    notice: Path | None,
    reason: str | None,
    warehouse: Path,
) -> None:
    """Compare with statements received from the IESO.

    Give files, folders or zips. The IESO's statement files add up day by day, in any order.
    """
    if notice and not dispute:
        raise click.UsageError("--notice needs --dispute.")
    numbers = _numbers(dispute)
    result = Warehouse(warehouse).reconcile(
        matching(files),
        tolerance=tolerance,
        participant=participant,
        statement_date=statement_date.date() if statement_date else None,
        reason=reason,
    )
    _print(result, warehouse)
    if dispute and result.differences:
        with afterwards("The statement was kept", "Run this again for the notices.", is_done=result.is_new):
            _draft(warehouse, _chosen(result, numbers), notice)
    elif any(not item.is_disputed for item in result.differences):
        click.echo("To draft notices of disagreement, run this again with --dispute and their numbers.")
    click.get_current_context().exit(1 if result.differences else 0)


def _numbers(dispute: str | None) -> list[int]:
    try:
        return [] if dispute in (None, "all") else [int(part) for part in str(dispute).split(",")]
    except ValueError:
        raise click.BadParameter(
            "give numbers from the list, such as 1,3, or all", param_hint="--dispute"
        ) from None


def _chosen(result: "Reconciliation", numbers: list[int]) -> list["Difference"]:
    if any(not 1 <= number <= len(result.differences) for number in numbers):
        fix = f"The differences are 1 to {len(result.differences)}."
        raise Refusal(Problem("unknown_difference", "--dispute has a number that is not in the list.", fix))
    undisputed = [item for item in result.differences if not (item.is_disputed or item.may_be_our_gap)]
    return [result.differences[number - 1] for number in numbers] or undisputed


def _print(result: "Reconciliation", warehouse: Path) -> None:
    from capsettle import dispute_warning
    from capsettle.cli.tables import print_table

    _print_notes(result)
    if result.timing:
        click.echo("\nTiming: these cancel across months, and are no difference.\n")
        print_table(_COLUMNS, map(_cells, result.timing[:DIFFERENCES_SHOWN]))
    shown = list(enumerate(result.differences[:DIFFERENCES_SHOWN], 1))
    if shown:
        print_table(
            ["#", *_COLUMNS, "Status", "File by"],
            [[number, *_cells(item), item.status, _next_step(item)] for number, item in shown],
        )
    for number, item in shown:
        if item.likely_cause:
            click.echo(f"#{number}, likely cause: {item.likely_cause}")
        if warning := dispute_warning(item):
            click.echo(f"#{number}, warning: {warning}")
    for caution in Warehouse(warehouse).cautions([item for _, item in shown]):
        click.echo(f"Check before disputing: {caution}")
    if len(result.differences) > len(shown):
        click.echo(
            f"The other {len(result.differences) - len(shown):,} differences are in marts.reconciliation."
        )
    click.echo(
        f"Matching: {result.counts['match']:,}. Different: {len(result.differences):,}. "
        f"Not covered by capsettle: {result.counts['not_covered']:,}."
        + "".join(f" {label}: {count:,}." for label, count in _no_differences(result).items() if count)
        + (f" Other participants', kept and not shown: {result.others:,}." if result.others else "")
        + ("" if result.is_new else " This statement was already in the ledger.")
    )


def _print_notes(result: "Reconciliation") -> None:
    from capsettle.cli.tables import printable

    for code, group in groupby(result.notes, lambda note: note.code):
        notes = list(group)
        for note in notes[:NOTES_SHOWN]:
            click.echo("\n".join(map(printable, str(note).split("\n"))))
        if rest := notes[NOTES_SHOWN:]:
            click.echo(f"... and {len(rest):,} more notes like these ({code}).")


def _no_differences(result: "Reconciliation") -> dict[str, int]:
    return {
        "Not received yet": result.counts["not_received"],
        "Timing": len(result.timing),
        "Accepted or denied": len(result.let_stand),
    }


def _cells(item: "Difference") -> list[object]:
    names = [item.participant_id, item.resource_id, item.charge, _when(item)]
    return [*names, item.our_amount, item.their_amount, item.difference]


def _next_step(item: "Difference") -> str:
    if item.is_disputed:
        return f"{item.dispute_status} as {item.dispute_id}"
    grown = f", beyond the claim of {item.dispute_id}" if item.dispute_id else ""
    return f"{item.last_day_to_file or 'unknown'}{' (assumed)' * item.is_statement_date_assumed}{grown}"


def _when(item: "Difference") -> str:
    return f"{item.trading_date or item.billing_period}" + (
        f" HE{item.hour_ending}" if item.hour_ending else ""
    )


def _draft(warehouse: Path, differences: list["Difference"], notice: Path | None) -> None:
    from capsettle import dispute_rows, evidence_file

    if not differences:
        click.echo(
            "Each has its dispute, or a likely cause on our side. To draft one all the same, give its number."
        )
        return
    text = Warehouse(warehouse).dispute(differences, notice)
    if notice is None:
        click.echo(f"\n{text}\nTo write the evidence too, add --notice FILE.")
    else:
        click.echo(
            f"Drafted {counted(len(differences), 'notice')} in {notice}, with evidence in {evidence_file(notice)}."
        )
    click.echo(
        f"\nOnce filed, add this to the extract disputes and run again:\n\n{dispute_rows(differences)}",
        nl=False,
    )
