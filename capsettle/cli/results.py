"""`query`, `export` and `report`."""

import sys
from pathlib import Path

import click

from capsettle import Warehouse, counted
from capsettle.cli.options import memory_option, warehouse_option

period_option = click.option(
    "--period", metavar="PERIOD", help="Only a month (2026-07) or a season (2026-summer)."
)
participant_option = click.option("--participant", metavar="ID", help="Only what this participant may see.")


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

    text = sys.stdin.buffer.read().decode("utf-8-sig", "surrogateescape") if sql == "-" else sql
    if output:
        click.echo(f"Wrote {counted(Warehouse(warehouse).write_query(text, output), 'row')} to {output}.")
        return
    rows = Warehouse(warehouse).query(text, max_rows=max_rows + 1 if max_rows else None)
    print_exact_table(rows.columns, rows[: max_rows or None])
    if max_rows and len(rows) > max_rows:
        click.echo(
            f"Cut off after {counted(max_rows, 'row')}. For all, add --max-rows 0 or --output FILE.", err=True
        )
    elif not rows:
        click.echo("No rows.", err=True)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, file_okay=False))
@click.option(
    "--format",
    "file_format",
    type=click.Choice(["csv", "parquet", "xlsx", "ics", "pdf"]),
    default="csv",
    show_default=True,
    help="ics writes the deadlines as a calendar. pdf is for --customers.",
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
@click.option(
    "--auction-reports", is_flag=True, help="Write the auction's public and confidential reports instead."
)
@click.option(
    "--journal", is_flag=True, help="Write the journal and its accruals for an accounting system instead."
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
    auction_reports: bool,
    journal: bool,
    warehouse: Path,
) -> None:
    """Write the results as CSV, Parquet, a workbook, a calendar or customers' PDFs."""
    from capsettle import WORKBOOK_NAME
    from capsettle.cli.tables import print_exact_table

    counts = Warehouse(warehouse).export(
        folder,
        file_format,
        period=period,
        participant=participant,
        tables=tables,
        customers=customers,
        auction_reports=auction_reports,
        journal=journal,
    )
    is_of_tables = not (customers or auction_reports or journal or file_format == "ics")
    is_workbook = file_format == "xlsx" and is_of_tables
    print_exact_table(
        ["Sheet" if is_workbook else "File", {"ics": "Events", "pdf": "Statements"}.get(file_format, "Rows")],
        list(counts.items()),
    )
    click.echo(f"\nWrote them to {folder / WORKBOOK_NAME if is_workbook else folder}.")
    is_of_marts = participant is not None and not tables and is_of_tables
    if is_of_marts and (left_out := Warehouse(warehouse).left_out_of_export(str(participant))):
        click.echo(f"Left out {counted(left_out, 'table')} in marts with no declared scope.", err=True)


@click.command()
@click.argument("file", metavar="FILE.html", type=click.Path(path_type=Path, dir_okay=False))
@period_option
@participant_option
@warehouse_option
@memory_option
def report(file: Path, period: str | None, participant: str | None, warehouse: Path) -> None:
    """Write the results as one page, for any browser."""
    written = Warehouse(warehouse).report(file, period=period, participant=participant)
    size = f"{written.size_bytes / 10**6:.1f} MB"
    click.echo(f"Wrote the report, in {size}. Open it in a browser:\n  {file.resolve().as_uri()}")
    left_out = []
    if written.unlisted_lines:
        left_out.append(f"{counted(written.unlisted_lines, 'line')} of its largest totals")
    if (levels := written.whole_levels) is not None:
        left_out.append(f"some steps below the first {counted(levels, 'level')}" if levels else "many steps")
    if written.is_over_limit:
        click.echo("That may be too large to mail. --period or --participant makes it smaller.")
    elif left_out:
        click.echo(f"It had no room for {' and '.join(left_out)}. --period or --participant makes room.")
