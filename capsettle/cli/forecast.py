"""`forecast`."""

from pathlib import Path

import click

from capsettle import Warehouse
from capsettle.cli.options import extracts_argument, memory_option, verbose_option, warehouse_option


@click.command()
@extracts_argument
@click.option(
    "--scenario",
    "scenarios",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Changed or added extracts to lay over the real ones. May be repeated.",
)
@click.option("--through", metavar="YYYY-MM", help="Look ahead from this month's end, as it was then known.")
@click.option(
    "--period", metavar="SEASON", help="Such as 2026-winter.  [default: the first that is not over]"
)
@click.option("--resource", "resources", multiple=True, metavar="ID", help="Print only this resource.")
@click.option(
    "--assumptions", is_flag=True, help="Show the dollars that rest on each assumption and reading."
)
@click.option(
    "--export",
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="Write every line of every scenario to a .csv, .parquet or .xlsx file.",
)
@warehouse_option
@memory_option
@verbose_option
def forecast(
    extracts: Path,
    scenarios: tuple[Path, ...],
    through: str | None,
    period: str | None,
    resources: tuple[str, ...],
    assumptions: bool,
    export: Path | None,
    warehouse: Path,
    verbose: bool,
) -> None:
    """Project the rest of a season, and compare scenarios.

    It never changes the warehouse, and reads it only to spare loading the same files again.
    """
    from capsettle.cli.forecast_tables import print_forecast
    from capsettle.cli.progress import shown_progress

    if export and export.suffix.lower() not in (".csv", ".parquet", ".xlsx"):
        raise click.BadParameter("end its name in .csv, .parquet or .xlsx", param_hint="--export")
    with shown_progress(verbose) as progress:
        result = Warehouse(warehouse).forecast(
            extracts,
            scenarios=scenarios,
            through=through,
            period=period,
            assumptions=assumptions,
            export=export,
            progress=progress,
        )
    print_forecast(result, resources)
    if export:
        click.echo(f"Wrote every line to {export}.")
