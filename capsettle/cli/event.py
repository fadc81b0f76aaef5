"""`event`."""

import json
import re
from dataclasses import fields, is_dataclass
from datetime import datetime
from pathlib import Path

import click

from capsettle import Warehouse
from capsettle.cli.options import extracts_argument, memory_option, verbose_option, warehouse_option


def _hours(context: click.Context, parameter: click.Parameter, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    if not (given := re.fullmatch(r"\s*([0-9]{1,2})\s*(?:[-–]\s*([0-9]{1,2})\s*)?", text)):
        raise click.BadParameter("give the first and the last hour ending, such as 17-20")
    return int(given[1]), int(given[2] or given[1])


@click.command()
@extracts_argument
@click.argument("day", metavar="DATE", type=click.DateTime(["%Y-%m-%d"]))
@click.option(
    "--resource", "resources", multiple=True, metavar="ID", help="Only this one, with all its sites."
)
@click.option(
    "--hours",
    metavar="17-20",
    callback=_hours,
    help="Look ahead to an activation in these hours ending, in Eastern Standard Time.",
)
@click.option("--json", "as_json", is_flag=True, help="Print every site and exception as JSON.")
@click.option(
    "--write-estimates",
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="Write estimates for the gaps as a meter_readings file, for you to review.",
)
@click.option(
    "--write-measurements",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="DIR",
    help="Write each resource's five-minute sums, with their quality.",
)
@warehouse_option
@memory_option
@verbose_option
def event(
    extracts: Path,
    day: datetime,
    resources: tuple[str, ...],
    hours: tuple[int, int] | None,
    as_json: bool,
    write_estimates: Path | None,
    write_measurements: Path | None,
    warehouse: Path,
    verbose: bool,
) -> None:
    """Judge an activation or a test the morning after, or look ahead to one.

    It never changes the warehouse, and reads it only to spare work that the last run has done.
    """
    from capsettle.cli.event_preview import print_preview
    from capsettle.cli.event_review import print_review
    from capsettle.cli.progress import shown_progress

    if hours:
        if write_estimates or write_measurements:
            raise click.UsageError("Files are written only after an event: leave out --hours.")
        with shown_progress(verbose) as progress:
            preview = Warehouse(warehouse).before_event(
                extracts, day.date(), *hours, resources=resources, progress=progress
            )
        return _print_json(preview) if as_json else print_preview(preview, in_full=bool(resources))
    with shown_progress(verbose) as progress:
        review = Warehouse(warehouse).event(
            extracts,
            day.date(),
            resources=resources,
            write_estimates=write_estimates,
            write_measurements=write_measurements,
            progress=progress,
        )
    return _print_json(review) if as_json else print_review(review, write_estimates, in_full=bool(resources))


def _print_json(result: object) -> None:
    def plain(value: object) -> object:
        """Decimals become text, so that they stay exact."""
        return (
            {each.name: getattr(value, each.name) for each in fields(value)}
            if is_dataclass(value)
            else str(value)
        )

    click.echo(json.dumps(result, default=plain, indent=1))
