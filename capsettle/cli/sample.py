"""`sample` and `demo`."""

import os
import shlex
import shutil
import sys
from pathlib import Path

import click

from capsettle import Warehouse
from capsettle.cli.options import verbose_option, warehouse_option

NEXT_QUERY = """\
select resource_id, charge, sum(amount) as amount
from marts.settlement_lines join marts.dim_charges using (charge)
where amount < 0 and subject = 'capacity' and not is_uplift
group by all order by amount limit 10"""
NEXT_EXPLANATION = "--resource CEDAR_GAS --charge CAAC --period 2024-08 --date 2024-08-12"


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--scale", type=click.IntRange(1, 1000), default=1, help="Multiplies the number of resources.")
@click.option(
    "--year",
    type=click.Choice([2024, 2026]),
    default=2024,
    show_default=True,
    help="The year of its summer. 2026 is in the renewed market.",
)
def sample(folder: Path, scale: int, year: int) -> None:
    """Write the extracts of a made-up market."""
    Warehouse.sample(folder, scale, year)
    click.echo(f"Wrote the sample. To settle it:\n  {shlex.join(['capsettle', 'run', str(folder)])}")


@click.command()
@warehouse_option
@verbose_option
def demo(warehouse: Path, verbose: bool) -> None:
    """Settle a sample market, and show what to try next."""
    from capsettle.cli.progress import shown_progress
    from capsettle.cli.summary import print_summary

    with shown_progress(verbose) as progress:
        summary = Warehouse(warehouse).demo(progress=progress)
    print_summary(summary, warehouse)
    click.echo(f"The market is made up, and its extracts are in {Warehouse(warehouse).sample_folder}.\n")
    click.echo(f"To see it all on one page:\n  {_command('report', warehouse)} report.html")
    click.echo(f"To see how an amount came about:\n  {_command('explain', warehouse)} {NEXT_EXPLANATION}")
    click.echo("Who was charged the most? Ask in any DuckDB client, or paste this:\n")
    click.echo(f'{_command("query", warehouse)} "\n{NEXT_QUERY}"')


def _command(name: str, warehouse: Path) -> str:
    """As it can be pasted here, even where capsettle's environment is not activated."""
    beside_python = shutil.which("capsettle", path=Path(sys.executable).parent)
    if beside_python is None:
        program = [sys.executable, "-m", "capsettle"]
    else:
        program = ["capsettle" if shutil.which("capsettle") == beside_python else beside_python]
    is_default = warehouse == Path("warehouse.duckdb") and "CAPSETTLE_WAREHOUSE" not in os.environ
    return shlex.join([*program, name, *([] if is_default else ["--warehouse", str(warehouse)])])
