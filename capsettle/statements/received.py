"""Reads the IESO's figures, as a table or as its statement file, into a temporary table."""

import csv
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Column, Extract, read_table, table_shape
from capsettle.problems import Problem, Refusal, counted
from capsettle.statements.given_files import GivenFile
from capsettle.statements.statement_file import amount_records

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


_RECORDS = replace(
    RECEIVED,
    columns=(
        *RECEIVED.columns,
        Column("tax", "dollars", optional=True),
        *(Column(name, "integer", min=0) for name in ("record", "place")),
    ),
)

_LINES = """
create or replace temp view incoming_lines as
select
    place, source_line, participant_id, charge_type, trading_date, amount, tax,
    coalesce(billing_period, strftime(trading_date, '%Y-%m')) as billing_period,
    coalesce(resource_id, delivery_point) as resource_id,
    regexp_replace(upper(charge), '[ -]', '_', 'g') as charge,
    nullif(hour_ending, 0) as hour_ending
from temp.main.incoming
"""
_KEEP = """
insert into temp.main.incoming by name
select
    {place} as place, {line} as source_line, participant_id, charge_type, trading_date, amount, {tax} as tax,
    billing_period, resource_id, delivery_point, charge, hour_ending
from temp.main.received
"""


def read_received(connection: DuckDBPyConnection, path: Path) -> str:
    """Fill `temp.main.received` from one file, and return its form: `table` or `statement_file`."""
    file = GivenFile(path, path.name, is_named=True)
    read_all(connection, [file], [])
    connection.execute(
        "create or replace temp table received as select * exclude (place), ? as source_file from temp.main.incoming",
        [file.name],
    )
    return file.form


def read_all(connection: DuckDBPyConnection, files: Sequence[GivenFile], notes: list[Problem]) -> None:
    """Fill `temp.main.incoming`, in which `place` is the file's index. `incoming_lines` has the ledger's columns."""
    connection.execute(
        "create or replace temp table incoming as select 0 as place, * exclude (source_file), amount as tax "
        f"from ({table_shape(RECEIVED.columns)})"
    )
    for place, file in enumerate(files):
        if file.form == "table":
            _read_table(connection, file)
            connection.execute(_KEEP.format(place=place, line="source_line", tax="null"))
    if any(file.form != "table" for file in files):
        _read_statement_files(connection, files, notes)
    problems = [
        Problem("invalid_statement_row", message, fix, files[place].name, line, column, value)
        for condition, column, message, fix in _FAULTS
        for place, line, value in connection.execute(
            f"select place, source_line, {column}::varchar from temp.main.incoming where {condition} order by all"
        ).fetchall()
    ]
    if problems:
        raise Refusal(problems)
    connection.execute(_LINES)


def _read_table(connection: DuckDBPyConnection, file: GivenFile) -> None:
    with _named(file):
        read_table(connection, file.path, RECEIVED, "received")
    if not connection.execute("from temp.main.received limit 1").fetchall():
        raise Refusal(Problem("empty_statement", "It holds no amounts.", "Check the download.", file.name))


@contextmanager
def _named(file: GivenFile) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise Refusal((replace(each, file=file.name) for each in refusal.problems), refusal.counts) from None


def _read_statement_files(
    connection: DuckDBPyConnection, files: Sequence[GivenFile], notes: list[Problem]
) -> None:
    """Their records go through the table reader together, so both forms take the same spellings."""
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
    # The table's line 2 is the first record.
    origins = [(0, 0)] * 2
    with tempfile.TemporaryDirectory(prefix="capsettle-") as folder:
        table = Path(folder, "statement.csv")
        with table.open("w", encoding="utf-8", newline="") as output:
            writer = csv.writer(output)
            writer.writerow([*positions, "record", "place"])
            for place, records in _records(files, positions, notes):
                origins += ((place, line) for line in records)
                writer.writerows([*fields, line, place] for line, fields in records.items())
        if not origins[2:]:
            return
        try:
            read_table(connection, table, _RECORDS, "received")
        except Refusal as refusal:
            problems = []
            for problem in refusal.problems:
                place, line = origins[problem.line if problem.line and problem.line < len(origins) else 2]
                column = problem.column and f"{positions.get(problem.column, '')} ({problem.column})"
                problems.append(
                    replace(problem, file=files[place].name, line=problem.line and line, column=column)
                )
            advice = "If the fields stand elsewhere in your file, set the statement_field_ parameters and run again."
            raise Refusal(problems, refusal.counts, advice=advice) from None
    connection.execute(_KEEP.format(place="place", line="record", tax="tax"))


def _records(
    files: Sequence[GivenFile], positions: Mapping[str, int], notes: list[Problem]
) -> Iterator[tuple[int, dict[int, list[str]]]]:
    passed_over: Counter[str] = Counter()
    for place, file in enumerate(files):
        try:
            with _named(file):
                records = amount_records(file.path, positions, passed_over) if file.form != "table" else {}
        except Refusal as refusal:
            # In a folder of daily statements, a quiet day is no fault.
            if file.is_named or refusal.problems[0].code != "empty_statement":
                raise
            notes.append(
                Problem("empty_statement", "It has no DP or MP record, and was passed over.", file=file.name)
            )
        else:
            yield place, records
    for kind, count in passed_over.items():
        message = f"Passed over {counted(count, 'record')} of an unknown type, with no amount."
        notes.append(Problem("unknown_record", message, value=kind))
