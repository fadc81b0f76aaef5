"""`orchestrate`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from capsettle import Problem, Refusal, Warehouse
from capsettle.cli.options import project_option, warehouse_option

if TYPE_CHECKING:
    from capsettle import Service


@click.command()
@click.argument("extracts", type=click.Path(path_type=Path), envvar="CAPSETTLE_EXTRACTS", required=False)
@warehouse_option
@project_option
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
def orchestrate(
    extracts: Path | None, warehouse: Path, project: Path | None, port: int, home: Path | None
) -> None:
    """Start Dagster, which settles and checks each month on schedule.

    EXTRACTS is the folder to settle and watch, or else $CAPSETTLE_EXTRACTS.
    """
    if extracts is None:
        fix = "Name it, as in `capsettle orchestrate sample-extracts`, or set CAPSETTLE_EXTRACTS."
        raise Refusal(Problem("no_extracts", "No folder of extracts is named.", fix))
    if not Warehouse(warehouse).orchestrate(
        extracts, project=project, port=port, home=home, on_start=_print_start, on_ready=_print_ready
    ):
        raise click.ClickException("Dagster stopped by itself. Its own message is above.")


def _print_start(service: "Service") -> None:
    issuing = "on schedule" if service.issues_on_schedule else "only when you ask"
    click.echo(f"Extracts:  {service.extracts}\nWarehouse: {service.warehouse}\nHistory:   {service.home}")
    click.echo(f"Statements are issued {issuing}.")


def _print_ready(service: "Service") -> None:
    click.echo(f"Dagster is at {service.address}. Ctrl-C stops it.")
    click.echo("To settle a month now, open Jobs, then settle_month, and press Materialize all.")
