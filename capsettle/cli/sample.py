"""`sample` and `demo`."""

import shlex
import sys
from pathlib import Path

import click

from capsettle.cli.options import verbose_option, warehouse_option

NEXT_QUERY = """\
select resource_id, charge, sum(amount) as amount
from marts.settlement_lines
where amount < 0 and charge <> 'CAU'
group by all order by amount limit 10"""


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--scale", type=click.IntRange(1, 1000), default=1, help="Multiplies the number of resources.")
def sample(folder: Path, scale: int) -> None:
    """Write the extracts of a made-up market."""
    from capsettle.demo import place_sample

    place_sample(folder, scale)
    click.echo(f"Wrote the sample. To settle it:\n  {shlex.join(['capsettle', 'run', str(folder)])}")


@click.command()
@warehouse_option
@verbose_option
def demo(warehouse: Path, verbose: bool) -> None:
    """Settle a sample market, and show what to try next."""
    from capsettle.cli.progress import shown_progress
    from capsettle.cli.summary import print_summary
    from capsettle.demo import sample_folder, settle_sample

    with shown_progress(verbose) as progress:
        summary = settle_sample(warehouse, progress)
    print_summary(summary, warehouse)
    script = "import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True).sql(sys.argv[2]).show()"
    click.echo(f"The market is made up, and its extracts are in {sample_folder(warehouse)}.")
    click.echo("Who was charged the most? Ask in any DuckDB client, or paste this:\n")
    click.echo(f'{shlex.join([sys.executable, "-c", script, str(warehouse)])} "\n{NEXT_QUERY}"')
