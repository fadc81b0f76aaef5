"""`explain`."""

import json
from datetime import datetime
from pathlib import Path

import click

from capsettle import Warehouse
from capsettle.cli.options import warehouse_option


@click.command()
@click.option("--resource", required=True, metavar="ID", help="A resource, delivery point or intertie.")
@click.option("--charge", required=True, metavar="CODE", help="Such as CAAC.")
@click.option("--period", required=True, metavar="YYYY-MM", help="The billing period.")
@click.option(
    "--participant", metavar="ID", help="Only this participant's lines, and others' only in totals."
)
@click.option("--date", "day", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD")
@click.option("--hour", type=click.IntRange(1, 24), metavar="H", help="The hour ending.")
@click.option("--version", type=int, metavar="N", help="An issued version, in place of today's figures.")
@click.option("--full", is_flag=True, help="Show every step: fold no like hours, and abridge nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print every step as JSON.")
@warehouse_option
def explain(
    resource: str,
    charge: str,
    period: str,
    participant: str | None,
    day: datetime | None,
    hour: int | None,
    version: int | None,
    full: bool,
    as_json: bool,
    warehouse: Path,
) -> None:
    """Show how an amount came about, down to the input rows."""
    from capsettle import render

    lines = Warehouse(warehouse).explain(
        resource,
        charge,
        period,
        participant=participant,
        trading_date=day.date() if day else None,
        hour_ending=hour,
        version=version,
    )
    if as_json:
        documents = [
            {
                **vars(line),
                "step": line.step and line.step.as_json(),
                "rule_set": line.rule_set and vars(line.rule_set),
            }
            for line in lines
        ]
        click.echo(json.dumps({"version": version, "lines": documents}, default=str, indent=1))
    else:
        click.echo(render(lines, full=full))
