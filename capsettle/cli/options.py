"""Arguments that several commands take."""

import os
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


def _set_memory_limit(context: click.Context, parameter: click.Parameter, limit: str | None) -> None:
    # The environment carries it to every connection, dbt's included.
    if limit:
        os.environ["CAPSETTLE_MEMORY_LIMIT"] = limit


memory_option = click.option(
    "--memory-limit",
    metavar="SIZE",
    callback=_set_memory_limit,
    expose_value=False,
    help="What DuckDB may hold before it spills to disk.  [env var: CAPSETTLE_MEMORY_LIMIT; default: 3GiB]",
)

verbose_option = click.option(
    "--verbose", "-v", is_flag=True, help="Show what becomes of each model, and dbt's log where dbt builds."
)

project_option = click.option(
    "--project",
    type=click.Path(path_type=Path),
    envvar="CAPSETTLE_PROJECT",
    show_envvar=True,
    metavar="DIR",
    help="A dbt project of your own, to build and test on the results before they are published.",
)

dbt_option = click.option(
    "--with-dbt", is_flag=True, help="Have dbt itself build, in place of the recorded plan. It is slower."
)

reason_option = click.option("--reason", metavar="TEXT", help="Why, for the ledger to keep beside your name.")
