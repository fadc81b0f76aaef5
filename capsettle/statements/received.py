"""Reads the IESO's figures, as a table or as its statement file, into `temp.main.received`."""

import csv
import tempfile
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Column, Extract, read_table
from capsettle.problems import Problem, Refusal
from capsettle.sql import literal
from capsettle.statements.statement_file import amount_records, is_statement_file

RECEIVED = Extract(
    "statement",
    (
        Column("amount", "dollars", "Positive if paid to the participant."),
        Column("charge_type", "integer", "The IESO's number for the charge.", optional=True, min=0),
        Column("charge", "text", "The charge's code.", optional=True),
        Column("billing_period", "billing_period", "The month.", optional=True),
        Column("trading_date", "date", "The day.", optional=True, other_names=("date",)),
        # A statement shows a line for a whole day or month as hour 0.
        Column(
            "hour_ending", "integer", "The hour.", optional=True, min=0, max=24, other_names=("he", "hour")
        ),
        Column("participant_id", "text", "The participant.", optional=True, other_names=("participant",)),
        Column("resource_id", "text", "The resource.", optional=True, other_names=("resource",)),
        Column("delivery_point", "text", "A delivery point of it.", optional=True),
    ),
)

# Each is a condition that refuses a row, with the column at fault, the message and the fix.
_FAULTS = (
    (
        "charge is null and charge_type is null",
        "charge_type",
        "The row names no charge.",
        "Give charge_type or charge.",
    ),
    (
        "billing_period is null and trading_date is null",
        "billing_period",
        "The row has no date.",
        "Give billing_period or trading_date.",
    ),
    (
        "billing_period <> strftime(trading_date, '%Y-%m')",
        "trading_date",
        "The day is not in the row's billing period.",
        "Correct one of the two.",
    ),
    (
        "coalesce(billing_period, strftime(trading_date, '%Y-%m')) not between "
        "(select min(billing_period) from reference.calendar) and (select through from staging.stg_horizon)",
        "billing_period",
        "The warehouse has not settled this row's month.",
        "Run the extracts through that month first.",
    ),
)


def read_received(connection: DuckDBPyConnection, path: Path) -> str:
    """Fill `temp.main.received` from one file, and return its form: `table` or `statement_file`."""
    form = "statement_file" if is_statement_file(path) else "table"
    if form == "table":
        read_table(connection, path, RECEIVED, "received")
    else:
        _read_statement_file(connection, path)
    problems = [
        Problem("invalid_statement_row", message, fix, path.name, line, column, value)
        for condition, column, message, fix in _FAULTS
        for line, value in connection.execute(
            f"select source_line, {column}::varchar from temp.main.received where {condition} order by source_line"
        ).fetchall()
    ]
    if not connection.execute("from temp.main.received limit 1").fetchall():
        problems.append(Problem("empty_statement", "It holds no amounts.", "Check the download.", path.name))
    if problems:
        raise Refusal(problems)
    return form


def _read_statement_file(connection: DuckDBPyConnection, path: Path) -> None:
    """Its records go through the table reader, so both forms take the same spellings."""
    positions = dict(
        connection.execute(
            """
            select replace(parameter, 'statement_field_', ''), value::integer
            from reference.parameters
            where parameter like 'statement_field_%'
                and obligation_period = (select max(obligation_period) from marts.billing_periods)
            """
        ).fetchall()
    )
    records = amount_records(path, positions)
    with tempfile.TemporaryDirectory(prefix="capsettle-") as folder:
        table = Path(folder, "statement.csv")
        with table.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows([list(positions), *records.values()])
        # The table's line 2 is the first record.
        lines = [0, 0, *records]
        try:
            read_table(connection, table, RECEIVED, "received")
        except Refusal as refusal:
            problems = [
                replace(
                    problem,
                    file=path.name,
                    line=lines[problem.line] if problem.line and problem.line < len(lines) else None,
                    column=problem.column and f"{positions.get(problem.column, '')} ({problem.column})",
                )
                for problem in refusal.problems
            ]
            advice = "If the fields stand elsewhere in your file, set the statement_field_ parameters and run again."
            raise Refusal(problems, refusal.counts, advice=advice) from None
    connection.execute(
        f"update temp.main.received set source_file = {literal(path.name)}, source_line = numbers.line "
        "from (select unnest($1::integer[]) as line, generate_subscripts($1::integer[], 1) - 1 as place) as numbers "
        "where source_line = numbers.place",
        [lines],
    )
