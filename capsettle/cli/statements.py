"""`issue` and `statements`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from capsettle import Problem, Refusal, Warehouse, counted
from capsettle.cli.afterwards import afterwards
from capsettle.cli.options import reason_option, warehouse_option

if TYPE_CHECKING:
    from capsettle import Statement

write_option = click.option(
    "--write",
    "folder",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="Write a CSV file for each participant.",
)


@click.command()
@click.argument("period", metavar="YYYY-MM")
@click.option(
    "--kind",
    type=click.Choice(["preliminary", "final", "recalculated"]),
    help="Issue this kind, which must be the next, even if nothing has changed.",
)
@click.option(
    "--accept-warnings", is_flag=True, help="Issue in spite of the period's warnings, and record that."
)
@reason_option
@write_option
@warehouse_option
def issue(
    period: str,
    kind: str | None,
    accept_warnings: bool,
    reason: str | None,
    folder: Path | None,
    warehouse: Path,
) -> None:
    """Freeze a billing period's next statement."""
    statement = Warehouse(warehouse).issue(period, kind=kind, accept_warnings=accept_warnings, reason=reason)
    is_issued = statement is not None
    if statement is None:
        statement = Warehouse(warehouse).statements(period)[-1]
        click.echo(
            f"Nothing has changed since version {statement.version} of {period}, so nothing was issued."
        )
    else:
        click.echo(
            f"Issued version {statement.version} ({statement.kind}) of {period}: "
            f"{statement.line_count:,} lines, net {statement.total:,.2f}."
        )
        if statement.rule_sets:
            click.echo(f"Rules: {_rules(statement)}.")
        if statement.version > 1:
            click.echo(
                f"{statement.changed_line_count:,} lines changed, by a net {statement.adjustment:,.2f}."
            )
        with afterwards("The statement was issued", "See marts.customer_balances.", is_done=True):
            _print_customers(warehouse, statement)
    if folder:
        advice = (
            f"Write its files with `capsettle statements {period} --version {statement.version} --write DIR`."
        )
        with afterwards("The statement was issued", advice, is_done=is_issued):
            _write(warehouse, statement, folder)


def _print_customers(warehouse: Path, statement: "Statement") -> None:
    [(count, to_pay, adjusted, debts)] = Warehouse(warehouse).query(
        """select count(*), sum(payable + hst), count_if(adjustments <> 0), count_if(carried_forward <> 0)
        from ledger.statement_balances where billing_period = ? and version = ? and closed_period = billing_period""",
        [statement.billing_period, statement.version],
    )
    if count:
        others = f"{adjusted:,} with adjustments to earlier months, {debts:,} in debt"
        click.echo(f"Customers: {to_pay:,.2f} to pay on {counted(count, 'statement')} ({others}).")


@click.command("statements")
@click.argument("period", metavar="[YYYY-MM]", required=False)
@click.option("--version", type=int, help="Only this version.")
@write_option
@warehouse_option
def list_statements(period: str | None, version: int | None, folder: Path | None, warehouse: Path) -> None:
    """List the statements issued, or write them as files."""
    found = Warehouse(warehouse).statements(period, version)
    lost = Warehouse(warehouse).lost_statements(period, version)
    if not (found or lost):
        if folder or version is not None:
            raise Refusal(
                Problem("no_statement", "No such statement was issued.", "List them without options.")
            )
        click.echo("No statement has been issued.")
    if found:
        _list(found)
    if not folder:
        for problem in lost:
            click.echo(f"Lost: {problem.message}\n  Fix: {problem.fix}")
        return
    for statement in found:
        _write(warehouse, statement, folder)
    if lost:
        from capsettle import NotWhole

        raise NotWhole(lost)


def _list(found: "Sequence[Statement]") -> None:
    from capsettle.cli.tables import print_table

    print_table(
        [
            "Period",
            "Version",
            "Kind",
            "Issued (UTC)",
            "Lines",
            "Net",
            "Changed",
            "Adjustment",
            "Warnings",
            "Rules",
        ],
        [
            [
                *(each.billing_period, each.version, each.kind, f"{each.issued_at:%Y-%m-%d %H:%M}"),
                *(each.line_count, each.total, each.changed_line_count, each.adjustment),
                "accepted" if each.has_accepted_warnings else None,
                _rules(each) or None,
            ]
            for each in found
        ],
    )
    for each in found:
        if each.issued_by:
            why = f": {each.reason}" if each.reason else "."
            click.echo(f"Version {each.version} of {each.billing_period} was issued by {each.issued_by}{why}")


def _rules(statement: "Statement") -> str:
    return ", ".join(map(str, statement.rule_sets))


def _write(warehouse: Path, statement: "Statement", folder: Path) -> None:
    paths = Warehouse(warehouse).write_statement(statement, folder)
    click.echo(
        f"Wrote {len(paths)} file(s) of {statement.billing_period} version {statement.version} to {folder}."
    )
