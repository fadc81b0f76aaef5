"""Arguments that several commands take."""

from pathlib import Path

import click

extracts_argument = click.argument("extracts", type=click.Path(path_type=Path))

warehouse_option = click.option(
    "--warehouse",
    type=click.Path(path_type=Path),
    default="warehouse.duckdb",
    envvar="CAPSETTLE_WAREHOUSE",
    metavar="FILE",
    show_default=True,
    show_envvar=True,
    help="The DuckDB file.",
)

through_option = click.option(
    "--through",
    metavar="YYYY-MM",
    help="The last billing period to settle, as it was then known.  [default: the latest month with offers]",
)

verbose_option = click.option(
    "--verbose", "-v", is_flag=True, help="Build afresh with dbt, and show its log."
)
