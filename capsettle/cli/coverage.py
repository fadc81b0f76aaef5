"""Prints what each resource has and lacks."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import groupby

import click

from capsettle import Coverage, MeterGap, ResourceMonth, counted
from capsettle.cli.tables import print_table

GAPS_SHOWN = 20


def print_coverage(coverage: Coverage) -> None:
    if coverage.months:
        click.echo("\nWhat each resource has, in the months of its obligation:\n")
        headers = [
            "Resource",
            "Month",
            "Days offered",
            "Standby",
            "Activations",
            "Tests",
            "Meter hours",
            "Lacks",
        ]
        print_table(headers, _resource_rows(coverage.months))
    if coverage.gaps:
        click.echo("Gaps in the meters, in Eastern Standard Time:\n")
        print_table(
            ["Meter", "From", "To", "Hours", "Of them needed"], map(_gap_row, coverage.gaps[:GAPS_SHOWN])
        )
    if rest := coverage.gaps[GAPS_SHOWN:]:
        needed = sum(gap.needed_hours > 0 for gap in rest)
        click.echo(
            f"... and {counted(len(rest), 'more gap')}, of which {needed:,} bear on an amount. "
            "After a run, findings.meter_gaps lists them all.\n"
        )


def _resource_rows(months: list[ResourceMonth]) -> Iterator[list[object]]:
    for resource, own in groupby(months, lambda month: month.resource_id):
        for index, month in enumerate(own):
            yield [
                None if index else resource,
                month.billing_period,
                f"{month.offered_days} of {month.business_days}",
                month.standby_days,
                month.activations or None,
                month.tests or None,
                f"{month.meter_hours_read:,} of {month.meter_hours_needed:,}"
                if month.meter_hours_needed
                else None,
                ", ".join(_lacks(month)),
            ]


def _lacks(month: ResourceMonth) -> Iterator[str]:
    if days := month.business_days - month.offered_days:
        yield f"offers on {counted(days, 'day')}"
    if hours := month.meter_hours_needed - month.meter_hours_read:
        yield counted(hours, "meter hour")
    if month.lacks_carc:
        yield "registered capability"


def _gap_row(gap: MeterGap) -> list[object]:
    times = [f"{time:%Y-%m-%d %H:%M}" for time in (gap.starts_at, gap.ends_at)]
    return [gap.meter_id, *times, (gap.ends_at - gap.starts_at) // timedelta(hours=1), gap.needed_hours]
