"""`query`, `export` and `report`."""

import sys
from pathlib import Path

import click

from capsettle.cli.options import memory_option, warehouse_option

period_option = click.option(
    "--period", metavar="PERIOD", help="Only a month (2026-07) or a season (2026-summer)."
)
participant_option = click.option("--participant", metavar="ID", help="Only this participant's rows.")


@click.command()
@click.argument("sql")
@click.option(
    "--output",
    "-o",
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="Write every row to a .csv, .parquet or .xlsx file.",
)
@click.option(
    "--max-rows",
    type=click.IntRange(0, 10**9),
    default=200,
    metavar="N",
    show_default=True,
    help="The most rows to print, or 0 for all.",
)
@warehouse_option
@memory_option
def query(sql: str, output: Path | None, max_rows: int, warehouse: Path) -> None:
    """Print the answer to a SQL query.

    It cannot change the warehouse. Give - to read the SQL from standard input.
    """
    from capsettle.cli.tables import print_exact_table
    from capsettle.extracts.notes import counted
    from capsettle.results import write_result
    from capsettle.results.querying import asked

    text = sys.stdin.buffer.read().decode("utf-8-sig", "surrogateescape") if sql == "-" else sql
    with asked(warehouse, text) as (connection, result):
        if output:
            click.echo(f"Wrote {counted(write_result(connection, result, output), 'row')} to {output}.")
            return
        answer = connection.execute(result.query)
        rows = answer.fetchmany(max_rows + 1) if max_rows else answer.fetchall()
        print_exact_table([column[0] for column in answer.description], rows[: max_rows or None])
    if max_rows and len(rows) > max_rows:
        click.echo(
            f"Cut off after {counted(max_rows, 'row')}. For all, add --max-rows 0 or --output FILE.", err=True
        )
    elif not rows:
        click.echo("No rows.", err=True)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, file_okay=False))
@click.option(
    "--format", "file_format", type=click.Choice(["csv", "parquet", "xlsx"]), default="csv", show_default=True
)
@period_option
@participant_option
@click.option(
    "--table",
    "tables",
    multiple=True,
    metavar="NAME",
    help="Such as settlement_lines or variables.cco. Repeat it for more.  [default: every mart]",
)
@click.option(
    "--customers", is_flag=True, help="Write a payout statement for each contributor customer instead."
)
@warehouse_option
@memory_option
def export(
    folder: Path,
    file_format: str,
    period: str | None,
    participant: str | None,
    tables: tuple[str, ...],
    customers: bool,
    warehouse: Path,
) -> None:
    """Write the result tables as CSV, Parquet or a workbook."""
    from capsettle.cli.tables import print_exact_table
    from capsettle.results import export as exporting
    from capsettle.results.customers import export_customers

    if customers and tables:
        raise click.UsageError("Give --customers or --table, not both.")
    if customers:
        counts = export_customers(warehouse, folder, file_format, period=period, participant=participant)
    else:
        counts = exporting.export(
            warehouse, folder, file_format, period=period, participant=participant, tables=tables
        )
    is_workbook = file_format == "xlsx" and not customers
    print_exact_table(["Sheet" if is_workbook else "File", "Rows"], list(counts.items()))
    click.echo(f"\nWrote them to {folder / exporting.WORKBOOK_NAME if is_workbook else folder}.")


@click.command()
@click.argument("file", metavar="FILE.html", type=click.Path(path_type=Path, dir_okay=False))
@period_option
@participant_option
@warehouse_option
@memory_option
def report(file: Path, period: str | None, participant: str | None, warehouse: Path) -> None:
    """Write the results as one page, for any browser."""
    from capsettle.report import write_report

    write_report(warehouse, file, period=period, participant=participant)
    click.echo(f"Wrote the report. Open it in a browser:\n  {file.resolve().as_uri()}")
