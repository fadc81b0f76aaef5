"""What a user should know of how statement files were taken."""

from collections.abc import Iterator, Sequence

from duckdb import DuckDBPyConnection

from capsettle.ledger import earlier_results_problem
from capsettle.problems import Problem
from capsettle.warehouse import has_table

_REPLACED = """
select distinct old.file_name, old.replaced_by, old.own_day
from temp.main.statements as old
where (old.participant_id = $participant) is not false and (
    old.replaced_by is not null and old.sha256 in (select unnest($hashes::varchar[]))
    or old.replaced_by_sha256 in (select sha256 from ledger.received_files where receipt_id = $receipt)
)
order by all
"""
_UNDO = (
    "If that is the wrong way round, name this file alone. If the two should add up, join them in one file."
)
_MIXED = """
select billing_period, arg_max(file_name, received_at), arg_max(own_day is null, (received_at, own_day is null))
from temp.main.statements
where (participant_id = $participant) is not false and coalesce(strftime(own_day, '%Y-%m') = billing_period, true)
group by participant_id, billing_period
having bool_or(own_day is null) and bool_or(own_day is not null) and bool_or(list_contains($hashes::varchar[], sha256))
order by all
"""
_UNOWNED = """
select distinct file_name from temp.main.statements
where participant_id is null and own_day is not null and sha256 in (select unnest(?::varchar[])) order by all
"""
_REPEATED = """
select message, fix, source_file, source_line from marts.findings
where code = 'repeated_statement_line' and (value, billing_period) in (
    select (participant_id, billing_period) from temp.main.shown
)
order by all
"""


def remarks_on(
    connection: DuckDBPyConnection, receipt_id: str | None, hashes: Sequence[str], participant_id: str | None
) -> Iterator[Problem]:
    """It needs `temp.main.statements` and `temp.main.shown`."""
    if not has_table(connection, "marts", "received_statements"):
        message = "An earlier capsettle settled this warehouse, and lets each call replace whole months."
        yield Problem("earlier_results", message, earlier_results_problem().fix)
        return
    parameters = {"receipt": receipt_id, "hashes": hashes, "participant": participant_id}
    for old, new, day in connection.execute(_REPLACED, parameters).fetchall():
        message = f"{new} replaces it as the statement of {day}."
        yield Problem("replaced_statement", message, _UNDO, old)
    for month, name, is_table in connection.execute(
        _MIXED, {"hashes": hashes, "participant": participant_id}
    ).fetchall():
        stands, other = (
            ("This table", "statement files")
            if is_table
            else ("This file, with the month's others,", "table")
        )
        message = f"{stands} speaks for {month} in place of its earlier {other}."
        yield Problem(
            "replaced_statement", message, "To go back, name the table or one of the files alone.", name
        )
    for (name,) in connection.execute(_UNOWNED, [hashes]).fetchall():
        message = "Nothing says whose some or all of its lines are, so they are compared with nobody's."
        yield Problem(
            "unowned_statement",
            message,
            "Name it alone with --participant, or name its locations in location_ids.",
            name,
        )
    for row in connection.execute(_REPEATED).fetchall():
        yield Problem("repeated_statement_line", *row)
