"""`explain`."""

import json
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from capsettle import Warehouse
from capsettle.cli.options import warehouse_option

if TYPE_CHECKING:
    from capsettle import ExplainedLine, ExplainedPayout


@click.command()
@click.option("--resource", metavar="ID", help="A resource, delivery point or intertie.")
@click.option("--charge", metavar="CODE", help="Such as CAAC.")
@click.option("--meter", metavar="ID", help="A contributor's payouts, which need neither of those.")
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
    resource: str | None,
    charge: str | None,
    meter: str | None,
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

    lines: Sequence[ExplainedLine | ExplainedPayout]
    if meter is not None:
        if day or hour:
            raise click.UsageError("A payout is for a whole month, so --meter takes no --date or --hour.")
        lines = Warehouse(warehouse).explain_payouts(
            meter, period, participant=participant, resource=resource, charge=charge, version=version
        )
    elif resource is None or charge is None:
        missing = "--resource" if resource is None else "--charge"
        raise click.UsageError(f"Missing option '{missing}'. Give --resource and --charge, or --meter.")
    else:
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
        document = {"version": version, "lines": [*map(_as_json, lines)]}
        click.echo(json.dumps(document, default=str, indent=1))
    else:
        click.echo(render(lines, full=full))


def _as_json(line: "ExplainedLine | ExplainedPayout") -> dict[str, object]:
    fields = {**vars(line), "step": line.step and line.step.as_json()}
    if fields.get("rule_set"):
        fields["rule_set"] = vars(fields["rule_set"])
    return fields
