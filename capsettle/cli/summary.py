"""Prints a run's totals and findings."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from textwrap import indent

import click

from capsettle import FindingGroup, Summary, Total, counted
from capsettle.cli.tables import dollars, print_table, screen_width

MONTHS_SHOWN = 18


def print_summary(summary: Summary, warehouse: Path) -> None:
    click.echo()
    if summary.totals:
        _print_totals(summary.totals)
    print_findings(summary.findings, examples=1)
    settled = (
        f"{counted(summary.line_count, 'line')} through {summary.through}" if summary.through else "no month"
    )
    if summary.is_unchanged:
        click.echo(f"Nothing has changed since the last run, which settled {settled} into {warehouse}.")
    else:
        click.echo(f"Settled {settled} into {warehouse}.")
    if project := summary.project:
        built = sum(
            each.status == "built" and not each.id.startswith("operation.") for each in project.outcomes
        )
        passed = sum(each.status == "passed" for each in project.outcomes)
        click.echo(
            f"The project {project.name} built {counted(built, 'model')} and passed {counted(passed, 'test')}."
        )
        for problem in project.warnings:
            click.echo(indent(str(problem), "  "))
    if summary.pending_adjustments:
        periods = ", ".join(f"{period} ({count:,})" for period, count in summary.pending_adjustments.items())
        click.echo(f"Lines now differ from the last statement of {periods}. See marts.pending_adjustments.")
    if summary.ledger_problem:
        click.echo(str(summary.ledger_problem))


def print_findings(
    groups: Sequence[FindingGroup], examples: int | None, kept_in: str = "a run keeps in marts.findings"
) -> None:
    for group in groups:
        kind = "accepted" if group.is_accepted else group.severity
        label = click.style(kind, fg="yellow" if kind == "warning" else None, bold=True)
        click.echo(f"{label} {group.code} ({group.count:,})")
        shown = group.examples[:examples]
        for problem in shown:
            click.echo(indent(str(problem), "  "))
        if group.count > len(shown):
            click.echo(f"  ... and {group.count - len(shown):,} more, which {kept_in}")
    if groups:
        click.echo()


def _print_totals(totals: Sequence[Total]) -> None:
    amounts = {(total.billing_period, total.charge): total.amount for total in totals}
    periods = sorted({total.billing_period for total in totals})
    charges = list(dict.fromkeys(total.charge for total in totals))
    if len(periods) > MONTHS_SHOWN:
        click.echo(f"The last {MONTHS_SHOWN} of {len(periods)} billing periods:")
        periods = periods[-MONTHS_SHOWN:]
    click.echo("Dollars paid to participants (+) and collected from them (-):\n")

    gap = 3
    column_width = max(len("2024-07"), *(len(dollars(amount)) + 1 for amount in amounts.values())) + gap
    per_table = max(1, min(6, (screen_width() - max(map(len, ["Charge", *charges]))) // column_width))
    for start in range(0, len(periods), per_table):
        months = periods[start : start + per_table]
        rows = [[charge, *(amounts.get((month, charge)) for month in months)] for charge in charges]
        nets = [
            sum((total.amount for total in totals if total.billing_period == month), Decimal())
            for month in months
        ]
        shown = [row for row in rows if any(amount is not None for amount in row[1:])]
        print_table(["Charge", *months], shown, ["Net", *nets])
