"""`orchestrate`."""

import os
from pathlib import Path

import click

from capsettle.cli.options import warehouse_option
from capsettle.problems import Problem, Refusal


@click.command()
@click.argument("extracts", type=click.Path(path_type=Path), envvar="CAPSETTLE_EXTRACTS", required=False)
@warehouse_option
@click.option(
    "--port",
    type=click.IntRange(1, 65535),
    metavar="N",
    default=3000,
    show_default=True,
    help="On 127.0.0.1.",
)
@click.option(
    "--home",
    type=click.Path(path_type=Path),
    envvar="DAGSTER_HOME",
    metavar="DIR",
    show_envvar=True,
    help="Where Dagster keeps its history.  [default: warehouse-dagster, beside the warehouse]",
)
def orchestrate(extracts: Path | None, warehouse: Path, port: int, home: Path | None) -> None:
    """Start Dagster, which settles and checks each month on schedule.

    EXTRACTS is the folder to settle and watch, or else $CAPSETTLE_EXTRACTS.
    """
    from capsettle.scheduling.service import HOST, serve
    from capsettle.scheduling.settings import read_settings

    if extracts is None or not extracts.is_dir():
        message = "There is no such folder." if extracts else "No folder of extracts is named."
        fix = "Name it, as in `capsettle orchestrate sample-extracts`, or set CAPSETTLE_EXTRACTS."
        raise Refusal(Problem("no_extracts", message, fix, str(extracts) if extracts else None))
    extracts, warehouse = extracts.absolute(), warehouse.absolute()
    home = (home or warehouse.parent / f"{warehouse.stem}-dagster").absolute()
    if home.resolve().is_relative_to(extracts.resolve()):
        message = "Dagster's history would be among the extracts, which would then never stop changing."
        fix = "Keep the warehouse and --home outside the folder of extracts."
        raise Refusal(Problem("home_in_extracts", message, fix, str(home)))
    environment = {**os.environ, "CAPSETTLE_EXTRACTS": str(extracts), "CAPSETTLE_WAREHOUSE": str(warehouse)}
    issuing = (
        "are issued on schedule" if read_settings(environment).auto_issue else "are issued only when you ask"
    )

    def on_ready() -> None:
        click.echo(f"Dagster is at http://{HOST}:{port}. Ctrl-C stops it.")
        click.echo("To settle a month now, open Jobs, then settle_month, and press Materialize all.")

    click.echo(f"Extracts:  {extracts}\nWarehouse: {warehouse}\nHistory:   {home}\nStatements {issuing}.")
    if not serve(home, port, environment, on_ready):
        raise click.ClickException("Dagster stopped by itself. Its own message is above.")
